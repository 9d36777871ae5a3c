"""Orkot: its tables, and the limits on pressure, speed, temperature and lubricant."""

from pathlib import Path
from statistics import fmean
from typing import Any

from ... import units as u
from ..common import conditions
from ..common.overrides import overridden_limit
from ..common.surfaces import PRESSURE_LIMIT, PV_LIMIT, SPEED_LIMIT, Surface
from ..judging import outcome_of
from ..ranges import INFINITE, Range
from ..tables import read_toml
from ..worksheet import Worksheet

LIMIT_KEYS = ("shop_temp", "shaft_finish", "pv_limit")
TABLES = Path(__file__).with_name("manual_4_2.toml")

# Table 1 gives ranges, per K. Each use takes the end that is on the safe side.
EXPANSION_ACROSS_LAMINATE = 10e-5
EXPANSION_ALONG_LAMINATE = (5e-5, 6e-5)

PRESSURE = PRESSURE_LIMIT.but(source="Bearing Design Pressure")
OVER_APPROVAL = PRESSURE.but(
    otherwise="warn", advice="That is the class approval for rudders; the maker reports more in other uses, so ask."
)
TESTED_SPEED = SPEED_LIMIT.but(id="pv", source="Rudder Bearings: Material Selection")
_PRECAUTIONS = {"otherwise": "warn", "advice": "It needs special precautions: ask the maker."}


def table(ws: Worksheet) -> dict[str, Any]:
    return read_toml(TABLES)[ws.units]


def set_shop_temperature(ws: Worksheet) -> None:
    usual = ws.measuring_temp
    ws.measuring_temp = float(ws.setting("shop_temp", "Shop temperature", usual, "as in the examples", u.TEMPERATURE))
    ws.expansion = ws.from_metric(fmean(EXPANSION_ALONG_LAMINATE), u.EXPANSION)


def check_surface(ws: Worksheet, surface: Surface) -> None:
    data = table(ws)
    thrust = surface.flange or ws.spec.type == "thrust-washer"
    approved = data["pressure"][ws.spec.material]
    ceiling = data["pressure_along_laminate" if thrust else "pressure_in_use"]
    binding = ws.spec.type == "rudder" or surface.pressure.low > ceiling
    surface.judge(ws, PRESSURE if binding else OVER_APPROVAL, surface.pressure, approved)
    surface.judge_peak(ws, ceiling, PRESSURE.source)
    _check_speed(ws, surface)


def _check_speed(ws: Worksheet, surface: Surface) -> None:
    """The manual sets no limit on speed or PV, so only what the maker has tested is proven."""
    data, movement = table(ws), ws.duty.movement
    agreed = overridden_limit(ws, "pv_limit", "PV limit", Range(0, INFINITE), u.PV, TESTED_SPEED.source)
    if agreed.known:
        surface.judge(ws, PV_LIMIT.but(source="spec key pv_limit"), surface.pv, agreed)
    elif (
        ws.spec.type == "rudder"
        and movement.kinds == ("oscillating",)
        and not (movement.rate or movement.surface_speed)
    ):
        message = "The approval for rudders sets a pressure, and no speed."
        ws.check(TESTED_SPEED.id, "pass", message, ws.cite(PRESSURE.source))
    else:
        tested = data["tested_speed"][ws.spec.material] / data["speed_divisor"]
        limit = Range(tested, INFINITE, ("pv_limit",) if surface.velocity.known else ())
        hint = "The manual has no PV limit, and its tests ran no faster: ask the maker for one."
        surface.judge(ws, TESTED_SPEED, surface.velocity, limit, hint if surface.velocity.known else "")


def check_conditions(ws: Worksheet) -> None:
    for rule, value, normal, extreme in (
        (conditions.HOTTEST, ws.duty.hottest, 65, 130),
        (conditions.COLDEST, ws.duty.coldest, -30, -150),
    ):
        normal_limit, extreme_limit = (Range.of(ws.from_metric(t, u.TEMPERATURE)) for t in (normal, extreme))
        if outcome_of(value, extreme_limit, rule.at_least) == "broken":
            ws.judge(rule.but(source="Table 1"), value, extreme_limit)
        else:
            ws.judge(rule.but(source="Table 1", **_PRECAUTIONS), value, normal_limit)
    _check_lubricant(ws)
    conditions.check_finish(ws, table(ws)["finish"], "Shaft Requirements")


def _check_lubricant(ws: Worksheet) -> None:
    duty, stern = ws.duty, ws.spec.type == "stern-tube"
    source = "Stern Tube Bearings: Material Selection" if stern else "Rudder Bearings: Lubrication"
    needs_lubricant = ws.spec.material == "orkot-tlm" and not duty.movement.static
    demand = "A stern tube must run in water" if stern else "TLM runs dry only now and then"
    if duty.lubrication is None and (stern or (needs_lubricant and not duty.wet)):
        ws.leave_open("lubrication", f"{demand}.", ("lubrication",), source, duty.stated)
    elif stern and not str(duty.lubrication).startswith("water"):
        ws.check("lubrication", "fail", f"{demand}, but lubrication is {duty.lubrication}.", ws.cite(source))
    elif duty.lubrication == "dry" and needs_lubricant:
        ws.check("lubrication", "warn", f"{demand}; TXM is approved for dry running.", ws.cite(source))
    else:
        how = f"Lubrication '{duty.lubrication}'" if duty.lubrication else "Water" if duty.wet else "Any lubrication"
        ws.check("lubrication", "pass", f"{how} suits this grade.", ws.cite(source))
