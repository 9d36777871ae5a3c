"""A bush's housing: the bore, its lead-in, and the shoulder, the recess or the keeper ring that holds the bush."""

from dataclasses import dataclass

from .... import units as u
from ....design import Size
from ....design.features import BoreGrooves, Dovetails, Joints, Keepers, Sectors
from ....design.installation import Corner, Turned
from ....errors import refusal
from ...duty import MARINE
from .fitted import Bush, growth
from .lead_ins import LeadIn, Slope, slope
from .plan import Plan, Value, between, iso_class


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
    bore, retention = bush.fit.housing, _retention(plan, bush, thrust)
    shouldered = retention != "none" and not bush.flange
    seat = _seat_length(plan, bush, shouldered)
    mouth = bush.length - seat.nominal if shouldered else bush.flange
    bottom, inside = mouth + seat.nominal, bore.nominal / 2
    lead_in = _lead_in(plan, bush, seat.nominal)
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
    opening = _opening(plan, bush) if retention != "none" else None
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
    if plan.ws.fitting == "bond":
        outer = plan.part["outer_diameter"]
        least, most = bore.min - outer.max, bore.max - outer.min
        gap = Size((least + most) / 2, least, most, "limits", outer.decimals)
        text = "Roughen for bonding.\nGlue gap {}\non the diameter"
        plan.remark("bond", text, between(throat, Corner(inside, bottom), 0.7), gap)
    else:
        plan.roughness("housing_finish", "housing", between(throat, Corner(inside, bottom)), Corner(inside, bottom))
        plan.note(plan.guide.housing_note)
    _describe_slots(plan, between(throat, Corner(inside, bottom), 0.3))
    front = face
    if retention == "keeper" and opening:
        proud = 0 if recess else plan.part["length"].max + growth(plan, bush) - seat.min
        front = _add_keeper(plan, opening, Corner(radius, face), widest, proud, 0.5 * stub)
    return Housing(tuple(outline), radius, front, face, mouth, bottom, back, lead_in)


def _describe_slots(plan: Plan, at: Corner) -> None:
    """What a housing has for staves. Their own sheets have their sections."""
    for slots in plan.features(Dovetails):
        count, angle = plan.features(Sectors)[0].count, u.plain(slots.angle, 2)
        text = f"{count}× dovetail slot,\n{{}} wide at the bottom,\n{{}} deep, sides at {angle}°,\nlands at Ø{{}}"
        sizes = slots.width, slots.depth, 2 * (at.radius - slots.depth)
        plan.remark("slots", text, at, *(plan.size(Value(size, "user")) for size in sizes))
        plan.note("Run the slots through, and break their edges. Make any shoulder as a separate ring.")
    for keepers in plan.features(Keepers):
        angles = ", ".join(f"{u.plain(angle, 1)}°" for angle in keepers.angles)
        plan.note(f"Drill and tap the housing for the keeper strips, at {angles} from 6 o'clock.")


def _retention(plan: Plan, bush: Bush, thrust: bool) -> str:
    spec, guide = plan.ws.spec, plan.guide
    if bush.two_collars or (bush.flange and not bush.sprung):
        return "none"  # its flange locates it
    default, place = guide.retention, guide.retention_source
    if bush.sprung:
        default, place = ("none", "Figure 10") if thrust else ("keeper", "Figure 8")
        if spec.retention == "shoulder":
            raise refusal("retention", "a collar needs no shoulder in the housing: give keeper or none")
    elif spec.type in MARINE or plan.ws.fitting is None or (spec.retention is None and spec.ends_retained):
        default = "keeper"
    if spec.retention or default != "none":
        plan.credit("retention", "retention", spec.retention is not None, place)
    return spec.retention or default


def _seat_length(plan: Plan, bush: Bush, shouldered: bool) -> Size:
    body = plan.part["bearing_length"].max if bush.two_collars else plan.part["length"].max - bush.flange
    length = plan.setting("length", "housing length", body if bush.two_collars else plan.up(body, 5 * plan.fine))
    if bush.two_collars:
        return plan.toleranced(length, -1)  # it must pass between the collars
    return plan.toleranced(length) if shouldered else plan.size(length)


def _lead_in(plan: Plan, bush: Bush, seat: float) -> LeadIn:
    """As long as the bush's own chamfer, so that it costs no support; or longer, to clear its OD or its fillet."""
    guide, housing = plan.guide, bush.fit.housing
    thin_plate, slotted = bush.sprung and not bush.fillet, bool(plan.features(Dovetails))
    if (thin_plate or slotted) and plan.given("lead_in") is None:
        return LeadIn(Value(0, "manual"), Slope(45, ""))
    if bush.flange:
        steep = 45 if bush.sprung or bush.fillet > seat / 8 else 30
        angle = slope(plan, steep, steep)
    else:
        angle = slope(plan, *guide.lead_in_angles, guide.lead_in_source)
    least = bush.fillet * max(1, 1 / angle.rise)
    longest = 0.5 * seat
    if bush.flange:
        longest = min(longest, (plan.part["flange_diameter"].min - housing.max) / 2 / angle.rise)
    squeeze = 0 if bush.sprung else max(0.0, plan.part["outer_diameter"].max - housing.min)
    wanted = 0 if bush.sprung else max(bush.chamfer.length, squeeze / angle.rise, plan.mm(0.5))
    default = max(min(plan.up(wanted), plan.down(longest / 2)), plan.up(1.05 * least, plan.fine))
    length = plan.setting("lead_in", "lead-in", min(default, 0.95 * seat))
    if plan.given("lead_in_angle") and least >= longest:
        raise refusal("lead_in_angle", "at this angle no lead-in both clears the flange's radius and leaves it a seat")
    if length.origin == "user" and length.number < least:
        raise plan.out_of_range("lead_in", "at least", least, "it must clear the radius under the flange")
    if length.origin == "user" and length.number > max(longest, default):
        raise plan.out_of_range("lead_in", "at most", max(longest, default), "the bush needs the rest as its seat")
    return LeadIn(length, angle)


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


def _opening(plan: Plan, bush: Bush) -> Size:
    """The bore of the shoulder and the keeper ring: half-way up the wall, or clear of the water grooves."""
    face = bush.outer - 2 * bush.chamfer.depth
    if bush.flange:
        face = plan.part["flange_diameter"].min
    depths = [grooves.depth for grooves in plan.features(BoreGrooves)]
    depths += [joints.groove_depth for joints in plan.features(Joints)]
    half_way = (bush.bore + face) / 2
    default = max([half_way, *(bush.bore + 2 * depth for depth in depths)])
    rounded = (plan.up(default, notch) for notch in (0, plan.fine))
    default = next((size for size in rounded if size <= face - 0.1 * (face - bush.bore)), half_way)
    opening = plan.setting("shoulder_diameter", "shoulder bore" if not bush.flange else "keeper bore", default)
    if opening.origin == "user":
        if opening.number <= bush.fit.bore.max:
            raise plan.out_of_range("shoulder_diameter", "over", bush.fit.bore.max, "the shaft would rub on it")
        if opening.number >= face:
            raise plan.out_of_range("shoulder_diameter", "under", face, "it would miss the end of the bush")
    return plan.size(opening)


def _add_keeper(plan: Plan, opening: Size, seat: Corner, covered: float, proud: float, thickness: float) -> float:
    """A ring on the housing's face at `seat`, relieved where the bush may stand `proud`. Returns where it ends."""
    inside, relief = opening.nominal / 2, plan.up(proud) if proud > plan.mm(0.02) else 0
    front = seat.z - relief - thickness
    outline = [Corner(inside, front), Corner(seat.radius, front), seat]
    plan.diameter("keeper_bore", opening, front)
    if relief:
        across = plan.up(covered, 0 if covered > plan.mm(20) else plan.fine)
        rim, root = Corner(across / 2, seat.z), Corner(across / 2, seat.z - relief)
        outline += [rim, root, Corner(inside, root.z)]
        plan.diameter("keeper_relief", plan.size(Value(across, "assumed")), root.z, of="relief")
        plan.axial("keeper_relief_depth", plan.toleranced(Value(relief, "assumed")), root, rim)
    else:
        outline.append(Corner(inside, seat.z))
    plan.bodies.append(Turned("keeper ring", tuple(outline)))
    plan.remark("keeper", "Keeper ring", between(outline[1], seat))
    plan.note("Screw the keeper ring to the housing. It must not clamp the bush.")
    return front
