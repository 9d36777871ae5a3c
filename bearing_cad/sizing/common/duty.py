"""Pressure and sliding speed."""

import math
from dataclasses import dataclass

from ... import units as u
from ...errors import refusal
from ..worksheet import Worksheet

MOTION_KEYS = ("motion", "speed", "swing_angle", "stroke", "sliding_speed")
SPEED_NEEDS = "speed (with swing_angle if oscillating, or stroke if sliding)"


@dataclass(frozen=True)
class Surface:
    """A loaded running surface. `prefix` sets a flange's checks apart from the bore's."""

    pressure: float | None
    velocity: float | None
    prefix: str = ""

    @property
    def load_key(self) -> str:
        return "axial_load" if self.prefix else "load"

    def label(self, what: str) -> str:
        return f"Flange {what}" if self.prefix else what[0].upper() + what[1:]


def radial_pressure(ws: Worksheet, diameter: float, length: float, source: str) -> float | None:
    load = ws.spec.load
    if load is None:
        return None
    pressure = load / (diameter * length)
    return ws.step(
        "pressure", "Pressure", pressure, source, "F / (d × L)", u.PRESSURE, result=True, F=load, d=diameter, L=length
    )


def thrust(ws: Worksheet) -> float | None:
    """A washer's load, under either key."""
    if ws.spec.load is not None and ws.spec.axial_load not in (None, ws.spec.load):
        raise refusal("axial_load", "differs from load; a washer takes one thrust, so give only one")
    return ws.spec.axial_load if ws.spec.load is None else ws.spec.load


def annular_pressure(
    ws: Worksheet, load: float | None, outer: float, inner: float, source: str, prefix: str = "", lost: float = 0
) -> float | None:
    """Thrust over a ring, less the area `lost` to holes and grooves."""
    if load is None:
        return None
    pressure = load / (math.pi / 4 * (outer**2 - inner**2) - lost)
    inputs = {"F": load, "Do": outer, "Di": inner} | ({"A": lost} if lost else {})
    formula = f"F / (π / 4 × (Do² − Di²){' − A' if lost else ''})"
    label = "Flange pressure" if prefix else "Pressure"
    return ws.step(f"{prefix}pressure", label, pressure, source, formula, u.PRESSURE, "manual", True, **inputs)


def velocity(ws: Worksheet, diameter: float | None, source: str, prefix: str = "") -> float | None:
    """The mean sliding speed at a diameter (None on a flat slide), or None if the spec does not tell."""
    spec = ws.spec
    id, label = f"{prefix}velocity", "Flange sliding speed" if prefix else "Sliding speed"
    if spec.motion == "static":
        return 0.0
    if spec.sliding_speed is not None:
        scale = diameter / spec.shaft.max if prefix and diameter and spec.shaft else 1
        return ws.step(id, label, spec.sliding_speed * scale, "spec key sliding_speed", "", u.VELOCITY, "user", True)
    if spec.speed is None:
        return None
    per_unit = 60_000 if ws.units == "mm" else 12
    if spec.motion == "sliding" or diameter is None:
        if spec.stroke is None:
            return None
        travel, formula, inputs = 2 * spec.stroke, "2 × s", {"s": spec.stroke}
    elif spec.motion == "oscillating" or (spec.motion is None and spec.swing_angle is not None):
        if spec.swing_angle is None:
            return None
        travel = math.pi * diameter * 4 * spec.swing_angle / 360
        formula, inputs = "π × d × 4 × phi / 360", {"d": diameter, "phi": spec.swing_angle}
    else:
        travel, formula, inputs = math.pi * diameter, "π × d", {"d": diameter}
    speed = travel * spec.speed / per_unit
    formula += f" × N / {per_unit}"
    return ws.step(id, label, speed, source, formula, u.VELOCITY, "manual", True, N=spec.speed, **inputs)


def pv(ws: Worksheet, surface: Surface, source: str) -> float | None:
    """Pressure × speed. If either is unknown, the PV check is recorded as skipped."""
    id = f"{surface.prefix}pv"
    if surface.pressure is None or surface.velocity is None:
        ws.skip(id, surface.load_key if surface.pressure is None else SPEED_NEEDS, source)
        return None
    p, v = surface.pressure, surface.velocity
    return ws.step(id, surface.label("PV"), p * v, source, "p × v", u.PV, result=True, p=p, v=v)


def hottest(ws: Worksheet) -> float | None:
    """The highest temperature that the spec names."""
    return max((t for t in (ws.spec.temp_max, ws.spec.ambient_temp) if t is not None), default=None)


def check_water_flow(ws: Worksheet, per_diameter: float, shaft: float, source: str) -> None:
    needed = ws.step(
        "water_flow",
        "Cooling water",
        per_diameter * shaft,
        source,
        "q × d",
        u.FLOW,
        result=True,
        q=per_diameter,
        d=shaft,
    )
    ws.notes.append(f"Supply at least {ws.show(needed, u.FLOW)} of cooling water.")
    if ws.spec.water_flow is None:
        ws.skip("water_flow", f"water_flow, which must be at least {ws.show(needed, u.FLOW)}", source)
    else:
        ws.limit("water_flow", "Water flow", ws.spec.water_flow, needed, u.FLOW, source, at_least=True)


def check_finish(ws: Worksheet, roughest: float, source: str) -> None:
    if ws.spec.shaft_finish is None:
        ws.skip("shaft_finish", f"shaft_finish, which should be at most Ra {ws.show(roughest, u.ROUGHNESS)}", source)
    else:
        ws.limit("shaft_finish", "Shaft finish Ra", ws.spec.shaft_finish, roughest, u.ROUGHNESS, source, "warn")


def check_length_ratio(ws: Worksheet, ratio: float, span: tuple[float, float], source: str, advice: str) -> None:
    ws.result("length_ratio", "Length to diameter", ratio, u.NUMBER)
    inside = span[0] <= round(ratio, 2) <= span[1]
    message = f"L/D {ratio:.2f} is {'within' if inside else 'outside'} {span[0]:g}:1 to {span[1]:g}:1."
    ws.check(
        "length_ratio", "pass" if inside else "warn", message if inside else f"{message} {advice}", ws.cite(source)
    )
