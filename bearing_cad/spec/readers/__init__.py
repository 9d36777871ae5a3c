"""From a source, a file or a part number, to the entries that it holds."""

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from ...errors import InputError, refusal
from ..parsing import Entry, with_key_names
from ..words import three_sizes
from .csv_file import read_csv
from .documents import read_document
from .grid import HEADER_WITHIN, MAX_ROWS, Grid
from .material_file import with_material_data
from .schedule import read_grid

DOCUMENTS = (".toml", ".json")
SCHEDULES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")


def is_schedule(source: str | Path) -> bool:
    return Path(source).suffix.lower() in SCHEDULES


def read_source(source: str | Path, notices: list[str], encoding: str | None = None) -> list[Entry]:
    """What the reader passed over or had to presume is added to `notices`."""
    path, suffix = Path(source), Path(source).suffix.lower()
    if suffix in (*DOCUMENTS, *SCHEDULES):
        entries = (_read_specs if suffix in DOCUMENTS else _read_schedule)(path, notices, encoding)
        return [with_material_data(entry, path.parent) for entry in entries]
    if sizes := three_sizes(source):
        return [Entry(sizes)]
    if isinstance(source, str) and re.fullmatch(r"[\w\s-]{1,40}", source):
        return [Entry({"part": source})]
    raise refusal("", "is not a .toml or .json spec, a .csv or .xlsx schedule, or a part number", str(source))


def _read_specs(path: Path, notices: list[str], encoding: str | None) -> list[Entry]:
    tables = read_document(path, encoding, notices)
    if len(tables) > MAX_ROWS:
        raise refusal("", f"has more than the limit of {MAX_ROWS} specs", str(path))
    if len(tables) == 1:
        return [Entry(tables[0], str(path), path.stem)]
    return [Entry(table, f"{path}, item {n}", f"{path.stem}-{n}") for n, table in enumerate(tables, 1)]


def read_grids(path: Path, notices: list[str], encoding: str | None = None) -> list[Grid]:
    """A CSV file's one grid of cells, or a workbook's sheets."""
    if path.suffix.lower().startswith(".xls"):
        from .xlsx_file import read_workbook  # openpyxl is slow to import

        return read_workbook(path, notices)
    return [read_csv(path, encoding, notices)]


def _read_schedule(path: Path, notices: list[str], encoding: str | None) -> list[Entry]:
    grids = read_grids(path, notices, encoding)
    read = []
    for grid in grids:
        try:
            read.append((grid, read_grid(grid, notices)))
        except InputError as error:
            if len(grids) == 1:
                raise
            read.append((grid, [Entry({}, grid.where, problems=error.problems)]))  # the other sheets go on
    if all(entries is None for _, entries in read):
        cause = f"has no header row of spec keys (name, type, material, shaft...) in its first {HEADER_WITHIN} rows"
        raise refusal("", cause, str(path))
    notices += [
        f"{grid.where}: passed over, as it has no header row" for grid, found in read if found is None and grid.rows
    ]
    entries = [entry for _, found in read for entry in found or ()]
    if not entries or len(entries) > MAX_ROWS:
        raise refusal(
            "", f"has more than the limit of {MAX_ROWS} rows" if entries else "has no rows under its header", str(path)
        )
    return entries


def overridden(entry: Entry, changes: Mapping[str, object], origin: str = "") -> Entry:
    """The entry with some keys replaced. `origin` says where errors in those keys should point."""
    named, problems = with_key_names(changes)
    kept = {key: value for key, value in entry.values.items() if key != "material_data" or "material" not in named}
    changed = replace(
        entry,
        values=kept | named,
        cells={**entry.cells, **dict.fromkeys(named, origin or entry.where)},
        problems=(*(problem for problem in entry.problems if problem.field not in named), *problems),
    )
    return with_material_data(changed, Path())


def only_entry(entries: list[Entry], changes: Mapping[str, object], origin: str = "") -> Entry:
    """The one bearing of a source, with the changes. With no entries, the changes are the whole spec."""
    if len(entries) > 1:
        raise refusal("", f"is the second of {len(entries)} bearings, but this takes only one", entries[1].where)
    return overridden(entries[0] if entries else Entry({}, origin), changes, origin)
