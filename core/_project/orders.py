"""The measures that were ordered. Each keeps its dates, and stays on record after it ends."""

from collections.abc import Iterable
from datetime import date

from core._models.measures import Intervention, still_in_force

from .project import Project


def lifted(orders: Iterable[Intervention], key: str, soonest: date) -> tuple[Intervention, ...]:
    """It ends on the day before `soonest`. One that had not begun by then is forgotten."""
    orders = tuple(orders)
    if not (step := still_in_force(orders, soonest).get(key)):
        return orders
    others, days = tuple(each for each in orders if each != step), (soonest - (step.start or soonest)).days
    return (*others, step.but(days=days)) if days > 0 else others


def with_lifted(project: Project, key: str, soonest: date) -> Project:
    return project.but(in_force=lifted(project.settings.in_force, key, soonest))


def without_order(project: Project, key: str, soonest: date) -> Project:
    """As if it had never been given."""
    orders = project.settings.in_force
    step = still_in_force(orders, soonest).get(key)
    return project.but(in_force=tuple(each for each in orders if each != step))


def with_ordered(project: Project, steps: Iterable[Intervention], soonest: date) -> Project:
    """Each leaves the plan that is being tried, and takes the place of a standing order of the same measure."""
    for step in steps:
        s = without_order(project, step.measure.key, soonest).settings
        project = project.but(
            in_force=(*s.in_force, step.but(start=step.start or soonest)),
            scenario=s.scenario.with_measure(step.measure.key, None),
        )
    return project
