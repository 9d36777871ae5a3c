"""Accepting or rejecting a finished part from its measured sizes."""

from .judge import Finding, Inspection, inspect_design

__all__ = ["Finding", "Inspection", "inspect_design"]
