"""A shop's own material file, read into the spec that names it so that the spec needs it no more."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path, PureWindowsPath

from ...errors import InputError, Problem
from ..fields import MAX_TEXT_BLOCK
from ..parsing import Entry
from ..words import slug
from .documents import parse_toml
from .text import read_text


def with_material_data(entry: Entry, folder: Path) -> Entry:
    """The entry with a path in `material`, from `folder`, turned into the material's id and its file's text."""
    written = entry.values.get("material")
    if not isinstance(written, str | Path) or not str(written).strip().lower().endswith(".toml"):
        return entry
    path = folder / PureWindowsPath(str(written).strip()).as_posix()  # a schedule may come from Windows
    values = {key: value for key, value in entry.values.items() if key not in ("material", "material_data")}
    try:
        values["material_data"] = text = read_text(path, None, [], MAX_TEXT_BLOCK)
    except InputError as error:
        problem = Problem("material", f"{path}: {error.problems[0].cause}", entry.cells.get("material", entry.where))
        return replace(entry, values=values, problems=(*entry.problems, problem))
    with suppress(ValueError, KeyError):  # sizing says what is wrong with the file
        values["material"] = slug(parse_toml(text, "")["name"])
    return replace(entry, values=values, cells={**entry.cells, "material_data": str(path)})
