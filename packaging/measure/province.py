"""Prints the figures of docs/province.md: `python packaging measure.province`. It needs `../shared/reference`."""

import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta
from functools import cache
from itertools import combinations

import numpy as np
import pandas as pd
from scipy.stats import norm

from core._answers.outbreak.forecast import PlaceForecast, forecast_places
from core._basics.dataset import Dataset, Key
from core._basics.series import Series
from core._basics.task import Task
from core._data.places.tree import county, region
from core._inference.score import QUANTILE_LEVELS, covered
from core._models.disease import diseases
from core._project.outbreak_study import OutbreakStudy
from core._project.project import Project
from generate.trees.sources import FLEMISH, REFERENCE, WALLOON, belgium

from . import outside

VIRUSES = "influenza", "covid", "rsv"
COLUMNS = {"admissions": "admissions", "ward_occupancy": "ward", "icu_occupancy": "icu"}
FORECAST = {"admissions": "admissions", "ward_occupancy": "ward_need", "icu_occupancy": "icu_need"}
US_ORIGINS = [date(2024, 12, 7) + timedelta(21 * n) for n in range(8)]
BELGIAN_ORIGINS = [date(2020, 9, 4) + timedelta(49 * n) for n in range(16)]
# Ostan's tree needs Iranian provinces, so two stand for the regions.
REGIONS = {"Fars": [name for name in FLEMISH if name != "Brussels"], "Kerman": list(WALLOON)}


def study_of(table: Dataset, *keys: str) -> OutbreakStudy:
    project = Project().with_new_outbreak("outside", *(diseases()[key] for key in keys))
    return OutbreakStudy.of(project.with_import(table))


def forecasts(study: OutbreakStudy, places: Sequence[str]) -> dict[str, PlaceForecast]:
    return {f.place: f for f in forecast_places(study, places, Task()) if isinstance(f, PlaceForecast)}


@cache
def us_hospitals() -> Dataset:
    rows = pd.read_csv(REFERENCE / "seasons" / "us_hospitals.csv", parse_dates=["week_start"])
    series = {}
    for (disease, place), own in rows.groupby(["disease", "place"]):
        own = own.set_index("week_start").asfreq("7D")
        for measure, column in COLUMNS.items():
            series[Key(measure, place, "", disease)] = Series.weekly(
                own.index[0].date(), own[column].to_numpy()
            )
    return Dataset("NHSN", series, sizes=rows.groupby("place").population.first().astype(float).to_dict())


def coming(series: Series, origin: date) -> np.ndarray:
    return series.until(origin + timedelta(28)).values[-4:]


def us_cases(states: Sequence[str], origins: Sequence[date]) -> Iterator[tuple[str, date, PlaceForecast]]:
    whole = study_of(us_hospitals(), *VIRUSES)
    for origin in origins:
        for place, found in forecasts(whole.as_known_on(origin), states).items():
            yield place, origin, found


def error_correlation(states: Sequence[str], origins: Sequence[date]) -> dict[tuple[str, str], float]:
    """Of the normal scores of each disease's admissions, one to four weeks ahead, pair by pair."""
    scores = []
    for place, origin, found in us_cases(states, origins):
        if all("admissions" in found.by_disease.get(name, {}) for name in VIRUSES):
            truths = [
                coming(us_hospitals().series[Key("admissions", place, "", name)], origin) for name in VIRUSES
            ]
            quantiles = [found.by_disease[name]["admissions"] + 1e-6 * QUANTILE_LEVELS for name in VIRUSES]
            for week in range(4):
                pairs = zip(truths, quantiles, strict=True)
                scores.append(
                    [norm.ppf(np.interp(truth[week], q[week], QUANTILE_LEVELS)) for truth, q in pairs]
                )
    table = pd.DataFrame(scores, columns=VIRUSES).corr()
    return {pair: table.loc[pair] for pair in combinations(VIRUSES, 2)}


def summed_coverage(states: Sequence[str], origins: Sequence[date]) -> dict[str, tuple[np.floating, int]]:
    """By kind of bed: how often the three diseases' patients together fell in the 95% interval."""
    inside: dict[str, list[bool]] = {"ward_occupancy": [], "icu_occupancy": []}
    for place, origin, found in us_cases(states, origins):
        for measure, hits in inside.items():
            truth = np.sum(
                [coming(us_hospitals().series[Key(measure, place, "", name)], origin) for name in VIRUSES],
                axis=0,
            )
            hits += covered(found.weeks[FORECAST[measure]], truth, 0.95)[np.isfinite(truth)].tolist()
    return {measure: (np.mean(hits), len(hits)) for measure, hits in inside.items()}


def belgium_until(origin: date, parent: str, silent: str | None = None) -> OutbreakStudy:
    people = {place: (FLEMISH | WALLOON)[place] for place in REGIONS[parent]}
    table = outside.belgian_table(people)
    series = {
        key: values.until(origin - timedelta(7 if key.place == silent else 0))
        for key, values in table.series.items()
    }
    localities = {place: county(place, region(parent)) for place in people}
    return study_of(replace(table, series=series, localities=localities), "covid")


def covered_without(origin: date, parent: str, silent: str) -> list[np.ndarray]:
    """Shaped (measure, week)."""
    (found,) = forecasts(belgium_until(origin, parent, silent), [parent]).values()
    hits = []
    for measure, name in FORECAST.items():
        parts = (belgium()[Key(measure, place)].until(origin + timedelta(28)) for place in REGIONS[parent])
        days = np.sum([part.values[-28:] for part in parts], axis=0).reshape(4, 7)
        hits.append(
            covered(found.weeks[name], days.sum(axis=1) if measure == "admissions" else days[:, -1], 0.95)
        )
    return hits


def correlation() -> None:
    print(
        "Correlation of errors, every other state:", error_correlation(us_hospitals().places[::2], US_ORIGINS)
    )


def diseases_together() -> None:
    print("Summed need, the other states:", summed_coverage(us_hospitals().places[1::2], US_ORIGINS))


def parents() -> None:
    cases = [(origin, parent) for origin in BELGIAN_ORIGINS for parent in REGIONS]
    hits = np.array([covered_without(*case, silent) for case in cases for silent in REGIONS[case[1]]])
    print(
        f"Each part silent in turn: {hits.mean():.1%} covered; by measure {hits.mean(axis=(0, 2)).round(3)}"
    )


if __name__ == "__main__":
    for name in sys.argv[1:] or ("correlation", "diseases_together", "parents"):
        globals()[name]()
