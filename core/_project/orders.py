"""The measures that were ordered. Each keeps its dates, and stays on record after it ends."""

from collections.abc import Iterable
from datetime import date, timedelta
from functools import reduce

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


def _joined(orders: tuple[Intervention, ...], new: Intervention) -> tuple[Intervention, ...]:
    """A period that follows an order of its measure without a gap extends that order."""
    for index, old in enumerate(orders):
        follows = old.last_day and old.last_day + timedelta(1) == new.start and old.days and new.days
        if (
            follows
            and old.but(start=new.start, days=new.days) == new
            and (days := (old.days or 0) + (new.days or 0)) <= LENGTH.high
        ):
            return *orders[:index], old.but(days=days), *orders[index + 1 :]
    return orders if new in orders else (*orders, new)


def with_ordered(project: Project, steps: Iterable[Intervention], soonest: date) -> Project:
    """Each leaves the plan that is being tried, and joins the orders."""
    steps, s = tuple(step.but(start=step.start or soonest) for step in steps), project.settings
    tried = {(step.measure.key, step.place) for step in steps}
    left = tuple(step for step in s.scenario.measures if (step.measure.key, step.place) not in tried)
    scenario = s.scenario if left == s.scenario.measures else s.scenario.but(name="", measures=left)
    return project.but(in_force=reduce(_joined, steps, s.in_force), scenario=scenario)
