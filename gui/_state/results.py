"""Keeping the one result up to date with the project."""

from collections.abc import Hashable
from datetime import date, timedelta
from functools import partial

from PySide6.QtCore import QObject, Signal

from core._answers.result import NO_EXTRAS, Extras, Result
from core._basics.errors import Cancelled, InputError
from core._project.mortality_study import NeedsFit
from core._project.study import Study

from .runner import Job
from .session import Session, Subject

_CHANNEL = "view/result"


class Results(QObject):
    """It asks for a new result whenever the question changes, and holds the newest one for everything that draws it."""

    arrived = Signal()  # also when the work has failed
    state_changed = Signal()  # the result may have become out of date, or current again

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session, self._extras = session, NO_EXTRAS
        self.shown: Result | None = None
        self.error: Exception | None = None  # why the selected place has no projection
        self._asked: Hashable = None
        self._answered: Hashable = None
        self._subject: Subject | None = None
        self._running: list[tuple[Study, Job]] = []
        session.changed.connect(self.refresh)

    @property
    def is_current(self) -> bool:
        """Say whether the result answers the project as it now is."""
        return self._answered == self._asked

    @property
    def is_of_this_outbreak(self) -> bool:
        return self._subject is not None and self._subject.outbreak == self._session.subject.outbreak

    @property
    def is_of_this_place(self) -> bool:
        """Say whether the result is of the selected outbreak, place and files, whatever has been typed since."""
        return self._subject == self._session.subject

    def want(self, extras: Extras) -> None:
        """The view that is open says which costly parts it shows."""
        if extras.comparison != self._extras.comparison:  # A result over the other period could not be drawn.
            for _, job in self._running:
                self._session.runner.drop(job)
        self._extras = extras
        self.refresh()

    def forget(self) -> None:
        """Drop a result whose words are in another language."""
        self._session.runner.cancel(_CHANNEL)
        self.shown = self.error = self._asked = self._answered = self._subject = None

    def ask_again(self) -> None:
        self._asked = None
        self.refresh()

    def _question(self) -> Hashable:
        """Return all that the result depends on. Forecasts that are issued on the newest counts change nothing."""
        session, outbreak = self._session, self._session.project.outbreak
        week_before = outbreak.span[1] - timedelta(7) if outbreak.issued and outbreak.span else date.min
        earlier = sum(each.as_of <= week_before for each in outbreak.issued)
        return session.subject, session.study, session.settings, earlier, session.data_version, self._extras

    def refresh(self) -> None:
        if (question := self._question()) == self._asked:
            return
        self._asked, session, extras = question, self._session, self._extras
        analysis, about = session.analysis, (question, session.subject)
        # A result for other counts would never be looked at. One for an earlier slider is shown during the drag.
        for study, older in self._running:
            if study != analysis.study:
                session.runner.drop(older)
        job = Job(
            _CHANNEL,
            lambda task: analysis.result(task, extras),
            partial(self.take, *about),
            partial(self._failed, *about),
            live=True,
        )
        self._running = [
            *(each for each in self._running if each[1] in session.runner.jobs),
            (analysis.study, job),
        ]
        session.runner.submit(job)
        self.state_changed.emit()

    def show_stored(self, result: Result) -> None:
        """Show the opening result, which is the first question's own, until the model has started."""
        self.take(self._asked, self._session.subject, result)

    def take(self, question: Hashable, subject: Subject, result: Result) -> None:
        self.shown, self.error = result, result.answer if isinstance(result.answer, InputError) else None
        self._end(question, subject)

    def _failed(self, question: Hashable, subject: Subject, error: Exception) -> None:
        self.shown, self.error = None, error
        self._end(question, subject)
        if not isinstance(error, InputError | Cancelled):
            self._session.failed.emit(error)

    def _end(self, question: Hashable, subject: Subject) -> None:
        self._answered, self._subject = question, subject
        if isinstance(self.error, NeedsFit) and self.is_current:
            self._session.fit_new_data()
        self.arrived.emit()
        self.state_changed.emit()
