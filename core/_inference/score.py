"""The weighted interval score (Bracher et al. 2021), and the flat forecast that it is compared with."""

import numpy as np

from core._basics.estimate import Estimate

QUANTILE_LEVELS = np.array([0.01, 0.025, *np.linspace(0.05, 0.95, 19), 0.975, 0.99]).round(3)


def weighted_interval_score(quantiles: np.ndarray, truth: np.ndarray) -> np.ndarray:
    """For quantiles at `QUANTILE_LEVELS` on the last axis. It equals twice the mean pinball loss."""
    miss = truth[..., None] - quantiles
    return 2 * np.maximum(QUANTILE_LEVELS * miss, (QUANTILE_LEVELS - 1) * miss).mean(axis=-1)


def at_level(quantiles: np.ndarray, level: float) -> np.ndarray:
    return quantiles[..., int(np.argmin(abs(QUANTILE_LEVELS - level)))]


def covered(quantiles: np.ndarray, truth: np.ndarray, share: float) -> np.ndarray:
    return (at_level(quantiles, (1 - share) / 2) <= truth) & (truth <= at_level(quantiles, (1 + share) / 2))


def flat_forecast(history: np.ndarray, horizons: int) -> np.ndarray:
    """The last known value, spread by the series' past changes over each horizon, taken in both directions."""
    last = history[~np.isnan(history)][-1]
    rows = []
    for horizon in range(1, horizons + 1):
        changes = history[horizon:] - history[:-horizon]
        changes = changes[~np.isnan(changes)]
        rows.append(last + np.quantile(np.concatenate([changes, -changes, [0]]), QUANTILE_LEVELS))
    return np.array(rows)


def estimate_of(quantiles: np.ndarray) -> Estimate:
    return Estimate(*(float(at_level(quantiles, level)) for level in (0.5, 0.025, 0.975)))
