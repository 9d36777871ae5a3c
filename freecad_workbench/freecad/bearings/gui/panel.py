"""The task panel. It never waits for the worker: it asks, and looks for the answer on a timer."""

from __future__ import annotations

from concurrent.futures import Future
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable, Iterator

import FreeCAD
import FreeCADGui

from .. import bearing, faces, making, pages, placing, properties, settings
from ..client import BearingError, worker
from ..verdict import is_current
from . import report
from .form import CHOOSE_FILE, Form
from .qt import QtCore, QtWidgets, narrow
from .seat_page import SeatPage

TYPING_PAUSE_MS = 250
_FOLLOWED = "Follows its seat; see the Seat page"


class Panel:
    """Edits bearings within the open transaction, which OK commits and Cancel aborts.

    It shows the first; the others get the same values, but for those that their own seats give.
    """

    def __init__(self, bearings: list[Any], spec: dict[str, Any]) -> None:
        self.bearings, self.obj, self.doc = bearings, bearings[0], bearings[0].Document
        self.pending: tuple[Future[Any], Callable[[Any], None]] | None = None
        self.applied: dict[str, Any] | None = None
        self.candidates: list[dict[str, Any]] = []
        self.accept_when_ready = self._filling = self._is_outdated = self._was_undone = False
        self._units, self._material = "", 0
        self._inputs = set(map(properties.camel, properties.inputs())) | {"Label"}
        self.typing, self.polling = QtCore.QTimer(), QtCore.QTimer()
        self.typing.setSingleShot(True)
        self.typing.timeout.connect(self.preview)
        self.polling.timeout.connect(self._poll)
        self.fields = Form(self._changed)
        self.seat = SeatPage(bearings, self.fields.pages.grid("Seat"), lambda: self.fields.units, self._seat_changed)
        self._lay_out()
        self._load(spec)
        self.preview()
        FreeCAD.addDocumentObserver(self)

    def _lay_out(self) -> None:
        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle("Bearing" if len(self.bearings) == 1 else f"{len(self.bearings)} bearings")
        self.status, self.output = QtWidgets.QLabel(), QtWidgets.QTextBrowser()
        self.status.setWordWrap(True)
        self.status.setTextFormat(QtCore.Qt.RichText)
        self.status.linkActivated.connect(self.fields.go_to)
        self.output.setOpenLinks(False)
        self.output.anchorClicked.connect(lambda url: self._follow(url.toString()))
        self.compare_button = QtWidgets.QPushButton("Compare materials")
        self.compare_button.setToolTip("Try every material and catalogue part on this shaft and duty")
        self.compare_button.setAutoDefault(False)
        self.compare_button.clicked.connect(lambda: self.compare())
        row = QtWidgets.QLineEdit().sizeHint().height() + 3
        self.fields.pages.stack.setFixedHeight(10 * row)  # keep the verdict and the sizes in sight
        self.output.setMinimumHeight(220)
        narrow(self.status, self.output, self.compare_button, self.fields.pages.stack)
        layout = QtWidgets.QVBoxLayout(self.form)
        layout.setContentsMargins(2, 2, 2, 2)
        for widget in (self.fields.pages.widget, self.status, self.compare_button, self.output):
            layout.addWidget(widget)

    @contextmanager
    def _quietly(self) -> Iterator[None]:
        """For changes to the form, or to the bearing, that are the panel's own."""
        before, self._filling = self._filling, True
        try:
            yield
        finally:
            self._filling = before

    def _load(self, spec: dict[str, Any]) -> None:
        bound = properties.expressions(self.obj)
        with self._quietly():
            for row in self.fields.rows.values():
                row.lock("")
            self.fields.fill(spec)
            for key in (key for key in self.fields.rows if properties.camel(key) in bound):
                self.fields.rows[key].lock("Set by an expression")
        self._units, self._material = self.fields.units, self.fields.rows["material"].editor.currentIndex()

    def _follow_seats(self) -> None:
        """Show and lock the sizes that the seats give. Raises BearingError if a seat is lost."""
        self.seat.load()
        with self._quietly():
            for row in (row for row in self.fields.rows.values() if row.editor.toolTip() == _FOLLOWED):
                row.lock("")
            found = faces.locate(self.obj)
            shown = placing.seat_values(self.obj, found, self.fields.units)
            for key, value in placing.seat_values(self.obj, found).items():
                self.fields.rows[key].set(value, shown[key])
                self.fields.rows[key].lock(_FOLLOWED)
        placing.check_alignment(found)

    def _changed(self) -> None:
        if self._filling:
            return
        self.accept_when_ready = False
        if self.fields.rows["material"].text == CHOOSE_FILE:
            self._choose_material_file()
            return
        self._material = self.fields.rows["material"].editor.currentIndex()
        self.fields.refresh()
        self._drop_question()
        self.typing.start(0 if self.fields.units != self._units else TYPING_PAUSE_MS)

    def _seat_changed(self, complaint: str) -> None:
        if complaint:
            self.status.setText(report.coloured(complaint, "fail"))
        else:
            self.applied = None
            self._changed()

    def _choose_material_file(self) -> None:
        with self._quietly():
            self.fields.rows["material"].editor.setCurrentIndex(self._material)
        path, _ = QtWidgets.QFileDialog.getOpenFileName(self.form, "Material file", "", "Material files (*.toml)")
        if path:
            self._ask(self._use_material, "restate", spec={"material": path}, folder=str(Path(path).parent))

    def _use_material(self, spec: dict[str, Any]) -> None:
        self.fields.use_own_material(spec)
        self.preview()

    def _drop_question(self) -> None:
        """Only the newest question matters."""
        self.typing.stop()
        self.polling.stop()
        if self.pending:
            self.pending[0].cancel()
        self.pending = None

    def _ask(self, then: Callable[[Any], None], op: str, **args: Any) -> None:
        self._drop_question()
        self.status.setText("Sizing..." if worker.process else "Starting the worker...")
        self.pending = worker.submit(op, **args), then
        self.polling.start(30)

    def _poll(self) -> None:
        if not self.pending or not self.pending[0].done() or self.doc.Recomputing:
            return
        (future, then), self.pending = self.pending, None
        self.polling.stop()
        try:
            answer = future.result()
        except BearingError as error:
            self._show_problems(error.problems)
            return
        self.fields.errors = {}
        self.fields.refresh()
        then(answer)

    def _show_problems(self, problems: list[tuple[str, str]]) -> None:
        self.accept_when_ready = False
        self.fields.errors = {field: cause for field, cause in problems if field in self.fields.rows}
        self.fields.refresh()
        general = [cause for field, cause in problems if field not in self.fields.rows]
        self.status.setText(report.problems_html(general, list(self.fields.errors)))
        self.output.clear()  # sizes of an earlier spec must not stand beside this one

    def preview(self) -> None:
        if self._is_outdated:
            self._is_outdated = False
            self._load(properties.read_spec(self.obj))
        if self.fields.units != self._units:
            typed = {key: row.value for key, row in self.fields.rows.items() if row.text and row.editor.isEnabled()}
            self._ask(self._show_converted, "convert", spec=typed, units=self.fields.units)
            return
        try:
            self._follow_seats()
        except BearingError as error:
            self._drop_question()
            self._show_problems(error.problems)
            self.applied = None
            return
        spec = self.fields.spec()
        self.fields.refresh()
        self._ask(lambda reply: self._show(spec, reply), "evaluate", spec=spec, drawings=pages.shown(self.obj))

    def _show_converted(self, converted: dict[str, dict[str, str]]) -> None:
        with self._quietly():
            for key, texts in converted.items():
                self.fields.rows[key].set(texts["exact"], texts["shown"])
        self._units = self.fields.units
        self.preview()

    def _is_unchanged(self, spec: dict[str, Any]) -> bool:
        """After an undo, say. Writing the same values again would cost the user the redo."""
        return self._was_undone and is_current(self.obj) and spec == bearing.spec_of(self.obj)

    def _show(self, spec: dict[str, Any], reply: dict[str, Any]) -> None:
        first = self.obj.Shape.isNull()
        if not self._is_unchanged(spec):
            with self._quietly():
                making.apply(self.obj, spec, reply)
        self._was_undone = False
        self.applied = spec if is_current(self.obj) else None
        self.status.setText(report.verdict_html(reply, self.obj.Status, self.obj.Verdict))
        self.output.setHtml(report.design_html(reply))
        view = FreeCADGui.getDocument(self.doc.Name).ActiveView
        if len(self.doc.Objects) == 1 and hasattr(view, "fitAll"):
            if first:
                view.viewIsometric()
            view.fitAll()
        if self.accept_when_ready and self.applied:
            self.accept()
        self.accept_when_ready = False

    def compare(self) -> None:
        spec = self.fields.everything()
        spec.setdefault("type", settings.catalogue_entry(spec)[1])
        self._ask(self._show_comparison, "select", spec=spec)

    def _show_comparison(self, candidates: list[dict[str, Any]]) -> None:
        self.candidates = candidates
        self.status.setText(report.tally(candidates))
        self.output.setHtml(report.comparison_html(candidates))

    def _follow(self, link: str) -> None:
        if link.isdigit():
            self.use_candidate(int(link))
        else:
            self.fields.go_to(link)

    def use_candidate(self, index: int) -> None:
        kept = self.fields.everything()
        for key in ("part", settings.OWN_MATERIAL):
            kept.pop(key, None)
        self.fields.fill({**kept, **self.candidates[index]["spec"], "name": kept.get("name", "")})
        self.preview()

    def accept(self) -> bool:
        if self._is_outdated or self.applied != self.fields.spec() or not is_current(self.obj):
            self.preview()
            self.accept_when_ready = self.pending is not None
            return False
        self._stop()
        for other in self.bearings[1:]:
            making.copy_inputs(self.obj, other)
        self.doc.recompute()
        self._close(abort=False)
        return True

    def reject(self) -> bool:
        self._stop()
        self._close(abort=True)
        for obj in filter(bearing.is_bearing, self.doc.Objects if self.doc else ()):
            if not obj.isValid():  # FreeCAD rolls back the properties, but not the error that they caused
                obj.recompute()
        return True

    def slotDeletedDocument(self, doc: Any) -> None:
        if doc == self.doc:
            self.doc = None
            self.reject()

    def slotDeletedObject(self, obj: Any) -> None:
        if obj == self.obj:
            self._stop()
            QtCore.QTimer.singleShot(0, lambda: self._close(abort=False))
        elif obj in self.bearings:
            self.bearings.remove(obj)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        """The property editor and the Python console work while the panel is open."""
        if not self._filling and obj == self.obj and name in self._inputs and not obj.Proxy.busy:
            self._reload()

    def slotUndoDocument(self, doc: Any) -> None:
        """Undo has ended the transaction, so what follows needs another for Cancel to abort."""
        if doc == self.doc:
            self._was_undone = True
            self._reload()
            QtCore.QTimer.singleShot(0, self._reopen)

    slotRedoDocument = slotUndoDocument

    def _reopen(self) -> None:
        if self.typing.isActive() or self.pending:
            FreeCAD.setActiveTransaction("Edit bearing", True)

    def _reload(self) -> None:
        self._drop_question()
        self._is_outdated, self.accept_when_ready = True, False
        self.typing.start(20)

    def isAllowedAlterDocument(self) -> bool:
        return False

    def isAllowedAlterSelection(self) -> bool:
        return True

    def _stop(self) -> None:
        FreeCAD.removeDocumentObserver(self)
        self._drop_question()
        self._filling = True

    def _close(self, abort: bool) -> None:
        FreeCAD.closeActiveTransaction(abort)
        FreeCADGui.Control.closeDialog()
