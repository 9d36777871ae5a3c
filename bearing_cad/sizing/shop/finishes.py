"""Surface finishes and geometric tolerances."""

from ..worksheet import Worksheet


def keys(kind: str) -> tuple[str, ...]:
    return ()


def add(ws: Worksheet) -> None:
    pass
