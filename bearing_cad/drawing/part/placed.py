"""Where the part's points lie in the main figure."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ...design import Design
from ..annotation.symbols import Stretch
from ..paper.geometry import Point, offset
from ..paper.items import OUTLINE, THIN, Arc, Move, Stroke
from ..views.clipping import Breaks
from ..views.projection import View
from .views import Closeup, Views


@dataclass(frozen=True)
class Placed:
    """The section's Z = 0 end is at the origin. A plain bush may have no end view, and so no `end_x`."""

    views: Views
    breaks: Breaks
    scale: float
    section: View
    end_x: float | None = None

    @property
    def design(self) -> Design:
        return self.views.design

    @property
    def factor(self) -> float:
        """Job units to a millimetre of paper."""
        return 1 / self.paper(1)

    def paper(self, length: float) -> float:
        return length * self.design.mm_per_unit * self.scale

    def radius(self, name: str) -> float:
        return self.paper(self.design.nominal(name)) / 2

    def x(self, z: float) -> float:
        """Where a height on the part, in the design's units, lies in the section."""
        return self.paper(z) - self.breaks.shortening(z * self.design.mm_per_unit) * self.scale

    @property
    def end_centre(self) -> Point:
        assert self.end_x is not None
        return self.end_x, 0

    def on_end(self, radius: float, clock_angle: float) -> Point:
        return offset(self.end_centre, radius, clock_angle - 90)

    def mark(self, closeup: Closeup, height: float) -> Arc:
        """The circle that a detail enlarges."""
        z, y = closeup.centre
        centre = self.x(z / self.design.mm_per_unit), y * self.scale
        if closeup.on_end:
            centre = Move(*self.end_centre, self.scale).point(closeup.centre)
        return Arc(centre, max(closeup.radius * self.scale, 0.8 * height), layer=THIN)

    @cached_property
    def corners(self) -> list[Point]:
        outlines = (curve for curve in self.section.curves if curve.layer == OUTLINE)
        return [p for curve in outlines for p in (curve.extremes if isinstance(curve, Arc) else curve.points)]

    def longest_level(self, y: float) -> Stretch | None:
        """The section's longest straight line at this height."""
        lines = (curve for curve in self.section.curves if isinstance(curve, Stroke) and curve.layer == OUTLINE)
        level = [(a, b) for line in lines for a, b in pairwise(line.points) if max(abs(a[1] - y), abs(b[1] - y)) < 1e-3]
        return max(((min(ends), max(ends)) for ends in level), key=lambda ends: ends[1][0] - ends[0][0], default=None)
