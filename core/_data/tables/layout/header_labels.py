"""Dates and names that stand in a header, over or under the measures, brought down into the rows."""

from core._data.places.names import IRAN, match_place
from core._data.tables.cells.dates import MONTHS, is_date
from core._data.tables.cells.numbers import is_number
from core._data.tables.common.cell import cell_text, filled_down
from core._data.tables.common.headers import is_total, read_heading
from core._data.tables.common.limits import MOST_CELLS, too_large

from .blocks import Block, is_data
from .labels import DATES, Labels, labels_in


def header_parts(block: Block, width: int) -> list[list[str]]:
    """Of each column, from the top. A merged cell runs on to the right, until one above it ends."""
    lines, starts = [], [False] * width
    for row in block.header:
        cells = [*map(cell_text, row[:width]), *[""] * (width - len(row))]
        lines.append(cells if row is block.header[-1] else list(map(str, filled_down([*cells], starts))))
        starts = [is_start or cell != "" for is_start, cell in zip(starts, cells, strict=True)]
    return [list(parts) for parts in zip(*lines, strict=True)] or [[""]] * width


def _label(text: str, over_others: bool) -> Labels:
    if dates := {"date": text} if is_date(text) else {k: v for k, v in labels_in(text).items() if k in DATES}:
        return dates if read_heading(text).role in ("ignore", "date", "end_date", "week") else {}
    heading = read_heading(text)
    is_known = heading.role not in ("ignore", "district") or heading.is_of_children or heading.is_of_adults
    is_known |= heading.says_hospital or heading.is_identifier or is_number(text) or text.casefold() in MONTHS
    return {"": text} if over_others and heading.unknown_words and not is_known else {}


def stacked(block: Block) -> Block | None:
    """With a row for each old row and label. None if no line of the header holds labels."""
    width = max(map(len, block.rows))
    parts, rows = header_parts(block, width), [row + ("",) * (width - len(row)) for row in block.rows]
    for line in range(len(parts[0])):
        rest = [" ".join(own[:line] + own[line + 1 :]).strip() for own in parts]
        labels = {own[line]: _label(own[line], len(own) > 1) for own in parts}
        kinds = [tuple(found) for found in labels.values() if found]
        if kinds[1:] and not any(kinds[0]):  # beside counties, a province's name is its county's
            labels |= {text: {"": text} for text in labels if match_place(text)}
        at = {(own[line], rest[n]): n for n, own in enumerate(parts) if labels[own[line]]}
        at = {key: n for key, n in at.items() if tuple(labels[key[0]]) == kinds[-1]}
        texts, names = (list(dict.fromkeys(key[n] for key in at)) for n in (0, 1))
        if len(texts) < 2 or len(at) <= len(names) or len(at) < sum(own[line] in texts for own in parts):
            continue
        if len(rows) * len(texts) * (width - len(at) + len(names)) > MOST_CELLS:
            raise too_large()
        moved = set(at.values())
        kept = [n for n in range(width) if n not in moved and not (n and is_total(parts[n][line]))]
        header = (*(" ".join(parts[n]).strip() for n in kept), *kinds[-1], *names)
        body = [
            (
                *(row[n] for n in kept),
                *labels[text].values(),
                *(row[at[text, name]] if (text, name) in at else "" for name in names),
            )
            for row in rows
            for text in texts
        ]
        return block._replace(header=[header], rows=body, numbers=[n for n in block.numbers for _ in texts])
    return None


def transposed(block: Block) -> Block:
    """With a row for each date of the header. Each old row's labels make a header, and other countries are left out."""
    top = block.header[-1]
    dated = [index for index, cell in enumerate(top) if is_date(cell)]
    body = [row + ("",) * (dated[-1] + 1 - len(row)) for row in block.rows if is_data(row)]
    countries = [n for n in range(dated[0]) if read_heading(cell_text(top[n])).is_of_countries]
    body = [row for row in body if any(match_place(cell_text(row[n])) == IRAN for n in countries)] or body
    if len(body) * len(dated) > MOST_CELLS:
        raise too_large()
    names = (" ".join(cell_text(c) for c in row[: dated[0]] if not is_number(c)).strip() for row in body)
    rows = [(top[index], *(row[index] for row in body)) for index in dated]
    return block._replace(header=[("date", *names)], rows=rows, numbers=[block.numbers[0] - 1] * len(rows))
