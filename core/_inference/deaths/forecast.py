"""The likelihood and prior for looking ahead. `docs/forecasts.md` tells how the settings were chosen.

It fits the raw counts, so that nothing leaks from later weeks. Growth reverts towards a level epidemic, as
it did each time that behaviour and policy answered a wave, and its future drift is part of every draw.
"""

from dataclasses import dataclass

import numpy as np

from core._basics.calendar import days_since
from core._data.places.figures import Area
from core._models.age_structured import axes as at
from core._models.age_structured.assumptions import Assumptions
from core._models.age_structured.periods import growth_of, totals_between
from core._models.age_structured.run import Result

from .evidence import Evidence
from .problem import Problem

_FIRST_GROWTH_SD = 0.4
_LEAST_INCIDENCE = 1e-4  # of the population a day; lower levels pull no harder


@dataclass(frozen=True)
class Reversion:
    persistence: float = 0.6  # the share of a fortnight's growth that carries into the next
    pull: float = 0.12  # growth lost per unit of log incidence above the outbreak's own mean
    drift: float = 0.22  # sd of a fortnight's change in growth
    relative_noise: float = 0.15  # of weekly deaths, beyond Poisson and the baseline's noise
    baseline_noise: float = 1.0  # the share of the baseline's sd that is taken as noise
    admissions_noise: float = 0.1  # sd of log admissions; 0 leaves them out
    admissions_weeks: int = 16
    last_held: int = 7
    pull_ahead: float = 0.16
    lift_ahead: float = 0.35  # of the log incidence that it pulls to

    def expected_growth(self, growth: np.ndarray, levels: np.ndarray) -> np.ndarray:
        """For the fortnight after each one, given the log incidence at the end of each."""
        usual = np.cumsum(levels, axis=0) / np.arange(1, len(levels) + 1)[:, None]
        return self.persistence * growth - self.pull * (levels - usual)

    def growth_ahead(self, growth: np.ndarray, levels: np.ndarray) -> np.ndarray:
        """After the data. A pull to the mean of the logs would foresee only half of the deaths of the next months."""
        usual = np.log(np.exp(levels).mean(axis=0)) + self.lift_ahead
        return self.persistence * growth - self.pull_ahead * (levels[-1] - usual)


def log_incidence(daily: np.ndarray, area: Area) -> np.ndarray:
    return np.log(np.maximum(daily, 0).astype(float) / area.population.sum() + _LEAST_INCIDENCE)


class Noise:
    """A scale on which counts have unit variance, given variance = sd² + count + (relative · count)²."""

    def __init__(self, sd: np.ndarray | float, relative: float) -> None:
        self._sd, self._c = sd, relative
        self._at_zero = 1 + 2 * relative * sd

    def scaled(self, counts: np.ndarray) -> np.ndarray:
        c, positive = self._c, np.maximum(counts, 0)
        spread = np.sqrt(self._sd**2 + positive + (c * positive) ** 2)
        return (
            np.log((1 + 2 * c * (c * positive + spread)) / self._at_zero) / c
            + np.minimum(counts, 0) / self._sd
        )

    def counts(self, scaled: np.ndarray) -> np.ndarray:
        c = self._c
        grown = self._at_zero * np.exp(c * np.maximum(scaled, 0))
        positive = ((grown - 1) ** 2 - (2 * c * self._sd) ** 2) / (4 * c * c * grown)
        return positive + np.minimum(scaled, 0) * self._sd


class Forecast(Problem):
    def __init__(
        self, area: Area, assumptions: Assumptions, evidence: Evidence, settings: Reversion | None = None
    ) -> None:
        evidence.check()
        self.settings = s = settings or Reversion()
        super().__init__(area, assumptions, evidence.deaths.trimmed(), s.last_held)
        sd = np.ones(len(self.target))
        if evidence.baseline_sd is not None:
            index = np.searchsorted(evidence.deaths.starts, self.target.starts)
            sd = np.maximum(s.baseline_noise * evidence.baseline_sd[index], 1)
        self._sd = sd[self.known, None]
        self._noise = Noise(self._sd, s.relative_noise)
        self._scaled = self._noise.scaled(self.observed)
        self._is_excess = evidence.baseline_sd is not None
        self._admissions = self._recent_admissions(evidence)

    def _recent_admissions(self, evidence: Evidence) -> tuple[np.ndarray, np.ndarray] | None:
        """The edges of the last few weeks with admissions, and their counts."""
        known = evidence.known_on(self.target.last_day).admissions
        if not known or not self.settings.admissions_noise or known.frequency == "monthly":
            return None
        weeks = known.trimmed().by_week()
        earliest = max(self.days - 7 * self.settings.admissions_weeks - 7, 0)
        weeks = weeks.select(days_since(weeks.starts, self.setup.first_day) >= earliest)
        if np.count_nonzero(weeks.values >= 0) < 3:
            return None
        return days_since(weeks.edges, self.setup.first_day), weeks.values

    def watch(self, result: Result) -> np.ndarray:
        """The infections at the end of each fortnight, then the recent weeks' admissions."""
        infections = result[at.INFECTIONS][self.knots[1:] - 1]
        if self._admissions is None:
            return infections
        return np.vstack([infections, totals_between(result[at.ADMISSIONS], self._admissions[0])])

    def rough_weights(self, level: np.ndarray) -> np.ndarray:
        return np.maximum(
            level / np.sqrt(self._sd**2 + level + (self.settings.relative_noise * level) ** 2), 0.3
        )

    def data_residuals(self, deaths: np.ndarray, watched: np.ndarray) -> np.ndarray:
        residuals = self._noise.scaled(deaths) - self._scaled
        if self._admissions is None:
            return residuals
        # Only the trend of admissions is used: their ratio to the model's is free.
        counts = self._admissions[1]
        seen = counts >= 0
        modelled, counts = watched[len(self.knots) - 1 :][seen], counts[seen, None] + 1
        ratio = np.log((modelled + 1) / counts)
        weight = 1 / (self.settings.admissions_noise**2 + 1 / counts)
        ratio -= (weight * ratio).sum(axis=0) / weight.sum()
        return np.concatenate([residuals, ratio * np.sqrt(weight)])

    def prior(self, growth: np.ndarray, rt: np.ndarray, watched: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        levels = log_incidence(watched[: len(self.knots) - 1], self.setup.area)
        first = (growth[:1] - growth_of(self.setup.assumptions.basic_r)) / _FIRST_GROWTH_SD
        later = (growth[1:] - self.settings.expected_growth(growth[:-1], levels)) / self.settings.drift
        return np.concatenate([first, later]), np.zeros(growth.shape[1])

    def with_noise(self, deaths: np.ndarray, rng: np.random.Generator) -> np.ndarray:
        """What might be counted, for modelled deaths in periods after the data."""
        noise = Noise(float(self._sd[-1, 0]), self.settings.relative_noise)
        counts = noise.counts(noise.scaled(deaths) + rng.standard_normal(deaths.shape))
        return counts if self._is_excess else np.maximum(counts, 0)
