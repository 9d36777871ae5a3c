"""Which manual, type and catalogue parts a written spec means."""

from collections.abc import Iterator
from pathlib import Path

from ..errors import InputError, Problem, quoted, refusal, suggestion
from ..spec import Entry, Spec, parse_spec
from ..spec.model import TYPES
from ..spec.readers.material_file import with_material_data
from ..spec.words import material_name, material_question
from .book import Part
from .copying import for_copying, is_copy
from .manual import Manual
from .nearest import nearest_parts
from .registry import MATERIALS, find_part, manual_of


def resolve(entry: Entry) -> tuple[Entry, Spec, Manual, Part | None]:
    """The entry as a design stores it, its spec, the manual that sizes it, and the part if it names one."""
    if any(not problem.field for problem in entry.problems):  # the row itself could not be read
        raise InputError(entry.problems)
    if {"kind", "properties"} <= entry.values.keys():
        raise refusal("", "is a material file, not a spec: give its path as a spec's material")
    entry = with_material_data(entry, Path())
    data_file = entry.cells.get("material_data") or ": ".join(filter(None, (entry.where, "material_data")))
    return entry, *_completed(*parse_spec(entry), data_file)


def fitting_parts(spec: Spec, manual: Manual) -> list[Part]:
    """The catalogue parts that suit the spec's sizes, smallest first."""
    assert manual.catalogue is not None
    parts = list(manual.catalogue.fitting(spec))
    if not parts:
        sizes = ("shaft", "housing", "length", "width", "thickness", "inner_diameter", "outer_diameter")
        given = [key for key in sizes if getattr(spec, key)]
        cause = f"no {spec.material} {spec.type} suits this {' and '.join(given)}; {_nearest(spec, manual)}"
        raise refusal(given[0], f"{cause}. See bearing-cad catalog")
    return parts


def _nearest(spec: Spec, manual: Manual) -> str:
    assert manual.catalogue is not None
    parts = manual.catalogue.parts()
    return nearest_parts(spec, [part for part in parts if part.type == spec.type] or parts)


def _completed(spec: Spec, problems: list[Problem], data_file: str) -> tuple[Spec, Manual, Part | None]:
    """Fill in what the material's name, a part number and the sizes imply, and see that nothing is lacking."""
    unreadable, part = {problem.field for problem in problems}, None
    found: list[Problem] = []
    try:
        spec = _with_material(spec, data_file, found)
        if spec.part:
            spec, part = _with_part(spec, found)
    except InputError as error:
        raise InputError([*problems, *error.problems]) from None
    if unreadable & {"part", "material_data"}:
        raise InputError(problems)
    manual = manual_of(spec) if spec.material_data or spec.material in MATERIALS else None
    if spec.material is None:
        found.append(Problem("material", f"is required, unless part is given: one of {', '.join(MATERIALS)}"))
    elif manual is None:
        found.append(Problem("material", material_question(spec.material, MATERIALS) or _unknown(spec.material)))
    if spec.type is None and "type" not in unreadable:
        spec = spec.model_copy(update={"type": _evident_type(spec, unreadable)})
    if spec.type is None:
        found.append(Problem("type", f"is required: one of {', '.join(manual.methods if manual else TYPES)}"))
    elif manual and spec.type not in manual.methods:
        able = ", ".join(id for id in MATERIALS if spec.type in MATERIALS[id].methods)
        cause = f"{spec.material} has no {spec.type}, only {', '.join(manual.methods)}. It can be made in {able}"
        found.append(Problem("type", cause))
    elif manual:
        manual = for_copying(manual, spec.type) if is_copy(spec, manual) else manual
        found += _lacking(spec, manual, unreadable)
    problems += [problem for problem in found if problem.field not in unreadable]
    if problems or manual is None:
        raise InputError(problems)
    return spec, manual, part


def _with_material(spec: Spec, data_file: str, problems: list[Problem]) -> Spec:
    """The spec with its material under the id that we know it by."""
    if not spec.material_data:
        name = material_name(spec.material, MATERIALS) if spec.material else None
        return spec.model_copy(update={"material": name or spec.material})
    try:
        (name,) = manual_of(spec).materials
    except InputError as error:
        raise error.located(data_file) from None
    if spec.material not in (None, name):
        problems.append(Problem("material", f"is {spec.material}, but material_data describes {name}: clear one"))
    return spec.model_copy(update={"material": name})


def _with_part(spec: Spec, problems: list[Problem]) -> tuple[Spec, Part]:
    material, part = find_part(str(spec.part), spec.housing.min if spec.housing else spec.outer_diameter)
    if spec.material_data or spec.material not in (None, material):
        problems.append(Problem("material", f"{part.number} is {material}, not {spec.material}"))
    if spec.type and not _can_be(part, spec.type):
        problems.append(Problem("type", f"{part.number} is a {part.type}, not a {spec.type}"))
    kind = spec.type if spec.type and _can_be(part, spec.type) else part.type
    return spec.model_copy(update={"material": material, "material_data": None, "type": kind}), part


def _lacking(spec: Spec, manual: Manual, unreadable: set[str]) -> Iterator[Problem]:
    for first, *others in (item.split("|") for item in manual.methods[str(spec.type)].required):
        if all(getattr(spec, key) is None and key not in unreadable for key in (first, *others)):
            instead = f" (or give {' or '.join(others)})" if others else ""
            if manual.catalogue and spec.inner_diameter and spec.outer_diameter:
                instead += f"; by these sizes {_nearest(spec, manual)}"
            yield Problem(first, f"is required to size a {spec.type} in {spec.material}{instead}")


def _unknown(word: str) -> str:
    hint = suggestion(word, MATERIALS) or "; for your own, give the path of its .toml file (bearing-cad new material)"
    return f"{quoted(word)} is not one of {', '.join(MATERIALS)}{hint}"


def _evident_type(spec: Spec, unreadable: set[str]) -> str | None:
    """The type that the sizes given leave no doubt of. A marine bearing always has to be named."""

    def has(*keys: str) -> bool:
        return any(getattr(spec, key) is not None or key in unreadable for key in keys)

    if has("width") or (has("thickness") and has("length")) or not has("shaft", "inner_diameter"):
        return None
    if has("thickness"):
        return "thrust-washer"
    return "flanged-bush" if has("flange_diameter", "flange_thickness") else "bush"


def _can_be(part: Part, kind: str) -> bool:
    """A collared bush is still a bush, and a washer can be cut from strip."""
    return kind == part.type or (part.type, kind) in (("flanged-bush", "bush"), ("slide-plate", "thrust-washer"))
