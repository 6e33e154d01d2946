"""Moving a model's draws towards the statistical prediction. Each keeps its rank, so quantiles are averaged."""

from functools import cache, lru_cache
from statistics import NormalDist

import numpy as np

from core._basics.estimate import median

from .features import OFFSET
from .member import Prediction, as_counts
from .trees import HORIZONS

_LEAST_SIGNAL = 0.25  # of a prediction's variance, however noisy the reports
_FADING_DAYS = 7  # in which the last week's steering eases off, so that it leaves no corner
MIDWEEK, WEEKS_END = 3, 6  # the days on which a week's factor applies: on a flow, and on a stock
_STEERING_STEPS, _LARGEST_LOG = 3, 4


@cache
def _scores(draws: int) -> np.ndarray:
    return np.array([NormalDist().inv_cdf((rank + 0.5) / draws) for rank in range(draws)])


def ranks_of(draws: np.ndarray) -> np.ndarray:
    return draws.argsort(axis=1).argsort(axis=1)


def blended(
    modelled: np.ndarray, prediction: Prediction, weight: float, noise: float | None = None
) -> np.ndarray:
    """For draws shaped (week, draw). With `noise`, they are expected counts, whose reporting noise comes later."""
    own, middle = prediction.at(_scores(modelled.shape[1])), prediction.centre[:, None]
    if noise is not None:
        of_reports = noise**2 + np.exp(-prediction.centre)
        own = (
            middle
            + (own - middle) * np.sqrt(np.maximum(1 - of_reports / prediction.sd**2, _LEAST_SIGNAL))[:, None]
        )
    logs = np.log(modelled + OFFSET)
    mean = weight * np.take_along_axis(own, ranks_of(modelled), axis=1) + (1 - weight) * logs
    # Averaging alone would hide that the two disagree, so the variance between them is added.
    centre = median(mean)[:, None]
    between = weight * (1 - weight) * (median(logs) - prediction.centre) ** 2
    return as_counts(
        centre + (mean - centre) * np.sqrt(1 + between / np.maximum(mean.var(axis=1), 1e-4))[:, None]
    )


@lru_cache(maxsize=16)
def _shares(days: int, at: float) -> np.ndarray:
    knots = np.append(-1, at + 7 * np.arange(HORIZONS))
    shares = np.array([np.interp(np.arange(days), knots, row) for row in np.eye(HORIZONS + 1)[1:]])
    onward = _FADING_DAYS / 7 * -np.expm1(-np.maximum(np.arange(days) - knots[-1], 0) / _FADING_DAYS)
    shares[-1] += onward
    shares[-2] -= onward
    return shares.T


def by_day(weekly: np.ndarray, days: int, at: float) -> np.ndarray:
    """From zero before the first day, through each week's value on its day `at`."""
    return _shares(days, at) @ weekly


def daily_factors(weekly_logs: np.ndarray, days: int, at: float = MIDWEEK) -> np.ndarray:
    return np.exp(by_day(weekly_logs, days, at))


def matching_factors(daily: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """The `weekly_logs` that bring the weekly sums of `daily`, shaped (day, draw), near to those wanted."""
    logs = np.zeros(wanted.shape)
    for _ in range(_STEERING_STEPS):
        sums = (daily * daily_factors(logs, len(daily))).reshape(HORIZONS, 7, -1).sum(axis=1)
        logs = np.clip(logs + np.log((wanted + 0.05) / (sums + 0.05)), -_LARGEST_LOG, _LARGEST_LOG)
    return logs
