"""Clearance against date, with the limit and the forecast."""

import datetime
import math

from ..inspection.findings import shown
from ..surveying import Survey
from ..surveying.trend import largest_by_day
from .document import RED
from .plot import BLUE, Axes, Panel, Plot, Tick, round_ticks

_MONTH_STEPS = (1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 24_000)
_MOST_TICKS = 9


def _months(date: datetime.date) -> float:
    return 12 * date.year + date.month - 1 + (date.day - 1) / 31


def _date_ticks(first: float, last: float) -> list[Tick]:
    step = next(step for step in _MONTH_STEPS if last - first <= (_MOST_TICKS - 1) * step)
    months = range(step * math.ceil(first / step - 1), step * math.floor(last / step + 1) + 1, step)
    return [(month, f"{month // 12}" + (f"-{month % 12 + 1:02}" if step < 12 else "")) for month in months]


def wear_plot(survey: Survey) -> Plot | None:
    design, limit, due = survey.design, survey.wear_limit, survey.limit_date
    points = [(_months(date), clearance) for date, clearance in largest_by_day(survey.clearances)]
    if len(points) < 2:
        return None
    forecast = (_months(due), limit) if due and limit and survey.verdict != "renew" else None
    x_ticks = _date_ticks(points[0][0], max(points[-1][0], forecast[0] if forecast else 0))
    top = max(limit or 0, survey.clearance or 0, design.fit.clearance.max if design.fit else 0)

    def draw(axes: Axes) -> None:
        if design.fit:
            lower, upper = (
                [(x_ticks[end][0], y) for end in (0, -1)] for y in (design.fit.clearance.min, design.fit.clearance.max)
            )
            axes.band(lower, upper, BLUE)
            axes.label(upper[1], "When new")
        if limit:
            axes.limit(limit, f"Limit {shown(design, limit)}")
        axes.line(points)
        for clearance in survey.clearances:
            if clearance.date:
                axes.dot((_months(clearance.date), clearance.most))
        if forecast:
            axes.line([points[-1], forecast], dashed=True)
            axes.dot(forecast, RED)
            axes.label(forecast, f"{due:%Y-%m}", RED)

    return Plot([Panel(f"Clearance, {design.units}", "Date", x_ticks, round_ticks(0, 1.1 * top), draw)], 190)
