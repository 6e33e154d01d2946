"""`--intervention NAME[=NUMBER][:FIRST_DAY[:DAYS]]`."""

from datetime import date

from core._basics.errors import InputError
from core._basics.text import latin_digits, show_list, tr
from core._data.tables.cells.dates import typed_date
from core._models.measures import BED_TARGETS, Intervention, measures
from core._project.counts.hierarchy import Hierarchy


def _number(text: str, whole: str) -> float:
    if not latin_digits(text).isdecimal():
        raise InputError(
            tr("“{text}”: give days and beds as whole numbers, as in schools:2026-12-26:14.", text=whole)
        )
    return float(latin_digits(text))


def _intervention(text: str, as_of: date) -> Intervention:
    head, _, rest = text.partition(":")
    (name, _, amount), (first, _, days) = head.partition("="), rest.partition(":")
    if name not in measures():
        raise InputError(tr("Choose the measure from {options}.", options=show_list(measures())))
    measure = measures()[name]
    if measure.cuts_transmission if amount else measure.acts_on in BED_TARGETS:
        raise InputError(
            tr(
                "“{text}”: beds need a number, as in icu-beds=10. Vaccines may have one, and others take none.",
                text=text,
            )
        )
    start = typed_date(first) if first else None
    if start and start <= as_of:
        raise InputError(
            tr("“{text}” starts before the data end on {day}. Give a later day.", text=text, day=as_of)
        )
    return Intervention(
        measure=measure,
        start=start,
        days=_number(days, text) if days else None,
        amount=_number(amount, text) if amount else measure.amount,
    )


def interventions(texts: list[str], as_of: date) -> tuple[Intervention, ...]:
    """One that is given twice over in the same words counts once."""
    return tuple(dict.fromkeys(_intervention(text, as_of) for text in texts))


def with_beds_in(
    steps: tuple[Intervention, ...], places: list[str], tree: Hierarchy
) -> tuple[Intervention, ...]:
    """Give the added beds to each of the smallest places asked for. The places above them get their sum."""
    smallest = [place for place in places if tree.within(place) & {*places} == {place}]
    return tuple(
        step.but(place=place)
        for step in steps
        for place in (smallest if step.measure.acts_on in BED_TARGETS else [""])
    )
