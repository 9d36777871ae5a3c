"""The bearing as fitted and the stubs around it, in mm, each where it belongs."""

from dataclasses import replace

import cadquery as cq

from ..design import Design, Frozen
from ..design.installation import Block, Body, Installation, Rod
from .shapes import make_solid

BEARING = "bearing"


def installed_solids(design: Design, installation: Installation) -> list[tuple[str, cq.Shape]]:
    """The bearing first, then the installation's bodies in their order. Like ones share a name."""
    fitted = replace(design, dimensions=Frozen({**design.dimensions, **installation.fitted}))
    around = [(body.name, _solid(body, design.mm_per_unit)) for body in installation.bodies]
    return [(BEARING, make_solid(fitted)), *around]


def _solid(body: Body, scale: float) -> cq.Shape:
    if isinstance(body, Rod):
        start, end = cq.Vector(body.start) * scale, cq.Vector(body.end) * scale
        return cq.Solid.makeCylinder(body.diameter * scale / 2, (end - start).Length, start, end - start)
    if isinstance(body, Block):
        length, width, bottom, top = (size * scale for size in (body.length, body.width, body.bottom, body.top))
        blank = cq.Solid.makeBox(length, width, top - bottom, (-length / 2, -width / 2, bottom))
        hollows: tuple[Body, ...] = (body.pocket,) if body.pocket else ()
    else:
        corners = [(-radius * scale, 0, z * scale) for radius, z in dict.fromkeys(body.outline)]
        face = cq.Face.makeFromWires(cq.Wire.makePolygon(corners, close=True))
        blank, hollows = cq.Solid.revolve(face, 360, (0, 0, 0), (0, 0, 1)), body.holes
    if not hollows:
        return blank
    left = blank.cut(*(_solid(hollow, scale) for hollow in hollows))
    return left.Solids()[0] if len(left.Solids()) == 1 else left
