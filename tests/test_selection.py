import json

import pytest

import bearing_cad
from tests.support import SAMPLES

ROLLER = SAMPLES / "select/deck-roller.toml"


def by_id(**changes):
    return {candidate.id: candidate for candidate in bearing_cad.select(ROLLER, **changes)}


def test_sea_water():
    found = by_id()
    assert next(iter(found)) == "thorplas" and found["nycast-nyloil"].verdict == "unknown"
    assert found["PM4545HX"].verdict == "fail" and "not resistant" in found["PM4545HX"].reasons[0]
    assert "PM4550HX" not in found and "No catalogue part" in found["pa66"].reasons[0]
    pv = 4000 / 45**2 * 3.14159 * 0.045 * 20  # MPa·m/min
    assert (found["thorplas"].governing.id, found["thorplas"].governing.margin) == (
        "pv",
        pytest.approx(1 - pv / 24, abs=1e-3),
    )


def test_a_housing_is_proposed_only_from_a_wall_rule():
    found = by_id(housing=None, length=None, shaft="200 h8")
    assert found["orkot-tlm"].spec["housing"] == "218 mm H7"  # 0.035 x 200 + 2 a side
    assert found["thorplas"].verdict == "unknown" and "wall rule" in found["thorplas"].reasons[0]
    stern = by_id(housing=None, length=None, shaft="200 h8", type="stern-tube")
    assert (stern["orkot-tlm"].spec["housing"], stern["orkot-tlm"].spec["length"]) == ("224 mm H7", "400 mm")
    assert stern["thorplas"].verdict == "fail"


def test_a_thrust_is_never_dropped():
    assert "axial_load" in " ".join(by_id(axial_load="1 kN")["thorplas"].reasons)


@pytest.mark.parametrize(
    "changes", [{}, {"shaft": 28, "housing": None}, {"shaft": 10, "housing": None, "load": "50 N"}]
)
def test_every_candidates_spec_gives_its_design(tmp_path, changes):
    candidates = [candidate for candidate in by_id(**changes).values() if candidate.design]
    assert len(candidates) > 5
    for candidate in candidates:
        (tmp_path / "a.toml").write_text(candidate.toml(), encoding="utf-8")
        assert bearing_cad.size(tmp_path / "a.toml").dimensions == candidate.design.dimensions


def test_the_command(cli):
    code, output, _ = cli(
        "select",
        ROLLER,
        "--json",
        "--set",
        "medium=",
        "--set",
        "lubrication=grease",
        *(f"--set=a_{k}=1" for k in "qts"),
    )
    assert code == 0 and next(c for c in json.loads(output)["candidates"] if c["id"] == "PM4545HX")["life"] > 1000
    assert "not resistant" in cli("select", ROLLER)[1]
    assert (
        cli("select", ROLLER, "--write", "orkot-tlm", "-o", "chosen.toml")[0]
        == cli("build", "chosen.toml", "--formats", "step")[0]
        == 0
    )
    assert cli("select", ROLLER, "--set", "load=10 MN")[0] == 1
    assert cli("select", ROLLER, "--write", "granite")[0] == cli("select", "--set", "load=1 kN")[0] == 2
