"""The installation's sheet."""

import math
from dataclasses import replace

from ...design import Design
from ...design.installation import Installation, Requirement
from ..annotation.figure import Figure
from ..page.compose import Content, compose
from ..page.tables import fit_table
from ..paper.items import Sheet
from .cut import Solids, is_aligned, mapped, section
from .figures import detail_figure, mandrel_figure, pocketed, section_figure
from .placing import corners_of, stands_upright, stated

_IN_DETAIL = ("lead_in", "recess_depth", "keeper_relief_depth")
_LARGEST_CLOSEUP = 0.06  # of the section; anything larger can be read there
# A slender figure counts as no more so than this, or covering its share of the paper would call for a huge sheet.
_FLATTEST, _NARROWEST = 0.4, 0.8


def installation_sheet(design: Design, installation: Installation, solids: Solids) -> Sheet:
    worded = replace(design, bought=False)  # a bought part's sizes are for reference, but these are to be machined
    view, closeup, mandrel = section(design, installation, solids), installation.closeup, installation.mandrel
    if stands_upright(design):
        view = mapped(view, lambda z, across: (-across, z))
    housing = pocketed(installation)
    depth = view.box.height + (housing.width * design.mm_per_unit if housing else 0)
    small = [wanted for wanted in installation.requirements if _belongs_in_detail(wanted, installation)]
    if closeup[1] * design.mm_per_unit > _LARGEST_CLOSEUP * max(view.box.width, view.box.height):
        small = []
    large = [wanted for wanted in installation.requirements if wanted not in small]

    def details(height: float) -> list[Figure]:
        figures = [detail_figure(worded, view, small, closeup, height)] if small else []
        return [*figures, mandrel_figure(worded, mandrel, height)] if mandrel else figures

    everything = (*installation.requirements, *(mandrel.requirements if mandrel else ()))
    content = Content(
        subject=" ".join(filter(None, (design.type.replace("-", " ").capitalize(), design.part))),
        extent=(max(view.box.width, _NARROWEST * depth), max(depth, _FLATTEST * view.box.width)),
        main=lambda scale, height: section_figure(worded, installation, view, large, scale, height),
        details=details,
        kind="Installation of",
        suffix="installation",
        sizes={wanted.name: " ".join(stated(worded, wanted).split()) for wanted in everything},
        tables=[fit_table(design)] if design.fit else [],
        notes={
            "Machining": [*installation.notes, _about_the_section(design)],
            "Fitting": design.grouped_notes["fitting"],
            "Service": design.grouped_notes["service"],
            "Sources": _sources(installation),
        },
        margins=(10, 4),
    )
    return compose(design, content)


def _belongs_in_detail(wanted: Requirement, installation: Installation) -> bool:
    centre, radius = installation.closeup
    return wanted.name in _IN_DETAIL and all(math.dist(centre, corner) < radius for corner in corners_of(wanted))


def _about_the_section(design: Design) -> str:
    turned = " Holes and grooves are turned into the section." if is_aligned(design) else ""
    return f"What has no size here is a stub: design it to suit.{turned}"


def _sources(installation: Installation) -> list[str]:
    sources = installation.sources
    cited = "; ".join(f"{one.label}, {one.reference}" for one in sources if one.origin == "manual")
    keys = ", ".join(dict.fromkeys(one.reference for one in sources if one.origin == "assumed" and one.reference))
    return [
        *([f"From the manual: {cited}."] if cited else []),
        *([f"To change what is assumed: {keys}."] if keys else []),
    ]
