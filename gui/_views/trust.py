"""The Trust tab: how well the projection would have forecast, and how sound the fits are."""

from collections.abc import Callable, Hashable
from datetime import timedelta

import numpy as np

from core._answers.trust.gather import Trust
from core._basics.calendar import day_range
from core._basics.estimate import BAND_LEVELS, Band
from core._basics.table import Table
from core._basics.task import Task
from core._basics.text import tr
from core._inference.backtest.record import HORIZONS, Backtest, score
from core._inference.score import at_level
from gui._state.session import Session
from gui._widgets.chart import Chart
from gui._widgets.layers import Layer, Ribbon
from gui._widgets.parts import STRETCH, Card, Label, button, check_box, column, holder, row, tint
from gui._widgets.table import TableView
from gui._widgets.theme import theme

from .base import View
from .projection import observed_dots


def forecast_layers(test: Backtest) -> list[Layer]:
    ribbons = [
        Ribbon(
            Band(
                day_range(origin, HORIZONS, 7) + 4,
                np.array([at_level(quantiles, level) for level in BAND_LEVELS]),
            ),
            theme().accent,
            tr("Forecasts"),
        )
        for origin, quantiles in zip(test.origins, test.forecasts, strict=True)
    ]
    return [*ribbons, observed_dots(test.observed)]


class TrustView(View):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.progress_label = tr("Forecasting the past")
        self._afresh = False
        self.headline, self.details, self.notes = (
            Label(pixels=16, bold=True),
            Label(),
            Label(pixels=11, muted=True),
        )
        self.again = button(tr("Run the backtest again"), self._run_again)
        self.chart, top = Chart(tr("Forecasts")), Card()
        self.views = [
            TableView(name)
            for name in (tr("Forecast record"), tr("Past verdicts"), tr("Forecasts that were issued"))
        ]
        self._boxes = [
            holder(column(Label(view.accessibleName(), 12, bold=True), view, STRETCH, spacing=2))
            for view in self.views
        ]
        top.setLayout(column(self.headline, self.details, spacing=2, margin=10))
        scores, verdicts, issued = self._boxes
        self.more = check_box(tr("Details"))
        technical = holder(row((scores, 1), (column(self.notes, row(self.again, STRETCH), STRETCH), 1)))
        technical.hide()
        self.more.toggled.connect(technical.setVisible)
        self.set_content(
            column(top, (self.chart, 1), row((verdicts, 1), (issued, 2)), self.more, technical, spacing=6)
        )

    def _run_again(self) -> None:
        self._afresh = True
        self._try_again()

    def key(self) -> Hashable:
        s = self.session.settings
        return super().key(), s.model, s.projection, self.session.project.outbreak.issued

    def work(self) -> Callable[[Task], Trust]:
        analysis, afresh, self._afresh = self.session.analysis, self._afresh, False
        return lambda task: analysis.trust(task, afresh)

    def display(self, result: Trust) -> None:
        test, (headline, *details) = result.backtest, result.lines
        method = tr("No forecast used counts from after its day. The error is the weighted interval score.")
        self.headline.setText(headline)
        tint(self.headline, theme().text if score([test]).relative_wis < 1 else theme().bad)
        self.details.setText(" ".join(details))
        self.notes.setText(" ".join([method, *result.notes]))
        self.again.setVisible(self.session.kind != "outbreak")
        self.notice.show_lines(list(result.warnings))
        self.chart.set_title(tr("Four-week forecasts over what happened") + ": " + result.measure)
        self.chart.draw(forecast_layers(test))
        self.chart.show_span(
            max(test.observed.first_day, test.origins[0] - timedelta(161)),
            test.observed.last_day + timedelta(14),
        )
        for view, box, table in zip(
            self.views, self._boxes, (result.scores, result.verdicts, result.issued), strict=True
        ):
            box.setVisible(bool(table and table.rows))
            if table:
                view.show_table(table, fit_height=True, most_rows=7)

    def tables(self) -> list[Table]:
        return self.result.tables if self.result else []
