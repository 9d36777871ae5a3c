"""Surface finishes and geometric tolerances."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Finishes:
    pass
