"""Bushes, flanged bushes, rudder and stern bearings, by a maker's rules where the file has them, or else by ours."""

from ... import units as u
from ...design.features import Gap
from ..common import class_rules, conditions, fits, service, walls
from ..common.flange import add_flange
from ..common.machining import add_chamfers, add_split, general_size, tube_to_clean_up
from ..common.surfaces import Sources, Surface, bore_surface
from ..worksheet import OURS, Worksheet
from . import formulas as f
from . import grooves
from .case import Case, set_out
from .clearance import Growth, choose_clearance, growth_of
from .grade import Grade
from .interference import check_grip_under_load, check_housing_form, check_press_fit
from .limits import check_conditions, check_surfaces, shear_of
from .seat import Seat, expansion_gap, record_bore, seat_bush

GAP_POSITION = 180.0


def size_bush(grade: Grade, ws: Worksheet) -> None:
    case, length = set_out(ws, grade), ws.need("length")
    shaft = case.shaft.max
    seat = seat_bush(ws, case)
    # A plastic's clearance depends on its PV, and a metal's PV on its grooves.
    bore = None if grade.metal else bore_surface(ws, shaft, length, Sources())
    retained = not grade.metal and fits.has_retained_ends(ws, "the usual case")
    growth = growth_of(ws, case, seat.closure, retained or ws.fitting == "bond", bore)
    clearance = record_bore(ws, case, seat, choose_clearance(ws, case, growth))
    _record_length(ws, case, growth, retained)
    _check_fit(ws, case, seat, growth, clearance)

    flange = add_flange(ws, shear_of(grade)) if ws.spec.type == "flanged-bush" else None
    grooved = _add_features(ws, case, seat)
    walls.check_wall(ws, shaft)
    surfaces: list[Surface | None] = [bore or bore_surface(ws, shaft, length - grooved, Sources()), flange]
    check_surfaces(ws, grade, case.hot, *filter(None, surfaces))
    if bore and seat.interference is not None and not case.rules.interference:
        check_grip_under_load(ws, bore.pressure.low)
    check_conditions(ws, grade)
    _check_proportions(ws, case, clearance)
    _add_advice(ws, case, seat)


def _record_length(ws: Worksheet, case: Case, growth: Growth, retained: bool) -> None:
    length = ws.need("length")
    if not case.grade.metal:
        longer = ws.step(f.AXIAL_GROWTH, L=length, a=case.expansion.high, dT=case.rise, s=growth.swell)
        if retained:
            length = ws.step(f.SHORTENED, L=length, A=longer)
        elif ws.to_metric(longer) >= 0.5:
            ws.note("fitting", f"Leave it room to grow {ws.speak(longer, up=True)} in length.")
    general_size(ws, "length", length)


def _check_fit(ws: Worksheet, case: Case, seat: Seat, growth: Growth, clearance: float) -> None:
    pressed = seat.interference is not None
    stack = fits.record_fit(ws, case.shaft, case.housing, seat.closure if pressed else 0.0, clearance, pressed)
    behaviour = service.Behaviour(
        "expansion and swell",
        lambda temperature: growth.by_heat(case, temperature - ws.measuring_temp) + growth.friction,
        max(0.0, growth.factor) * growth.swell,
        case.expansion,
        seat.vouched,
        (case.cold, case.hot),
    )
    service.check_service(ws, stack, behaviour)
    if pressed:
        check_press_fit(ws, case, stack)
        check_housing_form(ws, case)
    if ws.duty.maybe_wet and growth.saturated:
        taken = service.bore_lost(ws, behaviour, case.shaft.max, case.hot) + growth.factor * growth.saturated
        if taken >= stack.clearance[0]:
            known = "It is sized to stay dry. In water it would swell and seize."
            ws.leave_open("seizure_wet", known, ("submerged",), f.GENERAL, ws.duty.stated)
            ws.note("service", known)


def _add_features(ws: Worksheet, case: Case, seat: Seat) -> float:
    """Returns the length of bore that grease grooves cost."""
    stern, lubrication = ws.spec.type == "stern-tube", ws.duty.lubrication
    flowing = lubrication == "water-flow"
    if not case.grade.metal and (stern or flowing or ws.spec.groove_count):
        grooves.add_water_grooves(ws, case)
        if flowing or (stern and lubrication is None):
            per_diameter = ws.from_metric(grooves.WATER_PER_MM, u.FLOW) * ws.to_metric(1)
            conditions.check_water_flow(ws, per_diameter, case.shaft.max, f"{OURS}, {grooves.WATER_SOURCE}")
    if stern and lubrication is None:
        ws.leave_open("stern_lubrication", "It must run in water.", ("lubrication",), f.GENERAL, ws.duty.stated)
    elif stern and not str(lubrication).startswith("water"):
        message = f"These are the sizes of a stern bearing that runs in water, but lubrication is {lubrication}."
        ws.check("stern_lubrication", "fail", message, f.GENERAL)
    chamfer = min(max(0.5, round(ws.to_metric(case.housing.min) / 25) / 2), 3)
    add_chamfers(ws, chamfer if ws.units == "mm" else chamfer / 25, 30, "a lead for fitting", "assumed")
    if seat.gapped:
        ws.features.append(Gap("expansion gap", expansion_gap(ws, case), GAP_POSITION))
    add_split(ws)
    return grooves.add_greasing(ws, case) if case.grade.metal else 0.0


def _check_proportions(ws: Worksheet, case: Case, clearance: float) -> None:
    kind, shaft = ws.spec.type, case.shaft.max
    if kind == "stern-tube":
        span, advice = (2, 4), "Stern bearings are usually made so."
    else:
        span, advice = (0, 2), "A long bush heats locally, and binds if the shaft is out of line."
    conditions.check_length_ratio(ws, ws.need("length") / shaft, span, f"{OURS}: general practice", advice)
    class_rules.urge_ship_clearance(ws, clearance, shaft)


def _add_advice(ws: Worksheet, case: Case, seat: Seat) -> None:
    if ws.fitting is None:
        ws.note("fitting", "A slip fit: key or pin it against turning, and retain it axially.")
    if seat.gapped:
        message = "It is too hot for a press fit, so it has none, and an expansion gap: secure it mechanically."
        ws.check("anti_rotation", "warn", message, ws.cite(case.rules.source))
    if seat.interference is not None:
        chill = "Chill it, measure the OD, and press" if ws.fitting == "freeze" else "Press"
        ws.note("fitting", f"{chill} it in square, on a mandrel. Check the bore afterwards.")
    if not case.grade.metal:
        ws.note("machining", "Use sharp tools and a light grip. Let it cool before measuring.")
    ws.stock = tube_to_clean_up(ws)
