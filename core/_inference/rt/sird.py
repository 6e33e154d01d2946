"""Rt as Saberi et al. ran it: a SIRD model fitted to each window. `docs/models.md` has the method."""

from datetime import timedelta
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from core._basics.series import Series

from .counts import RtEstimate
from .renewal import gamma_cdf

ICU_SHARE = 0.05
PROJECTED_FACTORS = (0.8, 1.0, 1.2)
SHORTEST_WINDOW = 7
_PROJECTED_DAYS = 270
_DELAY = 5.5, 2.29  # mean and sd of the paper's incubation period, which its runs seem to put before removal
_SHARE_UNCERTAINTY = 0.39  # sd of the log, for the paper's 9.9% give or take 4
_STEPS, _DRAWS, _SETTLING_DAYS = 8, 200, 7
_GROWTH = np.linspace(-1, 1, 801)  # a day; the best is refined between its neighbours


class Rates(NamedTuple):
    """Each for a day."""

    growth: np.ndarray
    removal: np.ndarray  # by recovery or death

    @property
    def rt(self) -> np.ndarray:
        """Transmission over removal. NaN where nobody is removed."""
        return np.maximum(1 + self.growth / np.where(self.removal > 0, self.removal, np.nan), 0)


def _courses(days: int, is_delayed: bool) -> tuple[np.ndarray, np.ndarray]:
    """For one active case on the first day, shaped (growth, day): the active, and the removed at a rate of 1."""
    times = (np.arange((days - 1) * _STEPS) + 0.5) / _STEPS
    since = np.arange(days)[:, None] - times
    counted = gamma_cdf(since.clip(0), *_DELAY) if is_delayed else since > 0
    return np.exp(np.outer(_GROWTH, np.arange(days))), np.exp(np.outer(_GROWTH, times)) @ counted.T / _STEPS


def _fitted(active: np.ndarray, removed: np.ndarray, courses: tuple[np.ndarray, np.ndarray]) -> Rates:
    """Least squares. `active` is shaped (window, day), and `removed` has one such for recoveries and for deaths."""
    first, (grown, gone) = np.where(active[:, :1] > 0, active[:, :1], np.nan), courses
    sizes = (removed / first @ gone.T).clip(0) / (gone**2).sum(axis=1)
    errors = (
        (grown**2).sum(axis=1) - 2 * active / first @ grown.T - (sizes**2 * (gone**2).sum(axis=1)).sum(axis=0)
    )
    rows, best = np.arange(len(active)), np.nan_to_num(errors).argmin(axis=1).clip(1, len(_GROWTH) - 2)
    before, at, after = (errors[rows, best + step] for step in (-1, 0, 1))
    shift = ((before - after) / (2 * np.maximum(before - 2 * at + after, 1e-12))).clip(-1, 1)
    return Rates(_GROWTH[best] + shift * (_GROWTH[1] - _GROWTH[0]), sizes.sum(axis=0)[rows, best])


def _rates(
    starts: np.ndarray, flows: np.ndarray, share: float, courses: tuple[np.ndarray, np.ndarray]
) -> Rates:
    """`starts` has each window's totals of cases, recoveries and deaths, and `flows` those of its later days."""
    cases, recoveries, deaths = totals = np.cumsum(np.concatenate([starts[..., None], flows], axis=2), axis=2)
    if share < 1:  # the model's recoveries and deaths restart at zero, and must catch up with the totals
        return _fitted((cases - recoveries - deaths) / share, np.array([recoveries / share, deaths]), courses)
    return _fitted(cases - recoveries - deaths, (totals - starts[..., None])[1:], courses)


def _windows(reported: np.ndarray, window: int) -> tuple[np.ndarray, np.ndarray]:
    return np.cumsum(reported, axis=1)[:, : 1 - window], sliding_window_view(
        reported[:, 1:], window - 1, axis=1
    )


def usable_windows(reported: np.ndarray, window: int) -> np.ndarray:
    """Those with recoveries on most days, and with active cases throughout."""
    active = sliding_window_view(np.cumsum(reported[0] - reported[1] - reported[2]), window)
    return ((_windows(reported, window)[1][1] > 0).mean(axis=1) > 0.5) & (active > 0).all(axis=1)


def sird(counts: Series, reported: np.ndarray, share: float, window: int, seed: int) -> RtEstimate:
    """`reported` has a row each of daily cases, recoveries and deaths. `share` is 1 to take them as they are."""
    (starts, flows), rng = _windows(reported, window), np.random.default_rng(seed)
    courses = _courses(window, share < 1)
    # A window's counts vary at least by chance, and more where they jump about from day to day.
    jumps = (np.diff(flows, axis=2) ** 2).mean(axis=2, keepdims=True) / 2
    spread = np.maximum(jumps / np.maximum(flows.mean(axis=2, keepdims=True), 1), 1)

    def one_draw() -> np.ndarray:
        drawn = min(share * rng.lognormal(0, _SHARE_UNCERTAINTY), 0.99) if share < 1 else 1
        return _rates(starts, rng.gamma(flows / spread, spread), drawn, courses).rt

    low, high = np.quantile([one_draw() for _ in range(_DRAWS)], [0.025, 0.975], axis=0)
    best = _rates(starts, flows, share, courses).rt
    quantiles = np.array([np.minimum(low, best), best, np.maximum(high, best)])
    quantiles[:, ~usable_windows(reported, window)] = np.nan
    quantiles = np.pad(quantiles, ((0, 0), (window - 1, 0)), constant_values=np.nan)
    return RtEstimate.screened(counts, quantiles, window, _SETTLING_DAYS, 0)


def active_ahead(counts: Series, reported: np.ndarray, window: int, people: float) -> dict[float, Series]:
    """By the factor on transmission: the active cases from the reported ones on, at the last window's rates."""
    starts, flows = _windows(reported, window)
    (growth,), (removal,) = _rates(starts[:, -1:], flows[:, -1:], 1, _courses(window, False))
    factors, left = np.array(PROJECTED_FACTORS), 1.0
    active, days = np.full(len(factors), reported[0].sum() - reported[1:].sum()), []
    for _ in range(_PROJECTED_DAYS):
        transmission = factors * max(growth + removal, 0) * left
        left, active = (
            left * np.exp(-transmission * active / (people * left)),
            active * np.exp(transmission - removal),
        )
        days.append(active)
    first = counts.last_day + timedelta(1)
    return {
        factor: Series.daily(first, own)
        for factor, own in zip(PROJECTED_FACTORS, np.array(days).T, strict=True)
    }
