"""Words such as «ندارد» ("has none") in a column of the ICU."""

from core._basics.text import words
from core._data.tables.cells.numbers import is_missing
from core._data.tables.common.cell import Cell
from core._data.tables.layout.layout import Layout

from .line_list import is_line_list

ICU_MEASURES = "icu_occupancy", "icu_empty", "icu_beds"
_HAS_NONE = {"ندارد", "نداریم", "فاقد"}
_ICU_NAMES = {"icu", *words("آی سی یو بخش ویژه")}


class NoIcu(float):
    """A zero in a row that says that its place has no ICU."""


def _says_none(cell: Cell) -> bool:
    if not isinstance(cell, str):
        return False
    own = words(cell)
    return own == ["no", "icu"] or (bool(rest := set(own) - _ICU_NAMES) and rest <= _HAS_NONE)


def read_none_as_zero(layout: Layout) -> None:
    """Make such cells zero. If their row counts no ICU patient or bed, its empty ICU cells are zero too."""
    columns = [
        n
        for n, heading in enumerate(layout.headings)
        if heading.role in (*ICU_MEASURES, "icu_all_causes")
        or (heading.says("icu") and layout.has_numbers(n))
    ]
    said = {cell for n in columns for cell in set(layout.columns[n]) if _says_none(cell)}
    if not said or is_line_list(layout):
        return
    rows = range(len(layout.row_numbers))
    cells = {n: list(layout.columns[n]) for n in columns}
    is_positive = [layout.numbers(n, rows) > 0 for n in columns]
    for row in (row for row in rows if any(own[row] in said for own in cells.values())):
        has_icu = any(own[row] for own in is_positive)
        for own in cells.values():
            if own[row] in said or (is_missing(own[row]) and not has_icu):
                own[row] = 0.0 if has_icu else NoIcu()
    for index, own in cells.items():
        layout.columns[index] = tuple(own)
