"""What the user asks for, and the readers of the files it comes in."""

from .diameters import Diameter
from .model import KEYS, Spec
from .parsing import Entry, parse_spec

__all__ = ["KEYS", "Diameter", "Entry", "Spec", "parse_spec"]
