"""A small line plot, drawn straight on the page: a plotting library takes longer to load than the page to write."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from reportlab.lib import colors
from reportlab.platypus import Flowable

from ..drawing.writers.pdf import embedded_font
from ..units import plain
from .document import RED, WIDTH

Point = tuple[float, float]
Tick = tuple[float, str]

BLUE, ORANGE = "#9fb8d0", "#e8b878"
_TEXT, _LEFT, _BOTTOM, _TOP, _RIGHT = 6.8, 32.0, 23.0, 13.0, 12.0


def round_ticks(low: float, high: float, count: int = 5) -> list[Tick]:
    """Round numbers that enclose a range.

    >>> [label for _, label in round_ticks(-0.03, 0.36)]
    ['-0.1', '0', '0.1', '0.2', '0.3', '0.4']
    """
    rough = (high - low or abs(high) or 1) / count
    power = 10 ** math.floor(math.log10(rough))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= rough * (1 - 1e-9))
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return [(index * step, plain(index * step)) for index in range(first, max(last, first + 1) + 1)]


@dataclass(frozen=True)
class Axes:
    """One panel's scales, and what can be drawn on them."""

    canvas: Any
    box: tuple[float, float, float, float]
    x_ticks: Sequence[Tick]
    y_ticks: Sequence[Tick]

    def at(self, x: float, y: float) -> Point:
        left, bottom, right, top = self.box
        (x0, _), (x1, _), (y0, _), (y1, _) = self.x_ticks[0], self.x_ticks[-1], self.y_ticks[0], self.y_ticks[-1]
        return left + (x - x0) / (x1 - x0) * (right - left), bottom + (y - y0) / (y1 - y0) * (top - bottom)

    def frame(self, caption: str, x_label: str) -> None:
        canvas, (left, bottom, right, top) = self.canvas, self.box
        canvas.setStrokeColor(colors.HexColor("#d8d8d8"))
        canvas.setFillColor(colors.black)
        for value, label in self.x_ticks:
            x = self.at(value, 0)[0]
            canvas.line(x, bottom, x, top)
            canvas.drawCentredString(x, bottom - 9, label)
        for value, label in self.y_ticks:
            y = self.at(0, value)[1]
            canvas.line(left, y, right, y)
            canvas.drawRightString(left - 3, y - 2.3, label)
        canvas.setStrokeColor(colors.grey)
        canvas.rect(left, bottom, right - left, top - bottom)
        canvas.drawString(left, top + 4, caption)
        canvas.drawCentredString((left + right) / 2, bottom - 19, x_label)

    def _path(self, points: Sequence[Point]) -> Any:
        path = self.canvas.beginPath()
        path.moveTo(*self.at(*points[0]))
        for point in points[1:]:
            path.lineTo(*self.at(*point))
        return path

    def band(self, lower: Sequence[Point], upper: Sequence[Point], colour: str) -> None:
        self.canvas.saveState()
        self.canvas.setFillColor(colors.HexColor(colour), alpha=0.7)
        self.canvas.drawPath(self._path([*lower, *reversed(upper)]), stroke=False, fill=True)
        self.canvas.restoreState()

    def line(self, points: Sequence[Point], colour: Any = colors.black, dashed: bool = False) -> None:
        self.canvas.saveState()
        self.canvas.setStrokeColor(colour)
        self.canvas.setLineWidth(0.8)
        self.canvas.setDash([3, 2] if dashed else [])
        self.canvas.drawPath(self._path(points))
        self.canvas.restoreState()

    def limit(self, y: float, label: str = "") -> None:
        start = self.x_ticks[0][0]
        self.line([(start, y), (self.x_ticks[-1][0], y)], RED)
        self.label((start, y), label, RED)

    def dot(self, point: Point, colour: Any = colors.black) -> None:
        self.canvas.setFillColor(colour)
        self.canvas.circle(*self.at(*point), 1.8, stroke=False, fill=True)

    def label(self, point: Point, words: str, colour: Any = colors.black, below: bool = False) -> None:
        """Beside a point, on the side that has more room."""
        (x, y), (left, bottom, right, top) = self.at(*point), self.box
        y = min(max(y - 8.5 if below else y + 3.5, bottom + 2), top - 7)
        self.canvas.setFillColor(colour)
        if x < (left + right) / 2:
            self.canvas.drawString(x + 3, y, words)
        else:
            self.canvas.drawRightString(x - 3, y, words)


@dataclass(frozen=True)
class Panel:
    caption: str
    x_label: str
    x_ticks: Sequence[Tick]
    y_ticks: Sequence[Tick]
    draw: Callable[[Axes], None]


class Plot(Flowable):
    """Panels side by side, across the page."""

    def __init__(self, panels: Sequence[Panel], height: float = 150) -> None:
        super().__init__()
        self.panels, self.width, self.height = panels, WIDTH, height

    def draw(self) -> None:
        width = WIDTH / len(self.panels)
        self.canv.setFont(embedded_font(), _TEXT)
        self.canv.setLineWidth(0.4)
        for index, panel in enumerate(self.panels):
            box = (index * width + _LEFT, _BOTTOM, (index + 1) * width - _RIGHT, self.height - _TOP)
            axes = Axes(self.canv, box, panel.x_ticks, panel.y_ticks)
            axes.frame(panel.caption, panel.x_label)
            panel.draw(axes)
