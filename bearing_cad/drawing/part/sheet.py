"""The part's own sheet."""

from dataclasses import replace
from functools import cache

import cadquery as cq

from ...design import Design
from ...solids import named_solids
from ..annotation.figure import Figure
from ..annotation.wording import size_text
from ..page.compose import Content, compose
from ..page.tables import fit_table, shop_table
from ..paper.geometry import Box
from ..paper.items import THIN, Item, Move, Sheet, Stroke
from .details import chamfer_detail, groove_detail
from .finishes import finish_texts, other_surfaces
from .main_views import MainViews
from .notes import part_notes
from .views import Views

_STAVES = 62  # mm of paper across a set of staves, to leave room for symbols between their edges
_LONGEST = (3.5, 2.0)  # in diameters: a longer section is always broken, and may be if that makes it larger


def make_sheet(design: Design, solid: cq.Shape) -> Sheet:
    views = Views(design, solid)

    @cache
    def details(height: float) -> list[Figure]:
        return [*groove_detail(views, height), *chamfer_detail(views, height), *other_surfaces(design, height)]

    first, *others = _ways_to_show(views)
    content = Content(
        subject=design.type.replace("-", " ").capitalize() + (f" {design.part}" if design.part else ""),
        extent=first.extent,
        main=first.figure,
        details=details,
        kind="Bought part" if design.bought else "Machining drawing of",
        sizes={name: size_text(design, name) for name in design.dimensions} | finish_texts(design),
        tables=(shop_table(design), fit_table(design)),
        notes=part_notes(design),
        volume=_volume(design, solid),
        number=(1, 1 + len(design.pieces)),
        scale=design.paperwork.scale,
        margins=_margins(first),
        least=_STAVES if any(piece.kind == "stave" for piece in design.pieces) else 0,
        picture=lambda box: _isometric(views, box),
    )
    alternatives = (replace(content, extent=way.extent, main=way.figure, margins=_margins(way)) for way in others)
    return compose(design, content, *alternatives)


def _volume(design: Design, solid: cq.Shape) -> float:
    """Of the bearing's material: keeper strips are of another."""
    foreign = {piece.name for piece in design.pieces if piece.material}
    return sum(piece.Volume() for name, piece in named_solids(design, solid) if name not in foreign)


def _ways_to_show(views: Views) -> list[MainViews]:
    """The best first. Only a plain bush too short to fill a sheet by itself gets an end view."""
    whole, broken = map(views.breaks, _LONGEST)
    ways = [MainViews(views, whole, not views.is_plain)]
    if broken != whole:
        ways.append(MainViews(views, broken, not views.is_plain))
    elif views.is_plain:
        ways.append(MainViews(views, whole, True))
    return ways


def _margins(way: MainViews) -> tuple[float, float]:
    return (20, 12) if way.with_end else (10, 8)


def _isometric(views: Views, room: Box) -> list[Item]:
    box = views.isometric.box
    scale = min(room.width / box.width, room.height / box.height)
    move = Move(room.centre[0] - box.centre[0] * scale, room.centre[1] - box.centre[1] * scale, scale)
    return [Stroke(move.points(curve.points), THIN) for curve in views.isometric.curves]
