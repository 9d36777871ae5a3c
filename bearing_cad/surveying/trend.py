"""The wear rate, and when it brings the clearance to the limit."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import linear_regression

from .clearances import Clearance

YEAR = 365.25
HORIZON = 100  # years
# Assumed: a clearance may read this much under an earlier one, or wear this much faster, by scatter alone.
_FALL, _FASTER = 0.9, 1.25

Point = tuple[datetime.date, float]


@dataclass(frozen=True)
class Trend:
    """`points` are the largest clearance of each day that counts. `rate` is a year's growth.

    `quickening` says that the rate is that of the last two points, as it is well above the fitted line's.
    """

    points: tuple[Point, ...]
    rate: float
    quickening: bool

    def reaches(self, limit: float) -> datetime.date | None:
        """Projected from the last reading. None if it does not wear, or not within the horizon."""
        date, clearance = self.points[-1]
        if self.rate <= 0 or abs(limit - clearance) > HORIZON * self.rate or date.year > 9000:
            return None
        return date + datetime.timedelta(round((limit - clearance) / self.rate * YEAR))


def largest_by_day(clearances: Sequence[Clearance]) -> list[Point]:
    largest: dict[datetime.date, float] = {}
    for clearance in clearances:
        if clearance.date:
            largest[clearance.date] = max(clearance.most, largest.get(clearance.date, 0))
    return sorted(largest.items())


def since_last_fall(points: Sequence[Point]) -> Sequence[Point]:
    """Wear does not heal, so what comes before a fall is of another bearing or another place."""
    falls = [index for index, (before, after) in enumerate(pairwise(points), 1) if after[1] < _FALL * before[1]]
    return points[max(falls, default=0) :]


def trend_of(points: Sequence[Point]) -> Trend | None:
    """
    >>> days = [datetime.date(year, 1, 1) for year in (2016, 2020, 2024)]
    >>> trend = trend_of(list(zip(days, (2, 3, 4))))
    >>> round(trend.rate, 6), str(trend.reaches(6))
    (0.25, '2032-01-01')
    """
    if len(points) < 2:
        return None
    fitted, latest = _rate(points), _rate(points[-2:])
    quickening = latest > max(0, _FASTER * fitted)
    return Trend(tuple(points), latest if quickening else max(0, fitted), quickening)


def _rate(points: Sequence[Point]) -> float:
    years = [(date - points[0][0]).days / YEAR for date, _ in points]
    return linear_regression(years, [clearance for _, clearance in points]).slope
