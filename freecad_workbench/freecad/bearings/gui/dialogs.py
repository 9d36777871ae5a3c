"""Messages, questions and undo steps."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Any, Iterator

import FreeCAD
import FreeCADGui

from ..client import BearingError
from .qt import QtCore, QtWidgets

_Box = QtWidgets.QMessageBox


def _show(icon: Any, text: str, buttons: Any, default: Any) -> Any:
    box = _Box(icon, "Bearings", text, buttons, FreeCADGui.getMainWindow())
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setDefaultButton(default)
    return (getattr(box, "exec", None) or box.exec_)()


def warn(text: str) -> None:
    _show(_Box.Warning, text, _Box.Ok, _Box.Ok)


def confirm(question: str) -> bool:
    return _show(_Box.Question, question, _Box.Yes | _Box.No, _Box.No) == _Box.Yes


def say(text: str) -> None:
    FreeCADGui.getMainWindow().statusBar().showMessage(text, 8000)


@contextmanager
def transaction(name: str, keep_open: bool = False) -> Iterator[None]:
    """One undo step; on bad input, none, and a message."""
    FreeCAD.setActiveTransaction(name, True)
    try:
        yield
    except BaseException as error:
        FreeCAD.closeActiveTransaction(True)
        if not isinstance(error, BearingError):
            raise
        warn(str(error))
    else:
        if not keep_open:
            FreeCAD.closeActiveTransaction()
