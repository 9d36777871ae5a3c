import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearing_cad import units as u
from bearing_cad.spec import KEYS
from bearing_cad.spec.diameters import parse_diameter
from bearing_cad.spec.quantities import Notation, parse_quantity

MM, INCH = Notation("mm"), Notation("in")


@pytest.mark.parametrize(
    ("text", "low", "high"),
    [
        *[
            (text, 149.96, 150)
            for text in ("150 h7", "Ø150h7", "150 mm h7", "150 +0/-0.04", "150+0/−0,04", "150 0/-0.04")
        ],
        *[(text, 149.96, 150) for text in ("149.96..150", "150..149.96", "149,96 to 150", "149.96-150", "150/149.96")],
        *[(text, 149.96, 150) for text in ("150 +0/-40 µm", "150 (+0 -0.04)", "149.96…150 mm")],
        *[(text, 149.98, 150.02) for text in ("150 ±0.02", "150 mm ± 0.02", "150 +/-0.02", "150.02; 149.98; 150")],
        *[(text, 165.1, 165.1) for text in ('6.5"', "6 1/2 in", '6-1/2"', "6½ in", "6½″", "6,5 inches", "6500 mil")],
        ("175H7", 175, 175.04),
        ("150e7", 149.875, 149.915),
        ("150 +0.05/+0.02", 150.02, 150.05),
        ("6.500 +0/-0.002 in", 165.0492, 165.1),
        ("12,5 mm", 12.5, 12.5),
        ("1 250 mm", 1250, 1250),
        ("1,250.5", 1250.5, 1250.5),
        ([550.05, "550.12", "55.01 cm"], 550.05, 550.12),
        ("[[550.05, 550.07], [550.1, 550.12]]", 550.05, 550.12),
    ],
)
def test_diameters(text, low, high):
    found = parse_diameter(text, MM, hole=None)
    assert (found.min, found.max) == pytest.approx((low, high), abs=1e-9)


def test_bare_lengths_take_the_jobs_units():
    assert parse_diameter("6½", INCH, hole=False).max == 165.1
    assert parse_quantity(6, u.LENGTH, INCH) == 152.4
    assert parse_quantity("6 mm", u.LENGTH, INCH) == 6


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1,250 mm", "ambiguous"),
        ("150 H7", "hole class"),
        ("150 q7", "not a known ISO 286 class"),
        ("600 j6", "does not define"),
        ("4000 h7", "does not define"),
        ("150 0.02/0.05", "sign"),
        ("150 -0.04", "cannot read"),
        ("2*75", "cannot read"),
        ("149/150", "proper fraction"),
        ("150 kg", "not a unit"),
        ("150²", "superscript"),
        ("150 +0/-40", "over a tenth"),
        *[(value, "finite") for value in (math.nan, math.inf, 10**400, "1e999")],
        *[(value, "between") for value in (0, -5)],
        (True, "expected a number"),
        ([], "readings"),
    ],
)
def test_bad_diameters(text, cause):
    with pytest.raises(ValueError, match=cause):
        parse_diameter(text, MM, hole=False)


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("2 kN", u.FORCE, 2000),
        *[(text, u.FORCE, 9806.65) for text in ("1000 kgf", "1000 kg", "1 t")],
        *[(text, u.FORCE, 4.4482216152605) for text in ("1 lbf", "1 lb")],
        *[(text, u.TEMPERATURE, -2) for text in ("-2 °C", "−2 C", "-2℃", "28.4 °F", "271.15 K")],
        *[(text, u.RATE, 120) for text in ("120 rpm", "120 /min", "120 1/min", "2 Hz", 120)],
        ("32 µin", u.ROUGHNESS, 0.8128),
        ("1.5e6", u.NUMBER, 1_500_000),
        ("1 psi", u.PRESSURE, 0.006894757293),
        ("1 gpm", u.FLOW, 3.785411784),
        ("0.03 Pa·s", u.VISCOSITY, 30),
    ],
)
def test_quantities(text, kind, value):
    assert parse_quantity(text, kind, MM) == pytest.approx(value, rel=1e-9)


@pytest.mark.parametrize("kind", [u.LENGTH, u.FORCE, u.PRESSURE, u.TEMPERATURE, u.VELOCITY, u.PV, u.FLOW, u.EXPANSION])
def test_pint_and_the_job_units_agree(kind):
    assert parse_quantity(f"7 {kind.inch}", kind, MM) == pytest.approx(kind.convert(7, "in", "mm"))


@pytest.mark.parametrize(
    ("text", "cause"), [(38500, "needs a unit"), ("5 ton", "which ton"), ("38,500 kgf", "ambiguous")]
)
def test_a_load_is_never_guessed(text, cause):
    with pytest.raises(ValueError, match=cause):
        parse_quantity(text, u.FORCE, MM)


def test_a_plain_length_takes_no_tolerance():
    with pytest.raises(ValueError, match="no tolerance"):
        parse_quantity("20 mm ± 0.1", u.LENGTH, MM)


def test_every_keys_example_reads():
    assert all(key.read(key.example, MM) is not None for key in KEYS.values())


_PIECES = [
    *"0123456789 .,/-+±;[]()e½Ø\"'",
    "150",
    "..",
    " to ",
    "mm",
    "in",
    "h7",
    "H11",
    "js6",
    "kN",
    "°C",
    "nan",
    "e308",
]
_scalars = st.lists(st.sampled_from(_PIECES), max_size=9).map("".join) | st.text() | st.floats() | st.integers()
_anything = _scalars | st.recursive(_scalars | st.none() | st.booleans(), st.lists, max_leaves=4)


@settings(max_examples=1500)
@given(_anything, st.sampled_from([MM, INCH]))
def test_a_fit_gives_a_value_or_a_clear_error(value, notation):
    try:
        found = parse_diameter(value, notation, hole=None)
    except ValueError as error:
        assert str(error) and "float" not in str(error).replace(str(value), "")
    else:
        assert 0 < found.min <= found.max < 3500


@settings(max_examples=300)
@given(_anything)
def test_any_key_gives_a_value_or_a_value_error(value):
    for key in KEYS.values():
        with suppress(ValueError):
            found = key.read(value, MM)
            assert not isinstance(found, float) or math.isfinite(found)


@given(st.integers(1_000, 3_000_000), st.integers(1, 99))
def test_written_limits_read_back(microns, band):
    size, less = microns / 1000, band / 1000
    found = parse_diameter(f"{size:.4f} +0/-{less}".replace(".", ","), MM, hole=False)
    assert (found.min, found.max) == pytest.approx((size - less, size))
