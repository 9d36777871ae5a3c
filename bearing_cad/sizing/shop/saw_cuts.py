"""The stock that sawing a tube into halves, staves or lengths takes. Lengths are in the worksheet's working units."""

import math

from ..worksheet import Worksheet


def sawn_tube(ws: Worksheet, outer: float, inner: float) -> tuple[float, float]:
    """The least OD and the largest bore of a tube that still gives these diameters, once sawn along its length."""
    count = ws.spec.stave_count or (2 if ws.spec.split else 1)
    return (outer, inner) if count == 1 else spread_diameters(outer, inner, count, _saw_cut(ws))


def spread_diameters(outer: float, inner: float, count: int, cut: float) -> tuple[float, float]:
    """The circles that enclose `count` sectors of a ring, each moved outwards until there is a `cut` between them.

    >>> [round(diameter, 2) for diameter in spread_diameters(100, 80, 2, 5)]
    [105.0, 80.16]
    """
    half = math.pi / count
    spread = cut / math.sin(half)
    # A sector's back reaches farthest at its middle, and its bore comes nearest at its corners.
    return outer + spread, math.hypot(inner * math.sin(half), inner * math.cos(half) + spread)


def tubes_needed(ws: Worksheet, count: int, each: float, tube_length: float) -> int:
    """How many tubes give `count` lengths, where one tube is long enough for one at least."""
    if count == 1:
        return 1
    cut = _saw_cut(ws)
    return math.ceil(count / math.floor((tube_length + cut) / (each + cut) + 1e-9))


def _saw_cut(ws: Worksheet) -> float:
    usual = ws.from_job(5 if ws.job_units == "mm" else 0.2)
    return ws.setting("saw_cut", "Saw cut", usual, "a blade's width, and a clean-up of both faces")
