"""Dates and names that stand in a header, over or under the measures, brought down into the rows."""

from collections import Counter, defaultdict

from core._basics.dataset import MEASURES
from core._data.places.names import IRAN, match_place
from core._data.tables.cells.dates import MONTHS, is_date
from core._data.tables.cells.numbers import is_missing, is_number
from core._data.tables.common.cell import Cell, cell_text, filled_down
from core._data.tables.common.headers import is_total, read_heading
from core._data.tables.common.limits import MOST_CELLS, too_large

from .blocks import Block, Row, is_data
from .initial_roles import SAMPLED_CELLS
from .labels import DATES, Labels, labels_in

_Parts = list[tuple[str, ...]]


def header_parts(block: Block, width: int) -> _Parts:
    """Of each column, from the top. A merged cell runs on to the right, until one above it ends."""
    lines, starts = [], [False] * width
    for row in block.header:
        cells = [*map(cell_text, row[:width]), *[""] * (width - len(row))]
        lines.append(cells if row is block.header[-1] else list(map(str, filled_down([*cells], starts))))
        starts = [is_start or cell != "" for is_start, cell in zip(starts, cells, strict=True)]
    return [*zip(*lines, strict=True)] or [("",)] * width


def _label(text: str, is_enough: bool, of_diseases: bool) -> Labels:
    """A name is a label only if that `is_enough`: another line of the header, or a column, says what is counted."""
    heading, dates = read_heading(text), {k: v for k, v in labels_in(text).items() if k in DATES}
    if dates or is_date(text):
        is_bare = heading.role in ("ignore", "date", "end_date", "week")
        return {"date": text} if is_date(text) else dates if is_bare else {}
    if not is_enough or heading.role not in ("ignore", "district") or is_number(text):
        return {}
    if heading.disease:
        return {"disease": text} if of_diseases else {}
    is_known = (
        heading.is_of_children
        or heading.is_of_adults
        or heading.says("identifier")
        or text.casefold() in MONTHS
    )
    return {"name": text} if heading.unknown_words and not is_known else {}


def _holds_labels(cells: list[Cell]) -> bool:
    filled = [cell for cell in cells if not is_missing(cell)]
    return bool(filled) and not any(is_number(cell) and not is_date(cell) for cell in filled)


def _labels_of_each_table(
    parts: _Parts, rest: _Parts, rows: list[Row], line: int, moved: dict[int, tuple[str, tuple[str, ...]]]
) -> dict[int, tuple[str, tuple[str, ...]]]:
    """Tables that stand side by side each have their column of places. If these differ, each serves its own."""
    texts = {text for text, _ in moved.values()}
    namesakes = defaultdict(list)
    for n, own in enumerate(parts):
        if n not in moved and own[line] in texts and any(rest[n]):
            namesakes[rest[n]].append(n)
    return {
        n: (parts[n][line], name)
        for name, columns in namesakes.items()
        if len(columns) == len(texts) and any(row[n] != row[columns[0]] for row in rows for n in columns)
        for n in columns
    }


def _line_stacked(
    parts: _Parts, rows: list[Row], line: int, lists_measures: bool
) -> tuple[_Parts, list[Row]] | None:
    rest = [(*own[:line], "", *own[line + 1 :]) for own in parts]
    is_enough = lists_measures or len(parts[0]) > 1
    of_counts = [n for n in range(len(parts)) if not _holds_labels([row[n] for row in rows[:SAMPLED_CELLS]])]
    labels = {parts[n][line]: _label(parts[n][line], is_enough, lists_measures) for n in of_counts}
    kinds = Counter(tuple(found) for found in labels.values() if found)
    kind, count = kinds.most_common(1)[0] if kinds else ((), 0)
    if count < 2:
        return None
    if kind == ("name",):  # beside counties, a province's name is its county's
        labels |= {text: {"name": text} for text in labels if match_place(text)}
    moved = {n: (parts[n][line], rest[n]) for n in of_counts if tuple(labels[parts[n][line]]) == kind}
    row_labels = _labels_of_each_table(parts, rest, rows, line, moved)
    moved |= row_labels
    at = {key: n for n, key in moved.items()}
    texts, names = dict.fromkeys(text for text, _ in at), dict.fromkeys(name for _, name in at)
    kept = [n for n, own in enumerate(parts) if n not in moved and not (n and is_total(own[line]))]
    repeatable = ("ward_beds", "icu_beds") if kind != ("name",) else ()
    counted = {read_heading(" ".join(parts[n])).role for n in kept} & MEASURES.keys() - {*repeatable}
    if counted or len(at) < len(moved) or len(at) <= len(names):
        return None
    if len(rows) * len(texts) * (len(kept) + len(names)) > MOST_CELLS:
        raise too_large()
    body = [
        (
            *(row[n] for n in kept),
            *labels[text].values(),
            *(row[at[text, name]] if (text, name) in at else "" for name in names),
        )
        for row in rows
        for text in texts
    ]
    if row_labels:  # under the end of a shorter table, a row must not take a date
        body = [row if any(cell != "" for cell in row[-len(names) :]) else ("",) * len(row) for row in body]
    blank = ("",) * (len(parts[0]) - 1)
    return [*(parts[n] for n in kept), *((name, *blank) for name in kind), *names], body


def stacked(block: Block) -> Block | None:
    """With a row for each old row and label. None if no line of the header holds labels."""
    width = max(map(len, block.rows))
    parts, first = header_parts(block, width), block.rows[0]
    lists_measures = any(read_heading(cell).role in MEASURES for cell in first if isinstance(cell, str))
    rows = [row + ("",) * (width - len(row)) for row in block.rows]
    for line in range(len(parts[0])):
        parts, rows = _line_stacked(parts, rows, line, lists_measures) or (parts, rows)
    if (times := len(rows) // len(block.rows)) == 1:
        return None
    names = [" ".join(filter(None, own)) for own in parts]
    header = (*names[:-1], names[-1] or "count")
    return block._replace(
        header=[header], rows=rows, numbers=[n for n in block.numbers for _ in range(times)]
    )


def transposed(block: Block) -> Block:
    """With a row for each date of the header. Each old row's labels make a header, and other countries are left out."""
    top = block.header[-1]
    dated = [index for index, cell in enumerate(top) if is_date(cell)]
    body = [row + ("",) * (dated[-1] + 1 - len(row)) for row in block.rows if is_data(row)]
    countries = [n for n in range(dated[0]) if read_heading(cell_text(top[n])).says("country")]
    body = [row for row in body if any(match_place(cell_text(row[n])) == IRAN for n in countries)] or body
    if len(body) * len(dated) > MOST_CELLS:
        raise too_large()
    names = (" ".join(cell_text(c) for c in row[: dated[0]] if not is_number(c)).strip() for row in body)
    rows = [(top[index], *(row[index] for row in body)) for index in dated]
    return block._replace(header=[("date", *names)], rows=rows, numbers=[block.numbers[0] - 1] * len(rows))
