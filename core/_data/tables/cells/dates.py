"""Dates as people type them, in either calendar. Their order is settled for a whole column at once."""

import re
from collections.abc import Iterable
from datetime import date, timedelta
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from core._basics.calendar import Calendar, make_date, split_date
from core._basics.errors import InputError
from core._basics.text import latin_digits, tr, words
from core._data.tables.common.cell import Cell
from core._data.tables.common.questions import Answers, Question

from .time_zones import day_in_tehran
from .weeks import (
    BETWEEN_CALENDARS,
    GREGORIAN_YEARS,
    LAST_WEEK,
    SOLAR_YEARS,
    WEEKDAYS,
    calendar_of,
    week_starts,
)

_MONTH_NAMES: dict[Calendar, tuple[str, ...]] = {
    "gregorian": (
        "january february march april may june july august september october november december",
        "jan feb mar apr may jun jul aug sep oct nov dec",
        "- - - - مه - جولای آگوست sept - - -",
        "ژانویه فوریه مارس آوریل می ژوئن ژوئیه اوت سپتامبر اکتبر نوامبر دسامبر",
    ),
    "solar": (
        "farvardin ordibehesht khordad tir mordad shahrivar mehr aban azar dey bahman esfand",
        "فروردین اردیبهشت خرداد تیر مرداد شهریور مهر آبان آذر دی بهمن اسفند",
        "- - - - امرداد - - - - day - -",
    ),
}
MONTHS: dict[str, tuple[int, Calendar]] = {
    word: (number, calendar)
    for calendar, lists in _MONTH_NAMES.items()
    for names in lists
    for number, name in enumerate(names.split(), 1)
    for word in words(name)
}
_WEEK_WORDS = {"w", "wk", "week", "هفته"}
_FILLERS = re.compile(
    r"(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?|st|nd|rd|th|of|ماه|سال|.*شنبه|یک|دو|سه|چهار|پنج|جمعه|ه|ش"
)
_TIME = re.compile(r"[t ,]+\d{1,2}:\d\d.*$")
_DAY_OF_WEEKS = re.compile(r"(?<=\d)(sat|sun|wed|thu)w(?=\d)")  # DHIS2's 2021SatW10
_NAMED_WEEK = re.compile(
    r"(?:w|week|هفته) ?\d{1,2}\W+(\d{4}[-/]\d\d?[-/]\d\d?)"
)  # and its W1 2023-12-31 - 2024-01-06
# The civil registry's D04W01[040102-040108]: a Solar Hijri year and week, then its first and last days.
_REGISTRY_WEEK = re.compile(r"d(\d\d) ?w(\d\d?)(?: ?[\[(] ?(\d\d)(\d{4}) ?[-–] ?(\d\d)(\d{4}) ?[\])])?")
_RANGE = re.compile(r" (?:to|تا|الی|–) |(?<=[-/]\d\d) - (?=\d+[-/])")
_YEAR_WEEK = re.compile(r"(\d{4})[-/_. ]?(\d\d?)|(\d\d?)[-/_ ](\d{4})")
_EXCEL_EPOCH = date(1899, 12, 30)
# The ways to read three numbers: the positions of year, month and day, and the calendar of a two-digit year.
_ORDERS: dict[str, tuple[int, int, int, Calendar]] = {
    "day-first": (2, 1, 0, "gregorian"),
    "month-first": (2, 0, 1, "gregorian"),
    "year-first": (0, 1, 2, "gregorian"),
    "solar-year-first": (0, 1, 2, "solar"),
    "solar-day-first": (2, 1, 0, "solar"),
}
_CENTURY_PIVOT = 60  # a two-digit year above it is of the last century
_LONGEST_DATE = 80  # characters read, enough for a range in words
_LONGEST_YEAR_WEEK = 12
_FIRST_SERIAL = 20_000  # Excel's day numbers from 1954
_LAST_SERIAL = 70_000  # to 2091
_FEWEST_FOR_SPACING = 3  # dates, for even spacing to show their order
_CELLS_PER_TYPO = 10  # among fewer, one month above 12 is not put down to a typo
ROWS_PER_SLIP = 10  # among fewer rows, a cell that is no date is refused
_EVENER_BY = 2  # times, before dates that Excel accepted are changed


class Dates(NamedTuple):
    days: dict[Cell, date]  # without the cells that are not dates
    warnings: list[str]
    of_week_zero: frozenset[object] = frozenset()  # they add to the week before


def full_year(year: int, calendar: Calendar) -> int:
    if year >= 100:
        return year
    return (
        (1300 if year > _CENTURY_PIVOT else 1400) + year
        if calendar == "solar"
        else (1900 if year > _CENTURY_PIVOT else 2000) + year
    )


def _tokens(cell: Cell) -> list[str]:
    text = (
        f"{cell:.0f}"
        if isinstance(cell, float) and cell.is_integer()
        else latin_digits(str(cell)[:_LONGEST_DATE]).lower()
    )
    text = _DAY_OF_WEEKS.sub("w", text)
    if coded := _REGISTRY_WEEK.fullmatch(text):
        year = full_year(int(coded[3] or coded[1]), "solar")
        text = f"{year}/{coded[4][:2]}/{coded[4][2:]}" if coded[4] else f"{year} w {coded[2]}"
    if named := _NAMED_WEEK.match(text):
        text = named[1]
    text = _TIME.sub("", _RANGE.split(text)[0])  # a range stands for its first day
    parts = [part for word in words(text) for part in re.findall(r"[0-9]+|[^0-9]+", word)]
    return [part for part in parts if not _FILLERS.fullmatch(part)]


def _week(tokens: list[str]) -> tuple[int, int] | None:
    numbers = sorted(int(token) for token in tokens if token.isascii() and token.isdigit())
    return (
        (numbers[1], numbers[0])
        if len(tokens) == 3 and len(numbers) == 2 and _WEEK_WORDS & set(tokens)
        else None
    )


def _bare_week(cell: Cell) -> tuple[int, int] | None:
    found = _YEAR_WEEK.fullmatch(
        f"{cell:.0f}" if isinstance(cell, float) else latin_digits(str(cell)[:_LONGEST_YEAR_WEEK])
    )
    if not found or (isinstance(cell, float) and len(found[0]) != 6):
        return None
    year, week = int(found[1] or found[4]), int(found[2] or found[3])
    return (year, week) if week <= LAST_WEEK and (year in SOLAR_YEARS or year in GREGORIAN_YEARS) else None


def last_of_range(cell: Cell) -> str:
    """The text of its last day, if the cell is a range of days."""
    text = latin_digits(str(cell)[:_LONGEST_DATE]).lower()
    if (coded := _REGISTRY_WEEK.fullmatch(text)) and coded[6]:
        return f"{full_year(int(coded[5]), 'solar')}{coded[6]}"
    return "".join(_RANGE.split(text)[1:2])


def is_week(cell: Cell) -> bool:
    """With a word for it, as in 2021-W14."""
    return _week(_tokens(cell)) is not None


def is_year_week(cell: Cell) -> bool:
    """Such as 2021-14, which could be a month only up to 12."""
    return _bare_week(cell) is not None


def _parse(tokens: list[str], order: str) -> date:
    """Raises ValueError for anything but a date."""
    named = [MONTHS[token] for token in tokens if token in MONTHS]
    parts = [token for token in tokens if token not in MONTHS]
    numbers = [int(part) for part in parts]
    if len(named) == 1 and 1 <= len(numbers) <= 2:
        (month, calendar), numbers = named[0], numbers[::-1] if len(parts[0]) == 4 else numbers
        year = full_year(numbers[-1], calendar)
        if calendar_of(year) != calendar:
            raise ValueError(year)
        return make_date(year, month, numbers[0] if len(numbers) == 2 else 1, calendar)
    lengths = [] if named else [len(part) for part in parts]
    if lengths[:1] == [5] and len(lengths) <= 2 and _FIRST_SERIAL < numbers[0] < _LAST_SERIAL:
        return _EXCEL_EPOCH + timedelta(numbers[0])
    if lengths in ([8], [6]):
        numbers = [int(parts[0][:4]), int(parts[0][4:6]), int(parts[0][6:] or 1)]
    elif len(lengths) == 2 and 4 in lengths:
        numbers = [max(numbers), min(numbers), 1]
    elif len(lengths) != 3 or max(lengths) > 4:
        raise ValueError(tokens)
    elif lengths[0] != 4:
        *positions, calendar = _ORDERS[order]
        if lengths[2] == 4 and numbers[2] < BETWEEN_CALENDARS:
            positions = [2, 1, 0]  # nobody writes a Solar Hijri month first
        elif lengths[2] == 4 and (positions[0] != 2 or calendar == "solar"):
            raise ValueError(tokens)
        numbers = [numbers[position] for position in positions]
        numbers[0] = full_year(numbers[0], calendar)
    return make_date(numbers[0], numbers[1], numbers[2], calendar_of(numbers[0]))


def _attempt(tokens: list[str], order: str) -> date | None:
    try:
        return _parse(tokens, order)
    except (ValueError, OverflowError):
        return None


def _read_in_order(tokens: dict[Cell, list[str]], order: str) -> dict[Cell, date]:
    attempts = {cell: _attempt(parts, order) for cell, parts in tokens.items()}
    return {cell: day_in_tehran(day, str(cell)[:_LONGEST_DATE]) for cell, day in attempts.items() if day}


@lru_cache(maxsize=4096)
def is_date(cell: Cell) -> bool:
    """Strictly: a bare number counts only as a compact date of eight digits."""
    if isinstance(cell, date):
        return True
    tokens = _tokens(cell)
    if all(token.isdigit() for token in tokens) and len(tokens) < 3:
        year_and_month = len(tokens) == 2 and re.search("[-/]", str(cell))
        if not year_and_month and [len(token) for token in tokens] != [8]:
            return False
    return bool(_week(tokens)) or any(_attempt(tokens, order) for order in _ORDERS)


def _regular(days: Iterable[date]) -> bool:
    ordered = sorted(set(days))
    steps = {(after - before).days for before, after in pairwise(ordered)}
    return steps in ({1}, {7}) or steps <= {28, 29, 30, 31}


def _weeks(tokens: dict[Cell, list[str]], answers: Answers, of_weeks: bool, convention: str) -> Dates:
    bare: dict[Cell, tuple[int, int]] = {}
    marked: dict[Cell, tuple[int, int]] = {}  # with a word for "week"
    for cell, parts in tokens.items():
        if (week := _bare_week(cell)) and (of_weeks or len(parts) == 2):
            bare[cell] = week
        if week := _week(parts):
            marked[cell] = week
    tolerated_typos = min(len(bare) // _CELLS_PER_TYPO, 1)
    past_december = sum(number > 12 for _, number in bare.values()) > tolerated_typos
    weeks = bare | marked if of_weeks or past_december else marked
    weekdays = (_DAY_OF_WEEKS.search(str(cell).lower()) for cell in weeks)
    if day := next((found[1] for found in weekdays if found), ""):
        convention = next(name for name in WEEKDAYS if name.startswith(day))
    starts, warnings = week_starts(set(weeks.values()), answers, convention)
    return Dates(
        {cell: starts[week] for cell, week in weeks.items() if week in starts},
        warnings,
        frozenset(cell for cell, (_, week) in weeks.items() if not week),
    )


def _unswapped(typed: dict[Cell, date], written: dict[Cell, date]) -> dict[Cell, date]:
    """Excel turns 05/04 into a date by its own order of day and month, and leaves 13/04 as text."""
    if (
        not (typed and written)
        or any(day.day > 12 for day in typed.values())
        or any(day.day <= 12 for day in written.values())
    ):
        return {}
    swapped = {cell: date(day.year, day.day, day.month) for cell, day in typed.items()}

    def unevenness(days: dict[Cell, date]) -> int:
        return sum(
            (after - before).days ** 2
            for before, after in pairwise(sorted({*days.values(), *written.values()}))
        )

    return swapped if unevenness(swapped) < unevenness(typed) / _EVENER_BY else {}


def read_dates(
    cells: Iterable[Cell], answers: Answers, of_weeks: bool = False, convention: str = ""
) -> Dates:
    """With `of_weeks`, the header has said that a year and a number are a week."""
    distinct = dict.fromkeys(cells)
    typed: dict[Cell, date] = {
        cell: cell for cell in distinct if isinstance(cell, date) and cell.year in GREGORIAN_YEARS
    }
    tokens: dict[Cell, list[str]] = {cell: _tokens(cell) for cell in distinct if not isinstance(cell, date)}
    weeks, warnings, of_week_zero = _weeks(tokens, answers, of_weeks, convention)
    tokens, days = {cell: parts for cell, parts in tokens.items() if cell not in weeks}, typed | weeks

    ambiguous = {cell: parts for cell, parts in tokens.items() if len(parts) == 3 and len(parts[0]) < 4}
    unambiguous = {cell: parts for cell, parts in tokens.items() if cell not in ambiguous}
    days |= _read_in_order(unambiguous, "day-first")
    readings = {order: _read_in_order(ambiguous, order) for order in _ORDERS}
    written = readings[_choose_order(readings, answers)]
    if swapped := _unswapped(typed, written):
        warnings.append(
            tr(
                "Excel had swapped day and month in some dates ({count}). They were put right.",
                count=len(swapped),
            )
        )
    return Dates(days | written | swapped, warnings, of_week_zero)


def _choose_order(readings: dict[str, dict[Cell, date]], answers: Answers) -> str:
    if answers.get("dates") in _ORDERS:
        return answers["dates"]
    most = max(map(len, readings.values()))
    possible: dict[str, dict[Cell, date]] = {}
    for order, days in readings.items():
        if len(days) == most and days not in possible.values():
            possible[order] = days
    if most >= _FEWEST_FOR_SPACING:
        possible = {order: days for order, days in possible.items() if _regular(days.values())} or possible
    if len(possible) == 1:
        return next(iter(possible))
    first, *others = possible.values()
    cell = next(cell for cell in first if any(days.get(cell) != first[cell] for days in others))
    raise Question(
        tr(
            "The date {value} could be read more than one way: day and month could be either way round. "
            "Which is meant?",
            value=cell,
        ),
        "dates",
        {order: tr("{day}", day=days[cell]) for order, days in possible.items() if cell in days},
    )


def is_near_new_year(day: date) -> bool:
    return any(
        split_date(day + timedelta(7), c)[0] != split_date(day - timedelta(8), c)[0]
        for c in ("solar", "gregorian")
    )


def typed_date(text: str, answers: Answers | None = None) -> date:
    """One date from a field or a command line."""
    found = read_dates([text], answers or {}).days if len(_tokens(text)) > 2 or is_date(text) else {}
    if text not in found:
        raise InputError(tr("“{value}” is not a date. Type it like 2021-08-31 or 1400/06/09.", value=text))
    return found[text]
