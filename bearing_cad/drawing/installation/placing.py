"""Putting an installation's requirements on a view: as dimensions, leaders and textures."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from ...design import Design, Size
from ...design.installation import Corner, Measure, Remark, Requirement, Roughness
from ..annotation.figure import Figure, Side, Wanted
from ..annotation.signs import ASSUMED
from ..annotation.symbols import add_texture
from ..annotation.wording import DIAMETER, roughness, styled, times, written
from ..paper.geometry import Box, Point
from ..paper.items import Move

# Which way each leader leaves, in degrees. Long texts go inside the shaft, where there is room.
_LEVEL = {
    "radial_holes": 60,
    "keeper": 130,
    "fitted_bore": -60,
    "shaft_lead_in": -60,
    "mandrel_lead_in": 60,
    "shaft_finish": 110,
    "housing_finish": -100,
    "bond": 120,
    "slots": 60,
    "lead_in": -140,
}
_UPRIGHT = {"dowels": -130, "shaft_lead_in": -40, "shaft_finish": -55, "housing_finish": 55}
# These stand on the half that is cut through the holes. All else is on the plain half.
_AT_HOLES = ("radial_holes", "hole_position", "dowels")
_ABOVE = (*_AT_HOLES, "keeper", "fitted_bore", "mandrel_lead_in", "shaft_finish")


def stated(design: Design, wanted: Requirement) -> str:
    """A requirement as the sheet words it."""
    if isinstance(wanted, Roughness):
        value = wanted.words if wanted.ra is None else roughness(design, wanted.ra, wanted.origin == "assumed")
        return value + styled(design, f" ({wanted.surface})")
    if isinstance(wanted, Measure):
        size = written(design, wanted.size, DIAMETER * (wanted.kind == "diameter"))
        return size + wanted.suffix + _mark(wanted.size) + styled(design, f" ({wanted.of})" if wanted.of else "")
    sizes = (_in_words(design, size) + _mark(size) for size in wanted.sizes)
    text = re.sub("^([0-9]+)× ", lambda count: times(design, int(count[1])), wanted.text)
    return styled(design, text.format(*sizes))


def _in_words(design: Design, size: Size) -> str:
    return size.span() if size.style == "limits" else written(design, size)


def _mark(size: Size) -> str:
    return ASSUMED * (size.origin == "assumed")


def corners_of(wanted: Requirement) -> tuple[Corner, ...]:
    if isinstance(wanted, Remark):
        return (wanted.at,)
    return wanted.corners if isinstance(wanted, Measure) else wanted.edge


def stands_upright(design: Design) -> bool:
    """A washer or a plate is drawn lying flat, with Z up and its plain half on the right."""
    return design.axial_size == "thickness"


def on_part(design: Design, corner: Corner, above: bool = False) -> Point:
    """Where a corner lies in the section, in mm of the part."""
    across, along = corner.radius * design.mm_per_unit * (1 if above else -1), corner.z * design.mm_per_unit
    return (-across, along) if stands_upright(design) else (along, across)


@dataclass(frozen=True)
class Placed:
    """A view in its figure. `move` takes it there from mm of the part, and dimensions go round `box`."""

    design: Design
    figure: Figure
    move: Move
    box: Box

    @property
    def factor(self) -> float:
        return 1 / (self.move.scale * self.design.mm_per_unit)

    def point(self, corner: Corner, above: bool = False) -> Point:
        return self.move.point(on_part(self.design, corner, above))

    def annotate(self, requirements: Iterable[Requirement]) -> None:
        requirements = list(requirements)
        measures = sorted((one for one in requirements if isinstance(one, Measure)), key=lambda one: one.size.nominal)
        self.figure.dimension([self._wanted(measure) for measure in measures], self.box, self.factor)
        for wanted in requirements:
            if not isinstance(wanted, Measure):
                self._lead(wanted)

    def _wanted(self, measure: Measure) -> Wanted:
        text, upright = stated(self.design, measure), stands_upright(self.design)
        side: Side
        if measure.kind == "axial":
            above = measure.name in _AT_HOLES
            a, b = (self.point(corner, above) for corner in measure.corners)
            side = "right" if upright else "top" if above else "bottom"
            return Wanted(measure.name, text, a, b, side, (a,) if above else (a, b))
        a, b = self.point(measure.corners[0]), self.point(measure.corners[0], above=True)
        if upright:
            side = "top" if measure.corners[0].z > 0 else "bottom"
        else:
            side = "left" if a[0] < self.box.centre[0] else "right"
        return Wanted(measure.name, text, a, b, side, (a,))

    def _lead(self, wanted: Remark | Roughness) -> None:
        upright, text = stands_upright(self.design), stated(self.design, wanted)
        toward, above = (
            (_UPRIGHT if upright else _LEVEL)[wanted.name],
            wanted.name in (_AT_HOLES if upright else _ABOVE),
        )
        if isinstance(wanted, Roughness):
            start, end = (self.point(corner, above) for corner in wanted.edge)
            add_texture(self.figure, text, (start, end), toward, wanted.name)
        else:
            self.figure.callout(text, self.point(wanted.at, above), toward, (wanted.name,), spread=45)
