"""A place's draws as factors on those of the fitted model.

They are found once, with no change. Every scenario has the same, so one run of the model moves every place at once.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from core._basics.beds import KINDS
from core._basics.estimate import median
from core._inference.simulators.simulator import Runs
from core._inference.statistical.trees import HORIZONS
from core._models.age_structured.disease_setup import DiseaseSetup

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
    """The factors of every place that shares one disease's forecast, with a row for each place."""

    def __init__(self, own: dict[str, Courses], modelled: Courses) -> None:
        """Take the places' courses out of `own`, so that each is freed as soon as its factors are made."""
        self.rows = {place: row for row, place in enumerate(own)}
        self._factors = {
            key: Course(np.empty((len(own), *past.shape)), np.empty((len(own), *ahead.shape), np.float32))
            for key, (past, ahead) in modelled.items()
        }
        for place, row in self.rows.items():
            for key, course in own.pop(place).items():
                past, ahead = modelled[key]
                self._factors[key].past[row] = course.past / np.maximum(past, _TINY)
                self._factors[key].ahead[row] = course.ahead / np.maximum(ahead + _OFFSETS[key], _TINY)

    def of(self, place: str, runs: Runs, known_days: int) -> Runs:
        """Turn the model's runs, whose first `known_days` are past, into a place's.

        Infections and deaths follow the flow.
        """
        keys, row = (name if name in KINDS else "flow" for name in Runs._fields), self.rows[place]
        return Runs(
            *(self._scaled(key, row, daily, known_days) for key, daily in zip(keys, runs, strict=True))
        )

    def of_past_flow(self, place: str, daily: np.ndarray) -> np.ndarray:
        """Turn the model's new counts on the last of the fitted days into a place's."""
        return daily * self._factors["flow"].past[self.rows[place], -len(daily) :, None]

    def _scaled(self, key: str, row: int, daily: np.ndarray, known_days: int) -> np.ndarray:
        past = self._factors[key].past[row]
        before = past[len(past) - known_days :, None][: len(daily)]
        (ahead,) = self.ahead(key, daily[known_days:], slice(row, row + 1))
        return np.concatenate([daily[:known_days] * before.astype(daily.dtype), ahead])

    def ahead(self, key: str, daily: np.ndarray, rows: slice = slice(None)) -> np.ndarray:
        """Turn the model's days after the data into the places', shaped (place, day, draw).

        After the weeks that are forecast, a share stays as it is.
        """
        factors, (days, draws) = self._factors[key].ahead[rows], daily.shape
        modelled, scaled = daily + _OFFSETS[key], np.empty((len(factors), days, draws), daily.dtype)
        np.multiply(modelled[:DAYS], factors[:, :days, :draws], out=scaled[:, :DAYS])
        np.multiply(modelled[DAYS:], factors[:, -1:, :draws], out=scaled[:, DAYS:])
        return scaled


class FixedShares(Shares):
    """Where nothing is counted, each place's part of the wave follows from its people and their ages."""

    def __init__(self, setup: DiseaseSetup, people: Mapping[str, np.ndarray]) -> None:
        self.rows = {place: row for row, place in enumerate(people)}
        admitted = setup.ages_admitted
        by_age = Runs(setup.ages_infected, admitted, admitted * setup.fatality, admitted, admitted)
        parts = np.array([*people.values()]) / setup.area.population
        self._shares = {
            name: (parts @ each / max(each.sum(), _TINY)).astype(np.float32)
            for name, each in by_age._asdict().items()
        }

    def of(self, place: str, runs: Runs, known_days: int) -> Runs:
        return Runs(*(daily * self._shares[name][self.rows[place]] for name, daily in runs._asdict().items()))

    def of_past_flow(self, place: str, daily: np.ndarray) -> np.ndarray:
        return daily * self._shares["admissions"][self.rows[place]]

    def ahead(self, key: str, daily: np.ndarray, rows: slice = slice(None)) -> np.ndarray:
        return self._shares[key][rows, None, None] * daily
