"""Choose the trees' weights in the blend: `python packaging measure.weights`. It needs `../shared/reference`.

It reads only the real seasons that are set aside for choosing, and forecasts them with the `choosing` trees. Each
weight of `GRID` gets the mean of its groups' relative WIS. Of those within `TIE` of the best, the one nearest to
release 3.0.0's is chosen. The weights of new counts come first, because the patients follow their blend.
"""

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields
from datetime import date, timedelta
from multiprocessing.pool import Pool
from typing import NamedTuple
from unittest.mock import patch

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import numpy as np
import pandas as pd

from core._basics.dataset import STOCKS, Dataset, Key
from core._basics.series import Series
from core._inference.forecast.disease import WEIGHTS
from core._inference.outbreak.fit import DRAWS
from core._inference.statistical.features import FEWEST_POOLED
from core._models.scenario import Scenario
from core._project.outbreak_study import OutbreakStudy
from generate.trees.sources import FLEMISH, belgium, table, wide
from generate.trees.splits import CHOOSING_COUNTRIES, CHOOSING_SEASONS, choosing_states

from . import outside, parts, province, real_beds
from .hospitals import study_from, using
from .tasks import tasks_of

GRID = 0.2, 0.3, 0.45, 0.55, 0.65, 0.7, 0.8, 0.85, 0.9, 1
TIE = 0.005
RELEASE_3 = {"influenza": 1, "sari": 0.9, "rsv": 0.8, "waves": 0.65, "patients": 0.45, "patients alone": 0.7}

_FORECASTS = 40  # in a group, drawn at random. A case of patients gives two, of its ward and its ICU
_MILLIONS = {"Croatia": 3.9, "Germany": 84, "Malta": 0.55, "Slovakia": 5.4}
_PEOPLE_OF_A_RATE = 2e6  # rates become the counts of a middling province
_REAL_BEDS = {"patients": "slovenia", "patients alone": "california"}  # California counted no admissions
_MEASURES = {"patients": tuple(province.COLUMNS), "patients alone": ("ward_occupancy", "icu_occupancy")}


class Source(NamedTuple):
    name: str
    family: str
    frames: Mapping[str, pd.DataFrame]  # by measure, with a row for each week and a column for each place
    people: Mapping[str, float]
    origins: list[date]  # on which the first week to forecast begins
    short: int = 8  # the weeks of a short history


class Case(NamedTuple):
    group: str
    family: str
    known: Dataset
    place: str
    truth: Mapping[str, np.ndarray]  # by measure


def _origins(frame: pd.DataFrame, first: date, last: date, winters: bool = True) -> list[date]:
    """Return the weeks from which four lie between those days, in October to March unless `winters` is false."""
    days = (day for day in frame.index.date if first <= day <= last - timedelta(28))
    return [day for day in days if not (winters and 4 <= day.month <= 9)]


def _of_rates(name: str, family: str, rates: pd.DataFrame, origins: list[date]) -> Source:
    counts = (rates * _PEOPLE_OF_A_RATE / 1e5).round()
    return Source(name, family, {"admissions": counts}, dict.fromkeys(rates, _PEOPLE_OF_A_RATE), origins)


def _us_influenza() -> Iterator[Source]:
    """Yield the earlier seasons. The admissions of 2024–25 are left out, as FluSight's scored row holds every state."""
    rates = wide(table("us_admission_rates").query("disease == 'influenza'"), "site", "rate")
    yield _of_rates("US admissions of 2017–20", "influenza", rates, _origins(rates, *CHOOSING_SEASONS))
    states = outside.flusight("locations").query("location != 'US'")
    rows = table("us_clinics").eval("positive = specimens * percent_positive / 100")
    rows = rows[rows.place.isin(states.location_name)]
    samples, people = wide(rows, "place", "positive").round(), states.set_index("location_name").population
    origins = _origins(samples, *CHOOSING_SEASONS)
    yield Source("US samples of 2017–20", "influenza", {"admissions": samples}, people.to_dict(), origins)
    rows = table("flusight_truth").query("location != 'US'")
    counts = wide(rows.assign(week_start=pd.to_datetime(rows.date) - timedelta(6)), "location", "admissions")
    origins = _origins(counts, date(2022, 10, 1), date(2023, 8, 1))
    people = states.set_index("location").population
    yield Source("US admissions of 2022–23", "influenza", {"admissions": counts}, people.to_dict(), origins)


def _europe(family: str) -> Source:
    counts = wide(table("europe_sentinel_admissions").query("disease == @family"), "country", "admissions")
    people = {name: 1e6 * _MILLIONS[name] for name in CHOOSING_COUNTRIES}
    origins = _origins(counts, date(2022, 10, 1), date.max)
    return Source("Europe", family, {"admissions": counts[list(people)]}, people, origins)


def _german_sari() -> Source:
    rates = wide(table("germany_sari_rates").query("disease == 'sari'"), "age", "rate")
    origins = _origins(rates, date(2015, 8, 1), date(2020, 3, 1)) + _origins(
        rates, date(2022, 8, 1), date.max
    )
    return _of_rates("Germany's age groups", "sari", rates, origins)


def _us_states(family: str) -> Source:
    people = province.us_hospitals().sizes
    rows = table("us_hospitals").query("disease == @family")
    frames = {
        measure: wide(rows, "place", column)[choosing_states(province.us_hospitals().places)]
        for measure, column in province.COLUMNS.items()
    }
    origins = _origins(frames["admissions"], date.min, date(2025, 5, 18), winters=False)
    return Source(f"US states, {family}", family, frames, people, origins, short=4)


def _flanders() -> Source:
    def weekly(measure: str, place: str) -> pd.Series:
        series = belgium()[Key(measure, place)]
        days = series.values[: len(series) // 7 * 7].reshape(-1, 7)
        weeks = pd.date_range(series.first_day, periods=len(days), freq="7D")
        return pd.Series(days[:, -1] if measure in STOCKS else days.sum(axis=1), weeks)

    frames = {
        measure: pd.DataFrame({place: weekly(measure, place) for place in FLEMISH})
        for measure in province.COLUMNS
    }
    people = {place: 1000.0 * thousands for place, thousands in FLEMISH.items()}
    origins = _origins(frames["admissions"], date(2020, 7, 1), date(2023, 1, 1), winters=False)
    return Source("Flanders", "covid", frames, people, origins)


def sources(key: str) -> list[Source]:
    if key == "influenza":
        return [*_us_influenza(), _europe(key)]
    if key == "sari":
        return [_german_sari()]
    if key == "rsv":
        return [_europe(key), _us_states(key)]
    if key == "waves":
        return [_europe("covid"), _us_states("covid"), _flanders()]
    return [*map(_us_states, province.VIRUSES), _flanders()]


def _known(source: Source, measures: tuple[str, ...], places: list[str], origin: date, weeks: int) -> Dataset:
    """Return the table of the weeks before the origin: that many, or all of them if `weeks` is zero."""
    series = {}
    for measure in measures:
        past = source.frames[measure].loc[: pd.Timestamp(origin - timedelta(7))].iloc[-weeks:]
        for place in places:
            if own := Series.weekly(past.index[0].date(), past[place].to_numpy(float)).trimmed():
                series[Key(measure, place)] = own
    return Dataset("outside", series, sizes={key.place: float(source.people[key.place]) for key in series})


def _cases_of(source: Source, measures: tuple[str, ...], rng: np.random.Generator) -> Iterator[Case]:
    """Yield places alone with their history, alone with a short one, and pooled. Each form has its own sample."""
    scored = [measure for measure in measures if measure in STOCKS] or ["admissions"]
    frame = source.frames["admissions"]
    places, weeks = list(frame), {day: week for week, day in enumerate(frame.index.date)}
    is_counted = np.all([source.frames[measure].notna() for measure in measures], axis=0)
    usable = [
        (origin, place)
        for origin in source.origins
        for column, place in enumerate(places)
        if weeks[origin] >= 4 and is_counted[weeks[origin] - 4 : weeks[origin] + 4, column].sum() == 8
    ]
    forms = {"with history": 0, "short": source.short} | (
        {"pooled": 0} if len(places) >= FEWEST_POOLED else {}
    )
    for form, length in forms.items():
        for index in sorted(rng.permutation(len(usable))[: _FORECASTS // len(scored)]):
            origin, place = usable[index]
            known = _known(source, measures, places if form == "pooled" else [place], origin, length)
            coming = slice(weeks[origin], weeks[origin] + 4)
            truth = {measure: source.frames[measure][place].to_numpy(float)[coming] for measure in scored}
            yield Case(f"{source.name}, {form}", source.family, known, place, truth)


def cases(key: str) -> list[Case | real_beds.Case]:
    """Return the cases for one weight. Real counties and hospitals are forecast every fourth week."""
    rng, measures = np.random.default_rng(1), _MEASURES.get(key, ("admissions",))
    hospitals = [case for case in real_beds.cases(scored=False) if case.source == _REAL_BEDS.get(key)]
    return [*(case for source in sources(key) for case in _cases_of(source, measures, rng)), *hospitals[::2]]


@dataclass(frozen=True)
class _Trial(OutbreakStudy):
    """Forecasts are remembered by their study, so each weight needs its own. The fits are shared between them."""

    weight: float = 1

    __hash__ = OutbreakStudy.__hash__

    @property
    def _draws(self) -> int:
        return DRAWS

    def census_of(self, place: str) -> None:
        """Use the shipped ages, so that the choice is the same with the public data and without them."""


def _scored(case: Case | real_beds.Case, study: OutbreakStudy) -> list[dict]:
    if isinstance(case, real_beds.Case):
        name = case.source.title()
        return [
            task | {"group": f"{name}, {'the whole' if task['is_parent'] else 'its parts'}"}
            for task in parts.scored(case, study)
        ]
    model = study.forecast(case.place)
    weeks = model.weeks(model.by_disease(Scenario()))[0]
    return [
        task | {"group": case.group}
        for measure, truth in case.truth.items()
        for task in tasks_of(
            weeks[province.FORECAST[measure]], case.known.series[Key(measure, case.place)].values, truth
        )
    ]


def tried(case: Case | real_beds.Case, key: str, chosen: Mapping[str, float]) -> list[dict]:
    """Score one case at each weight of the grid, with the weights that are `chosen` already."""
    study = study_from(case.family, case.known) if isinstance(case, Case) else real_beds.study_of(case)
    settings, found = {each.name: getattr(study, each.name) for each in fields(study)}, []
    for weight in GRID:
        with using("choosing"), patch.dict(WEIGHTS, {**chosen, key: weight}):
            found += [task | {"weight": weight} for task in _scored(case, _Trial(**settings, weight=weight))]
    return found


def relative_wis(tasks: pd.DataFrame) -> pd.DataFrame:
    """Return a row for each group, and a column for each weight."""
    sums = tasks.groupby(["group", "weight"])[["ours", "flat"]].sum()
    return (sums.ours / sums.flat).unstack()


def choice(means: pd.Series, former: float) -> float:
    """Return the weight nearest to the `former` one, of those whose mean relative WIS ties with the best."""
    return float(min(means.index[means <= means.min() + TIE], key=lambda weight: abs(weight - former)))


def main() -> dict[str, float]:
    chosen: dict[str, float] = {}
    with Pool() as pool:
        for key, former in RELEASE_3.items():
            found = pool.starmap(tried, [(case, key, chosen) for case in cases(key)], 1)
            scores = relative_wis(pd.DataFrame([task for each in found for task in each]))
            chosen[key] = choice(scores.mean(), former)
            scores.loc["Mean"] = scores.mean()
            print(f"{key}: {chosen[key]:g}\n{scores.round(3).to_string()}\n", flush=True)
    return chosen


if __name__ == "__main__":
    main()
