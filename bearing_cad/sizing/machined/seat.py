"""How a bush sits in its housing, and the diameters that it is turned to."""

import math
from dataclasses import dataclass

from ... import units as u
from ...errors import refusal
from ..common import bonding, class_rules, fits
from ..formula import Value
from ..worksheet import OURS, Worksheet
from . import formulas as f
from .case import Case
from .interference import choose_interference, closure_factor, press_fit_limit

_SLIP_FIT = f"{OURS}: a slip fit, never above the housing"


@dataclass(frozen=True)
class Seat:
    """`interference` is the least, or None if it is bonded or slips in. `vouched`: the maker stands by it."""

    interference: float | None
    closure: float
    vouched: bool = False
    gapped: bool = False


def tolerance_band(ws: Worksheet, key: str, label: str, size: float) -> Value:
    grade = {"od_tolerance": (8, 6), "id_tolerance": (9, 7)}[key][ws.manual.metal]
    band = ws.setting(key, label, fits.iso_band(ws, size, grade), f"IT{grade}, which a careful shop holds")
    return Value(max(ws.as_drawn(band), ws.from_job(10.0**-ws.decimals)), band.origin, band.source)


def _rounded_up(ws: Worksheet, length: float) -> float:
    return u.trim(math.ceil(length * 10**ws.decimals - 1e-6) / 10**ws.decimals)


def _rounded_down(ws: Worksheet, length: float) -> float:
    return -_rounded_up(ws, -length)


def seat_bush(ws: Worksheet, case: Case) -> Seat:
    """Choose how the bush is held, and record its OD."""
    housing, gapped = case.housing, _too_hot_to_press(ws, case)
    band = tolerance_band(ws, "od_tolerance", "OD tolerance band", housing.min)
    if ws.spec.fitting is None and (gapped or ws.spec.press_fit is False):
        ws.result("interference", "Interference: none, as it slips in", 0)
        largest = _rounded_down(ws, ws.record("outer_diameter_max", "OD max.", housing.min, _SLIP_FIT))
    elif _is_bonded(ws):
        largest = bonding.largest_od(ws, housing)
    else:
        interference, vouched = choose_interference(ws, case)
        source = case.rules.source if case.rules.interference else f.GENERAL
        least = _rounded_up(ws, ws.step(f.PRESSED_OD.but(source=source), Hmax=housing.max, I=interference))
        ws.dimensions["outer_diameter"] = ws.size(least, 0, band, origin=band.origin)
        return Seat(interference, closure_factor(ws, case, least + band - housing.min), vouched)
    ws.dimensions["outer_diameter"] = ws.size(largest, -band, 0, origin=band.origin)
    return Seat(None, closure_factor(ws, case, 0), gapped=gapped and ws.fitting is None)


def _too_hot_to_press(ws: Worksheet, case: Case) -> bool:
    """Whether the maker's gap takes the place of the press fit. A user who asks for one gets one, and its check."""
    limit = press_fit_limit(ws, case.grade)
    if case.rules.gap is None or limit is None or case.hot <= limit:
        return False
    return ws.spec.interference is None and not ws.spec.press_fit


def _is_bonded(ws: Worksheet) -> bool:
    bonded = bonding.choose_fitting(ws, "press")
    bonding.compare_press_fit(ws)
    return bonded


def record_bore(ws: Worksheet, case: Case, seat: Seat, clearance: float) -> float:
    """Record the bore and the wall, and return the clearance that they are sized for."""
    outer, housing, shaft = ws.drawn("outer_diameter"), case.housing, case.shaft.max
    source = case.rules.source if case.rules.closure else f.GENERAL
    holds_wall = case.rules.hold == "wall" and seat.interference is not None
    closure = lost = 0.0
    if holds_wall:
        closure = ws.step(f.BORE_CLOSURE.but(source=source), k=seat.closure, I=seat.interference or 0)
        if housing.max - housing.min > 1.001 * (usual := fits.iso_band(ws, housing.min, 7)):
            closure += ws.step(f.SPREAD, k=seat.closure, Hmax=housing.max, Hmin=housing.min, IT7=usual)
        lost = max(seat.closure * (od - housing.min) - (od - outer.min) for od in (outer.min, outer.max)) - closure
    elif seat.interference is not None:
        formula = f.BORE_CLOSURE.but(label="Bore closure, at the tightest", text="k × (ODmax − Hmin)", source=source)
        closure = ws.step(formula, k=seat.closure, ODmax=outer.max, Hmin=housing.min)
    if ws.spec.clearance is None:
        clearance = class_rules.raised_clearance(ws, clearance, shaft, lost)
        ws.result(f.CLEARANCE.id, f.CLEARANCE.label, clearance)
    inner = ws.step(f.BORE.but(source=source), d=shaft, Cb=closure, C=clearance)
    band = tolerance_band(ws, "id_tolerance", "ID tolerance band", inner)
    fits.require_wall(ws, outer.min, inner + band)
    if holds_wall:
        wall = _rounded_down(ws, ws.step(f.WALL, OD=outer.min, ID=inner))
        bore, thinner = outer.min - 2 * wall, _rounded_up(ws, band / 2)
        ws.dimensions["inner_diameter"] = ws.size(bore, 0, outer.max - outer.min + 2 * thinner, "reference")
        ws.dimensions["wall"] = ws.size(wall, -thinner, 0, origin=band.origin)
        ws.note("machining", "Hold the OD and the wall; the bore is for reference.")
    else:
        bore = _rounded_up(ws, inner)
        ws.dimensions["inner_diameter"] = ws.size(bore, 0, band, origin=band.origin)
        wall = (outer.nominal - bore) / 2
        ws.dimensions["wall"] = ws.size(
            wall, (outer.min - bore - band) / 2 - wall, (outer.max - bore) / 2 - wall, "reference"
        )
    return clearance


def expansion_gap(ws: Worksheet, case: Case) -> float:
    """The slit that takes up a loose bush's growth round its circumference."""
    line = case.rules.gap
    assert line is not None
    rise = max(0.0, case.hot - ws.from_metric(line.temperature or 0, u.TEMPERATURE))
    formula = f.MAKERS_GAP.but(source=case.rules.source)
    gap = _rounded_up(
        ws, ws.step(formula, c=line.constant(ws.units), H=case.housing.min, dT=rise, a=case.expansion.high)
    )
    if not 0 < gap < case.shaft.max / 4:
        raise refusal("temp_max", f"needs an expansion gap of {ws.show(gap)}, which this bush cannot have")
    return gap
