"""Refit at past dates with only what was known then, forecast four weeks, and score against the raw counts."""

from dataclasses import replace
from datetime import date, timedelta

import numpy as np

from core import __version__
from core._basics.errors import InputError
from core._basics.series import Series
from core._basics.task import Task, in_parallel
from core._basics.text import tr
from core._data.places.figures import Area
from core._inference.deaths.evidence import Evidence
from core._inference.deaths.fit import DRAWS, Fit, FitLabel
from core._inference.deaths.forecast import Forecast
from core._inference.forecast.reporting import weekly_totals
from core._inference.sampling.emulated import sample_emulated
from core._inference.sampling.optimise import best_fit
from core._inference.sampling.sample import Effort
from core._inference.score import QUANTILE_LEVELS
from core._inference.simulators.age_structured import AgeSimulator
from core._inference.simulators.simulator import measured_level
from core._models.age_structured.assumptions import Assumptions
from core._models.scenario import Scenario

from .record import HORIZONS, MOST_ORIGINS, Backtest, Past, peak_quantiles

_ORIGIN_EVERY = 4
_FIRST_ORIGIN_WEEKS = 23  # for the public data, 5 June 2020
_FEWEST_WEEKS = 12
_NOISE_REPEATS = 10
_EFFORT = Effort(warm_up=(50, 80), block=200, most_blocks=2)  # less than a fit on screen may spend


def forecast_from(
    area: Area,
    assumptions: Assumptions,
    evidence: Evidence,
    origin: date,
    seed: int,
    task: Task,
    weeks: int = HORIZONS,
) -> Past:
    """From the simulator that the window would have drawn."""
    arrived = assumptions.but(variants=tuple(v for v in assumptions.variants if v.arrives <= origin))
    area, known = (
        replace(area, doses=(area.doses and area.doses.until(origin)) or None),
        evidence.known_on(origin),
    )
    problem = Forecast(area, arrived, known)
    points, rhat, _ = sample_emulated(
        problem, best_fit(problem, task, lambda _: None), DRAWS, seed, _EFFORT, task
    )
    label = FitLabel(
        place=area.name,
        method="forecast",
        assumptions=arrived,
        first_day=problem.setup.first_day,
        as_of=problem.target.last_day,
        seed=seed,
        version=__version__,
        rhat_max=rhat,
    )
    fit = Fit(label, problem.knots, problem.simulate(points).rt, np.exp(points[0]))
    model = AgeSimulator(
        area, arrived, fit, measured_level(AgeSimulator(area, arrived, fit), known.admissions)
    )
    ahead = model.run_ahead(Scenario(start=origin + timedelta(1), until=origin + timedelta(7 * weeks)))
    counts = problem.with_noise(
        np.tile(weekly_totals(ahead.deaths), _NOISE_REPEATS), np.random.default_rng(seed)
    )
    return Past(np.quantile(counts, QUANTILE_LEVELS, axis=1).T, peak_quantiles(ahead), rhat)


def origin_weeks(deaths: Series) -> list[int]:
    first = max(min(_FIRST_ORIGIN_WEEKS, len(deaths) // 2), _FEWEST_WEEKS)
    usable = [
        week
        for week in range(first, len(deaths) - HORIZONS + 1, _ORIGIN_EVERY)
        if np.nansum(np.maximum(deaths.values[:week], 0)) >= 10
        and np.count_nonzero(~np.isnan(deaths.values[:week])) >= _FEWEST_WEEKS
        and not np.isnan(deaths.values[week : week + HORIZONS]).any()
    ]
    if deaths.frequency != "weekly" or not usable:
        raise InputError(
            tr(
                "A backtest needs weekly or daily deaths for at least {weeks} weeks.",
                weeks=_FEWEST_WEEKS + HORIZONS,
            )
        )
    return usable[-MOST_ORIGINS:]


def backtest(
    area: Area, assumptions: Assumptions, evidence: Evidence, seed: int, task: Task, weeks: int = HORIZONS
) -> Backtest:
    deaths, known = evidence.deaths, origin_weeks(evidence.deaths)

    def work(week: int) -> Past:
        return forecast_from(
            area, assumptions, evidence, (deaths.starts[week] - 1).item(), seed, task.silent(), weeks
        )

    results = []
    for result in in_parallel(work, known[::-1]):
        results.append(result)
        task.progress(len(results) / len(known))
    return Backtest.of(deaths, known, results[::-1])
