"""The "Where" tab: the province's counties and hospitals in one table, beside their map."""

from core._answers.outbreak.places import as_tree, places_table
from core._answers.result import Extras, Result
from core._answers.scenarios.wording import BASIS_NAMES
from core._basics.errors import InputError
from core._basics.table import Table
from core._basics.text import tr
from core._data.places.names import show_place
from core._project.fit_all import Failure
from gui._dialogs.places import PlacesDialog
from gui._state.results import Results
from gui._state.session import Session
from gui._widgets.parts import Label, button, column, row
from gui._widgets.saving import save_tables
from gui._widgets.table import TableView

from .base import ResultView

_MOST_REASONS = 3


class WhereView(ResultView):
    needs_projection = False

    def __init__(self, session: Session, results: Results) -> None:
        super().__init__(session, results)
        self.caption, self.footnote = Label(pixels=12, muted=True), Label(pixels=11, muted=True)
        self.places = TableView(tr("Places by risk"))
        for signal in (self.places.clicked, self.places.activated):
            signal.connect(self._choose)
        self.edit = button(tr("Places…"), lambda: PlacesDialog(session, self.window()).open())
        self.save = button(tr("Save table…"), lambda: save_tables(self, self.tables()))
        self.set_content(
            column(row((self.caption, 1), self.save, self.edit), (self.places, 1), self.footnote, spacing=6)
        )

    def extras(self) -> Extras:
        return Extras(every_province=True)

    def _choose(self) -> None:
        if self.result:
            self.session.set(
                place=as_tree(self.result.study, self.result.places)[self.places.selected_row() or 0].place
            )

    def display(self, result: Result) -> None:
        basis = tr(BASIS_NAMES[result.project.settings.basis])
        about = (
            tr("The coming four weeks, if nothing changes. By colour, then by patients; click one to see it.")
            if result.project.settings.scenario.changes_nothing
            else tr(
                "The coming four weeks, with your settings. By colour, then by patients; click one to see it."
            )
        )
        self.caption.setText(f"{basis}. {about}")
        self.footnote.setText("" if isinstance(result.answer, InputError) else result.projection.footnote)
        failures = [each for each in result.places if isinstance(each, Failure)]
        self.notice.show_lines(
            [f"{show_place(place)}: {reason}" for place, reason in failures[:_MOST_REASONS]]
        )
        self.places.show_table(places_table(result.study, result.places))

    def tables(self) -> list[Table]:
        return [self.places.table] if self.result else []
