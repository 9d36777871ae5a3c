"""An R1320 bush under load: pressure, pv, temperature, capacity and life."""

from ... import units as u
from ..common import duty
from ..manual import Part
from ..worksheet import Worksheet
from .formulas import FRICTION, PERMITTED_WEAR, STATIC_PRESSURE, WEAR_FREE_UP_TO, pv_per_kelvin, wear_rate
from .parts import bearing_length

DUTY_KEYS = ("load", "axial_load", "lubrication", "ambient_temp", "temp_max", "temp_min", "required_life")
HOTTEST, COLDEST = 100, -20


def check_duty(ws: Worksheet, part: Part) -> float | None:
    """Run the checks, and return the bearing's temperature if the spec tells enough to know it."""
    spec, length = ws.spec, bearing_length(part)
    pressure = duty.radial_pressure(ws, part["d"], length, "equation 1")
    if pressure is None:
        ws.skip("pressure", "load", "Tables 7 and 8")
    else:
        ws.limit("pressure", "Pressure", pressure, STATIC_PRESSURE, u.PRESSURE, "Tables 7 and 8")
    speed = duty.velocity(ws, part["d"], "calculation example")
    value = duty.pv(ws, duty.Surface(pressure, speed), "equation 6")
    temperature, permissible = spec.temp_max, None
    if spec.lubrication in ("water", "water-flow", "oil"):
        if value is not None:
            message = "Not checked: equation 6 does not hold for continuous water or oil."
            ws.check("pv", "skipped", message, ws.cite("equation 5"))
    elif spec.lubrication is None:
        if value is not None:
            ws.skip("pv", "lubrication", "Table 3")
    else:
        temperature, permissible = _heat_balance(ws, part, value)
    lasts = _check_temperature(ws, temperature)
    if value is not None and permissible is not None:
        advice = "It runs above 80 °C and wears" + (", but lasts the required life." if lasts else ".")
        ws.limit("pv", "PV", value, permissible, u.PV, "equation 6", "warn" if lasts else "fail", advice)
    _check_capacity(ws, part["d"] * length, speed, permissible)
    return temperature


def _heat_balance(ws: Worksheet, part: Part, pv: float | None) -> tuple[float | None, float]:
    """The bearing temperature, and the pv that would bring it to 80 °C."""
    spec, wall, length = ws.spec, part["s"], bearing_length(part)
    friction = ws.step("friction", "Coefficient of friction", FRICTION[str(spec.lubrication)], "Table 3", kind=u.NUMBER)
    default, reason = (20, "as in Tables 6 to 8") if spec.temp_max is None else (spec.temp_max, "taken from temp_max")
    ambient = ws.setting("ambient_temp", "Ambient temperature", default, reason, u.TEMPERATURE)
    rate, room = pv_per_kelvin(friction, wall, length), max(0.0, WEAR_FREE_UP_TO - ambient)
    sizes, conduction = {"mu": friction, "s": wall, "l": length}, "0.000373 / mu × (1 / s + 8.33 / l)"
    permissible = rate * room
    ws.step(
        "pv_limit",
        "Permissible PV",
        permissible,
        "equation 6",
        f"dT × {conduction}",
        u.PV,
        "manual",
        True,
        dT=room,
        **sizes,
    )
    if pv is None:
        return spec.temp_max, permissible
    rise = pv / rate
    formula = f"pv / ({conduction})"
    ws.step(
        "temperature_rise",
        "Temperature rise",
        rise,
        "equation 6",
        formula,
        u.TEMPERATURE_RISE,
        "manual",
        True,
        pv=pv,
        **sizes,
    )
    ws.step(
        "bearing_temperature",
        "Bearing temperature",
        ambient + rise,
        "equation 11",
        "Ta + dT",
        u.TEMPERATURE,
        result=True,
        Ta=ambient,
        dT=rise,
    )
    return (ambient + rise if spec.temp_max is None else max(ambient + rise, spec.temp_max)), permissible


def _check_temperature(ws: Worksheet, temperature: float | None) -> bool:
    """Check the temperature and the wear. True if a wearing bush still lasts the required life."""
    spec = ws.spec
    if spec.temp_min is not None:
        ws.limit(
            "temperature_min", "Lowest temperature", spec.temp_min, COLDEST, u.TEMPERATURE, "Table 1", at_least=True
        )
    if temperature is None:
        ambient = spec.ambient_temp
        if ambient is None or ambient <= WEAR_FREE_UP_TO:
            ws.skip("temperature", "temp_max, or the load, speed and lubrication", "Table 1")
            return False
        temperature = ambient
    if temperature > HOTTEST:
        ws.limit("temperature", "Bearing temperature", temperature, HOTTEST, u.TEMPERATURE, "Table 1")
    elif ws.limit("temperature", "Bearing temperature", temperature, WEAR_FREE_UP_TO, u.TEMPERATURE, "Table 1", "warn"):
        ws.check(
            "life",
            "pass",
            "Wear is too slight to measure up to 80 °C, so there is no life to give.",
            ws.cite("equation 9"),
        )
        return False
    rate = wear_rate(temperature)
    ws.step(
        "wear", "Wear in 1000 h", 1000 * rate, "equation 7", "1000 / 6 × ((T − 80) / 80)³", result=True, T=temperature
    )
    life = PERMITTED_WEAR / rate
    ws.step("life", "Life", life, "equation 9", "0.2 × 6 / ((T − 80) / 80)³", u.HOURS, result=True, T=temperature)
    if spec.required_life is None:
        ws.skip("life", "required_life", "equation 9")
        return False
    return ws.limit("life", "Life", life, spec.required_life, u.HOURS, "equation 9", at_least=True)


def _check_capacity(ws: Worksheet, area: float, speed: float | None, permissible: float | None) -> None:
    source, pressure = "Tables 7 and 8", STATIC_PRESSURE
    ws.step(
        "static_capacity", "Static radial capacity", pressure * area, source, "14 × A", u.FORCE, result=True, A=area
    )
    known = speed == 0 or (speed is not None and permissible is not None)
    if speed and permissible is not None:
        pressure = min(pressure, permissible / speed)
    radial = pressure * area
    if known:
        ws.step(
            "radial_capacity",
            "Radial capacity at this speed",
            radial,
            source,
            "p × A",
            u.FORCE,
            result=True,
            p=pressure,
            A=area,
        )
    label = "Axial capacity" if known else "Axial capacity at rest"
    axial = ws.step("axial_capacity", label, radial / 4, source, "0.25 × F", u.FORCE, result=True, F=radial)
    load = ws.spec.axial_load
    if load is None:
        ws.skip("axial_load", "axial_load", source)
    elif known or load > axial:
        ws.limit("axial_load", "Axial load", load, axial, u.FORCE, source)
    else:
        ws.skip("axial_load", "the speed, and a lubrication that equation 6 covers; at rest it would pass", source)
