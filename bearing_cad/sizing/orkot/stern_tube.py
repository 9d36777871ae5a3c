"""Orkot water-lubricated stern-tube bearings: multi-groove, twin-groove and staves, whole or in parts."""

import math
from collections.abc import Sequence

from ... import units as u
from ...design.features import BoreGrooves, Joints, Relief, Sectors
from ...errors import InputError, Problem, refusal
from ...spec import Diameter
from ..common import duty, fits
from ..common.machining import add_bore_grooves, add_chamfers, general_size
from ..tables import band, read_toml
from ..worksheet import OURS, Worksheet
from .calculation import fill_sheet, mating_parts, overridden
from .limits import TABLES, check_conditions, check_surface, set_shop_temperature, table
from .shop import add_bush_advice

STERN_KEYS = (
    *("groove_layout", "groove_count", "groove_width", "groove_depth", "groove_shape"),
    *("stave_count", "split", "pieces", "relief", "water_flow"),
)
TWIN_GROOVE_SLOWEST = 25 / 60
MOST_PIECES = 200
_COLUMNS = ("wall", "interference", "clearance", "groove_count", "groove_width", "groove_depth")


def minimum_wall(shaft: float) -> float | None:
    """Table 10's wall for a shaft, in mm.

    >>> minimum_wall(198.94)
    12
    """
    row = band(read_toml(TABLES)["mm"]["stern"], shaft)
    return row[0] if row else None


def size_stern_tube(ws: Worksheet) -> None:
    data, length = table(ws), ws.need("length")
    source = data["tables"]["stern"]
    shaft, housing = mating_parts(ws)
    set_shop_temperature(ws)
    row = _table_row(ws, shaft.max)
    interference, clearance = (_from_row(ws, row, key) for key in ("interference", "clearance"))
    ws.result("interference", "Interference, min.", interference)
    fill_sheet(ws, shaft, housing, interference, clearance)
    if row:
        wall = fits.nominal_wall(ws, housing.min, shaft, source)
        ws.limit("wall", "Wall", wall, row["wall"], u.LENGTH, source, at_least=True)
    speed = duty.velocity(ws, shaft.max, OURS)
    check_surface(ws, duty.Surface(duty.radial_pressure(ws, shaft.max, length, OURS), speed))
    check_conditions(ws)
    duty.check_water_flow(ws, data["flow"], shaft.max, "Water Flow Rate")
    duty.check_length_ratio(ws, length / shaft.max, (2, 4), "Bearing Design Pressure", "It needs class approval.")
    grooves = _add_grooves(ws, row, speed)
    _add_relief(ws, shaft, length, grooves)
    add_chamfers(ws, data["chamfer"], 30, "Figure 7", "manual", inner=True)
    _add_joints(ws, length, grooves)
    add_bush_advice(ws, housing)


def _table_row(ws: Worksheet, shaft: float) -> dict[str, float]:
    """The shaft's row, or nothing beyond the table, where the user must give each of its values."""
    data, layout = table(ws), ws.spec.groove_layout or "multi"
    source = data["tables"]["stern"]
    row: Sequence[float] | None = band(data["stern"], shaft) if shaft >= data["stern_smallest"] else None
    needed = {"multi": (), "twin": _COLUMNS[4:], "staves": ("stave_count", *_COLUMNS[4:])}[layout]
    causes = dict.fromkeys(needed, f"is required: our copy of the manual has no size for the {layout} design")
    if row is None:
        span = f"{source} covers shafts of {ws.show(data['stern_smallest'])} to {ws.show(data['stern'][-1][0])}"
        keys = _COLUMNS[1:] if layout == "multi" else _COLUMNS[1:3]
        causes |= dict.fromkeys(keys, f"is required for this shaft, since {span}")
        ws.check(
            "table_range", "warn", f"{span}, so the fit is the user's and the wall is not checked.", ws.cite(source)
        )
    if missing := [Problem(key, cause) for key, cause in causes.items() if getattr(ws.spec, key) is None]:
        raise InputError(missing)
    return dict(zip(_COLUMNS, row, strict=True)) if row else {}


def _from_row(ws: Worksheet, row: dict[str, float], key: str) -> float:
    label, source = ("Diametral clearance" if key == "clearance" else "Interference", table(ws)["tables"]["stern"])
    if not row:
        ws.given(key, label)
        return ws.need(key)
    return overridden(ws, key, label, ws.step(key, label, row[key], source), source)


def _add_grooves(ws: Worksheet, row: dict[str, float], speed: float | None) -> BoreGrooves:
    spec, source = ws.spec, table(ws)["tables"]["stern"]
    width, depth = (
        ws.printed(ws.setting(key, label, row.get(key, 0), source, origin="manual"))
        for key, label in (("groove_width", "Groove width"), ("groove_depth", "Groove depth"))
    )
    if spec.groove_shape is None:
        ws.assume("groove_shape", "Groove bottom", "round", "Figure 7 is lost; override with groove_shape")
    if spec.groove_layout != "staves" and spec.stave_count:
        raise refusal("stave_count", 'needs groove_layout = "staves"')
    if spec.groove_layout in ("twin", "staves") and spec.groove_count is not None:
        raise refusal("groove_count", f"is fixed by the {spec.groove_layout} design; leave it out")
    if spec.groove_layout == "twin":
        count, first, pitch = 2, 90.0, 180.0
        if speed is not None:
            slowest = ws.from_metric(TWIN_GROOVE_SLOWEST, u.VELOCITY)
            advice = "A water film may not form."
            ws.limit(
                "film_speed", "Shaft speed", speed, slowest, u.VELOCITY, "Twin Groove Bearing", "warn", advice, True
            )
    elif spec.groove_layout == "staves":
        count = int(ws.need("stave_count"))
        first, pitch = 180 / count, 360 / count
    else:
        count = int(ws.setting("groove_count", "Grooves", row.get("groove_count", 0), source, u.NUMBER, "manual"))
        if not count:
            raise refusal("groove_count", "a stern tube needs grooves for its water")
        first = pitch = 360 / (count + 1)
        ws.step("groove_angle", "Groove angle", pitch, source, "360 / (n + 1)", u.ANGLE, result=True, n=count)
    grooves = BoreGrooves(count, first, pitch, width, depth, spec.groove_shape or "round")
    add_bore_grooves(ws, grooves)
    _add_sectors(ws, count)
    return grooves


def _add_sectors(ws: Worksheet, groove_count: int) -> None:
    if ws.spec.groove_layout == "staves":
        if ws.spec.split:
            raise refusal("split", "does not apply to staves")
        ws.features.append(Sectors("staves", groove_count))
        pitch = 360 / groove_count
        ws.step("stave_angle", "Stave angle", pitch, OURS, "360 / n", u.ANGLE, result=True, n=groove_count)
        outer = ws.drawn("outer_diameter").nominal
        chord = outer * math.sin(math.pi / groove_count)
        ws.step(
            "stave_width",
            "Stave width across its back",
            chord,
            OURS,
            "OD × sin(π / n)",
            result=True,
            OD=outer,
            n=groove_count,
        )
        ws.notes.append(
            f"Diameters are those of the closed set. Each stave has radial sides, and is {ws.show(chord)} across "
            "its back (reference). Leave no gap between staves."
        )
    elif ws.spec.split:
        ws.features.append(Sectors("halves", 2))
        ws.notes.append(
            "Part the tube first, then turn the halves clamped together, and keep them as a pair. "
            "Assemble with interference, by tapered keys if need be."
        )


def _add_relief(ws: Worksheet, shaft: Diameter, length: float, grooves: BoreGrooves) -> None:
    beyond = ws.as_drawn(length) - ws.as_drawn(2 * shaft.max)
    extra = ws.given("relief", "Extra diametral clearance of the safety bearing")
    if extra is None:
        if round(length / shaft.max, 1) > 2:
            message = "Longer than 2:1: consider a safety bearing, by giving its extra clearance as relief."
            ws.check("safety_bearing", "warn", message, ws.cite("Figure 6"))
        return
    if beyond <= 2 * max(table(ws)["chamfer"], ws.spec.chamfer or 0):
        raise refusal("relief", f"needs a length well over twice the shaft, {ws.show(2 * shaft.max)}")
    if extra / 2 >= 0.9 * ws.from_job(grooves.depth):
        raise refusal("relief", "would bore the grooves away")
    ws.step("relief_length", "Relieved length", beyond, "Figure 6", "L − 2 × d", L=length, d=shaft.max)
    bore = ws.drawn("inner_diameter")
    ws.dimensions["relief_diameter"] = ws.limits(bore.min + extra, bore.max + extra, origin="user")
    general_size(ws, "relief_length", beyond)
    ws.features.append(Relief())
    ws.notes.append("The relieved end goes forward. Run its bore out into the main bore at 45°.")


def _add_joints(ws: Worksheet, length: float, grooves: BoreGrooves) -> None:
    pieces = ws.spec.pieces or 1
    if pieces == 1:
        return
    if pieces * (ws.spec.stave_count or 1) > MOST_PIECES:
        raise refusal("pieces", f"with these staves that makes over {MOST_PIECES} parts")
    if length / pieces <= 2 * (ws.from_job(grooves.width) + max(table(ws)["chamfer"], ws.spec.chamfer or 0)):
        raise refusal("pieces", "the lengths would be too short for their annular grooves")
    # Rounding down keeps the set inside its housing.
    piece = math.floor(length / pieces * 10**ws.decimals + 1e-7) / 10**ws.decimals
    each = general_size(ws, "piece_length", piece)
    spread = pieces * (each.max - each.nominal)
    ws.dimensions["length"] = ws.size(pieces * each.nominal, -spread, spread, "reference")
    ws.steps[:] = [step for step in ws.steps if step.id != "length_tolerance"]
    ws.features.append(Joints(pieces, grooves.width, grooves.depth))
    ws.notes.append("Fit the lengths with their grooves in line.")
