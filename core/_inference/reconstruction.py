"""The fitted epidemic of one area, or the sum of several, and the measures that follow from it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, fields
from datetime import date, timedelta
from functools import cache
from statistics import NormalDist

import numpy as np

from core._basics.calendar import day_range
from core._basics.estimate import Band, Estimate
from core._inference.deaths.fit import days_fitted
from core._inference.simulators.age_structured import AgeSimulator
from core._models.age_structured import axes as at
from core._models.age_structured.constants import reference_ifr

# The caption of their Table S1 ends the second wave in August, but its figures are those of 31 July.
WAVE_ENDS = (date(2020, 5, 31), date(2020, 7, 31), date(2021, 1, 31), date(2021, 6, 30), date(2021, 10, 22))
_SEROLOGY_DAYS = 500


@dataclass(frozen=True, eq=False)
class Reconstruction:
    first_day: date
    population: np.ndarray
    # Each shaped (day, draw).
    infections: np.ndarray
    first_infections: np.ndarray
    admissions: np.ndarray
    deaths: np.ndarray
    rt: np.ndarray
    effective_rt: np.ndarray
    # Totals on the last day, shaped (age, draw).
    infections_by_age: np.ndarray
    deaths_by_age: np.ndarray
    baseline_error: float = 0  # sd of the log of the deaths that it was fitted to

    @property
    def days(self) -> np.ndarray:
        return day_range(self.first_day, len(self.deaths))

    @property
    def as_of(self) -> date:
        return self.first_day + timedelta(len(self.deaths) - 1)

    def index(self, day: date) -> int:
        return min(max((day - self.first_day).days, 0), len(self.deaths) - 1)

    def _total(self, daily: np.ndarray) -> np.ndarray:
        """The fit takes the baseline as exact. Each draw moves away from the median to add its error."""
        totals = _cumulative(daily)
        if not self.baseline_error or totals.shape[1] < 2:
            return totals
        ranks = totals[-1].argsort().argsort()
        own = np.log(totals[-1]).std()
        return totals * np.exp((np.hypot(own, self.baseline_error) - own) * _normal_scores(len(ranks))[ranks])

    def quantity(self, name: str) -> np.ndarray:
        """One of `QUANTITIES`, shaped (day, draw)."""
        people = self.population.sum()
        match name:
            case "attack_rate":
                return 100 * self._total(self.infections) / people
            case "reinfections":
                return 100 * np.maximum(
                    1 - _cumulative(self.first_infections) / _cumulative(self.infections), 0
                )
            case "ifr":
                return 100 * _cumulative(self.deaths) / _cumulative(self.infections)
            case "pfr":
                return 100 * self._total(self.deaths) / people
            case "total_deaths":
                return self._total(self.deaths)
            case "weekly_deaths":
                return 7 * self.deaths
            case "death_rate":
                return 7e5 * self.deaths / people
            case "seroprevalence":
                return 100 * np.minimum(_detected(self.infections) / people, 1)
        return getattr(self, name)

    def band(self, name: str) -> Band:
        return Band.of(self.days, self.quantity(name))

    def final(self, name: str) -> Estimate:
        return Estimate.of(self.quantity(name)[-1])

    @property
    def weighted_ifr(self) -> float:
        """In percent: O'Driscoll et al.'s IFR by age, weighted by this population."""
        return float(100 * reference_ifr() @ self.population / self.population.sum())

    def attack_by_wave(self) -> list[tuple[date, Estimate]]:
        """At the end of each of the paper's waves that the fit covers, and on its last day."""
        attack = self.quantity("attack_rate")
        ends = [end for end in WAVE_ENDS if self.first_day < end < self.as_of - timedelta(14)]
        return [(end, Estimate.of(attack[self.index(end)])) for end in (*ends, self.as_of)]


@cache
def _normal_scores(count: int) -> np.ndarray:
    return np.array([NormalDist().inv_cdf((rank + 0.5) / count) for rank in range(count)])


def _cumulative(daily: np.ndarray) -> np.ndarray:
    return np.maximum(np.cumsum(daily, axis=0, dtype=float), 1e-12)


@cache
def detection_curve() -> np.ndarray:
    """The chance of a positive antibody test on each day after onset: seroconversion less seroreversion."""
    days = np.arange(_SEROLOGY_DAYS)
    converted = 1 - np.exp(-days / 2) * sum(
        (days / 2) ** n / math.factorial(n) for n in range(5)
    )  # gamma(5, 0.5)
    curve = np.maximum(converted - (1 - np.exp(-((days / 210.7046) ** 3.669807))), 0)
    return curve / curve.max()


def _detected(infections: np.ndarray) -> np.ndarray:
    curve = np.append(np.zeros(5), detection_curve())  # onset comes a latent period after infection
    size = len(infections) + len(curve)
    spectrum = np.fft.rfft(infections.astype(float), size, axis=0) * np.fft.rfft(curve, size)[:, None]
    return np.maximum(np.fft.irfft(spectrum, size, axis=0)[: len(infections)], 0)


def reconstruct(model: AgeSimulator, draws: int | None = None, baseline_error: float = 0) -> Reconstruction:
    days = days_fitted(model.fit.label)
    result = model.fitted(days, draws, detail=True)
    outputs = (result[output] for output in (at.INFECTIONS, at.FIRST_INFECTIONS, at.ADMISSIONS, at.DEATHS))
    infections, first_infections, admissions, deaths = outputs
    by_age = result.totals_by_age()
    # Deaths are assigned an age on arrival in hospital, some days before they happen.
    deaths_by_age = (
        by_age[at.AGE_DEATHS] * deaths.sum(axis=0) / np.maximum(by_age[at.AGE_DEATHS].sum(axis=0), 1e-12)
    )
    return Reconstruction(
        model.first_day,
        model.area.population,
        infections,
        first_infections,
        admissions,
        deaths,
        model.rt(days)[:, :draws],
        result[at.EFFECTIVE_R],
        by_age[at.AGE_INFECTIONS],
        deaths_by_age,
        baseline_error,
    )


def combine(parts: Sequence[Reconstruction]) -> Reconstruction:
    """Their sum, draw by draw, until the first of them ends. Rt is weighted by infections."""
    first_day = min(part.first_day for part in parts)
    days, draws = (
        (min(part.as_of for part in parts) - first_day).days + 1,
        min(p.deaths.shape[1] for p in parts),
    )

    def total(name: str, weighted: bool = False) -> np.ndarray:
        summed = np.zeros((days, draws))
        for part in parts:
            values = getattr(part, name) * (part.infections if weighted else 1)
            begin = min((part.first_day - first_day).days, days)
            summed[begin:] += values[: days - begin, :draws]
        return summed

    counts = [total(field.name) for field in fields(Reconstruction)[2:6]]
    rates = [total(name, weighted=True) / np.maximum(counts[0], 1e-12) for name in ("rt", "effective_rt")]
    ages = [
        np.sum([getattr(p, name)[:, :draws] for p in parts], axis=0)
        for name in ("infections_by_age", "deaths_by_age")
    ]
    population = np.sum([part.population for part in parts], axis=0)
    return Reconstruction(
        first_day,
        population,
        counts[0],
        counts[1],
        counts[2],
        counts[3],
        rates[0],
        rates[1],
        ages[0],
        ages[1],
    )
