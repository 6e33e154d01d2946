"""Starting the window."""

import ctypes
import gc
import os
import sys
from itertools import count
from pathlib import Path
from types import TracebackType

import numpy as np
from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from core._answers.history.country import MapValues
from core._answers.result import Extras, Result
from core._answers.scenarios.opening import load_preview
from core._answers.scenarios.projection import Projection
from core._basics.text import tr
from core._data.places.counties import have_counties
from core._data.places.figures import provinces
from core._data.public import store
from core._data.public.fetch import mirror
from core._project.project import opening_project
from gui._state.preferences import apply_preferences
from gui._state.runner import Job
from gui._state.session import Session
from gui._widgets.memory import recall

from .window import MainWindow

_COLLECT_MS, _TURNS_PER_FULL_COLLECTION = 250, 1200
_M_ARENA_MAX = -8
_SWITCH_SECONDS = 0.0002  # Python's 5 ms would make every repaint wait on the background threads


def _collect_garbage_here(app: QApplication) -> None:
    """Python would collect in any thread, and a Qt object destroyed outside its own can crash the program."""
    gc.disable()
    turns, timer = count(1), QTimer(app)
    timer.timeout.connect(lambda: gc.collect(1 if next(turns) % _TURNS_PER_FULL_COLLECTION else 2))
    timer.start(_COLLECT_MS)


def _share_memory_between_threads() -> None:
    """glibc gives each thread a heap of its own and seldom returns it, which costs about 70 MB here."""
    if sys.platform == "linux" and (configure := getattr(ctypes.CDLL(None), "mallopt", None)):
        configure(_M_ARENA_MAX, 2)


def application() -> QApplication:
    app = QApplication.instance() or QApplication(["ostan"])
    assert isinstance(app, QApplication)
    app.setApplicationName("Ostan")
    sys.setswitchinterval(_SWITCH_SECONDS)
    if gc.isenabled():
        _share_memory_between_threads()
        _collect_garbage_here(app)
    apply_preferences()
    return app


def open_window(place: str = "Kerman") -> MainWindow:
    """It opens on the stored result, which the live one replaces once the kernels are loaded or compiled."""
    session = Session(opening_project(place), paused=True)  # nothing may compete with the first paint
    window = MainWindow(session)
    view, deaths = load_preview()
    window.side.map.show_values(
        MapValues(None, {name: np.array([rate]) for name, rate in deaths.items()}, "future_deaths")
    )
    window.show()
    if place == view.place:
        window.results.show_stored(
            Result(session.project, session.study, Projection(view, {}), extras=Extras(comparison=True))
        )
    QTimer.singleShot(0, lambda: _start_engine(window))
    return window


def _start_engine(window: MainWindow) -> None:
    session = window.session

    def ready(_: object) -> None:
        gc.freeze()  # what was imported is here to stay, and would make each full collection slow
        if mirror() and not (store.have_data() and have_counties()):
            session.get_public_data()

    label = tr("Starting the model. The first time, this takes a little while.")
    session.runner.submit(Job("start", lambda task: None, ready, session.failed.emit, label=label, live=True))
    session.runner.resume()


class _FileOpener(QObject):
    """macOS announces a double-clicked file with an event. It announces each argument too, once: even `main.py`."""

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window, self._arguments = window, {os.path.realpath(each) for each in sys.orig_argv + sys.argv}

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent):
            if (path := os.path.realpath(event.file())) in self._arguments:
                self._arguments.remove(path)
            else:
                self._window.open_path(Path(event.file()))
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
            window.documents.resume()
        if not (place or window.session.loads):
            window.welcome()

    sys.excepthook = on_error
    if sys.platform == "darwin":
        app.installEventFilter(_FileOpener(window))
    QTimer.singleShot(50, welcome)
    return app.exec()
