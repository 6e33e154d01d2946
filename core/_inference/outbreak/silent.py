"""Estimating what a part did not report, from its usual share of what the others did."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from core._basics.joining import aligned
from core._basics.series import Series

_USUAL_WEEKS = {False: 3, True: 1}  # that give the share. Patients stay, so their last count says most
_PRIOR_COUNT = 20  # a week: where the others are fewer, their change is mostly chance, and counts for less
_SHARE_SD = 0.25  # of the log of a part's share, after one week of silence. `docs/province.md` has its record


class Estimated(NamedTuple):
    series: Series
    share: Series  # of each period's value that is estimated, from 0 to 1

    @classmethod
    def reported(cls, series: Series) -> "Estimated":
        return cls(series, series.with_values(np.zeros(len(series))))

    @property
    def log_sd(self) -> float:
        """The uncertainty that its newest estimates add. A share drifts, so it grows with the silence."""
        reported = np.flatnonzero(self.share.values == 0)
        tail = slice(reported[-1] + 1 if len(reported) else 0, None)
        weeks = self.share.lengths[tail] / 7
        return _SHARE_SD * float(np.sqrt(np.nansum(weeks * self.share.values[tail] ** 2)))


def _gaps(missing: np.ndarray) -> list[tuple[int, int]]:
    edges = np.flatnonzero(np.diff(missing, prepend=False, append=False))
    return list(zip(edges[::2].tolist(), edges[1::2].tolist(), strict=True))


def _means(values: np.ndarray) -> np.ndarray:
    """Of each row's known values, or NaN."""
    known = np.isfinite(values).sum(axis=1)
    return np.where(known > 0, np.nansum(values, axis=1) / np.maximum(known, 1), np.nan)


def _filled(values: np.ndarray, row: int, daily: bool, is_stock: bool) -> np.ndarray:
    """One row of `values`, which are shaped (part, period). Where no other part reported, it stays missing."""
    own, week = values[row].copy(), 7 if daily else 1
    known = np.flatnonzero(np.isfinite(own))
    prior = _PRIOR_COUNT / (1 if is_stock else week)
    if not len(known):
        return own
    for begin, end in _gaps(np.isnan(own) & np.isfinite(values).any(axis=0)):
        before = known[known < begin][::-1]
        nearest = before if len(before) else known
        away = abs(nearest - nearest[0])
        usual = _means(values[:, nearest[away < week * _USUAL_WEEKS[is_stock]]])
        latest = _means(values[:, nearest[away < week]])
        comparable = np.isfinite(usual + latest)
        as_latest = (latest[comparable].sum() + 1) / (usual[comparable].sum() + 1)
        reporting = np.isfinite(values[:, begin:end] + usual[:, None])
        seen = np.where(reporting, values[:, begin:end], 0).sum(axis=0)
        growth = (seen + prior * as_latest) / (np.nan_to_num(usual) @ reporting + prior)
        own[begin:end] = np.where(reporting.any(axis=0), np.maximum(usual[row] * growth, 0), np.nan)
    return own


def _matrix(parts: Sequence[Series], is_stock: bool) -> tuple[Series, np.ndarray]:
    parts = aligned(*parts, is_stock=is_stock)
    return parts[0], np.array([part.values for part in parts])


def _estimated_counts(part: Estimated) -> Series:
    return part.series.with_values(part.series.values * part.share.values)


def summed(parts: Sequence[Estimated], is_stock: bool) -> Estimated:
    """A silent part is estimated, so it is neither zero nor a loss of the others' news."""
    periods, values = _matrix([part.series for part in parts], is_stock)
    earlier = _matrix([_estimated_counts(part) for part in parts], is_stock)[1]
    daily = periods.frequency == "daily"
    whole = np.array([_filled(values, row, daily, is_stock) for row in range(len(parts))])
    total = whole.sum(axis=0)
    estimated = np.where(np.isnan(values), whole, earlier).sum(axis=0)
    return _trimmed(periods, total, estimated / np.maximum(total, 1e-9))


def _trimmed(periods: Series, values: np.ndarray, share: np.ndarray) -> Estimated:
    share = np.where(np.isnan(values), np.nan, np.nan_to_num(share))
    return Estimated(periods.with_values(values).trimmed(), periods.with_values(share).trimmed())


def continued(part: Estimated, parent: Series, is_stock: bool) -> Estimated:
    """Until its parent's last day."""
    if part.series.last_day >= parent.last_day:
        return part
    periods, values = _matrix([part.series, parent, _estimated_counts(part)], is_stock)
    later = periods.starts > np.datetime64(part.series.last_day)
    whole = _filled(values[:2], 0, periods.frequency == "daily", is_stock)
    share = np.where(later, 1, values[2] / np.maximum(values[0], 1e-9))
    return _trimmed(periods, np.where(later, whole, values[0]), share)


def own_or_summed(own: Series, parts: Estimated, is_stock: bool) -> Estimated:
    """Where a parent has no count, its parts' sum stands in, scaled as the two compared when both were known."""
    periods, values = _matrix([own, parts.series, _estimated_counts(parts)], is_stock)
    scaled = _filled(values[:2], 0, periods.frequency == "daily", is_stock)
    share = np.where(np.isnan(values[0]), values[2] / np.maximum(values[1], 1e-9), 0)
    return _trimmed(periods, np.where(np.isnan(scaled), values[1], scaled), share)
