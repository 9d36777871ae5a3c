"""The commands of the toolbar, the menu and the context menu."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable, NamedTuple

import FreeCAD
import FreeCADGui

from .. import bearing, drawings, making, picks, properties, settings
from ..client import BearingError
from ..export import bearings_on
from ..seats import FLAT, HOUSING, SHAFT
from ..verdict import ERROR
from . import dialogs
from .exporting import export_files
from .panel import Panel
from .qt import QtCore, QtWidgets
from .seat_page import selected_elements

_CREATE = {
    "bush": "Bush",
    "flanged-bush": "Flanged bush",
    "rudder": "Rudder bearing",
    "stern-tube": "Stern tube",
    "thrust-washer": "Thrust washer",
    "slide-plate": "Slide plate",
    "catalogue": "Catalogue part",
}
MENU_ONLY = ("Bearings_Edit", "Bearings_AddInstallation", "Bearings_Repair")
current_panel: Panel | None = None


def is_idle() -> bool:
    return not FreeCADGui.Control.activeDialog()


def _show_panel(bearings: list[Any], spec: dict[str, Any]) -> None:
    global current_panel
    current_panel = Panel(bearings, spec)
    FreeCADGui.Control.showDialog(current_panel)


def _starter(kind: str, seating: picks.Seating) -> dict[str, Any]:
    """Example sizes would not suit a selected seat, so those that it does not give are left to the user."""
    units = settings.freecads_units()
    if kind == "catalogue":
        flat = "thrust-washer" if FLAT in seating else "bush"
        return {"units": units, **({"material": "hi-ex", "type": flat} if seating else {"part": "PM2020HX"})}
    values = {"type": kind, "units": units, **settings.schema()["starters"][units][kind]}
    if not seating or kind == "slide-plate":
        return values
    kept = {key: value for key, value in values.items() if settings.fields()[key]["group"] != "Sizes"}
    if kind != "thrust-washer":
        return kept
    return {**kept, "thickness": values["thickness"], **_washer_sizes(seating, units)}


def _washer_sizes(seating: picks.Seating, units: str) -> dict[str, str]:
    """A ring round the hole or the shaft, to start from."""
    inside = seating.get(SHAFT) or seating.get(FLAT)
    if inside is None or not inside.seat.diameter or HOUSING in seating:
        return {}
    hole = inside.seat.diameter / (25.4 if units == "in" else 1)
    sizes = {"outer_diameter": f"{1.5 * hole:.3g} {units}"}
    return sizes if SHAFT in seating else {**sizes, "inner_diameter": f"{hole:.5g} {units}"}


def _seatings(kind: str) -> list[picks.Seating]:
    links = selected_elements()
    try:
        return picks.seatings(links, kind if kind in settings.FLAT_PARTS else "")
    except BearingError:
        if kind != "catalogue" or all(link[1].rpartition(".")[2][:4] != "Face" for link in links):
            raise
        return picks.seatings(links, "thrust-washer")  # the catalogue has washers too


def create(kind: str) -> None:
    doc = FreeCAD.ActiveDocument or FreeCAD.newDocument()
    with dialogs.transaction(f"Create {_CREATE[kind].lower()}", keep_open=True):
        seatings, made = _seatings(kind) or [{}], []
        for seating in seatings:
            obj = making.new_bearing(doc)
            obj.Label = _CREATE[kind]
            made.append(obj)
            if seating:
                picks.seat(obj, seating)
        FreeCADGui.Selection.clearSelection()
        _show_panel(made, {"name": made[0].Label, **_starter(kind, seatings[0])})


def open_file() -> None:
    kinds = "Specs and schedules (*.toml *.json *.csv *.xlsx)"
    path, _ = QtWidgets.QFileDialog.getOpenFileName(FreeCADGui.getMainWindow(), "Open a bearing spec", "", kinds)
    if path:
        doc = FreeCAD.ActiveDocument or FreeCAD.newDocument()
        with dialogs.transaction("Open bearing spec"):
            making.open_spec(doc, path)
            doc.recompute()
            FreeCADGui.SendMsgToActiveView("ViewFit")


def _is_ours(obj: Any) -> bool:
    return bearing.is_bearing(obj) or bearing.is_orphan(obj)


def _selected_bearings() -> list[Any]:
    """Also those selected through a link, as in an assembly."""
    selected = (obj.getLinkedObject(True) for obj in FreeCADGui.Selection.getSelection())
    return list({obj.FullName: obj for obj in selected if _is_ours(obj)}.values())


def _chosen_bearings() -> list[Any]:
    """Those selected; or the document's only one."""
    doc = FreeCAD.ActiveDocument
    every = list(filter(_is_ours, doc.findObjects("Part::FeaturePython"))) if doc else []
    return _selected_bearings() or (every if len(every) == 1 else [])


def _selected_pages() -> list[Any]:
    return [obj for obj in FreeCADGui.Selection.getSelection() if obj.isDerivedFrom("TechDraw::DrawPage")]


def edit(bearings: list[Any]) -> None:
    if is_idle():
        obj = bearings[0]
        with dialogs.transaction(f"Edit {obj.Label}", keep_open=True):
            bearing.require_editable(obj)
            _show_panel([obj], properties.read_spec(obj))


def _open_page(page: Any) -> None:
    """A double-click would do, but from 1.0 that also leaves for the TechDraw workbench."""
    workbench = FreeCADGui.activeWorkbench().name()
    page.ViewObject.doubleClicked()
    if FreeCADGui.activeWorkbench().name() != workbench:
        FreeCADGui.activateWorkbench(workbench)
    QtCore.QTimer.singleShot(200, lambda: FreeCADGui.SendMsgToActiveView("ViewFit"))


def draw(bearings: list[Any]) -> None:
    page = next(iter(_selected_pages()), None)
    with dialogs.transaction("Add bearing drawing"):
        for obj in bearings:
            _open_page(drawings.complete_drawing(obj) if page is None else drawings.add_drawing(obj, page))


def draw_installation(bearings: list[Any]) -> None:
    with dialogs.transaction("Add installation drawing"):
        for obj in bearings:
            _open_page(drawings.add_installation(obj))


def _pages_to_export() -> list[Any]:
    return [page for page in _selected_pages() if bearings_on(page)]


def export(bearings: list[Any]) -> None:
    pages = _pages_to_export()
    export_files(bearings if not pages or _selected_bearings() else [], pages)


def repair(bearings: list[Any]) -> None:
    """What only the user can mend, such as a lost seat, opens the panel."""
    wrong = []
    with dialogs.transaction("Repair bearings"):
        for obj in bearings:
            try:
                bearing.repair(obj)
            except BearingError as error:
                wrong.append((obj, str(error)))
    if wrong:
        dialogs.warn("\n\n".join(cause for _, cause in wrong))
        if wrong[0][0].Status == ERROR and wrong[0][0].FormatVersion <= bearing.FORMAT_VERSION:
            edit([wrong[0][0]])
    else:
        dialogs.say("; ".join(f"{obj.Label}: {obj.Status}" for obj in bearings))


class ForBearings(NamedTuple):
    icon: str
    text: str
    tip: str
    action: Callable[[list[Any]], None]


FOR_BEARINGS = {
    "Edit": ForBearings("edit", "Edit bearing", "Open the selected bearing's panel", edit),
    "AddDrawing": ForBearings(
        "drawing",
        "Add drawing",
        "Put the selected bearing's sheets on TechDraw pages; select a page too to put its views there",
        draw,
    ),
    "AddInstallation": ForBearings(
        "installation", "Add installation drawing", "Draw what is machined round the bearing", draw_installation
    ),
    "Export": ForBearings(
        "export", "Export...", "Write the selected bearing's files, or a page that shows it as DXF", export
    ),
    "Repair": ForBearings("repair", "Repair bearing", "Find the bearing's seats again, and size it afresh", repair),
}


class Command:
    def __init__(self, icon: str, text: str, tip: str, run: Callable[[], None], needs: Callable[[], Any]) -> None:
        self.resources = {"Pixmap": settings.resource(icon), "MenuText": text, "ToolTip": tip}
        self.Activated, self.needs = run, needs

    def GetResources(self) -> dict[str, str]:
        return self.resources

    def IsActive(self) -> bool:
        return is_idle() and bool(self.needs())


def _on_chosen(action: Callable[[list[Any]], None]) -> None:
    action(_chosen_bearings())


def register() -> list[str]:
    commands = {}
    for kind, text in _CREATE.items():
        seats = "a flat face" if kind in settings.FLAT_PARTS else "one or more bores, and their shafts,"
        tip = f"Create a {text.lower()}. Select {seats} first to seat it there"
        commands[kind.title().replace("-", "")] = Command(kind, text, tip, partial(create, kind), lambda: True)
    tip = "Add the bearings of a spec file or a schedule"
    commands["OpenSpec"] = Command("open", "Open spec...", tip, open_file, lambda: True)
    for name, (icon, text, tip, action) in FOR_BEARINGS.items():
        commands[name] = Command(icon, text, tip, partial(_on_chosen, action), _chosen_bearings)
    commands["Export"].needs = lambda: _chosen_bearings() or _pages_to_export()
    for name, command in commands.items():
        FreeCADGui.addCommand(f"Bearings_{name}", command)
    return [f"Bearings_{name}" for name in commands]
