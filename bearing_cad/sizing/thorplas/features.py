"""A ThorPlas bush's water grooves, pin holes and chamfers, and how it is fitted."""

import math

from ... import units as u
from ...design.features import BoreGrooves, Chamfer, Flange, RadialHoles
from ...errors import refusal
from ..common import duty
from ..common.machining import add_bore_grooves, add_chamfers, hole_position
from ..tables import band_or_last
from ..worksheet import Worksheet
from .limits import table

FEATURE_KEYS = (
    "groove_count",
    "groove_depth",
    "water_flow",
    "hole_count",
    "hole_diameter",
    "hole_position",
    "freeze_expansion",
)


def add_features(ws: Worksheet, shaft: float) -> None:
    data, length = table(ws), ws.need("length")
    flowing = ws.spec.lubrication == "water-flow"
    if flowing:
        duty.check_water_flow(ws, data["flow"], shaft, "section 3d")
    if flowing or ws.spec.groove_count:
        _add_grooves(ws, shaft)
    short, long = data["chamfer_edges"]
    add_chamfers(ws, data["chamfers"][(length >= short) + (length > long)], 25, "Figure 15", "manual")
    hot = (duty.hottest(ws) or 0) > data["pins_above"]
    if hot or ws.spec.hole_count:
        _add_pin_holes(ws, hot)


def _add_grooves(ws: Worksheet, shaft: float) -> None:
    data = table(ws)
    count, radius = band_or_last(data["grooves"], shaft)
    count = int(ws.setting("groove_count", "Water grooves", count, "Figure 7", u.NUMBER, "manual"))
    if not count:
        ws.check("grooves", "warn", "Water flows through, but groove_count is 0.", ws.cite("section 3e"))
        return
    radius = ws.printed(ws.setting("groove_depth", "Groove radius", radius, "Figure 7", origin="manual"))
    blend = ws.step("groove_blend", "Groove blend radius", data["groove_blend"], "section 5b")
    add_bore_grooves(ws, BoreGrooves(count, 180 / count, 360 / count, 2 * radius, radius, "round", blend))


def _add_pin_holes(ws: Worksheet, hot: bool) -> None:
    count = int(ws.setting("hole_count", "Anti-rotation pins", 2, "section 4l", u.NUMBER, "manual"))
    if hot:
        above = f"Above {ws.show(table(ws)['pins_above'], u.TEMPERATURE)} the bush needs two pins or other retention"
        outcome = f"{count} holes are drawn" if count >= 2 else f"hole_count is {count}"
        ws.check("anti_rotation", "warn", f"{above}: {outcome}.", ws.cite("section 4l"))
    if not count:
        return
    wall, bore, length = (ws.dimensions[name].nominal for name in ("wall", "inner_diameter", "length"))
    body = ws.dimensions.get("bearing_length", ws.dimensions["length"]).nominal
    notch = 0.5 if ws.units == "mm" else 1 / 32
    default = max(notch, math.floor(min(wall, body / 4, bore / 4, ws.from_metric(20)) / notch) * notch)
    diameter = ws.printed(
        ws.setting("hole_diameter", "Pin hole diameter", default, "about the wall, to 20 mm; the manual gives none")
    )
    edges = [f.length if isinstance(f, Chamfer) else f.radius for f in ws.features if isinstance(f, Chamfer | Flange)]
    if diameter >= 0.95 * min(body - 2 * max(edges, default=0), bore * math.sin(math.pi / max(count, 3))):
        raise refusal("hole_diameter", f"{count} pin holes of {ws.show(diameter)} do not fit in this bush")
    # With grooves, 6 o'clock is sure to be a land; without, the holes stay out of the loaded zone.
    first = 0 if any(isinstance(f, BoreGrooves) for f in ws.features) else 90
    position = hole_position(ws, diameter, length - body, length, max(edges, default=0))
    ws.features.append(RadialHoles("pin hole", count, diameter, position, first))
    ws.notes.append(f"Pins enter at least half the wall, {ws.show(wall / 2)}, and stop short of the bore.")


def add_fitting_advice(ws: Worksheet, housing: float, length_ratio: float) -> None:
    data, outer = table(ws), ws.drawn("outer_diameter").nominal
    length = ws.dimensions.get("bearing_length", ws.dimensions["length"]).nominal
    rate = data["press_force"]
    force = rate * outer * length
    ws.step(
        "press_force",
        "Press force, not cooled",
        force,
        "section 6b",
        "k × OD × L",
        u.FORCE,
        result=True,
        k=rate,
        OD=outer,
        L=length,
    )
    alpha = ws.setting(
        "freeze_expansion",
        "Contraction in dry ice",
        data["freeze_expansion"],
        "fits both printouts in section 4m, and is on the safe side of Figure 3",
        u.EXPANSION,
    )
    drop = data["design_temp"] - data["dry_ice"]
    frozen = outer * (1 - alpha * drop)
    ws.step(
        "dry_ice_od",
        "OD in dry ice",
        frozen,
        ws.derived("section 4m"),
        "OD × (1 − a × dT)",
        result=True,
        OD=outer,
        a=alpha,
        dT=drop,
    )
    method = "slide it in" if frozen < housing else "press it in"
    alone = f" Uncooled, pressing takes about {ws.show(force, u.FORCE)}." if length_ratio < 1.5 else ""
    ws.notes.append(
        f"Fit: cool 1 to 2 h in dry ice (ventilate), to an OD of about {ws.show(frozen)}, and {method}.{alone}"
        " Never strike it. Retain it axially."
    )
    least, most = (ws.show(value) for value in data["chucking"])
    ring = " Support the bore with a chucking ring." if outer > data["chucking_ring_above"] else ""
    ws.notes.append(f"Leave {least} to {most} of stock for chucking.{ring}")
    largest = ws.dimensions.get("flange_diameter", ws.dimensions["outer_diameter"]).max
    total = ws.dimensions["length"].max + data["chucking"][1]
    bore = ws.drawn("inner_diameter").min
    ws.stock = f"Tube to clean up at {ws.show(largest)} × {ws.show(bore)} × {ws.show(total)}"
