import json
import re
import sys

import bearing_cad
from bearing_cad.bridge.install import addon_source, mod_folders


def test_mod_folders(tmp_path):
    home = {"HOME": str(tmp_path)}
    assert mod_folders("darwin", home) == [tmp_path / "Library/Application Support/FreeCAD/Mod"]
    assert mod_folders("win32", home | {"APPDATA": str(tmp_path / "R")}) == [tmp_path / "R/FreeCAD/Mod"]
    assert mod_folders("linux", home | {"FREECAD_USER_HOME": str(tmp_path / "own")}) == [tmp_path / "own/Mod"]
    root = tmp_path / ".local/share/FreeCAD"
    (root / "v1-1").mkdir(parents=True)
    assert mod_folders("linux", home) == [root / "Mod", root / "v1-1/Mod"]


def test_installing_upgrades_our_copy_and_no_other(cli, tmp_path):
    package = tmp_path / "Mod/Bearings/freecad/bearings"
    assert cli("freecad", "install", "--mod-dir", "Mod")[0] == 0
    (package / "stale.py").touch()
    assert cli("freecad", "install", "--mod-dir", "Mod")[0] == 0
    assert not (package / "stale.py").exists() and not (package.parent / "__init__.py").exists()
    assert json.loads((package / "worker.json").read_text())["python"] == sys.executable
    assert [path.name for path in (tmp_path / "Mod").iterdir()] == ["Bearings"]
    (tmp_path / "Mod/Bearings/package.xml").write_text("<package/>")
    assert "another addon" in cli("freecad", "install", "--mod-dir", "Mod")[2] and package.exists()


def test_the_addon_needs_only_freecad_and_has_our_version():
    assert f"<version>{bearing_cad.__version__}</version>" in (addon_source() / "package.xml").read_text()
    code = "".join(path.read_text(encoding="utf-8") for path in addon_source().rglob("*.py"))
    imported = set(re.findall(r"^\s*(?:from|import) (\w+)", code, re.MULTILINE))
    assert imported - sys.stdlib_module_names == {"FreeCAD", "FreeCADGui", "Part", "PySide", "freecad"}
