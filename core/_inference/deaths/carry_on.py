"""Carrying a forecast fit's transmission on past its data.

Rt is steered to the prior's growth in a world where nothing new happens. Variants, doses and the waning of
vaccines then act on top of that Rt, so none of them can be steered away. A scenario that changes days within
the data is carried on by the same rule from its own past, and its levers act on top too.
"""

from typing import NamedTuple

import numpy as np

from core._models.age_structured import axes as at
from core._models.age_structured.periods import growth_of, segment_of_day
from core._models.age_structured.run import Result, State, run, seeded
from core._models.age_structured.setup import Setup

from .forecast import Reversion, log_incidence
from .problem import FORTNIGHT

MOST_FORTNIGHTS = 26


class RtCourse(NamedTuple):
    knots: np.ndarray
    rt: np.ndarray  # (knot, draw)


def _known_days(setup: Setup) -> int:
    return (setup.known_until - setup.first_day).days + 1


class SettledPast(NamedTuple):
    """Until the last knot within the data. Carrying on and every later scenario go on from here."""

    infections: np.ndarray  # (knot, draw), on the day before each but the first
    state: State

    @classmethod
    def of(cls, setup: Setup, fitted: RtCourse, seeds: np.ndarray) -> "SettledPast":
        known = _known_days(setup)
        knots, start = fitted.knots[fitted.knots < known], seeded(setup.area.population, seeds)
        segments = segment_of_day(fitted.knots, known)
        result = run(setup.constants, setup.inputs(known), segments, fitted.rt, start, int(knots[-1]))
        return cls(result[at.INFECTIONS][knots[1:] - 1], result.state)

    def changed_by(self, result: Result, knots: np.ndarray, draws: np.ndarray) -> "SettledPast":
        """Return the past of those `draws`, with its last days replaced by `result`."""
        infections, own = self.infections[:, draws], result[at.INFECTIONS]
        rows = knots[1 : len(infections) + 1] - 1 - (self.state.day - len(own))
        infections[rows >= 0] = own[rows[rows >= 0]]
        return SettledPast(infections, result.state)


class Departure(NamedTuple):
    """How a scenario differs from the fitted course within the data, in some of the fit's draws."""

    draws: np.ndarray
    inputs: at.Inputs
    transmission: np.ndarray  # (day, draw): the levers' factor on Rt, from the last knot to the data's end


def _with_usual_coverage(state: State, usual: np.ndarray, own: np.ndarray, population: np.ndarray) -> State:
    """Return `state` as if each age had had its `usual` number of doses, and not its `own`.

    No change gives some doses after the data, where they act on top of Rt. A scenario that gives the same
    doses sooner would otherwise have them steered away, and so lose by being early.
    """
    people = state.people.copy()
    for age in np.flatnonzero(own != usual):
        unvaccinated, vaccinated = people[:, age, at.UNVACCINATED], people[:, age, at.WAITING1 :]
        if own[age] > usual[age]:
            moved = vaccinated * (1 - usual[age] / own[age])
            vaccinated -= moved
            unvaccinated += moved.sum(axis=1)
        else:
            moved = unvaccinated * min((usual[age] - own[age]) / max(population[age] - own[age], 1), 1)
            unvaccinated -= moved
            people[:, age, at.PROTECTED1] += moved
    return state._replace(people=people)


def carry_on(
    setup: Setup,
    fitted: RtCourse,
    settled: SettledPast,
    fortnights: int,
    seed: int | None,
    settings: Reversion,
    departure: Departure | None = None,
) -> RtCourse:
    """Without a `seed`, growth does not drift. Knots after the data, which release 1.0.0 saved, are dropped."""
    known, last = _known_days(setup), settled.state.day
    chosen = departure.draws if departure else np.arange(fitted.rt.shape[1])
    past, draws = int(np.searchsorted(fitted.knots, known)), len(chosen)
    knots = np.append(fitted.knots[:past], max(last + FORTNIGHT, known) + FORTNIGHT * np.arange(fortnights))
    days = int(knots[-1]) + FORTNIGHT
    inputs, segments = setup.without_news(days), segment_of_day(knots, days)
    rt = np.vstack([fitted.rt[:past, chosen], np.ones((fortnights, draws))])
    growth, levers = np.zeros((len(knots), draws)), np.ones((known - last, draws))
    usual_doses = own_doses = inputs.doses.sum(axis=0, dtype=float)
    if departure:
        levers = departure.transmission
        for usual, own in zip(inputs, departure.inputs, strict=True):
            usual[:known] = own[:known]
        own_doses = inputs.doses.sum(axis=0, dtype=float)
        # The kernel follows the vaccinated of an age only if it has had a dose. This day is not run again.
        inputs.doses[0, own_doses < usual_doses] = 1
    lasting = setup.constants._replace(vaccine_rates=setup.constants.vaccine_rates.copy())
    lasting.vaccine_rates[[at.PROTECTED1, at.PROTECTED2]] = 0

    since_last = np.maximum(np.arange(known) - last, 0)
    recent = run(
        setup.constants, inputs, since_last, rt[past - 1] * levers, settled.state, known, detail=True
    )
    state = _with_usual_coverage(recent.state, usual_doses, own_doses, setup.area.population)
    rest = run(lasting, inputs, segments, rt, state, int(knots[past]))
    infections = np.concatenate([part[at.INFECTIONS] for part in (recent, rest)])
    # The levers act on top later, so the growth that persists must not hold them as well.
    effective = recent[at.EFFECTIVE_R][0]
    growth[past - 1] = growth_of(effective / levers[0].astype(effective.dtype))
    levels, state = log_incidence(np.vstack([settled.infections, infections[-1]]), setup.area), rest.state
    drift = np.random.default_rng(seed).normal(
        0, settings.drift * (seed is not None), (fitted.rt.shape[1], MOST_FORTNIGHTS)
    )[chosen]
    for index in range(past, len(knots)):
        growth[index] = settings.growth_ahead(growth[index - 1], levels) + drift[:, index - past]
        result = run(lasting, inputs, segments, growth, state, int(knots[index]) + FORTNIGHT, feedback=0)
        rt[index], state = result.rt[index], result.state
        levels = np.vstack([levels, log_incidence(result[at.INFECTIONS][-1], setup.area)])
    return RtCourse(knots, rt)
