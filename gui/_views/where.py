"""The "Where" tab: the province's counties and hospitals in one table, beside their map."""

from collections.abc import Callable, Hashable

from core._answers.analyses.base import Topic
from core._answers.outbreak.forecast import PlaceStatus
from core._answers.outbreak.places import neighbours, places_table, ranked
from core._basics.table import Table
from core._basics.task import Task
from core._basics.text import tr
from core._data.places.names import show_place
from core._project.fit_all import Failure
from core._project.outbreak_study import OutbreakStudy
from gui._dialogs.places import PlacesDialog
from gui._state.session import Session
from gui._widgets.parts import Label, button, column, row
from gui._widgets.saving import save_tables
from gui._widgets.table import TableView

from .base import View

_MOST_REASONS = 3


class WhereView(View):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.caption = Label(pixels=12, muted=True)
        self.places = TableView(tr("Places by risk"))
        for signal in (self.places.clicked, self.places.activated):
            signal.connect(lambda: session.set(place=self.result[self.places.selected_row() or 0].place))
        self.edit = button(tr("Places…"), lambda: PlacesDialog(session, self.window()).open())
        self.save = button(tr("Save table…"), lambda: save_tables(self, self.tables()))
        self.set_content(column(row((self.caption, 1), self.save, self.edit), (self.places, 1), spacing=6))

    def key(self) -> Hashable:
        return self.session.study, self.session.project.province, self.session.settings.scenario

    def work(self) -> Callable[[Task], list[PlaceStatus | Failure]]:
        if not self.session.offers(Topic.SITUATION):
            return lambda task: []
        study, province = OutbreakStudy.of(self.session.project), self.session.project.province

        scenario = self.session.settings.scenario

        def every(task: Task) -> list[PlaceStatus | Failure]:
            others = neighbours(study, province)
            whole = [province] if province in study.places and province not in others else []
            return [
                *ranked(study, whole, scenario, task.silent()),
                *ranked(study, others, scenario, task.silent()),
            ]

        return every

    def display(self, result: list[PlaceStatus | Failure]) -> None:
        self.caption.setText(
            tr("The coming four weeks, if nothing changes. By colour, then by patients; click one to see it.")
            if self.session.settings.scenario.changes_nothing
            else tr(
                "The coming four weeks, with your settings. By colour, then by patients; click one to see it."
            )
        )
        failures = [each for each in result if isinstance(each, Failure)]
        self.notice.show_lines(
            [f"{show_place(place)}: {reason}" for place, reason in failures[:_MOST_REASONS]]
        )
        self.places.show_table(places_table(OutbreakStudy.of(self.session.project), result))

    def tables(self) -> list[Table]:
        return [self.places.table] if self.result else []
