"""The notes of the part's sheet."""

from collections import defaultdict

from ...design import Design, label_of

# Of all that is assumed, the sheet names what shapes the part. Finishes carry their own mark.
_FEATURES = ("chamfer", "groove", "hole", "gap", "flange", "relief", "slit", "bond")


def part_notes(design: Design) -> dict[str, list[str]]:
    notes = {group.capitalize(): list(texts) for group, texts in design.grouped_notes.items()}
    return notes | {"Assumed": _shapes(design)}


def _shapes(design: Design) -> list[str]:
    """In one note, by feature: Chamfer: angle, size. Tolerances: OD, length."""
    found: dict[str, list[str]] = defaultdict(list)
    for id in dict.fromkeys(step.id for step in design.assumptions):
        feature, _, aspect = id.partition("_")
        if id.endswith("_tolerance"):
            name = id.removesuffix("_tolerance")
            found["tolerances"].append(name.upper() if name in ("od", "id") else name)
        elif feature in _FEATURES:
            found[feature].append(aspect or "size")
    said = [f"{label_of(what)}: {', '.join(aspects).replace('_', ' ')}." for what, aspects in found.items()]
    return [" ".join(said)] if said else []
