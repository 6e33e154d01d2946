"""A header is understood whole, or it is in doubt. A column of counts that is not used can be brought back."""

from core._basics.dataset import MEASURES, STOCKS, Finding
from core._basics.issue import Code, Issue
from core._basics.text import tr
from core._data.tables.cells.numbers import is_percentage
from core._data.tables.common.headers import Heading, read_heading
from core._data.tables.common.issues import issue_text
from core._data.tables.common.questions import Answers, Question
from core._data.tables.layout.layout import Layout, not_used

ADD = "add"  # in place of a role: the column is added to the one that is used


def _cause_of_doubt(layout: Layout, heading: Heading) -> Code | None:
    if heading.is_rate:
        return Code.HEADER_OF_RATES
    if heading.includes_icu and heading.role in ("ward_beds", "ward_empty"):
        return Code.HEADER_INCLUDES_ICU
    is_partial = heading.is_of_adults or (heading.excludes_icu and heading.role not in STOCKS)
    if is_partial and len(layout.having(heading.role)) == 1:
        return Code.HEADER_OF_SOME
    if heading.role == "doses" and heading.says("total") and not heading.is_first_dose:
        return Code.HEADER_OF_ALL_DOSES
    if heading.unknown_words and read_heading(heading.text).role in MEASURES:
        return Code.HEADER_UNKNOWN
    if (
        heading.role == "icu_occupancy"
        and heading.measure != heading.role
        and not layout.having("ward_occupancy")
    ):
        return Code.HEADER_OF_ICU_ENTRIES
    return None


def _ask_if_rate(layout: Layout, index: int) -> None:
    heading = layout.headings[index]
    percentage = next(filter(is_percentage, dict.fromkeys(layout.columns[index])), "")
    if heading.role in STOCKS and (heading.is_rate or percentage):
        message = tr(
            "“{column}” seems to be a rate or a percentage. Ostan needs the number of patients or beds.",
            column=heading.text,
        )
    elif percentage:
        message = issue_text(Issue(code=Code.SAYS_RATES, text=f"{heading.text}: {percentage}"))
    else:
        return
    options = {"ignore": tr("Do not use it"), heading.role: tr("It is a number, not a rate")}
    raise Question(message, layout.key("role", index), options)


def doubt_headers(layout: Layout, stated: set[int]) -> None:
    for index in layout.having(*STOCKS, "population", "samples", "positive"):
        if index not in stated:
            _ask_if_rate(layout, index)
    for index in (n for n in layout.having(*MEASURES) if n not in stated):
        heading, key = layout.headings[index], layout.key("role", index)
        if cause := _cause_of_doubt(layout, heading):
            unknown = tuple(heading.unknown_words) if cause is Code.HEADER_UNKNOWN else ()
            options = {heading.role: tr("It is right as it is"), "ignore": tr("Do not use it")}
            layout.doubt(layout.issue_of(index, cause).but(items=unknown), key, options)


def add_columns(layout: Layout, answers: Answers) -> None:
    """Those that the user chose to add. They took no part in the choice among the others."""
    for index, heading in enumerate(layout.headings):
        if heading.measure and answers.get(layout.key("role", index)) == ADD:
            used = layout.having(heading.measure)
            diseases = [layout.headings[n].disease for n in used]
            disease = diseases[0] if used and heading.disease not in diseases else heading.disease
            layout.revise(index, role=heading.measure, reason="", disease=disease)
            for n in (*used, index):
                layout.revise(n, part=layout.headings[n].part or str(n))


def offer_unused_columns(layout: Layout, answers: Answers) -> None:
    for index in layout.having("ignore"):
        heading, key = layout.headings[index], layout.key("role", index)
        has_counts = heading.text and not heading.is_rate and layout.has_numbers(index)
        if heading.band_of is not None:
            continue
        if key in answers or not (heading.weight != "note" or (has_counts and heading.measure)):
            continue
        options = {"ignore": tr("Leave “{column}” out", column=heading.text)}
        if layout.having(heading.measure):
            options[ADD] = tr("Add “{column}” to the column that is used", column=heading.text)
        measures = (
            [heading.measure] if heading.measure else ["admissions", "cases", "deaths", "ward_occupancy"]
        )
        for measure in (
            *measures,
            *(
                ["icu_occupancy"]
                if heading.says("icu")
                else ["ward_occupancy"]
                if "admissions" in measures
                else []
            ),
        ):
            options[measure] = tr(
                "Read “{column}” as: {measure}", column=heading.text, measure=tr(MEASURES[measure])
            )
        layout.findings.append(
            Finding(not_used(heading), key, options, weight=heading.weight, issue=heading.issue)
        )
