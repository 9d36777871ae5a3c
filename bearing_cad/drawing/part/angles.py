"""The end view's centre lines through grooves and holes, and the angles between them."""

from itertools import pairwise

from ...design import features as f
from ..annotation.figure import Figure
from ..annotation.wording import degrees, times
from ..paper.items import CENTRE, Stroke
from .placed import Placed
from .views import apart, nearest


def angles_fit_inside(placed: Placed, height: float) -> bool:
    return placed.radius("inner_diameter") > 8 * height


def add_angles(figure: Figure, placed: Placed) -> None:
    design = placed.design
    for grooves in design.features_of(f.BoreGrooves):
        bore = placed.radius("inner_diameter")
        root = min(bore + placed.paper(grooves.depth) + 2, placed.radius("outer_diameter"))
        _spokes(figure, placed, grooves.angles, bore - 1.5, root)
        _pitch(figure, placed, grooves.angles, grooves.pitch)
        _from_six_o_clock(figure, placed, grooves.first)
    for staves in design.features_of(f.Sectors) if not design.features_of(f.BoreGrooves) else ():
        if staves.purpose == "staves":
            _pitch(figure, placed, f.spaced(staves.count, 0), 360 / staves.count)
    for radial in design.features_of(f.FaceGrooves):
        angles = f.spaced(radial.count, 0)
        _spokes(figure, placed, angles, placed.radius("inner_diameter") - 1.5, placed.radius("outer_diameter"))
        _pitch(figure, placed, angles, 360 / radial.count)
    for slits in design.features_of(f.FlangeSlits):
        angles = [slits.first - slits.pitch, *slits.angles]  # the gap is the first of them
        _pitch(figure, placed, angles, slits.pitch)
    for holes in design.features_of(f.AxialHoles):
        circle, radius = placed.radius("hole_circle"), placed.radius("hole_diameter")
        angles = sorted(f.spaced(holes.count, holes.first))
        _spokes(figure, placed, angles, circle - radius - 1.5, circle + radius + 1.5)
        if design.features_of(f.FaceGrooves):
            _from_six_o_clock(figure, placed, holes.first)
        else:
            _pitch(figure, placed, angles, 360 / holes.count)


def _spokes(figure: Figure, placed: Placed, angles: list[float], inner: float, outer: float) -> None:
    for angle in angles:
        if angle % 90:  # the main centre lines are there already
            figure.items.append(Stroke((placed.on_end(inner, angle), placed.on_end(outer, angle)), CENTRE))


def _pitch(figure: Figure, placed: Placed, angles: list[float], pitch: float) -> None:
    """Between the two neighbours that lie most nearly about 10:30, where no centre line runs."""
    if len(angles) > 1 and pitch < 180:
        start = nearest([a for a, _ in pairwise(angles)], 225 - pitch / 2)
        all_round = apart(angles[-1] + pitch, angles[0]) < 1e-6
        _angle(figure, placed, times(placed.design, len(angles) - (not all_round)) + degrees(pitch), start, pitch)


def _from_six_o_clock(figure: Figure, placed: Placed, angle: float) -> None:
    if 0 < angle < 180:
        _angle(figure, placed, degrees(angle), 0, angle)


def _angle(figure: Figure, placed: Placed, text: str, clock_angle: float, sweep: float) -> None:
    inside = angles_fit_inside(placed, figure.height)
    rim = placed.views.end.box.height * placed.scale / 2
    reach = placed.radius("inner_diameter") if inside else rim
    figure.angle(text, placed.end_centre, clock_angle - 90, sweep, reach, inside)
