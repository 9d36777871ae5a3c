"""What is machined around the bearing."""

from ..worksheet import Worksheet


def keys(kind: str) -> tuple[str, ...]:
    return ()


def add(ws: Worksheet) -> None:
    pass
