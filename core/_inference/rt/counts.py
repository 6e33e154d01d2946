"""Reported counts made fit for daily methods, and the shape of every Rt result."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from core._basics.calendar import days_since
from core._basics.errors import InputError
from core._basics.estimate import Band
from core._basics.series import Series
from core._basics.text import tr

FEWEST_IN_WINDOW = 5
FEWEST_SO_FAR = 12
_LULL_DAYS = 14
_LONGEST_DAYS = 4000


class Daily(NamedTuple):
    series: Series
    warnings: list[str]


def daily_counts(series: Series) -> Daily:
    """With no gaps or negative counts. Weekly counts are spread smoothly over their days."""
    series, warnings = series.trimmed(), []
    if series.frequency == "monthly":
        raise InputError(tr("Rt needs daily or weekly counts, and these are monthly."))
    if np.nansum(np.maximum(series.values, 0)) < FEWEST_SO_FAR or len(series) < 3:
        raise too_few()
    if series.lengths.sum() > _LONGEST_DAYS:
        raise InputError(
            tr("Rt is computed for at most {days} days. Use a shorter series.", days=_LONGEST_DAYS)
        )
    values, missing = series.values.copy(), np.isnan(series.values)
    if missing.any():
        values[missing] = np.interp(np.flatnonzero(missing), np.flatnonzero(~missing), values[~missing])
        warnings.append(
            tr("Missing values ({count}) were filled in from their neighbours.", count=int(missing.sum()))
        )
    if (values < 0).any():
        warnings.append(tr("Negative counts ({count}) were taken as zero.", count=int((values < 0).sum())))
        values = np.maximum(values, 0)
    if series.frequency == "weekly":
        from scipy.interpolate import PchipInterpolator

        edges = days_since(series.edges, series.first_day)
        running = PchipInterpolator(edges, np.append(0, np.cumsum(values)))(np.arange(edges[-1] + 1))
        values = np.maximum(np.diff(running), 0)
        warnings.append(
            tr("These counts are weekly. They were spread smoothly over the days, which blurs quick changes.")
        )
    return Daily(Series.daily(series.first_day, values), warnings)


def too_few() -> InputError:
    return InputError(
        tr(
            "Too few cases to estimate Rt. It needs {total} in all, {window} within a window, and about two "
            "weeks of counts.",
            total=FEWEST_SO_FAR,
            window=FEWEST_IN_WINDOW,
        )
    )


def window_sums(values: np.ndarray, window: int) -> np.ndarray:
    """Over the window that ends on each day."""
    return np.convolve(values, np.ones(window))[: len(values)]


@dataclass(frozen=True, eq=False)
class RtEstimate:
    """By each window's last day. Days that are hidden are NaN."""

    band: Band
    provisional_days: int
    too_few_days: int

    @classmethod
    def screened(
        cls,
        counts: Series,
        quantiles: np.ndarray,
        window: int,
        settling_days: float,
        provisional_days: int,
        infectors: np.ndarray | float = 0,
    ) -> "RtEstimate":
        """Hide the inflated first days, and the windows in which a prior or noise would be all there is.

        Where a method counts the `infectors` of each day too, many of them with few cases is evidence of a low Rt.
        """
        days, reported = np.arange(len(counts)), np.flatnonzero(counts.values > 0)
        begins = reported[
            np.diff(reported, prepend=-np.inf) > _LULL_DAYS
        ]  # the first wave, and each after a lull
        since_first = days - np.append(len(days), begins)[np.searchsorted(begins, days, "right")]
        settled = since_first >= settling_days
        enough = (window_sums(counts.values + infectors, window) >= FEWEST_IN_WINDOW) & (
            np.cumsum(counts.values) >= FEWEST_SO_FAR
        )
        shown = settled & enough & np.isfinite(quantiles).all(axis=0)
        if not shown.any():
            raise too_few()
        low, median, high = np.where(shown, quantiles, np.nan)
        return cls(
            Band.between(counts.starts, low, median, high), provisional_days, int((settled & ~enough).sum())
        )

    def above(self, counts: Series, noise: float, window: int) -> "RtEstimate":
        """Hide it where the counts of its window, or of the one before, could be chance alone."""
        is_low = window_sums(counts.values, window) < noise * window
        hidden = window_sums(is_low, window + 1) > 0
        if np.isnan(self.band.median[~hidden]).all():
            raise too_few()
        lost = int(np.isfinite(self.band.median[hidden]).sum())
        band = Band(self.band.days, np.where(hidden, np.nan, self.band.quantiles))
        return RtEstimate(band, self.provisional_days, self.too_few_days + lost)

    @property
    def shown(self) -> np.ndarray:
        return np.flatnonzero(~np.isnan(self.band.median))

    def is_provisional(self, index: int) -> bool:
        return bool(index >= len(self.band.days) - self.provisional_days)
