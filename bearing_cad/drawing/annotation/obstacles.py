"""What a figure holds so far, as far as new text and leaders must avoid it."""

import math
from collections.abc import Iterable
from itertools import pairwise

from ..paper.geometry import Box, Point, segments_cross
from ..paper.items import Hatch, Item, Text, marks


class Obstacles:
    """Text avoids all of these. Leaders avoid only `texts`. A ring is a centre, an inner and an outer radius."""

    def __init__(self) -> None:
        self.texts: list[Box] = []
        self.boxes: list[Box] = []
        self.rings: list[tuple[Point, float, float]] = []
        self._faces: list[tuple[Box, Hatch]] = []
        self._lines: list[tuple[Box, tuple[Point, ...]]] = []

    def add(self, items: Iterable[Item]) -> None:
        for mark in marks(items):
            if isinstance(mark, Text):
                self.texts.append(mark.box)
            elif isinstance(mark, Hatch):
                self._faces.append((mark.box, mark))
            else:
                self._lines.append((mark.box, mark.points))

    def is_free(self, box: Box) -> bool:
        if any(map(box.overlaps, self.texts)) or any(map(box.overlaps, self.boxes)):
            return False
        for (x, y), inner, outer in self.rings:
            nearest = math.hypot(max(box.left - x, 0, x - box.right), max(box.bottom - y, 0, y - box.top))
            farthest = math.hypot(max(x - box.left, box.right - x), max(y - box.bottom, box.top - y))
            if nearest < outer and farthest > inner:
                return False
        if any(box.crossed_by(a, b) for a, b in self._segments_near(box)):
            return False
        return not any(box.overlaps(bounds) and face.covers(box.centre) for bounds, face in self._faces)

    def spares_text(self, a: Point, b: Point) -> bool:
        reach = Box.around((a, b)).grown(0.2)
        return not any(text.grown(0.2).crossed_by(a, b) for text in self.texts if reach.overlaps(text))

    def crossings(self, a: Point, b: Point) -> int:
        return sum(segments_cross(a, b, c, d) for c, d in self._segments_near(Box.around((a, b))))

    def _segments_near(self, box: Box) -> list[tuple[Point, Point]]:
        left, bottom, right, top = box
        return [
            segment
            for (x0, y0, x1, y1), points in self._lines
            if x0 <= right and left <= x1 and y0 <= top and bottom <= y1
            for segment in pairwise(points)
        ]
