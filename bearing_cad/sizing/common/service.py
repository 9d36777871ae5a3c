"""A fitted bush in service: its clearance and its grip from the coldest to the hottest, by what the material does."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from ... import units as u
from ...design import FitAt
from ...spec import Diameter
from ..formula import Formula
from ..ranges import Range
from ..worksheet import Worksheet
from . import alloys
from .fits import STACK_UP, Stack, check_positive

HOT_AND_WET = Formula(
    "worst_clearance_hot_wet", "Worst-case diametral clearance, hot and wet", "C − Ct − Cs", STACK_UP, result=True
)
COLD_AND_WET = HOT_AND_WET.but(id="worst_clearance_cold", label="Worst-case diametral clearance, cold and wet")
GRIP_COLD = Formula(
    "worst_interference_cold",
    "Worst-case interference at the lowest temperature",
    "I − H × (a − ah) × dT",
    STACK_UP,
    result=True,
)
GRIP_HOT = GRIP_COLD.but(
    id="worst_interference_hot",
    label="Worst-case interference at the highest temperature",
    text="I − H × (ah − a) × dT",
)
_PLOT_POINTS = 5


@dataclass(frozen=True)
class Behaviour:
    """What the material really does, whatever allowances the user chose.

    `heat` gives the bore that is lost at a temperature, and `swell` is that lost to moisture, both on the diameter.
    `expansion` is round the circumference, if it is known. `vouched` says that the manual stands by its interference
    at the coldest. `assumed` are the coldest and hottest to take where the duty has none. A `second_hand`
    expansion counts against a vouched fit only if even the tightest would come loose.
    """

    source: str
    heat: Callable[[float], float]
    swell: float
    expansion: Range | None = None
    vouched: bool = False
    assumed: tuple[float, float] | None = None
    second_hand: bool = False


def check_service(ws: Worksheet, stack: Stack, behaviour: Behaviour) -> None:
    duty, shop = ws.duty, ws.measuring_temp
    usual_cold, usual_hot = behaviour.assumed or (math.inf, -math.inf)
    coldest = duty.coldest.high if duty.coldest.known else min(duty.coldest.high, usual_cold)
    hottest = duty.hottest.low if duty.hottest.known else max(duty.hottest.low, usual_hot)
    cold, hot = min(coldest, shop), max(hottest, shop)
    _check_clearance(ws, stack, behaviour, cold, hot)
    if not duty.hottest.known and behaviour.assumed is None:
        ws.leave_open("seizure_hot", "Heat closes the bore further.", duty.hottest.needs, behaviour.source, duty.stated)
    housing = None
    if stack.grip and behaviour.expansion:
        housing = alloys.housing_expansion(ws)
        _check_grip(ws, stack, behaviour, housing, cold, hot)
    _record_span(ws, stack, behaviour, housing, coldest, hottest)


def record_bought_service(ws: Worksheet, behaviour: Behaviour, hottest: float) -> None:
    """For the plot alone: a catalogue's own clearance is what the part is judged by."""
    assert ws.fit is not None
    shaft, housing = (
        Diameter(size.nominal, size.min, size.max).mapped(ws.from_job) for size in (ws.fit.shaft, ws.fit.housing)
    )
    stack = Stack(shaft, housing, (ws.from_job(ws.fit.clearance.min), ws.from_job(ws.fit.clearance.max)), None)
    _record_span(ws, stack, behaviour, None, ws.duty.coldest.high, hottest)


def _record_span(
    ws: Worksheet, stack: Stack, behaviour: Behaviour, housing: Range | None, coldest: float, hottest: float
) -> None:
    """Record the service temperatures, and the fit from them to the shop's."""
    marks = [t for t in (coldest, hottest, ws.measuring_temp) if math.isfinite(t)]
    if len(marks) == 3:
        ws.service_temps = ws.printed(coldest, u.TEMPERATURE), ws.printed(hottest, u.TEMPERATURE)
    cold, hot = min(marks), max(marks)
    if hot > cold:
        between = (cold + (hot - cold) * index / (_PLOT_POINTS - 1) for index in range(_PLOT_POINTS))
        temperatures = sorted({round(t, 1) for t in (*between, *marks)})
        ws.fit_over_temperature = tuple(_fit_at(ws, stack, behaviour, housing, t) for t in temperatures)


def bore_lost(ws: Worksheet, behaviour: Behaviour, shaft: float, temperature: float) -> float:
    """The clearance that a temperature takes: the bush's own growth, and the shaft's against the housing's."""
    return behaviour.heat(temperature) + alloys.closing_in(ws, shaft, temperature)


def _check_clearance(ws: Worksheet, stack: Stack, behaviour: Behaviour, cold: float, hot: float) -> None:
    when_cold, when_hot = (bore_lost(ws, behaviour, stack.shaft.max, temperature) for temperature in (cold, hot))
    cases = [(HOT_AND_WET, "seizure_hot_wet", "hot and wet", max(0.0, when_hot))]
    if when_cold > max(0.0, when_hot):
        cases.append((COLD_AND_WET, "seizure_cold", "cold and wet", when_cold))
    for formula, id, when, lost in cases:
        formula = formula.but(source=ws.derived(behaviour.source))
        left = ws.step(formula, C=stack.clearance[0], Ct=lost, Cs=behaviour.swell)
        advice = f"The shaft may seize: it needs over {ws.speak(abs(left), up=True)} more clearance."
        check_positive(ws, id, f"diametral clearance {when}", left, advice)


def _check_grip(ws: Worksheet, stack: Stack, behaviour: Behaviour, housing: Range, cold: float, hot: float) -> None:
    """A plastic bush shrinks away from its housing in the cold; an aluminium housing leaves a bronze bush when hot."""
    assert stack.grip and behaviour.expansion
    bush, shop, source = behaviour.expansion, ws.measuring_temp, ws.derived(behaviour.source)
    common = {"I": stack.grip[0], "H": stack.housing.max}
    known = ws.duty.coldest.known or behaviour.assumed is not None
    inputs = {**common, "a": bush.high, "ah": housing.low, "dT": shop - cold}
    if not known and (cold == shop or GRIP_COLD(**inputs) > 0):
        ws.leave_open("retention_cold", "The bush loses grip as it cools.", ("temp_min",), behaviour.source, False)
    else:
        left = ws.step(GRIP_COLD.but(source=source), **inputs)
        vouched, tightest = behaviour.vouched and stack.grip[0] > 0, GRIP_COLD(**inputs | {"I": stack.grip[1]})
        if vouched and behaviour.second_hand and left <= 0 < tightest:
            doubt = f"At {ws.show(cold, u.TEMPERATURE)} the loosest fit may lose its grip"
            ws.leave_open("retention_cold", f"{doubt}, by an expansion that is not the maker's.", (), STACK_UP, False)
            ws.note("fitting", f"{doubt}: pin it or fit a keeper.")
        else:
            _judge_grip(ws, "retention_cold", cold, left, vouched)
    if housing.high > bush.low and hot > shop:
        left = ws.step(GRIP_HOT.but(source=source), **common, a=bush.low, ah=housing.high, dT=hot - shop)
        _judge_grip(ws, "retention_hot", hot, left, False)


def _judge_grip(ws: Worksheet, id: str, temperature: float, left: float, vouched: bool) -> None:
    message = f"Worst-case interference at {ws.show(temperature, u.TEMPERATURE)} is {ws.show(left)}."
    if left > 0:
        ws.check(id, "pass", message, STACK_UP)
    elif vouched:
        advice = "The manual accepts this fit, but our estimate leaves no grip: consider a keeper or key."
        ws.check(id, "warn", f"{message} {advice}", STACK_UP)
    else:
        ws.check(id, "fail", f"{message} The bush may be loose: raise interference.", STACK_UP)


def _fit_at(ws: Worksheet, stack: Stack, behaviour: Behaviour, housing: Range | None, temperature: float) -> FitAt:
    """The tight edge of the clearance has all the swell, and the loose edge none."""

    def in_job(*lengths: float) -> tuple[float, float]:
        return round(ws.to_job(min(lengths)), 5), round(ws.to_job(max(lengths)), 5)

    tight = stack.clearance[0] - behaviour.swell - bore_lost(ws, behaviour, stack.shaft.max, temperature)
    grip, bush = None, behaviour.expansion
    if stack.grip and bush and housing:
        growth = stack.housing.max * (temperature - ws.measuring_temp)
        changes = (growth * (bush.high - housing.low), growth * (bush.low - housing.high))
        grip = in_job(stack.grip[0] + min(changes), stack.grip[1] + max(changes))
    loose = stack.clearance[1] - behaviour.heat(temperature)
    return FitAt(ws.printed(temperature, u.TEMPERATURE), in_job(tight, loose), grip)
