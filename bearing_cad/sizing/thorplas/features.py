"""A ThorPlas bush's water grooves, chamfers and pin holes."""

import math

from ... import units as u
from ...design.features import BoreGrooves, Chamfer, Flange, RadialHoles, spaced
from ...errors import refusal
from ..common.machining import add_bore_grooves, add_chamfers, check_waterways, hole_position
from ..tables import band_or_last
from ..worksheet import Worksheet
from .limits import table

FEATURE_KEYS = ("groove_count", "groove_depth", "hole_count", "hole_diameter", "hole_position")


def add_grooves(ws: Worksheet, shaft: float) -> bool:
    """Cut grooves where water flows or the spec asks, and return whether there are any."""
    if ws.duty.lubrication != "water-flow" and not ws.spec.groove_count:
        return False
    data = table(ws)
    count, radius = band_or_last(data["grooves"], shaft)
    usual = count * 2 * radius**2
    count = int(ws.setting("groove_count", "Water grooves", count, "Figure 7", u.NUMBER, "manual"))
    if count:
        radius = ws.printed(ws.setting("groove_depth", "Groove radius", radius, "Figure 7", origin="manual"))
        blend = ws.record("groove_blend", "Groove blend radius", data["groove_blend"], "section 5b")
        grooves = BoreGrooves(count, 180 / count, 360 / count, 2 * radius, radius, "round", float(blend))
        add_bore_grooves(ws, grooves)
        if ws.duty.lubrication == "water-flow":
            check_waterways(ws, grooves, usual, "Figure 7")
    return bool(count)


def add_chamfers_and_pins(ws: Worksheet) -> None:
    data, length = table(ws), ws.need("length")
    short, long = data["chamfer_edges"]
    add_chamfers(ws, data["chamfers"][(length >= short) + (length > long)], 25, "Figure 15", "manual")
    hot = ws.duty.hottest.low > data["pins_above"]
    if not hot and not ws.spec.hole_count:
        return
    grooves = next((feature for feature in ws.features if isinstance(feature, BoreGrooves)), None)
    # Two pins cannot both lie on lands between an odd number of grooves.
    usual = next(n for n in range(2, 101) if not grooves or grooves.count == 1 or grooves.count % n == 0)
    count = int(ws.setting("hole_count", "Anti-rotation pins", usual, "section 4l", u.NUMBER, "manual"))
    if hot:
        above = f"Above {ws.show(data['pins_above'], u.TEMPERATURE)} the bush needs two pins or other retention"
        outcome = f"{count} holes are drawn" if count >= 2 else f"hole_count is {count}"
        ws.check("anti_rotation", "pass" if count >= 2 else "warn", f"{above}: {outcome}.", ws.cite("section 4l"))
    if count:
        _add_pin_holes(ws, count, grooves)


def _add_pin_holes(ws: Worksheet, count: int, grooves: BoreGrooves | None) -> None:
    wall, bore, length = (ws.dimensions[name].nominal for name in ("wall", "inner_diameter", "length"))
    body = ws.dimensions.get("bearing_length", ws.dimensions["length"]).nominal
    first, room = _between_grooves(count, grooves, bore / 2, bool(ws.spec.split))
    notch = 0.5 if ws.units == "mm" else 1 / 32
    widest = min(wall, body / 4, bore / 4, ws.from_metric(20), room if room > notch else math.inf)
    reason = "about the wall, to 20 mm; the manual gives none"
    usual = max(notch, math.floor(widest / notch) * notch)
    diameter = ws.printed(ws.setting("hole_diameter", "Pin hole diameter", usual, reason))
    edges = [f.length if isinstance(f, Chamfer) else f.radius for f in ws.features if isinstance(f, Chamfer | Flange)]
    if diameter >= 0.95 * min(body - 2 * max(edges, default=0), bore * math.sin(math.pi / max(count, 3))):
        raise refusal("hole_diameter", f"{count} pin holes of {ws.show(diameter)} do not fit in this bush")
    if diameter > room:
        message = f"{count} pin holes of {ws.show(diameter)} cannot all lie between the grooves and joints."
        ws.check("pin_holes", "fail", f"{message} Change hole_count or hole_diameter.", "sizes as drawn")
    position = hole_position(ws, diameter, length - body, length, max(edges, default=0))
    ws.features.append(RadialHoles("pin hole", count, diameter, position, first))
    ws.note("fitting", f"Pins enter at least {ws.speak(wall / 2, up=True)}, and stop short of the bore.")


def _between_grooves(count: int, grooves: BoreGrooves | None, radius: float, split: bool) -> tuple[float, float]:
    """The first hole's angle, and the widest hole that then clears every groove and joint.

    Holes start at 6 o'clock, which is always a land; with nothing to avoid they stay out of the loaded zone.
    """
    avoid = [(angle, math.degrees(grooves.half_angle(radius))) for angle in grooves.angles] if grooves else []
    avoid += [(90.0, 0.0), (270.0, 0.0)] if split else []
    if not avoid:
        return 90, math.inf

    def spare(first: float) -> float:
        return min(abs((hole - at + 180) % 360 - 180) - half for hole in spaced(count, first) for at, half in avoid)

    finest = 180 / math.lcm(count, grooves.count if grooves else 1, 2 if split else 1)
    first = max((0.0, finest, finest / 2), key=lambda angle: round(spare(angle), 6))
    return first, 2 * radius * math.sin(math.radians(min(spare(first), 90)))
