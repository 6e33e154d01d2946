"""How a table was understood, whether or not it could be read to the end."""

from collections.abc import Sequence
from datetime import timedelta
from itertools import islice
from typing import NamedTuple

import numpy as np

from core._basics.dataset import MEASURES, STOCKS, Dataset, Key
from core._basics.errors import InputError
from core._basics.form import Form
from core._basics.table import Cell, Column, Table
from core._basics.text import QT_TR_NOOP, show_age, show_list, tr
from core._data.places.figures import AGES
from core._data.places.names import show_place

from .assembly.spans import could_end_weeks, has_one_date
from .common.cell import cell_text
from .common.diseases import DISEASES
from .common.headers import Heading
from .common.questions import Answers, Question
from .layout.layout import Layout
from .opening.sheets import Sheet
from .reader import read_table

_SENTENCES = {
    "daily": QT_TR_NOOP("{place}, on {day}: {figures}."),
    "weekly": QT_TR_NOOP("{place}, the week ending {day}: {figures}."),
    "monthly": QT_TR_NOOP("{place}, the month ending {day}: {figures}."),
}
_FIGURES = {
    "all_deaths": QT_TR_NOOP("{count} deaths of all causes"),
    "deaths": QT_TR_NOOP("{count} new deaths"),
    "cases": QT_TR_NOOP("{count} new cases"),
    "recoveries": QT_TR_NOOP("{count} recovered"),
    "admissions": QT_TR_NOOP("{count} new admissions"),
    "doses": QT_TR_NOOP("{count} first doses"),
    "ward_beds": QT_TR_NOOP("{count} ward beds in all"),
    "icu_beds": QT_TR_NOOP("{count} ICU beds in all"),
    "ward_occupancy": QT_TR_NOOP("{count} in the wards"),
    "icu_occupancy": QT_TR_NOOP("{count} in ICU"),
    "ward_empty": QT_TR_NOOP("{count} ward beds empty"),
    "icu_empty": QT_TR_NOOP("{count} ICU beds empty"),
}
_MOST_FIGURES = 8  # that one sentence can carry
_HISTORY = timedelta(365)  # counts so old decide no beds, so six days either way are not worth a question
_REST_OF_WEEK = timedelta(6)
_MOST_COLUMNS = 200
_MOST_ROWS = 2000
_EXAMPLE_LENGTH = 24  # characters that fit the dialog
_SEARCHED_ROWS = 50  # a column with no header and nothing in these is not shown


class ColumnReading(NamedTuple):
    title: str
    examples: str
    role: str
    cumulative: bool
    role_key: str  # the answers that correct it
    cumulative_key: str
    reason: str  # why it is not used


class Preview(NamedTuple):
    columns: list[ColumnReading]
    dataset: Dataset | None
    problem: InputError | None  # beside a dataset, a question that must be answered before it is used


def preview(
    name: str,
    sheets: Sequence[Sheet],
    answers: Answers,
    is_settled: bool = False,
    earlier: Sequence[Form] = (),
) -> Preview:
    """`is_settled`: the outbreak's other tables show whether a lone date is a day or a week."""
    layouts: list[Layout] = []
    dataset: Dataset | None = None
    problem: InputError | None
    try:
        dataset = read_table(name, sheets, answers, layouts, earlier)
        problem = _question_of_dates(dataset, layouts, answers, is_settled)
    except InputError as error:
        problem = error
    only_all_cause = dataset is not None and not any(key.measure == "deaths" for key in dataset.series)
    columns = (
        ColumnReading(
            f"{layout.name}: {heading.text}" if len(layouts) > 1 else heading.text,
            show_list(
                tr("{name}", name=cell_text(cell)[:_EXAMPLE_LENGTH]) for cell in cells[:2] if cell != ""
            ),
            _shown_role(heading, only_all_cause),
            bool(heading.cumulative) or heading.text in layout.found_cumulative,
            layout.key("role", index),
            layout.key("cumulative", index),
            heading.reason,
        )
        for layout in layouts
        for index, (heading, cells) in enumerate(zip(layout.headings, layout.columns, strict=True))
        if heading.text or any(cell != "" for cell in cells[:_SEARCHED_ROWS])
    )
    return Preview(list(islice(columns, _MOST_COLUMNS)), dataset, problem)


def has_rhythm(datasets: Sequence[Dataset]) -> bool:
    """They show whether the outbreak is counted by the day or by the week."""
    flows = (s for dataset in datasets for key, s in dataset.series.items() if key.measure not in STOCKS)
    return any(series.first_day < series.last_day for series in flows)


def _question_of_dates(
    dataset: Dataset, layouts: list[Layout], answers: Answers, is_settled: bool
) -> Question | None:
    """A command takes the date for a day, or for a week's first day. The window asks."""
    if not dataset.span or not any(layout.has_unclear_dates for layout in layouts):
        return None
    day, options = dataset.span[1], {}
    if str(day + _HISTORY) < answers.get("today", ""):
        return None
    if could_end_weeks(dataset, layouts) and answers.get("dated") != "first":
        day -= _REST_OF_WEEK
        message = tr("The newest date is {day}. Is it the first day of its week, or the last?", day=day)
    elif has_one_date(dataset.series) and not is_settled and "dated" not in answers:
        message = tr("The table has one date, {day}. Are its counts of that day, or of a week?", day=day)
        options["day"] = tr("That day alone")
    else:
        return None
    for value, first in (("last", day - _REST_OF_WEEK), ("first", day)):
        options[value] = tr("The week from {start} to {until}", start=first, until=first + _REST_OF_WEEK)
    if "" < answers.get("today", "") < str(day + _REST_OF_WEEK):
        message += " " + tr("A week that began on that day would not be over yet.")
    return Question(message, "dated", options)


def in_one_sentence(dataset: Dataset) -> str:
    """The newest figures of the first place, for the user to hold against the table."""
    known = {key: s for key, s in dataset.totals.items() if len(s) and np.isfinite(s.values[-1])}
    if not known:
        return ""
    first, newest = max(known.items(), key=lambda item: (item[0].measure not in STOCKS, item[1].last_day))
    figures = []
    for key, series in known.items():
        if key.place == first.place and series.last_day == newest.last_day:
            figure = tr(_FIGURES[key.measure], count=series.values[-1])
            figures.append(f"{figure} ({tr(DISEASES[key.disease])})" if key.disease else figure)
    return tr(
        _SENTENCES[newest.frequency],
        place=show_place(first.place),
        day=newest.last_day,
        figures=show_list(figures[:_MOST_FIGURES]),
    )


def _shown_role(heading: Heading, only_all_cause: bool) -> str:
    if heading.role == "sex" and heading.lists_hospitals:  # they are added up, as sexes are
        return "hospital"
    return "all_deaths" if heading.role == "deaths" and only_all_cause else heading.shown_as or heading.role


def _shown_measure(key: Key) -> str:
    measure = tr(MEASURES[key.measure])
    return f"{measure} ({tr(DISEASES[key.disease])})" if key.disease else measure


def as_understood(dataset: Dataset) -> Table:
    rows: list[list[Cell]] = []
    for key, series in dataset.series.items():
        if len(rows) < _MOST_ROWS:
            values = zip(series.starts.tolist(), series.values.tolist(), strict=True)
            rows += [
                [show_place(key.place), _shown_measure(key), key.age and show_age(key.age), *pair]
                for pair in values
            ]
    for place, people in dataset.populations.items():
        rows += [
            [show_place(place), tr("Population"), show_age(age), None, count]
            for age, count in zip(AGES, people, strict=True)
        ]
    rows += [[show_place(s.place), tr("Seroprevalence"), "", s.start, s.percent] for s in dataset.surveys]
    titles = tr("Place"), tr("Measure"), tr("Age"), tr("Date"), tr("Value")
    return Table(dataset.name, [Column(title) for title in titles], rows[:_MOST_ROWS])
