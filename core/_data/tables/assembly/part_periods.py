"""How long a table says that each row's period is, and the rows that cover only part of theirs."""

import re

import numpy as np

from core._basics.dataset import MEASURES, STOCKS
from core._basics.errors import InputError
from core._basics.issue import Code, Issue
from core._basics.text import tr, words
from core._data.tables.cells.dates import is_week, last_of_range, read_dates
from core._data.tables.cells.numbers import is_missing
from core._data.tables.common.cell import Cell, cell_text
from core._data.tables.common.questions import Answers
from core._data.tables.layout.layout import Layout

from .entries import each, picked
from .periods import name_days

_WEEK, _SHORTEST_MONTH = 7, 28
_DAYS_COVERED = re.compile(
    r"((n|no|num|number) )?(of )?((reported|reporting) )?days"
    r"( (reported|covered|counted|included|with data|in (the )?week))?"
    r"|(تعداد روز|(تعداد )?روز ?ها[یي]?)( (گزارش|ثبت|پوشش|هفته).*)?"
)
_SAYS_PART = re.compile(r"(partial|incomplete|part)( week| month)?|(هفته |ماه )?(ناقص|ناتمام)")
_SAYS_WHOLE = re.compile(r"ok|final|complete|confirmed|(کامل|نها[یي]+|تا[یئ]ید)( شده?)?|ندارد")
_ENDS = {"end", "to", "until", "پایان", "تا"}
_WORKING_WEEK = 6  # days, from Saturday to Thursday
_SURGE = 1.5  # times the pace of the period before
_BEYOND_CHANCE = 3  # standard deviations


def _days_until(ends: list[Cell], days: np.ndarray, answers: Answers) -> np.ndarray:
    try:
        found = read_dates([cell for cell in ends if cell != ""], answers).days
    except InputError:  # the first days have been read, so this is worth no question
        found = {}
    last = np.array([found.get(cell) for cell in ends], "datetime64[D]")
    lengths = (last - days) / np.timedelta64(1, "D") + 1
    ends_as_next_starts = (lengths == _WEEK + 1).sum() > (lengths == _WEEK).sum()
    return lengths - int(ends_as_next_starts)


def stated_lengths(layout: Layout, rows: np.ndarray, days: np.ndarray, answers: Answers) -> np.ndarray:
    """In days, from a column that counts them, a column of last days or a range in one cell. NaN if not stated."""
    for index in layout.having("ignore", "day"):
        if _DAYS_COVERED.fullmatch(" ".join(words(layout.headings[index].text))):
            counted = layout.numbers(index, rows)
            whole = (counted == _WEEK) | (counted >= _SHORTEST_MONTH)
            if whole.mean() >= 1 / 2 or (days == days[0]).all():  # or it may be a length of stay
                return counted
    named = (
        layout.columns[n] for n in layout.having("ignore") if _ENDS & set(words(layout.headings[n].text))
    )
    starts, ends = layout.column("date"), layout.column("end_date") or next(named, None)
    if starts:
        last = picked(ends, rows) if ends else each(picked(starts, rows), last_of_range)
        if any(last):
            return _days_until(last, days, answers)
    return np.full(len(rows), np.nan)


def states_weeks(layout: Layout, rows: np.ndarray, lengths: np.ndarray) -> bool:
    """A table of one date has no spacing to show it."""
    if np.isfinite(lengths).any():
        return bool(_WORKING_WEEK <= np.nanmax(lengths) <= _WEEK)
    for index in layout.having("date")[:1] or layout.having("end_date")[:1]:
        return layout.headings[index].says("role:week") or is_week(layout.columns[index][rows[0]])
    return bool(layout.having("week"))


def part_periods(layout: Layout, rows: np.ndarray, days: np.ndarray, lengths: np.ndarray) -> np.ndarray:
    """Marks the rows to leave out: as whole weeks, they would look like a fall."""
    dates, stated = np.unique(days), lengths[np.isfinite(lengths)]
    if len(dates) > 1:
        usual = float(np.median(np.diff(dates).astype(int)))
    else:
        usual = _WEEK if states_weeks(layout, rows, np.empty(0)) else stated.max(initial=1)
    whole = _SHORTEST_MONTH if usual >= _SHORTEST_MONTH else _WEEK if usual > _WEEK / 2 else 0
    if len(stated):  # some tables give every week only its working days
        whole = min(whole, max(int(np.median(stated)), _WORKING_WEEK if len(dates) == 1 else 1))
    short = (lengths < whole) & (lengths >= 0)
    # One that the next period follows at once is a short week at the new year, and its length is known.
    following = days + np.nan_to_num(lengths).clip(0, _SHORTEST_MONTH).astype("timedelta64[D]")
    short &= ~np.isin(following, dates) | (days == dates[0]) | (lengths == 0)
    for index in layout.having("ignore") if whole else ():
        notes = picked(layout.columns[index], rows)
        short |= np.array(
            each(notes, lambda cell: bool(_SAYS_PART.fullmatch(" ".join(words(cell_text(cell))))))
        )
    _doubt_a_note(layout, rows[(days == dates[-1]) & ~short] if len(dates) else rows)
    if not short.any():
        return short
    message = tr(
        "{where}: the period of {days} is not complete, so it was left out. Import it again when it is.",
        where=layout.where(rows[short.argmax()]),
        days=name_days(np.unique(days[short])),
    )
    if short.all():
        raise InputError(message)
    layout.warnings.append(message)
    _doubt_a_surge(layout, rows, days, short, np.fmin(lengths / whole, 1))
    return short


def _doubt_a_note(layout: Layout, newest: np.ndarray) -> None:
    """Ostan cannot read prose, and a remark on the newest count often says that it is too low."""
    for index in layout.having("ignore"):
        heading, cells = layout.headings[index], layout.columns[index]
        if not (heading.says("notes") or cells.count("") > len(cells) / 2):
            continue
        for row in newest.tolist():
            text = (
                " ".join(words(cell)) if isinstance(cell := cells[row], str) and not is_missing(cell) else ""
            )
            if any(map(str.isalpha, text)) and not _SAYS_WHOLE.fullmatch(text):
                sheet, number = layout.address(row)
                issue = Issue(code=Code.NOTE_ON_NEWEST, sheet=sheet, row=number, text=cell_text(cell))
                layout.doubt(issue, "check:note", {"keep": tr("The counts are complete")})
                return


def _doubt_a_surge(
    layout: Layout, rows: np.ndarray, days: np.ndarray, short: np.ndarray, shares: np.ndarray
) -> None:
    """Leaving the newest days out must not hide a rise."""
    before = days[~short].max()
    newest = short & (days > before)
    for index in layout.having(*(name for name in MEASURES if name not in STOCKS)) if newest.any() else ():
        values = layout.numbers(index, rows).clip(0)
        expected = np.nansum(values[days == before]) * shares[newest].mean()
        if np.nansum(values[newest]) > _SURGE * expected + _BEYOND_CHANCE * np.sqrt(expected + 1):
            layout.doubts.append(layout.issue_of(index, Code.RISE_LEFT_OUT))
