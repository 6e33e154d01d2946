"""Tables that are not series: populations by age, and serosurveys."""

import math
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from core._basics.dataset import Survey, age_bounds
from core._basics.errors import InputError
from core._basics.place import Place
from core._basics.text import tr
from core._data.places.figures import national_population, provinces
from core._data.tables.common.headers import UNKNOWN_AGE
from core._data.tables.common.questions import Answers
from core._data.tables.layout.layout import Layout

from .entries import Entries, read_values
from .row_dates import read_days

_OLDEST = 120
_OPEN_AGE = 80  # where the model's last group begins
_YEARLY_DECLINE = 0.85  # of the people at each further year of age in that group
_FEWEST_PEOPLE = 1000  # fewer suggests a table in thousands
_MOST_PEOPLE = 1e9  # more is no place's population
_MOST_PEOPLE_BY_AGE = 2e8  # over twice Iran's


def _people(
    layout: Layout, entries: Entries, answers: Answers
) -> Iterator[tuple[int, str, tuple[str, object], float]]:
    """Each row, place, age and sex, and number."""
    for index in layout.having("population"):
        heading, values = layout.headings[index], read_values(layout, index, entries.rows, answers).tolist()
        for row, place, age, sex, value in zip(*entries[:4], values, strict=True):
            yield row, heading.place or place, (heading.age or age, heading.part or sex), value


def read_populations(layout: Layout, entries: Entries, answers: Answers) -> dict[str, np.ndarray]:
    groups: dict[str, dict[tuple[str, object], float]] = defaultdict(dict)
    for row, place, group, value in _people(layout, entries, answers):
        if not value >= 0 or group in groups[place]:
            raise InputError(
                tr("{where}: each age needs one population, of zero or more.", where=layout.where(row))
            )
        groups[place][group] = value
    return {place: _in_model_ages(place, _both_sexes(counts)) for place, counts in groups.items()}


def read_sizes(layout: Layout, entries: Entries, answers: Answers) -> dict[str, float]:
    """From a column of populations beside the counts. Each place takes its last row's."""
    groups: dict[str, dict[tuple[str, object], float]] = defaultdict(dict)
    for _, place, group, value in _people(layout, entries, answers):
        if value > 0:
            groups[place][group] = value
    ages = {place: _both_sexes(counts) for place, counts in groups.items()}
    sizes = {place: counts.get("") or sum(counts.values()) for place, counts in ages.items()}
    usable = {place: size for place, size in sizes.items() if _FEWEST_PEOPLE <= size <= _MOST_PEOPLE}
    if usable != sizes:
        layout.warnings.append(
            tr("A population below 1,000 or above a billion was not used. Give it in people.")
        )
    return _of_catchments(usable, entries.localities)


def _of_catchments(sizes: dict[str, float], localities: dict[str, Place]) -> dict[str, float]:
    """A population that all the hospitals of a place repeat is that place's. A hospital has none of its own."""
    hospitals = {
        key: localities[key].parent
        for key in sizes
        if key in localities and localities[key].level == "hospital"
    }
    given = defaultdict(set)
    for key, parent in hospitals.items():
        given[parent.key if parent else ""].add(sizes[key])
    shared = {place: people.pop() for place, people in given.items() if place and len(people) == 1}
    return shared | {key: size for key, size in sizes.items() if key not in hospitals}


def _both_sexes(counts: dict[tuple[str, object], float]) -> dict[str, float]:
    totals: dict[str, float] = {}
    for (age, sex), value in counts.items():
        if not sex or (age, "") not in counts:
            totals[age] = totals.get(age, 0) + value
    return totals


def _in_model_ages(place: str, counts: dict[str, float]) -> np.ndarray:
    """A group that spans several of the model's is shared out as the published population is."""
    shape = provinces()[place].population if place in provinces() else national_population()
    tail = _YEARLY_DECLINE ** np.arange(_OLDEST - _OPEN_AGE + 1)
    weights = np.append(np.repeat(shape[:-1] / 5, 5), shape[-1] * tail / tail.sum())
    years, times_counted = np.zeros(_OLDEST + 1), np.zeros(_OLDEST + 1)
    by_age = {age: people for age, people in counts.items() if age not in ("", UNKNOWN_AGE)}
    for age, people in (by_age or {"0+": counts.get("", 0)}).items():
        first, last = age_bounds(age)
        span = slice(first, last + 1)
        years[span] += people * weights[span] / weights[span].sum()
        times_counted[span] += 1
    if (
        (times_counted[: _OPEN_AGE + 1] != 1).any()
        or times_counted.max() > 1
        or not _FEWEST_PEOPLE <= years.sum() <= _MOST_PEOPLE_BY_AGE
    ):
        raise InputError(
            tr(
                "The population must cover every age once, from 0 to an open group such as 80+, and total "
                "at least 1,000."
            )
        )
    return np.append(years[:_OPEN_AGE].reshape(16, 5).sum(axis=1), years[_OPEN_AGE:].sum())


def read_surveys(layout: Layout, entries: Entries, answers: Answers) -> list[Survey]:
    rows, roles = entries.rows, [heading.role for heading in layout.headings]
    readings = [read_days(layout, role, rows, answers) for role in ("date", "end_date")]
    dates = [reading.days for reading in readings if reading]
    if not dates:
        raise InputError(tr("A serosurvey needs its date. Add a column of dates."))
    columns = [
        read_values(layout, roles.index(role), rows, answers) if role in roles else np.full(len(rows), np.nan)
        for role in ("percent", "low", "high", "samples", "positive")
    ]
    if 0 < np.nan_to_num(columns[0]).max() < 1:
        layout.warnings.append(
            tr("Every seroprevalence is below 1. They were read as percentages, not as fractions.")
        )
    surveys = []
    for n, (percent, low, high, samples, positive) in enumerate(np.transpose(columns).tolist()):
        percent = 100 * positive / samples if math.isnan(percent) and samples > 0 else percent
        if (
            not 0 <= percent <= 100
            or positive > samples
            or low > percent
            or high < percent
            or dates[-1][n] < dates[0][n]
        ):
            raise InputError(
                tr(
                    "{where}: a survey needs a percentage from 0 to 100 within its bounds, or the numbers tested and "
                    "positive, and must start before it ends.",
                    where=layout.where(rows[n]),
                )
            )
        span = dates[0][n].item(), dates[-1][n].item()
        surveys.append(Survey(entries.places[n], *span, percent, low, high, samples, positive, ""))
    return surveys
