"""The notes of the part's sheet."""

import re

from ...design import Design, Step

# Of all that is assumed, the sheet names what shapes the part. Finishes carry their own mark.
_SHAPING = re.compile(r"^(chamfer|groove|hole|gap|flange|relief|slit|bond|temp_|blend|joint|dowel|oil)|_tolerance$")


def part_notes(design: Design) -> dict[str, list[str]]:
    notes = {group.capitalize(): list(texts) for group, texts in design.grouped_notes.items()}
    if assumed := [_in_words(step) for step in design.assumptions if _SHAPING.search(step.id)]:
        notes["Assumed"] = [f"Not from a manual: {'; '.join(dict.fromkeys(assumed))}."]
    return notes


def _in_words(step: Step) -> str:
    """A temperature comes with its value, since no view shows it."""
    label = step.label if not step.label[1].islower() else step.label[0].lower() + step.label[1:]
    return f"{label} {step.value_text}" if step.id.startswith("temp_") else label
