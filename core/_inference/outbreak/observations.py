"""What each kind of series tells a fit. A new kind is one small class."""

from abc import ABC, abstractmethod
from datetime import date
from itertools import pairwise

import numpy as np

from core._basics.calendar import days_since
from core._basics.dataset import STOCKS
from core._basics.series import Series

_NOISE_WEEKS = 30
_PRIOR_WEEKS = 5  # the weight of the usual noise against the series' own
_LEAST_NOISE, _MOST_NOISE = 0.03, 0.35
_USUAL_NOISE = {"cases": 0.2, "deaths": 0.15, "admissions": 0.1}
_LEAST_NOISE_BESIDE_ADMISSIONS = 0.25  # cases follow testing too
_LAST_BLOCKS = 3, 4, 3, 4  # days, newest first: the last fortnight is seen in halves of weeks
CENSUS_NOISE = 0.05


class Observed(ABC):
    """Negative binomial counts, each of a weighted sum of the model's days."""

    def __init__(self, measure: str, series: Series, first_day: date, days: int) -> None:
        self.measure, self.series, self.noise = measure, series.with_values(np.maximum(series.values, 0)), 0.0
        parts = self._parts(first_day, days)
        self.weights = np.array([weights for weights, _, _ in parts]).reshape(len(parts), days)
        self.counts = np.array([count for _, count, _ in parts]).reshape(-1, 1)
        self._sizes = np.array([noise for _, _, noise in parts]).reshape(-1, 1) ** -2.0

    @abstractmethod
    def _parts(self, first_day: date, days: int) -> list[tuple[np.ndarray, float, float]]:
        """Oldest first: the days' weights, the count, and its relative noise beyond Poisson."""

    def residuals(self, daily: np.ndarray) -> np.ndarray:
        """Deviance residuals for a model shaped (day, draw): their squares sum to -2 log likelihood."""
        mean, seen, size = np.maximum(self.weights @ daily, 1e-6), self.counts, self._sizes
        half = seen * np.log(np.maximum(seen, 1e-12) / mean) - (seen + size) * np.log(
            (seen + size) / (mean + size)
        )
        return np.sign(mean - seen) * np.sqrt(2 * np.maximum(half, 0))


class Flow(Observed):
    """New admissions, cases or deaths in each period."""

    def __init__(self, measure: str, series: Series, first_day: date, days: int, leading: bool) -> None:
        self._least = _LEAST_NOISE_BESIDE_ADMISSIONS if measure == "cases" and not leading else _LEAST_NOISE
        super().__init__(measure, series, first_day, days)

    def _parts(self, first_day: date, days: int) -> list[tuple[np.ndarray, float, float]]:
        series, pattern, daily_noise = self.series, np.ones(7), 0.0
        blocks = [slice(n, n + 1) for n in range(len(series))]
        if series.frequency == "daily":
            pattern, daily_noise = _weekdays(series)
            ends = len(series) - np.cumsum([0, *_LAST_BLOCKS, *[7] * (days // 7)])
            blocks = [slice(max(begin, 0), end) for end, begin in pairwise(ends.tolist()) if end > 0][::-1]
        self.noise = max(_weekly_noise(series, _USUAL_NOISE[self.measure]), daily_noise / 7**0.5, self._least)
        edges, parts = days_since(series.edges, first_day), []
        for block in blocks:
            known = block.start + np.flatnonzero(~np.isnan(series.values[block]))
            if len(known) and edges[known[0]] >= 0:
                weights = np.zeros(days)
                for index in known:
                    weights[edges[index] : edges[index + 1]] = pattern[index % 7]
                # A part of a week has the week's own noise, which is counted once in all, and more daily noise.
                parts.append(
                    (weights, series.values[known].sum(), self.noise * max(7 / (weights > 0).sum(), 1) ** 0.5)
                )
        return parts


class Census(Observed):
    """Patients in beds. Neighbouring days count the same people, so one count a week is used."""

    def _parts(self, first_day: date, days: int) -> list[tuple[np.ndarray, float, float]]:
        self.noise, parts, latest = CENSUS_NOISE, [], days + 7
        last_days = days_since(self.series.edges[1:], first_day) - 1
        for day, count in zip(last_days[::-1].tolist(), self.series.values[::-1].tolist(), strict=True):
            if day < 0:
                break
            if day <= latest - 7 and count == count:
                # Stays drift, so older counts say less of today's.
                parts.append(((np.arange(days) == day) * 1.0, count, CENSUS_NOISE * (1 + (days - day) / 14)))
                latest = day
        return parts[::-1]


def observed(measure: str, series: Series, first_day: date, days: int, leading: bool) -> Observed:
    if measure in STOCKS:
        return Census(measure, series, first_day, days)
    return Flow(measure, series, first_day, days, leading)


def _weekdays(daily: Series) -> tuple[np.ndarray, float]:
    """The weekday pattern, by position in the series modulo 7, and a day's relative noise beyond it."""
    skip = max(len(daily) - 7 * _NOISE_WEEKS, 0)
    values = daily.values[skip:]
    if len(values) < 14:
        return np.ones(7), 0.0
    smooth, seen = np.convolve(values, np.ones(7) / 7, "valid"), values[3:-3]
    known = np.isfinite(smooth)
    smooth, seen, weekday = smooth[known], seen[known], ((skip + 3 + np.arange(len(known))) % 7)[known]
    pattern = (np.bincount(weekday, seen, 7) + 5) / (np.bincount(weekday, smooth, 7) + 5)
    pattern /= pattern.mean()
    mean = smooth * pattern[weekday]
    weight = 1 / (1 + 0.1 * mean) ** 2
    extra = weight @ (np.square(seen - mean) * 7 / 6 - mean) / max(weight @ mean**2, 1)
    return pattern, float(np.sqrt(np.clip(extra, 0, 1)))


def _weekly_noise(series: Series, usual: float) -> float:
    """From second differences of the logs, which a smooth outbreak hardly has."""
    weeks = series.by_week().values[-_NOISE_WEEKS:]
    if len(weeks) < 3:
        return usual
    bends, poisson = np.diff(np.log(weeks + 0.5), 2), np.convolve(1 / (weeks + 0.5), [1, 4, 1], "valid") / 6
    known = np.isfinite(bends)
    weight = (1 + poisson[known] / usual**2) ** -2
    own = weight @ (np.minimum(bends[known] ** 2 / 6, 0.3 + poisson[known]) - poisson[known])
    variance = (own + _PRIOR_WEEKS * usual**2) / (weight.sum() + _PRIOR_WEEKS)
    return float(np.sqrt(np.clip(variance, _LEAST_NOISE**2, _MOST_NOISE**2)))
