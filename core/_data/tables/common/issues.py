"""A table's issues in words. The preview and `_answers/doubts.py` both ask here, so they say the same."""

from core._basics.dataset import MEASURES, Finding
from core._basics.issue import Code, Issue
from core._basics.text import QT_TR_NOOP, digits, show_list, tr
from core._data.places.names import show_place

_READ_AS = QT_TR_NOOP("“{column}” was read as: {measure}.")
_ADD_THE_OTHERS = QT_TR_NOOP(
    "Add the other patients' counts. Without them the result is of that group only, and cannot say "
    "that beds hold."
)
_NOT_USED = QT_TR_NOOP("The column “{column}” was not used: {reason}")
_REASONS = {
    Code.UNUSED_PART: QT_TR_NOOP("it counts only some of the patients."),
    Code.UNUSED_NOT_PREFERRED: QT_TR_NOOP("“{other}” serves instead."),
    Code.UNUSED_INCLUDED: QT_TR_NOOP("“{other}” includes it."),
    Code.UNUSED_ALL_CAUSES: QT_TR_NOOP("it may count patients of every cause."),
    Code.UNUSED_OTHER_DISEASE: QT_TR_NOOP("it is not of this outbreak's disease."),
    Code.UNUSED_NO_DISEASE: QT_TR_NOOP("it does not say which disease it counts."),
}
_SENTENCES: dict[Code, tuple[str, ...]] = {
    Code.NOT_COME_YET: (QT_TR_NOOP("As read, the counts run until {day}, which has not come yet."),),
    Code.NOT_A_NUMBER: (
        QT_TR_NOOP(
            "{where}: “{value}” in the column “{column}” is not a usable number, so it counts as missing."
        ),
    ),
    Code.NOTE_ON_NEWEST: (
        QT_TR_NOOP(
            "{where}: the newest count has the note “{text}”. If it is incomplete, correct it or "
            "leave its row out."
        ),
    ),
    Code.FEWER_REPORTS: (
        QT_TR_NOOP(
            "“{column}” fell from {most} to {newest}. With fewer hospitals reporting, "
            "the newest counts are too low."
        ),
    ),
    Code.RISE_LEFT_OUT: (QT_TR_NOOP("“{column}” rises steeply in the incomplete period that was left out."),),
    Code.OPEN_STAYS: (
        QT_TR_NOOP(
            "{count} stays are still open after more than {days} days. If their discharges were never entered, "
            "too many patients are counted in beds."
        ),
    ),
    Code.ONE_GROUP: (
        QT_TR_NOOP("The table says “{text}”, so it may count only some of the patients."),
        _ADD_THE_OTHERS,
    ),
    Code.SOME_AGES: (QT_TR_NOOP("The counts are only of these ages: {ages}."), _ADD_THE_OTHERS),
    Code.SAYS_RATES: (
        QT_TR_NOOP(
            "The table says “{text}”, so it may hold rates or percentages. Ostan needs counts of people."
        ),
    ),
    Code.NO_MEASURE: (QT_TR_NOOP("The table does not say what it counts. It was read as: {measure}."),),
    Code.DAILY_FIGURE: (
        QT_TR_NOOP("“{column}” seems to be a daily figure, but its rows are not days. What is it?"),
    ),
    Code.MOVING_MEAN: (QT_TR_NOOP("“{column}” is a mean of several days, so it shows a rise late."),),
    Code.HEADER_OF_RATES: (_READ_AS, QT_TR_NOOP("Its header speaks of rates, not of counts.")),
    Code.HEADER_INCLUDES_ICU: (_READ_AS, QT_TR_NOOP("It includes ICU beds, so the wards have fewer.")),
    Code.HEADER_OF_SOME: (_READ_AS, QT_TR_NOOP("It counts only some of the patients.")),
    Code.HEADER_OF_ALL_DOSES: (_READ_AS, QT_TR_NOOP("It may count later doses too.")),
    Code.HEADER_UNKNOWN: (_READ_AS, QT_TR_NOOP("Ostan does not know these words in its header: {words}.")),
    Code.HEADER_OF_ICU_ENTRIES: (_READ_AS, QT_TR_NOOP("It could also count those who entered the ICU.")),
    **dict.fromkeys(_REASONS, (_NOT_USED,)),
}


def row_text(sheet: str, number: int) -> str:
    row = digits(str(number))
    return tr("Sheet “{sheet}”, row {row}", sheet=sheet, row=row) if sheet else tr("Row {row}", row=row)


def reason_unused(issue: Issue) -> str:
    """Say why a column was not used, as the end of a sentence."""
    return tr(_REASONS[issue.code], other=issue.other)


def issue_text(issue: Issue) -> str:
    """Put an issue into words, in the language and calendar that are chosen now."""
    if issue.code is Code.SAVED_TEXT:
        return issue.text
    values = {
        **dict(issue),
        "measure": tr(MEASURES[issue.measure]) if issue.measure else "",
        "where": row_text(issue.sheet, issue.row),
        "reason": reason_unused(issue) if issue.code in _REASONS else "",
        "value": issue.text,
        "newest": issue.count,
        **dict.fromkeys(("most", "days"), issue.limit),
        **dict.fromkeys(("words", "ages"), show_list(issue.items)),
    }
    first, *more = (tr(sentence, **values) for sentence in _SENTENCES[issue.code])
    text = " ".join([first, *more]) if more else first  # a lone sentence stays a `Phrase`, to be grouped
    return f"{show_place(issue.place)}: {text}" if issue.place else text


def doubted(issue: Issue, key: str, options: dict[str, str]) -> Finding:
    """Make the finding that leaves this issue on the table until it is answered."""
    return Finding(issue_text(issue), key, options, weight="doubt", issue=issue)
