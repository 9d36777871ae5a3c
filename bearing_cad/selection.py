"""One duty tried against every material and catalogue part that could fit."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from . import units as u
from .design import Check, Design
from .errors import InputError, Problem
from .sizing import size_entry
from .sizing.book import Part
from .sizing.manual import Manual, Method
from .sizing.registry import MATERIALS, catalogue, keys_of, manual_of
from .spec import Entry, Spec, parse_spec
from .spec.writer import spec_toml

Verdict = Literal["pass", "warn", "unknown", "fail"]
_ORDER = ("pass", "warn", "unknown", "fail")
_DEMANDS = ("load", "axial_load", "required_life", "load_frequency", "class_rules", "fitting", "split")
_DUTY_LIMITS = ("pressure", "pv", "velocity", "speed", "life", "axial_load", "fatigue")


@dataclass(frozen=True)
class Candidate:
    """`unknown` is for one that the spec or the manual says too little about. `spec` builds as it stands.

    Grades of one manual that come out the same share a row: the first has the others in `also`, and they are `folded`.
    """

    id: str
    material: str
    verdict: Verdict
    reasons: tuple[str, ...]
    design: Design | None = None
    spec: Mapping[str, object] | None = None
    proposed: tuple[str, ...] = ()
    also: tuple[str, ...] = ()
    folded: bool = False

    @property
    def unverified(self) -> tuple[str, ...]:
        return self.design.unverified if self.design else ()

    @property
    def governing(self) -> Check | None:
        """The duty limit with least to spare; for a rejected candidate, the check that it fails by most."""
        checks = self.design.checks if self.design else ()
        pool = [check for check in checks if check.status == "fail"]
        pool = pool or [check for check in checks if check.margin is not None and check.id.endswith(_DUTY_LIMITS)]
        return min(pool, key=lambda check: check.margin or 0, default=None)

    def toml(self) -> str:
        if self.spec is None:
            raise InputError([Problem(self.id, f"has no spec to write: {' '.join(self.reasons)}")])
        return "".join(f"# {note}\n" for note in self.proposed) + spec_toml(self.spec)


def select_entry(entry: Entry) -> list[Candidate]:
    """The candidates, best first."""
    spec, problems = parse_spec(entry)
    kind = spec.type or "bush"
    if kind not in ("thrust-washer", "slide-plate") and "shaft" not in {*entry.given, *(p.field for p in problems)}:
        problems.append(Problem("shaft", "is required to choose a bearing"))
    if problems:
        raise InputError(problems).located(entry.where, entry.cells)
    spec = spec.model_copy(update={"type": kind})
    found = [one for material, manual in MATERIALS.items() for one in _candidates(entry, spec, material, manual)]
    if spec.material_data:
        own = manual_of(spec)
        found += _candidates(entry, spec, next(iter(own.materials)), own, "material_data")
    return _folded(sorted(found, key=_rank))


def _rank(candidate: Candidate) -> tuple[int, bool, float]:
    margin = candidate.governing.margin if candidate.governing else None
    return _ORDER.index(candidate.verdict), bool(candidate.unverified), -(margin or 0)


def _folded(candidates: list[Candidate]) -> list[Candidate]:
    rows: dict[object, list[Candidate]] = {}
    for candidate in candidates:
        rows.setdefault(_outcome(candidate), []).append(candidate)
    return [
        one
        for first, *others in rows.values()
        for one in (replace(first, also=tuple(o.id for o in others)), *(replace(o, folded=True) for o in others))
    ]


def _outcome(candidate: Candidate) -> object:
    """What a row shows. Catalogue parts differ by their numbers, so each keeps its own."""
    design = candidate.design
    reasons = tuple(reason.replace(candidate.material, "") for reason in candidate.reasons)
    if design is None:
        return candidate.verdict, reasons
    sizes = tuple(design.dimensions.items())
    return design.part and candidate.id, design.material.manual, candidate.verdict, reasons, candidate.governing, sizes


def _candidates(entry: Entry, spec: Spec, material: str, manual: Manual, *kept: str) -> Iterator[Candidate]:
    method = manual.methods.get(str(spec.type))
    if method is None:
        yield Candidate(material, material, "fail", (f"Its manual does not cover a {spec.type}.",))
        return
    # A load or a requirement that this part cannot answer for must show as a warning, so it is never dropped.
    wanted = {*keys_of(manual, str(spec.type)), *_DEMANDS} - {"part", "material_data"} | {*kept}
    values = {key: value for key, value in entry.given.items() if key in wanted} | {
        "type": spec.type,
        "material": material,
    }
    name = spec.name or entry.default_name or "bearing"
    if manual.catalogue is None:
        proposed = _propose(values, spec, method)
        yield _try(material, material, values | {"name": f"{name}-{material}"[-120:]}, proposed)
        return
    parts = list(manual.catalogue.fitting(spec))
    if not parts:
        yield Candidate(material, material, "fail", ("No catalogue part has these sizes.",))
    for part in parts:
        id, named = _identify(part)
        yield _try(id, material, values | named | {"name": f"{name}-{id}"[-120:]}, ())


def _identify(part: Part) -> tuple[str, dict[str, object]]:
    if part.outer_diameter and sum(other.number == part.number for _, other in catalogue()) > 1:
        return f"{part.number}-{part.outer_diameter:g}", {
            "part": part.number,
            "outer_diameter": f"{part.outer_diameter:g} mm",
        }
    return part.number, {"part": part.number}


def _propose(values: dict[str, object], spec: Spec, method: Method) -> tuple[str, ...]:
    """Fill in the housing and the length of a new design, and say how."""
    if spec.shaft is None or "length" not in method.required:
        return ()
    notes = []
    per_unit, notch = u.LENGTH.convert(1, spec.units, "mm"), 1 if spec.units == "mm" else 1 / 16

    def rounded_up(mm: float) -> str:
        return f"{u.plain(math.ceil(mm / per_unit / notch - 1e-9) * notch)} {spec.units}"

    wall = method.wall_rule(spec.shaft.max) if method.wall_rule else None
    if spec.housing is None and wall:
        # The manuals' inch walls are rounded up a little from the metric ones.
        values["housing"] = f"{rounded_up(spec.shaft.max + 2 * wall + 0.1 * (spec.units == 'in'))} H7"
        notes.append(f"Housing {values['housing']} is proposed from the wall rule.")
    if spec.length is None:
        ratio = 2 if spec.type == "stern-tube" else 1
        values["length"] = rounded_up(ratio * spec.shaft.max)
        notes.append(f"Length {values['length']} is assumed, for an L/D of {ratio}.")
    return tuple(notes)


def _try(id: str, material: str, values: dict[str, object], proposed: tuple[str, ...]) -> Candidate:
    try:
        design = size_entry(Entry(values), thorough=False)
    except InputError as error:
        missing = [problem.field for problem in error.problems if problem.cause.startswith("is required")]
        if len(missing) < len(error.problems):
            return Candidate(id, material, "fail", tuple(f"{problem}." for problem in error.problems))
        why = " We have no wall rule from its manual to propose a housing by." if "housing" in missing else ""
        return Candidate(id, material, "unknown", (f"Needs {', '.join(missing)}.{why}",))
    verdict: Verdict = design.status
    reasons = [check.message for check in design.checks if check.status == verdict != "pass"]
    if verdict == "warn":
        reasons = list(dict.fromkeys((*(check.message for check in design.unverified_checks), *reasons)))
        verdict = "unknown" if "medium" in design.unverified else verdict
    return Candidate(id, material, verdict, tuple(reasons), design, values, proposed)
