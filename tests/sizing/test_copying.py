import pytest

import bearing_cad
from tests.support import statuses


@pytest.mark.parametrize("material", ["thorplas", "orkot-tlm", "nycast-gx", "vesconite", "acetal", "bronze"])
def test_a_copy_keeps_its_sizes_and_never_passes(material):
    design = bearing_cad.size("513 x 448 x 600", material=material)
    sizes = [design.dimensions[name].nominal for name in ("outer_diameter", "inner_diameter", "length")]
    assert sizes == [513, 448, 600]
    assert (design.status, design.unverified, design.fit) == ("warn", ("fit",), None)
    assert (
        statuses(bearing_cad.size("32 x 25 x 30", material=material, load="200 kN", speed="1 rpm"))["pressure"]
        == "fail"
    )


def test_a_copy_is_held_against_a_shaft_that_is_given():
    assert bearing_cad.size("32 x 25 x 30", material="acetal", shaft=25.1).status == "fail"


def test_with_shaft_and_housing_it_is_sized_and_its_own_sizes_are_named_as_unused():
    design = bearing_cad.size("32 x 25 x 30", material="acetal", shaft=25, housing=32)
    assert design.fit and statuses(design)["unused_keys"] == "warn"
