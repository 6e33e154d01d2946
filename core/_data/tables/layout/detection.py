"""Finding the table in a sheet: its header and its rows."""

from dataclasses import replace
from itertools import zip_longest

from core._basics.errors import InputError
from core._basics.text import tr
from core._data.places.names import IRAN, match_place
from core._data.tables.cells.ages import with_ages_restored
from core._data.tables.cells.dates import is_date
from core._data.tables.cells.numbers import is_missing, is_number
from core._data.tables.common.cell import Cell, cell_text
from core._data.tables.common.headers import Heading, is_total, province_of, read_heading
from core._data.tables.common.limits import MOST_CELLS, too_large
from core._data.tables.common.questions import Answers
from core._data.tables.opening.sheets import Sheet

from .initial_roles import initial_heading
from .layout import Layout
from .outer_labels import add_dates, add_sheet_name
from .reshape import reshaped, years_in

_SEARCHED_ROWS = 60  # titles and headers end before this
_MOST_COLUMNS = 20_000
_SEARCHED_COLUMNS = 40  # enough to tell a header from data in a wide table
_LABEL_COLUMNS = 6  # where a download's coordinates stand
_TITLE_COLUMNS = 3  # a title starts near the margin
_MOST_LABELS_IN_DATA = 3  # a row with one number that names more columns is a header
_DATES_IN_HEADER = 3  # a row of data can end in two dates, a start and an end


def _is_data(row: tuple[Cell, ...]) -> bool:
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


def _columns_named(row: tuple[Cell, ...]) -> int:
    headings = [read_heading(cell) for cell in row[:_SEARCHED_COLUMNS] if isinstance(cell, str) and cell]
    # Empty beds do not count, or another row could become the header and change a saved fingerprint.
    named = ((h.role != "ignore" and not h.says_empty) or h.place or h.age for h in headings)
    return len(years_in(row)) + sum(map(bool, named))


def _dates_across(row: tuple[Cell, ...]) -> bool:
    last = [cell for cell in row if cell != "" and not is_total(cell)][-_DATES_IN_HEADER:]
    return len(last) == _DATES_IN_HEADER and all(map(is_date, last)) and not is_date(row[0])


def _unpivoted(rows: list[tuple[Cell, ...]], top: int) -> tuple[list[tuple[Cell, ...]], int]:
    """A table with a column per date, turned to have a row per date, and the other countries' rows that it lost.

    Each old row's labels make a header.
    """
    dated = [index for index, cell in enumerate(rows[top]) if is_date(cell)]
    body = [row + ("",) * (dated[-1] + 1 - len(row)) for row in rows[top + 1 :] if _is_data(row)]
    countries = [
        n for n, cell in enumerate(rows[top][: dated[0]]) if read_heading(cell_text(cell)).is_of_countries
    ]
    iran = [row for row in body if any(match_place(cell_text(row[n])) == IRAN for n in countries)]
    body, others = (iran, len(body) - len(iran)) if iran else (body, 0)
    if len(body) * len(dated) > MOST_CELLS:
        raise too_large()
    header = (
        "date",
        *(" ".join(cell_text(c) for c in row[: dated[0]] if not is_number(c)).strip() for row in body),
    )
    return [header, *((rows[top][index], *(row[index] for row in body)) for index in dated)], others


def _stacked(rows: list[tuple[Cell, ...]], top: int) -> list[tuple[Cell, ...]]:
    """A table whose dates each span several columns, with a row for each old row and date. Empty if it is none."""
    dates, names = rows[top], rows[top + 1] if top + 1 < len(rows) else ()
    starts = [n for n, cell in enumerate(dates) if is_date(cell)]
    first, width = starts[0], starts[1] - starts[0]
    block = names[first : first + width]
    if width < 2 or _is_data(names) or not any(block) or any(names[n : n + width] != block for n in starts):
        return []
    labels = (upper or lower for upper, lower in zip(dates[:first], names, strict=False))
    body = (
        (*row[:first], dates[n], *row[n : n + width])
        for row in rows[top + 2 :]
        if _is_data(row)
        for n in starts
    )
    return [(*labels, "date", *block), *body]


def _header(above: list[tuple[Cell, ...]], width: int) -> list[str]:
    """The last row, joined to a row of merged cells over it if there is one."""
    texts = [[cell_text(cell) for cell in row] + [""] * (width - len(row)) for row in above[-2:]]
    if not texts:
        return [""] * width
    if len(texts) == 1 or not _columns_named(above[-2][1:]) or sum(map(bool, texts[0])) < 2:
        return texts[-1][:width]
    joined, carried = [], ""
    for upper, lower in zip(texts[0], texts[1], strict=False):
        carried = upper or carried
        joined.append(f"{carried} {lower}".strip())
    return joined[:width]


def find_layout(
    index: int, sheet: Sheet, answers: Answers, file_name: str, is_one_of_several: bool
) -> tuple[Layout, Heading] | None:
    """The sheet's table, if it has one, and what the titles over it say."""
    rows = [*map(with_ages_restored, sheet.rows[:_SEARCHED_ROWS]), *sheet.rows[_SEARCHED_ROWS:]]
    foreign_rows, cumulative, of_hospitals = 0, False, False
    across = next(
        (n for n, row in enumerate(rows[:_SEARCHED_ROWS]) if _dates_across(row) or _is_data(row)), None
    )
    under_dates = across and any(
        read_heading(cell_text(cell)).role == "date" for cell in rows[across - 1][1:_SEARCHED_COLUMNS]
    )
    if across is not None and _dates_across(rows[across]) and not (under_dates and _is_data(rows[across])):
        cumulative = any(
            read_heading(cell_text(cell)).is_coordinate for cell in rows[across][:_LABEL_COLUMNS]
        )
        labels = [read_heading(cell) for cell in rows[across] if isinstance(cell, str) and not is_date(cell)]
        labels = [h for h in labels if h.text and not (h.is_identifier or is_total(h.text))]
        of_hospitals = len(labels) == 1 and labels[0].says_hospital
        top = [(" ".join(map(cell_text, row[:_TITLE_COLUMNS])).strip(),) for row in rows[:across]]
        stacked = _stacked(rows, across)
        rows, foreign_rows = (stacked, 0) if stacked else _unpivoted(rows, across)
        of_hospitals &= not stacked
        rows = [*top, (), *rows]
    first = _first_data_row(rows)
    if first is None:
        return None
    above = [row for row in rows[:first] if any(cell != "" for cell in row)]
    kept = [n for n in range(first, len(rows)) if _is_entry(rows[n], above[-1] if above else ())]
    width = max([len(rows[n]) for n in kept], default=0)
    if not kept:
        return None
    if width > _MOST_COLUMNS or width * len(kept) > MOST_CELLS:
        raise too_large()
    width = max(width, min(len(above[-1]), _MOST_COLUMNS) if above else 0)
    columns = list(zip_longest(*(rows[n] for n in kept), fillvalue=""))
    columns += [("",) * len(kept)] * (width - len(columns))
    layout = Layout(str(index + 1), sheet.name, [], columns, [n + 1 for n in kept], title=sheet.title)
    if above and len(above[-1]) > 1:
        _refuse_extra_fields(layout, len(above[-1]))
    has_unused_rows = len(kept) < len(rows) - first
    notes = sum(any(row) for row in rows[first:]) - len(kept) if has_unused_rows else 0
    if notes:
        layout.set_aside.append(
            tr("Rows not used ({count}): {reason}", count=notes, reason=tr("notes or repeated headers."))
        )
    titles = [sheet.name, *(cell_text(cell) for row in above[:-1] for cell in row[:_TITLE_COLUMNS])]
    if foreign_rows:  # such downloads say what they count only in their name
        layout.set_aside.append(
            tr("Rows not used ({count}): {reason}", count=foreign_rows, reason=tr("other countries."))
        )
        titles.append(file_name)
    layout.headings.extend(map(initial_heading, _header(above, width), columns))
    for n, heading in enumerate(layout.headings):
        if of_hospitals and n and not is_total(heading.text):
            layout.revise(n, hospital=heading.text)
    layout = replace(layout, province=province_of(titles), titles=tuple(filter(None, titles)))
    context = read_heading(" ".join(titles))
    layout, entries = reshaped(layout, titles, answers), set(kept)
    if is_one_of_several:
        add_sheet_name(layout)
    add_dates(layout, {n + 1: row for n, row in enumerate(rows) if n not in entries})
    return layout, replace(context, cumulative=cumulative or context.cumulative)


def header_row(sheet: Sheet) -> tuple[Cell, ...]:
    above = sheet.rows[: _first_data_row(sheet.rows) or 0]
    return next((row for row in reversed(above) if any(row)), ())


def _first_data_row(rows: list[tuple[Cell, ...]]) -> int | None:
    """The first row of numbers under a header; failing that, the first of all. Titles can hold numbers too."""
    top = [n for n, row in enumerate(rows[:_SEARCHED_ROWS]) if any(cell != "" for cell in row)]
    data = [n for n in top if _is_data(rows[n])]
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


def _is_entry(row: tuple[Cell, ...], header: tuple[Cell, ...]) -> bool:
    """Not a blank row, a repeated header or a note."""
    filled = len(row) - row.count("")
    return row != header and (
        filled > 1 or (filled == 1 and any(is_date(cell) or is_number(cell) for cell in row if cell != ""))
    )


def _refuse_extra_fields(layout: Layout, header_width: int) -> None:
    """An unquoted 1,040 in a comma-separated file spills into a column that has no header."""
    for cells in layout.columns[header_width:]:
        if (entry := next((n for n, cell in enumerate(cells) if cell != ""), None)) is not None:
            raise InputError(
                tr(
                    "{where} has more values than the header has columns. Remove the commas from its "
                    "numbers, or name the column.",
                    where=layout.where(entry),
                )
            )
