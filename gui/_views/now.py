"""The "Now" tab: each series over its fit, last week's forecast against what came, and the places by risk."""

from collections.abc import Callable, Hashable
from datetime import timedelta

import numpy as np

from core._answers.doubts import doubt_lines
from core._answers.outbreak.situation import (
    Situation,
    checked_text,
    last_week_remark,
    last_week_text,
    situation,
    situation_tables,
)
from core._basics.dataset import MEASURES
from core._basics.table import Table
from core._basics.task import Task
from core._basics.text import tr
from core._data.places.names import show_place
from core._inference.outbreak.reports import FITTED
from core._project.outbreak_study import OutbreakStudy
from gui._state.session import Session
from gui._widgets.chart import Chart, SharedDates
from gui._widgets.layers import Dots, Layer, Ribbon, Shade, x_of
from gui._widgets.parts import Figure, Label, column
from gui._widgets.theme import theme
from gui._widgets.tiles import Tiles

from .base import View
from .projection import disease_lines, provisional_dots


def series_layers(found: Situation, measure: str) -> list[Layer]:
    _, seen, band, raised, parts = found.series[measure]
    return [
        Shade(float(x_of(found.as_of)) + 0.5),
        Ribbon(band, theme().accent, tr("Fit and forecast")),
        *disease_lines(parts),
        Dots(seen.starts, seen.values, theme().text, tr("Observed")),
        *([provisional_dots(raised)] if np.isfinite(raised.values).any() else []),
    ]


class NowView(View):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.caption, self.checked = Label(pixels=12, muted=True), Label()
        self.latest, self.growth = Figure(tr("Last week")), Figure(tr("Growth in a week"))
        self.infected = Figure(tr("People infected"))
        self.charts = {measure: Chart(tr(MEASURES[measure])) for measure in FITTED}
        SharedDates(list(self.charts.values()))
        figures, charts = (
            Tiles(self.latest, self.growth, self.infected),
            Tiles(*self.charts.values(), across=3),
        )
        self.set_content(column(self.caption, figures, self.checked, (charts, 1), spacing=6))

    def key(self) -> Hashable:
        return super().key(), self.session.project.outbreak.issued

    def work(self) -> Callable[[Task], Situation]:
        project = self.session.project
        study, place, issued = OutbreakStudy.of(project), project.settings.place, project.outbreak.issued
        return lambda task: situation(study, place, issued)

    def display(self, result: Situation) -> None:
        self.show_warnings(doubt_lines(result.doubts), result.doubts)
        self.caption.setText(
            tr(
                "{place}, data until {day}. Medians with 95% intervals.",
                place=show_place(result.place),
                day=result.as_of,
            )
        )
        self.latest.show_figure(
            last_week_text(result.last_week), tr(MEASURES[result.leading]), last_week_remark(result)
        )
        colour = theme().bad if result.growth.low > 0 else ""
        self.growth.show_figure(
            *result.growth.parts("%", signed=True), tr("The mean of the last two weeks"), colour
        )
        self.infected.show_figure(
            *result.infected.parts("%"),
            tr("Since {day}; it rests on the disease's assumed severity", day=result.fitted_from),
        )
        newest = {week.measure: week for week in result.checked}
        self.checked.setText("\n".join(map(checked_text, newest.values())))
        self.checked.setVisible(bool(newest))
        for measure, chart in self.charts.items():
            chart.setVisible(measure in result.series)
            if measure in result.series:
                chart.set_title(result.series[measure].title)
                chart.draw(series_layers(result, measure))
        days = result.series[result.leading].band.days
        self.charts[result.leading].show_span(days[0].item() - timedelta(1), days[-1].item())

    def tables(self) -> list[Table]:
        return situation_tables(self.result) if self.result else []
