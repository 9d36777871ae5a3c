"""The guide has no example, so these are worked by hand from its tables."""

import pytest

from tests.support import check, limits, results, sized, statuses, step


def bush(**changes):
    return sized("nycast-bush", **changes)


@pytest.mark.parametrize(
    ("changes", "bore"),
    [
        ({}, 2 + 0.009 + 0.004 + 0.0075),
        ({"lubrication": "water"}, 2.0205 + 0.021),
        ({"submerged": True}, 2.0415),
        ({"ends_retained": True}, 2.0205 + 0.002),
        ({"press_fit": False}, 2.013),
        ({"shaft": 2.5, "housing": 3.5, "temp_max": "162.5 °F"}, 2.5 + 0.0105 + 0.0095 + 0.0095),
        ({"shaft": 9, "housing": 12, "temp_max": "250 °F", "submerged": True}, 9 + 0.026 + 0.039 + 0.019 + 0.033),
    ],
)
def test_allowances(changes, bore):
    design = bush(**changes)
    assert design.nominal("inner_diameter") == limits(design, "inner_diameter")[0] == pytest.approx(bore)


def test_outside_diameter_and_assumed_tolerances():
    design = bush()
    assert str(design.dimensions["outer_diameter"]) == "2.5075 ±0.0015"  # IT9 is 74 µm
    assert design.dimensions["inner_diameter"].origin == "assumed"
    assert limits(bush(press_fit=False), "outer_diameter")[1] == 2.5


def test_a_metric_job():
    design = bush(units="mm", shaft="50.8 h7", housing="63.5 H7", length=50.8)
    assert (design.nominal("inner_diameter"), design.nominal("outer_diameter")) == (51.32, 63.69)
    assert design.results["pressure"].unit == "MPa" and step(design, "shaft_allowance").value == 0.2286


def test_leaving_a_table_is_said():
    below, beyond = bush(shaft=0.5, housing=1), bush(shaft=14, housing=15)
    assert step(below, "shaft_allowance").origin == step(beyond, "shaft_allowance").origin == "assumed"
    assert "c1_range" not in statuses(below) and statuses(beyond)["c1_range"] == "warn"
    assert bush(temp_max="251 °F").status == "fail"


@pytest.mark.parametrize(
    ("grade", "dry", "lubricated"),
    [
        *((grade, 3600, 14000) for grade in ("6pa", "xha", "6pa-mos2", "cp")),
        *((grade, 16000, 16000) for grade in ("nyloil", "rx", "gx")),
    ],
)
def test_grades(grade, dry, lubricated):
    for lubrication, limit in (("dry", dry), ("grease-once", dry), ("oil", lubricated)):
        assert results(bush(material=f"nycast-{grade}", lubrication=lubrication, temp_max="75 °F"))["pv_limit"] == limit


def test_the_guides_temperature_correction():
    assert results(bush(material="nycast-nyloil", temp_max="150 °F"))["pv_limit"] == 11200
    assert "pv_factor" in check(bush(temp_max="200 °F"), "pv").message
    assert results(bush(temp_max="200 °F", pv_factor=0.5))["pv_limit"] == 1800
    assert statuses(bush(temp_max="200 °F", speed="100 rpm"))["pv"] == "fail"


def test_p_and_v_limits():
    assert results(bush())["pv"] == pytest.approx(300 / (2.0205 * 2) * 0.262 * 60 * 2, rel=1e-3)
    assert statuses(bush(load="8100 lbf", speed=0.1))["pressure"] == "fail"
    assert statuses(bush(load="1 lbf", speed=770))["velocity"] == "fail"
