"""The task panel. It never waits for the worker: it asks, and looks for the answer on a timer."""

from __future__ import annotations

from concurrent.futures import Future
from typing import Any, Callable

import FreeCAD
import FreeCADGui

from .. import bearing, faces, pages, properties, settings
from ..client import BearingError, worker
from . import report
from .form import Form
from .qt import QtCore, QtWidgets

TYPING_PAUSE_MS = 250


class Panel:
    """Edits `obj` within the open transaction, which OK commits and Cancel aborts."""

    def __init__(self, obj: Any, spec: dict[str, Any]) -> None:
        self.obj, self.doc = obj, obj.Document
        self.pending: tuple[Future[Any], Callable[[Any], None]] | None = None
        self.applied: dict[str, Any] | None = None
        self.candidates: list[dict[str, Any]] = []
        self.accept_when_ready = False
        self.typing, self.polling = QtCore.QTimer(), QtCore.QTimer()
        self.typing.setSingleShot(True)
        self.typing.timeout.connect(self.preview)
        self.polling.timeout.connect(self._poll)
        self.fields = Form(self._changed)
        self._lay_out()
        self.fields.fill(spec)
        bound = properties.expressions(obj)
        self.fields.lock({key: spec[key] for key in spec if properties.camel(key) in bound}, "Set by an expression")
        self.fields.lock(faces.face_values(obj), "Follows the face chosen under Fitted to, in the property editor")
        self.preview()
        FreeCAD.addDocumentObserver(self)

    def _lay_out(self) -> None:
        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle("Bearing")
        self.status, self.output = QtWidgets.QLabel(), QtWidgets.QTextBrowser()
        self.status.setWordWrap(True)
        self.status.setTextFormat(QtCore.Qt.RichText)
        self.output.setOpenLinks(False)
        self.output.anchorClicked.connect(lambda url: self.use_candidate(int(url.toString())))
        self.compare_button = QtWidgets.QPushButton("Compare materials")
        self.compare_button.setToolTip("Try every material and catalogue part on this shaft and duty")
        self.compare_button.clicked.connect(lambda: self.compare())
        self.fields.tabs.setFixedHeight(10 * self.compare_button.sizeHint().height() + 12)  # keep the sizes in sight
        self.output.setMinimumHeight(280)
        line = QtWidgets.QHBoxLayout()
        line.addWidget(self.status, 1)
        line.addWidget(self.compare_button)
        layout = QtWidgets.QVBoxLayout(self.form)
        layout.addWidget(self.fields.tabs)
        layout.addLayout(line)
        layout.addWidget(self.output)

    def _changed(self) -> None:
        self.accept_when_ready = False
        self.fields.refresh()
        self.typing.start(TYPING_PAUSE_MS)

    def _ask(self, then: Callable[[Any], None], op: str, **args: Any) -> None:
        """Only the newest question matters, so any earlier one is dropped."""
        self.typing.stop()
        if self.pending:
            self.pending[0].cancel()
        self.status.setText("Sizing..." if worker.process else "Starting the worker...")
        self.pending = worker.submit(op, **args), then
        self.polling.start(30)

    def _poll(self) -> None:
        if not self.pending or not self.pending[0].done():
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
        marked = [f"Check {', '.join(self.fields.errors)}."] if self.fields.errors else []
        self.status.setText(report.coloured(" ".join(general + marked), "fail"))
        self.output.clear()  # sizes of an earlier spec must not stand beside this one

    def preview(self) -> None:
        spec = self.fields.spec()
        self.fields.refresh()
        self._ask(lambda reply: self._show(spec, reply), "evaluate", spec=spec, drawing=pages.has_drawing(self.obj))

    def _show(self, spec: dict[str, Any], reply: dict[str, Any]) -> None:
        first = self.obj.Shape.isNull()
        bearing.apply(self.obj, spec, reply)
        self.applied = spec
        self.status.setText(report.verdict_html(reply))
        self.output.setHtml(report.design_html(reply))
        view = FreeCADGui.getDocument(self.doc.Name).ActiveView
        if len(self.doc.Objects) == 1 and hasattr(view, "fitAll"):
            if first:
                view.viewIsometric()
            view.fitAll()
        if self.accept_when_ready:
            self.accept()

    def compare(self) -> None:
        spec = self.fields.everything()
        spec.setdefault("type", settings.catalogue_entry(spec)[1])
        self._ask(self._show_comparison, "select", spec=spec)

    def _show_comparison(self, candidates: list[dict[str, Any]]) -> None:
        self.candidates = candidates
        usable = sum(candidate["verdict"] in ("pass", "warn") for candidate in candidates)
        self.status.setText(f"{usable} of {len(candidates)} candidates pass.")
        self.output.setHtml(report.comparison_html(candidates))

    def use_candidate(self, index: int) -> None:
        kept = self.fields.everything()
        kept.pop("part", None)
        self.fields.fill({**kept, **self.candidates[index]["spec"], "name": kept.get("name", "")})
        self.preview()

    def accept(self) -> bool:
        if self.applied != self.fields.spec():
            self.preview()
            self.accept_when_ready = True
            return False
        self._stop()
        self.doc.recompute()
        self._close(abort=False)
        return True

    def reject(self) -> bool:
        self._stop()
        self._close(abort=True)
        return True

    def slotDeletedDocument(self, doc: Any) -> None:
        if doc == self.doc:
            self.reject()

    def slotDeletedObject(self, obj: Any) -> None:
        if obj == self.obj:
            self._stop()
            QtCore.QTimer.singleShot(0, lambda: self._close(abort=False))

    def isAllowedAlterDocument(self) -> bool:
        return False

    def _stop(self) -> None:
        FreeCAD.removeDocumentObserver(self)
        self.typing.stop()
        self.polling.stop()
        if self.pending:
            self.pending[0].cancel()

    def _close(self, abort: bool) -> None:
        FreeCAD.closeActiveTransaction(abort)
        FreeCADGui.Control.closeDialog()
