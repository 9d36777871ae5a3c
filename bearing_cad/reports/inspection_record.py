"""The inspection record."""

from reportlab.lib import colors

from .. import units as u
from ..inspection import Inspection
from .document import RED, document_bytes, heading, table, text
from .tables import inspection_table


def inspection_record(inspection: Inspection) -> bytes:
    design, taken = inspection.design, inspection.measurements
    expansion = taken.expansion_of(design)
    method = []
    if expansion is not None:
        rate = f"{u.plain(expansion)} {u.EXPANSION.unit(design.units)}"
        method.append(
            f"Sizes of the free part are divided by 1 + a × dT, with a = {rate}. A fitted bore is corrected by "
            "2 × wall × a × dT. The housing and the shaft are taken as measured."
        )
    if design.fit and design.fit.closure:
        method.append(f"A predicted bore closes by {design.fit.closure:g} times the interference, as in the manual.")
    story = [
        *(text(f"{label.capitalize()}: {value}") for label, value in taken.labels.items()),
        text(inspection.verdict.upper(), 20, colors.darkgreen if inspection.accepted else RED, spaceBefore=8),
        *table(inspection_table(inspection)),
        *heading("Remarks and method"),
        *(text(line, 8, spaceAfter=2) for line in (*inspection.remarks, *method)),
        text("Signed: ______________________________      Date: ________________", spaceBefore=30),
    ]
    return document_bytes(design, "Inspection record", story, "")
