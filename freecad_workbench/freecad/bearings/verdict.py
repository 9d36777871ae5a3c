"""A bearing's status: what it was last sized for, and whether that still holds."""

from __future__ import annotations

import hashlib
import json
from typing import Any

from . import pages, placing, settings
from .faces import Found

STALE, ERROR = "stale", "error"
CHANGED = "The bearing or its seat has changed since it was sized. Recompute the document."
_EARLIER = "Sized by an earlier bearing-cad. Repair it, to put it through today's checks."


def _digest(spec: dict[str, Any]) -> str:
    return hashlib.sha256(json.dumps({**spec, "name": ""}, sort_keys=True, default=str).encode()).hexdigest()[:16]


def is_certain(obj: Any) -> bool:
    """Whether the record can stand in for the worker."""
    return bool(json.loads(obj.Sized or "{}").get("certain"))


def record(obj: Any, spec: dict[str, Any], status: str, headline: str, release: str, certain: bool = True) -> None:
    verdict = {"status": status, "headline": headline, "release": release}
    obj.Sized = json.dumps({"spec": _digest(spec), "name": spec["name"], "certain": certain, **verdict})


def judge(obj: Any, found: dict[str, Found]) -> None:
    """The verdict of the sizing, with what the model adds to it."""
    sized = json.loads(obj.Sized)
    remarks = placing.remarks(obj, found) + ([_EARLIER] if sized["release"] != settings.schema()["release"] else [])
    status = "warn" if remarks and sized["status"] == "pass" else sized["status"]
    words = [*remarks, sized["headline"]] if status != "fail" else [sized["headline"], *remarks]
    _set_verdict(obj, status, " ".join(filter(None, words)))


def _set_verdict(obj: Any, status: str, verdict: str) -> None:
    for name, value in (("Verdict", verdict), ("Status", status)):
        if getattr(obj, name) != value:
            setattr(obj, name, value)


def settle(obj: Any, spec: dict[str, Any], found: dict[str, Found]) -> bool:
    """If the shape is still what the spec and the seats call for, put it in its place and say so."""
    sized = json.loads(obj.Sized or "{}")
    if sized.get("spec") != _digest(spec) or (sized["name"] != obj.Label and pages.shown(obj)):
        return False
    placing.place(obj, found)
    judge(obj, found)
    pages.stamp(obj)
    return True


def mark(obj: Any, status: str, reason: str) -> None:
    """Say in the properties, the tree and on the pages that the bearing is not to be trusted."""
    _set_verdict(obj, status, reason)
    pages.stamp(obj)


def is_current(obj: Any) -> bool:
    return obj.Status in ("pass", "warn", "fail")
