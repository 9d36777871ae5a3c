"""How sizes and scales are written: by ISO on a metric sheet, and by ASME Y14.5 on an inch one."""

import re

from ...design import Design, Size
from ...units import plain, rounded
from .signs import ASSUMED

DIAMETER = "Ø"
_FINE = "±.005"  # for an inch size that two places cannot give


def styled(design: Design, text: str) -> str:
    """Words and numbers on a view. An inch sheet has them in capitals, and has no zero before a point."""
    if design.units == "mm":
        return text
    return re.sub(r"(?<![0-9])0(?=\.[0-9])", "", text).replace("×", "X").upper()


def number(design: Design, length: float, exact: bool = False, prefix: str = "") -> str:
    """A size with no tolerance of its own, to two places at most.

    An inch size that this would change by more than 2.5 %, or at all if it is `exact`, keeps a third place. It then
    gets a tolerance, or on a bought part the brackets of a reference.
    """
    if design.units == "mm":
        return prefix + plain(length, 2)
    if abs(rounded(length, 2) - length) <= (0.0005 if exact else 0.025 * length):
        return styled(design, f"{prefix}{rounded(length, 2):.2f}")
    text = f"{prefix}{rounded(length, 3):.3f}"
    return styled(design, f"({text})" if design.bought else f"{text} {_FINE}")


def written(design: Design, size: Size, prefix: str = "") -> str:
    if size.style == "plain":
        return number(design, size.nominal, exact=True, prefix=prefix)
    if size.style == "reference":
        digits = plain(size.nominal, 2) if design.units == "mm" else f"{rounded(size.nominal, 3):.3f}"
        return styled(design, f"({prefix}{digits})")
    text = size.text(prefix)
    if design.units == "in":
        text = re.sub(r"(?<=[+-])0(?![.0-9])", size.number(0), text)  # ASME gives a nil deviation its places too
    return styled(design, text)


def size_text(design: Design, name: str) -> str:
    return written(design, design.dimensions[name], DIAMETER if name.endswith(("diameter", "circle")) else "")


def times(design: Design, count: int) -> str:
    """What goes before a size that holds `count` times."""
    return "" if count == 1 else f"{count}× " if design.units == "mm" else f"{count}X "


def roughness(design: Design, ra: float, assumed: bool = False) -> str:
    return f"Ra {plain(ra, 3 if design.units == 'mm' else 0)}{ASSUMED * assumed}"


def zone(design: Design, width: float) -> str:
    """The value in a tolerance frame."""
    return plain(width, 3) if design.units == "mm" else styled(design, f"{width:.4f}".removesuffix("0"))


def degrees(angle: float) -> str:
    return f"{plain(angle, 2)}°"


def chamfer_text(length: str, angle: float) -> str:
    return f"{length} × {degrees(angle)}" + ("" if angle == 45 else " to the axis")


def scale_text(scale: float) -> str:
    """
    >>> scale_text(0.2), scale_text(10)
    ('1:5', '10:1')
    """
    return f"{plain(scale, 2)}:1" if scale >= 1 else f"1:{plain(1 / scale, 2)}"


def detail_title(design: Design, letter: str, scale: float) -> str:
    return f"{'DETAIL ' if design.units == 'in' else ''}{letter} ({scale_text(scale)})"


def counted(count: int, thing: str) -> str:
    return f"{count} {thing}{'s' if count > 1 else ''}"
