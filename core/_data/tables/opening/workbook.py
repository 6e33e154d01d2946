"""Reading xlsx, xls and ods, after checking that they will fit in memory."""

import io
import re
import struct
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from olefile import OleFileIO
from python_calamine import CalamineWorkbook, SheetVisibleEnum

from core._basics.errors import InputError
from core._basics.files import MEGABYTE
from core._basics.text import tr
from core._data.tables.common.limits import MOST_CELLS, MOST_ROWS, TITLE_ROWS, too_large, unreadable

from .percents import XLS_NUMBERS, as_percent, with_percents_as_text, xls_percents, xls_records

LARGEST_UNPACKED = 400 * MEGABYTE
_FILLED_CELL = re.compile(rb"""<(?:\w+:)?c\s[^>]*?\br=["']([A-Z]+)(\d+)["'][^>]*(?<!/)>""")
_HIDDEN_ROW = re.compile(rb"""row\s[^>]*(?:hidden=["'](?:1|true)|visibility=["'](?:collapse|filter))""")
_XLS_SHEET, _XLS_ROW, _XLS_HIDDEN = (
    0x0809,
    0x0208,
    0x20,
)  # the records that begin a sheet and a row, and its flag
_XLS_CELLS = {0x0006, 0x00D6, 0x00FD, 0x0203, 0x0204, 0x0205, 0x027E, XLS_NUMBERS}
_CHEAP_CELLS = 3_000_000  # about 200 MB
_CELLS_PER_RECORD = 50  # a sheet that is emptier is a small table and a stray cell
_ODS_PART = re.compile(rb"<table:table(-row|-cell|)(\s[^>]*)?>")
_ODS_REPEATS = re.compile(rb'number-(?:rows|columns)-repeated="(\d{1,12})')


def workbook_rows(content: bytes) -> Iterator[tuple[str, list[list[Any]] | None, bool]]:
    """Hidden sheets come last, with None. The flag says that some row of the workbook is hidden."""
    try:
        percents = {}
        if content.startswith(b"PK"):
            has_hidden_rows = _checked_archive(content)
            content = with_percents_as_text(content)
        else:
            with OleFileIO(io.BytesIO(content)) as container:
                stream = container.openstream("Workbook" if container.exists("Workbook") else "Book").read()
            has_hidden_rows = _checked_xls(stream)
            percents = xls_percents(stream)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for index, about in enumerate(book.sheets_metadata):
            if about.visible == SheetVisibleEnum.Visible:
                sheet = book.get_sheet_by_name(about.name)
                if sheet.end and (sheet.end[0] + 1) * (sheet.end[1] + 1) > MOST_CELLS:
                    raise too_large()
                rows = sheet.to_python(skip_empty_area=False)
                for row, column, scale in percents.get(index, ()):
                    with suppress(IndexError):  # a formula with an empty result, past the table's edge
                        value = rows[row][column]
                        if isinstance(value, int | float):
                            rows[row][column] = as_percent(value, scale)
                yield about.name, rows, has_hidden_rows
        yield from (
            (each.name, None, False)
            for each in book.sheets_metadata
            if each.visible != SheetVisibleEnum.Visible
        )
    except (InputError, KeyboardInterrupt, GeneratorExit):
        raise
    except BaseException:  # a damaged file can make the Rust reader panic, which is not an Exception
        raise unreadable() from None


def _checked_archive(content: bytes) -> bool:
    """The reader allocates each sheet's whole rectangle, so one far-off cell could exhaust the memory."""
    has_hidden_rows = False
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > LARGEST_UNPACKED:
            raise InputError(
                tr(
                    "The workbook unpacks to more than {size} MB, the most that Ostan reads. Split it, or "
                    "save it as CSV.",
                    size=LARGEST_UNPACKED // MEGABYTE,
                )
            )
        for name in archive.namelist():
            if name == "content.xml" or ("worksheets/" in name and name.endswith(".xml")):
                xml = archive.read(name)
                rows, columns = (_ods_extent if name == "content.xml" else _xlsx_extent)(xml)
                has_hidden_rows |= bool(_HIDDEN_ROW.search(xml))
                if rows > MOST_ROWS + TITLE_ROWS or rows * columns > MOST_CELLS:
                    raise too_large()
    return has_hidden_rows


def _checked_xls(stream: bytes) -> bool:
    """The reader allocates every sheet's rectangle as it opens the file."""
    sheets: list[list[tuple[int, int]]] = [[]]
    has_hidden_rows = False
    for _, kind, data in xls_records(stream):
        if kind == _XLS_SHEET:
            sheets.append([])
        elif kind == _XLS_ROW:
            has_hidden_rows |= bool(data[12] & _XLS_HIDDEN)
        elif kind in _XLS_CELLS:
            row, last = struct.unpack("<2H", data[:2] + (data[-2:] if kind == XLS_NUMBERS else data[2:4]))
            sheets[-1].append((row + 1, last + 1))
    areas = [
        max(row for row, _ in cells) * max(column for _, column in cells) if cells else 0 for cells in sheets
    ]
    if sum(areas) > max(_CHEAP_CELLS, _CELLS_PER_RECORD * sum(map(len, sheets))):
        row, column = max(sheets[areas.index(max(areas))], key=lambda cell: cell[0] * cell[1])
        raise InputError(
            tr(
                "The cell in row {row}, column {column} lies far outside the table. Delete it, or save the "
                "table alone as CSV.",
                row=row,
                column=column,
            )
        )
    if sum(areas) > MOST_CELLS:
        raise too_large()
    return has_hidden_rows


def _xlsx_extent(xml: bytes) -> tuple[int, int]:
    rows, letters = 0, set()
    for cell in _FILLED_CELL.finditer(xml):
        letters.add(cell[1])
        rows = max(rows, int(cell[2]))
    return rows, max(
        (sum((c - 64) * 26**n for n, c in enumerate(name[:9][::-1])) for name in letters), default=0
    )


def _ods_extent(xml: bytes) -> tuple[int, int]:
    rows = columns = row = column = 0
    for part in _ODS_PART.finditer(xml):
        attributes = part[2] or b""
        repeats = int(found[1]) if (found := _ODS_REPEATS.search(attributes)) else 1
        if not part[1]:
            row = 0
        elif part[1] == b"-row":
            row, column = row + repeats, 0
        else:
            column += repeats
            if b"value-type" in attributes:
                rows, columns = max(rows, row), max(columns, column)
    return rows, columns
