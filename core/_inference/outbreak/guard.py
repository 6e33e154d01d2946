"""Holding each series' newest counts against what the forecast expected for them."""

from collections import defaultdict
from collections.abc import Mapping
from datetime import date, timedelta
from statistics import NormalDist
from typing import Literal

import numpy as np

from core._basics.calendar import days_since
from core._basics.dataset import STOCKS
from core._basics.flaw import Flaw
from core._basics.series import Series
from core._inference.statistical.features import OFFSET, Context, features
from core._inference.statistical.member import Prediction, as_counts, predicted
from core._inference.statistical.panel import Panel
from core._inference.statistical.trees import HORIZONS
from core._models.disease import Disease

# As normal scores. A fall is the more dangerous fault, so less is asked of it.
_LOW_SCORE, _HIGH_SCORE = -1.1, 3.0
_LOW_SHARE, _HIGH_TIMES = 0.58, 2.5  # of the median: anything nearer is within a wave's own turns
_FALL = 0.62  # of the week before: a count that is only short of a steep forecast is the wave's turn
_FEW = 30
_COLLAPSE = 0.36  # of the median: asked of a few, which halve by chance
_STAYS_LOW = 0.45  # and of the first of several low weeks, as time has given it some credit
_BEYOND_CHANCE = 2  # Poisson standard deviations, for one place
_FALSE_ALARMS = (
    0.002  # for each series of a file of many places: a file has several, and small counts scatter widely
)
_LOW_WEEKS = 3  # in a row, after which a low level is believed
_HIGH_SKEW = 4  # more of them, as a count's upper tail is the longer
_FEWEST_BEFORE = 2  # weeks
_WORTH_A_LOOK = 0.9, 1.3  # of the weeks before. Between them no count can be far outside, which saves work
_LAST_DAYS, _LOW_DAY_SHARE, _HIGH_DAY_TIMES, _FASTEST_TREND = 6, 0.45, 5, 1.4
_CLIMB = 1.5  # from a week's first days to its last

_FASTEST_WEEK = 3.0  # the growth that is taken to go on. A tenfold slip still stands out beyond it
_RUN_CHANCE = {"daily": 1e-4, "weekly": 1e-3, "monthly": 1e-3}  # below it, equal counts were copied
_DAILY_TURNOVER = 1 / 3  # the variance of a day's change in patients, over their number


def _beyond_chance(places: int) -> float:
    """Among many places, some count is always far out. This is Bonferroni's allowance for that."""
    return _BEYOND_CHANCE if places <= 1 else NormalDist().inv_cdf(1 - _FALSE_ALARMS / places)


def _forecasts(
    series: Mapping[str, Series], origins: Mapping[str, date], context: Context
) -> dict[str, Prediction]:
    """Each from its own origin, and from its own counts alone."""
    by_day, found = defaultdict(list), dict[str, Prediction]()
    for place, day in origins.items():
        by_day[day].append(place)
    for day, places in by_day.items():
        panel = Panel.of([series[place] for place in places], day, context.measure in STOCKS)
        rows = features(panel, None, context)
        usable = np.isfinite(rows[:, 0]) & (np.isfinite(panel.values).sum(axis=1) >= _FEWEST_BEFORE)
        if usable.any():
            found |= dict(zip(np.array(places)[usable].tolist(), predicted(rows[usable]), strict=True))
    return found


def _expected(
    series: Series, origin: date, prediction: Prediction, is_stock: bool
) -> tuple[Series, np.ndarray]:
    """The periods after `origin`, and the forecast's medians for them."""
    later = series.select(series.starts > np.datetime64(origin))
    last = np.log(max(Panel.of([series], origin, is_stock).values[0, -1], 0) + OFFSET)
    ends = days_since(later.edges[1:], origin) - 1
    ahead = ends if is_stock else ends + (7 - later.lengths) / 2
    weekly = as_counts(np.interp(ahead, 7 * np.arange(HORIZONS + 1), [last, *prediction.centre]))
    return later, weekly if is_stock else weekly * later.lengths / 7


def _far_outside(
    weeks: np.ndarray, earlier: np.ndarray, prediction: Prediction, deviations: float
) -> Literal["low", "high"] | None:
    """Judge the newest `weeks` against the two `earlier` ones. A second high week bears the first one out."""
    before = earlier[-1]
    low, middle, high = as_counts(prediction.at(np.array([_LOW_SCORE, 0, _HIGH_SCORE]))[: len(weeks)]).T
    chance = deviations * np.sqrt(middle + 1)
    share = np.where(middle < _FEW, _COLLAPSE, _LOW_SHARE)
    if len(weeks) > 1:
        share[0] = min(share[0], _STAYS_LOW)
    limits = np.minimum(share * middle, middle - chance)
    has_fallen = weeks[0] < max(_FALL * before, _STAYS_LOW * middle[0])
    if has_fallen and weeks[0] < low[0] and (weeks < limits).all():
        return "low"
    # The trees expect growth to slow, which a pandemic's does not.
    if_growth_held = np.fmax(middle[0], before * min(before / max(earlier[0], 1), _FASTEST_WEEK))
    is_high = weeks[0] > max(
        high[0], _HIGH_TIMES * if_growth_held, middle[0] + _HIGH_SKEW * np.sqrt(middle[0] + 1) + chance[0]
    )
    return "high" if is_high and len(weeks) == 1 else None


def _odd_last_days(series: Series, deviations: float) -> Flaw | None:
    """Against the same weekdays, as a week's total hides one day."""
    values = series.values
    for last in range(_LAST_DAYS, 0, -1) if len(values) >= 14 + _LAST_DAYS else ():
        growth = (values[-7 - last : -last].sum() + 1) / (values[-14 - last : -7 - last].sum() + 1)
        newest, trend = values[-last:], values[-7 - last : -7] * min(growth, _FASTEST_TREND)
        beyond_chance = abs(newest.sum() - trend.sum()) > (_BEYOND_CHANCE + deviations) * np.sqrt(
            abs(trend.sum()) + 1
        )
        if beyond_chance and (newest < _LOW_DAY_SHARE * trend).all():
            return Flaw("low", series.select(slice(-last, None)), trend)
        if beyond_chance and last == 1 and newest[0] > _HIGH_DAY_TIMES * (values[-8:-1].max() + 1):
            return Flaw("high", series.select(slice(-1, None)), trend)
    return None


def _copied_since(series: Series, is_stock: bool, places: int) -> date | None:
    """The last day of the first of a closing run of equal counts, if it is too long to be chance."""
    values = series.values
    run = int(np.argmax(values[::-1] != values[-1]))
    if run < 2 or values[-1] <= 0 or len(set(values[:-run].tolist())) <= _FEWEST_BEFORE:
        return None
    variance = values[-1] * (_DAILY_TURNOVER if is_stock and series.frequency == "daily" else 2)
    is_chance = (2 * np.pi * variance) ** ((1 - run) / 2) >= _RUN_CHANCE[series.frequency] / places
    return None if is_chance else (series.edges[-run] - 1).item()


def _climbs(series: Series) -> bool:
    """Day after day through its last week, as no slip of the pen does."""
    return series.frequency == "daily" and bool(
        np.median(series.values[-3:]) > _CLIMB * np.median(series.values[-7:-4]) > 0
    )


def _is_worth_a_look(weeks: np.ndarray, back: int) -> bool:
    if len(weeks) < back + _FEWEST_BEFORE:
        return False
    before, since = weeks[-back - 2 : -back], weeks[-back:]
    trend = before[-1] * (before[-1] + OFFSET) / (before[0] + OFFSET)
    is_low = (
        since < _WORTH_A_LOOK[0] * np.fmax(before.max(), trend)
    ).all() and before.max() > _BEYOND_CHANCE**2
    return bool(is_low or (back == 1 and since[0] > _WORTH_A_LOOK[1] * before[-1]))


def suspects(series: Mapping[str, Series], measure: str, disease: Disease) -> dict[str, Flaw]:
    """By place, for series whose last period is known."""
    context, is_stock = Context(measure, disease.family, disease.seasonal, pooled=False), measure in STOCKS
    deviations = _beyond_chance(len(series))
    copied = {
        place: day for place, own in series.items() if (day := _copied_since(own, is_stock, len(series)))
    }
    found = {
        place: Flaw("alike", *_expected(series[place], copied[place], prediction, is_stock))
        for place, prediction in _forecasts(series, copied, context).items()
    }
    weeks = {
        place: Panel.of([own], own.last_day, is_stock, _LOW_WEEKS + _FEWEST_BEFORE + 1).values[0]
        for place, own in series.items()
        if own.frequency != "monthly"
    }
    for place, own in series.items():
        if place not in found and own.frequency == "daily" and (odd := _odd_last_days(own, deviations)):
            found[place] = odd
    for back in range(_LOW_WEEKS, 0, -1):
        origins = {
            place: series[place].last_day - timedelta(7 * back)
            for place, own in weeks.items()
            if place not in found and _is_worth_a_look(own, back)
        }
        for place, prediction in _forecasts(series, origins, context).items():
            kind = _far_outside(weeks[place][-back:], weeks[place][-back - 2 : -back], prediction, deviations)
            if kind == "low" or (kind == "high" and not _climbs(series[place])):
                found[place] = Flaw(kind, *_expected(series[place], origins[place], prediction, is_stock))
    return found


def odd_beds(series: Series) -> float | None:
    """The empty beds that were expected, if the newest count leaps far above the earlier ones."""
    *earlier, newest = series.values[np.isfinite(series.values)][-_FEWEST_BEFORE - 3 :].tolist()
    most = max([*earlier, 0])
    chance = 2 * _BEYOND_CHANCE * (most + 1) ** 0.5
    return earlier[-1] if earlier and newest > _HIGH_TIMES * most + chance else None
