"""Joining one week's table to the last by date."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .calendar import days_since
from .series import Series


def _daily(series: Series, is_stock: bool) -> Series:
    """A level belongs to its period's last day."""
    if not is_stock:
        return series.spread_daily()
    values = np.full(series.lengths.sum(), np.nan)
    values[np.cumsum(series.lengths) - 1] = series.values
    return Series.daily(series.first_day, values)


def aligned(*parts: Series, is_stock: bool) -> list[Series]:
    """All on the same periods: their own if those agree, or else days."""
    first, starts = parts[0], np.unique(np.concatenate([part.starts for part in parts]))
    if all(len(part) == len(starts) and part.frequency == first.frequency for part in parts):
        return list(parts)
    frequencies = {part.frequency for part in parts}
    one_calendar = frequencies == {"monthly"} and len({part.calendar for part in parts}) == 1
    if one_calendar and (np.diff(starts).astype(int) <= 31).all():
        return [_on(starts, part) for part in parts]
    step = 7 if frequencies == {"weekly"} and not (np.diff(starts).astype(int) % 7).any() else 1
    if step == 1:
        parts = tuple(_daily(part, is_stock) for part in parts)
    starts = np.arange(min(p.starts[0] for p in parts), max(p.starts[-1] for p in parts) + 1, step)
    return [_on(starts, part) for part in parts]


def added(parts: Sequence[Series], is_stock: bool) -> Series:
    """A period that any of them lacks is missing."""
    if len(parts) == 1:
        return parts[0]
    parts = aligned(*parts, is_stock=is_stock)
    return parts[0].with_values(np.sum([part.values for part in parts], axis=0))


def _on(starts: np.ndarray, series: Series) -> Series:
    values = np.full(len(starts), np.nan)
    values[np.searchsorted(starts, series.starts)] = series.values
    return Series(starts, values, series.frequency)


def as_weeks(single: Series, other: Series) -> Series:
    """A table of one row cannot show that it is weekly, but the weeks that it follows do."""
    if len(single) != 1 or single.frequency != "daily" or other.frequency != "weekly":
        return single
    offset = int(days_since(single.starts, other.first_day)[0]) % 7
    return Series(single.starts - offset, single.values, "weekly")


def joined(old: Series, new: Series, is_stock: bool) -> Series:
    """Where both have a value, the new one stands."""
    old, new = aligned(old, as_weeks(new, old), is_stock=is_stock)
    return new.with_values(np.where(np.isnan(new.values), old.values, new.values))


class Difference(NamedTuple):
    added: Series  # NaN elsewhere
    revised: Series
    before: Series


def difference(old: Series, new: Series, is_stock: bool) -> Difference:
    old, new = aligned(old, as_weeks(new, old), is_stock=is_stock)
    revised = abs(new.values - old.values) > 1e-6
    return Difference(
        new.with_values(np.where(np.isnan(old.values), new.values, np.nan)),
        new.with_values(np.where(revised, new.values, np.nan)),
        old,
    )


def on_periods(series: Series, periods: Series, is_stock: bool) -> np.ndarray:
    """Its value in each of those periods: a count that is wholly known, or the last level."""
    if series.frequency == periods.frequency and np.isin(series.starts, periods.starts).all():
        return _on(periods.starts, series).values
    daily, days = _daily(series, is_stock), np.full(periods.lengths.sum(), np.nan)
    index = days_since(daily.starts, periods.first_day)
    within = (index >= 0) & (index < len(days))
    days[index[within]] = daily.values[within]
    begins = days_since(periods.starts, periods.first_day)
    if not is_stock:
        return np.add.reduceat(days, begins).round(6)
    last = np.maximum.reduceat(np.where(np.isnan(days), -1, np.arange(len(days))), begins)
    return np.where(last < 0, np.nan, days[last])


def struck_out(series: Series, marks: Series) -> Series:
    """Without the periods that share a day with a mark that is not NaN."""
    marked = marks.with_values(np.where(np.isnan(marks.values), np.nan, 1)).spread_daily()
    return series.with_values(
        np.where(np.isnan(on_periods(marked, series, is_stock=True)), series.values, np.nan)
    )
