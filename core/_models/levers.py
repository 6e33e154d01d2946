"""From a scenario to daily values, and how much each lever is believed to achieve."""

from collections.abc import Callable, Iterator
from datetime import date
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from core._models.compiling.packing import WIDTH

from .scenario import ISOLATION, Scenario

INFECTIOUS_DAYS, DAYS_TO_ISOLATE = 7.0, 3.0
_EFFECT_SD = 0.25  # of the log of a lever's effect; assumed
# Doses and escape are shared by the draws of a batch, so their effects come in five equally likely steps.
_STEPPED_EFFECTS = np.exp(_EFFECT_SD * np.array([0, 1.4, -1.4, 0.53, -0.53]))


Spread = Callable[[np.ndarray], np.ndarray]  # from the percent who isolate to what each of the ill spreads


class DailyLevers(NamedTuple):
    """One value per day."""

    contacts: np.ndarray
    isolation: np.ndarray
    doses: np.ndarray


def level_plan(scenario: Scenario, doses: np.ndarray) -> DailyLevers:
    """The usual course of a model that knows transmission, but not the behaviour behind it."""
    contacts, isolation = scenario.usual_behaviour
    return DailyLevers(np.full(len(doses), contacts), np.full(len(doses), isolation), doses)


def plan(usual: DailyLevers, scenario: Scenario, start: date, first_day: date) -> DailyLevers:
    """The schedule's rows, then the sliders, which override them from `start` on."""
    changed = DailyLevers(*(np.array(values, float) for values in usual))
    for row in sorted(scenario.schedule, key=lambda row: row.start):
        begin = max((row.start - first_day).days, 0)
        for name, values, before in zip(DailyLevers._fields, changed, usual, strict=True):
            values[begin:] = before[begin:] if getattr(row, name) is None else getattr(row, name)
    begin, lasts = max((start - first_day).days, 0), None if scenario.lasts is None else round(scenario.lasts)
    periods = dict.fromkeys(DailyLevers._fields, (begin, lasts))
    if scenario.doses_from:
        periods["doses"] = max((scenario.doses_from - first_day).days, 0), None
    for (name, (first, days)), values, before in zip(periods.items(), changed, usual, strict=True):
        if (value := getattr(scenario, name)) is not None and first < len(values):
            moved = _shifted(name, before[first:], value, scenario) if scenario.relative else value
            values[first:][:days] = np.broadcast_to(moved, len(values) - first)[:days]
    if scenario.stock is not None:
        given = changed.doses[min(begin, periods["doses"][0]) :]
        given[:] = np.diff(np.minimum(np.cumsum(given), scenario.stock), prepend=0)
    return changed


def _shifted(lever: str, usual: np.ndarray, value: float, scenario: Scenario) -> np.ndarray:
    contacts, isolation = scenario.usual_behaviour
    if lever == "contacts":
        return usual * (value / contacts)
    if lever == "isolation":
        return np.clip(usual + (value - isolation), ISOLATION.low, ISOLATION.high)
    mean = usual.mean()
    return usual + (value - mean) if value >= mean else usual * (value / mean)


def _days_infectious(isolation: np.ndarray) -> np.ndarray:
    """People spread infection until they isolate, so even full isolation removes only a part of it."""
    return 1 / (isolation / 100 / DAYS_TO_ISOLATE + (1 - isolation / 100) / INFECTIOUS_DAYS)


@lru_cache(maxsize=8)
def _effects(draws: int) -> np.ndarray:
    """Shaped (lever, draw). A draw keeps its values however many are taken; the first is the central one."""
    normal = np.random.default_rng(0).standard_normal((draws, 2)).T
    normal[:, 0] = 0
    return np.exp(_EFFECT_SD * normal)


def log_effects(usual: DailyLevers, changed: DailyLevers, spread: Spread = _days_infectious) -> np.ndarray:
    """The central effect of contacts and of isolation on log transmission, shaped (day, lever)."""
    isolation = spread(changed.isolation) / spread(usual.isolation)
    return np.log(np.column_stack([changed.contacts / usual.contacts, isolation]))


def central_cuts(scenario: Scenario) -> dict[str, float]:
    """In transmission, by the sliders for contacts and isolation."""
    usual = level_plan(scenario, np.zeros(1))
    logs = log_effects(usual, plan(usual, scenario.but(schedule=(), lasts=None), date.min, date.min))
    return dict(zip(("contacts", "isolation"), (-np.expm1(logs[0])).tolist(), strict=True))


def with_uncertainty(logs: np.ndarray, draws: int) -> np.ndarray:
    """From `log_effects` to factors on transmission, shaped (day, draw)."""
    is_new = np.append(True, np.diff(logs, axis=0).any(axis=1))[
        : len(logs)
    ]  # most days are as the one before
    return np.exp(logs[is_new] @ _effects(draws))[np.cumsum(is_new) - 1]


def relative_transmission(usual: DailyLevers, changed: DailyLevers, draws: int, begin: int = 0) -> np.ndarray:
    """From day `begin` on, shaped (day, draw)."""
    return with_uncertainty(log_effects(usual, changed)[begin:], draws)


def stepped_effects(scenario: Scenario, draws: int) -> Iterator[tuple[np.ndarray, float]]:
    """Batches of draws, each with the multiple of the central effect that doses and escape have in it."""
    batches = np.arange(-(-draws // WIDTH))
    levers = (
        scenario.doses,
        scenario.escape,
        scenario.variant_escape,
        *(row.doses for row in scenario.schedule),
    )
    steps = _STEPPED_EFFECTS[: len(batches) if any(value is not None for value in levers) else 1]
    return ((batches[index :: len(steps)], float(effect)) for index, effect in enumerate(steps))


def draws_in(batches: np.ndarray, draws: int) -> np.ndarray:
    every = (batches[:, None] * WIDTH + np.arange(WIDTH)).ravel()
    return every[every < draws]


def with_effect(usual: np.ndarray, changed: np.ndarray, effect: float) -> np.ndarray:
    """A rate whose rise, or proportional fall, is `effect` times the stated one."""
    share = np.divide(changed, usual, out=np.ones(len(usual)), where=changed < usual)
    return np.where(changed < usual, usual * share**effect, usual + effect * (changed - usual))
