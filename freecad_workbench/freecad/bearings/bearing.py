"""The parametric bearing. Documents name this module and its class, so neither may be renamed."""

from __future__ import annotations

import json
import shutil
import sys
import weakref
from contextlib import contextmanager, suppress
from typing import Any, Callable, Iterator, Sequence

import FreeCAD
import Part

from . import faces, pages, placing, properties, remarking, routes, settings, verdict
from .client import BearingError, worker
from .proxy import Stateless
from .verdict import ERROR, STALE, is_current, mark

FORMAT_VERSION = 2

dressers: list[Callable[[Any], None]] = []  # the GUI adds one, which gives a bearing its view provider


class NotRecomputed(RuntimeError):
    """Only an exception puts an object in error, and FreeCAD prints its traceback, as if the addon had crashed.

    So tracebacks are off for as long as this one lives, which is until FreeCAD has read it.
    """

    def __init__(self, cause: str) -> None:
        super().__init__(cause)
        if not hasattr(sys, "tracebacklimit"):
            sys.tracebacklimit = 0
            weakref.finalize(self, vars(sys).pop, "tracebacklimit", None)


class Bearing(Stateless):
    busy = False  # while the bearing changes its own properties
    carriers: frozenset[str] = frozenset()  # the full names of the objects whose placements move it
    _last: tuple[str, dict[str, Any]] | None = None
    _before_units: dict[str, Any] | None = None

    def __init__(self, obj: Any) -> None:
        with working(self):
            tip = "Version of this object's layout"
            if properties.ensure(obj, "Integer", "FormatVersion", "Base", tip, properties.READ_ONLY):
                obj.FormatVersion = FORMAT_VERSION
            obj.Proxy = self
            _add_properties(obj)

    def onDocumentRestored(self, obj: Any) -> None:
        """Starts no worker: the saved shape stands for as long as it is true."""
        is_old = "Sized" not in obj.PropertiesList
        with working(self), pages.left_untouched(obj):
            _add_properties(obj)
            if is_old and settings.schema():
                _migrate(obj)
            review(obj)
        if not shutil.which(settings.worker_python()):
            FreeCAD.Console.PrintWarning(f"{obj.Label} cannot be edited without its worker. {settings.HOW_TO_MEND}\n")

    def _is_edited(self, obj: Any) -> bool:
        return not (self.busy or obj.Document.Restoring or obj.Document.Transacting or "Restore" in obj.State)

    def onBeforeChange(self, obj: Any, name: str) -> None:
        if name == "Units" and self._is_edited(obj):
            self._before_units = properties.read_spec(obj)

    def onChanged(self, obj: Any, name: str) -> None:
        if not self._is_edited(obj):
            return
        if name == "ExpressionEngine":
            properties.wrap_expressions(obj)
        elif name == "Units" and self._before_units:
            before, self._before_units = self._before_units, None
            with working(self):
                _keep_values(obj, before)

    def remember(self, spec: dict[str, Any], reply: dict[str, Any], remarks: Sequence[str] = ()) -> None:
        """Keep the worker's answer, so that the next recompute need not wait for it again."""
        self._last = _key(spec, remarks), reply

    def evaluate(self, spec: dict[str, Any], drawings: Sequence[str], remarks: Sequence[str] = ()) -> dict[str, Any]:
        if not self._last or self._last[0] != _key(spec, remarks) or not set(drawings) <= set(self._last[1]["asked"]):
            self.remember(spec, worker.call("evaluate", spec=spec, drawings=drawings, remarks=remarks), remarks)
        assert self._last is not None
        return self._last[1]

    def execute(self, obj: Any) -> None:
        """An exception marks the object in error, and leaves it its last good shape."""
        with working(self):
            try:
                found = _located(obj)
                # Starting the worker takes seconds, too long just to repeat an answer that is in the document.
                is_known = verdict.is_certain(obj) and not (worker.process or self._last)
                if not (is_known and verdict.settle(obj, _spec(obj, found), found)):
                    _size(obj, found)
                faces.remember(obj, found)
            except BearingError as error:
                mark(obj, ERROR, str(error))
                raise NotRecomputed(str(error)) from None


@contextmanager
def working(proxy: Bearing) -> Iterator[None]:
    before, proxy.busy = proxy.busy, True
    try:
        yield
    finally:
        proxy.busy = before


def _key(spec: dict[str, Any], remarks: Sequence[str]) -> str:
    return json.dumps([spec, remarks], sort_keys=True, default=str)


def _add_properties(obj: Any) -> None:
    properties.add_inputs(obj)
    properties.add_verdict(obj)
    faces.add_links(obj)
    if settings.schema():
        with suppress(Exception):  # a broken expression is for the recompute to report
            _show_inputs(obj, properties.read_spec(obj))
    for dress in dressers:
        dress(obj)


def _followed_keys(obj: Any) -> list[str]:
    keys = [key for key in ("housing", "shaft") if faces.link_of(obj, key.capitalize())]
    return [*keys, "length"] if "housing" in keys and obj.FollowLength else keys


def _show_inputs(obj: Any, spec: dict[str, Any]) -> None:
    properties.show_applicable(obj, spec, _followed_keys(obj))
    obj.setEditorMode("Placement", int(faces.is_fitted(obj)))


def _migrate(obj: Any) -> None:
    """From format 1, which did not record what it had sized. A property edited since may not have been recomputed."""
    pages.migrate(obj)
    faces.depend(obj)
    with suppress(BearingError):
        faces.remember(obj, faces.locate(obj))
    if is_current(obj):
        with suppress(Exception):  # a broken expression leaves it stale
            spec, followed = properties.read_spec(obj), _followed_keys(obj)
            if "length" in followed and "length" in spec:
                spec["length"] = placing.in_mm(obj.Length.Value)
            verdict.record(obj, spec, obj.Status, "", "", certain=properties.edited(obj) <= set(followed))


def _keep_values(obj: Any, before: dict[str, Any]) -> None:
    """Once Units has changed, a bare 50 would be read as another size."""
    if (before.get("units") or "mm") != (obj.Units or "mm"):
        try:
            converted = worker.call("convert", spec=before, units=obj.Units or "mm")
        except BearingError as error:
            obj.Units = before.get("units", "")
            FreeCAD.Console.PrintError(f"{obj.Label} keeps its units. {error}\n")
        else:
            properties.reword(obj, {key: texts["exact"] for key, texts in converted.items()})


def _located(obj: Any) -> dict[str, faces.Found]:
    require_editable(obj)
    found = faces.locate(obj)
    carriers = [obj, *routes.containers(obj), *(part for each in found.values() for part in each.route.carriers)]
    obj.Proxy.carriers = frozenset(part.FullName for part in carriers)
    placing.check_alignment(found)
    return found


def _followed(obj: Any, found: dict[str, faces.Found], spec: dict[str, Any]) -> dict[str, str]:
    """The sizes from the seats that apply to this kind of part."""
    applicable = settings.keys_for(spec)
    return {key: value for key, value in placing.seat_values(obj, found).items() if key in applicable}


def _spec(obj: Any, found: dict[str, faces.Found]) -> dict[str, Any]:
    spec = properties.read_spec(obj)
    return {**spec, **_followed(obj, found, spec)}


def _size(obj: Any, found: dict[str, faces.Found]) -> None:
    spec = _spec(obj, found)
    _show_inputs(obj, spec)
    reply = obj.Proxy.evaluate(spec, pages.shown(obj))
    shape = Part.Shape()
    shape.importBrepFromString(reply["brep"], False)
    for key, value in _followed(obj, found, spec).items():
        setattr(obj, properties.camel(key), value)
    properties.write_results(obj, reply)
    placing.place(obj, found)
    obj.Shape = shape
    obj.FormatVersion = FORMAT_VERSION
    verdict.record(obj, spec, reply["design"]["status"], reply["headline"], settings.schema()["release"])
    try:
        remarks = remarking.remarks(obj, found)
        if remarks and pages.shown(obj):  # only the sized part could tell
            reply = obj.Proxy.evaluate(spec, pages.shown(obj), remarks)
        verdict.judge(obj, remarks)
    finally:
        pages.update(obj, reply["drawings"])


def review(obj: Any) -> None:
    """Without the worker: move the bearing to where its seat is now, or mark it as stale."""
    if obj.FormatVersion > FORMAT_VERSION or not settings.schema() or obj.Shape.isNull():
        return
    with working(obj.Proxy):
        if not obj.isValid():  # FreeCAD does not call execute() if one of the bearing's expressions fails
            mark(obj, ERROR, obj.Verdict if obj.Status == ERROR and obj.Verdict else obj.getStatusString())
            return
        try:
            found = _located(obj)
            if not verdict.settle(obj, _spec(obj, found), found):
                mark(obj, STALE, verdict.CHANGED)
        except Exception as error:  # whatever keeps it from being judged, it must not go on saying "pass"
            mark(obj, STALE, str(error))


def is_bearing(obj: Any) -> bool:
    return isinstance(getattr(obj, "Proxy", None), Bearing)


def is_orphan(obj: Any) -> bool:
    """A bearing that lost its proxy, because the document was saved by a FreeCAD without this addon."""
    is_ours = obj.TypeId == "Part::FeaturePython" and {"FormatVersion", "Written"} <= set(obj.PropertiesList)
    return is_ours and obj.Proxy is None


def adopt(obj: Any) -> None:
    proxy = Bearing.__new__(Bearing)
    with working(proxy), pages.left_untouched(obj):
        obj.Proxy = proxy
    proxy.onDocumentRestored(obj)


def repair(obj: Any) -> None:
    """Bring a bearing back to life if need be, and size it afresh. Raises BearingError with what is still wrong."""
    if is_orphan(obj):
        adopt(obj)
    require_editable(obj)
    obj.Proxy._last = None
    refresh(obj)


def refresh(obj: Any) -> None:
    """Recompute before anything is drawn or written. Raises BearingError if the bearing is then in error."""
    require_editable(obj)
    if not obj.Proxy._last:  # what the document holds may be another release's answer
        obj.Sized = ""
    review(obj)
    if not is_current(obj):
        obj.touch()
    obj.Document.recompute(None, True)
    if not is_current(obj):
        raise BearingError(f"{obj.Label}: {obj.Verdict}")


def require_editable(obj: Any) -> None:
    if not is_bearing(obj):
        raise BearingError(f"{getattr(obj, 'Label', obj)} is not a bearing")
    if obj.FormatVersion > FORMAT_VERSION:
        raise BearingError("This bearing was made by a newer bearing-cad; upgrade it to edit the bearing.")
    require_set_up()


def spec_of(obj: Any) -> dict[str, Any]:
    """The spec that the object stands for now, with what its faces give."""
    return _spec(obj, _located(obj))


def require_set_up() -> None:
    if not settings.schema():
        raise BearingError(f"The Bearings workbench is not set up. {settings.HOW_TO_MEND}")
