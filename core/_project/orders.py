"""The measures that were ordered. Each keeps its dates, and stays on record after it ends."""

from collections.abc import Iterable
from datetime import date

from core._models.measures import LENGTH, Intervention

from .project import Project


def lifted(orders: Iterable[Intervention], key: str, soonest: date) -> tuple[Intervention, ...]:
    """Its periods end on the day before `soonest`. One that had not begun by then is forgotten."""
    found = []
    for step in orders:
        if step.measure.key != key or (step.last_day or date.max) < soonest:
            found.append(step)
        elif (days := (soonest - (step.start or soonest)).days) > 0:
            found.append(step.but(days=min(days, LENGTH.high)))
    return tuple(found)


def with_lifted(project: Project, key: str, soonest: date) -> Project:
    return project.but(in_force=lifted(project.settings.in_force, key, soonest))


def with_ordered(project: Project, steps: Iterable[Intervention], soonest: date) -> Project:
    """Each leaves the plan that is being tried, and joins the orders. Periods of one measure that touch are one."""
    steps, s = tuple(steps), project.settings
    tried = {(step.measure.key, step.place) for step in steps}
    left = tuple(step for step in s.scenario.measures if (step.measure.key, step.place) not in tried)
    return project.but(
        in_force=tuple(
            dict.fromkeys((*s.in_force, *(step.but(start=step.start or soonest) for step in steps)))
        ),
        scenario=s.scenario if left == s.scenario.measures else s.scenario.but(name="", measures=left),
    )
