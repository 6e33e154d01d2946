"""Columns of numbers whose headers name a place, an age, a sex or nothing known, but no measure."""

import numpy as np

from core._basics.dataset import MEASURES, Finding
from core._basics.issue import Code, Issue
from core._basics.text import show_list, tr
from core._data.places.counties import match_counties
from core._data.places.names import IRAN, similar_places
from core._data.places.tree import county, region
from core._data.tables.cells.places import place_named
from core._data.tables.common.headers import UNKNOWN_AGE, Heading, is_total, is_unknown, read_age
from core._data.tables.common.questions import Answers, Question
from core._data.tables.layout.layout import TIME_ROLES, VALUE_ROLES, Layout, is_sum

_USUAL = ("admissions", "cases", "deaths", "all_deaths", "ward_occupancy", "icu_occupancy")
_LEAST_COVERED = 0.8  # of a measure by its parts, as some people's age or place is not known
_MOST_COVERED = 1.01  # more only by rounding


def measure_question(message: str) -> Question:
    return Question(message, "measure", {name: tr(MEASURES[name]) for name in _USUAL})


def assign_missing_measure(layout: Layout, answers: Answers, stated: set[int]) -> None:
    headings = layout.headings
    values = {n: layout.numbers(n) for n in layout.having("ignore") if not headings[n].reason}
    numeric = [n for n in values if np.isfinite(values[n]).any() or headings[n].place or headings[n].age]
    _ages_among_ages(layout, numeric)
    wide = [
        n
        for n in numeric
        if headings[n].place or headings[n].own_hospital or headings[n].age or headings[n].part
    ]
    if named := [n for n in layout.having(*MEASURES) if n not in stated or not wide]:
        summed = np.nansum([values[n] for n in wide], axis=0)
        whole = [
            n
            for n in named
            if wide and _LEAST_COVERED <= summed.sum() / max(np.nansum(layout.numbers(n)), 1) <= _MOST_COVERED
        ]
        for index in wide if whole else ():
            layout.revise(index, role=headings[whole[0]].role, cause_stated=headings[whole[0]].cause_stated)
        return
    if layout.having(*VALUE_ROLES) and not wide and not layout.having(*TIME_ROLES):
        return
    if layout.having("percent", "positive"):
        return
    wide = wide or _of_diseases(layout, numeric, answers)
    numeric = _without_totals(layout, numeric, wide, values, answers)
    chosen = _as_places(layout, numeric, wide, answers) if wide or len(numeric) > 1 else numeric
    if chosen:
        _give_measure(layout, chosen, answers, stated)


def _of_diseases(layout: Layout, numeric: list[int], answers: Answers) -> list[int]:
    """Columns that are headed by a disease alone, unless the user has said what else to do with them."""
    named = [n for n in numeric if layout.headings[n].disease]
    if layout.key("columns") not in answers:
        return named if len(named) > 1 else []
    for index in named:
        layout.revise(index, disease="")
    return []


def _ages_among_ages(layout: Layout, numeric: list[int]) -> None:
    """Beside age groups, "0" is an age, and "unknown" is too."""
    if sum(bool(heading.age) for heading in layout.headings) > 1:
        for index in (n for n in numeric if not layout.headings[n].age):
            text = layout.headings[index].text
            if age := UNKNOWN_AGE if is_unknown(text) else read_age(text):
                layout.revise(index, age=age, part="")


def _without_totals(
    layout: Layout, numeric: list[int], wide: list[int], values: dict[int, np.ndarray], answers: Answers
) -> list[int]:
    """Where nothing is known of the parts, their total is used instead."""
    fewest_parts = 1 if wide else 2
    if len(numeric) <= fewest_parts:
        return numeric
    for index in (n for n in numeric if n not in wide):
        others = [n for n in numeric if n != index]
        if is_total(layout.headings[index].text) or (
            len(others) > 1 and is_sum(values[index], [values[n] for n in others])
        ):
            if wide or _parts_are_places(layout, index, others, answers):
                layout.ignore(index, tr("it is the total of other columns."))
                return others
            for n in others:
                layout.ignore(n, tr("“{other}” includes it.", other=layout.headings[index].text))
            return [index]
    return numeric


def _parts_are_places(layout: Layout, total: int, parts: list[int], answers: Answers) -> bool:
    """Unknown names beside a dated total may be places. Until the user says so, warn and use the total."""
    headings, key = layout.headings, layout.key("columns")
    are_names = all(headings[n].unknown_words and not headings[n].disease for n in parts)
    if not (are_names and is_total(headings[total].text) and layout.having(*TIME_ROLES)):
        return False
    if key not in answers:
        message = tr(
            "Only “{total}” was used. Are the columns {columns} places?",
            total=headings[total].text,
            columns=show_list(f"“{headings[n].text}”" for n in parts),
        )
        options = {
            "districts": tr("They are districts"),
            "hospitals": tr("They are hospitals"),
            str(total + 1): tr("Use only “{column}”", column=headings[total].text),
        }
        layout.findings.append(Finding(message, key, options))
    return answers.get(key) in ("districts", "hospitals")


def _as_places(layout: Layout, numeric: list[int], wide: list[int], answers: Answers) -> list[int]:
    """A county may bear its province's name, so among other counties it is one of them."""
    headings, key = layout.headings, layout.key("columns")
    unknown = [n for n in numeric if n not in wide and headings[n].text]
    provinces = [n for n in wide if headings[n].place not in ("", IRAN)]
    of_hospitals = any(h.own_hospital for h in headings) or answers.get(key) == "hospitals"
    if of_hospitals:
        for index in (n for n in provinces + unknown if not headings[n].hospital):
            layout.revise(index, hospital=headings[index].text, place="")
        return wide + unknown
    if not unknown or (wide and not provinces) or not layout.having(*TIME_ROLES):
        return wide
    of_counties = sum(bool(match_counties(headings[n].text)) for n in unknown) > max(
        len(provinces), len(unknown) / 2, 1
    )
    misspelt = [n for n in unknown if similar_places(headings[n].text)]
    if not of_counties and len(provinces) + len(misspelt) > max(len(unknown) - len(misspelt), 1):
        for index in unknown:
            layout.revise(index, place=place_named(headings[index].text, lambda: tr("Header"), answers))
        return wide + unknown
    if answers.get(key) == "sum":
        for index in wide + unknown:
            layout.revise(index, place="", part=headings[index].text)
    elif answers.get(key, "districts" if of_counties else "") == "districts" or len(provinces) == 1:
        parent = region(headings[provinces[0]].place) if len(provinces) == 1 else region(layout.province)
        for index in provinces + unknown:
            locality = county(headings[index].text, parent)
            layout.revise(index, place=locality.key, locality=locality)
        layout.warnings.append(tr("The columns were read as districts."))
    elif (answer := answers.get(key, "")).isdigit() and int(answer) - 1 in unknown:
        return [int(answer) - 1]
    else:
        names = {str(n + 1): tr("Use only “{column}”", column=headings[n].text) for n in unknown}
        raise Question(
            tr(
                "What are the columns {columns}?", columns=show_list(f"“{headings[n].text}”" for n in unknown)
            ),
            key,
            {
                "districts": tr("They are districts"),
                "hospitals": tr("They are hospitals"),
                "sum": tr("Add them up"),
                **names,
            },
        )
    return wide + unknown


def _give_measure(layout: Layout, chosen: list[int], answers: Answers, stated: set[int]) -> None:
    """`expected` is what a command was asked to read. Failing that, only a table of places or ages has a default."""
    first, context = layout.headings[chosen[0]], layout.context
    if (role := answers.get("measure", "")) in MEASURES:
        context = Heading("", role)
    elif first.says("mean") and first.measure:
        role = first.measure
    elif context.role in VALUE_ROLES:
        role = context.role
    elif told := [n for n in stated if layout.headings[n].role in MEASURES]:
        role = layout.headings[told[0]].role
        context = Heading("", role)
    elif not layout.having(*TIME_ROLES):
        role = "population"
    else:
        question = measure_question(
            tr("The table does not say what “{column}” counts. What is it?", column=first.text)
        )
        role = answers.get(
            "expected", "deaths" if first.place or first.age or first.part or not first.text else ""
        )
        if role not in MEASURES:
            raise question
        layout.doubt(Issue(code=Code.NO_MEASURE, measure=role), question.key, question.options)
    for index in chosen:
        cumulative = (
            layout.headings[index].cumulative
            if layout.headings[index].form_stated
            else bool(context.cumulative) or layout.headings[index].cumulative
        )
        layout.revise(
            index,
            role=role,
            cumulative=cumulative,
            cause_stated=role != "deaths"
            or bool(layout.headings[index].disease)
            or (context.role == role and context.cause_stated),
        )
