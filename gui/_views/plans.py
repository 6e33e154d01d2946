"""An outbreak's "What is enough": the mildest plans, the named measures, and what the ticked ones achieve."""

from collections.abc import Callable, Hashable
from functools import partial

from PySide6.QtWidgets import QWidget

from core._answers.analyses.base import Topic
from core._answers.briefing.front import scarcer
from core._answers.scenarios.plans import (
    Enough,
    already_lines,
    beds_advice,
    enough_headline,
    plan_text,
    steps_with_beds,
)
from core._answers.scenarios.projection import Projection
from core._answers.scenarios.wording import TITLES, added_beds_lines, comparison
from core._basics.table import Table
from core._basics.task import Task
from core._basics.text import tr
from core._models.measures import Intervention
from gui._state.runner import Job
from gui._state.session import Session
from gui._widgets.chart import Chart
from gui._widgets.parts import Card, Label, button, column, holder, row
from gui._widgets.table import TableView
from gui._widgets.tiles import Tiles

from .base import View
from .measure_list import MeasureList
from .projection import layers_of

_MOST_TRANSFERS = 3


class PlansView(View):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.headline, self.remarks = Label(pixels=16, bold=True), Label(pixels=12)
        self.choices: list[QWidget] = []
        self.enough: Enough | None = None
        self._plans, self._asked = column(spacing=2), object()
        self.measures, self.chart, self.table = MeasureList(session), Chart(""), TableView(tr("Scenarios"))
        self.chart.setMinimumHeight(190)
        card = Card()
        card.setLayout(column(self.headline, self._plans, self.remarks, spacing=3, margin=10))
        self.set_content(column(card, (Tiles(self.measures, self.chart), 1), self.table, spacing=6))

    def key(self) -> Hashable:
        s = self.session.settings
        return super().key(), s.scenario, s.kept, s.own_measures

    def work(self) -> Callable[[Task], Projection | None]:
        analysis, s = self.session.analysis, self.session.settings
        if not analysis.offers(Topic.SITUATION):
            return lambda task: None
        if (asked := (super().key(), s.own_measures, s.scenario.usual_behaviour)) != self._asked:
            self._asked = asked
            self._show_plans(None)
            job = Job("view/plans", analysis.enough, self._found, self._failed)
            self.session.runner.submit(job)
        return lambda task: analysis.projection(parts=False)

    def _found(self, enough: Enough) -> None:
        """The transfers need every county's forecast, so they follow."""
        self._show_plans(enough)
        job = Job("view/plans", self.session.analysis.transfers, self._show_remarks, self._failed)
        self.session.runner.submit(job)

    def _show_remarks(self, transfers: list[str]) -> None:
        already = already_lines(self.enough) if self.enough else ()
        self.remarks.setText("\n".join([*already, *transfers[:_MOST_TRANSFERS]]))
        self.remarks.setVisible(bool(self.remarks.text()))

    def _show_plans(self, enough: Enough | None) -> None:
        self.enough, self.choices = enough, []
        while item := self._plans.takeAt(0):
            if old := item.widget():
                old.hide()
                old.deleteLater()
        self.headline.setText(enough_headline(enough) if enough else tr("Working…"))
        self._show_remarks([])
        if not enough:
            return
        for plan in enough.plans:
            self._offer(
                plan.steps, Label(plan.title, bold=True), Label(plan_text(enough, plan), 12, muted=True)
            )
        with_beds = steps_with_beds(enough, self.session.settings.place)
        for steps, advice in zip(with_beds, beds_advice(enough), strict=True):
            self._offer(steps, Label(advice, 12))

    def _offer(self, steps: tuple[Intervention, ...], *words: Label) -> None:
        self.choices.append(choice := button(tr("Try it"), partial(self._try, steps)))
        choice.setAccessibleName(tr("Try: {plan}", plan=words[0].text()))
        self._plans.addWidget(holder(row((column(*words, spacing=0), 1), choice)))

    def _try(self, steps: tuple[Intervention, ...]) -> None:
        scenario = self.session.settings.scenario
        usual = scenario.unchanged().but(
            present_contacts=scenario.present_contacts, present_isolation=scenario.present_isolation
        )
        self.session.set(scenario=usual.but(until=None, measures=steps))

    def display(self, result: Projection | None) -> None:
        if not result:
            return
        view, kind = result.outlook, scarcer(result.outlook.unchanged)
        self.notice.show_lines(added_beds_lines(view))
        self.measures.period = view.soonest or view.sliders_from, view.current.until
        self.measures.refresh()
        self.chart.set_title(tr(TITLES[kind]))
        self.chart.draw(layers_of(kind, result, by_disease=False))
        self.chart.show_span(*result.span)
        self.table.show_table(comparison(view), fit_height=True, most_rows=4)

    def tables(self) -> list[Table]:
        return [self.table.table] if self.result else []
