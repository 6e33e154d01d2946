"""Each row's place, age, part and values."""

from collections import Counter
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeVar

import numpy as np

from core._basics.dataset import MEASURES
from core._basics.errors import InputError
from core._basics.place import Place
from core._basics.text import tr, words
from core._data.places.counties import match_counties
from core._data.places.names import match_place
from core._data.places.tree import county, hospital, region
from core._data.tables.cells.ages import age_made_a_date
from core._data.tables.cells.dates import MONTHS
from core._data.tables.cells.numbers import is_missing, read_numbers
from core._data.tables.cells.places import DISTRICT, place_named, with_unknown_places
from core._data.tables.common.cell import Cell, cell_text, filled_down, in_one_spelling
from core._data.tables.common.headers import (
    UNKNOWN_AGE,
    is_total,
    is_unknown,
    names_hospital,
    place_in,
    read_age,
)
from core._data.tables.common.questions import Answers, Question
from core._data.tables.layout.layout import PLACE_ROLES, TIME_ROLES, VALUE_ROLES, Layout, is_sum

from .parent_rows import ParentRows, parent_rows

Value = TypeVar("Value")
_NOTE_LENGTH = 32  # characters: so long a text is a note, even with digits in it
_FEWEST_WITH_TOTAL = 3  # a total and two parts
_NEAR_TOTAL = 0.05  # by which a typed total may miss its parts in every period. Assumed
_FEWEST_NEAR_PERIODS = 3  # in fewer, a large hospital may equal the others by chance
_TIED_ROWS = 3  # that are tried, as a total ties with its only part above zero


class Entries(NamedTuple):
    """One item for each row that holds data."""

    rows: np.ndarray  # positions in the layout's columns
    places: list[str]
    ages: list[str]
    parts: list[str]  # such as sexes, which are added up
    localities: dict[str, Place]
    diseases: list[str]  # as they are labelled
    universities: dict[str, str]  # by place


def picked(cells: Sequence[Cell], rows: np.ndarray) -> list[Cell]:
    return list(cells) if len(rows) == len(cells) else [cells[row] for row in rows.tolist()]


def each(cells: Sequence[Value], read: Callable[[Value], object]) -> list:
    meanings = {cell: read(cell) for cell in dict.fromkeys(cells)}
    return list(map(meanings.__getitem__, cells))


def _could_be_time_or_age(cell: Cell) -> bool:
    text = cell_text(cell)
    return len(text) < _NOTE_LENGTH and any(map(str.isdigit, text))


def _rows_of_data(layout: Layout, wholes: ParentRows) -> np.ndarray:
    """Rows of totals and of notes are left out."""
    count = len(layout.row_numbers)
    skip, has_value, has_time = (np.zeros(count, bool) for _ in range(3))

    def mark(marks: np.ndarray, cells: Sequence[Cell], test: Callable[[Cell], bool]) -> None:
        found = {cell: test(cell) for cell in set(cells)}
        marks |= (
            all(found.values())
            if len(set(found.values())) < 2
            else np.fromiter(map(found.__getitem__, cells), bool)
        )

    for index, (heading, cells) in enumerate(zip(layout.headings, layout.columns, strict=True)):
        if heading.role in (*TIME_ROLES, *PLACE_ROLES, "university") or (
            not index and heading.role == "ignore"
        ):
            mark(skip, cells, is_total)
        if heading.role in VALUE_ROLES:
            mark(has_value, cells, lambda cell: not is_missing(cell))
        if heading.role in (*TIME_ROLES, "age"):
            mark(has_time, cells, _could_be_time_or_age)
    skip = (skip | wholes.needless) & ~wholes.kept
    rows = np.flatnonzero(~skip & (has_value | has_time))
    if len(rows) > 2 and layout.having("date", "month", "week") and _is_a_closing_total(layout, rows):
        rows = rows[:-1]
    layout.leave_out(count - len(rows), tr("totals or notes."))
    return rows


def _is_a_closing_total(layout: Layout, rows: np.ndarray) -> bool:
    labels = [cell_text(layout.columns[n][rows[-1]]) for n in layout.having("date", "month", "week")]
    if any(char.isdigit() for label in labels for char in label) or any(
        word in MONTHS for label in labels for word in words(label)
    ):
        return False
    columns = (layout.numbers(n, rows) for n in layout.having(*MEASURES))
    return any(is_sum(values[-1:], [np.nansum(values[:-1], keepdims=True)]) for values in columns)


def _sums_the_others(layout: Layout, rows: np.ndarray, labels: list[Cell], label: Cell) -> bool:
    """In whatever language it says so: date by date, this label's rows add up to all the other rows."""
    if len(set(labels)) < _FEWEST_WITH_TOTAL or not layout.having(*MEASURES):
        return False
    own, others = _own_and_others(layout, rows, labels, label)
    return is_sum(own, [others])


def _own_and_others(
    layout: Layout, rows: np.ndarray, labels: Sequence[Cell], label: Cell
) -> tuple[np.ndarray, np.ndarray]:
    """Add up the first measure by date: in this label's rows, and in all the other rows."""
    times = list(
        zip(*(filled_down(picked(layout.columns[n], rows)) for n in layout.having(*TIME_ROLES)), strict=True)
    ) or [()] * len(rows)
    numbered = {time: n for n, time in enumerate(dict.fromkeys(times))}
    period, own = np.array([numbered[time] for time in times]), np.array([cell == label for cell in labels])
    values = np.nan_to_num(layout.numbers(layout.having(*MEASURES)[0], rows))
    return np.bincount(period, values * own), np.bincount(period, values * ~own)


def read_entries(layout: Layout, answers: Answers) -> Entries:
    wholes = parent_rows(layout)
    rows = _rows_of_data(layout, wholes)

    def column(role: str, anew: Sequence[bool] = ()) -> list[Cell]:
        cells = layout.column(role)
        filled: list[Cell] = [""] * len(rows) if cells is None else filled_down(picked(cells, rows), anew)
        if role in (DISTRICT, "hospital", "university"):
            filled = in_one_spelling(filled)
        if role == wholes.role and wholes.kept.any():
            return [
                "" if is_whole else cell for cell, is_whole in zip(filled, wholes.kept[rows], strict=True)
            ]
        return filled

    for role in (role for role in PLACE_ROLES if layout.having(role) and not wholes.kept.any()):
        rows = _without_a_total(layout, rows, column(role))
        rows = _without_a_near_total(layout, rows, column(role), answers)

    names, ages, default = column("place"), column("age"), match_place(layout.name) or ""

    def where(cells: list[Cell], cell: Cell) -> str:
        return layout.where(rows[cells.index(cell)])

    answers = with_unknown_places(map(cell_text, dict.fromkeys(names)), answers)
    places = each(
        names, lambda cell: place_named(cell_text(cell), lambda: where(names, cell), answers) or default
    )
    if wholes.kept.any():
        places = [place or layout.province for place in places]
    localities = {h.place: h.locality for h in layout.headings if h.locality}
    universities = each(column("university"), lambda cell: "" if is_missing(cell) else cell_text(cell))
    if layout.having(DISTRICT):
        places, localities = _with_districts(
            places, column(DISTRICT, [a != b for a, b in pairwise(["", *places])]), layout.province
        )
    elif layout.having("university"):
        places = [place or named for place, named in zip(places, each(universities, place_in), strict=True)]
    run_by = set(zip(places, universities, strict=True))
    parents = {place: _parent(place, localities, layout.province) for place in dict.fromkeys(places)}
    if layout.having("hospital"):
        hospitals = column("hospital", [a != b for a, b in pairwise(["", *places])])
        places, found = _with_hospitals(
            places, hospitals, parents, places if layout.having(DISTRICT) else universities
        )
        localities |= found
        run_by |= set(zip(places, universities, strict=True))
    runners = Counter(place for place, _ in run_by)  # a large city has several
    for index, heading in enumerate(layout.headings):
        if heading.own_hospital and heading.role in MEASURES:
            own = hospital(heading.hospital, next(iter(parents.values())) if len(parents) == 1 else None)
            layout.revise(index, place=own.key, locality=own)
            localities[own.key] = own

    def age(cell: Cell) -> str:
        if cell == "" or is_total(cell):
            return ""
        if is_unknown(cell) or is_missing(cell):
            return UNKNOWN_AGE
        found = age_made_a_date(cell) or read_age(cell)
        if found is None and not _sums_the_others(layout, rows, ages, cell):
            raise InputError(
                tr(
                    "{where}: “{value}” is not an age group. Type it like 40-44 or 80+.",
                    where=where(ages, cell),
                    value=cell_text(cell),
                )
            )
        return "" if found in (None, "0+") else found or ""

    parts = [
        each(
            in_one_spelling(filled_down(picked(layout.columns[n], rows))),
            lambda cell: "" if is_total(cell) else cell_text(cell),
        )
        for n in layout.having("sex")
    ]
    joined = parts[0] if len(parts) == 1 else ["\t".join(names).strip() for names in zip(*parts, strict=True)]
    return Entries(
        rows,
        places,
        each(ages, age),
        joined or [""] * len(rows),
        localities,
        each(column("disease"), cell_text),
        {
            place: name
            for place, name in sorted(run_by)
            if name and place in localities and runners[place] == 1
        },
    )


def _without_a_total(layout: Layout, rows: np.ndarray, labels: list[Cell]) -> np.ndarray:
    """Only the label with the largest count can be one, and not if it names a place."""
    for index in layout.having(*MEASURES)[:1] if len(rows) else ():
        values = np.nan_to_num(layout.numbers(index, rows))
        largest = [labels[n] for n in np.flatnonzero(values == values.max())[:_TIED_ROWS]]
        names = (cell_text(label) for label in reversed(largest))
        name = next(
            (n for n in names if n and not (match_place(n) or match_counties(n) or names_hospital(n))), ""
        )
        if name and _sums_the_others(layout, rows, [*map(cell_text, labels)], name):
            layout.warnings.append(
                tr("The rows of “{name}” were not used: they are the total of the others.", name=name)
            )
            return rows[np.array([cell_text(label) != name for label in labels])]
    return rows


def _without_a_near_total(
    layout: Layout, rows: np.ndarray, labels: list[Cell], answers: Answers
) -> np.ndarray:
    """Ask about a label whose counts are always close to the sum of the others. The answer holds by its name."""
    names = each(labels, cell_text)
    if totals := {name for name in set(names) if answers.get(f"total:{name}") == "yes"}:
        kept = rows[np.array([name not in totals for name in names])]
        layout.leave_out(len(rows) - len(kept), tr("you chose so."))
        return kept
    if len(set(names)) < _FEWEST_WITH_TOTAL or not layout.having(*MEASURES):
        return rows
    name = names[int(np.nan_to_num(layout.numbers(layout.having(*MEASURES)[0], rows)).argmax())]
    if (
        not name
        or f"total:{name}" in answers
        or match_place(name)
        or match_counties(name)
        or names_hospital(name)
    ):
        return rows
    own, others = _own_and_others(layout, rows, names, name)
    if (own > 0).sum() >= _FEWEST_NEAR_PERIODS and (abs(own - others) <= np.ceil(_NEAR_TOTAL * own)).all():
        raise Question(
            tr(
                "The counts of “{name}” are always close to the sum of the other rows. Is it their total?",
                name=name,
            ),
            f"total:{name}",
            {"yes": tr("Yes, leave its rows out"), "no": tr("No, it is a place like the others")},
        )
    return rows


def _with_districts(
    places: list[str], districts: list[Cell], titled: str
) -> tuple[list[str], dict[str, Place]]:
    pairs = dict.fromkeys(zip(districts, places, strict=True))
    namesakes, found = Counter(district for district, _ in pairs), {}
    for district, place in pairs:
        if name := cell_text(district):
            # A medical university's name holds its province's.
            province = place if match_place(place) else place_in(name) if len(words(name)) > 2 else ""
            found[district, place] = county(
                name, region(province or titled), place if namesakes[district] > 1 else ""
            )
    keys = [found[pair].key if pair in found else pair[1] for pair in zip(districts, places, strict=True)]
    return keys, {place.key: place for place in found.values()}


def _parent(place: str, localities: dict[str, Place], titled: str) -> Place | None:
    """Of the hospitals in a row's place. `titled` is the province of the table's title."""
    if place in localities:
        return localities[place]
    if place and not match_place(place):  # the user said that it is a district
        return county(place, region(titled))
    return region(place or titled) if place or titled else None


def _with_hospitals(
    places: list[str], hospitals: list[Cell], parents: dict[str, Place | None], groups: list[str]
) -> tuple[list[str], dict[str, Place]]:
    """Those of one name are told apart by their rows' `groups`, or else by their places."""
    rows = list(zip(each(hospitals, cell_text), places, groups, strict=True))
    namesakes = Counter(name for name, *_ in set(rows))
    found = {
        (name, place, group): hospital(
            name, parents[place], group or place if namesakes[name] > 1 or name in parents else ""
        )
        for name, place, group in dict.fromkeys(rows)
        if name
    }
    keys = [found[row].key if row in found else row[1] for row in rows]
    return keys, {place.key: place for place in found.values()}


def read_values(layout: Layout, index: int, rows: np.ndarray, answers: Answers) -> np.ndarray:
    """A count that is no number is missing, unless the table has little else."""
    cells = picked(layout.columns[index], rows)
    numbers = read_numbers(cells, layout.headings[index].text, answers)
    bad = [n for n, cell in enumerate(cells) if cell not in numbers] if len(numbers) < len(set(cells)) else []
    counts = layout.having(*MEASURES)
    if bad and (index not in counts or len(bad) >= len(cells) * len(counts) / 2):
        raise InputError(
            tr(
                "{where}: “{value}” in the column “{column}” is not a usable number. Correct it, or leave "
                "the cell empty.",
                where=layout.where(rows[bad[0]]),
                value=cell_text(cells[bad[0]]),
                column=layout.headings[index].text,
            )
        )
    layout.unread[index] = rows[bad]
    numbers |= {cells[n]: np.nan for n in bad}
    return np.fromiter(map(numbers.__getitem__, cells), float)
