"""ThorPlas bushes: section 4 of the manual, step by step."""

from bisect import bisect_right
from typing import Any

from ... import units as u
from ...design import Origin
from ...errors import refusal
from ...spec import Diameter
from ..common import duty, fits
from ..common.flange import add_flange
from ..common.machining import GENERAL_TOLERANCES
from ..tables import band_or_last
from ..worksheet import Worksheet
from .features import add_features, add_fitting_advice
from .limits import add_shop_notes, check_conditions, check_surface, table
from .washer import tolerance_flange

BORE_CLOSURE = 1.10
ABSORPTION = 0.0015
LEAST_THERMAL_MM = 0.03


def tolerance_class(data: dict[str, Any], outer: float, length: float) -> tuple[int, bool]:
    """Which of Figure 12's three OD and wall tolerances applies, and whether the table reaches this far.

    An edge that two rows name belongs to the larger band.

    >>> tolerance_class({"size_edges": [6, 10], "short_length": 4}, outer=7.538, length=6)
    (2, True)
    """
    small, large = data["size_edges"]
    if outer < small:
        return int(length > data["short_length"]), True
    if outer < large:
        return 1 + int(length >= small), length <= large
    return 2, length <= outer


def size_bush(ws: Worksheet) -> None:
    data, length = table(ws), ws.need("length")
    inch_band = (lambda size: band_or_last(data["fit_band"], size)[0]) if ws.units == "in" else None
    shaft, housing = fits.shaft_and_housing(ws, "Appendix 1", "manual", inch_band)
    pressure = duty.radial_pressure(ws, shaft.max, length, "section 3b")
    interference = _interference(ws, housing, pressure or 0)
    outer = housing.max + interference
    ws.step("outer_diameter", "Machined OD", outer, "section 4i", "Hmax + I", Hmax=housing.max, I=interference)
    closure = BORE_CLOSURE * interference
    ws.step("bore_closure", "Bore closure", closure, "section 4c", "1.10 × I", result=True, I=interference)
    rise = max(0.0, (duty.hottest(ws) or 0) - data["design_temp"])
    clearance, thermal, swell = _clearance(ws, shaft, housing, rise)
    inner = shaft.max + closure + clearance
    ws.step("inner_diameter", "Reference ID", inner, "section 4j", "d + Cb + C", d=shaft.max, Cb=closure, C=clearance)
    fits.require_wall(ws, outer, inner)
    ws.step("wall", "Machined wall", (outer - inner) / 2, "section 4j", "(OD − ID) / 2", OD=outer, ID=inner)
    _record_sizes(ws, outer, inner, _machined_length(ws, length, rise))

    fits.record_fit(ws, shaft, housing, BORE_CLOSURE, clearance)
    fits.check_in_service(ws, thermal, swell, "sections 4e and 4f")
    check_surface(ws, duty.Surface(pressure, duty.velocity(ws, shaft.max, "section 3c")))
    if ws.spec.type == "flanged-bush":
        check_surface(ws, add_flange(ws, tolerance_flange))
    check_conditions(ws)
    duty.check_length_ratio(ws, length / shaft.max, (1, 2), "section 3i", "The maker asks to be consulted.")
    add_features(ws, shaft.max)
    add_shop_notes(ws)
    add_fitting_advice(ws, housing.min, length / shaft.max)
    _check_cold(ws, housing)
    for id, what, figure in (
        ("minimum_wall", "the minimum wall for an interference fit", "Figure 8"),
        ("absorption_hot", "the extra absorption in warm water", "Figure 11"),
    ):
        ws.check(id, "skipped", f"Not checked: read {what} from the manual's {figure}.", ws.cite(figure))
    ws.notes.insert(0, "Hold the OD and the wall; the bore is for reference. Finish both before fitting.")
    ws.notes.append(GENERAL_TOLERANCES)


def _interference(ws: Worksheet, housing: Diameter, pressure: float) -> float:
    data = table(ws)
    rate, base = band_or_last(data["interference"], pressure)[0], data["interference_base"]
    normal = rate * housing.min + base
    given = ws.spec.interference
    label = "Interference" if given is None else "Interference by the manual"
    id = "interference" if given is None else "manual_interference"
    ws.step(id, label, normal, "Figure 9", "k × H + c", result=True, k=rate, H=housing.min, c=base)
    if given is None:
        return normal
    ws.given("interference", "Interference", result=True)
    ws.limit("interference", "Interference", given, ws.as_drawn(normal), u.LENGTH, "Figure 9", "warn", at_least=True)
    return given


def _clearance(ws: Worksheet, shaft: Diameter, housing: Diameter, rise: float) -> tuple[float, float, float]:
    """The minimum installed clearance, and how much of it heat and absorption really take."""
    alpha, motion = table(ws)["expansion"], ws.spec.motion
    rate = 0.0010 if motion in ("oscillating", "static") else 0.0015
    running = ws.given("clearance", "Running clearance", id="running_clearance", result=True)
    if running is None:
        origin: Origin = "manual" if motion in ("oscillating", "rotating") else "assumed"
        source = "section 4d" if origin == "manual" else f"section 4d has no {motion} case; override with clearance"
        running = rate * shaft.max
        ws.step(
            "running_clearance",
            "Running clearance",
            running,
            source,
            "k × d",
            u.LENGTH,
            origin,
            True,
            k=rate,
            d=shaft.max,
        )
    else:
        least = ws.as_drawn(rate * shaft.max)
        ws.limit("clearance", "Running clearance", running, least, u.LENGTH, "section 4d", "warn", at_least=True)
    wall = fits.nominal_wall(ws, housing.min, shaft, "section 4n")
    growth, least = 2 * wall * alpha * rise, ws.from_metric(LEAST_THERMAL_MM)
    thermal = ws.step(
        "thermal_allowance",
        "Thermal allowance",
        max(growth, least),
        "sections 4e and 4n, step 5",
        "max(2 × W × a × dT, Cmin)",
        result=True,
        W=wall,
        a=alpha,
        dT=rise,
        Cmin=least,
    )
    swell = 2 * ABSORPTION * wall
    ws.step("absorption_allowance", "Absorption allowance", swell, "section 4f", "2 × 0.0015 × W", result=True, W=wall)
    total = ws.step(
        "clearance_min",
        "Minimum installed diametral clearance",
        running + thermal + swell,
        "section 4h",
        "Cr + Ct + Cs",
        result=True,
        Cr=running,
        Ct=thermal,
        Cs=swell,
    )
    return total, growth, swell


def _machined_length(ws: Worksheet, length: float, rise: float) -> float:
    alpha = table(ws)["expansion"]
    thermal, swell = length * alpha * rise, ABSORPTION * length
    ws.step(
        "axial_thermal",
        "Axial thermal allowance",
        thermal,
        "section 4k.1",
        "L × a × dT",
        result=True,
        L=length,
        a=alpha,
        dT=rise,
    )
    ws.step(
        "axial_absorption", "Axial absorption allowance", swell, "section 4k.2", "0.0015 × L", result=True, L=length
    )
    return ws.step(
        "length",
        "Machined length",
        length - thermal - swell,
        "section 4n, step 9",
        "L − At − As",
        L=length,
        At=thermal,
        As=swell,
    )


def _record_sizes(ws: Worksheet, outer: float, inner: float, machined_length: float) -> None:
    data, length = table(ws), ws.need("length")
    row, listed = tolerance_class(data, ws.as_drawn(outer), length)
    source = "Figure 12 A and B" if listed else "the widest band of Figure 12, which ends short of this length"
    band = ws.setting(
        "od_tolerance",
        "OD tolerance band",
        2 * data["od_tolerance"][row],
        source,
        origin="manual" if listed else "assumed",
    )
    origin = ws.steps[-1].origin
    if origin == "assumed":
        ws.check(
            "tolerance_table",
            "warn",
            "Figure 12 has no row this long; its widest band is assumed.",
            ws.cite("Figure 12"),
        )
    tolerance = band / 2
    ws.step(
        "wall_tolerance",
        "Wall tolerance band",
        tolerance,
        ws.steps[-1].source if origin != "manual" else source,
        origin=origin,
    )
    wall = (outer - inner) / 2
    if tolerance >= wall:
        raise refusal("od_tolerance", "is wider than the wall is thick")
    shorter = data["length_tolerance"][bisect_right(data["size_edges"], length)]
    shorter = ws.setting("length_tolerance", "Length tolerance band", shorter, "Figure 12 C", origin="manual")
    if shorter >= machined_length:
        raise refusal("length_tolerance", "is as large as the length itself")
    od = ws.dimensions["outer_diameter"] = ws.size(outer, -tolerance, tolerance, origin=origin)
    held = ws.size(wall, -tolerance, 0, origin=origin)
    bore = ws.as_drawn(inner)
    lower, upper = min(0, od.min - 2 * held.max - bore), max(0, od.max - 2 * held.min - bore)
    ws.dimensions["inner_diameter"] = ws.size(inner, round(lower, 9), round(upper, 9), "reference")
    ws.dimensions["wall"] = held
    ws.dimensions["length"] = ws.size(machined_length, -shorter, 0, origin=ws.steps[-1].origin)


def _check_cold(ws: Worksheet, housing: Diameter) -> None:
    data, coldest = table(ws), ws.spec.temp_min
    covered = coldest is None or ws.limit(
        "temperature_min",
        "Lowest temperature",
        coldest,
        data["coldest"],
        u.TEMPERATURE,
        "section 4b",
        "warn",
        "Figure 9 does not hold there: ask the maker for the interference.",
        at_least=True,
    )
    case = fits.ColdCase(data["expansion"], covered and ws.spec.interference is None, "Figure 3")
    fits.check_cold_retention(ws, housing, case)
