"""A sheet as blocks of rows, each with its header and the labels that stand over it."""

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import zip_longest
from pathlib import PurePath
from typing import NamedTuple

from core._basics.dataset import MEASURES
from core._data.tables.cells.ages import with_ages_restored
from core._data.tables.cells.dates import is_date
from core._data.tables.cells.numbers import is_missing, is_number
from core._data.tables.common.cell import Cell, cell_text
from core._data.tables.common.headers import is_total, read_heading, says
from core._data.tables.opening.sheets import Sheet

from .labels import DATES, Labels, labels_in, overlaid
from .layout import TIME_ROLES
from .reshape import years_in

Row = tuple[Cell, ...]
_SEARCHED_ROWS = 60  # titles and headers end before this
_SEARCHED_COLUMNS = 40  # enough to tell a header from data in a wide table
_TITLE_COLUMNS = 3  # a title starts near the margin
_MOST_LABELS_IN_DATA = 3  # a row with one number that names more columns is a header
_DATES_IN_HEADER = 3  # a row of data can end in two dates, a start and an end
_HEADER_ROWS = 3
_LONGEST_FORM = 20_000  # rows: a longer sheet is a system's export, with no headings between its rows


class Block(NamedTuple):
    titles: list[str]
    labels: Labels
    header: list[Row]
    rows: list[Row]
    numbers: list[int]  # of its rows, as a spreadsheet shows them
    notes: list[Row]


def is_data(row: Row) -> bool:
    filled = [cell for cell in row[:_SEARCHED_COLUMNS] if cell != ""]
    numbers = [cell for cell in filled if is_number(cell)]
    if years_in(row) or (
        len(numbers) == 1
        and len(filled) > _MOST_LABELS_IN_DATA + 1
        and _columns_named(row) > _MOST_LABELS_IN_DATA
        and not any(map(is_date, filled))
    ):
        return False  # a header with years, or with the age 0
    return len(filled) > 1 and (
        any(map(is_number, filled)) or (any(map(is_date, filled)) and any(map(is_missing, filled)))
    )


def _columns_named(row: Row) -> int:
    headings = [read_heading(cell) for cell in row[:_SEARCHED_COLUMNS] if isinstance(cell, str) and cell]
    # Empty beds do not count, or another row could become the header and change a saved fingerprint.
    named = ((h.role != "ignore" and not h.says("empty")) or h.place or h.age for h in headings)
    return len(years_in(row)) + sum(map(bool, named))


def dates_across(row: Row) -> bool:
    last = [cell for cell in row if cell != "" and not is_total(cell)][-_DATES_IN_HEADER:]
    return len(last) == _DATES_IN_HEADER and all(map(is_date, last)) and not is_date(row[0])


def header_row(sheet: Sheet) -> Row:
    above = sheet.rows[: _first_data_row(sheet.rows) or 0]
    return next((row for row in reversed(above) if any(row)), ())


def _first_data_row(rows: list[Row]) -> int | None:
    """The first row of numbers under a header; failing that, the first of all. Titles can hold numbers too."""
    top = [n for n, row in enumerate(rows[:_SEARCHED_ROWS]) if any(cell != "" for cell in row)]
    data = [n for n in top if is_data(rows[n])]
    if not data and len(top) > 1:  # a list of patients may hold only dates and words
        data = [
            n
            for n in top
            if any(map(is_date, rows[n][:_SEARCHED_COLUMNS])) and sum(cell != "" for cell in rows[n]) > 1
        ]
    headers = [
        n
        for n in top
        if n not in data and sum(cell != "" for cell in rows[n]) > 1 and _columns_named(rows[n])
    ]
    headers = [
        n for n in headers if not any(map(is_date, rows[n][:_SEARCHED_COLUMNS])) and data and n < data[-1]
    ]
    if not headers:
        return data[0] if data else None
    first = next(n for n in data if n > headers[0])
    # A row such as "Kerman, n/a" names a place too, but a later header must name more than that.
    return max(n for n in headers if n == headers[0] or (n < first and _columns_named(rows[n]) > 1)) + 1


def _filled(row: Row) -> list[Cell]:
    return [cell for cell in row if cell != ""]


def _repeats(row: Row) -> bool:
    return len(set(_filled(row))) < len(_filled(row))


def _text(row: Row) -> str:
    return " ".join(map(cell_text, _filled(row)))


def _as_a_title(row: Row) -> Row:
    """A form's fields, as in "Hospital: | Razi | Date: | 2026-12-18", are one line."""
    cells = list(map(cell_text, _filled(row)))
    names, values = cells[::2], cells[1::2]
    are_fields = len(names) == len(values) and all(name.endswith(":") for name in names)
    if cells and are_fields and not (values[0].endswith(":") or read_heading(names[0]).role in MEASURES):
        return (", ".join(map(" ".join, zip(names, values, strict=True))),)
    return row


def _end_of_header(rows: Sequence[Row]) -> int | None:
    top = next((n for n, row in enumerate(rows) if dates_across(row) or is_data(row)), 0)
    under_dates = top and any(
        read_heading(cell_text(c)).role == "date" for c in rows[top - 1][1:_SEARCHED_COLUMNS]
    )
    is_across = rows and dates_across(rows[top]) and not (under_dates and is_data(rows[top]))
    end = top + 1 if is_across else _first_data_row(list(rows))
    while end and end < len(rows) and not is_data(below := rows[end]) and len(_filled(below)) > 1:
        pairs = zip_longest(rows[end - 1], below, fillvalue="")
        is_wanted = _repeats(rows[end - 1]) or any(a == "" and not is_missing(b) for a, b in pairs)
        if not is_wanted or is_date(below[0]):
            break
        end += 1
    return end


def _header(above: list[Row]) -> list[Row]:
    """The last row, and those over it that name columns, or that tell its repeated names apart."""
    header = above[-1:]
    for upper in above[-2 : -_HEADER_ROWS - 1 : -1]:
        names_columns = len(header) == 1 and _columns_named(upper[1:]) and not dates_across(header[0])
        if len(_filled(upper)) < 2 or not (_repeats(header[0]) or names_columns or dates_across(upper)):
            break
        header.insert(0, upper)
    return header


def _under(labels: Labels, lines: Sequence[Row]) -> Labels:
    return reduce(overlaid, (labels_in(_text(line)) for line in lines), labels)


def _heading(row: Row, header: list[Row]) -> Labels:
    """A lone date is an entry where the rows are dated. A note in prose labels nothing but a date."""
    cells = _filled(row)
    others = [cell for cell in cells if not is_date(cell)]
    if any(map(is_number, others)) or (others[1:] and not says(cell_text(cells[0]), "role:week")):
        return {}
    labels = labels_in(_text(row))
    has_dates = (read_heading(cell_text(c)).role in TIME_ROLES or is_date(c) for line in header for c in line)
    if labels.keys() & set(DATES) or len(others) < len(cells):
        return {} if any(has_dates) else labels
    return (
        labels if labels.keys() - {"disease", "measure"} or not read_heading(_text(row)).unknown_words else {}
    )


def _is_a_header(row: Row, before: Row, header: list[Row]) -> bool:
    if len(_filled(row)) < 2 or any(row == line for line in header[1:]):
        return False
    if header and set(_filled(row)) == set(_filled(header[0])):
        return True
    is_new = not is_data(row) and _columns_named(row) > 1 and not any(map(is_date, row))
    return len(_filled(before)) < 2 and (is_new or dates_across(row)) and len(_filled(row)) >= len(row) / 2


def blocks_of(sheet: Sheet) -> Iterator[Block]:
    is_form = len(sheet.rows) <= _LONGEST_FORM
    searched = len(sheet.rows) if is_form else _SEARCHED_ROWS
    rows = [*map(_as_a_title, sheet.rows[:searched]), *sheet.rows[searched:]]
    rows[:_SEARCHED_ROWS] = map(with_ages_restored, rows[:_SEARCHED_ROWS])
    if (first := _end_of_header(rows[:_SEARCHED_ROWS])) is None:
        return
    above = [row for row in rows[:first] if _filled(row)]
    header = _header(above)
    titles = [sheet.name, *(cell_text(cell) for row in above[:-1] for cell in row[:_TITLE_COLUMNS])]
    titled = _under(labels_in(sheet.name), above[: len(above) - len(header)])
    named = {name: label for name, label in labels_in(sheet.name).items() if name not in DATES}
    labels = overlaid(labels_in(PurePath(sheet.file).stem), titled | named)
    block = Block(titles, labels, header, [], [], [])
    for number, row in enumerate(rows[first:], first + 1):
        filled, labels, header = len(row) - row.count(""), block.labels, block.header
        if number < first or not filled or row in header:
            continue
        if is_form and (heading := _heading(row, header)):
            labels = overlaid(labels, heading)
        elif is_form and _is_a_header(row, rows[number - 2], header):
            first = number + max(_end_of_header(rows[number - 1 : number + _HEADER_ROWS]) or 1, 1)
            header = rows[number - 1 : first - 1]
        elif filled > 1 or any(is_date(cell) or is_number(cell) for cell in _filled(row)):
            block.rows.append(row)
            block.numbers.append(number)
        else:
            block.notes.append(row)
        if labels is not block.labels or header is not block.header:
            if block.rows:
                yield block
            block = Block(titles, labels, header, [], [], [])
    if block.rows:
        yield block
