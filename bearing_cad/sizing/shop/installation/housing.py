"""A bush's housing: the bore, its lead-in, and the shoulder, the recess or the keeper ring that holds the bush."""

from dataclasses import dataclass

from .... import units as u
from ....design import Size
from ....design.features import Dovetails, Keepers, Sectors
from ....design.installation import Corner
from .fitted import Bush, growth
from .lead_ins import LeadIn, housing_lead_in
from .plan import Plan, Value, between, iso_class
from .retention import add_keeper, choose_retention, shoulder_bore


@dataclass(frozen=True)
class Housing:
    """The bush goes in from the low end. Along Z lie the housing's `face`, the `mouth` and `bottom` of its bore,
    and its `back`. `front` takes in the keeper ring, and `radius` is that of the stub.
    """

    outline: tuple[Corner, ...]
    radius: float
    front: float
    face: float
    mouth: float
    bottom: float
    back: float
    lead_in: LeadIn


def add_housing(plan: Plan, bush: Bush, thrust: bool) -> Housing:
    """With `thrust`, a shoulder on the shaft holds a collar in place."""
    bore, retention = bush.fit.housing, choose_retention(plan, bush, thrust)
    shouldered = retention != "none" and not bush.flange
    seat = _seat_length(plan, bush, shouldered)
    mouth = bush.length - seat.nominal if shouldered else bush.flange
    bottom, inside = mouth + seat.nominal, bore.nominal / 2
    lead_in = housing_lead_in(plan, bush, seat.nominal)
    lip, throat = Corner(inside + lead_in.depth, mouth), Corner(inside, mouth + lead_in.length.number)
    outline, face, back = [lip, throat, Corner(inside, bottom)], mouth, bottom

    recess = _recess(plan, bush)
    widest = max(2 * lip.radius, plan.part["flange_diameter"].max if bush.flange else 0)
    stub = plan.stub(bore.nominal)
    radius = max(inside + stub, (recess[0].nominal if recess else widest) / 2 + stub / 2)
    if recess:
        across, deep = recess
        face = mouth - deep.nominal
        rim, root = Corner(across.nominal / 2, face), Corner(across.nominal / 2, mouth)
        outline = [rim, root, *outline]
        plan.diameter("recess_diameter", across, face, of="recess")
        plan.axial("recess_depth", deep, rim, root)
    opening = shoulder_bore(plan, bush) if retention != "none" else None
    if shouldered and opening:
        back = bottom + 0.6 * stub
        outline += [Corner(opening.nominal / 2, bottom), Corner(opening.nominal / 2, back)]
        plan.diameter("shoulder_diameter", opening, back)
    outline = [Corner(radius, face), *outline, Corner(radius, back)]

    slotted = "slot bottoms" if plan.features(Dovetails) else ""
    plan.diameter("housing_bore", bore, bottom, iso_class(plan, bore, hole=True), slotted)
    ends = (lip if recess else outline[0]), (Corner(inside, bottom) if shouldered else outline[-1])
    plan.axial("seat_length", seat, *ends, " MIN" * (seat.origin == "assumed" and not seat.toleranced))
    lead_in.describe(plan, "lead_in", lip, throat)
    _describe_surface(plan, bore, throat, Corner(inside, bottom))
    front = face
    if retention == "keeper" and opening:
        proud = 0 if recess else plan.part["length"].max + growth(plan, bush) - seat.min
        front = add_keeper(plan, opening, Corner(radius, face), widest, proud, 0.5 * stub)
    return Housing(tuple(outline), radius, front, face, mouth, bottom, back, lead_in)


def _describe_surface(plan: Plan, bore: Size, start: Corner, end: Corner) -> None:
    if plan.ws.fitting == "bond":
        outer = plan.part["outer_diameter"]
        least, most = bore.min - outer.max, bore.max - outer.min
        gap = Size((least + most) / 2, least, most, "limits", outer.decimals)
        plan.remark("bond", "Roughen for bonding.\nGlue gap {}\non the diameter", between(start, end, 0.7), gap)
    else:
        plan.roughness("housing_finish", "housing", between(start, end), between(start, end, 0.85))
        plan.note(plan.guide.housing_note)
    _describe_slots(plan, between(start, end, 0.3))


def _describe_slots(plan: Plan, at: Corner) -> None:
    """What a housing has for staves. Their own sheets have their sections."""
    for slots in plan.features(Dovetails):
        count, angle = plan.features(Sectors)[0].count, u.plain(slots.angle, 2)
        text = f"{count}× dovetail slot,\n{{}} wide at the bottom,\n{{}} deep, sides at {angle}°,\nlands at Ø{{}}"
        sizes = slots.width, slots.depth, 2 * (at.radius - slots.depth)
        plan.remark("slots", text, at, *(plan.size(Value(size, "user")) for size in sizes))
        plan.note("Space the slots equally, with one on 6 o'clock.")
        plan.note("Run the slots through, and break their edges. Make any shoulder as a separate ring.")
    for keepers in plan.features(Keepers):
        angles = ", ".join(f"{u.plain(angle, 1)}°" for angle in keepers.angles)
        plan.note(f"Drill and tap the housing for the keeper strips, at {angles} from 6 o'clock.")


def _seat_length(plan: Plan, bush: Bush, shouldered: bool) -> Size:
    body = plan.part["bearing_length"].max if bush.two_collars else plan.part["length"].max - bush.flange
    length = plan.setting("length", "housing length", body if bush.two_collars else plan.up(body, 5 * plan.fine))
    if bush.two_collars:
        return plan.toleranced(length, -1)  # it must pass between the collars
    return plan.toleranced(length) if shouldered else plan.size(length)


def _recess(plan: Plan, bush: Bush) -> tuple[Size, Size] | None:
    """Its diameter and its depth. A moulded collar has one that cannot pinch it; a flange, only if asked."""
    if not bush.flange or bush.two_collars or (not bush.sprung and plan.given("recess_depth") is None):
        return None
    rim, thickness = plan.part["flange_diameter"], plan.part["flange_thickness"]
    depth = plan.setting("recess_depth", "recess depth", plan.up(thickness.max + plan.mm(0.1), plan.fine))
    if bush.sprung and depth.number <= thickness.max:
        raise plan.out_of_range("recess_depth", "over", thickness.max, "the collar must never be pinched")
    gap = plan.setting("recess_clearance", "recess diameter", plan.up(max(plan.mm(0.5), 0.02 * rim.max)))
    return plan.toleranced(Value(rim.max + gap.number, gap.origin)), plan.toleranced(depth)
