"""Starting the window."""

import gc
import sys
from pathlib import Path
from types import TracebackType

import numpy as np
from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from core._base.text import tr
from core._history.country import MapValues
from core._places.figures import provinces
from core._project.project import Project
from core._public import store
from core._public.fetch import mirror
from core._scenario.preview import load_preview

from .._views.projection import Projection
from .preferences import apply_preferences, recall
from .runner import Job
from .session import Session
from .window import MainWindow

_SWITCH_SECONDS = 0.0002  # Python's 5 ms would make every repaint wait on the background threads


def application() -> QApplication:
    app = QApplication.instance() or QApplication(["ostan"])
    assert isinstance(app, QApplication)
    app.setApplicationName("Ostan")
    sys.setswitchinterval(_SWITCH_SECONDS)
    apply_preferences()
    return app


def open_window(place: str = "Kerman") -> MainWindow:
    """It opens on the stored result, which the live one replaces once the kernels are loaded or compiled."""
    session = Session(Project().but(place=place), paused=True)  # nothing may compete with the first paint
    window = MainWindow(session)
    view, attack_rates = load_preview()
    window.side.map.show_values(
        MapValues(None, {name: np.array([rate]) for name, rate in attack_rates.items()})
    )
    if place == view.place:
        window.scenarios.show_result(Projection(view, None, []))
    window.status.announce(tr("Starting the model. The first time, this takes a little while."))
    window.show()
    QTimer.singleShot(0, lambda: _start_engine(window))
    return window


def _start_engine(window: MainWindow) -> None:
    session = window.session

    def ready(_: object) -> None:
        window.status.announce("")
        gc.freeze()  # a full collection of everything that was imported would stall the window
        if mirror() and not store.have_data():
            session.get_public_data()

    session.runner.submit(Job("start", lambda task: None, ready, session.failed.emit, live=True))
    session.runner.resume()


class _FileOpener(QObject):
    """macOS announces a double-clicked file with an event, not an argument."""

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent) and isinstance(window := self.parent(), MainWindow):
            window.open_path(Path(event.file()))
        return False


def launch(path: Path | None) -> int:
    app = application()
    place = recall("place")
    window = open_window(place if place in list(provinces()) else "Kerman")

    def on_error(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        window.close() if isinstance(error, KeyboardInterrupt) else window.show_error(error)

    def welcome() -> None:
        if path:
            window.documents.open(path)
        else:
            window.documents.offer_recovery()
        if not recall("tour"):
            window.start_tour()

    sys.excepthook = on_error
    if sys.platform == "darwin":
        app.installEventFilter(_FileOpener(window))
    QTimer.singleShot(50, welcome)
    return app.exec()
