"""The place, the map and the four sliders."""

from datetime import timedelta
from functools import partial

from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from core._answers.analyses.base import Topic
from core._answers.scenarios.measure_words import cut_text, plan_name, slider_marks
from core._answers.scenarios.wording import BASIS_NAMES, lever_change
from core._basics.errors import InputError
from core._basics.text import show_number, tr
from core._data.places.figures import Area
from core._data.places.names import place_options
from core._models.disease import Basis
from core._models.measures import LENGTH
from core._models.scenario import (
    LEVERS,
    MOST_KEPT,
    PAPERS_PERIOD,
    POLICY_PRESETS,
    PRESET_NAMES,
    Scenario,
    lever_range,
    preset,
)
from core._project.settings import from_delta_eve
from gui._dialogs.prompts import ask_name
from gui._dialogs.variant import VariantDialog
from gui._state.results import Results
from gui._state.session import Session
from gui._widgets.fields import DateField, OptionalBox
from gui._widgets.lever import Lever
from gui._widgets.parts import Choice, Label, button, column, font, holder, row

from .zoom import ZoomingMap


class SidePanel(QWidget):
    def __init__(self, session: Session, results: Results) -> None:
        super().__init__()
        self.session, self._results = session, results
        self._places: list[str] = []
        self.place = Choice(tr("Place"), {}, lambda place: session.set(place=place))
        self.place.setMaxVisibleItems(24)
        self.place.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.fit = button(tr("Fit"), session.fit, tr("Fit the model to this place's deaths again"))
        self.basis = Choice(
            tr("The question that Ostan answers"),
            {key: tr(name) for key, name in BASIS_NAMES.items()},
            self._choose_basis,
        )
        self.variant = button(tr("More about it…"), lambda: VariantDialog(session, self.window()).open())
        self._area: tuple[object, Area] | None = None
        self.zoom = ZoomingMap(session, results)
        self.map = self.zoom.country
        self.levers = {name: Lever(parameter) for name, parameter in LEVERS.items()}
        for name, lever in self.levers.items():
            lever.moved.connect(lambda value, name=name: session.set_scenario(**{name: value}))
        self.refit = button(tr("Refit with this value"), self._refit)
        for name, small in (("escape", self.refit), ("variant_escape", self.variant)):
            small.setFont(font(11))
            small.setFixedHeight(18)
            self.levers[name].footer.addWidget(small)
        self.start, self.until = (
            DateField(name, tr("Automatic"))
            for name in (tr("Scenario's first day"), tr("Scenario's last day"))
        )
        self.start.chosen.connect(session.set_start)
        self.until.chosen.connect(lambda day: session.set_scenario(until=day))
        self.presets = QPushButton(tr("Presets"))
        self.presets.setMenu(self._preset_menu())
        self.keep = button(tr("Keep…"), self._keep, tr("Keep this scenario, to compare it with others"))
        self.lasts = OptionalBox(LENGTH, tr("To the end"))
        self.lasts.valueChanged.connect(lambda _: session.set_scenario(lasts=self.lasts.number))
        self._to, self._days = Label(tr("to"), wrap=False), Label(tr("days"), wrap=False)
        self._for = Label(tr("for"), wrap=False)
        dates = row(
            Label(tr("From"), wrap=False),
            (self.start, 1),
            self._to,
            (self.until, 1),
            self._for,
            (self.lasts, 1),
            self._days,
            spacing=4,
        )
        self.jump = button(tr("To the data's end"), self._jump)
        self.reset = button(tr("No change"), self._no_change)
        actions = row((self.jump, 1), (self.presets, 1), (self.reset, 1), (self.keep, 1), spacing=4)
        self.levers["variant_escape"].hide()
        self.controls = holder(column(*self.levers.values(), dates, actions, spacing=3))
        self.setLayout(
            column(
                row((self.place, 1), self.basis, self.fit), (self.zoom, 1), self.controls, spacing=4, margin=6
            )
        )
        session.changed.connect(self.refresh)
        results.arrived.connect(self._show_result)

    def _choose_basis(self, basis: Basis) -> None:
        self.session.set(chosen_basis=basis)

    def _preset_menu(self) -> QMenu:
        menu = QMenu(self)
        menu.addAction(tr("No change"), self._no_change)
        for letter, name in PRESET_NAMES.items():
            if letter in "AD":
                menu.addSeparator()
            menu.addAction(tr(name), partial(self.choose_preset, letter))
        return menu

    def _no_change(self) -> None:
        scenario = self.session.settings.scenario
        self.session.set(scenario=Scenario() if scenario.counterfactual else scenario.unchanged())

    def _jump(self) -> None:
        s = self.session.settings
        self.session.set(
            scenario=s.scenario.starting(None, None).but(until=None) if s.scenario.start else from_delta_eve()
        )

    def choose_preset(self, letter: str) -> None:
        now, chosen = self.session.settings.scenario, preset(letter)
        if letter not in POLICY_PRESETS:
            self.session.set(scenario=chosen, model="kerman")
        elif self.session.settings.model == "kerman":
            self.session.set(scenario=chosen.but(**PAPERS_PERIOD))
        elif now.counterfactual:
            self.session.set(scenario=chosen)
        else:
            kept = {
                name: getattr(now, name)
                for name in ("start", "until", "present_contacts", "present_isolation")
            }
            self.session.set(scenario=chosen.but(relative=True, **kept))

    def refresh(self) -> None:
        s = self.session.settings
        published = self.session.offers(Topic.COUNTRY)
        for control in (self.jump, self.presets):
            control.setVisible(published)
        self.reset.setVisible(not published)
        is_planning = self.session.offers(Topic.SITUATION)
        for part in (self._to, self.until, self._for, self.lasts, self._days):
            part.setVisible((part in (self._to, self.until)) != is_planning)
        self.basis.setVisible(is_planning)
        self.basis.show_value(s.basis)
        self.variant.setVisible(is_planning)
        self.fit.setVisible(self.session.offers(Topic.MORTALITY))
        area = self._show_places()
        scenario = s.scenario.scaled_to(area)
        for name, lever in self.levers.items():
            lever.show_range(*lever_range(name, area))
            scheduled, day = scenario.is_scheduled(name), scenario.start or self.start.day
            value = scenario.scheduled_on(name, day) if scheduled and day else getattr(scenario, name)
            lever.show_value(value, lever_change(name, value, lever.present), scheduled)
        self.lasts.show_number(scenario.lasts)
        delta = s.assumptions.delta
        self.refit.setVisible(
            published
            and s.model == "age"
            and delta is not None
            and scenario.escape not in (None, delta.escape)
        )
        self.jump.setText(tr("To the data's end") if scenario.start else tr("To Delta's arrival"))
        self.keep.setEnabled(not scenario.changes_nothing)

    def _show_places(self) -> Area:
        """The selected one's. Other counts of the same places wait for their forecast, which has checked them."""
        session, place = self.session, self.session.settings.place
        study = session.study
        named = {key for table in study.datasets for key in table.places}
        key = type(study), study.areas, study.censuses, named, place, session.data_version
        if not self._area or self._area[0] != key:
            self._area = key, study.area(place)
            if (places := list(dict.fromkeys([*study.places, place]))) != self._places:
                self._places = places
                self.place.set_options(place_options(places))
        self.place.show_value(place)
        return self._area[1]

    def _show_result(self) -> None:
        if self._results.error or not (result := self._results.shown):
            return
        s, view = self.session.settings, result.outlook
        if self._results.is_current:
            self._area = None
        marks = slider_marks(s)
        for name, lever in self.levers.items():
            present, meaning = getattr(view.present, name), cut_text(view.cuts.get(name, 0))
            lever.show_present(present, view.notes.get(name, ""), meaning, marks.get(name, {}))
            lever.setVisible(present is not None)
        self.start.limits, self.until.limits = (
            (view.soonest, view.current.until) if view.soonest else (view.first_day, view.last_day),
            (view.sliders_from + timedelta(1), view.last_day),
        )
        self.start.show_day(view.sliders_from)
        self.until.show_day(view.current.until)
        self.refresh()

    def _refit(self) -> None:
        s = self.session.settings
        self.session.set(
            assumptions=s.assumptions.with_delta(escape=s.scenario.escape or 0),
            scenario=s.scenario.but(escape=None),
        )
        self.session.fit()

    def _keep(self) -> None:
        s = self.session.settings
        if len(s.kept) >= MOST_KEPT:
            raise InputError(
                tr("Six scenarios are kept already. Select one in the table and remove it first.")
            )
        suggestion = (
            s.scenario.name
            or plan_name(s.scenario)[:60]
            or tr("Scenario {number}", number=show_number(len(s.kept) + 1))
        )
        if name := ask_name(self, tr("Scenario's name"), suggestion):
            self.session.set(kept=(*s.kept, s.scenario.but(name=name)))
