"""What each report says, as rows of text. The terminal, the PDFs and FreeCAD all show these."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from ..design import Design, label_of

if TYPE_CHECKING:
    from ..inspection import Inspection
    from ..selection import Candidate


class Table(NamedTuple):
    """`widths` are the columns' shares of a page."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    widths: Sequence[float]


def headline(design: Design) -> str:
    return f"{design.material.name} {design.type.replace('-', ' ')}" + (f" {design.part}" if design.part else "")


def sizes_table(design: Design) -> Table:
    named = [(label_of(name), size) for name, size in design.dimensions.items()]
    named += [(f"To machine: {name.replace('_', ' ')}", size) for name, size in design.mating.items()]
    rows = [
        (label, str(size), size.span(), size.origin)
        if size.toleranced
        else (label, str(size), "", size.style.replace("plain", ""))
        for label, size in named
    ]
    title = f"Sizes in {design.units}, at {design.temperature_text(design.measuring_temp)}"
    return Table(title, ("Size", "As drawn", "Limits", "Tolerance from"), rows, (3, 2.5, 2.5, 2))


def results_table(design: Design) -> Table:
    return Table("Results", ("Result", "Value"), [(r.label, str(r)) for r in design.results.values()], (7, 3))


def steps_table(design: Design) -> Table:
    rows = [
        (
            s.label,
            f"{s.formula}\n{s.working}" if s.working else "",
            "" if s.is_choice else s.value_text,
            s.origin,
            s.source,
        )
        for s in design.steps
    ]
    return Table(
        "Steps", ("Step", "Formula and numbers", "Value", "Origin", "Source"), rows, (2.4, 3.1, 1.5, 0.95, 2.5)
    )


def checks_table(design: Design) -> Table:
    rows = [(c.status, label_of(c.id), c.message, c.margin_text, c.source) for c in design.checks]
    return Table("Checks", ("Status", "Check", "Finding", "Margin", "Source"), rows, (0.85, 1.6, 4.7, 0.85, 2.2))


def comparison_table(candidates: Sequence["Candidate"]) -> Table:
    rows = []
    for candidate in candidates:
        design, limit = candidate.design, candidate.governing
        results = design.results if design else {}
        wall = design.dimensions.get("wall") if design else None
        unchecked = [
            c.id for c in (design.checks if design else ()) if c.status == "skipped" and c.id in ("pressure", "pv")
        ]
        remarks = [
            *candidate.reasons,
            *candidate.proposed,
            *([f"Not checked: {', '.join(unchecked)}."] if unchecked else []),
        ]
        rows.append(
            (
                candidate.id,
                candidate.verdict,
                f"{limit.id.replace('_', ' ')} {limit.margin_text}".strip() if limit else "",
                str(results.get("clearance_min", "")),
                f"{wall.number(wall.nominal)} {design.units}" if wall and design else "",
                str(results.get("life", "")),
                " ".join(remarks),
            )
        )
    header = ("Candidate", "Verdict", "Governing limit", "Diametral clearance", "Wall", "Life", "Reason")
    return Table("Candidates, best first", header, rows, (2, 1, 2, 1.2, 1.2, 1, 6))


def inspection_table(inspection: "Inspection") -> Table:
    def span(*ends: float | None) -> str:
        return " to ".join(dict.fromkeys(f"{end:.{inspection.decimals}f}" for end in ends if end is not None))

    def label(id: str) -> str:
        return label_of(id) + (", diametral" if id in ("clearance", "interference") else "")

    design = inspection.design
    rows = [
        (
            label(f.id),
            span(*f.measured) if f.measured else "computed",
            span(*f.value),
            span(f.min, f.max),
            f.verdict,
            f.advice,
        )
        for f in inspection.findings
    ]
    measured, corrected = (
        design.temperature_text(t) for t in (inspection.measurements.temperature, design.measuring_temp)
    )
    header = ("Size", f"Measured at {measured}", f"At {corrected}", "Limits", "Verdict", "What can be done")
    return Table(f"Sizes in {design.units}", header, rows, (1.7, 1.9, 1.9, 1.9, 1.0, 2.8))
