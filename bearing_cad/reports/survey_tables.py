"""A survey as rows of text and as JSON. The JSON's keys are a public promise."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from itertools import compress
from typing import Any

from .. import units as u
from ..inspection.findings import shown
from ..surveying import Survey
from ..surveying.trend import HORIZON
from .inspection_tables import design_summary, design_verdict
from .tables import Table


def _rate(survey: Survey) -> str:
    return "" if survey.wear_rate is None else f"{shown(survey.design, survey.wear_rate)} a year"


def vessel_table(surveys: Sequence[Survey]) -> Table:
    rows = [
        (
            survey.design.name,
            survey.verdict or "no verdict",
            str(survey.date or ""),
            *("" if size is None else shown(survey.design, size) for size in (survey.clearance, survey.wear_limit)),
            _rate(survey),
            f"{survey.limit_date:%Y-%m}" if survey.limit_date else "",
            survey.design.status + (", unverified" if survey.design.unverified else ""),
        )
        for survey in surveys
    ]
    header = ("Bearing", "Verdict", "Measured", "Clearance", "Limit", "Wear", "Limit reached", "Design")
    return Table("Bearings", header, rows, (2.0, 1.05, 1.15, 1.05, 1.05, 1.65, 1.25, 1.5))


def clearance_table(survey: Survey) -> Table:
    limit, digits = survey.wear_limit, 3 if survey.design.units == "mm" else 4
    rows = [
        (str(c.date or ""), c.position, c.working, u.plain(c.most, digits), f"{c.most / limit:.1%}" if limit else "")
        for c in survey.clearances
    ]
    header = ("Date", "Position", "Readings", "Clearance", "Of the limit")
    widths = (1.5, 2.7, 3, 1.4, 1.4)
    used = [any(column) for column in zip(*rows, strict=True)]
    return Table(
        f"Diametral clearances, {survey.design.units}",
        list(compress(header, used)),
        [list(compress(row, used)) for row in rows],
        list(compress(widths, used)),
    )


def survey_lines(survey: Survey) -> Iterator[str]:
    """What the verdict rests on, and what follows from it."""
    design, trend = survey.design, survey.trend
    if design.fit:
        yield f"Clearance when new: {design.fit.clearance.span()} {design.units}."
    if survey.wear_limit is not None:
        yield f"Wear limit: {shown(design, survey.wear_limit)} ({survey.limit_source})."
    if trend:
        how = (
            "between the last two dates, as it is quickening" if trend.quickening else f"over {len(trend.points)} dates"
        )
        yield f"Wear rate: {_rate(survey)}, {how}."
    if survey.limit_date:
        yield f"At that rate the limit is reached about {survey.limit_date}."
    elif trend and survey.wear_limit and survey.verdict != "renew":
        yield f"At that rate the limit is not reached within {HORIZON} years."
    yield from survey.remarks
    yield from design_verdict(design)
    yield from survey.replacement.remarks if survey.replacement else ()


def survey_data(survey: Survey) -> dict[str, Any]:
    replacement = survey.replacement
    return {
        "name": survey.design.name,
        "units": survey.design.units,
        "verdict": survey.verdict,
        "headline": survey.headline,
        "date": survey.date,
        "clearance": survey.clearance,
        "wear_limit": survey.wear_limit,
        "limit_source": survey.limit_source,
        "wear_rate": survey.wear_rate,
        "limit_date": survey.limit_date,
        "clearances": [asdict(clearance) for clearance in survey.clearances],
        "remarks": [*survey.remarks, *(replacement.remarks if replacement else ())],
        "design": design_summary(survey.design),
        "replacement": dict(replacement.spec) if replacement else None,
    }


def tally(surveys: Sequence[Survey]) -> str:
    renew, keep, others = (sum(survey.verdict == verdict for survey in surveys) for verdict in ("renew", "keep", None))
    return f"{len(surveys)} bearings: {renew} to renew, {keep} to keep, {others} with no verdict."
