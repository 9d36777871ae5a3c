"""The sheet as DXF: all in model space, with the main views at true size and the frame scaled round them."""

import io
import math
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

import ezdxf
from ezdxf.document import Drawing
from ezdxf.lldxf.const import VALID_DXF_LINEWEIGHTS

from ...files import file_mark
from ...units import LENGTH
from ..paper.geometry import Point, offset
from ..paper.items import (
    CENTRE,
    DIMENSIONS,
    HATCH,
    PENS,
    Angle,
    Arc,
    Callout,
    Dimension,
    Hatch,
    Item,
    Move,
    Sheet,
    Stroke,
    Text,
)
from .dxf_tags import add_entity, add_verbatim, curve_tags, text_tags
from .hatching import SPACING, hatch_angle

# LibreCAD takes a style's name for its font's. The first of these has Cyrillic, and the second Greek.
TEXT_STYLE, GREEK_STYLE = "unicode", "lc_opengost-br"
# How far LibreCAD's font advances for each character of a size, in text heights. Digits and signs take 0.78.
_LIBRECAD_WIDTHS = {"0": 0.67, "1": 0.56, "4": 0.89, ".": 0.33, "(": 0.44, ")": 0.33, " ": 0.75, "Ø": 1.0, "X": 1.0}
_ANSI31 = 3.175  # between its lines


def dimension_variables(height: float, overall: float, decimals: int) -> dict[str, Any]:
    """A dimension style for text of this height in drawing units, with `overall` as its DIMSCALE."""
    height /= overall
    return {
        "dimtxt": height,
        "dimasz": height,
        "dimgap": 0.4 * height,
        "dimexo": 0.3 * height,
        "dimexe": 0.6 * height,
        "dimscale": overall,
        "dimlfac": 1.0,
        "dimtad": 1,
        "dimtih": 0,
        "dimtoh": 0,
        "dimtofl": 1,
        "dimdec": decimals,
        "dimdsep": ord("."),
        "dimzin": 0,
    }


class Plotter:
    """Writes sheet items into a document, under layer and style names that start with `prefix`.

    `move` takes paper to drawing units. A document that is plotted `verbatim` is good only for writing out.
    """

    def __init__(self, document: Drawing, sheet: Sheet, move: Move, prefix: str = "", verbatim: bool = False) -> None:
        self.document, self.move, self.prefix = document, move, prefix
        self._add = add_verbatim if verbatim else add_entity
        self.text_style = prefix + TEXT_STYLE
        self.dim_style = f"{prefix}BEARING" + (
            f"_{sheet.text_height * move.scale:.4g}".replace(".", "_") if prefix else ""
        )
        # LibreCAD takes line weights as sizes on the part, times DIMSCALE in print. Round an enlarged part the
        # true weights would blot out the text, so there they shrink with the frame.
        self.thinning = min(1.0, 1 / sheet.scale)
        height = sheet.text_height * move.scale
        self.variables = dimension_variables(height, max(1.0, 1 / sheet.scale), 2 if sheet.units == "mm" else 3)
        self._add_tables()

    def _add_tables(self) -> None:
        document, dashed = self.document, self.prefix + "CENTER"
        if dashed not in document.linetypes:
            dashes = [length * (-1) ** index for index, length in enumerate(PENS[CENTRE].dashes)]
            document.linetypes.add(dashed, [sum(PENS[CENTRE].dashes), *dashes], description="Centre ____ . ____")
        for name, pen in PENS.items():
            if self.prefix + name not in document.layers:
                weight = min(VALID_DXF_LINEWEIGHTS, key=lambda valid: abs(valid - 100 * pen.weight * self.thinning))
                line = dashed if pen.dashes else "Continuous"
                document.layers.add(self.prefix + name, color=pen.colour, linetype=line, lineweight=weight)
        for style in (self.text_style, self.prefix + GREEK_STYLE):
            if style not in document.styles:
                document.styles.add(style, font="arial.ttf")
        if self.dim_style not in document.dimstyles:
            document.dimstyles.add(self.dim_style, dxfattribs=self.variables | {"dimtxsty": self.text_style})

    def plot(self, items: Iterable[Item]) -> list[Any]:
        space = self.document.modelspace()
        return [entity for item in items for entity in self._entities(space, item.moved(self.move))]

    def _entities(self, space: Any, item: Item) -> Iterator[Any]:
        if isinstance(item, Callout):
            for part in item.parts:
                yield from self._entities(space, part)
        elif isinstance(item, Dimension):
            yield self._dimension(space, item)
        elif isinstance(item, Angle):
            yield self._angle(space, item)
        elif isinstance(item, Hatch):
            yield self._hatch(space, item)
        elif isinstance(item, Text):
            yield self._text(space, item)
        else:
            yield self._curve(space, item)

    def _curve(self, space: Any, curve: Stroke | Arc) -> Any:
        common = f"8\n{self.prefix}{curve.layer}\n"
        if curve.layer == CENTRE:
            common += f"48\n{self.move.scale / (self.document.header.get('$LTSCALE', 1) or 1):.12g}\n"
        return self._add(space, curve_tags(curve), common)

    def _text(self, space: Any, text: Text) -> Any:
        layer = self.prefix + text.layer
        style = self.prefix + GREEK_STYLE if re.search("[Α-ω]", text.text) else self.text_style
        content = text.text.replace("^", "^ ")
        if "%%" not in content and "\\" not in content and not text.text.endswith("^"):
            return self._add(space, text_tags(text, content, style), f"8\n{layer}\n")
        # TEXT has no escape for these, but MTEXT has; an empty group keeps two % signs apart.
        content = re.sub(r"%(?=%)", "%{}", re.sub(r"([\\{}])", r"\\\1", content))
        turn = 0 if text.upright else 90
        placing = {"char_height": text.height, "insert": offset(text.start, text.height, 90 + turn), "rotation": turn}
        return space.add_mtext(content, {"layer": layer, "style": style} | placing)

    def _hatch(self, space: Any, hatch: Hatch) -> Any:
        entity = space.add_hatch(color=256, dxfattribs={"layer": self.prefix + HATCH})
        if not hatch.solid:
            # The metric ANSI31 whatever the units, since LibreCAD has no other.
            lines = [[45, (0, 0), (-_ANSI31 * math.sqrt(0.5), _ANSI31 * math.sqrt(0.5)), []]]
            scale = SPACING * hatch.spacing * self.move.scale / _ANSI31
            entity.set_pattern_fill("ANSI31", 256, angle=hatch_angle(hatch) - 45, scale=scale, definition=lines)
        for index, loop in enumerate(hatch.loops):
            entity.paths.add_polyline_path(loop, flags=1 if index == 0 else 16)
        return entity

    def _drawn_dimension(self, space: Any, item: Dimension | Angle, attributes: dict[str, Any]) -> Any:
        """A real DIMENSION, with a block that draws it. The tolerance is in its text, where LibreCAD too shows it."""
        label, layer = item.label, self.prefix + DIMENSIONS
        content = label.text.replace("Ø", "%%c").replace("±", "%%p").replace("°", "%%d")
        block = self.document.blocks.new_anonymous_block("D")
        for line in item.lines:
            self._curve(block, line)
        placing = {"insert": _middle(label), "attachment_point": 5, "rotation": 0 if label.upright else 90}
        block.add_mtext(content, {"layer": layer, "style": self.text_style, "char_height": label.height} | placing)
        common = {"layer": layer, "dimstyle": self.dim_style, "geometry": block.name, "text": content}
        return space.new_entity("DIMENSION", common | attributes)

    def _angle(self, space: Any, item: Angle) -> Any:
        arc = item.arc
        attributes = {
            "dimtype": 2 | 32 | 128,  # between two lines, with a block of its own and its text where we put it
            "defpoint2": arc.centre,
            "defpoint3": offset(arc.centre, item.reach, arc.start),
            "defpoint4": arc.centre,
            "defpoint": offset(arc.centre, item.reach, arc.start + arc.sweep),
            "defpoint5": offset(arc.centre, arc.radius, arc.start + arc.sweep / 2),
            "text_midpoint": _middle(item.label),
            "actual_measurement": math.radians(arc.sweep),
        }
        return self._drawn_dimension(space, item, attributes)

    def _dimension(self, space: Any, item: Dimension) -> Any:
        label, angle = item.label, 90 if item.vertical else 0
        # LibreCAD pushes a text that is wider than its dimension along the line, from wherever it was put. So
        # such a text's point is set back by as much, and is not marked as ours for other programs to keep.
        width = (sum(_LIBRECAD_WIDTHS.get(char, 0.78) for char in label.text) - 0.33) * label.height
        push = (width + item.span) / 2 + 0.4 * label.height if width > item.span else 0
        attributes = {
            "dimtype": 32 if push else 32 | 128,  # linear, with a block of its own
            "defpoint": item.base,
            "defpoint2": item.a,
            "defpoint3": item.b,
            "angle": angle,
            "text_midpoint": offset(_middle(label), -push, angle),
            "actual_measurement": item.measured,
        }
        entity = self._drawn_dimension(space, item, attributes)
        factor = item.measured / item.span
        if abs(factor - 1) > 1e-9:  # an enlarged detail, a broken view or a host in other units
            override = entity.override()
            override["dimlfac"] = factor
            override.commit()
        return entity


def _middle(label: Text) -> Point:
    return offset(label.at, label.height / 2, 90 if label.upright else 180)


@contextmanager
def fixed_metadata() -> Iterator[None]:
    """ezdxf otherwise stamps each file with the time and with random identifiers."""
    before = ezdxf.options.write_fixed_meta_data_for_testing
    ezdxf.options.write_fixed_meta_data_for_testing = True
    try:
        yield
    finally:
        ezdxf.options.write_fixed_meta_data_for_testing = before


def make_document(sheet: Sheet, verbatim: bool = False) -> Drawing:
    with fixed_metadata():
        document = ezdxf.new("R2010", units=4 if sheet.units == "mm" else 1)
    scale = LENGTH.convert(1 / sheet.scale, "mm", sheet.units)
    plotter = Plotter(document, sheet, Move(scale=scale), verbatim=verbatim)
    width, depth = (side * scale for side in sheet.size)
    header = {f"${name.upper()}": value for name, value in plotter.variables.items()}  # LibreCAD reads only these
    header |= {"$DIMSTYLE": plotter.dim_style, "$DIMTXSTY": TEXT_STYLE, "$TEXTSTYLE": TEXT_STYLE, "$LWDISPLAY": 1}
    header |= {"$MEASUREMENT": int(sheet.units == "mm"), "$PSVPSCALE": sheet.scale}
    header |= {"$PLIMMAX": tuple(side * scale * sheet.scale for side in sheet.size)}  # LibreCAD's paper
    for name, value in header.items():
        document.header[name] = value
    document.header.custom_vars.append("Fingerprint", file_mark(sheet.fingerprint))
    plotter.plot(sheet.border + sheet.items)
    space = document.modelspace()
    space.reset_extents((0, 0, 0), (width, depth, 0))
    space.reset_limits((0, 0), (width, depth))
    document.paperspace().reset_limits((0, 0), header["$PLIMMAX"])
    document.set_modelspace_vport(1.05 * depth, (width / 2, depth / 2))
    return document


def sheet_dxf(sheet: Sheet) -> bytes:
    return dxf_bytes(make_document(sheet, verbatim=True))


def dxf_bytes(document: Drawing) -> bytes:
    for kind in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(kind)  # ezdxf would add them in the order of a set
    stream = io.StringIO()
    with fixed_metadata():
        document.write(stream)
    return document.encode(stream.getvalue())
