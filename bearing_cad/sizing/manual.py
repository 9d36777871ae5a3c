"""What a manual's package offers to the rest of the program."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from ..spec import Spec
from .book import Book, Part
from .worksheet import Worksheet


@dataclass(frozen=True)
class Method:
    """How a manual sizes one type of part.

    `keys` are the spec keys that it reads, beyond those that every part takes. Each item of `required` is a key, or
    several joined by "|" of which one will do. `wall_rule` gives the wall for a new housing, in mm, from the shaft.
    """

    size: Callable[[Worksheet], None]
    keys: tuple[str, ...]
    required: tuple[str, ...] = ()
    wall_rule: Callable[[float], float | None] | None = None


@dataclass(frozen=True)
class Catalogue:
    """`fitting` yields the parts that suit a metric spec's sizes, smallest first."""

    parts: Callable[[], tuple[Part, ...]]
    fitting: Callable[[Spec], Iterable[Part]]


@dataclass(frozen=True, kw_only=True)
class Manual(Book):
    methods: Mapping[str, Method]
    catalogue: Catalogue | None = None
