"""Every outside series as weekly panels. `sources.csv` lists and credits their files in `../shared/reference`."""

import csv
from collections.abc import Iterator
from datetime import date, timedelta
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from core._basics.dataset import Key
from core._basics.series import Series
from core._inference.statistical.panel import Panel

REFERENCE = Path(__file__).resolve().parents[4] / "shared" / "reference"
BEDS = {"ward_occupancy": "ward", "icu_occupancy": "icu"}
PANDEMIC = (
    date(2020, 3, 8),
    date(2021, 6, 1),
)  # distancing, not the season, then set the other viruses' course
# Belgium's provinces, and their people in thousands.
FLEMISH = {
    "Antwerpen": 1870,
    "Brussels": 1218,
    "Limburg": 877,
    "OostVlaanderen": 1525,
    "VlaamsBrabant": 1156,
    "WestVlaanderen": 1201,
}
WALLOON = {"BrabantWallon": 406, "Hainaut": 1346, "Liège": 1109, "Luxembourg": 287, "Namur": 496}


class Source(NamedTuple):
    name: str
    family: str
    panels: dict[str, Panel]  # by measure
    countries: list[str]  # of each place
    are_counts: bool  # or else rates
    share: float  # of the training examples, roughly by the independent waves that it holds
    places: list[str]


class SourceError(Exception):
    """A source's file is not as `sources.csv` describes it."""


def listed() -> dict[str, dict[str, str]]:
    with Path(__file__).with_name("sources.csv").open(encoding="utf-8", newline="") as file:
        return {row["name"]: row for row in csv.DictReader(file)}


def table(name: str) -> pd.DataFrame:
    """Only the columns that are listed, so that training cannot come to rely on any other."""
    source = listed()[name]
    path, columns = REFERENCE / source["file"], source["columns"].split()
    if not path.is_file():
        raise SourceError(
            f"{path} is missing. It holds {source['content']}, published by {source['publisher']}."
        )
    rows = pd.read_csv(path, dtype={"location": str})  # FluSight's codes have leading zeros
    if missing := [column for column in columns if column not in rows]:
        raise SourceError(
            f"{path} lacks {', '.join(missing)}. sources.csv expects the columns {', '.join(columns)}."
        )
    return rows[columns]


def wide(rows: pd.DataFrame, place: str, column: str) -> pd.DataFrame:
    found = rows.pivot_table(index="week_start", columns=place, values=column, dropna=False)
    return found.set_axis(pd.to_datetime(found.index)).asfreq("7D")


def panel(frame: pd.DataFrame, is_stock: bool = False) -> Panel:
    values = frame.to_numpy(float).T
    unknown = np.full(values.shape, np.nan) if is_stock else values
    return Panel(frame.index[-1].date() + timedelta(6), values, unknown, is_stock)


def _us(name: str, family: str, frames: dict[str, pd.DataFrame], are_counts: bool, share: float) -> Source:
    places = list(frames["admissions"])
    panels = {measure: panel(frame, measure in BEDS) for measure, frame in frames.items()}
    return Source(name, family, panels, ["US"] * len(places), are_counts, share, places)


def _from_series(
    name: str, family: str, series: dict[str, list[Series]], places: list[str], country: str, share: float
) -> Source:
    last_day = series["admissions"][0].last_day
    panels = {measure: Panel.of(each, last_day, measure in BEDS) for measure, each in series.items()}
    return Source(name, family, panels, [country] * len(places), True, share, places)


@cache
def belgium() -> dict[Key, Series]:
    rows = table("belgium_hospitals").sort_values("DATE")
    series: dict[Key, Series] = {}
    for place, own in rows.groupby("PROVINCE"):
        columns = {
            "admissions": own.NEW_IN,
            "ward_occupancy": own.TOTAL_IN - own.TOTAL_IN_ICU,
            "icu_occupancy": own.TOTAL_IN_ICU,
        }
        series |= {
            Key(name, place): Series.daily(date.fromisoformat(own.DATE.iloc[0]), values)
            for name, values in columns.items()
        }
    return series


@cache
def california() -> dict[str, Series]:
    rows = table("california_influenza_daily")
    rows = rows.set_axis(pd.to_datetime(rows.date)).asfreq("D")
    columns = {"admissions": "admissions", "ward_occupancy": "ward", "icu_occupancy": "icu"}
    return {measure: Series.daily(rows.index[0].date(), rows[column]) for measure, column in columns.items()}


def clinics() -> pd.DataFrame:
    rows = table("us_clinics").query("specimens >= 10")
    return wide(rows.assign(flu=rows.ili_percent * rows.percent_positive), "place", "flu")


def _us_sources() -> Iterator[Source]:
    for family, share in (("influenza", 22), ("rsv", 8), ("covid", 9)):
        frames = {"admissions": wide(table("us_admission_rates").query("disease == @family"), "site", "rate")}
        if family == "influenza":
            frames["cases"] = clinics().reindex_like(frames["admissions"])
        yield _us("US rates", family, frames, False, share)
    yield _us("US clinics", "influenza", {"admissions": clinics()}, False, 16)
    names = table("flusight_locations").set_index("location").location_name
    truth = table("flusight_truth")
    truth = truth.assign(
        week_start=pd.to_datetime(truth.date) - timedelta(6), place=truth.location.map(names)
    )
    admissions = wide(truth, "place", "admissions")
    yield _us(
        "FluSight",
        "influenza",
        {"admissions": admissions, "cases": clinics().reindex_like(admissions)},
        True,
        10,
    )
    for family, rows in table("us_hospitals").groupby("disease"):
        columns = {"admissions": "admissions"} | BEDS
        yield _us("US hospitals", family, {m: wide(rows, "place", c) for m, c in columns.items()}, True, 3)


@cache
def sources() -> list[Source]:
    found = list(_us_sources())
    for family, rows in table("europe_sentinel_admissions").groupby("disease"):
        frame = wide(rows, "country", "admissions")
        found.append(
            Source("Europe", family, {"admissions": panel(frame)}, list(frame), True, 3, list(frame))
        )
    for family, rows in table("germany_sari_rates").groupby("disease"):
        frame = wide(rows, "age", "rate")
        share = 4 if family == "sari" else 1.5
        found.append(
            Source(
                "Germany",
                family,
                {"admissions": panel(frame)},
                ["Germany"] * frame.shape[1],
                False,
                share,
                list(frame),
            )
        )
    measures, places = ("admissions", *BEDS), [*FLEMISH, *WALLOON]
    belgian = {measure: [belgium()[Key(measure, place)] for place in places] for measure in measures}
    found.append(_from_series("Belgium", "covid", belgian, places, "Belgium", 6))
    californian = {measure: [california()[measure]] for measure in measures}
    return [*found, _from_series("California", "influenza", californian, ["California"], "US", 1)]
