"""What matters most: a graded result over contacts and self-isolation, and as each assumption moves."""

from collections.abc import Callable, Hashable

import numpy as np
from PySide6.QtCore import QRectF

from core._answers.scenarios.sensitivity import (
    GRADED_NAMES,
    Grid,
    Tornado,
    grid,
    grid_table,
    tornado,
    tornado_table,
)
from core._answers.scenarios.wording import rounded
from core._basics.table import Table
from core._basics.task import Task
from core._basics.text import show_number, show_percent, tr
from gui._state.session import Session
from gui._widgets.chart import Chart
from gui._widgets.layers import Bars, Cells, Ring, Rule
from gui._widgets.parts import Choice, Label, column, row
from gui._widgets.theme import theme
from gui._widgets.tiles import Tiles

from .base import View


class SensitivityView(View):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.graded = Choice(
            tr("Result shown"),
            {key: tr(name) for key, name in GRADED_NAMES.items()},
            lambda _: self.refresh(),
        )
        self.about = Label(pixels=12, muted=True)
        self.heat, self.tornado = Chart("", dated=False), Chart(tr("What matters most"), dated=False)
        self.heat.set_captions(tr("Self-isolation"), tr("Contacts a day"))
        self.heat.clicked.connect(self._cell_clicked)
        for chart in (self.heat, self.tornado):
            chart.setMinimumSize(420, 330)
        self.set_content(column(row(self.graded, (self.about, 1)), (Tiles(self.heat, self.tornado), 1)))

    def key(self) -> Hashable:
        s = self.session.settings
        return super().key(), s.model, s.projection, s.scenario, s.weeks_ahead, self.graded.value

    def work(self) -> Callable[[Task], tuple[Grid, Tornado]]:
        analysis, graded = self.session.analysis, self.graded.value

        def run(task: Task) -> tuple[Grid, Tornado]:
            model, scenario = analysis.fitted().model, analysis.scenario_ahead()[0]
            return grid(graded, model, scenario, task), tornado(graded, model, scenario, task)

        return run

    def display(self, result: tuple[Grid, Tornado]) -> None:
        self._show_grid(*result)
        self._show_tornado(result[1])

    def _show_grid(self, found: Grid, swings: Tornado) -> None:
        rows, worst = found.results[::-1], max(found.results.max(), 1e-9)
        about = tr("Medians over the period of What if. Within the line, the beds taken together are enough.")
        self.about.setText(f"{self.session.subject_words()}. {about}")
        self.heat.set_title(
            tr("{measure}, in percent of the highest: {count}", measure=swings.measure, count=rounded(worst))
        )
        box = QRectF(
            found.isolation[0] - 5, found.contacts[0] - 0.5, 10 * len(found.isolation), len(found.contacts)
        )
        captions = np.vectorize(lambda value: show_number(value, 1 if 0 < value < 10 else 0))(
            100 * rows / worst
        )
        self.heat.bottom.setTicks([[(share, show_percent(share)) for share in found.isolation.tolist()]])
        self.heat.show_rows({n: show_number(n) for n in found.contacts.tolist()}, box.top(), box.bottom())
        self.heat.show_span(box.left(), box.right())
        cells = Cells(box, 0.55 * rows / worst, "warm", captions, found.enough[::-1])
        self.heat.draw([cells, Ring(*found.at, tr("The sliders now. Click a cell to move them."))])

    def _show_tornado(self, swings: Tornado) -> None:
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

    def _cell_clicked(self, x: float, y: float) -> None:
        if self.result:
            axes = (self.result[0].isolation, x), (self.result[0].contacts, y)
            isolation, contacts = (float(values[abs(values - at).argmin()]) for values, at in axes)
            self.session.set_scenario(contacts=contacts, isolation=isolation)

    def tables(self) -> list[Table]:
        return (
            [grid_table(self.result[0], self.graded.value), tornado_table(self.result[1])]
            if self.result
            else []
        )
