"""Toleranced sizes."""

from dataclasses import dataclass, replace
from typing import Literal

from ..units import rounded

Origin = Literal["manual", "user", "assumed"]
Style = Literal["deviation", "limits", "reference", "plain"]


@dataclass(frozen=True)
class Size:
    """A size with its limits. `origin` is that of the tolerance.

    >>> str(Size(175.88, 175.83, 175.93)), str(Size(99.79, 99.54, 99.79))
    ('175.88 ±0.05', '99.79 +0/-0.25')
    """

    nominal: float
    min: float
    max: float
    style: Style = "deviation"
    decimals: int = 2
    origin: Origin = "manual"

    @property
    def mid(self) -> float:
        return round((self.min + self.max) / 2, 9)

    @property
    def toleranced(self) -> bool:
        return self.style in ("deviation", "limits")

    def at_mid(self) -> "Size":
        return replace(self, nominal=self.mid)

    def number(self, value: float) -> str:
        return f"{rounded(value, self.decimals):.{self.decimals}f}"

    def span(self) -> str:
        return f"{self.number(self.min)} to {self.number(self.max)}"

    def text(self, prefix: str = "") -> str:
        nominal = prefix + self.number(self.nominal)
        if self.style == "reference":
            return f"({nominal})"
        if self.style == "plain":
            return nominal
        if self.style == "limits":
            return f"{prefix}{self.number(self.max)} / {self.number(self.min)}"
        upper, lower = self.number(self.max - self.nominal), self.number(self.nominal - self.min)
        if upper == lower:
            return f"{nominal} ±{upper}"
        return f"{nominal} +{upper if float(upper) else 0}/-{lower if float(lower) else 0}"

    def __str__(self) -> str:
        return self.text()
