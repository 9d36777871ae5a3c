"""A sheet of cells, whichever kind of file it came from."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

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

    def place(self, row: int, column: int | None = None) -> str:
        return f"{self.where}, row {row}" + ("" if column is None else f", column {column_letters(column)}")


def column_letters(index: int) -> str:
    """
    >>> column_letters(0), column_letters(27)
    ('A', 'AB')
    """
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
