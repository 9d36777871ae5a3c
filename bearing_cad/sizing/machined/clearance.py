"""What heat and water take from a bore, and the clearance that leaves enough to run on."""

from dataclasses import dataclass

from ... import units as u
from ..common import alloys
from ..common.overrides import compare_allowance
from ..common.surfaces import Surface
from ..worksheet import Worksheet
from . import formulas as f
from .case import Case
from .grade import Grade
from .interference import poisson

COOL_ROOM = 20


@dataclass(frozen=True)
class Growth:
    """`factor` is the bore lost for each unit of growth that the housing stops. The others are shares of a length."""

    factor: float
    swell: float
    saturated: float
    friction: float

    def rates(self, case: Case, warmer: bool) -> dict[str, float]:
        """The two expansions that take most from the bore, in heat or in cold."""
        bush, housing = case.expansion, case.doubted_housing_expansion
        if warmer == (self.factor > 0):
            return {"a": bush.high, "ah": housing.low}
        return {"a": bush.low, "ah": housing.high}

    def by_heat(self, case: Case, rise: float) -> float:
        return f.THERMAL(B=self.factor, **self.rates(case, rise > 0), dT=rise, Cd=0)


def swell_of(ws: Worksheet, grade: Grade) -> tuple[float, float]:
    """The share by which it grows in this service, and when saturated."""
    if "swell" in grade.figures:
        figure = grade.figures["swell"]
        saturated: float = ws.record("swell", "Swell when saturated", figure.high, figure.source, u.NUMBER)
    elif "water_uptake" in grade.figures:
        saturated = ws.step(f.SWELL_BY_MASS, m=grade.figures["water_uptake"].high, rho=grade.figures["density"].high)
    else:
        return 0.0, 0.0
    if ws.duty.wet:
        return saturated, saturated
    reason = "a quarter of that, from damp air; if it gets wet, override with submerged"
    return ws.record(
        "air_swell", "Swell in air", f.AIR_SHARE * saturated, reason, u.NUMBER, origin="assumed"
    ), saturated


def growth_of(ws: Worksheet, case: Case, closure: float, held: bool, surface: Surface | None) -> Growth:
    sizes = {"k": closure, "H": case.housing.max, "d": case.shaft.max}
    factor = ws.step(f.HELD_GROWTH, **sizes, nu=poisson(case.grade)) if held else ws.step(f.GROWTH, **sizes)
    return Growth(factor, *swell_of(ws, case.grade), _friction(ws, case, factor, surface) if surface else 0.0)


def _friction(ws: Worksheet, case: Case, factor: float, surface: Surface) -> float:
    """A plastic conducts so badly that its own friction warms it, unless a lubricant carries the heat off."""
    most, hottest = case.grade.limit("pv_dry"), case.grade.limit("temp_max")
    cooled = not {"dry", "grease-once", "grease"} & set(ws.duty.lubricants)
    if most is None or hottest is None or cooled or not surface.pv.low:
        return 0.0
    rise = ws.from_metric(hottest - COOL_ROOM, u.TEMPERATURE_RISE)
    return ws.step(
        f.FRICTION, B=factor, a=case.expansion.high, PV=surface.pv.low, PVmax=ws.from_metric(most, u.PV), dT=rise
    )


def choose_clearance(ws: Worksheet, case: Case, growth: Growth) -> float:
    """The least clearance as fitted, in the shop."""
    rules = case.rules
    parts = {"Cr": _running(ws, case)}
    if rules.hot is None:
        parts["Ct"] = _thermal(ws, case, growth)
        if growth.swell:
            parts["Cs"] = ws.step(f.SWELL, B=max(0.0, growth.factor), s=growth.swell)
    elif (above := case.hot - ws.from_metric(rules.hot.temperature or 0, u.TEMPERATURE)) > 0:
        sizes = {"H": case.housing.min, "d": case.shaft.max, "a": rules.hot.constant(ws.units)}
        parts["Ct"] = ws.step(f.MAKERS_HOT.but(source=rules.source), **sizes, dT=above)
    if growth.friction:
        parts["Cf"] = growth.friction
    total = f.CLEARANCE.but(text=" + ".join(parts))
    if rules.hot:
        total = total.but(source=rules.source, origin="manual")
    if ws.spec.clearance is None:
        return ws.step(total, **parts)
    normal = ws.step(total.but(id="usual_clearance", label="Usual clearance"), **parts)
    given = ws.given("clearance", total.label, id=total.id, result=True) or 0.0
    compare_allowance(ws, "clearance", "Clearance", given, normal, rules.source if rules.hot else f.GENERAL)
    return given


def _running(ws: Worksheet, case: Case) -> float:
    if case.rules.clearance:
        return case.by_makers_line(ws, f.RUNNING, case.rules.clearance)
    usual = f.METAL_RUNNING if case.grade.metal else f.POLYMER_RUNNING
    constant, share = f.MARINE_RUNNING.get(str(ws.spec.type), usual)
    return ws.step(f.RUNNING, c=ws.from_metric(constant), r=share, d=case.shaft.max)


def _thermal(ws: Worksheet, case: Case, growth: Growth) -> float:
    """For the end of the service range that takes most. Cd is the shaft's growth against the housing's."""
    ends = [
        {
            "B": growth.factor,
            **growth.rates(case, rise > 0),
            "dT": rise,
            "Cd": alloys.closing_in(ws, case.shaft.max, ws.measuring_temp + rise),
        }
        for rise in (case.rise, 0, -case.drop)
    ]
    return ws.step(f.THERMAL, **max(ends, key=lambda inputs: f.THERMAL(**inputs)))
