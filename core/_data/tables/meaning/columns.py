"""What each column holds, by its header and by its values. Every other column gets its reason."""

from collections import Counter
from datetime import date, timedelta

import numpy as np

from core._basics.dataset import MEASURES, STOCKS
from core._basics.text import tr, words
from core._data.places.counties import match_counties
from core._data.places.names import IRAN, match_place
from core._data.tables.cells.dates import is_date
from core._data.tables.cells.numbers import is_missing, is_number
from core._data.tables.common.cell import cell_text, filled_down
from core._data.tables.common.headers import ROLES, Heading, is_negative, is_total
from core._data.tables.common.questions import Answers, Question
from core._data.tables.layout.initial_roles import SAMPLED_CELLS, sample_of
from core._data.tables.layout.layout import PLACE_ROLES, TIME_ROLES, VALUE_ROLES, Layout

from .age_bands import attach_bands, hold_back_bands
from .beds import work_out_empty_beds
from .competing_columns import resolve_competing_columns
from .diseases import rows_of_known_diseases
from .doubts import ADD, add_columns, doubt_headers, offer_unused_columns
from .hospitals import find_hospital_columns
from .line_list import counted, is_line_list
from .no_icu import read_none_as_zero
from .remembered import settle_meanings
from .unnamed_measures import assign_missing_measure

_DAYS_OFFERED = 15
_MOST_LABELS = 30  # that can be offered as choices
_LABELS = (*TIME_ROLES, *PLACE_ROLES, "university", "disease", "age")
_COUNTRY_SCORE = 0.5  # a column of provinces is preferred to one that says Iran


def interpreted(layout: Layout, answers: Answers) -> Layout:
    districts = layout.having("district")
    stated = _apply_answers(layout, answers)
    read_none_as_zero(layout)
    _ignore_non_counts(layout, stated)
    bands = hold_back_bands(layout, stated)
    _ignore_what_misleads(layout, stated)
    _universities_beside_places(layout, districts, answers, stated)
    _one_of_each_label(layout, stated)
    layout = rows_of_known_diseases(layout, stated)
    _ask_which_rows_count(layout, answers)
    if is_line_list(layout):
        return counted(layout, answers)
    _weeks_by_last_day(layout, answers, stated)
    if any(h.is_coordinate for h in layout.headings) and any(h.says("country") for h in layout.headings):
        for index in layout.having(*MEASURES):  # Johns Hopkins University's downloads
            if not (layout.headings[index].says("new") or layout.headings[index].form_stated):
                layout.revise(index, cumulative=True)
    _surveys_or_counts(layout, stated)
    find_hospital_columns(layout, answers)
    named = layout.having(*MEASURES)
    assign_missing_measure(layout, answers, stated)
    settle_meanings(layout, stated, named)
    work_out_empty_beds(layout)
    resolve_competing_columns(layout, answers, stated)
    add_columns(layout, answers)
    attach_bands(layout, bands)
    doubt_headers(layout, stated)
    for index in layout.having("ignore"):
        if not (heading := layout.headings[index]).reason and heading.band_of is None:
            of_numbers = index not in stated and bool(heading.text) and layout.has_numbers(index)
            layout.ignore(
                index, tr("Ostan does not know what it holds."), of_numbers and not is_total(heading.text)
            )
    offer_unused_columns(layout, answers)
    _ask_for_the_date(layout, answers)
    return layout


def _ask_for_the_date(layout: Layout, answers: Answers) -> None:
    """A table of all the beds needs none."""
    is_dated = layout.having("date", "end_date") or (layout.having("year") and layout.having("week", "month"))
    if is_dated or layout.having(*MEASURES) == layout.having("ward_beds", "icu_beds"):
        return
    if not is_date(answer := answers.get(layout.key("day"), "")):
        today = date.fromisoformat(answers["today"]) if answers.get("today") else date.today()
        days = (today - timedelta(n) for n in range(_DAYS_OFFERED))
        message = tr(
            "No dates were found in the rows or the titles. Choose the table's date, or write it in a title."
        )
        raise Question(message, layout.key("day"), {str(day): tr("{day}", day=day) for day in days})
    layout.add(Heading("date", "end_date" if answers.get("dated") == "last" else "date"), answer)


def _ask_which_rows_count(layout: Layout, answers: Answers) -> None:
    """A column of test results, causes or diseases may rule some rows out."""
    for index in layout.having("ignore"):
        heading, key = layout.headings[index], layout.key("group", index)
        labels = list(dict.fromkeys(cell for cell in sample_of(layout.columns[index]) if not is_number(cell)))
        if (
            key in answers
            or not labels
            or not (heading.says("classifications") or any(map(is_negative, labels)))
        ):
            continue
        names = [cell_text(cell) for cell in dict.fromkeys(layout.columns[index]) if not is_missing(cell)]
        if 1 < len(names) <= _MOST_LABELS:
            options = {"sum": tr("Count them all")}
            options |= {f"only:{name}": tr("Use only “{column}”", column=name) for name in names}
            if len(names) > 2:
                options |= {f"without:{name}": tr("All but “{value}”", value=name) for name in names}
            raise Question(
                tr("The rows differ in “{column}”. Which of them count?", column=heading.text), key, options
            )


def _weeks_by_last_day(layout: Layout, answers: Answers, stated: set[int]) -> None:
    """As the user may say that they are dated, and as the WHO's downloads are."""
    is_who = {"date reported", "who region"} <= {" ".join(words(h.text)) for h in layout.headings}
    for index in layout.plain_dates:
        if answers.get("dated", "last" if is_who and index not in stated else "") == "last":
            layout.revise(index, role="end_date")


def _apply_answers(layout: Layout, answers: Answers) -> set[int]:
    """Returns the columns whose role the user has given."""
    stated = set()
    for index in range(len(layout.headings)):
        grouping = answers.get(layout.key("group", index), "")
        group = {"sum": "sex", "districts": "district", "hospitals": "hospital"}.get(grouping)
        if grouping and layout.headings[index].role in ("hospital", "disease"):
            layout.ignore(index, tr("you chose so."))  # its rows were picked, unless it gets a role below
        if (role := answers.get(layout.key("role", index), group)) in ROLES:
            layout.revise(
                index, role=role, cause_stated=True, reason=tr("you chose so.") if role == "ignore" else ""
            )
            if role in STOCKS:
                layout.revise(index, is_rate=False)
            stated.add(index)
        elif role == ADD:
            layout.ignore(index, tr("you chose so."))
            stated.add(index)
        if (cumulative := answers.get(layout.key("cumulative", index))) is not None:
            layout.revise(index, cumulative=cumulative == "yes", form_stated=True)
    return stated


def _ignore_non_counts(layout: Layout, stated: set[int]) -> None:
    counts = [n for n in layout.having(*MEASURES) if not layout.headings[n].is_rate]
    for index in (n for n in layout.having("ignore", "age", *VALUE_ROLES) if n not in stated):
        heading, values, cells = layout.headings[index], layout.numbers(index), layout.columns[index]
        known = values[np.isfinite(values)]
        unassigned = heading.role == "ignore" and not (heading.place or heading.age or heading.part)
        if heading.role in MEASURES and not len(known) and not any(map(is_number, set(cells))):
            if len(counts) > 1 or not sample_of(cells) or heading.event:
                layout.ignore(
                    index, tr("it holds no numbers."), warn=bool(sample_of(cells)) and not heading.event
                )
        elif heading.counts_reporters and len(known):
            layout.ignore(index, tr("it counts the hospitals that reported."))
        elif unassigned and layout.numbers_the_rows(index):
            layout.revise(index, role="ignore", reason=tr("it numbers the rows."), numbers_rows=True)
        elif heading.role == "ignore" and len(known) and heading.says("identifier"):
            layout.ignore(index, tr("it holds codes."))
        elif counts and len(known):
            is_rate = heading.is_rate and heading.role != "percent"
            is_computed = heading.role != "population" and (heading.is_derived or is_rate)
            is_fixed_fraction = len(known) > 1 and not np.ptp(known) and known[0] % 1 and index not in counts
            if is_computed or is_fixed_fraction:
                is_only_one = (
                    heading.says("mean") and bool(heading.measure) and not layout.having(heading.measure)
                )
                layout.ignore(index, tr("it is not a count of people."), warn=is_only_one)


def _ignore_what_misleads(layout: Layout, stated: set[int]) -> None:
    for index in (n for n in layout.having("ward_beds", "icu_beds", "place", "district") if n not in stated):
        heading = layout.headings[index]
        others = [
            layout.headings[n] for n in layout.having(heading.role) if not layout.headings[n].says("licensed")
        ]
        if heading.says("licensed") and others:
            layout.ignore(index, tr("“{other}” serves instead.", other=others[0].text))
        elif heading.role in PLACE_ROLES and _is_of_homes(layout, index) and not is_line_list(layout):
            layout.ignore(index, tr("it says where the patients live, not where they lie."))


def _is_of_homes(layout: Layout, index: int) -> bool:
    """A hospital lies in one county. Many share a name, but not nearly all of a table's."""
    if layout.headings[index].says("residence"):
        return len(layout.having(layout.headings[index].role, "hospital")) > 1
    if not (hospitals := layout.column("hospital")) or layout.headings[index].says_university:
        return False
    places = Counter(
        name for name, _ in set(zip(hospitals, filled_down([*layout.columns[index]]), strict=True)) if name
    )
    return len(places) > 1 and min(places.values()) > 1 and max(places.values()) > 2


def _universities_beside_places(
    layout: Layout, districts: list[int], answers: Answers, stated: set[int]
) -> None:
    """Universities are themselves the places if there are no others, or if the user added up or picked those."""
    universities = [n for n in districts if layout.headings[n].says_university and n not in stated]
    grouped = {answers.get(layout.key("group", n), "districts") for n in districts}
    roles = ("district",) if is_line_list(layout) else ("district", "hospital")
    others = (n for n in layout.having(*roles) if not layout.headings[n].says_university)
    if universities and grouped == {"districts"} and any(np.isnan(layout.numbers(n)).all() for n in others):
        for index in universities:
            layout.revise(index, role="university")


def _one_of_each_label(layout: Layout, stated: set[int]) -> None:
    def rank(index: int) -> tuple[bool, float]:
        cells, role = sample_of(layout.columns[index]) or [""], layout.headings[index].role
        if role == "place":
            places = [match_place(cell_text(cell)) for cell in cells]
            return index in stated, float(
                np.mean([_COUNTRY_SCORE if place == IRAN else bool(place) for place in places])
            )
        is_named = role in ("district", "university") and not any(map(is_number, cells))
        return index in stated, is_named and 1 + np.mean([bool(match_counties(cell_text(c))) for c in cells])

    parts = [n for role in ("year", "month", "day") for n in layout.having(role)[:1]]
    for index in (n for n in layout.having("date") if len(parts) == 3 and n not in stated):
        if all(
            sorted(word.lstrip("0") for word in words(cell_text(day)))
            == sorted(cell_text(n).lstrip("0") for n in numbers)
            for day, *numbers in zip(
                *(layout.columns[n][:SAMPLED_CELLS] for n in (index, *parts)), strict=True
            )
        ):  # they leave no doubt which is the month
            layout.ignore(index, tr("“{other}” serves instead.", other=layout.headings[parts[2]].text))
    for role in _LABELS:
        if len(candidates := layout.having(role)) > 1 and not (
            role == "date" and any(layout.headings[n].event for n in candidates)
        ):
            best = max(candidates, key=rank)
            for index in (n for n in candidates if n != best):
                layout.ignore(index, tr("“{other}” serves instead.", other=layout.headings[best].text))


def _surveys_or_counts(layout: Layout, stated: set[int]) -> None:
    confirmed_cases = [
        n
        for n in layout.having("cases")
        if not (layout.headings[n].says("unconfirmed") or layout.headings[n].is_subset)
    ]
    is_survey = layout.having("percent") or (layout.having("samples") and layout.having("positive"))
    if (is_survey and not layout.having(*MEASURES)) or stated & set(layout.having("percent")):
        return
    for index in layout.having("percent", "positive", "samples", "low", "high"):
        if layout.headings[index].role == "positive" and not confirmed_cases:
            layout.revise(index, role="cases")
        else:
            layout.ignore(index, tr("it belongs to tests or surveys, not to these counts."), warn=True)
