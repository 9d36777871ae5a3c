"""A grade's limits against the duty. A limit that its file lacks is a range, so the check can only be unverified."""

from ... import units as u
from ..common import conditions
from ..common.class_rules import OIL_PRESSURE
from ..common.flange import Shear
from ..common.overrides import overridden_limit
from ..common.surfaces import PRESSURE_LIMIT, PV_LIMIT, SPEED_LIMIT, Surface, by_lubricant, by_motion
from ..ranges import INFINITE, Range
from ..worksheet import Worksheet
from .formulas import GENERAL
from .grade import LIMITS, PROPERTIES, Grade
from .interference import PRESS_FIT_TEMP

LIMIT_KEYS = ("pressure_limit", "pv_limit")
SUPPLIED = ("grease", "oil", "oil-mist")
RATED_AT = 25
MOST_GAIN_FROM_LUBRICANT = 20  # ThorPlas in flowing water against dry: the most in any of our manuals
ORDINARY_COLD, ORDINARY_HOT_WATER = -20, 60
_NO_FIGURE = "no figure"
_PRESSURES, _PVS = ("pressure", "static_pressure"), ("pv_dry", "pv_lubricated", "pv_water")
_ASK_SUPPLIER = "Ask the supplier, and put the figure in a material file."
_NEEDS_A_FILM = "A stern bearing must run on a water film, and we know of no limit for that."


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


def _pressure_limits(ws: Worksheet, grade: Grade, hot: float) -> tuple[Range, Range]:
    """When moving, and at rest. Neither can exceed the next, nor the yield strength."""
    left = _share_left(ws, grade, hot, grade.limit("press_fit_temp") or PRESS_FIT_TEMP)
    moving = _limit(ws, grade, "pressure", 0)
    most_static = _limit(ws, grade, "static_pressure", _limit(ws, grade, "yield_strength", INFINITE))
    static = Range(left * _limit(ws, grade, "static_pressure", moving), most_static, ("pressure_limit",))
    if ws.spec.type == "stern-tube":
        moving = min(moving, ws.from_metric(OIL_PRESSURE, u.PRESSURE))
    return Range(left * moving, _limit(ws, grade, "pressure", most_static), ("pressure_limit",)), static


def _pv_limit(ws: Worksheet, grade: Grade, hot: float) -> Range:
    """A lubricant is never worse than none, but water does a metal no good."""
    left, dry = _share_left(ws, grade, hot, RATED_AT), _limit(ws, grade, "pv_dry", 0)
    on_a_film = grade.metal or ws.spec.type == "stern-tube"
    ceiling = MOST_GAIN_FROM_LUBRICANT * dry if dry and not on_a_film else INFINITE
    best = _limit(ws, grade, "pv_lubricated", ceiling)

    def limit_in(lubricant: str) -> Range:
        if lubricant in SUPPLIED:
            sure, most = _limit(ws, grade, "pv_lubricated", dry), best
        elif lubricant.startswith("water") or (grade.metal and ws.duty.wet):
            sure = _limit(ws, grade, "pv_water", 0 if grade.metal else dry)
            most = _limit(ws, grade, "pv_water", best if grade.metal else max(best, ceiling))
        else:
            sure, most = dry, _limit(ws, grade, "pv_dry", best)
        return Range(left * sure, most, ("pv_limit",))

    return by_lubricant(ws, limit_in)


def _overridden(ws: Worksheet, grade: Grade, key: str, label: str, normal: Range, names: tuple[str, ...]) -> Range:
    """The user's limit, with a warning if it is beyond all of the file's that could apply; or `normal`."""
    if getattr(ws.spec, key) is None:
        return normal
    best = max(_limit(ws, grade, name, 0) for name in names) or INFINITE
    return overridden_limit(
        ws, key, label, Range(0, min(normal.high, best)), LIMITS[names[0]].kind, _source(grade, *names)
    )


def _is_makers_rudder(ws: Worksheet, grade: Grade) -> bool:
    """A maker who has rules for rudders, and sets no limit on speed, stands by a rudder's slow swing."""
    movement = ws.duty.movement
    usual = movement.kinds == ("oscillating",) and not (movement.rate or movement.surface_speed)
    return ws.spec.type == "rudder" and usual and grade.rules["rudder"] != grade.rules["bush"]


def check_surfaces(ws: Worksheet, grade: Grade, hot: float, *surfaces: Surface) -> None:
    movement, stern = ws.duty.movement, ws.spec.type == "stern-tube"
    moving, static = _pressure_limits(ws, grade, hot)
    pressure_rule = PRESSURE_LIMIT.but(source=_source(grade, *_PRESSURES))
    pressure = by_motion(ws, moving, static)
    if "static_pressure" not in grade.figures and not movement.static:
        # A file's one pressure limit holds for any bush that is not said to be at rest.
        pressure = moving
    pressure = _overridden(ws, grade, "pressure_limit", "Pressure limit", pressure, _PRESSURES)
    static = Range(max(static.low, pressure.low), max(static.high, pressure.high), static.needs)
    pv = _overridden(ws, grade, "pv_limit", "PV limit", _pv_limit(ws, grade, hot), _PVS)
    settled_by = ("pv_limit",) if ws.spec.pv_limit is None else ()
    fastest = Range(_limit(ws, grade, "velocity", 0), _limit(ws, grade, "velocity", INFINITE), settled_by)
    speed_rule, pv_rule = SPEED_LIMIT.but(source=_source(grade, "velocity")), PV_LIMIT.but(source=_source(grade, *_PVS))
    if _is_makers_rudder(ws, grade) and pv.high == fastest.high == INFINITE:
        speed_rule, pv_rule = speed_rule.but(matters="never"), pv_rule.but(matters="never")
    elif not fastest.known and ws.spec.pv_limit is not None:
        # A PV limit that was agreed for this duty stands for the limit on speed that the file lacks.
        speed_rule = speed_rule.but(matters="never")
    derated = pv.low > 0 and _share_left(ws, grade, hot, RATED_AT) < 1
    for surface in surfaces:
        surface.judge(ws, pressure_rule, surface.pressure, pressure, _NEEDS_A_FILM if stern else "")
        surface.judge_peak(ws, static, _source(grade, *reversed(_PRESSURES)))
        surface.judge(ws, speed_rule, surface.velocity, fastest)
        surface.judge(ws, pv_rule, surface.pv, pv, "A plastic's limit falls with heat." if derated else "")


def shear_of(grade: Grade) -> Shear | None:
    if strength := grade.limit("yield_strength"):
        return Shear(strength / 8, "a quarter of the yield in shear, which is taken as half the yield strength")
    pressure = grade.limit("pressure") or grade.limit("static_pressure")
    return None if pressure is None else Shear(pressure / 2, "half the pressure limit, as the file gives no strength")


def check_conditions(ws: Worksheet, grade: Grade) -> None:
    coldest = ws.duty.coldest
    _check_hottest(ws, grade)
    lowest = Range(_limit(ws, grade, "temp_min", -INFINITE), _limit(ws, grade, "temp_min", INFINITE))
    matters = "always" if coldest.high < ws.from_metric(ORDINARY_COLD, u.TEMPERATURE) else "never"
    hint = _ASK_SUPPLIER if matters == "always" and not lowest.known else ""
    ws.judge(conditions.COLDEST.but(source=_source(grade, "temp_min"), matters=matters), coldest, lowest, hint)
    if grade.metal and not ws.duty.movement.static:
        _check_lubricant(ws, grade)
    if not grade.bonds_well and ws.fitting == "bond":
        message = "Adhesives hold poorly on this material: treat its surface as the adhesive's maker says, and pin it."
        ws.check("adhesion", "warn", message, GENERAL)
    for group in ws.grouped_notes:
        if group in grade.notes:
            ws.note(group, grade.notes[group])


def _check_lubricant(ws: Worksheet, grade: Grade) -> None:
    duty, demand = ws.duty, "With no supply of grease or oil, it may pick up and seize."
    if not grade.needs_lubricant:
        if duty.wet:
            ws.check(
                "lubrication", "warn", "Water washes a metal's own lubricant out: seal it, or use a plastic.", GENERAL
            )
    elif duty.lubrication is None:
        ws.leave_open("lubrication", demand, ("lubrication",), GENERAL, duty.stated)
    elif duty.lubrication not in SUPPLIED:
        ws.check("lubrication", "warn", f"{demand} Give it one, or use a plastic.", GENERAL)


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
    rule = conditions.HOTTEST.but(source=_source(grade, *names))
    rule = rule.but(matters="always") if duty.hottest.low > ordinary else rule
    hint = (
        f"We know of no limit for it in hot water. {_ASK_SUPPLIER}" if duty.wet and wet != dry and not wet.known else ""
    )
    ws.judge(rule, duty.hottest, limit, hint)
