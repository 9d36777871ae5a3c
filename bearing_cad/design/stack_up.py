"""The bore of a machined bush once it is in its housing. Sizing and inspection must agree on it."""

from collections.abc import Sequence


def fitted_bore(
    outer: Sequence[float], held: Sequence[float], housing: Sequence[float], closure: float, holds_wall: bool
) -> tuple[float, float]:
    """The least and the most, over every pairing of the sizes. `held` is the wall if `holds_wall`, else the bore."""
    bores = [
        (od - 2 * size if holds_wall else size) - closure * max(0.0, od - hole)
        for od in outer
        for size in held
        for hole in housing
    ]
    return min(bores), max(bores)
