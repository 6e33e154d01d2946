"""The chooser of outbreaks, with the weekly routine's buttons."""

from collections.abc import Callable

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from core._basics.text import style, tr
from gui._state.session import Session
from gui._widgets.fields import finish_typing
from gui._widgets.parts import STRETCH, Choice, button, font, row

from .actions import Actions

_SPACING, _MARGIN = 4, 6


class OutbreakBar(QWidget):
    def __init__(self, session: Session, work: Actions, choose_language: Callable[[str], None]) -> None:
        super().__init__()
        self.session = session
        self.chooser = Choice(tr("Outbreak"), {}, self._switch_to)
        self.chooser.setFont(font(14, bold=True))
        self.chooser.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        self.chooser.setMaximumWidth(320)
        self.new, self.edit = (
            button(tr("New outbreak…"), work.new_outbreak),
            button(tr("Edit…"), work.edit_outbreak),
        )
        self.add = button(tr("Add this week's file…"), work.import_file)
        self.assumptions = button(tr("Assumptions…"), work.assumptions)
        self.briefing = button(tr("Briefing…"), work.briefing, tr("A document to hand over"))
        other, name = ("en", "English") if style().language == "fa" else ("fa", "فارسی")
        self.language = button(name, lambda: choose_language(other))
        self.language.setFlat(True)
        layout = row(
            self.chooser,
            self.edit,
            self.add,
            self.new,
            STRETCH,
            self.language,
            self.assumptions,
            self.briefing,
            spacing=_SPACING,
        )
        layout.setContentsMargins(_MARGIN, _MARGIN, _MARGIN, 2)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        session.changed.connect(self._refresh)

    def _switch_to(self, outbreak: int) -> None:
        finish_typing(self.window())
        self.session.switch_to(outbreak)

    def _refresh(self) -> None:
        project = self.session.project
        self.chooser.set_options({index: outbreak.title for index, outbreak in enumerate(project.outbreaks)})
        self.chooser.show_value(project.current)
        self._show_what_fits()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._show_what_fits()

    def _show_what_fits(self) -> None:
        """The most needed first. The menus have them all."""
        is_own = self.session.kind != "study"
        room = self.width() - 2 * _MARGIN - min(self.chooser.sizeHint().width(), self.chooser.maximumWidth())
        for control in (self.briefing, self.add, self.new, self.language, self.edit, self.assumptions):
            applies = is_own or control not in (self.edit, self.add)
            room -= applies * (control.sizeHint().width() + _SPACING)
            control.setVisible(applies and (room >= 0 or control is self.briefing))
