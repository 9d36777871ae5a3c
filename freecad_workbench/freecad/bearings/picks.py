"""What a user's picks mean: one bearing for each seat, with the shaft that runs through it."""

from __future__ import annotations

from typing import Any, Dict, NamedTuple, Sequence

from . import faces, routes
from .client import BearingError
from .placing import check_alignment, is_in_line
from .routes import Link
from .seats import FLAT, HOUSING, NEAR, SHAFT, Seat


class Pick(NamedTuple):
    link: Link
    found: faces.Found

    @property
    def seat(self) -> Seat:
        return self.found.seat


Seating = Dict[str, Pick]  # by role


def seatings(links: Sequence[Link], flat_part: str) -> list[Seating]:
    """`flat_part` is the type of a washer or plate, or "" for a bush. No pick is dropped without a word."""
    picks: dict[str, list[Pick]] = {HOUSING: [], SHAFT: [], FLAT: []}
    for link in links:
        role, pick = _read(link, flat_part)
        if not any(_is_same_seat(pick.seat, other.seat) for other in picks[role]):
            picks[role].append(pick)
    lead = next((role for role in (FLAT, HOUSING, SHAFT) if picks[role]), None)
    if lead is None:
        return []
    result = [{lead: pick} for pick in picks[lead]]
    for role in (role for role in (HOUSING, SHAFT) if role != lead):
        for pick in picks[role]:
            _share_out(role, pick, lead, result)
    return [_centred(seating, flat_part) for seating in result]


def _read(link: Link, flat_part: str) -> tuple[str, Pick]:
    for role in (FLAT, HOUSING, SHAFT) if flat_part else (HOUSING, SHAFT):
        found = faces.pick(link, role, flat_part)
        if found:
            return role, Pick(link, found)
    top, path = routes.anchored(link)
    wanted = "a flat face, a bore, a shaft" if flat_part else "a bore, a shaft, the edge of either"
    raise BearingError(f"{path.rpartition('.')[2]} of {top.Label} is no seat. Select {wanted}, or nothing.")


def _is_same_seat(a: Seat, b: Seat) -> bool:
    return a.is_coaxial(b) and abs(a.diameter - b.diameter) < NEAR and a.overlap(b) > max(a.length, b.length) - NEAR


def _share_out(role: str, pick: Pick, lead: str, result: list[Seating]) -> None:
    """Give a journal to each bore that it runs through, and a bore or journal to each flat face that it meets."""

    def meets(seat: Seat) -> bool:
        in_line = seat.is_parallel(pick.seat) if lead == FLAT else is_in_line(seat, pick.seat)
        return in_line and pick.seat.overlap(seat) > -NEAR

    takers = [seating for seating in result if role not in seating and meets(seating[lead].seat)]
    if not takers:
        if len(result) == 1:
            check_alignment({lead: result[0][lead].found, role: pick.found})
        label, what = routes.anchored(pick.link)[0].Label, faces.WORDS[role]
        raise BearingError(
            f"The selected {what} of {label} meets no selected {faces.WORDS[lead]} that still needs one."
        )
    for seating in takers:
        seating[role] = pick


def _centred(seating: Seating, flat_part: str) -> Seating:
    """A bore behind a flat face only says which hole is meant. One in front of it is the washer's recess."""
    if FLAT not in seating or HOUSING not in seating:
        return seating
    (link, flat), bore = seating[FLAT], seating[HOUSING].seat
    if flat.seat.along((bore.start + bore.end) * 0.5) > 0:
        return seating
    centred = Pick(link, faces.pick(link, FLAT, flat_part, centre=bore) or flat)
    return {FLAT: centred, **{role: pick for role, pick in seating.items() if role == SHAFT}}


def seat(obj: Any, seating: Seating) -> None:
    """Put a new bearing beside the part that holds its seat, and have it follow."""
    for role, pick in seating.items():
        faces.attach(obj, role, pick.link, pick.found)
    holders = routes.containers(routes.anchored(next(iter(seating.values())).link)[0])
    container = next((holder for holder in holders if holder.TypeId in routes.CONTAINERS), None)
    if container is not None:
        container.addObject(obj)
