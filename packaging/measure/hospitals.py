"""Forecasts of FluSight's admissions and Belgium's beds, made as `ostan forecast` makes them."""

from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager
from datetime import date, timedelta
from unittest.mock import patch

import numpy as np
import pandas as pd

from core._answers.outbreak.forecast import forecast_place
from core._basics.dataset import Dataset
from core._basics.series import Series
from core._inference.outbreak.late_reports import FILES
from core._inference.score import at_level, covered
from core._inference.statistical import trees
from core._models.disease import diseases
from core._models.scenario import Scenario
from core._project.outbreak_study import OutbreakStudy
from core._project.project import Project
from generate.trees.train import trained

from . import outside
from .tasks import is_rising, scores_of

SCORED_SEASONS = {"2023–24": "before-2023", "2024–25": "before-2024"}
BELGIAN_ORIGINS = [date(2020, 6, 5) + timedelta(14 * n) for n in range(69)]


def using(split: str) -> AbstractContextManager:
    """Within it, forecasts use that split's trees."""
    return patch.object(trees, "TREES", trained(split))


def study_from(disease: str, *tables: Dataset) -> OutbreakStudy:
    project = Project().with_new_outbreak("outside", diseases()[disease])
    for table in tables:
        project = project.with_import(table)
    return OutbreakStudy.of(project)


def _counted(study: OutbreakStudy, measure: str, place: str) -> Series:
    series = study.own(measure, place)
    assert series is not None
    return series


def admissions_after(study: OutbreakStudy, place: str, day: date) -> np.ndarray:
    """The four weeks' quantiles, as `forecast` prints them."""
    model = study.forecast(place)
    weeks = model.weeks(model.by_disease(Scenario(until=day + timedelta(28))))[0]
    return weeks["admissions"][-4:]


def reference_dates(season: str) -> list[str]:
    first, last = outside.SEASONS[season]
    return sorted(day for day in set(outside.flusight("scores").reference_date) if first <= day <= last)


def flusight_week(season: str, day: str, places: Sequence[str] | None = None) -> list[tuple]:
    """From the season's weekly files until that day."""
    days = [earlier for earlier in reference_dates(season) if earlier <= day]
    tables, rows = [outside.flusight_as_known(each) for each in days], []
    study = study_from("influenza", *tables[-FILES - 1 :])
    for place in places or outside.states():
        quantiles = admissions_after(study, place, origin := date.fromisoformat(day) - timedelta(7))
        known = _counted(study, "admissions", place).until(origin).values
        rows += [(day, place, horizon, values, is_rising(known)) for horizon, values in enumerate(quantiles)]
    return rows


def flusight_scores(rows: list[tuple]) -> tuple[pd.DataFrame, float]:
    """Its tasks against the hub's own flat forecast, and the hub's ensemble's relative WIS on the same tasks."""
    keys, scores = ["reference_date", "location", "horizon"], outside.flusight("scores")
    tasks = pd.DataFrame(rows, columns=[*keys, "quantiles", "rising"])
    for name in ("baseline", "ensemble"):
        tasks = tasks.merge(
            scores[scores.model == f"FluSight-{name}"].rename(columns={"wis": name})[[*keys, "truth", name]]
        )
    ours = scores_of(np.stack(tasks.quantiles), tasks.truth.to_numpy())
    return tasks.assign(
        **ours, flat=tasks.baseline, horizon=tasks.horizon + 1
    ), tasks.ensemble.sum() / tasks.baseline.sum()


def belgian_week(places: Mapping[str, int], day: date) -> np.ndarray:
    """For each place, kind of bed and week ahead: the error, that of "as today", and whether it was covered."""
    whole, rows = study_from("covid", outside.belgian_table(places)), []
    study = whole.as_known_on(day)
    for place in places:
        weeks = forecast_place(study, place, 2).weeks
        for kind in ("ward", "icu"):
            today, *later = (
                _counted(whole, f"{kind}_occupancy", place).until(day + timedelta(14)).values[-15::7]
            )
            quantiles, truth = weeks[f"{kind}_need"], np.array(later)
            rows.append(
                [abs(at_level(quantiles, 0.5) - truth), abs(today - truth), covered(quantiles, truth, 0.95)]
            )
    return np.reshape(rows, (len(places), 2, 3, 2))


def belgian_scores(weeks: Sequence[np.ndarray]) -> tuple[np.ndarray, float]:
    """The four ratios of error, and the coverage."""
    ours, today, inside = np.concatenate(weeks).mean(axis=0).transpose(1, 0, 2)
    return (ours / today).ravel(), inside.mean()
