"""Fits to made-up deaths whose parameters were drawn from the prior, so intervals should cover as stated."""

from datetime import date, timedelta

import numpy as np

from core._basics.series import Series
from core._data.places.figures import provinces
from core._inference.deaths.evidence import Evidence
from core._inference.deaths.fit import fit
from core._inference.simulators.age_structured import AgeSimulator
from core._models.age_structured import axes as at
from core._models.age_structured.assumptions import Assumptions
from core._models.age_structured.periods import segment_of_day, totals_between
from core._models.age_structured.run import run, seeded
from core._models.age_structured.setup import Setup

AREA = provinces()["Fars"]
FIRST_DAY, WEEKS = date(2030, 1, 1), 22


def trial(seed: int) -> tuple[np.ndarray, float]:
    """Whether each 95% interval holds the truth (attack rate, then each Rt), and the attack rate's error."""
    rng = np.random.default_rng(seed)
    days = 32 + 7 * WEEKS
    knots = np.append(0, np.arange(days - 28, 1, -14)[::-1])
    setup = Setup(AREA, Assumptions(), FIRST_DAY, FIRST_DAY + timedelta(days - 1))
    deaths = np.zeros(WEEKS, int)
    while deaths[0] == 0:  # the fit starts the model 32 days before the first week with a death
        rt = (
            rng.normal(3, 0.25)
            * 2
            / (1 + np.exp(np.cumsum(np.append(0, rng.normal(0, 0.1, len(knots) - 1)))))
        )
        state = seeded(AREA.population, np.exp(rng.normal(np.log(5), 2.2, 1)))
        truth = run(setup.constants, setup.inputs(days), segment_of_day(knots, days), rt[:, None], state)
        deaths = rng.poisson(totals_between(truth[at.DEATHS], np.arange(32, days + 1, 7))[:, 0])
    found = fit(AREA, Assumptions(), Evidence(Series.weekly(FIRST_DAY + timedelta(32), deaths)), seed=seed)
    assert np.array_equal(found.knots, knots)
    infections = AgeSimulator(AREA, Assumptions(), found).fitted(days)[at.INFECTIONS].sum(axis=0)
    true_values = np.append(truth[at.INFECTIONS].sum(), rt)
    low, high = np.quantile(np.vstack([infections, found.rt]), [0.025, 0.975], axis=1)
    return (low <= true_values) & (true_values <= high), np.median(infections) / true_values[0] - 1
