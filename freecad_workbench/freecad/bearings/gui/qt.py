"""Qt 5 and Qt 6 through FreeCAD's shim, which in 0.20 has its widgets in QtGui."""

from PySide import QtCore, QtGui

try:
    from PySide import QtWidgets
except ImportError:
    QtWidgets = QtGui

COLOURS = {"pass": "#2e8b3d", "warn": "#b87400", "unknown": "#b87400", "fail": "#d32f2f", "skipped": "#808080"}

__all__ = ["COLOURS", "QtCore", "QtGui", "QtWidgets"]
