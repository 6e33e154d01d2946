"""The "Counts" tab: the outbreak's joined counts, to see, type and correct."""

from collections.abc import Callable, Hashable, Mapping

from core._answers.outbreak.sheet import SHEET_MEASURES, CountSheet, Position, count_sheet
from core._basics.dataset import MEASURES, RESOURCES
from core._basics.errors import InputError
from core._basics.table import Column, Table
from core._basics.task import Task
from core._basics.text import tr
from core._data.places.names import show_place
from core._inference.outbreak.attribution import TOGETHER
from core._project.outbreak_study import OutbreakStudy
from gui._dialogs.new_place import NewPlaceDialog
from gui._state.session import Session
from gui._widgets.grid import CountGrid
from gui._widgets.parts import STRETCH, Choice, Label, button, column, row

from .base import View


class CountsView(View):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.measure = Choice(
            tr("Count shown"), {name: tr(MEASURES[name]) for name in SHEET_MEASURES}, lambda _: self.refresh()
        )
        self.disease = Choice(tr("Disease"), {}, lambda _: self.refresh())
        self.grid, self.origin, self.caption = CountGrid(), Label(pixels=12), Label(pixels=12, muted=True)
        self.origin.setMinimumHeight(40)
        self.confirm = button(tr("It is right as it is"), self._confirm)
        self.unknown = button(tr("Mark as unknown"), self.grid.strike_out)
        self.add = button(tr("Add a place…"), lambda: NewPlaceDialog(session, self.window()).open())
        self.next = button(tr("Next count in question"), self._to_next_question)
        self.grid.counts.typed.connect(self._edit)
        self.grid.selectionModel().currentChanged.connect(self._show_cell)
        self._about: object = None  # which sheet is wanted
        self._is_open = False  # whether the grid holds that one
        self._wanted: tuple[str, str, str] | None = None  # the question to go to: measure, disease and place
        top = row(self.measure, self.disease, self.next, STRETCH, self.add)
        cell = row((self.origin, 1), self.confirm, self.unknown)
        self.set_content(column(top, self.caption, (self.grid, 1), cell, spacing=6))

    def key(self) -> Hashable:
        diseases = self.session.settings.diseases
        self.disease.set_options(
            {each.key: each.title for each in diseases} | {TOGETHER: tr("All diseases together")}
        )
        self.disease.setVisible(len(diseases) > 1 and self.measure.value not in RESOURCES)
        return self.session.study, self.session.project.province, self.measure.value, self.disease.value

    def work(self) -> Callable[[Task], tuple[CountSheet, list[tuple[str, str, str]]]]:
        study, chosen = OutbreakStudy.of(self.session.project), (self.measure.value, self.disease.value)
        project = self.session.project
        province, files = project.province, sum(not table.typed for table in project.datasets)
        if (about := (self.session.loads, project.current, province, files, chosen)) != self._about:
            self._about, self._is_open = about, False
            self.grid.setEnabled(False)  # the old sheet must take no edits meanwhile
        order = self.sheet.places if self.sheet and self._is_open else []
        return lambda task: (
            count_sheet(study, province, *chosen, order),
            study.counts.tables.questioned_series(),
        )

    @property
    def sheet(self) -> CountSheet | None:
        return self.grid.counts.sheet

    def display(self, result: tuple[CountSheet, list[tuple[str, str, str]]]) -> None:
        sheet, questioned = result
        if self._is_open:
            self.grid.counts.show_sheet(sheet)
        else:
            self._is_open = True
            self.grid.setEnabled(True)
            self.grid.open_sheet(sheet)
        self.next.setVisible(bool(questioned))
        self.caption.setText(
            tr("Each column is a day. Type or paste from Excel; an empty cell is unknown, not zero.")
            if sheet.periods.frequency == "daily"
            else tr(
                "Each column is named by its last day. Type or paste from Excel; an empty cell is unknown, not zero."
            )
        )
        self._go_to_the_question()
        self._show_cell()

    def _to_next_question(self) -> None:
        every = self.result[1]
        here = (
            self.measure.value,
            self.sheet and self.sheet.disease,
            self.sheet and self.sheet.places[self._at()[0]],
        )
        self._wanted = every[(every.index(here) + 1) % len(every) if here in every else 0]
        self.measure.show_value(self._wanted[0])
        self.disease.show_value(self._wanted[1])
        self.refresh()
        self._go_to_the_question()

    def _go_to_the_question(self) -> None:
        if (sheet := self.sheet) and self._wanted and self._wanted[:2] == (sheet.measure, sheet.disease):
            place, self._wanted = self._wanted[2], None
            for at in [at for at in sheet.questions if sheet.places[at[0]] == place][:1]:
                self.grid.setCurrentIndex(self.grid.counts.index(*at))

    def _at(self) -> Position:
        return max(self.grid.currentIndex().row(), 0), max(self.grid.currentIndex().column(), 0)

    def _show_cell(self, *_: object) -> None:
        if sheet := self.sheet:
            question = sheet.questions.get(self._at(), "")
            self.origin.setText("\n".join(filter(None, [question, ". ".join(sheet.origin(*self._at()))])))
            self.confirm.setVisible(bool(question))

    def _edit(self, texts: Mapping[Position, str]) -> None:
        try:
            if sheet := self.sheet:
                project = sheet.edited(self.session.project, texts)
                self.grid.counts.show_sheet(sheet.showing(texts))  # at once; the guard follows
                self.session.change(project)
                self.veil.lift()  # the sheet is not out of date
            self.notice.show_lines([])
        except InputError as error:
            self.notice.show_lines([str(error)])

    def _confirm(self) -> None:
        if self.sheet:
            self.session.change(self.sheet.confirmed(self.session.project, self._at()[0]))

    def tables(self) -> list[Table]:
        if not (sheet := self.sheet):
            return []
        columns = [Column(tr("Place")), *(Column(sheet.title(n)) for n in range(len(sheet.periods)))]
        rows = [
            [show_place(place), *values]
            for place, values in zip(sheet.places, sheet.values.tolist(), strict=True)
        ]
        return [Table(tr(MEASURES[sheet.measure]), columns, rows)]
