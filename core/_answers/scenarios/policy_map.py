"""One scenario in every province, for the map of Iran."""

from collections.abc import Callable
from datetime import date

import numpy as np

from core._answers.history.country import MapQuantity, MapValues
from core._answers.verdicts import has_chance
from core._basics.cache import cached
from core._basics.errors import InputError
from core._basics.task import Task, in_parallel
from core._basics.text import QT_TR_NOOP
from core._data.places.figures import provinces
from core._inference.simulators.simulator import Runs, Simulator
from core._models.scenario import Scenario

from .horizon import over_the_horizon
from .judging import judged

MAP_DRAWS = (
    40  # of the study's. They are enough for a colour, and hold each step of the levers' effects once.
)
OF_POLICY = {
    "averted_deaths": MapQuantity(QT_TR_NOOP("Scenario: deaths averted"), "%", True),
    "averted_admissions": MapQuantity(QT_TR_NOOP("Scenario: admissions averted"), "%", True),
    "future_deaths": MapQuantity(QT_TR_NOOP("Scenario: deaths per 100,000")),
    "future_admissions": MapQuantity(QT_TR_NOOP("Scenario: admissions per 100,000")),
    "bed_days": MapQuantity(QT_TR_NOOP("Scenario: bed-days lacking per 100,000")),
    "icu_load": MapQuantity(QT_TR_NOOP("Scenario: peak ICU need, of free beds"), "%"),
}


@cached
def _usual(model: Simulator, period: Scenario) -> Runs:
    return model.run_ahead(period)


def _value(model: Simulator, quantity: str, scenario: Scenario, first: date) -> float:
    usual = _usual(model, Scenario(start=first, until=scenario.until))
    runs, before = usual, (model.timeline.first_effect(scenario) - first).days
    if not scenario.changes_nothing:
        runs = Runs(*(part[:before] for part in usual)).followed_by(model.run_ahead(scenario))
    people, (way, _, count) = model.area.population.sum(), quantity.partition("_")
    if way in ("averted", "future"):
        own, whole = (getattr(each, count).sum(axis=0, dtype=float) for each in (runs, usual))
        if way == "future":
            return 1e5 * np.median(own) / people
        return 100 * np.median(whole - own) / max(np.median(whole), 1e-9)
    ward, icu = judged(model, scenario, runs).values()
    if quantity == "icu_load":
        return 100 * icu.peak.median / max(icu.free_beds, 1)
    is_known = has_chance(ward) and has_chance(icu)
    return 1e5 * (ward.bed_days_lacking.median + icu.bed_days_lacking.median) / people if is_known else np.nan


def map_of_policy(
    simulator: Callable[[str], Simulator], quantity: str, scenario: Scenario, weeks: int | None, task: Task
) -> MapValues:
    """Doses are scaled by population, and each province starts on the eve of its own wave if the scenario does."""
    shown = quantity.replace("averted", "future") if scenario.changes_nothing else quantity

    def work(place: str) -> float:
        task.check()
        try:
            model = simulator(place)
            return _value(model, shown, *over_the_horizon(model, scenario, weeks))
        except InputError:
            return np.nan

    values = zip(provinces(), in_parallel(work, provinces()), strict=True)
    return MapValues(
        None, {place: np.array([value]) for place, value in values}, "" if shown == quantity else shown
    )
