"""Hatch lines, for the formats that have no hatch of their own."""

import math
from collections.abc import Iterable, Iterator

from ezdxf.math import Vec2
from ezdxf.render.hatching import HatchBaseLine, hatch_polygons

from ..paper.items import HATCH, Arc, Hatch, Item, Stroke, Text, marks

SPACING = 1.6


def hatch_angle(hatch: Hatch) -> int:
    return 135 if hatch.flipped else 45


def printable(items: Iterable[Item]) -> Iterator[Stroke | Arc | Text]:
    for mark in marks(items):
        if not isinstance(mark, Hatch):
            yield mark
            continue
        if mark.solid:  # each hole is joined to the outer loop by a cut of no width
            start = mark.loops[0][0]
            yield Stroke(tuple(point for loop in mark.loops for point in (*loop, loop[0], start)), HATCH, filled=True)
            continue
        along = Vec2.from_angle(math.radians(hatch_angle(mark)))
        base = HatchBaseLine(Vec2(0, 0), along, along.orthogonal() * SPACING * mark.spacing)
        for line in hatch_polygons(base, [Vec2.list(loop) for loop in mark.loops]):
            yield Stroke(((line.start.x, line.start.y), (line.end.x, line.end.y)), HATCH)
