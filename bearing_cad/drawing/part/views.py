"""Every view that a design's sheet needs, cut once and reused for each paper and scale that is tried."""

import math
from dataclasses import dataclass
from itertools import pairwise

import cadquery as cq

from ...design import Design
from ...design.features import BoreGrooves, Chamfer, FaceGrooves, Gap, Joints, RadialHoles
from ..paper.geometry import Point, offset
from ..views import projection
from ..views.clipping import Breaks, in_circle
from ..views.projection import View

LONG = 3.5  # lengths beyond this many diameters are drawn broken


@dataclass(frozen=True)
class Closeup:
    """A circle of the part, centred on the origin. `centre` is where it lies in its parent view."""

    view: View
    centre: Point
    radius: float


@dataclass(frozen=True)
class Views:
    section: View
    breaks: Breaks
    end: View
    isometric: View
    chamfer: Closeup | None
    groove: Closeup | None


def make_views(design: Design, solid: cq.Shape) -> Views:
    section, breaks = projection.section(solid), _breaks(design)
    return Views(
        breaks.applied(section),
        breaks,
        projection.end_view(solid, bool(design.features_of(RadialHoles))),
        projection.isometric(solid),
        _chamfer(design, section),
        _groove(design, solid),
    )


def _breaks(design: Design) -> Breaks:
    if design.axial_size != "length" or any(gap.angle for gap in design.features_of(Gap)):
        return Breaks()
    length, diameter, scale = design.nominal_mm("length"), design.nominal_mm("outer_diameter"), design.mm_per_unit
    if length <= LONG * diameter:
        return Breaks()
    stations = [0, length, *(holes.position * scale for holes in design.features_of(RadialHoles))]
    stations += [length * i / joints.pieces for joints in design.features_of(Joints) for i in range(joints.pieces)]
    stations += [length - design.nominal_mm(n) for n in ("relief_length", "bearing_length") if n in design.dimensions]
    keep = diameter * (0.75 if len(stations) == 2 else 0.4)
    stretches = [(a + keep, b - keep) for a, b in pairwise(sorted(stations)) if b - a > 2 * keep + 0.3 * diameter]
    return Breaks(tuple(stretches), 0.08 * diameter)


def _chamfer(design: Design, section: View) -> Closeup | None:
    """The wall at 6 o'clock, at the upper end; on a washer at the lower one, which has no grooves."""
    chamfers = design.features_of(Chamfer)
    if not chamfers:
        return None
    outer, bore = design.nominal_mm("outer_diameter") / 2, design.nominal_mm("inner_diameter") / 2
    size = max(max(c.length, c.depth) for c in chamfers) * design.mm_per_unit
    if len({(c.length, c.angle) for c in chamfers}) > 1:
        radius, y = max(1.6 * size, 0.95 * (outer - bore)), -(outer + bore) / 2
    else:
        radius, y = 2 * size, -outer + 0.6 * size
    inward = 0.35 * radius
    centre = (design.nominal_mm("length") - inward if design.axial_size == "length" else inward, y)
    return Closeup(in_circle(section, centre, radius), centre, radius)


def _shown_groove(grooves: BoreGrooves) -> float:
    """The groove that the detail shows: the one nearest 1:30, clear of the section line."""
    return min(grooves.angles, key=lambda angle: abs(angle - 134))


def _groove(design: Design, solid: cq.Shape) -> Closeup | None:
    """A cross-section of one groove, turned so that it opens upwards. The origin is on its root."""
    scale = design.mm_per_unit
    for grooves in design.features_of(BoreGrooves):
        root, angle = design.nominal_mm("inner_diameter") / 2 + grooves.depth * scale, _shown_groove(grooves)
        mouth = (root - grooves.depth * scale) * math.sin(grooves.half_angle(design.nominal("inner_diameter") / 2))
        radius = 1.25 * math.hypot(mouth, 1.3 * grooves.depth * scale)
        centre, right = offset((0, 0), root, angle - 90), offset((0, 0), 1, angle)
        piece = design.nominal_mm("piece_length" if "piece_length" in design.dimensions else "length")
        z = min((0.27 if design.features_of(RadialHoles) else 0.5) * piece, root)
        cut = projection.local_section(solid, (*centre, z), (*right, 0), (0, 0, 1), radius)
        return Closeup(in_circle(cut, (0, 0), radius), centre, radius)
    for radial in design.features_of(FaceGrooves):
        radius = 1.25 * math.hypot(radial.width / 2, 1.3 * radial.depth) * scale
        y = -(0.75 * design.nominal_mm("outer_diameter") + 0.25 * design.nominal_mm("inner_diameter")) / 2
        z = design.nominal_mm("thickness") - radial.depth * scale
        cut = projection.local_section(solid, (0, y, z), (1, 0, 0), (0, -1, 0), radius)
        return Closeup(in_circle(cut, (0, 0), radius), (0, y), radius)
    return None
