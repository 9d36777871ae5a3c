"""Enlarged details of the groove and the chamfer, and the small isometric."""

import math

from ...design import Design
from ...design.features import BoreGrooves, Chamfer, FaceGrooves
from ..annotation.figure import Figure, Wanted
from ..annotation.wording import degrees, number, scale_text
from ..paper.geometry import Box, Point, offset
from ..paper.items import CENTRE, THIN, Arc, Item, Move, Stroke
from ..views.clipping import transformed
from .callouts import GROOVE_DETAIL, chamfer_letter
from .main_views import Placed
from .views import Closeup, Views

ENLARGEMENTS = (200, 100, 50, 20, 10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01)


def _enlarged(closeup: Closeup, main_scale: float, height: float) -> tuple[Figure, float, Box]:
    scale = next((s for s in ENLARGEMENTS if s * closeup.radius <= 10.5 * height), ENLARGEMENTS[-1])
    scale = max(scale, main_scale)
    figure, view, edge = (
        Figure(height),
        transformed(closeup.view, Move(scale=scale)),
        Arc((0, 0), closeup.radius * scale, layer=THIN),
    )
    figure.add_view([*view.hatches, *view.curves, edge], edge.box, round=True)
    return figure, scale, edge.box


def detail_figures(design: Design, views: Views, height: float) -> list[Figure]:
    found = []
    if views.groove:
        figure, scale, box = _enlarged(views.groove, 0, height)
        _describe_groove(figure, design, scale * design.mm_per_unit, box)
        figure.heading(f"{GROOVE_DETAIL} ({scale_text(scale)}), cut and turned", 0, figure.box.top - height)
        found.append(figure)
    if views.chamfer:
        figure, scale, box = _enlarged(views.chamfer, 0, height)
        _describe_chamfers(figure, design, views.chamfer, scale)
        figure.heading(f"{chamfer_letter(views)} ({scale_text(scale)})", 0, box.top)
        found.append(figure)
    return found


def _describe_groove(figure: Figure, design: Design, scale: float, box: Box) -> None:
    grooves = next(f for f in design.features if isinstance(f, BoreGrooves | FaceGrooves))
    half, depth = grooves.width / 2 * scale, grooves.depth * scale
    figure.items.append(Stroke(((0, box.bottom), (0, box.top)), CENTRE))
    root, mouth = (0.0, 0.0), depth
    wanted = [Wanted("", number(design, grooves.depth), root, (0, depth), "right", (root,))]
    blend = 0.0
    if isinstance(grooves, BoreGrooves):
        bore, blend = design.nominal("inner_diameter") / 2 * scale, grooves.blend * scale
        mouth = depth + bore - math.sqrt(bore**2 - half**2)
        sweep = math.degrees(grooves.half_angle(bore / scale))
        figure.items.append(Arc((0, depth + bore), bore, 270 - sweep, 2 * sweep, THIN))  # the bore, carried across
    if not blend:
        sides = (-half, mouth), (half, mouth)
        wanted.append(Wanted("", number(design, grooves.width), *sides, "top", sides))
    figure.dimension(wanted, box.grown(-1.5 * figure.height), 1 / scale)
    if isinstance(grooves, BoreGrooves) and blend:
        figure.callout(f"R{number(design, grooves.depth)}", offset((0, depth), depth, 290), 110, spread=15)
        centre = offset((0, depth + bore), bore + blend, 270 + sweep)
        figure.callout(f"R{number(design, grooves.blend)} blend", offset(centre, blend, 105 + sweep), 70, spread=30)
    elif grooves.shape == "round":
        figure.callout("Full radius" if half <= mouth else "One arc", root, 225, spread=30)


def _describe_chamfers(figure: Figure, design: Design, closeup: Closeup, scale: float) -> None:
    chamfers = design.features_of(Chamfer)
    alike = len({(c.length, c.angle) for c in chamfers}) == 1
    upper, mm = design.axial_size == "length", design.mm_per_unit
    for chamfer in chamfers[:1] if alike else chamfers:
        outer = chamfer.edge == "outer"
        z = design.nominal("length") - chamfer.length / 2 if upper else chamfer.length / 2
        y = -design.nominal(f"{chamfer.edge}_diameter") / 2 + (1 if outer else -1) * chamfer.depth / 2
        target: Point = (z * mm - closeup.centre[0]) * scale, (y * mm - closeup.centre[1]) * scale
        size = number(design, chamfer.length) + (f" ±{number(design, chamfer.tolerance)}" if chamfer.tolerance else "")
        edges = "OD and bore" if alike and len(chamfers) > 1 else "OD" if outer else "Bore"
        ends = "free end" if "flange_diameter" in design.dimensions else "both ends"
        if ends == "free end" and len(chamfers) > 1:
            edges, ends = "OD at the free end", "bore at both ends"
        if "piece_length" in design.dimensions:
            edges, ends = "OD of each length", "bore at the set's two ends"
        toward = (-50 if outer else 50) if upper else 230
        figure.callout(f"{size} × {degrees(chamfer.angle)} to the axis\n{edges}, {ends}", target, toward, spread=30)


def isometric_figure(placed: Placed, height: float) -> list[Item]:
    view = placed.views.isometric
    box = view.box
    move = Move(scale=min(20 * height / box.width, 15 * height / box.height))
    return [Stroke(move.points(curve.points), THIN) for curve in view.curves]
