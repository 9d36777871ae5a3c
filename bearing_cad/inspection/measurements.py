"""What the inspector measured, in the design's units."""

from dataclasses import dataclass
from typing import NamedTuple

from .. import units as u
from ..design import Design
from ..errors import InputError, Problem, quoted, suggestion
from ..spec import KEYS, Entry
from ..spec.diameters import parse_diameter
from ..spec.quantities import Notation, parse_quantity

# What a bush sits in and runs on, and the size of its own that each is close to.
AROUND = {"housing": "outer_diameter", "shaft": "inner_diameter", "fitted_bore": "inner_diameter"}
LABELS = ("inspector", "serial")


class Span(NamedTuple):
    low: float
    high: float

    def scaled(self, factor: float, shift: float = 0) -> "Span":
        return Span(self.low * factor + shift, self.high * factor + shift)

    def widened(self, by: float) -> "Span":
        return Span(self.low - by, self.high + by)

    def within(self, limits: "Span") -> bool:
        return limits.low - 1e-9 <= self.low and self.high <= limits.high + 1e-9

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2


@dataclass(frozen=True)
class Measurements:
    """`sizes` has the extremes of each size's readings. `expansion` is the user's, if any."""

    sizes: dict[str, Span]
    temperature: float
    expansion: float | None
    labels: dict[str, str]

    def expansion_of(self, design: Design) -> float | None:
        """The coefficient that the readings are corrected by: the user's, or else the manual's."""
        return design.material.expansion if self.expansion is None else self.expansion


def zones(design: Design) -> dict[str, float]:
    """The drawing's geometric tolerances, by the names of their spec keys."""
    frames = design.finishes.tolerances if design.finishes else ()
    return {frame.characteristic.replace("-", ""): frame.value for frame in frames}


def read_measurements(design: Design, entry: Entry) -> Measurements:
    notation = Notation(design.units)
    measurable = [*design.dimensions, *zones(design), *(AROUND if "wall" in design.dimensions else ())]
    known = [*measurable, "temperature", "expansion", *LABELS]
    sizes: dict[str, Span] = {}
    others: dict[str, object] = {}
    problems = []
    for key, value in entry.given.items():
        try:
            if key in zones(design):
                sizes[key] = _dial(design, value, notation)
            elif key in measurable:
                sizes[key] = _span(design, key, value, notation)
            elif key in known:
                like = KEYS[{"temperature": "shop_temp", "expansion": "housing_expansion"}.get(key, "drawn")]
                others[key] = like.convert(like.read(value, notation), design.units)
            else:
                raise ValueError(
                    f"is not a measurement of this part{suggestion(key, known) or '; use ' + ', '.join(known)}"
                )
        except ValueError as error:
            problems.append(Problem(quoted(key)[1:-1], str(error)))
    if "temperature" not in entry.given:
        problems.append(Problem("temperature", "is required: that of the part when it was measured"))
    if not set(entry.given) & (set(measurable) - {"housing", "shaft"}):
        problems.append(Problem("", f"nothing of the part is measured; give any of {', '.join(measurable)}"))
    if problems:
        raise InputError(problems).located(entry.where, entry.cells)
    temperature, expansion = others.pop("temperature"), others.pop("expansion", None)
    assert isinstance(temperature, float) and isinstance(expansion, float | None)
    return Measurements(sizes, temperature, expansion, {key: str(text) for key, text in others.items()})


def _dial(design: Design, value: object, notation: Notation) -> Span:
    items = value if isinstance(value, list | tuple) and value else [value]
    readings = [u.LENGTH.convert(parse_quantity(item, u.LENGTH, notation), "mm", design.units) for item in items]
    if min(readings) < 0:
        raise ValueError("is the gauge's whole swing, so it cannot be negative")
    return Span(min(readings), max(readings))


def _span(design: Design, key: str, value: object, notation: Notation) -> Span:
    reading = parse_diameter(value, notation, hole=None, smallest=0.05, largest=20_000)
    span = Span(*(u.LENGTH.convert(end, "mm", design.units) for end in (reading.min, reading.max)))
    expected = design.nominal(AROUND.get(key, key))
    if not expected / 2 < span.low < 2 * expected:
        raise ValueError(
            f"{quoted(value)} is nowhere near the drawing's {u.plain(expected)} {design.units}; check its unit"
        )
    return span
