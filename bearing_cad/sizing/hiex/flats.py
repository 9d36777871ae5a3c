"""Hi-eX thrust washers, and slide plates and washers cut from strip."""

from ... import units as u
from ...design.features import AxialHoles
from ...errors import refusal
from ..common import duty
from ..common.machining import general_size
from ..common.washer import add_holes, check_washer_fit
from ..manual import Part
from ..worksheet import Worksheet
from .bush import checked_part, printed_limits
from .duty import check_duty
from .parts import origin_of, report_data

WASHER_KEYS = (
    *("part", "shaft", "housing", "inner_diameter", "outer_diameter", "thickness", "axial_load"),
    *("hole_count", "hole_diameter", "hole_circle", "od_tolerance", "id_tolerance"),
)
PLATE_KEYS = ("part", "length", "width", "thickness", "length_tolerance")
RECESS_CLEARANCE = 0.125


def size_washer(ws: Worksheet) -> None:
    part = checked_part(ws)
    if part.type == "slide-plate":
        outer, inner = ws.need("outer_diameter"), ws.need("inner_diameter")
        if outer > part["width_usable"] or outer - inner < 3:
            raise refusal("outer_diameter", f"must be 3 mm over the bore, and at most {part['width_usable']:g} mm")
        general_size(ws, "outer_diameter", outer, "od_tolerance")
        general_size(ws, "inner_diameter", inner, "id_tolerance")
        _record_strip(ws, part)
        add_holes(ws, outer, inner)
    else:
        outer, inner = part["do_max"], part["di_min"]
        _record_catalogue_washer(ws, part)
    check_washer_fit(ws)
    recess = ws.step(
        "recess_diameter",
        "Recess diameter",
        outer + RECESS_CLEARANCE,
        "section 7.4",
        "Do + 0.125",
        result=True,
        Do=outer,
    )
    ws.mating["recess_diameter"] = ws.size(recess)
    pressure = duty.annular_pressure(ws, duty.thrust(ws), outer, inner, "equation 5.1.2")
    check_duty(ws, duty.Surface(pressure, duty.velocity(ws, (outer + inner) / 2, "section 5.2")), inner)
    ws.notes.append(
        "Seat the steel back in the housing, with the bore clear of the shaft. With no recess, use two dowels, "
        f"two screws or adhesive. Keep dowels and screws {ws.show(0.25)} below the running face."
    )
    ws.notes.append(f"Thrust face: ground to Ra {ws.show(0.4, u.ROUGHNESS)} or better, and wider than the washer.")


def _record_catalogue_washer(ws: Worksheet, part: Part) -> None:
    ws.dimensions["outer_diameter"] = printed_limits(ws, part, "do", part["do_max"])
    ws.dimensions["inner_diameter"] = printed_limits(ws, part, "di", part["di_min"])
    ws.dimensions["thickness"] = printed_limits(ws, part, "thickness")
    ws.mating["recess_depth"] = printed_limits(ws, part, "recess")
    spec = ws.spec
    if spec.hole_count is not None:
        add_holes(ws, part["do_max"], part["di_min"])
    elif spec.hole_diameter or spec.hole_circle:
        raise refusal("hole_count", "is required to replace the standard dowel hole")
    else:
        dowel = ws.dimensions["hole_diameter"] = printed_limits(ws, part, "dowel")
        ws.dimensions["hole_circle"] = printed_limits(ws, part, "pcd")
        reason = "inferred from a merged cell of the table; override with hole_count and hole_diameter"
        ws.step("hole_diameter", "Dowel hole", ws.from_job(dowel.nominal), reason, origin="assumed")
        ws.features.append(AxialHoles("dowel hole", 1, 180))
    report_data(ws, part, "section 10.3")
    ws.notes.append("A bought part. Machine its recess as in the table.")


def size_plate(ws: Worksheet) -> None:
    part = checked_part(ws)
    length = ws.setting("length", "Plate length", part["length"], "section 10.4", origin="manual")
    origin = origin_of(part, "widths")
    source = "section 10.4" if origin == "manual" else "the usable width, inferred from a damaged row"
    width = ws.setting("width", "Plate width", part["width_usable"], source, origin=origin)
    general_size(ws, "length", length)
    general_size(ws, "width", width)
    _record_strip(ws, part)
    load, pressure = ws.spec.load, None
    if load is not None:
        pressure = load / (length * width)
        ws.step(
            "pressure",
            "Pressure",
            pressure,
            "section 5.1",
            "F / (L × W)",
            u.PRESSURE,
            result=True,
            F=load,
            L=length,
            W=width,
        )
    if ws.spec.motion in ("rotating", "oscillating"):
        raise refusal("motion", "a slide plate is sliding or static")
    check_duty(ws, duty.Surface(pressure, duty.velocity(ws, None, "section 5.2")), None)
    ws.notes.append(f"Fix it with screws sunk {ws.show(0.25)} below the running face, adhesive or a pocket.")


def _record_strip(ws: Worksheet, strip: Part) -> None:
    ws.dimensions["thickness"] = printed_limits(ws, strip, "thickness")
    ws.bought = False
    ws.stock = f"Strip {strip.number}, {ws.show(strip['length'])} × {ws.show(strip['width_usable'])} usable"
    report_data(ws, strip, "section 10.4")
    ws.notes.append(f"Stock: {ws.stock}. Leave its thickness as supplied.")
    ws.notes.append("Mill, crop, or cut by water jet or laser, from the lining side. Protect the lining and deburr.")
