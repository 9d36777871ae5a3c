"""What is machined around the bearing."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Installation:
    pass
