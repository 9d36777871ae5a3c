"""The program's check of its own sheet."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from ...design import Design
from ..annotation.wording import size_text
from ..paper.geometry import Box, Point, direction, distance_to_segment
from ..paper.items import OUTLINE, Arc, Callout, Dimension, Hatch, Sheet, Stroke, Text, marks

_CELL = 25.0
_TOUCHING = 0.05  # mm of paper


@dataclass(frozen=True)
class Finding:
    id: str
    message: str

    @property
    def misleads(self) -> bool:
        """Whether the part could be made wrong from it, rather than the sheet being untidy."""
        return self.id in ("missing-size", "wrong-size")


def lint(design: Design, sheet: Sheet) -> list[Finding]:
    return [*_collisions(sheet), *_outside(sheet), *_coverage(design, sheet), *_agreement(sheet)]


def _cells(box: Box) -> Iterator[tuple[int, int]]:
    for column in range(int(box.left // _CELL), int(box.right // _CELL) + 1):
        for row in range(int(box.bottom // _CELL), int(box.top // _CELL) + 1):
            yield column, row


def _collisions(sheet: Sheet) -> Iterator[Finding]:
    everything = list(marks(sheet.items))
    texts = [(mark.text, mark.box) for mark in everything if isinstance(mark, Text)]
    grid: dict[tuple[int, int], list[int]] = defaultdict(list)

    def near(box: Box) -> list[int]:
        return [i for i in sorted({i for cell in _cells(box) for i in grid.get(cell, ())}) if texts[i][1].overlaps(box)]

    for index, (text, box) in enumerate(texts):
        for other in near(box):
            yield Finding("text-over-text", f"'{text}' overlaps '{texts[other][0]}'")
        for cell in _cells(box):
            grid[cell].append(index)
    for mark in everything:
        if isinstance(mark, Stroke | Arc | Hatch):
            for text, box in (texts[index] for index in near(mark.box.grown(1e-6))):
                if isinstance(mark, Hatch):
                    touched = _inside(box.centre, mark)
                else:
                    touched = any(box.crossed_by(a, b) for a, b in pairwise(mark.points))
                if touched:
                    yield Finding("text-over-line", f"'{text}' lies on a line or a hatched face")


def _inside(point: Point, hatch: Hatch) -> bool:
    x, y = point
    edges = (edge for loop in hatch.loops for edge in pairwise((*loop, loop[0])))
    crossings = sum(
        (a[1] > y) != (b[1] > y) and x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0]) for a, b in edges
    )
    return crossings % 2 == 1


def _outside(sheet: Sheet) -> Iterator[Finding]:
    for mark in marks(sheet.items):
        if not sheet.frame.contains(mark.box):
            yield Finding("outside-frame", f"{mark.text if isinstance(mark, Text) else 'A line'} leaves the frame")


def _coverage(design: Design, sheet: Sheet) -> Iterator[Finding]:
    shown = [(item.key, item.label.text) for item in sheet.items if isinstance(item, Dimension) and item.key]
    shown += [(key, item.text) for item in sheet.items if isinstance(item, Callout) for key in item.keys]
    counts = Counter(key for key, _ in shown)
    for name in design.dimensions:
        if counts[name] != 1:
            id = "repeated-size" if counts[name] else "missing-size"
            yield Finding(id, f"{name} is dimensioned {counts[name]} times")
    for name, text in shown:
        if size_text(design, name) not in text:
            yield Finding("wrong-size", f"{name} reads '{text}', not '{size_text(design, name)}'")


def _agreement(sheet: Sheet) -> Iterator[Finding]:
    """Each dimension's text, read back, must match what its points measure on the outline."""
    outlines = [(m.box.grown(_TOUCHING), m) for m in sheet.items if isinstance(m, Stroke | Arc) and m.layer == OUTLINE]
    for item in sheet.items:
        if not isinstance(item, Dimension):
            continue
        text = item.label.text
        numbers = re.findall(r"[0-9]+(?:\.[0-9]+)?", text.split("×")[-1])
        limits = [float(number) for number in numbers[: 2 if " / " in text else 1]]
        # These two are rounded apart from the sizes that make them.
        digit = 10.0 ** -max(len(numbers[0].partition(".")[2]), 2 if sheet.units == "mm" else 3)
        slack = digit * (1.51 if item.key in ("wall", "bearing_length") else 0.51)
        if not min(limits) - slack <= item.measured <= max(limits) + slack:
            yield Finding("wrong-size", f"'{text}' measures {item.measured:.4f}")
        for point in item.anchors:
            if not any(box.contains(Box(*point, *point)) and _touches(curve, point) for box, curve in outlines):
                yield Finding("detached-dimension", f"'{text}' does not start on the outline")


def _touches(curve: Stroke | Arc, point: Point) -> bool:
    if isinstance(curve, Arc):
        on_circle = abs(math.dist(curve.centre, point) - curve.radius) < _TOUCHING
        return on_circle and curve.spans(direction(curve.centre, point))
    return any(distance_to_segment(point, a, b) < _TOUCHING for a, b in pairwise(curve.points))
