"""What the earlier tables of a form say about a new file: their answers, and their columns' meanings."""

from collections.abc import Sequence
from typing import NamedTuple

from core._basics.dataset import Dataset
from core._basics.errors import InputError
from core._basics.form import Form, FormColumn

from .common.questions import Answers, chooses_counts
from .layout.detection import find_layouts
from .layout.forms import NUMBERS, closest, form_of, likeness
from .opening.sheets import Sheet
from .reader import fingerprint

_OF_A_TABLE = ("role", "cumulative", "use", "among", "columns", "group", "per", "before")  # kinds of answer
_NAMING_A_COLUMN = ("use", "among", "columns")  # their values can hold a column's number too


class Memory(NamedTuple):
    answers: dict[str, str]  # with the column numbers of the new file
    forms: tuple[Form, ...] = ()
    moved: frozenset[str] = frozenset()  # keys of earlier answers that would now name another column


def recall(
    name: str, sheets: Sequence[Sheet], own: Sequence[Dataset], others: Sequence[Dataset] = ()
) -> Memory:
    """Find the earlier table that is most like this file, and of equals the newest.

    `own` are the outbreak's tables and `others` the project's, oldest first. Another outbreak's choice of
    counts is left out.
    """
    file = _NewFile(name, sheets)
    last = max(reversed(own), key=file.likeness, default=None)
    if last is None or not file.likeness(last):
        last = max(reversed(others), key=file.likeness, default=None)
    if last is None or not file.likeness(last):
        return Memory({})
    answers = file.answers_from(last)
    moved = frozenset(key for key in last.answers if _has_moved(key, last.forms, file.forms(answers)))
    forms = last.forms or tuple(_as_released(form, last) for form in file.forms(answers))
    if last not in own:
        answers = {key: value for key, value in answers.items() if not chooses_counts(key, value)}
        forms = tuple(form.but(columns=tuple(map(_without_choices, form.columns))) for form in forms)
    return Memory(answers, forms, moved)


class _NewFile:
    def __init__(self, name: str, sheets: Sequence[Sheet]) -> None:
        self._name, self._sheets, self._fingerprint = name, sheets, fingerprint(sheets)
        self._found: dict[frozenset[tuple[str, str]], list[Form]] = {}

    def forms(self, answers: Answers) -> list[Form]:
        """Return its tables as these answers lay them out."""
        if (key := frozenset(answers.items())) not in self._found:
            try:
                self._found[key] = [*map(form_of, find_layouts(self._sheets, answers, self._name))]
            except InputError:  # the reading itself reports it, or asks
                self._found[key] = []
        return self._found[key]

    def _has_headers_of(self, earlier: Dataset) -> bool:
        return bool(self._fingerprint) and earlier.layout == self._fingerprint

    def _forms_before_picking_rows(self, earlier: Dataset) -> list[Form]:
        """An answer that picks rows cannot be applied until its column has been found again."""
        answers = {key: "sum" if key.startswith("group:") else each for key, each in earlier.answers.items()}
        return self.forms(answers)

    def likeness(self, earlier: Dataset) -> float:
        if self._has_headers_of(earlier):
            return 1
        forms = self._forms_before_picking_rows(earlier) if earlier.forms else []
        return max((likeness(form, old) for form in forms for old in earlier.forms), default=0)

    def answers_from(self, earlier: Dataset) -> dict[str, str]:
        if not (earlier.forms and earlier.answers):  # up to format 4, projects saved no headers
            return dict(earlier.answers)
        answers = self._carried(earlier, self._forms_before_picking_rows(earlier))
        return self._carried(earlier, self.forms(answers))

    def _carried(self, earlier: Dataset, forms: list[Form]) -> dict[str, str]:
        by_table = {old.table: old for old in earlier.forms}
        is_unchanged = self._has_headers_of(earlier)
        if is_unchanged and not forms:
            return dict(earlier.answers)
        pairs = [
            (closest(form, earlier.forms) or (by_table.get(form.table) if is_unchanged else None), form)
            for form in forms
        ]
        has_same_sheets = is_unchanged or {new.table for old, new in pairs if old} == by_table.keys()
        answers: dict[str, str] = {}
        for key, value in earlier.answers.items():
            kind, _, rest = key.partition(":")
            if kind in _OF_A_TABLE:
                for old, new in pairs:
                    if old and old.table == rest.partition(":")[0]:
                        answers |= _moved_answer(key, value, old, new)
            elif kind != "skip" or has_same_sheets:
                answers[key] = value
        return answers


def _has_moved(key: str, earlier: Sequence[Form], forms: Sequence[Form]) -> bool:
    """Say whether the key named a column of the earlier file, and names another column or none now."""
    kind, *position = key.split(":")

    def named(tables: Sequence[Form]) -> list[str]:
        return [
            column.name
            for form in tables
            for number, column in enumerate(form.columns, 1)
            if position == [form.table, str(number)]
        ]

    return kind in _OF_A_TABLE and named(earlier) not in ([], named(forms))


def _moved_answer(key: str, value: str, old: Form, new: Form) -> dict[str, str]:
    """Renumber an answer. It is dropped if its column is gone, or if it would add up a column that is new."""
    positions = {column.name: str(n) for n, column in enumerate(new.columns, 1)}
    numbers = {str(n): positions.get(column.name) for n, column in enumerate(old.columns, 1)}
    kind, _, *column = key.split(":")
    if kind in _NAMING_A_COLUMN:
        prefix, colon, chosen = value.rpartition(":")
        if chosen.isdigit():
            if not numbers.get(chosen):
                return {}
            value = f"{prefix}{colon}{numbers[chosen]}"
        elif value == "sum":
            kinds = {str(n): each.kind for n, each in enumerate(old.columns, 1)}
            summed, known = kinds.get(column[0]) if column else NUMBERS, {each.name for each in old.columns}
            if any(each.kind == summed and each.name not in known for each in new.columns):
                return {}
    if not column:
        return {f"{kind}:{new.table}": value}
    return {f"{kind}:{new.table}:{numbers[column[0]]}": value} if numbers.get(column[0]) else {}


def _without_choices(column: FormColumn) -> FormColumn:
    return column.but(is_used=None, meaning="" if chooses_counts("role", column.meaning) else column.meaning)


def _as_released(form: Form, earlier: Dataset) -> Form:
    """Older projects saved no meanings. Empty beds that no column holds came from occupied beds of all causes."""
    measures, kinds = {key.measure for key in earlier.series}, [column.kind for column in form.columns]
    meanings = {
        f"{bed}_occupancy": f"{bed}_all_causes"
        for bed in ("ward", "icu")
        if f"{bed}_empty" in measures - {*kinds} and f"{bed}_occupancy" not in measures
    }
    return form.but(columns=tuple(each.but(meaning=meanings.get(each.kind, "")) for each in form.columns))
