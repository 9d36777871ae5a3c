"""Cases for the GUI. Screenshots land in the scratch home."""

import os
import signal
import time

import FreeCAD
import FreeCADGui
from console import GATE, SAVED, housing_block, near
from freecad.bearings import make_bearing, settings
from freecad.bearings.client import worker
from freecad.bearings.gui.qt import QtCore, QtWidgets
from runner import SAMPLES


def until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "gave up waiting"
        QtWidgets.QApplication.processEvents()
        time.sleep(0.01)


def pause(seconds):
    end = time.monotonic() + seconds
    until(lambda: time.monotonic() > end)


def screenshot(name):
    pause(1)
    window = FreeCADGui.getMainWindow()
    window.screen().grabWindow(window.winId(), 0, 0, window.width(), window.height()).save(f"{name}.png")


def settled():
    from freecad.bearings.gui.commands import current_panel as panel

    until(lambda: not panel.typing.isActive() and panel.pending is None)
    return panel


def click(button):
    boxes = FreeCADGui.getMainWindow().findChildren(QtWidgets.QDialogButtonBox)
    next(box for box in boxes if box.isVisible()).button(getattr(QtWidgets.QDialogButtonBox, button)).click()
    pause(0.1)


def enter(panel, **values):
    for key, text in values.items():
        row = panel.fields.rows[key]
        (row.editor.setCurrentText if row.choices else row.editor.setText)(text)


def shown(panel):
    return {key for key, row in panel.fields.rows.items() if not row.editor.isHidden()}


def case_the_workbench_loads_without_the_worker(doc):
    window = FreeCADGui.getMainWindow()
    window.findChild(QtWidgets.QDockWidget, "Python console").hide()
    window.showNormal()
    window.setGeometry(0, 0, 1400, 880)
    window.resizeDocks([window.findChild(QtWidgets.QDockWidget, "Combo View")], [450], QtCore.Qt.Horizontal)
    FreeCADGui.activateWorkbench("BearingsWorkbench")
    actions = window.findChild(QtWidgets.QToolBar, "Bearings").actions()
    assert len(actions) == 10 and not any(action.icon().isNull() for action in actions)
    saved = FreeCAD.openDocument(str(SAVED))
    pause(0.5)
    assert saved.Bearing.ViewObject.Proxy.doubleClicked and worker.process is None


def case_the_panel_stays_alive_while_the_worker_starts(doc):
    FreeCADGui.runCommand("Bearings_SternTube")
    from freecad.bearings.gui.commands import current_panel as panel

    until(lambda: worker.process)
    os.kill(worker.process.popen.pid, signal.SIGSTOP)
    pause(0.3)  # the event loop turns although the worker cannot answer
    assert "Starting" in panel.status.text()
    enter(panel, name="Stern tube", shaft="198.85..198.94", housing="252.32..252.45")
    click("Ok")
    assert FreeCADGui.Control.activeDialog()
    os.kill(worker.process.popen.pid, signal.SIGCONT)
    until(lambda: not FreeCADGui.Control.activeDialog())
    assert near(doc.Bearing.ResultOuterDiameter, 252.98)
    doc.Bearing.ViewObject.doubleClicked()
    assert "253.08 / 252.88" in settled().output.toPlainText()
    screenshot("panel")
    click("Cancel")


def case_typing_previews_and_errors_sit_by_their_field(doc):
    FreeCADGui.runCommand("Bearings_Bush")
    panel = settled()
    assert {"shaft", "load"} <= shown(panel) and not {"a_q", "relief", "part"} & shown(panel)
    enter(panel, length="150")
    settled()
    assert doc.Bearing.Shape.BoundBox.ZLength > 149
    enter(panel, housing="1,250 mm")
    settled()
    assert "ambiguous" in panel.fields.rows["housing"].error.text() and doc.Bearing.Shape.isValid()
    screenshot("error")
    click("Ok")
    settled()
    assert FreeCADGui.Control.activeDialog()
    enter(panel, housing="105 H7", material="hi-ex", lubrication="grease")
    settled()
    assert {"a_q", "part"} <= shown(panel) and "PM10050HX" in panel.status.text()
    click("Cancel")
    assert not doc.Objects


def case_cancel_undo_and_redo(doc):
    FreeCADGui.runCommand("Bearings_Bush")
    settled()
    click("Ok")
    first = doc.Bearing.Shape.Volume
    for button in ("Cancel", "Ok"):
        doc.Bearing.ViewObject.doubleClicked()
        enter(settled(), length="200", lubrication="water-flow")
        settled()
        click(button)
        assert near(doc.Bearing.Shape.Volume, first) == (button == "Cancel")
    longer = doc.Bearing.Shape.Volume
    doc.undo()
    assert near(doc.Bearing.Shape.Volume, first) and doc.Bearing.Length.Value == 100
    doc.undo()
    assert not doc.Objects
    doc.redo()
    doc.redo()
    doc.Bearing.touch()
    doc.recompute()
    assert doc.Bearing.isValid() and near(doc.Bearing.Shape.Volume, longer)


def case_every_command_makes_a_solid(doc):
    for name in ("FlangedBush", "Rudder", "ThrustWasher", "SlidePlate", "Catalogue"):
        FreeCADGui.runCommand(f"Bearings_{name}")
        settled()
        click("Ok")
        assert not FreeCADGui.Control.activeDialog() and doc.Objects[-1].Shape.isValid(), name


def case_a_selected_bore_and_shaft(doc):
    housing, face = housing_block(doc)
    shaft = doc.addObject("Part::Cylinder", "Shaft")
    shaft.Radius, shaft.Height = 75, 60
    doc.recompute()
    FreeCADGui.Selection.addSelection(housing, face)
    FreeCADGui.Selection.addSelection(shaft, "Face1")
    FreeCADGui.runCommand("Bearings_Bush")
    panel = settled()
    assert panel.fields.rows["housing"].text == "175 mm" and not panel.fields.rows["shaft"].editor.isEnabled()
    click("Ok")
    shaft.Radius = 76
    doc.recompute()
    assert doc.Bearing.Shaft == "152 mm" and near(doc.Bearing.ResultOuterDiameter, 175.04 + 0.35 + 0.05)


def case_comparing_materials(doc):
    FreeCADGui.runCommand("Bearings_Bush")
    panel = settled()
    enter(panel, medium="sea water")
    panel.compare_button.click()
    settled()
    assert "nycast-6pa: unknown" in panel.output.toPlainText()
    screenshot("compare")
    index = [candidate["id"] for candidate in panel.candidates].index("orkot-tlm")
    panel.output.anchorClicked.emit(QtCore.QUrl(str(index)))
    settled()
    click("Ok")
    assert doc.Bearing.Material == "orkot-tlm"


def case_closing_the_document_closes_the_panel(doc):
    FreeCADGui.runCommand("Bearings_Bush")
    FreeCAD.closeDocument(doc.Name)
    pause(0.5)
    assert not FreeCADGui.Control.activeDialog()


def case_the_drawing_page(doc):
    import TechDrawGui

    make_bearing(doc, **GATE, sheet="A4", scale="1:2")
    FreeCADGui.runCommand("Bearings_AddDrawing")
    doc.Bearing.Housing = "180 H7"
    doc.recompute()
    screenshot("page")
    TechDrawGui.exportPageAsPdf(doc.BearingPage, os.fspath("page.pdf"))
    assert "180.90" in doc.BearingDrawing.Symbol


def case_the_file_commands(doc):
    def answer(text):
        def type_it():
            dialog = QtWidgets.QApplication.activeModalWidget()
            dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(text)
            dialog.accept()

        QtCore.QTimer.singleShot(1000, type_it)

    answer(str(SAMPLES / "rudder.toml"))
    FreeCADGui.runCommand("Bearings_OpenSpec")
    answer(os.environ["HOME"])
    FreeCADGui.runCommand("Bearings_Export")
    assert doc.Bearing.Label == "rudder" and os.access("rudder.dxf", os.R_OK)


def case_the_preference(doc):
    from freecad.bearings.gui.preferences import PreferencePage

    page = PreferencePage()
    page.loadSettings()
    page.python.setText("/somewhere/python")
    page.saveSettings()
    assert settings.worker_python() == "/somewhere/python"
    settings.preferences().RemString("WorkerPython")
