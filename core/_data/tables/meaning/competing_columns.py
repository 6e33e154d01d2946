"""Several columns for one measure: their values decide where they can, and the user where they cannot."""

from collections import defaultdict
from collections.abc import Callable

import numpy as np

from core._basics.dataset import MEASURES, STOCKS
from core._basics.issue import Code
from core._basics.text import show_list, tr, words
from core._data.tables.common.headers import UNKNOWN_AGE, Heading, is_shift, is_unknown
from core._data.tables.common.questions import Answers, Question, outbreak_diseases
from core._data.tables.layout.layout import Layout, is_sum

from .cumulative import FEWEST_FOR_TREND, is_nearly_monotonic
from .diseases import by_disease

_ALL_CAUSE_RATIO = 1.5  # times the epidemic's deaths: too many to be another count of them
CUMULATIVE_RATIO = 1.5  # times the sum of its parts, which a running total soon exceeds
_FEWEST_BESIDE_COUNTS = 2  # values: one rise is enough for a "total" beside another column


def resolve_competing_columns(layout: Layout, answers: Answers, stated: set[int]) -> None:
    values = {n: layout.numbers(n) for n in layout.having(*MEASURES)}
    for index in (n for n in values if n not in stated):
        own = layout.headings[index]
        if is_unknown(own.text) and any(h.age and h.role == own.role for h in layout.headings):
            layout.revise(index, age=own.age or UNKNOWN_AGE, part=own.part if own.age else "")
    _parts_of_a_measure(layout, stated)
    for index in layout.having("deaths"):
        _cause(layout, index, values)
    groups = defaultdict(list)
    for index in layout.having(*MEASURES):
        heading = layout.headings[index]
        groups[heading.role, heading.place, heading.own_hospital, heading.age].append(index)
    for group in groups.values():
        if any(layout.key("use", n) in answers for n in group):
            for index in group:  # the user's choice holds whatever the disease
                layout.revise(index, disease="")
        parted = by_disease(layout, group, stated, outbreak_diseases(answers))
        for columns in parted:
            _choose_columns(layout, columns, values, answers, stated, "use" if len(parted) == 1 else "among")
    _totals_of_wide_columns(layout, values)


def _parts_of_a_measure(layout: Layout, stated: set[int]) -> None:
    headings, paired = layout.headings, set()
    for role in MEASURES:
        children = [n for n in layout.having(role) if headings[n].is_of_children]
        adults = [n for n in layout.having(role) if headings[n].is_of_adults]
        lacks_an_age = not all(headings[n].age for n in children + adults)
        for index in children + adults if children and adults else ():
            if lacks_an_age:  # or the column with no age would be taken for all ages
                layout.revise(index, age="")
            layout.revise(
                index, part=f"{headings[index].part} {'children' if index in children else 'adults'}"
            )
            paired |= {index} if "icu" in role or not headings[index].says("icu") else set()
    parts = [n for n in layout.having(*MEASURES) if headings[n].is_subset and n not in stated | paired]
    if parts and parts == layout.having(*MEASURES):
        heading = layout.headings[parts[0]]
        options = {heading.role: tr("Use it for all: {measure}", measure=tr(MEASURES[heading.role]))}
        if heading.says("icu"):
            options["icu_occupancy"] = tr("Patients in ICU on that day")
        raise Question(
            tr(
                "“{column}” counts only some of the patients. Add a column of the other patients to the table. "
                "Without it the result is of that group only, and cannot show that beds hold. How should it be read?",
                column=heading.text,
            ),
            layout.key("role", parts[0]),
            options,
        )
    for index in parts:
        has_total = any(
            headings[n].says("total") for n in layout.having(headings[index].role) if n not in parts
        )
        if headings[index].is_of_children and not has_total:
            layout.ignore_in_doubt(index, Code.UNUSED_PART)
        else:
            layout.ignore(index, tr("it counts only some of the patients."), warn=True)


def _cause(layout: Layout, index: int, values: dict[int, np.ndarray]) -> None:
    """Deaths of no stated cause are all-cause if the title says so, or if they dwarf the epidemic's beside them."""
    heading = layout.headings[index]
    if heading.cause_stated:
        return
    others = [
        n
        for n in layout.having("deaths")
        if layout.headings[n].cause_stated and not layout.headings[n].says("unconfirmed")
    ]
    own = values[index]
    exceeds = any(
        np.nansum(own) > _ALL_CAUSE_RATIO * np.nansum(values[n]) and np.nanmin(own, initial=np.inf) > 0
        for n in others
    )
    other_deaths = [values[n] for n in layout.having("deaths") if n != index]
    is_its_total = (
        heading.cumulative
        or (heading.cumulative is None and is_nearly_monotonic(own, FEWEST_FOR_TREND))
        or (other_deaths and is_sum(own, other_deaths))
    )
    was_the_epidemics = index in layout.earlier and layout.earlier[index].meaning == "deaths"
    if layout.context.role == "all_deaths" or (exceeds and not (is_its_total or was_the_epidemics)):
        if index in layout.meanings and layout.context.role != "all_deaths":
            layout.meanings[index] = "all_deaths"
        layout.revise(index, role="all_deaths", cause_stated=True)
    else:
        layout.revise(index, cause_stated=layout.context.role == "deaths" and layout.context.cause_stated)


def _choose_columns(
    layout: Layout,
    group: list[int],
    values: dict[int, np.ndarray],
    answers: Answers,
    stated: set[int],
    question: str,
) -> None:
    headings, candidates = layout.headings, [*group]
    is_answered = any(n in stated or layout.key(question, n) in answers for n in group)
    earlier = {n: layout.earlier[n].is_used for n in group if n in layout.earlier and not is_answered}
    used, unused = ({n for n, was_used in earlier.items() if was_used is side} for side in (True, False))

    def overturns(kept: list[int]) -> bool:
        """Say whether a column that gave way in the earlier tables would displace one that was used."""
        return bool(unused & set(kept) and used & set(group) - set(kept))

    def keep(test: Callable[[int], object], reason: str | Code, warn: bool = False) -> None:
        """Leave out the columns that fail the test, if any passes. A code as the reason makes it a doubt."""
        if (kept := [n for n in group if test(n)]) and not overturns(kept):
            for index in (n for n in group if n not in kept):
                if isinstance(reason, Code):
                    layout.ignore_in_doubt(index, reason, headings[kept[0]].text)
                else:
                    layout.ignore(index, reason.replace("{}", headings[kept[0]].text), warn)
            group[:] = kept

    def is_cumulative(index: int) -> bool:
        heading, steps = headings[index], np.diff(values[index], prepend=np.nan)
        of_another = is_nearly_monotonic(values[index], FEWEST_FOR_TREND) and any(
            is_sum(steps, [values[n]]) for n in group if n != index
        )
        return heading.role not in STOCKS and bool(
            of_another
            or heading.cumulative
            or (heading.cumulative is None and is_nearly_monotonic(values[index], _FEWEST_BESIDE_COUNTS))
        )

    def is_their_sum(index: int) -> bool:
        others = [n for n in group if n != index]
        return (
            len(others) > 1
            and is_sum(values[index], [values[n] for n in others])
            and all(np.nansum(values[n]) < np.nansum(values[index]) for n in others)
        )

    def is_the_whole(index: int) -> bool:
        plain = headings[index].says("total") or all(
            set(words(headings[index].text)) <= set(words(headings[n].text)) for n in group
        )
        return plain and not any((values[n] > values[index]).any() for n in group)

    instead, includes = tr("“{other}” serves instead.", other="{}"), tr("“{other}” includes it.", other="{}")
    keep(stated.__contains__, instead)
    keep(lambda n: headings[n].role == "doses" and headings[n].is_first_dose, instead)
    keep(lambda n: not headings[n].is_rate, tr("it is not a count of people."))
    for _ in range(2):  # once more without the running totals
        if (total := next(filter(is_their_sum, group), None)) is not None and not overturns([total]):
            cumulative = all(
                is_nearly_monotonic(values[n], FEWEST_FOR_TREND) and headings[n].cumulative is not False
                for n in group
            )
            layout.revise(total, cumulative=headings[total].cumulative or cumulative, part="")
            keep(total.__eq__, includes)
        keep(
            lambda n: not is_cumulative(n),
            tr("it is a running total, and “{other}” has the new counts.", other="{}"),
        )
    keep(
        lambda n: not headings[n].says("unconfirmed"),
        tr("it is not confirmed, and “{other}” serves instead.", other="{}"),
        warn=True,
    )
    if any(not headings[n].part for n in group):
        beside_parts = sum(not headings[n].part for n in group) > 1
        keep(lambda n: not headings[n].part or (beside_parts and is_unknown(headings[n].text)), includes)
        keep(lambda n: headings[n].says("preferred"), Code.UNUSED_NOT_PREFERRED)
        if (whole := next(filter(is_the_whole, group), None)) is not None:
            keep(whole.__eq__, Code.UNUSED_INCLUDED)
    if used & set(group):
        keep(lambda n: n not in unused, instead)
    if len(group) == 1 and headings[group[0]].part:
        layout.warnings.append(
            tr("“{column}” counts only some of the patients.", column=headings[group[0]].text)
        )
    if len({headings[n].part for n in group}) < len(group):
        _ask(layout, group, answers, question)
    elif not is_answered and (len(candidates) > 1 or used):
        layout.chosen.update({n: n in group for n in candidates})


def _ask(layout: Layout, group: list[int], answers: Answers, question: str) -> None:
    key = layout.key(question, group[0])
    names = {str(n + 1): layout.headings[n].text for n in group}
    may_be_in_bed = layout.headings[group[0]].role == "admissions" and not layout.having("ward_occupancy")
    in_bed = {f"beds:{n}": text for n, text in names.items() if may_be_in_bed and len(names) == 2}
    keys = (layout.key(question, n) for n in group)  # another column may have stood first when it was asked
    given = (answers[each] for each in keys if each in answers)
    if (answer := next(given, None)) not in ("sum", *names, *in_bed):
        options = {"sum": tr("Add them up")} | {
            n: tr("Use only “{column}”", column=text) for n, text in names.items()
        }
        for value, text in in_bed.items():
            options[value] = tr(
                "Read “{column}” as: {measure}", column=text, measure=tr(MEASURES["ward_occupancy"])
            )
        message = tr(
            "{columns} could each be: {measure}. Which is meant?",
            columns=show_list(f"“{text}”" for text in names.values()),
            measure=tr(MEASURES[layout.headings[group[0]].role]),
        )
        raise Question(message, key, options)
    for index in group:
        if answer == "sum":
            layout.revise(index, part=text if is_shift(text := layout.headings[index].text) else str(index))
        elif answer == f"beds:{index + 1}":
            layout.revise(index, role="ward_occupancy")
        elif answer in names and answer != str(index + 1):
            layout.ignore(index, tr("you chose so."))


def _is_wide(heading: Heading) -> bool:
    return bool(heading.age or heading.place or heading.own_hospital)


def _totals_of_wide_columns(layout: Layout, values: dict[int, np.ndarray]) -> None:
    """A "total" beside its ages or places is their sum, not a running total."""
    for index in layout.having(*MEASURES):
        heading = layout.headings[index]
        parts = [n for n in layout.having(heading.role) if _is_wide(layout.headings[n])]
        if _is_wide(heading) or len(parts) < 2:
            continue
        if not any(layout.headings[n].age for n in parts) and is_sum(
            values[index], [values[n] for n in parts]
        ):
            layout.ignore(index, tr("it is the total of other columns."))
        elif heading.cumulative is None and np.nansum(values[index]) < CUMULATIVE_RATIO * np.nansum(
            [values[n] for n in parts]
        ):
            layout.revise(index, cumulative=layout.headings[parts[0]].cumulative)
