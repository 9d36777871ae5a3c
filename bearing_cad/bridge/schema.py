"""The spec's keys as plain data, from which the workbench makes its properties and forms."""

from collections.abc import Iterable
from typing import Any

from .. import units as u
from ..design import label_of
from ..sizing.registry import MATERIALS, catalogue, keys_of
from ..spec import KEYS, Spec
from ..spec.fields import Choice, Count, Flag, Key, Quantity, Text, Toleranced
from ..spec.model import GROUPS
from ..starters import STARTERS
from ..version import __version__
from .conversion import round_in_inches

PROTOCOL = 2

_OWN_MATERIAL, _TAKES_THE_SAME_KEYS = "material_data", "acetal"
_LABELS = {
    "part": "Part number",
    "temp_min": "Coldest",
    "temp_max": "Hottest",
    "ambient_temp": "Ambient",
    "shop_temp": "Shop temperature",
    "a_q": "Factor aQ",
    "a_t": "Factor aT",
    "a_s": "Factor aS",
    "a_b": "Factor aB",
    "id_tolerance": "ID tolerance",
    "drawn": "Drawn by",
    "checked": "Checked by",
}
_CHOICE_LABELS = {
    "mm": "Millimetres",
    "in": "Inches",
    "rudder": "Rudder bearing",
    "stern-tube": "Stern tube bearing",
    "grease-once": "Greased once",
    "water": "Water, immersed",
    "water-flow": "Water, flowing",
    "multi": "Multi-groove",
    "twin": "Twin groove",
    "first": "First angle",
    "third": "Third angle",
    "grp": "GRP",
    "iacs": "IACS",
}


def material_names() -> dict[str, str]:
    return {id: manual.materials[id] for id, manual in MATERIALS.items()}


def _choice_label(choice: str) -> str:
    return _CHOICE_LABELS.get(choice) or (choice[0].upper() + choice[1:]).replace("-", " ")


def _form(name: str, key: Key) -> str:
    """How FreeCAD holds the value."""
    if isinstance(key, Choice) or name == "material":
        return "choice"
    if isinstance(key, Quantity) and key.low > 0 and key.kind in (u.LENGTH, u.NUMBER):  # so 0 can mean "not given"
        return "length" if key.kind == u.LENGTH else "number"
    return next(
        (form for kind, form in ((Flag, "flag"), (Count, "count"), (Text, "block")) if isinstance(key, kind)), "text"
    )


def _describe(name: str, key: Key) -> dict[str, Any]:
    field: dict[str, Any] = {
        "group": key.group,
        "label": _LABELS.get(name) or label_of(name),
        "help": key.help,
        "example": key.example,
        "form": _form(name, key),
        "units": None,
    }
    if name == "material":
        field["choices"] = material_names()
    elif isinstance(key, Choice):
        field["choices"] = {choice: _choice_label(choice) for choice in key.choices}
    elif isinstance(key, Flag):
        default = Spec.model_fields[name].default
        field["default"] = key.example == "true" if default is None else default
    elif isinstance(key, Count):
        field["unset"] = min(0, key.low - 1)
    elif isinstance(key, Quantity | Toleranced):
        kind = key.kind if isinstance(key, Quantity) else u.LENGTH
        field["units"] = {"mm": kind.metric, "in": kind.inch}
        field["wants_unit"] = kind in (u.TEMPERATURE, u.ROUGHNESS)  # sizing warns of a bare one
        field["inch_example"] = round_in_inches({name: key.example})[name]
    return field


def schema() -> dict[str, Any]:
    applies = {id: {kind: keys_of(manual, kind) for kind in manual.methods} for id, manual in MATERIALS.items()}
    own = applies.get(_TAKES_THE_SAME_KEYS, {})
    applies[_OWN_MATERIAL] = {kind: [*keys, _OWN_MATERIAL] for kind, keys in own.items()}
    return {
        "protocol": PROTOCOL,
        "release": __version__,
        "groups": list(GROUPS),
        "fields": {name: _describe(name, key) for name, key in KEYS.items() if name != "format"},
        "applies": applies,
        "parts": {part.number: [material, part.type] for material, part in catalogue()},
        "starters": {"mm": STARTERS, "in": {kind: round_in_inches(values) for kind, values in STARTERS.items()}},
    }


def typed_values(spec: Spec, given: Iterable[str]) -> dict[str, Any]:
    """The values of the given keys that FreeCAD does not hold as text; lengths in mm."""
    typed = {name: getattr(spec, name) for name in given if _form(name, KEYS[name]) not in ("text", "block")}
    return {name: value for name, value in typed.items() if value is not None}
