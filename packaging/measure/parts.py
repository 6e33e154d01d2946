"""Forecasts of the patients in real counties and hospitals, from weekly counts."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from core._answers.outbreak.forecast import PlaceForecast, forecast_places
from core._basics.beds import KINDS
from core._basics.dataset import Key
from core._basics.task import Task
from core._inference.score import flat_forecast
from core._project.outbreak_study import OutbreakStudy

from . import real_beds
from .real_beds import PARENT, Case
from .tasks import tasks_of


def scored(case: Case, study: OutbreakStudy | None = None) -> list[dict]:
    """Where Ostan refuses, the flat forecast stands in. A `study` takes the place of the case's usual one."""
    study, daily = study or real_beds.study_of(case), real_beds.daily(case.source, case.parent)
    places = study.counts.tables.places
    made = {
        each.place: each.weeks
        for each in forecast_places(study, [PARENT, *places], Task())
        if isinstance(each, PlaceForecast)
    }
    rows = []
    for kind in KINDS:
        measure = f"{kind}_occupancy"
        came = {key: real_beds.days_after(daily[Key(measure, key)], case.origin)[6::7] for key in places}
        for place, truth in (came | {PARENT: np.sum(list(came.values()), axis=0)}).items():
            own = study.own(measure, place)
            if own and own.last_day == case.origin and np.isfinite(own.values[-1]):
                ours = made[place][f"{kind}_need"] if place in made else flat_forecast(own.values, 4).clip(0)
                labels = {"source": case.source, "kind": kind, "is_parent": place == PARENT}
                rows += [labels | task for task in tasks_of(ours, own.values, truth)]
    return rows


def groups(every: pd.DataFrame) -> Iterator[tuple[str, pd.DataFrame]]:
    parts = every[~every.is_parent]
    sizes = pd.cut(parts.today, [-1, 4, 20, np.inf], labels=["Under 5", "5 to 20", "Over 20"])
    for size, own in parts.groupby(sizes, observed=True):
        yield f"{size} patients today", own
    for (source, kind), own in parts.groupby(["source", "kind"]):
        yield f"{source}, {kind}", own
    yield "Their parents", every[every.is_parent]
