"""The plan that the flags of `forecast` describe: its measures, orders, sliders and variant."""

from argparse import Namespace
from datetime import date, timedelta

from core._basics.errors import InputError
from core._basics.text import latin_digits, show_list, tr
from core._data.tables.cells.dates import typed_date
from core._inference.forecast.simulator import OutbreakSimulator
from core._inference.outbreak.problem import LEAD_DAYS
from core._models.measures import BED_TARGETS, Intervention, measures
from core._models.scenario import Scenario
from core._project.counts.hierarchy import Hierarchy
from core._project.outbreak_study import OutbreakStudy

_SLIDERS = "contacts", "isolation", "doses", "variant_escape", "variant_spread", "variant_harm"


def _number(text: str, whole: str) -> float:
    if not latin_digits(text).isdecimal():
        raise InputError(
            tr("“{text}”: give days and beds as whole numbers, as in schools:2026-12-26:14.", text=whole)
        )
    return float(latin_digits(text))


def _intervention(text: str, as_of: date | None) -> Intervention:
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
    if start and as_of and start <= as_of:
        raise InputError(
            tr(
                "“{text}” starts before the data end on {day}. Give a later day, or give it as --ordered.",
                text=text,
                day=as_of,
            )
        )
    return Intervention(
        measure=measure,
        start=start,
        days=_number(days, text) if days else None,
        amount=_number(amount, text) if amount else measure.amount,
    )


def interventions(texts: list[str], as_of: date | None) -> tuple[Intervention, ...]:
    """Read `NAME[=NUMBER][:FIRST_DAY[:DAYS]]`. Each must start after `as_of`. One that is given twice counts once."""
    return tuple(dict.fromkeys(_intervention(text, as_of) for text in texts))


def _with_beds_in(
    steps: tuple[Intervention, ...], places: list[str], tree: Hierarchy
) -> tuple[Intervention, ...]:
    """Give the added beds to each of the smallest places asked for. The places above them get their sum."""
    smallest = [place for place in places if tree.within(place) & {*places} == {place}]
    return tuple(
        step.but(place=place)
        for step in steps
        for place in (smallest if step.measure.acts_on in BED_TARGETS else [""])
    )


def orders_from(args: Namespace, places: list[str], tree: Hierarchy) -> tuple[Intervention, ...]:
    steps = (
        step.but(start=step.start or tree.as_of + timedelta(1)) for step in interventions(args.ordered, None)
    )
    return _with_beds_in(tuple(steps), places, tree)


def scenario_from(args: Namespace, as_of: date) -> Scenario:
    """Read the measures, the sliders and the variant. Each must start after `as_of`."""
    arrival, doses_from = (
        typed_date(text) if text else None for text in (args.variant_from, args.doses_from)
    )
    sliders = {name: getattr(args, name) for name in _SLIDERS}
    plan = Scenario(
        measures=interventions(args.intervention, as_of),
        variant_from=arrival,
        doses_from=doses_from,
        **sliders,
    )
    if arrival and not plan.has_variant:
        raise InputError(
            tr("Say how the variant differs, with --variant-escape, --variant-spread or --variant-harm.")
        )
    if arrival and arrival <= as_of:
        raise InputError(
            tr("The variant must arrive after the data end on {day}. Give a later day.", day=as_of)
        )
    if doses_from and (doses_from <= as_of or args.doses is None):
        raise InputError(tr("Give --doses with --doses-from, and a day after {day}.", day=as_of))
    return plan


def plan_from(args: Namespace, places: list[str], study: OutbreakStudy) -> Scenario:
    """The doses are for the place that is named. With none or several, they are for each province."""
    plan = scenario_from(args, study.counts.tree.as_of)
    plan = plan.but(measures=_with_beds_in(plan.measures, places, study.counts.tree))
    is_for_one = (
        args.doses and len(args.places) == 1 and places[0] in study.places and study.has_population(places[0])
    )
    return plan.scaled_to(study.area(places[0])) if is_for_one else plan


def started_in_the_past(plan: Scenario, as_of: date, today: date | None) -> list[str]:
    """Warn of measures that act on days which have passed since the data, when they can no longer be ordered."""
    starts = ((step, step.start or as_of + timedelta(1)) for step in plan.measures)
    return [
        tr(
            "{measure} acts from {day}, which has passed. To try it from tomorrow, give {flag}.",
            measure=step.measure.title,
            day=day,
            flag=f"{step.measure.key}:{today + timedelta(1)}",
        )
        for step, day in starts
        if today and day < today and step.measure.acts_on not in BED_TARGETS
    ]


def ordered_too_early(model: OutbreakSimulator) -> list[str]:
    """Warn of orders that the counts can say nothing of, and of beds that are taken as counted already."""
    seen_from, found = model.first_day + timedelta(LEAD_DAYS), []
    for step in model.in_force:
        values = {"measure": step.measure.title, "day": seen_from}
        if step.measure.acts_on in BED_TARGETS and (step.start or date.max) <= model.data_end:
            found.append(
                tr("{measure}: beds that came before the data end are taken as counted already.", **values)
            )
        elif (step.start or date.max) < seen_from:
            found.append(
                tr(
                    "{measure} began before the fitted counts, which start on {day}. "
                    "Its effect is assumed, not measured.",
                    **values,
                )
            )
    return list(dict.fromkeys(found))
