"""A TechDraw page as DXF, with what TechDraw's own export leaves out: the bearings' views and the template."""

import io
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import ezdxf
from ezdxf.math import Matrix44

from ..drawing.paper.geometry import Box
from ..drawing.paper.items import Item, Move, Sheet
from ..drawing.writers.dxf import TEXT_STYLE, Plotter, dxf_bytes, fixed_metadata
from .template_dxf import plot_template

_PREFIX = "BC_"


class Placed(NamedTuple):
    """What a symbol shows, and where: the middle of `box` is at `centre` on the page. `angle` is in degrees."""

    sheet: Sheet
    items: Sequence[Item]
    box: Box
    centre: tuple[float, float]
    scale: float
    angle: float


def page_dxf(
    theirs: str, paper: tuple[float, float], placed: Sequence[Placed], template: str, texts: Mapping[str, str]
) -> bytes:
    """In millimetres of paper, as TechDraw's part of it is. Each of our dimensions still measures the true size."""
    with fixed_metadata():
        document = ezdxf.read(io.StringIO(theirs))
    document.dxfversion = "R2010"
    header: dict[str, object] = {"$INSUNITS": 4, "$MEASUREMENT": 1, "$LWDISPLAY": 1, "$PLIMMAX": paper}
    for sheet, items, box, (x, y), scale, angle in placed:
        middle = (box.left + box.width / 2) * scale, (box.bottom + box.height / 2) * scale
        on_paper = replace(sheet, scale=1)  # or lines and text would be sized for a part at 1:1
        plotter = Plotter(document, on_paper, Move(x - middle[0], y - middle[1], scale), _PREFIX)
        entities = plotter.plot(items)
        if angle:
            turn = Matrix44.translate(-x, -y, 0) @ Matrix44.z_rotate(math.radians(angle)) @ Matrix44.translate(x, y, 0)
            for entity in entities:
                entity.transform(turn)
        header |= {f"${name.upper()}": value for name, value in plotter.variables.items()}  # LibreCAD reads only these
    for name, value in header.items():
        document.header[name] = value
    space = document.modelspace()
    if template:
        plot_template(space, template, texts, paper, _PREFIX + TEXT_STYLE)
    space.reset_extents((0, 0, 0), (*paper, 0))
    space.reset_limits((0, 0), paper)
    document.paperspace().reset_limits((0, 0), paper)
    document.set_modelspace_vport(1.05 * paper[1], (paper[0] / 2, paper[1] / 2))
    return dxf_bytes(document)
