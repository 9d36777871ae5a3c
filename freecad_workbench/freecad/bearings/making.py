"""Making bearings, and giving them a spec."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import FreeCAD

from . import properties
from .bearing import Bearing, require_set_up, working
from .client import worker


def new_bearing(doc: Any) -> Any:
    require_set_up()
    obj = doc.addObject("Part::FeaturePython", "Bearing")
    Bearing(obj)
    return obj


def apply(obj: Any, spec: dict[str, Any], reply: dict[str, Any]) -> None:
    """Give the object a spec that the worker has already evaluated."""
    with working(obj.Proxy):
        properties.write_spec(obj, {**spec, "name": reply["design"]["name"]}, reply["typed"])
    if obj.Label == reply["design"]["name"]:
        obj.Proxy.remember({**spec, "name": obj.Label}, reply)
    obj.touch()
    obj.recompute()


def copy_inputs(source: Any, obj: Any) -> None:
    """All but the name. At the next recompute, its own seats replace the sizes that they give."""
    with working(obj.Proxy):
        properties.copy_spec(source, obj)
    obj.touch()


def make_bearing(doc: Any, **spec: Any) -> Any:
    """Add a bearing to a document, from spec keys. A bad spec raises BearingError and adds nothing."""
    spec = {key: properties.as_text(key, value) for key, value in spec.items() if value is not None}
    spec = worker.call("restate", spec=spec, folder=str(Path.cwd()))
    reply = worker.call("evaluate", spec=spec)
    obj = new_bearing(doc)
    apply(obj, spec, reply)
    return obj


def open_spec(doc: Any, path: str) -> list[Any]:
    """Add the bearings of a spec file or a schedule."""
    found = worker.call("read", path=str(Path(path).absolute()))
    for notice in found["notices"]:
        FreeCAD.Console.PrintWarning(notice + "\n")
    return [make_bearing(doc, **spec) for spec in found["specs"]]
