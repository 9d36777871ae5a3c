"""The sheet as SVG, true to scale. Letters are outlines, so no font is needed and TechDraw can show it."""

from collections.abc import Sequence
from functools import cache
from xml.sax.saxutils import escape

from fontTools.pens.svgPathPen import SVGPathPen

from ...files import file_mark
from ..paper.font import CAPITAL, UNITS_PER_EM, advance, glyph_name, load_font
from ..paper.geometry import Box, offset
from ..paper.items import PENS, STAMP, Arc, Item, Sheet, Stroke, Text, box_of
from .hatching import printable


def sheet_svg(sheet: Sheet) -> str:
    return _svg(sheet, sheet.border + sheet.items, Box(0, 0, *sheet.size), background=True)


def views_svg(sheet: Sheet) -> str:
    """Only the dimensioned views, for another drawing's page."""
    items = sheet.captioned_views
    return _svg(sheet, items, box_of(items).grown(2), background=False)


@cache
def _outline(char: str) -> str:
    glyphs = load_font().getGlyphSet()
    pen = SVGPathPen(glyphs)
    glyphs[glyph_name(char)].draw(pen)
    return pen.getCommands()


def _svg(sheet: Sheet, items: Sequence[Item], box: Box, background: bool) -> str:
    layers: dict[str, list[str]] = {name: [] for name in PENS}
    used: set[str] = set()
    for mark in printable(items):
        colour = "#c00" if mark.layer == STAMP else "#000"
        if isinstance(mark, Text):
            used.update(mark.text)
            layers[mark.layer].append(_text(mark, colour))
        else:
            fill = (
                f' fill="{colour}" fill-rule="evenodd" stroke="none"'
                if isinstance(mark, Stroke) and mark.filled
                else ""
            )
            layers[mark.layer].append(f'<path d="{_path(mark)}"{fill}/>')
    size = f'width="{box.width:.6g}mm" height="{box.height:.6g}mm" viewBox="0 0 {box.width:.6g} {box.height:.6g}"'
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" version="1.1" {size}>',
        f"<title>{escape(sheet.title)}</title>",
        f"<metadata>{file_mark(sheet.fingerprint)}</metadata>",
        "<defs>",
        *(f'<path id="g{ord(char):x}" d="{_outline(char)}"/>' for char in sorted(used - {" "})),
        "</defs>",
    ]
    if background:
        lines.append(f'<rect width="{box.width:.6g}" height="{box.height:.6g}" fill="#fff"/>')
    flip = f"matrix(1 0 0 -1 {0 - box.left:.3f} {box.top:.3f})"
    lines.append(f'<g transform="{flip}" fill="none" stroke-linecap="round" stroke-linejoin="round">')
    for name, elements in layers.items():
        pen = PENS[name]
        dashes = f' stroke-dasharray="{",".join(map(str, pen.dashes))}"' if pen.dashes else ""
        colour = "#c00" if name == STAMP else "#000"
        lines += [f'<g id="{name}" stroke="{colour}" stroke-width="{pen.weight}"{dashes}>', *elements, "</g>"]
    return "\n".join([*lines, "</g>", "</svg>", ""])


def _path(curve: Stroke | Arc) -> str:
    if isinstance(curve, Stroke):
        return "M" + "L".join(f"{x:.3f} {y:.3f}" for x, y in curve.points)
    # In two halves, since one SVG arc cannot close a circle.
    ends = (offset(curve.centre, curve.radius, curve.start + curve.sweep * share) for share in (0, 0.5, 1))
    return "M" + f"A{curve.radius:.4f} {curve.radius:.4f} 0 0 1 ".join(f"{x:.4f} {y:.4f}" for x, y in ends)


def _text(text: Text, colour: str) -> str:
    per_height = UNITS_PER_EM * CAPITAL
    uses, x = [], 0.0
    for char in text.text:
        if char != " ":
            uses.append(f'<use xlink:href="#g{ord(char):x}" x="{x:.0f}"/>')
        x += advance(char) * per_height
    turn = "" if text.upright else " rotate(90)"
    place = f"translate({text.start[0]:.3f} {text.start[1]:.3f}){turn} scale({text.height / per_height:.7f})"
    return f'<g transform="{place}" fill="{colour}" stroke="none"><desc>{escape(text.text)}</desc>{"".join(uses)}</g>'
