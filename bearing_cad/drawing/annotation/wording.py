"""How sizes and scales are written on the sheet."""

from ...design import Design
from ...units import plain

DIAMETER = "Ø"


def number(design: Design, length: float) -> str:
    return plain(length, 3 if design.units == "mm" else 4)


def degrees(angle: float) -> str:
    return f"{plain(angle, 2)}°"


def size_text(design: Design, name: str) -> str:
    return design.dimensions[name].text(DIAMETER if name.endswith(("diameter", "circle")) else "")


def scale_text(scale: float) -> str:
    """
    >>> scale_text(0.2), scale_text(10)
    ('1:5', '10:1')
    """
    return f"{plain(scale, 2)}:1" if scale >= 1 else f"1:{plain(1 / scale, 2)}"


def counted(count: int, thing: str) -> str:
    return f"{count} {thing}{'s' if count > 1 else ''}"
