"""The "What is enough" tab: the mildest setting that meets a goal, the safe region, and what matters most."""

from collections.abc import Callable, Hashable
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF

from core._answers.scenarios.decide import (
    GOAL_NAMES,
    Answer,
    Goal,
    SafeRegion,
    Tornado,
    answer_text,
    find_enough,
    safe_region,
    tornado,
    tornado_table,
)
from core._answers.verdicts import chance_text
from core._basics.table import Column, Table
from core._basics.task import Task
from core._basics.text import numeral, show_number, show_percent, tr
from core._inference.simulators.simulator import present_settings
from core._models.scenario import LEVERS
from gui._state.runner import Job
from gui._state.session import Session
from gui._widgets.chart import Chart
from gui._widgets.fields import NumberBox
from gui._widgets.layers import Bars, Cells, Ring, Rule
from gui._widgets.parts import Card, Choice, Label, button, column, holder, row, tint
from gui._widgets.theme import theme
from gui._widgets.tiles import Tiles
from gui._widgets.veil import Veil

from .base import View


class _Enough(NamedTuple):
    answer: Answer
    period: str
    isolation: float  # where the sliders stand
    contacts: float


def _risk_caption(risk: float) -> str:
    """Rounded down, so that a cell under the accepted risk reads as under it. Draws cannot show 0 or 100."""
    percent = np.floor(100 * risk + 1e-6)
    return numeral("<1") if percent < 1 else numeral(">99") if percent > 99 else show_number(percent)


class DecideView(View):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.region: SafeRegion | None = None
        self.swings: Tornado | None = None
        goals = {kind: tr(name) for kind, name in GOAL_NAMES.items()}
        self.goal = Choice(tr("Goal"), goals, lambda _: self.refresh())
        self.limit, self.risk = (
            NumberBox(tr("Limit"), 1, 1e7, 50),
            NumberBox(tr("Risk accepted, in percent"), 1, 50, 5),
        )
        self.limit.setValue(1000)
        self.risk.setValue(10)
        levers = {name: tr(LEVERS[name].label) for name in ("contacts", "isolation", "doses")}
        self.lever = Choice(tr("Lever"), levers, lambda _: self.refresh())
        for box in (self.limit, self.risk):
            box.valueChanged.connect(lambda _: self.refresh())
        self.answer, self.detail = Label(pixels=19, bold=True), Label(pixels=12, muted=True)
        self.apply = button(tr("Set the slider to this"), self._apply)
        card = Card()
        aim = row(Label(tr("Goal"), wrap=False), (self.goal, 1), self.limit)
        risk = Label(tr("with a risk of failing under"), wrap=False), self.risk
        means = row(*risk, Label(tr("percent, by changing"), wrap=False), (self.lever, 1))
        question = Tiles(holder(aim), holder(means))
        card.setLayout(
            column(question, row((column(self.answer, self.detail, spacing=0), 1), self.apply), margin=10)
        )
        self.heat = Chart(tr("Risk of failing, in percent; blue is low enough"), dated=False)
        self.heat.set_captions(tr("Self-isolation"), tr("Contacts a day"))
        self.heat.clicked.connect(self._cell_clicked)
        self.tornado = Chart(tr("What matters most"), dated=False)
        for chart in (self.heat, self.tornado):
            chart.setMinimumSize(420, 330)
        self._charts_veil = Veil(charts := Tiles(self.heat, self.tornado))
        self.set_content(column(card, (charts, 1)))

    def _goal(self) -> Goal:
        return Goal(self.goal.value, 1 - self.risk.value() / 100, self.limit.value())

    def key(self) -> Hashable:
        s = self.session.settings
        return super().key(), s.model, s.projection, s.scenario, self._goal(), self.lever.value

    def work(self) -> Callable[[Task], _Enough]:
        analysis, s, goal, lever = (
            self.session.analysis,
            self.session.settings,
            self._goal(),
            self.lever.value,
        )
        self.limit.setVisible(goal.kind in ("icu", "deaths"))
        self.session.runner.cancel(f"{self.channel}/charts")

        def run(task: Task) -> _Enough:
            model = analysis.fitted().model
            scenario = model.within_reach(s.scenario)
            start, until = model.timeline.first_effect(scenario), model.timeline.period(scenario)[1]
            present = present_settings(model, scenario)
            isolation = present.isolation if scenario.isolation is None else scenario.isolation
            period = tr("{start} to {until}", start=start, until=until)
            return _Enough(
                find_enough(goal, lever, model, scenario, task),
                period,
                isolation,
                scenario.contacts or present.contacts,
            )

        return run

    def display(self, result: _Enough) -> None:
        answer = result.answer
        self.answer.setText(answer_text(answer))
        tint(
            self.answer,
            theme().muted if not answer.known else theme().bad if answer.value is None else theme().good,
        )
        values = {"risk": chance_text(1 - answer.chance), "present": answer.present, "period": result.period}
        self.detail.setText(
            tr(
                "At its strictest the risk of failing is {risk}, from {period}. Start earlier, move "
                "another slider too, or choose another goal.",
                **values,
            )
            if answer.value is None
            else tr(
                "The risk of failing is then {risk}, from {period}, with the other sliders as they are. At "
                "present: {present}.",
                **values,
            )
        )
        self.detail.setVisible(answer.known)
        self.apply.setEnabled(answer.known and answer.value is not None)
        self.heat.setVisible(answer.known)
        analysis, s, goal = self.session.analysis, self.session.settings, self._goal()

        def charts(task: Task) -> tuple[SafeRegion, Tornado]:
            model = analysis.fitted().model
            return safe_region(goal, model, s.scenario, task), tornado(goal, model, s.scenario, task)

        self._charts_veil.lower_soon()
        self.session.runner.submit(Job(f"{self.channel}/charts", charts, self._show_charts, self._failed))

    def _show_charts(self, found: tuple[SafeRegion, Tornado]) -> None:
        self._charts_veil.lift()
        self.region, self.swings = region, swings = found
        goal, rows = self._goal(), region.chance[::-1]
        box = QRectF(
            region.isolation[0] - 5,
            region.contacts[0] - 0.5,
            10 * len(region.isolation),
            len(region.contacts),
        )
        met = goal.is_met(rows)
        captions = np.vectorize(_risk_caption)(1 - rows)
        self.heat.bottom.setTicks([[(share, show_percent(share)) for share in region.isolation.tolist()]])
        self.heat.show_rows({n: show_number(n) for n in region.contacts.tolist()}, box.top(), box.bottom())
        self.heat.show_span(box.left(), box.right())
        self.heat.draw(
            [
                Cells(
                    box,
                    np.where(met, 0.7 + 0.3 * rows, 0.45 * rows / goal.probability),
                    "safe",
                    captions,
                    met,
                ),
                Ring(
                    self.result.isolation,
                    self.result.contacts,
                    tr("The sliders now. Click a cell to move them."),
                ),
            ]
        )

        self.tornado.set_captions(swings.measure)
        self.tornado.show_rows(
            {-n: swing.label for n, swing in enumerate(swings.swings)}, 0.4 - len(swings.swings), 0.6
        )
        ends = np.array([swing.results for swing in swings.swings])
        low, high = min(ends.min(), swings.centre), max(ends.max(), swings.centre)
        self.tornado.show_span(low - 0.22 * (high - low) - 1, high + 0.22 * (high - low) + 1)
        sides = (0, 0.19, theme().accent, tr("Low value")), (1, -0.19, theme().series[0], tr("High value"))
        bars = [
            Bars(swings.centre, ends[:, n], [s.values[n] for s in swings.swings], offset, colour, label)
            for n, offset, colour, label in sides
        ]
        self.tornado.draw([*bars, Rule(swings.centre, upright=True)])

    def _apply(self) -> None:
        self.session.set_scenario(**{self.result.answer.lever: self.result.answer.value})

    def _cell_clicked(self, x: float, y: float) -> None:
        if region := self.region:
            isolation, contacts = (
                float(grid[abs(grid - at).argmin()])
                for grid, at in ((region.isolation, x), (region.contacts, y))
            )
            self.session.set_scenario(contacts=contacts, isolation=isolation)

    def tables(self) -> list[Table]:
        if not (self.region and self.swings):
            return []
        columns = [
            Column(tr("Contacts a day")),
            *(Column(show_percent(share)) for share in self.region.isolation),
        ]
        rows = np.column_stack([self.region.contacts, 100 * (1 - self.region.chance)]).tolist()
        return [
            Table(tr("Risk of missing the goal, in percent"), columns, rows),
            tornado_table(self.swings),
        ]
