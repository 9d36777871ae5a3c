"""Solids and STEP files. Importing this loads cadquery, which takes seconds."""

from .shapes import at_home, dovetail_lands, make_solid, named_solids
from .step import assembly_bytes, step_bytes

__all__ = ["assembly_bytes", "at_home", "dovetail_lands", "make_solid", "named_solids", "step_bytes"]
