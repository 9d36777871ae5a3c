"""From files and dicts to rows of readings. A row is one bearing on one day, at one position or several."""

import datetime
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ..errors import InputError, Problem, quoted, refusal, suggestion
from ..spec import KEYS as SPEC_KEYS
from ..spec import Entry
from ..spec.quantities import Notation
from ..spec.readers import DOCUMENTS, is_schedule
from ..spec.readers.documents import read_document
from .dates import day_comes_first, parse_date
from .names import KEYS, LABELS, LENGTHS, Name, position_of, read_name
from .table import read_table

Readings = Mapping[str, object] | Sequence[Mapping[str, object]] | str | os.PathLike[str]


@dataclass(frozen=True)
class Row:
    """`lengths` are as written, by their key in `entry`. `renewed` is when the bearing was last replaced."""

    entry: Entry
    name: str
    date: datetime.date | None
    renewed: datetime.date | None
    lengths: Mapping[str, Name]
    labels: Mapping[str, str]


def read_readings(source: Readings, notices: list[str], encoding: str | None = None, where: str = "") -> list[Row]:
    """What was passed over is added to `notices`. `where` names a dict in errors."""
    if not isinstance(source, str | os.PathLike):
        return _rows(list(_entries(source, where)))
    path = Path(source)
    if is_schedule(path):
        entries = read_table(path, notices, encoding)
    elif path.suffix.lower() in DOCUMENTS:
        tables = read_document(path, encoding, notices)
        entries = list(_entries(tables[0] if len(tables) == 1 else tables, str(path)))
    else:
        raise refusal("", "is not a .toml, .json, .csv or .xlsx file of readings", str(path))
    rows = _rows(entries)
    if not any(row.lengths for row in rows):
        raise refusal("", "holds no readings: give clearance, or bore and shaft", str(path))
    _require_dates(rows)
    return rows


def readings_in_schedule(schedule: str, encoding: str | None = None) -> list[Row]:
    """The readings in a schedule's own columns, such as "Measured clearance"."""
    return [row for row in _rows(read_table(Path(schedule), [], encoding, in_schedule=True)) if row.lengths]


def _entries(source: object, where: str) -> Iterator[Entry]:
    """The keys beside a list of `readings` hold for each of them."""
    shared: Mapping[str, object] = {}
    if isinstance(source, Mapping) and "readings" not in source:
        yield Entry(source, where)
        return
    if isinstance(source, Mapping):
        shared, source = {key: value for key, value in source.items() if key != "readings"}, source["readings"]
    if not isinstance(source, list | tuple) or not all(isinstance(item, Mapping) for item in source):
        raise refusal("readings", "should be keys and values, a list of those, or a file", where)
    for number, item in enumerate(source, 1):
        if clash := [key for key in shared if key in item and _is_length(key)]:
            raise refusal(clash[0], f"is given for all the readings, and again for reading {number}", where)
        yield Entry({**shared, **item}, ", ".join(filter(None, (where, f"reading {number}"))))


def _is_length(key: object) -> bool:
    return str(key).lower().startswith(LENGTHS)


def _rows(entries: Sequence[Entry]) -> list[Row]:
    day_first = day_comes_first(value for entry in entries for value in entry.values.values())
    rows: list[Row] = []
    problems: list[Problem] = []
    for entry in entries:
        try:
            rows.append(_row(entry, day_first))
        except InputError as error:
            problems += error.located(entry.where, entry.cells).problems
    if problems:
        raise InputError(problems)
    return rows


def _row(entry: Entry, day_first: bool | None) -> Row:
    lengths: dict[str, Name] = {}
    texts: dict[str, str] = {}
    dates: dict[str, datetime.date] = {}
    problems = list(entry.problems)
    for key, value in entry.given.items():
        try:
            name = read_name(str(key))
            if name is None:
                raise ValueError(f"is not a reading{suggestion(str(key), KEYS) or '; use ' + ', '.join(KEYS)}")
            if name.key in LENGTHS:
                lengths[key] = name
            elif name.key in ("date", "renewed"):
                dates[name.key] = parse_date(value, day_first)
            else:
                texts[name.key] = str(SPEC_KEYS["name"].read(value, Notation()))
        except ValueError as error:
            problems.append(Problem(quoted(key)[1:-1], str(error)))
    if problems:
        raise InputError(problems)
    place = texts.get("position", "")
    lengths = {key: replace(name, position=position_of(f"{place} {name.position}")) for key, name in lengths.items()}
    labels = {key: texts[key] for key in LABELS if key in texts}
    return Row(entry, texts.get("name", ""), dates.get("date"), dates.get("renewed"), lengths, labels)


def _require_dates(rows: Sequence[Row]) -> None:
    dated = {row.name.casefold() for row in rows if row.date}
    undated = [row.entry for row in rows if row.lengths and not row.date and row.name.casefold() in dated]
    if undated:
        cause = "is required, as this bearing's other readings have one"
        raise InputError(Problem("date", cause, entry.cells.get("date", entry.where)) for entry in undated)
