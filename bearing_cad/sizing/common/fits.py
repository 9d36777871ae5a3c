"""The shaft and the housing, and the true worst case of a machined bush between them."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from ... import units as u
from ...design import Fit, Origin, Size
from ...design.stack_up import fitted_bore
from ...errors import refusal
from ...spec import Diameter, iso286
from ..formula import Formula
from ..worksheet import OURS, Worksheet
from .overrides import FAR_MORE

STACK_UP = f"{OURS}, over all tolerances"
FORM_ERROR = 0.001  # the ovality and the taper that Orkot's maker allows a housing, as a share of its size
NOMINAL_WALL = Formula("nominal_wall", "Nominal wall", "(H − d) / 2", OURS)
WORST_CLEARANCE = Formula(
    "worst_clearance_fitted", "Worst-case diametral clearance, as fitted", "Bmin − dmax", STACK_UP, result=True
)
COARSE_GRADE = 11
SMALLEST_LIKELY_SHAFT = 13  # mm: a shaft under it may well have been meant in inches


@dataclass(frozen=True)
class Stack:
    """A bush as drawn, between its shaft and housing: the least and most clearance, and interference if it has any."""

    shaft: Diameter
    housing: Diameter
    clearance: tuple[float, float]
    grip: tuple[float, float] | None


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
    ws.keys_recorded.add(key)
    if not given.bare:
        for end, value in (("min", given.min), ("max", given.max)):
            ws.record(f"{key}_{end}", f"{key.capitalize()}, {end}.", value, f"spec key {key}", origin="user")
        return given
    fit = "h7" if key == "shaft" else "H7"
    width = ws.record(
        f"{key}_tolerance",
        f"{key.capitalize()} tolerance, {fit}",
        band(given.nominal) if band else iso_band(ws, given.nominal, 7),
        source if origin == "manual" else f"{source}; override with {key} and its limits",
        origin=origin,
    )
    message = f"The {key} has no tolerance, so it takes the {'recommended' if origin == 'manual' else 'assumed'} {fit}."
    ws.check(f"{key}_fit", "pass", message, width.source)
    if key == "shaft":
        return replace(given, min=u.trim(given.nominal - width), bare=False)
    return replace(given, max=u.trim(given.nominal + width), bare=False)


def mating_size(ws: Worksheet, low: float, high: float, origin: Origin = "user") -> Size:
    """A shaft or housing as a size, with the extra decimal that ISO limits need."""
    decimals = 3 if ws.job_units == "mm" else 4
    low, high = (u.rounded(ws.to_job(value), decimals + 2) for value in (low, high))
    return Size(round((low + high) / 2, 9), low, high, "limits", decimals, origin)


def nominal_wall(ws: Worksheet, housing: float, shaft: Diameter, source: str) -> float:
    return u.trim(ws.step(NOMINAL_WALL.but(source=source), H=housing, d=shaft.max))


def require_wall(ws: Worksheet, outer: float, inner: float) -> None:
    """Refuse a bush whose allowances leave a wall too thin to turn."""
    if ws.to_metric(outer - inner) / 2 < 0.2:
        cause = f"leaves no wall to machine: the OD would be {ws.show(outer)} and the bore {ws.show(inner)}"
        tiny = ws.job_units == "mm" and ws.to_metric(inner) < SMALLEST_LIKELY_SHAFT
        raise refusal("housing", f"{cause}. If the sizes are in inches, set units=in" if tiny else cause)


def has_retained_ends(ws: Worksheet, reason: str) -> bool:
    """`reason` is why they are taken to be free if the spec does not say."""
    if ws.spec.ends_retained is None:
        ws.assume("ends_retained", "Ends", "free", f"{reason}; override with ends_retained")
    return bool(ws.spec.ends_retained)


def record_fit(
    ws: Worksheet, shaft: Diameter, housing: Diameter, closure: float, required: float, pressed: bool = True
) -> Stack:
    """Stack up the sizes as drawn, and check that the bush neither seizes nor sits loose when fitted."""
    outer = ws.drawn("outer_diameter")
    holds_wall = ws.dimensions["wall"].toleranced
    held = ws.drawn("wall" if holds_wall else "inner_diameter")
    smallest, largest = fitted_bore(
        (outer.min, outer.max), (held.min, held.max), (housing.min, housing.max), closure, holds_wall
    )
    tightest, loosest = ws.step(WORST_CLEARANCE, Bmin=smallest, dmax=shaft.max), largest - shaft.min
    if "clearance_max" not in ws.results:
        ws.result("clearance_max", "Largest diametral clearance, as fitted", loosest)
    check_positive(ws, "seizure_fitted", "diametral clearance as fitted", tightest, "The shaft may seize.")
    check_slack(ws, shaft, loosest, max(required, tightest))
    grip = (outer.min - housing.max, outer.max - housing.min) if pressed else None
    if grip:
        ws.result("worst_interference", "Worst-case interference", grip[0])
        check_positive(ws, "retention", "interference", grip[0], f"The bush may be loose.{bonding_offer(ws)}")
    ws.fit = Fit(
        mating_size(ws, shaft.min, shaft.max),
        mating_size(ws, housing.min, housing.max),
        ws.limits(smallest, largest),
        ws.limits(tightest, loosest),
        ws.printed(required),
        ws.limits(*grip) if grip else None,
        closure,
    )
    return Stack(shaft, housing, (tightest, loosest), grip)


def check_slack(ws: Worksheet, shaft: Diameter, loosest: float, wanted: float) -> None:
    """A wide tolerance on any part loosens the fit just as a large clearance does."""
    if loosest > FAR_MORE * (wanted + iso_band(ws, shaft.max, COARSE_GRADE)):
        message = (
            f"The tolerances allow {ws.show(loosest)} of diametral clearance, where {ws.show(wanted)} would do: "
            "narrow those of the shaft, the housing or the bush."
        )
        source = f"{OURS}: over {FAR_MORE} times the sum of the least clearance and IT{COARSE_GRADE} (assumed)"
        ws.check("slack", "warn", message, source)


def bonding_offer(ws: Worksheet) -> str:
    """The way out of a housing that cannot be pressed into, unless the maker forbids it."""
    return "" if ws.manual.bonding == "forbidden" else ' Rebore the housing, or glue the bush in: fitting = "bond".'


def check_positive(ws: Worksheet, id: str, what: str, value: float, danger: str) -> None:
    safe = value > 1e-9
    message = f"Worst-case {what} is {ws.show(value)}." + ("" if safe else f" {danger}")
    ws.check(id, "pass" if safe else "fail", message, STACK_UP)
