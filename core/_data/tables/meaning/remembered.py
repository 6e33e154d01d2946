"""A column keeps the meaning that it had in the earlier tables of its form, whatever its numbers are now."""

from contextlib import suppress
from dataclasses import replace

from core._basics.dataset import MEASURES, Finding
from core._basics.text import tr
from core._data.tables.common.headers import ROLES
from core._data.tables.common.questions import Question
from core._data.tables.layout.layout import Layout

from .beds import settle_beds

_MEANINGS = (*MEASURES, "ward_all_causes", "icu_all_causes")


def settle_meanings(layout: Layout, stated: set[int], named: list[int]) -> None:
    """Give the known columns their earlier meanings, and let the numbers settle the others.

    `named` are the columns whose own headers name a measure. The others follow a title or an answer.
    """
    held = _earlier_meanings(layout, stated)
    by_numbers = _roles_by_numbers(layout, stated) if held else []
    for index, meaning in held.items():
        if by_numbers[index] not in (meaning, "deaths"):
            _warn_of_other_reading(layout, index, meaning, by_numbers[index])
        if layout.headings[index].role != meaning:
            layout.revise(index, role=meaning, cause_stated=True)
    before = [heading.role for heading in layout.headings]
    settle_beds(layout, stated | held.keys())
    for index, heading in enumerate(layout.headings):
        is_settled_here = index in named or index in held or heading.role != before[index]
        if is_settled_here and index not in stated and heading.role in _MEANINGS:
            layout.meanings[index] = heading.role


def _earlier_meanings(layout: Layout, stated: set[int]) -> dict[int, str]:
    title = layout.context
    title_gives_cause = title.role == "all_deaths" or (title.role == "deaths" and title.cause_stated)
    held = {}
    for index in layout.having("ignore", *MEASURES):
        heading, earlier = layout.headings[index], layout.earlier.get(index)
        is_set_aside = bool(heading.reason) or heading.band_of is not None
        if not earlier or earlier.meaning not in _MEANINGS or index in stated or is_set_aside:
            continue
        if not (heading.role == "deaths" and title_gives_cause):
            held[index] = earlier.meaning
    return held


def _roles_by_numbers(layout: Layout, stated: set[int]) -> list[str]:
    """Return the roles that this table alone would give, as far as it could be read without a question."""
    trial = replace(layout, headings=[*layout.headings], warnings=[])
    with suppress(Question):
        settle_beds(trial, stated)
    return [heading.role for heading in trial.headings]


def _warn_of_other_reading(layout: Layout, index: int, meaning: str, other: str) -> None:
    column = layout.headings[index].text
    message = tr(
        "“{column}” was read as in the earlier tables of this form: {measure}. "
        "This table alone would have been read differently.",
        column=column,
        measure=tr(ROLES[meaning]),
    )
    options = {
        meaning: tr("It is right as it is"),
        other: tr("Read “{column}” as: {measure}", column=column, measure=tr(ROLES[other])),
    }
    layout.findings.append(Finding(message, layout.key("role", index), options))
