"""Orkot rudder bearings. Plain and flanged bushes take the same method."""

from ... import units as u
from ...errors import refusal
from ...spec import Diameter
from ..common import duty, fits
from ..common.flange import add_flange
from ..common.machining import add_chamfers
from ..tables import interpolate, read_toml
from ..worksheet import OURS, Worksheet
from .calculation import fill_sheet, mating_parts, overridden
from .limits import TABLES, check_conditions, check_surface, set_shop_temperature, table
from .shop import add_bush_advice


def slope(operating: float, shop: float) -> float:
    """m of Table 4, for temperatures in °C. Operating temperatures above 0 °C take the 0 °C row.

    >>> slope(-10, 20)
    0.00273
    """
    data = read_toml(TABLES)["slope"]
    column = [interpolate(data["shop"], row, shop) for row in data["m"]]
    return interpolate(data["operating"], column, min(operating, 0))


def optimum_wall(shaft: float, base: float = 2) -> float:
    """The wall for a new design: 0.035 × shaft + 2 mm ("Wall Thickness").

    >>> optimum_wall(500)
    19.5
    """
    return u.trim(0.035 * shaft + base)


def size_rudder(ws: Worksheet) -> None:
    data, length = table(ws), ws.need("length")
    shaft, housing = mating_parts(ws)
    set_shop_temperature(ws)
    interference = _interference(ws, housing)
    ws.result("interference", "Interference, min.", interference)
    fill_sheet(ws, shaft, housing, interference, _clearance(ws, shaft))
    wall = fits.nominal_wall(ws, housing.min, shaft, "Wall Thickness")
    base = data["wall_base"]
    optimum = optimum_wall(shaft.max, base)
    ws.step(
        "optimum_wall", "Optimum wall", optimum, "Wall Thickness", "0.035 × d + c", result=True, d=shaft.max, c=base
    )
    advice = "Have the maker check it."
    ws.limit("wall", "Wall", wall, optimum, u.LENGTH, "Wall Thickness", "warn", advice, at_least=True)
    pressure = duty.radial_pressure(ws, shaft.max, length, OURS)
    check_surface(ws, duty.Surface(pressure, duty.velocity(ws, shaft.max, OURS)))
    if ws.spec.type == "flanged-bush":
        check_surface(ws, add_flange(ws))
    check_conditions(ws)
    ws.result("length_ratio", "Length to diameter", length / shaft.max, u.NUMBER)
    add_chamfers(ws, data["chamfer"], 30, "as on a stern tube; the manual gives none here", "assumed", inner=True)
    add_bush_advice(ws, housing)


def _interference(ws: Worksheet, housing: Diameter) -> float:
    data, coldest = table(ws), ws.spec.temp_min
    operating = None if coldest is None else ws.to_metric(coldest, u.TEMPERATURE)
    names = data["tables"]
    if operating is None or operating < -30:
        given = ws.given("interference", "Interference", id="interference_override")
        if given is None:
            raise refusal("temp_min", f"{names['m']} ends at -30 °C (-22 °F); ask the maker, and give interference")
        return given
    shop = ws.to_metric(ws.measuring_temp, u.TEMPERATURE)
    if 0 <= shop <= 30:
        m = ws.step("m", "Slope m", slope(operating, shop), names["m"], kind=u.NUMBER)
    else:
        reason = f"{names['m']} extended in a straight line; override with interference"
        m = ws.step("m", "Slope m", slope(operating, shop), reason, kind=u.NUMBER, origin="assumed")
        message = f"The shop temperature is outside {names['m']} (0 to 30 °C), so its row is extended."
        ws.check("shop_temperature", "warn", message, ws.cite(names["m"]))
    c = interpolate(read_toml(TABLES)["slope"]["operating"], data["c"], min(operating, 0))
    ws.step("c", "Offset c", c, names["c"])
    normal = m * housing.max + c
    ws.step("interference", "Interference", normal, "Bearing Interference", "m × Hmax + c", m=m, Hmax=housing.max, c=c)
    least = data["stern"][0][2]
    if normal < least:
        reason = f"the smallest in {names['stern']}, as the formula gives less; override with interference"
        normal = ws.step("interference_floor", "Interference, raised", least, reason, origin="assumed")
    return overridden(ws, "interference", "Interference", normal, "Bearing Interference")


def _clearance(ws: Worksheet, shaft: Diameter) -> float:
    data, rule = table(ws), ws.spec.clearance_rule or "mean"
    source, least = data["tables"]["clearance"], data["class_least"]
    by_rule = {}
    for name, base in data["clearance"].items():
        value, formula, inputs = 0.002 * shaft.max + base, "0.002 × d + c", {"d": shaft.max, "c": base}
        if name == "class":
            value, formula, inputs = max(value, least), f"max({formula}, Cmin)", inputs | {"Cmin": least}
        label = f"Diametral clearance, {name} rule" + (" (used)" if name == rule and ws.spec.clearance is None else "")
        by_rule[name] = ws.step(f"clearance_{name}", label, value, source, formula, u.LENGTH, "manual", False, **inputs)
    clearance = by_rule[rule]
    if ws.spec.clearance is not None:
        clearance = overridden(ws, "clearance", "Diametral clearance", by_rule["maker"], source)
    advice = 'Classification societies ask for that much in a rudder; clearance_rule = "class" gives it.'
    ws.limit(
        "class_clearance", "Diametral clearance", clearance, least, u.LENGTH, "Bearing Clearance", "warn", advice, True
    )
    return clearance
