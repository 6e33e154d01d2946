"""A table that was found in a sheet, and the account of what was not used in it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import Any

import numpy as np

from core._basics.dataset import MEASURES, Finding
from core._basics.form import FormColumn
from core._basics.issue import Code, Issue
from core._basics.text import tr
from core._data.tables.cells.dates import is_week
from core._data.tables.cells.numbers import read_numbers
from core._data.tables.common.cell import Cell
from core._data.tables.common.headers import Heading
from core._data.tables.common.issues import doubted, reason_unused, row_text

SAMPLED_ROWS = 400  # at each end: over a year of days
TIME_ROLES = ("date", "end_date", "year", "month", "week", "day")
PLACE_ROLES = ("place", "district", "hospital")
LABEL_ROLES = (*TIME_ROLES, *PLACE_ROLES, "university", "age", "sex", "disease")  # they tell the rows apart
VALUE_ROLES = (*MEASURES, "population", "percent", "low", "high", "samples", "positive")
_A_SHEET = 10_000_000
_ROW_NUMBERS_CHECKED = 100  # numbering shows at the top
_DATES_CHECKED = 30  # enough for a majority to show how they are written
_RUN_BEYOND_CHANCE = 10  # counts do not rise by exactly one for so long
_ABSOLUTE_ROUNDING = 0.01  # by which a sum still counts as exact
_RELATIVE_ROUNDING = 0.001
_NEARLY_ALL_ROWS = 0.9  # a typed total has a few mistakes
_MOST_ROWS = 0.7  # or more, if all are narrow
_NARROW_MISS = 0.1  # of the total


@dataclass(frozen=True, eq=False)
class Layout:
    table: (
        str  # in answers: its sheet's number, with “h” if its header held labels, and “.2” for a second table
    )
    name: str
    headings: list[Heading]
    columns: list[tuple[Cell, ...]]
    row_numbers: list[int]  # of each entry of a column, as a spreadsheet shows them
    sheets: tuple[str, ...] = (
        "",
    )  # their titles. The rows of each are numbered `_A_SHEET` higher than the last's
    warnings: list[str] = field(default_factory=list)
    found_cumulative: set[str] = field(default_factory=set)  # headers whose values showed it
    set_aside: list[str] = field(default_factory=list)  # of rows; a column's reason is in its heading
    findings: list[Finding] = field(default_factory=list)
    doubts: list[Issue] = field(default_factory=list)  # of what its counts mean
    unread: dict[int, np.ndarray] = field(default_factory=dict)  # by column, the entries that are no numbers
    province: str = ""  # that its titles name
    titles: tuple[str, ...] = ()  # the sheet's name, and the text over the header
    context: Heading = field(default_factory=lambda: Heading(""))  # what those say
    earlier: dict[int, FormColumn] = field(default_factory=dict)  # by column, from the last table of its form
    # These three are noted while it is read, for the next table of its form.
    meanings: dict[int, str] = field(default_factory=dict)
    chosen: dict[int, bool] = field(default_factory=dict)  # among the columns of one measure
    running: dict[int, set[bool]] = field(default_factory=dict)  # whether each series was a running total

    def key(self, what: str, column: int | None = None) -> str:
        """Of an answer. Projects save it."""
        return f"{what}:{self.table}" + ("" if column is None else f":{column + 1}")

    def having(self, *roles: str) -> list[int]:
        return [index for index, heading in enumerate(self.headings) if heading.role in roles]

    @property
    def plain_dates(self) -> list[int]:
        """Columns of dates that do not say whether they begin or end their periods."""
        dates = [] if self.having("end_date") else self.having("date")
        return [n for n in dates if not (self.headings[n].says("start") or self.headings[n].dates_weeks)]

    @property
    def has_unclear_dates(self) -> bool:
        """Say whether its dates could be first days or last. A week's number, as in 2027-W01, leaves no doubt."""
        samples = (
            [cell for cell in self.columns[n][:_DATES_CHECKED] if cell != ""] for n in self.plain_dates
        )
        return any(sum(map(is_week, cells)) <= len(cells) / 2 for cells in samples)

    @property
    def telling_apart(self) -> list[int]:
        """The columns of labels, and any other that has words in every row."""
        wordy = (n for n in self.having("ignore") if "" not in self.columns[n] and not self.has_numbers(n))
        return [*self.having(*LABEL_ROLES), *wordy]

    def revise(self, index: int, **changes: Any) -> None:
        self.headings[index] = replace(self.headings[index], **changes)

    def ignore(self, index: int, reason: str, warn: bool = False) -> None:
        self.revise(index, role="ignore", reason=reason, weight="warning" if warn else "note", issue=None)

    def ignore_in_doubt(self, index: int, code: Code, other: str = "") -> None:
        """Leave out a column without which the counts may be too low. `other` is the header that is used."""
        issue = self.issue_of(index, code).but(other=other)
        self.revise(index, role="ignore", reason=reason_unused(issue), weight="doubt", issue=issue)

    def issue_of(self, index: int, code: Code) -> Issue:
        """Make an issue about the counts that this column is read as."""
        heading = self.headings[index]
        return Issue(code=code, column=heading.text, measure=heading.role if heading.role in MEASURES else "")

    def doubt(self, issue: Issue, key: str, options: dict[str, str]) -> None:
        self.findings.append(doubted(issue, key, options))

    def add(self, heading: Heading, label: str) -> None:
        self.headings.append(heading)
        self.columns.append((label,) * len(self.row_numbers))

    def leave_out(self, count: int, reason: str) -> None:
        if count:
            self.set_aside.append(tr("Rows not used ({count}): {reason}", count=count, reason=reason))

    def only(self, entries: Sequence[int], reason: str) -> "Layout":
        self.leave_out(len(self.row_numbers) - len(entries), reason)
        columns = [tuple(map(cells.__getitem__, entries)) for cells in self.columns]
        return replace(self, columns=columns, row_numbers=[self.row_numbers[entry] for entry in entries])

    def numbers_the_rows(self, index: int) -> bool:
        """Three counts can run 1, 2, 3 by chance, so a short column must stand first or say so."""
        heading, values = self.headings[index], self.numbers(index)
        known = values[np.isfinite(values)][:_ROW_NUMBERS_CHECKED]
        likely = (
            not index or heading.says("identifier") or not heading.text or len(known) >= _RUN_BEYOND_CHANCE
        )
        steps = np.diff(known)
        return bool(likely and len(known) > 1 and (steps == 1).all() and (known[0] == 1 or not index))

    def numbers(self, index: int, rows: Iterable[int] | None = None) -> np.ndarray:
        """Of those rows, or else of the first and last as a sample. NaN for whatever is no number."""
        cells = self.columns[index]
        if rows is not None:
            cells = tuple(cells[row] for row in rows)
        elif len(cells) > 2 * SAMPLED_ROWS:
            cells = cells[:SAMPLED_ROWS] + cells[-SAMPLED_ROWS:]
        values = read_numbers(cells, "", {"decimal": ","})
        return np.array([values.get(cell, np.nan) for cell in cells], float)

    def has_numbers(self, index: int) -> bool:
        return bool(np.isfinite(self.numbers(index)).any())

    def column(self, role: str) -> tuple[Cell, ...] | None:
        return next(
            (cells for h, cells in zip(self.headings, self.columns, strict=True) if h.role == role), None
        )

    def address(self, entry: int) -> tuple[str, int]:
        """Return the title of the entry's sheet, and the number of its row there."""
        sheet, number = divmod(self.row_numbers[entry], _A_SHEET)
        return self.sheets[sheet], number

    def where(self, entry: int) -> str:
        return row_text(*self.address(entry))


def joined(twins: Sequence[Layout]) -> Layout:
    """Tables of the same columns, one under the other."""
    if len(twins) == 1:
        return twins[0]
    return replace(
        twins[0],
        columns=[tuple(chain(*parts)) for parts in zip(*(each.columns for each in twins), strict=True)],
        row_numbers=[n * _A_SHEET + row for n, each in enumerate(twins) for row in each.row_numbers],
        sheets=tuple(each.sheets[0] for each in twins),
        titles=tuple(dict.fromkeys(title for each in twins for title in each.titles)),
        warnings=[warning for each in twins for warning in each.warnings],
        set_aside=[note for each in twins for note in each.set_aside],
    )


def not_used(heading: Heading) -> str:
    return tr("The column “{column}” was not used: {reason}", column=heading.text, reason=heading.reason)


def is_sum(total: np.ndarray, parts: Sequence[np.ndarray]) -> bool:
    """In nine rows of ten, or in seven if the others miss narrowly, where there is something to add."""
    summed = np.nansum(parts, axis=0)
    known = np.isfinite(total) & (abs(summed) + abs(total) > 0)
    misses, total = abs(total - summed)[known], total[known]
    exact = (misses <= _ABSOLUTE_ROUNDING + _RELATIVE_ROUNDING * total).mean() if known.any() else 0
    return bool(exact >= _NEARLY_ALL_ROWS or (exact >= _MOST_ROWS and (misses <= _NARROW_MISS * total).all()))
