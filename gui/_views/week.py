"""The "This week" tab: what is so, what is likely, and what to do."""

from datetime import date

from PySide6.QtGui import QResizeEvent

from core._answers.advice.wording import asked_lines, brief_lines, reason_lines
from core._answers.result import Result
from core._answers.scenarios.headline import (
    full_lines,
    graver_kind,
    is_alarmingly_full,
    likely_signal,
    likely_text,
)
from core._answers.scenarios.wording import BASIS_NAMES, TITLES, beds_table, current_name
from core._basics.beds import KINDS
from core._basics.table import Table
from core._basics.text import tr
from core._data.places.names import show_place
from gui._state.results import Results
from gui._state.session import Session
from gui._widgets.chart import Chart
from gui._widgets.parts import Card, Choice, Label, column, font, plain_tip, row, tint
from gui._widgets.signals import Mark, signal_colour
from gui._widgets.theme import theme

from .base import ResultView
from .bed_card import BedCard
from .ordering import OrderButton
from .projection import plain_layers

_MOST_FULL = 3  # that are named here. Where and the briefing name them all.
_NARROW = 700  # pixels; below it a large sentence would push the advice out of sight


class WeekView(ResultView):
    def __init__(self, session: Session, results: Results) -> None:
        super().__init__(session, results)
        self._span: tuple[date, date] | None = None
        self.caption, self.outlook = (Label(pixels=12, muted=True) for _ in range(2))
        self.full, self.counts = Label(pixels=20, bold=True), Label(pixels=15)
        self._is_alarming = False
        self.mark, self.sentence = Mark(26), Label(pixels=20, bold=True)
        self.sentence.setContentsMargins(6, 0, 6, 0)  # a wrapped Persian line overhangs by its last space
        self.cards = {kind: BedCard(session, results, kind, brief=True) for kind in KINDS}
        kinds = {"": tr("The beds most at risk"), **{kind: tr(TITLES[kind]) for kind in KINDS}}
        self.kind = Choice(tr("Beds shown"), kinds, lambda _: self.draw())
        self.kind.setFont(font(11))
        self.chart = Chart(tr("Need against beds"), corner=self.kind)
        self.chart.setMinimumHeight(170)
        self.step, self.asked, self.order = (
            Label(pixels=16, bold=True),
            Label(pixels=14),
            OrderButton(session, results),
        )
        advice = Card()
        advice.setLayout(row((column(self.step, self.asked, spacing=2), 1), self.order, margin=10))
        self.set_content(
            column(
                column(self.caption, self.full, self.counts, spacing=1, margin=2),
                self.notice,
                row(*((card, 1) for card in self.cards.values())),
                column(self.outlook, row(self.mark, (self.sentence, 1), spacing=2), spacing=1, margin=2),
                (self.chart, 1),
                advice,
                spacing=6,
            ),
            holds_the_notice=True,
        )

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._set_fonts()

    def _set_fonts(self) -> None:
        self.sentence.setFont(large := font(16 if self.width() < _NARROW else 20, bold=True))
        self.full.setFont(large if self._is_alarming else font(13))
        tint(self.full, signal_colour("red") if self._is_alarming else theme().text)

    def display(self, result: Result) -> None:
        if not (week := result.week):
            return
        shown, view, within = result.projection, result.outlook, week.strained
        self.counts.setText(" ".join(week.counts))
        self.step.setText(tr("What to do: {step}", step=week.step_title))
        self.asked.setText("\n".join(filter(None, [*brief_lines(week.advice), week.runs_out])))
        self.asked.setToolTip(plain_tip("\n".join([*asked_lines(week.advice), *reason_lines(week.advice)])))
        self.order.show_advice(week.advice)
        self.caption.setText(tr("{place}, week to {day}", place=show_place(view.place), day=view.data_end))
        self.caption.setToolTip(plain_tip(shown.footnote))
        self.full.setText(full := " ".join(full_lines(view.current, within, _MOST_FULL)))
        self.full.setToolTip(plain_tip(" ".join(full_lines(view.current, within))))
        self.full.setVisible(bool(full))
        self._is_alarming = is_alarmingly_full(view.current, within)
        self._set_fonts()
        self.outlook.setText(
            tr(BASIS_NAMES[view.basis or "forecast"])
            if view.current.scenario.changes_nothing
            else tr(
                "{basis}, but with: {plan}",
                basis=tr(BASIS_NAMES[view.basis or "forecast"]),
                plan=current_name(view),
            )
        )
        self.outlook.setVisible(view.basis != "forecast" or not view.current.scenario.changes_nothing)
        self.mark.show_signal(signal := likely_signal(view.current, within))
        self.sentence.setText(likely_text(view.current, within))
        tint(self.sentence, signal_colour(signal))
        self.show_warnings(shown.warnings, shown.doubts)
        for card in self.cards.values():
            card.show_result(result)
        kind = self.kind.value or graver_kind(view.unchanged)
        self.chart.set_title(tr(TITLES[kind]))
        self.chart.draw(plain_layers(kind, shown))
        if shown.near_span != self._span:
            self._span = shown.near_span
            self.chart.show_span(*shown.near_span)

    def tables(self) -> list[Table]:
        return [beds_table(self.result.outlook)] if self.result else []
