"""Checks that several manuals make in the same way: temperature, cooling water, finish and length."""

from ... import units as u
from ..formula import Formula, Limit
from ..ranges import INFINITE, Range
from ..worksheet import OURS, Worksheet

HOTTEST = Limit("temperature", "Temperature", OURS, u.TEMPERATURE)
COLDEST = Limit("temperature_min", "Lowest temperature", OURS, u.TEMPERATURE, at_least=True, matters="never")
WATER_NEEDED = Formula("water_flow", "Cooling water", "q × d", OURS, u.FLOW, result=True)
WATER_FLOW = Limit("water_flow", "Water flow", OURS, u.FLOW, at_least=True)
FINISH = Limit("shaft_finish", "Shaft finish Ra", OURS, u.ROUGHNESS, otherwise="warn", matters="never")
TOP_SPEED = Limit("velocity", "Sliding speed", f"{OURS}: as fast as such bearings usually run (assumed)", u.VELOCITY)
WARM_SEA = 35
FASTEST_USUAL = 10


def design_temperature(ws: Worksheet) -> float:
    """The hottest to size for. Only a rudder is sized without one, and then for a warm sea."""
    hottest = ws.duty.hottest
    if hottest.known:
        return hottest.high
    warm = max(ws.from_metric(WARM_SEA, u.TEMPERATURE), hottest.low)
    reason = "a warm sea, as the duty gives none; override with temp_max"
    return ws.record("design_temperature", "Hottest, for the sizes", warm, reason, u.TEMPERATURE, origin="assumed")


def check_water_flow(ws: Worksheet, per_diameter: float, shaft: float, source: str, relied_on: bool = True) -> None:
    """`relied_on` is whether the duty needs the cooling, so that too little fails and an unknown flow is unproven."""
    needed = ws.step(WATER_NEEDED.but(source=source), q=per_diameter, d=shaft)
    ws.note("service", f"Supply at least {ws.speak(needed, u.FLOW, up=True)} of cooling water.")
    rule = WATER_FLOW.but(source=source)
    rule = rule if relied_on else rule.but(otherwise="warn", matters="never")
    ws.judge(rule, Range.given(ws.spec.water_flow, "water_flow"), needed)


def check_finish(ws: Worksheet, roughest: float, source: str) -> None:
    ws.judge(FINISH.but(source=source), Range.given(ws.spec.shaft_finish, "shaft_finish"), roughest)


def check_length_ratio(ws: Worksheet, ratio: float, span: tuple[float, float], source: str, advice: str) -> None:
    ws.result("length_ratio", "Length to diameter", ratio, u.NUMBER)
    inside = span[0] <= round(ratio, 2) <= span[1]
    usual = f"{span[0]:g}:1 to {span[1]:g}:1" if span[0] else f"the usual {span[1]:g}:1"
    message = f"L/D {ratio:.2f} is within {usual}." if inside else f"L/D {ratio:.2f} is outside {usual}. {advice}"
    ws.check("length_ratio", "pass" if inside else "warn", message, ws.cite(source))


def check_usual_speed(ws: Worksheet, speed: Range) -> None:
    """For a bearing in a fluid, whose manual sets no top speed: no limit is no proof."""
    limit = Range(ws.from_metric(FASTEST_USUAL, u.VELOCITY), INFINITE, ("pv_limit",) if speed.known else ())
    ws.judge(TOP_SPEED, speed, limit, "The manual sets none: ask the maker." if speed.known else "")
