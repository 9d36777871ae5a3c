"""Tables on the terminal."""

import sys
from collections.abc import Sequence

from rich import box
from rich.console import Console
from rich.table import Table as RichTable
from rich.text import Text

from ..design import Design
from . import tables
from .tables import Table

_COLOURS = {
    **dict.fromkeys(("pass", "accept"), "green"),
    **dict.fromkeys(("warn", "unknown", "assumed"), "yellow"),
    **dict.fromkeys(("fail", "reject", "error"), "bold red"),
    "skipped": "dim",
}
_UNBROKEN = 22  # a column whose cells are all shorter than this holds numbers or names


def _console() -> Console:
    return Console(width=None if sys.stdout.isatty() else 170, markup=False, highlight=False, emoji=False)


def print_line(text: str, style: str = "") -> None:
    _console().print(Text(text, style=_COLOURS.get(style, style)))


def print_table(table: Table) -> None:
    console = _console()
    shown = RichTable(title=Text(table.title, style="bold"), title_justify="left", box=box.SIMPLE_HEAD, pad_edge=False)
    for index, name in enumerate(table.header):
        short = all(len(row[index]) < _UNBROKEN for row in table.rows) and console.width >= 100
        shown.add_column(name, overflow="fold", no_wrap=short)
    for row in table.rows:
        shown.add_row(*(Text(cell, style=_COLOURS.get(cell, "")) for cell in row))
    if table.rows:
        console.print(shown)


def print_design(design: Design) -> None:
    print_line(f"{design.name}: {tables.headline(design)}", "bold")
    print_line(f"Sized by {design.material.manual}\n")
    for table in (tables.steps_table, tables.results_table, tables.checks_table, tables.sizes_table):
        print_table(table(design))
    for note in design.notes:
        print_line(f"- {note}")
    verdict = {"pass": "no check fails", "warn": "no check fails, but there are warnings", "fail": "A CHECK FAILS"}
    skipped = sum(check.status == "skipped" for check in design.checks)
    print_line(
        f"\n{design.name}: {verdict[design.status]}{f'; {skipped} skipped' if skipped else ''}.\n", design.status
    )


def print_overview(designs: Sequence[Design]) -> None:
    """One row a part, for a run too long to print whole."""
    rows = []
    for design in designs:
        names = ("outer_diameter", "inner_diameter", "wall", design.axial_size)
        sizes = (str(design.dimensions.get(name, "")) for name in names)
        findings = [check.message for check in design.checks if check.status == "fail"]
        warned = [check.id for check in design.checks if check.status == "warn"]
        rows.append(
            (
                design.name,
                design.status,
                design.part or design.material.id,
                design.units,
                *sizes,
                " ".join(findings) or ", ".join(warned),
            )
        )
    header = ("Name", "Status", "Material", "Units", "OD", "ID", "Wall", "Length", "Findings")
    print_table(Table("Sizes; --full prints every step", header, rows, ()))
