"""Bosch Rexroth, Plastic Plain Bearings R1320."""

from pathlib import Path

from ..common.duty import MOTION_KEYS
from ..manual import Catalogue, Manual, Method
from .bush import size_bush
from .duty import DUTY_KEYS
from .parts import SHAPE_KEYS, fitting, parts

_METHOD = Method(
    size_bush,
    ("part", "shaft", "housing", "length", "submerged", *DUTY_KEYS, *MOTION_KEYS, *SHAPE_KEYS),
    ("part|shaft|housing",),
)

MANUAL = Manual(
    short_name="R1320 catalogue",
    citation="Bosch Rexroth, Plastic Plain Bearings R1320 (undated)",
    materials={"pa66": "Polyamide 6.6"},
    methods={"flanged-bush": _METHOD, "bush": _METHOD},
    density=1.135,  # the middle of Table 1's range
    units="mm",
    decimals=(3, 4),
    catalogue=Catalogue(parts, fitting),
    chemical_table=Path(__file__).with_name("table_2_chemicals.csv"),
)
