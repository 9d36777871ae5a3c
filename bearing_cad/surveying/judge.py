"""Keep or renew: the largest clearance against the wear limit. A keep is given only when nothing casts doubt on it."""

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from .. import units as u
from ..clock import issue_date
from ..design import Design, Fit
from ..design.features import BoreGrooves
from ..inspection.findings import shown
from ..inspection.service import least_in_service
from ..sizing.common.class_rules import SMALLEST_SHIP_STOCK
from .clearances import Clearance, clearances_of
from .readings import Reading, readings_of
from .replacement import Replacement, latest, replacement_of
from .sources import Row
from .trend import Trend, largest_by_day, since_last_fall, trend_of

Verdict = Literal["keep", "renew"]


@dataclass(frozen=True)
class Survey:
    """Lengths are in the design's units. `verdict` is None when none can be given, and `reason` says why."""

    design: Design
    verdict: Verdict | None
    reason: str
    clearances: tuple[Clearance, ...]
    trend: Trend | None
    replacement: Replacement | None
    remarks: tuple[str, ...]
    labels: Mapping[str, str]

    @property
    def headline(self) -> str:
        return f"{(self.verdict or 'no verdict').upper()}: {self.reason}"

    @property
    def clearance(self) -> float | None:
        """The largest that was found."""
        return max((clearance.most for clearance in self.clearances), default=None)

    @property
    def date(self) -> datetime.date | None:
        """The day of the last clearance, for which the verdict holds."""
        return self.clearances[-1].date if self.clearances else None

    @property
    def wear_limit(self) -> float | None:
        return _limit(self.design)

    @property
    def limit_source(self) -> str | None:
        return next((step.source for step in self.design.steps if step.id == "wear_limit"), None)

    @property
    def wear_rate(self) -> float | None:
        """The growth of the clearance in a year."""
        return u.rounded(self.trend.rate, 6) if self.trend else None

    @property
    def limit_date(self) -> datetime.date | None:
        return self.trend.reaches(self.wear_limit) if self.trend and self.wear_limit else None


def _limit(design: Design) -> float | None:
    result = design.results.get("wear_limit")
    return result.value if result else None


def survey_design(design: Design, rows: Sequence[Row]) -> Survey:
    labels = {key: text for row in rows for key, text in row.labels.items()}
    if "wall" not in design.dimensions:
        reason = f"a {design.type.replace('-', ' ')} has no diametral clearance to survey."
        return Survey(design, None, reason, (), None, None, (), labels)
    renewed = max((row.renewed for row in rows if row.renewed), default=None)
    readings = [r for r in readings_of(design, rows) if not (renewed and r.date and r.date < renewed)]
    remarks = [f"Renewed on {renewed}, so earlier readings are left out."] if renewed else []
    clearances = clearances_of(design, readings)
    if not clearances:
        return Survey(design, None, "its clearance is not measured.", (), None, None, tuple(remarks), labels)
    doubts = list(_doubts(design, readings, clearances))
    verdict, reason = _verdict(design, clearances, doubts)
    remarks += [doubt[0].upper() + doubt[1:] for doubt in doubts if doubt != reason]
    points = largest_by_day(clearances)
    counted = since_last_fall(points)
    if len(counted) < len(points):
        remarks.append(
            f"The clearance fell on {counted[0][0]}, so the wear rate leaves out what came before, though the verdict "
            "does not. If the bearing was renewed, give that date as renewed."
        )
    trend = trend_of(counted)
    remarks += _remarks(design, readings, trend if verdict == "keep" else None)
    replacement = replacement_of(design, readings) if verdict == "renew" else None
    return Survey(design, verdict, reason, tuple(clearances), trend, replacement, tuple(remarks), labels)


def _placed(design: Design, value: float, clearance: Clearance) -> str:
    place = ", ".join(str(part) for part in (clearance.position, clearance.date) if part)
    return shown(design, value) + (f" ({place})" if place else "")


def _worn(design: Design, clearances: Sequence[Clearance]) -> float:
    """How much the clearance has grown at the least. Wear falls on the loaded side, so all of it is one wall's."""
    return max(clearance.most for clearance in clearances) - (design.fit.clearance.max if design.fit else 0)


def _last(clearances: Sequence[Clearance]) -> list[Clearance]:
    return [clearance for clearance in clearances if clearance.date == clearances[-1].date]


def _verdict(design: Design, clearances: Sequence[Clearance], doubts: Sequence[str]) -> tuple[Verdict | None, str]:
    largest = max(reversed(clearances), key=lambda clearance: clearance.most)
    tightest = min(_last(clearances), key=lambda clearance: clearance.least)
    limit, found = _limit(design), f"a clearance of {_placed(design, largest.most, largest)}"
    if limit is not None and largest.most >= limit - 1e-9:
        return "renew", f"{found} has reached the limit of {shown(design, limit)}."
    if _worn(design, clearances) >= design.dimensions["wall"].min:
        return "renew", f"{found} is enough to have worn through the wall."
    if tightest.least <= 0 and tightest.shaft_known:
        return "renew", f"the bearing binds: its clearance is {_placed(design, tightest.least, tightest)}."
    if limit is None:
        return (
            None,
            f"no wear limit is known for this bearing. It has {found}; give wear_limit, from its maker or class.",
        )
    if doubts:
        return None, doubts[0]
    return "keep", f"{found} is under the limit of {shown(design, limit)}."


def _doubts(design: Design, readings: Sequence[Reading], clearances: Sequence[Clearance]) -> Iterator[str]:
    """What stands in the way of a keep, though the clearance is under the limit."""
    fit, last, largest = design.fit, _last(clearances), max(clearance.most for clearance in clearances)
    if not all(clearance.shaft_known for clearance in last):
        yield "the shaft was not measured with the bore, and wear on it adds to the clearance: give shaft."
    tightest = min(last, key=lambda clearance: clearance.least)
    if fit and tightest.least < (new := min(fit.clearance.min, least_in_service(design) or fit.clearance.min)) - 1e-9:
        yield (
            f"{_placed(design, tightest.least, tightest)} is less than a new bearing ever has, {shown(design, new)}: "
            "check the unit and that it is diametral, and look for swelling."
        )
    if fit and (misfit := _misfit(design, fit, readings, largest)):
        yield f"{misfit}: check the reading, and that this is the bearing's spec."
    if fit and (for_its_size := _small_craft_limit(design, fit)) and largest >= for_its_size:
        yield (
            f"the limit is a ship's, and in proportion to this stock it would be {shown(design, for_its_size)}: "
            "give wear_limit, from the builder or the bearing's maker."
        )
    depth = None if "wear_limit" in design.inputs else design.results.get("wear_depth_limit")
    if fit and depth and largest >= fit.clearance.min + depth.value - 1e-9:
        yield f"it is worn out if it was fitted tight: give wear_limit, as its clearance when fitted plus {depth}."
    grooves = min((groove.depth for groove in design.features_of(BoreGrooves)), default=None)
    if grooves and _worn(design, clearances) >= grooves:
        yield f"the wear is as deep as the grooves, {shown(design, grooves)}: see that lubricant gets through."
    housing = max(map(max, latest(readings, "housing")), default=0)
    if fit and housing > (
        design.dimensions["outer_diameter"].min if fit.interference else fit.housing.max + fit.clearance.max
    ):
        yield f"the housing, at {shown(design, housing)}, is too large to hold this bearing."
    if design.status == "fail":
        yield "the design fails its checks, so little wear does not make the bearing fit to keep."


def _small_craft_limit(design: Design, fit: Fit) -> float | None:
    """A rudder's sourced limit, scaled down to a yacht's stock; but never under what a new bearing may have."""
    limit, share = _limit(design), fit.shaft.max * design.mm_per_unit / SMALLEST_SHIP_STOCK
    if limit is None or design.type != "rudder" or "wear_limit" in design.inputs or share >= 1:
        return None
    return fit.clearance.max + share * (limit - fit.clearance.max)


def _misfit(design: Design, fit: Fit, readings: Sequence[Reading], largest: float) -> str:
    """Wear makes neither a shaft larger nor a bore smaller, and either mistake hides clearance."""
    shafts = [value for values in latest(readings, "shaft") for value in values] or [fit.shaft.max]
    if max(shafts) > fit.shaft.max + fit.clearance.min / 2:
        return f"a shaft of {shown(design, max(shafts))} is larger than it was drawn"
    bore = min(map(min, latest(readings, "bore")), default=fit.bore.min)
    if bore < fit.shaft.min:
        return f"a bore of {shown(design, bore)} would not take the drawn shaft"
    if (limit := _limit(design)) and largest < limit <= fit.bore.min - min(shafts):
        return f"a shaft of {shown(design, min(shafts))} would be beyond the limit even in a new bearing"
    return ""


def _remarks(design: Design, readings: Sequence[Reading], trend: Trend | None) -> Iterator[str]:
    today, limit = issue_date(), _limit(design)
    if future := [reading.date for reading in readings if reading.date and reading.date > today]:
        yield f"A reading is dated {max(future)}, which is still to come."
    if trend and limit and (due := trend.reaches(limit)) and due <= today:
        yield f"By its wear rate the bearing reached the limit about {due}, after the last reading: measure it again."
    if housings := [value for values in latest(readings, "housing") for value in values]:
        ends = dict.fromkeys(shown(design, end) for end in (min(housings), max(housings)))
        yield f"The housing measures {' to '.join(ends)}."
    shaft = min(map(min, latest(readings, "shaft")), default=None)
    if design.fit and shaft is not None and shaft < design.fit.shaft.min - 1e-9:
        yield f"The shaft is {shown(design, design.fit.shaft.min - shaft)} under its drawn size at its thinnest."
