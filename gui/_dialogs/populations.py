"""One table for the populations that a forecast still lacks."""

import shiboken6
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QGridLayout, QWidget

from core._basics.errors import InputError
from core._basics.text import tr
from core._data.places.counties import have_counties
from core._data.places.figures import provinces
from core._data.places.names import IRAN, place_options, show_place
from core._project.locating import relocated
from core._project.settings import AreaEdit
from gui._state.session import Session
from gui._widgets.fields import OptionalBox
from gui._widgets.parts import STRETCH, Choice, Label, button, column, holder, scrolling

from .prompts import Dialog


class PopulationsDialog(Dialog):
    """Enter moves down the populations, and accepts after the last."""

    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent, tr("Places"))
        self.session = session
        self.people: dict[str, OptionalBox] = {}
        self.provinces: dict[str, Choice] = {}
        self._table = scrolling(QWidget())
        self.download = button(tr("Download the counties"), lambda: session.get_counties(self._downloaded))
        about = tr(
            "A forecast needs each county's population. The public data have those of the 2016 census; "
            "a number that you type takes their place."
        )
        self.set_content(column(Label(about, muted=True), (self._table, 1)), self.download)
        self._fill()
        self.fit_screen(560, 150 + 34 * min(len(self.people) + 1, 14))

    def _fill(self) -> None:
        study, project, grid = self.session.study, self.session.project, QGridLayout()
        keys = study.lacking_a_population()
        options = {IRAN: tr("Not stated")} | place_options(provinces())
        at = next((key for key, box in self.people.items() if box is self.focusWidget()), "")
        text = self.people[at].text() if at else ""
        typed, self.people, self.provinces = self.people, {}, {}
        for x, title in enumerate((tr("Place"), tr("Province"), tr("Population"))):
            grid.addWidget(Label(title, 12, bold=True), 0, x)
        for y, key in enumerate(place_options(keys), 1):
            box = self.people[key] = OptionalBox(AreaEdit.parameters()["population"], tr("Needed"))
            box.setAccessibleName(tr("Population of {place}", place=show_place(key)))
            box.show_number(typed[key].number if key in typed else project.area_edit(key).population)
            self.provinces[key] = Choice(tr("Province"), options)
            self.provinces[key].show_value(project.place(key).region.key)
            self.provinces[key].setEnabled(not project.area_edit(key).county)
            for x, widget in enumerate((Label(show_place(key)), self.provinces[key], box)):
                grid.addWidget(widget, y, x)
        self._table.setWidget(holder(column(grid, STRETCH)))
        self.download.setVisible(not have_counties())
        if at in self.people:  # the download may end in the middle of a number
            self.people[at].setFocus()
            self.people[at].lineEdit().setText(text)
        elif self.people:
            next(iter(self.people.values())).setFocus()

    def _downloaded(self) -> None:
        if shiboken6.isValid(self) and self.isVisible():
            self._fill()
            if not self.people:
                self.reject()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        boxes = list(self.people.values())
        at = next((n for n, box in enumerate(boxes[:-1]) if box is self.focusWidget()), None)
        if at is None or event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
            return
        boxes[at + 1].setFocus()
        boxes[at + 1].selectAll()
        self._table.ensureWidgetVisible(boxes[at + 1])

    def commit(self) -> None:
        project = self.session.project
        for key, box in self.people.items():
            try:
                edit = project.area_edit(key).but(population=box.number, province=self.provinces[key].value)
            except InputError as error:
                raise InputError(f"{show_place(key)}: {error}") from None
            if edit != project.area_edit(key):
                project = project.with_area(edit)
        self.session.change(project.with_areas(relocated(project.areas)))
