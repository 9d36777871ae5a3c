"""Which manual, type and catalogue parts a written spec means."""

from ..errors import InputError, Problem, quoted, refusal, suggestion
from ..spec import Entry, Spec, parse_spec
from ..spec.model import TYPES
from ..spec.words import material_name, material_question
from .manual import Manual, Part
from .nearest import nearest_parts
from .registry import MATERIALS, find_part


def resolve(entry: Entry) -> tuple[Entry, Spec, Manual, Part | None]:
    """The entry as a design stores it, its spec, the manual that sizes it, and the part if it names one."""
    if any(not problem.field for problem in entry.problems):  # the row itself could not be read
        raise InputError(entry.problems)
    spec, part = _completed(*parse_spec(entry))
    return entry, spec, MATERIALS[str(spec.material)], part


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


def _completed(spec: Spec, problems: list[Problem]) -> tuple[Spec, Part | None]:
    """Fill in what a part number implies, and see that the manual has all that it needs."""
    unreadable, part = {problem.field for problem in problems}, None

    def report(field: str, cause: str) -> None:
        if field not in unreadable:
            problems.append(Problem(field, cause))

    if spec.material and (name := material_name(spec.material, MATERIALS)):
        spec = spec.model_copy(update={"material": name})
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
        report("material", material_question(spec.material, MATERIALS) or _unknown_material(spec.material))
    if spec.type is None and "type" not in unreadable:
        spec = spec.model_copy(update={"type": _evident_type(spec, unreadable)})
    if spec.type is None:
        report("type", f"is required: one of {', '.join(manual.methods if manual else TYPES)}")
    elif manual and spec.type not in manual.methods:
        report("type", f"the manual for {spec.material} has no {spec.type}, only {', '.join(manual.methods)}")
    elif manual:
        for first, *others in (item.split("|") for item in manual.methods[spec.type].required):
            if all(getattr(spec, key) is None and key not in unreadable for key in (first, *others)):
                instead = f" (or give {' or '.join(others)})" if others else ""
                if manual.catalogue and spec.inner_diameter and spec.outer_diameter:
                    instead += f"; by these sizes {_nearest(spec, manual)}"
                report(first, f"is required to size a {spec.type} in {spec.material}{instead}")
    if problems:
        raise InputError(problems)
    return spec, part


def _unknown_material(word: str) -> str:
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
