"""Giving each bearing of a schedule its own readings."""

from collections.abc import Sequence

from ..design import Design
from ..errors import InputError, Problem, for_each, quoted, refusal, suggestion
from .judge import Survey, survey_design
from .sources import Row


def survey_designs(designs: Sequence[Design], rows: Sequence[Row]) -> list[Survey]:
    """One survey for each design, in order. A reading that belongs to none of them is an error."""
    if not any(row.lengths for row in rows):
        raise refusal("readings", "there are none: give clearance, or bore and shaft")
    shares = _shared_out(designs, rows)
    return for_each(lambda pair: survey_design(*pair), zip(designs, shares, strict=True))


def _plain(name: str) -> str:
    return " ".join(name.replace("-", " ").replace("_", " ").casefold().split())


def _unknown(row: Row, designs: Sequence[Design]) -> Problem:
    hint = suggestion(row.name, (design.name for design in designs))
    cause = (
        f"{quoted(row.name)} is not a bearing of this survey{hint}"
        if row.name
        else "is required, to say which bearing this is"
    )
    return Problem("name", cause, row.entry.cells.get("name", row.entry.where))


def _shared_out(designs: Sequence[Design], rows: Sequence[Row]) -> list[list[Row]]:
    names = [_plain(design.name) for design in designs]
    shares: list[list[Row]] = [[] for _ in designs]
    problems = []
    for row in (row for row in rows if row.lengths or row.renewed):
        name = _plain(row.name) or (names[0] if len(names) == 1 else "")
        times = names.count(name)
        if times == 1:
            shares[names.index(name)].append(row)
        elif times:
            problems.append(
                Problem(
                    "name", f"{times} bearings are called {quoted(row.name)}; give each its own name", row.entry.where
                )
            )
        else:
            problems.append(_unknown(row, designs))
    if problems:
        raise InputError(problems)
    return shares
