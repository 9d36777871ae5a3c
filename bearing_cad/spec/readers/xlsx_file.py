"""Excel schedules: every visible sheet, with the values that Excel last stored."""

import io
import re
import warnings
import zipfile
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.utils import range_boundaries

from ...errors import InputError, quoted, refusal
from .cells import Unreadable, is_blank
from .grid import HEADER_WITHIN, MAX_COLUMNS, MAX_ROWS, Grid
from .text import read_bytes

MAX_UNPACKED_BYTES = 50_000_000
LAST_ROW = 1_048_576


def read_workbook(path: Path, notices: list[str]) -> list[Grid]:
    data = read_bytes(path)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise refusal("", f"unpacks to more than the limit of {MAX_UNPACKED_BYTES / 1e6:g} MB", str(path))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # openpyxl remarks on every style and extension that it drops
            return _grids(data, path, notices)
    except InputError:
        raise
    except Exception:  # a damaged workbook fails in zipfile, the XML parser or openpyxl, each in its own way
        cause = "is not a readable .xlsx workbook: it is damaged, has a password or is in an older format"
        raise refusal("", cause, str(path)) from None


def _grids(data: bytes, path: Path, notices: list[str]) -> list[Grid]:
    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    grids = []
    for sheet in book.worksheets:
        where = f"{path}, sheet {quoted(sheet.title)}"
        if sheet.sheet_state != "visible":
            notices.append(f"{where}: passed over, as it is hidden")
            continue
        with sheet._get_source() as source:
            xml = source.read()
        rows = _values(sheet, where)
        _mark_bare_formulas(rows, xml)
        _fill_merged(rows, xml)
        grids.append(Grid(where, path.stem, sorted(rows.items())))
    return grids


def _values(sheet: Any, where: str) -> dict[int, list[object]]:
    sheet.reset_dimensions()  # some writers declare a wrong extent
    rows: dict[int, list[object]] = {}
    for number, cells in enumerate(sheet.iter_rows(), 1):
        values = [Unreadable(f"holds the error {c.value}") if c.data_type == "e" else c.value for c in cells]
        # One cell stands for all that are past the limit, so that the reader can tell of them.
        values[MAX_COLUMNS:] = [value for value in values[MAX_COLUMNS:] if not is_blank(value)][:1]
        if any(value is not None for value in values):
            rows[number] = values
        if len(rows) > MAX_ROWS + HEADER_WITHIN or number > LAST_ROW:
            raise refusal("", f"has more than the limit of {MAX_ROWS} rows", where)
    return rows


def _put(rows: dict[int, list[object]], row: int, column: int, value: object) -> None:
    if column <= MAX_COLUMNS:
        cells = rows.setdefault(row, [])
        cells += [None] * (column - len(cells))
        cells[column - 1] = value


def _mark_bare_formulas(rows: dict[int, list[object]], xml: bytes) -> None:
    """openpyxl gives either formulas or values, and a formula with no value then looks like a blank."""
    cause = "is a formula with no stored value; open the workbook in a spreadsheet program and save it"
    pattern = rb'<(?:\w+:)?c\b([^<>]*\br="([A-Z]+[0-9]+)"[^<>]*)>\s*<(?:\w+:)?f\b'
    for attributes, reference in re.findall(pattern, xml):
        column, row, *_ = range_boundaries(reference.decode())
        cells = rows.get(row, [])
        if b't="str"' not in attributes and (column > len(cells) or cells[column - 1] is None):
            _put(rows, row, column, Unreadable(cause))


def _fill_merged(rows: dict[int, list[object]], xml: bytes) -> None:
    """A cell merged down several rows speaks for each of them."""
    for reference in re.findall(rb'<(?:\w+:)?mergeCell\b[^<>]*\bref="([A-Z]+[0-9]+:[A-Z]+[0-9]+)"', xml):
        column, first, _, last = range_boundaries(reference.decode())
        cells = rows.get(first, [])
        if column <= len(cells):
            for row in range(first + 1, min(last, first + MAX_ROWS) + 1):
                if row in rows:
                    _put(rows, row, column, cells[column - 1])
