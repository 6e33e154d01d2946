"""Counts that look wrong, whichever check found them."""

from typing import Literal, NamedTuple

import numpy as np

from .series import Series

# The guard finds the first three, among the newest counts. The others show only between their neighbours.
FlawKind = Literal[
    "low",
    "high",
    "alike",
    "catch-up",
    "zeros",
    "trough",
    "trough-rebound",
    "dip",
    "dip-rebound",
    "backlog",
    "unfilled",
]


class Flaw(NamedTuple):
    kind: FlawKind
    reported: Series  # the periods in question
    expected: np.ndarray  # for each of them; NaN where it is best taken as missing

    def within(self, series: Series) -> np.ndarray:
        """Which of that series' periods it is about."""
        return np.isin(series.starts, self.reported.starts)

    def mended(self, series: Series) -> Series:
        values = series.values.copy()
        values[self.within(series)] = self.expected[np.isin(self.reported.starts, series.starts)]
        return series.with_values(values)
