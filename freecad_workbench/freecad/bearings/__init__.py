"""Plain bearings as parametric FreeCAD objects. These calls need no GUI.

This code runs in FreeCAD's Python (3.8 and later), and so leaves all sizing and CAD to a worker process.
"""

from .bearing import make_bearing, open_spec
from .client import BearingError
from .export import export
from .faces import fit_to
from .pages import add_drawing

__all__ = ["BearingError", "add_drawing", "export", "fit_to", "make_bearing", "open_spec"]
