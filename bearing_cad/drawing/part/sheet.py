"""The part's own sheet."""

import cadquery as cq

from ...design import Design
from ..annotation.figure import Figure
from ..annotation.wording import size_text
from ..page.compose import Content, compose
from ..page.tables import fit_table
from ..paper.items import Sheet
from .callouts import add_callouts
from .details import detail_figures
from .main_views import main_views
from .views import make_views


def make_sheet(design: Design, solid: cq.Shape) -> Sheet:
    views = make_views(design, solid)

    def main(scale: float, height: float) -> Figure:
        figure, placed = main_views(design, views, scale, height)
        add_callouts(figure, placed)
        return figure

    content = Content(
        design.type,
        (views.end.box.width + views.section.box.width, views.end.box.height),
        main,
        details=lambda height: detail_figures(design, views, height),
        sizes={name: size_text(design, name) for name in design.dimensions},
        tables=[fit_table(design)],
        notes={"Notes": design.notes},
        volume=solid.Volume(),
        scale=design.paperwork.scale,
    )
    return compose(design, content)
