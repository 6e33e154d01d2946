"""What is happening now in one place: each series over its fit, and last week's forecast against what came."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import NamedTuple

import numpy as np

from core._answers.verdicts import issued_text
from core._basics.calendar import day_range, days_since
from core._basics.dataset import MEASURES, STOCKS
from core._basics.doubt import Doubt
from core._basics.estimate import Band, Estimate
from core._basics.joining import aligned
from core._basics.series import Series
from core._basics.table import Cell, Column, Table
from core._basics.text import show_number, tr
from core._data.places.listing import show_places
from core._inference.forecast.simulator import OutbreakSimulator
from core._inference.forecast.whole import total_of
from core._inference.outbreak.problem import LEAD_DAYS
from core._inference.outbreak.reports import FITTED
from core._inference.score import estimate_of
from core._models.disease import Disease
from core._models.scenario import Scenario
from core._project.issued import IssuedForecast
from core._project.outbreak_study import OutbreakStudy

_ROUNDING = 1e-6


class OverFit(NamedTuple):
    """In the series' own periods: a day, or else a week."""

    title: str
    seen: Series
    band: Band
    provisional: Series  # the newest counts as they are expected to end, NaN where that is as reported
    parts: dict[Disease, Series]  # the median of each, if there are several


class NewestWeek(NamedTuple):
    """The same week in every place, whether or not it has reported."""

    last_day: date
    reported: float  # NaN if any of it is missing
    estimated: float  # with what is missing or late

    @property
    def best(self) -> float:
        return self.estimated if np.isnan(self.reported) else self.reported


class Checked(NamedTuple):
    """One week of a forecast that was issued, and what came."""

    measure: str
    as_of: date
    horizon: int  # in weeks, from 1
    quantiles: np.ndarray
    came: float

    @property
    def last_day(self) -> date:
        return self.as_of + timedelta(7 * self.horizon)


@dataclass(frozen=True, eq=False)
class Situation:
    place: str
    as_of: date
    leading: str
    last_week: NewestWeek
    not_reported: list[str]
    growth: Estimate  # percent a week
    infected: Estimate  # percent of the people, in the weeks fitted
    fitted_from: date
    series: dict[str, OverFit]
    checked: list[Checked]  # of the newest earlier forecast
    doubts: tuple[Doubt, ...]


def reported_measure(name: str) -> str:
    return name.replace("_need", "_occupancy")


def week_ending(series: Series | None, measure: str, last_day: date) -> float:
    """The week's count, or the level on its last day. NaN unless it is wholly known."""
    if not series or not series.first_day <= last_day <= series.last_day:
        return np.nan
    if measure in STOCKS:
        return float(np.append(series.values[days_since(series.edges[1:], last_day) == 1], np.nan)[0])
    daily = series.spread_daily().until(last_day).values[-7:]
    return float(daily.sum().round(6)) if len(daily) == 7 else np.nan


def newest_week(study: OutbreakStudy, place: str, measure: str, last_day: date | None = None) -> NewestWeek:
    expected = study.counts.expected(measure, place)
    is_current = expected and not study.counts.tree.is_silent(place)
    last_day = last_day or (
        expected.last_day if expected and is_current else study.counts.tree.judged_from(place)
    )
    reported, estimated = (
        week_ending(each, measure, last_day) for each in (study.own(measure, place), expected)
    )
    return NewestWeek(last_day, reported, estimated)


def checked(study: OutbreakStudy, forecast: IssuedForecast) -> list[Checked]:
    found = []
    for weeks in forecast.weeks:
        series = study.own(measure := reported_measure(weeks.measure), forecast.place)
        for horizon, quantiles in enumerate(weeks.quantiles, 1):
            came = week_ending(series, measure, forecast.as_of + timedelta(7 * horizon))
            if np.isfinite(came):
                found.append(Checked(measure, forecast.as_of, horizon, np.array(quantiles), came))
    return found


def previous(issued: Sequence[IssuedForecast], place: str, as_of: date) -> IssuedForecast | None:
    """The newest forecast that is at least a week old."""
    earlier = [each for each in issued if each.place == place and each.as_of <= as_of - timedelta(7)]
    return max(earlier, key=lambda each: each.as_of, default=None)


def _title(measure: str, series: Series) -> str:
    name = tr(MEASURES[measure])
    if measure in STOCKS:
        return name
    return (
        tr("{measure} per day", measure=name)
        if series.frequency == "daily"
        else tr("{measure} per week", measure=name)
    )


def _over_fit(
    study: OutbreakStudy, model: OutbreakSimulator, measure: str, parts: dict[str, np.ndarray]
) -> OverFit | None:
    place = model.area.name
    if not parts or not (expected := study.counts.expected(measure, place)):
        return None
    seen, expected = aligned(study.own(measure, place) or expected, expected, is_stock=measure in STOCKS)
    weekly = measure not in STOCKS and seen.frequency != "daily"
    parts = {key: daily[LEAD_DAYS:] * (7 if weekly else 1) for key, daily in parts.items()}
    total, first_day = np.sum(list(parts.values()), axis=0), model.first_day + timedelta(LEAD_DAYS)
    dated = seen.edges[1:] - 1 if measure in STOCKS else seen.middles
    reported, raised = (each.per_week() if weekly else each.values for each in (seen, expected))
    raised = np.where(raised <= reported + _ROUNDING, np.nan, raised)
    medians = {
        model.forecasts[key].disease: Series.daily(first_day, np.median(daily, axis=1))
        for key, daily in parts.items()
    }
    return OverFit(
        _title(measure, seen),
        Series(dated, reported, "daily"),
        Band.of(day_range(first_day, len(total)), total),
        Series(dated, raised, "daily"),
        medians if len(medians) > 1 else {},
    )


def situation(study: OutbreakStudy, place: str, issued: Sequence[IssuedForecast]) -> Situation:
    model = study.forecast(place)
    parts = model.by_disease(Scenario())
    series = {name: _over_fit(study, model, name, model.reported(name, parts)) for name in FITTED}
    infections = total_of(parts.values()).infections[LEAD_DAYS : model.known_days].sum(axis=0)
    before = previous(issued, place, model.data_end)
    return Situation(
        place,
        model.data_end,
        model.leading,
        newest_week(study, place, model.leading),
        study.counts.tree.not_reported(place),
        Estimate.of(100 * (model.growth() - 1)),
        Estimate.of(100 * np.minimum(infections / model.area.population.sum(), 1)),
        model.first_day + timedelta(LEAD_DAYS),
        {name: each for name, each in series.items() if each},
        checked(study, before) if before else [],
        model.doubts,
    )


def last_week_text(week: NewestWeek) -> str:
    count = show_number(week.best, 0)
    return tr("about {count}", count=count) if np.isnan(week.reported) and np.isfinite(week.best) else count


def last_week_remark(now: Situation) -> str:
    day = now.last_week.last_day
    if np.isfinite(now.last_week.reported):
        return tr("The week to {day}, as reported", day=day)
    if now.not_reported:
        return tr(
            "The week to {day}, with an estimate for {places}", day=day, places=show_places(now.not_reported)
        )
    return tr("The week to {day}: an estimate, as it was not reported", day=day)


def checked_text(week: Checked) -> str:
    forecast = estimate_of(week.quantiles)
    values = {
        "measure": tr(MEASURES[week.measure]),
        "forecast": forecast.show(whole=True),
        "came": show_number(week.came, 0),
        "day": week.last_day,
    }
    if week.came > forecast.high:
        return tr("{measure}, week to {day}: {came}, above the forecast of {forecast}.", **values)
    if week.came < forecast.low:
        return tr("{measure}, week to {day}: {came}, below the forecast of {forecast}.", **values)
    return tr("{measure}, week to {day}: {came}, within the forecast of {forecast}.", **values)


def situation_tables(found: Situation) -> list[Table]:
    tables = []
    for title, seen, band, *_ in found.series.values():
        values = dict(zip(seen.starts.tolist(), seen.values.tolist(), strict=True))
        rows: list[list[Cell]] = [
            [day, values.get(day), band.at(n)] for n, day in enumerate(band.days.tolist())
        ]
        tables.append(Table(title, [Column(tr("Date")), Column(tr("Observed")), Column(tr("Model"))], rows))
    return tables


def changes(now: Situation, issued: Sequence[IssuedForecast]) -> list[str]:
    if not (before := previous(issued, now.place, now.as_of)):
        return [tr("There is no earlier forecast to compare with.")]
    return [
        *[checked_text(week) for week in now.checked if week.measure == now.leading][-1:],
        tr("The verdict on {day} was: {verdict}.", day=before.as_of, verdict=issued_text(before)),
    ]
