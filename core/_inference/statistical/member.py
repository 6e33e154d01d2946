"""The statistical member's prediction for the places of an outbreak."""

from collections.abc import Mapping
from datetime import date
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from core._basics.dataset import STOCKS
from core._basics.series import Series
from core._models.disease import Disease

from . import trees
from .features import OFFSET, Context, features
from .panel import Panel

LEADS = {
    "admissions": "cases",
    "ward_occupancy": "admissions",
    "icu_occupancy": "admissions",
    "deaths": "admissions",
}
_SCORES = np.array([NormalDist().inv_cdf(level) for level in trees.TREE_LEVELS])
_FAR_SCORE, _HEAVY_TAILS = 5, 1.3  # beyond the outer levels, errors spread this much faster than a normal's
_CLEAR_COUNT = 20  # a week; fewer can double by chance
_LEAST_STEP = 0.01  # between two levels' logs


class Prediction(NamedTuple):
    """Of one place's log(count + OFFSET)."""

    quantiles: np.ndarray  # (horizon, level)

    @property
    def centre(self) -> np.ndarray:
        return self.quantiles[:, len(_SCORES) // 2]

    @property
    def sd(self) -> np.ndarray:
        return (self.quantiles[:, -2] - self.quantiles[:, 1]) / (_SCORES[-2] - _SCORES[1])

    def at(self, scores: np.ndarray) -> np.ndarray:
        """At these standard normal scores, shaped (horizon, score)."""
        slopes = np.diff(self.quantiles) / np.diff(_SCORES)
        beyond = _HEAVY_TAILS * (_FAR_SCORE - _SCORES[-1])
        low, high = (
            self.quantiles[:, 0] - beyond * slopes[:, 0],
            self.quantiles[:, -1] + beyond * slopes[:, -1],
        )
        knots = np.array([-_FAR_SCORE, *_SCORES, _FAR_SCORE])
        return np.array(
            [np.interp(scores, knots, row) for row in np.column_stack([low, self.quantiles, high])]
        )


def predicted(rows: np.ndarray) -> list[Prediction]:
    """For rows of features, whose first is the newest log count."""
    steps = _LEAST_STEP * np.round(_SCORES)
    return [Prediction(each + steps) for each in rows[:, :1, None] + trees.shipped_trees().changes(rows)]


def _rises_alone(panel: Panel) -> np.ndarray:
    """Places whose wave is plainly not the others', so that theirs must not pull its forecast down."""
    logs = np.log(np.maximum(panel.values[:, -5:], 0) + OFFSET)
    rise = np.nan_to_num(logs[:, -1] - logs[:, 0])
    return (rise > np.log(2)) & (np.median(rise) < 0) & (panel.values[:, -1] >= _CLEAR_COUNT)


def feature_rows(
    series: Mapping[str, Series], leads: Mapping[str, Series], measure: str, last_day: date, disease: Disease
) -> dict[str, np.ndarray]:
    """Of the places whose last week is known. Each place's row tells of all the others too."""
    if not series:
        return {}
    panel = Panel.of(list(series.values()), last_day, measure in STOCKS)
    lead = Panel.of([leads.get(place) for place in series], last_day, False) if leads else None
    rows = features(panel, lead, Context(measure, disease.family, disease.seasonal, pooled=True))
    if (apart := _rises_alone(panel)).any():
        rows[apart] = features(panel, lead, Context(measure, disease.family, disease.seasonal, pooled=False))[
            apart
        ]
    return {place: row for place, row in zip(series, rows, strict=True) if np.isfinite(row[0])}


def as_counts(logs: np.ndarray) -> np.ndarray:
    return np.maximum(np.exp(logs) - OFFSET, 0)
