"""The toolbar's commands."""

from __future__ import annotations

from contextlib import contextmanager
from functools import partial
from typing import Any, Callable, Iterator

import FreeCAD
import FreeCADGui

from .. import bearing, faces, properties, settings
from ..client import BearingError
from ..export import export
from ..pages import add_drawing
from .panel import Panel
from .qt import QtCore, QtWidgets

_FROM_FACES = "Select a housing bore, and a shaft, first to fit it to them"
_CREATE = {
    "bush": "Bush",
    "flanged-bush": "Flanged bush",
    "rudder": "Rudder bearing",
    "stern-tube": "Stern tube",
    "thrust-washer": "Thrust washer",
    "slide-plate": "Slide plate",
    "catalogue": "Catalogue part",
}
current_panel: Panel | None = None


def _message(icon: Any, text: str, buttons: Any = QtWidgets.QMessageBox.Ok) -> Any:
    box = QtWidgets.QMessageBox(icon, "Bearings", text, buttons, FreeCADGui.getMainWindow())
    box.setTextFormat(QtCore.Qt.PlainText)
    return (getattr(box, "exec", None) or box.exec_)()


@contextmanager
def _transaction(name: str, keep_open: bool = False) -> Iterator[None]:
    """One undo step; on bad input, none, and a message."""
    FreeCAD.setActiveTransaction(name, True)
    try:
        yield
    except BaseException as error:
        FreeCAD.closeActiveTransaction(True)
        if not isinstance(error, BearingError):
            raise
        _message(QtWidgets.QMessageBox.Warning, str(error))
    else:
        if not keep_open:
            FreeCAD.closeActiveTransaction()


def _show_panel(obj: Any, spec: dict[str, Any]) -> None:
    global current_panel
    current_panel = Panel(obj, spec)
    FreeCADGui.Control.showDialog(current_panel)


def _selected_faces() -> dict[str, faces.Link]:
    links = {}
    for selected in FreeCADGui.Selection.getSelectionEx():
        for name in (name for name in selected.SubElementNames if "Face" in name):
            found = faces.cylinder(selected.Object, name)
            if found is None:
                raise BearingError(
                    f"{name} of {selected.Object.Label} is not a cylinder. Select a bore, a shaft or nothing."
                )
            links["housing" if found.is_bore else "shaft"] = (selected.Object, name)
    return links


def _starter(kind: str, links: dict[str, faces.Link]) -> dict[str, Any]:
    """Example sizes would not suit a selected face, so those that it does not give are left to the user."""
    if kind == "catalogue":
        return {"material": "hi-ex", "type": "bush"} if links else {"part": "PM2020HX"}
    values = settings.schema()["starters"][kind]
    sizes = [key for key in values if links and settings.fields()[key]["group"] == "Sizes"]
    return {"type": kind, **{key: value for key, value in values.items() if key not in sizes}}


def create(kind: str) -> None:
    doc = FreeCAD.ActiveDocument or FreeCAD.newDocument()
    with _transaction(f"Create {_CREATE[kind].lower()}", keep_open=True):
        links = _selected_faces()
        obj = bearing.new_bearing(doc)
        obj.Label = _CREATE[kind]
        faces.fit_to(obj, **links)
        FreeCADGui.Selection.clearSelection()
        _show_panel(obj, {"name": obj.Label, "units": "mm", **_starter(kind, links)})


def edit(obj: Any) -> None:
    if not FreeCADGui.Control.activeDialog():
        with _transaction(f"Edit {obj.Label}", keep_open=True):
            _show_panel(obj, bearing.spec_of(obj))


def open_file() -> None:
    kinds = "Specs and schedules (*.toml *.json *.csv *.xlsx)"
    path, _ = QtWidgets.QFileDialog.getOpenFileName(FreeCADGui.getMainWindow(), "Open a bearing spec", "", kinds)
    if path:
        doc = FreeCAD.ActiveDocument or FreeCAD.newDocument()
        with _transaction("Open bearing spec"):
            bearing.open_spec(doc, path)
            doc.recompute()
            FreeCADGui.SendMsgToActiveView("ViewFit")


def _chosen_bearings() -> list[Any]:
    """Those selected; or the document's only one."""
    selected = list(filter(bearing.is_bearing, FreeCADGui.Selection.getSelection()))
    every = list(filter(bearing.is_bearing, getattr(FreeCAD.ActiveDocument, "Objects", ())))
    return selected or (every if len(every) == 1 else [])


def draw() -> None:
    page = next((obj for obj in FreeCADGui.Selection.getSelection() if obj.isDerivedFrom("TechDraw::DrawPage")), None)
    with _transaction("Add bearing drawing"):
        for obj in _chosen_bearings():
            add_drawing(obj, page).ViewObject.doubleClicked()
        QtCore.QTimer.singleShot(200, lambda: FreeCADGui.SendMsgToActiveView("ViewFit"))


def export_files() -> None:
    chosen = _chosen_bearings()
    folder = QtWidgets.QFileDialog.getExistingDirectory(FreeCADGui.getMainWindow(), "Export to folder")
    box = QtWidgets.QMessageBox
    for obj in chosen if folder else ():
        failed = getattr(obj, "Status", "") == "fail"
        question = f"{obj.Label} fails a check. Write its files anyway, stamped NOT FOR MANUFACTURE?"
        if failed and _message(box.Question, question, box.Yes | box.No) != box.Yes:
            continue
        try:
            paths = export(obj, folder, force=failed)
        except BearingError as error:
            _message(box.Warning, str(error))
        else:
            FreeCAD.Console.PrintMessage("".join(f"Wrote {path}\n" for path in paths))
            FreeCADGui.getMainWindow().statusBar().showMessage(f"Wrote {len(paths)} files to {folder}", 8000)


class Command:
    def __init__(self, icon: str, text: str, tip: str, action: Callable[[], None], needs_bearing: bool = False) -> None:
        self.resources = {"Pixmap": settings.resource(icon), "MenuText": text, "ToolTip": tip}
        self.Activated, self.needs_bearing = action, needs_bearing

    def GetResources(self) -> dict[str, str]:
        return self.resources

    def IsActive(self) -> bool:
        return not FreeCADGui.Control.activeDialog() and (not self.needs_bearing or bool(_chosen_bearings()))


def register() -> list[str]:
    commands = {
        properties.camel(kind.replace("-", "_")): Command(
            kind, text, f"Create a {text.lower()}. {_FROM_FACES}", partial(create, kind)
        )
        for kind, text in _CREATE.items()
    }
    commands["OpenSpec"] = Command("open", "Open spec...", "Add the bearings of a spec file or a schedule", open_file)
    tip = "Put the selected bearing's sheet on a new TechDraw page; select a page too to put its views there"
    commands["AddDrawing"] = Command("drawing", "Add drawing", tip, draw, True)
    tip = "Write the selected bearing's STEP, DXF, PDF, calculation sheet and spec"
    commands["Export"] = Command("export", "Export...", tip, export_files, True)
    for name, command in commands.items():
        FreeCADGui.addCommand(f"Bearings_{name}", command)
    return [f"Bearings_{name}" for name in commands]
