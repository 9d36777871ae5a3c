"""Edit > Preferences > Bearings."""

from __future__ import annotations

from typing import Any

from .. import settings
from .qt import QtWidgets


class PreferencePage:
    def __init__(self, parent: Any = None) -> None:
        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle("Worker")
        self.python, self.timeout = QtWidgets.QLineEdit(), QtWidgets.QSpinBox()
        self.python.setPlaceholderText(settings.recorded_worker().get("python", "not set up"))
        self.python.setToolTip(
            "The Python that has bearing-cad. Leave it blank for the one that installed the workbench"
        )
        self.timeout.setRange(1, 3600)
        self.timeout.setSuffix(" s")
        browse = QtWidgets.QPushButton("Browse...")
        browse.clicked.connect(lambda: self._browse())
        line = QtWidgets.QHBoxLayout()
        line.addWidget(self.python)
        line.addWidget(browse)
        layout = QtWidgets.QFormLayout(self.form)
        layout.addRow("Worker's Python", line)
        layout.addRow("Restart it if silent for", self.timeout)

    def _browse(self) -> None:
        # A virtual environment's Python is a link, and resolving it would leave the environment.
        options = QtWidgets.QFileDialog.DontResolveSymlinks
        path, _ = QtWidgets.QFileDialog.getOpenFileName(self.form, "Worker's Python", options=options)
        if path:
            self.python.setText(path)

    def loadSettings(self) -> None:
        self.python.setText(settings.preferences().GetString("WorkerPython", ""))
        self.timeout.setValue(settings.timeout())

    def saveSettings(self) -> None:
        settings.preferences().SetString("WorkerPython", self.python.text().strip())
        settings.preferences().SetInt("Timeout", self.timeout.value())
