"""The flange of a machined bush. No manual dimensions one, so its sizes are the user's."""

from collections.abc import Callable

from ... import units as u
from ...design.features import Flange
from ...errors import InputError, Problem
from ..worksheet import OURS, Worksheet
from .duty import Surface, annular_pressure, velocity
from .machining import general_size

FLANGE_REQUIRED = ("flange_diameter", "flange_thickness")
FLANGE_KEYS = (*FLANGE_REQUIRED, "flange_radius", "axial_load", "length_tolerance")


def add_flange(ws: Worksheet, tolerance: Callable[[Worksheet], None] | None = None) -> Surface:
    """Put a flange on the bush that is already sized, and return its thrust face."""
    diameter, thickness = ws.need("flange_diameter"), ws.need("flange_thickness")
    outer, bore, body = (ws.drawn(name).nominal for name in ("outer_diameter", "inner_diameter", "length"))
    default = ws.as_drawn(min(ws.from_metric(1), max(0, diameter - outer) / 8, body / 8))
    radius = ws.as_drawn(ws.setting("flange_radius", "Radius under the flange", default, "the manual gives none"))
    seat = outer + 2 * radius
    problems = []
    if diameter <= seat + ws.from_metric(1):
        least = ws.show(seat + ws.from_metric(1))
        problems.append(Problem("flange_diameter", f"must exceed {least}, to clear the OD and the radius"))
    if radius >= body / 2:
        problems.append(Problem("flange_radius", "must be under half the length"))
    if problems:
        raise InputError(problems)
    if tolerance:
        tolerance(ws)
    else:
        general_size(ws, "flange_diameter", diameter)
        general_size(ws, "flange_thickness", thickness)
    length = ws.dimensions["bearing_length"] = ws.dimensions["length"]
    flange = ws.dimensions["flange_thickness"]
    nominal = ws.from_job(length.nominal + flange.nominal)
    lower, upper = (ws.from_job(length.min + flange.min) - nominal, ws.from_job(length.max + flange.max) - nominal)
    ws.dimensions["length"] = ws.size(nominal, lower, upper, "reference")
    ws.features.append(Flange(u.trim(ws.printed(radius))))
    if radius:
        ws.notes.append(f"Chamfer the housing's mouth by more than {ws.show(radius)}, to clear the flange radius.")
    # Only the ring that rests on the housing carries thrust, and it is the smaller of the two faces.
    pressure = annular_pressure(ws, ws.spec.axial_load, diameter, seat, OURS, "flange_")
    speed = None if pressure is None else velocity(ws, (diameter + bore) / 2, OURS, "flange_")
    return Surface(pressure, speed, "flange_")
