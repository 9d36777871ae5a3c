"""Sizing by the makers' manuals. Nothing here knows of CAD."""

from .flow import size_entry

__all__ = ["size_entry"]
