"""The four levers in the age model's kernel, whatever it was fitted to."""

from collections.abc import Callable
from datetime import date, timedelta
from functools import partial
from typing import NamedTuple

import numpy as np

from core._basics.errors import InputError
from core._basics.task import side_by_side
from core._basics.text import tr
from core._data.places.figures import Area
from core._models.age_structured import axes as at
from core._models.age_structured.run import Result, State, run
from core._models.age_structured.vaccination import reordered
from core._models.levers import (
    DailyLevers,
    draws_in,
    level_plan,
    plan,
    stepped_effects,
    with_effect,
)
from core._models.scenario import Scenario

from .simulator import ByAge, Runs, gathered
from .timeline import Timeline

OUTPUTS = (at.INFECTIONS, at.SEVERE_CASES, at.DEATHS, at.WARD_NEED, at.ICU_NEED)
# It takes the doses, and a factor on what the escape achieves.
InputsOf = Callable[[Scenario, np.ndarray, float], at.Inputs]


def in_chosen_order(
    inputs: at.Inputs, scenario: Scenario, area: Area, begin: int, willing: np.ndarray
) -> at.Inputs:
    """Give the doses from day `begin` on to those whom the officer has put first."""
    if not (scenario.first_vaccinated and inputs.doses[begin:].any()):
        return inputs
    return inputs._replace(doses=reordered(area, inputs.doses, begin, willing, scenario.first_vaccinated))


class Levers(NamedTuple):
    """A scenario's, on each day from the model's first."""

    scenario: Scenario
    usual: DailyLevers
    changed: DailyLevers

    @classmethod
    def of(
        cls, scenario: Scenario, area: Area, timeline: Timeline, usual_doses: Callable[[int], np.ndarray]
    ) -> "Levers":
        if scenario.counterfactual:
            raise InputError(tr("Scenarios D, E and F need the Kerman model. Choose it, or use A, B or C."))
        usual = level_plan(scenario, usual_doses(timeline.offsets(scenario)[1]))
        scaled = scenario.scaled_to(area) if scenario.doses_population else scenario
        return cls(scenario, usual, plan(usual, scaled, timeline.period(scenario)[0], timeline.first_day))

    @property
    def days(self) -> int:
        return len(self.usual.doses)

    def vaccinated_by(self, willing: float, first_day: date) -> date | None:
        done = np.flatnonzero(np.cumsum(self.changed.doses) >= willing - 1)
        return first_day + timedelta(int(done[0])) if len(done) else None

    def _steps(
        self,
        state: State,
        constants: at.Constants,
        rt: np.ndarray,
        inputs: InputsOf,
        kernel: Callable[..., Result],
    ) -> list[tuple[np.ndarray, Result]]:
        """Run the draws that share an effect of doses and escape together, and return them with their results."""
        begin, draws = state.day, rt.shape[1]
        segments = np.maximum(np.arange(self.days) - begin, 0)

        def work(step: tuple[np.ndarray, float]) -> tuple[np.ndarray, Result]:
            batches, effect = step
            chosen = draws_in(batches, draws)
            own = inputs(self.scenario, with_effect(self.usual.doses, self.changed.doses, effect), effect)
            start = State(begin, state.people[batches], state.wards[batches])
            return chosen, kernel(constants, own, segments, rt[:, chosen], start)

        return side_by_side(work, stepped_effects(self.scenario, draws))

    def run_from(
        self,
        state: State,
        constants: at.Constants,
        rt: np.ndarray,
        inputs: InputsOf,
        kernel: Callable[..., Result] = run,
    ) -> Runs:
        """Return the kernel's own outputs."""
        steps = self._steps(state, constants, rt, inputs, kernel)
        return gathered([(chosen, Runs(*(result[output] for output in OUTPUTS))) for chosen, result in steps])

    def by_age_from(self, state: State, constants: at.Constants, rt: np.ndarray, inputs: InputsOf) -> ByAge:
        totals = np.empty((at.AGE_OUTPUTS, at.AGE_GROUPS, rt.shape[1]))
        for chosen, result in self._steps(state, constants, rt, inputs, partial(run, detail=True)):
            totals[:, :, chosen] = result.totals_by_age()
        return ByAge(totals[at.AGE_SEVERE_CASES], totals[at.AGE_DEATHS])
