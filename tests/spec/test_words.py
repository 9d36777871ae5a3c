import pytest

import bearing_cad
from bearing_cad import InputError
from bearing_cad.spec import KEYS, Entry, parse_spec
from bearing_cad.spec.parsing import key_name
from bearing_cad.spec.words import three_sizes


def parsed(**values):
    spec, problems = parse_spec(Entry(values))
    assert not problems
    return spec


def causes(**values):
    return "\n".join(map(str, parse_spec(Entry(values))[1]))


@pytest.mark.parametrize(
    ("word", "kind"),
    [
        ("Top Hat", "flanged-bush"),
        ("cutless", "stern-tube"),
        ("STRUT BEARING", "stern-tube"),
        ("sterntube", "stern-tube"),
        ("Washer", "thrust-washer"),
        ("bushing", "bush"),
    ],
)
def test_types_go_by_their_trade_names(word, kind):
    assert parsed(type=word).type == kind


def test_keys_are_read_in_any_case_and_by_their_short_names():
    spec = parsed(**{"OD": 90, "I.D.": 52, "Thickness": 6, "Max temperature": "40 C"})
    assert (spec.outer_diameter, spec.inner_diameter, spec.thickness, spec.temp_max) == (90, 52, 6, 40)


def test_no_two_keys_share_a_spelling():
    assert [key_name(name.upper().replace("_", " ")) for name in KEYS] == list(KEYS)


def test_a_key_under_two_names_is_refused():
    assert "outer_diameter: is given more than once" in causes(OD=90, outer_diameter=91)


def test_a_key_with_two_meanings_gets_a_question():
    assert "housing or inner_diameter: which?" in causes(Bore=32)


@pytest.mark.parametrize("text", ["1.125 in.", "1 1/8 IN.", "1.125 in. h7", "1.124 in...1.125 in."])
def test_an_inch_may_have_its_full_stop(text):
    assert parsed(shaft=text).shaft.max == pytest.approx(28.575)


def test_a_ton_has_to_say_which():
    assert "which ton?" in causes(load="3 tons")
    assert parsed(load="3 short tons").load == pytest.approx(6000 * 4.448222)
    assert parsed(load="3 long tons").load == pytest.approx(6720 * 4.448222)


def test_a_load_may_be_a_pressure_on_the_projected_area():
    assert parsed(shaft=100, length=200, load="3 kg/cm²").load == pytest.approx(3 * 10 * 20 * 9.80665)
    assert parsed(type="washer", OD=100, ID=50, load="2 MPa").load == pytest.approx(11781, abs=1)
    assert parsed(OD=100, ID=50, thickness=5, load="2 MPa").load == pytest.approx(11781, abs=1)
    assert "needs shaft and length" in causes(shaft=100, load="3 bar")


def test_three_sizes_may_put_either_diameter_first():
    for text in ("513 x 448 x 600", "448×513×600 mm", "Ø513 X Ø448 X 600"):
        spec = parsed(size=text)
        assert (spec.outer_diameter, spec.inner_diameter, spec.length) == (513, 448, 600)
    assert three_sizes("513 x 448") is None
    assert "give them as size" in causes(shaft="513 x 448 x 600")


@pytest.mark.parametrize(
    ("word", "named"),
    [("Orkot", ["orkot-tlm", "orkot-txm"]), ("Thordon", ["thorplas", "elastomers"]), ("NYCAST", ["nycast-gx"])],
)
def test_a_maker_alone_gets_a_question(word, named):
    with pytest.raises(InputError) as caught:
        bearing_cad.size(material=word, shaft=50, housing=65, length=60)
    assert all(name in str(caught.value) for name in [*named, "?"])


def test_the_nearest_catalogue_parts_are_named():
    with pytest.raises(InputError, match=r"nearest are PM22\d\dHX .* and PM24\d\dHX"):
        bearing_cad.size(material="Hi-eX", shaft=23)
    with pytest.raises(InputError, match="nearest is PM2520HX"):
        bearing_cad.size(material="HIEX", size="28 x 25 x 20")


@pytest.mark.parametrize(
    ("word", "material"),
    [("Delrin®", "delrin"), ("UHMWPE", "uhmw-pe"), ("Teflon", "ptfe"), ("SAE 660", "bronze"), ("Nylon 66", "nylon")],
)
def test_materials_go_by_their_trade_names(word, material):
    assert bearing_cad.size(material=word, shaft=25, housing=32, length=30).material.id == material


def test_an_all_inch_job_is_told_of_units():
    def hinted(**keys):
        design = bearing_cad.size(material="acetal", shaft='1"', housing="1 1/4 in", **keys)
        return any(check.id == "units_hint" for check in design.checks)

    assert hinted(length="1 in") and not hinted(length=25) and not hinted(length="1 in", units="mm")
