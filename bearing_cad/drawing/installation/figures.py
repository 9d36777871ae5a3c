"""The installation's views with their dimensions, leaders and textures."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from ...design import Design
from ...design.installation import Corner, Mandrel, Measure, Remark, Requirement, Roughness
from ..annotation.figure import Figure, Side, Wanted
from ..annotation.signs import ASSUMED
from ..annotation.symbols import add_texture
from ..annotation.wording import DIAMETER, roughness, scale_text, styled, times, written
from ..paper.geometry import Box, Point
from ..paper.items import CENTRE, THIN, Arc, Hatch, Item, Move, Stroke
from ..paper.sizes import SCALES, STANDARD_SCALES
from ..views.clipping import in_circle, transformed
from ..views.projection import View
from .cut import outside_view

DETAIL = "B"
_OVERSHOOT = 3.0
_THINNEST_HATCHED = 1.3  # mm of paper; a thinner wall is filled in
# Which way each leader leaves. Those that go upwards start on the upper half.
_LEADERS = {
    "radial_holes": 60,
    "dowels": 120,
    "keeper": 130,
    "fitted_bore": 110,
    "shaft_lead_in": 60,
    "mandrel_lead_in": 60,
    "shaft_finish": 70,
    "housing_finish": -70,
    "bond": -70,
    "lead_in": -140,
}
_ON_TOP = ("hole_position",)


def stated(design: Design, wanted: Requirement) -> str:
    """A requirement as the sheet words it."""
    if isinstance(wanted, Roughness):
        return wanted.words if wanted.ra is None else roughness(design, wanted.ra, wanted.origin == "assumed")
    if isinstance(wanted, Measure):
        size = written(design, wanted.size, DIAMETER * (wanted.kind == "diameter"))
        return size + wanted.suffix + ASSUMED * (wanted.size.origin == "assumed")
    sizes = (written(design, size).replace(" / ", "/") + ASSUMED * (size.origin == "assumed") for size in wanted.sizes)
    text = re.sub("^([0-9]+)× ", lambda count: times(design, int(count[1])), wanted.text)
    return styled(design, text.format(*sizes))


def corners_of(wanted: Requirement) -> tuple[Corner, ...]:
    if isinstance(wanted, Remark):
        return (wanted.at,)
    return wanted.corners if isinstance(wanted, Measure) else wanted.edge


@dataclass(frozen=True)
class Placed:
    """A view in its figure. `move` takes it there from mm of the part."""

    design: Design
    figure: Figure
    move: Move
    box: Box

    def point(self, corner: Corner, upper: bool = False) -> Point:
        scale = self.design.mm_per_unit
        return self.move.point((corner.z * scale, corner.radius * scale * (1 if upper else -1)))

    def dimension(self, requirements: Iterable[Requirement], side: Side | None = None) -> None:
        measures = sorted((one for one in requirements if isinstance(one, Measure)), key=lambda one: one.size.nominal)
        factor = 1 / (self.move.scale * self.design.mm_per_unit)
        self.figure.dimension([self._wanted(measure, side) for measure in measures], self.box, factor)

    def _wanted(self, measure: Measure, side: Side | None) -> Wanted:
        text, first = stated(self.design, measure), measure.corners[0]
        if measure.kind == "axial":
            upper = measure.name in _ON_TOP
            a, b = (self.point(corner, upper) for corner in measure.corners)
            return Wanted(measure.name, text, a, b, "top" if upper else "bottom", (a,) if upper else (a, b))
        a, b = self.point(first), self.point(first, upper=True)
        return Wanted(measure.name, text, a, b, side or ("left" if a[0] < self.box.centre[0] else "right"), (a,))

    def lead(self, requirements: Iterable[Requirement]) -> None:
        for wanted in requirements:
            if isinstance(wanted, Measure):
                continue
            toward, text = _LEADERS[wanted.name], stated(self.design, wanted)
            a, b = (self.point(corner, toward > 0) for corner in (corners_of(wanted) * 2)[:2])
            if isinstance(wanted, Roughness):
                add_texture(self.figure, text, (a, b), toward, wanted.name)
            else:
                self.figure.callout(text, a, toward, (wanted.name,), spread=45)


def _placed(design: Design, figure: Figure, view: View, move: Move) -> Placed:
    """Add a view with its centre line."""
    shown = transformed(view, move)
    figure.add_view(_items(shown), shown.box)
    figure.add(Stroke(((shown.box.left - _OVERSHOOT, 0), (shown.box.right + _OVERSHOOT, 0)), CENTRE))
    return Placed(design, figure, move, shown.box)


def _items(view: View) -> list[Item]:
    def legible(hatch: Hatch) -> Hatch:
        thin = min(hatch.box.width, hatch.box.height) < _THINNEST_HATCHED and hatch.spacing < 1
        return replace(hatch, solid=True) if thin else hatch

    return [*map(legible, view.hatches), *view.curves]


def section_figure(
    design: Design,
    views: Sequence[View],
    requirements: Sequence[Requirement],
    closeup: tuple[Corner, float],
    scale: float,
    height: float,
) -> Figure:
    """The second view, if there is one, is across a slide plate."""
    figure = Figure(height)
    across = [one for one in requirements if isinstance(one, Measure) and one.kind == "width"]
    main = _placed(design, figure, views[0], Move(scale=scale))
    centre, radius = closeup
    mark = Arc(main.point(centre), max(radius * design.mm_per_unit * scale, 0.8 * height), layer=THIN)
    figure.add(mark)
    for measure in (one for one in requirements if isinstance(one, Measure) and one.name in _ON_TOP):
        x, top = main.point(measure.corners[1], upper=True)
        figure.items.append(Stroke(((x, 0.5 * top), (x, top)), CENTRE))
    main.dimension((one for one in requirements if one not in across), "left" if across else None)
    main.lead(requirements)
    toward = 235 if mark.centre[0] < main.box.centre[0] or across else 305
    edge = mark.centre[0] + mark.radius * math.cos(math.radians(toward))
    figure.callout(DETAIL, (edge, mark.centre[1] + mark.radius * math.sin(math.radians(toward))), toward, arrow=False)
    for view in views[1:]:
        beside = _placed(design, figure, view, Move(figure.box.right + 4 * height - view.box.left * scale, 0, scale))
        beside.dimension(across, "right")
        figure.heading(styled(design, "Across"), beside.box.centre[0], beside.box.top)
        figure.heading(styled(design, "Along"), main.box.centre[0], main.box.top)
    return figure


def detail_figure(
    design: Design, view: View, requirements: Sequence[Requirement], closeup: tuple[Corner, float], height: float
) -> Figure:
    (away, z), radius = closeup
    x, y, radius = (size * design.mm_per_unit for size in (z, -away, radius))
    scale = next((s for s in (200, *STANDARD_SCALES) if s * radius <= 10 * height), STANDARD_SCALES[-1])
    figure, edge = Figure(height), Arc((0, 0), radius * scale, layer=THIN)
    figure.add_view([*_items(transformed(in_circle(view, (x, y), radius), Move(scale=scale))), edge], edge.box, True)
    placed = Placed(design, figure, Move(-x * scale, -y * scale, scale), edge.box.grown(-1.5 * height))
    placed.dimension(requirements)
    placed.lead(requirements)
    figure.heading(f"{DETAIL} ({scale_text(scale)})", 0, edge.box.top - height)
    return figure


def mandrel_figure(design: Design, mandrel: Mandrel, height: float) -> Figure:
    view = outside_view(mandrel.body, design.mm_per_unit)
    extent = max(view.box.width, view.box.height)
    standard = (scale for scale in STANDARD_SCALES if 11 * height <= scale * extent <= 18 * height)
    scale = next(standard, 0) or next((scale for scale in SCALES if scale * extent <= 16 * height), SCALES[-1])
    figure = Figure(height)
    placed = _placed(design, figure, view, Move(scale=scale))
    placed.dimension(mandrel.requirements)
    placed.lead(mandrel.requirements)
    figure.heading(styled(design, f"Mandrel ({scale_text(scale)})"), figure.box.centre[0], figure.box.top - height)
    return figure
