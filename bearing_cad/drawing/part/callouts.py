"""What the main views say of each feature."""

import math
from functools import singledispatch

from ...design import features as f
from ..annotation.figure import Figure
from ..annotation.wording import DIAMETER, counted, degrees, number, size_text
from ..paper.geometry import Point, direction, offset
from ..paper.items import CENTRE, Arc, Stroke
from .main_views import Placed
from .views import Views

GROOVE_DETAIL, CHAMFER_DETAIL = "B", "C"


def chamfer_letter(views: Views) -> str:
    return CHAMFER_DETAIL if views.groove else GROOVE_DETAIL


def add_callouts(figure: Figure, placed: Placed) -> None:
    views = placed.views
    if views.chamfer:
        toward: float = 315 if placed.design.axial_size == "length" else 225
        _letter_mark(figure, chamfer_letter(views), placed.chamfer_mark(figure.height), toward)
    if views.groove:
        toward = 225 if placed.design.axial_size == "thickness" else direction((0, 0), views.groove.centre)
        _letter_mark(figure, GROOVE_DETAIL, placed.groove_mark(figure.height), toward)
    for feature in placed.design.features:
        call_out(feature, figure, placed)
    if placed.design.type == "stern-tube":
        figure.callout("6 o'clock", _on_end(placed, placed.radius("outer_diameter"), 0), 215, spread=15)


def _letter_mark(figure: Figure, letter: str, mark: Arc, toward: float) -> None:
    figure.callout(letter, offset(mark.centre, mark.radius, toward), toward, spread=75, arrow=False)


def _on_end(placed: Placed, radius: float, clock_angle: float) -> Point:
    return offset(placed.end_centre, radius, clock_angle - 90)


def _spokes(figure: Figure, placed: Placed, angles: list[float], inner: float, outer: float) -> None:
    for angle in angles:
        if angle % 90:  # the main centre lines are there already
            figure.items.append(Stroke((_on_end(placed, inner, angle), _on_end(placed, outer, angle)), CENTRE))


def _nearest(angles: list[float], wanted: float) -> float:
    return min(angles, key=lambda angle: abs((angle - wanted + 180) % 360 - 180))


@singledispatch
def call_out(feature: object, figure: Figure, placed: Placed) -> None:
    """Nothing, for a feature that the dimensions or a detail describe."""


@call_out.register
def _bore_grooves(grooves: f.BoreGrooves, figure: Figure, placed: Placed) -> None:
    bore = placed.radius("inner_diameter")
    root = bore + placed.paper(grooves.depth)
    _spokes(figure, placed, grooves.angles, 0.85 * bore, min(root + 2, placed.radius("outer_diameter")))
    text = f"{counted(grooves.count, 'groove')}, full length,\nat {degrees(grooves.pitch)} pitch"
    if grooves.first == grooves.pitch:
        text += ";\nnone at 6 o'clock"
    else:
        text += f";\nfirst {degrees(grooves.first)} from 6 o'clock"
    angle = _nearest(grooves.angles, 220)
    figure.callout(text, _on_end(placed, root, angle), angle - 90)


@call_out.register
def _face_grooves(grooves: f.FaceGrooves, figure: Figure, placed: Placed) -> None:
    angles, outer = f.spaced(grooves.count, 0), placed.radius("outer_diameter")
    _spokes(figure, placed, angles, 0.9 * placed.radius("inner_diameter"), outer)
    angle = _nearest(angles, 215) - math.degrees(math.asin(placed.paper(grooves.width) / 2 / outer))
    text = f"{counted(grooves.count, 'radial groove')} in this face" + (", equally spaced" if grooves.count > 1 else "")
    figure.callout(text, _on_end(placed, outer, angle), angle - 90, spread=75)


@call_out.register
def _axial_holes(holes: f.AxialHoles, figure: Figure, placed: Placed) -> None:
    design, circle, radius = placed.design, placed.radius("hole_circle"), placed.radius("hole_diameter")
    angles = f.spaced(holes.count, holes.first)
    figure.items.append(Arc(placed.end_centre, circle, layer=CENTRE))
    _spokes(figure, placed, angles, circle - radius - 1.5, circle + radius + 1.5)
    text = f"{counted(holes.count, holes.purpose)}\n{size_text(design, 'hole_diameter')} through\n"
    text += f"on {size_text(design, 'hole_circle')}" + (", equally spaced" if holes.count > 1 else "")
    if design.features_of(f.FaceGrooves):
        text += f", the first {degrees(holes.first)} from a groove"
    angle = _nearest(angles, 135)
    toward = 135 if angle == 180 else angle - 90
    figure.callout(
        text, offset(_on_end(placed, circle, angle), radius, toward), toward, ("hole_diameter", "hole_circle")
    )


@call_out.register
def _radial_holes(holes: f.RadialHoles, figure: Figure, placed: Placed) -> None:
    text = f"{counted(holes.count, holes.purpose)} {DIAMETER}{number(placed.design, holes.diameter)} through the wall"
    if holes.count > 1:
        text += f", {degrees(360 / holes.count)} apart"
    for gap in placed.design.features_of(f.Gap):
        text += f", {degrees(gap.position - holes.first)} from the split"
    x, radius = placed.x(holes.position), placed.paper(holes.diameter) / 2
    if holes.first == 90:
        figure.callout(text, offset((x, 0), radius, 60), 65, spread=15)
    elif holes.count % 2:
        figure.callout(text, (x + radius, -placed.radius("inner_diameter")), 65, spread=15)
    else:
        figure.callout(text, (x + radius, placed.radius("outer_diameter")), 55, spread=30)


@call_out.register
def _flange(flange: f.Flange, figure: Figure, placed: Placed) -> None:
    if flange.radius:
        radius = placed.paper(flange.radius)
        centre = (
            placed.x(placed.design.nominal("flange_thickness")) + radius,
            placed.radius("outer_diameter") + radius,
        )
        figure.callout(f"R{number(placed.design, flange.radius)}", offset(centre, radius, 225), 50, spread=15)


@call_out.register
def _gap(gap: f.Gap, figure: Figure, placed: Placed) -> None:
    text = f"{gap.purpose.capitalize()} {number(placed.design, gap.width)} wide, full length"
    if gap.angle:
        text += f", at {degrees(gap.angle)} to the axis"
    radius = placed.radius("outer_diameter")
    side = math.degrees(math.asin(placed.paper(gap.width) / 2 / radius)) * (1 if gap.position < 180 else -1)
    figure.callout(text, _on_end(placed, radius, gap.position + side), 50 if gap.position < 180 else 130, spread=30)


@call_out.register
def _flange_slits(slits: f.FlangeSlits, figure: Figure, placed: Placed) -> None:
    text = f"{counted(slits.count, 'slit')} {number(placed.design, slits.width)} wide in the collar, "
    text += f"down to its radius, at {degrees(slits.pitch)} pitch from the gap"
    angle = _nearest(slits.angles, 220)
    rim = placed.radius("flange_diameter")
    edge = angle - math.degrees(math.asin(placed.paper(slits.width) / 2 / rim))
    figure.callout(text, _on_end(placed, rim, edge), angle - 90)


@call_out.register
def _joints(joints: f.Joints, figure: Figure, placed: Placed) -> None:
    design = placed.design
    width, half, depth = (
        number(design, n) for n in (joints.groove_width, joints.groove_width / 2, joints.groove_depth)
    )
    text = f"Annular groove at each joint: {width} wide ({half} in each end), {depth} deep from the main bore"
    target = (
        placed.x(design.nominal("piece_length")),
        placed.radius("inner_diameter") + placed.paper(joints.groove_depth),
    )
    figure.callout(text, target, 90)


@call_out.register
def _sectors(sectors: f.Sectors, figure: Figure, placed: Placed) -> None:
    text = "2 halves, parted\nat 3 and 9 o'clock"
    if sectors.purpose == "staves":
        text = f"{sectors.count} staves of {degrees(360 / sectors.count)},\none centred on 6 o'clock"
    angle = _nearest(f.spaced(sectors.count, 180 / sectors.count), 300)
    figure.callout(text, _on_end(placed, placed.radius("outer_diameter"), angle), 240, spread=45)
