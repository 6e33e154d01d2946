"""The place, the map and the four sliders."""

from datetime import date

from PySide6.QtWidgets import QWidget

from core._answers.scenarios.measure_words import cut_text, slider_marks
from core._answers.scenarios.wording import BASIS_NAMES, lever_change
from core._basics.text import tr
from core._data.places.figures import Area
from core._data.places.names import place_options
from core._models.disease import Basis
from core._models.scenario import (
    LEVERS,
    Scenario,
    lever_range,
)
from gui._dialogs.exercise import ExerciseDialog
from gui._dialogs.variant import VariantDialog
from gui._state.results import Results
from gui._state.session import Session
from gui._views.what_if.story import StoryBar
from gui._widgets.lever import Lever
from gui._widgets.parts import Choice, button, column, font, holder, row

from .zoom import ZoomingMap


class SidePanel(QWidget):
    def __init__(self, session: Session, results: Results) -> None:
        super().__init__()
        self.session, self._results = session, results
        self._places: list[str] = []
        self.place = Choice(tr("Place"), {}, lambda place: session.set(place=place))
        self.place.setMaxVisibleItems(24)
        self.place.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self._sliders_from: date | None = None
        self.basis = Choice(
            tr("The question that Ostan answers"),
            {key: tr(name) for key, name in BASIS_NAMES.items()},
            self._choose_basis,
        )
        self.pandemic = button(
            tr("Spread and severity…"), lambda: ExerciseDialog(session, self.window(), False).open()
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
        self.reset = button(
            tr("No change"), self._no_change, tr("Put the sliders back, and clear the timeline")
        )
        self.levers["variant_escape"].hide()
        self.story = StoryBar(session)
        self.controls = holder(
            column(
                *self.levers.values(),
                row(self.story.start, (self.reset, 1), spacing=4),
                self.story,
                spacing=3,
            )
        )
        self.setLayout(
            column(
                row((self.place, 1), self.basis, self.pandemic),
                (self.zoom, 1),
                self.controls,
                spacing=4,
                margin=6,
            )
        )
        session.changed.connect(self.refresh)
        results.arrived.connect(self._show_result)

    def _choose_basis(self, basis: Basis) -> None:
        self.session.set(chosen_basis=basis)

    def _no_change(self) -> None:
        scenario = self.session.settings.scenario
        self.session.set(scenario=Scenario() if scenario.counterfactual else scenario.unchanged())

    def refresh(self) -> None:
        s = self.session.settings
        self.basis.setVisible(self.session.kind == "outbreak")
        self.pandemic.setVisible(self.session.kind == "exercise")
        self.variant.setVisible(bool(s.diseases))
        for part in (self.story, self.story.start):
            part.setVisible(self.session.kind == "study")
        self.basis.show_value(s.basis)
        area = self._show_places()
        scenario = s.scenario.scaled_to(area)
        for name, lever in self.levers.items():
            lever.show_range(*lever_range(name, area))
            scheduled, day = scenario.is_scheduled(name), scenario.start or self._sliders_from
            value = scenario.scheduled_on(name, day) if scheduled and day else getattr(scenario, name)
            lever.show_value(value, lever_change(name, value, lever.present), scheduled)
        delta = s.assumptions.delta
        self.refit.setVisible(
            self.session.kind == "study"
            and s.model == "age"
            and delta is not None
            and scenario.escape not in (None, delta.escape)
        )
        self.reset.setEnabled(not scenario.changes_nothing)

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
        self._sliders_from = view.sliders_from
        self.refresh()

    def _refit(self) -> None:
        s = self.session.settings
        self.session.set(
            assumptions=s.assumptions.with_delta(escape=s.scenario.escape or 0),
            scenario=s.scenario.but(escape=None),
        )
        self.session.fit()
