"""Each row's date."""

import re
from collections.abc import Callable, Collection, Sequence
from datetime import date
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from core._basics.calendar import make_date, split_date
from core._basics.dataset import MEASURES
from core._basics.errors import InputError
from core._basics.text import latin_digits, tr, words
from core._data.tables.cells.dates import MONTHS, ROWS_PER_SLIP, read_dates
from core._data.tables.cells.seasons import season_start
from core._data.tables.cells.weeks import BETWEEN_CALENDARS, calendar_of, week_starts
from core._data.tables.common.cell import Cell, cell_text, filled_down
from core._data.tables.common.questions import Answers, Question
from core._data.tables.layout.layout import TIME_ROLES, Layout

from .entries import each, picked
from .periods import name_day
from .season_years import row_years

_FAR_DAYS = 250  # most of a year: a nearer date has no mistyped year
_MOST_WEEKS_IN_MONTH = 6  # counting the partial ones at both ends
_TOO_FEW_DATES = 3  # to tell which one is out of place
_FAR_PERIODS = 6  # so that a gap in sparse dates is not taken for a mistyped year
_LONGEST_LABEL = 30  # characters read of a year, month, week or day


class Days(NamedTuple):
    days: np.ndarray
    warnings: list[str]
    extra: np.ndarray  # rows that add to another of the same day
    undated: np.ndarray  # rows to leave out, whose cells hold no date


def _whole(cell: Cell) -> int:
    """The number in a cell of years, months, weeks or days, or -1."""
    text = latin_digits(cell_text(cell))[:_LONGEST_LABEL]
    if text.startswith("#") and text.endswith("!"):  # the 0 of #DIV/0! is no week
        return -1
    parts = words(re.sub(r"(?<=\d)\.0+$", "", text))
    if named := [MONTHS[part][0] for part in parts if part in MONTHS]:
        return named[0]
    digits = [part.lstrip("w") for part in parts if part.isascii() and part.lstrip("w").isdigit()]
    return int(digits[0]) if len(digits) == 1 else -1


def _calendar_day(year: int, month: int, day: int) -> date | None:
    try:
        return make_date(year, month, day, calendar_of(year))
    except (ValueError, OverflowError):
        return None


def _refuse_weeks_of_months(layout: Layout, weeks: set[int], months: set[int]) -> None:
    if max(weeks) <= _MOST_WEEKS_IN_MONTH and (max(months, default=0) > 2 and months != {1, 12}):
        month, week = (layout.headings[layout.having(role)[0]].text for role in ("month", "week"))
        raise InputError(
            tr(
                "“{week}” seems to count the weeks within each “{month}”, which gives no dates. Add a "
                "column with each week's first day.",
                week=week,
                month=month,
            )
        )


def _without_mistyped_years(days: dict, where: Callable[[Any], str], answers: Answers) -> dict:
    """A date far from all others, which another year would put among them."""
    ordered = sorted(set(days.values()))
    if len(ordered) <= _TOO_FEW_DATES:
        return days
    for odd, rest in ((ordered[0], ordered[1:]), (ordered[-1], ordered[:-1])):
        step = min((after - before).days for before, after in pairwise(rest))
        if min(abs((odd - end).days) for end in (rest[0], rest[-1])) < max(_FAR_DAYS, _FAR_PERIODS * step):
            continue
        for calendar in ("gregorian", "solar"):
            years = range(split_date(rest[0], calendar)[0] - 1, split_date(rest[-1], calendar)[0] + 2)
            moved = (_calendar_day(year, *split_date(odd, calendar)[1:]) for year in years)
            fits = [
                day
                for day in moved
                if day and day not in rest and min(abs((day - other).days) for other in rest) == step
            ]
            key = f"year:{odd}"
            answer = answers.get(key)
            if fits and answer != "keep":
                if answer == "correct":
                    return _without_mistyped_years(
                        {cell: fits[0] if day == odd else day for cell, day in days.items()}, where, answers
                    )
                typed, meant = (name_day(np.datetime64(day)) for day in (odd, fits[0]))
                message = tr(
                    "{where}: {day} lies far from the other dates. Is its year mistyped?",
                    where=where(next(cell for cell, day in days.items() if day == odd)),
                    day=typed,
                )
                raise Question(
                    message,
                    key,
                    {"correct": tr("Yes, it is {day}", day=meant), "keep": tr("No, it is right")},
                )
    return days


def read_days(layout: Layout, role: str, rows: np.ndarray, answers: Answers) -> Days | None:
    """Each row's date, from a column of that role or, for "year", from a year with a week or month."""
    # An empty date is a merged cell only where something else tells the rows apart.
    merged = any(
        len(set(layout.columns[n])) > 1 for n in set(layout.telling_apart) - {*layout.having(*TIME_ROLES)}
    )

    def column(name: str) -> list[Cell]:
        cells = layout.column(name) or ()
        own = picked(cells, rows) if cells else []
        return (
            filled_down(own)
            if merged or name == "year" or (name == "month" and layout.having("day"))
            else own
        )

    def years(periods: list[Cell], in_a_year: int) -> list[int]:
        stated = each(cells, lambda cell: season_start(cell) or _whole(cell))
        return row_years(
            layout, stated, each(periods, _whole), in_a_year, bool(season_start(cells[0])), answers
        )

    keys: Sequence[Any]
    days: dict
    warnings: list[str] = []
    of_week_zero: Collection[object] = ()
    convention = (
        "sunday"
        if any(
            layout.headings[n].says("sunday_weeks") for n in layout.having("week" if role == "year" else role)
        )
        else ""
    )
    if not (cells := column(role)):
        return None
    if role != "year":
        of_weeks = layout.headings[layout.having(role)[0]].says("role:week")
        keys, (days, warnings, of_week_zero) = cells, read_dates(cells, answers, of_weeks, convention)
    elif weeks := column("week"):
        keys = pairs = list(zip(years(weeks, 52), each(weeks, _whole), strict=True))
        _refuse_weeks_of_months(layout, {week for _, week in pairs}, set(each(column("month"), _whole)))
        days, warnings = week_starts(
            set(pairs), answers, convention if min(pairs)[0] > BETWEEN_CALENDARS else ""
        )
        of_week_zero = {(year, week) for year, week in pairs if week == 0}
    elif months := column("month"):
        numbers = (each(part, _whole) for part in (months, column("day") or [1.0] * len(rows)))
        keys = triples = list(zip(years(months, 12), *numbers, strict=True))
        attempts = {triple: _calendar_day(*triple) for triple in set(triples)}
        days = {triple: day for triple, day in attempts.items() if day}
    else:
        return None
    days = _without_mistyped_years(days, lambda key: layout.where(rows[keys.index(key)]), answers)
    extra = np.array([key in of_week_zero for key in keys]) if of_week_zero else np.zeros(len(keys), bool)
    ordinals = {key: (day - date(1970, 1, 1)).days for key, day in days.items()}
    undated = np.array([key not in ordinals for key in keys])
    written = (
        [cells, *([column("week")] if column("week") else map(column, ("month", "day")))]
        if undated.any()
        else []
    )
    for row in np.flatnonzero(undated).tolist():
        value = "/".join(cell_text(part[row]) for part in written[: 3 if role == "year" else 1] if part)
        values = {"where": layout.where(rows[row]), "value": value}
        if undated.sum() * ROWS_PER_SLIP > len(rows) or not layout.having(*MEASURES):
            raise InputError(
                tr("{where}: “{value}” is not a date. Type it like 2021-08-31 or 1400/06/09.", **values)
            )
        warnings.append(tr("{where}: “{value}” is not a date, so the row was left out.", **values))
    first = min(ordinals.values())
    found = np.fromiter((ordinals.get(key, first) for key in keys), "int64").astype("datetime64[D]")
    return Days(found, warnings, extra, undated)
