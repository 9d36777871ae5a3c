"""ThorPlas: its tables, and the limits on pressure, PV, temperature and finish."""

from pathlib import Path
from typing import Any

from ... import units as u
from ..common import duty
from ..common.duty import Surface
from ..tables import read_toml
from ..worksheet import Worksheet

LIMIT_KEYS = ("lubrication", "temp_max", "ambient_temp", "shaft_finish", "pv_limit")


def table(ws: Worksheet) -> dict[str, Any]:
    return read_toml(Path(__file__).with_name("tp2006_1.toml"))[ws.units]


def check_surface(ws: Worksheet, surface: Surface) -> None:
    data, lubrication = table(ws), ws.spec.lubrication
    if surface.pressure is None:
        ws.skip(f"{surface.prefix}pressure", surface.load_key, "section 2b")
    else:
        limit = data["pressure_static" if ws.spec.motion == "static" else "pressure_dynamic"]
        label = surface.label("pressure")
        ws.limit(f"{surface.prefix}pressure", label, surface.pressure, limit, u.PRESSURE, "section 2b")
    value = duty.pv(ws, surface, "Figure 5")
    if value is None:
        return
    if lubrication is None and ws.spec.pv_limit is None:
        ws.skip(f"{surface.prefix}pv", "lubrication", "Figure 5")
        return
    listed = lubrication in data["pv"]
    limit = data["pv"][lubrication if listed else "dry"] / data["pv_divisor"]
    source = "Figure 5" if listed else "the dry limit, as Figure 5 has none for oil or grease"
    limit = ws.setting("pv_limit", "PV limit", limit, source, u.PV, "manual" if listed else "assumed")
    ws.limit(f"{surface.prefix}pv", surface.label("PV"), value, limit, u.PV, "Figure 5")


def check_conditions(ws: Worksheet) -> None:
    data, temperature, lubrication = table(ws), duty.hottest(ws), ws.spec.lubrication
    if temperature is None:
        ws.skip("temperature", "temp_max", "section 2f")
    elif lubrication in (None, "grease", "grease-once") and temperature <= data["hottest_dry"]:
        advice = "That limit is for water and oil; only dry running is rated higher."
        ws.limit(
            "temperature", "Temperature", temperature, data["hottest_wet"], u.TEMPERATURE, "section 2f", "warn", advice
        )
    else:
        wet = lubrication in ("water", "water-flow", "oil", "oil-mist")
        limit = data["hottest_wet" if wet else "hottest_dry"]
        ws.limit("temperature", "Temperature", temperature, limit, u.TEMPERATURE, "section 2f")
    duty.check_finish(ws, data["finish_best" if ws.spec.motion == "sliding" else "finish_worst"], "section 3g")


def add_shop_notes(ws: Worksheet) -> None:
    """What holds for any ThorPlas part: its reference temperature, and how it is cut."""
    data = table(ws)
    ws.measuring_temp, ws.expansion = data["design_temp"], data["expansion"]
    ws.notes.append(f"Cut with sharp carbide at {data['cutting']}. Clamp lightly. Break all edges.")
    ws.notes.append("Never immerse in liquid nitrogen: it can crack. Never bond.")
    shop = ws.spec.shop_temp
    if shop is None or abs(shop - data["design_temp"]) < 0.5:
        return
    sizes, rise = [], shop - data["design_temp"]
    for name, size in ws.dimensions.items():
        if size.toleranced or name == "inner_diameter":
            words = name.replace("_", " ")
            there = ws.step(
                f"{name}_at_shop",
                f"{words.capitalize()} at {ws.show(shop, u.TEMPERATURE)}",
                size.nominal * (1 + data["expansion"] * rise),
                ws.derived("Figure 3"),
                "X × (1 + a × dT)",
                result=True,
                X=size.nominal,
                a=data["expansion"],
                dT=rise,
            )
            sizes.append(f"{words} {size.number(there)}")
    ws.notes.append(f"At {ws.show(shop, u.TEMPERATURE)} measure, with the same tolerances: {', '.join(sizes)}.")
