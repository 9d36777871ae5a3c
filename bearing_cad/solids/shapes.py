"""The solid of a design, in mm: blanks, one cut for all the features, then any parting."""

import math

import cadquery as cq

from ..design import Design
from ..design.features import Sectors, spaced
from ..errors import refusal
from .cutters import Sizes, along_axis, cutters, polar, turned
from .profiles import blanks


def make_solid(design: Design) -> cq.Shape:
    """One solid; or for halves, staves and abutting lengths, a compound of them as assembled."""
    if "width" in design.dimensions:
        length, width, thickness = map(design.nominal_mm, ("length", "width", "thickness"))
        return cq.Solid.makeBox(length, width, thickness, (-length / 2, -width / 2, 0))
    sizes = Sizes(design)
    tools = [tool for feature in design.features for tool in cutters(feature, sizes)]
    pieces = [_one_solid(blank.cut(*tools)) if tools else blank for blank in blanks(design)]
    for sectors in design.features_of(Sectors):
        pieces = [part for piece in pieces for part in _parted(piece, sectors, sizes)]
    if not all(piece.isValid() for piece in pieces):
        raise refusal("", f"the features of {design.name} do not make a valid solid; change their sizes a little")
    return pieces[0] if len(pieces) == 1 else cq.Compound.makeCompound(pieces)


def _one_solid(shape: cq.Shape) -> cq.Shape:
    solids = shape.Solids()
    if len(solids) != 1:
        raise refusal("", f"the features cut the part into {len(solids)} pieces; make them fewer or smaller")
    return solids[0]


def _parted(ring: cq.Shape, sectors: Sectors, sizes: Sizes) -> list[cq.Shape]:
    half, far = math.pi / sectors.count, 2 * sizes.beyond
    corners = [polar(far, -half), polar(far, 0), polar(far, half)]
    wedge = along_axis(corners if sectors.count == 2 else [(0, 0), *corners], sizes.length)
    angles = spaced(sectors.count, 0)
    if sectors.purpose == "staves":
        return turned(_one_solid(ring.intersect(wedge)), angles)
    return [_one_solid(ring.intersect(tool)) for tool in turned(wedge, angles)]
