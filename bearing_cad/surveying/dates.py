"""Dates as people and spreadsheets write them. One that could mean two days is refused."""

import datetime
import re
from collections.abc import Iterable
from contextlib import suppress

from ..errors import quoted
from ..spec.numbers import tidy

_MONTHS = "january february march april may june july august september october november december"
_TIME = r"[T ][0-9]{1,2}:[0-9]{2}.*"
_NUMERIC = r"([0-9]{1,2}) ?([./-]) ?([0-9]{1,2}) ?\2 ?([0-9]{4})"
_EARLIEST = 1900


def day_comes_first(values: Iterable[object]) -> bool | None:
    """From the dates of a file that can be read only one way; None if they do not say, or disagree."""
    found = (re.match(_NUMERIC, value.strip()) for value in values if isinstance(value, str))
    orders = {int(match[1]) > 12 for match in found if match and max(int(match[1]), int(match[3])) > 12}
    return orders.pop() if len(orders) == 1 else None


def parse_date(value: object, day_first: bool | None = None) -> datetime.date:
    """
    >>> [str(parse_date(text)) for text in ("2024-05-03", "3 May 2024", "3.5.2024", "5/13/2024")]
    ['2024-05-03', '2024-05-03', '2024-05-03', '2024-05-13']
    """
    if isinstance(value, datetime.date):
        parts: tuple[int, ...] = (value.year, value.month, value.day)
    else:
        parts = _year_month_day(re.sub(_TIME, "", tidy(str(value)).lstrip("'")), day_first)
    if parts and parts[0] >= _EARLIEST:
        with suppress(ValueError):
            return datetime.date(*parts)
    raise ValueError(f"{quoted(value)} is not a whole date; write it as 2024-05-31")


def _year_month_day(text: str, day_first: bool | None) -> tuple[int, ...]:
    if match := re.fullmatch(r"([0-9]{4})[./-]([0-9]{1,2})[./-]([0-9]{1,2})", text):
        return tuple(map(int, match.groups()))
    if match := re.fullmatch(_NUMERIC, text):
        first, second, year = int(match[1]), int(match[3]), int(match[4])
        if max(first, second) > 12 or first == second:
            day_first = first > 12
        elif day_first is None and match[2] != ".":  # nobody who writes points puts the month first
            raise ValueError(f"{quoted(text)} could be day or month first; write it as {year}-MM-DD")
        return (year, first, second) if day_first is False else (year, second, first)
    words = re.findall(r"[a-z]{3,}", text.lower())
    numbers = re.findall(r"[0-9]+", text)
    months = [n for n, month in enumerate(_MONTHS.split(), 1) if len(words) == 1 and month.startswith(words[0])]
    if months and len(numbers) == 2 and len(numbers[1]) == 4:
        return int(numbers[1]), months[0], int(numbers[0])
    return ()
