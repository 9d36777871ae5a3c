"""The installation's section, in mm of the part: Z to the right, and each half cut where it shows most."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import cadquery as cq

from ...design import Design
from ...design.features import (
    AxialHoles,
    BoreGrooves,
    FaceGrooves,
    FlangeSlits,
    Gap,
    RadialHoles,
    Sectors,
    StoppedGrooves,
    spaced,
)
from ...design.installation import Installation, Turned
from ..paper.geometry import Box, Point, direction
from ..paper.items import Hatch, Stroke
from ..views.projection import View, local_section

Loop = tuple[Point, ...]
Solids = Sequence[tuple[str, cq.Shape]]

_NOT_CUT = ("shaft", "pin", "dowel")  # by convention, a section passes round these
_NEAR = 1e-4


@dataclass(frozen=True)
class Face:
    """Where one half of the section passes through a solid. Its y is the distance from the axis."""

    name: str
    loop: Loop


def sections(design: Design, installation: Installation, solids: Solids) -> list[View]:
    """One section; for a slide plate, one along it and one across."""
    if "width" in design.dimensions:
        return [_view(half, half) for half in (_half(design, installation, solids, angle) for angle in (90, 0))]
    plain, telling = _plain_angle(design), _telling_angle(design)
    lower = _half(design, installation, solids, plain)
    return [_view(lower if telling is None else _half(design, installation, solids, telling), lower)]


def is_aligned(design: Design) -> bool:
    """Whether the upper half is cut at an angle of its own."""
    return _telling_angle(design) is not None


def outside_view(body: Turned, scale: float) -> View:
    """A shaft or a mandrel, which is not cut."""
    half = _whole(body, scale)
    return _view([half], [half])


def _telling_angle(design: Design) -> float | None:
    for feature in design.features:
        if isinstance(feature, RadialHoles | AxialHoles):
            return feature.first
    grooves = [] if design.features_of(Sectors) else design.features_of(BoreGrooves)
    return grooves[0].first if grooves else None


def _plain_angle(design: Design) -> float:
    """6 o'clock in a set of pieces; otherwise as far as can be from every hole, groove and slit."""
    taken: list[float] = []
    for feature in design.features:
        if isinstance(feature, BoreGrooves | StoppedGrooves | FlangeSlits):
            taken += feature.angles
        elif isinstance(feature, RadialHoles | AxialHoles):
            taken += spaced(feature.count, feature.first)
        elif isinstance(feature, FaceGrooves):
            taken += spaced(feature.count, 0)
        elif isinstance(feature, Gap):
            taken.append(feature.position)
    if not taken or design.features_of(Sectors):
        return 0
    taken = sorted(angle % 360 for angle in taken)
    start, end = max(pairwise([*taken, taken[0] + 360]), key=lambda pair: pair[1] - pair[0])
    return start + 0.49 * (end - start)  # off the middle, where a solid may have its seam


def _half(design: Design, installation: Installation, solids: Solids, angle: float) -> list[Face]:
    x, y = math.sin(math.radians(angle)), -math.cos(math.radians(angle))
    faces = [_whole(b, design.mm_per_unit) for b in installation.bodies if isinstance(b, Turned) and b.name == "shaft"]
    for name, solid in solids:
        if name != "shaft":
            extent = solid.BoundingBox()
            reach, z = extent.DiagonalLength + math.hypot(extent.center.x, extent.center.y), extent.center.z
            cut = local_section(solid, (reach * x, reach * y, z), (0, 0, 1), (-y, x, 0), reach / 1.5)
            faces += [Face(name, tuple((a + z, b + reach) for a, b in hatch.loops[0])) for hatch in cut.hatches]
    return faces


def _whole(body: Turned, scale: float) -> Face:
    return Face("shaft", tuple((z * scale, radius * scale) for radius, z in dict.fromkeys(body.outline)))


def _view(upper: list[Face], lower: list[Face]) -> View:
    curves: list[Stroke] = []
    hatches: list[Hatch] = []
    for faces, side in ((upper, 1), (lower, -1)):
        lines = [run for face in faces for run in _outline(face)] + list(_edges_beyond(faces))
        curves += [Stroke(tuple((x, side * y) for x, y in line)) for line in lines]
        hatches += [
            replace(hatch, loops=(tuple((x, side * y) for x, y in hatch.loops[0]),)) for hatch in _hatches(faces)
        ]
    return View(tuple(curves), tuple(hatches))


def _outline(face: Face) -> Iterator[Loop]:
    """All but what lies along the axis. A shaft also shows the rim of each step."""
    on_axis = [i for i, (a, b) in enumerate(_sides(face.loop)) if a[1] < _NEAR and b[1] < _NEAR]
    after = on_axis[0] + 1 if on_axis else 0
    loop = face.loop[after:] + face.loop[:after]
    yield loop if on_axis else (*loop, loop[0])
    if face.name == "shaft":
        for x in dict.fromkeys(x for x, _ in loop[2:-2] if x not in (loop[0][0], loop[-1][0])):
            yield (x, 0), (x, min(y for at, y in loop if at == x))


def _hatches(faces: list[Face]) -> Iterator[Hatch]:
    """The bearing is hatched finely, and against the housing. Abutting lengths alternate."""
    ends = sorted({round(Box.around(face.loop).centre[0]) for face in faces if face.name == "bearing"})
    for face in faces:
        if face.name == "bearing":
            abutting = len(ends) > 1 and all(_touches_another(f, faces) for f in faces if f.name == "bearing")
            odd = abutting and ends.index(round(Box.around(face.loop).centre[0])) % 2 == 1
            yield Hatch((face.loop,), not odd, spacing=0.5)
        elif face.name not in _NOT_CUT:
            yield Hatch((face.loop,), face.name in ("keeper ring", "runner"), 1.5, solid=face.name == "adhesive")


def _touches_another(face: Face, faces: list[Face]) -> bool:
    box = Box.around(face.loop).grown(_NEAR)
    return any(
        other is not face and other.name == face.name and box.overlaps(Box.around(other.loop)) for other in faces
    )


def _sides(loop: Loop) -> Iterator[tuple[Point, Point]]:
    return pairwise((*loop, loop[0]))


def _edges_beyond(faces: list[Face]) -> Iterator[Loop]:
    """Each corner is a circle about the axis. Seen edge-on, it runs inwards until something solid hides it."""
    sides = [side for face in faces for side in _sides(face.loop)]
    corners = {corner for face in faces if face.name not in _NOT_CUT for corner in _corners(face.loop)}
    for x, y in sorted(corners):
        upright = [sorted((a[1], b[1])) for a, b in sides if abs(a[0] - x) < _NEAR and abs(b[0] - x) < _NEAR]
        below = max((at for at in _crossings(sides, x) if at < y - _NEAR), default=0)
        middle = (y + below) / 2
        drawn = any(low < middle < high for low, high in upright)
        hidden = any(sum(at > middle for at in _crossings(_sides(f.loop), x + 3 * _NEAR, 0)) % 2 for f in faces)
        if y > _NEAR and not drawn and not hidden:
            yield (x, y), (x, below)


def _corners(loop: Loop) -> Iterator[Point]:
    """Those points at which the outline turns sharply, and not those along an arc."""
    for before, point, after in zip(loop[-1:] + loop, loop, loop[1:] + loop[:1], strict=False):
        if abs((direction(point, after) - direction(before, point) + 180) % 360 - 180) > 4.5:
            yield point


def _crossings(
    sides: Iterator[tuple[Point, Point]] | list[tuple[Point, Point]], x: float, slack: float = _NEAR
) -> Iterator[float]:
    for (x0, y0), (x1, y1) in sides:
        if abs(x1 - x0) > _NEAR and min(x0, x1) - slack <= x <= max(x0, x1) + slack:
            yield y0 + (y1 - y0) * min(1.0, max(0.0, (x - x0) / (x1 - x0)))
