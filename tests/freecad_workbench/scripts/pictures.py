"""For docs/make_freecad_pictures.py: a flanged bush in a bracket, and its drawing."""

import FreeCADGui
import Part
from FreeCAD import Vector
from models import X, at, circle, shaft
from user import QtCore, QtWidgets, enter, ok, pause, run, screenshot, select, settled


def bracket(doc):
    boss = Part.makeCylinder(52, 60)
    web, foot = Part.makeBox(104, 80, 30, Vector(-52, -80, 15)), Part.makeBox(190, 16, 90, Vector(-95, -96, -15))
    holes = [Part.makeCylinder(7, 30, Vector(x, -100, 30), Vector(0, 1, 0)) for x in (-75, 75)]
    obj = doc.addObject("Part::Feature", "Bracket")
    obj.Shape = boss.fuse([web, foot]).cut([Part.makeCylinder(32, 60), *holes]).removeSplitter()
    return obj


def case_pictures(doc):
    window = FreeCADGui.getMainWindow()
    window.showNormal()
    window.setGeometry(0, 0, 1400, 920)
    FreeCADGui.activateWorkbench("BearingsWorkbench")
    FreeCADGui.runCommand("Std_DockOverlayAll")  # or the panel lies over the model
    tasks = window.findChild(QtWidgets.QDockWidget, "Tasks")
    window.addDockWidget(QtCore.Qt.RightDockWidgetArea, tasks)
    housing, journal = bracket(doc), shaft(doc, 50, length=150)
    picks = (housing, circle(housing, 64, 60)), (journal, "Face1")
    housing.Placement, journal.Placement = at(0, 0, 0, X, 90), at(0, 50, 0, X, 90)
    housing.ViewObject.Transparency = 35
    doc.recompute()
    select(*picks)
    run("FlangedBush")
    window.resizeDocks([tasks], [420], QtCore.Qt.Horizontal)
    panel = settled()
    enter(panel, name="Pivot bush", flange_diameter="88", flange_thickness="6", speed="6 /min", swing_angle="20")
    panel.seat.fits["Housing"].setText("H7")
    panel.seat.fits["Shaft"].setText("h7")
    settled()
    doc.recompute()
    FreeCADGui.ActiveDocument.ActiveView.viewIsometric()
    pause(1.5)
    FreeCADGui.SendMsgToActiveView("ViewFit")
    pause(1.5)
    screenshot("freecad")
    ok()
    tasks.hide()
    run("AddDrawing")
    pause(1)
    screenshot("freecad-page")
