"""A grade's limits against the duty. A limit that its file lacks is a range, so the check can only be unverified."""

from ... import units as u
from ..common import conditions
from ..common.flange import Shear
from ..common.overrides import overridden_limit
from ..common.surfaces import PRESSURE_LIMIT, PV_LIMIT, SPEED_LIMIT, Surface, by_lubricant, by_motion
from ..formula import Limit
from ..ranges import INFINITE, Range
from ..worksheet import Worksheet
from .formulas import GENERAL
from .grade import LIMITS, PROPERTIES, Grade
from .interference import PRESS_FIT_TEMP

LIMIT_KEYS = ("pressure_limit", "pv_limit")
SUPPLIED = ("grease", "oil", "oil-mist")
RATED_AT = 25
WATER_FILM_PRESSURE = 0.6
ORDINARY_COLD, ORDINARY_HOT_WATER = -20, 60
_NO_FIGURE = "no figure"


def _limit(ws: Worksheet, grade: Grade, name: str, unknown: float) -> float:
    value = grade.limit(name)
    return unknown if value is None else ws.from_metric(value, (LIMITS | PROPERTIES)[name].kind)


def _source(grade: Grade, *names: str) -> str:
    return next((grade.figures[name].source for name in names if name in grade.figures), _NO_FIGURE)


def _share_left(ws: Worksheet, grade: Grade, hot: float, start: float) -> float:
    """How much of a plastic's limit can be relied on when hot: all of it at `start` °C, and none at its hottest."""
    hot, hottest = ws.to_metric(hot, u.TEMPERATURE), grade.limit("temp_max")
    if grade.metal or hot <= start:
        return 1.0
    return 0.0 if hottest is None or hot >= hottest else (hottest - hot) / (hottest - start)


def _between(sure: float, most: float, key: str) -> Range:
    return Range(sure, most, (key,) if sure < most else ())


def _pressure_limits(ws: Worksheet, grade: Grade, hot: float) -> tuple[Range, Range]:
    """When moving, and at rest. Neither can exceed the next, nor the yield strength."""
    left = _share_left(ws, grade, hot, grade.limit("press_fit_temp") or PRESS_FIT_TEMP)
    moving = _limit(ws, grade, "pressure", 0)
    most_static = _limit(ws, grade, "static_pressure", _limit(ws, grade, "yield_strength", INFINITE))
    static = _between(left * _limit(ws, grade, "static_pressure", moving), most_static, "pressure_limit")
    if ws.spec.type == "stern-tube":
        moving = min(moving, ws.from_metric(WATER_FILM_PRESSURE, u.PRESSURE))
    return _between(left * moving, _limit(ws, grade, "pressure", most_static), "pressure_limit"), static


def _pv_limit(ws: Worksheet, grade: Grade, hot: float) -> Range:
    """A lubricant is never worse than none, but water does a metal no good."""
    left, dry = _share_left(ws, grade, hot, RATED_AT), _limit(ws, grade, "pv_dry", 0)
    best = _limit(ws, grade, "pv_lubricated", INFINITE)

    def limit_in(lubricant: str) -> Range:
        if lubricant in SUPPLIED:
            sure, most = _limit(ws, grade, "pv_lubricated", dry), best
        elif lubricant.startswith("water") or (grade.metal and ws.duty.wet):
            sure = _limit(ws, grade, "pv_water", 0 if grade.metal else dry)
            most = _limit(ws, grade, "pv_water", best if grade.metal else INFINITE)
        else:
            sure, most = dry, _limit(ws, grade, "pv_dry", best)
        return _between(left * sure, most, "pv_limit")

    return by_lubricant(ws, limit_in)


def check_surfaces(ws: Worksheet, grade: Grade, hot: float, *surfaces: Surface) -> None:
    moving, static = _pressure_limits(ws, grade, hot)
    source, pv_source = (
        _source(grade, "pressure", "static_pressure"),
        _source(grade, "pv_dry", "pv_lubricated", "pv_water"),
    )
    pressure = overridden_limit(
        ws, "pressure_limit", "Pressure limit", by_motion(ws, moving, static), u.PRESSURE, source
    )
    pv = overridden_limit(ws, "pv_limit", "PV limit", _pv_limit(ws, grade, hot), u.PV, pv_source)
    if ws.spec.pressure_limit is not None:
        static = Range(max(static.low, pressure.low), max(static.high, pressure.high), static.needs)
    film = "A stern bearing must run on a water film, and we know of no limit for that." * (
        ws.spec.type == "stern-tube"
    )
    derated = "A plastic's limit falls with heat." * (_share_left(ws, grade, hot, RATED_AT) < 1 and pv.low > 0)
    fastest = Range(_limit(ws, grade, "velocity", 0), _limit(ws, grade, "velocity", INFINITE))
    # With no limit on speed of its own, a PV limit that the maker has agreed for this duty stands for one.
    speed_rule = SPEED_LIMIT.but(source=_source(grade, "velocity"))
    if not fastest.known and ws.spec.pv_limit is not None:
        speed_rule = speed_rule.but(matters="never")
    pv_rule, movement = PV_LIMIT.but(source=pv_source), ws.duty.movement
    if ws.spec.type == "rudder" and not (movement.rate or movement.surface_speed):  # it turns too slowly to heat
        speed_rule, pv_rule = speed_rule.but(matters="never"), pv_rule.but(matters="never")
    for surface in surfaces:
        surface.judge(ws, PRESSURE_LIMIT.but(source=source), surface.pressure, pressure, film)
        surface.judge_peak(ws, static, _source(grade, "static_pressure", "pressure"))
        surface.judge(ws, speed_rule, surface.velocity, fastest)
        surface.judge(ws, pv_rule, surface.pv, pv, derated)


def shear_of(grade: Grade) -> Shear | None:
    pressure = grade.limit("pressure") or grade.limit("static_pressure")
    return None if pressure is None else Shear(pressure / 2, "half the pressure limit, as the file gives no shear")


def check_conditions(ws: Worksheet, grade: Grade) -> None:
    duty = ws.duty
    _check_hottest(ws, grade)
    ordinary = ws.from_metric(ORDINARY_COLD, u.TEMPERATURE)
    lowest = Range(_limit(ws, grade, "temp_min", -INFINITE), _limit(ws, grade, "temp_min", INFINITE))
    matters = "always" if duty.coldest.high < ordinary else "never"
    ws.judge(conditions.COLDEST.but(source=_source(grade, "temp_min"), matters=matters), duty.coldest, lowest)
    unfed = not set(duty.lubricants) & set(SUPPLIED)
    if grade.metal and unfed and not duty.movement.static and (grade.needs_lubricant or duty.wet):
        message = "With no supply of grease or oil, a metal bush may pick up and seize: give it one, or use a plastic."
        ws.check("lubrication", "warn", message, GENERAL)
    if not grade.bonds_well and ws.fitting == "bond":
        message = "Adhesives hold poorly on this material: treat its surface as the adhesive's maker says, and pin it."
        ws.check("adhesion", "warn", message, GENERAL)
    for group in ws.grouped_notes:
        if group in grade.notes:
            ws.note(group, grade.notes[group])


def _check_hottest(ws: Worksheet, grade: Grade) -> None:
    duty, ordinary = ws.duty, ws.from_metric(ORDINARY_HOT_WATER, u.TEMPERATURE)
    dry = Range(_limit(ws, grade, "temp_max", -INFINITE), _limit(ws, grade, "temp_max", INFINITE))
    wet = dry
    if "temp_max_wet" in grade.figures:
        wet = Range.of(_limit(ws, grade, "temp_max_wet", 0))
    elif not grade.metal:
        wet = Range(min(dry.low, ordinary), dry.high)
    limit = wet if duty.wet else Range.over((dry, wet), "submerged") if duty.maybe_wet else dry
    names = ("temp_max_wet", "temp_max") if duty.wet else ("temp_max",)
    # A temperature that the user states is a requirement, with or without a load.
    rule: Limit = conditions.HOTTEST.but(source=_source(grade, *names))
    rule = rule.but(matters="always") if duty.hottest.low > ordinary else rule
    hint = "We know of no limit for it in hot water." * (duty.wet and wet != dry and not wet.known)
    ws.judge(rule, duty.hottest, limit, hint)
