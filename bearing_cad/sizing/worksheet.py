"""The sheet on which a manual's method writes its steps, checks, sizes and notes."""

import re

from .. import units as u
from ..design import Check, Fit, Fitting, NoteGroup, Origin, Result, Size, Status, Step, Style
from ..design.features import Feature
from ..design.finishes import Finishes
from ..design.installation import Installation
from ..design.pieces import Piece
from ..errors import refusal
from ..spec import Spec
from ..units import Kind, Units
from .manual import Manual, Part

OURS = "worked out by bearing-cad"


class Worksheet:
    """A method works in `units`, those of its manual's formulas, and reads `spec` in them.

    Whatever it records is converted to the job's units and rounded here, once.
    """

    def __init__(self, spec: Spec, manual: Manual, part: Part | None) -> None:
        self.manual = manual
        self.part = part
        self.job_units: Units = spec.units
        self.units: Units = manual.units or spec.units
        self.spec = spec.in_units(self.units)
        self.decimals = manual.decimals[spec.units == "in"]
        self.dimensions: dict[str, Size] = {}
        self.mating: dict[str, Size] = {}
        self.features: list[Feature] = []
        self.results: dict[str, Result] = {}
        self.checks: list[Check] = []
        self.steps: list[Step] = []
        self.notes: list[str] = []
        self.grouped_notes: dict[NoteGroup, list[str]] = {"machining": self.notes, "fitting": [], "service": []}
        self.fitting: Fitting | None = None
        self.finishes: Finishes | None = None
        self.pieces: tuple[Piece, ...] = ()
        self.installation: Installation | None = None
        self.fit: Fit | None = None
        self.stock = ""
        self.bought = False
        self.measuring_temp = self.from_metric(20, u.TEMPERATURE)
        self.expansion: float | None = None

    def from_metric(self, value: float, kind: Kind = u.LENGTH) -> float:
        return kind.convert(value, "mm", self.units)

    def to_metric(self, value: float, kind: Kind = u.LENGTH) -> float:
        return kind.convert(value, self.units, "mm")

    def to_job(self, value: float, kind: Kind = u.LENGTH) -> float:
        return kind.convert(value, self.units, self.job_units)

    def printed(self, value: float, kind: Kind = u.LENGTH) -> float:
        """The value in the job's units, rounded as it is printed."""
        value = self.to_job(value, kind)
        if kind == u.LENGTH:
            return u.rounded(value, self.decimals)
        return u.rounded(value, 1) if kind == u.TEMPERATURE else u.figures(value)

    def as_drawn(self, length: float) -> float:
        """A length rounded as the drawing gives it, in working units."""
        return self.from_job(self.printed(length))

    def from_job(self, length: float) -> float:
        return u.LENGTH.convert(length, self.job_units, self.units)

    def show(self, value: float, kind: Kind = u.LENGTH) -> str:
        return u.with_unit(u.plain(self.printed(value, kind)), kind.unit(self.job_units))

    def cite(self, place: str) -> str:
        return place if place.startswith(OURS) else f"{self.manual.short_name}, {place}"

    def derived(self, place: str) -> str:
        """The source of a step that is ours, though its data is the manual's."""
        return f"{OURS}, with data from the {self.cite(place)}"

    def step(
        self,
        id: str,
        label: str,
        value: float,
        source: str,
        formula: str = "",
        kind: Kind = u.LENGTH,
        origin: Origin = "manual",
        result: bool = False,
        **inputs: float,
    ) -> float:
        """Record a value. `source` is a place in the manual, or the reason for an assumed value."""
        working = ""
        if inputs:
            working = re.sub(r"[A-Za-z][A-Za-z0-9]*", lambda m: _operand(inputs, m.group()), formula)
            if self.to_job(value, kind) != value:
                working += " = " + u.with_unit(u.plain(u.figures(value, 6)), kind.unit(self.units))
        self.steps.append(
            Step(
                id,
                label,
                formula,
                tuple((name, u.trim(number)) for name, number in inputs.items()),
                working,
                u.trim(self.to_job(value, kind)),
                kind.unit(self.job_units),
                origin,
                self.cite(source) if origin == "manual" else source,
            )
        )
        if result:
            self.result(id, label, value, kind)
        return value

    def given(self, key: str, label: str, kind: Kind = u.LENGTH, id: str = "", result: bool = False) -> float | None:
        """The user's value for a key, recorded as a step, or None."""
        value = getattr(self.spec, key)
        if value is None:
            return None
        return self.step(id or key, label, value, f"spec key {key}", "", kind, "user", result)

    def setting(
        self,
        key: str,
        label: str,
        default: float,
        source: str,
        kind: Kind = u.LENGTH,
        origin: Origin = "assumed",
        result: bool = False,
    ) -> float:
        """The user's value for a key, or else the default."""
        value = self.given(key, label, kind, result=result)
        if value is not None:
            return value
        if origin == "assumed":
            source += f"; override with {key}"
        return self.step(key, label, default, source, "", kind, origin, result)

    def assume(self, id: str, label: str, choice: str, reason: str) -> None:
        """Record an assumption that is a choice and not a number: it counts as one."""
        self.step(id, f"{label}: {choice}", 1, reason, choice, u.NUMBER, "assumed")

    def note(self, group: NoteGroup, text: str) -> None:
        self.grouped_notes[group].append(text)

    def result(self, id: str, label: str, value: float, kind: Kind = u.LENGTH) -> None:
        self.results[id] = Result(label, self.printed(value, kind), kind.unit(self.job_units))

    def check(self, id: str, status: Status, message: str, source: str, margin: float | None = None) -> None:
        self.checks.append(Check(id, status, message, source, None if margin is None else round(margin, 4)))

    def skip(self, id: str, needs: str, source: str) -> None:
        self.check(id, "skipped", f"Not checked: needs {needs}.", self.cite(source))

    def limit(
        self,
        id: str,
        label: str,
        value: float,
        limit: float,
        kind: Kind,
        source: str,
        otherwise: Status = "fail",
        advice: str = "",
        at_least: bool = False,
    ) -> bool:
        """Check a value against an upper limit, or against a lower one with `at_least`."""
        spare = u.trim(value) - u.trim(limit) if at_least else u.trim(limit) - u.trim(value)
        met = spare >= 0
        relation = [["exceeds the limit", "is within the limit"], ["is under the minimum", "meets the minimum"]]
        message = f"{label} {self.show(value, kind)} {relation[at_least][met]} of {self.show(limit, kind)}."
        self.check(
            id,
            "pass" if met else otherwise,
            message if met or not advice else f"{message} {advice}",
            self.cite(source),
            # A share of a temperature would depend on the scale's zero.
            spare / limit if limit and kind != u.TEMPERATURE else None,
        )
        return met

    def size(
        self, nominal: float, lower: float = 0, upper: float = 0, style: Style = "deviation", origin: Origin = "manual"
    ) -> Size:
        """A size from its nominal and its signed deviations."""
        centre = self.printed(nominal)
        low, high = (self._deviation(deviation) for deviation in (lower, upper))
        if low == high == 0 and style == "deviation":
            style = "plain"
        return Size(centre, u.trim(centre + low), u.trim(centre + high), style, self.decimals, origin)

    def _deviation(self, deviation: float) -> float:
        """A tolerance never rounds to nothing."""
        least = 10.0**-self.decimals * ((deviation > 0) - (deviation < 0))
        return self.printed(deviation) or least

    def limits(self, low: float, high: float, style: Style = "limits", origin: Origin = "manual") -> Size:
        """A size from its limits, with the nominal mid-way."""
        low, high = self.printed(low), self.printed(high)
        return Size(round((low + high) / 2, 9), low, high, style, self.decimals, origin)

    def drawn(self, name: str) -> Size:
        """A recorded dimension, back in working units."""
        size = self.dimensions[name]
        return Size(self.from_job(size.nominal), self.from_job(size.min), self.from_job(size.max))

    def need(self, key: str) -> float:
        """A value that the spec must have at this point."""
        value = getattr(self.spec, key)
        if value is None:
            raise refusal(key, "is required for this part")
        return float(value)


def _operand(inputs: dict[str, float], symbol: str) -> str:
    if symbol not in inputs:
        return symbol
    text = u.plain(u.figures(inputs[symbol], 7))
    return f"({text})" if text.startswith("-") else text
