"""Knowing a table's form again by its headers, wherever its columns stand."""

import re
from collections import Counter
from collections.abc import Sequence

from core._basics.form import Form, FormColumn
from core._basics.text import words

from .layout import LABEL_ROLES, Layout

NUMBERS = "numbers"  # the kind of a column of numbers whose header names nothing known
_SIGNS = re.compile("[%٪<>≤≥+]")  # they tell "ICU" from "ICU %", and "<5" from ">5"
# Two tables are of one form if they share this much of their columns, notes apart. Assumed.
_SHARED = 0.7
_SHARED_IF_NESTED = 0.5  # where one of them has all the other's columns


def form_of(layout: Layout) -> Form:
    """Describe a table as it was found, before its columns are given their meanings."""
    seen: Counter[str] = Counter()
    columns = []
    for index, heading in enumerate(layout.headings):
        name = " ".join([*words(heading.text), *_SIGNS.findall(heading.text)])
        seen[name] += 1
        if heading.role != "ignore":
            kind = heading.role
        else:
            kind = NUMBERS if heading.place or heading.age or layout.has_numbers(index) else ""
        columns.append(FormColumn(name=name if seen[name] == 1 else f"{name}#{seen[name]}", kind=kind))
    return Form(table=layout.table, columns=tuple(columns))


def _names(form: Form) -> set[str]:
    return {column.name for column in form.columns if column.kind}


def likeness(one: Form, other: Form) -> float:
    """Return the share of columns that they have in common, notes apart, or 0 if they are different forms."""
    own, others = _names(one), _names(other)
    shared = own & others
    with_headers = {name for name in shared if name and not name.startswith("#")}
    counts = {column.name for column in one.columns if column.kind not in LABEL_ROLES}
    dates = {column.name for column in one.columns if column.kind == "date" and column.name != "date"}
    if not (with_headers & counts or (own == others and with_headers & dates)):  # a line list has only dates
        return 0
    share = len(shared) / len(own | others)
    return share if share >= (_SHARED_IF_NESTED if shared in (own, others) else _SHARED) else 0


def closest(form: Form, earlier: Sequence[Form]) -> Form | None:
    """Find the same form among the tables of an earlier file. Of equals, the one in the same position wins."""
    alike = [each for each in earlier if likeness(form, each)]
    return max(alike, key=lambda each: (likeness(form, each), each.table == form.table), default=None)


def earlier_columns(form: Form, earlier: Sequence[Form]) -> dict[int, FormColumn]:
    """Return what is known of this table's columns, by their present positions."""
    same = closest(form, earlier)
    known = {column.name: column for column in same.columns} if same else {}
    return {n: known[column.name] for n, column in enumerate(form.columns) if column.name in known}
