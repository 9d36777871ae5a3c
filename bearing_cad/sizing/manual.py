"""What a manual's package offers to the rest of the program."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from ..spec import Spec
from ..units import Units

if TYPE_CHECKING:
    from .worksheet import Worksheet


@dataclass(frozen=True)
class Method:
    """How a manual sizes one type of part.

    `keys` are the spec keys that it reads. Each item of `required` is a key, or several joined by
    "|" of which one will do. `wall_rule` gives the wall for a new housing, in mm, from the shaft.
    """

    size: Callable[["Worksheet"], None]
    keys: tuple[str, ...]
    required: tuple[str, ...] = ()
    wall_rule: Callable[[float], float | None] | None = None


@dataclass(frozen=True)
class Part:
    """A catalogue part, in mm. `row` is its line of the maker's table."""

    number: str
    type: str
    inner_diameter: float | None
    outer_diameter: float | None
    length: float
    description: str
    row: Mapping[str, str]

    def __getitem__(self, column: str) -> float:
        return float(self.row[column])


@dataclass(frozen=True)
class Catalogue:
    """`fitting` yields the parts that suit a metric spec's sizes, smallest first."""

    parts: Callable[[], tuple[Part, ...]]
    fitting: Callable[[Spec], Iterable[Part]]


@dataclass(frozen=True)
class Manual:
    """`units` are those of its formulas; None if it has both. `decimals` are those of mm and inch sizes."""

    short_name: str
    citation: str
    materials: Mapping[str, str]
    methods: Mapping[str, Method]
    density: float
    density_assumed: bool = False
    units: Units | None = None
    decimals: tuple[int, int] = (2, 3)
    catalogue: Catalogue | None = None
    chemical_table: Path | None = None
