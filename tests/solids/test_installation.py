"""The installation's STEP assembly, read back."""

import math
from itertools import combinations

import cadquery as cq
import pytest

import bearing_cad
from bearing_cad.outputs import Outputs
from tests.support import SAMPLE_NAMES, sized

CASES = [
    *((name, {}) for name in SAMPLE_NAMES),
    ("nycast-bush", {"press_fit": False, "retention": "keeper"}),
    ("flanged-bush", {"fitting": "bond"}),
    ("nycast-bush", {"material": "bronze", "lubrication": "grease", "fitting": "bond", "press_fit": None}),
    ("flanged-bush", {"material": "vesconite", "temp_max": "80 °C"}),  # a slip fit, with a gap
    ("pump-bush", {"split": True}),
    ("flanged-bush", {"recess_depth": 5}),
    ("r1320-gear-shaft", {"axial_load": "50 N"}),
    ("r1320-gear-shaft", {"shaft": "20.5 h7", "housing": "21.7 H7"}),  # it fails: the shaft is larger than the bore
    ("thrust-washer", {"shaft": "103 h7", "housing": "169 H7"}),  # likewise, inside and out
]


@pytest.mark.parametrize(("name", "changes"), CASES)
def test_no_two_solids_overlap(name, changes):
    design = sized(name, **changes)
    if design.installation is None:
        assert design.fit is None
        return
    solids = Outputs(design).installed_solids
    assert all(solid.isValid() and len(solid.Solids()) == 1 for _, solid in solids)
    for (one, a), (other, b) in combinations(solids, 2):
        if one != other:  # the pieces of a set have tests of their own
            assert a.intersect(b).Volume() < 1e-7 * min(a.Volume(), b.Volume()), (one, other)


def read_back(design, folder):
    path = next(p for p in bearing_cad.build(design, folder, formats="installation", force=True) if p.suffix == ".step")
    return path.read_text(), sorted(cq.importers.importStep(str(path)).solids().vals(), key=cq.Shape.Volume)


def test_the_bush_is_as_fitted_and_not_as_machined(tmp_path):
    design = sized("rudder", chamfer=0, retention="none")
    text, (bush, housing, shaft) = read_back(design, tmp_path)
    outer, bore = (550.05 + 550.12) / 2, (501.58 + 502.15) / 2  # the manual's example
    assert bush.Volume() == pytest.approx(math.pi / 4 * (outer**2 - bore**2) * 600, rel=1e-6)
    assert bush.distance(housing) == pytest.approx(0, abs=1e-6)
    assert bush.distance(shaft) == pytest.approx((1.55 + 2.17) / 4, abs=1e-6)
    assert all(f"'rudder - {name}'" in text for name in ("installation", "bearing", "housing", "shaft"))
    assert design.fingerprint in text and "NOT FOR MANUFACTURE" not in text


def test_adhesive_fills_a_bonded_bushs_gap():
    design = sized("rudder", fitting="bond", bond_gap=0.4)
    solids = dict(Outputs(design).installed_solids)
    assert solids["bearing"].BoundingBox().xlen <= 550.05 - 0.4
    assert [solids["adhesive"].distance(solids[name]) for name in ("bearing", "housing")] == pytest.approx([0, 0])
    assert design.installation.mandrel is None


def test_an_inch_assembly_has_its_true_size(tmp_path):
    _, solids = read_back(sized("nycast-bush"), tmp_path)
    assert solids[0].BoundingBox().xlen == pytest.approx(2.5005 * 25.4, abs=1e-3)


def test_a_failed_design_is_stamped_in_the_product(tmp_path):
    text, _ = read_back(sized("wicket-gate", load="900 kN", revision="C"), tmp_path)
    assert "wicket-gate - installation - NOT FOR MANUFACTURE" in text and "Revision C" in text
