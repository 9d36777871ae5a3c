"""Readings from a CSV or xlsx table. No cell that might hold a reading is passed over."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from .. import units as u
from ..errors import InputError, Problem, quoted, refusal
from ..spec import Entry
from ..spec.quantities import is_unit
from ..spec.readers import read_grids
from ..spec.readers.cells import DecimalMark, Unreadable, cell_value, decimal_mark, is_blank
from ..spec.readers.grid import HEADER_WITHIN, MAX_ROWS, Grid, Row, column_letters
from ..spec.readers.headers import Column
from .names import LENGTHS, Name, is_marked_measured, read_name

Columns = Mapping[int, Name]


def read_table(path: Path, notices: list[str], encoding: str | None, in_schedule: bool = False) -> list[Entry]:
    """In a schedule, whose `shaft` and `clearance` are the design's, only columns marked "measured" are readings."""
    grids = read_grids(path, notices, encoding)
    entries: list[Entry] = []
    for grid in grids:
        rows = [row for row in grid.rows if not all(map(is_blank, row[1]))]
        if len(rows) > MAX_ROWS:
            raise refusal("", f"has more than the limit of {MAX_ROWS} rows", grid.where)
        scores = [_score(cells, in_schedule) for _, cells in rows[:HEADER_WITHIN]]
        if any(scores):
            entries += _read_rows(grid, rows[scores.index(max(scores)) :], notices, in_schedule)
        elif rows and not in_schedule:
            cause = "has no header row that names a reading (clearance, or bore and shaft)"
            if len(grids) == 1:
                raise refusal("", cause, grid.where)
            notices.append(f"{grid.where}: passed over, as it {cause}")
    return entries


def _name(cell: object, in_schedule: bool) -> Name | None:
    if not isinstance(cell, str):
        return None
    header = cell[:100]
    if in_schedule and not is_marked_measured(header):
        return Name("name") if header.strip().lower() == "name" else None
    return read_name(header)


def _score(cells: Sequence[object], in_schedule: bool) -> int:
    """One word may be a title. Two make a header, and the first such row is taken, so that no table is skipped."""
    keys = []
    for cell in cells:
        with suppress(ValueError):
            if name := _name(cell, in_schedule):
                keys.append(name.key)
    return min(len(keys), 2) if set(keys) & set(LENGTHS) else 0


def _columns(grid: Grid, header: Row, in_schedule: bool) -> dict[int, Name]:
    number, cells = header
    columns: dict[int, Name] = {}
    problems = []
    for index, cell in enumerate(cells):
        try:
            if name := _name(cell, in_schedule):
                if _key(name) in map(_key, columns.values()):
                    raise ValueError(f"{quoted(cell)} is there twice; give each its position, as in {name.key}_aft")
                columns[index] = name
        except ValueError as error:
            problems.append(Problem("", str(error), grid.place(number, index)))
    if problems:
        raise InputError(problems)
    return columns


def _key(name: Name) -> str:
    return f"{name.key} {name.position}".strip()


def _read_rows(grid: Grid, rows: list[Row], notices: list[str], in_schedule: bool) -> Iterator[Entry]:
    header, *body = rows
    columns = _columns(grid, header, in_schedule)
    others = [quoted(cell) for index, cell in enumerate(header[1]) if index not in columns and not is_blank(cell)]
    if others and not in_schedule:
        notices.append(f"{grid.where}: passed over the column{'s' * (len(others) > 1)} {', '.join(others)}")
    if body and (units := _units(columns, body[0][1])):
        columns |= {index: replace(columns[index], unit=unit) for index, unit in units.items()}
        body = body[1:]
    lengths = [index for index, name in columns.items() if name.key in LENGTHS]
    texts = (cell[:500] for _, cells in body for i in lengths if i < len(cells) and isinstance(cell := cells[i], str))
    mark = decimal_mark(texts, grid.separator == ";")
    for number, cells in body:
        if list(cells) != list(header[1]):
            entry = _entry(grid.place(number), cells, columns, mark)
            yield (
                entry if in_schedule else replace(entry, problems=(*entry.problems, *_strays(entry, cells, header[1])))
            )


def _units(columns: Columns, cells: Sequence[object]) -> dict[int, str]:
    """The units of a second header row, if this is one."""
    filled = {
        i: str(cells[i])[:30].strip(" ()[]")
        for i, name in columns.items()
        if name.key in LENGTHS and i < len(cells) and not is_blank(cells[i])
    }
    agree = all(is_unit(unit, u.LENGTH) and columns[i].unit in ("", unit) for i, unit in filled.items())
    return filled if agree else {}


def _strays(entry: Entry, cells: Sequence[object], headers: Sequence[object]) -> Iterator[Problem]:
    for index, cell in enumerate(cells):
        if not is_blank(cell) and (index >= len(headers) or is_blank(headers[index])):
            cause = f"{quoted(cell)} has no header; name the column, or put quotes round a value with a comma"
            yield Problem("", cause, f"{entry.where}, column {column_letters(index)}")


def _entry(where: str, cells: Sequence[object], columns: Columns, mark: DecimalMark) -> Entry:
    values: dict[str, object] = {}
    places = {_key(name): f"{where}, column {column_letters(index)}" for index, name in columns.items()}
    problems = []
    for index, name in columns.items():
        key, cell = _key(name), cells[index] if index < len(cells) else None
        try:
            if isinstance(cell, Unreadable):
                raise ValueError(cell.cause)
            if not is_blank(cell):
                values[key] = cell_value(cell, Column("length", unit=name.unit), mark) if name.key in LENGTHS else cell
        except ValueError as error:
            problems.append(Problem(key, str(error), places[key]))
    return Entry(values, where, cells=places, problems=tuple(problems))
