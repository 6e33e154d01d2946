"""Verdicts against real counts of patients, with free beds at several times today's."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date, timedelta
from typing import NamedTuple

import numpy as np

from core._basics.beds import KINDS, Beds, bed_risk
from core._basics.dataset import Dataset, Key
from core._basics.errors import InputError
from core._basics.series import Series
from core._models.scenario import Scenario
from core._project.outbreak_study import OutbreakStudy
from generate.trees.sources import FLEMISH, WALLOON, belgium
from generate.trees.splits import choosing_states, scored_states

from . import province
from .hospitals import study_from

ROOM = 1.3, 2, 3
FEWEST_PATIENTS = 10
RISING = 1.15  # a week
US_ORIGINS = [date(2024, 11, 30) + timedelta(14 * n) for n in range(11)]
BELGIAN_ORIGINS = [date(2020, 7, 3) + timedelta(21 * n) for n in range(42)]
MOVED = timedelta(weeks=17)

Case = tuple[str, str, date]  # a disease, a place and an origin


class Judged(NamedTuple):
    verdict: str
    risk: float
    ran_short: bool
    rising: bool
    family: str


def cases(scored: bool) -> list[Case]:
    states = (scored_states if scored else choosing_states)(province.us_hospitals().places)
    found = [(name, place, day) for name in province.VIRUSES for place in states for day in US_ORIGINS]
    provinces = WALLOON if scored else FLEMISH
    return found + [("covid", place, day) for place in provinces for day in BELGIAN_ORIGINS]


def series_of(family: str, place: str) -> tuple[dict[str, Series], float]:
    belgian = FLEMISH | WALLOON
    if place in belgian:
        return {name: belgium()[Key(name, place)] for name in province.COLUMNS}, 1000.0 * belgian[place]
    table = province.us_hospitals()
    return {name: table.series[Key(name, place, "", family)] for name in province.COLUMNS}, table.sizes[place]


def known_study(case: Case, given: str) -> OutbreakStudy:
    """`given` is "counts", "admissions" alone, or "moved": the counts, 17 weeks later in the year."""
    family, place, day = case
    series, people = series_of(family, place)
    known = {
        Key(name, place): each.until(day)
        for name, each in series.items()
        if given != "admissions" or name == given
    }
    if given == "moved":
        known = {key: replace(each, starts=each.starts + MOVED.days) for key, each in known.items()}
    return study_from(family, Dataset("outside", known, sizes={place: people}))


def judged(case: Case, given: str) -> list[Judged]:
    family, place, day = case
    series, found = series_of(family, place)[0], []
    counts = {kind: series[f"{kind}_occupancy"] for kind in KINDS}
    kinds = [kind for kind in KINDS if counts[kind].until(day).values[-1] >= FEWEST_PATIENTS]
    if not kinds:
        return []
    try:
        model = known_study(case, given).forecast(place)
    except InputError:
        return []
    ahead = model.run(Scenario()).since(model.known_days)
    for kind in kinds:
        past = counts[kind].until(day).values
        today, week_ago = past[-1], counts[kind].until(day - timedelta(7)).values[-1]
        highest = np.nanmax(counts[kind].until(day + timedelta(28)).values[len(past) :])
        for free in np.round(today * np.array(ROOM)):
            beds = np.full(28, free)
            own = bed_risk(getattr(ahead, kind), Beds(beds, beds), day, model.doubts)
            found.append(Judged(own.verdict, own.risk, highest > free, today > RISING * week_ago, family))
    return found


def summary(every: Sequence[Judged]) -> dict[str, tuple[int, int]]:
    def share(chosen: Sequence[Judged], test: Callable[[Judged], bool]) -> tuple[int, int]:
        return sum(map(test, chosen)), len(chosen)

    holds = [each for each in every if each.verdict == "holds"]
    return {
        "`holds` wrong": share(holds, lambda each: each.ran_short),
        "while rising": share([each for each in holds if each.rising], lambda each: each.ran_short),
        "`holds` in safe cases": share(
            [each for each in every if not each.ran_short], lambda each: each.verdict == "holds"
        ),
        "`short` right": share(
            [each for each in every if each.verdict == "short"], lambda each: each.ran_short
        ),
    }
