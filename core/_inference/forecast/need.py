"""From expected patients to those who would be counted, and what a lack of beds costs."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from core._basics.cache import cached
from core._basics.doubt import KINDS
from core._inference.outbreak.observations import CENSUS_NOISE
from core._inference.outbreak.problem import mean_stay
from core._inference.simulators.timeline import MOST_OUTBREAK_DAYS
from core._models.disease import Disease
from core._models.hospital.patients import counted, poisson_deviations, spread_of

from .model import FittedModel

_PATIENT_NOISE = 0.05  # relative, beyond Poisson
_RECENT_CENSUS_DAYS = 7  # an older count says nothing of who is in a bed now
_FEWEST_EXPECTED = 0.3  # patients; below it one patient would count as many standard deviations


@cached
def _noise(seed: int, kind: str, draws: int) -> np.ndarray:
    """Standard normal, for today and each later day. Every place can use the same, as none are added up."""
    days = 1 + MOST_OUTBREAK_DAYS + _RECENT_CENSUS_DAYS
    return np.random.default_rng([seed, 2, KINDS.index(kind)]).standard_normal((days, draws))


@dataclass(eq=False)
class Deviations:
    """How far each coming day's patients lie from the expected number. Days are worked out as they are asked for."""

    first: np.ndarray
    stay: np.ndarray
    age: int  # days from `first` to the data's end
    noise: np.ndarray
    columns: np.ndarray  # of the noise, for each draw
    _path: np.ndarray = field(default_factory=lambda: np.empty((0, 0)), init=False)

    def over(self, days: int) -> np.ndarray:
        if len(path := self._path) < days:
            noise = self.noise[1 : 1 + self.age + days, self.columns]
            self._path = path = poisson_deviations(self.first, self.stay, noise)[self.age :]
        return path[:days]

    def select(self, draws: np.ndarray) -> "Deviations":
        return Deviations(self.first[draws], self.stay[draws], self.age, self.noise, self.columns[draws])


def census_deviations(model: FittedModel) -> dict[str, Deviations]:
    """They start from the last count of patients, if any."""
    fit, disease, paths = model.fit, model.setup.disease, {}
    for kind in KINDS:
        stay = mean_stay(disease, fit.factors, kind)
        noise = _noise(fit.seed, kind, len(stay))
        first, age = noise[0], 0
        census = fit.reports.series.get(f"{kind}_occupancy")
        if census and (model.data_end - census.last_day).days <= _RECENT_CENSUS_DAYS:
            age = (model.data_end - census.last_day).days
            expected = getattr(model.past[0], kind)[-1 - age]
            mean = np.maximum(expected, _FEWEST_EXPECTED)
            first = (census.values[-1] - mean) / spread_of(mean, CENSUS_NOISE)
        paths[kind] = Deviations(first, stay, age, noise, np.arange(len(stay)))
    return paths


def with_poisson_noise(expected: np.ndarray, deviations: Deviations) -> np.ndarray:
    """For patients shaped (day, draw), from the day after the data."""
    days, draws = expected.shape
    return counted(expected, deviations.over(days)[:, :draws], _PATIENT_NOISE)


def share_without_a_bed(need: np.ndarray, all_beds: np.ndarray) -> np.ndarray:
    return np.maximum(1 - all_beds[:, None] / np.maximum(need, 1e-9), 0)


def relative_fatality(
    disease: Disease, without_a_bed: Mapping[str, np.ndarray], known_days: int
) -> np.ndarray:
    """From the day after the data. Any shortage so far is in the fitted fatality already."""
    in_icu = disease.icu_share / 100
    unserved = (1 - in_icu) * without_a_bed["ward"] + in_icu * without_a_bed["icu"]
    risk = 1 + (disease.without_bed - 1) * unserved
    return risk[known_days:] / risk[known_days - 1]
