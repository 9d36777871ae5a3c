"""A schedule's header row: which spec key each column gives, and in what unit."""

import re
from dataclasses import dataclass
from functools import lru_cache

from ... import units as u
from ...errors import quoted, suggestion
from ..fields import Quantity, Toleranced
from ..model import KEYS
from ..numbers import tidy
from ..parsing import key_hint
from ..quantities import is_unit

_WORDS = {
    "temperature": "temp",
    "minimum": "min",
    "maximum": "max",
    "dia": "diameter",
    "no": "number",
    "tol": "tolerance",
}
_NAMES = {
    "shaft_diameter": "shaft",
    "housing_diameter": "housing",
    "housing_bore": "housing",
    "housing_id": "housing",
    "shaft_od": "shaft",
    "t": "temp",
    "rpm": "speed",
    "housing_length": "length",
    "radial_load": "load",
    "part_number": "part",
    "qty": "quantity",
    "rev": "revision",
    "drawing": "drawing_number",
    "drawn_by": "drawn",
    "checked_by": "checked",
}
_PARTS = ("min", "max", "tolerance", "fit")
_SPLIT_KEYS = [f"{key}_{part}" for key in ("shaft", "housing") for part in _PARTS]
_SQUEEZED = {name.replace("_", ""): name for name in (*KEYS, *_SPLIT_KEYS)}


@dataclass(frozen=True)
class Column:
    """`part` is min, max or tolerance when a diameter is spread over columns. No `key`: not ours."""

    key: str = ""
    part: str = ""
    unit: str = ""
    problem: str = ""


def kind_of(key: str) -> u.Kind | None:
    field = KEYS[key]
    return u.LENGTH if isinstance(field, Toleranced) else field.kind if isinstance(field, Quantity) else None


@lru_cache(maxsize=4096)
def read_header(header: str) -> Column:
    try:
        text = tidy(header).strip("\"'*: ")
    except ValueError:
        return Column()
    if name := _known(text):
        return _column(name, "", header)
    match = re.fullmatch(r"(.*?) ?[(\[](.*)[)\]] ?(.*)", text)
    if match and (name := _known(f"{match[1]} {match[3]}")):
        both = _known(f"{match[1]} {match[2]} {match[3]}")
        return _column(both, "", header) if both else _column(name, match[2].strip(), header)
    for split in re.finditer(r"[ _,/]+(?:in )?", text):
        name, unit = _known(text[: split.start()]), text[split.end() :]
        if name and (column := _column(name, unit, header)).unit and not column.problem:
            return column
    word = "_".join(_words(f"{match[1]} {match[3]}" if match else text))
    if not word:
        return Column()
    swapped = [name for name in _SQUEEZED.values() if sorted(name) == sorted(word)]
    hint = suggestion(swapped[0], swapped) if swapped else key_hint(word, 0.8) or suggestion(word, _SPLIT_KEYS, 0.85)
    return Column(problem=f"{quoted(header)} looks like a misspelt key{hint}" if hint else "")


def _words(text: str) -> list[str]:
    return [_WORDS.get(word, word) for word in re.findall(r"[^\W_]+", text.lower().replace("ø", " "))]


def _known(text: str) -> str:
    words = _words(text)
    if words[:1] in (["min"], ["max"]):
        words = [*words[1:], words[0]]
    part = words.pop() if words[-1:] and words[-1] in _PARTS else ""
    name = "_".join(words)
    return _SQUEEZED.get((_NAMES.get(name, name) + part).replace("_", ""), "")


def _column(name: str, unit: str, header: str) -> Column:
    key, part = name.split("_") if name in _SPLIT_KEYS else (name, "")
    kind = kind_of(key)
    if kind is None or kind == u.NUMBER:
        return Column(key)
    problem = "" if not unit or is_unit(unit, kind) else f"in {quoted(header)}, {quoted(unit)} is not a unit for {key}"
    return Column(key, "tolerance" if part == "fit" else part, unit, problem)
