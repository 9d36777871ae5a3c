"""Orkot: its tables, and the limits on pressure, temperature, lubricant and housing form."""

from pathlib import Path
from statistics import fmean
from typing import Any

from ... import units as u
from ...design import Status
from ...spec import Diameter
from ..common import duty
from ..common.duty import Surface
from ..tables import read_toml
from ..worksheet import OURS, Worksheet

LIMIT_KEYS = ("lubrication", "temp_min", "temp_max", "ambient_temp", "shop_temp", "shaft_finish")
TABLES = Path(__file__).with_name("manual_4_2.toml")

# Table 1 gives ranges, per K. Each use takes the end that is on the safe side.
EXPANSION_ACROSS_LAMINATE = 10e-5
EXPANSION_ALONG_LAMINATE = (5e-5, 6e-5)
SWELL = 0.001
FORM_ERROR = 0.001


def table(ws: Worksheet) -> dict[str, Any]:
    return read_toml(TABLES)[ws.units]


def set_shop_temperature(ws: Worksheet) -> None:
    ws.measuring_temp = ws.setting(
        "shop_temp", "Shop temperature", ws.measuring_temp, "as in the examples", u.TEMPERATURE
    )
    ws.expansion = ws.from_metric(fmean(EXPANSION_ALONG_LAMINATE), u.EXPANSION)


def check_surface(ws: Worksheet, surface: Surface) -> None:
    data, source, id = table(ws), "Bearing Design Pressure", f"{surface.prefix}pressure"
    if surface.pressure is None:
        ws.skip(id, surface.load_key, source)
        return
    limit, label = data["pressure"][ws.spec.material], surface.label("pressure")
    thrust = bool(surface.prefix) or ws.spec.type == "thrust-washer"
    ceiling = data["pressure_along_laminate" if thrust else "pressure_in_use"]
    if ws.spec.type in ("rudder", "stern-tube") or surface.pressure > ceiling:
        ws.limit(id, label, surface.pressure, limit, u.PRESSURE, source)
    else:
        advice = "That is the class approval for rudders; the maker reports more in other uses, so ask."
        ws.limit(id, label, surface.pressure, limit, u.PRESSURE, source, "warn", advice)
    if surface.velocity is not None and ws.spec.type != "stern-tube":
        duty.pv(ws, surface, OURS)
        ws.check(f"{surface.prefix}pv", "skipped", "Not checked: the manual sets no PV limit.", ws.manual.short_name)


def check_conditions(ws: Worksheet) -> None:
    for id, key, value, normal, extreme in (
        ("temperature", "temp_max", duty.hottest(ws), 65, 130),
        ("temperature_min", "temp_min", ws.spec.temp_min, -30, -150),
    ):
        if value is None:
            ws.skip(id, key, "Table 1")
            continue
        beyond = ws.to_metric(value, u.TEMPERATURE) / extreme > 1
        limit = ws.from_metric(extreme if beyond else normal, u.TEMPERATURE)
        label, advice = "Temperature" if normal > 0 else "Lowest temperature", "It needs special precautions."
        status: Status = "fail" if beyond else "warn"
        ws.limit(id, label, value, limit, u.TEMPERATURE, "Table 1", status, "" if beyond else advice, normal < 0)
    _check_lubricant(ws)
    duty.check_finish(ws, table(ws)["finish"], "Shaft Requirements")


def _check_lubricant(ws: Worksheet) -> None:
    lubrication, stern = ws.spec.lubrication, ws.spec.type == "stern-tube"
    source = "Stern Tube Bearings: Material Selection" if stern else "Rudder Bearings: Lubrication"
    if lubrication is None:
        ws.skip("lubrication", "lubrication", source)
    elif stern and not lubrication.startswith("water"):
        message = f"A stern tube must run in water, but lubrication is {lubrication}."
        ws.check("lubrication", "fail", message, ws.cite(source))
    elif lubrication == "dry" and ws.spec.material == "orkot-tlm":
        message = "TLM runs dry only now and then; TXM is approved for dry running."
        ws.check("lubrication", "warn", message, ws.cite(source))
    else:
        ws.check("lubrication", "pass", f"Lubrication '{lubrication}' suits this grade.", ws.cite(source))


def check_housing_form(ws: Worksheet, housing: Diameter, length: float) -> None:
    """Ovality and taper may each be 0.1 mm per 100 mm: of the diameter and of the length."""
    source, positions = "Housing", housing.readings
    if sum(map(len, positions)) < 2:
        ws.skip("housing_form", "the housing as a list of readings, for ovality and taper", source)
        return
    oval, tapered = FORM_ERROR * housing.nominal, FORM_ERROR * length
    if len(positions) > 1:
        ovality = max(max(readings) - min(readings) for readings in positions)
        means = [fmean(readings) for readings in positions]
        ws.limit("housing_ovality", "Housing ovality", round(ovality, 9), oval, u.LENGTH, source)
        ws.limit("housing_taper", "Housing taper", round(max(means) - min(means), 9), tapered, u.LENGTH, source)
    else:
        spread = round(housing.max - housing.min, 9)
        status: Status = "fail" if spread > oval + tapered else "warn"
        advice = "Group the readings by position to tell ovality from taper."
        ws.limit(
            "housing_form", "Housing ovality and taper", spread, min(oval, tapered), u.LENGTH, source, status, advice
        )
    if sum(map(len, positions)) < 6:
        message = "Measure at three positions or more, twice at each, 90° apart."
        ws.check("housing_readings", "warn", message, ws.cite(source))
