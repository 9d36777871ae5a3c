"""The spec's keys as plain data, from which the workbench makes its properties and forms."""

from typing import Any

from .. import units as u
from ..sizing.registry import MATERIALS, catalogue, keys_of
from ..spec import KEYS, Spec
from ..spec.fields import Choice, Count, Flag, Key, Quantity, Toleranced
from ..spec.model import GROUPS
from ..starters import STARTERS

PROTOCOL = 1


def _describe(name: str, key: Key) -> dict[str, Any]:
    """`form` is how FreeCAD holds the value: text, choice, flag, count, number or length."""
    field: dict[str, Any] = {
        "group": key.group,
        "help": key.help,
        "example": key.example,
        "form": "text",
        "units": None,
    }
    if isinstance(key, Choice) or name == "material":
        field |= {"form": "choice", "choices": list(key.choices if isinstance(key, Choice) else MATERIALS)}
    elif isinstance(key, Flag):
        field |= {"form": "flag", "default": key.example == "true"}
    elif isinstance(key, Count):
        field |= {"form": "count", "unset": min(0, key.low - 1)}
    elif isinstance(key, Quantity | Toleranced):
        kind = key.kind if isinstance(key, Quantity) else u.LENGTH
        field["units"] = {"mm": kind.metric, "in": kind.inch}
        if isinstance(key, Quantity) and key.low > 0 and kind in (u.LENGTH, u.NUMBER):  # so 0 can mean "not given"
            field["form"] = "length" if kind == u.LENGTH else "number"
    return field


def schema() -> dict[str, Any]:
    return {
        "protocol": PROTOCOL,
        "groups": list(GROUPS),
        "fields": {name: _describe(name, key) for name, key in KEYS.items() if name != "format"},
        "applies": {
            material: {kind: keys_of(manual, kind) for kind in manual.methods} for material, manual in MATERIALS.items()
        },
        "parts": {part.number: [material, part.type] for material, part in catalogue()},
        "starters": STARTERS,
    }


def typed_values(spec: Spec) -> dict[str, Any]:
    """The values of the keys that FreeCAD does not hold as text; lengths in mm."""
    typed = (name for name in spec.model_fields_set if _describe(name, KEYS[name])["form"] != "text")
    return {name: getattr(spec, name) for name in typed}
