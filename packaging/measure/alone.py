"""Forecasts of one place alone: Iran's influenza, European countries and US states."""

from collections.abc import Iterable, Iterator
from datetime import date
from typing import NamedTuple

import numpy as np
import pandas as pd

from core._basics.dataset import Dataset, Key
from core._basics.errors import InputError
from core._basics.series import Series
from core._inference.score import covered, flat_forecast, weighted_interval_score
from generate.trees.sources import REFERENCE, table, wide
from generate.trees.splits import SCORED_COUNTRIES, scored_states

from . import province
from .hospitals import admissions_after, study_from

MILLIONS = {"Iran": 80, "Belgium": 11.7, "Ireland": 5.2, "Romania": 19, "Spain": 48}


class Case(NamedTuple):
    family: str
    people: float
    known: Series
    truth: np.ndarray


def _cases(family: str, people: float, series: Series, origins: Iterable[int], weeks: int) -> Iterator[Case]:
    """With the four weeks before and after known."""
    for week in origins:
        if week >= 4 and np.isfinite(series.values[week - 4 : week + 4]).sum() == 8:
            known = series.select(slice(max(week - weeks, 0) if weeks else 0, week)).trimmed()
            yield Case(family, people, known, series.values[week : week + 4])


def _winters(series: Series, first: date = date.min, last: date = date.max) -> list[int]:
    """Every third week of October to March."""
    days = series.starts.astype(object)
    return [n for n, day in enumerate(days) if first <= day <= last and not 4 <= day.month <= 9][::3]


def _series(column: pd.Series) -> Series:
    return Series.weekly(column.index[0].date(), column.to_numpy(float))


def iran(weeks: int = 0) -> list[Case]:
    rows = pd.read_csv(REFERENCE / "seasons" / "iran_flunet.csv")  # for scoring, never for training
    rows = rows.assign(place="Iran", positive=rows[["influenza_a", "influenza_b"]].sum(axis=1, min_count=1))
    series = _series(wide(rows, "place", "positive")["Iran"])
    return list(
        _cases("influenza", 80e6, series, _winters(series, date(2013, 10, 1), date(2019, 11, 30)), weeks)
    )


def europe(family: str, weeks: int = 0) -> list[Case]:
    countries = wide(table("europe_sentinel_admissions").query("disease == @family"), "country", "admissions")
    found: list[Case] = []
    for name in set(SCORED_COUNTRIES) & set(countries):
        series = _series(countries[name])
        found += _cases(family, 1e6 * MILLIONS[name], series, _winters(series, date(2022, 10, 1)), weeks)
    return found


def us_states(family: str, weeks: int = 4) -> list[Case]:
    hospitals = province.us_hospitals()
    found: list[Case] = []
    for place in scored_states(hospitals.places):
        series = hospitals.series[Key("admissions", place, "", family)]
        found += _cases(family, hospitals.sizes[place], series, range(4, 25, 4), weeks)
    return found


def scored(case: Case) -> list[float]:
    """Its WIS, the flat forecast's, and its coverage. Where Ostan refuses, the flat forecast stands in."""
    flat = flat_forecast(case.known.values, 4).clip(0)
    dataset = Dataset("outside", {Key("admissions", "Place"): case.known}, sizes={"Place": case.people})
    try:
        ours = admissions_after(study_from(case.family, dataset), "Place", case.known.last_day)
    except InputError:
        ours = flat
    return [
        *(weighted_interval_score(q, case.truth).sum() for q in (ours, flat)),
        covered(ours, case.truth, 0.95).mean(),
    ]


def scores(results: list[list[float]]) -> tuple[float, float]:
    ours, flat, coverage = np.mean(results, axis=0)
    return ours / flat, coverage
