from dataclasses import replace

import pytest

from bearing_cad import InputError
from bearing_cad.design import Frozen
from bearing_cad.drawing.page.lint import lint_sheet
from bearing_cad.drawing.paper.items import OUTLINE, Arc, Dimension, Hatch, Move, Text, marks
from bearing_cad.outputs import Outputs
from tests.support import sized


def sheet_of(stem, /, **changes):
    return Outputs(sized(stem, **changes)).sheet


def words(sheet):
    return " ".join(mark.text for mark in marks(sheet.items) if isinstance(mark, Text))


def first(sheet, kind):
    return next(item for item in sheet.views if isinstance(item, kind))


def test_the_lint_can_fail():
    design, sheet = sized("wicket-gate"), sheet_of("wicket-gate")
    size = first(sheet, Dimension)
    others = tuple(item for item in sheet.views if item is not size)

    def found(*views):
        return {finding.id for finding in lint_sheet(replace(sheet, views=views))}

    assert found(*sheet.views) == set()
    assert found(*sheet.views, size.label) == {"text-over-text"}
    assert found(*sheet.views, Text("x", size.a, 2.5, "centre")) == {"text-over-line"}
    assert found(*sheet.views, Text("x", first(sheet, Hatch).box.centre, 1)) == {"text-over-line"}
    assert found(*sheet.views, Text("x", (1, 1), 2.5)) == {"outside-frame"}
    assert found(*others) == {"missing-size"}
    assert "repeated-size" in found(*sheet.views, size)
    assert found(*others, replace(size, b=(size.b[0], size.b[1] + 0.05))) == {"wrong-size"}
    assert "detached-dimension" in found(*others, size.moved(Move(-1, 1)))


def test_a_design_that_disagrees_with_its_solid_is_not_drawn():
    design = sized("wicket-gate")
    wall = replace(design.dimensions["wall"], nominal=12.5, min=12.45, max=12.5)
    with pytest.raises(InputError, match="failed its own check"):
        Outputs(replace(design, dimensions=Frozen({**design.dimensions, "wall": wall}))).document()


def test_what_the_machinist_reads():
    entries = {
        "drawing_number": "D-17",
        "revision": "C",
        "vessel": "Hull 214",
        "customer": "Yard 3",
        "date": "2026-03-01",
    }
    text = words(sheet_of("wicket-gate", **entries))
    mass = "0.884 kg"  # 631.8 cm³ at 1.40
    for wanted in (
        *entries.values(),
        mass,
        "21 °C",
        "TP2006.1",
        "3 × 25°",
        "Never bond",
        "175.27",
        "chucking",
        "Measured",
    ):
        assert wanted in text
    assert "NOT FOR MANUFACTURE" not in text and "NOT FOR MANUFACTURE" in words(sheet_of("wicket-gate", load="1 MN"))
    assert all(
        wanted in words(sheet_of("stern-tube")) for wanted in ("6 o'clock", "7 grooves", "Machine dry", "TLM 26")
    )


def test_paper_and_scale():
    huge = sheet_of("rudder", shaft=1850, housing=2000, length=2200)
    assert (huge.paper, huge.scale) == ("A2", 0.1) or (huge.paper, huge.scale) == ("A1", 0.1)
    assert sheet_of("r1320-fan", part="R132070300", housing=None).scale >= 10
    assert sheet_of("wicket-gate-inch").paper.startswith("ANSI")
    chosen = sheet_of("wicket-gate", sheet="a2", scale="1:1")
    assert (chosen.size, chosen.scale) == ((594, 420), 1)
    with pytest.raises(InputError, match="does not fit on A4"):
        sheet_of("rudder", sheet="A4", scale="1:1")


@pytest.mark.parametrize(("projection", "end_view_is_left"), [("first", True), ("third", False)])
def test_projection(projection, end_view_is_left):
    sheet = sheet_of("wicket-gate", projection=projection)
    circle = next(item for item in sheet.views if isinstance(item, Arc) and item.layer == OUTLINE)
    assert (circle.centre[0] < first(sheet, Hatch).box.left) == end_view_is_left


def test_a_slight_relief_can_be_sectioned():
    sheet = sheet_of("stern-tube-twin-groove", shaft=336, housing=423, length=850, groove_shape="flat", relief=0.05)
    assert sum(isinstance(item, Hatch) for item in sheet.views) >= 2


def test_a_long_part_is_broken_but_dimensioned_whole():
    sheet = sheet_of("stern-tube", length=1200)
    length = next(item for item in sheet.views if isinstance(item, Dimension) and item.key == "length")
    assert length.span / sheet.scale < 600 and length.measured == pytest.approx(1200)
