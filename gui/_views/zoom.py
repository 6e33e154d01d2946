"""The map that zooms from Iran into the selected province, where the outbreak has its counties."""

from PySide6.QtWidgets import QStackedLayout, QWidget

from core._answers.outbreak.county_map import NO_COUNTIES
from core._basics.text import tr
from gui._state.results import Results
from gui._state.session import Session
from gui._widgets.county_map import CountyMap
from gui._widgets.parts import STRETCH, button, column, font, holder, row
from gui._widgets.veil import Veil

from .map_panel import MapPanel


class ZoomingMap(QWidget):
    def __init__(self, session: Session, results: Results) -> None:
        super().__init__()
        self.session, self.country, self.counties = session, MapPanel(session), CountyMap()
        self.veil = Veil(self.counties)
        self._results = results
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
        results.arrived.connect(self._arrived)
        results.state_changed.connect(self._show)

    @property
    def is_zoomed(self) -> bool:
        return self._pages.currentIndex() == 1

    def _zoom_out(self) -> None:
        self._left = self.session.project.province
        self._show()

    def _zoom_in(self, _: str) -> None:
        self._left = ""
        self._show()

    def _arrived(self) -> None:
        self.veil.lift()
        self.counties.show_counties(self._results.shown.counties if self._results.shown else NO_COUNTIES)

    def _show(self) -> None:
        project, mapping = self.session.project, self.counties.mapping
        zoomed = bool(mapping.counties) and mapping.province == project.province != self._left
        self._pages.setCurrentIndex(int(zoomed))
        self.counties.setEnabled(self._results.is_of_this_outbreak)
        if not self._results.is_current:
            self.veil.lower_soon()
        county = project.place(project.settings.place).at_level("county")
        self.counties.select(self.counties.code_of(county.key) if county else "")
        self.whole.setVisible(self.session.kind == "outbreak")
        self.whole.setEnabled(project.settings.place != project.province)
