"""Each size against its limits, then the fit that this very part will have."""

from dataclasses import dataclass, replace
from typing import Literal

from .. import units as u
from ..design import Design, Fit, Size
from ..design.stack_up import fitted_bore
from ..spec import Entry
from .measurements import Measurements, Span, read_measurements

Verdict = Literal["accept", "reject", "reference"]
_SAVED = "A further cut saves it"
_BORES = ("inner_diameter", "relief_diameter", "hole_diameter")
_FIXED = ("hole_circle", "relief_length", "bearing_length")  # a cut here moves other sizes too


@dataclass(frozen=True)
class Finding:
    """`value` is at the design temperature. `measured` is None for a size that was derived or predicted."""

    id: str
    measured: Span | None
    value: Span
    min: float | None
    max: float | None
    verdict: Verdict
    advice: str = ""


@dataclass(frozen=True)
class Inspection:
    design: Design
    measurements: Measurements
    findings: tuple[Finding, ...]
    remarks: tuple[str, ...]

    @property
    def accepted(self) -> bool:
        return self.design.status != "fail" and all(finding.verdict != "reject" for finding in self.findings)

    @property
    def verdict(self) -> str:
        return "accept" if self.accepted else "reject"

    @property
    def decimals(self) -> int:
        return _decimals(self.design)


def _decimals(design: Design) -> int:
    return 3 if design.units == "mm" else 4


def inspect_design(design: Design, entry: Entry) -> Inspection:
    taken = read_measurements(design, entry)
    judge = _Judge(design, taken)
    judge.sizes()
    if design.fit:
        judge.fit(design.fit)
    if design.status == "fail":
        judge.remarks.append("The design itself fails its checks, so no part made to it is accepted.")
    return Inspection(design, taken, tuple(judge.findings.values()), tuple(judge.remarks))


class _Judge:
    def __init__(self, design: Design, taken: Measurements) -> None:
        self.design, self.taken = design, taken
        self.findings: dict[str, Finding] = {}
        self.remarks: list[str] = []
        expansion = taken.expansion_of(design)
        warmer = taken.temperature - design.measuring_temp
        if expansion is None and abs(warmer) > 0.5:
            self.remarks.append(
                "The sizes are NOT corrected for temperature, as the manual gives no coefficient: "
                "give expansion, or measure at the design temperature."
            )
        self.strain = (expansion or 0) * warmer

    def show(self, length: float) -> str:
        return f"{u.plain(length, _decimals(self.design))} {self.design.units}"

    def record(
        self, id: str, value: Span, low: float | None, high: float | None, verdict: Verdict, advice: str = ""
    ) -> None:
        self.findings[id] = Finding(id, self.taken.sizes.get(id), value, low, high, verdict, advice)

    def rounded(self, span: Span) -> Span:
        return Span(*(u.rounded(end, _decimals(self.design)) for end in span))

    def sizes(self) -> None:
        drawn = self.design.dimensions
        found = {name: span.scaled(1 / (1 + self.strain)) for name, span in self.taken.sizes.items() if name in drawn}
        outer, inner, wall = (found.get(name) for name in ("outer_diameter", "inner_diameter", "wall"))
        if self.design.fit and self.design.fit.closure and outer:
            if inner and not wall:
                found["wall"] = Span((outer.low - inner.high) / 2, (outer.high - inner.low) / 2)
            elif wall and not inner:
                found["inner_diameter"] = Span(outer.low - 2 * wall.high, outer.high - 2 * wall.low)
        for name, size in drawn.items():
            if name in found:
                self._size(name, size, self.rounded(found[name]))
        self._mind_the_wall()
        missing = [name.replace("_", " ") for name, size in drawn.items() if size.toleranced and name not in found]
        if found and missing:
            self.remarks.append(f"Not measured, so not judged: {', '.join(missing)}.")

    def _size(self, name: str, size: Size, value: Span) -> None:
        if not size.toleranced:
            self.record(name, value, None, None, "reference")
            return
        if size.min <= value.low and value.high <= size.max:
            self.record(name, value, size.min, size.max, "accept")
            return
        bore = name in _BORES
        spare = value.high <= size.max if bore else value.low >= size.min
        least, most = (
            (size.min - value.low, size.max - value.low) if bore else (value.high - size.max, value.high - size.min)
        )
        if self.design.bought:
            advice = "A bought part: replace it."
        elif name in _FIXED:
            advice = "It cannot be mended by one cut alone."
        elif not spare:
            advice = "Too much is gone: no further cut can save it."
        else:
            how = "the wall, by boring" if name == "wall" else "the diameter" if name.endswith("diameter") else "it"
            advice = f"{self._cut(least, most)} {'out of' if bore else 'off'} {how}."
        self.record(name, value, size.min, size.max, "reject", advice)

    def _cut(self, least: float, most: float) -> str:
        return f"{_SAVED}: take {self.show(least)} to {self.show(most)}"

    def _mind_the_wall(self) -> None:
        """Turning the OD down thins the wall, which may then be what is out of tolerance."""
        outer, wall = self.findings.get("outer_diameter"), self.findings.get("wall")
        if not (outer and wall and outer.advice.startswith(_SAVED) and wall.min and outer.max and outer.min):
            return
        least = outer.value.high - outer.max
        most = min(outer.value.high - outer.min, 2 * (wall.value.low - wall.min))
        advice = f"{self._cut(least, most)} off the diameter, then measure the wall again."
        if most < least - 1e-9:
            advice = "Turning it to size would leave the wall too thin: no further cut can save it."
        self.findings["outer_diameter"] = replace(outer, advice=advice)
        if wall.advice.startswith(_SAVED):
            self.findings["wall"] = replace(wall, advice="Turn the OD to size first, then bore the wall to its limits.")

    def _mating(self, name: str, size: Size) -> Span:
        span = self.taken.sizes.get(name)
        if span is None:
            self.remarks.append(f"The {name} is not measured, so its drawing limits stand in.")
            return Span(size.min, size.max)
        inside = size.min - 1e-9 <= span.low and span.high <= size.max + 1e-9
        self.record(
            name,
            span,
            size.min,
            size.max,
            "reference",
            "" if inside else "Outside the limits that the part was sized for.",
        )
        return span

    def fit(self, fit: Fit) -> None:
        housing, shaft = self._mating("housing", fit.housing), self._mating("shaft", fit.shaft)
        outer, inner, wall = (self.findings.get(name) for name in ("outer_diameter", "inner_diameter", "wall"))
        bore = None
        if outer and fit.interference:
            self._interference(Span(outer.value.low - housing.high, outer.value.high - housing.low), fit.interference)
        if fitted := self.taken.sizes.get("fitted_bore"):
            # Held by its housing, a warm bush grows inwards.
            bore = fitted.scaled(1, 2 * self.design.nominal("wall") * self.strain)
        elif fit.closure and outer and inner:
            held = wall if wall and wall.measured else inner  # a measured wall goes with its OD: the better guide
            bore = Span(*fitted_bore(outer.value, held.value, housing, fit.closure, held is wall))
        elif not fit.closure and wall:
            bore = Span(housing.low - 2 * wall.value.high, housing.high - 2 * wall.value.low)
        if bore is None:
            self.remarks.append(
                "The clearance is not predicted: that needs the OD with the bore or the wall, or the fitted bore."
            )
            return
        self.record("fitted_bore", self.rounded(bore), fit.bore.min, fit.bore.max, "reference")
        known = bool(fitted) or {"housing", "shaft"} <= set(self.taken.sizes)
        self._clearance(Span(bore.low - shaft.high, bore.high - shaft.low), fit, known, bool(fitted))

    def _interference(self, value: Span, planned: Size) -> None:
        value = self.rounded(value)
        short = u.rounded(value.low, planned.decimals) < planned.min
        advice = "This part would be loose in this housing." if value.low <= 0 else "Less grip than the design allows."
        self.record("interference", value, planned.min, planned.max, "reject" if short else "accept", advice * short)

    def _clearance(self, value: Span, fit: Fit, known: bool, fitted: bool) -> None:
        """Judged to the digits in which the manual states its minimum."""
        low, high = (u.rounded(end, fit.clearance.decimals) for end in value)
        least, most = fit.required_clearance, max(fit.clearance.max, fit.required_clearance)
        verdict: Verdict = "accept"
        advice = ""
        if (low if known else high) < least:
            verdict, advice = ("reject", f"Under the manual's minimum. {self._open_up(least - value.low, fitted)}")
        elif (high if known else low) > most:
            verdict, advice = "reject", "More than the design allows; no further cut can save it."
        elif low < least:
            advice = "It may fall under the manual's minimum: measure the housing and the shaft before fitting."
        self.record("clearance", self.rounded(value), least, most, verdict, advice)

    def _open_up(self, more: float, fitted: bool) -> str:
        if self.design.bought:
            return f"Find {self.show(more)} more in the housing, the shaft or, if it is machinable, the bore."
        if fitted:
            return f"The bore needs {self.show(more)} more; ask the maker before boring it in place."
        wall, inner = self.findings.get("wall"), self.findings["inner_diameter"]
        room = 2 * (wall.value.low - wall.min) if wall and wall.min else (inner.max or 0) - inner.value.high
        within = "which stays within its tolerance" if more <= room + 1e-9 else "though that takes it out of tolerance"
        return f"Bore it {self.show(more)} larger before fitting, {within}."
