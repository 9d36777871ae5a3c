"""Runs the cases of a script in scripts/ inside the real FreeCAD, with the workbench installed in a scratch home."""

import ast
import json
import os
import subprocess
from pathlib import Path

from bearing_cad.bridge.install import install_addon, mod_folders
from tests.support import ROOT, program

SCRIPTS = Path(__file__).with_name("scripts")

# The Start page needs a sandbox that root cannot have.
_CONFIG = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


def cases(script):
    tree = ast.parse((SCRIPTS / f"{script}.py").read_text(encoding="utf-8"))
    return [node.name for node in tree.body if isinstance(node, ast.FunctionDef) and node.name.startswith("case_")]


def run_script(script, home, gui=False, **variables):
    """Each case's outcome: "ok" or a traceback."""
    inherited = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith(("XDG_", "FREECAD_", "QT_", "VIRTUAL_ENV"))
    }
    environment = inherited | {"HOME": str(home), "LANG": "C.UTF-8", "PROJECT": str(ROOT), **variables}
    install_addon(mod_folders("linux", environment)[0])
    (home / "user.cfg").write_text(_CONFIG)
    start = home / "start.py"
    start.write_text(f"import sys\nsys.path.insert(0, {str(SCRIPTS)!r})\nimport runner\nrunner.run({script!r})\n")
    command = [program("freecad" if gui else "freecadcmd"), "-u", home / "user.cfg", start]
    if gui:
        command = [program("xvfb-run"), "-a", "-s", "-screen 0 1500x950x24", *command]
    done = subprocess.run(
        command, env=environment, cwd=home, stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=900
    )
    report = home / "outcomes.json"
    assert report.exists(), done.stdout + done.stderr
    return json.loads(report.read_text()) | {"log": done.stdout + done.stderr}
