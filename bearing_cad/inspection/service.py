"""The design's fit over the temperatures of its duty."""

from ..design import Design, FitAt


def service_rows(design: Design) -> list[FitAt]:
    """All the rows, unless the duty gives both ends of a range."""
    coldest, hottest = design.service_temps or (0, 0)
    if coldest == hottest:
        return list(design.fit_over_temperature)
    return [row for row in design.fit_over_temperature if coldest - 0.1 <= row.temperature <= hottest + 0.1]


def least_in_service(design: Design) -> float | None:
    """The least clearance that a new bearing has anywhere in its duty, if the design has worked it out."""
    cases = [row.clearance[0] for row in service_rows(design)]
    if hot := design.results.get("worst_clearance_hot_wet"):
        cases.append(hot.value)
    return min(cases, default=None)
