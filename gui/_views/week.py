"""The "This week" tab: whether the beds hold, where and from when, what has changed, and one chart."""

from collections.abc import Callable, Hashable

from PySide6.QtGui import QResizeEvent, QShowEvent

from core._answers.analyses.base import Topic
from core._answers.briefing.front import NOWHERE, Pressed, headline, headline_signal, scarcer
from core._answers.outbreak.week import week_lines
from core._answers.scenarios.projection import Projection
from core._answers.scenarios.wording import TITLES, beds_table, current_name
from core._basics.beds import KINDS
from core._basics.table import Table
from core._basics.task import Task
from core._basics.text import tr
from core._data.places.names import show_place
from core._project.outbreak_study import OutbreakStudy
from gui._state.session import Session
from gui._widgets.chart import Chart
from gui._widgets.parts import Choice, Label, column, font, row, tint
from gui._widgets.signals import Mark, signal_colour

from .base import View
from .bed_card import BedCard
from .projection import plain_layers
from .scenarios import ScenariosView

_NARROW = 700  # pixels; below it a large sentence would push the cards out of sight


class WeekView(View):
    """Its own work is the week's news. The projection comes from `source`, which follows the sliders."""

    def __init__(self, session: Session, source: ScenariosView) -> None:
        super().__init__(session)
        self._source = source
        self._drawn: Projection | None = None
        self.mark, self.sentence = Mark(30), Label(pixels=20, bold=True)
        self.sentence.setContentsMargins(6, 0, 6, 0)  # a wrapped Persian line overhangs by its last space
        self.caption, self.news, self._within = Label(pixels=12, muted=True), Label(pixels=13), NOWHERE
        self.cards = {kind: BedCard(session, kind, brief=True) for kind in KINDS}
        kinds = {"": tr("The beds most at risk"), **{kind: tr(TITLES[kind]) for kind in KINDS}}
        self.kind = Choice(tr("Beds shown"), kinds, lambda _: self._draw(again=True))
        self.kind.setFont(font(11))
        self.chart = Chart(tr("Need against beds"), corner=self.kind)
        self.chart.setMinimumHeight(210)
        top = column(self.caption, row(self.mark, (self.sentence, 1)), self.news, spacing=3, margin=4)
        self.set_content(
            column(
                top,
                self.notice,
                row(*((card, 1) for card in self.cards.values())),
                (self.chart, 1),
                spacing=6,
            ),
            holds_the_notice=True,
        )
        source.projected.connect(self._draw)

    def key(self) -> Hashable:
        project, s = self.session.project, self.session.settings
        earlier = [each for each in project.outbreak.issued if each.place == s.place][:-1]
        return super().key(), tuple(earlier), s.left_out_seasons, s.scenario

    def work(self) -> Callable[[Task], tuple[list[str], Pressed]]:
        project, analysis = self.session.project, self.session.analysis
        if not self.session.offers(Topic.SITUATION):
            return lambda task: ([], NOWHERE)
        return lambda task: (
            week_lines(OutbreakStudy.of(project), project.settings, project.outbreak.issued),
            analysis.pressed_within(task),
        )

    def display(self, result: tuple[list[str], Pressed]) -> None:
        self.news.setText(" ".join(result[0]))
        self._within = result[1]
        self._draw(again=True)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._draw()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.sentence.setFont(font(16 if self.width() < _NARROW else 20, bold=True))

    def _draw(self, again: bool = False) -> None:
        shown: Projection | None = self._source.result
        if not (shown and shown.beds_now and self.isVisible()) or (shown is self._drawn and not again):
            return
        before, self._drawn, view = self._drawn, shown, shown.outlook
        values = {
            "outbreak": self.session.project.outbreak.title,
            "place": show_place(view.place),
            "until": view.current.until,
        }
        self.caption.setText(
            tr("{outbreak}, {place}: the outlook until {until}, if nothing changes", **values)
            if view.current.scenario.changes_nothing
            else tr(
                "{outbreak}, {place}: the outlook until {until}, only with: {plan}",
                plan=current_name(view),
                **values,
            )
        )
        self.sentence.setMinimumHeight(
            self.sentence.fontMetrics().lineSpacing() * 2
        )  # so that a drag moves no chart
        self.mark.show_signal(signal := headline_signal(view.current, self._within))
        self.sentence.setText(headline(view.current, self._within))
        tint(self.sentence, signal_colour(signal))
        self.show_warnings(shown.warnings, view.current.doubts)
        for card in self.cards.values():
            card.show_projection(shown)
        kind = self.kind.value or scarcer(view.unchanged)
        self.chart.set_title(tr(TITLES[kind]))
        self.chart.draw(plain_layers(kind, shown))
        if not before or before.near_span != shown.near_span:
            self.chart.show_span(*shown.near_span)

    def tables(self) -> list[Table]:
        return [beds_table(self._drawn.outlook)] if self._drawn else []
