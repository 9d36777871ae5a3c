"""What the installer recorded, and the user's preferences. Nothing here ever comes from a document."""

from __future__ import annotations

import json
from functools import lru_cache
from pathlib import Path
from typing import Any

import FreeCAD

FOLDER = Path(__file__).parent
HOW_TO_MEND = (
    'Run "bearing-cad freecad install" in the environment that has bearing-cad, or choose its Python under '
    "Edit > Preferences > Bearings. A Snap or Flatpak FreeCAD may not see that Python at all; use the AppImage."
)
DEFAULT_TIMEOUT = 30
FLAT_PARTS = ("thrust-washer", "slide-plate")
OWN_MATERIAL = "material_data"
_CHOOSE_A_PART = ("name", "type", "material", "part", "units")
_IMPERIAL_SCHEMAS = (2, 3, 5, 7)


def preferences() -> Any:
    return FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Bearings")


def _recorded(name: str) -> dict[str, Any]:
    try:
        return json.loads((FOLDER / name).read_text(encoding="ascii"))
    except (OSError, ValueError):
        return {}


def recorded_worker() -> dict[str, Any]:
    return _recorded("worker.json")


def worker_python() -> str:
    return preferences().GetString("WorkerPython", "") or recorded_worker().get("python", "")


def timeout() -> int:
    return max(1, preferences().GetInt("Timeout", DEFAULT_TIMEOUT))


def freecads_units() -> str:
    """Those of the unit system in use, which from 1.0 on is the active document's."""
    return "in" if FreeCAD.Units.getSchema() in _IMPERIAL_SCHEMAS else "mm"


@lru_cache(maxsize=None)
def schema() -> dict[str, Any]:
    """Empty if the addon was copied in by hand."""
    return _recorded("schema.json")


def fields() -> dict[str, dict[str, Any]]:
    return schema().get("fields", {})


def catalogue_entry(spec: dict[str, Any]) -> list[Any]:
    """The material and the type that the spec's part number implies, or None for each."""
    number = "".join(c for c in str(spec.get("part", "")).upper() if c.isalnum())
    return schema()["parts"].get(number, [None, None])


def keys_for(spec: dict[str, Any]) -> list[str]:
    """The keys that apply to a spec; just those that choose a part, until they name one."""
    material, kind = catalogue_entry(spec)
    material = OWN_MATERIAL if spec.get(OWN_MATERIAL) else word(spec.get("material") or material)
    kinds, kind = schema()["applies"].get(material, {}), spec.get("type") or kind
    if word(kind) in kinds:
        return kinds[word(kind)]
    implied = kinds.get("bush", ()) if not kind else ()  # as sizing takes a spec that names no type
    return [key for key in fields() if key in spec or key in implied or key in _CHOOSE_A_PART]


def word(value: Any) -> str:
    return str(value).strip().lower().replace("_", "-").replace(" ", "-")


def resource(name: str) -> str:
    return str(FOLDER / "resources" / f"{name}.svg")
