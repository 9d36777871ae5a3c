"""One bush to size: its material, its shaft and housing, and the temperatures that it is sized for."""

from dataclasses import dataclass

from ... import units as u
from ...spec import Diameter
from ..common import alloys, fits
from ..duty import MARINE
from ..formula import Formula
from ..ranges import Range
from ..worksheet import OURS, Worksheet
from .grade import Grade, Line, Rules

USUAL_TEMPERATURES, SEA_TEMPERATURES = (0.0, 40.0), (-2.0, 35.0)


@dataclass(frozen=True)
class Case:
    """In the job's units. `drop` and `rise`, never under 0, run from the shop's temperature to `cold` and `hot`.

    `doubted_housing_expansion` also spans that of the housing's material, so that an override earns no clearance.
    """

    grade: Grade
    rules: Rules
    shaft: Diameter
    housing: Diameter
    wall: float
    expansion: Range
    housing_expansion: Range
    doubted_housing_expansion: Range
    cold: float
    hot: float
    drop: float
    rise: float

    def by_makers_line(self, ws: Worksheet, formula: Formula, line: Line) -> float:
        """Work out one of the maker's straight lines, with only the terms that it has."""
        terms = {"H": (line.housing, self.housing.min), "d": (line.shaft, self.shaft.max), "W": (line.wall, self.wall)}
        text, inputs = "c", {"c": line.constant(ws.units)}
        for symbol, (share, size) in terms.items():
            if share:
                text += f" + k{symbol} × {symbol}"
                inputs |= {f"k{symbol}": share, symbol: size}
        return ws.step(formula.but(text=text, source=self.rules.source, origin="manual"), **inputs)


def set_out(ws: Worksheet, grade: Grade) -> Case:
    rules = grade.rules[str(ws.spec.type)]
    shaft, housing = fits.shaft_and_housing(ws, "the usual fit", "assumed")
    wall = fits.nominal_wall(ws, housing.min, shaft, OURS)
    expansion, shop = record_expansion(ws, grade), ws.measuring_temp
    cold, hot = service_temperatures(ws, rules)
    around = alloys.housing_expansion(ws)
    doubted = Range.over((around, alloys.expansion_of(ws, ws.spec.housing_material)))
    return Case(
        grade,
        rules,
        shaft,
        housing,
        wall,
        expansion,
        around,
        doubted,
        cold,
        hot,
        max(0, shop - cold),
        max(0, hot - shop),
    )


def record_expansion(ws: Worksheet, grade: Grade) -> Range:
    """The material's expansion, and the temperature at which its sizes hold."""
    shop = ws.setting("shop_temp", "Shop temperature", ws.measuring_temp, "a usual shop", u.TEMPERATURE)
    ws.measuring_temp = float(shop)
    figure = grade.figures["expansion"]
    low, high = (ws.from_metric(end, u.EXPANSION) for end in (figure.low, figure.high))
    ws.record("expansion", "Thermal expansion" + (", at most" if low < high else ""), high, figure.source, u.EXPANSION)
    ws.expansion = (low + high) / 2
    return Range(low, high)


def service_temperatures(ws: Worksheet, rules: Rules) -> tuple[float, float]:
    """The coldest and the hottest to size for. Those that the duty lacks are assumed, and said so plainly."""
    coldest, hottest = ws.duty.coldest, ws.duty.hottest
    usual = SEA_TEMPERATURES if ws.spec.type in MARINE else USUAL_TEMPERATURES
    # With nothing said, a maker's standard fit stands as it is.
    covered = rules.interference[0].temperature if rules.interference else None
    usual_cold = usual[0] if covered is None else max(usual[0], covered)
    cold = coldest.high if coldest.known else min(coldest.high, ws.from_metric(usual_cold, u.TEMPERATURE))
    hot = hottest.low if hottest.known else max(hottest.low, ws.from_metric(usual[1], u.TEMPERATURE))
    ends = [("temp_min", "coldest", cold, coldest), ("temp_max", "hottest", hot, hottest)]
    assumed = [(key, word, value) for key, word, value, given in ends if not given.known]
    for key, word, value in assumed:
        reason = f"the duty gives none; override with {key}"
        ws.record(
            f"design_{word}", f"{word.capitalize()}, for the sizes", value, reason, u.TEMPERATURE, origin="assumed"
        )
    if assumed:
        said = " and ".join(f"{ws.show(value, u.TEMPERATURE)} at the {word}" for _, word, value in assumed)
        keys = " and ".join(key for key, _, _ in assumed)
        ws.note("service", f"Assumed: {said}.")
        ws.check("temperatures_assumed", "pass", f"Assumed {said}. If it goes beyond that, give {keys}.", "spec")
    return cold, hot
