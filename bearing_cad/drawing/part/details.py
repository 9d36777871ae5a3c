"""Enlarged details of the groove and the chamfer."""

import math

from ...design import Design
from ...design import features as f
from ...units import plain
from ..annotation.figure import Figure, Wanted
from ..annotation.wording import chamfer_text, detail_title, number, styled
from ..paper.geometry import Point, direction, offset
from ..paper.items import CENTRE, THIN, Arc, Move, Stroke
from ..paper.sizes import SCALES
from ..views.clipping import transformed
from .views import Closeup, Groove, Views

_ENLARGEMENTS = (200, *(scale for scale in SCALES if scale not in (1.25, 1 / 1.25)))


def groove_detail(views: Views, height: float) -> list[Figure]:
    design, closeup, groove = views.design, views.groove, views.detailed_groove
    if not closeup or not groove:
        return []
    figure, scale = _enlarged(design, closeup, 8 * height, height)
    _describe_groove(figure, design, groove, scale * design.mm_per_unit)
    remark = "" if isinstance(groove, f.RingGroove) else styled(design, "cut across, turned")
    figure.heading(detail_title(design, closeup.letter, scale), 0, figure.box.top - height, remark)
    return [figure]


def chamfer_detail(views: Views, height: float) -> list[Figure]:
    design, closeup = views.design, views.chamfer
    if not closeup:
        return []
    figure, scale = _enlarged(design, closeup, 6 * height, height)
    _describe_chamfers(figure, design, closeup, scale)
    figure.heading(detail_title(design, closeup.letter, scale), 0, figure.box.top - height)
    return [figure]


def _enlarged(design: Design, closeup: Closeup, radius: float, height: float) -> tuple[Figure, float]:
    """To about this radius; but a feature that is large in the main views must be larger still."""
    across = design.nominal_mm("flange_diameter" if "flange_diameter" in design.dimensions else "outer_diameter")
    radius = max(radius, min(10.5 * height, 170 * height * closeup.radius / across))
    scale = next((scale for scale in _ENLARGEMENTS if scale * closeup.radius <= radius), _ENLARGEMENTS[-1])
    figure, view = Figure(height), transformed(closeup.view, Move(scale=scale))
    edge = Arc((0, 0), closeup.radius * scale, layer=THIN)
    figure.add_view([*view.hatches, *view.curves, edge], edge.box, round=True)
    return figure, scale


def _describe_groove(figure: Figure, design: Design, groove: Groove, scale: float) -> None:
    """`scale` is millimetres of paper to a job unit."""
    box, half, depth = figure.box, groove.width / 2 * scale, groove.depth * scale
    figure.items.append(Stroke(((0, box.bottom), (0, box.top)), CENTRE))
    root, mouth, bore = (0.0, 0.0), depth, design.nominal("inner_diameter") / 2 * scale
    blended = groove if isinstance(groove, f.BoreGrooves) and groove.blend else None
    if isinstance(groove, f.BoreGrooves | f.StoppedGrooves):
        mouth += bore - math.sqrt(bore**2 - half**2)
        sweep = math.degrees(blended.half_angle(bore / scale) if blended else math.asin(half / bore))
        figure.items.append(Arc((0, depth + bore), bore, 270 - sweep, 2 * sweep, THIN))  # the bore, carried across
    wanted = [Wanted("", number(design, groove.depth), root, (0, depth), "right", (root,))]
    if not blended:
        sides = (-half, mouth), (half, mouth)
        wanted.append(Wanted("", number(design, groove.width), *sides, "top", sides))
    figure.dimension(wanted, box.grown(-1.6 * figure.height), 1 / scale)

    def radius(centre: Point, size: float, at: float, span: float) -> None:
        figure.radius(number(design, size / scale, prefix="R"), centre, size, at, False, 1 / scale, span)

    if blended:
        blend = blended.blend * scale
        centre = offset((0, depth + bore), bore + blend, 270 - sweep)
        from_bore, to_groove = 90 - sweep, direction(centre, (0, depth))
        radius(centre, blend, (from_bore + to_groove) / 2, 0.4 * (from_bore - to_groove))
        radius((0, depth), depth, 270 - 0.5 * (90 - to_groove), 0.4 * (90 - to_groove))
    elif groove.shape == "round":
        bottom = f.bottom_radius(2 * half, mouth)
        reach = math.degrees(math.asin(min(1, half / bottom)))
        radius((0, bottom), bottom, 270 - 0.45 * reach, 0.5 * reach)


def _describe_chamfers(figure: Figure, design: Design, closeup: Closeup, scale: float) -> None:
    chamfers = design.features_of(f.Chamfer)
    alike = len({(c.length, c.angle) for c in chamfers}) == 1
    upper, mm = design.axial_size == "length", design.mm_per_unit
    for chamfer in chamfers[:1] if alike else chamfers:
        outer = chamfer.edge == "outer"
        z = design.nominal("length") - chamfer.length / 2 if upper else chamfer.length / 2
        y = -design.nominal(f"{chamfer.edge}_diameter") / 2 + (1 if outer else -1) * chamfer.depth / 2
        target: Point = (z * mm - closeup.centre[0]) * scale, (y * mm - closeup.centre[1]) * scale
        size = number(design, chamfer.length)
        if chamfer.tolerance:
            size = " ±".join(plain(value, 3) for value in (chamfer.length, chamfer.tolerance))
        edges = "OD and bore" if alike and len(chamfers) > 1 else "OD" if outer else "Bore"
        where = f"{edges}, both ends"
        if "piece_length" in design.dimensions:
            where = "OD of each length;\nbore at the set's ends"
        elif "flange_diameter" in design.dimensions:
            where = "OD at the free end;\nbore at both ends" if len(chamfers) > 1 else f"{edges}, free end"
        text = f"{chamfer_text(size, chamfer.angle)}\n{where}"
        figure.callout(styled(design, text), target, (-70 if outer else 70) if upper else 250, spread=30)
