"""The fitted age model as a runner of scenarios."""

from dataclasses import replace
from datetime import date

import numpy as np

from core._basics.cache import cached
from core._data.places.figures import Area
from core._inference.admission_level import AdmissionLevel
from core._inference.deaths.carry_on import MOST_FORTNIGHTS, RtCourse, SettledPast, carry_on
from core._inference.deaths.fit import Fit, days_fitted
from core._inference.deaths.forecast import Reversion
from core._inference.deaths.problem import FORTNIGHT
from core._models.age_structured import axes as at
from core._models.age_structured.assumptions import Assumptions
from core._models.age_structured.periods import segment_of_day
from core._models.age_structured.run import Result, State, run, seeded
from core._models.age_structured.setup import Setup, escaping
from core._models.age_structured.vaccination import targets
from core._models.levers import relative_transmission, with_effect
from core._models.scenario import Scenario

from .levered import OUTPUTS, Levers
from .simulator import Runs, Simulator, Variation
from .timeline import Timeline

TESTED_WEEKS = 17
_NEAR_FORTNIGHTS = 10
# What the tornado varies, and by what factor each way.
_VARIED = {
    "immunity_days": 1.5,
    "admission_factor": 1.25,
    "icu_days": 1.25,
    "ward_days": 1.25,
    "vaccine_days": 1.5,
}


class AgeSimulator(Simulator):
    def __init__(
        self, area: Area, assumptions: Assumptions, fit: Fit, level: AdmissionLevel | None = None
    ) -> None:
        self.area, self.fit, self.level = area, fit, level or AdmissionLevel()
        self.setup = self._later = Setup(area, assumptions, fit.label.first_day, fit.label.as_of)
        delta = self.setup.delta
        self.timeline = Timeline(fit.label.first_day, fit.label.as_of, delta.arrives if delta else None)
        self.delta_escape = delta.escape if delta else 0.0
        self.tested_weeks = TESTED_WEEKS * (fit.label.method == "forecast")
        self.free_share = assumptions.free_share
        self._varies: AgeSimulator | None = None  # the model whose past it shares

    @cached
    def _settled(self, assumptions: Assumptions) -> SettledPast:
        setup = replace(self.setup, assumptions=assumptions)
        return SettledPast.of(setup, RtCourse(self.fit.knots, self.fit.rt), self.fit.seeds)

    @cached
    def _carried_on(self, fortnights: int) -> RtCourse:
        """Under the fit's own assumptions, so that a what-if is not steered away either."""
        fit, label = self.fit, self.fit.label
        seed = None if label.rhat_max is None else label.seed
        setup = replace(self.setup, assumptions=label.assumptions)
        return carry_on(
            setup,
            RtCourse(fit.knots, fit.rt),
            self._settled(label.assumptions),
            fortnights,
            seed,
            Reversion(),
        )

    def rt(self, days: int) -> np.ndarray:
        """Without immunity and with no change, shaped (day, draw)."""
        course, ahead = RtCourse(self.fit.knots, self.fit.rt), days - days_fitted(self.fit.label)
        if ahead > 0 and self.fit.label.method == "forecast":
            near = ahead <= FORTNIGHT * _NEAR_FORTNIGHTS
            course = (self._varies or self)._carried_on(_NEAR_FORTNIGHTS if near else MOST_FORTNIGHTS)
        return course.rt[segment_of_day(course.knots, days)]

    def fitted(self, days: int, draws: int | None = None, detail: bool = False) -> Result:
        state = seeded(self.area.population, self.fit.seeds[:draws])
        inputs, rt = self.setup.inputs(days), self.rt(days)[:, :draws]
        return run(self.setup.constants, inputs, np.arange(days), rt, state, detail=detail)

    @cached
    def _past(self, days: int) -> Runs:
        result = self.fitted(max(days, 1))
        return Runs(*(result[output][:days] for output in OUTPUTS)).at_level(self.level, 0)

    @cached
    def _state(self, day: int) -> State:
        """Return the state on the day from which a scenario differs from the fitted course."""
        state = self._settled(self.setup.assumptions).state
        if day < state.day:
            state = seeded(self.area.population, self.fit.seeds)
        if day == state.day:
            return state
        return run(self.setup.constants, self.setup.inputs(day), np.arange(day), self.rt(day), state).state

    def usual_doses(self, days: int) -> np.ndarray:
        return self.setup.first_doses(days)

    def _inputs(self, scenario: Scenario, doses: np.ndarray, effect: float) -> at.Inputs:
        begin, days = self.timeline.offsets(scenario)
        inputs, escape = (
            self._later.inputs(days, doses),
            effect * escaping(scenario.variant_escape or 0, begin, days),
        )
        if scenario.escape is not None and (delta := self.setup.delta):
            arrival = (delta.arrives - self.first_day).days
            usual, chosen = (escaping(percent, arrival, days) for percent in (delta.escape, scenario.escape))
            escape += with_effect(usual, chosen, effect) - usual
        return inputs._replace(waning_rate=(inputs.waning_rate + 2 * escape).astype(np.float32))

    def run_ahead(self, scenario: Scenario, draws: int | None = None) -> Runs:
        begin = (self.timeline.first_effect(scenario) - self.first_day).days
        levers = Levers.of(scenario, self.area, self.timeline, self.usual_doses)
        rt = self.rt(levers.days)[begin:, :draws]
        rt = rt * relative_transmission(levers.usual, levers.changed, rt.shape[1], begin)
        runs = levers.run_from((self._varies or self)._state(begin), self._later.constants, rt, self._inputs)
        return runs.at_level(self.level, begin)

    def run(self, scenario: Scenario, draws: int | None = None) -> Runs:
        past = (self._varies or self)._past((self.timeline.first_effect(scenario) - self.first_day).days)
        return past.followed_by(self.run_ahead(scenario, draws))

    def vaccinated_by(self, scenario: Scenario) -> date | None:
        willing = float(targets(self.area, self.setup.assumptions).max(axis=0).sum())
        levers = Levers.of(scenario, self.area, self.timeline, self.usual_doses)
        return levers.vaccinated_by(willing, self.first_day)

    def variations(self) -> list[Variation]:
        found = []
        for name, factor in _VARIED.items():
            parameter, value = Assumptions.parameters()[name], getattr(self.setup.assumptions, name)
            low, high = max(value / factor, parameter.low), min(value * factor, parameter.high)
            models = self._varied(name, low), self._varied(name, high)
            found.append(Variation(parameter.label, (low, high), models, parameter))
        return found

    def _varied(self, name: str, value: float) -> "AgeSimulator":
        model = AgeSimulator(self.area, self.setup.assumptions, self.fit, self.level)
        model._later = replace(self.setup, assumptions=self.setup.assumptions.but(**{name: value}))
        model._varies = self
        return model
