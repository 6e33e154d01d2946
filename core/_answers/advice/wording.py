"""Advice in words, each a proposal, for the window and the briefing alike."""

from collections.abc import Sequence
from datetime import date

from core._answers.doubts import BEDS
from core._answers.outbreak.transfers import Transfer
from core._answers.scenarios.measure_words import step_words
from core._answers.scenarios.notices import begun_orders
from core._answers.scenarios.plans import Plan
from core._answers.verdicts import chance_text
from core._basics.beds import Step
from core._basics.text import QT_TR_NOOP, show_list, tr
from core._data.places.listing import show_places
from core._data.places.names import show_place
from core._inference.forecast.simulator import OutbreakSimulator
from core._models.measures import Intervention

from .ladder import Advice, Ready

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


def transfer_lines(moves: Sequence[Transfer]) -> list[str]:
    """Give one line for each kind of bed, which names who can take whose patients."""
    words = {
        "ward": QT_TR_NOOP("Room for ward patients: {rooms}."),
        "icu": QT_TR_NOOP("Room for ICU patients: {rooms}."),
    }
    lines = []
    for kind, text in words.items():
        own = [each for each in moves if each.kind == kind]
        rooms = (
            tr(
                "{count} in {target}, from {sources}",
                count=sum(each.patients for each in own if each.target == target),
                target=show_place(target),
                sources=show_places([each.source for each in own if each.target == target]),
            )
            for target in dict.fromkeys(each.target for each in own)
        )
        lines += [tr(text, rooms="; ".join(rooms))] if own else []
    return lines


def _other_beds(beds: Sequence[Ready], most_places: int) -> list[str]:
    words = {
        "ward": QT_TR_NOOP("Ward beds also for {places}."),
        "icu": QT_TR_NOOP("ICU beds also for {places}."),
    }
    places = {kind: [each.place for each in beds if each.kind == kind] for kind in words}
    return [
        tr(text, places=show_places(places[kind], most_places))
        for kind, text in words.items()
        if places[kind]
    ]


def _orders(advice: Advice) -> dict[str, Sequence[Intervention]]:
    return {
        QT_TR_NOOP("Extend: {plan}."): advice.extend,
        QT_TR_NOOP("Ordered: {plan}."): advice.ordered,
        QT_TR_NOOP("Keep: {plan}."): advice.keep,
        QT_TR_NOOP("Can be lifted: {plan}."): advice.lift,
    }


def in_force_lines(advice: Advice) -> list[str]:
    """Those that end together are named together."""
    words = _orders(advice)

    def named(steps: Sequence[Intervention], end: date | None) -> str:
        names = show_list(dict.fromkeys(step.measure.title for step in steps if step.last_day == end))
        return tr("{plan}, until {until}", plan=names, until=end) if end else names

    return [
        tr(text, plan="; ".join(named(steps, end) for end in dict.fromkeys(step.last_day for step in steps)))
        for text, steps in words.items()
        if steps
    ]


def without_proposals(advice: Advice) -> list[str]:
    """What is said where no measure and no bed is proposed."""
    if advice.plans or advice.beds or advice.ordered or advice.extend:
        return []
    if advice.step == "unknown":
        remedy = advice.reason and advice.reason.cause.remedy
        return [tr(_REMEDIES.get(remedy or "", _REMEDIES["check-counts"]))]
    if advice.step == "carry-on":
        return [] if advice.lift else [tr("Nothing new is proposed.")]
    return [tr("No new measure. Proposed: agree where patients will go if beds fill.")]


def _local(advice: Advice) -> list[str]:
    return (
        [tr("The problem is local: move patients and ready beds.")] if advice.is_local and advice.beds else []
    )


def asked_lines(advice: Advice) -> list[str]:
    shortfall = advice.shortfall.items()
    return [
        *_local(advice),
        *(plan_text(advice, plan) for plan in advice.plans[:1]),
        *map(ready_text, advice.beds[:MOST_PLACES]),
        *_other_beds(advice.beds[MOST_PLACES:], 2 * MOST_PLACES),
        *(
            tr("{count} {beds} would still lack in the area.", count=count, beds=tr(BEDS[kind]))
            for kind, count in shortfall
        ),
        *without_proposals(advice),
        *in_force_lines(advice),
    ]


def brief_lines(advice: Advice) -> list[str]:
    """Say the same at a glance. The dates and the numbers of beds are left to the briefing."""
    plans = (
        tr("Proposed: renew them.")
        if {step.measure.key for step in plan.steps} == advice.ended
        else tr("Proposed: {plan}.", plan=plan.title)
        for plan in advice.plans[:1]
    )
    places = [*dict.fromkeys(each.place for each in advice.beds)]
    beds = (
        [tr("More beds for {places}.", places=show_places(places, 1))]
        if advice.beds[1:]
        else map(ready_text, advice.beds)
    )
    words = _orders(advice)
    orders = (
        tr(text, plan=show_list(dict.fromkeys(step.measure.title for step in steps)))
        for text, steps in words.items()
        if steps
    )
    is_all_kept = advice.keep and not (advice.extend or advice.ordered or advice.lift)
    local = [tr("The problem is local.")] if _local(advice) else []
    return [
        " ".join([*local, *plans, *beds, *without_proposals(advice)]),
        *([tr("Keep the orders.")] if is_all_kept else orders),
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
    return [*transfer_lines(advice.transfers), *lines]


def achieved_lines(model: OutbreakSimulator) -> list[str]:
    """Say what each measure's orders have averted, from the first fitted day."""
    lines = []
    for steps in begun_orders(model, lambda step: step.measure.key).values():
        values = {
            "measure": steps[0].measure.title,
            "count": (found := model.achieved(steps)).show(whole=True),
        }
        if found.high >= 0.5:
            lines.append(tr("{measure} has averted {count} admissions so far.", **values))
    return lines
