"""Every example in the README and docs/ runs. The FreeCAD macro runs in freecad_workbench/."""

import re
import runpy
import shlex
import tomllib

import pytest

import bearing_cad
from tests.support import ROOT, SAMPLES

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page):
    return re.findall(r"```(sh|python|toml|csv)\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: page.stem)
@pytest.mark.filterwarnings("ignore:.*passed over the column")
def test_examples(page, cli, tmp_path, monkeypatch):
    (tmp_path / "samples").symlink_to(SAMPLES)
    monkeypatch.setenv("FREECAD_USER_DATA", str(tmp_path))
    for language, text in blocks(page):
        if language == "toml":
            assert bearing_cad.size(tomllib.loads(text)).status != "fail"
        elif language == "csv":
            (tmp_path / "example.csv").write_text(text, encoding="utf-8")
            assert cli("size", "example.csv")[0] == 0
        elif language == "python" and "FreeCAD" not in text:
            exec(text, {})
        for line in re.findall(r"^bearing-cad (.*)", text, re.MULTILINE):
            code, _, errors = cli(*shlex.split(line, comments=True))
            assert code == (1 if "# exits 1" in line else 0), f"{line}\n{errors}"


def test_links_lead_somewhere():
    for page in PAGES:
        for target in re.findall(r"\]\((?!https://)([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


def test_the_key_reference_is_current():
    page = runpy.run_path(str(ROOT / "docs/make_keys.py"))["page"]()
    assert page == (ROOT / "docs/keys.md").read_text(encoding="utf-8"), "run make docs"
