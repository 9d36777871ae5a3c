"""A ring with axial grooves, sewn together from its faces.

Cutting every groove out of the ring takes five times as long, since the kernel works each one out against every
chamfer. Here one groove is cut, and copied round.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import cadquery as cq
from OCP.BRep import BRep_Tool
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace, BRepBuilderAPI_Sewing
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism, BRepPrimAPI_MakeRevol
from OCP.gp import gp, gp_Vec
from OCP.ShapeFix import ShapeFix_Face

from ..design.features import BoreGrooves
from .cutters import Sizes, blended_bore, bore_groove
from .kernel import ORIGIN, Z_AXIS, across_axis, common, cut, turned, wire_of
from .profiles import Node, profile_edges, revolve

_NEAR = 1e-4  # mm


def grooved_ring(outside: Sequence[Node], inside: Sequence[Node], grooves: BoreGrooves, sizes: Sizes) -> cq.Shape:
    scale, length = sizes.scale, inside[0][1] * sizes.scale
    if grooves.blend:
        outline = wire_of(blended_bore(grooves, sizes), across_axis(0))
        bore = cq.Shape.cast(BRepPrimAPI_MakePrism(outline.wrapped, gp_Vec(0, 0, length)).Shape())
        return _closed(outside, [bore], scale)
    deepest_chamfer = max(node[0] for node in inside) * scale - sizes.bore
    if deepest_chamfer > grooves.depth * scale - 0.05:  # it runs on behind the grooves, so its lands are not apart
        return cut(revolve([*outside, *inside], scale), turned(bore_groove(grooves, sizes), grooves.angles))
    return _closed(outside, _grooved_bore(inside, grooves, sizes), scale)


def _grooved_bore(inside: Sequence[Node], grooves: BoreGrooves, sizes: Sizes) -> list[cq.Shape]:
    """The faces of the grooves and of the lands between them."""
    far, top = sizes.beyond / sizes.scale, inside[0][1]
    tool = bore_groove(grooves, sizes).Shells()[0]
    groove = common(tool, revolve([(far, 0), (far, top), *inside], sizes.scale))
    edges = [(edge, edge.positionAt(sum(edge.bounds()) / 2, "parameter")) for edge in groove.Edges()]
    faces = turned(groove, grooves.angles)
    angles = sorted(grooves.angles)
    gaps = [round(b - a, 9) for a, b in pairwise([*angles, angles[0] + 360])]
    for line in profile_edges(inside, sizes.scale):
        rim = [edge for edge, middle in edges if middle.x > 0 and _is_swept_by(line, middle)]
        lands = {gap: _land(line, rim, gap) for gap in set(gaps)}
        faces += [lands[gap].rotate(ORIGIN, Z_AXIS, angle) for angle, gap in zip(angles, gaps, strict=True)]
    return faces


def _is_swept_by(line: cq.Edge, point: cq.Vector) -> bool:
    start, end, at = line.startPoint(), line.endPoint(), cq.Vector(-math.hypot(point.x, point.y), 0, point.z)
    along = end - start
    share = (at - start).dot(along) / along.dot(along)
    return 0 < share < 1 and (start + along * share - at).Length < 10 * _NEAR


def _land(line: cq.Edge, rim: list[cq.Edge], gap: float) -> cq.Shape:
    """What one line of the profile sweeps between the groove at 6 o'clock, whose +X edge is `rim`, and the next."""
    corners = sorted((vertex.toTuple() for edge in rim for vertex in edge.Vertices()), key=lambda point: point[2])
    edges = [*rim, *(edge.mirror("YZ").rotate(ORIGIN, Z_AXIS, gap) for edge in rim)]
    for x, y, z in (corners[0], corners[-1]):
        edge_angle = math.degrees(math.atan2(x, -y))
        edges.append(cq.Edge.makeCircle(math.hypot(x, y), (0, 0, z), Z_AXIS, edge_angle - 90, gap - edge_angle - 90))
    # The surface's seam goes in the groove, clear of the land.
    surface = BRep_Tool.Surface_s(_swept(line.rotate(ORIGIN, Z_AXIS, 90)).Faces()[0].wrapped)
    fix = ShapeFix_Face(BRepBuilderAPI_MakeFace(surface, cq.Wire.combine(edges, _NEAR)[0].wrapped).Face())
    fix.FixMissingSeamMode = fix.FixAddNaturalBoundMode = 0
    fix.Perform()
    return cq.Face(fix.Face())


def _swept(profile: cq.Shape) -> cq.Shape:
    return cq.Shape.cast(BRepPrimAPI_MakeRevol(profile.wrapped, gp.OZ_s()).Shape())


def _closed(outside: Sequence[Node], bore: Sequence[cq.Shape], scale: float) -> cq.Shape:
    """The solid between the outside and the faces of a bore."""
    skin = _swept(cq.Wire.assembleEdges(profile_edges(outside, scale)))
    walls = _sewn([skin, *bore])
    free = [cq.Edge(walls.FreeEdge(index + 1)) for index in range(walls.NbFreeEdges())]
    heights = [edge.startPoint().z for edge in free]
    ends = []
    for z in (0, outside[-1][1] * scale):
        wires = cq.Wire.combine([edge for edge, at in zip(free, heights, strict=True) if abs(at - z) < _NEAR], _NEAR)
        rim, *holes = sorted(wires, key=lambda wire: wire.wrapped.NbChildren())
        ends.append(cq.Face.makeFromWires(rim, holes))
    return cq.Solid.makeSolid(cq.Shape.cast(_sewn([cq.Shape.cast(walls.SewedShape()), *ends]).SewedShape()))


def _sewn(shapes: Sequence[cq.Shape]) -> Any:
    sewing = BRepBuilderAPI_Sewing(_NEAR)
    for shape in shapes:
        sewing.Add(shape.wrapped)
    sewing.Perform()
    return sewing
