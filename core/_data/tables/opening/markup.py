"""Web systems often export HTML, or Excel 2003's XML, under an Excel name."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from html import escape, unescape
from html.parser import HTMLParser

from core._data.tables.common.limits import MOST_CELLS, TITLE_ROWS, too_large, unreadable

from .percents import as_percent, percent_scale

_ROWS, _CELLS = ("tr", "row"), ("td", "th", "cell")
_TITLES = "h1", "h2", "h3", "h4", "caption"
_BREAKS = "br", "p", "div", "li", "hr"
_NEVER_SHOWN = "comment", "script", "style"
_WITHOUT_CONTENT = "br", "hr", "img", "input", "wbr"
_LINE_BREAK = "\x00"  # stands for one until the cell is finished. No file that is read holds it
_ONE_NUMBER = re.compile(r"\d[\d,.]*")
_CDATA = re.compile(r"<!\[CDATA\[(.*?)(?:\]\]>|\Z)", re.DOTALL)
_HIDDEN = re.compile(r"(?i)display\s*:\s*none|visibility\s*:\s*hidden")
_RAISED = re.compile(r"(?i)vertical-align\s*:\s*super")
_ORDINAL_ENDINGS = "st", "nd", "rd", "th"  # raised, but no footnote's mark
_INLINE_FORMAT = re.compile(r"""(?i)mso-number-format\s*:\s*["']?([^;"']*)""")
_STYLE_TAG = re.compile(r"<(?:\w+:)?(Style|NumberFormat)\s([^<>]*)>")
_ATTRIBUTE = re.compile(r"""\b(ID|Parent|Format)=(["'])(.*?)\2""")
_MOST_COLUMNS = 16_384  # of a worksheet

_Attributes = dict[str, str | None]


@dataclass
class MarkupSheet:
    name: str = ""
    rows: list[list[str]] = field(default_factory=list)
    is_hidden: bool = False
    # The first rows with all their text run together. Saved fingerprints were made from these.
    unformatted: list[list[str]] = field(default_factory=list)


def _number(text: str | None, default: int) -> int:
    return int(text) if text and text.isascii() and text.isdigit() and len(text) < 9 else default


def _scale(number_format: str) -> int:
    return percent_scale("0%" if number_format.strip().lower() == "percent" else number_format)


def _percent_styles(text: str) -> dict[str, int]:
    """Return the scale of each of the XML's styles: 0 if it shows no percent sign."""
    scales: dict[str, int] = {}
    style = ""
    for tag in _STYLE_TAG.finditer(text):
        given = {name: unescape(value) for name, _, value in _ATTRIBUTE.findall(tag[2])}
        if tag[1] == "Style":
            style = given.get("ID", "")
            scales[style] = scales.get(given.get("Parent", ""), 0)
        else:
            scales[style] = _scale(given.get("Format", ""))
    return scales


class _Parser(HTMLParser):
    """As in a workbook, merged cells leave all but their first empty."""

    def __init__(self, scales: dict[str, int]) -> None:
        super().__init__()
        self.sheets = [MarkupSheet()]
        self._covered: dict[int, int] = {}  # by column, the last row that a cell above reaches
        self._cell: int | None = None
        self._cells_left = MOST_CELLS
        self._scales, self._scale = scales, 0
        self._row_style: str | None = None
        self._column_styles: list[str | None] = []
        self._skipped_tag, self._skipped_depth, self._is_raised = "", 0, False
        self._in_a_comment = self._in_visibility = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag, rows = tag.rpartition(":")[2], self.sheets[-1].rows
        given = {name.rpartition(":")[2]: value for name, value in attrs}
        self._in_a_comment |= tag == "comment"
        self._in_visibility = tag == "visible"
        if tag == "worksheet":
            self.finish_cell()
            self.sheets.append(MarkupSheet(given.get("name") or ""))
        if tag in ("worksheet", "table"):
            self._covered, self._column_styles = {}, []
        elif tag == "column":
            self._add_column_styles(given)
        elif tag in _ROWS:
            self._add_row([])
            self._row_style = given.get("styleid")
        elif tag in _TITLES and self._cell is None:
            self._add_row([""])
            self._cell = 0
        elif tag in _CELLS and rows:
            self._start_cell(given)
        elif self._cell is not None:
            self._start_within_cell(tag, given)

    def _add_row(self, row: list[str]) -> None:
        self.finish_cell()
        sheet = self.sheets[-1]
        sheet.rows.append(row)
        if len(sheet.rows) <= TITLE_ROWS:
            sheet.unformatted.append([*row])

    def _add_column_styles(self, given: _Attributes) -> None:
        styles = self._column_styles
        first = min(_number(given.get("index"), 0) - 1, _MOST_COLUMNS)
        styles += [None] * (first - len(styles))
        styles += [given.get("styleid")] * min(_number(given.get("span"), 0) + 1, _MOST_COLUMNS - len(styles))

    def _start_cell(self, given: _Attributes) -> None:
        self.finish_cell()
        sheet = self.sheets[-1]
        rows = sheet.rows
        column = max(len(rows[-1]), _number(given.get("index"), 0) - 1)
        while self._covered.get(column, 0) >= len(rows):
            column += 1
        across = max(_number(given.get("colspan"), 1), _number(given.get("mergeacross"), 0) + 1)
        down = max(_number(given.get("rowspan"), 1) - 1, _number(given.get("mergedown"), 0))
        self._cells_left -= (added := column + across - len(rows[-1]))
        if self._cells_left < 0:
            raise too_large()
        rows[-1] += [""] * added
        if len(rows) <= TITLE_ROWS:
            sheet.unformatted[-1] += [""] * added
        self._covered |= dict.fromkeys(range(column, column + across), len(rows) + down)
        self._cell = column
        of_column = self._column_styles[column] if column < len(self._column_styles) else None
        self._scale = self._scales.get(given.get("styleid") or self._row_style or of_column or "", 0)
        if inline := _INLINE_FORMAT.search(given.get("style") or ""):
            self._scale = _scale(inline[1].replace("\\", ""))

    def _start_within_cell(self, tag: str, given: _Attributes) -> None:
        style = given.get("style") or ""
        is_hidden = tag in _NEVER_SHOWN or "hidden" in given or bool(_HIDDEN.search(style))
        if self._skipped_depth:
            self._skipped_depth += tag == self._skipped_tag
        elif tag not in _WITHOUT_CONTENT and (is_hidden or tag == "sup" or _RAISED.search(style)):
            self._skipped_tag, self._skipped_depth, self._is_raised = tag, 1, not is_hidden
        elif tag in _BREAKS:
            self._write(_LINE_BREAK)
        elif tag == "data" and given.get("type") != "Number":
            self._scale = 0

    def handle_endtag(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        self._in_a_comment &= tag != "comment"
        self._in_visibility = False
        if tag in (*_ROWS, *_CELLS, *_TITLES):
            self.finish_cell()
        elif self._skipped_depth:
            self._skipped_depth -= tag == self._skipped_tag
        elif tag in _BREAKS:
            self._write(_LINE_BREAK)

    def handle_data(self, data: str) -> None:
        sheet = self.sheets[-1]
        if self._in_visibility and "hidden" in data.lower():
            sheet.is_hidden = True
        if self._cell is not None and len(sheet.rows) <= TITLE_ROWS and not self._in_a_comment:
            sheet.unformatted[-1][self._cell] += data
        if not self._skipped_depth or (self._is_raised and data.strip().lower() in _ORDINAL_ENDINGS):
            self._write(data)

    def _write(self, text: str) -> None:
        if self._cell is not None:
            self.sheets[-1].rows[-1][self._cell] += text

    def finish_cell(self) -> None:
        if self._cell is not None:
            row = self.sheets[-1].rows[-1]
            row[self._cell] = _as_shown(row[self._cell], self._scale)
        self._cell, self._scale, self._skipped_depth = None, 0, 0


def _as_shown(text: str, scale: int) -> str:
    """Numbers on separate lines must not become one, as "20 100" would."""
    if _LINE_BREAK in text:
        lines = [line.strip() for line in text.split(_LINE_BREAK) if line.strip()]
        text = ("; " if all(map(_ONE_NUMBER.fullmatch, lines)) else " ").join(lines)
    if scale:
        with suppress(ValueError):
            return as_percent(float(text), scale)
    return text


def markup_sheets(text: str) -> list[MarkupSheet]:
    parser = _Parser(_percent_styles(text))
    try:
        parser.feed(_CDATA.sub(lambda section: escape(section[1]), text))
    except AssertionError:  # how the standard parser refuses a malformed declaration
        raise unreadable() from None
    parser.finish_cell()
    return parser.sheets[1:] or parser.sheets
