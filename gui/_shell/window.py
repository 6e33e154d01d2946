"""The main window."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

import shiboken6
from PySide6.QtCore import QByteArray, QSize, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QIcon
from PySide6.QtWidgets import QMainWindow, QMenuBar, QMessageBox, QSplitter

from core._basics.errors import DataMissing, InputError
from core._basics.log import log_error
from core._basics.paths import RESOURCES
from core._basics.table import Table
from core._basics.text import tr
from core._data.places.names import show_place
from core._project.file import SUFFIX
from core._project.fit_all import Failure
from gui._dialogs.help import Tour
from gui._dialogs.prompts import ask, tell
from gui._dialogs.welcome import WelcomeDialog
from gui._state.issuer import Issuer
from gui._state.preferences import apply_preferences
from gui._state.results import Results
from gui._state.session import Session
from gui._views.base import get_data_from_folder
from gui._views.fit_monitor import FitMonitor
from gui._views.side_panel import SidePanel
from gui._widgets.fields import finish_typing
from gui._widgets.memory import recall, remember
from gui._widgets.parts import column, holder, scrolling

from .actions import Actions
from .documents import Documents
from .menus import build_menus
from .outbreak_bar import OutbreakBar
from .status import StatusBar
from .tabs import Tabs
from .tour import tour_stops

_SIDE_WIDTH = 340

_SAVE_POLL_MS = 20  # the window closes only once a save has landed
_ROOMY, _FRAME = QSize(1500, 900), QSize(16, 40)


class MainWindow(QMainWindow):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self.work, self.documents = session, Actions(session, self), Documents(session, self)
        self.results = Results(session)
        self._closing = False
        self.setWindowIcon(QIcon(str(RESOURCES / "icon.png")))
        self.setAcceptDrops(True)
        self.setMinimumSize(760, 460)
        self.resize(_ROOMY.boundedTo(self.screen().availableGeometry().size() - _FRAME))
        self.restoreGeometry(_bytes("geometry"))
        session.changed.connect(self._show_state)
        session.failed.connect(self.show_error)
        session.places_failed.connect(self._show_failures)
        session.file_wanted.connect(self.work.import_file)
        session.page_wanted.connect(self.work.what_if_page)
        Issuer(session)
        self._build()

    def _build(self) -> None:
        session = self.session
        self.side, self.tabs, self.bar = (
            SidePanel(session, self.results),
            Tabs(session, self.results),
            OutbreakBar(session, self.work, partial(self.prefer, "language")),
        )
        self.splitter, side = QSplitter(), scrolling(self.side)
        side.setMinimumWidth(_SIDE_WIDTH)
        self.splitter.addWidget(side)
        self.splitter.addWidget(holder(column(self.bar, (self.tabs, 1), spacing=0)))
        self.splitter.setStretchFactor(1, 1)
        self.splitter.setChildrenCollapsible(False)
        self.splitter.setSizes([_SIDE_WIDTH, 1000])
        self.splitter.restoreState(_bytes("splitter"))
        self._central = holder(column(self.splitter))
        self.setCentralWidget(self._central)
        self.monitor, self.status = FitMonitor(self._central), StatusBar(session.runner)
        self.setStatusBar(self.status)
        self.setMenuBar(QMenuBar())
        self._undo, self._redo = build_menus(self.menuBar(), self)
        self.tabs.currentChanged.connect(lambda _: self.side.controls.setVisible(self.tabs.uses_sliders))
        self.side.controls.setVisible(self.tabs.uses_sliders)
        session.fit_curve.connect(self.monitor.add)
        session.announced.connect(self.status.announce)
        self.side.map.map.setFocus()
        session.changed.emit()

    def prefer(self, key: str, value: str) -> None:
        """A new language, calendar, digits or theme. The widgets are made afresh; the work stays."""
        remember(key, value)
        QTimer.singleShot(0, self._rebuild)

    def _rebuild(self) -> None:
        finish_typing(self)
        tab, touring = self.tabs.name, any(tour.isVisible() for tour in self.findChildren(Tour))
        self.session.runner.cancel("view")
        self.results.forget()
        remember("splitter", self.splitter.saveState())
        # At once: they must not answer the session, and a Mac's old Quit and About would take the new ones along.
        for old in (self._central, self.status, self.menuBar()):
            shiboken6.delete(old)
        apply_preferences()
        self._build()
        self.tabs.show_view(tab)
        if touring:
            QTimer.singleShot(50, self.start_tour)

    def picture_subject(self) -> str:
        """For a chart or a map that is copied or saved."""
        shown = self.results.shown
        if not shown or self.results.error or shown.outlook.is_exercise:
            return self.session.subject_words()
        return f"{self.session.subject_words()}. {tr('Data until {day}.', day=shown.outlook.data_end)}"

    def current_tables(self) -> list[Table]:
        return self.tabs.view().tables()

    def welcome(self, province: str = "") -> None:
        """Nothing shows behind it, as nothing is the officer's yet."""

        def choose_language(language: str, chosen: str) -> None:
            self.prefer("language", language)
            QTimer.singleShot(0, partial(self.welcome, chosen))

        self._central.hide()
        dialog = WelcomeDialog(self, province, choose_language, self._enter)
        dialog.finished.connect(self._central.show)
        dialog.open()

    def _enter(self, province: str, way: str) -> None:
        if province:
            remember("place", province)
            self.session.set(place=province)
        dialogs: dict[str, Callable[[], None]] = {
            "own": self.work.new_outbreak,
            "plan": self.work.new_exercise,
            "project": self.documents.open,
        }
        if way in dialogs:
            dialogs[way]()
            return
        if way == "practice":
            self.work.practise()
        self.start_tour()

    def start_tour(self) -> None:
        self.tabs.show_view(self.tabs.home)
        self.tour = Tour(self._central, tour_stops(self.bar, self.side, self.tabs))

    def _show_state(self) -> None:
        session = self.session
        self.tabs.keep_to_the_outbreak()
        name = session.path.stem if session.path else show_place(session.settings.place)
        self.setWindowTitle(f"{name}[*] – {tr('Ostan')}")
        self.setWindowModified(session.is_modified)
        self._undo.setEnabled(session.can_undo())
        self._redo.setEnabled(session.can_redo())

    def show_error(self, error: BaseException) -> None:
        if isinstance(error, DataMissing):
            options = tr("Download the public data"), tr("Copy them from a folder…"), tr("Cancel")
            choice = ask(self, tr("This needs the public data, which are not on this computer yet."), options)
            if choice < 2:
                get_data_from_folder(self.session, self) if choice else self.session.get_public_data()
        elif isinstance(error, InputError):
            tell(self, str(error))
        else:
            path = log_error(error)
            self.documents.autosave()
            if not any(box.isVisible() for box in self.findChildren(QMessageBox)):
                tell(
                    self,
                    tr(
                        "Something went wrong, but your work is safe and you can carry on. The details are "
                        "in {path}",
                        path=path,
                    ),
                )

    def _show_failures(self, failures: list[Failure]) -> None:
        lines = [f"{show_place(place)}: {message}" for place, message in failures[:8]]
        tell(self, "\n\n".join([tr("These provinces could not be fitted:"), *lines]))

    def open_path(self, path: Path) -> None:
        (self.documents.open if path.suffix.lower() == SUFFIX else self.work.import_file)(path)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if event.mimeData().hasUrls() or event.mimeData().hasText():
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        data = event.mimeData()
        paths = [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
        if tables := [path for path in paths if path.suffix.lower() != SUFFIX]:
            self.work.import_file(*tables)
        elif paths:
            self.documents.open(paths[0])
        elif not data.hasUrls():
            self.work.import_text(data.text())

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self._closing:
            finish_typing(self)
        if not self._closing and self.session.runner.is_busy("save"):
            event.ignore()
            QTimer.singleShot(_SAVE_POLL_MS, self, self.close)
            return
        if not self._closing and self.session.is_modified:
            event.ignore()
            self.documents.when_safe(lambda: QTimer.singleShot(0, self.close_now))
            return
        remember("geometry", self.saveGeometry())
        remember("splitter", self.splitter.saveState())
        remember("place", self.session.project.province)
        remember("last", str(self.session.path.absolute()) if self.session.path else "")
        self.hide()
        self.session.runner.stop()
        self.documents.close()
        event.accept()

    def close_now(self) -> None:
        """Without asking about unsaved changes."""
        self._closing = True
        self.close()


def _bytes(key: str) -> QByteArray:
    value = recall(key)
    return value if isinstance(value, QByteArray) else QByteArray()
