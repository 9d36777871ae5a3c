"""The JSON that --json prints. Its keys are a public promise."""

import json
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from ..design import Check, Design, Size
from ..errors import Problem

if TYPE_CHECKING:
    from ..inspection import Inspection
    from ..selection import Candidate

FORMAT = 1


def dumps(content: Mapping[str, Any]) -> str:
    return json.dumps({"format": FORMAT, **content}, indent=2, allow_nan=False, default=str) + "\n"


def _size(size: Size) -> dict[str, Any]:
    return {
        "nominal": size.nominal,
        "min": size.min,
        "max": size.max,
        "toleranced": size.toleranced,
        "origin": size.origin,
    }


def _check(check: Check) -> dict[str, Any]:
    return {
        "id": check.id,
        "status": check.status,
        "message": check.message,
        "source": check.source,
        "margin": check.margin,
    }


def design_data(design: Design) -> dict[str, Any]:
    fit = design.fit
    spans = (
        {name: getattr(fit, name) for name in ("housing", "shaft", "interference", "bore", "clearance")} if fit else {}
    )
    return {
        "name": design.name,
        "units": design.units,
        "type": design.type,
        "material": design.material.id,
        "part": design.part,
        "manual": design.material.manual,
        "status": design.status,
        "dimensions": {name: _size(size) for name, size in design.dimensions.items()},
        "features": [
            {"kind": re.sub(r"\B([A-Z])", r"_\1", type(feature).__name__).lower(), **asdict(feature)}
            for feature in design.features
        ],
        "fit": {name: {"min": size.min, "max": size.max} for name, size in spans.items() if size},
        "mating": {name: _size(size) for name, size in design.mating.items()},
        "results": {name: {"value": result.value, "unit": result.unit} for name, result in design.results.items()},
        "checks": [_check(check) for check in design.checks],
        "steps": [vars(step) | {"inputs": dict(step.inputs)} for step in design.steps],
        "notes": list(design.notes),
        "stock": design.stock,
    }


def designs_json(designs: Iterable[Design], problems: Sequence[Problem] = ()) -> str:
    errors = {"errors": [asdict(problem) for problem in problems]} if problems else {}
    return dumps({"parts": [design_data(design) for design in designs], **errors})


def candidate_data(candidate: "Candidate") -> dict[str, Any]:
    design, governing = candidate.design, candidate.governing
    results, fit = design.results if design else {}, design.fit if design else None
    return {
        "id": candidate.id,
        "material": candidate.material,
        "part": design.part if design else None,
        "verdict": candidate.verdict,
        "reasons": list(candidate.reasons),
        "governing": _check(governing) if governing else None,
        "units": design.units if design else None,
        "clearance_min": results["clearance_min"].value if "clearance_min" in results else None,
        "wall": design.nominal("wall") if design and "wall" in design.dimensions else None,
        "housing": {"min": fit.housing.min, "max": fit.housing.max} if fit else None,
        "life": results["life"].value if "life" in results else None,
        "skipped": [check.id for check in design.checks if check.status == "skipped"] if design else [],
        "proposed": list(candidate.proposed),
        "spec": candidate.spec,
    }


def inspection_data(inspection: "Inspection") -> dict[str, Any]:
    return {
        "name": inspection.design.name,
        "units": inspection.design.units,
        "verdict": inspection.verdict,
        "measured_at": inspection.measurements.temperature,
        "design_temperature": inspection.design.measuring_temp,
        "findings": [asdict(finding) for finding in inspection.findings],
        "remarks": list(inspection.remarks),
    }
