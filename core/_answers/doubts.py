"""Every doubt in words: what is wrong, which anyone may read, and what the officer can do about it."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from core._basics.dataset import MEASURES
from core._basics.doubt import Cause, Doubt
from core._basics.flaw import Flaw
from core._basics.issue import Code
from core._basics.text import QT_TR_NOOP, show_list, show_number, show_percent, tr
from core._data.check_words import allowed_for
from core._data.places.listing import show_places
from core._data.places.names import show_place
from core._data.tables.common.issues import issue_text

_MOST_LISTED, _WHOLE_FROM = 3, 10  # questioned counts; an average this large needs no decimal
_MOST_OF_ONE_CAUSE = 4
_CORRECT_THE_CELL = QT_TR_NOOP("Correct the cell, and import the table again.")
_CORRECT_OR_CONFIRM = QT_TR_NOOP("Correct it or confirm it under Counts.")
# By cause: what is wrong, and the remedy if it can be said.
_WORDS: dict[Cause, tuple[str, ...]] = {
    Cause.RATES: (
        QT_TR_NOOP("{measure}: these look like rates, so no result from them can be relied on."),
        QT_TR_NOOP("Import counts of people."),
    ),
    Cause.ALL_ZERO: (
        QT_TR_NOOP("Every count of {place} is zero, even its beds, so it cannot be judged."),
        QT_TR_NOOP("Check whether its form was filled in."),
    ),
    Cause.SILENT: (
        QT_TR_NOOP(
            "{place} has not reported in full since {day}. Its newest counts are estimates, so Ostan will "
            "not say that its beds hold."
        ),
    ),
    Cause.LONG_SILENT: (
        QT_TR_NOOP("This place's data end on {day}, well before the others'."),
        QT_TR_NOOP("Add its newer counts."),
    ),
    Cause.PARTS_SILENT: (
        QT_TR_NOOP("Not reported: {places}."),
        QT_TR_NOOP("What is missing is estimated from the usual shares."),
    ),
    Cause.ESTIMATED: (QT_TR_NOOP("Much of the newest count is missing, and was estimated."),),
    Cause.MEANING: ("{issue}", QT_TR_NOOP("Settle this when you import the table.")),
    Cause.SUDDEN_TURN: (
        QT_TR_NOOP(
            "The counts turn down very suddenly, as they do when reports are late. Ostan will not say "
            "that the beds hold until the next file confirms it."
        ),
    ),
    Cause.MISFIT: (
        QT_TR_NOOP("The model cannot follow this series: {measure}. No verdict is given."),
        QT_TR_NOOP("Check its counts, the disease and the population."),
    ),
    Cause.UNCONVERGED: (
        QT_TR_NOOP("The fit has not converged, so no verdict is given."),
        QT_TR_NOOP("Check the counts, or try another seed."),
    ),
    Cause.NO_PATIENTS: (
        QT_TR_NOOP("Nothing recent counts patients, so the need for beds is only a wide range."),
        QT_TR_NOOP("Add admissions."),
    ),
    Cause.DISEASE_FAILED: (QT_TR_NOOP("{diseases} is left out, so the need for beds is too low. {reason}"),),
    Cause.OTHER_DISEASE: (
        QT_TR_NOOP("The tables count {diseases}, but this outbreak is of {own}."),
        QT_TR_NOOP("Choose the right disease."),
    ),
    Cause.DISEASES_LEFT_OUT: (
        QT_TR_NOOP("The tables also count {diseases}, whose patients need the same beds."),
        QT_TR_NOOP("Add them to the outbreak's diseases."),
    ),
    Cause.OVERLAP: (
        QT_TR_NOOP(
            "Patients of {outbreaks} need the same beds in these weeks, and are not counted here. Only "
            "the joined outbreak can say that the beds hold."
        ),
    ),
    Cause.OLD: (
        QT_TR_NOOP("The newest counts are {days} days old."),
        QT_TR_NOOP("Add newer ones before you act."),
    ),
    Cause.BEDS_ASSUMED: (
        QT_TR_NOOP("Empty {beds} not counted lately. Where never counted, {share} are assumed free."),
    ),
    Cause.BEDS_TO_COME: (
        QT_TR_NOOP(
            "The added beds are counted as if they were there now. Until they come, beds may be lacking."
        ),
    ),
    Cause.SOME_COUNTIES: (QT_TR_NOOP("These figures cover {share} of the province's people."),),
    Cause.PARTS_UNJUDGED: (
        QT_TR_NOOP("Not judged, for want of a population: {places}. Their beds may be full."),
        QT_TR_NOOP("Download the public data, or type the populations."),
    ),
    Cause.ABOVE_ALL_BEDS: (
        QT_TR_NOOP("{measure} was {patients} on {day}, above the {count} beds stated."),
        QT_TR_NOOP("Correct the beds under Assumptions."),
    ),
    Cause.ABOVE_FREE_BEDS: (
        QT_TR_NOOP("{measure} is already above the free beds: {patients} against {count} at the last count."),
    ),
    Cause.ALWAYS_ZERO: (
        QT_TR_NOOP("{measure} is always zero, though many were admitted. It may not be filled in."),
    ),
    Cause.EXERCISE: (
        QT_TR_NOOP(
            "This is an exercise, not a forecast. The pandemic is supposed, and nothing has been counted."
        ),
    ),
    Cause.STEEP_RISE: (
        QT_TR_NOOP(
            "{measure} in {place} rose from {before} to {count} within four weeks. "
            "The forecast expects that to slow, but a pandemic would not."
        ),
    ),
    Cause.ORDER_ENDED: (QT_TR_NOOP("Ended on {day}: {measures}. Expect a rebound."),),
    Cause.ORDER_ENDS: (QT_TR_NOOP("Graver once this ends, on {day}: {measures}."),),
    Cause.MEASURE_TOO_LATE: (
        QT_TR_NOOP("{measures}: it starts after the period ends on {day}, so it has no effect here."),
    ),
    Cause.MEASURE_OF_OTHER_DISEASE: (
        QT_TR_NOOP("{measures}: it is for another disease, so it has no effect here."),
    ),
    Cause.VARIANT_TOO_LATE: (
        QT_TR_NOOP("The variant arrives after the period ends on {day}, so it has no effect here."),
    ),
    Cause.BEST_FIT_ALONE: (QT_TR_NOOP("This is the best fit alone, so it shows no uncertainty."),),
    Cause.CHAINS_UNCONVERGED: (
        QT_TR_NOOP(
            "The fit has not converged (R-hat {rhat}, effective sample size {ess}), so its intervals are unreliable."
        ),
        QT_TR_NOOP("Try another seed, or check the data and assumptions."),
    ),
    Cause.DEATHS_MISFIT: (
        QT_TR_NOOP("The model cannot follow these deaths."),
        QT_TR_NOOP("Check the population, the severity and the series."),
    ),
    Cause.NO_ADMISSIONS: (
        QT_TR_NOOP("No recent admissions are known, so the need for beds is inferred from deaths."),
        QT_TR_NOOP("Add admissions."),
    ),
    Cause.DEATHS_ALONE: (
        QT_TR_NOOP("This outbreak is fitted to deaths alone, and assumes that waves turn down."),
        QT_TR_NOOP("For a bed forecast, choose its disease under Outbreak ▸ Edit."),
    ),
    Cause.OTHER_ASSUMPTIONS: (
        QT_TR_NOOP("A what-if: this fit was made under other assumptions or figures."),
        QT_TR_NOOP("Press Fit to refit."),
    ),
    Cause.REPORTED_DEATHS: (
        QT_TR_NOOP("As in its paper, this model counts reported deaths: about two thirds of the excess."),
    ),
    Cause.WHOLE_POPULATION: (
        QT_TR_NOOP("This district has its province's whole population."),
        QT_TR_NOOP("Give its own under Assumptions."),
    ),
    Cause.MID_OUTBREAK: (
        QT_TR_NOOP("The series starts in mid-outbreak, so earlier infections are not counted."),
        QT_TR_NOOP("Add the earlier weeks."),
    ),
}
_QUESTIONS = {
    "alike": QT_TR_NOOP(
        "{place}, {measure}: identical from {start} to {until}, as if carried forward. "
        "About {expected} was expected by now."
    ),
    "low": QT_TR_NOOP(
        "{place}, {measure}, {start} to {until}: {counts}, far below the {expected} expected. It may be unfinished."
    ),
    "high": QT_TR_NOOP(
        "{place}, {measure}, {start} to {until}: {counts}, far above the {expected} expected. It may be mistyped."
    ),
}
BEDS = {"ward": QT_TR_NOOP("ward beds"), "icu": QT_TR_NOOP("ICU beds")}
# From a fact to the words that stand for it. Dates and numbers need none.
_SHOWN: dict[str, Any] = {
    "measure": lambda name: tr(MEASURES[name]),
    "issue": issue_text,
    "places": show_places,
    "diseases": lambda each: show_list(disease.title for disease in each),
    "measures": lambda each: show_list(measure.title for measure in each),
    "own": lambda disease: disease.title,
    "outbreaks": lambda names: show_list(tr("“{name}”", name=name) for name in names),
    "share": lambda share: show_percent(100 * share),
    "rhat": lambda rhat: show_number(rhat, 2),
}


def _average_text(mean: float) -> str:
    return show_number(mean, 1 if mean < _WHOLE_FROM else 0)


def _counts_in_question(flaw: Flaw) -> dict[str, object]:
    cells, known = flaw.reported.values, np.isfinite(flaw.reported.values)
    days = {"start": flaw.reported.first_day, "until": flaw.reported.last_day}
    if len(cells) > _MOST_LISTED and flaw.kind != "alike":  # only days come in such runs
        counts = tr("an average of {count} a day", count=_average_text(cells[known].mean()))
        return {**days, "counts": counts, "expected": _average_text(flaw.expected[known].mean())}
    counts = show_list(tr("{name}", name=show_number(value, 0)) for value in cells)
    return {**days, "counts": counts, "expected": round(flaw.expected[-1])}


def doubt_text(doubt: Doubt, with_remedy: bool = True) -> str:
    facts, disease = doubt.facts, doubt.facts.get("disease")
    values = {name: _SHOWN[name](fact) if name in _SHOWN else fact for name, fact in facts.items()}
    values["place"] = show_place(doubt.place)
    values["beds"] = tr(BEDS[doubt.kinds[0]]) if len(doubt.kinds) == 1 else tr("beds")
    if doubt.cause is Cause.MENDED:
        return allowed_for(facts["flaw"], facts["measure"])
    if doubt.cause is Cause.QUESTIONED:
        values |= _counts_in_question(facts["flaw"])
        values["measure"] = show_list([values["measure"], *([disease.title] if disease else [])])
        sentences: tuple[str, ...] = _QUESTIONS[facts["flaw"].kind], _CORRECT_OR_CONFIRM
        disease = None
    elif doubt.cause is Cause.MEANING and facts["issue"].code is Code.NOT_A_NUMBER:
        sentences = _WORDS[doubt.cause][0], _CORRECT_THE_CELL  # the preview asks nothing about it
    else:
        sentences = _WORDS[doubt.cause]
    text = " ".join(tr(sentence, **values) for sentence in (sentences if with_remedy else sentences[:1]))
    return f"{disease.title}: {text}" if disease else text


def doubt_lines(doubts: Iterable[Doubt], with_remedy: bool = True) -> list[str]:
    by_cause: dict[Cause, list[Doubt]] = {}
    for doubt in doubts:
        by_cause.setdefault(doubt.cause, []).append(doubt)
    lines = []
    for alike in by_cause.values():
        own = list(dict.fromkeys(doubt_text(doubt, with_remedy) for doubt in alike))
        lines += own[:_MOST_OF_ONE_CAUSE]
        if more := own[_MOST_OF_ONE_CAUSE:]:
            lines.append(tr("More of the same kind: {count}.", count=len(more)))
    return lines
