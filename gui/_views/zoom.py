"""The map that zooms from Iran into the selected province, where the outbreak has its counties."""

from PySide6.QtWidgets import QStackedLayout, QWidget

from core._answers.analyses.base import Topic
from core._answers.outbreak.county_map import CountyMapping, counties_with_counts, county_mapping
from core._answers.outbreak.places import ranked
from core._basics.errors import Cancelled
from core._basics.task import Task
from core._basics.text import tr
from core._models.scenario import Scenario
from core._project.outbreak_study import OutbreakStudy
from gui._state.runner import Job
from gui._state.session import Session
from gui._widgets.county_map import CountyMap
from gui._widgets.parts import STRETCH, button, column, font, holder, row
from gui._widgets.veil import Veil

from .map_panel import MapPanel


class ZoomingMap(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self.country, self.counties = session, MapPanel(session), CountyMap()
        self.veil = Veil(self.counties)
        self._requested: object = None
        self._left = ""  # the province that the user has zoomed out of
        self.out = button(tr("All of Iran"), self._zoom_out)
        self.whole = button(tr("Whole province"), lambda: session.set(place=session.project.province))
        for each in (self.out, self.whole):
            each.setFont(font(11))
        self._pages = QStackedLayout(self)
        self._pages.addWidget(self.country)
        self._pages.addWidget(
            holder(column(row(self.out, STRETCH, self.whole), (self.counties, 1), spacing=2))
        )
        self.country.map.chosen.connect(self._zoom_in)
        self.counties.chosen.connect(
            lambda code: session.set(place=self.counties.mapping.counties[code].place)
        )
        session.changed.connect(self.refresh)

    @property
    def is_zoomed(self) -> bool:
        return self._pages.currentIndex() == 1

    def _zoom_out(self) -> None:
        self._left = self.session.project.province
        self._show()

    def _zoom_in(self, _: str) -> None:
        self._left = ""
        self._show()

    def refresh(self) -> None:
        project = self.session.project
        study = OutbreakStudy.of(project) if self.session.offers(Topic.SITUATION) else None
        if (key := (study, project.province, project.settings.scenario)) != self._requested:
            self._requested = key
            self._request(*key)
        self._show()

    def _request(self, study: OutbreakStudy | None, province: str, scenario: Scenario) -> None:
        if not study:
            self.session.runner.cancel("view/counties")
            self._arrived(CountyMapping("", {}))
            return

        def work(task: Task) -> CountyMapping:
            places = list(counties_with_counts(study, province).values())
            return county_mapping(study, province, ranked(study, places, scenario, task.silent()))

        self.veil.lower_soon()
        self.session.runner.submit(Job("view/counties", work, self._arrived, self._failed, live=True))

    def _failed(self, error: Exception) -> None:
        self._arrived(CountyMapping("", {}))
        if not isinstance(error, Cancelled):
            self.session.failed.emit(error)

    def _arrived(self, mapping: CountyMapping) -> None:
        self.veil.lift()
        self.counties.show_counties(mapping)
        self._show()

    def _show(self) -> None:
        project, mapping = self.session.project, self.counties.mapping
        zoomed = bool(mapping.counties) and mapping.province == project.province != self._left
        self._pages.setCurrentIndex(int(zoomed))
        county = project.place(project.settings.place).at_level("county")
        self.counties.select(self.counties.code_of(county.key) if county else "")
        self.whole.setEnabled(project.settings.place != project.province)
