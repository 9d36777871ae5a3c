"""Qt 5 and Qt 6 through FreeCAD's shim, which in 0.20 has its widgets in QtGui."""

from __future__ import annotations

from typing import Any

from PySide import QtCore, QtGui

try:
    from PySide import QtWidgets
except ImportError:
    QtWidgets = QtGui

_GREEN, _AMBER, _RED, _GREY = "#2e8b3d", "#b87400", "#d32f2f", "#808080"
COLOURS = {
    **{"pass": _GREEN, "skipped": _GREY},
    **dict.fromkeys(("warn", "unverified", "unknown"), _AMBER),
    **dict.fromkeys(("fail", "error", "stale"), _RED),
}

__all__ = ["COLOURS", "QtCore", "QtGui", "QtWidgets", "narrow"]


def narrow(*widgets: Any) -> None:
    """Let widgets take the width that there is, rather than widen the dock or be cut off by it."""
    for widget in widgets:
        policy = widget.sizePolicy()
        policy.setHorizontalPolicy(QtWidgets.QSizePolicy.Ignored)
        widget.setSizePolicy(policy)
