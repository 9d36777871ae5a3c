"""Diametral clearances, whether they were read directly, as two gaps, or as a bore and a shaft."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from .. import units as u
from ..design import Design
from ..errors import refusal
from .readings import Reading

_ACROSS = (("port", "starboard"), ("p", "s"), ("left", "right"))
_UPRIGHT = (("top", "bottom"), ("t", "b"))
_LENGTHWISE = (("forward", "aft"), ("f", "a"))
_ONE_DOCKING = 60  # days within which a shaft's reading goes with a bore's


@dataclass(frozen=True)
class Clearance:
    """The least and the most at one position on one day. `shaft_known` is False if a stand-in was used."""

    date: datetime.date | None
    position: str
    least: float
    most: float
    working: str
    shaft_known: bool = True


def clearances_of(design: Design, readings: Sequence[Reading]) -> list[Clearance]:
    direct, gaps, bores, shafts = (
        [reading for reading in readings if reading.what == what] for what in ("clearance", "gap", "bore", "shaft")
    )
    _refuse_sides(design, direct)
    found = [Clearance(r.date, r.position, min(r.values), max(r.values), _listed(design, r.values)) for r in direct]
    found += _from_gaps(design, gaps)
    found += _from_diameters(design, bores, shafts)
    return sorted(found, key=lambda clearance: clearance.date or datetime.date.min)


def _listed(design: Design, values: Sequence[float], between: str = ", ") -> str:
    return between.join(u.plain(value, 3 if design.units == "mm" else 4) for value in values)


def _opposite(
    reading: Reading, others: Sequence[Reading], sides: Sequence[tuple[str, str]]
) -> tuple[str, list[Reading]]:
    """The position across the shaft from this one, and the readings there on the same day."""
    words = reading.position.split()
    for pair in sides:
        if len(named := set(pair) & set(words)) == 1:
            across = " ".join(pair[1 - pair.index(word)] if word in named else word for word in words)
            return across, [other for other in others if (other.date, other.position) == (reading.date, across)]
    return "", []


def _sides(design: Design) -> Sequence[tuple[str, str]]:
    """A rudder's top and bottom are its ends, and so are a propeller shaft's forward and aft."""
    return (*_ACROSS, *(_LENGTHWISE if design.type == "rudder" else _UPRIGHT))


def _refuse_sides(design: Design, direct: Sequence[Reading]) -> None:
    """Feeler gaps on opposite sides, taken for clearances, would show half the wear."""
    for reading in direct:
        across, others = _opposite(reading, direct, _sides(design))
        if others:
            cause = (
                f"'{reading.position}' and '{across}' are two sides of the shaft; "
                "give their sum, or give each as gap in place of clearance"
            )
            raise refusal("clearance", cause, reading.where)


def _from_gaps(design: Design, gaps: Sequence[Reading]) -> Iterator[Clearance]:
    done: list[Reading] = []
    for gap in gaps:
        across, others = _opposite(gap, gaps, _sides(design))
        if not others:
            pairs = " or ".join(" and ".join(pair) for pair in _sides(design) if len(pair[0]) > 1)
            cause = f"needs the gap at '{across}' too" if across else f"needs its side as the position: {pairs}"
            raise refusal("gap", cause, gap.where)
        for other in (other for other in others if other not in done):
            ends = max(gap.values), max(other.values)
            least, working = u.trim(min(gap.values) + min(other.values)), _listed(design, ends, " + ")
            yield Clearance(gap.date, f"{gap.position} + {across}", least, u.trim(sum(ends)), working)
        done.append(gap)


def _days(one: Reading, other: Reading) -> int:
    return abs((one.date - other.date).days) if one.date and other.date else 0


def _beside(reading: Reading, others: Sequence[Reading]) -> list[Reading]:
    """The other size's readings from the nearest day: those at this position, or failing that all of them."""
    nearest = min(_days(reading, other) for other in others)
    that_day = [other for other in others if _days(reading, other) == nearest]
    return [other for other in that_day if other.position == reading.position] or that_day


def _from_diameters(design: Design, bores: Sequence[Reading], shafts: Sequence[Reading]) -> Iterator[Clearance]:
    if not bores:
        return
    if not shafts:
        if design.fit is None:
            raise refusal("shaft", "is required with a bore, as the spec has none", bores[0].where)
        drawn = design.fit.shaft.min
        for bore in bores:
            yield _difference(design, [bore], [Reading("shaft", bore.date, "", (drawn,), bore.where)], bore, False)
        return
    paired = [(bore, _beside(bore, shafts)) for bore in bores]
    for bore, beside in paired:
        yield _difference(design, [bore], beside, bore, _days(bore, beside[0]) <= _ONE_DOCKING)
    for shaft in shafts:  # one that is thin where the bore was not measured
        beside = _beside(shaft, bores)
        if not any(shaft in used for _, used in paired) and _days(shaft, beside[0]) <= _ONE_DOCKING:
            yield _difference(design, beside, [shaft], shaft, True)


def _difference(
    design: Design, bores: Sequence[Reading], shafts: Sequence[Reading], at: Reading, known: bool
) -> Clearance:
    inner, outer = ([value for reading in readings for value in reading.values] for readings in (bores, shafts))
    working = _listed(design, (max(inner), min(outer)), " − ")
    if max(inner) < min(outer):
        raise refusal("bore", f"is smaller than the shaft ({working}); check that they are not swapped", at.where)
    # The least is where the shaft is thinnest too, since readings pooled from several positions never meet.
    least, most = (round(end - min(outer), 9) for end in (min(inner), max(inner)))
    return Clearance(at.date, at.position, least, most, working, known)
