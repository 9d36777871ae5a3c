"""Accepting or rejecting a finished part from its measured sizes."""

from .findings import Finding, Inspection
from .judge import inspect_design

__all__ = ["Finding", "Inspection", "inspect_design"]
