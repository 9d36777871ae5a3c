"""The spec as a form, made from the schema: one tab a group, showing only the fields that apply."""

from __future__ import annotations

from typing import Any, Callable

from .. import settings
from .qt import COLOURS, QtCore, QtWidgets

_TABS = {"Sizes": "Part"}  # what is needed first sits on one tab


class Row:
    """A label, an editor and a place for its error."""

    def __init__(self, key: str, field: dict[str, Any], changed: Callable[[], None]) -> None:
        self.key, self.field = key, field
        self.label, self.error = QtWidgets.QLabel(), QtWidgets.QLabel()
        self.error.setTextFormat(QtCore.Qt.PlainText)
        self.error.setWordWrap(True)
        self.error.setStyleSheet(f"color: {COLOURS['fail']}")
        self.choices = ["true", "false"] if field["form"] == "flag" else field.get("choices")
        self.original: tuple[str, Any] = ("", "")
        if self.choices:
            self.editor = QtWidgets.QComboBox()
            self.editor.addItems(["", *self.choices])
            self.editor.currentIndexChanged.connect(lambda _: changed())
        else:
            self.editor = QtWidgets.QLineEdit()
            self.editor.setPlaceholderText(f"e.g. {field['example']}")
            self.editor.textChanged.connect(lambda _: changed())
        if key == "part":
            self.completer = QtWidgets.QCompleter(sorted(settings.schema()["parts"]))
            self.completer.setCaseSensitivity(QtCore.Qt.CaseInsensitive)
            self.completer.setFilterMode(QtCore.Qt.MatchContains)
            self.editor.setCompleter(self.completer)
        self.editor.setObjectName(key)
        for widget in (self.label, self.editor):
            widget.setToolTip(f"{field['help']}, e.g. {field['example']}")

    @property
    def text(self) -> str:
        return (self.editor.currentText() if self.choices else self.editor.text()).strip()

    @property
    def value(self) -> Any:
        """What it was given, such as a list of readings, unless the user has changed it."""
        return self.original[1] if self.text == self.original[0] else self.text

    def set(self, value: Any) -> None:
        if self.choices:
            word = settings.word(value)
            self.editor.setCurrentIndex(next((i for i, c in enumerate(self.choices, 1) if c.lower() == word), 0))
        else:
            self.editor.setText(str(value).replace("'", "") if isinstance(value, list) else str(value))
        self.original = self.text, value

    def show(self, visible: bool, units: str, error: str) -> None:
        unit = (self.field["units"] or {}).get(units)
        self.label.setText(self.key.replace("_", " ").capitalize() + (f" ({unit})" if unit else ""))
        self.error.setText(error)
        self.label.setVisible(visible)
        self.editor.setVisible(visible)
        self.error.setVisible(visible and bool(error))


class Form:
    def __init__(self, changed: Callable[[], None]) -> None:
        self.tabs = QtWidgets.QTabWidget()
        self.rows = {key: Row(key, field, changed) for key, field in settings.fields().items()}
        self.errors: dict[str, str] = {}
        self._pages: dict[str, Any] = {}
        for row in self.rows.values():
            grid = self._grid(self._tab_of(row))
            line = grid.rowCount()
            grid.addWidget(row.label, line, 0)
            grid.addWidget(row.editor, line, 1)
            grid.addWidget(row.error, line + 1, 0, 1, 2)
        for grid in self._pages.values():
            grid.setRowStretch(grid.rowCount(), 1)

    @staticmethod
    def _tab_of(row: Row) -> str:
        return _TABS.get(row.field["group"], row.field["group"])

    def _grid(self, name: str) -> Any:
        if name not in self._pages:
            page, area = QtWidgets.QWidget(), QtWidgets.QScrollArea()
            self._pages[name] = QtWidgets.QGridLayout(page)
            self._pages[name].setVerticalSpacing(3)
            self._pages[name].setColumnStretch(1, 1)
            area.setWidget(page)
            area.setWidgetResizable(True)
            area.setFrameShape(QtWidgets.QFrame.NoFrame)
            self.tabs.addTab(area, name)
        return self._pages[name]

    def fill(self, spec: dict[str, Any]) -> None:
        for key, row in self.rows.items():
            if row.editor.isEnabled():
                row.set(spec.get(key, ""))

    def lock(self, values: dict[str, Any], why: str) -> None:
        for key, value in values.items():
            self.rows[key].set(value)
            self.rows[key].editor.setEnabled(False)
            self.rows[key].editor.setToolTip(why)

    def everything(self) -> dict[str, Any]:
        return {key: row.value for key, row in self.rows.items() if row.text}

    def applicable(self) -> list[str]:
        values = self.everything()
        material = settings.schema()["applies"].get(values.get("material"))
        if material and not any("part" in keys for keys in material.values()):
            values.pop("part", None)
        return settings.keys_for(values)

    def spec(self) -> dict[str, Any]:
        applicable = self.applicable()
        return {key: value for key, value in self.everything().items() if key in applicable}

    def refresh(self) -> None:
        applicable, units = self.applicable(), self.rows["units"].text or "mm"
        for key, row in self.rows.items():
            row.show(key in applicable or key in self.errors, units, self.errors.get(key, ""))
        for index, name in enumerate(self._pages):
            wrong = any(self._tab_of(self.rows[key]) == name for key in self.errors)
            self.tabs.setTabText(index, f"{name} (!)" if wrong else name)
