"""From a written spec to a design: find the manual and the part, run the method, gather the sheet."""

from dataclasses import replace

from .. import units as u
from ..design import Check, Design, Frozen, Material, Paperwork
from ..errors import InputError
from ..spec import Entry, Spec
from ..spec.parsing import bare_readings
from .common.chemicals import check_medium
from .manual import Manual, Part
from .registry import keys_of
from .resolve import fitting_parts, resolve
from .shop import HOOKS
from .worksheet import Worksheet

# Facts about the job that a spec may state whether or not this part's manual has a use for them.
_HARMLESS = {"shop_temp", "temp_min", "temp_max", "ambient_temp", "motion", "lubrication"}


def size_entry(entry: Entry) -> Design:
    """Size one bearing, or raise an InputError with everything that is wrong with its spec."""
    try:
        entry, spec, manual, part = resolve(entry)
        if manual.catalogue and part is None:
            return _smallest_that_passes(entry, spec, manual)
        return size_part(entry, spec, manual, part)
    except InputError as error:
        raise error.located(entry.where, entry.cells) from None


def _smallest_that_passes(entry: Entry, spec: Spec, manual: Manual) -> Design:
    parts = fitting_parts(spec, manual)
    designs, refused = [], None
    for part in parts:
        try:
            designs.append(size_part(entry, spec, manual, part))
        except InputError as error:
            refused = refused or error
            continue
        if designs[-1].status != "fail":
            return _with_choice(
                designs[-1], f"{part.number} is the smallest part that passes, of {len(parts)} that fit."
            )
    if refused and not designs:
        raise refused
    nearest = min(reversed(designs), key=lambda design: sum(check.status == "fail" for check in design.checks))
    return _with_choice(nearest, f"None of the {len(parts)} parts that fit passes; {nearest.part} comes nearest.")


def _with_choice(design: Design, message: str) -> Design:
    check = Check("part_choice", "fail" if design.status == "fail" else "pass", message, "catalogue")
    return replace(design, checks=(*design.checks, check))


def size_part(entry: Entry, spec: Spec, manual: Manual, part: Part | None) -> Design:
    material, kind = str(spec.material), str(spec.type)
    method = manual.methods[kind]
    applicable = keys_of(manual, kind)
    unused = [key for key in entry.given if key not in applicable]
    ws = Worksheet(spec.model_copy(update=dict.fromkeys(unused)), manual, part)
    method.size(ws)
    check_medium(ws)
    if ws.fitting is None and ws.fit and (ws.fit.interference or ws.bought):
        ws.fitting = "press"
    for hook in HOOKS:
        hook.add(ws)
    if ignored := [key for key in unused if key not in _HARMLESS]:
        ws.check("unused_keys", "warn", f"Not used for a {kind} in {material}: {', '.join(ignored)}.", "spec")
    if readings := bare_readings(entry, spec.units):
        ws.check("bare_numbers", "warn", f"With no unit given, read {'; '.join(readings)}.", "spec")
    if manual.density_assumed or spec.material_density:
        ws.setting("material_density", "Density, for the mass", manual.density, "the manual gives none", u.DENSITY)
    return Design(
        name=spec.name or entry.default_name or (part.number if part else f"{material}-{kind}"),
        units=spec.units,
        type=kind,
        part=part.number if part else None,
        material=Material(
            material,
            manual.materials[material],
            manual.citation,
            spec.material_density or manual.density,
            manual.density_assumed and not spec.material_density,
            None if ws.expansion is None else ws.to_job(ws.expansion, u.EXPANSION),
        ),
        measuring_temp=ws.printed(ws.measuring_temp, u.TEMPERATURE),
        dimensions=Frozen(ws.dimensions),
        features=tuple(ws.features),
        fit=ws.fit,
        mating=Frozen(ws.mating),
        results=Frozen(ws.results),
        checks=tuple(ws.checks),
        steps=tuple(dict.fromkeys(ws.steps)),
        grouped_notes=Frozen({group: tuple(notes) for group, notes in ws.grouped_notes.items()}),
        stock=ws.stock,
        bought=ws.bought,
        inputs=Frozen({key: str(value) for key, value in entry.given.items()}),
        paperwork=_paperwork(spec),
        duty_stated=any((spec.load, spec.axial_load, spec.speed, spec.sliding_speed, spec.required_life)),
        service_temps=None,
        fit_over_temperature=(),
        fitting=ws.fitting,
        finishes=ws.finishes,
        pieces=ws.pieces,
        installation=ws.installation,
    )


def _paperwork(spec: Spec) -> Paperwork:
    return Paperwork(
        drawing_number=spec.drawing_number,
        revision=spec.revision,
        project=" / ".join(filter(None, (spec.project, spec.vessel))),
        customer=spec.customer,
        drawn=spec.drawn,
        checked=spec.checked,
        date=spec.date,
        quantity=spec.quantity,
        sheet=spec.sheet,
        scale=spec.scale,
        projection=spec.projection or ("first" if spec.units == "mm" else "third"),
        mid_tolerance=spec.mid_tolerance,
    )
