"""Opening and saving projects, the recent files, autosave and recovery."""

import json
import uuid
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer
from PySide6.QtWidgets import QWidget

from core._basics.errors import InputError
from core._basics.files import make_folder, patiently, write_bytes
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


def _note_of(autosave: Path) -> Path:
    """Return the file that names the project which an autosave is a copy of."""
    return autosave.with_suffix(".of")


def _origin(autosave: Path) -> Path | None:
    with suppress(OSError, ValueError):
        return Path(name) if (name := _note_of(autosave).read_text("utf-8")) else None
    return None


def _discard(autosave: Path) -> None:
    for path in (autosave, _note_of(autosave)):
        with suppress(OSError):
            patiently(partial(path.unlink, missing_ok=True))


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
        self._put_off: list[Path] = []  # autosaves that are not offered again until the next launch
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

        def start() -> None:
            if not self.offer_recovery(chosen):
                self.session.start("open", tr("Opening"), read, opened)

        self.when_safe(start)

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
                self._note_origin()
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

    def _note_origin(self) -> None:
        origin = str(self.session.path.resolve()) if self.session.path else ""
        write_bytes(_note_of(self.autosave_path), origin.encode("utf-8", "replace"))

    def _drop_autosave(self) -> None:
        self._autosaved = None
        _discard(self.autosave_path)

    def close(self) -> None:
        """After the runner has stopped."""
        self._timer.stop()
        self._drop_autosave()
        self._autosave_lock.unlock()

    def resume(self) -> None:
        """Unsaved work if there is any, or else the project that was open last."""
        if not self.offer_recovery() and (last := Path(str(recall("last", "")))).is_file():
            self.open(last)

    def offer_recovery(self, project_file: Path | None = None) -> bool:
        """Offer the newest autosave that no running window owns, and say whether it was recovered.

        With `project_file`, only its own autosaves are offered, and those that name no project.
        """
        for path in sorted(
            self.autosave_path.parent.glob(f"*{SUFFIX}"), key=lambda path: -path.stat().st_mtime
        ):
            is_wanted = not project_file or _origin(path) in (None, project_file.resolve())
            if (
                is_wanted
                and path not in (self.autosave_path, *self._put_off)
                and (lock := _lock(path)).tryLock(0)
            ):
                try:
                    return self._recover(path)
                finally:
                    lock.unlock()
        return False

    def _recover(self, path: Path) -> bool:
        options = tr("Recover"), tr("Discard"), tr("Later")
        choice = ask(self._window, tr("Ostan closed without saving. Recover the unsaved work?"), options)
        if choice == 0:
            if (origin := _origin(path)) and (stamp := _stamp(origin)):
                # If the file is newer than the autosave, saving will ask before it overwrites it.
                self._stamps[origin] = min(stamp, _stamp(path) or stamp)
            self.session.load(open_project(path), origin, recovered=True)
            self._autosave_lock.tryLock(0)
            with suppress(OSError, InputError):  # then it is offered once more
                patiently(lambda: path.replace(self.autosave_path))
                self._note_origin()
                _discard(path)
        elif choice == 1:
            _discard(path)
        else:
            self._put_off.append(path)
        return choice == 0
