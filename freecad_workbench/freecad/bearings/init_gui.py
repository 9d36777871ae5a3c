"""Registers the workbench. Nothing heavy is imported here, and the worker is not started."""

from typing import Any

import FreeCADGui
from freecad.bearings import bearing, settings


class BearingsWorkbench(FreeCADGui.Workbench):
    MenuText = "Bearings"
    ToolTip = "Plain bearings sized by their makers' manuals"
    Icon = settings.resource("bush")

    def Initialize(self) -> None:
        from freecad.bearings.gui import commands, preferences

        names = commands.register()
        self.appendToolbar("Bearings", [name for name in names if name not in commands.MENU_ONLY])
        self.appendMenu("&Bearings", names)
        FreeCADGui.addIconPath(str(settings.FOLDER / "resources"))
        FreeCADGui.addPreferencePage(preferences.PreferencePage, "Bearings")

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def _dress(obj: Any) -> None:
    from freecad.bearings.gui.view_provider import dress

    dress(obj)


bearing.dressers.append(_dress)
FreeCADGui.addWorkbench(BearingsWorkbench())
