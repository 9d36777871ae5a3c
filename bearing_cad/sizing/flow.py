"""From a written spec to a design: find the manual and the part, run the method, gather the sheet."""

from dataclasses import replace

from .. import units as u
from ..design import Check, Design, Frozen, Material, Paperwork
from ..errors import InputError, Problem, quoted, refusal, suggestion
from ..spec import Entry, Spec, parse_spec
from ..spec.model import TYPES
from ..spec.parsing import bare_readings
from .common.chemicals import check_medium
from .manual import Manual, Part
from .registry import MATERIALS, find_part, keys_of
from .worksheet import Worksheet

# Facts about the job that a spec may state whether or not this part's manual has a use for them.
_HARMLESS = {"shop_temp", "temp_min", "temp_max", "ambient_temp", "motion", "lubrication"}


def size_entry(entry: Entry) -> Design:
    """Size one bearing, or raise an InputError with everything that is wrong with its spec."""
    try:
        if any(not problem.field for problem in entry.problems):  # the row itself could not be read
            raise InputError(entry.problems)
        spec, problems = parse_spec(entry)
        spec, part = _resolve(spec, problems)
        manual = MATERIALS[str(spec.material)]
        if manual.catalogue and part is None:
            return _smallest_that_passes(entry, spec, manual)
        return size_part(entry, spec, part)
    except InputError as error:
        raise error.located(entry.where, entry.cells) from None


def _resolve(spec: Spec, problems: list[Problem]) -> tuple[Spec, Part | None]:
    """Fill in what a part number implies, and see that the manual has all that it needs."""
    unreadable, part = {problem.field for problem in problems}, None

    def report(field: str, cause: str) -> None:
        if field not in unreadable:
            problems.append(Problem(field, cause))

    if spec.part:
        try:
            material, part = find_part(spec.part, spec.housing.min if spec.housing else spec.outer_diameter)
        except InputError as error:
            raise InputError([*problems, *error.problems]) from None
        if spec.material not in (None, material):
            report("material", f"{part.number} is {material}, not {spec.material}")
        if spec.type and not _can_be(part, spec.type):
            report("type", f"{part.number} is a {part.type}, not a {spec.type}")
        kind = spec.type if spec.type and _can_be(part, spec.type) else part.type
        spec = spec.model_copy(update={"material": material, "type": kind})
    manual = MATERIALS.get(spec.material or "")
    if "part" in unreadable:
        raise InputError(problems)
    if spec.material is None:
        report("material", f"is required, unless part is given: one of {', '.join(MATERIALS)}")
    elif manual is None:
        hint = suggestion(spec.material, MATERIALS)
        report("material", f"{quoted(spec.material)} is not one of {', '.join(MATERIALS)}{hint}")
    if spec.type is None:
        report("type", f"is required: one of {', '.join(manual.methods if manual else TYPES)}")
    elif manual and spec.type not in manual.methods:
        report("type", f"the manual for {spec.material} has no {spec.type}, only {', '.join(manual.methods)}")
    elif manual:
        for first, *others in (item.split("|") for item in manual.methods[spec.type].required):
            if all(getattr(spec, key) is None and key not in unreadable for key in (first, *others)):
                instead = f" (or give {' or '.join(others)})" if others else ""
                report(first, f"is required to size a {spec.type} in {spec.material}{instead}")
    if problems:
        raise InputError(problems)
    return spec, part


def _can_be(part: Part, kind: str) -> bool:
    """A collared bush is still a bush, and a washer can be cut from strip."""
    return kind == part.type or (part.type, kind) in (("flanged-bush", "bush"), ("slide-plate", "thrust-washer"))


def _smallest_that_passes(entry: Entry, spec: Spec, manual: Manual) -> Design:
    assert manual.catalogue is not None
    parts = list(manual.catalogue.fitting(spec))
    if not parts:
        sizes = ("shaft", "housing", "length", "width", "thickness", "inner_diameter", "outer_diameter")
        given = [key for key in sizes if getattr(spec, key)]
        cause = f"no {spec.material} {spec.type} suits this {' and '.join(given)}; see bearing-cad catalog"
        raise refusal(given[0], cause)
    designs, refused = [], None
    for part in parts:
        try:
            designs.append(size_part(entry, spec, part))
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


def size_part(entry: Entry, spec: Spec, part: Part | None) -> Design:
    material, kind = str(spec.material), str(spec.type)
    manual = MATERIALS[material]
    method = manual.methods[kind]
    applicable = keys_of(method)
    unused = [key for key in entry.given if key not in applicable]
    ws = Worksheet(spec.model_copy(update=dict.fromkeys(unused)), manual, part)
    method.size(ws)
    check_medium(ws)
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
        notes=tuple(ws.notes),
        stock=ws.stock,
        bought=ws.bought,
        inputs=Frozen({key: str(value) for key, value in entry.given.items()}),
        paperwork=_paperwork(spec),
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
