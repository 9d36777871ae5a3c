"""A group of views with their annotations, each placed where it collides with nothing."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count, pairwise, product
from typing import Literal, NamedTuple

from ..paper.font import text_width, wrap
from ..paper.geometry import Box, Point, direction, offset, segments_cross
from ..paper.items import DIMENSIONS, Callout, Dimension, Item, Stroke, Text, box_of, marks

Side = Literal["left", "right", "bottom", "top"]
_LEADER_LENGTHS = (2, 3, 4.5, 6, 8, 10, 13, 16, 20, 25, 31, 38, 46, 56, 70, 90)  # in text heights


@dataclass(frozen=True)
class Wanted:
    """A dimension that is yet to be placed. Those on one side are stacked outwards in order."""

    key: str
    text: str
    a: Point
    b: Point
    side: Side
    anchors: tuple[Point, ...]
    omitted: float = 0


class Leader(NamedTuple):
    cost: float
    knee: Point
    side: int
    box: Box


def arrowhead(tip: Point, tail_angle: float, length: float) -> Stroke:
    return Stroke((tip, offset(tip, length, tail_angle - 9), offset(tip, length, tail_angle + 9)), DIMENSIONS, True)


class Figure:
    def __init__(self, height: float) -> None:
        self.height = height
        self.items: list[Item] = []
        self._texts: list[Box] = []
        self._lines: list[tuple[Point, Point]] = []
        self._boxes: list[Box] = []
        self._discs: list[tuple[Point, float]] = []
        self._extents: list[Box] = []

    @property
    def box(self) -> Box:
        self._extents = [Box.union(self._extents)]
        return self._extents[0]

    def add_view(self, items: Sequence[Item], box: Box, round: bool = False) -> None:
        """Add a view, and keep text out of its box, or out of the circle within that box."""
        self.items += items
        self._extents.append(box)
        if round:
            self._discs.append((box.centre, max(box.width, box.height) / 2))
        else:
            self._boxes.append(box)

    def add(self, *items: Item) -> None:
        """Add annotations, which later text will avoid."""
        self.items += items
        self._extents.append(box_of(items))
        for mark in marks(items):
            if isinstance(mark, Text):
                self._texts.append(mark.box)
            elif isinstance(mark, Stroke):
                self._lines += pairwise(mark.points)
            else:
                self._boxes.append(mark.box)

    def is_free(self, box: Box) -> bool:
        box = box.grown(0.15 * self.height)
        if any(box.overlaps(other) for other in (*self._texts, *self._boxes)):
            return False
        for (x, y), radius in self._discs:
            if math.hypot(max(box.left - x, 0, x - box.right), max(box.bottom - y, 0, y - box.top)) < radius:
                return False
        return not any(box.crossed_by(a, b) for a, b in self._lines)

    def _spares_text(self, a: Point, b: Point) -> bool:
        return not any(text.grown(0.2).crossed_by(a, b) for text in self._texts)

    def dimension(self, wanted: Sequence[Wanted], around: Box, factor: float) -> None:
        """Draw all the lines first, so that each text can then slide along its own line until it is clear."""
        step, tiers, laid = 2.6 * self.height, dict.fromkeys(("left", "right", "bottom", "top"), 0), []
        for one in wanted:
            tiers[one.side] += 1
            away = (0.5 + tiers[one.side]) * step * (1 if one.side in ("right", "top") else -1)
            line = getattr(around, one.side) + away
            strokes = self._dimension_lines(one, line)
            self._lines += (pair for stroke in strokes for pair in pairwise(stroke.points))
            laid.append((one, line, strokes))
        for one, line, strokes in laid:
            vertical = one.side in ("left", "right")
            label, lead = self._label(one, line, vertical)
            base = (line, one.b[1]) if vertical else (one.b[0], line)
            self.add(
                Dimension(
                    one.key, one.a, one.b, base, vertical, label, (*strokes, *lead), one.anchors, factor, one.omitted
                )
            )

    def _dimension_lines(self, one: Wanted, line: float) -> list[Stroke]:
        vertical, arrow = one.side in ("left", "right"), self.height
        outward = 1 if one.side in ("right", "top") else -1

        def at(along: float, across: float) -> Point:
            return (across, along) if vertical else (along, across)

        strokes = [
            Stroke(
                (at(p[vertical], p[not vertical] + outward * 0.8), at(p[vertical], line + outward * 1.5)), DIMENSIONS
            )
            for p in (one.a, one.b)
        ]
        low, high = sorted((one.a[vertical], one.b[vertical]))
        outside = high - low < 2.6 * arrow
        tail, axis = 1.7 * arrow * outside, 90 * vertical
        return [
            *strokes,
            Stroke((at(low - tail, line), at(high + tail, line)), DIMENSIONS),
            arrowhead(at(low, line), axis + 180 * outside, arrow),
            arrowhead(at(high, line), axis + 180 * (not outside), arrow),
        ]

    def _label(self, one: Wanted, line: float, vertical: bool) -> tuple[Text, list[Stroke]]:
        low, high = sorted((one.a[vertical], one.b[vertical]))
        half, lift = text_width(one.text, self.height) / 2, 0.65 * self.height

        def places() -> Iterator[tuple[float, float | None]]:
            if 2 * half + self.height < high - low:
                yield (low + high) / 2, None
                yield high - half - self.height / 2, None
                yield low + half + self.height / 2, None
            for tried in count():
                reach = 1.5 * self.height + 2 * tried + half
                yield high + reach, high
                yield low - reach, low

        for tried, (along, start) in enumerate(places()):
            at = (line - lift, along) if vertical else (along, line + lift)
            label = Text(one.text, at, self.height, "centre", not vertical, DIMENSIONS)
            lead = []
            if start is not None:
                end = along + math.copysign(half, along - start)
                lead = [Stroke(((line, start), (line, end)) if vertical else ((start, line), (end, line)), DIMENSIONS)]
            if (self.is_free(label.box) and all(self._spares_text(*line.points) for line in lead)) or tried > 400:
                return label, lead
        raise AssertionError("places() never ends")

    def callout(
        self, text: str, target: Point, toward: float, keys: tuple[str, ...] = (), spread: int = 60, arrow: bool = True
    ) -> None:
        """A leader that leaves `target` within `spread` degrees of `toward`, and grows the figure least."""
        height = self.height
        lines = [line for paragraph in text.split("\n") for line in wrap(paragraph, 20 * height, height)]
        pitch = 1.6 * height
        size = max(text_width(line, height) for line in lines), 1.35 * height + (len(lines) - 1) * pitch
        leader = self._best_leader(target, self._leaders(target, toward, spread, size))
        if leader is None:
            anywhere = self._leaders(target, toward, 180, size)
            leader = self._best_leader(target, anywhere) or anywhere[-1]
        _, knee, side, box = leader
        parts: list[Stroke | Text] = [Stroke((target, knee, (knee[0] + side * 0.6 * height, knee[1])), DIMENSIONS)]
        if arrow:
            parts.append(arrowhead(target, direction(target, knee), height))
        parts += [Text(line, (box.left, box.top - 1.05 * height - i * pitch), height) for i, line in enumerate(lines)]
        self.add(Callout(tuple(parts), keys))

    def _leaders(self, target: Point, toward: float, spread: int, size: tuple[float, float]) -> list[Leader]:
        """Ways to reach a text of this size, cheapest first."""
        height, whole, (width, depth) = self.height, self.box, size
        options = []
        for turn, length, side in product(range(-spread, spread + 1, 15), _LEADER_LENGTHS, (1, -1)):
            angle = toward + turn
            if not 10 < angle % 90 < 80:
                angle += 15  # a leader must not pass for an edge or an extension line
            knee = offset(target, length * height, angle)
            left = knee[0] + height if side > 0 else knee[0] - height - width
            bottom = knee[1] - 0.8 * height if knee[1] > target[1] else knee[1] + 0.55 * height - depth
            box = Box(left, bottom, left + width, bottom + depth)
            grown, doubles_back = Box.union((whole, box)), side * (knee[0] - target[0]) < 0
            growth = 0.7 * (grown.width - whole.width) + 0.5 * (grown.height - whole.height)
            options.append(Leader((length + 12 * doubles_back) * height + 0.04 * abs(turn) + growth, knee, side, box))
        return sorted(options)

    def _best_leader(self, target: Point, options: list[Leader]) -> Leader | None:
        best = None
        for option in options:
            cost, knee, side, box = option
            if best and cost >= best.cost:
                break
            elbow = knee[0] + side * self.height, knee[1]
            clear = self.is_free(box) and not box.grown(0.2).crossed_by(target, knee)
            if clear and self._spares_text(target, knee) and self._spares_text(knee, elbow):
                crossings = sum(segments_cross(target, knee, a, b) for a, b in self._lines)
                option = option._replace(cost=cost + 3 * self.height * crossings)
                best = min(best or option, option)
        return best

    def heading(self, text: str, x: float, above: float) -> None:
        """A view's title, as low as it can go."""
        for rise in count(1):
            label = Text(text, (x, above + rise * self.height), 1.4 * self.height, "centre")
            if rise > 1 and self.is_free(label.box):
                self.add(label)
                self._boxes.append(label.box.grown(1.5 * self.height))  # so that no callout reads on into it
                return
