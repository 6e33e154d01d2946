"""The age model, run on from an outbreak's fit."""

from collections.abc import Callable, Collection
from datetime import date, timedelta
from functools import cached_property, partial

import numpy as np

from core._basics.cache import CACHE
from core._basics.doubt import KINDS
from core._data.places.figures import Area
from core._inference.outbreak.fit import OutbreakFit
from core._inference.outbreak.orders import weekly_means
from core._inference.outbreak.problem import beds_in_use
from core._inference.simulators.levered import Levers, in_chosen_order
from core._inference.simulators.simulator import ByAge, Runs
from core._inference.simulators.timeline import MOST_OUTBREAK_DAYS, Timeline
from core._models.age_structured import axes as at
from core._models.age_structured.run import Result, State, run
from core._models.age_structured.two_strains import NewVariant, run_with_variant
from core._models.levers import central_cuts, log_effects, with_uncertainty
from core._models.measure_effects import Effects, Forces, in_force, isolation_factor, log_cuts, stated_log_cut
from core._models.measures import ControlMeasure
from core._models.scenario import Scenario

MOST_WEEKS = MOST_OUTBREAK_DAYS // 7
_LATELY_WEEKS = 3
_SLIDER_RAMP_DAYS = 5  # as a named measure takes


def drifting_rt(fit: OutbreakFit) -> np.ndarray:
    """Return each week's transmission without orders, going on as the fit's random walk in antithetic pairs."""
    past, draws = fit.rt_without_orders, fit.rt.shape[1]
    normal = np.random.default_rng([fit.seed, 1]).standard_normal((MOST_WEEKS, draws // 2))
    steps = np.repeat(normal, 2, axis=1) * np.resize([1, -1], draws) * fit.problem.step_sd
    return np.vstack([past, past[-1] * np.exp(np.cumsum(steps, axis=0))])


def steady_rt(fit: OutbreakFit) -> np.ndarray:
    """Return each week's transmission without orders, staying at its mean of the last three weeks."""
    past = fit.rt_without_orders
    return np.vstack([past, np.tile(np.exp(np.log(past[-_LATELY_WEEKS:]).mean(axis=0)), (MOST_WEEKS, 1))])


class FittedModel:
    """Its runs are the kernel's own, at the disease's stated values. They are shared, and must not be written to.

    A scenario's measures are all that were and will be in force. An order of the fit that it does not name stays as
    the newest counts show it, which is the course that the trees predict.
    """

    def __init__(self, area: Area, fit: OutbreakFit, weekly_rt: np.ndarray) -> None:
        self.area, self.fit, self.setup, self.weekly_rt = area, fit, fit.problem.setup, weekly_rt
        self.first_day, self.data_end = self.setup.first_day, self.setup.known_until
        self.timeline = Timeline(self.first_day, self.data_end, is_of_outbreak=True)

    def rt(self, begin: int, days: int, draws: int | None) -> np.ndarray:
        """Return the transmission without orders on the days from `begin` on, shaped (day, draw)."""
        return self.weekly_rt[np.arange(begin, days) // 7, :draws]

    def willing(self) -> float:
        return float(self.setup.vaccine_steps[-1].sum())

    def usual_doses(self, days: int) -> np.ndarray:
        return self.setup.first_doses(days)

    def vaccinated_by(self, scenario: Scenario) -> date | None:
        return self._levers(scenario).vaccinated_by(self.willing(), self.first_day)

    def _levers(self, scenario: Scenario) -> Levers:
        return Levers.of(scenario, self.area, self.timeline, self.usual_doses)

    def _continued(self, scenario: Scenario, state: State, draws: int | None) -> Runs:
        levers = self._levers(scenario)
        rt = self.rt(state.day, levers.days, draws)
        rt = rt * self._transmission(levers, rt.shape[1], state.day)
        kernel: Callable[..., Result] = (
            partial(run_with_variant, self._variant(scenario)) if scenario.has_variant else run
        )
        # A variant is what the officer supposes, so its escape has no uncertainty of its own.
        levers = levers._replace(scenario=scenario.but(variant_escape=None))
        return levers.run_from(state, self.setup.constants, rt, self._inputs, kernel)

    def by_age(self, scenario: Scenario) -> ByAge:
        """Return the kernel's totals after the data. A variant is taken to strike the same ages."""
        levers, state = self._levers(scenario.but(variant_escape=None)), self._at_data_end
        rt = self.rt(state.day, levers.days, None)
        rt = rt * self._transmission(levers, rt.shape[1], state.day)
        return levers.by_age_from(state, self.setup.constants, rt, self._inputs)

    def _variant(self, scenario: Scenario) -> NewVariant:
        arrival = ((scenario.variant_from or self.timeline.period(scenario)[0]) - self.first_day).days
        escape, spread, harm = (
            (each or 0) / 100
            for each in (scenario.variant_escape, scenario.variant_spread, scenario.variant_harm)
        )
        return NewVariant(max(arrival, self.fit.problem.days), escape, 1 + spread, 1 + harm)

    def _inputs(self, scenario: Scenario, doses: np.ndarray, effect: float) -> at.Inputs:
        inputs, begin = self.setup.inputs(len(doses), doses), self.fit.problem.days
        return in_chosen_order(inputs, scenario, self.area, begin, self.setup.vaccine_steps[-1])

    def effects(self, scenario: Scenario, days: int) -> Effects:
        return Effects(
            scenario.measures, self.setup.disease, self.first_day, self.data_end + timedelta(1), days
        )

    def _transmission(self, levers: Levers, draws: int, begin: int) -> np.ndarray:
        """Against no change, from day `begin` on, shaped (day, draw)."""
        scenario, usual, changed = levers
        days, logs = (
            len(usual.doses),
            log_effects(usual, changed, partial(isolation_factor, self.setup.disease)),
        )
        if not scenario.schedule:
            logs *= in_force(self.timeline.offsets(scenario)[0], None, _SLIDER_RAMP_DAYS, days)[:, None]
        factors = with_uncertainty(logs[begin:], draws)
        if forces := self._forces(scenario, max(days, self.fit.problem.days)):
            factors *= np.exp(-self._cuts(forces, scenario, draws, begin))[: days - begin]
        return factors

    def _forces(self, scenario: Scenario, days: int) -> Forces:
        forces = self.effects(scenario, days).forces()
        named = {measure.key for measure in forces}
        shown = max(self.fit.problem.days - self.setup.disease.days_to_show, 0)
        held = np.minimum(np.arange(days), shown)
        fitted = self.fit.problem.orders.forces
        return forces | {
            measure: force[held] for measure, force in fitted.items() if measure.key not in named
        }

    def _cuts(self, forces: Forces, scenario: Scenario, draws: int, begin: int) -> np.ndarray:
        """Return the measures' cut in log transmission from day `begin`, which is the first or the one after the data.

        A measure that has been ordered has the effect that the fit found, also when it is tried again.
        """

        def sizes(measure: ControlMeasure) -> np.ndarray:
            if measure.key in self.fit.order_cuts:
                return self.fit.order_cuts[measure.key][:draws]
            return stated_log_cut(measure, self.setup.disease, scenario.usual_behaviour[1], draws)

        cuts = np.asarray(log_cuts({measure: force[begin:] for measure, force in forces.items()}, sizes))
        past = self.fit.problem.days - begin
        if past:
            cuts[:past] = np.repeat(weekly_means(cuts[:past]), 7, axis=0)
        return cuts

    def _has_the_fitted_past(self, scenario: Scenario) -> bool:
        fitted = {measure.key: force for measure, force in self.fit.problem.orders.forces.items()}
        if not fitted:
            return True
        own = {measure.key: force for measure, force in self._forces(scenario, self.fit.problem.days).items()}
        return all(np.array_equal(own[key], force) for key, force in fitted.items())

    def admissions_without(self, keys: Collection[str]) -> np.ndarray:
        """Return the kernel's admissions on the fitted days, had these orders never been given."""
        problem = self.fit.problem
        others = {
            measure: force for measure, force in problem.orders.forces.items() if measure.key not in keys
        }
        rt = self.fit.rt_without_orders * np.exp(-self.fit.weekly_cuts(others))
        inputs, weeks = self.setup.inputs(problem.days), np.arange(problem.days) // 7
        return run(self.setup.constants, inputs, weeks, rt, problem.start(self.fit.points))[at.SEVERE_CASES]

    def slider_cuts(self, scenario: Scenario) -> dict[str, float]:
        """Return the cut in transmission that each slider stands for. That of the doses is of the last day."""
        disease, people = self.setup.disease, self.area.population.sum()
        begin, usual = self.timeline.offsets(scenario)[0], scenario.usual_behaviour[1]
        isolation = usual if scenario.isolation is None else scenario.isolation
        usual_doses, doses = (
            min(each.doses[begin:].sum(), self.willing()) for each in self._levers(scenario)[1:]
        )
        return central_cuts(scenario) | {
            "isolation": float(1 - isolation_factor(disease, isolation) / isolation_factor(disease, usual)),
            "doses": float((doses - usual_doses) / people * disease.vaccine_infection / 100),
            "variant_escape": -(scenario.variant_escape or 0) / 100 * self._immune_for_each_susceptible,
        }

    @cached_property
    def _immune_for_each_susceptible(self) -> float:
        people = self.fit.course.people
        return float(
            np.median(people[:, :, [at.R1, at.R2]].sum(axis=(0, 1, 2)) / people[:, :, at.S].sum(axis=(0, 1)))
        )

    @cached_property
    def _at_data_end(self) -> State:
        return self.fit.course.state()

    def run_ahead(self, scenario: Scenario, draws: int | None = None) -> Runs:
        if self.timeline.first_effect(scenario) <= self.data_end:
            return self.run(scenario, draws).since(
                (self.timeline.first_effect(scenario) - self.first_day).days
            )
        if not self._has_the_fitted_past(scenario):
            return self.run(scenario, draws).since(self.fit.problem.days)
        key = self.timeline.offsets(scenario)[1] if scenario.changes_nothing else scenario
        return CACHE.get((self, key, draws), lambda: self._continued(scenario, self._at_data_end, draws))

    def run(self, scenario: Scenario, draws: int | None = None) -> Runs:
        return self._continued(scenario, self.fit.problem.start(self.fit.points), draws)

    @cached_property
    def past(self) -> tuple[Runs, dict[str, np.ndarray]]:
        """Until the data end, with the fitted factors on them. Then the stages of the stays in each kind of bed."""
        course, factors = self.fit.course, self.fit.factors
        admissions, deaths = (
            course.admissions * np.exp(factors.admission),
            course.deaths * np.exp(factors.on("deaths")),
        )
        ward, icu = (beds_in_use(self.setup.disease, factors, kind, admissions) for kind in KINDS)
        runs = Runs(course.infections.astype(float), admissions, deaths, ward.present, icu.present)
        return runs, {"ward": ward.stages, "icu": icu.stages}
