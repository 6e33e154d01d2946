"""The Scenarios tab: the fitted past, the future under the sliders, and the kept scenarios."""

from datetime import date

import pyqtgraph as pg
from PySide6.QtCore import Qt

from core._answers.analyses.base import Topic
from core._answers.result import Extras, Result
from core._answers.scenarios.projection import Projection
from core._answers.scenarios.wording import (
    TITLES,
    beds_table,
    comparison,
    daily_table,
    difference_text,
    differences,
)
from core._basics.beds import KINDS
from core._basics.table import Table
from core._basics.text import tr
from core._data.places.names import show_place
from core._inference.deaths.fit import METHOD_NAMES
from core._models.scenario import Scenario
from core._project.settings import MODEL_NAMES, Settings
from gui._dialogs.prompts import ask_name
from gui._state.results import Results
from gui._state.session import Session
from gui._widgets.axes import day_at
from gui._widgets.chart import Chart, SharedDates
from gui._widgets.layers import x_of
from gui._widgets.parts import Choice, Figure, Label, button, check_box, column, font, holder, row
from gui._widgets.table import TableView
from gui._widgets.theme import theme
from gui._widgets.tiles import Tiles

from .base import ResultView
from .bed_card import BedCard
from .projection import difference_colour, layers_of


class ScenariosView(ResultView):
    def __init__(self, session: Session, results: Results) -> None:
        super().__init__(session, results)
        self._span: tuple[date, date] | None = None
        self.caption = Label(pixels=12, muted=True)
        models = {
            ("age", method): f"{tr(MODEL_NAMES['age'])}: {tr(name)}" for method, name in METHOD_NAMES.items()
        }
        models["kerman", "forecast"] = tr(MODEL_NAMES["kerman"])
        self.model = Choice(tr("Model"), models, self._choose_model)
        self.whole = check_box(tr("Whole epidemic"))
        self.whole.toggled.connect(self._show_span)
        self.cards = {kind: BedCard(session, results, kind) for kind in KINDS}
        self.figures: dict[str, Figure] = {
            **self.cards,
            "count": Figure(tr("Admissions")),
            "deaths": Figure(tr("Deaths")),
        }
        counts = {"admissions": tr("Admissions"), "infections": tr("Infections")}
        self.count = Choice(tr("Count shown"), counts, lambda _: self.draw())
        deaths = {"deaths": tr("Deaths"), "total_deaths": tr("Deaths, plotted as a total")}
        self.deaths = Choice(tr("Plot of deaths"), deaths, lambda _: results.want(self.extras()))
        for name, choice in (("count", self.count), ("deaths", self.deaths)):
            self.figures[name].title.hide()
            self.figures[name].top.addWidget(choice)
            self.figures[name].top.addStretch(1)
            choice.setFont(font(11))
            choice.setFixedHeight(21)
        self.charts = {name: Chart(tr(TITLES.get(name, TITLES["admissions"]))) for name in self.figures}
        SharedDates(list(self.charts.values()))
        grid = Tiles(*self.charts.values(), across=2)
        self.start_lines = [self._start_line(chart) for chart in self.charts.values()]
        self.table = TableView(tr("Scenarios"))
        self.load, self.rename = (
            button(tr("Load into the sliders"), self._load),
            button(tr("Rename…"), self._rename),
        )
        self.remove = button(tr("Remove"), self._remove)
        self.kept_actions = holder(column(self.load, self.rename, self.remove, None, spacing=4))
        self.table.selectionModel().selectionChanged.connect(self._show_actions)
        self.table.doubleClicked.connect(self._load)
        # The table takes the cards' place, so that the plots keep their height.
        self.compare = button(tr("Compare scenarios"), self._show_actions)
        self.compare.setCheckable(True)
        self._cards = Tiles(*self.figures.values())
        top = row((self.caption, 1), self.compare, self.whole, self.model)
        self.set_content(
            column(top, self._cards, row((self.table, 1), self.kept_actions), (grid, 1), spacing=6)
        )
        self._show_actions()

    def _choose_model(self, chosen: tuple[str, str]) -> None:
        scenario = self.session.settings.scenario
        self.session.set(
            model=chosen[0],
            projection=chosen[1],
            scenario=Scenario() if scenario.counterfactual else scenario,
        )

    def _start_line(self, chart: Chart) -> pg.InfiniteLine:
        line = pg.InfiniteLine(
            movable=True, pen=pg.mkPen(theme().text), hoverPen=pg.mkPen(theme().accent, width=3)
        )
        line.addMarker("<|>", 0.97, 9)
        line.setCursor(Qt.CursorShape.SizeHorCursor)
        line.setToolTip(tr("Drag to move the scenario's start"))
        line.sigDragged.connect(lambda: self.session.set_start(day_at(line.value())))
        line.sigPositionChanged.connect(chart.redraw)
        chart.box.addItem(line, ignoreBounds=True)
        return line

    def extras(self) -> Extras:
        return Extras(by_disease=True, total_deaths=self.deaths.value != "deaths")

    def _show_controls(self, settings: Settings) -> None:
        self.model.show_value(
            (settings.model, settings.projection if settings.model == "age" else "forecast")
        )
        for control in (self.model, self.whole):
            control.setVisible(self.session.offers(Topic.MORTALITY))

    def display(self, result: Result) -> None:
        view, now = result.outlook, result.outlook.current
        self._show_controls(self.session.settings)
        self.show_warnings(result.projection.warnings, result.projection.doubts)
        self.caption.setText(
            tr(
                "{place}, {people} people, {start} to {until}. Medians with 95% intervals.",
                place=show_place(view.place),
                people=view.population,
                start=now.start,
                until=now.until,
            )
        )
        shown = {name: self.count.value if name == "count" else name for name in self.figures}
        for name in ("count", "deaths"):
            count = shown[name]
            self.figures[name].show_figure(
                *now.totals[count].parts(whole=True),
                difference_text(now, count)
                if view.has_deaths or count != "deaths"
                else tr("Assumed: no deaths were given"),
                difference_colour(now, count),
            )
        for card in self.cards.values():
            card.show_result(result)
        if view.kept:
            self.table.show_table(comparison(view), fit_height=True, most_rows=5)
        self._show_actions()
        self._plot(result.projection)

    def _plot(self, result: Projection) -> None:
        view, now = result.outlook, result.outlook.current
        shown = {name: self.count.value if name == "count" else name for name in self.figures}
        shown["deaths"] = "total_deaths" if "total_deaths" in now.bands else "deaths"
        for name, chart in self.charts.items():
            chart.set_title(
                tr(TITLES[shown[name]]) if shown[name] in TITLES else tr("Deaths since the epidemic began")
            )
            chart.draw(layers_of(shown[name], result))
        for line in self.start_lines:
            line.setBounds((float(x_of(view.soonest or view.first_day)), float(x_of(now.until))))
            if not line.moving:
                line.setValue(float(x_of(view.sliders_from)))
        if result.span != self._span and not any(line.moving for line in self.start_lines):
            self._span = result.span
            self._show_span()

    def _show_span(self, *_: object) -> None:
        if self.result and self._span:
            self.charts["icu"].show_span(
                self.result.outlook.first_day if self.whole.isChecked() else self._span[0], self._span[1]
            )

    def tables(self) -> list[Table]:
        parts = comparison, beds_table, differences, daily_table
        return [table(self.result.outlook) for table in parts] if self.result else []

    def _selected(self) -> int | None:
        """Which kept scenario, if any. The table's first row is "no change"."""
        s, index = self.session.settings, (self.table.selected_row() or 0) - 1
        listed = [n for n, kept in enumerate(s.kept) if s.model == "kerman" or not kept.counterfactual]
        return listed[index] if 0 <= index < len(listed) else None

    def _show_actions(self, *_: object) -> None:
        self.compare.setVisible(bool(self.session.settings.kept))
        comparing = self.compare.isChecked() and bool(self.session.settings.kept)
        self._cards.setVisible(not comparing)
        for part in (self.table, self.kept_actions):
            part.setVisible(comparing)
        self.kept_actions.setEnabled(self._selected() is not None)

    def _load(self, *_: object) -> None:
        if (index := self._selected()) is not None:
            self.session.set(scenario=self.session.settings.kept[index])

    def _rename(self) -> None:
        kept = list(self.session.settings.kept)
        if (index := self._selected()) is not None and (
            name := ask_name(self, tr("Scenario's name"), kept[index].name)
        ):
            kept[index] = kept[index].but(name=name)
            self.session.set(kept=tuple(kept))

    def _remove(self) -> None:
        if (index := self._selected()) is not None:
            kept = self.session.settings.kept
            self.session.set(kept=kept[:index] + kept[index + 1 :])
