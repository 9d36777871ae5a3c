"""Choosing the paper and the scale, and finding room for everything."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import cadquery as cq

from ...clock import issue_date
from ...design import Design
from ...errors import refusal
from ..annotation.wording import scale_text
from ..page import blocks
from ..paper.geometry import Box
from ..paper.items import FRAME, THIN, Item, Move, Sheet, Stroke, box_of, moved, rectangle
from ..paper.sizes import AUTOMATIC, PAPERS, SCALES
from .callouts import add_callouts
from .details import detail_figures, isometric_figure
from .main_views import main_views
from .views import Views, make_views

READABLE = 48  # mm of paper across the end view
GAP = 4.0


class Choice(NamedTuple):
    paper: str
    scale: float
    cramped: bool = False

    @property
    def note_height(self) -> float:
        return 1.8 if PAPERS[self.paper][0] < 300 or self.cramped else 2.5

    @property
    def height(self) -> float:
        return 1.8 if self.cramped else 2.5 if PAPERS[self.paper][0] < 700 else 3.5


@dataclass(frozen=True)
class Subject:
    design: Design
    views: Views
    volume: float


def make_sheet(design: Design, solid: cq.Shape) -> Sheet:
    subject = Subject(design, make_views(design, solid), solid.Volume())
    for choice in _choices(subject):
        if sheet := _compose(subject, choice):
            return sheet
    chosen = design.paperwork
    where = chosen.sheet or "any sheet"
    if chosen.scale:
        raise refusal("scale", f"at {scale_text(chosen.scale)} the drawing does not fit on {where}")
    raise refusal("sheet", f"the drawing does not fit on {where}")


def _choices(subject: Subject) -> Iterator[Choice]:
    """The smallest paper at a readable scale; failing that, whatever fits."""
    chosen, end = subject.design.paperwork, subject.views.end.box
    papers = (chosen.sheet,) if chosen.sheet else AUTOMATIC[subject.design.units]
    if chosen.scale:
        yield from (Choice(paper, chosen.scale, cramped) for cramped in (False, True) for paper in papers)
        return
    across = max(end.width, end.height)
    # Larger parts earn larger views, or their walls would shrink to a line.
    wanted = max(READABLE, across / 10, min(across / 5, 100))
    readable = [scale for scale in SCALES if wanted <= across * scale <= max(250, across / 5)]
    for cramped in (False, True) if chosen.sheet else (False,):
        yield from (Choice(paper, scale, cramped) for paper in papers for scale in readable)
    for scale in (scale for scale in SCALES if across * scale < wanted):
        yield from (Choice(paper, scale, cramped) for cramped in (False, True) for paper in papers)


class _Page:
    """The frame, and what has been put inside it so far."""

    def __init__(self, frame: Box) -> None:
        self.frame = frame
        self.taken: list[Box] = []
        self.placed: list[tuple[Sequence[Item], Move]] = []

    def put(self, items: Sequence[Item], box: Box, left: float, bottom: float) -> Box:
        self.placed.append((items, Move(left - box.left, bottom - box.bottom)))
        self.taken.append(Box(left, bottom, left + box.width, bottom + box.height))
        return self.taken[-1]

    def spots(self, box: Box) -> list[Box]:
        """Every free place that lies against the frame or against something already there."""
        inside = self.frame.grown(-GAP)
        lefts = {inside.left, inside.right - box.width}
        bottoms = {inside.bottom, inside.top - box.height}
        for other in self.taken:
            lefts |= {other.right + GAP, other.left - GAP - box.width}
            bottoms |= {other.top + GAP, other.bottom - GAP - box.height}
        spots = (Box(x, y, x + box.width, y + box.height) for x in lefts for y in bottoms)
        return [spot for spot in spots if self._is_free(spot, self.taken)]

    def _is_free(self, spot: Box, others: Sequence[Box]) -> bool:
        return self.frame.grown(-GAP).contains(spot) and not any(spot.grown(GAP - 0.01).overlaps(o) for o in others)

    def fit(self, items: Sequence[Item], rightwards: bool) -> bool:
        box = box_of(items)
        spots = self.spots(box)
        if spots:
            spot = min(spots, key=lambda s: (-s.right, -s.top) if rightwards else (-s.top, s.left))
            self.put(items, box, spot.left, spot.bottom)
        return bool(spots)

    def spread(self, first: int) -> None:
        """Let the views, packed into corners, drift to the middle of the room that each has."""
        for _ in range(2):
            for index in range(first, len(self.taken)):
                for axis in (0, 1):
                    self._centre(index, axis)

    def _centre(self, index: int, axis: int) -> None:
        box, across = self.taken[index], 1 - axis
        beside = [
            other
            for other in self.taken
            if other is not box
            and other[across] < box[across + 2] + GAP / 2
            and box[across] < other[across + 2] + GAP / 2
        ]
        low = max([self.frame[axis], *(o[axis + 2] for o in beside if o[axis + 2] <= box[axis] + 1e-6)])
        high = min([self.frame[axis + 2], *(o[axis] for o in beside if o[axis] >= box[axis + 2] - 1e-6)])
        shift = (low + high - box[axis] - box[axis + 2]) / 2
        dx, dy = (0, shift) if axis else (shift, 0)
        self.taken[index] = Box(box.left + dx, box.bottom + dy, box.right + dx, box.top + dy)
        items, move = self.placed[index]
        self.placed[index] = items, Move(move.dx + dx, move.dy + dy)


def _compose(subject: Subject, choice: Choice) -> Sheet | None:
    design, views = subject.design, subject.views
    paper, scale, height = choice.paper, choice.scale, choice.height
    width, depth = PAPERS[paper]
    frame = Box(20, 10, width - 10, depth - 10)  # ISO 5457's margins
    bare_width = (views.end.box.width + views.section.box.width) * scale
    if bare_width + 14 * height > frame.width or views.end.box.height * scale + 50 + 8 * height > frame.height:
        return None
    date = design.paperwork.date or issue_date().isoformat()
    page = _Page(frame)
    title = blocks.title_block(design, subject.volume, paper, scale, date)
    corner = page.put(title, box_of(title), frame.right - blocks.WIDTH, frame.bottom)
    if table := blocks.fit_table(design, choice.note_height):
        page.put(table, box_of(table), corner.left, corner.top + 2)
    notes = blocks.notes(design, min(frame.width - blocks.WIDTH - 2 * GAP, 100 * height), choice.note_height)
    if not frame.grown(-GAP).contains(page.put(notes, box_of(notes), frame.left + GAP, frame.bottom + GAP)):
        return None
    fixed = len(page.taken)
    figure, placed = main_views(design, views, scale, height)
    if not page.spots(figure.box):
        return None
    add_callouts(figure, placed)
    if not page.fit(figure.items, rightwards=False):
        return None
    picture = isometric_figure(placed, height)
    others = [blocks.stamp(design, height), *detail_figures(placed, height), picture]
    if not all(page.fit(items, rightwards=True) for items in others if items):
        return None
    page.spread(fixed)
    drawn: list[Item] = []
    written: list[Item] = []
    for index, (group, move) in enumerate(page.placed):
        (written if index < fixed or group is picture else drawn).extend(moved(group, move))
    border = tuple(_border(frame, width, depth))
    return Sheet(
        design.name,
        blocks.caption(design, scale),
        design.units,
        paper,
        (width, depth),
        frame,
        scale,
        height,
        tuple(drawn),
        tuple(written),
        border,
    )


def _border(frame: Box, width: float, depth: float) -> list[Item]:
    """The frame, the trimmed edge and the centring marks."""
    x, y = width / 2, depth / 2
    ticks = (
        ((x, 5), (x, frame.bottom)),
        ((x, depth - 5), (x, frame.top)),
        ((15, y), (frame.left, y)),
        ((width - 5, y), (frame.right, y)),
    )
    return [rectangle(Box(0, 0, width, depth), THIN), rectangle(frame, FRAME), *(Stroke(tick, FRAME) for tick in ticks)]
