"""A figure with its 95% interval, and bands of such figures through time."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .text import show_number, tr

ESTIMATE_LEVELS = np.array([0.5, 0.025, 0.975])
BAND_LEVELS = np.array([0.025, 0.25, 0.5, 0.75, 0.975])


def quantiles(draws: np.ndarray, levels: ArrayLike) -> np.ndarray:
    """Along the last axis, which becomes that of the levels. A whole sort is several times quicker than np.quantile."""
    ordered, position = np.sort(draws), np.asarray(levels) * (draws.shape[-1] - 1)
    below, above = ordered[..., np.floor(position).astype(int)], ordered[..., np.ceil(position).astype(int)]
    return below + (above - below) * (position % 1)


def median(draws: np.ndarray) -> np.ndarray:
    """Along the last axis, as quickly."""
    ordered, count = np.sort(draws), draws.shape[-1]
    return (ordered[..., (count - 1) // 2] + ordered[..., count // 2]) / 2


@dataclass(frozen=True)
class Estimate:
    median: float
    low: float
    high: float

    @classmethod
    def of(cls, draws: np.ndarray) -> "Estimate":
        ordered = np.sort(draws, axis=None)
        return cls(
            *np.interp(ESTIMATE_LEVELS * (len(ordered) - 1), np.arange(len(ordered)), ordered).tolist()
        )

    def scaled(self, factor: float) -> "Estimate":
        return Estimate(self.median * factor, *sorted((self.low * factor, self.high * factor)))

    def _decimals(self) -> int:
        """Keep what the interval's width supports, and at most three significant digits."""
        size, width = abs(self.median), self.high - self.low
        if not (math.isfinite(size) and math.isfinite(width)) or size + width == 0:
            return 0
        by_size = 2 - math.floor(math.log10(size)) if size else 0
        by_width = math.ceil(-math.log10(width / 3)) if width > 0 else by_size
        return min(max(min(by_size, by_width), by_size - 1), 3)

    def parts(self, suffix: str = "", signed: bool = False, whole: bool = False) -> tuple[str, str]:
        """The median and the interval, rounded alike. Counts of people are `whole`."""
        decimals = min(self._decimals(), 0) if whole else self._decimals()

        def shown(value: float) -> str:
            # A bound far below the median keeps its own first digit instead of rounding to zero.
            own = -math.floor(math.log10(abs(value))) if 1 <= abs(value) < math.inf else decimals
            return show_number(
                value,
                min(max(decimals, own), own + 2) if abs(value) >= 1000 else max(decimals, own),
                suffix,
                signed,
            )

        return shown(self.median), tr("{low} to {high}", low=shown(self.low), high=shown(self.high))

    def show(self, suffix: str = "", signed: bool = False, whole: bool = False) -> str:
        median, interval = self.parts(suffix, signed, whole)
        return median if self.low == self.high else f"{median} ({interval})"


NOTHING = Estimate(0, 0, 0)


class Band(NamedTuple):
    """Quantiles (`BAND_LEVELS`, one per row) of a quantity on each of `days`."""

    days: np.ndarray
    quantiles: np.ndarray

    @classmethod
    def of(cls, days: np.ndarray, draws: np.ndarray) -> "Band":
        """From draws shaped (day, draw)."""
        return cls(days, quantiles(draws, BAND_LEVELS).T)

    @classmethod
    def between(cls, days: np.ndarray, low: np.ndarray, median: np.ndarray, high: np.ndarray) -> "Band":
        """A band with only an outer interval."""
        return cls(days, np.array([low, median, median, median, high]))

    @property
    def low(self) -> np.ndarray:
        return self.quantiles[0]

    @property
    def median(self) -> np.ndarray:
        return self.quantiles[2]

    @property
    def high(self) -> np.ndarray:
        return self.quantiles[4]

    def at(self, index: int) -> Estimate:
        return Estimate(float(self.median[index]), float(self.low[index]), float(self.high[index]))
