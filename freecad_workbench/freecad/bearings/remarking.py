"""Whether a bearing, as sized, really fits where it lies. The makers' checks know nothing of the model."""

from __future__ import annotations

import math
from typing import Any

import FreeCAD
import Part

from .client import BearingError
from .faces import Found, notes_on
from .placing import OFF_AXIS, body_of, placement_of, result_of
from .seats import FLAT, HOUSING, NEAR, SHAFT, Seat, rounded

_LEAST_COVER, _LEAST_SUPPORT = 0.7, 0.8
_PROUD = 0.5  # mm out of a seat that call for no remark; a bought bush has such tolerances
_SKIN = 0.2  # mm of the part that may overlap its neighbours, as it touches them


def remarks(obj: Any, found: dict[str, Found]) -> list[str]:
    """Warnings on how the bearing lies in its seats. Raises BearingError if it cannot lie there."""
    if not found:
        return []
    body, said = body_of(obj, found), []
    if HOUSING in found:
        said += _in_bore(obj, body, found[HOUSING])
    if SHAFT in found:
        said += _on_journal(obj, body, found[SHAFT])
    if FLAT in found:
        said += _on_face(obj, body, found[FLAT])
    bore = found[HOUSING].seat.diameter if HOUSING in found else math.inf
    hit = {SHAFT if role == SHAFT else HOUSING for role, each in found.items() if _runs_into(obj, body, bore, each)}
    return said + [f"The bearing runs into its {role.lower()} in the model." for role in sorted(hit)]


def _said(obj: Any, length: float) -> str:
    """In the job's units and not FreeCAD's, since it goes on the drawing."""
    return f"{round(length / 25.4, 3):g} in" if obj.Units == "in" else f"{round(length, 2):g} mm"


def _in_bore(obj: Any, body: Seat, housing: Found) -> list[str]:
    bore = housing.seat.facing(body.axis)
    shoulders = housing.shoulders if bore is housing.seat else housing.shoulders[::-1]
    start, flange = bore.along(body.start), result_of(obj, "FlangeThickness")
    if bore.overlap(body) < NEAR:
        raise BearingError([("offset", "puts the bearing outside its bore")])
    for stopped, beyond in zip(shoulders, (flange - start, start + body.length - bore.length)):
        if stopped and beyond > OFF_AXIS:
            raise BearingError([("length", f"the bearing runs {_said(obj, beyond)} into the bore's shoulder")])
    said, proud = [], body.length - bore.overlap(body)
    if proud > _PROUD:
        said.append(f"{_said(obj, proud)} of the bearing is outside its bore, but the checks take it as supported.")
    if bore.cover < _LEAST_COVER * housing.memory["cover"]:
        said.append("Much of the bore has been cut away since it was picked. If that is meant, pick it again.")
    return said


def _on_journal(obj: Any, body: Seat, shaft: Found) -> list[str]:
    journal = shaft.seat
    for step in shaft.others:
        if step.diameter > journal.diameter + NEAR and body.overlap(step) > _PROUD:
            raise BearingError([("shaft", f"a step of Ø{_said(obj, step.diameter)} lies inside the bearing")])
    if body.overlap(journal) < -NEAR:
        raise BearingError([("shaft", "its journal does not reach the bearing")])
    idle = body.length - body.overlap(journal)
    if idle > max(_PROUD, body.length / 20):
        return [f"{_said(obj, idle)} of the bearing is off its journal, but the checks take it as loaded."]
    return []


def _on_face(obj: Any, body: Seat, flat: Found) -> list[str]:
    seat, placement, to_local = flat.seat, placement_of(obj, body), flat.route.frame.inverse()
    level = {index for other in (seat, *flat.others) if abs(seat.along(other.start)) < NEAR for index in other.faces}
    faces = [face for index, face in enumerate(flat.route.shape.Faces, 1) if index in level]
    points = [placement.multVec(FreeCAD.Vector(x, y, 0)) for x, y in _underside(obj)]
    below = [to_local.multVec(point - seat.axis * seat.along(point)) for point in points]
    held = sum(any(face.isInside(point, 0.01, True) for face in faces) for point in below)
    if not held:
        raise BearingError([("face", "no part of the bearing lies on its flat face")])
    if held < _LEAST_SUPPORT * len(points):
        return ["Part of the bearing is off its face, but the checks take it as supported."]
    return []


def _underside(obj: Any) -> list[tuple[float, float]]:
    """Points that each stand for an equal share of a washer's or a plate's area."""
    if result_of(obj, "Width"):
        shares = [(index + 0.5) / 6 - 0.5 for index in range(6)]
        return [(x * result_of(obj, "Length"), y * result_of(obj, "Width")) for x in shares for y in shares]
    inner, outer = result_of(obj, "InnerDiameter") / 2, result_of(obj, "OuterDiameter") / 2
    radii = [math.sqrt(inner**2 + (outer**2 - inner**2) * (index + 0.5) / 4) for index in range(4)]
    angles = [0.3 + index * math.pi / 4 for index in range(8)]
    return [(radius * math.cos(angle), radius * math.sin(angle)) for radius in radii for angle in angles]


def _runs_into(obj: Any, body: Seat, bore: float, neighbour: Found) -> bool:
    """Such as a flange in too small a counterbore, or a key that a later feature has put in the bore."""
    part, placement = neighbour.route.shape, neighbour.route.frame.inverse() * placement_of(obj, body)
    notes, key = notes_on(part), (obj.Sized, rounded(bore, *placement.toMatrix().A))
    if key not in notes:
        own = obj.Shape.copy()
        own.Placement = placement
        try:
            # The blanks leave out the press fit, and the shape itself the holes for dowels and screws.
            overlaps = [solid.common(blank) for blank in _blanks(obj, bore, placement) for solid in part.Solids]
            notes[key] = any(each.Solids and each.common(own).Volume > _SKIN**3 for each in overlaps)
        except (Part.OCCError, ValueError):
            return False
    return notes[key]


def _blanks(obj: Any, bore: float, placement: Any) -> list[Any]:
    """Plain solids that fill the part's body and flanges, but for a skin."""
    length, flange = result_of(obj, "Thickness") or result_of(obj, "Length"), result_of(obj, "FlangeThickness")
    if result_of(obj, "Width"):
        sides = FreeCAD.Vector(result_of(obj, "Length"), result_of(obj, "Width"), length)
        skin = FreeCAD.Vector(_SKIN, _SKIN, _SKIN)
        blanks = [Part.makeBox(*(sides - skin * 2), FreeCAD.Vector(-sides.x / 2, -sides.y / 2, 0) + skin)]
    else:
        rings = [
            (min(bore, result_of(obj, "OuterDiameter")), 0, length),
            (result_of(obj, "FlangeDiameter"), 0, flange),
            (result_of(obj, "SmallFlangeDiameter"), length - flange, length),
        ]
        inner = result_of(obj, "InnerDiameter") / 2 + _SKIN
        blanks = [
            _ring(inner, diameter / 2 - _SKIN, low + _SKIN, high - _SKIN)
            for diameter, low, high in rings
            if diameter / 2 - _SKIN > inner and high - low > 2 * _SKIN
        ]
    for blank in blanks:
        blank.Placement = placement
    return blanks


def _ring(inner: float, outer: float, low: float, high: float) -> Any:
    corners = [(inner, low), (outer, low), (outer, high), (inner, high), (inner, low)]
    section = Part.Face(Part.makePolygon([FreeCAD.Vector(radius, 0, z) for radius, z in corners]))
    return section.revolve(FreeCAD.Vector(), FreeCAD.Vector(0, 0, 1), 360)
