"""The shaft and the housing, and the true worst case of a machined bush between them."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from ... import units as u
from ...design import Fit, Origin, Size
from ...design.stack_up import fitted_bore
from ...errors import refusal
from ...spec import Diameter, iso286
from ..worksheet import OURS, Worksheet

STACK_UP = f"{OURS}, over all tolerances"
STEEL_EXPANSION = 12e-6


def iso_band(ws: Worksheet, size: float, grade: int) -> float:
    return ws.from_metric(iso286.standard_tolerance(min(ws.to_metric(size), iso286.LARGEST), grade))


def shaft_and_housing(
    ws: Worksheet, source: str, origin: Origin, band: Callable[[float], float] | None = None
) -> tuple[Diameter, Diameter]:
    """The two with their limits. A bare size takes h7 or H7, from `band` if the manual has a table."""
    shaft, housing = (with_limits(ws, key, source, origin, band) for key in ("shaft", "housing"))
    return shaft, housing


def with_limits(
    ws: Worksheet, key: str, source: str, origin: Origin, band: Callable[[float], float] | None = None
) -> Diameter:
    given: Diameter = getattr(ws.spec, key)
    if not given.bare:
        for end, value in (("min", given.min), ("max", given.max)):
            ws.step(f"{key}_{end}", f"{key.capitalize()}, {end}.", value, f"spec key {key}", origin="user")
        return given
    width = band(given.nominal) if band else iso_band(ws, given.nominal, 7)
    fit = "h7" if key == "shaft" else "H7"
    ws.step(f"{key}_tolerance", f"{key.capitalize()} tolerance, {fit}", width, source, origin=origin)
    ws.check(
        f"{key}_fit",
        "pass" if origin == "manual" else "warn",
        f"The {key} has no tolerance, so it takes the {'recommended' if origin == 'manual' else 'assumed'} {fit}.",
        ws.steps[-1].source,
    )
    if key == "shaft":
        return replace(given, min=u.trim(given.nominal - width), bare=False)
    return replace(given, max=u.trim(given.nominal + width), bare=False)


def mating_size(ws: Worksheet, low: float, high: float, origin: Origin = "user") -> Size:
    """A shaft or housing as a size, with the extra decimal that ISO limits need."""
    decimals = 3 if ws.job_units == "mm" else 4
    low, high = (u.rounded(ws.to_job(value), decimals + 2) for value in (low, high))
    return Size(round((low + high) / 2, 9), low, high, "limits", decimals, origin)


def nominal_wall(ws: Worksheet, housing: float, shaft: Diameter, source: str) -> float:
    wall = u.trim((housing - shaft.max) / 2)
    return ws.step("nominal_wall", "Nominal wall", wall, source, "(H − d) / 2", H=housing, d=shaft.max)


def require_wall(ws: Worksheet, outer: float, inner: float) -> None:
    """Refuse a bush whose allowances leave a wall too thin to turn."""
    if ws.to_metric(outer - inner) / 2 < 0.2:
        raise refusal(
            "housing", f"leaves no wall to machine: the OD would be {ws.show(outer)} and the bore {ws.show(inner)}"
        )


def record_fit(
    ws: Worksheet, shaft: Diameter, housing: Diameter, closure: float, required: float, pressed: bool = True
) -> None:
    """Stack up the sizes as drawn, and check that the bush neither seizes nor sits loose when fitted."""
    outer = ws.drawn("outer_diameter")
    holds_wall = ws.dimensions["wall"].toleranced
    held = ws.drawn("wall" if holds_wall else "inner_diameter")
    smallest, largest = fitted_bore(
        (outer.min, outer.max), (held.min, held.max), (housing.min, housing.max), closure, holds_wall
    )
    tightest, loosest = smallest - shaft.max, largest - shaft.min
    ws.step(
        "worst_clearance_fitted",
        "Worst-case diametral clearance, as fitted",
        tightest,
        STACK_UP,
        "Bmin − dmax",
        result=True,
        Bmin=smallest,
        dmax=shaft.max,
    )
    if "clearance_max" not in ws.results:
        ws.result("clearance_max", "Largest diametral clearance, as fitted", loosest)
    _check_positive(ws, "seizure_fitted", "diametral clearance as fitted", tightest, "The shaft may seize.")
    least = outer.min - housing.max
    if pressed:
        ws.result("worst_interference", "Worst-case interference", least)
        _check_positive(ws, "retention", "interference", least, "The bush may be loose.")
    ws.fit = Fit(
        mating_size(ws, shaft.min, shaft.max),
        mating_size(ws, housing.min, housing.max),
        ws.limits(smallest, largest),
        ws.limits(tightest, loosest),
        ws.printed(required),
        ws.limits(least, outer.max - housing.min) if pressed else None,
        closure,
    )


def _check_positive(ws: Worksheet, id: str, what: str, value: float, danger: str) -> None:
    safe = value > 1e-9
    message = f"Worst-case {what} is {ws.show(value)}." + ("" if safe else f" {danger}")
    ws.check(id, "pass" if safe else "fail", message, STACK_UP)


def check_in_service(ws: Worksheet, thermal: float, swell: float, source: str) -> None:
    """The worst case once heat and moisture have closed the bore by the given diametral amounts."""
    fitted = next(step for step in ws.steps if step.id == "worst_clearance_fitted")
    start = ws.from_job(fitted.value)
    left = ws.step(
        "worst_clearance_hot_wet",
        "Worst-case diametral clearance, hot and wet",
        start - thermal - swell,
        ws.derived(source),
        "C − Ct − Cs",
        result=True,
        C=start,
        Ct=thermal,
        Cs=swell,
    )
    _check_positive(ws, "seizure_hot_wet", "diametral clearance hot and wet", left, "The shaft may seize.")


@dataclass(frozen=True)
class ColdCase:
    """`covered` says that the manual vouches for its interference down to this temperature."""

    expansion: float
    covered: bool
    source: str


def check_cold_retention(ws: Worksheet, housing: Diameter, case: ColdCase) -> None:
    """The bush shrinks faster than its housing, and so loses interference in the cold."""
    if ws.spec.temp_min is None:
        ws.skip("retention_cold", "temp_min", case.source)
        return
    default = ws.from_metric(STEEL_EXPANSION, u.EXPANSION)
    metal = ws.setting("housing_expansion", "Housing expansion", default, "a steel housing", u.EXPANSION)
    least = ws.drawn("outer_diameter").min - housing.max
    drop = max(0.0, ws.measuring_temp - ws.spec.temp_min)
    left = ws.step(
        "worst_interference_cold",
        "Worst-case interference at the lowest temperature",
        least - housing.max * (case.expansion - metal) * drop,
        ws.derived(case.source),
        "I − H × (a − ah) × dT",
        result=True,
        I=least,
        H=housing.max,
        a=case.expansion,
        ah=metal,
        dT=drop,
    )
    message = f"Worst-case interference at {ws.show(ws.spec.temp_min, u.TEMPERATURE)} is {ws.show(left)}."
    if left > 0:
        ws.check("retention_cold", "pass", message, STACK_UP)
    elif case.covered and least > 0:
        advice = "The manual accepts this fit, but our estimate leaves no grip: consider a keeper or key."
        ws.check("retention_cold", "warn", f"{message} {advice}", STACK_UP)
    else:
        ws.check("retention_cold", "fail", f"{message} The bush may be loose: raise interference.", STACK_UP)
