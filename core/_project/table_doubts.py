"""Which of the issues that the reader left on the tables still hold."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date, timedelta

import numpy as np

from core._basics.cache import cached
from core._basics.calendar import days_since
from core._basics.dataset import RESOURCES, Dataset, Key
from core._basics.doubt import Cause, Doubt, Effect
from core._basics.issue import Code, Issue
from core._basics.series import Series
from core._models.disease import Disease

from .counts.joined import JoinedTables

_DOUBTS_MATTER = timedelta(weeks=4)  # older counts have little weight in a forecast
_Tables = tuple[Dataset, ...]


def doubts_in_tables(
    tables: _Tables, diseases: tuple[Disease, ...], place: str, as_of: date, today: date | None
) -> Iterator[Doubt]:
    """Yield the doubts that the tables cast on a place today. `as_of` is the day of the newest counts."""
    issues = list(_open_issues(tables, diseases, as_of, today))
    newest = next((table for table in reversed(tables) if place in table.places), None)
    if newest and place in newest.unread:
        issues.append(newest.unread[place])
    for issue in issues:
        yield Doubt(Cause.MEANING, place, Effect.NO_HOLDS, facts={"issue": issue})


@cached
def _open_issues(
    tables: _Tables, diseases: tuple[Disease, ...], as_of: date, today: date | None
) -> tuple[Issue, ...]:
    """They are the same for every place, as places that are forecast together share their errors."""
    return tuple(
        issue
        for index, table in enumerate(tables)
        if not table.span or table.span[1] > as_of - _DOUBTS_MATTER
        for issue in table.doubts
        if (issue.code is not Code.NOT_COME_YET or _is_to_come(issue, table, today))
        and not _is_replaced(issue, index, tables, diseases, today)
    )


def _is_to_come(issue: Issue, table: Dataset, today: date | None) -> bool:
    """A replay of an earlier day cuts the table short, and then none of its counts are still to come."""
    return bool(today and issue.day and table.span and today < min(issue.day, table.span[1]))


def _is_replaced(
    issue: Issue, index: int, tables: _Tables, diseases: tuple[Disease, ...], today: date | None
) -> bool:
    """Tell whether later tables have overwritten or struck out every count that the issue is about.

    Those counts become 1 and all others 0. The tables are then joined as usual, to see if any 1 is left.
    """
    if index == len(tables) - 1:
        return False
    marks = {key: _marked(issue, key, series, today) for key, series in tables[index].totals.items()}
    marked = [
        replace(table, series=marks if n == index else _zeros(table), breakdown={})
        for n, table in enumerate(tables)
    ]
    joined, is_left = JoinedTables(tuple(marked), diseases), {}
    for measure in {key.measure for key, series in marks.items() if (series.values > 0).any()}:
        for _, disease, place, series in joined.steps(measure):
            if (has_marks := (series.values > 0).any()) or (measure, disease, place) in is_left:
                is_left[measure, disease, place] = has_marks
    return bool(is_left) and not any(is_left.values())


def _zeros(table: Dataset) -> dict[Key, Series]:
    return {key: series.with_values(0 * series.values) for key, series in table.totals.items()}


def _marked(issue: Issue, key: Key, series: Series, today: date | None) -> Series:
    """Return 1 for each count that the issue is about, and 0 for the others. Missing counts stay missing."""
    # In a table with a row for each ward, a column of the wards gives the ICU's counts too.
    measures = ("", key.measure, key.measure.replace("icu_", "ward_"))
    is_about = np.full(len(series), issue.measure in measures and issue.place in ("", key.place))
    if issue.code is Code.RISE_LEFT_OUT and is_about.any():  # it is about the period after the last
        return Series.daily(series.last_day + timedelta(1), np.ones(1))
    if issue.code in (Code.NOTE_ON_NEWEST, Code.FEWER_REPORTS):
        is_about[: max(np.flatnonzero(np.isfinite(series.values)), default=0)] = False
    if issue.code is Code.NOT_COME_YET and today:
        is_about &= (days_since(series.edges[1:] - 1, today) > 0) & (key.measure not in RESOURCES)
    return series.with_values(0 * series.values + is_about)
