"""Scaling a model that was fitted to deaths, so that its need for beds follows the known admissions."""

from functools import cache
from typing import NamedTuple

import numpy as np

from core._basics.calendar import days_since
from core._basics.files import write_arrays
from core._basics.paths import DATA
from core._basics.series import Series

_SHIPPED = DATA / "fits" / "admission-levels.npz"
_EVERY_DAYS = 7
_SMOOTHING_DAYS = 10
_PRIOR_ADMISSIONS = 30  # the weight of the overall ratio in each stretch
_FEWEST_DAYS = 21
_RECENT_DAYS = 56
_LEAST_MODELLED = 0.1  # of the observed: below it the two do not describe the same outbreak
_LOWEST = 0.5  # where tests were scarce, confirmed admissions missed most patients
_SD_MEASURED, _SD_INFERRED = 0.15, 0.5  # of the log of the need; assumed


class AdmissionLevel(NamedTuple):
    """Known ÷ modelled admissions, each week from the model's first day. Empty where none are known."""

    logs: np.ndarray = np.zeros(0)
    recent: bool = False  # the admissions reach nearly to the end of the deaths

    def daily(self, first: int, days: int) -> np.ndarray:
        if not len(self.logs):
            return np.ones(days)
        return np.exp(
            np.interp((first + np.arange(days)) / _EVERY_DAYS, np.arange(len(self.logs)), self.logs)
        )

    def need_factors(self, draws: int) -> np.ndarray:
        """Each draw's factor on the need, for the stays and the ICU share, which no data here measure."""
        normal = np.random.default_rng(1).standard_normal(draws)
        normal[1::2], normal[0] = -normal[: draws - 1 : 2], 0
        return np.exp(normal * (_SD_MEASURED if self.recent else _SD_INFERRED))


def level_of(modelled: Series, observed: Series | None) -> AdmissionLevel:
    """A smooth ratio over the days that both series cover. Beyond them the nearest ratio holds."""
    if not observed:
        return AdmissionLevel()
    daily = observed.spread_daily()
    index = days_since(daily.starts, modelled.first_day)
    both = (index >= 0) & (index < len(modelled)) & (daily.values >= 0)
    index, seen, ours = index[both], daily.values[both], modelled.values[index[both]]
    if len(index) < _FEWEST_DAYS or not 0 < _LEAST_MODELLED * seen.sum() < ours.sum():
        return AdmissionLevel()
    knots = np.clip(np.arange(0, len(modelled) + _EVERY_DAYS, _EVERY_DAYS), index[0], index[-1])
    weights = np.exp(-0.5 * ((knots[:, None] - index) / _SMOOTHING_DAYS) ** 2)
    overall = seen.sum() / ours.sum()
    ratio = (weights @ seen + _PRIOR_ADMISSIONS) / (weights @ ours + _PRIOR_ADMISSIONS / overall)
    return AdmissionLevel(np.log(np.maximum(ratio, _LOWEST)), bool(index[-1] >= len(modelled) - _RECENT_DAYS))


@cache
def shipped_level(key: str) -> AdmissionLevel:
    with np.load(_SHIPPED) as arrays:
        row = arrays["logs"][arrays["keys"].tolist().index(key)].astype(float)
    return AdmissionLevel(row[~np.isnan(row)], True)


def ship(levels: dict[str, AdmissionLevel]) -> None:
    table = np.full((len(levels), max(len(level.logs) for level in levels.values())), np.nan, np.float16)
    for row, level in zip(table, levels.values(), strict=True):
        row[: len(level.logs)] = level.logs
    write_arrays(_SHIPPED, {"keys": np.array(list(levels)), "logs": table})
