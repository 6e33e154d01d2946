"""The mildest setting of one slider that meets a goal."""

from typing import Any, NamedTuple

import numpy as np

from core._basics.beds import KINDS, is_short, verdict_of
from core._basics.doubt import Effect
from core._basics.task import Task
from core._inference.simulators.simulator import Simulator, present_settings
from core._models.scenario import Scenario, lever_range

_WHOLE_RANGE = 0.975


class Goal(NamedTuple):
    """Wards and ICU both stay within the free beds, with more than this probability."""

    probability: float = 0.9

    def is_met(self, chance: Any) -> Any:
        return chance > self.probability + 1e-9  # a risk of exactly 10% is already "at risk"


class Answer(NamedTuple):
    lever: str
    value: float | None  # None if no setting is enough
    chance: float  # at that value, or else at the strictest
    present: float
    known: bool = True  # False where the verdict is unknown at that value, so that it cannot be advised


def chance_of(model: Simulator, scenario: Scenario) -> float:
    runs = model.run_ahead(scenario)
    days = model.timeline.offsets(scenario)[1]
    short = [is_short(getattr(runs, kind), model.beds(kind, days, scenario).free) for kind in KINDS]
    return float(1 - np.any(short, axis=(0, 1)).mean())


def settings_by_strictness(lever: str, model: Simulator) -> np.ndarray:
    low, high, step = lever_range(lever, model.area)
    values = np.round(low + step * np.arange(round((high - low) / step) + 1), 6)
    return values[::-1] if lever == "contacts" else values


def find_enough(goal: Goal, lever: str, model: Simulator, scenario: Scenario, task: Task) -> Answer:
    """The mildest slider step that meets the goal, on the draws that the window shows, by bisection."""
    scenario = model.within_reach(scenario).scaled_to(model.area)
    values, present = settings_by_strictness(lever, model), getattr(present_settings(model, scenario), lever)

    def chance(index: int) -> float:
        task.check()
        return chance_of(model, scenario.with_sliders(**{lever: float(values[index])}))

    fails, meets = -1, len(values) - 1
    if any(doubt.effect is Effect.ONLY_IF_SURE for doubt in model.doubts):
        goal = goal._replace(probability=max(goal.probability, _WHOLE_RANGE))
    if not goal.is_met(best := chance(meets)):
        return Answer(lever, None, best, present, verdict_of(1 - best, model.doubts) != "unknown")
    while meets - fails > 1:
        middle = (fails + meets) // 2
        if goal.is_met(found := chance(middle)):
            meets, best = middle, found
        else:
            fails = middle
    return Answer(lever, float(values[meets]), best, present, verdict_of(0, model.doubts) != "unknown")
