"""The "Season" tab: this season over the earlier ones, with the epidemic threshold and the intensity levels."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import partial

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QCheckBox

from core._answers.outbreak.season import (
    WEEKS,
    Season,
    month_starts,
    season_name,
    season_of,
    season_sentence,
    season_table,
    shown_seasons,
)
from core._basics.dataset import MEASURES
from core._basics.table import Table
from core._basics.task import Task
from core._basics.text import month_name, show_number, tr
from core._data.places.names import show_place
from core._project.outbreak_study import OutbreakStudy
from gui._state.session import Session
from gui._widgets.chart import Chart
from gui._widgets.layers import Dots, Frame, Layer, Line, Rule
from gui._widgets.parts import STRETCH, Label, check_box, column, font, holder, row
from gui._widgets.theme import faded, theme

from .base import View

_CAPTION_PIXELS, _MONTH_PIXELS = 16, 58


@dataclass
class _Levels(Layer):
    """Level lines, lowest first. Captions step up where they would collide."""

    values: dict[str, float]

    def paint(self, painter: QPainter, frame: Frame) -> None:
        painter.setFont(font(12))
        top = frame.pixels.bottom()
        for name, value in self.values.items():
            Rule(value).paint(painter, frame)
            top, caption = min(top, float(frame.y(value))) - _CAPTION_PIXELS, f"{name}: {show_number(value)}"
            width = painter.fontMetrics().horizontalAdvance(caption) + 8
            box = QRectF(frame.pixels.right() - width, top, width, _CAPTION_PIXELS - 1)
            painter.fillRect(box, faded(theme().card, 0.8))
            painter.setPen(QColor(theme().text))
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, caption)

    def heights(self, left: float, right: float) -> np.ndarray:
        return np.array([*self.values.values()])


def season_layers(season: Season) -> list[Layer]:
    weeks, older, layers = np.arange(WEEKS), shown_seasons(season), list[Layer]()
    last = older.pop(season.year - 1, None)
    for year, counts in older.items():
        layers.append(
            Line(weeks, counts, faded(theme().muted, 0.45).name(QColor.NameFormat.HexArgb), width=1)
        )
        layers[-1].label, layers[-1].in_legend = season_name(year), False
    if older:
        layers.append(Line(weeks[:0], np.empty(0), layers[-1].colour, tr("Earlier seasons")))
    if last is not None:
        layers.append(Line(weeks, last, theme().series[0], tr("Last year"), dashed=True))
    if season.thresholds:
        names = (
            tr("Epidemic threshold"),
            tr("Medium intensity"),
            tr("High intensity"),
            tr("Very high intensity"),
        )
        layers.append(_Levels(dict(zip(names, season.thresholds, strict=True))))
    return [
        *layers,
        Line(weeks, season.counts, theme().accent, tr("This season"), width=3),
        Dots(weeks[[season.week]], np.array([season.newest]), theme().text, tr("Newest week")),
    ]


class SeasonView(View):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.sentence, self.chart = Label(pixels=15, bold=True), Chart(tr("Season"), dated=False)
        self.chart.bottom.name_pixels = _MONTH_PIXELS
        self.ticks: dict[int, QCheckBox] = {}
        self._tick_column = column(spacing=4)
        hint = Label(tr("Untick an unusual season, such as a pandemic's."), 12, muted=True)
        self._side = holder(column(Label(tr("Earlier seasons"), bold=True), hint, self._tick_column, STRETCH))
        self._side.setFixedWidth(140)
        self.set_content(column(self.sentence, (row((self.chart, 1), self._side), 1)))

    def key(self) -> Hashable:
        return super().key(), self.session.settings.left_out_seasons

    def work(self) -> Callable[[Task], Season]:
        study, settings = OutbreakStudy.of(self.session.project), self.session.settings
        return lambda task: season_of(study, settings.place, settings.left_out_seasons)

    def display(self, result: Season) -> None:
        self.sentence.setText(season_sentence(result))
        self.chart.set_title(
            tr(
                "{measure} by week in {place}, until {day}",
                measure=tr(MEASURES[result.measure]),
                place=show_place(self.session.settings.place),
                day=result.as_of,
            )
        )
        months = {week: month_name(month, "solar") for week, month in month_starts(result.year).items()}
        self.chart.bottom.names, self.chart.bottom.picture = months, None
        self.chart.show_span(0, WEEKS + 1)
        self.chart.draw(season_layers(result))
        self._show_ticks(sorted([*result.earlier, *result.left_out], reverse=True), result.left_out)

    def _show_ticks(self, years: list[int], left_out: tuple[int, ...]) -> None:
        """They are kept while the seasons are the same, so that the keyboard's focus stays."""
        if years != list(self.ticks):
            for tick in self.ticks.values():
                tick.hide()
                tick.deleteLater()
            self.ticks = {year: check_box(season_name(year)) for year in years}
            for year, tick in self.ticks.items():
                tick.clicked.connect(partial(self._use, year))
                self._tick_column.addWidget(tick)
        for year, tick in self.ticks.items():
            tick.setChecked(year not in left_out)
        self._side.setVisible(bool(years))

    def _use(self, year: int, *_: object) -> None:
        others = set(self.session.settings.left_out_seasons) - {year}
        left_out = others if self.ticks[year].isChecked() else others | {year}
        self.session.set(left_out_seasons=tuple(sorted(left_out)))

    def tables(self) -> list[Table]:
        return [season_table(self.result)] if self.result else []
