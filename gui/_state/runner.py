"""The one job runner: a QThread that runs the core, and fans longer work out to a pool."""

import os
import sys
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from time import monotonic
from typing import Any

from PySide6.QtCore import QEventLoop, QObject, Qt, QThread, QTimer, Signal

from core._basics.task import STACK_BYTES, Task

_POOL_SIZE = 6  # most of these wait on the core's own threads
_QUIET_TURNS = 6  # of the event loop; a tab takes four to ask for its first result
_PROGRESS_SECONDS = 0.1


def _ignore(_: Any) -> None:
    return None


def _yield_to_the_window() -> None:
    """Windows and macOS favour the window's thread by themselves. On Linux, threads inherit this."""
    if sys.platform == "linux":
        with suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, threading.get_native_id(), 10)


@dataclass(eq=False)
class Job:
    """`work` runs in the background. The callbacks run in the window's thread, never for a superseded job."""

    channel: str
    work: Callable[[Task], Any]
    on_result: Callable[[Any], None]
    on_error: Callable[[Exception], None]
    on_partial: Callable[[Any], None] = _ignore
    on_end: Callable[[], None] = lambda: None  # on every way out
    label: str = ""  # a labelled job shows its progress, and can be cancelled
    # A live job takes milliseconds. Once begun it finishes and is shown, or a quick drag would show nothing.
    live: bool = False
    task: Task = field(default_factory=Task)
    progress: float = 0.0
    began: bool = False
    dropped: bool = False

    def is_on(self, channel: str) -> bool:
        return channel in ("", self.channel) or self.channel.startswith(channel + "/")


class _Thread(QThread):
    def __init__(self, execute: Callable[[Job], None]) -> None:
        super().__init__()
        self.setStackSize(STACK_BYTES)
        self._execute = execute
        self._waiting: list[Job] = []
        self._wake = threading.Condition()
        self._stopping = False
        self._shown = True  # the last live result; computing ahead of the window would only flood it

    def acknowledge(self) -> None:
        with self._wake:
            self._shown = True
            self._wake.notify()

    def _next(self) -> Job | None:
        """Live jobs go first, as threads that run Python only slow each other. Dropped ones need not wait."""
        live = [job for job in self._waiting if job.live]
        ready = live[: self._shown] if live else self._waiting
        return next((job for job in self._waiting if job.dropped or job in ready), None)

    def put(self, job: Job) -> None:
        with self._wake:
            for older in self._waiting:
                older.dropped = older.dropped or older.channel == job.channel
            self._waiting.append(job)

    def wake(self) -> None:
        with self._wake:
            self._wake.notify()

    def stop(self) -> None:
        with self._wake:
            self._stopping = True
            self._wake.notify()
        self.wait()

    def run(self) -> None:
        threading.stack_size(STACK_BYTES)
        with ThreadPoolExecutor(_POOL_SIZE, "ostan-job", _yield_to_the_window) as pool:
            while True:
                with self._wake:
                    self._wake.wait_for(lambda: self._next() or self._stopping)
                    if self._stopping or not (job := self._next()):
                        return
                    self._waiting.remove(job)
                    job.began = not job.dropped
                    self._shown = self._shown and not (job.live and job.began)
                if job.live:
                    self._execute(job)
                else:
                    pool.submit(self._execute, job)


class Runner(QObject):
    """Call its methods from the window's thread. On each channel the newest request wins."""

    activity_changed = Signal()
    _posted = Signal(object)

    def __init__(self, paused: bool = False) -> None:
        super().__init__()
        self.jobs: list[Job] = []
        self._posted.connect(self._deliver, Qt.ConnectionType.QueuedConnection)
        self._thread = _Thread(self._execute)
        if not paused:
            self.resume()

    def resume(self) -> None:
        self._thread.start()

    def submit(self, job: Job) -> None:
        if not job.live:
            self.cancel(job.channel)
        reported = 0.0

        def on_progress(fraction: float) -> None:
            nonlocal reported
            job.progress = fraction
            if job.label and monotonic() - reported > _PROGRESS_SECONDS:
                reported = monotonic()
                self._posted.emit(self.activity_changed.emit)

        # What was finished before a cancel is kept, so partial results are delivered until the job ends.
        job.task = Task(
            on_progress,
            lambda value: self._posted.emit(lambda: None if job.dropped else job.on_partial(value)),
        )
        self.jobs.append(job)
        self._thread.put(job)
        if job.live:
            self._thread.wake()
        else:  # the same change may yet bring live ones
            QTimer.singleShot(0, self._thread.wake)
        if job.label:
            self.activity_changed.emit()

    def cancel(self, channel: str = "") -> None:
        """Drop a channel's jobs, and those of the channels under it, such as "view/map" under "view"."""
        for job in self.jobs:
            if job.is_on(channel):
                self.drop(job)

    def drop(self, job: Job) -> None:
        """Stop a job as soon as it can be stopped, and deliver nothing of it."""
        job.dropped = True
        job.task.cancel()

    def is_busy(self, channel: str = "") -> bool:
        return any(job.is_on(channel) and not job.dropped for job in self.jobs)

    def wait_until_idle(self, seconds: float = 300) -> None:
        """For scripts that drive the window, which keeps running meanwhile."""
        began, loop, quiet = monotonic(), QEventLoop(), 0
        while monotonic() - began < seconds:
            QTimer.singleShot(3, loop.quit)
            loop.exec()
            if (quiet := 0 if self.jobs else quiet + 1) == _QUIET_TURNS:
                return
        raise TimeoutError(f"still running: {[job.channel for job in self.jobs]}")

    def stop(self) -> None:
        self.cancel()
        self._thread.stop()

    def _execute(self, job: Job) -> None:
        """Runs in the background."""
        outcome: tuple[Callable[[Any], None], Any]
        try:
            outcome = (_ignore, None) if job.dropped else (job.on_result, job.work(job.task))
        except Exception as error:
            outcome = job.on_error, error
        self._posted.emit(lambda: self._finish(job, *outcome))

    def _finish(self, job: Job, callback: Callable[[Any], None], value: Any) -> None:
        self.jobs.remove(job)
        if job.live and job.began:
            QTimer.singleShot(1, self._thread.acknowledge)  # after the repaint
        try:
            if not job.dropped:
                callback(value)
        finally:
            job.on_end()
            if job.label:
                self.activity_changed.emit()

    def _deliver(self, action: Callable[[], object]) -> None:
        action()
