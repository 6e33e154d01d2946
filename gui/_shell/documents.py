"""Opening and saving projects, the recent files, autosave and recovery."""

import json
import uuid
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer
from PySide6.QtWidgets import QWidget

from core._basics.errors import InputError
from core._basics.files import make_folder, patiently
from core._basics.paths import home
from core._basics.task import Task
from core._basics.text import tr
from core._data.places.figures import provinces
from core._project.file import SUFFIX, open_project, save_project
from core._project.project import Project, opening_project
from gui._dialogs.prompts import ask
from gui._state.runner import Job
from gui._state.session import Session
from gui._widgets.fields import finish_typing
from gui._widgets.memory import recall, remember
from gui._widgets.saving import ask_open_path, ask_save_path

_AUTOSAVE_MS = 15_000
_RECENT_FILES = 8


def recent_files() -> list[Path]:
    with suppress(ValueError, TypeError):
        return [Path(name) for name in json.loads(str(recall("recent", "[]")))]
    return []


def _lock(path: Path) -> QLockFile:
    """Held by the window that owns an autosave. Qt frees it when that process has died."""
    lock = QLockFile(str(path.with_suffix(".lock")))
    lock.setStaleLockTime(0)
    return lock


def _stamp(path: Path) -> tuple[int, int] | None:
    with suppress(OSError):
        return (status := path.stat()).st_mtime_ns, status.st_size
    return None


class Documents(QObject):
    def __init__(self, session: Session, window: QWidget) -> None:
        super().__init__(window)
        self.session, self._window = session, window
        self.autosave_path = home() / "recovery" / f"{uuid.uuid4().hex}{SUFFIX}"
        self._autosave_lock = _lock(self.autosave_path)
        self._autosaved: Project | None = None
        self._stamps: dict[
            Path, tuple[int, int] | None
        ] = {}  # of files as this window last read or wrote them
        self._timer = QTimer(self)
        self._timer.timeout.connect(self.autosave)
        self._timer.start(_AUTOSAVE_MS)

    def when_safe(self, action: Callable[[], object]) -> None:
        """Run `action` once unsaved changes have been saved or given up."""
        finish_typing(self._window)
        if self.session.is_modified:
            choice = ask(
                self._window,
                tr("Save the changes to this project?"),
                (tr("Save"), tr("Don't save"), tr("Cancel")),
            )
            if choice == 0:
                self.save(then=action)
            if choice != 1:
                return
        action()

    def new(self) -> None:
        self.when_safe(
            lambda: self.session.load(
                opening_project(
                    self.session.project.province
                    if self.session.project.province in provinces()
                    else "Kerman"
                ),
                None,
            )
        )

    def open(self, path: Path | None = None) -> None:
        chosen = path or ask_open_path(
            self._window, tr("Open a project"), f"{tr('Ostan project')} (*{SUFFIX})"
        )
        if chosen is None:
            return

        def read(task: Task) -> Project:
            stamp, project = _stamp(chosen), open_project(chosen)
            self._stamps[chosen] = stamp
            return project

        def opened(project: Project) -> None:
            self.session.load(project, chosen)
            self._remember(chosen)

        self.when_safe(lambda: self.session.start("open", tr("Opening"), read, opened))

    def save(self, ask_name: bool = False, then: Callable[[], object] = lambda: None) -> None:
        finish_typing(self._window)
        session, project, loads = self.session, self.session.project, self.session.loads
        path = None if ask_name else session.path
        if path and self._stamps.get(path) and _stamp(path) not in (None, self._stamps.get(path)):
            text = tr("{name} has been changed by someone else since you opened it.", name=path.name)
            choice = ask(self._window, text, (tr("Save a copy…"), tr("Overwrite it"), tr("Cancel")))
            if choice > 1:
                return
            path = path if choice else None
        chosen = path or ask_save_path(
            self._window, session.path.stem if session.path else tr("Project"), {SUFFIX: tr("Ostan project")}
        )
        if chosen is None:
            return

        def write(task: Task) -> None:
            self._stamps.pop(
                chosen, None
            )  # so that a save which follows at once does not take this for another's
            try:
                save_project(chosen, project)
            finally:
                self._stamps[chosen] = _stamp(chosen)

        def saved(_: object) -> None:
            if session.loads == loads:
                session.mark_saved(project, chosen)
            session.announced.emit(tr("Saved {name}.", name=chosen.name))
            self._remember(chosen)
            self.autosave()
            then()

        # One at a time and in order, so that an older save can never land after a newer one.
        session.start(f"save/{uuid.uuid4().hex}", "", write, saved, live=True)

    def _remember(self, path: Path) -> None:
        remember("last", str(path.absolute()))
        paths = dict.fromkeys([path.absolute(), *recent_files()])
        remember("recent", json.dumps([str(each) for each in paths][:_RECENT_FILES]))

    def autosave(self) -> None:
        project, path = self.session.project, self.autosave_path
        if self.session.runner.is_busy("autosave"):
            return
        if not self.session.is_modified:
            self._drop_autosave()
        elif project != self._autosaved:
            self._autosaved = project
            with suppress(InputError):
                make_folder(path.parent)
                if not self._autosave_lock.isLocked():
                    self._autosave_lock.tryLock(0)
            self.session.runner.submit(
                Job(
                    "autosave",
                    lambda task: save_project(path, project),
                    lambda _: None,
                    self._autosave_failed,
                )
            )

    def _autosave_failed(self, error: Exception) -> None:
        self._autosaved = None
        self.session.announced.emit(tr("Autosave failed. Save your project now."))

    def _drop_autosave(self) -> None:
        self._autosaved = None
        with suppress(OSError):
            self.autosave_path.unlink(missing_ok=True)

    def close(self) -> None:
        """After the runner has stopped."""
        self._timer.stop()
        self._drop_autosave()
        self._autosave_lock.unlock()

    def resume(self) -> None:
        """Unsaved work if there is any, or else the project that was open last."""
        self.offer_recovery()
        if not self.session.loads and (last := Path(str(recall("last", "")))).is_file():
            self.open(last)

    def offer_recovery(self) -> None:
        """Of the newest autosave that no running window owns."""
        for path in sorted(
            self.autosave_path.parent.glob(f"*{SUFFIX}"), key=lambda path: -path.stat().st_mtime
        ):
            if path != self.autosave_path and (lock := _lock(path)).tryLock(0):
                try:
                    self._recover(path)
                finally:
                    lock.unlock()
                return

    def _recover(self, path: Path) -> None:
        options = tr("Recover"), tr("Discard"), tr("Later")
        choice = ask(self._window, tr("Ostan closed without saving. Recover the unsaved work?"), options)
        if choice == 0:
            self.session.load(open_project(path), None, recovered=True)
            self._autosave_lock.tryLock(0)
            with suppress(OSError):  # then it is offered once more
                patiently(lambda: path.replace(self.autosave_path))
        elif choice == 1:
            with suppress(OSError):
                patiently(path.unlink)
