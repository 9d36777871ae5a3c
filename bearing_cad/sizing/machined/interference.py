"""How tightly a bush is held, what that does to its bore, and whether it can bear it."""

from ... import units as u
from ..common.alloys import ALLOYS
from ..common.fits import FORM_ERROR, Stack, bonding_offer, iso_band
from ..common.overrides import MOST_STRAIN, compare_interference
from ..formula import Formula, Limit
from ..worksheet import Worksheet
from . import formulas as f
from .case import Case
from .grade import Grade

WORST_POISSON = 0.5
ELASTIC_STRAIN = 0.001
PRESS_FIT_TEMP = 60  # the lowest that the makers of ThorPlas, Orkot and Vesconite give
HEAVY_LOAD = 10
THIN_WALL = 0.03
HEAVY_FIT = (0.03, 0.003)
MEASURING_GRADE = 10

_OVERSTRAIN = Limit(
    "overstrain",
    "Greatest interference, when hot,",
    f"{f.GENERAL}: {MOST_STRAIN:.1%} of the diameter (assumed)",
    advice="So much strain would yield the bush. Narrow the housing's limits, or set press_fit to false and key it.",
)
_HEAVY = Limit(
    "heavy_fit",
    "Greatest interference",
    f"{f.GENERAL}: 0.03 mm + 0.3 % of the diameter (assumed)",
    otherwise="warn",
    advice="The bush will yield going in.",
)
_THERMAL_SET = Limit(
    "thermal_set",
    "Interference gained from the coldest to the hottest",
    f"{f.GENERAL}: what the bush can take up elastically",
    advice="It would yield when hot, and be loose when cold.",
)
_FORM = Limit(
    "housing_form",
    "Housing ovality and taper",
    f"{f.GENERAL}: {FORM_ERROR:.1%} of the diameter and of the length, as Orkot's maker allows, or IT{MEASURING_GRADE}",
    otherwise="warn",
    advice="The bore would take the same shape.",
)
_THIN = Limit(
    "thin_wall",
    "Wall",
    f"{f.GENERAL}: {THIN_WALL:.0%} of the shaft (assumed)",
    at_least=True,
    otherwise="warn",
    advice="So thin a plastic wall grips weakly, and may buckle: bond it, or give a minimum_wall that you trust.",
)


def choose_interference(ws: Worksheet, case: Case) -> tuple[float, bool]:
    """The least interference, and whether the maker stands by it."""
    given = ws.spec.interference is not None
    formula = f.METAL_INTERFERENCE
    formula = formula.but(id="usual_interference", label="Usual interference") if given else formula
    if case.rules.interference:
        normal, vouched = _makers_interference(ws, case, formula)
    else:
        normal, vouched = _general_interference(ws, case, formula), False
    chosen = ws.given("interference", "Interference", result=True)
    if chosen is None:
        return normal, vouched
    compare_interference(ws, chosen, normal, case.housing.min, case.rules.source if vouched else f.GENERAL)
    return chosen, False


def _makers_interference(ws: Worksheet, case: Case, total: Formula) -> tuple[float, bool]:
    cold, lines = ws.to_metric(case.cold, u.TEMPERATURE), case.rules.interference
    line = next((line for line in lines if line.temperature is None or cold >= line.temperature), None)
    if line:
        # The rule knows nothing of another housing, nor of a warm shop.
        usual = case.housing_expansion.low >= ws.from_metric(10e-6, u.EXPANSION) and line.temperature is not None
        return case.by_makers_line(ws, total, line), usual
    covered = case.by_makers_line(ws, total.but(id="press_fit", label="Press fit", result=False), lines[-1])
    more = ws.step(
        f.COLD_ADDITION,
        H=case.housing.max,
        a=max(case.expansion.high, case.housing_expansion.low),
        ah=case.housing_expansion.low,
        dT=ws.from_metric((lines[-1].temperature or 0) - cold, u.TEMPERATURE_RISE),
    )
    return ws.step(
        total.but(text="P + A", source="the maker's press fit, and our addition; override with interference"),
        P=covered,
        A=more,
    ), False


def _general_interference(ws: Worksheet, case: Case, total: Formula) -> float:
    bush, housing, size = case.expansion, case.housing_expansion, case.housing.max
    constant, strain = f.METAL_GRIP if case.grade.metal else f.POLYMER_GRIP
    grip = ws.step(f.GRIP, c=ws.from_metric(constant), e=strain, H=size)
    losses, squeeze = [0.0], 0.0
    if bush.high > housing.low:
        losses.append(ws.step(f.COLD_LOSS, H=size, a=bush.high, ah=housing.low, dT=case.drop))
    if housing.high > bush.low:
        losses.append(ws.step(f.HOT_LOSS, H=size, a=bush.low, ah=housing.high, dT=case.rise))
    if case.grade.metal:
        return ws.step(total, G=grip, L=max(losses))
    if bush.high > housing.low:
        squeeze = ws.step(f.HOT_SQUEEZE, H=size, a=bush.high, ah=housing.low, dT=case.rise)
    return ws.step(
        f.POLYMER_INTERFERENCE.but(id=total.id, label=total.label), G=grip, L=max(losses), s=f.CREEP, S=squeeze
    )


def poisson(grade: Grade) -> float:
    return grade.figures["poisson"].high if "poisson" in grade.figures else WORST_POISSON


def elastic_strain(grade: Grade) -> float:
    if {"yield_strength", "modulus"} <= grade.figures.keys():
        return grade.figures["yield_strength"].low / grade.figures["modulus"].high
    return ELASTIC_STRAIN


def closure_factor(ws: Worksheet, case: Case, tightest: float) -> float:
    """How much the bore closes for each unit of interference, of which there is at most `tightest`."""
    grade, rule, sizes = case.grade, case.rules.closure, {"H": case.housing.min, "d": case.shaft.max}
    if rule == "housing/shaft":
        return ws.step(f.POLYMER_CLOSURE.but(text="H / d", source=case.rules.source), **sizes)
    if rule is not None:
        return ws.record("closure_factor", "Closure factor", float(rule), case.rules.source, u.NUMBER)
    if "poisson" not in grade.figures:
        ws.record(
            "poisson",
            "Poisson's ratio",
            WORST_POISSON,
            "the worst, as the file has none; override with material_data",
            u.NUMBER,
            origin="assumed",
        )
    if not grade.metal or "modulus" not in grade.figures:
        return ws.step(f.POLYMER_CLOSURE, **sizes, nu=poisson(grade))
    stiffness = {"E": grade.figures["modulus"].low, "Eh": ALLOYS[ws.spec.housing_material or "steel"].stiffest}
    factor = ws.step(f.METAL_CLOSURE, **sizes, **stiffness, q=_housing_shape(ws, case), nu=poisson(grade))
    if factor * tightest <= elastic_strain(grade) * case.shaft.max:
        return factor
    return ws.step(f.YIELDED_CLOSURE, **sizes, k=factor, ey=elastic_strain(grade), I=tightest)


def _housing_shape(ws: Worksheet, case: Case) -> float:
    wall = ws.given("housing_wall", "Wall of the housing")
    if wall is None:
        ws.assume("housing_wall", "Housing", "massive", "that closes the bore most; override with housing_wall")
        return 1
    return ws.step(f.HOUSING_SHAPE, Dh=case.housing.min + 2 * wall, H=case.housing.min)


def press_fit_limit(ws: Worksheet, grade: Grade) -> float | None:
    """The temperature above which a press fit alone is not to be trusted."""
    limit = grade.limit("press_fit_temp")
    if limit is None and grade.metal:
        return None
    return ws.from_metric(PRESS_FIT_TEMP if limit is None else limit, u.TEMPERATURE)


def check_press_fit(ws: Worksheet, case: Case, stack: Stack) -> None:
    """Whether the bush bears its tightest fit when hot, and keeps a grip afterwards."""
    assert stack.grip
    grade, size = case.grade, case.housing.max
    faster = max(0.0, case.expansion.high - case.housing_expansion.low)
    offer = bonding_offer(ws)
    ws.judge(_OVERSTRAIN, stack.grip[1] + size * faster * case.rise, MOST_STRAIN * size)
    if grade.metal:
        constant, share = HEAVY_FIT
        ws.judge(_HEAVY.but(advice=_HEAVY.advice + offer), stack.grip[1], ws.from_metric(constant) + share * size)
        apart = max(faster, case.housing_expansion.high - case.expansion.low)
        rule = _THERMAL_SET if "yield_strength" in grade.figures else _THERMAL_SET.but(otherwise="warn")
        ws.judge(rule, size * apart * (case.rise + case.drop), elastic_strain(grade) * size)
        if ws.spec.housing_material == "grp":
            message = 'GRP is too soft to hold a metal bush by so light a fit: bond it (fitting = "bond") or pin it.'
            ws.check("soft_housing", "warn", message, f.GENERAL)
    elif ws.spec.minimum_wall is None:
        ws.judge(_THIN, case.wall, THIN_WALL * case.shaft.max)
    limit = press_fit_limit(ws, grade)
    if limit is not None:
        figure = grade.figures.get("press_fit_temp")
        rule = Limit(
            "press_fit_temperature",
            "For a press fit, the temperature",
            figure.source if figure else f"{f.GENERAL}: the lowest that makers give for their plastics (assumed)",
            u.TEMPERATURE,
            otherwise="fail" if figure else "warn",
            advice="The bush would creep, and be loose when cold: "
            + ("" if figure else "pin it, ")
            + "bond it, or set press_fit to false and key it.",
        )
        ws.judge(rule, case.hot, limit)


def check_housing_form(ws: Worksheet, case: Case) -> None:
    """The sizes leave a grip and a clearance in any housing, however far from round its readings are."""
    housing = case.housing
    if sum(map(len, housing.readings)) > 1:
        most = max(FORM_ERROR * (housing.max + ws.need("length")), iso_band(ws, housing.max, MEASURING_GRADE))
        ws.judge(_FORM.but(advice=_FORM.advice + bonding_offer(ws)), housing.max - housing.min, most)


def check_grip_under_load(ws: Worksheet, pressure: float) -> None:
    """The general method takes no account of the load, which is the one place where a maker asks for much more."""
    if pressure > (heavy := ws.from_metric(HEAVY_LOAD, u.PRESSURE)):
        message = (
            f"Over {ws.show(heavy, u.PRESSURE)}, ThorPlas's maker asks for some 70 % more interference than our method "
            "gives: ask this material's maker, and key the bush."
        )
        ws.check("grip_under_load", "warn", message, f.GENERAL)
