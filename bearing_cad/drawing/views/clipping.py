"""Parts of views: the circle of a detail, and what is left of a broken view."""

from dataclasses import dataclass, replace
from itertools import pairwise

from ezdxf.math import Vec2
from ezdxf.math.clipping import ConvexClippingPolygon2d

from ..paper.geometry import Box, Point
from ..paper.items import THIN, Arc, Curve, Hatch, Move, Stroke
from .projection import View


def clipped(view: View, window: tuple[Point, ...]) -> View:
    """What lies inside a convex window."""
    clipper, bounds = ConvexClippingPolygon2d(Vec2.list(window)), Box.around(window).grown(1e-6)
    curves: list[Curve] = []
    for curve in (curve for curve in view.curves if bounds.overlaps(curve.box)):
        if len(window) == 4 and bounds.contains(curve.box):
            curves.append(curve)
            continue
        runs: list[list[Point]] = []
        for a, b in pairwise(curve.points):
            for start, end in clipper.clip_line(Vec2(a), Vec2(b)) if bounds.crossed_by(a, b) else ():
                if not runs or not start.isclose(Vec2(runs[-1][-1])):
                    runs.append([(start.x, start.y)])
                runs[-1].append((end.x, end.y))
        curves += [Stroke(tuple(run), curve.layer) for run in runs]
    hatches = []
    for hatch in (hatch for hatch in view.hatches if bounds.overlaps(hatch.box)):
        parts = [part for loop in hatch.loops for part in clipper.clip_polygon(Vec2.list(loop)) if len(part) > 2]
        if parts:
            hatches.append(replace(hatch, loops=tuple(tuple((p.x, p.y) for p in part) for part in parts)))
    return View(tuple(curves), tuple(hatches))


def transformed(view: View, move: Move) -> View:
    return View(tuple(c.moved(move) for c in view.curves), tuple(h.moved(move) for h in view.hatches))


def in_circle(view: View, centre: Point, radius: float) -> View:
    """The view within a circle, moved so that the circle's centre is the origin."""
    return transformed(clipped(view, Arc(centre, radius).points[:-1:4]), Move(-centre[0], -centre[1]))


@dataclass(frozen=True)
class Breaks:
    """Stretches of a section that are left out, each shown as a gap of `gap`."""

    stretches: tuple[tuple[float, float], ...] = ()
    gap: float = 0

    def shortening(self, z: float) -> float:
        return sum(end - start - self.gap for start, end in self.stretches if end <= z)

    def applied(self, view: View) -> View:
        if not self.stretches:
            return view
        box = view.box.grown(self.gap / 2)
        edges = [box.left, *(z for stretch in self.stretches for z in stretch), box.right]
        curves: list[Curve] = []
        hatches: list[Hatch] = []
        for start, end in zip(edges[::2], edges[1::2], strict=True):
            kept = clipped(view, Box(start, box.bottom, end, box.top).corners)
            breaks = tuple(self._zigzag(z, box) for z in (start, end) if z in edges[1:-1])
            kept = transformed(View(kept.curves + breaks, kept.hatches), Move(-self.shortening(start)))
            curves += kept.curves
            hatches += kept.hatches
        return View(tuple(curves), tuple(hatches))

    def _zigzag(self, z: float, box: Box) -> Stroke:
        y, step = box.centre[1] + box.height / 6, self.gap / 2
        kink = (z, y - step), (z - step / 1.5, y - step / 2), (z + step / 1.5, y + step / 2), (z, y + step)
        return Stroke(((z, box.bottom), *kink, (z, box.top)), THIN)
