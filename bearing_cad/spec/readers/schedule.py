"""A grid of cells to entries: find the header, then read one bearing a row."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice

from ...errors import InputError, Problem, quoted, refusal
from ..parsing import Entry
from ..quantities import is_unit
from .cells import DecimalMark, cell_value, decimal_mark, is_blank
from .headers import Column, kind_of, read_header

MAX_ROWS = 10_000
MAX_COLUMNS = 500
HEADER_WITHIN = 50

Row = tuple[int, Sequence[object]]


@dataclass(frozen=True)
class Grid:
    """Numbered rows. `where` names the file, and the sheet if it has several."""

    where: str
    stem: str
    rows: Iterable[Row]
    separator: str = ""


def column_letters(index: int) -> str:
    """
    >>> column_letters(0), column_letters(27)
    ('A', 'AB')
    """
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _columns(cells: Sequence[object]) -> list[Column]:
    return [read_header(cell[:100]) if isinstance(cell, str) else Column() for cell in cells[:MAX_COLUMNS]]


def header_score(cells: Sequence[object]) -> int:
    """How many keys a row names; nothing for one stray word, unless that is all a schedule needs."""
    keys = {column.key for column in _columns(cells) if column.key}
    return len(keys) if len(keys) > 1 or keys & {"part", "shaft"} else 0


def read_grid(grid: Grid, notices: list[str]) -> list[Entry] | None:
    """The grid's bearings, or None if it has no header row."""
    filled = (row for row in grid.rows if not all(map(is_blank, row[1])))
    top = list(islice(filled, HEADER_WITHIN))
    scores = [header_score(cells) for _, cells in top]
    if not any(scores):
        return None
    at = scores.index(max(scores))
    number, headers = top[at]
    columns = _checked_columns(grid, number, headers, notices)
    rows = list(islice(chain(top[at + 1 :], filled), MAX_ROWS + 1))
    if rows and (with_units := _with_units(columns, rows[0][1])):
        columns, rows = with_units, rows[1:]
    if len(rows) > MAX_ROWS:
        raise refusal("", f"has more than the limit of {MAX_ROWS} rows", grid.where)
    numeric = [i for i, column in enumerate(columns) if column.key and kind_of(column.key)]
    texts = (cell[:500] for _, cells in rows for i in numeric if i < len(cells) and isinstance(cell := cells[i], str))
    mark = decimal_mark(texts, grid.separator == ";")
    return list(_entries(grid, rows, headers, columns, mark, notices))


def _checked_columns(grid: Grid, number: int, headers: Sequence[object], notices: list[str]) -> list[Column]:
    if not all(map(is_blank, headers[MAX_COLUMNS:])):
        raise refusal("", f"has more than the limit of {MAX_COLUMNS} columns", grid.where)
    columns, problems = _columns(headers), []
    seen: dict[tuple[str, str], int] = {}
    for index, column in enumerate(columns):
        cell = f"{grid.where}, row {number}, column {column_letters(index)}"
        first = seen.setdefault((column.key, column.part), index)
        if column.problem:
            problems.append(Problem("", column.problem, cell))
        elif column.key and first != index:
            problems.append(Problem(column.key, f"is in column {column_letters(first)} already", cell))
    if problems:
        raise InputError(problems)
    if others := [quoted(h) for h, column in zip(headers, columns, strict=False) if not column.key and not is_blank(h)]:
        notices.append(f"{grid.where}: passed over the column{'s' if len(others) > 1 else ''} {', '.join(others)}")
    return columns


def _with_units(columns: list[Column], cells: Sequence[object]) -> list[Column] | None:
    """The columns with their units, if this row is a second header that holds nothing else."""
    found = list(columns)
    for index, (column, cell) in enumerate(zip(columns, cells, strict=False)):
        unit = str(cell)[:30].strip(" ()[]-")
        if column.key and not is_blank(cell) and unit:
            kind = kind_of(column.key)
            if kind is None or not is_unit(unit, kind) or column.unit not in ("", unit):
                return None
            found[index] = replace(column, unit=unit)
    return found if any(c.key and not is_blank(cell) for c, cell in zip(columns, cells, strict=False)) else None


def _entries(
    grid: Grid, rows: list[Row], headers: Sequence[object], columns: list[Column], mark: DecimalMark, notices: list[str]
) -> Iterator[Entry]:
    for number, cells in rows:
        where = f"{grid.where}, row {number}"
        if list(cells) == list(headers):
            continue
        entry = _entry(where, f"{grid.stem}-row-{number}", cells, columns, mark)
        if stray := [
            i for i, cell in enumerate(cells) if not is_blank(cell) and (i >= len(headers) or is_blank(headers[i]))
        ]:
            if grid.separator and stray[-1] >= len(headers):
                cause = f"has more cells than the header; put quotes round any value that holds a {grid.separator!r}"
                entry = Entry({}, where, entry.default_name, problems=(Problem("", cause, where),))
            elif (
                notice := f"{grid.where}: passed over column {column_letters(stray[0])}, which has no header"
            ) not in notices:
                notices.append(notice)
        if entry.values or entry.problems:
            yield entry
        else:
            notices.append(f"{where}: passed over, as it has nothing under any spec key")


def _entry(where: str, name: str, cells: Sequence[object], columns: list[Column], mark: DecimalMark) -> Entry:
    found: dict[str, dict[str, object]] = {}
    places: dict[str, str] = {}
    problems = []
    for index, column in enumerate(columns):
        place = f"{where}, column {column_letters(index)}"
        cell = cells[index] if index < len(cells) else None
        if column.key and (column.key not in places or (not is_blank(cell) and column.key not in found)):
            places[column.key] = place
        if column.key and not is_blank(cell):
            try:
                found.setdefault(column.key, {})[column.part] = cell_value(cell, column, mark)
            except ValueError as error:
                problems.append(Problem(column.key, str(error), place))
    values = {}
    for key, parts in found.items():
        try:
            if not any(problem.field == key for problem in problems):
                unit = next((c.unit for c in columns if c.key == key and c.part == "tolerance"), "")
                values[key] = _joined(parts, unit)
        except ValueError as error:
            problems.append(Problem(key, str(error), places[key]))
    return Entry(values, where, "" if "part" in values else name, places, tuple(problems))


def _joined(parts: dict[str, object], tolerance_unit: str) -> object:
    """One diameter from the columns that it is spread over."""
    if set(parts) == {""}:
        return parts[""]
    if set(parts) == {"min", "max"}:
        return f"{parts['min']}..{parts['max']}"
    if set(parts) == {"", "tolerance"}:
        tolerance = str(parts["tolerance"])
        return f"{parts['']} {tolerance} {'' if tolerance[0].isalpha() else tolerance_unit}".strip()
    raise ValueError("give its size (with a tolerance, if any), or else both its min and its max")
