"""What the workbench can ask of the worker. Each request takes and returns plain JSON data."""

import io
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from ..api import CheckFailed
from ..files import file_stem, write_files
from ..outputs import DEFAULT_FORMATS, Outputs, checked_formats
from ..reports import tables
from ..reports.json_report import candidate_data, design_data
from ..selection import select_entry
from ..sizing import size_entry
from ..spec import Entry, parse_spec
from ..spec.readers import read_source
from ..spec.writer import spec_toml
from .schema import typed_values

Values = Mapping[str, object]


def evaluate(spec: Values, drawing: bool = False) -> dict[str, Any]:
    entry = Entry(spec)
    design = size_entry(entry)
    outputs, brep = Outputs(design), io.BytesIO()
    outputs.solid.exportBrep(brep)
    reply = {
        "design": design_data(design),
        "headline": tables.headline(design),
        "sizes": tables.sizes_table(design).rows,
        "results": tables.results_table(design).rows,
        "typed": typed_values(parse_spec(entry)[0]),
        "brep": brep.getvalue().decode("ascii"),
    }
    if drawing:
        from ..drawing.writers.svg import sheet_svg, views_svg

        sheet = outputs.sheet
        reply["drawing"] = {"sheet": sheet_svg(sheet), "views": views_svg(sheet), "size": sheet.size}
    return reply


def export(spec: Values, folder: str, formats: Sequence[str] | None = None, force: bool = False) -> list[str]:
    wanted, design = checked_formats(formats or DEFAULT_FORMATS), size_entry(Entry(spec))
    if design.status == "fail" and not force:
        raise CheckFailed(design)
    # Not NAME.toml, which may be the user's own spec, with comments.
    files = Outputs(design).render(wanted).files | {".spec.toml": spec_toml(spec).encode()}
    stem = file_stem(design.name)
    return [str(path) for path in write_files({Path(folder) / (stem + suffix): data for suffix, data in files.items()})]


def read(path: str) -> dict[str, Any]:
    notices: list[str] = []
    entries = read_source(Path(path), notices)
    return {"specs": [{**entry.given, "name": size_entry(entry).name} for entry in entries], "notices": notices}


def select(spec: Values) -> list[dict[str, Any]]:
    candidates = select_entry(Entry(spec))
    table = tables.comparison_table(candidates)
    return [
        candidate_data(candidate) | {"cells": dict(zip(table.header, row, strict=True))}
        for candidate, row in zip(candidates, table.rows, strict=True)
    ]


REQUESTS: dict[str, Callable[..., Any]] = {handler.__name__: handler for handler in (evaluate, export, read, select)}
