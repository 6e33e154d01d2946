"""Real counties and hospitals, as weekly tables. They need `../shared/reference/beds`.

Whole seasons are set aside to choose on, and the others are scored once. England's only season is scored.
"""

from datetime import date, timedelta
from functools import cache
from typing import NamedTuple

import numpy as np
import pandas as pd

from core._basics.dataset import STOCKS, Dataset, Key
from core._basics.place import Place
from core._basics.series import Series
from core._data.places.tree import region
from core._project.outbreak_study import OutbreakStudy
from generate.trees.sources import REFERENCE

from .hospitals import study_from

PARENT = "Fars"  # Ostan's tree needs an Iranian province, which stands for each real parent
COLUMNS = {
    "admissions": "admissions",
    "ward": "ward_occupancy",
    "icu": "icu_occupancy",
    "ward_empty": "ward_empty",
    "icu_empty": "icu_empty",
    "ward_total": "ward_beds",
    "icu_total": "icu_beds",
}
_WEEKS_GIVEN = 26
_PEOPLE_A_BED = 500  # where a hospital's population is not given


class Source(NamedTuple):
    disease: str
    choosing: tuple[date, date] | None  # the first and last origin
    scored: tuple[date, date]
    step: int  # days between origins


SOURCES = {
    "california": Source(
        "covid", (date(2020, 4, 24), date(2020, 9, 25)), (date(2020, 10, 30), date(2021, 8, 6)), 14
    ),
    "slovenia": Source(
        "covid", (date(2020, 8, 7), date(2021, 6, 25)), (date(2021, 8, 6), date(2022, 4, 1)), 14
    ),
    "england_influenza": Source("influenza", None, (date(2022, 12, 11), date(2023, 2, 12)), 7),
}


class Case(NamedTuple):
    source: str
    parent: str
    origin: date


@cache
def _rows(source: str) -> pd.DataFrame:
    return pd.read_csv(REFERENCE / "beds" / f"{source}.csv", parse_dates=["date"])


def cases(scored: bool) -> list[Case]:
    found = []
    for name, source in SOURCES.items():
        if span := source.scored if scored else source.choosing:
            origins = [span[0] + timedelta(n) for n in range(0, (span[1] - span[0]).days + 1, source.step)]
            found += [Case(name, parent, day) for parent in _rows(name).parent.unique() for day in origins]
    return found


@cache
def daily(source: str, parent: str) -> dict[Key, Series]:
    found = {}
    for place, own in _rows(source).query("parent == @parent").groupby("place"):
        days = own.set_index("date").asfreq("D")
        for column in COLUMNS.keys() & set(days):
            found[Key(COLUMNS[column], str(place))] = Series.daily(
                days.index[0].date(), days[column].to_numpy()
            )
    return found


def days_after(series: Series, origin: date, days: int = 28) -> np.ndarray:
    begin = (origin - series.first_day).days + 1
    return np.append(series.values, [np.nan] * days)[begin : begin + days]


def _weekly(series: Series, is_stock: bool, origin: date) -> Series:
    known = series.until(origin).values
    if is_stock:
        weeks = known[::-7][::-1][-_WEEKS_GIVEN:]
    else:
        weeks = known[len(known) % 7 :].reshape(-1, 7).sum(axis=1)[-_WEEKS_GIVEN:]
    return Series.weekly(origin - timedelta(7 * len(weeks) - 1), weeks)


def table_of(case: Case, weekly: bool = True) -> Dataset:
    """As it was known at the origin."""
    every = daily(case.source, case.parent).items()
    series = {
        key: _weekly(each, key.measure in STOCKS, case.origin) if weekly else each.until(case.origin)
        for key, each in every
    }
    rows = _rows(case.source).query("parent == @case.parent").groupby("place")
    people = rows.population.first() if "population" in rows.obj else _PEOPLE_A_BED * rows.ward_total.max()
    return Dataset(
        case.source,
        {key: each for key, each in sorted(series.items()) if np.isfinite(each.values).any()},
        sizes=people.fillna(0).clip(20_000).astype(float).to_dict(),
        localities={name: Place(name, name, "county", region(PARENT)) for name in people.index},
    )


def study_of(case: Case, weekly: bool = True) -> OutbreakStudy:
    return study_from(SOURCES[case.source].disease, table_of(case, weekly)).as_known_on(case.origin)
