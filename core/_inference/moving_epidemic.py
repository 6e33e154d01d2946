"""The Moving Epidemic Method (Vega et al. 2013 and 2015): thresholds from the weekly counts of past seasons."""

from collections.abc import Sequence
from statistics import NormalDist
from typing import Literal, NamedTuple

import numpy as np

Intensity = Literal["baseline", "low", "medium", "high", "very-high"]
INTENSITIES: tuple[Intensity, ...] = ("baseline", "low", "medium", "high", "very-high")

# The method's usual settings.
FEWEST_SEASONS, MOST_SEASONS = 5, 10
_LEAST_GAIN = 0.028  # of a season's total, that a further week of its epidemic must add
_VALUES = 30  # taken from all the seasons together
_THRESHOLD, _INTENSITIES = 0.95, (0.4, 0.9, 0.975)


class Thresholds(NamedTuple):
    """Where each level above the baseline begins."""

    epidemic: float
    medium: float
    high: float
    very_high: float

    def level(self, count: float) -> Intensity:
        return INTENSITIES[sum(count > each for each in self)]


def _smoothed(curve: np.ndarray) -> np.ndarray:
    """Local linear regression, with a Gaussian kernel of one week."""
    apart = np.arange(len(curve)) - np.arange(len(curve))[:, None]
    kernel = np.exp(-(apart**2) / 2)
    first, second = ((kernel * apart**power).sum(axis=1, keepdims=True) for power in (1, 2))
    weights = kernel * (second - apart * first)
    return weights @ curve / weights.sum(axis=1)


def epidemic_weeks(season: np.ndarray) -> slice:
    """Of a season with no missing week, and some counts."""
    sums = [np.convolve(season, np.ones(weeks), "valid") for weeks in range(1, len(season) + 1)]
    shares = np.array([0, *(each.max() for each in sums)]) / season.sum()
    too_little = np.flatnonzero(np.diff(_smoothed(shares)) < _LEAST_GAIN)
    length = max(int(too_little[0]), 1) if len(too_little) else len(season)
    first = int(sums[length - 1].argmax())
    return slice(first, first + length)


def _highest(parts: Sequence[np.ndarray]) -> np.ndarray:
    each = int(_VALUES / len(parts) + 0.5)
    return np.concatenate([np.sort(part)[-each:] for part in parts])


def _upper_limit(values: np.ndarray, chance: float) -> float:
    return float(values.mean() + NormalDist().inv_cdf(chance) * values.std(ddof=1))


def thresholds(seasons: Sequence[np.ndarray]) -> Thresholds | None:
    """From the newest seasons, which come last. None if too few show the weeks before their epidemic."""
    timed = [(season, epidemic_weeks(season)) for season in seasons[-MOST_SEASONS:]]
    if sum(weeks.start > 0 for _, weeks in timed) < FEWEST_SEASONS:
        return None
    epidemic = _upper_limit(_highest([season[: weeks.start] for season, weeks in timed]), _THRESHOLD)
    peaks = _highest([season[weeks] for season, weeks in timed])
    shift = int((peaks <= 0).any())  # zero has no logarithm
    levels = (np.exp(_upper_limit(np.log(peaks + shift), chance)) - shift for chance in _INTENSITIES)
    return Thresholds(epidemic, *(max(float(level), epidemic) for level in levels))
