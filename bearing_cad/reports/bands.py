"""A picture of the tolerance bands: shaft against fitted bore, and housing against OD."""

from collections.abc import Sequence
from typing import Any

from reportlab.lib import colors
from reportlab.platypus import Flowable

from ..design import Design, Size, label_of
from ..drawing.writers.pdf import embedded_font
from .document import WIDTH
from .plot import BLUE, ORANGE

Band = tuple[str, Size]
_HEIGHT = 135.0
_COLOURS = (BLUE, ORANGE)


def _panels(design: Design) -> list[tuple[str, list[Band]]]:
    fit = design.fit
    if fit is None:
        return [("", [(label_of(name), size)]) for name, size in design.dimensions.items() if size.toleranced][:3]
    outside: list[Band] = [("Housing", fit.housing), ("OD", design.dimensions["outer_diameter"])]
    return [
        (f"Diametral clearance {fit.clearance.span()}", [("Shaft", fit.shaft), ("Fitted bore", fit.bore)]),
        (f"Diametral interference {fit.interference.span()}" if fit.interference else "Seat", outside),
    ]


class _Bands(Flowable):
    """Each panel has its own scale, from its lowest limit to its highest."""

    def __init__(self, panels: Sequence[tuple[str, list[Band]]]) -> None:
        super().__init__()
        self.panels, self.width, self.height = panels, WIDTH, _HEIGHT

    def draw(self) -> None:
        width = WIDTH / len(self.panels)
        self.canv.setFont(embedded_font(), 7.5)
        self.canv.setLineWidth(0.5)
        for index, (caption, bands) in enumerate(self.panels):
            _draw_panel(self.canv, index * width, width - 8, caption, bands)


def tolerance_bands(design: Design) -> Flowable | None:
    panels = _panels(design)
    return _Bands(panels) if panels else None


def _draw_panel(canvas: Any, left: float, width: float, caption: str, bands: Sequence[Band]) -> None:
    low, high = min(size.min for _, size in bands), max(size.max for _, size in bands)
    canvas.setStrokeColor(colors.lightgrey)
    canvas.rect(left, 0, width, _HEIGHT)
    canvas.setFillColor(colors.black)
    canvas.drawCentredString(left + width / 2, _HEIGHT - 12, caption)
    for index, (name, size) in enumerate(bands):
        bottom, top = (30 + (end - low) / (high - low or 1) * (_HEIGHT - 62) for end in (size.min, size.max))
        middle = left + width * (index + 0.5) / len(bands)
        canvas.setStrokeColor(colors.lightgrey)
        canvas.lines([(left + 8, y, left + width - 8, y) for y in (bottom, top)])
        canvas.setStrokeColor(colors.black)
        canvas.setFillColor(colors.HexColor(_COLOURS[index]))
        canvas.rect(middle - 28, bottom, 56, top - bottom, fill=True)
        canvas.setFillColor(colors.black)
        canvas.drawCentredString(middle, top + 3, size.number(size.max))
        canvas.drawCentredString(middle, bottom - 9, size.number(size.min))
        canvas.drawCentredString(middle, 6, name)
