"""A number and its unit. The two are split here; pint only converts, from the units a field allows."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Any

from .. import units as u
from ..errors import quoted
from ..units import Kind, Units
from .numbers import NUMBER, finite, parse_number, tidy

_DEFINITIONS = """
mm = [length]
N = [force]
K = [temperature]
s = [time]
deg = [angle]
one = []
um = mm / 1000
cm = 10 mm
m = 1000 mm
inch = 25.4 mm
thou = inch / 1000
uin = inch / 1000000
ft = 12 inch
kN = 1000 N
MN = 1000 kN
kgf = 9.80665 N
tf = 1000 kgf
lbf = 0.45359237 kgf
kip = 1000 lbf
short_ton = 2000 lbf
long_ton = 2240 lbf
degC = K; offset: 273.15
degF = 5 / 9 * K; offset: 233.15 + 200 / 9
minute = 60 s
hour = 60 minute
rad = 57.29577951308232 deg
litre = 1000 cm ** 3
gallon = 231 inch ** 3
MPa = N / mm ** 2
psi = lbf / inch ** 2
cP = MPa * s / 1e9
"""

# For each kind: pint's expression, and its spellings (lower case, no spaces). The first is the metric unit.
_UNITS: dict[Kind, dict[str, str]] = {
    u.LENGTH: {
        "mm": "mm millimetre millimetres millimeter millimeters",
        "inch": 'in " inch inches in.',
        "cm": "cm",
        "m": "m",
        "um": "μm um micron microns",
        "thou": "thou mil mils",
        "ft": "ft",
    },
    u.FORCE: {
        "N": "n newton newtons",
        "kN": "kn",
        "kgf": "kgf kg kp",
        "tf": "t tf tonne tonnes metricton metrictons",
        "lbf": "lbf lb lbs",
        "MN": "mn",
        "kip": "kip kips",
        "short_ton": "shortton shorttons uston ustons",
        "long_ton": "longton longtons ukton uktons",
    },
    u.TEMPERATURE: {"degC": "°c c degc celsius", "degF": "°f f degf fahrenheit", "K": "k"},
    u.PRESSURE: {
        "MPa": "mpa n/mm2",
        "psi": "psi",
        "N/cm**2": "n/cm2",
        "kgf/cm**2": "kg/cm2 kgf/cm2",
        "MPa/10": "bar",
        "MPa/1000": "kpa",
        "1000*MPa": "gpa",
        "1000*psi": "ksi",
    },
    u.VELOCITY: {"m/s": "m/s", "m/minute": "m/min", "mm/s": "mm/s", "ft/minute": "ft/min fpm"},
    u.PV: {
        "MPa*m/s": "mpa·m/s mpa*m/s mpam/s",
        "MPa*m/minute": "mpa·m/min mpa*m/min mpam/min",
        "psi*ft/minute": "psi·ft/min psi*ft/min psift/min psifpm",
    },
    u.FLOW: {"litre/minute": "l/min lpm", "gallon/minute": "gal/min gpm", "m**3/hour": "m3/h"},
    u.ROUGHNESS: {"um": "μm um micron microns", "uin": "μin uin microinch", "mm": "mm"},
    u.EXPANSION: {"1/K": "/k 1/k /°c 1/°c", "1/delta_degF": "/°f 1/°f"},
    u.RATE: {"1/minute": "rpm /min 1/min min-1 r/min rev/min cpm", "1/s": "hz /s 1/s", "1/hour": "/h 1/h"},
    u.ANGLE: {"deg": "° deg degree degrees", "rad": "rad"},
    u.HOURS: {"hour": "h hr hour hours"},
    u.VISCOSITY: {"cP": "cp mpa·s mpa*s mpas", "1000*cP": "pa·s pa*s pas"},
    u.DENSITY: {"one": "g/cm3", "one/1000": "kg/m3"},
    u.NUMBER: {"one": ""},
}
_SPELLINGS = {
    kind: {spelling: unit for unit, spellings in table.items() for spelling in spellings.split()}
    for kind, table in _UNITS.items()
}
# A bare number of these kinds could mean two things, too far apart to choose one.
_NEED_A_UNIT = (u.FORCE, u.PRESSURE, u.PV, u.VELOCITY, u.FLOW, u.EXPANSION)


@dataclass(frozen=True)
class Notation:
    """The units of bare numbers, and whether the value at hand shows a decimal comma."""

    units: Units = "mm"
    decimal_comma: bool = False


@cache
def _registry() -> Any:
    import pint  # a third of a second, so only once a unit needs converting

    return pint.UnitRegistry(_DEFINITIONS.splitlines(), cache_folder=None)


@cache
def _factor(source: str, target: str) -> float:
    return float(_registry().Quantity(source).m_as(target))


def _spelling(unit: str) -> str:
    return unit.lower().replace(" ", "").replace("⋅", "·").replace("^", "").replace("−", "-")


def is_unit(unit: str, kind: Kind) -> bool:
    return _spelling(tidy(unit)) in _SPELLINGS[kind]


def to_metric(number: float, unit: str, kind: Kind, units: Units) -> float:
    """The value in the kind's metric unit. A bare number is in the job's units."""
    names = [spellings.split()[0] for spellings in _UNITS[kind].values() if spellings]
    allowed = f"use {', '.join(_PRINTED.get(name, name) for name in names)}" if names else "it takes none"
    if not unit:
        if kind in _NEED_A_UNIT and number:
            raise ValueError(f"{u.plain(number)} needs a unit; {allowed}")
        return kind.convert(number, units, "mm")
    source, target = _SPELLINGS[kind].get(_spelling(unit)), next(iter(_UNITS[kind]))
    if kind == u.FORCE and _spelling(unit) in ("ton", "tons"):
        raise ValueError("which ton? Write t (1000 kg), short tons (2000 lb) or long tons (2240 lb)")
    if source is None or unit == "mN":
        raise ValueError(f"{quoted(unit)} is not a unit for this; {allowed}")
    if source == target:
        return number
    if kind == u.TEMPERATURE:
        return round(_registry().Quantity(number, source).m_as(target), 9) + 0.0
    return u.trim(number * _factor(source, target))


_PRINTED = {
    name.lower(): name
    for name in ["N", "kN", "MN", "°C", "°F", "K", "MPa", "N/cm2", "MPa·m/s", "MPa·m/min", "Hz", "cP", "/K"]
} | {"/°f": "/°F", "pa·s": "Pa·s", "kpa": "kPa", "gpa": "GPa", "shortton": "short ton", "longton": "long ton"}


def split_quantity(value: object, decimal_comma: bool = False) -> tuple[float, str]:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return finite(value), ""
    if not isinstance(value, str):
        raise ValueError(f"expected a number, not {quoted(value)}")
    match = re.fullmatch(rf"(?:[Øø⌀∅] ?|Ra ?)?([+-]?) ?({NUMBER}) ?(.*)", tidy(value))
    if not match:
        raise ValueError(f"{quoted(value)} is not a number")
    sign, number, unit = match.groups()
    return (-1 if sign == "-" else 1) * parse_number(number, decimal_comma), unit


def parse_quantity(value: object, kind: Kind, notation: Notation) -> float:
    """
    >>> parse_quantity("6 1/2 in", u.LENGTH, Notation()), parse_quantity("2 t", u.FORCE, Notation())
    (165.1, 19613.3)
    """
    number, unit = split_quantity(value, notation.decimal_comma)
    if kind == u.LENGTH and re.search(r"[±+-] ?[0-9.,]|\.\.|^[A-Za-z]{1,2}[0-9]+$", unit):
        raise ValueError(f"{quoted(value)}: give one size here, with no tolerance")
    return to_metric(number, unit, kind, notation.units)
