"""Volumes come from Pappus's theorem and plane geometry, never from the CAD kernel."""

import math
from dataclasses import replace

import pytest

import bearing_cad
from bearing_cad.design.features import BoreGrooves, RadialHoles, RingGroove, StoppedGrooves
from bearing_cad.solids import dovetail_lands, named_solids
from bearing_cad.solids.cutters import Sizes, bore_groove
from bearing_cad.solids.kernel import turned
from tests.support import sample, sized


def ring(outer, inner, length):
    return math.pi / 4 * (outer**2 - inner**2) * length


def chamfer(diameter, length, angle, outward):
    depth = length * math.tan(math.radians(angle))
    return length * depth / 2 * 2 * math.pi * (diameter / 2 + outward * depth / 3)


def solid(name, **changes):
    return bearing_cad.make_solid(sample(name, **changes))


def has_material(shape, radius, clock_angle, z):
    x, y = radius * math.sin(math.radians(clock_angle)), -radius * math.cos(math.radians(clock_angle))
    return any(piece.isInside((x, y, z)) for piece in shape.Solids())


def test_plain_bushes():
    assert solid("wicket-gate").Volume() == pytest.approx(ring(175.88, 151.14, 99.79) - 2 * chamfer(175.88, 3, 25, -1))
    inches = ring(7.538, 6.549, 5.987) - 2 * chamfer(7.538, 0.25, 25, -1)
    assert solid("wicket-gate-inch").Volume() == pytest.approx(inches * 25.4**3)
    rudder = ring(551.625, 503.405, 600) - 2 * chamfer(551.625, 3, 30, -1) - 2 * chamfer(503.405, 3, 30, 1)
    assert solid("rudder").Volume() == pytest.approx(rudder)


@pytest.mark.parametrize(("shape", "corners"), [("round", 50 - math.pi * 25 / 2), ("flat", 0)])
def test_stern_tube_grooves(shape, corners):
    bore = 200.43 / 2
    inside_bore = 5 * math.sqrt(bore**2 - 25) + bore**2 * math.asin(5 / bore)
    groove = 10 * (bore + 6) - inside_bore - corners
    tube = solid("stern-tube", chamfer=0, groove_shape=shape)
    assert tube.Volume() == pytest.approx(ring(252.98, 200.43, 400) - 7 * groove * 400)
    assert [has_material(tube, bore + 3, angle, 200) for angle in range(0, 360, 45)] == [True, *[False] * 7]


def test_blended_grooves():
    """Each groove's area by integrating its outline in polar strips."""
    design = sized("pump-bush", chamfer=0, temp_max="40 °C")
    bore, outer, length = (
        design.nominal("inner_diameter") / 2,
        design.nominal("outer_diameter"),
        design.nominal("length"),
    )
    half = math.acos(((bore + 7) ** 2 + bore**2 - 100) / (2 * bore * (bore + 7)))
    touch = 0.3 * (bore + 7) * math.sin(half), 0.7 * bore + 0.3 * (bore + 7) * math.cos(half)

    def radius(angle):
        if angle < math.atan2(*touch):
            return bore * math.cos(angle) + math.sqrt(9 - (bore * math.sin(angle)) ** 2)
        return (bore + 7) * math.cos(half - angle) - math.sqrt(49 - ((bore + 7) * math.sin(half - angle)) ** 2)

    area = sum(radius(half * (i + 0.5) / 2000) ** 2 - bore**2 for i in range(2000)) * half / 2000
    assert bearing_cad.make_solid(design).Volume() == pytest.approx(ring(outer, 2 * bore, length) - 6 * area * length)


def test_pin_holes_go_through():
    shape = solid("wicket-gate", temp_max="75 °C")
    for radius in (76, 87.5):
        assert [has_material(shape, radius, angle, 50) for angle in (0, 90, 180, 270)] == [True, False, True, False]


def test_flange_with_its_radius():
    design = sized("flanged-bush", chamfer=0)
    outer, inner = design.nominal("outer_diameter"), design.nominal("inner_diameter")
    fillet = (1 - math.pi / 4) * 4 * 2 * math.pi * (outer / 2 + 2 * (10 - 3 * math.pi) / (12 - 3 * math.pi))
    assert bearing_cad.make_solid(design).Volume() == pytest.approx(
        ring(185, inner, 12) + ring(outer, inner, 130) + fillet
    )


def test_washer_with_holes_and_grooves():
    def strip(radius):
        return 3 * math.sqrt(radius**2 - 9) + radius**2 * math.asin(3 / radius)

    volume = ring(170, 102, 10) - 4 * ring(8, 0, 10) - 4 * 2 * (strip(85) - strip(51))
    assert solid("thrust-washer", chamfer=0, groove_shape="flat").Volume() == pytest.approx(volume)


def test_pieces():
    whole, halves = solid("stern-tube"), solid("stern-tube-split")
    assert len(halves.Solids()) == 2 and halves.Volume() == pytest.approx(whole.Volume())
    staves = solid("stern-tube-staves")
    assert staves.Volume() == pytest.approx(12 * staves.Solids()[5].Volume()) and has_material(staves, 101, 0, 200)
    lengths = solid("stern-tube-lengths")
    assert [round(piece.BoundingBox().zmax) for piece in lengths.Solids()] == [390, 780]
    assert [has_material(lengths, 105, 0, z) for z in (384, 386, 394, 396)] == [True, False, False, True]
    assert [has_material(lengths, 100.5, 0, z) for z in (300, 500)] == [True, False]


def test_r1320_gap_and_slits():
    shape = solid("r1320-gear-shaft")
    assert [has_material(shape, 10.4, angle, 10) for angle in (90, 210, 330)] == [False, True, True]
    assert [has_material(shape, 14, angle, 0.4) for angle in (0, 90, 210, 330)] == [True, False, False, False]
    slanted = solid("r1320-gear-shaft", gap_angle=20)
    assert not has_material(slanted, 10.4, 90, 10.4) and has_material(slanted, 10.4, 90, 19)


def with_features(*features):
    """The wicket gate's bush, Ø175.88 × Ø151.14 × 99.79, with these features alone."""
    return bearing_cad.make_solid(replace(sized("wicket-gate"), features=features))


def test_ring_groove():
    bore, plain = 151.14 / 2, ring(175.88, 151.14, 99.79)
    assert with_features(RingGroove(40, 6, 2, "flat")).Volume() == pytest.approx(plain - ring(155.14, 151.14, 6))
    half_round = math.pi * 9 / 2 * 2 * math.pi * (bore + 4 / math.pi)
    assert with_features(RingGroove(40, 6, 3, "round")).Volume() == pytest.approx(plain - half_round)


@pytest.mark.parametrize(("shape", "depth"), [("flat", 2), ("round", 1.5), ("round", 4)])
def test_stopped_groove_crossing_a_ring_at_a_hole_as_wide(shape, depth):
    grooves = StoppedGrooves(1, 180, 10, 80, 6, depth, shape), RingGroove(50, 6, depth, shape)
    bush = with_features(*grooves, RadialHoles("grease", 1, 6, 50, 180))
    just_inside, under_root = 151.14 / 2 + 0.1, 151.14 / 2 + depth + 0.1
    assert [has_material(bush, just_inside, 180, z) for z in (9.5, 10.5, 89.5, 90.5)] == [True, False, False, True]
    assert [has_material(bush, under_root, 180, z) for z in (30, 50)] == [True, False]
    assert [has_material(bush, just_inside, 0, z) for z in (30, 50)] == [True, False]


def test_a_chamfer_deeper_than_the_grooves():
    shape = solid("stern-tube", groove_depth=1, groove_shape="flat")
    assert shape.isValid() and [has_material(shape, 101.7, 45, z) for z in (0.1, 200)] == [False, True]


@pytest.mark.parametrize("changes", [{}, {"groove_shape": "flat"}, {"groove_depth": 2}, {"length": 500, "relief": 1}])
def test_a_sewn_ring_is_what_cutting_each_groove_would_leave(changes):
    design = sized("stern-tube", groove_count=3, **changes)
    [grooves] = design.features_of(BoreGrooves)
    plain = bearing_cad.make_solid(replace(design, features=tuple(f for f in design.features if f is not grooves)))
    cut = plain.cut(*turned(bore_groove(grooves, Sizes(design)), grooves.angles))
    sewn = bearing_cad.make_solid(design)
    assert sewn.isValid() and sewn.Volume() == pytest.approx(cut.Volume(), rel=1e-7)


def test_dovetailed_staves_and_their_lands_fill_the_ring():
    design = sized("stern-tube-dovetail", chamfer=0)
    outer, bore, inset = 126.49, 100.215, 126.49 * math.sin(math.radians(15) - math.asin(27 / 126.49))

    def strip(radius):
        return inset * math.sqrt(radius**2 - inset**2) + radius**2 * math.asin(inset / radius)

    # At 15° the sides are parallel to the radial joints, so a straight strip is missing between each two staves.
    gaps = 12 * (strip(outer) - strip(bore)) * 400
    assert bearing_cad.make_solid(design).Volume() == pytest.approx(ring(252.98, 200.43, 400) - gaps)
    lands = dovetail_lands(design)
    assert sum(land.Volume() for land in lands) == pytest.approx(12 * (strip(outer) - strip(outer - 14)) * 400)


def test_keeper_strips_lie_between_staves_that_are_cut_back_for_them():
    design = sized("stern-tube-staves", keeper_count=2, keeper_width=16, keeper_thickness=12)
    solids = named_solids(design, bearing_cad.make_solid(design))

    def at(radius, angle):
        return [name for name, piece in solids if has_material(piece, radius, angle, 200)]

    for joint in (105, 255):  # 8 mm is 3.8° at this radius
        found = [at(120, joint + turn) for turn in (-4.2, -3.4, 3.4, 4.2)]
        assert found == [["Stave beside a keeper"], ["Keeper strip"], ["Keeper strip"], ["Stave beside a keeper"]]
        assert at(113, joint) == []
    assert at(120, 76) == ["Stave beside a keeper"] and at(120, 74) == ["Stave"]


def test_a_length_turned_end_for_end_has_its_groove_at_the_joint():
    lengths = solid("stern-tube-lengths", relief=None)
    assert [has_material(lengths, 105, 0, z) for z in (4, 386, 394, 776)] == [True, False, False, True]
    assert [has_material(lengths, 103, angle, 600) for angle in (0, 45, 315)] == [True, False, False]


@pytest.mark.parametrize("stem", ["flanged-bush", "pump-bush"])
def test_halves_make_the_whole(stem):
    assert solid(stem, split=True).Volume() == pytest.approx(solid(stem).Volume(), rel=1e-5)
