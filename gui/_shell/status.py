"""The status bar: messages, and the progress of long work with its Cancel button."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QStatusBar

from core._basics.text import tr
from gui._state.runner import Job, Runner
from gui._widgets.parts import Label, button, font

_MESSAGE_MS = 12_000


class StatusBar(QStatusBar):
    def __init__(self, runner: Runner) -> None:
        super().__init__()
        self._runner = runner
        self.message, self.label, self.bar = (
            Label(pixels=12, wrap=False),
            Label(pixels=12, wrap=False),
            QProgressBar(),
        )
        self.message.setMinimumWidth(1)
        self.cancel = button(tr("Cancel"), self._cancel)
        self.cancel.setFont(font(12))
        self.cancel.setFixedHeight(21)
        self.bar.setFixedSize(180, 12)
        self.bar.setTextVisible(False)
        self.bar.setAccessibleName(tr("Progress"))
        self.setFixedHeight(26)
        self.setSizeGripEnabled(False)
        self.setContentsMargins(6, 0, 6, 0)
        self.addWidget(self.message, 1)
        for widget in (self.label, self.bar, self.cancel):
            self.addPermanentWidget(widget)
        self._fade = QTimer(self)
        self._fade.setSingleShot(True)
        self._fade.timeout.connect(self.message.clear)
        runner.activity_changed.connect(self._show_progress)
        self._show_progress()

    def announce(self, text: str) -> None:
        self.message.setText(text)
        self._fade.start(_MESSAGE_MS)

    def _newest(self) -> Job | None:
        return next((job for job in reversed(self._runner.jobs) if job.label and not job.dropped), None)

    def _show_progress(self) -> None:
        job = self._newest()
        for widget in (self.label, self.bar, self.cancel):
            widget.setVisible(job is not None)
        if job:
            self.label.setText(job.label)
            self.cancel.setVisible(not job.live)
            self.bar.setMaximum(0 if job.live else 100)  # a live job cannot say how far it is
            self.bar.setValue(round(100 * job.progress))

    def _cancel(self) -> None:
        if job := self._newest():
            job.task.cancel()
