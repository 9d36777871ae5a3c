from pypdf import PdfReader

import bearing_cad
from tests.support import sample, sized


def text_of(folder, **changes):
    (path,) = bearing_cad.build(sample("wicket-gate", **changes), folder, formats="calc", force=True)
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def test_a_surveyor_finds_every_number(tmp_path):
    text, design = " ".join(text_of(tmp_path)), sized("wicket-gate")
    wanted = ["38500 kgf", "0.0045 × 175 + 0.05", "Figure 9", "+19%", "Tolerance bands", "150.17", "Assumptions"]
    wanted += [step.working for step in design.steps] + [check.message for check in design.checks]
    assert [words for words in wanted if words not in text] == []


def test_a_failed_design_is_stamped_on_every_page(tmp_path):
    assert all("NOT FOR MANUFACTURE" in page for page in text_of(tmp_path, load="1 MN"))
