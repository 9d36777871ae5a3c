"""Plain, immutable data: what sizing produces and everything downstream reads."""

from .model import (
    NOT_AFFILIATED,
    NOT_FOR_MANUFACTURE,
    Design,
    Fit,
    FitAt,
    Fitting,
    Frozen,
    Material,
    NoteGroup,
    Paperwork,
    label_of,
)
from .records import Check, Result, Status, Step
from .sizes import Origin, Size, Style

__all__ = [
    "NOT_AFFILIATED",
    "NOT_FOR_MANUFACTURE",
    "Check",
    "Design",
    "Fit",
    "FitAt",
    "Fitting",
    "Frozen",
    "Material",
    "NoteGroup",
    "Origin",
    "Paperwork",
    "Result",
    "Size",
    "Status",
    "Step",
    "Style",
    "label_of",
]
