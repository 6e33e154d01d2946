"""Metropolis-Hastings chains.

Proposals are Crank-Nicolson steps around a Student-t approximation, so a step is as long as the posterior
is close to that approximation. The approximation and the step length adapt during warm-up only.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from core._basics.task import Task

from .diagnostics import convergence, has_converged
from .posterior import Posterior

_FREEDOM = 15
_ACCEPTANCE = 0.3


class Samples(NamedTuple):
    points: np.ndarray  # (coordinate, draw)
    rhat_max: float
    ess_min: float

    @property
    def converged(self) -> bool:
        return has_converged(self.rhat_max, self.ess_min)

    @classmethod
    def of(cls, visited: np.ndarray, parameters: np.ndarray, draws: int) -> "Samples":
        """Evenly spaced along each chain, and ordered so that any first few draws come from different chains."""
        rhat, ess = convergence(parameters)
        steps = np.linspace(visited.shape[2] - 1, 0, -(-draws // visited.shape[1])).astype(int)
        kept = visited[:, :, steps].transpose(0, 2, 1).reshape(len(visited), -1)
        return cls(kept[:, :draws], float(rhat.max()), float(ess.min()))


@dataclass
class Chains:
    """They step together, one for each column of `points`."""

    problem: Posterior
    rng: np.random.Generator
    points: np.ndarray
    stride: float = 0.5

    def walk(
        self, centre: np.ndarray, scale: np.ndarray, steps: int, adapt: bool, task: Task, thin: int = 4
    ) -> tuple[np.ndarray, np.ndarray]:
        """The points visited and their reported parameters, shaped (coordinate, chain, step)."""
        problem, rng, (size, count) = self.problem, self.rng, self.points.shape

        def weigh(white: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            """Log of posterior ÷ approximation, and Rt."""
            found = problem.evaluate(centre[:, None] + scale @ white)
            approximation = -(_FREEDOM + size) / 2 * np.log1p(np.square(white).sum(axis=0) / _FREEDOM)
            return np.maximum(found.log_density - approximation, -1e300), found.rt

        white = np.linalg.solve(scale, self.points - centre[:, None])
        weight, rt = weigh(white)
        visited, reported = [], []
        for step in range(steps):
            task.progress(step / steps)
            # Strides vary from step to step, so that a chain in a narrow place can still leave it.
            stride = np.minimum(self.stride * np.exp(rng.uniform(-0.7, 0.5, count)), 1)
            spread = np.sqrt(
                (_FREEDOM + np.square(white).sum(axis=0)) / rng.chisquare(_FREEDOM + size, count)
            )
            proposal = np.sqrt(1 - stride**2) * white + stride * spread * rng.standard_normal(white.shape)
            new_weight, new_rt = weigh(proposal)
            accept = -rng.standard_exponential(count) < new_weight - weight
            white, rt = np.where(accept, proposal, white), np.where(accept, new_rt, rt)
            weight = np.where(accept, new_weight, weight)
            if adapt:
                self.stride = min(self.stride * np.exp(0.15 * (accept.mean() - _ACCEPTANCE)), 0.9)
            if step % thin == thin - 1:
                self.points = centre[:, None] + scale @ white
                visited.append(self.points)
                reported.append(problem.parameters(self.points, rt))
        return np.stack(visited, axis=-1), np.stack(reported, axis=-1)


def starting_points(
    problem: Posterior, centre: np.ndarray, scale: np.ndarray, rng: np.random.Generator, count: int
) -> np.ndarray:
    """Spread like the approximation, leaving out the candidates that miss the data most."""
    candidates = centre[:, None] + scale @ rng.standard_normal((len(centre), 4 * count))
    return candidates[:, np.argsort(-problem.evaluate(candidates).log_density)[:count]]


def refined(centre: np.ndarray, scale: np.ndarray, visited: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Move the approximation towards the points seen, as far as their number warrants."""
    size = len(centre)
    white = np.linalg.solve(scale, visited.reshape(size, -1) - centre[:, None]).reshape(visited.shape)
    distance = np.square(np.diff(white, axis=2)).mean(axis=0).sum()
    independent = distance / 4  # a chain forgets its past in about four units of squared distance
    flat = white.reshape(size, -1)
    trust = independent / (independent + 4 * size)
    covariance = trust * np.cov(flat) + (1 - trust) * np.eye(size)
    shift = flat.mean(axis=1) * independent / (independent + 10)
    return centre + scale @ shift, scale @ np.linalg.cholesky(covariance)
