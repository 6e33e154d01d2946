"""A column's role by its header and a sample of its cells, before it is compared with the others."""

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import islice

from core._basics.text import words
from core._data.places.counties import match_counties
from core._data.places.names import match_place
from core._data.tables.cells.dates import MONTHS, is_date, is_year_week
from core._data.tables.cells.numbers import is_missing, is_number
from core._data.tables.common.cell import Cell, cell_text
from core._data.tables.common.diseases import are_nested, disease_in, disease_named
from core._data.tables.common.headers import (
    Heading,
    is_sex,
    is_shift,
    is_total,
    names_hospital,
    read_age,
    read_heading,
)

from .layout import VALUE_ROLES

SAMPLED_CELLS = 30  # enough for a majority to show a column's kind
_EXCEL_DAY = re.compile(r"4\d{4}(\.\d+)?")  # 2009 to 2036
_WEEK_END = re.compile(
    "(?:week|wk|period)end|ending|enddate|dateend|^we(?:date)?$|through|until|پایان|منتهی|انتها|لغایت|اخر(?:هفته|ینروز)"
)
_MOST_DISEASES = 100  # a column with more labels is free text
_ANSWERS = {"yes", "no", "y", "n", "true", "false", "بله", "بلی", "خیر"}
_SHORTEST_DATE = 3  # characters: shorter cells number the periods
_TOP_SAMPLES = 10  # samples' worth of rows searched, as many cells may be empty


def sample_of(cells: tuple[Cell, ...]) -> list[Cell]:
    filled = (
        cell
        for cell in cells[: _TOP_SAMPLES * SAMPLED_CELLS]
        + cells[_TOP_SAMPLES * SAMPLED_CELLS :][-SAMPLED_CELLS:]
        if not is_missing(cell)
    )
    return list(islice((cell for cell in filled if not is_total(cell)), SAMPLED_CELLS))


def _heads_hospitals(heading: Heading) -> bool:
    """Not "hospital type" or "hospital ward"."""
    return heading.says("hospital") and not names_hospital(heading.text) and not heading.says("wards")


def _ends_weeks(text: str) -> bool:
    """Even if its words run together."""
    return bool(_WEEK_END.search("".join(words(text))))


def _could_be_a_name(cell: Cell) -> bool:
    return not (is_number(cell) or is_date(cell) or cell_text(cell).casefold() in _ANSWERS)


def _lists_diseases(heading: Heading, cells: tuple[Cell, ...]) -> bool:
    """Not if a label leaves doubt, as "suspected COVID-19" does: the user is then asked which rows count."""
    if len(distinct := set(cells)) > _MOST_DISEASES:
        return False
    labels = [cell_text(cell) for cell in distinct if not (is_missing(cell) or is_total(cell))]
    known = [label for label in labels if disease_in(label)]
    return (
        len(known) > (0 if heading.may_list_diseases else len(labels) / 2)
        and all(map(disease_named, known))
        and not are_nested(known)
    )


def initial_heading(text: str, cells: tuple[Cell, ...]) -> Heading:
    heading, sample = read_heading(text), sample_of(cells)

    def mostly(test: Callable[[Cell], object]) -> bool:
        return sum(bool(test(cell)) for cell in sample) > len(sample) / 2

    role, unassigned = heading.role, heading.role == "ignore"
    if role in ("ignore", "week", "month", "day", "year") and not (heading.place or heading.age):
        weeks = (heading.says("role:week") and mostly(is_year_week)) or mostly(
            lambda c: not is_number(c) and is_year_week(c)
        )
        if weeks or (mostly(is_date) and not (heading.says("identifier") and mostly(is_number))):
            is_end = not weeks and _ends_weeks(text)
            return replace(heading, role="end_date" if is_end else "date", dates_weeks=bool(weeks))
    if role == "date" and mostly(
        lambda cell: not is_number(cell) and is_year_week(cell) and not is_date(cell)
    ):
        return replace(heading, dates_weeks=True)
    if role == "date" and not heading.event and _ends_weeks(text):
        return replace(heading, role="end_date")
    if (
        role in ("date", "end_date")
        and not any(map(is_date, sample))
        and mostly(lambda c: len(cell_text(c)) < _SHORTEST_DATE)
    ):
        return replace(heading, role="ignore")
    if unassigned and not mostly(is_number) and _lists_diseases(heading, cells):
        return replace(heading, role="disease")
    may_be_places = role in ("ignore", "district", "place") and not heading.says_university
    if (may_be_places and mostly(names_hospital)) or (
        unassigned and _heads_hospitals(heading) and mostly(_could_be_a_name)
    ):
        return replace(heading, role="hospital", place="", lists_hospitals=True)
    of_counties = may_be_places and mostly(
        lambda c: isinstance(c, str) and match_counties(c) and not match_place(c)
    )
    if of_counties and not heading.says("country"):
        return replace(heading, role="district")
    if unassigned and mostly(lambda cell: isinstance(cell, str) and match_place(cell)):
        return replace(heading, role="place")
    of_wards = heading.says("wards") and mostly(_could_be_a_name)
    if unassigned and (
        of_wards or mostly(lambda cell: is_shift(cell_text(cell)) and len(words(cell_text(cell))) < 4)
    ):
        return replace(heading, role="sex", lists_wards=True)
    if unassigned and mostly(is_sex) and len(set(sample)) > 1:
        return replace(heading, role="sex")
    if unassigned and mostly(lambda cell: isinstance(cell, str) and cell.lower() in MONTHS):
        return replace(heading, role="month")
    if unassigned and mostly(lambda cell: not is_number(cell) and read_age(cell, single=False)):
        return replace(heading, role="age")
    if heading.event and heading.names_dates and mostly(lambda cell: _EXCEL_DAY.fullmatch(cell_text(cell))):
        return replace(heading, role="date")
    if role in VALUE_ROLES and sample and not any(map(is_number, sample)) and mostly(is_date):
        return replace(heading, role="date")
    return heading
