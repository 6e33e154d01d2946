"""Many places' series side by side, in weeks that end on one day."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

import numpy as np

from core._basics.calendar import days_since
from core._basics.series import Series

_MOST_WEEKS = 5 * 52
_LAST_DAYS = 3


class Panel(NamedTuple):
    """Arrays are shaped (place, week). A level is that of the week's last day."""

    last_day: date
    values: np.ndarray
    late_in_week: (
        np.ndarray
    )  # as `values`, but from the week's last days alone; for a level, from three days before
    is_stock: bool

    @classmethod
    def of(cls, places: Sequence[Series | None], last_day: date, is_stock: bool, weeks: int = 0) -> "Panel":
        longest = max([0, *((last_day - series.first_day).days for series in places if series)]) // 7 + 1
        daily = np.full((len(places), 7 * (weeks or min(longest, _MOST_WEEKS))), np.nan)
        for row, series in zip(daily, places, strict=True):
            if series := series and series.until(last_day):
                spread = series if is_stock else series.spread_daily()
                index = days_since(spread.edges[1:], last_day) + len(row) - 2
                row[index[index >= 0]] = spread.values[index >= 0]
        days = daily.reshape(len(places), -1, 7)
        if is_stock:
            return cls(last_day, days[..., -1], days[..., -1 - _LAST_DAYS], True)
        return cls(last_day, days.sum(axis=2), days[..., -_LAST_DAYS:].sum(axis=2) * 7 / _LAST_DAYS, False)

    @property
    def days(self) -> np.ndarray:
        return np.datetime64(self.last_day) + 7 * np.arange(1 - self.values.shape[1], 1)
