"""Tables of several diseases: a column for each, or a column that names each row's."""

from collections import defaultdict

import numpy as np

from core._basics.issue import Code
from core._basics.text import show_list, tr
from core._data.tables.common.cell import cell_text, filled_down
from core._data.tables.common.diseases import OF_A_DISEASE, are_nested, disease_in, subtype_in
from core._data.tables.common.headers import is_total, read_heading
from core._data.tables.layout.layout import Layout, is_sum

from .line_list import is_line_list

_DWARFS = 5  # times the named diseases together: more than untested patients usually explain
_LISTED = 5  # labels named in one message


def rows_of_known_diseases(layout: Layout, stated: set[int]) -> Layout:
    """Without the rows of other diseases, which are named."""
    for index in layout.having("disease"):
        cells = list(layout.columns[index])
        if index not in stated and layout.having("all_deaths", "doses") and len(set(cells)) > 1:
            layout.revise(index, role="ignore")  # only the user can say which rows count
            break
        labels = list(map(cell_text, cells if is_line_list(layout) else filled_down(cells)))
        others = dict.fromkeys(label for label in dict.fromkeys(labels) if not disease_in(label))
        if named := [label or tr("Not stated") for label in others if not is_total(label)]:
            layout.warnings.append(
                tr(
                    "The rows of {names} were not used: they are not of influenza, COVID-19, RSV or SARI.",
                    names=show_list(f"“{label}”" for label in named[:_LISTED]),
                )
            )
        layout.columns[index] = tuple(labels)
        layout = layout.only(
            [n for n, label in enumerate(labels) if label not in others], tr("totals or other diseases.")
        )
    return layout


def by_disease(layout: Layout, group: list[int], stated: set[int], wanted: set[str]) -> list[list[int]]:
    """Columns of one measure, parted into those that still compete. `wanted` are the outbreak's diseases."""
    headings, parted = layout.headings, defaultdict(list)
    for index in group:
        parted[headings[index].disease].append(index)
    if headings[group[0]].role not in OF_A_DISEASE:
        return [group]
    for columns in (columns for disease, columns in parted.items() if disease):
        _add_subtypes(layout, columns)
    if len(set(parted) - {""}) < 2:
        if not stated & set(group):
            _one_disease_or_all(layout, group, wanted)
        return [[n for n in group if headings[n].role != "ignore"]]
    # To give a column the role that it has anyway is to choose it.
    if chosen := [
        n for n in group if n in stated and read_heading(headings[n].text).role == headings[n].role
    ]:
        for index in (n for n in group if n not in stated):
            layout.ignore(index, tr("“{other}” serves instead.", other=headings[chosen[0]].text), warn=True)
    named = [layout.numbers(n) for n in group if headings[n].disease]
    for index in (n for n in parted[""] if n not in stated and not chosen):
        if is_sum(own := layout.numbers(index), named):
            layout.ignore(index, tr("it is the total of other columns."))
        elif headings[index].unknown_words or np.nansum(own) < np.nansum(named, axis=1).max():
            layout.ignore(index, tr("it does not say which disease it counts."), warn=True)
        elif (
            wanted
            and (len(wanted) > 1 or not wanted & set(parted))
            and np.nansum(own) > _DWARFS * np.nansum(named)
        ):
            layout.ignore_in_doubt(index, Code.UNUSED_ALL_CAUSES)
    kept = ([n for n in columns if headings[n].role != "ignore"] for columns in parted.values())
    return list(filter(None, kept))


def _one_disease_or_all(layout: Layout, group: list[int], wanted: set[str]) -> None:
    """A column that names the outbreak's disease is used, however large the one beside it that names none."""
    headings, values = layout.headings, {n: layout.numbers(n) for n in group}

    def is_same_count(one: int, other: int) -> bool:
        """One is the other's running total."""
        pairs = ((one, other), (other, one))
        return any(is_sum(np.diff(values[a], prepend=np.nan), [values[b]]) for a, b in pairs)

    named = [
        n
        for n in group
        if headings[n].disease and not (headings[n].says("unconfirmed") or headings[n].is_rate)
    ]
    plain = [
        n
        for n in group
        if not (headings[n].disease or headings[n].part or any(is_same_count(n, other) for other in named))
    ]
    if not (named and plain):
        return
    if wanted and headings[named[0]].disease not in wanted:
        for index in named:
            layout.ignore_in_doubt(index, Code.UNUSED_OTHER_DISEASE)
        return
    for index in plain:
        if len(wanted) > 1:
            layout.ignore_in_doubt(index, Code.UNUSED_NO_DISEASE)
        else:
            layout.ignore(index, tr("it does not say which disease it counts."), warn=True)


def _add_subtypes(layout: Layout, columns: list[int]) -> None:
    """A column of the whole disease includes them, as one of both sexes does each sex."""
    texts = {n: layout.headings[n].text for n in columns if subtype_in(layout.headings[n].text)}
    if len(set(map(subtype_in, texts.values()))) > 1 and not are_nested(texts.values()):
        for index, text in texts.items():
            layout.revise(index, part=layout.headings[index].part or subtype_in(text))
