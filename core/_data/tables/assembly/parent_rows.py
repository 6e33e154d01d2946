"""Rows that stand for a whole province or county, among those of its parts."""

from typing import NamedTuple

import numpy as np

from core._basics.dataset import MEASURES, RESOURCES
from core._basics.text import tr
from core._data.tables.cells.places import DISTRICT
from core._data.tables.common.cell import Cell, filled_down
from core._data.tables.common.headers import is_total
from core._data.tables.layout.layout import PLACE_ROLES, TIME_ROLES, Layout

_LARGER = 1.05  # than the sum of its parts; less is rounding, or a slip of the pen


class ParentRows(NamedTuple):
    """Marks on the layout's rows."""

    role: str  # of the column in which they name no part
    kept: np.ndarray  # they count more than the parts that are listed
    needless: np.ndarray


def _keys(layout: Layout, without: int) -> list[tuple[Cell, ...]]:
    columns = [filled_down(list(layout.columns[n])) for n in layout.telling_apart if n != without]
    return list(zip(*columns, strict=True)) or [()] * len(layout.row_numbers)


def _marks(cells: list[Cell], keys: list[tuple[Cell, ...]]) -> np.ndarray:
    """A blank usually repeats the cell above. It cannot where that would give a part's row twice."""
    filled, as_typed = (len(set(zip(each, keys, strict=True))) for each in (filled_down(cells), cells))
    totals = {cell for cell in set(cells) if is_total(cell) or (cell == "" and filled < as_typed)}
    return np.array([cell in totals for cell in cells], bool)


def parent_rows(layout: Layout) -> ParentRows:
    role = "hospital" if layout.having("hospital") else DISTRICT
    none = np.zeros(len(layout.row_numbers), bool)
    counts = layout.having(*(name for name in MEASURES if name not in RESOURCES))
    if not (layout.having(role) and layout.having(*TIME_ROLES) and counts):
        return ParentRows(role, none, none)
    cells = list(layout.columns[layout.having(role)[0]])
    if not any(cell == "" or is_total(cell) for cell in set(cells)):
        return ParentRows(role, none, none)
    keys, values = (
        _keys(layout, layout.having(role)[0]),
        np.nan_to_num(layout.numbers(counts[0], range(len(cells)))).clip(0),
    )
    marks = _marks(cells, keys)
    dated = np.array(
        [cell != "" and not is_total(cell) for cell in layout.columns[layout.having(*TIME_ROLES)[0]]]
    )
    for other in (name for name in PLACE_ROLES if name != role and layout.having(name)):
        dated &= ~np.array([*map(is_total, layout.column(other) or ())])  # a total of totals
    wholes = {key for key, is_whole in zip(keys, marks & dated, strict=True) if is_whole}
    parts = values[np.array([key in wholes for key in keys]) & ~marks].sum()
    whole = values[marks & dated].sum()
    if not parts or whole <= _LARGER * parts:
        return ParentRows(role, none, marks)
    has_a_parent = layout.province or any(layout.having(other) for other in PLACE_ROLES if other != role)
    message = tr(
        "The rows of totals count {whole}, but the listed places only {parts}.", whole=whole, parts=parts
    )
    remedy = tr("Add a column with the province, so that the totals can be used.")
    layout.warnings.append(message + " " + (tr("Both are used.") if has_a_parent else remedy))
    kept = marks & dated if has_a_parent else none
    return ParentRows(role, kept, marks & ~kept)
