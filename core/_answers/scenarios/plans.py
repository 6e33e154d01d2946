"""The mildest named measures that are enough."""

from datetime import date
from itertools import combinations
from typing import NamedTuple

import numpy as np

from core._answers.verdicts import has_chance
from core._basics.beds import KINDS, UPPER, BedRisk, graver, lacking_daily
from core._basics.task import Task
from core._basics.text import show_list, tr
from core._inference.simulators.simulator import Simulator
from core._models.measures import LENGTH, ControlMeasure, Intervention, still_in_force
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


def from_soonest(
    model: Simulator, chosen: tuple[ControlMeasure, ...], base: Scenario
) -> tuple[Intervention, ...]:
    """Return these measures from the first day on which they can start, to the end of the period of `base`."""
    start, until = model.timeline.period(base)
    start = model.soonest or start
    days = min(max((until - start).days + 1, 0), LENGTH.high)
    return tuple(Intervention(measure=each, start=start, days=days) for each in chosen)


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
        return share_lacking(model, base.but(measures=(*base.measures, *from_soonest(model, chosen, base))))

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
    return [plan_of(model, base, (*base.measures, *from_soonest(model, each, base))) for each in working]


class MildestPlan(NamedTuple):
    steps: tuple[Intervention, ...] | None  # in place of the scenario's; None if there is nothing to try
    words: str


def mildest_plan(
    model: Simulator, scenario: Scenario, offered: list[ControlMeasure], task: Task
) -> MildestPlan:
    """Find the measures on transmission that are enough beside all else that the scenario holds."""
    base = scenario.but(
        measures=tuple(step for step in scenario.measures if not step.measure.cuts_transmission)
    )
    until, standing = base.until, still_in_force(model.in_force, base.until or date.max)
    if not all(map(has_chance, judged(model, base).values())):
        return MildestPlan(None, tr("What is enough cannot be said while the verdict is unknown."))
    if not share_lacking(model, base):
        return MildestPlan(
            None,
            tr(
                "With no new measure, the beds taken together are enough until {until} in three outcomes of four.",
                until=until,
            ),
        )
    found = mildest_plans(
        model, base, [each for each in offered if each.cuts_transmission and each.key not in standing], task
    )
    if not found:
        return MildestPlan(
            None,
            tr(
                "Even all the measures together come too late to spare many beds. Add beds, or start earlier."
            ),
        )
    if share_lacking(model, base.but(measures=found[0].steps)):
        return MildestPlan(
            found[0].steps,
            tr("No plan is enough. This is the mildest that does most of what all the measures could."),
        )
    return MildestPlan(
        found[0].steps,
        tr(
            "This is the mildest plan with which the beds taken together are enough until {until}, "
            "in three outcomes of four.",
            until=until,
        ),
    )
