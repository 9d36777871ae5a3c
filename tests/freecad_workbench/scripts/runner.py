"""Runs inside FreeCAD: each case of a script in a new document, then leaves as abruptly as a crash would."""

import importlib
import json
import os
import traceback
from pathlib import Path

import FreeCAD

PROJECT = Path(os.environ["PROJECT"])
SAMPLES = PROJECT / "samples"


def _run_cases(script):
    outcomes = {}
    try:
        module = importlib.import_module(script)
        for name in [name for name in vars(module) if name.startswith("case_")]:
            try:
                doc = FreeCAD.newDocument("Ship")
                doc.UndoMode = 1
                outcomes[name] = getattr(module, name)(doc) or "ok"
            except Exception:
                outcomes[name] = traceback.format_exc()
            for open_doc in FreeCAD.listDocuments():
                FreeCAD.closeDocument(open_doc)
        from freecad.bearings.client import worker

        outcomes["worker"] = worker.process and worker.process.popen.pid
        Path("outcomes.json").write_text(json.dumps(outcomes))
    except BaseException:
        os.write(2, traceback.format_exc().encode())
    os._exit(0)


def run(script):
    if FreeCAD.GuiUp:
        from PySide import QtCore

        QtCore.QTimer.singleShot(500, lambda: _run_cases(script))
    else:
        _run_cases(script)
