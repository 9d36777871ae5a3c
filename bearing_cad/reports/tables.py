"""What each report says, as rows of text. The terminal, the PDFs and FreeCAD all show these."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from ..design import Check, Design, label_of

if TYPE_CHECKING:
    from ..selection import Candidate


class Table(NamedTuple):
    """`widths` are the columns' shares of a page."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    widths: Sequence[float]


def headline(design: Design) -> str:
    return f"{design.material.name} {design.type.replace('-', ' ')}" + (f" {design.part}" if design.part else "")


def open_checks(design: Design) -> list[Check]:
    """What stands between a design and a plain pass, the worst first."""
    failed, warned = ([check for check in design.checks if check.status == status] for status in ("fail", "warn"))
    return [*failed, *design.unverified_checks, *warned]


def outcome(check: Check) -> str:
    return "unverified" if check.unverified else check.status


def remarks(design: Design) -> list[str]:
    """What needs no decision, but is told even where the checks are not listed."""
    told = ("temperatures_assumed", "units_hint")
    return [check.message for check in design.checks if check.id in told and check.status == "pass"]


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
    rows = [(outcome(c), label_of(c.id), c.message, c.margin_text, c.source) for c in design.checks]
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
