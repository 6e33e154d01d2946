"""The factors that move the age model's draws to the blend. They are found once, with no change.

Every scenario then has the same factors, so the sliders act on the draws that were scored.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from core._inference.statistical.blend import MIDWEEK, WEEKS_END, daily_factors
from core._inference.statistical.features import OFFSET


@dataclass(frozen=True, eq=False)
class Adjustment:
    """Logs of factors, shaped (week, draw). Without any, the age model stands alone."""

    flow: np.ndarray | None = None  # on infections, and so on all that follows from them
    census: Mapping[str, np.ndarray] = field(default_factory=dict)  # on the patients in each kind of bed
    _daily: dict[str, np.ndarray] = field(default_factory=dict, init=False)  # the longest stretch asked for

    def _factors(self, name: str, logs: np.ndarray, days: int, at: float) -> np.ndarray:
        if len(known := self._daily.get(name, logs[:0])) < days:
            known = self._daily[name] = daily_factors(logs, days, at)
        return known[:days]

    def select(self, draws: np.ndarray) -> "Adjustment":
        flow = None if self.flow is None else self.flow[:, draws]
        return Adjustment(flow, {kind: logs[:, draws] for kind, logs in self.census.items()})

    def on_flows(self, known_days: int, days: int, draws: int) -> np.ndarray:
        """Shaped (day, draw), from the model's first day."""
        factors = np.ones((days, draws))
        if self.flow is not None and days > known_days:
            factors[known_days:] = self._factors("flow", self.flow, days - known_days, MIDWEEK)[:, :draws]
        return factors

    def on_patients(self, kind: str, patients: np.ndarray) -> np.ndarray:
        """For patients shaped (day, draw), from the day after the data."""
        if kind not in self.census:
            return patients
        days, draws = patients.shape
        factors = self._factors(kind, self.census[kind], days, WEEKS_END)[:, :draws]
        return np.maximum((patients + OFFSET) * factors - OFFSET, 0)
