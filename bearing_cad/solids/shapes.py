"""The solid of a design, in mm: a ring, one cut for all its features, then any parting into pieces."""

from functools import cache, partial

import cadquery as cq

from ..design import Design
from ..design.features import BoreGrooves, Dovetails, Joints, Keepers, Sectors, spaced
from ..design.pieces import Piece, Place, Side
from .cutters import Sizes, cutters, joint_groove
from .grooved import grooved_ring
from .kernel import ORIGIN, Z_AXIS, Segment, along_axis, common, cut, one_solid, turned
from .profiles import inside, length_count, outside, revolve

_CLEAR = 0.1  # mm by which a parting tool reaches past the bore and the OD


def make_solid(design: Design) -> cq.Shape:
    """One solid; or for halves, staves and abutting lengths, a compound of them as assembled."""
    if "width" in design.dimensions:
        length, width, thickness = map(design.nominal_mm, ("length", "width", "thickness"))
        return cq.Solid.makeBox(length, width, thickness, (-length / 2, -width / 2, 0))
    sizes = Sizes(design)
    if not design.pieces:
        return _ring(sizes, 0)
    ring = cache(partial(_ring, sizes))
    homes = {}
    for piece in design.pieces:
        first = piece.places[0]
        if piece.kind == "keeper strip":
            shape = _strip(sizes, piece.sides, design.features_of(Keepers)[0].thickness)
        elif piece.sides:
            shape = ring(first.length).rotate(ORIGIN, Z_AXIS, -first.angle)
            shape = one_solid(common(shape, _between(piece.sides, sizes.bore, sizes.widest, sizes)))
        else:
            shape = ring(first.length)
        homes[piece.name] = shape
    return cq.Compound.makeCompound(
        homes[piece.name].moved(_location(place, sizes)) for place, piece in _placed(design)
    )


def named_solids(design: Design, solid: cq.Shape) -> list[tuple[str, cq.Shape]]:
    """Each solid of `make_solid`'s result where it lies, with the name of its piece, or of the whole part."""
    names = [piece.name for _, piece in _placed(design)] or [design.name]
    return list(zip(names, solid.Solids(), strict=True))


def at_home(design: Design, solid: cq.Shape, piece: Piece) -> cq.Shape:
    """One piece of `make_solid`'s result, centred on 6 o'clock with one end at Z = 0."""
    return dict(named_solids(design, solid))[piece.name].located(cq.Location())


def dovetail_lands(design: Design) -> list[cq.Shape]:
    """What a housing has between dovetailed staves, as long as the set, wherever no keeper strip stands for it."""
    lands = []
    for dovetails in design.features_of(Dovetails):
        sizes, count, sides = Sizes(design), design.features_of(Sectors)[0].count, design.pieces[0].sides
        assert sides is not None
        side = sides[0].of_neighbour(180 / count)
        keepers = [angle for strips in design.features_of(Keepers) for angle in strips.angles]
        angles = [a for a in spaced(count, 180 / count) if all(abs(a - keeper) > 1e-3 for keeper in keepers)]
        lands += turned(_strip(sizes, (side, side), dovetails.depth, length_count(design)), angles)
    return lands


def _placed(design: Design) -> list[tuple[Place, Piece]]:
    """From aft, and round from 6 o'clock, so that neighbours follow each other."""
    return sorted(((place, piece) for piece in design.pieces for place in piece.places), key=lambda pair: pair[0])


def _location(place: Place, sizes: Sizes) -> cq.Location:
    in_set = cq.Location((0, 0, place.length * sizes.each), Z_AXIS, place.angle)
    return in_set * cq.Location((0, 0, sizes.each), (0, 1, 0), 180) if place.reversed else in_set


def _ring(sizes: Sizes, index: int) -> cq.Shape:
    """One abutting length, or the whole part, from Z = 0."""
    design = sizes.design
    profile = outside(design), inside(design, index)
    grooves = design.features_of(BoreGrooves)
    blank = grooved_ring(*profile, grooves[0], sizes) if grooves else revolve([*profile[0], *profile[1]], sizes.scale)
    tools = [tool for feature in design.features for tool in cutters(feature, sizes)]
    if index:
        tools = [tool.translate((0, 0, -index * sizes.each)) for tool in tools]
    for joints in design.features_of(Joints):
        ends = [z for z, joined in ((0, index > 0), (sizes.each, index < joints.pieces - 1)) if joined]
        tools += [joint_groove(joints, z, sizes) for z in ends]
    return one_solid(cut(blank, tools)) if tools else blank


def _strip(sizes: Sizes, sides: tuple[Side, Side] | None, thickness: float, lengths: int = 1) -> cq.Shape:
    assert sides is not None
    back, top = sizes["outer_diameter"] / 2, lengths * sizes.each
    face = back - thickness * sizes.scale
    ring = revolve([(back, 0), (back, top), (face, top), (face, 0)], 1)
    return one_solid(common(ring, _between(sides, face, back, sizes)))


def _between(sides: tuple[Side, Side], inner: float, outer: float, sizes: Sizes) -> cq.Solid:
    """The tool that keeps what lies between two sides, from one radius to another."""
    outline: list[Segment] = []
    for sign, side in zip((-1, 1), sides, strict=True):
        near, far = (side.corner(radius / sizes.scale) for radius in (inner - _CLEAR, outer + _CLEAR))
        corners = [(sign * across * sizes.scale, -down * sizes.scale) for across, down in (near, far)]
        outline += [*corners, (corners[1][0], -2 * outer)][::-sign]
    return along_axis(outline, sizes.length)
