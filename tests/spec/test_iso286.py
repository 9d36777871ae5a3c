"""Our table against two independent packages, and against the standard's own formulas beyond their reach."""

import math

import isofits
import pytest
from pressfit.tables import SHAFT_LETTERS, it_value, shaft_deviation

from bearing_cad.spec.iso286 import LETTERS, deviations, standard_tolerance

EDGES = [3, 6, 10, 18, 30, 40, 50, 65, 80, 100, 120, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500]
SIZES = [size for edge in EDGES for size in (edge, edge + 0.01)][:-1]
LARGE = [(500, 630), (630, 800), (800, 1000), (1000, 1250), (1250, 1600), (1600, 2000), (2000, 2500), (2500, 3150)]


def microns(size, letter, grade):
    return tuple(round(1000 * deviation, 1) for deviation in deviations(size, letter, grade))


def test_shafts_against_pressfit():
    for size in SIZES:
        for grade in range(5, 12):
            assert 1000 * standard_tolerance(size, grade) == pytest.approx(it_value(size, grade))
            for letter in set(SHAFT_LETTERS) & set(LETTERS) - {"js"}:
                assert microns(size, letter, grade)[letter <= "h"] == shaft_deviation(size, letter, grade), (
                    size,
                    letter,
                )


@pytest.mark.parametrize(
    "fit",
    [
        "E6",
        "E11",
        "F7",
        "G7",
        "H7",
        "H11",
        "J6",
        "J7",
        "J8",
        "K7",
        "K8",
        "M6",
        "M7",
        "N7",
        "N8",
        "P7",
        "P8",
        "R7",
        "j5",
        "j6",
        "r6",
    ],
)
def test_against_isofits(fit):
    for size in (size for size in SIZES if 3 < size <= 400):
        upper, lower = isofits.isotol("hole" if fit[0].isupper() else "shaft", size, fit, "both")
        assert microns(size, fit[0], int(fit[1:])) == (lower, upper), size


@pytest.mark.parametrize(("above", "up_to"), LARGE)
def test_large_sizes_against_the_formulas(above, up_to):
    mean = math.sqrt(above * up_to)
    unit = 0.004 * mean + 2.1
    for grade, units in zip(range(5, 12), (7, 10, 16, 25, 40, 64, 100), strict=True):
        assert 1000 * standard_tolerance(up_to, grade) == pytest.approx(units * unit, rel=0.06)
    upper = {"d": 16 * mean**0.44, "e": 11 * mean**0.41, "f": 5.5 * mean**0.41, "g": 2.5 * mean**0.34}
    lower = {"m": 0.024 * mean + 12.6, "n": 0.04 * mean + 21, "p": 0.072 * mean + 37.8}
    for letter, value in upper.items():
        assert microns(up_to, letter, 7)[1] == pytest.approx(-value, rel=0.06)
    for letter, value in lower.items():
        assert microns(up_to, letter, 7)[0] == pytest.approx(value, rel=0.06)
    s = 1000 * standard_tolerance(up_to, 7) + 0.4 * math.sqrt(mean * up_to)
    assert microns(up_to, "s", 6)[0] == pytest.approx(s, rel=0.06)
    assert microns(up_to, "r", 6)[0] == pytest.approx(math.sqrt(s * lower["p"]), rel=0.06)


def test_h7_against_thorplas_appendix_1():
    assert [microns(up_to, "H", 7)[1] for _, up_to in LARGE] == [70, 80, 90, 105, 125, 150, 175, 210]
