"""What the counts say of the orders that were in force. `docs/scenarios.md` has the method.

Transmission without the orders follows the fit's random walk, and each order lowers its log by an unknown amount. Both
are normal, so those amounts need no coordinates of their own: they are drawn once the transmission is known.
"""

import numpy as np

from core._models.disease import Disease
from core._models.measure_effects import Forces, stated_log_cut, weights_in_cut
from core._models.scenario import USUAL_ISOLATION

# The sd of an order's effect beyond the studies' range, as a share of that effect. It is assumed, and wide enough that
# the counts can show an order to have done nothing.
_DOUBT = 0.8
_CORRELATION = 0.8  # of that doubt between the orders of one place; assumed
_RANGE_DRAWS = 200


def weekly_means(daily: np.ndarray) -> np.ndarray:
    """The fit's transmission steps once a week."""
    return daily.reshape(-1, 7, *daily.shape[1:]).mean(axis=1)


class OrderPrior:
    """The prior on the weekly transmission of a fit, given the orders whose forces are known on each of its days."""

    def __init__(self, forces: Forces, disease: Disease, weeks: int, step_sd: float) -> None:
        self.forces, self._step_sd = forces, step_sd
        stated = np.reshape(
            [stated_log_cut(each, disease, USUAL_ISOLATION, _RANGE_DRAWS) for each in forces],
            (-1, _RANGE_DRAWS),
        )
        self._mean = stated[:, 0]
        correlation = _CORRELATION + (1 - _CORRELATION) * np.eye(len(forces))
        doubt = _DOUBT**2 * correlation * np.outer(self._mean, self._mean)
        self._covariance = doubt + np.diag(stated.var(axis=1) + 1e-12)
        sizes = dict(zip(forces, self._mean, strict=True))
        self._weights = weekly_means(weights_in_cut(forces, sizes)) if forces else np.zeros((weeks, 0))
        self._steps = np.diff(self._weights, axis=0)
        self._of_steps = step_sd**2 * np.eye(weeks - 1) + self._steps @ self._covariance @ self._steps.T
        self._whitening = np.linalg.inv(np.linalg.cholesky(self._of_steps))

    def without_stated_effects(self, log_rt: np.ndarray) -> np.ndarray:
        return log_rt + (self._weights @ self._mean)[:, None]

    def residuals(self, log_rt: np.ndarray) -> np.ndarray:
        """Return standard normal residuals for the weekly changes of `log_rt`, which is shaped (week, draw)."""
        changes = np.diff(self.without_stated_effects(log_rt), axis=0)
        return self._whitening @ changes if self.forces else changes / self._step_sd

    def effects(self, log_rt: np.ndarray, seed: int) -> dict[str, np.ndarray]:
        """Draw each order's log cut, by its key, given each draw's transmission. No order raises transmission."""
        if not self.forces:
            return {}
        gain = self._covariance @ self._steps.T @ np.linalg.inv(self._of_steps)
        mean = self._mean[:, None] - gain @ np.diff(self.without_stated_effects(log_rt), axis=0)
        spread = np.linalg.cholesky(self._covariance - gain @ self._steps @ self._covariance)
        cuts = mean + spread @ np.random.default_rng([seed, 8]).standard_normal(mean.shape)
        return {measure.key: np.maximum(own, 0) for measure, own in zip(self.forces, cuts, strict=True)}
