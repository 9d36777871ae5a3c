"""One bearing's readings as numbers, in its design's units."""

import datetime
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from .. import units as u
from ..clock import issue_date
from ..design import Design
from ..errors import InputError, Problem, quoted
from ..spec.numbers import tidy
from ..spec.quantities import Notation, parse_quantity, split_quantity
from .names import Name
from .sources import Row

MAX_READINGS = 100


@dataclass(frozen=True)
class Reading:
    """What was read of one size at one position. `where` is its place in the user's file."""

    what: str
    date: datetime.date | None
    position: str
    values: tuple[float, ...]
    where: str


def readings_of(design: Design, rows: Sequence[Row]) -> list[Reading]:
    """A reading with no date is today's if the others have one."""
    today = issue_date() if any(row.date or row.renewed for row in rows) else None
    readings, problems = [], []
    for row in rows:
        for key, name in row.lengths.items():
            where = row.entry.cells.get(key, row.entry.where)
            try:
                for position, items in _by_position(row.entry.values[key], name.position):
                    values = tuple(_length(design, name, item) for item in items)
                    readings.append(Reading(name.key, row.date or today, position, values, where))
            except ValueError as error:
                problems.append(Problem(quoted(key)[1:-1], str(error), where))
    if problems:
        raise InputError(problems)
    return readings


def _by_position(value: object, position: str) -> Iterator[tuple[str, Sequence[object]]]:
    """As in a spec, a list is several readings at one position, and a list of lists is one for each position."""
    if isinstance(value, str):
        groups = [_items(group) for group in re.split(r"\] ?[,;]? ?\[", tidy(value))]
        value = groups if len(groups) > 1 else groups[0]
    items = list(value) if isinstance(value, list | tuple) else [value]
    lists = [item for item in items if isinstance(item, list | tuple)]
    nested = bool(lists) and len(lists) == len(items)
    for number, group in enumerate(lists if nested else [items], 1):
        if not 0 < len(group) <= MAX_READINGS:
            raise ValueError(f"a list needs 1 to {MAX_READINGS} readings")
        yield f"{position} {number}".strip() if nested else position, group


def _items(text: str) -> list[str]:
    """A comma with no space parts readings only where it cannot be a decimal mark or group thousands."""
    bare_commas = re.search(r"^\[|\]$|[0-9]\.[0-9]", text) and not re.search(r", |[0-9],[0-9]{3}\.", text)
    separator = ";" if ";" in text else "," if bare_commas else ", "
    return [item.strip() for item in text.strip("[] ").split(separator) if item.strip()]


def _length(design: Design, name: Name, item: object) -> float:
    number, unit = split_quantity(item)
    if name.unit and not unit:
        item, unit = f"{u.plain(number)} {name.unit}", name.unit
    elif "/" in str(item) and (unit or design.units) == "mm":
        raise ValueError(f"{quoted(item)} could be a fraction or two readings; write a decimal, or part them with ;")
    length = u.LENGTH.convert(parse_quantity(item, u.LENGTH, Notation(design.units)), "mm", design.units)
    bore = design.nominal("inner_diameter")
    if name.key in ("clearance", "gap"):
        if not 0 <= length < bore:
            raise ValueError(f"{quoted(item)} cannot be a {name.key} in a bore of {u.plain(bore, 3)} {design.units}")
        return length
    drawn = design.nominal("outer_diameter") if name.key == "housing" else bore
    if not 0.75 * drawn < length < 1.5 * drawn:
        raise ValueError(
            f"{quoted(item)} is nowhere near the drawing's {u.plain(drawn, 3)} {design.units}; check its unit"
        )
    return length
