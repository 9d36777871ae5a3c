"""The verdict, the numbered notes in their groups, and the stamp of a part that failed."""

import re
from collections.abc import Mapping, Sequence

from ...design import NOT_AFFILIATED, NOT_FOR_MANUFACTURE, Design
from ..annotation.signs import ASSUMED
from ..paper.font import wrap
from ..paper.geometry import Box
from ..paper.items import STAMP, Item, Text, rectangle

_ZERO_OF_INCHES = re.compile(r"(?<![0-9.])0(?=\.[0-9]+(?: (?:to|×) Ø?[0-9.]+(?: in)?)* in\b)")


def _verdict(design: Design) -> list[str]:
    """The headline names what is unverified; this adds what would settle it."""
    needs = dict.fromkeys(key for check in design.unverified_checks for key in check.needs)
    said = [design.headline]
    if needs:
        said.append(f"To verify it, give {', '.join(needs)}.")
    if design.status == "warn":
        said.append("Read the calculation sheet before release.")
    return [" ".join(said)]


def notes(design: Design, groups: Mapping[str, Sequence[str]], width: float, height: float, marked: bool) -> list[Item]:
    """With its first baseline through the origin. `marked` is whether the sheet marks any value as assumed."""
    items: list[Item] = []
    y, indent, pitch, number = 0.0, 2.8 * height, 1.5 * height, 0
    for heading, texts in {"Verdict": _verdict(design), **groups}.items():
        if not texts:
            continue
        items.append(Text(heading.upper(), (0, y), height))
        for text in texts:
            number += 1
            items.append(Text(f"{number}.", (0, y - pitch), height))
            for line in wrap(_ZERO_OF_INCHES.sub("", text), width - indent, height):
                y -= pitch
                items.append(Text(line, (indent, y), height))
        y -= 1.35 * pitch
    for line in wrap(f"{ASSUMED} Assumed, not from a manual. " * marked + NOT_AFFILIATED, width, height):
        items.append(Text(line, (0, y), height))
        y -= pitch
    return items


def stamp(design: Design, height: float) -> list[Item]:
    if design.status != "fail":
        return []
    heading = Text(NOT_FOR_MANUFACTURE, (0, 0), 2.4 * height, layer=STAMP)
    failed = "Failed: " + ", ".join(check.id.replace("_", " ") for check in design.checks if check.status == "fail")
    lines = [
        Text(line, (0, -(2.4 + 1.6 * i) * height), height, layer=STAMP)
        for i, line in enumerate(wrap(failed, heading.width, height))
    ]
    return [heading, *lines, rectangle(Box.union(text.box for text in (heading, *lines)).grown(height), STAMP)]
