"""How a design came about: its steps, results and checks."""

from dataclasses import dataclass
from typing import Literal

from ..units import figures, plain, with_unit
from .sizes import Origin

Status = Literal["pass", "warn", "fail", "skipped"]


@dataclass(frozen=True)
class Result:
    label: str
    value: float
    unit: str

    def __str__(self) -> str:
        return with_unit(plain(self.value), self.unit)


@dataclass(frozen=True)
class Step:
    """One line of the calculation. `inputs` and `working` are in the units of the manual's formula."""

    id: str
    label: str
    formula: str
    inputs: tuple[tuple[str, float], ...]
    working: str
    value: float
    unit: str
    origin: Origin
    source: str

    @property
    def is_choice(self) -> bool:
        """Whether this records a choice, which `formula` then names, and not a number."""
        return bool(self.formula) and not self.inputs

    @property
    def value_text(self) -> str:
        """Lengths to a tenth of what is drawn, and all else to five figures."""
        decimals = {"mm": 4, "in": 5}.get(self.unit)
        return with_unit(plain(self.value, decimals) if decimals else plain(figures(self.value, 5)), self.unit)


@dataclass(frozen=True)
class Check:
    """`margin` is the share of the limit left unused: 0.25 is a quarter to spare, negative is over.

    An `unverified` check is one that the duty calls for, and that could go either way.
    `needs` names the keys that would settle it.
    """

    id: str
    status: Status
    message: str
    source: str
    margin: float | None = None
    unverified: bool = False
    needs: tuple[str, ...] = ()

    @property
    def margin_text(self) -> str:
        return "" if self.margin is None else f"{self.margin:+.0%}"
