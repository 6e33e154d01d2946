"""Counts through time."""

from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property
from typing import Literal

import numpy as np

from .calendar import Calendar, day_range, days_since, make_date, month_start, split_date

Frequency = Literal["daily", "weekly", "monthly"]
_OF_PERIODS = "last_day", "edges", "lengths"  # worked out once, and shared: never write to them


@dataclass(frozen=True, eq=False)
class Series:
    """One value per period, with no period left out. A missing value is NaN."""

    starts: np.ndarray  # each period's first day, as datetime64[D]
    values: np.ndarray
    frequency: Frequency

    @classmethod
    def daily(cls, first: date, values: np.ndarray) -> "Series":
        return cls(day_range(first, len(values)), np.asarray(values, float), "daily")

    @classmethod
    def weekly(cls, first: date, values: np.ndarray) -> "Series":
        return cls(day_range(first, len(values), 7), np.asarray(values, float), "weekly")

    def __len__(self) -> int:
        return len(self.values)

    @property
    def content(self) -> tuple[bytes, bytes, str]:
        """Equal for equal series, and hashable."""
        return self.starts.tobytes(), self.values.tobytes(), self.frequency

    @property
    def first_day(self) -> date:
        return self.starts[0].item()

    @cached_property
    def last_day(self) -> date:
        """The last day of the last period."""
        start: date = self.starts[-1].item()
        if self.frequency == "monthly":
            return month_start(start, self.calendar, 1) - timedelta(1)
        if (
            self.frequency == "weekly"
            and (start.month, start.day // 13) in ((3, 1), (12, 2))
            and (np.diff(self.starts).astype(int) < 7).any()
        ):
            # Weeks that restart at each new year end with it.
            calendar: Calendar = "solar" if start.month == 3 else "gregorian"
            new_year = make_date(split_date(start, calendar)[0] + 1, 1, 1, calendar)
            return min(start + timedelta(6), new_year - timedelta(1))
        return start + timedelta(6 if self.frequency == "weekly" else 0)

    @property
    def calendar(self) -> Calendar:
        """The calendar whose weeks or months these are."""
        if self.frequency == "monthly":
            return "gregorian" if self.first_day.day == 1 else "solar"
        restarts_at_nowruz = (np.diff(self.starts).astype(int) != 7).any()
        return "solar" if restarts_at_nowruz or self.first_day.isoweekday() == 6 else "gregorian"

    @cached_property
    def edges(self) -> np.ndarray:
        """Every period's first day, then the day after the last period."""
        return np.concatenate([self.starts, [np.datetime64(self.last_day, "D") + 1]])

    @cached_property
    def lengths(self) -> np.ndarray:
        return (self.edges[1:] - self.starts).astype(int)

    @property
    def middles(self) -> np.ndarray:
        return self.starts + self.lengths // 2

    def with_values(self, values: np.ndarray) -> "Series":
        found = Series(self.starts, values, self.frequency)
        vars(found).update({name: known for name, known in vars(self).items() if name in _OF_PERIODS})
        return found

    def select(self, keep: np.ndarray | slice) -> "Series":
        return Series(self.starts[keep], self.values[keep], self.frequency)

    def until(self, day: date) -> "Series":
        """The periods that had ended by the end of `day`."""
        if len(self) and self.last_day <= day:
            return self
        return self.select(days_since(self.edges[1:], day) <= 1)

    def trimmed(self) -> "Series":
        """Without the missing values at either end."""
        known = np.flatnonzero(~np.isnan(self.values))
        if len(known) and known[-1] - known[0] + 1 == len(self):
            return self
        return self.select(slice(known[0], known[-1] + 1) if len(known) else slice(0))

    def by_week(self) -> "Series":
        """A daily series summed into the whole weeks that end on its last day. Others are unchanged."""
        if self.frequency != "daily":
            return self
        skip = len(self) % 7
        return Series(self.starts[skip::7], self.values[skip:].reshape(-1, 7).sum(axis=1), "weekly")

    def per_week(self) -> np.ndarray:
        return self.values * 7 / self.lengths

    def spread_daily(self) -> "Series":
        """Each period's count shared evenly between its days."""
        return Series.daily(self.first_day, np.repeat(self.values / self.lengths, self.lengths))
