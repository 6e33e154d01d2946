"""The view itself: one sentence, one chart over its timeline, and one table."""

from datetime import date

from PySide6.QtWidgets import QLayout, QMenu, QPushButton, QTabBar

from core._answers.all_results import scenario_tables
from core._answers.result import Extras, Result
from core._answers.scenarios.comparison import Comparison
from core._answers.scenarios.comparison_words import delay_warning, difference_sentence
from core._answers.scenarios.headline import graver_kind
from core._answers.scenarios.horizon import HORIZONS
from core._answers.scenarios.plans import MildestPlan
from core._answers.scenarios.wording import BASIS_NAMES, TITLES, difference_text
from core._basics.doubt import KINDS
from core._basics.errors import InputError
from core._basics.table import Table
from core._basics.text import tr
from core._models.scenario import MOST_KEPT
from core._project.settings import Settings
from core._project.study import Study
from gui._dialogs.supplies import SuppliesDialog
from gui._state.results import Results
from gui._state.session import Session
from gui._views.base import ResultView
from gui._views.bed_card import BedCard
from gui._views.projection import difference_colour, layers_of
from gui._widgets.chart import Chart
from gui._widgets.fields import finish_typing
from gui._widgets.parts import STRETCH, Choice, Figure, Label, button, column, font, holder, row

from .ages import AgesPanel
from .compare import CompareTable
from .plan import PlanTimeline

_CARDS_WIDTH, _PLOT_HEIGHT = 236, 165


class WhatIfView(ResultView):
    def __init__(self, session: Session, results: Results) -> None:
        super().__init__(session, results)
        self._span: tuple[date, date] | None = None
        self._found: tuple[Settings, Study, str] | None = None  # what the search said, and of what
        self.notice.first = 1
        self.sentence = Label(pixels=14, bold=True)
        self.horizon = Choice(tr("How far it looks"), {}, lambda weeks: session.set(weeks_ahead=weeks))
        self.horizon.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        quantities = {"": tr("The beds most at risk"), **{name: tr(title) for name, title in TITLES.items()}}
        self.quantity = Choice(tr("Quantity shown"), quantities, self._choose_quantity)
        self.chart = Chart(tr("Need against beds"))
        self.chart.add_controls(self.quantity, self.horizon)
        self.chart.plot.setMinimumHeight(_PLOT_HEIGHT)
        self.timeline = PlanTimeline(session, self.chart)
        self.chart.add_below(self.timeline)
        self.cards = {kind: BedCard(session, results, kind) for kind in KINDS}
        self.admissions = Figure(tr("Admissions"))
        for card in self.cards.values():
            card.value.setFont(font(15, bold=True))
        cards = holder(column(*self.cards.values(), self.admissions, spacing=4))
        cards.setFixedWidth(_CARDS_WIDTH)
        self.table, self.ages = CompareTable(session), AgesPanel(session)
        self.set_content(
            column(
                self.notice,
                self.sentence,
                (row((self.chart, 1), cards, spacing=6), 1),
                self._buttons(),
                self.table,
                self.ages,
                spacing=3,
            ),
            holds_the_notice=True,
        )
        self._show_page()
        session.changed.connect(self._show_controls)
        results.state_changed.connect(self._show_controls)
        self._show_controls()

    def _buttons(self) -> QLayout:
        self.pages = QTabBar()
        self.pages.setDrawBase(False)
        self.pages.setAccessibleName(tr("Pages"))
        for title in (tr("Compare"), tr("Who is hit")):
            self.pages.addTab(title)
        self.pages.currentChanged.connect(self._show_page)
        self.add = QPushButton(tr("Add"))
        self.add.setMenu(menu := QMenu(self))
        menu.aboutToShow.connect(lambda: self.timeline.fill_menu(menu))
        self.mildest = button(tr("Find the mildest plan"), self._find_mildest)
        self.supplies = button(tr("Supplies…"), lambda: SuppliesDialog(self.session, self.window()).open())
        self.keep = button(tr("Keep"), self._keep, tr("Keep this scenario, to compare it with others"))
        self.page = button(tr("Page for the governor…"), self.session.page_wanted.emit)
        return row(
            self.pages,
            self.table.buttons,
            STRETCH,
            self.supplies,
            self.add,
            self.mildest,
            self.keep,
            self.page,
            spacing=4,
        )

    def extras(self) -> Extras:
        return Extras(
            comparison=True,
            ages=self.pages.currentIndex() == 1,
            by_disease=True,
            total_deaths=self.quantity.value == "total_deaths",
        )

    def _choose_quantity(self, _: str) -> None:
        self.results.want(self.extras())
        self.draw()

    def _show_page(self, index: int = 0) -> None:
        self.table.setVisible(not index)
        self.ages.setVisible(bool(index))
        if self.isVisible():
            self._choose_quantity("")

    def _show_controls(self) -> None:
        s = self.session.settings
        self.keep.setEnabled(not s.scenario.changes_nothing and s.scenario not in s.kept)
        for control in (self.timeline, self.add, self.mildest):
            control.setEnabled(self.results.is_of_this_place)

    def _show_horizons(self, comparison: Comparison) -> None:
        usual = {} if comparison.usual_weeks else {None: tr("Its own period")}
        weeks = {
            each: tr("A year") if each == HORIZONS[-1] else tr("{count} weeks", count=each)
            for each in HORIZONS
        }
        self.horizon.set_options({**usual, **weeks})
        self.horizon.show_value(self.session.settings.weeks_ahead or comparison.usual_weeks)

    def display(self, result: Result) -> None:
        comparison, projection, view, now = (
            result.compared,
            result.projection,
            result.outlook,
            result.outlook.current,
        )
        self._show_horizons(comparison)
        found = (
            [self._found[2]]
            if self._found and self._found[:2] == (result.project.settings, result.study)
            else []
        )
        self.show_warnings([*found, *delay_warning(comparison), *projection.warnings], projection.doubts)
        self.sentence.setText(difference_sentence(comparison))
        for card in self.cards.values():
            card.show_result(result)
        self.admissions.show_figure(
            *now.totals["admissions"].parts(whole=True),
            difference_text(now, "admissions"),
            difference_colour(now, "admissions"),
        )
        self.table.show_comparison(comparison, result.project.settings.kept)
        if result.extras.ages:
            self.ages.show_comparison(comparison)
        name = self.quantity.value if self.quantity.value in now.bands else graver_kind(view.unchanged)
        self.chart.set_title(
            f"{tr(TITLES[name])}. {tr(BASIS_NAMES[view.basis])}" if view.basis else tr(TITLES[name])
        )
        self.chart.draw(layers_of(name, projection, comparison))
        if projection.span != self._span and not self.timeline.is_dragging:
            self._span = projection.span
            self.chart.show_span(*projection.span)
        self.timeline.show_result(result)

    def _keep(self) -> None:
        finish_typing(self.window())
        s = self.session.settings
        if len(s.kept) >= MOST_KEPT:
            raise InputError(
                tr("Six scenarios are kept already. Select one in the table and remove it first.")
            )
        self.session.set(kept=(*s.kept, s.scenario))

    def _find_mildest(self) -> None:
        session, analysis = self.session, self.session.analysis

        def take(found: MildestPlan) -> None:
            if (session.settings, session.study) == (analysis.settings, analysis.study):
                if found.steps is not None:
                    session.set_scenario(measures=found.steps)
                self._found = session.settings, session.study, found.words
                self.draw()

        session.start("view/mildest", tr("Looking for the mildest plan"), analysis.mildest_plan, take)

    def tables(self) -> list[Table]:
        return scenario_tables(self.result.compared) if self.result else []
