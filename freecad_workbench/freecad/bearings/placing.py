"""What a bearing takes from its seats: its sizes and its place, and whether it really fits there."""

from __future__ import annotations

import math
from typing import Any

import FreeCAD

from .client import BearingError
from .faces import Found, is_same_place
from .routes import container_frame
from .seats import FLAT, HOUSING, NEAR, SHAFT, Seat

_OFF_AXIS = 0.05  # mm; a shaft may be modelled lying in its clearance
_LEAST_COVER = 0.7
_PROUD = 0.5  # mm out of a seat that call for no remark; a bought bush has such tolerances


def seat_values(obj: Any, found: dict[str, Found], units: str = "mm") -> dict[str, str]:
    """The spec keys that the seats give. In inches they are rounded, and only for show."""

    def size(length: float) -> str:
        return in_mm(length) if units == "mm" else f"{round(length / 25.4, 4):.12g} in"

    values = {
        role.lower(): f"{size(found[role].seat.diameter)} {getattr(obj, role + 'Fit')}".strip()
        for role in (SHAFT, HOUSING)
        if role in found
    }
    if HOUSING in found and obj.FollowLength:
        values["length"] = size(found[HOUSING].seat.length)
    return values


def in_mm(length: float) -> str:
    return f"{round(length, 6):.12g} mm"


def _said(length: float) -> str:
    return FreeCAD.Units.Quantity(length, FreeCAD.Units.Length).UserString


def _result(obj: Any, name: str) -> float:
    return getattr(getattr(obj, f"Result{name}", None), "Value", 0.0)


def is_in_line(bore: Seat, journal: Seat) -> bool:
    return bore.is_coaxial(journal, max(_OFF_AXIS, bore.diameter / 1000))


def check_alignment(found: dict[str, Found]) -> None:
    seats = {role: each.seat for role, each in found.items()}
    if HOUSING in seats and SHAFT in seats and not is_in_line(seats[HOUSING], seats[SHAFT]):
        bore, journal = seats[HOUSING], seats[SHAFT]
        angle = math.degrees(bore.axis.getAngle(journal.facing(bore.axis).axis))
        how = f"{_said(bore.off_axis(journal.start))} off" if bore.is_parallel(journal) else f"at {angle:.3g}° to"
        raise BearingError([("shaft", f"its journal is {how} the bore's axis")])
    if FLAT in seats and not all(seats[FLAT].is_parallel(seat) for seat in seats.values()):
        raise BearingError([("face", "the flat face is not square to the axis")])


def _body(obj: Any, found: dict[str, Found]) -> Seat:
    """Where the part lies that is in the seat: all of it but its flanges."""
    flanges = _result(obj, "FlangeThickness") * (2 if _result(obj, "SmallFlangeDiameter") else 1)
    length = (_result(obj, "Thickness") or _result(obj, "Length")) - flanges
    turned = next((found[role].seat for role in (HOUSING, SHAFT) if role in found), None)
    if FLAT in found:
        seat = found[FLAT].seat
        if turned is not None:
            seat = seat._replace(start=turned.start - seat.axis * seat.along(turned.start))
    else:
        assert turned is not None
        seat = turned.reversed() if obj.Flip else turned
    body = seat._replace(start=seat.start + seat.axis * obj.Offset.Value, length=length)
    return body.reversed() if FLAT in found and obj.Flip else body


def _placement(obj: Any, body: Seat) -> Any:
    """In the document's coordinates: any flange outside the seat, and 6 o'clock downwards."""
    axis = body.axis
    up = FreeCAD.Vector(0, 0, 1) if abs(axis.z) < 0.999 else FreeCAD.Vector(0, 1, 0)
    across = up.cross(axis) if body.across is None else body.across
    rotation = FreeCAD.Rotation(axis, obj.Turn.Value) * FreeCAD.Rotation(across, axis.cross(across), axis, "ZXY")
    return FreeCAD.Placement(body.start - axis * _result(obj, "FlangeThickness"), rotation)


def place(obj: Any, found: dict[str, Found]) -> None:
    if found:
        placement = container_frame(obj).inverse() * _placement(obj, _body(obj, found))
        if not is_same_place(placement, obj.Placement):
            obj.Placement = placement


def remarks(obj: Any, found: dict[str, Found]) -> list[str]:
    """Warnings on how the bearing, as sized, lies in its seats. Raises BearingError if it cannot lie there."""
    if not found:
        return []
    body, said = _body(obj, found), []
    if HOUSING in found:
        said += _in_bore(obj, body, found[HOUSING])
    if SHAFT in found:
        said += _on_journal(body, found[SHAFT])
    if FLAT in found:
        said += _on_face(obj, body, found[FLAT])
    return said


def _in_bore(obj: Any, body: Seat, housing: Found) -> list[str]:
    bore = housing.seat.facing(body.axis)
    shoulders = housing.shoulders if bore is housing.seat else housing.shoulders[::-1]
    start, flange = bore.along(body.start), _result(obj, "FlangeThickness")
    if bore.overlap(body) < NEAR:
        raise BearingError([("offset", "puts the bearing outside its bore")])
    for stopped, beyond in zip(shoulders, (flange - start, start + body.length - bore.length)):
        if stopped and beyond > _OFF_AXIS:
            raise BearingError([("length", f"the bearing runs {_said(beyond)} into the bore's shoulder")])
    said, proud = [], body.length - bore.overlap(body)
    if proud > _PROUD:
        said.append(f"{_said(proud)} of the bearing is outside its bore, but the checks take all of it as supported.")
    if bore.cover < _LEAST_COVER * housing.memory["cover"]:
        said.append("Much of the bore has been cut away since it was picked. If that is meant, pick it again.")
    if flange and start > _OFF_AXIS:
        said.append(f"The flange is sunk {_said(start)} into the housing.")
    return said


def _on_journal(body: Seat, shaft: Found) -> list[str]:
    journal = shaft.seat
    for step in shaft.others:
        if step.diameter > journal.diameter + NEAR and body.overlap(step) > _PROUD:
            raise BearingError([("shaft", f"a step of Ø{_said(step.diameter)} lies inside the bearing")])
    if body.overlap(journal) < -NEAR:
        raise BearingError([("shaft", "its journal does not reach the bearing")])
    idle = body.length - body.overlap(journal)
    if idle > max(_PROUD, body.length / 20):
        return [f"{_said(idle)} of the bearing is off its journal, but the checks take all of it as loaded."]
    return []


def _on_face(obj: Any, body: Seat, flat: Found) -> list[str]:
    """Tries eight points of the part's underside."""
    if _result(obj, "Width"):
        x, y = 0.45 * _result(obj, "Length"), 0.45 * _result(obj, "Width")
        points = [(i * x, j * y) for i in (-1, 0, 1) for j in (-1, 0, 1) if i or j]
    else:
        radius = (_result(obj, "OuterDiameter") + _result(obj, "InnerDiameter")) / 4
        points = [
            (radius * math.cos(0.3 + i * math.pi / 4), radius * math.sin(0.3 + i * math.pi / 4)) for i in range(8)
        ]
    seat, placement, to_local = flat.seat, _placement(obj, body), flat.route.frame.inverse()
    every = flat.route.shape.Faces
    faces = [
        every[index - 1]
        for index in {i for s in (seat, *flat.others) if abs(seat.along(s.start)) < NEAR for i in s.faces}
    ]
    held = 0
    for x, y in points:
        point = placement.multVec(FreeCAD.Vector(x, y, 0))
        point = to_local.multVec(point - seat.axis * seat.along(point))
        held += any(face.isInside(point, 0.01, True) for face in faces)
    if not held:
        raise BearingError([("face", "no part of the bearing lies on its flat face")])
    return ["Part of the bearing is off its face, but the checks take all of it as supported."] if held <= 5 else []
