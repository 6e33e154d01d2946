"""Among several files, those that are blank, that repeat another, or that disagree with another."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from core._basics.dataset import MEASURES
from core._basics.errors import InputError
from core._basics.text import show_list, tr
from core._data.tables.cells.numbers import is_missing, read_numbers
from core._data.tables.common.cell import Cell, cell_text, filled_down, in_one_spelling
from core._data.tables.common.questions import Answers, Question
from core._data.tables.layout.layout import LABEL_ROLES, PLACE_ROLES, TIME_ROLES, Layout
from core._data.tables.meaning.line_list import is_line_list
from core._data.tables.opening.sheets import Sheet


@dataclass(eq=False)
class _Row:
    layout: Layout
    entry: int
    subject: tuple[Cell, ...]  # its date, place and other labels. Empty where rows may repeat, as patients do
    values: dict[str, Cell]  # by header, without the empty cells
    is_used: bool = True

    @property
    def is_blank(self) -> bool:
        return bool(self.subject) and not self.values


def _label_columns(layout: Layout) -> list[int]:
    """Return the columns that say what a row of counts is about. Other tables have none."""
    if not layout.having(*MEASURES) or is_line_list(layout):
        return []
    codes = [n for n in layout.having("ignore") if layout.headings[n].says("identifier")]
    return sorted({n for n in (*layout.telling_apart, *codes) if not layout.headings[n].says("notes")})


def _as_numbers(cells: Sequence[Cell]) -> list[Cell]:
    """Make «۱۲» equal to 12."""
    numbers = read_numbers((cell for cell in cells if not is_missing(cell)), "", {"decimal": ","})
    return [numbers.get(cell, cell) for cell in cells]


def _rows_of(layout: Layout) -> Iterator[_Row]:
    labelling = _label_columns(layout)
    labels = [in_one_spelling(filled_down([*layout.columns[n]])) for n in labelling]
    others: dict[str, list[Cell]] = {}
    for index, heading in enumerate(layout.headings):
        if index not in labelling:
            header = f"{heading.text} ({index + 1})" if heading.text in others else heading.text
            others[header] = _as_numbers(layout.columns[index])
    for entry in range(len(layout.row_numbers)):
        values = {header: cells[entry] for header, cells in others.items() if not is_missing(cells[entry])}
        yield _Row(layout, entry, tuple(cells[entry] for cells in labels), values)


def _count_the_same(one: Layout, other: Layout) -> bool:
    """Tell whether one table has all the other's columns of counts, as a later release's form may."""
    first, second = (
        {(each.context.role, each.province, each.headings[n].text) for n in each.having(*MEASURES)}
        for each in (one, other)
    )
    return first <= second or second <= first


def _question(key: str, first: str, second: str, one: _Row, other: _Row) -> Question:
    column = next(h for h in one.values | other.values if one.values.get(h) != other.values.get(h))
    labels = (one.layout.columns[n][one.entry] for n in one.layout.having(*PLACE_ROLES, *TIME_ROLES))
    message = tr(
        "“{first}” and “{second}” both report on {subject}, but differ: “{column}” is {one} in the first "
        "and {other} in the second. Which file is right?",
        first=first,
        second=second,
        subject=show_list(filter(None, map(cell_text, labels))) or "–",
        column=column,
        one=cell_text(one.values.get(column, "–")),
        other=cell_text(other.values.get(column, "–")),
    )
    options = {
        "first": tr("Use “{name}”", name=first),
        "second": tr("Use “{name}”", name=second),
        "both": tr("They count different things. Read both"),
    }
    return Question(message, key, options)


class Copies:
    """Leaves rows out of the tables after they are numbered, so that saved answers keep their keys."""

    def __init__(self, sheets: Sequence[Sheet], answers: Answers) -> None:
        self.warnings: list[str] = []
        self.notes: list[str] = []
        self._answers = answers
        # An original comes before its copies, so it is the one that is kept.
        ordered = sorted(sheets, key=lambda sheet: (sheet.file, len(sheet.source), sheet.source))
        self._file_of = {sheet.title: sheet.source for sheet in ordered if sheet.file}
        self._files: dict[str, list[_Row]] = {name: [] for name in self._file_of.values()}

    def sifted(self, layouts: list[Layout]) -> list[Layout]:
        """Return the tables without the rows of blank files, and with one file's rows where several have them."""
        if len(self._files) < 2 or not layouts:
            return layouts
        tables = [list(_rows_of(layout)) for layout in layouts]
        for row in (row for rows in tables for row in rows):
            self._files[self._file_of[row.layout.address(row.entry)[0]]].append(row)
        self._pass_over_blank_files()
        self._pass_over_identical_files()
        self._settle_shared_rows()
        kept = [_with_used_rows(rows) for rows in tables if any(row.is_used for row in rows)]
        if not kept:
            raise InputError(tr("Every form is blank. Choose the forms that were filled in."))
        return kept

    def _pass_over(self, name: str) -> None:
        for row in self._files.pop(name):
            row.is_used = False

    def _pass_over_blank_files(self) -> None:
        answered = {row.subject for rows in self._files.values() for row in rows if row.values}
        unanswered = []
        for name, rows in list(self._files.items()):
            if rows and all(row.is_blank for row in rows):
                self._pass_over(name)
                if all(row.subject in answered for row in rows):
                    self.notes.append(tr("“{name}” was skipped: it is blank.", name=name))
                else:
                    unanswered.append(f"“{name}”")
        if unanswered:
            message = tr("These forms are blank, so they were skipped: {names}.", names=show_list(unanswered))
            self.warnings.append(message)

    def _pass_over_identical_files(self) -> None:
        first_with: dict[object, str] = {}
        for name, rows in list(self._files.items()):
            content = tuple((row.layout, row.subject, *row.values.items()) for row in rows)
            if rows and (first := first_with.setdefault(content, name)) != name:
                self._pass_over(name)
                self.notes.append(
                    tr("“{name}” was skipped: it holds the same as “{other}”.", name=name, other=first)
                )

    def _settle_shared_rows(self) -> None:
        by_subject: dict[tuple[Cell, ...], dict[str, list[_Row]]] = defaultdict(lambda: defaultdict(list))
        for name, rows in self._files.items():
            for row in (row for row in rows if row.subject):
                by_subject[row.subject][name].append(row)
        shared: dict[tuple[str, str], list[tuple[_Row, _Row]]] = defaultdict(list)
        for files in by_subject.values():
            for first, second in combinations(files, 2):
                shared[first, second] += [
                    (one, other)
                    for one in files[first]
                    for other in files[second]
                    if one.layout is other.layout or _count_the_same(one.layout, other.layout)
                ]
        for (first, second), pairs in shared.items():
            self._settle(first, second, [pair for pair in pairs if pair[0].is_used and pair[1].is_used])

    def _settle(self, first: str, second: str, pairs: list[tuple[_Row, _Row]]) -> None:
        """Keep one row of each pair. A blank row gives way, as when each place fills its own row of one form."""
        filled = [(one, other) for one, other in pairs if one.values and other.values]
        key = f"copies:{first}:{second}"
        answer = self._answers.get(key)
        if answer == "both":
            return
        differing = next(((one, other) for one, other in filled if one.values != other.values), None)
        if differing and answer not in ("first", "second"):
            raise _question(key, first, second, *differing)
        for one, other in pairs:
            keeps_other = other.values and (answer == "second" or not one.values)
            (one if keeps_other else other).is_used = False
        if not filled:
            return
        name, used = (first, second) if answer == "second" else (second, first)
        if any(row.is_used and row.values for row in self._files[name]):
            note = tr("Some rows of “{name}” were skipped: “{other}” has them too.", name=name, other=used)
        else:
            note = tr("“{name}” was skipped: “{other}” is used instead.", name=name, other=used)
        self.notes.append(note)


def _with_used_rows(rows: list[_Row]) -> Layout:
    """A row that lies under a merged cell takes its label, if the row above it is left out."""
    layout, used = rows[0].layout, [row.entry for row in rows if row.is_used]
    if len(used) == len(rows):
        return layout
    columns = [list(cells) for cells in layout.columns]
    for index in layout.having(*LABEL_ROLES):
        filled = filled_down(columns[index])
        for entry in used:
            is_under_unused = entry and not rows[entry - 1].is_used
            if is_under_unused and layout.address(entry)[0] == layout.address(entry - 1)[0]:
                columns[index][entry] = filled[entry]
    return replace(
        layout,
        columns=[tuple(cells[entry] for entry in used) for cells in columns],
        row_numbers=[layout.row_numbers[entry] for entry in used],
    )
