"""The revolved blank of a turned part: its profile with chamfers, flanges and steps."""

import math
from itertools import pairwise

import cadquery as cq

from ..design import Design
from ..design.features import BoreGrooves, Chamfer, Flange, Joints

# (radius, z), and for an arc that ends here, a point on it.
Node = tuple[float, float] | tuple[float, float, float, float]


def blanks(design: Design) -> list[cq.Solid]:
    """One ring for each abutting length, in mm."""
    joints = next(iter(design.features_of(Joints)), None)
    count = joints.pieces if joints else 1
    length = design.nominal(design.axial_size)
    rings = []
    for index in range(count):
        span = length * index / count, length * (index + 1) / count
        ends = (joints if index > 0 else None, joints if index < count - 1 else None)
        rings.append(_revolve(_outside(design, *span), _inside(design, span, ends), design.mm_per_unit))
    return rings


def _chamfer(design: Design, edge: str) -> tuple[float, float]:
    return next(((c.length, c.depth) for c in design.features_of(Chamfer) if c.edge == edge), (0.0, 0.0))


def _outside(design: Design, bottom: float, top: float) -> list[Node]:
    radius = design.nominal("outer_diameter") / 2
    along, across = _chamfer(design, "outer")
    nodes: list[Node] = [(radius - across, bottom), (radius, bottom + along)]
    for flange in design.features_of(Flange):
        rim, under, fillet = (design.nominal("flange_diameter") / 2, design.nominal("flange_thickness"), flange.radius)
        nodes = [(rim, 0), (rim, under), (radius + fillet, under)]
        if fillet:
            bulge = fillet * (1 - math.sqrt(0.5))
            nodes.append((radius, under + fillet, radius + bulge, under + bulge))
    if "small_flange_diameter" in design.dimensions:
        rim, under = design.nominal("small_flange_diameter") / 2, top - design.nominal("flange_thickness")
        return [*nodes, (radius, under), (rim, under), (rim, top)]
    return [*nodes, (radius, top - along), (radius - across, top)]


def _inside(design: Design, span: tuple[float, float], joints: tuple[Joints | None, Joints | None]) -> list[Node]:
    bore = design.nominal("inner_diameter") / 2
    if any(grooves.blend for grooves in design.features_of(BoreGrooves)):
        bore *= 0.9  # one cutter makes the bore and its grooves, which spares a tangent boolean
    step, relieved = math.inf, bore
    if "relief_diameter" in design.dimensions:
        step = design.nominal("length") - design.nominal("relief_length")
        relieved = design.nominal("relief_diameter") / 2
    along, across = _chamfer(design, "inner")

    def end(z: float, inward: int, joint: Joints | None) -> list[Node]:
        inner = z + inward * (joint.groove_width / 2 if joint else along)
        radius = relieved if inner + inward * 1e-6 > step else bore
        if joint:
            return [(bore + joint.groove_depth, z), (bore + joint.groove_depth, inner), (radius, inner)]
        return [(radius + across, z), (radius, inner)]

    bottom, top = end(span[0], 1, joints[0]), end(span[1], -1, joints[1])
    middle: list[Node] = []
    if bottom[-1][0] != top[-1][0]:
        # At 45°, which leads the shaft in; a flat step this thin also defeats OpenCascade's booleans.
        middle = [(relieved, step), (bore, max(step - (relieved - bore), bottom[-1][1]))]
    return [*top, *middle, *reversed(bottom)]


def _revolve(outside: list[Node], inside: list[Node], scale: float) -> cq.Solid:
    def at(radius: float, z: float) -> cq.Vector:
        return cq.Vector(-radius * scale, 0, z * scale)  # the seam lies in the half that the section removes

    edges = []
    for start, end in pairwise([*outside, *inside, outside[0]]):
        if math.dist(start[:2], end[:2]) > 1e-9:
            a, b = at(*start[:2]), at(*end[:2])
            edges.append(cq.Edge.makeThreePointArc(a, at(*end[2:]), b) if len(end) == 4 else cq.Edge.makeLine(a, b))
    face = cq.Face.makeFromWires(cq.Wire.assembleEdges(edges))
    return cq.Solid.revolve(face, 360, (0, 0, 0), (0, 0, 1))
