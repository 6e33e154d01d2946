"""Convergence of Markov chains: rank-normalised split R-hat and bulk effective sample size.

The definitions are those of Vehtari et al. 2021. Chains are shaped (parameter, chain, step).
"""

from functools import lru_cache
from statistics import NormalDist

import numpy as np

RHAT_LIMIT = 1.05
ESS_NEEDED = 200


def has_converged(rhat: float, ess: float) -> bool:
    return rhat <= RHAT_LIMIT and ess >= ESS_NEEDED


@lru_cache(maxsize=8)
def _normal_scores(count: int) -> np.ndarray:
    return np.array([NormalDist().inv_cdf((rank + 0.625) / (count + 0.25)) for rank in range(count)])


def _ranked(chains: np.ndarray) -> np.ndarray:
    scores = _normal_scores(chains[0].size)
    ranked = np.empty((len(chains), len(scores)))
    for row, values in zip(ranked, chains.reshape(len(chains), -1), strict=True):
        _, group, ties = np.unique(values, return_inverse=True, return_counts=True)
        row[:] = scores[np.cumsum(ties) - (ties + 1) // 2][group]  # rejected proposals make ties
    return ranked.reshape(chains.shape)


def _variances(chains: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Within chains, and pooled."""
    steps = chains.shape[2]
    within = np.maximum(chains.var(axis=2, ddof=1).mean(axis=1), 1e-12)
    return within, within * (steps - 1) / steps + chains.mean(axis=2).var(axis=1, ddof=1)


def convergence(chains: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each parameter's R-hat and effective sample size."""
    half = chains.shape[2] // 2
    split = np.concatenate([chains[:, :, :half], chains[:, :, -half:]], axis=1)
    bulk = _ranked(split)
    within, pooled = _variances(bulk)
    tail_within, tail_pooled = _variances(_ranked(abs(split - np.median(split, axis=(1, 2), keepdims=True))))
    rhat = np.sqrt(np.maximum(pooled / within, tail_pooled / tail_within))

    spectrum = np.fft.rfft(bulk - bulk.mean(axis=2, keepdims=True), 2 * half)
    covariance = np.fft.irfft((abs(spectrum) ** 2).mean(axis=1))[:, : half // 2 * 2] / half
    correlation = 1 - (within[:, None] - covariance) / pooled[:, None]
    # Geyer's initial monotone sequence.
    pairs = np.minimum.accumulate(correlation[:, ::2] + correlation[:, 1::2], axis=1)
    time = np.maximum(2 * np.maximum(pairs, 0).sum(axis=1) - 1, 1)
    return rhat, split[0].size / time
