"""What the place has of each supply, and the ratios that turn patients into needs."""

from PySide6.QtWidgets import QGridLayout, QTabWidget, QWidget

from core._answers.analyses.kinds import analysis_of
from core._answers.scenarios.supplies import ANTIVIRALS
from core._basics.text import tr
from core._data.places.names import show_place
from core._data.tables.writing.export import export_tables
from core._models.supplies import OwnRatio, Supplies
from core._project.settings import Settings
from gui._state.session import Session
from gui._widgets.fields import NumberBox, OptionalBox, finish_typing
from gui._widgets.parts import STRETCH, Label, button, column, form, holder, scrolling
from gui._widgets.saving import ask_table_path

from .prompts import Dialog


class SuppliesDialog(Dialog):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent, tr("Supplies"))
        self.session, s = session, session.settings
        self._own, self._shipped = s.supplies_in(s.place), s.but(own_ratios=()).ratios
        self.stocks = {
            name: OptionalBox(parameter, tr("Not known"))
            for name, parameter in Supplies.parameters().items()
            if name != ANTIVIRALS or any(each.family == "influenza" for each in s.diseases)
        }
        for name, box in self.stocks.items():
            box.show_number(getattr(self._own, name))
        about = tr(
            "Type what this outbreak's patients can have in {place}. Ostan then says what runs out first.",
            place=show_place(s.place),
        )
        self.ratios: dict[str, NumberBox] = {}
        grid = QGridLayout()
        for line, (key, ratio) in enumerate(s.ratios.items()):
            self.ratios[key] = number = NumberBox(ratio.title, ratio.low, ratio.high, 1, 2)
            number.setValue(ratio.value)
            for place, part in enumerate((Label(ratio.title), number, Label(ratio.source, 11, muted=True))):
                grid.addWidget(part, line, place)
        self.tabs = QTabWidget()
        self.tabs.addTab(
            holder(column(Label(about), form(*self.stocks.values()), STRETCH, margin=10)), tr("What we have")
        )
        self.tabs.addTab(scrolling(holder(column(grid, STRETCH, margin=10))), tr("What a patient takes"))
        self.export = button(tr("Export by county and week…"), self._export)
        self.set_content(column(self.tabs), button(tr("Restore defaults"), self._restore), self.export)
        self.fit_screen(760, 560)

    def _restore(self) -> None:
        for key, box in self.ratios.items():
            box.setValue(self._shipped[key].value)

    def _typed(self) -> Settings:
        finish_typing(self)
        own = (
            OwnRatio(key=key, value=box.value())
            for key, box in self.ratios.items()
            if box.value() != self._shipped[key].value
        )
        stocks = self._own.but(**{name: box.number for name, box in self.stocks.items()})
        return self.session.settings.with_supplies(stocks).but(own_ratios=tuple(own))

    def _export(self) -> None:
        session = self.session
        analysis = analysis_of(session.project.with_outbreak(settings=self._typed()))
        if path := ask_table_path(self, session.subject_words()):
            session.start(
                "export",
                tr("Exporting"),
                lambda task: export_tables(path, [analysis.weekly_needs(task)]),
                lambda _: session.announced.emit(tr("Saved {name}.", name=path.name)),
            )

    def commit(self) -> None:
        self.session.set_settings(self._typed())
