"""An R1320 bush in place: its clearance, and the housing bore and shaft to machine."""

import math
from dataclasses import replace

from ... import units as u
from ...design import Fit
from ...errors import refusal
from ...spec import Diameter
from ..common import fits
from ..manual import Part
from ..worksheet import Worksheet
from .duty import check_duty
from .formulas import EXPANSION, WEAR_FREE_UP_TO, required_clearance
from .parts import is_type_7, misfit, record_shape

_MOUNTING = "Mounting instructions"


def size_bush(ws: Worksheet) -> None:
    part = ws.part
    assert part is not None
    if problem := misfit(part, ws.spec):
        raise refusal(*problem)
    ws.expansion = EXPANSION
    record_shape(ws, part)
    clearance = _clearance(ws, part, check_duty(ws, part))
    shaft, housing = _mating_parts(ws, part, clearance)
    wall = part["s"]
    low, high = housing.min - 2 * wall, housing.max - 2 * (wall - part["s_minus"])
    ws.result("housing_bore", "Housing bore to machine", housing.nominal)
    ws.result("shaft_diameter", "Shaft to machine", shaft.nominal)
    ws.result("worst_clearance_fitted", "Worst-case diametral clearance, as fitted", low - shaft.max)
    ws.result("clearance_max", "Largest diametral clearance, as fitted", high - shaft.min)
    least, advice = u.rounded(clearance, 3), "The bush may jam."
    ws.limit(
        "clearance",
        "Diametral clearance",
        round(low - shaft.max, 9),
        least,
        u.LENGTH,
        "equation 12",
        advice=advice,
        at_least=True,
    )
    ws.mating["housing_bore"] = fits.mating_size(ws, housing.min, housing.max, "manual")
    ws.mating["shaft"] = fits.mating_size(ws, shaft.min, shaft.max, "manual")
    ws.fit = Fit(
        ws.mating["shaft"],
        ws.mating["housing_bore"],
        ws.limits(low, high),
        ws.limits(low - shaft.max, high - shaft.min),
        ws.printed(clearance),
    )
    _add_notes(ws, part)


def _clearance(ws: Worksheet, part: Part, temperature: float | None) -> float:
    if temperature is None:
        reason = "the most the manual advises, as the duty does not give it; override with temp_max"
        temperature = ws.step(
            "design_temperature",
            "Temperature for the clearance",
            WEAR_FREE_UP_TO,
            reason,
            kind=u.TEMPERATURE,
            origin="assumed",
        )
    moisture, rise = 0.020 if ws.spec.wet else 0.003, max(0.0, temperature - 20)
    return ws.step(
        "clearance_min",
        "Required diametral clearance",
        required_clearance(part["d"], part["s"], moisture, rise),
        "equation 12",
        "0.004 × d + 3 × s × (ef + a × dT)",
        result=True,
        d=part["d"],
        s=part["s"],
        ef=moisture,
        a=EXPANSION,
        dT=rise,
    )


def _mating_parts(ws: Worksheet, part: Part, clearance: float) -> tuple[Diameter, Diameter]:
    """Whichever of the two is not given is sized from the other, rounded towards more clearance."""
    spec, wall = ws.spec, part["s"]
    housing = fits.with_limits(ws, "housing", _MOUNTING, "manual") if spec.housing else None
    if spec.shaft:
        shaft = fits.with_limits(ws, "shaft", _MOUNTING, "manual")
    else:
        size = part["d"]
        if housing:
            size = housing.min - 2 * wall - clearance
            ws.step("shaft_diameter", "Shaft, h7", size, _MOUNTING, "H − 2 × s − h", H=housing.min, s=wall, h=clearance)
            size = math.floor(size * 100 + 1e-7) / 100
            if size <= part["d"] / 2:
                raise refusal("load", "heats the bush so much that its clearance leaves no shaft")
        shaft = Diameter(size, size - fits.iso_band(ws, size, 7), size)
    if housing is None:
        size = shaft.max + 2 * wall + clearance
        ws.step("housing_bore", "Housing bore, H7", size, _MOUNTING, "d + 2 × s + h", d=shaft.max, s=wall, h=clearance)
        size = math.ceil(size * 100 - 1e-7) / 100
        housing = Diameter(size, size, size + fits.iso_band(ws, size, 7))
    return shaft, replace(housing, nominal=housing.min)


def _add_notes(ws: Worksheet, part: Part) -> None:
    ws.stock, ws.bought = f"Buy {part.number}", True
    ws.notes.append("A moulded part: buy it, and machine only the housing and the shaft, as in the table.")
    if is_type_7(part):
        ws.notes.append(
            f"For plates up to {ws.show(part['l'])} thick. Squeeze the gap and twist the small collar through, "
            "with the large collar on the thrust side."
        )
    else:
        ws.result("recess_depth_min", "Collar recess, deeper than", part["s1"])
        ws.result("recess_diameter_min", "Collar recess, wider than", part["D"])
        ws.notes.append(
            f"Collar recess: wider than Ø{ws.show(part['D'])} and deeper than {ws.show(part['s1'])}, so that the "
            "collar is never pinched. Break the bore's edge to clear the collar's radius."
        )
    ws.notes.append(f"A shaft shoulder that thrusts on the collar is Ø{ws.show(part['D'])}.")
    ws.notes.append("Shaft: steel, 45 HRC, roughness Rt 2 to 4 µm. Grease it on assembly if the use allows.")
    ws.notes.append("Fit it unstressed, with the gap free to close. Never bond it.")
