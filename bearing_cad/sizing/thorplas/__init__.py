"""Thordon Bearings, ThorPlas Bearings Engineering Manual, TP2006.1."""

from pathlib import Path

from ..common.duty import MOTION_KEYS
from ..common.flange import FLANGE_KEYS, FLANGE_REQUIRED
from ..common.machining import CHAMFER_KEYS
from ..common.washer import WASHER_KEYS, WASHER_REQUIRED
from ..manual import Manual, Method
from .bush import size_bush
from .features import FEATURE_KEYS
from .limits import LIMIT_KEYS
from .washer import size_washer

_REQUIRED = ("shaft", "housing", "length", "load", "motion", "temp_max")
_KEYS = (
    *_REQUIRED,
    *("temp_min", "shop_temp", "interference", "clearance", "od_tolerance", "length_tolerance"),
    "housing_expansion",
    *MOTION_KEYS,
    *LIMIT_KEYS,
    *FEATURE_KEYS,
    *CHAMFER_KEYS,
)

MANUAL = Manual(
    short_name="ThorPlas manual",
    citation="Thordon Bearings, ThorPlas Bearings Engineering Manual, TP2006.1",
    materials={"thorplas": "ThorPlas"},
    methods={
        "bush": Method(size_bush, _KEYS, _REQUIRED),
        "flanged-bush": Method(size_bush, _KEYS + FLANGE_KEYS, _REQUIRED + FLANGE_REQUIRED),
        "thrust-washer": Method(size_washer, (*WASHER_KEYS, *LIMIT_KEYS, "shop_temp"), WASHER_REQUIRED),
    },
    density=1.40,
    chemical_table=Path(__file__).with_name("figure_2_chemicals.csv"),
)
