import json

import pytest
from pypdf import PdfReader

import bearing_cad
from tests.support import SAMPLES, sample

GOOD = {
    "temperature": "21 °C",
    "outer_diameter": 175.88,
    "wall": 12.34,
    "length": 99.7,
    "housing": 175.02,
    "shaft": 149.98,
}


def inspected(stem="wicket-gate", base=GOOD, **changes):
    inspection = bearing_cad.inspect(sample(stem), base | changes)
    return inspection, {finding.id: finding for finding in inspection.findings}


def test_this_part_in_this_housing():
    inspection, found = inspected()
    assert inspection.accepted and found["interference"].value == (0.86, 0.86)
    assert found["clearance"].value.low == pytest.approx(175.88 - 2 * 12.34 - 1.1 * 0.86 - 149.98)


def test_temperature_decides():
    assert not inspected(outer_diameter=175.99)[0].accepted
    inspection, found = inspected(outer_diameter=175.99, temperature="95 °F")
    assert inspection.accepted and found["outer_diameter"].value.low == round(175.99 / (1 + 14 * 4.6e-5), 3)


@pytest.mark.parametrize(
    ("changes", "id", "advice"),
    [
        ({"length": 99.9}, "length", "take 0.11 mm to 0.36 mm off it"),
        ({"length": [99.5, 99.7]}, "length", "no further cut"),
        ({"wall": 12.40}, "wall", "take 0.03 mm to 0.08 mm off the wall"),
        ({"outer_diameter": 175.95}, "outer_diameter", "take 0.02 mm to 0.04 mm off the diameter"),
        ({"outer_diameter": 175.99}, "outer_diameter", "wall too thin"),
        ({"outer_diameter": 175.80}, "outer_diameter", "no further cut"),
        ({"wall": 12.37, "shaft": 150}, "clearance", "0.026 mm larger before fitting, which stays within"),
        ({"housing": 175.95}, "interference", "loose"),
    ],
)
def test_rejects_say_what_a_cut_can_save(changes, id, advice):
    inspection, found = inspected(**changes)
    assert not inspection.accepted and found[id].verdict == "reject" and advice in found[id].advice


@pytest.mark.parametrize(("bore", "accepted"), [(199.57, True), ([199.56, 199.8], False), (200.3, False)])
def test_a_fitted_bore(bore, accepted):
    assert inspected("stern-tube", {"temperature": "20 °C"}, fitted_bore=bore)[0].accepted == accepted


def test_a_bore_can_be_opened_but_not_closed():
    base = {"temperature": "20 °C", "outer_diameter": 253}
    assert (
        "take 0.13 mm to 0.33 mm out of"
        in inspected("stern-tube", base, inner_diameter=200.2)[1]["inner_diameter"].advice
    )
    assert "no further cut" in inspected("stern-tube", base, inner_diameter=200.6)[1]["inner_diameter"].advice


def test_no_coefficient_is_invented():
    base = {"temperature": "88 °F", "outer_diameter": 2.51}
    assert "NOT corrected" in inspected("nycast-bush", base)[0].remarks[0]
    assert inspected("nycast-bush", base, expansion="0.00005 /°F")[1]["outer_diameter"].value.low == 2.5075


def test_the_command(cli):
    spec, measured = SAMPLES / "wicket-gate.toml", SAMPLES / "inspect/wicket-gate-measured.toml"
    assert cli("inspect", spec, measured)[0] == 0
    code, output, _ = cli("inspect", spec, measured, "-m", "length=99", "--json")
    report = json.loads(output)
    assert (code, report["verdict"]) == (1, "reject") and "REJECT" in PdfReader(report["record"]).pages[
        0
    ].extract_text()
    code, _, errors = cli("inspect", spec, "-m", "wal=12", "-m", "length=3.9")
    assert code == 2 and all(
        text in errors for text in ("did you mean 'wall'", "check its unit", "temperature: is required")
    )
