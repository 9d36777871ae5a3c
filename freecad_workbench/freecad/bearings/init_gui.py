"""Registers the workbench. Nothing heavy is imported here, and the worker is not started."""

import FreeCADGui
from freecad.bearings import settings


class BearingsWorkbench(FreeCADGui.Workbench):
    MenuText = "Bearings"
    ToolTip = "Plain bearings sized by their makers' manuals"
    Icon = settings.resource("bush")

    def Initialize(self) -> None:
        from freecad.bearings.gui import commands, preferences

        names = commands.register()
        self.appendToolbar("Bearings", names)
        self.appendMenu("&Bearings", names)
        FreeCADGui.addIconPath(str(settings.FOLDER / "resources"))
        FreeCADGui.addPreferencePage(preferences.PreferencePage, "Bearings")

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


FreeCADGui.addWorkbench(BearingsWorkbench())
