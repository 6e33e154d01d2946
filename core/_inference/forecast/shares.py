"""A place's draws as factors on those of the fitted model.

They are found once, with no change. Every scenario has the same, so one run of the model moves every place at once.
"""

from typing import NamedTuple

import numpy as np

from core._basics.beds import KINDS
from core._basics.estimate import median
from core._inference.simulators.simulator import Runs
from core._inference.statistical.trees import HORIZONS

DAYS = 7 * HORIZONS
# Added to the model's draws before they are scaled, as a part can have patients in a draw where the model has none.
_OFFSETS = {"flow": 0.0, "ward": 1.0, "icu": 1.0}
_TINY = 1e-9


class Course(NamedTuple):
    past: np.ndarray  # as fitted, by day
    ahead: np.ndarray  # (day, draw)


Courses = dict[str, Course]  # of new counts (`flow`), and of the patients in each kind of bed


def courses_of(runs: Runs, flow: np.ndarray) -> Courses:
    """For runs with no change that cover the weeks fitted and the weeks forecast."""
    daily = {"flow": flow} | {kind: getattr(runs, kind) for kind in KINDS}
    return {key: Course(median(each[:-DAYS]), each[-DAYS:]) for key, each in daily.items()}


class Shares:
    def __init__(self, own: Courses, modelled: Courses) -> None:
        self._factors = {
            key: Course(
                own[key].past / np.maximum(past, _TINY),
                (own[key].ahead / np.maximum(ahead + _OFFSETS[key], _TINY)).astype(np.float32),
            )
            for key, (past, ahead) in modelled.items()
        }

    def of(self, runs: Runs, known_days: int) -> Runs:
        """For the model's runs, of whose days that many are past. Infections and deaths follow the flow."""
        keys = (name if name in KINDS else "flow" for name in Runs._fields)
        return Runs(*(self._scaled(key, daily, known_days) for key, daily in zip(keys, runs, strict=True)))

    def _scaled(self, key: str, daily: np.ndarray, known_days: int) -> np.ndarray:
        past = self._factors[key].past
        before = past[len(past) - known_days :, None][: len(daily)]
        return np.concatenate([daily[:known_days] * before, self.ahead(key, daily[known_days:])])

    def ahead(self, key: str, daily: np.ndarray) -> np.ndarray:
        """For the model's days after the data. After the weeks that are forecast, a share stays as it is."""
        factors, (days, draws) = self._factors[key].ahead, daily.shape
        scaled = daily + _OFFSETS[key]
        scaled[:DAYS] *= factors[:days, :draws]
        scaled[DAYS:] *= factors[-1, :draws]
        return scaled
