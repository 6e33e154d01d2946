"""Adaptive importance sampling: exact like a Markov chain, and far quicker where the posterior is nearly Gaussian."""

from typing import Any, NamedTuple

import numpy as np

from core._basics.task import Task

from .diagnostics import ESS_NEEDED
from .optimise import Optimum
from .posterior import LeastSquares

_FREEDOM = 25
_EACH_ROUND = 1024
_MOST_ROUNDS = 12
_ADAPTING_ROUNDS = 4
_DRAWS_PER_POINT = 4  # of the effective ones, as the draws differ in much else


def _effective(weights: np.ndarray) -> float:
    return float(weights.sum() ** 2 / np.square(weights).sum())


class Resampled(NamedTuple):
    points: np.ndarray  # (coordinate, draw)
    effective: float  # the sample size of the weighted points behind them
    runs: list[Any]  # each round's
    chosen: np.ndarray  # where the points stand among all the rounds'


def importance_sample(
    problem: LeastSquares, optimum: Optimum, draws: int, seed: int, task: Task
) -> Resampled:
    rng, centre, scale, size = np.random.default_rng(seed), optimum.point, optimum.scale(), problem.size
    points, logs, squares = np.empty((size, 0)), np.empty(0), np.empty(0)
    weights, proposals, runs = np.ones(1), [], []
    for done in range(_MOST_ROUNDS):
        task.progress(done / _MOST_ROUNDS)
        half = rng.standard_normal((size, _EACH_ROUND // 2)) / np.sqrt(
            rng.chisquare(_FREEDOM, _EACH_ROUND // 2) / _FREEDOM
        )
        new = centre[:, None] + scale @ np.hstack([half, -half])
        evaluation = problem.evaluate(new)
        points, logs = np.hstack([points, new]), np.append(logs, evaluation.log_density)
        runs.append(evaluation.run)
        proposals.append((centre, np.linalg.inv(scale), np.linalg.slogdet(scale)[1]))
        # Every point is weighed against the mixture of all proposals, which keeps early outliers in check.
        squares = np.array(
            [np.square(inverse @ (points - mean[:, None])).sum(axis=0) for mean, inverse, _ in proposals]
        )
        densities = (
            -(_FREEDOM + size) / 2 * np.log1p(squares / _FREEDOM)
            - np.array([p[2] for p in proposals])[:, None]
        )
        ratio = np.nan_to_num(logs, nan=-1e300, neginf=-1e300) - np.logaddexp.reduce(densities, axis=0)
        weights = np.exp(ratio - ratio.max())
        if _effective(weights) >= max(ESS_NEEDED, draws / _DRAWS_PER_POINT):
            break
        if done < _ADAPTING_ROUNDS or done % 2:
            centre, scale = _adapted(centre, scale, points, weights)
    edges = np.cumsum(weights) / weights.sum()
    chosen = np.minimum(np.searchsorted(edges, (np.arange(draws) + rng.random()) / draws), len(edges) - 1)
    chosen = rng.permutation(chosen)
    return Resampled(points[:, chosen], _effective(weights), runs, chosen)


def _adapted(
    centre: np.ndarray, scale: np.ndarray, points: np.ndarray, weights: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Towards the weighted points. The weights are flattened until enough points have a say."""
    size = len(centre)
    for _ in range(8):
        weights = weights if _effective(weights) >= 4 * size else weights**0.7
    white, weights = np.linalg.solve(scale, points - centre[:, None]), weights / weights.sum()
    mean, trust = white @ weights, _effective(weights) / (_effective(weights) + 3 * size)
    apart = white - mean[:, None]
    covariance = trust * (apart * weights) @ apart.T + (1 - trust) * np.eye(size)
    return centre + scale @ mean, scale @ np.linalg.cholesky(covariance)
