"""ISO 286 tolerance classes: letters c to s, grades 5 to 14, sizes to 3150 mm."""

import tomllib
from bisect import bisect_left
from functools import cache
from pathlib import Path

LETTERS = ("c", "d", "e", "f", "g", "h", "js", "j", "k", "m", "n", "p", "r", "s")
LARGEST = 3150


@cache
def _tables() -> dict[str, dict[str, list[int]]]:
    return tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))


def _look_up(row: str, size: float) -> int:
    for table in _tables().values():
        index = bisect_left(table["up_to"], size)
        if index < len(table.get(row, ())):
            return table[row][index]
    raise ValueError(f"ISO 286 does not define {row} at {size:g} mm; give the limits instead")


def standard_tolerance(size: float, grade: int) -> float:
    """The IT band in mm.

    >>> standard_tolerance(150, 7)
    0.04
    """
    return _band(size, grade) / 1000


def _band(size: float, grade: int) -> int:
    return _look_up(f"IT{grade}", size) if grade <= 11 else 10 * _look_up(f"IT{grade - 5}", size)


def deviations(size: float, letter: str, grade: int) -> tuple[float, float]:
    """The lower and upper deviation in mm; a capital letter is a hole.

    >>> deviations(50, "f", 7), deviations(175, "K", 7)
    ((-0.05, -0.025), (-0.028, 0.012))
    """
    if letter.lower() not in LETTERS or not 5 <= grade <= 14:
        raise ValueError(f"{letter}{grade} is not a known ISO 286 class (letters {', '.join(LETTERS)}; grades 5 to 14)")
    band = _band(size, grade)
    if letter.lower() == "js":
        lower = -band / 2
    elif letter.islower():
        lower = _shaft_lower(size, letter, grade, band)
    else:
        lower = _hole_upper(size, letter, grade, band) - band
    return lower / 1000, (lower + band) / 1000


def _shaft_lower(size: float, letter: str, grade: int, band: int) -> int:
    if letter <= "h":
        return (0 if letter == "h" else _look_up(letter, size)) - band
    if letter == "k" and grade > 7:
        return 0
    return _look_up(f"j{grade}" if letter == "j" else letter, size)


def _hole_upper(size: float, letter: str, grade: int, band: int) -> int:
    if letter <= "H":
        return -_shaft_lower(size, letter.lower(), grade, band)
    if letter == "J":
        return _look_up(f"J{grade}", size)
    if letter == "K" and grade > 8:
        raise ValueError(f"ISO 286 does not define K{grade}; give the limits instead")
    upper = -_look_up(letter.lower(), size)
    if not 3 < size <= 500:
        return upper
    if (letter, grade) == ("M", 6) and 250 < size <= 315:
        return -9  # the standard's one exception to its own rule
    if grade <= (8 if letter <= "N" else 7):
        return upper + band - _band(size, grade - 1)
    return 0 if letter == "N" else upper
