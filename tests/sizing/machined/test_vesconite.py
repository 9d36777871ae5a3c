"""Expected values are worked by hand from the maker's formulas."""

import pytest
from pytest import approx

from bearing_cad.design.features import BoreGrooves, Gap
from tests.sizing.machined.support import bush, features, unrounded
from tests.support import statuses

BIG = {"shaft": "100 h7", "housing": "120 H7", "length": 100, "temp_min": "5 °C", "lubrication": "dry"}
SEA = BIG | {"lubrication": "water", "temp_max": "30 °C"}
INCH = {"units": "in", "shaft": "4 +0/-0.001", "housing": "5 +0.001/-0", "length": 4}


@pytest.mark.parametrize("material", ["vesconite", "vesconite-hilube"])
@pytest.mark.parametrize(
    ("keys", "interference", "closure", "clearance"),
    [
        (BIG, 0.29, 0.348, 0.25),
        (BIG | {"temp_max": "70 °C"}, 0.29, 0.348, 0.25 + 0.0528),
        (SEA | {"type": "rudder", "temp_min": "-5 °C"}, 0.29, 0.348, 0.35),
        (SEA | {"type": "rudder", "temp_min": "-6 °C"}, 0.458, 0.5496, 0.35),
        (SEA | {"type": "stern-tube", "length": 400}, 0.29, 0.348, 0.4),
        (BIG | INCH, 0.012, 0.015, 0.012),
        (BIG | INCH | {"temp_max": "152 °F"}, 0.012, 0.015, 0.012 + 0.0022275),
        (SEA | INCH | {"type": "rudder", "temp_min": "0 °F"}, 0.019, 0.02375, 0.014),
        (SEA | INCH | {"type": "stern-tube", "length": 12}, 0.012, 0.015, 0.016),
    ],
)
def test_the_makers_formulas(material, keys, interference, closure, clearance):
    design = bush(material, **keys)
    found = [unrounded(design, id) for id in ("interference", "bore_closure", "clearance_min")]
    assert found == approx([interference, closure, clearance])
    assert design.status == "pass"
    shaft, housing, digit = design.fit.shaft.max, design.fit.housing.max, 0.01 if design.units == "mm" else 0.001
    assert 0 <= design.dimensions["outer_diameter"].min - (housing + interference) + 1e-9 < digit
    assert 0 <= design.dimensions["inner_diameter"].nominal - (shaft + closure + clearance) + 1e-9 < 2 * digit


def test_two_bearings_in_service():
    # A pilot boat's strut bearing was fitted at 0.50 mm, and the maker's calculator gave a yacht 0.24 mm.
    strut = bush("vesconite", type="stern-tube", shaft=145.14, housing=185, length=550)
    assert strut.results["clearance_min"].value == approx(0.50, abs=0.011)
    assert bush("vesconite", type="rudder", housing=30).results["clearance_min"].value == 0.24


def test_below_five_degrees_an_industrial_bush_gets_our_addition():
    design = bush("vesconite", **BIG | {"temp_min": "-25 °C"})
    assert unrounded(design, "interference") == approx(0.29 + 120.035 * 48e-6 * 30)
    assert statuses(design)["retention_cold"] == "pass"


def test_above_seventy_degrees_a_gap_replaces_the_press_fit():
    hot = BIG | {"temp_max": "90 °C"}
    design = bush("vesconite", **hot)
    assert design.results["interference"].value == 0 and design.dimensions["outer_diameter"].max <= 120
    assert features(design, Gap)[0].width == approx(0.1 + 3.14 * 120 * 65 * 6e-5, abs=0.01)
    assert design.status == "warn"
    assert bush("vesconite", **hot, fitting="press").status == "fail"
    assert bush("vesconite", **hot | {"lubrication": "water"}).status == "fail"


def test_a_housing_that_is_out_of_round_does_not_eat_the_clearance():
    true, oval = (bush("vesconite", housing=housing).fit.clearance.min for housing in ("32 H7", [32, 32.3]))
    assert oval == approx(true, abs=0.025)


@pytest.mark.parametrize(("shaft", "housing"), [("3/4", "1 1/4"), ("1", "1 1/4"), ("1.25", "1.75"), ("2", "2 5/8")])
def test_common_cutless_housings_can_be_made(shaft, housing):
    design = bush("Hilube", type="cutless", units="in", shaft=shaft, housing=housing, length=f"{4} in")
    assert design.status != "fail" and features(design, BoreGrooves)
    assert {step.origin for step in design.steps if step.id.startswith("groove_")} == {"assumed"}


def test_only_a_ships_rudder_is_urged_to_the_class_clearance():
    assert "class_clearance" not in statuses(bush("vesconite", type="rudder"))
    ship = {"type": "rudder", "shaft": "300 h7", "housing": "340 H8", "length": 300}
    assert statuses(bush("vesconite", **ship))["class_clearance"] == "warn"
    assert bush("vesconite", **ship, class_rules="iacs").fit.clearance.min >= 1.5
