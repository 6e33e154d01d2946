"""Web systems often export HTML, or Excel 2003's XML, under an Excel name."""

from html.parser import HTMLParser

from core._data.tables.common.limits import MOST_CELLS, too_large, unreadable

_ROWS, _CELLS = ("tr", "row"), ("td", "th", "cell")
_TITLES = "h1", "h2", "h3", "h4", "caption"


def _number(text: str | None, default: int) -> int:
    return int(text) if text and text.isascii() and text.isdigit() and len(text) < 9 else default


class _Parser(HTMLParser):
    """As in a workbook, merged cells leave all but their first empty."""

    def __init__(self) -> None:
        super().__init__()
        self.sheets: list[tuple[str, list[list[str]]]] = [("", [])]
        self._covered: dict[int, int] = {}  # by column, the last row that a cell above reaches
        self._cell: int | None = None
        self._in_a_comment, self._cells_left = False, MOST_CELLS

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag, rows = tag.rpartition(":")[2], self.sheets[-1][1]
        given = {name.rpartition(":")[2]: value for name, value in attrs}
        if tag == "worksheet":
            self.sheets.append((given.get("name") or "", []))
        if tag in ("worksheet", "table"):
            self._covered = {}
        elif tag == "comment":
            self._in_a_comment = True
        elif tag in _ROWS:
            rows.append([])
        elif tag in _TITLES and self._cell is None:
            rows.append([""])
            self._cell = 0
        elif tag in _CELLS and rows:
            column = max(len(rows[-1]), _number(given.get("index"), 0) - 1)
            while self._covered.get(column, 0) >= len(rows):
                column += 1
            across = max(_number(given.get("colspan"), 1), _number(given.get("mergeacross"), 0) + 1)
            down = max(_number(given.get("rowspan"), 1) - 1, _number(given.get("mergedown"), 0))
            self._cells_left -= (added := column + across - len(rows[-1]))
            if self._cells_left < 0:
                raise too_large()
            rows[-1] += [""] * added
            self._covered |= dict.fromkeys(range(column, column + across), len(rows) + down)
            self._cell = column

    def handle_endtag(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        self._in_a_comment &= tag != "comment"
        self._cell = None if tag in (*_ROWS, *_CELLS, *_TITLES) else self._cell

    def handle_data(self, data: str) -> None:
        rows = self.sheets[-1][1]
        if self._cell is not None and rows and self._cell < len(rows[-1]) and not self._in_a_comment:
            rows[-1][self._cell] += data


def markup_sheets(text: str) -> list[tuple[str, list[list[str]]]]:
    parser = _Parser()
    try:
        parser.feed(text)
    except AssertionError:  # how the standard parser refuses a malformed declaration
        raise unreadable() from None
    return parser.sheets[1:] or parser.sheets
