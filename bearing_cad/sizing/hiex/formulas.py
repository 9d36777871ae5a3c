"""The Hi-eX equations, in mm, MPa, m/s, °C, cP and hours."""


def temperature_derating(temperature: float) -> float:
    """The share of Table 5's limit that is left: all to 70 °C, falling in a line to half at 150 °C.

    >>> round(90 * temperature_derating(85), 1)
    81.6
    """
    return 1 - 0.5 * min(max(temperature - 70, 0), 80) / 80


def hydrodynamic_pressure(speed: float, viscosity: float, width: float, bore: float) -> float:
    """Equation 4.4.1: the most pressure that a full film carries, U η / 7.5 × B / Di.

    >>> hydrodynamic_pressure(1.5, 30, 20, 40)
    3.0
    """
    return speed * viscosity / 7.5 * width / bore


def grease_life(effective_pu: float) -> tuple[float, float, str]:
    """Life is k / epU^n before its factors. Gives k, n and the equation.

    >>> grease_life(1.37)
    (3000, 2.4, 'equation 5.8.4')
    """
    return (3000, 1, "equation 5.8.3") if effective_pu <= 1 else (3000, 2.4, "equation 5.8.4")


def fluid_life(ratio: float) -> tuple[float, float, str]:
    """Life in boundary lubrication is k / (epU/η)^n before its factors. Gives k, n and the equation.

    >>> fluid_life(0.2)
    (2250, 0.5, 'equation 4.6.1')
    """
    if ratio <= 0.2:
        return 2250, 0.5, "equation 4.6.1"
    return (1000, 1, "equation 4.6.2") if ratio <= 1 else (1000, 2, "equation 4.6.3")
