"""The profile of a turned part, with its chamfers, flanges and steps, and the ring that it sweeps."""

import math
from collections.abc import Sequence
from itertools import pairwise

import cadquery as cq

from ..design import Design
from ..design.features import Chamfer, Flange, Joints
from .kernel import ORIGIN, Z_AXIS

# (radius, z), and for an arc that ends here, a point on it.
Node = tuple[float, float] | tuple[float, float, float, float]


def length_count(design: Design) -> int:
    return next((joints.pieces for joints in design.features_of(Joints)), 1)


def outside(design: Design) -> list[Node]:
    """Of one abutting length, or of the whole part, upwards from Z = 0 in the design's units."""
    radius, top = design.nominal("outer_diameter") / 2, design.nominal(design.axial_size) / length_count(design)
    along, across = _chamfer(design, "outer")
    nodes: list[Node] = [(radius - across, 0), (radius, along)]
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


def inside(design: Design, index: int) -> list[Node]:
    """Of one abutting length, downwards to its own Z = 0. An end at a joint is square, for its groove to be cut."""
    count, bore = length_count(design), design.nominal("inner_diameter") / 2
    top = design.nominal(design.axial_size) / count
    step, relieved = math.inf, bore
    if "relief_diameter" in design.dimensions:
        step = (count - index) * top - design.nominal("relief_length")
        relieved = design.nominal("relief_diameter") / 2
    along, across = _chamfer(design, "inner")

    def end(z: float, inward: int, at_joint: bool) -> list[Node]:
        inner = z + inward * (design.features_of(Joints)[0].groove_width / 2 if at_joint else along)
        radius = relieved if inner + inward * 1e-6 > step else bore
        return [(radius, z)] if at_joint else [(radius + across, z), (radius, inner)]

    lower, upper = end(0, 1, index > 0), end(top, -1, index < count - 1)
    middle: list[Node] = []
    if lower[-1][0] != upper[-1][0]:
        # At 45°, which leads the shaft in; a flat step this thin also defeats OpenCascade's booleans.
        middle = [(relieved, step), (bore, max(step - (relieved - bore), lower[-1][1]))]
    return [*upper, *middle, *reversed(lower)]


def _chamfer(design: Design, edge: str) -> tuple[float, float]:
    return next(((c.length, c.depth) for c in design.features_of(Chamfer) if c.edge == edge), (0.0, 0.0))


def profile_edges(nodes: Sequence[Node], scale: float) -> list[cq.Edge]:
    """In mm, on the -X side: a ring's seam then lies in the half that a section removes."""

    def at(radius: float, z: float) -> cq.Vector:
        return cq.Vector(-radius * scale, 0, z * scale)

    edges = []
    for start, end in pairwise(nodes):
        if math.dist(start[:2], end[:2]) > 1e-9:
            a, b = at(*start[:2]), at(*end[:2])
            edges.append(cq.Edge.makeThreePointArc(a, at(*end[2:]), b) if len(end) == 4 else cq.Edge.makeLine(a, b))
    return edges


def revolve(nodes: Sequence[Node], scale: float) -> cq.Solid:
    """The ring that a closed profile sweeps. `scale` is mm per unit of the nodes."""
    face = cq.Face.makeFromWires(cq.Wire.assembleEdges(profile_edges([*nodes, nodes[0]], scale)))
    return cq.Solid.revolve(face, 360, ORIGIN, Z_AXIS)
