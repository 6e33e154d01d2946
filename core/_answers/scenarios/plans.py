"""The mildest named measures that are enough."""

from datetime import timedelta
from itertools import combinations
from typing import NamedTuple

import numpy as np

from core._basics.beds import KINDS, UPPER, BedRisk, graver, lacking_daily
from core._basics.task import Task
from core._basics.text import show_list
from core._inference.simulators.simulator import Simulator
from core._models.measures import ControlMeasure, Intervention
from core._models.scenario import Scenario

from .judging import judged

_MOST_PLANS = 3
_MOST_MEASURES = 7  # the mildest of those offered, as the search doubles with each
_NEARLY_ALL = 0.75  # of what every measure together would achieve
_WORTH_IT = 0.25  # of the beds lacking, that measures must spare


class Plan(NamedTuple):
    steps: tuple[Intervention, ...]
    beds: BedRisk  # the graver kind, under it

    @property
    def title(self) -> str:
        return show_list(step.measure.title for step in self.steps)


def from_soonest(model: Simulator, chosen: tuple[ControlMeasure, ...]) -> tuple[Intervention, ...]:
    """To the end of the period."""
    start, until = model.soonest or model.data_end + timedelta(1), model.timeline.period(Scenario())[1]
    return tuple(Intervention(measure=each, start=start, days=(until - start).days + 1) for each in chosen)


def plan_of(model: Simulator, base: Scenario, steps: tuple[Intervention, ...]) -> Plan:
    return Plan(steps, graver(*judged(model, base.but(measures=steps)).values()))


def share_lacking(model: Simulator, scenario: Scenario) -> float:
    """Return the share of an area's usable beds that lack on the worst day, in all but the worst draws.

    It is that of the scarcer kind of bed.
    """
    ahead, days = model.run_ahead(scenario), model.timeline.offsets(scenario)[1]

    def of(kind: str) -> float:
        daily = lacking_daily(getattr(ahead, kind), model.beds(kind, days, scenario).free)
        return float(
            max(np.quantile(daily.max(axis=0), UPPER) - 0.5, 0) / (model.beds(kind, days).free[-1] + 1)
        )

    return max(map(of, KINDS))


def mildest_plans(model: Simulator, base: Scenario, offered: list[ControlMeasure], task: Task) -> list[Plan]:
    """A plan is enough if no bed then lacks. Where even every measure leaves some lacking, it must do nearly as
    well as they would. There is none if they come too late to spare many."""
    offered = sorted(offered, key=lambda each: each.burden)[:_MOST_MEASURES]

    def lacking(chosen: tuple[ControlMeasure, ...]) -> float:
        task.check()
        return share_lacking(model, base.but(measures=from_soonest(model, chosen)))

    usual, least = lacking(()), lacking(tuple(offered))
    if least >= (1 - _WORTH_IT) * usual:
        return []
    goal = least and usual - _NEARLY_ALL * (usual - least)
    subsets = (each for size in range(1, len(offered) + 1) for each in combinations(offered, size))
    working: list[tuple[ControlMeasure, ...]] = []
    for chosen in sorted(subsets, key=lambda each: sum(measure.burden for measure in each)):
        is_needless = len(working) == _MOST_PLANS or any(set(milder) < set(chosen) for milder in working)
        if not is_needless and lacking(chosen) <= goal:
            working.append(chosen)
    return [plan_of(model, base, from_soonest(model, each)) for each in working]
