"""Forecasting every place whenever an outbreak's data change, and keeping those forecasts."""

from PySide6.QtCore import QObject

from core._answers.analyses.base import Topic
from core._answers.outbreak.forecast import PlaceForecast, forecast_places, lacking_a_forecast
from core._basics.task import Task
from core._basics.text import tr
from core._project.fit_all import Failure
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
        """Only looking at an outbreak leaves the forecasts that it has issued alone."""
        session = self.session
        outbreak = session.loads, session.project.current
        if (session.study, outbreak) == (self._study, self._outbreak):
            return
        edited, self._study, self._outbreak = outbreak == self._outbreak, session.study, outbreak
        session.runner.cancel("issue")
        if not session.offers(Topic.SITUATION):
            return
        study = OutbreakStudy.of(session.project)

        def keep(results: list[PlaceForecast | Failure]) -> None:
            session.amend(
                session.project.with_issued(r.issued() for r in results if isinstance(r, PlaceForecast))
            )

        def work(task: Task) -> list[PlaceForecast | Failure]:
            return forecast_places(study.before_orders(), lacking or study.places, task)

        lacking = [] if edited else lacking_a_forecast(study, session.project.outbreak.issued)
        if lacking or (edited and study.datasets):
            session.start("issue", tr("Forecasting every place"), work, keep)
