"""The names of readings, as keys or column headers: what was measured, where, and in what unit."""

import re
from dataclasses import dataclass

from .. import units as u
from ..errors import quoted, suggestion
from ..spec.numbers import tidy
from ..spec.quantities import is_unit

LENGTHS = ("clearance", "gap", "bore", "shaft", "housing")
LABELS = ("surveyor", "temperature")
KEYS = (*LENGTHS, "name", "date", "position", "renewed", *LABELS)

_OTHER_NAMES = {
    "bearing": "name",
    "bearing name": "name",
    "survey date": "date",
    "clearances": "clearance",
    "diametral clearance": "clearance",
    "fitted bore": "bore",
    "inner diameter": "bore",
    "bush bore": "bore",
    "bearing bore": "bore",
    "bore diameter": "bore",
    "shaft diameter": "shaft",
    "shaft od": "shaft",
    "housing bore": "housing",
    "housing diameter": "housing",
}
_SHORT = {"fwd": "forward", "fore": "forward", "stbd": "starboard", "mid": "middle", "btm": "bottom"}
_PLACES = (
    *("forward", "aft", "port", "starboard", "top", "bottom", "left", "right", "middle", "upper", "lower"),
    *("vertical", "horizontal", "inner", "outer", "end", "and", "fa", "ps", "tb"),
)


@dataclass(frozen=True)
class Name:
    key: str
    position: str = ""
    unit: str = ""


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", tidy(text).lower().replace("ø", " "))


def position_of(text: str) -> str:
    """
    >>> position_of("Fwd, P-S")
    'forward p s'
    """
    return " ".join(_SHORT.get(word, word) for word in _words(text))


def is_marked_measured(text: str) -> bool:
    return "measured" in _words(text)


def read_name(text: str) -> Name | None:
    """None for a name that has nothing to do with readings. One that might hide a reading is an error.

    >>> read_name("Measured bore, fwd (mm)"), read_name("Yard")
    (Name(key='bore', position='forward', unit='mm'), None)
    """
    words, unit = (
        [word for word in _words(text) if word != "measured"],
        '"' if tidy(text).endswith(('(")', '["]')) else "",
    )
    if len(words) > 1 and is_unit(words[-1], u.LENGTH):
        unit = words.pop()
        if words[-1] == "in":
            words.pop()
    for count in (2, 1):
        start = " ".join(words[:count])
        key, rest = _OTHER_NAMES.get(start, start), position_of(" ".join(words[count:]))
        if key in KEYS and not rest:
            return Name(key, "", unit)
        if key in LENGTHS and all(word in _PLACES or word.isdigit() or len(word) == 1 for word in rest.split()):
            return Name(key, rest, unit)
    for word in words:
        if word in LENGTHS:
            raise ValueError(
                f"{quoted(text)} is not a reading that is known; write {word}, or {word}_aft for a position"
            )
        if len(word) > 4 and (hint := suggestion(word, LENGTHS, 0.8)):
            raise ValueError(f"{quoted(text)} looks like a misspelt reading{hint}")
    return None
