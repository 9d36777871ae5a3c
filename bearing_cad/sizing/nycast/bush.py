"""NYCAST bushes: the bore is the shaft plus allowances C1 to C4."""

from collections.abc import Sequence

from ... import units as u
from ...spec import Diameter
from ..common import duty, fits
from ..common.flange import add_flange
from ..common.machining import GENERAL_TOLERANCES, add_chamfers, general_size
from ..tables import interpolate
from ..worksheet import Worksheet
from .limits import check_surface, check_temperature, table

RETAINED_ENDS = 1.5


def size_bush(ws: Worksheet) -> None:
    spec, data, length = ws.spec, table(), ws.need("length")
    shaft, housing = fits.shaft_and_housing(ws, "the manual recommends no fit; give the limits", "assumed")
    bore = min(max(housing.nominal, housing.min), housing.max)
    wall = fits.nominal_wall(ws, bore, shaft, "Nominal Wall Thickness")
    pressed = spec.press_fit is not False
    if spec.press_fit is None:
        ws.assume("press_fit", "Fit", "pressed in", "the usual case; override with press_fit")
    if spec.submerged is None and spec.lubrication is None:
        ws.assume("submerged", "Moisture", "not under water", "no lubrication is given; override with submerged")
    c1 = _allowance(ws, "shaft_allowance", "C1", "shaft", data["C1"]["allowance"], shaft.max)
    c2 = _wall_allowance(ws, wall)
    c3 = _allowance(ws, "interference", "C3", "press fit", data["C3"]["allowance"], bore) if pressed else 0.0
    c4 = 0.0
    if spec.wet:
        c4 = _allowance(ws, "moisture_allowance", "C4", "moisture", data["C4"]["allowance"], min(wall, 1))
    inner = shaft.max + c1 + c2 + c3 + c4
    ws.step(
        "inner_diameter",
        "Machined ID",
        inner,
        "Clearance",
        "d + C1 + C2 + C3 + C4",
        d=shaft.max,
        C1=c1,
        C2=c2,
        C3=c3,
        C4=c4,
    )
    clearance = c1 + c2 + c4
    ws.step(
        "clearance_min",
        "Fitted diametral clearance",
        clearance,
        "Clearance",
        "C1 + C2 + C4",
        result=True,
        C1=c1,
        C2=c2,
        C4=c4,
    )
    _record_sizes(ws, housing, bore + c3 if pressed else None, inner)
    general_size(ws, "length", length)
    fits.record_fit(ws, shaft, housing, 1.0, clearance, pressed)
    fits.check_in_service(ws, c2, c4, "tables C2 and C4")

    pressure = duty.radial_pressure(ws, inner, length, "PV Value")
    check_surface(ws, duty.Surface(pressure, duty.velocity(ws, shaft.max, "PV Value")))
    if spec.type == "flanged-bush":
        check_surface(ws, add_flange(ws))
    check_temperature(ws)
    duty.check_length_ratio(ws, length / shaft.max, (0, 2), "Bearing Shape", "Long bushes heat locally; 1:1 is best.")
    add_chamfers(ws, ws.from_job(1 if ws.job_units == "mm" else 0.04), 30, "the manual gives none", "assumed")
    ws.notes.insert(0, "Press it in square." if pressed else "A slip fit: secure it against turning.")
    ws.notes.append(GENERAL_TOLERANCES)
    largest = ws.drawn("flange_diameter" if spec.type == "flanged-bush" else "outer_diameter").max
    ws.stock = f"Tube to clean up at {ws.show(largest)} × {ws.show(inner)} × {ws.show(ws.drawn('length').max)}"


def _allowance(ws: Worksheet, key: str, name: str, what: str, allowances: Sequence[float], size: float) -> float:
    """One table's allowance. Off either end it errs towards more clearance, and says so."""
    sizes, label = table()[name]["size"], f"{name}, {what} allowance"
    value = interpolate(sizes, allowances, max(size, sizes[0]))
    if sizes[0] <= size <= sizes[-1] or getattr(ws.spec, key) is not None:
        return ws.setting(key, label, value, f"table {name}", origin="manual", result=True)
    how = "its first column is used" if size < sizes[0] else "its last step is extended"
    span = f"{ws.show(size)} is outside table {name} ({ws.show(sizes[0])} to {ws.show(sizes[-1])})"
    ws.check(f"{name.lower()}_range", "warn", f"{span}, so {how}; override with {key}.", ws.cite(f"table {name}"))
    return ws.setting(key, label, value, f"outside table {name}, so {how}", result=True)


def _wall_allowance(ws: Worksheet, wall: float) -> float:
    data, temperature = table()["C2"], duty.hottest(ws)
    if temperature is None or ws.spec.wall_allowance is not None:
        ws.given("wall_allowance", "C2, wall allowance", result=True)
        return ws.need("wall_allowance")
    coolest = data["temperature"][0]
    if temperature < coolest:
        reason = "table C2 starts there; override with wall_allowance"
        ws.step("c2_temperature", "Temperature for C2", coolest, reason, kind=u.TEMPERATURE, origin="assumed")
    columns = zip(*data["allowance"], strict=True)
    row = [interpolate(data["temperature"], column, max(temperature, coolest)) for column in columns]
    free = _allowance(ws, "wall_allowance", "C2", "wall", row, wall)
    if ws.spec.ends_retained is None:
        ws.assume("ends_retained", "Ends", "free", "the table's case; override with ends_retained")
    if not ws.spec.ends_retained:
        return free
    ws.result("wall_allowance", "C2, wall allowance, ends retained", RETAINED_ENDS * free)
    return ws.step(
        "wall_allowance_retained", "C2, ends retained", RETAINED_ENDS * free, "table C2", "1.5 × C2", C2=free
    )


def _record_sizes(ws: Worksheet, housing: Diameter, outer: float | None, inner: float) -> None:
    """`outer` is None for a slip fit, for which the manual gives no OD."""
    reason = "IT9, for the manual's unnumbered commercial tolerance"
    od_band = ws.setting("od_tolerance", "OD tolerance band", fits.iso_band(ws, outer or housing.min, 9), reason)
    od_origin = ws.steps[-1].origin
    id_band = ws.setting("id_tolerance", "ID tolerance band", fits.iso_band(ws, inner, 9), reason)
    id_origin = ws.steps[-1].origin
    if outer is None:
        outer = housing.min - od_band / 2
        reason = "a slip fit, never above the housing; the manual gives no OD for it"
        ws.step(
            "outer_diameter",
            "Machined OD",
            outer,
            reason,
            "Hmin − T / 2",
            origin="assumed",
            Hmin=housing.min,
            T=od_band,
        )
    else:
        fit = ws.from_job(next(step.value for step in ws.steps if step.id == "interference"))
        ws.step("outer_diameter", "Machined OD", outer, "Clearance", "H + C3", H=outer - fit, C3=fit)
    fits.require_wall(ws, outer - od_band / 2, inner + id_band)
    ws.dimensions["outer_diameter"] = ws.size(outer, -od_band / 2, od_band / 2, origin=od_origin)
    ws.dimensions["inner_diameter"] = ws.size(inner, 0, id_band, origin=id_origin)
    ws.dimensions["wall"] = ws.size((outer - inner) / 2, -od_band / 4 - id_band / 2, od_band / 4, "reference")
