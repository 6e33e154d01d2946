"""Past forecasts beside what came, and their scores."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

import numpy as np

from core._basics.beds import KINDS, Verdict, is_short, verdict_of
from core._basics.series import Series
from core._inference.score import QUANTILE_LEVELS, covered, flat_forecast, weighted_interval_score
from core._inference.simulators.simulator import Runs

HORIZONS = 4
MOST_ORIGINS = 18


class Score(NamedTuple):
    relative_wis: float
    coverage_50: float
    coverage_95: float


class Past(NamedTuple):
    """One forecast."""

    weeks: np.ndarray  # (horizon, level)
    peaks: np.ndarray = np.zeros(0)  # of the need, (kind, level), where past verdicts are made again
    rhat: float = 1


@dataclass(frozen=True, eq=False)
class Backtest:
    observed: Series  # by week
    origins: list[date]  # the last day known to each forecast
    forecasts: np.ndarray  # (origin, horizon, level)
    flat: np.ndarray
    truth: np.ndarray  # (origin, horizon)
    rising: np.ndarray  # at each origin: its last fortnight was above the one before
    peaks: np.ndarray  # (origin, kind, level)
    rhat: np.ndarray

    @classmethod
    def of(cls, observed: Series, weeks: Sequence[int], past: Sequence[Past]) -> "Backtest":
        """Each forecast knew that many `weeks`."""
        forecasts, peaks, rhat = map(np.array, zip(*past, strict=True))
        horizons = forecasts.shape[1]
        values = np.append(observed.values, [np.nan] * horizons)
        return cls(
            observed,
            [(observed.edges[week] - 1).item() for week in weeks],
            forecasts,
            np.array([flat_forecast(values[:week], horizons) for week in weeks]),
            np.array([values[week : week + horizons] for week in weeks]),
            np.array(
                [
                    np.mean(values[week - 2 : week]) > np.mean(values[max(week - 4, 0) : week - 2])
                    for week in weeks
                ]
            ),
            peaks,
            rhat,
        )


def peak_quantiles(ahead: Runs) -> np.ndarray:
    return np.array([np.quantile(getattr(ahead, kind).max(axis=0), QUANTILE_LEVELS) for kind in KINDS])


def score(tests: Sequence[Backtest], horizon: int | slice | None = None, rising: bool | None = None) -> Score:
    """Pooled over the tests: at some horizons in weeks or at all, and from some origins or all. NaN without any."""
    weeks = slice(horizon - 1, horizon) if isinstance(horizon, int) else horizon or slice(None)
    ours, flat, truth = (
        np.concatenate(
            [getattr(t, name)[t.rising == (t.rising if rising is None else rising), weeks] for t in tests]
        )
        for name in ("forecasts", "flat", "truth")
    )
    if not (known := ~np.isnan(truth)).any():
        return Score(np.nan, np.nan, np.nan)
    ours, flat, truth = ours[known], flat[known], truth[known]
    relative = weighted_interval_score(ours, truth).sum() / max(
        weighted_interval_score(flat, truth).sum(), 0.1 * len(truth)
    )
    return Score(float(relative), *(float(covered(ours, truth, share).mean()) for share in (0.5, 0.95)))


def followed_by_shortage(need: Series, origin: date, free: float, weeks: int) -> bool | None:
    """For need on each day. None while the weeks are not over and there has been none."""
    begin = (origin - need.first_day).days + 1
    days = need.values[max(begin, 0) : max(begin + 7 * weeks, 0)]
    if is_short(days[:, None], np.full(len(days), free)).any():
        return True
    return False if len(days) == 7 * weeks and np.isfinite(days).reshape(weeks, 7).any(axis=1).all() else None


def past_verdicts(
    test: Backtest, needs: Sequence[Series], free: Sequence[float]
) -> list[tuple[Verdict, bool | None]]:
    """For each origin and kind of bed, against today's free beds: the verdict, and whether a shortage followed."""
    found = []
    for origin, peaks in zip(test.origins, test.peaks, strict=True):
        for quantiles, need, beds in zip(peaks, needs, free, strict=True):
            risk = 1 - float(np.interp(beds + 0.5, quantiles, QUANTILE_LEVELS))
            verdict: Verdict = "unknown" if np.isnan(quantiles).any() else verdict_of(risk)
            found.append((verdict, followed_by_shortage(need, origin, beds, test.truth.shape[1])))
    return found
