"""The calculation sheet: every number of a design, for a surveyor to follow."""

from ..design import Design
from ..spec import KEYS
from ..spec.model import DRAWING
from . import tables
from .bands import ToleranceBands
from .document import document_bytes, heading, table, text
from .tables import Table


def calculation_sheet(design: Design) -> bytes:
    described = {name: key for name, key in KEYS.items() if key.group != DRAWING and name not in ("format", "name")}
    inputs = [(name, design.inputs[name], key.help) for name, key in described.items() if name in design.inputs]
    assumed = [(step.label, "" if step.is_choice else step.value_text, step.source) for step in design.assumptions]
    story = [
        *table(Table("Inputs", ("Key", "As given", "Meaning"), inputs, (2, 3, 5))),
        *table(tables.sizes_table(design)),
        *heading(f"Tolerance bands, {design.units}", 175),
        ToleranceBands(design),
        *table(tables.steps_table(design)),
        *table(tables.results_table(design)),
        *table(tables.checks_table(design)),
        *table(Table("Assumptions", ("What", "Value", "Why"), assumed, (3.5, 1.5, 5))),
        *heading("Notes"),
        *(text(f"{number}. {note}", 7.5, spaceAfter=2) for number, note in enumerate(design.notes, 1)),
    ]
    return document_bytes(design, "Calculation sheet", story, design.paperwork.date)
