"""A machined material as data: what its file may hold, in metric units."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ... import units as u
from ...units import Kind, Units

PERCENT = Kind("%", "%")
BUSH_TYPES = ("bush", "flanged-bush", "rudder", "stern-tube")
NOTE_GROUPS = ("machining", "fitting", "service")
RATINGS = ("good", "limited", "bad")


class Slot(NamedTuple):
    """A figure that a file may give, and the range outside which it must be a slip."""

    kind: Kind
    low: float
    high: float
    help: str
    example: str


PROPERTIES = {
    "density": Slot(u.DENSITY, 0.1, 25, "For the mass", "1.41 g/cm3"),
    "expansion": Slot(u.EXPANSION, 1e-6, 4e-4, "Linear thermal expansion", "110e-6 /K"),
    "modulus": Slot(u.PRESSURE, 100, 700_000, "Young's modulus", "2700 MPa"),
    "poisson": Slot(u.NUMBER, 0.1, 0.5, "Poisson's ratio; 0.5, the worst, if left out", "0.36"),
    "swell": Slot(PERCENT, 0, 10, "Growth in length when saturated", "0.4 %"),
    "water_uptake": Slot(PERCENT, 0, 15, "Gain in mass when saturated, if the swell is not known", "0.8 %"),
    "yield_strength": Slot(u.PRESSURE, 1, 3000, "Yield strength", "65 MPa"),
}
LIMITS = {
    "temp_min": Slot(u.TEMPERATURE, -273, 20, "Lowest service temperature", "-40 °C"),
    "temp_max": Slot(u.TEMPERATURE, 30, 1000, "Highest service temperature", "90 °C"),
    "temp_max_wet": Slot(u.TEMPERATURE, 20, 400, "The same, in water", "60 °C"),
    "press_fit_temp": Slot(u.TEMPERATURE, 20, 1000, "Highest at which a press fit alone holds", "60 °C"),
    "pressure": Slot(u.PRESSURE, 0.01, 1000, "Bearing pressure when moving", "7 MPa"),
    "static_pressure": Slot(u.PRESSURE, 0.01, 1000, "Bearing pressure at rest, and for a peak load", "20 MPa"),
    "velocity": Slot(u.VELOCITY, 0.001, 100, "Sliding speed", "5 m/s"),
    "pv_dry": Slot(u.PV, 1e-4, 100, "PV with no supply of lubricant", "0.1 MPa·m/s"),
    "pv_lubricated": Slot(u.PV, 1e-4, 100, "PV with a supply of grease or oil", "0.3 MPa·m/s"),
    "pv_water": Slot(u.PV, 1e-4, 100, "PV in water", "0.3 MPa·m/s"),
}


class Figure(NamedTuple):
    low: float
    high: float
    source: str


@dataclass(frozen=True)
class Line:
    """A maker's straight line: a constant, in mm or in inches, plus shares of the housing, shaft and wall."""

    mm: float
    inch: float
    housing: float = 0.0
    shaft: float = 0.0
    wall: float = 0.0
    temperature: float | None = None

    def constant(self, units: Units) -> float:
        return self.mm if units == "mm" else self.inch


@dataclass(frozen=True)
class Rules:
    """A maker's own fit, for one type of part. The general method supplies what it leaves out.

    Each `interference` line holds down to its temperature, the warmest first. `hot` has the expansion, per
    K and per °F, that is added above the temperature up to which `clearance` is complete.
    """

    source: str = ""
    interference: tuple[Line, ...] = ()
    closure: float | Literal["housing/shaft"] | None = None
    clearance: Line | None = None
    hot: Line | None = None
    gap: Line | None = None
    hold: Literal["bore", "wall"] = "bore"


@dataclass(frozen=True)
class Grade:
    """`rules` has an entry for each type of bush that the material suits."""

    name: str
    metal: bool
    source: str
    figures: Mapping[str, Figure]
    rules: Mapping[str, Rules]
    bonds_well: bool = True
    media: Mapping[str, str] = field(default_factory=dict)
    notes: Mapping[str, str] = field(default_factory=dict)

    def limit(self, name: str) -> float | None:
        """A limit at the unfavourable end of its range, or None if the file has none."""
        figure = self.figures.get(name)
        return None if figure is None else figure.high if name == "temp_min" else figure.low

    @property
    def needs_lubricant(self) -> bool:
        return self.metal and "pv_dry" not in self.figures
