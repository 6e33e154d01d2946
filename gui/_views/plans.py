"""An outbreak's "What is enough": the advice, the named measures, and what the ticked ones achieve."""

from functools import partial

from PySide6.QtWidgets import QWidget

from core._answers.advice.ladder import Advice
from core._answers.advice.wording import (
    MOST_PLACES,
    gain_text,
    in_force_lines,
    plan_text,
    ready_text,
    reason_lines,
    without_proposals,
)
from core._answers.result import Result
from core._answers.scenarios.headline import graver_kind
from core._answers.scenarios.wording import TITLES, added_beds_lines, comparison
from core._basics.table import Table
from core._basics.text import tr
from core._models.measures import Intervention
from gui._state.results import Results
from gui._state.session import Session
from gui._widgets.chart import Chart
from gui._widgets.parts import Card, Label, button, column, holder, row
from gui._widgets.table import TableView
from gui._widgets.tiles import Tiles

from .base import ResultView
from .measure_list import MeasureList
from .projection import layers_of


class PlansView(ResultView):
    def __init__(self, session: Session, results: Results) -> None:
        super().__init__(session, results)
        results.state_changed.connect(self._enable_choices)
        self.headline, self.remarks = Label(pixels=16, bold=True), Label(pixels=12)
        self.choices: list[QWidget] = []
        self.advice: Advice | None = None
        self._plans = column(spacing=2)
        self.measures, self.chart, self.table = MeasureList(session), Chart(""), TableView(tr("Scenarios"))
        self.chart.setMinimumHeight(190)
        card = Card()
        card.setLayout(column(self.headline, self._plans, self.remarks, spacing=3, margin=10))
        self.set_content(column(card, (Tiles(self.measures, self.chart), 1), self.table, spacing=6))

    def _enable_choices(self) -> None:
        for choice in (*self.choices, self.measures):
            choice.setEnabled(self.results.is_of_this_place)

    def _show_advice(self, advice: Advice) -> None:
        self.advice, self.choices = advice, []
        while item := self._plans.takeAt(0):
            if old := item.widget():
                old.hide()
                old.deleteLater()
        for number, plan in enumerate(advice.plans):
            words = tr("Or: {plan}.", plan=plan.title) if number else plan_text(advice, plan)
            self._offer(
                plan.steps, Label(words, bold=not number), Label(gain_text(advice, plan), 12, muted=True)
            )
        for ready in advice.beds[:MOST_PLACES]:
            self._offer((ready.as_step(),), Label(ready_text(ready), bold=True))
        reasons = reason_lines(advice)[bool(advice.plans) :]
        self.remarks.setText(" ".join([*without_proposals(advice), *in_force_lines(advice), *reasons]))

    def _offer(self, steps: tuple[Intervention, ...], *words: Label) -> None:
        self.choices.append(choice := button(tr("Try it"), partial(self._try, steps)))
        choice.setAccessibleName(tr("Try: {plan}", plan=words[0].text()))
        self._plans.addWidget(holder(row((column(*words, spacing=0), 1), choice)))

    def _try(self, steps: tuple[Intervention, ...]) -> None:
        scenario = self.session.settings.scenario
        self.session.set(scenario=scenario.present_behaviour().but(start=scenario.start, measures=steps))

    def display(self, result: Result) -> None:
        if not (week := result.week):
            return
        self.headline.setText(tr("What to do: {step}", step=week.step_title))
        if week.own_advice != self.advice:
            self._show_advice(week.own_advice)
        self._enable_choices()
        view, kind = result.outlook, graver_kind(result.outlook.unchanged)
        self.notice.show_lines(added_beds_lines(view))
        self.measures.period = view.soonest or view.sliders_from, view.current.until
        self.measures.refresh()
        self.chart.set_title(tr(TITLES[kind]))
        self.chart.draw(layers_of(kind, result.projection, by_disease=False))
        self.chart.show_span(*result.projection.span)
        self.table.show_table(comparison(view), fit_height=True, most_rows=4)

    def tables(self) -> list[Table]:
        return [self.table.table] if self.result else []
