"""Rt from the SEIRD model as Saberi et al.'s text describes it, with and without under-reporting."""

import math

import numpy as np

from core._basics.series import Series
from core._basics.task import Task, in_parallel
from core._models.seird import kernel as k

from .counts import RtEstimate
from .renewal import gamma_cdf

_DELAYS = np.array([[5.5, 2.29], [22.2, 10], [22.3, 9.4]])  # mean and sd: to onset, recovery and death
_DELAY_UNCERTAINTY = 0.1  # sd of the log of each mean
_SHARE_UNCERTAINTY = math.sqrt(math.log(1 + (4 / 9.9) ** 2))
_LONGEST_DELAY = 90
_SETTLING_DAYS = 11
_ALWAYS_SUSCEPTIBLE = 0.3  # reinfection and newcomers keep a long epidemic from running out of people


def delays(stretch: np.ndarray | None = None) -> np.ndarray:
    """The kernel's table, with each delay's mean and sd multiplied by `stretch`."""
    edges = np.arange(_LONGEST_DELAY) + 0.5
    scaled = _DELAYS * (1 if stretch is None else stretch[:, None])
    onset, recovery, death = (np.diff(gamma_cdf(edges, *delay), prepend=0) for delay in scaled)
    # People are infectious from exposure until they recover or die, which take about equally long.
    infectious = 1 - np.cumsum(np.convolve(onset, recovery)[:_LONGEST_DELAY])
    infectious[0] = 0
    return np.array([infectious / infectious.sum(), onset, recovery, death])


def _exposures(cases: np.ndarray, table: np.ndarray) -> np.ndarray:
    """Onsets moved back by the mean incubation period, from `2 × LEAD_DAYS` before the first day."""
    incubation = float(table[k.TO_ONSET] @ np.arange(_LONGEST_DELAY))
    days = np.arange(-2 * k.LEAD_DAYS, len(cases))
    return np.interp(days + incubation, np.arange(-1, len(cases)), np.append(0, cases))


def _people_left(cases: np.ndarray, population: float, share: float) -> np.ndarray:
    """Susceptibles on the reported scale. Under-reporting enters the model only here."""
    return np.maximum(population * share - np.cumsum(cases), _ALWAYS_SUSCEPTIBLE * population * share)


def _with_unseen_past(reported: np.ndarray) -> np.ndarray:
    """A series that starts in mid-outbreak had infectors before it. Its first fortnight's rise is run backwards."""
    first, second = (np.nanmean(np.append(reported[k.CASES, week : week + 7], 0)) for week in (0, 7))
    shape = np.exp(np.log(max(second / max(first, 1e-9), 1)) / 7 * (np.arange(-_LONGEST_DELAY, 0) - 3))
    return np.hstack([reported[:, :7].mean(axis=1)[:, None] * shape, reported])


def seird(
    counts: Series, reported: np.ndarray, population: float, share: float, window: int, seed: int, task: Task
) -> RtEstimate:
    """`reported` has a row each of daily cases, recoveries (NaN where unknown) and deaths."""

    reported = _with_unseen_past(reported)

    def one_draw(draw: int) -> np.ndarray:
        task.check()
        rng = np.random.default_rng([seed, draw])
        table = delays(np.exp(rng.normal(0, _DELAY_UNCERTAINTY, 3)))
        drawn_share = min(share * math.exp(rng.normal(0, _SHARE_UNCERTAINTY)), 1) if share < 1 else 1
        noisy = reported.copy()
        noisy[k.CASES] = np.random.default_rng([seed, draw, 1]).poisson(reported[k.CASES])
        rt = np.full(reported.shape[1], np.nan)
        left = _people_left(noisy[k.CASES], population, drawn_share)
        k.fit_windows(noisy, _exposures(noisy[k.CASES], table), table, left, window, rt)
        return rt[_LONGEST_DELAY:]

    draws = np.array(list(in_parallel(one_draw, range(200 if len(counts) <= 250 else 60))))
    quantiles = np.quantile(draws, [0.025, 0.5, 0.975], axis=0)
    return RtEstimate.screened(counts, quantiles, window, _SETTLING_DAYS, round(_DELAYS[0, 0]))
