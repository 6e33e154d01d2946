"""Forecasting every place whenever an outbreak's data change, and keeping those forecasts."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject

from core._answers.advice.steps import issued_forecast
from core._answers.outbreak.forecast import (
    are_apart,
    lacking_a_forecast,
    to_issue_again,
)
from core._basics.task import Task
from core._basics.text import tr
from core._project.fit_all import Failure, for_each_place
from core._project.issued import IssuedForecast
from core._project.outbreak_study import OutbreakStudy
from core._project.study import Study

from .session import Session


class Issuer(QObject):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.session = session
        self._study: Study | None = None
        self._outbreak = -1, -1
        session.changed.connect(self._refresh)

    def _refresh(self) -> None:
        """Issue forecasts again when what they are made from has changed. Looking, or a new day, changes nothing."""
        session = self.session
        outbreak = session.subject.outbreak
        study = OutbreakStudy.of(session.project).before_orders() if session.kind == "outbreak" else None
        made_from = study and replace(study, today=None)
        if (made_from, outbreak) == (self._study, self._outbreak):
            return
        edited, self._study, self._outbreak = outbreak == self._outbreak, made_from, outbreak
        session.runner.cancel("issue")
        if not (study and study.datasets):
            return
        issued = session.project.outbreak.issued

        def keep(results: list[IssuedForecast | Failure]) -> None:
            session.amend(session.project.with_issued(r for r in results if isinstance(r, IssuedForecast)))

        def work(task: Task) -> list[IssuedForecast | Failure]:
            places = lacking or to_issue_again(study, issued)
            return for_each_place(partial(issued_forecast, study), places, task, are_apart(study, places))

        lacking = [] if edited else lacking_a_forecast(study, issued)
        if lacking or edited:
            session.start("issue", tr("Forecasting every place"), work, keep)
