"""A TechDraw template's frame and title block in a DXF. Pictures are left out, and filled shapes become outlines."""

import io
import math
from collections.abc import Mapping
from typing import Any
from xml.etree.ElementTree import tostring

import svgelements
from defusedxml.ElementTree import fromstring  # type: ignore[import-untyped]
from ezdxf.enums import TextEntityAlignment
from ezdxf.lldxf.const import VALID_DXF_LINEWEIGHTS

from ..drawing.paper.font import CAPITAL

LAYER = "TEMPLATE"
_ANCHORS = {"middle": TextEntityAlignment.CENTER, "end": TextEntityAlignment.RIGHT}
_CHORDS = 16  # to a curve


def plot_template(space: Any, svg: str, texts: Mapping[str, str], paper: tuple[float, float], style: str) -> None:
    """`texts` are the page's entries for the template's editable fields. `style` names a text style."""
    if LAYER not in space.doc.layers:
        space.doc.layers.add(LAYER)
    drawing = svgelements.SVG.parse(io.BytesIO(_filled_in(svg, texts)), reify=False)
    to_paper = svgelements.Matrix(paper[0] / drawing.width, 0, 0, -paper[1] / drawing.height, 0, paper[1])
    for element in drawing.elements():
        if isinstance(element, svgelements.Text) and (element.text or "").strip():
            _plot_text(space, element, element.transform * to_paper, style)
        elif isinstance(element, svgelements.Shape):
            _plot_shape(space, element, element.transform * to_paper)


def _filled_in(svg: str, texts: Mapping[str, str]) -> bytes:
    root = fromstring(svg)
    for element in root.iter():
        field = next((name for key, name in element.items() if key.endswith("}editable")), "")
        if field in texts:
            next(iter(element), element).text = texts[field]
    return tostring(root, encoding="utf-8")


def _plot_text(space: Any, text: Any, matrix: Any, style: str) -> None:
    height = CAPITAL * text.font_size * math.hypot(matrix.c, matrix.d)
    angle = math.degrees(math.atan2(matrix.b, matrix.a))
    entity = space.add_text(" ".join(text.text.split()), height=height, rotation=angle)
    entity.dxf.layer, entity.dxf.style = LAYER, style
    at = svgelements.Point(text.x, text.y) * matrix
    entity.set_placement((at.x, at.y), align=_ANCHORS.get(text.anchor, TextEntityAlignment.LEFT))


def _plot_shape(space: Any, shape: Any, matrix: Any) -> None:
    is_stroked = shape.stroke.value is not None
    if not is_stroked and shape.fill in (None, "none", "white"):
        return
    width = shape.stroke_width * math.sqrt(abs(matrix.determinant)) if is_stroked else 0
    weight = min(VALID_DXF_LINEWEIGHTS, key=lambda valid: abs(valid - 100 * width))
    lines: list[list[Any]] = []
    for segment in shape.segments(transformed=False):
        if isinstance(segment, svgelements.Move):
            lines.append([segment.end])
        else:
            steps = 1 if isinstance(segment, svgelements.Linear) else _CHORDS
            lines[-1] += [segment.point(step / steps) for step in range(1, steps + 1)]
    for line in (line for line in lines if len(line) > 1):
        points = [tuple(point * matrix) for point in line]
        space.add_lwpolyline(points, dxfattribs={"layer": LAYER, "lineweight": weight})
