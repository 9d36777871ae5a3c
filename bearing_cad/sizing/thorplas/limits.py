"""ThorPlas: its tables, and the limits on pressure, PV, temperature and finish."""

from pathlib import Path
from typing import Any

from ... import units as u
from ..common import conditions
from ..common.overrides import overridden_limit
from ..common.surfaces import PRESSURE_LIMIT, PV_LIMIT, Surface, by_lubricant, by_motion
from ..ranges import Range
from ..tables import read_toml
from ..worksheet import Worksheet

TABLES = Path(__file__).with_name("tp2006_1.toml")
LIMIT_KEYS = ("shaft_finish", "pv_limit", "water_flow", "shop_temp")
PRESSURE = PRESSURE_LIMIT.but(source="section 2b")
PV = PV_LIMIT.but(source="Figure 5")
HOTTEST = conditions.HOTTEST.but(source="section 2f")
HOTTEST_GREASED = HOTTEST.but(
    otherwise="warn", advice="That limit is for water and oil; only dry running is rated higher."
)
COLDEST = conditions.COLDEST.but(
    source="section 4b", otherwise="warn", advice="The manual does not go so cold: ask the maker."
)


def table(ws: Worksheet) -> dict[str, Any]:
    return read_toml(TABLES)[ws.units]


def _figure_5(ws: Worksheet, lubricant: str, grooved: bool) -> float:
    """Water only flows through grooves, and the figure has no row for oil or grease."""
    data = table(ws)
    row = "water" if lubricant == "water-flow" and not grooved else lubricant
    return data["pv"].get(row, data["pv"]["dry"]) / data["pv_divisor"]


def check_surface(ws: Worksheet, surface: Surface, grooved: bool) -> None:
    data, lubrication = table(ws), ws.duty.lubrication
    surface.judge(ws, PRESSURE, surface.pressure, by_motion(ws, data["pressure_dynamic"], data["pressure_static"]))
    surface.judge_peak(ws, data["pressure_static"], PRESSURE.source)
    # With the lubrication unknown, so are the grooves that flowing water would bring.
    normal = by_lubricant(ws, lambda lubricant: _figure_5(ws, lubricant, grooved or lubrication is None))
    if surface.pv.known and lubrication and ws.spec.pv_limit is None:
        listed = lubrication in data["pv"]
        source = "Figure 5" if listed else "the dry limit, as Figure 5 has none for oil or grease"
        ws.setting("pv_limit", "PV limit", normal.low, source, u.PV, "manual" if listed else "assumed")
    rule = (
        PV.but(advice="Flowing water raises the limit only with grooves.")
        if lubrication == "water-flow" and not grooved
        else PV
    )
    surface.judge(ws, rule, surface.pv, overridden_limit(ws, "pv_limit", "PV limit", normal, u.PV, PV.source))


def check_cooling(ws: Worksheet, surface: Surface, diameter: float, grooved: bool) -> None:
    if ws.duty.lubrication != "water-flow":
        return
    if grooved:
        relied_on = surface.pv.high > _figure_5(ws, "water", grooved)
        conditions.check_water_flow(ws, table(ws)["flow"], diameter, "section 3d", relied_on)
    else:
        message = "Water is to flow through, but there are no grooves: give groove_count."
        ws.check("grooves", "warn", message, ws.cite("section 3e"))


def check_conditions(ws: Worksheet) -> None:
    data, duty = table(ws), ws.duty
    wet, dry = data["hottest_wet"], data["hottest_dry"]
    if duty.in_liquid:
        ws.judge(HOTTEST, duty.hottest, wet)
    elif duty.lubrication == "dry" or duty.hottest.low > dry:
        ws.judge(HOTTEST, duty.hottest, dry)
    elif duty.lubrication:
        ws.judge(HOTTEST_GREASED, duty.hottest, wet)
    else:
        rule = HOTTEST.but(matters="always") if duty.hottest.low > wet else HOTTEST
        ws.judge(rule, duty.hottest, Range(wet, dry, ("lubrication",)))
    ws.judge(COLDEST, duty.coldest, data["coldest"])
    sliding = "sliding" in duty.movement.kinds
    conditions.check_finish(ws, data["finish_best" if sliding else "finish_worst"], "section 3g")


def add_shop_notes(ws: Worksheet) -> None:
    """What holds for any ThorPlas part: its reference temperature, and how it is cut."""
    data = table(ws)
    ws.measuring_temp, ws.expansion = data["design_temp"], data["expansion"]
    ws.given("shop_temp", "Shop temperature", u.TEMPERATURE)
    ws.note("machining", f"Cut with sharp carbide at {data['cutting']}. Clamp lightly. Break all edges.")
    ws.note("fitting", "Never strike it, bond it, or immerse it in liquid nitrogen.")
