"""The plan under the chart: the project's measures, orders, sliders and schedule as bars."""

from datetime import date, timedelta
from functools import partial

from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QMenu

from core._answers.advice.ladder import Advice
from core._answers.advice.wording import MOST_PLACES
from core._answers.result import Result
from core._answers.scenarios.names import slider_names, step_name, vaccine_name, variant_name
from core._answers.scenarios.wording import step_text
from core._basics.text import show_list, tr
from core._data.places.figures import Area
from core._models.measures import BED_TARGETS, ControlMeasure, Intervention
from core._models.scenario import Scenario
from core._project import bars
from core._project.bars import Bar, Days
from gui._dialogs.bar import BarDialog
from gui._dialogs.measure import MeasureDialog
from gui._dialogs.variant import VariantDialog
from gui._state.session import Session
from gui._widgets.chart import Chart
from gui._widgets.parts import menu_text
from gui._widgets.theme import theme
from gui._widgets.timeline import Block, Lane, Timeline


class PlanTimeline(Timeline):
    """The bars follow the project at once. Only the days that they can cover come from a result."""

    def __init__(self, session: Session, chart: Chart) -> None:
        super().__init__(chart)
        self.session = session
        self.days: Days | None = None
        self.bars: list[Bar] = []
        self.keys: list[str] = []  # of the lanes
        self._scenario = Scenario()  # with its doses for the selected place
        self._area: Area | None = None
        self._advice: Advice | None = None
        self.drawn.connect(self._draw)
        self.moved.connect(self._move)
        self.opened.connect(self._open)
        self.repeated.connect(self._repeat)
        self.removed.connect(self._remove)
        self.menu_wanted.connect(self._show_menu)
        session.changed.connect(self._refresh)

    def show_result(self, result: Result) -> None:
        view = result.outlook
        self._area = result.study.area(view.place)
        soonest = view.soonest or view.current.start
        self.days = Days(soonest, view.sliders_from, view.current.until, bool(view.soonest), view.first_day)
        self._advice = result.week.own_advice if result.week else None
        self._refresh()

    def _refresh(self) -> None:
        if not (days := self.days):
            return
        s = self.session.settings
        self.bars = bars.bars_of(s, days)
        self._scenario = s.scenario.scaled_to(self._area) if self._area else s.scenario
        own = {
            "sliders": tr("The sliders"),
            "schedule": tr("Schedule"),
            "variant": tr("A new variant"),
            "vaccine": tr("The vaccine"),
        }
        lanes = {
            key: Lane(title, False) for key, title in own.items() if any(bar.lane == key for bar in self.bars)
        }
        measures = [
            *(each for each in s.measures if each.cuts_transmission),
            *(bar.step.measure for bar in self.bars if bar.step),
        ]
        lanes |= {each.key: Lane(each.title, True) for each in measures}
        self.keys = list(lanes)
        self.show_plan(
            list(lanes.values()), [self._block(bar, days) for bar in self.bars], (days.soonest, days.until)
        )

    def _name(self, bar: Bar) -> str:
        scenario = self._scenario
        if bar.step:
            return step_name(bar.step)
        if bar.kind == "vaccine":
            return vaccine_name(scenario)
        if bar.kind == "schedule":
            return step_text(sorted(scenario.schedule, key=lambda row: row.start)[bar.number])
        return variant_name(scenario) if bar.kind == "variant" else show_list(slider_names(scenario))

    def _block(self, bar: Bar, days: Days) -> Block:
        t, name = theme(), self._name(bar)
        label = name or tr("The sliders act in this period")
        values = {"measure": label, "start": bar.start, "until": bar.last_day}
        about = (
            tr("{measure}, {start} to {until}", **values)
            if bar.last_day
            else tr("{measure}, from {start}", **values)
        )
        if bar.step and bar.step.measure.cuts_transmission:
            label = (
                tr("{days} days", days=(bar.last_day - bar.start).days + 1)
                if bar.last_day
                else tr("To the end")
            )
        if bar.kind == "order":
            label, about = tr("Ordered"), tr("Ordered: {plan}.", plan=about)
        colour = {"order": t.muted, "variant": t.bad}.get(bar.kind, t.accent)
        return Block(
            self.keys.index(bar.lane),
            bar.start,
            bar.last_day,
            bar.earliest(days),
            label,
            colour,
            about,
            not name,
        )

    def _draw(self, lane: int, start: date, last_day: date | None) -> None:
        known = [*self.session.settings.measures, *(bar.step.measure for bar in self.bars if bar.step)]
        self.add(next(each for each in known if each.key == self.keys[lane]), start, last_day)

    def add(self, measure: ControlMeasure, start: date | None = None, last_day: date | None = None) -> None:
        """One that needs a number of beds asks for it at once."""
        if self.days:
            start = start or self.days.soonest
            usual = None if measure.acts_on in BED_TARGETS else start + timedelta(bars.USUAL_DAYS - 1)
            self.session.set_settings(bars.added(self.session.settings, measure, start, last_day or usual))
            if not (measure.cuts_transmission or measure.amount):
                self._open(len(self.bars) - 1)

    def add_vaccine(self) -> None:
        if self.days:
            s = self.session.settings
            self.session.set_settings(bars.with_vaccine(s, self.days, self.session.study.area(s.place)))

    def _move(self, index: int, start: date, last_day: date | None, is_let_go: bool) -> None:
        """An order is part of the fit, and a row of the schedule can renumber the others, so both wait for the end."""
        bar = self.bars[index]
        if is_let_go or bar.kind not in ("order", "schedule"):
            self.session.set_settings(bars.moved(self.session.settings, bar, start, last_day), f"bar {index}")

    def _open(self, index: int) -> None:
        bar = self.bars[index]
        if bar.kind == "variant" and self.days and self.days.is_of_outbreak:
            VariantDialog(self.session, self.window()).open()
        elif self.days:
            BarDialog(
                self.session, self.window(), self.lanes[self.keys.index(bar.lane)].title, bar, self.days
            ).open()

    def _repeat(self, index: int) -> None:
        if self.days:
            self.session.set_settings(bars.repeated(self.session.settings, self.bars[index], self.days))

    def _remove(self, index: int) -> None:
        self.session.set_settings(bars.removed(self.session.settings, self.bars[index]))

    def _show_menu(self, index: int, position: QPoint) -> None:
        menu, bar = QMenu(self), self.bars[index]
        menu.addAction(tr("Type its dates…"), partial(self._open, index))
        menu.addAction(tr("Repeat"), partial(self._repeat, index)).setEnabled(bool(bar.step and bar.last_day))
        menu.addAction(tr("Remove"), partial(self._remove, index))
        menu.popup(position)

    def fill_menu(self, menu: QMenu) -> None:
        """List all that can be added, with this week's advice first."""
        menu.clear()
        advice = self._advice
        plans = {plan.title: plan.steps for plan in advice.plans} if advice else {}
        plans |= {tr("Extend the orders"): tuple(advice.extend)} if advice and advice.extend else {}
        beds = (
            {step_name(step := each.as_step()): (step,) for each in advice.beds[:MOST_PLACES]}
            if advice
            else {}
        )
        for name, steps in (plans | beds).items():
            menu.addAction(menu_text(tr("Advised: {plan}", plan=name)), partial(self._try, steps))
        menu.addSeparator()
        for measure in self.session.settings.measures:
            menu.addAction(menu_text(measure.title), partial(self.add, measure))
        menu.addSeparator()
        if self.days and self.days.is_of_outbreak:
            menu.addAction(tr("A vaccine that arrives later"), self.add_vaccine)
            menu.addAction(tr("A new variant…"), lambda: VariantDialog(self.session, self.window()).open())
        menu.addAction(tr("Add your own measure…"), lambda: MeasureDialog(self.session, self.window()).open())

    def _try(self, steps: tuple[Intervention, ...]) -> None:
        """They take the place of the same measures in the same places."""
        taken = {(step.measure.key, step.place) for step in steps}
        others = (
            step
            for step in self.session.settings.scenario.measures
            if (step.measure.key, step.place) not in taken
        )
        self.session.set_scenario(measures=(*others, *steps))
