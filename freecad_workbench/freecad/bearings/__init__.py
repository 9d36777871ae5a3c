"""Plain bearings as parametric FreeCAD objects. These calls need no GUI.

This code runs in FreeCAD's Python (3.8 and later), and so leaves all sizing and CAD to a worker process.
"""

import FreeCAD

from .bearing import repair
from .client import BearingError
from .drawings import add_drawing, add_installation
from .export import export, export_page
from .faces import fit_to
from .making import make_bearing, open_spec
from .watch import Watcher

__all__ = [
    "BearingError",
    "add_drawing",
    "add_installation",
    "export",
    "export_page",
    "fit_to",
    "make_bearing",
    "open_spec",
    "repair",
]

FreeCAD.addDocumentObserver(Watcher())  # FreeCAD imports this package as it starts
