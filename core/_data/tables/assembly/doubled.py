"""Why two rows have one date."""

import numpy as np

from core._basics.errors import InputError
from core._basics.text import tr
from core._data.tables.cells.dates import is_date
from core._data.tables.cells.numbers import is_number
from core._data.tables.common.cell import cell_text
from core._data.tables.common.questions import Question
from core._data.tables.layout.layout import LABEL_ROLES, Layout

_MOST_CHOICES = 12  # that fit in a question


def lacking_a_column(days: np.ndarray, values: np.ndarray, where: str) -> InputError | None:
    """Where most dates have several different counts, no row was doubled by mistake."""
    different = np.unique(np.column_stack([days.astype(float), np.nan_to_num(values)]), axis=0)
    counts = np.unique(different[:, 0], return_counts=True)[1]
    if (counts > 1).mean() <= 1 / 2 or len(different) <= 2:
        return None
    return InputError(
        tr(
            "{where}: the dates have several rows each, and no column says which place each row is of. Add a "
            "column of provinces, districts or hospitals, or give each place its own name.",
            where=where,
        )
    )


def grouping_question(first: tuple[Layout, int], second: tuple[Layout, int]) -> Question | None:
    """Two rows of one date are not doubled if a column of labels tells them apart."""
    (layout, one), (other_layout, other) = first, second
    if layout is not other_layout:
        return None
    for index in layout.having("ignore"):
        cells = layout.columns[index]
        if cells[one] == cells[other] or layout.headings[index].numbers_rows:
            continue
        key = layout.key("group", index)
        message = tr(
            "Each date has several rows, which differ in “{column}”. What should be done with them?",
            column=layout.headings[index].text,
        )
        if is_date(cells[one]):
            if (
                len(set(zip(*(layout.columns[n] for n in layout.having(*LABEL_ROLES)), strict=True)))
                < len(cells) - 1
            ):
                return Question(
                    message, key, {"newest": tr("Use the newest version"), "sum": tr("Add them up")}
                )
            continue
        names = list(dict.fromkeys(map(cell_text, cells)))
        if not is_number(cells[one]) or len(names) <= len(cells) / 2:
            options = {
                "sum": tr("Add them up"),
                "districts": tr("They are districts"),
                "hospitals": tr("They are hospitals"),
            }
            options |= {
                f"only:{name}": tr("Use only “{column}”", column=name) for name in names[:_MOST_CHOICES]
            }
            return Question(message, key, options)
    return None
