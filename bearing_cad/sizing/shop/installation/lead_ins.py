"""The chamfers that lead a bush into its housing and a shaft into its bearing."""

import math
from typing import NamedTuple

from .... import units as u
from ....design import Origin
from ....design.installation import Corner
from .plan import Plan, Value, between


class Slope(NamedTuple):
    """An angle to the axis, and how it is written."""

    angle: float
    text: str

    @property
    def rise(self) -> float:
        return math.tan(math.radians(self.angle))


class LeadIn(NamedTuple):
    length: Value
    slope: Slope

    @property
    def depth(self) -> float:
        return self.length.number * self.slope.rise

    def describe(self, plan: Plan, name: str, start: Corner, end: Corner) -> None:
        if self.length.number:
            plan.remark(name, f"Lead-in {{}} × {self.slope.text}", between(start, end), plan.size(self.length))


def slope(plan: Plan, low: float, high: float, place: str = "") -> Slope:
    """The user's angle, or else the range from `low` to `high`, which is modelled at its steepest."""
    angle, origin = plan.setting("lead_in_angle", "lead-in angle", high, place, u.ANGLE)
    return Slope(angle, _angle_text(angle if origin == "user" else low, angle, origin))


def _angle_text(low: float, high: float, origin: Origin) -> str:
    span = " to ".join(f"{u.plain(angle, 2)}°" for angle in dict.fromkeys((low, high)))
    return span + "*" * (origin == "assumed")


def shaft_lead_in(plan: Plan, diameter: float) -> LeadIn:
    angle = slope(plan, 20, 20)
    longest = 0.4 * diameter / angle.rise
    default = min(plan.up(plan.mm(0.5) + 0.025 * diameter), plan.down(longest / 2))
    length = plan.setting("shaft_lead_in", "shaft lead-in", default)
    if length.number >= longest:
        raise plan.out_of_range("shaft_lead_in", "under", longest, "it would leave the shaft no end face")
    return LeadIn(length, angle)
