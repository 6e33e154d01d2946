"""Flaws of reporting in a series of counts, and their remedies. No estimate is made from the flawed values."""

import math
import statistics
from collections.abc import Collection, Iterator
from datetime import date

import numpy as np

from core._basics.calendar import split_date
from core._basics.flaw import Flaw, FlawKind
from core._basics.series import Series

_BEYOND_CHANCE = 4  # Poisson standard deviations
_LONGEST_HOLIDAY = 14  # days, as at Nowruz
_REPORTED = ("cases", "admissions", "deaths", "all_deaths")
_WEEK = 7
_FEWEST_FOR_MEDIAN = 3  # with fewer, one odd value would move it

# Gaps: days without a report.
_LONGEST_WEEKEND = 3  # exclusive: a shorter gap that recurs weekly is a rest day
_GAP_HISTORY = 5  # days needed before a gap to know the level
_GAP_LEVEL = 5  # a day; below it, zeros come by chance
_GAP_EXPECTED = 20  # over the whole gap, for the same reason
_GAP_RECOVERY = 0.5  # of the level: a lower count after the gap suggests a real decline

# Troughs: several low periods.
_TROUGH_DEPTH = 0.45  # of the level: a steeper fall than an epidemic's in one period
_TROUGH_LEVEL = 20  # smaller counts halve by chance
_TROUGH_RECOVERY = 0.7  # of the level: without a return to it, the fall may be real
_REBOUND = 1.5  # times the level: late reports are coming in
_DAILY_TROUGH = (3, _LONGEST_HOLIDAY, 7)  # its fewest and most periods, and those that give the level
_LONGER_TROUGH = (2, 6, 3)  # the same in weeks or months

# Backlogs: one count far above the rest.
_BACKLOG_JUMP = 2.5  # times every neighbour, which a real peak is not
_SMALLEST_BACKLOG = 15  # smaller counts leap by chance
_BACKLOG_RATIO = 4  # times the level, plus the two margins for chance below
_BACKLOG_DEVIATIONS = 8  # Poisson standard deviations
_BACKLOG_MARGIN = 10  # for levels near zero
_DAYS_AROUND = 7  # on each side, so that every weekday is compared
_PERIODS_AROUND = 3  # the same in weeks or months
_FEWEST_DAYS_AROUND = 6  # to know the level
_FEWEST_PERIODS_AROUND = 4
_NEAREST = 3  # periods on each side, whose median replaces a backlog

# Dips: one low week or month, as a share of its lower neighbour.
_DIP_SCREEN = 0.8  # above every depth below, so it only saves work
_NOWRUZ_DIP = 0.75  # offices are known to close, so less evidence is needed
_ALL_CAUSE_DIP = 0.7  # all-cause deaths are steady
_EPIDEMIC_DIP = 0.4  # an epidemic's counts are not
_DIP_CATCH_UP = 0.25  # of the shortfall: as much extra in the next period shows late reports

# An incomplete tail: the last periods. Shares are of the same weekday a week before.
_DELAY_LEVEL = 25  # smaller counts give noisy shares
_DELAYED_SHARE = 0.7  # a day below it is partly reported
_LAST_DAY_SHARE = 0.3  # delay hits the last day hardest
_STEADY_SHARE = 0.8  # the week before held, so this is no real decline
_FEWEST_DELAYED_DAYS = 2  # one low day may be a holiday
_FLOOR_HISTORY = 12  # periods needed to know the floor of all-cause deaths
_FLOOR_QUANTILE = 0.1  # a quiet season's level
_BELOW_FLOOR = 0.9  # of the floor, for a period to belong to the tail
_FLOOR_DEVIATIONS = 3  # and Poisson standard deviations below it
_LAST_BELOW_FLOOR = 0.8  # the last period is the least complete
_TAIL_LEVEL = 12  # smaller counts can really end in zeros

# Rates.
_ROUNDING_ERROR = 1e-6  # of a spreadsheet's arithmetic
_FRACTIONAL_SHARE = 0.5  # most rates are fractions
_LARGEST_RATE = 300  # a larger median is an estimated count


def _flaw(kind: FlawKind, series: Series, where: slice, expected: np.ndarray | float = np.nan) -> Flaw:
    reported = Series(series.starts[where], series.values[where].copy(), series.frequency)
    return Flaw(kind, reported, np.full(len(reported), expected))


def _runs(mask: np.ndarray) -> list[tuple[int, int]]:
    edges = np.flatnonzero(np.diff(mask, prepend=False, append=False)).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))


def _median(values: np.ndarray) -> float:
    known = [value for value in values.tolist() if math.isfinite(value)]  # too few for numpy to be quicker
    return float(statistics.median(known)) if len(known) >= _FEWEST_FOR_MEDIAN else np.nan


def _gaps(series: Series) -> Iterator[Flaw]:
    """Days without a report. A weekly rest day is a pattern, not a flaw."""
    values, empty = series.values, ~(series.values > 0)
    for begin, end in _runs(empty):
        days, level = end - begin, _median(values[max(begin - _WEEK, 0) : begin])
        weekly = days < _LONGEST_WEEKEND and any(
            empty[n : n + days].all() for n in (begin - _WEEK, begin + _WEEK) if 0 <= n < len(values)
        )
        if (
            begin < _GAP_HISTORY
            or end == len(values)
            or weekly
            or days > _LONGEST_HOLIDAY
            or not (level >= _GAP_LEVEL and level * days >= _GAP_EXPECTED)
        ):
            continue
        if values[end] > level * (1 + days / 2):
            yield _flaw("catch-up", series, slice(begin, end + 1), values[end] / (days + 1))
        elif (values[begin:end] == 0).all() and values[end] > _GAP_RECOVERY * level:
            yield _flaw("zeros", series, slice(begin, end))


def _troughs(series: Series) -> Iterator[Flaw]:
    """Several periods far below the level on both sides: longer than a weekend, and too abrupt for an epidemic."""
    values, daily = series.values, series.frequency == "daily"
    fewest, most, window = _DAILY_TROUGH if daily else _LONGER_TROUGH
    for begin in (
        np.flatnonzero((values[1:] < _TROUGH_DEPTH * values[:-1]) & (values[:-1] >= _TROUGH_LEVEL)) + 1
    ).tolist():
        level = _median(values[max(begin - window, 0) : begin])
        end = begin + int(np.argmin(values[begin : begin + most + 1] < _TROUGH_DEPTH * level))
        if end - begin < fewest or not (level >= _TROUGH_LEVEL and values[end] > _TROUGH_RECOVERY * level):
            continue
        if caught_up := int(np.argmin(values[end : end + window + 1] > _REBOUND * level)):
            both = slice(begin, end + caught_up)
            yield _flaw("trough-rebound", series, both, values[both].mean())
        else:
            yield _flaw("trough", series, slice(begin, end))


def _backlogs(series: Series, is_guarded: bool) -> Iterator[Flaw]:
    """A last week that leaps may be a real surge, so it stands. So does a last day, if the guard will see it."""
    values, daily = series.values, series.frequency == "daily"
    window = _DAYS_AROUND if daily else _PERIODS_AROUND
    for index in (
        np.flatnonzero((values[1:] > _BACKLOG_JUMP * values[:-1]) & (values[1:] > _SMALLEST_BACKLOG)) + 1
    ).tolist():
        around = np.append(values[max(index - window, 0) : index], values[index + 1 : index + 1 + window])
        fewest = _FEWEST_DAYS_AROUND if daily else _FEWEST_PERIODS_AROUND
        level = _median(around) if len(around) >= fewest else np.nan
        if (
            ((daily and not is_guarded) or index < len(values) - 1)
            and values[index] > _BACKLOG_RATIO * level + _BACKLOG_DEVIATIONS * level**0.5 + _BACKLOG_MARGIN
            and values[index] > _BACKLOG_JUMP * np.nanmax(around)
        ):
            nearest = around[max(min(index, window) - _NEAREST, 0) :][: 2 * _NEAREST]
            yield _flaw("backlog", series, slice(index, index + 1), _median(nearest))


def _dips(series: Series, deepest: float) -> Iterator[Flaw]:
    rate, lengths = series.values / series.lengths, series.lengths
    low = rate[1:-1] < _DIP_SCREEN * np.minimum(rate[:-2], rate[2:])
    for index in (np.flatnonzero(low) + 1).tolist():
        at_nowruz = any(
            split_date(day, "solar")[1:] == (1, 3)
            for day in np.arange(series.starts[index], series.edges[index + 1]).tolist()
        )
        usual = min(rate[index - 1], rate[index + 1]) * lengths[index]
        shortfall = usual - series.values[index]
        if (
            series.values[index] > (_NOWRUZ_DIP if at_nowruz else deepest) * usual
            or shortfall < _BEYOND_CHANCE * usual**0.5
        ):
            continue
        after = _median(np.append(rate[index + 2 : index + 4], rate[index - 1]))
        if (rate[index + 1] - np.fmax(after, rate[index - 1])) * lengths[
            index + 1
        ] > _DIP_CATCH_UP * shortfall:
            both = slice(index, index + 2)
            evenly = series.values[both].sum() * lengths[both] / lengths[both].sum()
            yield _flaw("dip-rebound", series, both, evenly)
        else:
            yield _flaw("dip", series, slice(index, index + 1))


def _delayed_reports(series: Series) -> np.ndarray:
    """The last days, if they sink far below the same weekdays while the days before them held."""
    values, delayed = series.values, np.zeros(len(series), bool)
    if series.frequency == "daily" and len(values) >= 3 * _WEEK:
        week_before = values[-3 * _WEEK : -_WEEK]
        shares = values[-2 * _WEEK :] / np.where(week_before >= _DELAY_LEVEL, week_before, np.nan)
        days = int(np.argmin(shares[::-1] < _DELAYED_SHARE))
        if (
            _FEWEST_DELAYED_DAYS <= days <= _WEEK
            and shares[-1] < _LAST_DAY_SHARE
            and _median(shares[-days - _WEEK : -days]) > _STEADY_SHARE
        ):
            delayed[-days:] = True
    return delayed


def _incomplete_tail(series: Series, of_all_causes: bool) -> Iterator[Flaw]:
    """All-cause deaths never collapse, so low last periods are late. Other counts can, but not straight to zero."""
    values = series.values if series.frequency == "daily" else series.values * _WEEK / series.lengths
    end = len(series)
    if of_all_causes and end > _FLOOR_HISTORY:
        floor = np.nanquantile(values[values > 0], _FLOOR_QUANTILE) if (values > 0).any() else 0
        low = ~(values >= min(_BELOW_FLOOR * floor, floor - _FLOOR_DEVIATIONS * floor**0.5))
        if not values[-1] < _LAST_BELOW_FLOOR * floor - floor**0.5:
            return
    else:
        low = ~(values > 0) | _delayed_reports(series)
    for begin, _ in [run for run in _runs(low) if run[1] == end and run[0]]:
        if of_all_causes or (
            end - begin > 1
            and values[begin - 1] >= _TAIL_LEVEL
            and np.nanmean(values[max(begin - _WEEK, 0) : begin]) >= _TAIL_LEVEL
        ):
            yield _flaw("unfilled", series, slice(begin, end))


def is_of_rates(values: np.ndarray) -> bool:
    """People come whole. Large fractions are estimates of counts."""
    known = values[np.isfinite(values) & (values != 0)]
    return len(known) > 0 and bool(
        (abs(known - known.round()) > _ROUNDING_ERROR).mean() > _FRACTIONAL_SHARE
        and np.median(known) < _LARGEST_RATE
    )


def adjusted(
    series: Series, measure: str, confirmed: Collection[date] = (), is_guarded: bool = False
) -> tuple[Series, list[Flaw]]:
    """With every remedy applied, but for flaws that begin on a `confirmed` day."""
    if measure not in _REPORTED or not np.isfinite(series.values).any():
        return series, []
    known = int(np.flatnonzero(np.isfinite(series.values))[-1]) + 1
    values, found, all_causes = series.values.astype(float), [], measure == "all_deaths"
    work = Series(
        series.starts[:known], values[:known], series.frequency
    )  # each check sees the earlier remedies
    checks = [_incomplete_tail(work, all_causes)]
    checks.append(
        _gaps(work)
        if series.frequency == "daily"
        else _dips(work, _ALL_CAUSE_DIP if all_causes else _EPIDEMIC_DIP)
    )
    checks.append(_troughs(work))
    if not all_causes:
        checks.append(_backlogs(work, is_guarded))
    for check in checks:
        for flaw in check:
            if flaw.reported.first_day not in confirmed:
                values[flaw.within(series)] = flaw.expected
                found.append(flaw)
    return series.with_values(values) if found else series, found
