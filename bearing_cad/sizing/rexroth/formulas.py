"""The R1320 equations, in mm, MPa, m/s and °C."""

FRICTION = {  # Table 3
    "dry": 0.35,
    "grease-once": 0.12,
    "grease": 0.09,
    "oil-mist": 0.09,
    "water": 0.04,
    "water-flow": 0.04,
    "oil": 0.04,
}
STATIC_PRESSURE = 14.0
WEAR_FREE_UP_TO = 80.0
EXPANSION = 7e-5
PERMITTED_WEAR = 0.2


def pv_per_kelvin(friction: float, wall: float, length: float) -> float:
    """Equation 6 for a rise of 1 K: 0.0373 / μ × (1/s + 8.33/l) N/cm²·m/s. Not for running water or oil.

    >>> round(60 * pv_per_kelvin(0.12, 0.8, 20), 2)
    0.31
    """
    return 0.0373 / friction * (1 / wall + 8.33 / length) / 100


def wear_rate(temperature: float) -> float:
    """Equation 7, in mm/h: (1/6) ((t − 80) / 80)³. Valid above 80 °C.

    >>> round(wear_rate(100), 6)
    0.002604
    """
    return ((temperature - WEAR_FREE_UP_TO) / WEAR_FREE_UP_TO) ** 3 / 6


def required_clearance(bore: float, wall: float, moisture: float, rise: float) -> float:
    """Equation 12, diametral: 0.004 d + 3 s (εf + α Δϑ), with the rise counted from 20 °C.

    >>> round(required_clearance(20, 0.8, 0.003, 51), 3)
    0.096
    """
    return 0.004 * bore + 3 * wall * (moisture + EXPANSION * rise)
