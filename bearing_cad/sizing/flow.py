"""From a written spec to a design: find the manual and the part, and offer a way forward where there is none."""

from dataclasses import replace

from ..design import Check, Design
from ..errors import InputError
from ..spec import Entry, Spec
from .book import Part
from .gather import size_part
from .manual import Manual
from .registry import MATERIALS
from .resolve import fitting_parts, resolve

# What another material might get round: too little wall, or a bond that its maker forbids.
_MATERIAL_BOUND = ("wall", "minimum_wall", "wall_under_grooves", "bonding")


def size_entry(entry: Entry, thorough: bool = True) -> Design:
    """Size one bearing, or raise an InputError with everything that is wrong with its spec.

    Unless `thorough`, it neither tries each key for its effect nor looks for other materials.
    """
    try:
        entry, spec, manual, part = resolve(entry)
        if manual.catalogue and part is None:
            return _choose_part(entry, spec, manual, thorough)
        return _size_or_offer(entry, spec, manual, part) if thorough else size_part(entry, spec, manual, part, False)
    except InputError as error:
        raise error.located(entry.where, entry.cells) from None


def _size_or_offer(entry: Entry, spec: Spec, manual: Manual, part: Part | None) -> Design:
    try:
        design = size_part(entry, spec, manual, part, True)
    except InputError as error:
        first, *others = error.problems
        if part or first.field != "housing" or not (offer := _other_materials(entry, spec)):
            raise
        raise InputError([replace(first, cause=f"{first.cause}. {offer}"), *others]) from None
    blocked = next((c for c in design.checks if c.status == "fail" and c.id in _MATERIAL_BOUND), None)
    if blocked is None or part or not (offer := _other_materials(entry, spec)):
        return design
    offered = replace(blocked, message=f"{blocked.message} {offer}")
    return replace(design, checks=tuple(offered if check is blocked else check for check in design.checks))


def _other_materials(entry: Entry, spec: Spec) -> str:
    values = {key: value for key, value in entry.given.items() if key != "material_data"} | {"type": spec.type}
    able = []
    for material in MATERIALS:
        if material != spec.material and MATERIALS[material].catalogue is None:
            try:
                if size_entry(Entry(values | {"material": material}), thorough=False).status != "fail":
                    able.append(material)
            except InputError:
                continue
    return f"It can be made in {', '.join(able)}." if able else ""


def _choose_part(entry: Entry, spec: Spec, manual: Manual, thorough: bool) -> Design:
    """The smallest part that is proven for the duty; or else the smallest that does not fail; or the nearest."""
    parts = fitting_parts(spec, manual)
    tried: list[tuple[Part, Design]] = []
    refused = None
    for part in parts:
        try:
            tried.append((part, size_part(entry, spec, manual, part, False)))
        except InputError as error:
            refused = refused or error
        if tried and _is_proven(tried[-1][1]):
            break
    if refused and not tried:
        raise refused
    usable = [pair for pair in tried if pair[1].status != "fail"]
    if usable:
        proven = _is_proven(usable[-1][1])
        part, design = usable[-1] if proven else usable[0]
        verb = "passes" if proven else "fails no check"
        message = f"{part.number} is the smallest that {verb}, of {len(parts)} that fit."
        checks = [Check("part_choice", "pass", message, "catalogue")]
        checks += _shorter_than_housing(spec, part, parts)
    else:
        part, design = min(reversed(tried), key=lambda pair: sum(check.status == "fail" for check in pair[1].checks))
        message = f"None of the {len(parts)} parts that fit passes; {part.number} comes nearest."
        checks = [Check("part_choice", "fail", message, "catalogue")]
    design = size_part(entry, spec, manual, part, True) if thorough else design
    return replace(design, checks=(*design.checks, *checks))


def _is_proven(design: Design) -> bool:
    lasts = all(check.status != "warn" for check in design.checks if check.id == "life")
    return design.status != "fail" and not design.unverified and lasts


def _shorter_than_housing(spec: Spec, chosen: Part, parts: list[Part]) -> list[Check]:
    """A length that the user gave is never replaced without a word."""
    if chosen.type == "slide-plate" or not spec.length or chosen.length >= spec.length:
        return []
    alike = (p for p in parts if (p.outer_diameter, p.number[:2]) == (chosen.outer_diameter, chosen.number[:2]))
    longest = max(alike, key=lambda part: part.length)
    message = f"{chosen.number} is {chosen.length:g} mm long, in a housing of {spec.length:g} mm."
    if longest.length <= chosen.length:
        return [Check("part_length", "pass", f"{message} No longer one fits.", "catalogue")]
    offer = f'{longest.number} is {longest.length:g} mm long: give part = "{longest.number}" for it.'
    return [Check("part_length", "warn", f"{message} {offer}", "catalogue")]
