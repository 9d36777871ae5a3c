import pytest

import bearing_cad
from tests.support import results, sized, step


def textures(design):
    return {texture.surface: (texture.ra, texture.origin) for texture in design.finishes.textures}


def tolerance(design):
    (one,) = design.finishes.tolerances
    return one.characteristic, one.value, one.origin, design.finishes.datum


def shop_sizes(design, name):
    return {column.temperature: str(column.sizes[name]) for column in design.finishes.shop_sizes}


def test_finishes_are_assumed_until_a_key_gives_them():
    design = sized("wicket-gate", bore_finish="32 µin")
    assert textures(design) == {"bore": (0.8128, "user"), "outside": (3.2, "assumed"), "other": (6.3, "assumed")}
    assert "override with od_finish" in step(design, "od_finish").source


@pytest.mark.parametrize("stem", ["wicket-gate-inch", "nycast-bush"])
def test_an_inch_job_has_the_usual_inch_grades(stem):
    assert textures(sized(stem))["bore"] == (125, "assumed")
    assert textures(sized("rudder", units="in", shaft=20, housing=22, length=24))["other"] == (250, "assumed")


def test_run_out_is_the_band_of_the_size_that_is_held():
    assert tolerance(sized("wicket-gate")) == ("run-out", 0.05, "assumed", "outside")  # wall +0/-0.05
    assert tolerance(sized("rudder")) == ("run-out", 0.25, "assumed", "outside")  # bore 503.28 to 503.53
    assert tolerance(sized("rudder", runout="0.004 in")) == ("run-out", 0.102, "user", "outside")


def test_a_washers_faces_are_parallel():
    assert tolerance(sized("thrust-washer")) == ("parallelism", 0.2, "assumed", "back")  # class H, 100 to 300 mm
    assert tolerance(sized("thrust-washer", parallelism=0.05)) == ("parallelism", 0.05, "user", "back")


def test_of_bought_parts_only_a_bored_one_has_a_finish():
    assert textures(bearing_cad.size("MB4030HX")) == {"bore": (0.8, "manual")}
    assert textures(bearing_cad.size("MB4030HX", condition="supplied")) == textures(sized("r1320-fan")) == {}


def test_a_catalogue_part_has_shop_sizes_but_not_for_a_fitted_bore():
    # The handbook's 11e-6 of 66 mm is 0.007 mm in 10 K.
    washer = shop_sizes(sized("hi-ex-washer"), "outer_diameter")
    assert washer == {10: "65.993 / 65.743", 20: "66.000 / 65.750", 30: "66.007 / 65.757"}
    assert set(sized("hi-ex-bush").finishes.shop_sizes[0].sizes) == {"wall", "length"}
    assert list(shop_sizes(sized("hi-ex-slide-plate", shop_temp="35 °C"), "length")) == [10, 20, 30, 35]


def test_sizes_for_a_cold_and_a_warm_shop():
    # 175.88 × 4.6e-5 is 0.0081 for each kelvin from 21 °C.
    assert shop_sizes(sized("wicket-gate"), "outer_diameter") == {
        10: "175.79 ±0.05",
        21: "175.88 ±0.05",
        30: "175.95 ±0.05",
    }
    assert list(shop_sizes(sized("wicket-gate-inch"), "wall")) == [50, 70, 90]


def test_the_users_shop_takes_the_place_of_a_column_near_it():
    design = sized("wicket-gate", shop_temp="32 °C")
    assert list(shop_sizes(design, "length").items())[1:] == [(21, "99.79 +0/-0.25"), (32, "99.84 +0/-0.25")]
    assert results(design)["length_at_shop"] == 99.84


def test_the_sizes_at_20_degrees_stand_beside_those_drawn_for_another_shop():
    design = sized("rudder", shop_temp="30 °C")
    cold, usual, drawn = (column.sizes["outer_diameter"] for column in design.finishes.shop_sizes)
    assert drawn == design.dimensions["outer_diameter"]
    assert drawn.max - usual.max == pytest.approx(552 * 5.5e-5 * 10, abs=0.01) and cold.max < usual.max
