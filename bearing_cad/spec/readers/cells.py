"""One cell of a schedule, rewritten so that it means the same without its header and its file."""

import datetime
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from ... import units as u
from ...errors import quoted
from ..numbers import NUMBER, THOUSANDS_OR_DECIMAL, shows_decimal_mark, tidy
from ..quantities import is_unit
from .headers import Column, kind_of

# "?" is a file that may use either.
DecimalMark = Literal[".", ",", "?"]

_DATE = (
    r"[0-9]{1,2}[-. ]+[A-Z][a-zä]{2}\b[-. 0-9]*|[A-Z][a-zä]{2}[- ][0-9]{2}"
    r"|[0-9]{1,2}([./-])[0-9]{1,2}\1[0-9]{2,4}|[0-9]{4}-[0-9]{2}-[0-9]{2}.*"
)
_TOTAL = r"(?i)\W*((grand|sub)[ -]?)?(totals?|sum|summe|gesamt|totaal|totale|totalt|summa|итого)($|[\s:(])"


@dataclass(frozen=True)
class Unreadable:
    """A cell that holds no value, and why."""

    cause: str


def decimal_mark(texts: Iterable[str], semicolons: bool) -> DecimalMark:
    """From the numbers that can be read only one way. Semicolons hint at a comma, but prove nothing."""
    joined = " ".join(texts)
    commas, points = shows_decimal_mark(joined, ","), shows_decimal_mark(joined, ".")
    if commas != points:
        return "," if commas else "."
    return "?" if semicolons or commas else "."


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip().strip("\u200b\ufeff"))


def is_total_label(cell: object) -> bool:
    return isinstance(cell, str) and bool(re.match(_TOTAL, cell))


def cell_value(cell: object, column: Column, mark: DecimalMark) -> object:
    if isinstance(cell, Unreadable):
        raise ValueError(cell.cause)
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta) and column.key != "date":
        raise ValueError(
            f"the spreadsheet turned this into a date or time ({cell}); format the cell as text and retype it"
        )
    if column.key == "size" and column.unit and str(cell).strip()[-1].isdigit():
        return f"{cell} {column.unit}"
    kind = kind_of(column.key)
    if kind is None or isinstance(cell, bool):
        return cell
    if not isinstance(cell, str):
        return f"{cell:.15g} {column.unit}" if column.unit else cell
    text = tidy(cell).lstrip("'")
    if re.fullmatch(_DATE, text) and not is_unit(re.sub(r"^[0-9 .-]+", "", text), kind):
        raise ValueError(
            f"{quoted(text)} looks like a date that the spreadsheet made; format the cell as text and retype it"
        )
    text = _with_decimal_points(text, mark)
    if not column.unit or column.part == "tolerance":
        return text
    if kind != u.LENGTH:
        return f"{text} {column.unit}" if re.fullmatch(rf"(?:Ra ?)?[+-]? ?{NUMBER}", text) else text
    return re.sub(r"[^;\[\]]+?(?=[;\[\]]|, |$)", lambda item: _with_length_unit(item.group(), column.unit), text)


def _with_decimal_points(text: str, mark: DecimalMark) -> str:
    if mark == "." or shows_decimal_mark(text, "."):
        return text
    if doubt := re.search(rf"(?<![0-9,])(?<![0-9]\.){THOUSANDS_OR_DECIMAL % '[.]'}(?![0-9]|[.,][0-9])", text):
        whole, rest = doubt.group().split(".")
        cause = f"{quoted(doubt.group())} is ambiguous in a file that may use decimal commas"
        raise ValueError(f"{cause}: write {whole}{rest} or {whole}.{rest}0")
    return (
        re.sub(r"(?<![0-9,])(?<![0-9]\.)([0-9]+),([0-9]+)(?![0-9]|[.,][0-9])", r"\1.\2", text) if mark == "," else text
    )


def _with_length_unit(text: str, unit: str) -> str:
    """The header's unit goes on the size, unless the cell names one that a size could have."""
    if re.search(r'"|(?<![a-zμ])(?:mm|cm|m|in|inch|inches|ft|milli\w+)(?![a-z]| ?[0-9])', text, re.IGNORECASE):
        return text
    if re.search(r"\.\.|\bto\b", text):
        return f"{text} {unit}"
    return re.sub(rf"(?:{NUMBER})(?<![eE][0-9])", lambda number: f"{number.group()} {unit} ", text, count=1).strip()
