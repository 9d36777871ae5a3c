"""A run's summary of sizes, status and stock, as CSV and xlsx. No text in it is ever a formula."""

import csv
import datetime
import io
import zipfile
from collections.abc import Iterator, Sequence

from openpyxl import Workbook
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from ..batch.jobs import Job
from ..clock import issue_date

_SIZES = ("outer_diameter", "inner_diameter", "wall", "length", "thickness", "width")
_RESULTS = ("interference", "clearance_min", "clearance_max", "life")
HEADER = (
    *("name", "status", "type", "material", "part", "quantity", "units"),
    *(f"{name}_{end}" for name in _SIZES for end in ("min", "max")),
    *_RESULTS,
    *("stock", "findings", "files", "source"),
)
Cell = str | float | None


def _rows(jobs: Sequence[Job]) -> Iterator[list[Cell]]:
    for job in jobs:
        row: dict[str, Cell] = {"name": job.name, "status": job.status, "files": job.stem, "source": job.where}
        findings = [str(problem) for problem in job.problems]
        if design := job.design:
            row |= {"type": design.type, "material": design.material.id, "part": design.part, "units": design.units}
            row |= {"quantity": design.paperwork.quantity, "stock": design.stock}
            row |= {f"{n}_{end}": getattr(size, end) for n, size in design.dimensions.items() for end in ("min", "max")}
            row |= {name: design.results[name].value for name in _RESULTS if name in design.results}
            findings += [
                check.message for status in ("fail", "warn") for check in design.checks if check.status == status
            ]
        row["findings"] = " ".join(findings)[:30_000]
        yield ["".join(filter(str.isprintable, v)) if isinstance(v := row.get(name), str) else v for name in HEADER]


def summary_csv(jobs: Sequence[Job]) -> bytes:
    stream = io.StringIO()
    writer = csv.writer(stream)
    writer.writerow(HEADER)
    for row in _rows(jobs):
        writer.writerow(
            f"'{cell}" if isinstance(cell, str) and cell.startswith(tuple("=+-@")) else cell for cell in row
        )
    return stream.getvalue().encode("utf-8-sig")  # Excel needs the mark to see that it is UTF-8


def summary_xlsx(jobs: Sequence[Job]) -> bytes:
    book = Workbook()
    sheet = book.active
    sheet.title, sheet.freeze_panes = "Summary", "B2"
    for y, row in enumerate([HEADER, *_rows(jobs)], 1):
        for x, value in enumerate(row, 1):
            if value not in (None, ""):
                cell = sheet.cell(y, x, value)
                if isinstance(value, str):
                    cell.data_type = "s"
    for x, name in enumerate(HEADER, 1):
        sheet.cell(1, x).font = Font(bold=True)
        sheet.column_dimensions[get_column_letter(x)].width = {"name": 26, "stock": 52, "findings": 70}.get(
            name, max(14, len(name) + 2)
        )
    sheet.auto_filter.ref = sheet.dimensions
    book.properties.creator = "bearing-cad"
    book.properties.created = book.properties.modified = datetime.datetime.combine(issue_date(), datetime.time())
    return _without_timestamps(book)


def _without_timestamps(book: Workbook) -> bytes:
    saved, repacked = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(saved, "w")).save()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(repacked, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return repacked.getvalue()
