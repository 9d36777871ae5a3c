"""The parametric bearing. Documents name this module and its class, so neither may be renamed."""

from __future__ import annotations

import json
import shutil
from typing import Any

import FreeCAD
import Part

from . import faces, pages, properties, settings
from .client import BearingError, worker

FORMAT_VERSION = 1


class Stateless:
    """A proxy that keeps everything in properties. FreeCAD 0.21.2 renamed the two methods that save one."""

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads


class Bearing(Stateless):
    _last: tuple[str, dict[str, Any]] | None = None

    def __init__(self, obj: Any) -> None:
        properties.ensure(
            obj, "Integer", "FormatVersion", "Base", "Version of this object's layout", properties.READ_ONLY
        )
        obj.FormatVersion = FORMAT_VERSION
        obj.Proxy = self
        _add_properties(obj)

    def onDocumentRestored(self, obj: Any) -> None:
        """Runs nothing and writes nothing: the saved shape stands until something changes."""
        clean = "Touched" not in obj.State
        _add_properties(obj)
        pages.rescale(obj)
        if clean:
            obj.purgeTouched()
        if not shutil.which(settings.worker_python()):
            FreeCAD.Console.PrintWarning(f"{obj.Label} cannot be edited without its worker. {settings.HOW_TO_MEND}\n")

    def onChanged(self, obj: Any, name: str) -> None:
        if name not in ("Label", "ExpressionEngine") or obj.Document.Restoring or obj.Document.Transacting:
            return
        if name == "ExpressionEngine":
            properties.wrap_expressions(obj)
        elif pages.has_drawing(obj):
            obj.touch()  # the label is the drawing's title

    def remember(self, spec: dict[str, Any], reply: dict[str, Any]) -> None:
        """Keep the worker's answer, so that the next recompute need not wait for it again."""
        self._last = _key(spec), reply

    def evaluate(self, spec: dict[str, Any], drawing: bool) -> dict[str, Any]:
        if not self._last or self._last[0] != _key(spec) or (drawing and "drawing" not in self._last[1]):
            self._last = _key(spec), worker.call("evaluate", spec=spec, drawing=drawing)
        return self._last[1]

    def execute(self, obj: Any) -> None:
        """An exception marks the object in error, and leaves it its last good shape."""
        try:
            spec = spec_of(obj)
            followed = faces.linked_values(obj, spec)
            properties.show_applicable(obj, spec, list(followed))
            reply = self.evaluate(spec, pages.has_drawing(obj))
        except BearingError as error:
            if "Status" in obj.PropertiesList:
                obj.Status = "error"
            raise RuntimeError(str(error)) from None
        shape = Part.Shape()
        shape.importBrepFromString(reply["brep"], False)
        for key, value in followed.items():
            setattr(obj, properties.camel(key), value)
        properties.write_results(obj, reply)
        flange = getattr(obj, "ResultFlangeThickness", None)
        faces.place(obj, flange.Value if flange else 0)
        obj.Shape = shape
        if "drawing" in reply:
            pages.update(obj, reply["drawing"])


def _key(spec: dict[str, Any]) -> str:
    return json.dumps(spec, sort_keys=True, default=str)


def _add_properties(obj: Any) -> None:
    properties.add_inputs(obj)
    faces.add_links(obj)
    if FreeCAD.GuiUp and obj.ViewObject is not None and not hasattr(obj.ViewObject.Proxy, "doubleClicked"):
        from .gui.view_provider import ViewProvider

        ViewProvider(obj.ViewObject)


def is_bearing(obj: Any) -> bool:
    return isinstance(getattr(obj, "Proxy", None), Bearing)


def spec_of(obj: Any) -> dict[str, Any]:
    """The spec that the object stands for now, with what its faces give."""
    if not is_bearing(obj):
        raise BearingError(f"{getattr(obj, 'Label', obj)} is not a bearing")
    if obj.FormatVersion > FORMAT_VERSION:
        raise BearingError("This bearing was made by a newer bearing-cad; upgrade it to edit the bearing.")
    require_set_up()
    spec = properties.read_spec(obj)
    return {**spec, **faces.linked_values(obj, spec)}


def require_set_up() -> None:
    if not settings.schema():
        raise BearingError(f"The Bearings workbench is not set up. {settings.HOW_TO_MEND}")


def new_bearing(doc: Any) -> Any:
    require_set_up()
    obj = doc.addObject("Part::FeaturePython", "Bearing")
    Bearing(obj)
    return obj


def apply(obj: Any, spec: dict[str, Any], reply: dict[str, Any]) -> None:
    """Give the object a spec that the worker has already evaluated."""
    properties.write_spec(obj, {**spec, "name": reply["design"]["name"]}, reply["typed"])
    if obj.Label == reply["design"]["name"]:
        obj.Proxy.remember({**spec, "name": obj.Label}, reply)
    obj.touch()
    obj.recompute()


def make_bearing(doc: Any, **spec: Any) -> Any:
    """Add a bearing to a document, from spec keys. A bad spec raises BearingError and adds nothing."""
    spec = {key: properties.as_text(key, value) for key, value in spec.items() if value is not None}
    reply = worker.call("evaluate", spec=spec)
    obj = new_bearing(doc)
    apply(obj, spec, reply)
    return obj


def open_spec(doc: Any, path: str) -> list[Any]:
    """Add the bearings of a spec file or a schedule."""
    found = worker.call("read", path=str(path))
    for notice in found["notices"]:
        FreeCAD.Console.PrintWarning(notice + "\n")
    return [make_bearing(doc, **spec) for spec in found["specs"]]
