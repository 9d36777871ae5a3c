"""The sheet's written parts: title block, fit table, notes and stamp."""

from collections.abc import Sequence

from ... import units as u
from ...design import NOT_AFFILIATED, NOT_FOR_MANUFACTURE, Design, Size, label_of
from ...version import __version__
from ..annotation.wording import scale_text
from ..paper.font import text_width, wrap
from ..paper.geometry import Box
from ..paper.items import CENTRE, FRAME, OUTLINE, STAMP, THIN, Arc, Item, Stroke, Text, rectangle

WIDTH = 180.0  # ISO 7200
_CAPTION = 1.4


def _fitted(text: str, box: Box, height: float) -> list[Item]:
    """The text within the box, on more lines and smaller if need be; never cut short."""
    while True:
        lines = wrap(text, box.width, height)
        widest = max(text_width(line, height) for line in lines)
        if widest <= box.width and (1.4 * len(lines) - 0.05) * height <= box.height:
            break
        height *= 0.93
    top = box.centre[1] + (1.4 * len(lines) - 0.05) * height / 2
    return [Text(line, (box.left, top - (1.05 + 1.4 * i) * height), height) for i, line in enumerate(lines) if line]


def title_block(design: Design, volume: float, paper: str, scale: float, date: str) -> list[Item]:
    """`volume` is the solid's, in mm³."""
    papers, material, units = design.paperwork, design.material, design.units
    mass = u.MASS.convert(volume * material.density / 1e6, "mm", units)
    mass_text = f"{u.plain(u.figures(mass, 3))} {u.MASS.unit(units)}"
    if units == "mm" and mass < 0.1:
        mass_text = f"{u.plain(u.figures(1000 * mass, 3))} g"
    kind = design.type.replace("-", " ").capitalize() + (f" {design.part}" if design.part else "")
    rows: list[tuple[float, list[tuple[str, str, float]]]] = [
        (
            8,
            [
                ("Sized by", material.manual, 118),
                ("Made with", f"bearing-cad {__version__}", 36),
                (f"{papers.projection.capitalize()} angle", "", 26),
            ],
        ),
        (
            8,
            [
                ("Material", material.name, 44),
                ("Mass, assumed density" if material.density_assumed else "Mass", mass_text, 28),
                ("Quantity", str(papers.quantity), 18),
                ("Units", "mm" if units == "mm" else "inch", 14),
                ("Measure at", design.temperature_text(design.measuring_temp), 20),
                ("Scale", scale_text(scale), 16),
                ("Sheet", f"1/1 {paper}", 40),
            ],
        ),
        (
            11,
            [
                ("Title", design.name, 104),
                ("Drawing number", papers.drawing_number, 50),
                ("Revision", papers.revision, 26),
            ],
        ),
        (
            8,
            [
                ("Machining drawing of", kind, 52),
                ("Drawn", papers.drawn, 52),
                ("Checked", papers.checked, 50),
                ("Date of issue", date, 26),
            ],
        ),
        (8, [("Customer", papers.customer, 104), ("Project / vessel", papers.project, 76)]),
    ]
    items: list[Item] = []
    y = 0.0
    for depth, cells in rows:
        x = 0.0
        for caption, value, width in cells:
            items += [
                rectangle(Box(x, y, x + width, y + depth), THIN),
                Text(caption, (x + 1, y + depth - 2.1), _CAPTION),
            ]
            items += _fitted(value, Box(x + 1.2, y + 0.5, x + width - 1.5, y + depth - 2.7), 4 if depth > 8 else 2.5)
            x += width
        y += depth
    return [*items, *_projection_symbol(papers.projection == "first"), rectangle(Box(0, 0, WIDTH, y), FRAME)]


def caption(design: Design, scale: float) -> str:
    sizes = f"{'mm' if design.units == 'mm' else 'inches'} at {design.temperature_text(design.measuring_temp)}"
    return f"{design.name}: {design.part or design.material.name}; {sizes}; to print at {scale_text(scale)}"


def _projection_symbol(first_angle: bool) -> list[Item]:
    """ISO 5456-2: the cone's small end points away from its circles in first angle, towards them in third."""
    y, cone, circles = 2.8, *((160.0, 171.0) if first_angle else (167.5, 162.0))
    outline = (cone, y - 1), (cone + 5, y - 2), (cone + 5, y + 2), (cone, y + 1), (cone, y - 1)
    return [
        Stroke(outline, THIN),
        Arc((circles, y), 2, layer=THIN),
        Arc((circles, y), 1, layer=THIN),
        Stroke(((158.5, y), (174.5, y)), CENTRE),
    ]


def _fit_rows(design: Design) -> list[tuple[str, Size]]:
    fit = design.fit
    if fit is None:
        return [(label_of(name), size) for name, size in design.mating.items()]
    rows = [("Housing bore", fit.housing), ("Shaft", fit.shaft)]
    if fit.interference:
        rows.append(("Interference, diametral", fit.interference))
    return [*rows, ("Fitted bore", fit.bore), ("Clearance, diametral, worst case", fit.clearance)]


def fit_table(design: Design, height: float) -> list[Item]:
    """The limits of the fit, with empty cells for what the shop measures."""
    rows: list[Sequence[str]] = [(f"Fit, {design.units}", "Min.", "Max.", "Measured")]
    rows += [(label, size.number(size.min), size.number(size.max), "") for label, size in _fit_rows(design)]
    if design.fit:
        rows.append(
            ("Manual's least fitted clearance", design.fit.clearance.number(design.fit.required_clearance), "", "")
        )
    if len(rows) == 1:
        return []
    edges, pitch = (0, 76, 108, 140, WIDTH), 2.2 * height
    items: list[Item] = [rectangle(Box(0, -pitch * len(rows), WIDTH, 0), OUTLINE)]
    items += [Stroke(((x, 0), (x, -pitch * len(rows))), THIN) for x in edges[1:-1]]
    for index, row in enumerate(rows):
        top = -pitch * index
        if index:
            items.append(Stroke(((0, top), (WIDTH, top)), OUTLINE if index == 1 else THIN))
        items += [
            Text(cell, (x + 1.5, top - 1.55 * height), height) for x, cell in zip(edges, row, strict=False) if cell
        ]
    return items


def notes(design: Design, width: float, height: float) -> list[Item]:
    texts = list(design.notes)
    assumed = [step.label for step in design.assumptions if not step.id.endswith(("expansion", "density"))]
    if assumed:
        words = (
            label if label[1].isupper() or label[1].isdigit() else label[0].lower() + label[1:] for label in assumed
        )
        texts.append(f"Assumed, not from the manual: {'; '.join(words)}.")
    if design.status == "warn":
        texts.append("The calculation sheet has warnings: read them before release.")
    texts.append(NOT_AFFILIATED)
    items: list[Item] = [Text("NOTES", (0, 0), height)]
    y, indent = 0.0, 2.8 * height
    for index, text in enumerate(texts, 1):
        y -= 0.3 * height
        items.append(Text(f"{index}.", (0, y - 1.55 * height), height))
        for line in wrap(text, width - indent, height):
            y -= 1.55 * height
            items.append(Text(line, (indent, y), height))
    return items


def stamp(design: Design, height: float) -> list[Item]:
    if design.status != "fail":
        return []
    heading = Text(NOT_FOR_MANUFACTURE, (0, 0), 2.4 * height, layer=STAMP)
    failed = "Failed: " + ", ".join(check.id.replace("_", " ") for check in design.checks if check.status == "fail")
    lines = [
        Text(line, (0, -(2.4 + 1.6 * i) * height), height, layer=STAMP)
        for i, line in enumerate(wrap(failed, heading.width, height))
    ]
    return [heading, *lines, rectangle(Box.union(text.box for text in (heading, *lines)).grown(height), STAMP)]
