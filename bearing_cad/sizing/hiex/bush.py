"""Hi-eX wrapped bushes, PM and MB, drawn as they sit in their housing."""

import math
from dataclasses import replace

from ... import units as u
from ...design import Fit, Origin, Size
from ...design.features import Chamfer, Gap, RadialHoles
from ...errors import refusal
from ..common import duty, fits
from ..common.machining import hole_position
from ..manual import Part
from ..worksheet import Worksheet
from .duty import check_duty
from .parts import is_machinable, misfit, origin_of, report_data

BUSH_KEYS = (
    *("part", "condition", "shaft", "housing", "length", "outer_diameter", "housing_material", "plating"),
    *("thermal_allowance", "gap_width", "hole_diameter", "hole_count", "hole_position", "hole_angle", "chamfer_angle"),
)
REDUCTION_PER_100_K = {"aluminium": 0.001, "copper": 0.0005, "zinc": 0.0015}  # Table 6
THIN_PLATING = 0.005
EXPANSION = 11e-6  # Table 1, along the surface

Span = tuple[float, float]


def checked_part(ws: Worksheet) -> Part:
    assert ws.part is not None
    if problem := misfit(ws.part, ws.spec):
        raise refusal(*problem)
    ws.stock, ws.bought, ws.expansion = f"Buy {ws.part.number}", True, EXPANSION
    return ws.part


def printed_limits(ws: Worksheet, part: Part, column: str, nominal: float | None = None) -> Size:
    origin = origin_of(part, column)
    size = ws.limits(part[f"{column}_min"], part[f"{column}_max"], origin=origin)
    return size if nominal is None else replace(size, nominal=min(max(ws.to_job(nominal), size.min), size.max))


def size_bush(ws: Worksheet) -> None:
    part = checked_part(ws)
    section = "section 10.2" if is_machinable(part) else "section 10.1"
    _record_shape(ws, part, section)
    _record_fit(ws, part, section)
    pressure = duty.radial_pressure(ws, part["di"], part.length, "equation 5.1.1")
    speed = duty.velocity(ws, part["di"], "section 5.2")
    check_duty(ws, duty.Surface(pressure, speed), part["di"], part.length)
    report_data(ws, part, section)
    ws.notes.insert(0, "A bought part, drawn as fitted. Machine the housing and the shaft as in the table.")
    if is_machinable(part):
        ws.notes.append(
            f"After fitting, bore it to H7, Ø{printed_limits(ws, part, 'bore')}: at most {ws.show(0.125)} off the "
            f"lining, tip radius over {ws.show(1.5)}, 2 to 4.5 m/s, feed 0.025 to 0.05 mm/rev."
        )
    ws.notes.append("Fit: oil the back lightly and press it square with a stepped mandrel, past a 15° to 20° lead-in.")
    ws.notes.append(
        f"Shaft: ground to Ra {ws.show(0.4, u.ROUGHNESS)} or better, with a lead-in and no sharp edge. "
        f"Align within {ws.show(0.02)} over the length."
    )


def _record_shape(ws: Worksheet, part: Part, section: str) -> None:
    outer = ws.dimensions["outer_diameter"] = replace(
        printed_limits(ws, part, "housing", part["do"]), style="reference"
    )
    bore = printed_limits(ws, part, "bore")
    wall = printed_limits(ws, part, "wall")
    if ws.spec.condition == "supplied":
        low, high = part["housing_min"] - 2 * part["wall_max"], part["housing_max"] - 2 * part["wall_min"]
        bore = replace(ws.limits(low, high, "reference"), nominal=round(outer.nominal - 2 * wall.nominal, 9))
    elif is_machinable(part):
        wall = ws.limits(
            (part["housing_min"] - part["bore_max"]) / 2, (part["housing_max"] - part["bore_min"]) / 2, "reference"
        )
    ws.dimensions["inner_diameter"] = bore
    ws.dimensions["wall"] = replace(
        wall, nominal=min(max(round((outer.nominal - bore.nominal) / 2, 9), wall.min), wall.max)
    )
    ws.dimensions["length"] = printed_limits(ws, part, "length", part.length)

    angle = ws.setting("chamfer_angle", "Chamfer angle to the axis", 20, "the drawing is lost", u.ANGLE)
    inner, spread = (
        (part["chamfer_id_max"] + part["chamfer_id_min"]) / 2,
        (part["chamfer_id_max"] - part["chamfer_id_min"]) / 2,
    )
    chamfers = [
        Chamfer("outer", ws.printed(part["chamfer_od"]), angle, ws.printed(part["chamfer_od_tol"])),
        Chamfer("inner", ws.printed(inner), angle, ws.printed(spread)),
    ]
    if sum(chamfer.depth for chamfer in chamfers) >= 0.9 * ws.dimensions["wall"].nominal:
        raise refusal("chamfer_angle", "leaves no end face")
    width = ws.setting("gap_width", "Split line, as modelled", 0.1, "it closes when fitted; the manual gives no width")
    if width >= part["di"] / 4:
        raise refusal("gap_width", "is too wide for this bush")
    ws.features += chamfers
    diameter, angle = _oil_hole_diameter(ws, part, section), 180.0
    if diameter:
        angle = ws.setting("hole_angle", "Oil hole's angle from the split", angle, "the drawing is lost", u.ANGLE)
        if math.asin(min(1, diameter / part["di"])) + width / part["di"] >= 0.9 * math.radians(angle):
            raise refusal("hole_angle", "puts the oil hole on the split")
        position = hole_position(ws, diameter, 0, part.length, part["chamfer_od"])
        ws.features.append(RadialHoles("oil hole", 1, ws.printed(diameter), position, 90))
    ws.features.append(Gap("split line", ws.printed(width), 90 + angle))


def _oil_hole_diameter(ws: Worksheet, part: Part, section: str) -> float:
    spec, origin = ws.spec, origin_of(part, "oil_hole")
    if (spec.hole_count or 0) > 1:
        raise refusal("hole_count", "a wrapped bush has one oil hole, or none")
    if spec.hole_count == 0:
        return 0
    source = section if origin == "manual" else "inferred from a merged cell of the table"
    if not part.row["oil_hole"] and spec.hole_diameter is None:
        if spec.hole_count:
            raise refusal("hole_diameter", f"is required, since {part.number} has no oil hole as standard")
        if origin == "assumed":
            ws.assume("hole_diameter", "Oil hole", "none", f"{source}; override with hole_diameter")
        return 0
    diameter = ws.setting("hole_diameter", "Oil hole", float(part.row["oil_hole"] or 0), source, origin=origin)
    if diameter >= 0.9 * min(part["di"], part.length - 2 * part["chamfer_od"]):
        raise refusal("hole_diameter", "is too large for this bush")
    return diameter


def _allowances(ws: Worksheet, part: Part) -> tuple[float, float, float]:
    """How far the housing and the shaft move from the table's limits, and the part of that which is plating."""
    spec, hottest = ws.spec, duty.hottest(ws)
    housing = shaft = plating = 0.0
    if rate := REDUCTION_PER_100_K.get(spec.housing_material or ""):
        if hottest is None:
            raise refusal("temp_max", "is required for a non-ferrous housing, whose bore depends on it")
        rise, formula = max(0.0, hottest - 20), "k × D × dT / 100"
        housing, shaft = (
            -ws.step(
                f"{what}_reduction",
                f"Reduction of the {what}",
                rate * size * rise / 100,
                "Table 6",
                formula,
                result=True,
                k=rate,
                D=size,
                dT=rise,
            )
            for what, size in (("housing", part["do"]), ("shaft", part["di"]))
        )
    extra = ws.given("thermal_allowance", "Extra clearance when hot")
    if extra is None and (hottest or 0) > 20:
        ws.skip(
            "thermal_clearance", "thermal_allowance, the extra clearance for this temperature in Fig. 24", "Fig. 24"
        )
    if spec.plating and spec.plating > THIN_PLATING:
        plating = 2 * spec.plating
        ws.step(
            "plating_allowance",
            "Housing increase for plating",
            plating,
            "section 9",
            "2 × t",
            result=True,
            t=spec.plating,
        )
    return housing + plating, shaft - (extra or 0), plating


def _mating(ws: Worksheet, key: str, recommended: Span, section: str) -> tuple[Span, Origin]:
    """The user's limits if there are any, checked against the table's; otherwise the table's."""
    given = getattr(ws.spec, key)
    low, high = (u.rounded(value, 3) for value in recommended)
    span = f"{ws.show(low)} to {ws.show(high)}"
    if given is None or given.bare:
        if given:
            ws.check(
                f"{key}_fit",
                "pass",
                f"The {key} has no tolerance, so it takes the recommended {span}.",
                ws.cite(section),
            )
        ws.step(f"{key}_min", f"{key.capitalize()}, min.", low, section)
        ws.step(f"{key}_max", f"{key.capitalize()}, max.", high, section)
        return (low, high), "manual"
    fits.with_limits(ws, key, section, "manual")
    if low - 5e-4 <= given.min and given.max <= high + 5e-4:
        ws.check(f"{key}_fit", "pass", f"The {key} is within the recommended {span}.", ws.cite(section))
    elif key == "housing" and given.max > high + 5e-4:
        ws.check(
            "housing_fit", "fail", f"The housing may exceed {span}, and leave the bush loose.", ws.cite("section 7.1")
        )
    else:
        ws.check(f"{key}_fit", "warn", f"The {key} is outside the recommended {span}.", ws.cite("section 7.1"))
    return (given.min, given.max), "user"


def _record_fit(ws: Worksheet, part: Part, section: str) -> None:
    housing_shift, shaft_shift, plating = _allowances(ws, part)
    if -shaft_shift >= part["di"] / 10:
        raise refusal("thermal_allowance", "is far too large for this shaft")
    housing, housing_origin = _mating(
        ws, "housing", (part["housing_min"] + housing_shift, part["housing_max"] + housing_shift), section
    )
    shaft, shaft_origin = _mating(
        ws, "shaft", (part["shaft_min"] + shaft_shift, part["shaft_max"] + shaft_shift), section
    )
    low, high = part["bore_min"], part["bore_max"]
    if not is_machinable(part):  # a prefinished bore follows its housing
        low += housing[0] - plating - part["housing_min"]
        high += housing[1] - plating - part["housing_max"]
    tightest = ws.step(
        "clearance_min",
        "Diametral clearance, min.",
        low - shaft[1],
        section,
        "Bmin − dmax",
        result=True,
        Bmin=low,
        dmax=shaft[1],
    )
    printed = part["clearance_max"]
    change = high - part["bore_max"] + part["shaft_min"] - shaft[0]
    ws.step(
        "clearance_max",
        "Diametral clearance, max.",
        printed + change,
        section,
        "CD + dC",
        result=True,
        CD=printed,
        dC=round(change, 9),
    )
    ws.result("housing_bore", "Housing bore to machine", housing[0])
    ws.result("shaft_diameter", "Shaft to machine", shaft[1])
    # Table 6 takes more off the housing than off the shaft, so its own fit is a little under the table's.
    required = part["clearance_min"] + (0 if is_machinable(part) else housing_shift - plating) - shaft_shift
    required = u.rounded(required, 3)
    slack = 0.0011 if housing_shift else 0
    ws.limit(
        "clearance",
        "Diametral clearance",
        round(tightest, 9),
        required - slack,
        u.LENGTH,
        section,
        advice="The shaft may seize.",
        at_least=True,
    )
    ws.check(
        "clearance_for_duty",
        "skipped",
        "Not checked: read the least clearance for this duty from Figs. 21 to 23.",
        ws.cite("section 7.2"),
    )
    ws.mating["housing_bore"] = fits.mating_size(ws, *housing, housing_origin)
    ws.mating["shaft"] = fits.mating_size(ws, *shaft, shaft_origin)
    ws.fit = Fit(
        ws.mating["shaft"],
        ws.mating["housing_bore"],
        ws.limits(low, high),
        ws.limits(tightest, printed + change),
        ws.printed(required),
    )
    if is_machinable(part):
        ws.mating["finished_bore"] = printed_limits(ws, part, "bore")
