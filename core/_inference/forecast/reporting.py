"""The coming weeks as they would be reported: the quantiles that are printed, kept and scored."""

import numpy as np

from core._basics.estimate import quantiles
from core._inference.score import QUANTILE_LEVELS

_REPORTS = 4000  # drawn for each week


def weekly_totals(daily: np.ndarray) -> np.ndarray:
    return daily.reshape(-1, 7, daily.shape[1]).sum(axis=1)


def up_to(counts: np.ndarray, most: np.ndarray | float) -> np.ndarray:
    """Cut counts shaped (period, draw), so that each draw's total stays within `most`."""
    if (counts.sum(axis=0) <= most).all():
        return counts
    return np.diff(np.minimum(np.cumsum(counts, axis=0), most), axis=0, prepend=0)


def reported_counts(expected: np.ndarray, noise: float, rng: np.random.Generator) -> np.ndarray:
    """For expected counts shaped (week, draw), several negative binomial counts of each draw."""
    means = np.tile(np.clip(expected, 0, 1e12), max(_REPORTS // expected.shape[1], 1))
    return rng.poisson(means * rng.gamma(noise**-2, noise**2, means.shape))


def quantiles_of(counts: np.ndarray) -> np.ndarray:
    """From (week, draw) to (week, level)."""
    return quantiles(counts, QUANTILE_LEVELS)
