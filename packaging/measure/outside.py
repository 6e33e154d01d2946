"""Counts from FluSight and Belgium as Ostan's tables. They need `../shared/reference`."""

from collections.abc import Mapping
from datetime import timedelta
from functools import cache

import pandas as pd

from core._basics.dataset import Dataset, Key
from core._basics.series import Series
from generate.trees.sources import REFERENCE, belgium

SEASONS = {
    "2022–23": ("2022-10-01", "2023-05-06"),
    "2023–24": ("2023-10-01", "2024-05-04"),
    "2024–25": ("2024-10-01", "2025-05-31"),
}


@cache
def flusight(name: str) -> pd.DataFrame:
    return pd.read_csv(REFERENCE / "flusight" / f"{name}.csv", dtype={"location": str})


def states() -> list[str]:
    return sorted(set(flusight("scores").location))


def flusight_table(rows: pd.DataFrame, name: str = "") -> Dataset:
    """For rows of `location`, `date` (the week's last day) and `admissions`."""
    wide = rows.pivot(index="date", columns="location", values="admissions").reindex(columns=states())
    wide = wide.set_axis(pd.to_datetime(wide.index)).asfreq("7D")
    first, people = (
        wide.index[0].date() - timedelta(6),
        flusight("locations").set_index("location").population,
    )
    series = {Key("admissions", place): Series.weekly(first, wide[place].to_numpy()) for place in wide}
    return Dataset(name, series, sizes={place: float(people[place]) for place in wide})


@cache
def flusight_as_known(day: str) -> Dataset:
    rows = flusight("vintages").query("reference_date <= @day and date < @day")
    return flusight_table(rows.drop_duplicates(["location", "date"], keep="last"), day)


def belgian_table(places: Mapping[str, int]) -> Dataset:
    series = {key: values for key, values in belgium().items() if key.place in places}
    return Dataset("Belgium", series, sizes={place: 1000.0 * people for place, people in places.items()})
