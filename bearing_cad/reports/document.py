"""The look that the calculation sheet and the inspection record share."""

import io
from collections.abc import Sequence
from typing import Any
from xml.sax.saxutils import escape

from reportlab.lib import colors, pagesizes
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.platypus import CondPageBreak, Paragraph, SimpleDocTemplate, TableStyle
from reportlab.platypus import Table as PageTable

from ..clock import issue_date
from ..design import NOT_AFFILIATED, NOT_FOR_MANUFACTURE, Design
from ..drawing.writers.pdf import embedded_font, new_canvas
from ..version import __version__
from .tables import Table, headline

WIDTH = 174 * mm
RED = colors.HexColor("#b00000")
_SIZE, _PADDING = 7.2, 3
_TINTS = {
    **dict.fromkeys(("pass", "accept"), "#dff0d8"),
    **dict.fromkeys(("warn", "assumed"), "#fcf0c8"),
    **dict.fromkeys(("fail", "reject"), "#f5c6c6"),
}


def text(content: str, size: float = 8.5, colour: Any = colors.black, **layout: Any) -> Any:
    """A paragraph in which nothing is markup."""
    font = embedded_font()
    style = ParagraphStyle(
        "", fontName=font, bulletFontName=font, fontSize=size, leading=1.25 * size, textColor=colour, **layout
    )
    return Paragraph(escape(content).replace("\n", "<br/>"), style)


def heading(content: str, room: float = 70) -> list[Any]:
    """A heading that moves to the next page unless this much of its section fits under it."""
    return [CondPageBreak(room), text(content, 11, spaceBefore=10, spaceAfter=4)]


def table(content: Table) -> list[Any]:
    if not content.rows:
        return []
    font, widths = embedded_font(), [WIDTH * share / sum(content.widths) for share in content.widths]

    def cell(value: str, width: float) -> Any:
        fits = all(stringWidth(line, font, _SIZE) < width - 2 * _PADDING for line in value.split("\n"))
        return value if fits else text(value, _SIZE)  # paragraphs are slow, so only where it must wrap

    rows = [
        [cell(value, width) for value, width in zip(row, widths, strict=True)]
        for row in (content.header, *content.rows)
    ]
    everywhere = (0, 0), (-1, -1)
    style = [
        ("FONT", *everywhere, font, _SIZE, 1.25 * _SIZE),
        ("VALIGN", *everywhere, "TOP"),
        ("LINEBELOW", *everywhere, 0.25, colors.lightgrey),
        ("BACKGROUND", (0, 0), (-1, 0), colors.HexColor("#e8e8e8")),
        *((f"{side}PADDING", *everywhere, _PADDING) for side in ("LEFT", "RIGHT")),
        *((f"{side}PADDING", *everywhere, 1.8) for side in ("TOP", "BOTTOM")),
    ]
    for y, row in enumerate(content.rows, 1):
        style += [("BACKGROUND", (x, y), (x, y), colors.HexColor(_TINTS[v])) for x, v in enumerate(row) if v in _TINTS]
    return [*heading(content.title), PageTable(rows, widths, repeatRows=1, style=TableStyle(style))]


def document_bytes(design: Design, kind: str, story: Sequence[Any], date: str) -> bytes:
    papers, stream = design.paperwork, io.BytesIO()
    entries = {
        "Drawing": papers.drawing_number,
        "Revision": papers.revision,
        "Project": papers.project,
        "Customer": papers.customer,
        "Drawn": papers.drawn,
        "Checked": papers.checked,
        "Date": date or issue_date().isoformat(),
    }
    top = [
        text(f"{kind}: {design.name}", 15, spaceAfter=4),
        text(f"{headline(design)}. Sized by {design.material.manual}."),
        text("   ·   ".join(f"{label}: {value}" for label, value in entries.items() if value), spaceAfter=4),
    ]

    def margins(canvas: Any, page: Any) -> None:
        canvas.setFont(embedded_font(), 6.5)
        canvas.drawString(
            page.leftMargin, 9 * mm, f"bearing-cad {__version__}. All clearances are diametral. {NOT_AFFILIATED}"
        )
        canvas.drawRightString(page.leftMargin + WIDTH, 9 * mm, f"Page {page.page}")
        if design.status == "fail":
            canvas.setFont(embedded_font(), 13)
            canvas.setFillColor(RED)
            canvas.drawCentredString(page.pagesize[0] / 2, page.pagesize[1] - 11 * mm, NOT_FOR_MANUFACTURE)

    size = pagesizes.A4 if design.units == "mm" else pagesizes.LETTER
    side = (size[0] - WIDTH) / 2 - 6
    page = SimpleDocTemplate(
        stream,
        pagesize=size,
        leftMargin=side,
        rightMargin=side,
        topMargin=14 * mm,
        bottomMargin=14 * mm,
        title=f"{kind}: {design.name}",
        author="",
        subject="",
        creator=f"bearing-cad {__version__}",
    )
    page.build([*top, *story], onFirstPage=margins, onLaterPages=margins, canvasmaker=new_canvas)
    return stream.getvalue()
