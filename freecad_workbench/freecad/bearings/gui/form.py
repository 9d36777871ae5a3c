"""The spec as a form, made from the schema: one page a group, showing only the fields that apply."""

from __future__ import annotations

import re
from typing import Any, Callable

from .. import settings
from .qt import COLOURS, QtCore, QtWidgets, narrow

_PAGES = {"Sizes": "Part"}  # what is needed first sits on one page
_BUTTONS_IN_A_ROW = 3
_FLAG = {"true": "Yes", "false": "No"}
CHOOSE_FILE = "..."


class Row:
    """A label, an editor and a place for its error."""

    def __init__(self, key: str, field: dict[str, Any], changed: Callable[[], None]) -> None:
        self.key, self.field = key, field
        self.label, self.error = QtWidgets.QLabel(), QtWidgets.QLabel()
        self.label.setWordWrap(True)
        self.error.setTextFormat(QtCore.Qt.PlainText)
        self.error.setWordWrap(True)
        self.error.setStyleSheet(f"color: {COLOURS['fail']}")
        self.choices = _FLAG if field["form"] == "flag" else field.get("choices")
        self.original: tuple[str, Any] = ("", "")
        if self.choices:
            self.editor = QtWidgets.QComboBox()
            for choice, label in {**({} if key == "units" else {"": ""}), **self.choices}.items():
                self.editor.addItem(label, choice)
            self.editor.setMaxVisibleItems(30)
            self.editor.view().setMinimumWidth(self.editor.view().sizeHintForColumn(0) + 30)
            self.editor.currentIndexChanged.connect(lambda _: changed())
        else:
            self.editor = QtWidgets.QLineEdit()
            self.editor.setStyleSheet(f"QLineEdit:disabled {{ color: {COLOURS['skipped']} }}")  # still to be read
            self.editor.textChanged.connect(lambda _: changed())
        if key == "part":
            self.completer = QtWidgets.QCompleter(sorted(settings.schema()["parts"]))
            self.completer.setCaseSensitivity(QtCore.Qt.CaseInsensitive)
            self.completer.setFilterMode(QtCore.Qt.MatchContains)
            self.editor.setCompleter(self.completer)
        narrow(self.editor, self.error)
        self.editor.setObjectName(key)
        self.label.setToolTip(f"{field['help']}, e.g. {field['example']}")
        self.lock("")

    @property
    def text(self) -> str:
        return (self.editor.currentData() or "") if self.choices else self.editor.text().strip()

    @property
    def value(self) -> Any:
        """What it was given, such as a list of readings, unless the user has changed it."""
        return self.original[1] if self.text == self.original[0] else self.text

    def value_in(self, units: str) -> Any:
        """A bare temperature is in no doubt here, since the label has its unit."""
        is_bare = self.field.get("wants_unit") and re.fullmatch(r"[-+]?[0-9.,]+", self.text)
        return f"{self.text} {self.field['units'][units]}" if is_bare else self.value

    def set(self, value: Any, shown: str | None = None) -> None:
        if self.choices:
            words = [settings.word(self.editor.itemData(index) or "") for index in range(self.editor.count())]
            self.editor.setCurrentIndex(words.index(settings.word(value)) if settings.word(value) in words else 0)
        else:
            self.editor.setText(shown or (str(value).replace("'", "") if isinstance(value, list) else str(value)))
            self.editor.setCursorPosition(0)
        self.original = self.text, value

    def lock(self, why: str) -> None:
        """With no reason, unlock it."""
        self.editor.setEnabled(not why)
        self.editor.setToolTip(why or self.label.toolTip())

    def show(self, visible: bool, units: str, error: str) -> None:
        if visible:
            unit = (self.field["units"] or {}).get(units)
            self.label.setText(self.field["label"] + (f" ({unit})" if unit else ""))
            if not self.choices:
                example = self.field.get("inch_example") if units == "in" else None
                self.editor.setPlaceholderText(f"e.g. {example or self.field['example']}")
        self.error.setText(error)
        self.label.setVisible(visible)
        self.editor.setVisible(visible)
        self.error.setVisible(visible and bool(error))


class Pages:
    """Like tabs, but their buttons wrap, so that all of them show in a narrow dock."""

    def __init__(self) -> None:
        self.widget, self.stack = QtWidgets.QWidget(), QtWidgets.QStackedWidget()
        self.buttons: dict[str, Any] = {}
        self._grids: dict[str, Any] = {}
        self._bar = QtWidgets.QGridLayout()
        self._bar.setSpacing(2)
        layout = QtWidgets.QVBoxLayout(self.widget)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(self._bar)
        layout.addWidget(self.stack)

    def grid(self, name: str) -> Any:
        """That of a page, which is added if it is new."""
        if name not in self._grids:
            page, area, outer = QtWidgets.QWidget(), QtWidgets.QScrollArea(), QtWidgets.QVBoxLayout()
            grid = self._grids[name] = QtWidgets.QGridLayout()
            grid.setVerticalSpacing(3)
            grid.setColumnStretch(1, 1)
            outer.setContentsMargins(0, 2, 2, 0)
            outer.addLayout(grid)
            outer.addStretch()
            page.setLayout(outer)
            area.setWidget(page)
            area.setWidgetResizable(True)
            area.setFrameShape(QtWidgets.QFrame.NoFrame)
            area.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
            index = self.stack.addWidget(area)
            button = self.buttons[name] = QtWidgets.QToolButton()
            button.setText(name)
            button.setCheckable(True)
            button.setAutoExclusive(True)
            button.setChecked(index == 0)
            button.clicked.connect(lambda *_: self.stack.setCurrentIndex(index))
            narrow(button)
            self._bar.addWidget(button, *divmod(index, _BUTTONS_IN_A_ROW))
        return self._grids[name]

    def mark(self, wrong: set[str]) -> None:
        for name, button in self.buttons.items():
            button.setText(f"{name} (!)" if name in wrong else name)


class Form:
    def __init__(self, changed: Callable[[], None]) -> None:
        self.pages = Pages()
        fields = {key: field for key, field in settings.fields().items() if field["form"] != "block"}
        self.rows = {key: Row(key, field, changed) for key, field in fields.items()}
        self.rows["material"].editor.addItem("Material file...", CHOOSE_FILE)
        self.errors: dict[str, str] = {}
        self.own_material: dict[str, Any] = {}
        for name in ("Part", "Seat"):
            self.pages.grid(name)
        for row in self.rows.values():
            grid = self.pages.grid(self.page_of(row.key))
            line = grid.rowCount()
            grid.addWidget(row.label, line, 0)
            grid.addWidget(row.editor, line, 1)
            grid.addWidget(row.error, line + 1, 0, 1, 2)

    def page_of(self, key: str) -> str:
        group = self.rows[key].field["group"]
        return _PAGES.get(group, group)

    @property
    def units(self) -> str:
        return self.rows["units"].text

    def fill(self, spec: dict[str, Any]) -> None:
        if spec.get(settings.OWN_MATERIAL):
            self.use_own_material(spec)
        for key, row in self.rows.items():
            if row.editor.isEnabled() and not (key == "material" and spec.get(settings.OWN_MATERIAL)):
                row.set(spec.get(key, ""))

    def use_own_material(self, spec: dict[str, Any]) -> None:
        """Offer, and choose, the material whose file's text is in the spec."""
        editor = self.rows["material"].editor
        self.own_material = {key: spec[key] for key in ("material", settings.OWN_MATERIAL) if key in spec}
        if editor.findData(settings.OWN_MATERIAL) < 0:
            editor.insertItem(editor.count() - 1, "", settings.OWN_MATERIAL)
        index = editor.findData(settings.OWN_MATERIAL)
        editor.setItemText(index, f"{spec.get('material', 'Own material')} (from a file)")
        editor.setCurrentIndex(index)

    def everything(self) -> dict[str, Any]:
        values = {key: row.value_in(self.units) for key, row in self.rows.items() if row.text}
        if values.get("material") == settings.OWN_MATERIAL:
            del values["material"]
            values.update(self.own_material)
        return values

    def applicable(self) -> list[str]:
        values = self.everything()
        material = settings.schema()["applies"].get(self.rows["material"].text)
        if material and not any("part" in keys for keys in material.values()):
            values.pop("part", None)
        return settings.keys_for(values)

    def spec(self) -> dict[str, Any]:
        applicable = self.applicable()
        return {key: value for key, value in self.everything().items() if key in applicable}

    def refresh(self) -> None:
        applicable = self.applicable()
        for key, row in self.rows.items():
            row.show(key in applicable or key in self.errors, self.units, self.errors.get(key, ""))
        self.pages.mark(set(map(self.page_of, self.errors)))

    def go_to(self, key: str) -> None:
        if key in self.rows:
            self.pages.buttons[self.page_of(key)].click()
            self.pages.stack.currentWidget().ensureWidgetVisible(self.rows[key].editor)
            self.rows[key].editor.setFocus()
