"""The fitted age model as a runner of scenarios."""

from dataclasses import replace
from datetime import date, timedelta

import numpy as np

from core._basics.cache import cached, cached_method
from core._basics.estimate import median
from core._basics.task import side_by_side
from core._data.places.figures import Area
from core._inference.admission_level import AdmissionLevel
from core._inference.deaths.carry_on import MOST_FORTNIGHTS, Departure, RtCourse, SettledPast, carry_on
from core._inference.deaths.fit import Fit, days_fitted
from core._inference.deaths.forecast import Reversion
from core._inference.deaths.problem import FORTNIGHT
from core._models.age_structured import axes as at
from core._models.age_structured.assumptions import Assumptions
from core._models.age_structured.periods import segment_of_day
from core._models.age_structured.run import Result, State, run, seeded
from core._models.age_structured.setup import ESCAPE_DAYS, Setup, escaping
from core._models.age_structured.vaccination import still_protected, targets
from core._models.levers import draws_in, relative_transmission, stepped_effects, with_effect
from core._models.scenario import Scenario

from .levered import OUTPUTS, Levers, in_chosen_order
from .simulator import ByAge, DoseShortfall, Runs, Simulator, Variation, gathered
from .timeline import Timeline

TESTED_WEEKS = 17
_NEAR_FORTNIGHTS = 10

_SLOWER_WANING_DAYS = 120  # a lower escape from a later day takes this long, as waning cannot fall below zero

_DAYS_TO_ADMISSION = 7
_EVE_DRAWS, _WAVE_FROM, _WAVE_UNTIL = 16, 60, 150  # the Delta wave peaks within these days of Delta's arrival
_NOTICEABLE_SHORTFALL = 0.001  # as a share of those who are willing to be vaccinated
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
        return self._carry_on(self._settled(self.fit.label.assumptions), fortnights)

    def _carry_on(self, past: SettledPast, fortnights: int, departure: Departure | None = None) -> RtCourse:
        fit, label = self.fit, self.fit.label
        seed = None if label.rhat_max is None else label.seed
        setup = self._as_fitted().setup
        return carry_on(setup, RtCourse(fit.knots, fit.rt), past, fortnights, seed, Reversion(), departure)

    def _as_fitted(self) -> "AgeSimulator":
        """Return this model under the assumptions that its fit was made with."""
        model = self._varies or self
        return model if model.setup.assumptions == self.fit.label.assumptions else model._without_what_if()

    @cached
    def _without_what_if(self) -> "AgeSimulator":
        return AgeSimulator(self.area, self.fit.label.assumptions, self.fit, self.level)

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

    @cached_method
    def delta_eve(self) -> date | None:
        """Return the day a week before the fewest admissions between Delta's arrival and the peak of its wave."""
        arrives, known = self.timeline.delta_arrives, days_fitted(self.fit.label)
        if not arrives or (arrival := (arrives - self.first_day).days) + _WAVE_FROM >= known:
            return arrives if arrives and arrives <= self.data_end else None
        daily = median(self.fitted(min(arrival + _WAVE_UNTIL, known), _EVE_DRAWS)[at.SEVERE_CASES])[arrival:]
        peak = _WAVE_FROM + int(daily[_WAVE_FROM:].argmax())
        return arrives + timedelta(max(int(daily[:peak].argmin()) - _DAYS_TO_ADMISSION, 0))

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
            arrival, over = (
                (max(arrival, begin), ESCAPE_DAYS if scenario.escape > delta.escape else _SLOWER_WANING_DAYS)
                if scenario.from_delta_eve
                else (arrival, ESCAPE_DAYS)
            )
            usual, chosen = (
                escaping(percent, arrival, days, over) for percent in (delta.escape, scenario.escape)
            )
            escape += with_effect(usual, chosen, effect) - usual
        inputs = in_chosen_order(inputs, scenario, self.area, begin, self._willing_by_age())
        return inputs._replace(waning_rate=np.maximum(inputs.waning_rate + 2 * escape, 0).astype(np.float32))

    def _transmission(self, levers: Levers, begin: int, draws: int) -> np.ndarray:
        """Return the sliders' and the measures' factors on transmission from day `begin` on."""
        sliders = relative_transmission(levers.usual, levers.changed, draws, begin)
        return sliders * self.measure_factors(levers.scenario, begin, levers.days, draws)

    def run_ahead(self, scenario: Scenario, draws: int | None = None) -> Runs:
        begin = (self.timeline.first_effect(scenario) - self.first_day).days
        levers = Levers.of(scenario, self.area, self.timeline, self.usual_doses)
        crosses_data_end = begin < days_fitted(self.fit.label) < levers.days
        if crosses_data_end and self.fit.label.method == "forecast" and not scenario.changes_nothing:
            return self._run_across_data_end(levers, begin, draws).at_level(self.level, begin)
        rt = self.rt(levers.days)[begin:, :draws]
        rt = rt * self._transmission(levers, begin, rt.shape[1])
        runs = levers.run_from((self._varies or self)._state(begin), self._later.constants, rt, self._inputs)
        return runs.at_level(self.level, begin)

    def by_age(self, scenario: Scenario) -> ByAge:
        begin = (self.timeline.first_effect(scenario) - self.first_day).days
        levers, rt = (
            Levers.of(scenario, self.area, self.timeline, self.usual_doses),
            self.rt(self.timeline.offsets(scenario)[1])[begin:],
        )
        rt = rt * self._transmission(levers, begin, rt.shape[1])
        found = levers.by_age_from(self._state(begin), self._later.constants, rt, self._inputs)
        return found.adding_up_to(self.run_ahead(scenario))

    def _run_across_data_end(self, levers: Levers, begin: int, draws: int | None) -> Runs:
        """Run a scenario that changes the past, and carry its Rt on from the past that it leaves.

        The Rt of no change would not do. It is as high as the immunity of no change allows, so it would give
        a scenario that prevented infections a wave which nobody answers.
        """
        fitted, known, days = self._as_fitted(), days_fitted(self.fit.label), levers.days
        settled = fitted._settled(fitted.setup.assumptions)
        last_knot = settled.state.day
        first = min(begin, last_knot)
        states = {model: (model._varies or model)._state(first) for model in (self, fitted)}
        past_rt = self.rt(known)[first:, :draws]
        count = past_rt.shape[1]
        factors = self._transmission(levers, first, count)
        past_rt = past_rt * factors[: known - first]
        segments = np.maximum(np.arange(days) - first, 0)
        fortnights = min((days - 1 - known) // FORTNIGHT + 1, MOST_FORTNIGHTS)

        def work(step: tuple[np.ndarray, float]) -> tuple[np.ndarray, Runs]:
            batches, effect = step
            chosen = draws_in(batches, count)
            doses = with_effect(levers.usual.doses, levers.changed.doses, effect)
            inputs, early = {}, {}
            for model, state in states.items():  # Only a what-if makes these two different models.
                inputs[model] = model._inputs(levers.scenario, doses, effect)
                start = State(first, state.people[batches], state.wards[batches])
                rt = past_rt[:, chosen]
                early[model] = run(
                    model._later.constants, inputs[model], segments[:known], rt, start, last_knot
                )
            departure = Departure(chosen, inputs[fitted], factors[last_knot - first : known - first, chosen])
            past = settled.changed_by(early[fitted], self.fit.knots, chosen)
            course = self._carry_on(past, fortnights, departure)
            rt = course.rt[segment_of_day(course.knots, days)[first:]] * factors[:, chosen]
            late = run(self._later.constants, inputs[self], segments, rt, early[self].state)
            whole = Runs(*(np.concatenate([early[self][output], late[output]]) for output in OUTPUTS))
            return chosen, whole.since(begin - first)

        return gathered(side_by_side(work, stepped_effects(levers.scenario, count)))

    def run(self, scenario: Scenario, draws: int | None = None) -> Runs:
        past = (self._varies or self)._past((self.timeline.first_effect(scenario) - self.first_day).days)
        return past.followed_by(self.run_ahead(scenario, draws))

    def _willing_by_age(self) -> np.ndarray:
        return targets(self.area, self.setup.assumptions).max(axis=0)

    def willing(self) -> float:
        return float(self._willing_by_age().sum())

    def vaccinated_by(self, scenario: Scenario) -> date | None:
        levers = Levers.of(scenario, self.area, self.timeline, self.usual_doses)
        return levers.vaccinated_by(self.willing(), self.first_day)

    def dose_shortfall(self, scenario: Scenario) -> DoseShortfall:
        levers, willing = Levers.of(scenario, self.area, self.timeline, self.usual_doses), self.willing()
        usual, own = (np.minimum(np.cumsum(each.doses), willing) for each in (levers.usual, levers.changed))
        extra_protected = still_protected(
            np.diff(own - usual, prepend=0), self.setup.assumptions.vaccine_days
        )
        noticeable = _NOTICEABLE_SHORTFALL * willing
        is_behind = usual - own > noticeable
        has_waned = (extra_protected < -noticeable) & ~is_behind

        def first_day_of(days: np.ndarray) -> date | None:
            return self.first_day + timedelta(int(days.argmax())) if days.any() else None

        return DoseShortfall(first_day_of(is_behind), first_day_of(has_waned))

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
        model._varies, model.followed = self, self.followed
        return model
