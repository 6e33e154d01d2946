"""Iran's held-out provinces, forecast to 17 weeks, and a plain regression to set beside them."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date, timedelta

import numpy as np

from core._answers.trust.gather import fitted_needs, free_beds
from core._basics.task import Task
from core._data.places.figures import provinces
from core._inference.backtest.deaths import backtest
from core._inference.backtest.record import Backtest, Score, past_verdicts, score
from core._inference.score import QUANTILE_LEVELS, at_level
from core._inference.simulators.age_structured import TESTED_WEEKS
from core._inference.statistical.panel import Panel
from core._project.fitted_places import runnable
from core._project.mortality_study import MortalityStudy
from core._project.project import Project

STUDY = MortalityStudy.of(Project())
HELD_OUT = list(provinces())[15:]
LATER = slice(4, None)


def long_backtest(place: str) -> Backtest:
    return backtest(STUDY.area(place), STUDY.assumptions, STUDY.evidence(place), 1, Task(), TESTED_WEEKS)


def later_scores(tests: Mapping[str, Backtest]) -> tuple[float, float, list[bool]]:
    """Of weeks 5 to 17: medians ÷ truth, coverage, and the `holds` verdicts that were followed by a shortage or not."""
    medians, truth = (
        np.concatenate(part)[:, LATER]
        for part in zip(*((at_level(t.forecasts, 0.5), t.truth) for t in tests.values()), strict=True)
    )
    holds = []
    for place, test in tests.items():
        model = runnable(STUDY, place, "age", "forecast")
        past = past_verdicts(test, fitted_needs(model), free_beds(model))
        holds += [short for verdict, short in past if verdict == "holds" and short is not None]
    return (
        medians[np.isfinite(truth)].sum() / np.nansum(truth),
        score(list(tests.values()), LATER).coverage_95,
        holds,
    )


def plain_regression(origin: date) -> dict[str, np.ndarray]:
    """Least squares on four weeks of deaths and three of admissions, over all provinces, with its own residuals."""
    every = [STUDY.evidence(place) for place in provinces()]
    deaths = Panel.of([each.deaths for each in every], origin, False).values
    admitted = np.nan_to_num(
        Panel.of([each.admissions for each in every], origin - timedelta(7), False, deaths.shape[1]).values
    )
    scale = abs(deaths).mean(axis=1, keepdims=True) + 5
    y, lead = deaths / scale, admitted / (admitted.mean(axis=1, keepdims=True) + 5)
    x = np.stack(
        [np.ones(y.shape), *(np.roll(y, n, 1) for n in range(4)), *(np.roll(lead, n, 1) for n in range(3))],
        -1,
    )
    weeks = []
    for horizon in range(1, 5):
        rows, target = x[:, 4:-horizon].reshape(-1, 8), y[:, 4 + horizon :].ravel()
        slopes = np.linalg.lstsq(rows, target, rcond=None)[0]
        misses = target - rows @ slopes
        weeks.append(((x[:, -1] @ slopes)[:, None] + np.quantile(misses, QUANTILE_LEVELS)) * scale)
    return dict(zip(provinces(), np.stack(weeks, 1), strict=True))


def plain_score(tests: Mapping[str, Backtest]) -> Score:
    plain = [plain_regression(origin) for origin in next(iter(tests.values())).origins]
    return score(
        [replace(test, forecasts=np.array([each[place] for each in plain])) for place, test in tests.items()],
        slice(4),
    )
