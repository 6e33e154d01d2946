"""Previewing a briefing, with its issuer and note, before it is saved."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QPixmap, QResizeEvent
from PySide6.QtWidgets import QApplication, QLabel, QPlainTextEdit, QWidget

from core._basics.errors import InputError
from core._basics.text import tr
from gui._dialogs.prompts import Dialog
from gui._state.session import Session
from gui._widgets.memory import recall, remember
from gui._widgets.parts import Label, button, column, holder, line_edit, row, scrolling
from gui._widgets.saving import ask_save_path

from .document import Document
from .page import A4

_PAUSE_MS = 400
_FIELDS_WIDTH, _FRAME = 260, 60  # the frame is the margins and the scroll bar


class BriefingDialog(Dialog):
    def __init__(self, session: Session, parent: QWidget, title: str, document: Document) -> None:
        super().__init__(parent, title)
        self.session, self.document, self._outbreak, s = (
            session,
            document,
            document.outbreak,
            session.settings,
        )
        self.issuer, self.note = (
            line_edit(tr("Issued by"), s.issuer or str(recall("issuer", ""))),
            QPlainTextEdit(session.project.outbreak.note),
        )
        self.note.setAccessibleName(tr("Your note"))
        direction = self.note.document().defaultTextOption()
        direction.setTextDirection(self.layoutDirection())
        self.note.document().setDefaultTextOption(direction)
        self.pages, self._pause = scrolling(QWidget()), QTimer(self)
        self._shown_zoom = 1.0
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._show)
        for field in (self.issuer, self.note):
            field.textChanged.connect(lambda *_: self._pause.start(_PAUSE_MS))
        self.pdf = button(tr("Save as PDF…"), lambda: self._save({".pdf": tr("PDF document")}))
        self.word = button(tr("Save for Word…"), lambda: self._save({".docx": tr("Word document")}))
        self.picture = button(tr("Save page 1 as a picture…"), lambda: self._save({".png": tr("Picture")}))
        self.copy = button(tr("Copy a short text for a messenger"), self._copy)
        self.ok.hide()
        self.cancel.setText(tr("Close"))
        fields = holder(
            column(
                Label(tr("Issued by")),
                self.issuer,
                Label(tr("Your note")),
                (self.note, 1),
                self.pdf,
                self.word,
                self.picture,
                self.copy,
            )
        )
        fields.setFixedWidth(_FIELDS_WIDTH)
        self.set_content(row((self.pages, 1), fields, spacing=12))
        self.finished.connect(self._keep)
        self.fit_screen(1130, 900)
        self._show()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._zoom() != self._shown_zoom:
            self._pause.start(_PAUSE_MS)

    def _zoom(self) -> float:
        """A page is shrunk rather than scrolled sideways."""
        return min(max(self.width() - _FIELDS_WIDTH - _FRAME, _FIELDS_WIDTH) / A4.width(), 1)

    def _show(self) -> None:
        sheets, self._shown_zoom, ratio = [], self._zoom(), self.devicePixelRatioF()
        for image in self.document.preview(
            self.issuer.text(), self.note.toPlainText(), ratio * self._shown_zoom
        ):
            image.setDevicePixelRatio(ratio)
            sheets.append(sheet := QLabel())
            sheet.setAlignment(Qt.AlignmentFlag.AlignCenter)
            sheet.setPixmap(QPixmap.fromImage(image))
        position = self.pages.verticalScrollBar().value()
        self.pages.setWidget(holder(column(*sheets, spacing=12)))
        self.pages.verticalScrollBar().setValue(position)

    def _save(self, kinds: dict[str, str]) -> None:
        if path := ask_save_path(self, self.document.title, kinds):
            try:
                self.document.save(path, self.issuer.text(), self.note.toPlainText())
            except InputError as error:
                self.show_problem(str(error))
            else:
                self.show_problem(tr("Saved {name}.", name=path.name), good=True)

    def _copy(self) -> None:
        QApplication.clipboard().setText(self.document.message())
        self.show_problem(tr("Copied. Paste it into your messenger."), good=True)

    def _keep(self) -> None:
        remember("issuer", self.issuer.text())
        outbreak, note = self.session.project.outbreak, self.note.toPlainText()
        if outbreak.title == self._outbreak:
            written_on = outbreak.span[1] if note and outbreak.span else None
            self.session.set(issuer=self.issuer.text(), note=note, note_of=written_on)
