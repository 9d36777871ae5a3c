"""A value against a limit, when either may be a range."""

import math
from collections.abc import Sequence
from typing import Literal

from .. import units as u
from ..design import Check
from .formula import Limit
from .job_units import JobUnits
from .ranges import Range, joined

Outcome = Literal["met", "broken", "open"]


def outcome_of(value: Range, limit: Range, at_least: bool = False) -> Outcome:
    """Broken at the kindest values, or met at the harshest, or else open.

    >>> outcome_of(Range(1, 2), Range(2, 5)), outcome_of(Range(6, 9), Range(2, 5)), outcome_of(Range(3, 3), Range(2, 5))
    ('met', 'broken', 'open')
    """
    lesser, greater = (limit, value) if at_least else (value, limit)
    if u.trim(lesser.high) <= u.trim(greater.low):
        return "met"
    return "broken" if u.trim(lesser.low) > u.trim(greater.high) else "open"


def settled_check(units: JobUnits, rule: Limit, value: Range, limit: Range, met: bool, source: str) -> Check:
    """The check of a limit that is met or broken, at the ends of the ranges that settle it."""
    found, allowed = (value.high, limit.low) if met != rule.at_least else (value.low, limit.high)
    relation = [["exceeds the limit", "is within the limit"], ["is under the minimum", "meets the minimum"]]
    unknown = joined(value.needs, limit.needs)
    whatever = f", whatever {listed(unknown)} may be" if unknown else ""
    message = (
        f"{rule.label} {units.show(found, rule.kind)} {relation[rule.at_least][met]} "
        f"of {units.show(allowed, rule.kind)}{whatever}."
    )
    spare = found - allowed if rule.at_least else allowed - found
    # A share of a temperature would depend on the scale's zero.
    margin = round(spare / allowed, 4) + 0.0 if allowed and rule.kind != u.TEMPERATURE else None
    return Check(
        rule.id, "pass" if met else rule.otherwise, _advised(message, "" if met else rule.advice), source, margin
    )


def open_question(units: JobUnits, rule: Limit, value: Range, limit: Range) -> str:
    """What is known of a limit that could go either way."""
    found, allowed = (_span(units, one, rule.kind) for one in (value, limit))
    word = "minimum" if rule.at_least else "limit"
    if found and allowed:
        return f"{rule.label} is {found}, and its {word} {allowed}."
    if found:
        return f"{rule.label} is {found}, and its {word} is unknown."
    return f"{rule.label} is unknown" + (f", and its {word} is {allowed}." if allowed else ".")


def _span(units: JobUnits, one: Range, kind: u.Kind) -> str:
    has_floor = math.isfinite(one.low) and (one.low > 0 or kind == u.TEMPERATURE or one.known)
    low = units.show(one.low, kind) if has_floor else ""
    high = units.show(one.high, kind) if math.isfinite(one.high) else ""
    if low and high:
        return low if low == high else f"{low} to {high}"
    return f"{low} or more" if low else f"{high} or less" if high else ""


def listed(keys: Sequence[str]) -> str:
    """
    >>> listed(["load"]), listed(["load", "speed", "stroke"])
    ('load', 'load, speed and stroke')
    """
    return " and ".join(filter(None, (", ".join(keys[:-1]), *keys[-1:])))


def _advised(message: str, advice: str) -> str:
    return f"{message} {advice}" if advice else message
