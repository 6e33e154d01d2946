"""Doses and their efficacy, day by day."""

from dataclasses import replace
from datetime import date
from functools import cache
from typing import Literal

import numpy as np

from core._basics.calendar import days_since
from core._data.places.figures import Area, matrix, rows

from .assumptions import Assumptions, Variant
from .axes import AGE_GROUPS

_PUBLISHED_UPTAKE = 0.8
_FIRST_ELIGIBLE_AGE = 3  # 15-19
_EFFICACY_LAG_DAYS = 28
_DELTA_TAKEOVER_DAYS = 61
_RECENT_DAYS = 14
# The kernel vaccinates at a rate of at most 1 a day, so it loses doses beyond this share of an age's unvaccinated.
_MOST_IN_A_DAY = 0.5

FirstVaccinated = Literal["oldest", "youngest", "working", "together"]
_WORKING_AGES = range(4, 13)  # 20 to 64


@cache
def _milestones(column: str) -> tuple[np.ndarray, np.ndarray]:
    known = [row for row in rows("figures/national_vaccination_milestones") if row[column]]
    return np.array([row["date"] for row in known], "datetime64[D]"), np.array(
        [r[column] for r in known], float
    )


def first_doses(area: Area, first_day: date, days: int, known_until: date) -> np.ndarray:
    """First doses on each day. After `known_until` and the area's own reports, the last fortnight's rate is held."""
    known = (known_until - first_day).days + 1
    offsets = np.arange(max(days, known) + 1)
    dates, totals = _milestones("people_vaccinated")
    when = days_since(dates, first_day) + 1
    doses = np.zeros(len(offsets) - 1)
    if (seen := when <= known).any():
        doses = np.diff(np.interp(offsets, when[seen], totals[seen])) * area.share_of_first_doses
        if not seen.all() and (last := when[seen][-1]) > 0:
            doses[last:] = doses[last - 1]
    return with_own_doses(area, doses, first_day, known)[:days]


def with_own_doses(area: Area, doses: np.ndarray, first_day: date, known: int) -> np.ndarray:
    """The area's own reports replace `doses`. After both them and day `known`, the recent rate is held."""
    doses[known:] = doses[max(known - _RECENT_DAYS, 0) : known].mean()
    if area.doses:
        own = area.doses.spread_daily()
        index = days_since(own.starts, first_day)
        keep = (index >= 0) & (index < len(doses)) & ~np.isnan(own.values)
        doses[index[keep]] = np.maximum(own.values[keep], 0)
        known = max(known, int(index[keep].max(initial=-1)) + 1)
        doses[known:] = doses[max(known - _RECENT_DAYS, 0) : known].mean()
    return doses


def efficacy(
    a: Assumptions, delta: Variant | None, first_day: date, days: int, known_until: date
) -> tuple[np.ndarray, np.ndarray]:
    """Protection against infection and admission, weighted by second doses and by Delta's share."""
    lagged = np.arange(days) - _EFFICACY_LAG_DAYS
    coverage = []
    for column in ("people_fully_vaccinated", "people_vaccinated"):
        dates, totals = _milestones(column)
        seen = days_since(dates, known_until) <= 0
        when = days_since(dates[seen], first_day)
        coverage.append(np.interp(lagged, when, totals[seen], left=0) if seen.any() else np.zeros(days))
    second = coverage[0] / np.maximum(coverage[1], 1)
    share = np.clip((lagged - (delta.arrives - first_day).days) / _DELTA_TAKEOVER_DAYS, 0, 1) if delta else 0

    def blend(one: float, two: float, delta_one: float, delta_two: float) -> np.ndarray:
        before, after = one + second * (two - one), delta_one + second * (delta_two - delta_one)
        return (before + share * (after - before)) / 100

    return (
        blend(
            a.infection_one_dose,
            a.infection_two_doses,
            a.delta_infection_one_dose,
            a.delta_infection_two_doses,
        ),
        blend(a.disease_one_dose, a.disease_two_doses, a.delta_disease_one_dose, a.delta_disease_two_doses),
    )


def still_protected(first_doses: np.ndarray, vaccine_days: float) -> np.ndarray:
    """Return how many of the vaccinated have not lost their protection, on each day. It wanes in two stages."""
    stages = 2 * np.arange(len(first_doses)) / vaccine_days
    return np.convolve(first_doses, (1 + stages) * np.exp(-stages))[: len(first_doses)]


def targets(area: Area, assumptions: Assumptions) -> np.ndarray:
    """People of each age to have had a first dose by the end of each step of the priority order."""
    eligible = np.arange(AGE_GROUPS) >= _FIRST_ELIGIBLE_AGE
    coverage = {
        "published": matrix("vaccine_priority") / _PUBLISHED_UPTAKE,
        "oldest": np.tri(AGE_GROUPS)[:, ::-1] * eligible,
        "together": eligible[None, :],
    }[assumptions.priority]
    return coverage * area.population * assumptions.uptake / 100


def allocate(area: Area, assumptions: Assumptions, doses: np.ndarray) -> np.ndarray:
    return allocate_to(area, targets(area, assumptions), doses)


def queued(given: np.ndarray, usual: np.ndarray, population: np.ndarray) -> np.ndarray:
    """Put off the doses that an age cannot take in one day until the next days. Both are shaped (day, age).

    A day can always take its `usual` doses, so the course that was fitted stays as it is.
    """
    unvaccinated = population - (np.cumsum(given, axis=0, dtype=float) - given)
    too_many = given > np.maximum(_MOST_IN_A_DAY * unvaccinated, usual)
    taken = given.copy()
    for age in np.flatnonzero(too_many.any(axis=0)):
        days = np.flatnonzero(too_many[:, age])
        left, waiting = unvaccinated[days[0], age], 0.0
        for day in range(days[0], len(given)):
            waiting += float(given[day, age])
            taken[day, age] = today = min(waiting, max(_MOST_IN_A_DAY * left, float(usual[day, age])))
            left, waiting = left - today, waiting - today
            if waiting < 1 and day >= days[-1]:
                break
    return taken


def allocate_to(area: Area, steps: np.ndarray, doses: np.ndarray) -> np.ndarray:
    """The doses that find a willing arm, by day and age, for `steps` such as `targets` gives."""
    from .kernel import allocate_doses

    given = np.zeros((len(doses), AGE_GROUPS), np.float32)
    allocate_doses(np.array(doses, float), np.array(area.population, float), steps, given)
    return given


def reordered(
    area: Area, given: np.ndarray, begin: int, willing: np.ndarray, first: FirstVaccinated
) -> np.ndarray:
    """Give the doses from day `begin` on in another order of ages. `given` is shaped (day, age)."""
    ages = np.arange(AGE_GROUPS)
    ranks = {
        "oldest": -ages,
        "youngest": ages,
        "working": np.where(np.isin(ages, _WORKING_AGES), -AGE_GROUPS, -ages),
        "together": 0 * ages,
    }[first]
    done = given[:begin].sum(axis=0, dtype=float)
    steps = np.array([np.maximum(willing - done, 0) * (ranks <= rank) for rank in np.unique(ranks)])
    later = allocate_to(
        replace(area, population=area.population - done), steps, given[begin:].sum(axis=1, dtype=float)
    )
    whole = np.vstack([given[:begin], later]).astype(np.float32)
    return queued(whole, given * (np.arange(len(given)) < begin)[:, None], area.population)
