"""Where the part's points lie in the main figure."""

from dataclasses import dataclass

from ..paper.items import THIN, Arc, Move
from ..views.on_paper import OnPaper
from .views import Closeup, Views


@dataclass(frozen=True, kw_only=True)
class Placed(OnPaper):
    """A plain bush may have no end view, and so no `end_x`."""

    views: Views

    def radius(self, name: str) -> float:
        return self.paper(self.design.nominal(name)) / 2

    def mark(self, closeup: Closeup, height: float) -> Arc:
        """The circle that a detail enlarges."""
        z, y = closeup.centre
        centre = self.x(z / self.design.mm_per_unit), y * self.scale
        if closeup.on_end:
            centre = Move(*self.end_centre, self.scale).point(closeup.centre)
        return Arc(centre, max(closeup.radius * self.scale, 0.8 * height), layer=THIN)
