"""Rt from incidence and a serial interval: Cori et al. 2013, and Wallinga and Teunis 2004."""

import numpy as np
from scipy.special import gammainc, gammaincinv

from core._basics.series import Series

from .counts import RtEstimate, window_sums

_LEVELS = np.array([[0.025], [0.5], [0.975]])
_PRIOR_SHAPE, _PRIOR_RATE = 1.0, 0.2  # mean 5, sd 5
_LEAST_PRESSURE = 1.0  # five times the prior's weight


def gamma_cdf(x: np.ndarray, mean: float, sd: float, extra_shape: int = 0) -> np.ndarray:
    return gammainc((mean / sd) ** 2 + extra_shape, np.maximum(x, 0) * mean / sd**2)


def cori_interval(mean: float, sd: float, days: int) -> np.ndarray:
    """A gamma shifted by one day, with both ends of the interval uniform within their day."""
    x = np.arange(-2.0, days)
    integral = x * gamma_cdf(x, mean - 1, sd) - (mean - 1) * gamma_cdf(x, mean - 1, sd, 1)
    return np.maximum(np.diff(integral, 2), 0)


def rounded_interval(mean: float, sd: float, days: int) -> np.ndarray:
    """A gamma rounded to the nearest day, with nothing on day 0."""
    mass = np.append(0, np.diff(gamma_cdf(np.arange(days) + 0.5, mean, sd)))
    return mass / mass.sum()


def _pressure(incidence: np.ndarray, interval: np.ndarray) -> np.ndarray:
    return np.convolve(incidence, interval)[: len(incidence)]


def cori_quantiles(incidence: np.ndarray, interval: np.ndarray, window: int) -> np.ndarray:
    """The gamma posterior's 2.5%, 50% and 97.5% points, by each window's last day."""
    bed_risk = window_sums(_pressure(incidence, interval), window)
    quantiles = gammaincinv(_PRIOR_SHAPE + window_sums(incidence, window), _LEVELS) / (_PRIOR_RATE + bed_risk)
    return np.where((np.arange(len(incidence)) >= window) & (bed_risk >= _LEAST_PRESSURE), quantiles, np.nan)


def wallinga_teunis_quantiles(incidence: np.ndarray, interval: np.ndarray, window: int) -> np.ndarray:
    """Offspring per case, weighted by incidence over the window and corrected for right censoring.

    The interval is a gamma with the mean and variance of the random choice of each case's infector.
    """
    days = len(incidence)
    interval = np.append(interval, np.zeros(days))[:days]
    bed_risk = _pressure(incidence, interval)
    bed_risk[bed_risk < 1e-12] = np.inf

    def ahead(values: np.ndarray, weights: np.ndarray) -> np.ndarray:
        return np.convolve(values[::-1], weights)[:days][::-1]

    offspring = incidence * ahead(incidence / bed_risk, interval)
    variance = np.maximum(offspring - incidence**2 * ahead(incidence / bed_risk**2, interval**2), 0)
    seen = np.cumsum(interval)[::-1]  # the share of a day's offspring that falls within the series
    seen[seen <= 0] = np.inf
    total, spread = window_sums(offspring / seen, window), window_sums(variance / seen**2, window)
    with np.errstate(all="ignore"):
        scale = np.maximum(spread / total, 1e-9)
        quantiles = gammaincinv(total / scale, _LEVELS) * scale
        quantiles[1] = total
        quantiles = np.sort(quantiles, axis=0) / window_sums(incidence, window)
    return np.where(np.arange(days) >= window - 1, quantiles, np.nan)


def cori(counts: Series, mean: float, sd: float, window: int) -> RtEstimate:
    interval = cori_interval(mean, sd, len(counts))
    quantiles = cori_quantiles(counts.values, interval, window)
    return RtEstimate.screened(counts, quantiles, window, 2 * mean, 3, _pressure(counts.values, interval))


def wallinga_teunis(counts: Series, mean: float, sd: float, window: int) -> RtEstimate:
    interval = rounded_interval(mean, sd, max(len(counts), 400))
    quantiles = wallinga_teunis_quantiles(counts.values, interval, window)
    unfinished = int(np.searchsorted(np.cumsum(interval), 0.95))
    return RtEstimate.screened(counts, quantiles, window, 2 * mean, unfinished)
