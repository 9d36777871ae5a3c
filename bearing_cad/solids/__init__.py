"""Solids and STEP files. Importing this loads cadquery, which takes seconds."""

from .shapes import make_solid
from .step import step_bytes

__all__ = ["make_solid", "step_bytes"]
