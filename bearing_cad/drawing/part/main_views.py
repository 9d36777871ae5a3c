"""The section and the end view, side by side, with their dimensions."""

from dataclasses import dataclass
from itertools import count

from ...design import Design
from ...design.features import FlangeSlits, RadialHoles
from ..annotation.figure import Figure, Side, Wanted, arrowhead
from ..annotation.wording import number, size_text
from ..paper.geometry import Box, Point
from ..paper.items import CENTRE, OUTLINE, THIN, Arc, Move, Stroke, Text
from ..views.clipping import transformed
from ..views.projection import View
from .views import Closeup, Views

OVERSHOOT = 3.0


@dataclass(frozen=True)
class Placed:
    """Where the two views lie in their figure. The section's Z = 0 end is at the origin."""

    design: Design
    views: Views
    scale: float
    section: View
    end_centre: Point

    def paper(self, length: float) -> float:
        return length * self.design.mm_per_unit * self.scale

    def radius(self, name: str) -> float:
        return self.paper(self.design.nominal(name)) / 2

    def x(self, z: float) -> float:
        """Where a height on the part, in the design's units, lies in the section."""
        return self.paper(z) - self.views.breaks.shortening(z * self.design.mm_per_unit) * self.scale

    def chamfer_mark(self, height: float) -> Arc:
        """The circle on the section that the chamfer detail enlarges."""
        assert self.views.chamfer is not None
        z, y = self.views.chamfer.centre
        return self._mark(
            ((z - self.views.breaks.shortening(z)) * self.scale, y * self.scale), self.views.chamfer, height
        )

    def groove_mark(self, height: float) -> Arc:
        assert self.views.groove is not None
        return self._mark(Move(*self.end_centre, self.scale).point(self.views.groove.centre), self.views.groove, height)

    def _mark(self, centre: Point, closeup: Closeup, height: float) -> Arc:
        return Arc(centre, max(closeup.radius * self.scale, 0.8 * height), layer=THIN)


def _vertices(view: View) -> list[Point]:
    outlines = (curve for curve in view.curves if curve.layer == OUTLINE)
    return [p for curve in outlines for p in (curve.extremes if isinstance(curve, Arc) else curve.points)]


class _Section:
    """Finds the section's own corners to dimension from, so that a wrong size would hang in the air."""

    def __init__(self, placed: Placed) -> None:
        self.placed, self.design = placed, placed.design
        self.points, self.box = _vertices(placed.section), placed.section.box

    def on_level(self, y: float, side: Side) -> Point:
        xs = [x for x, at in self.points if abs(at - y) < 1e-3] or [getattr(self.box, side)]
        return (max(xs) if side == "right" else min(xs)), y

    def on_face(self, z: float) -> Point:
        x = self.placed.x(z)
        nearest = min((at for at, _ in self.points), key=lambda at: abs(at - x))
        if abs(nearest - x) <= self.placed.paper(1.5e-4):  # sizes converted to inches add up only to their last digit
            x = nearest
        ys = [y for at, y in self.points if abs(at - x) < 1e-3] or [self.box.bottom]
        return x, min(ys)

    def diameter(self, name: str, side: Side) -> Wanted:
        # From 6 o'clock, where there is never a groove or a gap.
        x, y = self.on_level(-self.placed.radius(name), side)
        slits = self.design.features_of(FlangeSlits) if name == "flange_diameter" else []
        slit_there = any(abs((angle + 180) % 360 - 180) < 30 for slit in slits for angle in slit.angles)
        return Wanted(name, size_text(self.design, name), (x, y), (x, -y), side, () if slit_there else ((x, y),))

    def wall(self, side: Side) -> Wanted:
        a, b = (self.on_level(-self.placed.radius(name), side) for name in ("outer_diameter", "inner_diameter"))
        return Wanted("wall", size_text(self.design, "wall"), a, b, side, (a, b))

    def axial(self, name: str, start: float, prefix: str = "") -> Wanted:
        end = start + self.design.nominal(name)
        a, b = self.on_face(start), self.on_face(end)
        omitted = end - start - (self.placed.x(end) - self.placed.x(start)) / self.placed.paper(1)
        # A relief may begin inside a joint's groove, where it leaves no edge.
        anchors = (b,) if name == "relief_length" else (a, b)
        return Wanted(name, prefix + size_text(self.design, name), a, b, "bottom", anchors, round(omitted, 9))

    def wanted(self) -> list[Wanted]:
        design, sizes = self.design, self.design.dimensions
        if "width" in sizes:
            return [self.axial("thickness", 0)]
        flanged, relieved = "flange_diameter" in sizes, "relief_diameter" in sizes
        found = []
        if "wall" in sizes:
            found.append(self.wall("right" if flanged else "left"))
        found.append(self.diameter("inner_diameter", "left" if relieved or flanged else "right"))
        found += [
            self.diameter(n, "right")
            for n in ("relief_diameter", "outer_diameter", "small_flange_diameter")
            if n in sizes
        ]
        length = design.nominal(design.axial_size)
        if flanged:
            found += [
                self.diameter("flange_diameter", "left"),
                self.axial("flange_thickness", 0, prefix=self._collars()),
            ]
        if "bearing_length" in sizes:
            found.append(self.axial("bearing_length", design.nominal("flange_thickness")))
        if "piece_length" in sizes:
            found.append(self.axial("piece_length", 0, prefix=f"{round(length / design.nominal('piece_length'))} × "))
        if relieved:
            found.append(self.axial("relief_length", length - design.nominal("relief_length")))
        for holes in design.features_of(RadialHoles):
            face, centre = self.on_face(0), (self.placed.x(holes.position), self.box.bottom)
            omitted = round(holes.position - centre[0] / self.placed.paper(1), 9)
            found.append(Wanted("", number(design, holes.position), face, centre, "bottom", (face,), omitted))
        return [*found, self.axial(design.axial_size, 0)]

    def _collars(self) -> str:
        return "2 × " if "small_flange_diameter" in self.design.dimensions else ""


def main_views(design: Design, views: Views, scale: float, height: float) -> tuple[Figure, Placed]:
    figure, section = Figure(height), transformed(views.section, Move(scale=scale))
    placed = Placed(design, views, scale, section, (0, 0))
    box, factor = section.box, 1 / placed.paper(1)
    figure.add_view([*section.hatches, *section.curves], box)
    figure.add(Stroke(((box.left - OVERSHOOT, 0), (box.right + OVERSHOOT, 0)), CENTRE))
    for holes in design.features_of(RadialHoles):
        x = placed.x(holes.position)
        figure.add(Stroke(((x, box.bottom), (x, box.top + OVERSHOOT)), CENTRE))
    if views.chamfer:
        figure.add(placed.chamfer_mark(height))
    figure.dimension(_Section(placed).wanted(), box, factor)

    # The end view is seen from the section's right, which first angle draws on the left.
    plate = "width" in design.dimensions
    half = views.end.box.width * scale / 2 + 4 * height
    x = figure.box.left - half if design.paperwork.projection == "first" else figure.box.right + half
    end = transformed(views.end, Move(x, 0, scale))
    figure.add_view(end.curves, end.box, round=not plate)
    around = end.box.grown(OVERSHOOT)
    figure.add(
        Stroke(((around.left, 0), (around.right, 0)), CENTRE), Stroke(((x, around.bottom), (x, around.top)), CENTRE)
    )
    placed = Placed(design, views, scale, section, (x, 0))
    if views.groove:
        figure.add(placed.groove_mark(height))
    if plate:
        _dimension_plate(figure, design, end.box, factor)
    _mark_section(figure, x, around)
    figure.heading("A-A", box.centre[0], box.top + OVERSHOOT)
    return figure, placed


def _mark_section(figure: Figure, x: float, around: Box) -> None:
    height = figure.height
    for y, outward in ((around.top, 1), (around.bottom, -1)):
        tip = x + 2.6 * height, y + outward * 1.2 * height
        figure.add(
            Stroke(((x, y), (x, y + outward * 1.8 * height)), OUTLINE),
            Stroke(((x, tip[1]), tip), OUTLINE),
            arrowhead((tip[0] + 0.8 * height, tip[1]), 180, 1.6 * height),
        )
        letters = (Text("A", (tip[0] + 1.4 * height + slide, tip[1] - 0.7 * height), 1.4 * height) for slide in count())
        figure.add(next(letter for letter in letters if figure.is_free(letter.box)))


def _dimension_plate(figure: Figure, design: Design, box: Box, factor: float) -> None:
    low_left, low_right, top_right, top_left = box.corners
    side: Side = "left" if design.paperwork.projection == "first" else "right"
    across = (low_left, top_left) if side == "left" else (low_right, top_right)
    wanted = [
        Wanted("length", size_text(design, "length"), low_left, low_right, "bottom", (low_left, low_right)),
        Wanted("width", size_text(design, "width"), *across, side, across),
    ]
    figure.dimension(wanted, box._replace(bottom=box.bottom - 2.5 * figure.height), factor)
