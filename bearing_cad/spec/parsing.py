"""From written keys and values to a spec, gathering every problem on the way."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field

from pydantic import ValidationError

from .. import units as u
from ..errors import Problem, quoted, suggestion
from .fields import Quantity
from .model import KEYS, Spec
from .quantities import Notation, split_quantity

# Words that users reach for and that no spelling match would find.
_OTHER_NAMES = {
    "od": "outer_diameter",
    "rpm": "speed",
    "frequency": "speed",
    "angle": "swing_angle",
    "roughness": "shaft_finish",
    "ra": "shaft_finish",
    "force": "load",
    "qty": "quantity",
    "temperature": "temp_max",
    "lubricant": "lubrication",
}


@dataclass(frozen=True)
class Entry:
    """One bearing as written in a source, with where each value came from."""

    values: Mapping[str, object]
    where: str = ""
    default_name: str = ""
    cells: Mapping[str, str] = field(default_factory=dict)
    problems: tuple[Problem, ...] = ()

    @property
    def given(self) -> dict[str, object]:
        """The values that are not blank."""
        return {k: v for k, v in self.values.items() if v is not None and (not isinstance(v, str) or v.strip())}


def key_hint(key: str, cutoff: float = 0.6) -> str:
    if key in _OTHER_NAMES:
        return suggestion(_OTHER_NAMES[key], KEYS)
    reordered = "_".join(reversed(key.split("_")))
    return suggestion(reordered if reordered in KEYS else key, KEYS, cutoff)


def parse_spec(entry: Entry) -> tuple[Spec, list[Problem]]:
    """The spec of all the values that could be read, and the problems with the others."""
    values = entry.given
    problems = list(entry.problems)
    for key in [key for key in entry.values if key not in KEYS]:
        problems.append(Problem(quoted(key)[1:-1], f"unknown key{key_hint(str(key).lower())}"))
        values.pop(key, None)
    inch = False
    with suppress(ValueError):  # reported with the other fields
        inch = KEYS["units"].read(values.get("units", "mm"), Notation()) == "in"
    notation = Notation("in" if inch else "mm")
    try:
        spec = Spec.model_validate(values, context=notation)
    except ValidationError as error:
        for found in error.errors():
            problems.append(Problem(str(found["loc"][0]), found["msg"].removeprefix("Value error, ")))
            values.pop(problems[-1].field, None)
        spec = Spec.model_validate(values, context=notation)
    return spec, problems + _contradictions(spec)


def _contradictions(spec: Spec) -> list[Problem]:
    problems = []
    if spec.shaft and spec.housing and spec.housing.min <= spec.shaft.max:
        problems.append(Problem("housing", "must be larger than the shaft"))
    if spec.temp_min is not None and spec.temp_max is not None and spec.temp_min > spec.temp_max:
        problems.append(Problem("temp_min", "is above temp_max"))
    if spec.inner_diameter and spec.outer_diameter and spec.outer_diameter <= spec.inner_diameter:
        problems.append(Problem("outer_diameter", "must be larger than inner_diameter"))
    if spec.motion == "static" and (spec.speed or spec.sliding_speed):
        problems.append(Problem("motion", "is static, but a speed is given"))
    return problems


def bare_readings(entry: Entry, units: u.Units) -> list[str]:
    """How each temperature or roughness that was written with no unit was read."""
    readings = []
    for name, value in entry.given.items():
        key = KEYS[name]
        if isinstance(key, Quantity) and key.kind in (u.TEMPERATURE, u.ROUGHNESS):
            number, unit = split_quantity(value)
            if not unit:
                readings.append(f"{name} as {u.plain(number)} {key.kind.unit(units)}")
    return readings
