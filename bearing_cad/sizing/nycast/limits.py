"""NYCAST: its tables, and the limits on P, V, PV and temperature."""

from pathlib import Path
from typing import Any

from ... import units as u
from ..common.conditions import COLDEST, HOTTEST
from ..common.overrides import overridden_limit
from ..common.surfaces import PRESSURE_LIMIT, PV_LIMIT, SPEED_LIMIT, Surface, by_lubricant
from ..formula import Formula
from ..ranges import INFINITE, Range
from ..tables import interpolate, read_toml
from ..worksheet import OURS, Worksheet

TABLES = Path(__file__).with_name("bearing_design.toml")
LIMIT_KEYS = ("pv_factor", "pv_limit")
_SOURCE, _GRAPH = "Limiting PV Values", "Ambient Temperature Correction"
CORRECTED_PV = Formula("pv_limit", "PV limit", "PV × k", _GRAPH, u.PV, result=True)
COLDEST_PROVEN = -30
_DATA_SHEETS = f"{OURS}, from a data sheet for cast nylon 6 seen second-hand, as the guide gives no limit"
_NO_STATIC_LIMIT = "The guide's limit is for moving bearings; it has no static one."


def table() -> dict[str, Any]:
    return read_toml(TABLES)


def check_surface(ws: Worksheet, surface: Surface) -> None:
    data, rule = table(), PRESSURE_LIMIT.but(source=_SOURCE)
    if ws.duty.movement.static:
        rule = rule.but(otherwise="warn", advice=_NO_STATIC_LIMIT)
    surface.judge(ws, rule, surface.pressure, data["pressure"])
    surface.judge_peak(ws, Range(data["pressure"], INFINITE), _SOURCE, _NO_STATIC_LIMIT)
    surface.judge(ws, SPEED_LIMIT.but(source=_SOURCE), surface.velocity, data["velocity"])
    surface.judge(ws, PV_LIMIT.but(source=_SOURCE), surface.pv, _pv_limit(ws, surface))


def _pv_limit(ws: Worksheet, surface: Surface) -> Range:
    _, dry, lubricated = table()["grades"][ws.spec.material]
    base = by_lubricant(ws, lambda lubricant: dry if lubricant in ("dry", "grease-once") else lubricated)
    if ws.spec.pv_limit is not None:
        return overridden_limit(ws, "pv_limit", "PV limit", base * _graph(ws), u.PV, _SOURCE)
    factor = overridden_limit(ws, "pv_factor", "PV temperature factor", _graph(ws), u.NUMBER, _GRAPH)
    if surface.pv.known and factor.known:
        if ws.spec.pv_factor is None:
            _record_factor(ws, factor.low)
        if base.known:
            ws.step(CORRECTED_PV, PV=base.low, k=factor.low)
    return base * factor


def _graph(ws: Worksheet) -> Range:
    """The lost graph only falls, so beyond its last known point that point is the most it can be."""
    points, ambient = table()["pv_factor"], ws.duty.hottest
    coolest, warmest = points["temperature"]
    most = interpolate(points["temperature"], points["factor"], min(max(ambient.low, coolest), warmest))
    return Range.of(most) if ambient.high <= warmest else Range(0, most, ambient.needs or ("pv_factor",))


def _record_factor(ws: Worksheet, factor: float) -> None:
    ambient, points = ws.duty.hottest.high, table()["pv_factor"]["temperature"]
    if ambient in points:
        ws.setting("pv_factor", "PV temperature factor", factor, _GRAPH, u.NUMBER, "manual")
    else:
        reason = "no gain below 75 °F" if ambient < points[0] else "a line between the lost graph's two known points"
        ws.setting("pv_factor", "PV temperature factor", factor, reason, u.NUMBER)


def check_temperature(ws: Worksheet) -> None:
    rule = HOTTEST.but(source="table C2", advice="The manual has no data for it.")
    ws.judge(rule, ws.duty.hottest, table()["C2"]["temperature"][-1])
    proven = ws.from_metric(COLDEST_PROVEN, u.TEMPERATURE)
    rule = COLDEST.but(source=_DATA_SHEETS, matters="always" if ws.duty.coldest.high < proven else "never")
    ws.judge(rule, ws.duty.coldest, Range(-INFINITE, proven))
    ws.note("service", "Grease or oil it at start-up if the use allows. No acid lubricants: they swell the nylon.")
