"""The chance of a day with no empty bed, from the counts of empty beds and the forecast of need.

`docs/verdicts.md` has the method and its record.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

DAYS_BACK = 28
# Fitted by `python packaging measure.fullness` to NHS England's daily situation reports for the winter of
# 2022 to 2023, which are public sector information under the Open Government Licence v3.0.
COEFFICIENTS = (2.51, -0.72, -0.22, -0.77, -0.17, 0.81)
_FULL_SHARE = 0.01  # of the beds: with no more than these empty, they are full
_TAKEN = 0.4  # of an empty bed, by each further patient, as in Germany and California; others give way
_FULL_IF_SHORT = 0.6  # the least chance, in a draw whose need passes the usable beds


class EmptyBeds(NamedTuple):
    """Of one kind, on the days up to the newest count. Each count holds until the next."""

    daily: np.ndarray
    is_counted: np.ndarray
    size: float  # all the beds if they are stated, or else those that are usually usable

    @classmethod
    def of(cls, counts: np.ndarray, size: float) -> "EmptyBeds":
        """For `DAYS_BACK` days, NaN where nobody counted."""
        known = np.flatnonzero(np.isfinite(counts))
        before = (np.searchsorted(known, np.arange(len(counts)), "right") - 1).clip(0)
        return cls(counts[known[before]], np.isfinite(counts), size)

    @classmethod
    def together(cls, parts: Sequence["EmptyBeds"]) -> "EmptyBeds":
        """On the days on which the largest was counted."""
        daily, largest = np.sum([part.daily for part in parts], axis=0), max(parts, key=lambda p: p.size)
        return cls(daily, largest.is_counted, sum(part.size for part in parts))

    @property
    def newest(self) -> float:
        return float(self.daily[-1])

    @property
    def full_at(self) -> int:
        return math.floor(_FULL_SHARE * self.size)


def features(empty: EmptyBeds, lacking: np.ndarray) -> np.ndarray:
    """Shaped (draw, coefficient). `lacking` is each draw's highest need less the usable beds."""
    spare, taken = empty.daily[empty.is_counted] - empty.full_at, _TAKEN * (lacking + empty.newest)
    found = np.ones((len(COEFFICIENTS), len(taken)))
    found[1:4] = np.arcsinh(np.array([[spare[-1]], [spare.min()], [spare.mean()]]) - taken)
    found[4], found[5] = math.log(len(spare)), math.log1p(empty.full_at)
    return found.T


def full_risk(empty: EmptyBeds, lacking: np.ndarray, coefficients: Sequence[float] = COEFFICIENTS) -> float:
    learned = (1 + np.tanh(features(empty, lacking) @ np.array(coefficients) / 2)) / 2  # the logistic
    return float(np.maximum(learned, _FULL_IF_SHORT * (lacking > 0.5)).mean())
