"""The groups under which keys are listed, and short ways to declare the usual kinds."""

from ... import units as u
from ..fields import Quantity

PART, SIZES, DUTY, FEATURES, OVERRIDES, DRAWING = GROUPS = ("Part", "Sizes", "Duty", "Features", "Overrides", "Drawing")


def length_key(group: str, help: str, example: str, low: float = 0.05, high: float = 20_000) -> Quantity:
    return Quantity(group, help, example, u.LENGTH, low, high)


def allowance_key(help: str, example: str, low: float = 0) -> Quantity:
    return length_key(OVERRIDES, help, example, low, 100)


def temperature_key(help: str, example: str, low: float = -273, high: float = 1000) -> Quantity:
    return Quantity(DUTY, help, example, u.TEMPERATURE, low, high)


def factor_key(help: str, example: str, high: float = 10) -> Quantity:
    return Quantity(OVERRIDES, help, example, u.NUMBER, 0.001, high)
