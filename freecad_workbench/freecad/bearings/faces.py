"""Taking a bearing's sizes and placement from a housing bore and a shaft."""

from __future__ import annotations

from typing import Any, NamedTuple, Tuple

import FreeCAD
import Part

from . import settings
from .client import BearingError
from .properties import ensure

Link = Tuple[Any, str]
_GROUP = "Fitted to"


class Cylinder(NamedTuple):
    start: Any
    axis: Any
    diameter: float
    length: float
    is_bore: bool


def add_links(obj: Any) -> None:
    for role, what in (("Housing", "bore"), ("Shaft", "journal")):
        ensure(obj, "LinkSubGlobal", f"{role}Face", _GROUP, f"The {what} that the bearing follows")
        ensure(
            obj,
            "String",
            f"{role}Fit",
            _GROUP,
            f"Tolerance of that {what}, such as H7 or +0.05/-0; blank for the manual's",
        )
    ensure(obj, "Bool", "Flip", _GROUP, "Start from the other end of the face")


def cylinder(owner: Any, name: str) -> Cylinder | None:
    """A face in the document's coordinates, if it is a cylinder."""
    try:
        face = Part.getShape(owner, name, needSubElement=True)
        if face.ShapeType != "Face" or not isinstance(face.Surface, Part.Cylinder):
            return None
    except (Part.OCCError, FreeCAD.Base.FreeCADError, IndexError, ValueError, RuntimeError):
        return None
    surface, (u, u_end, v, v_end) = face.Surface, face.ParameterRange
    middle = (u + u_end) / 2, (v + v_end) / 2
    radial = face.valueAt(*middle) - (surface.Center + surface.Axis * middle[1])
    frame = _container(owner)
    start, axis = frame.multVec(surface.Center + surface.Axis * v), frame.Rotation.multVec(surface.Axis)
    if max(axis, key=lambda component: round(abs(component), 6)) < 0:  # a surface's own sense is arbitrary
        start, axis = start + axis * (v_end - v), -axis
    return Cylinder(start, axis, 2 * surface.Radius, v_end - v, face.normalAt(*middle).dot(radial) < 0)


def _container(obj: Any) -> Any:
    """The placement of the Part or Body that holds an object."""
    parent = obj.getParentGeoFeatureGroup()
    return parent.getGlobalPlacement() if parent else FreeCAD.Placement()


def linked(obj: Any, role: str) -> Cylinder | None:
    link = getattr(obj, f"{role}Face")
    if not link:
        return None
    found = cylinder(link[0], link[1][0]) if link[1] else None
    if found is None or found.is_bore != (role == "Housing"):
        wanted = "bore" if role == "Housing" else "journal"
        raise BearingError(
            [(role.lower(), f"its face on {link[0].Label} is not a cylindrical {wanted}; set {role}Face again")]
        )
    return found


def face_values(obj: Any) -> dict[str, str]:
    """The spec keys that the faces give."""
    values, housing, shaft = {}, linked(obj, "Housing"), linked(obj, "Shaft")
    if shaft:
        values["shaft"] = f"{round(shaft.diameter, 6):.12g} mm {obj.ShaftFit}".strip()
    if housing:
        values["housing"] = f"{round(housing.diameter, 6):.12g} mm {obj.HousingFit}".strip()
        values["length"] = f"{round(housing.length, 6):.12g} mm"
    return values


def linked_values(obj: Any, spec: dict[str, Any]) -> dict[str, str]:
    """Those of them that apply to this kind of part."""
    applicable = settings.keys_for(spec)
    return {key: value for key, value in face_values(obj).items() if key in applicable}


def place(obj: Any, flange: float) -> None:
    """On the face's axis, with any flange outside it and 6 o'clock downwards."""
    seat = linked(obj, "Housing") or linked(obj, "Shaft")
    if seat is None:
        return
    start, axis = (seat.start + seat.axis * seat.length, -seat.axis) if obj.Flip else (seat.start, seat.axis)
    up = FreeCAD.Vector(0, 0, 1) if abs(axis.z) < 0.999 else FreeCAD.Vector(0, 1, 0)
    rotation = FreeCAD.Rotation(up.cross(axis), up, axis, "ZXY")
    obj.Placement = _container(obj).inverse() * FreeCAD.Placement(start - axis * flange, rotation)


def fit_to(obj: Any, housing: Link | None = None, shaft: Link | None = None) -> None:
    """Make a bearing follow faces, each given as (object, "FaceN"). Recompute the document afterwards."""
    for role, link in (("Housing", housing), ("Shaft", shaft)):
        if link:
            setattr(obj, f"{role}Face", (link[0], [link[1]]))
            try:
                linked(obj, role)
            except BearingError:
                setattr(obj, f"{role}Face", None)
                raise
