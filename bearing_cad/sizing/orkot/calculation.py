"""Lines A to H of Orkot's calculation sheet, which rudder and stern-tube bearings share."""

from ... import units as u
from ...spec import Diameter
from ..common import duty, fits
from ..common.machining import general_size
from ..tables import band, band_or_last
from ..worksheet import Worksheet
from .limits import EXPANSION_ACROSS_LAMINATE, EXPANSION_ALONG_LAMINATE, SWELL, check_housing_form, table

SHEET_REQUIRED = ("shaft", "housing", "length")
SHEET_KEYS = (
    *SHEET_REQUIRED,
    *("load", "interference", "clearance", "od_tolerance", "id_tolerance", "length_tolerance"),
    *("housing_expansion", "freeze_expansion", "stock_allowance"),
)


def mating_parts(ws: Worksheet) -> tuple[Diameter, Diameter]:
    return fits.shaft_and_housing(ws, "the manual recommends no fit; give the limits", "assumed")


def fill_sheet(ws: Worksheet, shaft: Diameter, housing: Diameter, interference: float, clearance: float) -> None:
    def line(letter: str, id: str, label: str, value: float, formula: str, **inputs: float) -> float:
        source = f"calculation sheet, line {letter}"
        return ws.step(id, f"({letter}) {label}", value, source, formula, u.LENGTH, "manual", False, **inputs)

    a = line(
        "A", "outer_diameter_min", "OD min.", housing.max + interference, "Hmax + I", Hmax=housing.max, I=interference
    )
    od_band = _tolerance(ws, "od_tolerance", "OD", a)
    b = line("B", "outer_diameter_max", "OD max.", a + od_band, "A + T", A=a, T=od_band)
    c = shaft.max + (b - housing.min) + clearance
    line(
        "C",
        "inner_diameter_min",
        "ID min.",
        c,
        "dmax + (B − Hmin) + Cl",
        dmax=shaft.max,
        B=b,
        Hmin=housing.min,
        Cl=clearance,
    )
    id_band = _tolerance(ws, "id_tolerance", "ID", c)
    d = line("D", "inner_diameter_max", "ID max.", c + id_band, "C + T", C=c, T=id_band)
    fits.require_wall(ws, a, d)
    e = line(
        "E", "fitted_bore_min", "Fitted ID min.", c - (b - housing.min), "C − (B − Hmin)", C=c, B=b, Hmin=housing.min
    )
    f = line(
        "F", "fitted_bore_max", "Fitted ID max.", d - (a - housing.max), "D − (A − Hmax)", D=d, A=a, Hmax=housing.max
    )
    g = line("G", "clearance_min", "Fitted clearance min.", e - shaft.max, "E − dmax", E=e, dmax=shaft.max)
    h = line("H", "clearance_max", "Fitted clearance max.", f - shaft.min, "F − dmin", F=f, dmin=shaft.min)
    ws.result("fitted_bore_min", "Fitted bore, min.", e)
    ws.result("fitted_bore_max", "Fitted bore, max.", f)
    ws.result("clearance_min", "Fitted diametral clearance, min.", g)
    ws.result("clearance_max", "Fitted diametral clearance, max.", h)
    origins = {step.id: step.origin for step in ws.steps}
    ws.dimensions["outer_diameter"] = ws.limits(a, b, origin=origins["od_tolerance"])
    ws.dimensions["inner_diameter"] = ws.limits(c, d, origin=origins["id_tolerance"])
    ws.dimensions["wall"] = ws.limits((a - d) / 2, (b - c) / 2, "reference")
    general_size(ws, "length", ws.need("length"))
    fits.record_fit(ws, shaft, housing, 1.0, clearance)
    _check_in_service(ws, housing)
    check_housing_form(ws, housing, ws.need("length"))


def _tolerance(ws: Worksheet, key: str, what: str, diameter: float) -> float:
    data, stern = table(ws), ws.spec.type == "stern-tube"
    rows = data["stern_tolerance" if stern else "rudder_tolerance"]
    source = data["tables"]["stern_tolerance" if stern else "rudder"]
    diameter = ws.as_drawn(diameter)
    listed = band(rows, diameter) is not None
    return ws.setting(
        key,
        f"{what} tolerance band",
        band_or_last(rows, diameter)[0],
        source if listed else f"the last row of {source}, which ends below this size",
        origin="manual" if listed else "assumed",
    )


def _check_in_service(ws: Worksheet, housing: Diameter) -> None:
    wall, hottest = ws.drawn("wall").max, duty.hottest(ws)
    swell = ws.step("swell", "Bore lost to swell", 2 * SWELL * wall, ws.derived("Table 1"), "2 × 0.001 × W", W=wall)
    if hottest is None:
        ws.skip("seizure_hot", "temp_max; the hot and wet case counts only the swell", "Table 1")
        thermal = 0.0
    else:
        alpha, rise = (ws.from_metric(EXPANSION_ACROSS_LAMINATE, u.EXPANSION), max(0.0, hottest - ws.measuring_temp))
        thermal = 2 * wall * alpha * rise
        ws.step(
            "thermal_closure",
            "Bore lost to heat",
            thermal,
            ws.derived("Table 1"),
            "2 × W × a × dT",
            W=wall,
            a=alpha,
            dT=rise,
        )
    fits.check_in_service(ws, thermal, swell, "Table 1")
    coldest = ws.spec.temp_min
    covered = ws.spec.interference is None and (coldest is None or ws.to_metric(coldest, u.TEMPERATURE) >= -30)
    alpha = ws.from_metric(EXPANSION_ALONG_LAMINATE[1], u.EXPANSION)
    fits.check_cold_retention(ws, housing, fits.ColdCase(alpha, covered or _at_least_manual(ws), "Table 1"))


def _at_least_manual(ws: Worksheet) -> bool:
    return any(check.id == "interference" and check.status == "pass" for check in ws.checks)


def overridden(ws: Worksheet, key: str, label: str, normal: float, source: str) -> float:
    """The manual's interference or clearance, or the user's, with a warning if that is smaller."""
    given = ws.given(key, label, id=f"{key}_override")
    if given is None:
        return normal
    ws.limit(key, label, given, ws.as_drawn(normal), u.LENGTH, source, "warn", at_least=True)
    return given
