"""A bearing's status: what it was last sized for, and whether that still holds."""

from __future__ import annotations

import hashlib
import json
from typing import Any

from . import pages, placing, remarking, settings
from .faces import Found

STALE, ERROR = "stale", "error"
CHANGED = "The bearing or its seat has changed since it was sized. Recompute the document."
_EARLIER = "Sized by an earlier bearing-cad. Repair it, to put it through today's checks."


def _digest(spec: dict[str, Any]) -> str:
    return hashlib.sha256(json.dumps({**spec, "name": ""}, sort_keys=True, default=str).encode()).hexdigest()[:16]


def _recorded(obj: Any) -> dict[str, Any]:
    return json.loads(obj.Sized or "{}")


def is_certain(obj: Any) -> bool:
    """Whether the record can stand in for the worker."""
    return bool(_recorded(obj).get("certain"))


def record(obj: Any, spec: dict[str, Any], status: str, headline: str, release: str, certain: bool = True) -> None:
    verdict = {"status": status, "headline": headline, "release": release}
    obj.Sized = json.dumps({"spec": _digest(spec), "name": spec["name"], "certain": certain, **verdict})


def remarks_on(obj: Any) -> list[str]:
    """How it lay in its seats when it was last judged. Its drawings and files say the same."""
    return _recorded(obj).get("remarks", [])


def judge(obj: Any, remarks: list[str]) -> None:
    """The verdict of the sizing, with what the model adds to it."""
    sized = _recorded(obj)
    if (sized["name"], remarks_on(obj)) != (obj.Label, remarks):
        obj.Sized = json.dumps({**sized, "name": obj.Label, "remarks": remarks})
    headline = "" if remarks and sized["status"] == "pass" else sized["headline"]
    if sized["release"] != settings.schema()["release"]:
        remarks = [*remarks, _EARLIER]
    status = "warn" if remarks and sized["status"] == "pass" else sized["status"]
    words = [headline, *remarks] if status == "fail" else [*remarks, headline]
    _set_verdict(obj, status, " ".join(filter(None, words)))


def _set_verdict(obj: Any, status: str, verdict: str) -> None:
    for name, value in (("Verdict", verdict), ("Status", status)):
        if getattr(obj, name) != value:
            setattr(obj, name, value)


def settle(obj: Any, spec: dict[str, Any], found: dict[str, Found]) -> bool:
    """If the shape and the pages are still what the spec and the seats call for, put it in its place and say so."""
    sized = _recorded(obj)
    if sized.get("spec") != _digest(spec):
        return False
    placing.place(obj, found)
    remarks = remarking.remarks(obj, found)
    if pages.shown(obj) and (sized["name"], remarks_on(obj)) != (obj.Label, remarks):
        return False
    judge(obj, remarks)
    pages.stamp(obj)
    return True


def mark(obj: Any, status: str, reason: str) -> None:
    """Say in the properties, the tree and on the pages that the bearing is not to be trusted."""
    _set_verdict(obj, status, reason)
    pages.stamp(obj)


def is_current(obj: Any) -> bool:
    return obj.Status in ("pass", "warn", "fail")
