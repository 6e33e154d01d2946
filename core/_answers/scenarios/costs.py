"""What a scenario costs, in things that can be counted: pupil-days and doses. Never money."""

from datetime import date
from typing import NamedTuple

import numpy as np

from core._basics.ages import membership
from core._basics.calendar import day_range
from core._inference.simulators.simulator import Simulator
from core._models.disease import AGE_BANDS
from core._models.levers import level_plan, plan
from core._models.measure_effects import MOST_COVERAGE
from core._models.measures import Intervention
from core._models.scenario import Scenario

_PUPILS = "6-17"
_SCHOOL_WEEK = "Sat Sun Mon Tue Wed"
_PART_OF_ITS_AGES = {"infant-antibodies": 0.2}  # Infants are a fifth of those under five.


class Costs(NamedTuple):
    pupil_days: float = 0
    doses: float = 0  # with those of the usual programme


def days_in_force(steps: list[Intervention], first: date, last: date) -> np.ndarray:
    """Return the days from `first` to `last` that any of the steps covers."""
    ends = ((max(step.start or first, first), min(step.last_day or last, last)) for step in steps)
    spans = (day_range(start, max((end - start).days + 1, 0)) for start, end in ends)
    return np.unique(np.concatenate([day_range(first, 0), *spans]))


def _doses_of_groups(people: np.ndarray, steps: list[Intervention], first: date, last: date) -> float:
    reached: dict[str, float] = {}
    for step in steps:
        reached[step.measure.key] = (
            reached.get(step.measure.key, 0) + len(days_in_force([step], first, last)) * step.amount / 700
        )
    return sum(
        min(reached[key], MOST_COVERAGE)
        * _PART_OF_ITS_AGES.get(key, 1)
        * membership(AGE_BANDS[band])
        @ people
        for key, measure in {step.measure.key: step.measure for step in steps}.items()
        for band in measure.ages
    )


def _doses_of_sliders(model: Simulator, scenario: Scenario, first: date) -> float:
    usual = level_plan(scenario, model.usual_doses(model.timeline.offsets(scenario)[1]))
    changed = plan(usual, scenario.scaled_to(model.area), model.timeline.period(scenario)[0], model.first_day)
    given = np.minimum(np.cumsum([0, *changed.doses]), model.willing())
    return float(given[-1] - given[(first - model.first_day).days])


def costs_of(model: Simulator, scenario: Scenario, shown_from: date | None = None) -> Costs:
    """Add up the scenario's period, with the orders that are in force in it. Ostan knows of no holidays."""
    first, (start, last) = (
        shown_from or model.timeline.first_effect(scenario),
        model.timeline.period(scenario),
    )
    steps = [step.but(start=step.start or start) for step in (*model.in_force, *scenario.measures)]
    closed = days_in_force([step for step in steps if step.measure.key == "schools"], first, last)
    people, campaigns = (
        model.area.population,
        [step for step in steps if step.measure.acts_on == "admissions"],
    )
    return Costs(
        round(float(np.is_busday(closed, _SCHOOL_WEEK).sum() * membership(_PUPILS) @ people)),
        round(_doses_of_sliders(model, scenario, first) + _doses_of_groups(people, campaigns, first, last)),
    )
