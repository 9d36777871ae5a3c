"""Clearance and grip against temperature, each as a band over all tolerances."""

from collections.abc import Mapping

from reportlab.lib import colors

from .. import units as u
from ..design import Design
from ..inspection.service import service_rows
from .document import RED
from .plot import BLUE, ORANGE, Axes, Panel, Plot, round_ticks

_LABEL = 0.15  # the share of a panel's height that a label needs


def fit_plot(design: Design) -> Plot | None:
    rows = design.fit_over_temperature
    if len(rows) < 2:
        return None
    panels = [_panel(design, "Clearance", {row.temperature: row.clearance for row in rows}, BLUE)]
    if grip := {row.temperature: row.grip for row in rows if row.grip}:
        panels.append(_panel(design, "Grip (interference)", grip, ORANGE))
    return Plot(panels)


def _panel(design: Design, what: str, spans: Mapping[float, tuple[float, float]], colour: str) -> Panel:
    lower, upper = ([(temperature, span[end]) for temperature, span in sorted(spans.items())] for end in (0, 1))
    low, high = min(y for _, y in lower), max(0, *(y for _, y in upper))
    room = _LABEL * (high - min(0, low))
    y_ticks = round_ticks(0 if low >= room else min(0, low) - room, high)
    service, in_service = design.service_temps, {row.temperature for row in service_rows(design)}

    def draw(axes: Axes) -> None:
        axes.band(lower, upper, colour)
        axes.line(lower)
        axes.line(upper)
        axes.limit(0)
        for temperature in service or ():
            axes.line([(temperature, y_ticks[0][0]), (temperature, y_ticks[-1][0])], colors.dimgrey, dashed=True)
        worst = temperature, least = min(
            (point for point in lower if point[0] in in_service), key=lambda point: point[1], default=lower[0]
        )
        ink, size = colors.black if least > 0 else RED, u.plain(least, design.dimensions["outer_diameter"].decimals)
        axes.dot(worst, ink)
        under = least if least >= room else min(0, least)  # clear of the band, and of the red line
        axes.label((temperature, under), f"{size} at {design.temperature_text(temperature)}", ink, below=True)

    x_label = f"Temperature, {u.TEMPERATURE.unit(design.units)}" + ("; dashes mark the service" if service else "")
    return Panel(f"{what}, {design.units}", x_label, round_ticks(min(spans), max(spans), 7), y_ticks, draw)
