"""Forecasts of one place alone: Iran's influenza, European countries and US states."""

from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from typing import NamedTuple

import numpy as np
import pandas as pd

from core._basics.dataset import Dataset, Key
from core._basics.series import Series
from core._data.places.figures import provinces
from core._data.public import store
from generate.trees.sources import REFERENCE, table, wide
from generate.trees.splits import SCORED_COUNTRIES, scored_states

from . import province
from .hospitals import admissions_after, study_from
from .tasks import tasks_of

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


def scored(case: Case) -> list[dict]:
    dataset = Dataset("outside", {Key("admissions", "Place"): case.known}, sizes={"Place": case.people})
    ours = admissions_after(study_from(case.family, dataset), "Place", case.known.last_day)
    return tasks_of(ours, case.known.values, case.truth)


def iran_origins() -> list[date]:
    """Every third Friday of its provinces' admissions of COVID-19."""
    whole = store.admissions("Tehran")
    first = whole.first_day + timedelta((4 - whole.first_day.weekday()) % 7 + 7 * 6)
    return [first + timedelta(days) for days in range(0, (whole.last_day - first).days - 27, 21)]


def iran_admissions(origin: date) -> list[dict]:
    """The confirmed ones, as one weekly table of all the provinces. They are for scoring, never for choosing."""
    every = {place: store.admissions(place).until(origin + timedelta(28)) for place in provinces()}
    weeks = {
        place: own.by_week() for place, own in every.items() if own and own.last_day == origin + timedelta(28)
    }
    known = {
        Key("admissions", place): own.with_values(own.values.round()).until(origin)
        for place, own in weeks.items()
    }
    known = {key: own for key, own in known.items() if len(own) >= 4}
    study = study_from("covid", Dataset("Iran", known))
    return [
        task
        for (_, place, *_), own in known.items()
        for task in tasks_of(
            admissions_after(study, place, origin), own.values, weeks[place].values[-4:].round()
        )
    ]
