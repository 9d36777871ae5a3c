"""What every part is checked for once its manual has sized it, whichever manual that is."""

from ..duty import MARINE, SURROUNDINGS_KEYS
from ..worksheet import Worksheet
from . import shafts
from .bonding import describe_bond
from .chemicals import check_medium
from .class_rules import check_class


def keys(kind: str) -> tuple[str, ...]:
    on_a_shaft = () if kind in ("thrust-washer", "slide-plate") else ("wear_limit",)
    return *SURROUNDINGS_KEYS, "peak_load", "shaft_material", *on_a_shaft, *(("class_rules",) if kind in MARINE else ())


def add(ws: Worksheet) -> None:
    for remark in ws.duty.remarks:
        ws.check(remark.id, "warn" if remark.need_decision else "pass", remark.message, "spec")
    if ws.duty.hottest.known and not ws.duty.hottest_is_own:
        reason = "only the ambient is given, and a hot shaft or fluid would add to it; override with temp_max"
        ws.assume("heat_source", "Heat", "from its surroundings and its own friction alone", reason)
    check_medium(ws)
    describe_bond(ws)
    shafts.check_shaft_material(ws)
    shafts.remark_on_shaft_wear(ws)
    shafts.record_wear_limit(ws)
    check_class(ws)
