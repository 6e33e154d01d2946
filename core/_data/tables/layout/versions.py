"""Tables that hold each period several times, as it stood on successive days."""

import re

from core._basics.dataset import MEASURES
from core._basics.text import latin_digits, tr, words
from core._data.tables.cells.dates import is_date, read_dates
from core._data.tables.cells.numbers import is_number
from core._data.tables.common.cell import Cell, cell_text, filled_down, in_one_spelling
from core._data.tables.common.headers import is_total
from core._data.tables.common.questions import Answers

from .layout import LABEL_ROLES, TIME_ROLES, Layout

_HEADER = re.compile(
    r"\b(issued?|version|revision|vintage|release|as ?of|snapshot|published|publication|updated?|extracted"
    r"|نسخه|ویرایش|بازنگری|انتشار|استخراج|بروزرسانی|روزرسانی|روز رسانی)\b"
)
_NUMBERED = re.compile(r"\D{0,12}(\d{1,9}(?:\.\d{1,4}){0,3})")


def _order(cells: tuple[Cell, ...], answers: Answers) -> dict[Cell, tuple[int, ...]]:
    """Of each version. Empty unless all are dates, or all are numbered."""
    distinct = [cell for cell in dict.fromkeys(cells) if cell != "" and not is_total(cell)]
    if all(map(is_date, distinct)):
        order: dict[Cell, tuple[int, ...]] = {
            cell: (day.toordinal(),) for cell, day in read_dates(distinct, answers).days.items()
        }
        return order if len(order) == len(distinct) else {}
    numbered = {cell: _NUMBERED.fullmatch(latin_digits(cell_text(cell))) for cell in distinct}
    numbers = {cell: tuple(map(int, found[1].split("."))) for cell, found in numbered.items() if found}
    return numbers if len(numbers) == len(distinct) else {}


def newest_versions(layout: Layout, answers: Answers) -> Layout:
    for index, heading in enumerate(layout.headings):
        answer = answers.get(layout.key("group", index))
        announced = (
            not answer
            and layout.key("role", index) not in answers
            and heading.role in ("ignore", "date", "end_date")
            and _HEADER.search(" ".join(words(heading.text)))
            and any(is_number(cell) for n in layout.having(*MEASURES) for cell in layout.columns[n])
        )
        if (announced or answer == "newest") and set(layout.having(*TIME_ROLES)) - {index}:
            layout = _newest(layout, index, answers)
    return layout


def _newest(layout: Layout, index: int, answers: Answers) -> Layout:
    """Any column of words may tell two places apart, so rows that differ in one are both kept."""
    wordy = [n for n in layout.having("ignore") if not any(map(is_number, set(layout.columns[n])))]
    labels = (
        in_one_spelling(filled_down(list(layout.columns[n])))
        for n in (*layout.having(*LABEL_ROLES), *wordy)
        if n != index
    )
    keys, cells = list(zip(*labels, strict=True)), layout.columns[index]
    if len(set(keys)) == len(set(zip(keys, cells, strict=True))) or not (order := _order(cells, answers)):
        return layout
    if any(
        cell not in order and not is_total(label)
        for cell, label in zip(cells, layout.columns[0], strict=True)
    ):
        return layout  # a row of no version could be the newest
    newest: dict[tuple[Cell, ...], tuple[int, ...]] = {}
    for key, cell in zip(keys, cells, strict=True):
        newest[key] = max(newest.get(key, ()), order.get(cell, ()))
    layout.ignore(index, tr("it names the version of each row."))
    layout.warnings.append(
        tr(
            "“{column}” tells versions apart. The newest of each date was used.",
            column=layout.headings[index].text,
        )
    )
    kept = [n for n, key in enumerate(keys) if order.get(cells[n], ()) == newest[key]]
    return layout.only(kept, tr("a newer version replaces them."))
