"""Naming a scenario from what it holds."""

from collections.abc import Sequence
from datetime import date

from core._basics.text import QT_TR_NOOP, show_list, show_number, show_percent, tr
from core._data.places.names import show_place
from core._models.age_structured.vaccination import FirstVaccinated
from core._models.measures import BED_TARGETS, Intervention
from core._models.scenario import Scenario

from .costs import days_in_force

_MOST_NAMED = 3
FIRST_VACCINATED: dict[FirstVaccinated | None, str] = {
    None: QT_TR_NOOP("Those most at risk first"),
    "oldest": QT_TR_NOOP("The oldest first"),
    "working": QT_TR_NOOP("Working ages first"),
    "youngest": QT_TR_NOOP("The youngest first"),
    "together": QT_TR_NOOP("All ages together"),
}


def step_name(step: Intervention) -> str:
    name = step.measure.title
    name = tr("{measure} in {place}", measure=name, place=show_place(step.place)) if step.place else name
    if step.measure.acts_on in BED_TARGETS:
        return tr("{measure} ({count})", measure=name, count=step.amount)
    if step.measure.acts_on == "admissions":
        return tr("{measure} ({share} a week)", measure=name, share=show_percent(step.amount))
    return name


def slider_names(scenario: Scenario) -> list[str]:
    """Name the settings that hold for the sliders' period."""
    names = []
    if scenario.contacts is not None:
        change = 100 * (scenario.contacts / scenario.usual_behaviour[0] - 1)
        names.append(tr("Contacts {change}", change=show_number(change, 0, "%", signed=True)))
    if scenario.isolation is not None:
        names.append(tr("Self-isolation {share}", share=show_percent(scenario.isolation)))
    if scenario.doses is not None and not scenario.doses_from:
        names.append(tr("{count} doses a day", count=scenario.doses))
    return names


def _other_names(scenario: Scenario) -> list[str]:
    names = {
        tr("Delta's escape {share}", share=show_percent(scenario.escape or 0)): scenario.escape is not None,
        variant_name(scenario): scenario.has_variant,
        vaccine_name(scenario): scenario.doses is not None and scenario.doses_from,
        scenario.name or tr("The Kerman paper"): scenario.counterfactual,
        tr("A schedule"): scenario.schedule,
        tr(FIRST_VACCINATED[scenario.first_vaccinated]): scenario.first_vaccinated,
        tr("Stock of {count} doses", count=scenario.stock or 0): scenario.stock is not None,
    }
    return [name for name, applies in names.items() if applies]


def vaccine_name(scenario: Scenario) -> str:
    return tr("{count} doses a day from {day}", count=scenario.doses or 0, day=scenario.doses_from or "")


def variant_name(scenario: Scenario) -> str:
    escape = scenario.variant_escape
    return tr("A variant with {share} escape", share=show_percent(escape)) if escape else tr("A variant")


def contents(scenario: Scenario, start: date, until: date, detail: int = 1) -> list[str]:
    """Name its parts. With `detail` 1 each has its days, and with 2 its first day too. Its sliders begin on `start`."""
    by_name: dict[str, list[Intervention]] = {}
    for step in scenario.measures:
        by_name.setdefault(step_name(step), []).append(step.but(start=step.start or start))
    periods = {
        name: (min(step.start or start for step in steps), len(days_in_force(steps, date.min, until)))
        for name, steps in by_name.items()
    }
    days = (until - start).days + 1
    periods |= dict.fromkeys(
        slider_names(scenario), (start, days if scenario.lasts is None else min(days, round(scenario.lasts)))
    )

    if not detail:
        return [*periods, *_other_names(scenario)]
    together: dict[tuple[date, int, int], list[str]] = {}
    for name, period in periods.items():
        together.setdefault((*period, len(by_name.get(name, ())) or 1), []).append(name)
    return [
        *(_described(show_list(names), *key, detail) for key, names in together.items()),
        *_other_names(scenario),
    ]


def _described(name: str, first: date, days: int, periods: int, detail: int) -> str:
    values = {"name": name, "days": days, "count": periods, "day": first}
    if days < 1:
        return tr("{name}, after the last day shown", **values)
    if detail == 1:
        return tr("{name} for {days} days", **values)
    if periods > 1:
        return tr("{name} for {days} days in {count} periods from {day}", **values)
    return tr("{name} for {days} days from {day}", **values)


def _shortened(parts: list[str]) -> str:
    if len(parts) <= _MOST_NAMED:
        return show_list(parts)
    return tr(
        "{name} and {count} more",
        name=show_list(parts[: _MOST_NAMED - 1]),
        count=len(parts) - _MOST_NAMED + 1,
    )


def names_of(scenarios: Sequence[Scenario], start: date, until: date) -> list[str]:
    """Give each the name that it was given, or else the shortest one that tells it from the others."""
    levels = [
        [each.name or _shortened(contents(each, each.start or start, until, detail)) for each in scenarios]
        for detail in range(3)
    ]
    return [
        next((names[index] for names in levels if names.count(names[index]) == 1), levels[0][index])
        for index in range(len(scenarios))
    ]
