"""Advice in words, each a proposal, for the window and the briefing alike."""

from collections.abc import Sequence
from datetime import date

from core._answers.doubts import BEDS
from core._answers.scenarios.measure_words import step_words
from core._answers.scenarios.plans import Plan
from core._answers.verdicts import chance_text
from core._basics.beds import Step
from core._basics.text import QT_TR_NOOP, show_list, tr
from core._data.places.listing import show_places
from core._data.places.names import show_place
from core._models.measures import Intervention

from .ladder import Advice, Ready
from .transfers import Transfer

STEP_NAMES: dict[Step, str] = {
    "carry-on": QT_TR_NOOP("Carry on"),
    "prepare": QT_TR_NOOP("Prepare"),
    "act": QT_TR_NOOP("Act"),
    "unknown": QT_TR_NOOP("No advice yet"),
}
_REMEDIES = {
    "check-counts": QT_TR_NOOP("Proposed: have the counts checked before anything is ordered."),
    "get-counts": QT_TR_NOOP("Proposed: ask the hospitals for the counts that are missing."),
    "count-beds": QT_TR_NOOP("Proposed: ask the hospitals to count their empty beds."),
}
MOST_PLACES = 3


def step_title(step: Step, before: Step | None) -> str:
    if before is None:
        return tr(STEP_NAMES[step])
    if before == step:
        return tr("{step}, as last week", step=tr(STEP_NAMES[step]))
    return tr("{step} (last week: {before})", step=tr(STEP_NAMES[step]), before=tr(STEP_NAMES[before]))


def plan_text(advice: Advice, plan: Plan) -> str:
    """Its steps share their dates, unless they are the officer's own."""
    place, first = show_place(advice.place), plan.steps[0]
    if {(step.start, step.last_day, step.amount) for step in plan.steps} != {
        (first.start, first.last_day, 0)
    } or not first.last_day:
        return tr("Proposed for {place}: {plan}.", place=place, plan="; ".join(map(step_words, plan.steps)))
    days = {"start": first.start, "until": first.last_day}
    return tr("Proposed for {place}, {start} to {until}: {plan}.", place=place, plan=plan.title, **days)


def gain_text(advice: Advice, plan: Plan) -> str:
    values = {"place": show_place(advice.place), "chance": chance_text(plan.beds.chance)}
    return tr("With these measures, the chance that {place} as a whole is full would be {chance}.", **values)


def ready_text(ready: Ready) -> str:
    values = {"place": show_place(ready.place), "beds": tr(BEDS[ready.kind]), **ready.beds._asdict()}
    if ready.beds.likely == 1 < ready.beds.upper:
        return tr("Proposed for {place}: one to {upper} more {beds}.", **values)
    if 0 < ready.beds.likely < ready.beds.upper:
        return tr("Proposed for {place}: {likely} more {beds}, perhaps {upper}.", **values)
    return tr("Proposed for {place}: up to {upper} more {beds}.", **values)


def transfer_text(transfer: Transfer) -> str:
    values = {
        "count": transfer.patients,
        "source": show_place(transfer.source),
        "target": show_place(transfer.target),
    }
    if transfer.kind == "icu":
        return tr("Up to {count} ICU patients could go from {source} to {target}.", **values)
    return tr("Up to {count} ward patients could go from {source} to {target}.", **values)


def in_force_lines(advice: Advice) -> list[str]:
    """Those that end together are named together."""
    words = {
        QT_TR_NOOP("Ordered: {plan}."): advice.ordered,
        QT_TR_NOOP("Keep: {plan}."): advice.keep,
        QT_TR_NOOP("Can be lifted: {plan}."): advice.lift,
    }

    def named(steps: Sequence[Intervention], end: date | None) -> str:
        names = show_list(step.measure.title for step in steps if step.last_day == end)
        return tr("{plan}, until {until}", plan=names, until=end) if end else names

    return [
        tr(text, plan="; ".join(named(steps, end) for end in dict.fromkeys(step.last_day for step in steps)))
        for text, steps in words.items()
        if steps
    ]


def without_proposals(advice: Advice) -> list[str]:
    """What is said where no measure and no bed is proposed."""
    if advice.plans or advice.beds or advice.ordered:
        return []
    if advice.step == "unknown":
        remedy = advice.reason and advice.reason.cause.remedy
        return [tr(_REMEDIES.get(remedy or "", _REMEDIES["check-counts"]))]
    if advice.step == "carry-on":
        return [] if advice.lift else [tr("Nothing new is proposed.")]
    return [tr("No new measure. Proposed: agree where patients will go if beds fill.")]


def asked_lines(advice: Advice, most_places: int = MOST_PLACES) -> list[str]:
    others = [each.place for each in advice.beds[most_places:]]
    return [
        *(plan_text(advice, plan) for plan in advice.plans[:1]),
        *map(ready_text, advice.beds[:most_places]),
        *([tr("Beds also for {places}.", places=show_places([*dict.fromkeys(others)]))] if others else []),
        *without_proposals(advice),
        *in_force_lines(advice),
    ]


def reason_lines(advice: Advice) -> list[str]:
    """What stands behind the proposals, and what else would do."""
    lines = [gain_text(advice, plan) for plan in advice.plans[:1]]
    if advice.beds:
        lines.append(
            tr(
                "The beds are beyond those last counted, for the two weeks to {until}, as if no new measure is taken.",
                until=advice.ready_until,
            )
        )
    if any(each.kind == "ward" for each in advice.beds):
        lines.append(tr("Postponing planned surgery can free ward beds."))
    lines += map(transfer_text, advice.transfers[:MOST_PLACES])
    return [
        *lines,
        *(tr("In force: {plan}.", plan=step_words(step)) for step in (*advice.keep, *advice.lift)),
    ]
