"""Forecasts made on the eve of real orders: `python packaging measure.real_orders [--choosing]`.

How well measures are followed is chosen on Belgium and Slovenia, which `--choosing` prints. Iran is only scored.
"""

import sys
from datetime import date, timedelta
from typing import NamedTuple

import numpy as np
import pandas as pd

from core._basics.dataset import Dataset, Key
from core._basics.series import Series
from core._data.places.figures import provinces
from core._data.public import store
from core._inference.score import at_level
from core._models.disease import Basis, diseases
from core._models.measures import USUALLY_FOLLOWED, Intervention, measures
from core._project.outbreak_study import OutbreakStudy
from core._project.project import Project
from generate.trees.sources import FLEMISH, REFERENCE, WALLOON, belgium

from .hospitals import admissions_after, using
from .public import require_public_data
from .tasks import tasks_of

CHOOSING = "Belgium", "Slovenia"
TRIED = range(50, 85, 5)
_ALL_WEEKS, _FEW_WEEKS = 200, 16  # of daily counts. Earlier waves tell the fit of immunity
_SLOVENIANS = 2_100_000


class Event(NamedTuple):
    country: str
    data_until: date
    orders: tuple[Intervention, ...]


class Setting(NamedTuple):
    disease: str
    basis: Basis
    followed: float | None  # None leaves the orders out
    weeks_given: int = _ALL_WEEKS


def events() -> list[Event]:
    found = []
    for (country, _, day), rows in pd.read_csv(REFERENCE / "orders.csv").groupby(
        ["country", "event", "data_until"]
    ):
        steps = (
            Intervention(
                measure=measures()[row.measure],
                start=row.first_day,
                days=None if np.isnan(row.days) else row.days,
            )
            for row in rows.itertuples()
        )
        found.append(Event(country, date.fromisoformat(day), tuple(steps)))
    return found


def admissions(country: str) -> tuple[dict[str, Series], dict[str, float]]:
    """Return each place's daily admissions, and the populations that Ostan does not know."""
    if country == "Belgium":
        people = {place: 1000.0 * thousands for place, thousands in (FLEMISH | WALLOON).items()}
        return {place: belgium()[Key("admissions", place)] for place in people}, people
    if country == "Slovenia":
        days = (
            pd.read_csv(REFERENCE / "beds" / "slovenia.csv", parse_dates=["date"])
            .groupby("date")
            .admissions.sum()
        )
        return {country: Series.daily(days.index[0].date(), days.asfreq("D").to_numpy())}, {
            country: _SLOVENIANS
        }
    return {place: own for place in provinces() if (own := store.admissions(place))}, {}


def scored(event: Event, setting: Setting) -> list[dict]:
    daily, people = admissions(event.country)
    end = event.data_until + timedelta(28)
    weeks = {place: own.until(end).by_week() for place, own in daily.items() if own.last_day >= end}
    weeks = {place: own.with_values(own.values.round()) for place, own in weeks.items()}
    days = {
        place: daily[place].until(event.data_until).select(slice(-7 * setting.weeks_given, None))
        for place in weeks
    }
    known = {Key("admissions", place): own.with_values(own.values.round()) for place, own in days.items()}
    project = Project().with_new_outbreak("real", diseases()[setting.disease]).but(chosen_basis=setting.basis)
    if setting.followed:
        project = project.but(in_force=event.orders, followed=setting.followed)
    study, tasks = OutbreakStudy.of(project.with_import(Dataset("real", known, sizes=people))), []
    for place, own in weeks.items():
        with using("before-2024"):
            quantiles = admissions_after(study, place, event.data_until)
        ratio = (at_level(quantiles, 0.5)[-1] + 1) / (own.values[-1] + 1)
        about = {"country": event.country, "event": event.data_until, "week 4": ratio}
        tasks += [task | about for task in tasks_of(quantiles, own.values[:-4], own.values[-4:])]
    return tasks


def row(name: str, tasks: pd.DataFrame) -> str:
    last = tasks[tasks.horizon == 4]
    figures = f"{tasks.ours.sum() / tasks.flat.sum():.2f} | {last['week 4'].median():.2f} | {tasks.covered.mean():.0%}"
    return f"| {name} | {len(last)} | {figures} |"


def tasks_under(setting: Setting, every: list[Event]) -> pd.DataFrame:
    return pd.DataFrame([task for event in every for task in scored(event, setting)])


def choose() -> None:
    """The rule is the best WIS among those whose week 4 is 0.7 to 1.4 of what came, with both lengths of history."""
    every = [event for event in events() if event.country in CHOOSING]
    for percent in TRIED:
        both = (Setting("new-virus", "scenario", percent, weeks) for weeks in (_ALL_WEEKS, _FEW_WEEKS))
        print(row(f"Followed {percent}%", pd.concat(tasks_under(each, every) for each in both)))


def score() -> None:
    settings = {
        "Scenario, with the order": Setting("new-virus", "scenario", USUALLY_FOLLOWED),
        "The same from 16 weeks of counts": Setting("new-virus", "scenario", USUALLY_FOLLOWED, _FEW_WEEKS),
        "Scenario, nobody acts": Setting("new-virus", "scenario", None),
        "Forecast, with the order": Setting("covid", "forecast", USUALLY_FOLLOWED),
        "Forecast, told nothing": Setting("covid", "forecast", None),
    }
    for number, (name, setting) in enumerate(settings.items()):
        print(row(name, tasks := tasks_under(setting, events())), flush=True)
        for country, own in tasks.groupby("country") if number == 0 else ():
            print(row(f"The same, in {country}", own))


if __name__ == "__main__":
    require_public_data()
    print("| Ostan | Forecasts | Relative WIS | Week 4, over what came | Coverage |\n|---|---|---|---|---|")
    choose() if "--choosing" in sys.argv else score()
