"""The band of patients in beds as it is drawn, and its highest point, which is the peak that the officer reads.

An outbreak's draws hold the chance in who lies in a bed on each day. Their quantiles would jitter from day to day in a
small unit, and be wider than those of the fitted past.
"""

from datetime import date
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from core._basics.beds import BedRisk
from core._basics.cache import cached
from core._basics.estimate import BAND_LEVELS, Band, Estimate

_SMOOTH_DAYS = 4.0  # the sd of the weights; a wave's own turn is slower
_JOIN_DAYS = 4.0  # in which the fitted past bends to meet the first day ahead
_SCORES = np.array([NormalDist().inv_cdf(level) for level in BAND_LEVELS])[:, None]


class Highest(NamedTuple):
    """The highest point of the line of medians, with the band on that day."""

    day: date
    need: Estimate
    is_still_rising: bool  # at the period's end, so that the peak is yet to come


@cached
def _smoother(days: int) -> np.ndarray:
    """Return the matrix that fits a parabola around each day. Unlike a moving mean, that does not flatten a peak."""
    away = (np.arange(days)[None, :] - np.arange(days)[:, None]) / _SMOOTH_DAYS
    powers, weights = away[:, :, None] ** np.arange(min(3, days)), np.exp(-(away**2) / 2)
    weighted = powers * weights[:, :, None]
    return np.linalg.solve(weighted.transpose(0, 2, 1) @ powers, weighted.transpose(0, 2, 1))[:, 0]


def smoothed_ahead(band: Band) -> Band:
    """Smooth the days after the data, on the scale of logs so that a steep rise keeps its shape."""
    logs = np.log1p(band.quantiles) @ _smoother(len(band.days)).T
    return Band(band.days, np.sort(np.maximum(np.expm1(logs), 0), axis=0))


def joined_past(past: np.ndarray, ahead: np.ndarray) -> np.ndarray:
    """Give the fitted past's quantiles the chance of a count too, and bend their last days to meet those ahead."""
    middle = past[len(past) // 2]
    widened = np.maximum(middle + np.sign(_SCORES) * np.sqrt((past - middle) ** 2 + _SCORES**2 * middle), 0)
    gap = np.maximum(2 * ahead[:, :1] - ahead[:, 1:2], 0) - widened[:, -1:] if ahead.shape[1] > 1 else 0
    return np.sort(np.maximum(widened + gap * np.exp(np.arange(1 - len(middle), 1) / _JOIN_DAYS), 0), axis=0)


def highest_of(band: Band, beds: BedRisk, since: date) -> Highest:
    first = int(np.searchsorted(band.days, np.datetime64(since)))
    index = first + int(band.median[first:].argmax())
    return Highest(band.days[index].item(), band.at(index), beds.still_rising and index == len(band.days) - 1)
