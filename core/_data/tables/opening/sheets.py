"""From a file's bytes to sheets of cells. The format is told by content, never by name."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, datetime
from itertools import islice
from typing import Any, Literal, NamedTuple

from core._basics.errors import InputError
from core._basics.text import tr, visible
from core._data.tables.common.cell import Cell
from core._data.tables.common.limits import MOST_CELLS, MOST_ROWS, TITLE_ROWS, too_large, unreadable
from core._data.tables.common.own_form import without_definitions

from .markup import MarkupSheet, markup_sheets

_SEPARATORS = "\t;؛|,،"  # in order of preference
_BOMS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_HIDDEN_ROW = re.compile(
    r"""(?i)<(?:tr|table|tbody|(?:\w+:)?row)\s[^>]{0,200}(?:hidden="1"|display: ?none)"""
)
_MOST_CACHED = 500_000  # distinct values, to bound the memory
_ENCODING_SAMPLE = 2000  # bytes
_BYTES_PER_ZERO = 8  # UTF-16 has a zero byte in every digit and separator; other text has none
_SEPARATOR_SAMPLE = 50_000  # characters
_SEPARATOR_ROWS = 200  # enough to outnumber the titles
_SEPARATOR_SHARE = 0.6  # of the best score, for a rarer mark to win
Skipped = Literal["", "temporary", "no table"]


class Sheet(NamedTuple):
    name: str
    rows: list[tuple[Cell, ...]]
    is_hidden: bool = (
        False  # it has no rows. A workbook's comes last, so that saved answers keep their numbers
    )
    has_hidden_rows: bool = False  # or another sheet of its file has
    file: str = ""  # among several, its name without a mark such as "(1)". It may say the place or the date
    source: str = ""  # that file's own name
    skipped: Skipped = ""  # why that file was not opened
    unformatted: Sequence[
        tuple[Cell, ...]
    ] = ()  # the first rows of HTML or XML, as its fingerprint reads them

    @property
    def title(self) -> str:
        return " ▸ ".join(filter(None, (self.source or self.file, self.name)))


def read_sheets(content: bytes) -> list[Sheet]:
    marked_up: list[MarkupSheet] = []
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        from .workbook import workbook_rows

        raw: Iterable[tuple[str, Iterable[Iterable[Any]] | None, bool]] = workbook_rows(content)
    else:
        text = _decode(content)
        is_markup = re.match(r"\s*<", text) and re.search(r"(?i)<(\w+:)?t", text)
        hides_rows = bool(is_markup and _HIDDEN_ROW.search(text))
        marked_up = markup_sheets(text) if is_markup else []
        raw = (
            [(each.name, None if each.is_hidden else each.rows, hides_rows) for each in marked_up]
            if is_markup
            else [("", _text_rows(text), False)]
        )
    sheets: list[Sheet] = []
    cleaned = _Cleaned()
    rows_left, cells_left = MOST_ROWS + TITLE_ROWS, MOST_CELLS
    try:
        for name, rows, hides_rows in raw:
            sheets.append(Sheet(name, [], rows is None, hides_rows))
            for row in rows or ():
                cells = tuple(map(cleaned.__getitem__, row))
                is_near_top = len(sheets[-1].rows) < TITLE_ROWS
                sheets[-1].rows.append(without_definitions(cells) if is_near_top else cells)
                rows_left, cells_left = rows_left - 1, cells_left - len(cells)
                if rows_left < 0 or cells_left < 0:
                    raise too_large()
    except csv.Error:
        raise InputError(
            tr(
                "Row {row}: a quotation mark is not closed. Remove it, or close it.",
                row=len(sheets[-1].rows) + 1,
            )
        ) from None
    for number, each in enumerate(marked_up):
        top = [tuple(map(cleaned.__getitem__, row)) for row in each.unformatted]
        sheets[number] = sheets[number]._replace(unformatted=top)
    return sheets


class _Cleaned(dict[Any, Cell]):
    """Cleans each distinct value once, and shares it between the cells that hold it."""

    def __missing__(self, raw: Any) -> Cell:
        cell: Cell
        if isinstance(raw, datetime):
            cell = raw.date()
        elif isinstance(raw, date):
            cell = raw
        elif isinstance(raw, int | float):
            cell = float(raw)
        else:
            cell = " ".join(visible(str(raw)).split())
            if cell.startswith(("'", '="')) and len(cell) > 1:  # how spreadsheets are told that it is text
                cell = cell.removeprefix("=").strip("'\"")
        if len(self) < _MOST_CACHED:
            self[raw] = cell
        return cell


def _decode(content: bytes) -> str:
    encoding = next((name for mark, name in _BOMS if content.startswith(mark)), None)
    head = content[:_ENCODING_SAMPLE]
    if encoding is None and head.count(0) > len(head) // _BYTES_PER_ZERO:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise unreadable() from None
        text = content.decode("cp1256")
    text = text.rstrip("\x00\x1a")
    if text.startswith("%PDF") or re.search("[\x00-\x08\x0e-\x19]", text):
        raise unreadable()
    if max(text.count("\n"), text.count("\r")) > MOST_ROWS + TITLE_ROWS:
        raise too_large()
    return text


def _split(text: str, separator: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)


def _text_rows(text: str) -> Iterator[list[str]]:
    if declared := re.match(r'"?sep=([^"\r\n])"?(?=[\r\n])', text):
        return _split(text[declared.end() :], declared[1])
    head = text[:_SEPARATOR_SAMPLE]

    def fitness(separator: str) -> int:
        """How many of the first rows split into the usual number of fields."""
        widths = Counter(len(row) for row in islice(_split(head, separator), _SEPARATOR_ROWS) if len(row) > 1)
        return max(widths.values(), default=0)

    scores = {separator: fitness(separator) for separator in _SEPARATORS}
    # Commas also sit inside numbers and titles, so any rarer mark that splits most rows wins.
    best = next(s for s in _SEPARATORS if scores[s] >= _SEPARATOR_SHARE * max(scores.values()))
    if scores[best] < 2 and len(head.strip().splitlines()) > 1:
        gap = r" {2,}" if re.search(r"\S {2,}\S", head) else " "
        return (re.split(gap, line.strip()) for line in text.splitlines())
    return _split(text, best)
