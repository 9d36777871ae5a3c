"""NYCAST: its tables, and the limits on P, V, PV and temperature."""

from pathlib import Path
from typing import Any

from ... import units as u
from ..common import duty
from ..common.duty import Surface
from ..tables import interpolate, read_toml
from ..worksheet import Worksheet

LIMIT_KEYS = ("lubrication", "temp_max", "ambient_temp", "pv_factor", "pv_limit")
_SOURCE = "Limiting PV Values"


def table() -> dict[str, Any]:
    return read_toml(Path(__file__).with_name("bearing_design.toml"))


def check_surface(ws: Worksheet, surface: Surface) -> None:
    data, prefix = table(), surface.prefix
    if surface.pressure is None:
        ws.skip(f"{prefix}pressure", surface.load_key, _SOURCE)
    elif ws.spec.motion == "static":
        advice = "That limit is for moving bearings; the manual has no static one."
        ws.limit(
            f"{prefix}pressure",
            surface.label("pressure"),
            surface.pressure,
            data["pressure"],
            u.PRESSURE,
            _SOURCE,
            "warn",
            advice,
        )
    else:
        ws.limit(
            f"{prefix}pressure", surface.label("pressure"), surface.pressure, data["pressure"], u.PRESSURE, _SOURCE
        )
    if surface.velocity is not None:
        ws.limit(
            f"{prefix}velocity", surface.label("sliding speed"), surface.velocity, data["velocity"], u.VELOCITY, _SOURCE
        )
    elif not prefix:
        ws.skip("velocity", duty.SPEED_NEEDS, _SOURCE)
    value = duty.pv(ws, surface, "PV Value")
    if value is not None:
        _check_pv(ws, surface, value)


def _check_pv(ws: Worksheet, surface: Surface, value: float) -> None:
    spec, id, label = ws.spec, f"{surface.prefix}pv", surface.label("PV")
    limit = ws.given("pv_limit", "PV limit", u.PV, result=True)
    if limit is not None:
        ws.limit(id, label, value, limit, u.PV, _SOURCE)
        return
    _, dry, lubricated = table()["grades"][spec.material]
    if spec.lubrication is None and dry != lubricated:
        ws.skip(id, "lubrication", _SOURCE)
        return
    base = dry if spec.lubrication in ("dry", "grease-once") else lubricated
    factor, source = _temperature_factor(ws), "Ambient Temperature Correction"
    if factor is not None:
        limit = ws.step("pv_limit", "PV limit", base * factor, source, "PV × k", u.PV, result=True, PV=base, k=factor)
        ws.limit(id, label, value, limit, u.PV, _SOURCE)
    elif value > base * table()["pv_factor"]["factor"][-1]:
        # The curve only falls, so what fails at its last known point fails beyond it.
        ws.limit(id, label, value, base * table()["pv_factor"]["factor"][-1], u.PV, _SOURCE)
    else:
        ws.skip(id, "pv_factor, from the manual's temperature graph, which we know only to 150 °F (66 °C)", source)


def _temperature_factor(ws: Worksheet) -> float | None:
    points, spec = table()["pv_factor"], ws.spec
    label = "PV temperature factor"
    if spec.pv_factor is not None:
        return ws.given("pv_factor", label, u.NUMBER)
    ambient = spec.temp_max if spec.ambient_temp is None else spec.ambient_temp
    coolest, warmest = points["temperature"]
    if ambient is None:
        return ws.setting("pv_factor", label, 1.0, "75 °F, as no temperature is given", u.NUMBER)
    if ambient > warmest:
        return None
    factor = interpolate(points["temperature"], points["factor"], max(ambient, coolest))
    if ambient in (coolest, warmest):
        return ws.setting("pv_factor", label, factor, "Ambient Temperature Correction", u.NUMBER, "manual")
    reason = "no gain below 75 °F" if ambient < coolest else "a straight line between the lost graph's two known points"
    return ws.setting("pv_factor", label, factor, reason, u.NUMBER)


def check_temperature(ws: Worksheet) -> None:
    temperature = duty.hottest(ws)
    if temperature is None:
        ws.skip("temperature", "temp_max", "table C2")
    else:
        limit, advice = table()["C2"]["temperature"][-1], "The manual has no data for it."
        ws.limit("temperature", "Temperature", temperature, limit, u.TEMPERATURE, "table C2", advice=advice)
    ws.notes.append("Grease or oil it at start-up if the use allows. No acid lubricants: they swell the nylon.")
