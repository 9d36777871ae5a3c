"""Keeps bearings true between recomputes. FreeCAD recomputes nothing when a Part moves, or a part in an Assembly."""

from __future__ import annotations

from typing import Any, Iterable

import FreeCAD

from . import bearing, faces, pages, properties, settings
from .verdict import STALE

_MOVES = ("Placement", "LinkPlacement", "PlacementList")
_REARRANGES = ("Group", "LinkedObject", "LinkTransform", "Scale", "ScaleVector", "ElementCount")
_SEATING = ("Flip", "Offset", "Turn", "FollowLength", "HousingFit", "ShaftFit", "HousingFace", "ShaftFace", "FlatFace")


def _bearings(docs: Iterable[Any]) -> list[Any]:
    features = (obj for doc in docs if not doc.Restoring for obj in doc.findObjects("Part::FeaturePython"))
    return [obj for obj in features if bearing.is_bearing(obj) and not obj.Proxy.busy and not obj.Removing]


def _everywhere() -> list[Any]:
    """In every document, since a housing may be in another file than its bearing."""
    return _bearings(FreeCAD.listDocuments().values())


def _carried_by(part: Any) -> list[Any]:
    return [obj for obj in _everywhere() if part.FullName in obj.Proxy.carriers]


def adopt_orphans(doc: Any) -> None:
    if settings.schema() and not doc.Restoring:
        for obj in filter(bearing.is_orphan, doc.findObjects("Part::FeaturePython")):
            bearing.adopt(obj)


class Watcher:
    """FreeCAD calls these for every document. None of them starts the worker."""

    def __init__(self) -> None:
        inputs = map(properties.camel, properties.inputs())
        self._watched = {"Shape", "Label", *_MOVES, *_REARRANGES, *_SEATING, *inputs}

    def slotActivateDocument(self, doc: Any) -> None:
        for each in FreeCAD.listDocuments().values():  # with those that were opened for its links
            adopt_orphans(each)

    def slotBeforeRecomputeDocument(self, doc: Any) -> None:
        adopt_orphans(doc)
        for obj in _bearings([doc]):
            if obj.FormatVersion <= bearing.FORMAT_VERSION:
                faces.depend(obj)
                if obj.Status == STALE:
                    obj.touch()

    def slotRecomputedDocument(self, doc: Any) -> None:
        self._review(_everywhere())

    slotUndoDocument = slotRedoDocument = slotRecomputedDocument

    def slotDeletedObject(self, obj: Any) -> None:
        if bearing.is_bearing(obj) and not obj.Document.Transacting:
            pages.abandon(obj)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name not in self._watched:
            return
        doc = obj.Document
        if doc is None or doc.Restoring or doc.Transacting or doc.Importing or "Restore" in obj.State:
            return
        if name in _MOVES:
            self._review(_carried_by(obj))
        elif doc.Recomputing:
            return
        elif name == "Shape":
            self._review(_carried_by(obj))
        elif name in _REARRANGES and not bearing.is_bearing(obj):
            self._review(filter(faces.is_fitted, _everywhere()))
        elif bearing.is_bearing(obj) and not obj.Proxy.busy:
            self._review([obj])

    @staticmethod
    def _review(bearings: Iterable[Any]) -> None:
        for obj in bearings:
            bearing.review(obj)
            if obj.Status == STALE and not obj.Document.Recomputing:
                obj.touch()
