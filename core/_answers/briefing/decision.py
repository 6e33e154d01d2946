"""The decision that a briefing asks for: named measures and beds, where and by when."""

from typing import NamedTuple

from core._answers.analyses.base import Analysis, Topic
from core._answers.scenarios.decide import Goal, find_enough
from core._answers.scenarios.measure_words import plan_words, step_words
from core._answers.scenarios.outlook import Outcome, outcome
from core._answers.scenarios.plans import (
    Enough,
    Plan,
    Risks,
    already_lines,
    beds_advice,
    beds_lines,
    beds_text,
    plan_text,
    risks_of,
)
from core._answers.scenarios.wording import difference_text
from core._answers.verdicts import chance_text
from core._basics.beds import KINDS
from core._basics.task import Task
from core._basics.text import show_percent, tr
from core._data.places.names import show_place
from core._inference.simulators.simulator import Simulator
from core._models.scenario import Scenario

_DEEPEST_CUT = 0.6  # of contacts; a deeper one is no advice that could be followed
_WORTH_EVERY_MEASURE = 0.25  # of the beds to add, that the measures must spare
_MOST_PLACES, _MOST_TRANSFERS = 4, 3


class Decision(NamedTuple):
    asked: list[str]
    reasons: list[str]  # what it buys, and what else would do
    why: str = ""  # the risk that it answers, where that is not the headline's
    local: tuple[str, ...] = ()  # the beds that single places lack, and the moves that would help


def _gains(model: Simulator, scenario: Scenario) -> str:
    then = outcome(model, scenario)
    return tr(
        "Admissions: {admissions}. Deaths: {deaths}.",
        admissions=difference_text(then, "admissions"),
        deaths=difference_text(then, "deaths"),
    )


def _own_plan(model: Simulator, scenario: Scenario, enough: Enough) -> Decision:
    """The officer's, with the beds that it leaves lacking."""
    risks, asked = risks_of(model, scenario), [f"{words}." for words in plan_words(scenario)]
    reasons = [tr("With these measures the risk is {chance}.", chance=chance_text(risks.risk))]
    if not risks.is_enough:
        asked.append(
            tr("Make ready {beds}, by {day}.", beds=beds_text(risks), day=risks.needed_by(enough.start))
        )
        reasons.append(tr("The beds bring it under 10%."))
    return Decision(asked, [" ".join([*reasons, *beds_lines(risks, enough.usual)]), _gains(model, scenario)])


def _fewer_contacts(model: Simulator, usual: Outcome, task: Task) -> Decision | None:
    """For the study, which has no named measures."""
    found = find_enough(Goal(), "contacts", model, usual.scenario, task)
    if (
        not found.known
        or found.value is None
        or not 0 < (cut := 1 - found.value / found.present) <= _DEEPEST_CUT
    ):
        return None
    asked = tr(
        "Cut close contacts by {share} from {day}: from {present} a day to {value}.",
        share=show_percent(100 * cut),
        day=usual.start,
        present=found.present,
        value=found.value,
    )
    risk = tr("The risk of a shortage falls to {chance}.", chance=chance_text(1 - found.chance))
    return Decision([asked], [risk, _gains(model, usual.scenario.with_sliders(contacts=found.value))])


def _ask_for_counts(usual: Outcome) -> Decision:
    if usual.doubts and (
        usual.doubts[0].cause.remedy == "check-counts" or usual.doubts[0].cause.missing == "counts"
    ):
        return Decision([tr("Have the counts checked before anything is ordered.")], [])
    return Decision([tr("Have the hospitals send the counts that are missing.")], [])


def _no_shortage(usual: Outcome, has_shortages_within: bool) -> Decision:
    if has_shortages_within:
        return Decision([tr("Plan to move patients from the places named above, or to add beds there.")], [])
    if usual.graver.signal == "grey":
        return _ask_for_counts(usual)
    return Decision([tr("No new measure is needed for the beds.")], [])


def _spares_beds_that_do_not_exist(usual: Risks, planned: Risks) -> bool:
    return any(
        usual.passes_all_beds(kind)
        and planned.beds_to_add(kind) <= (1 - _WORTH_EVERY_MEASURE) * usual.beds_to_add(kind)
        for kind in KINDS
    )


def _measures_and_beds(enough: Enough, plan: Plan) -> Decision:
    asked = [
        tr("Order from {start}: {plan}.", start=enough.start, plan=plan.title),
        tr(
            "Make ready {beds}, by {day}.", beds=beds_text(plan.risks), day=plan.risks.needed_by(enough.start)
        ),
    ]
    together = tr(
        "Together they bring the risk under 10%, if the measures last until {until}.", until=enough.until
    )
    alone = tr(
        "With beds alone: {beds}, by {day}.",
        beds=beds_text(enough.usual),
        day=enough.usual.needed_by(enough.start),
    )
    return Decision(asked, [" ".join([together, *beds_lines(plan.risks)]), alone])


def _for_the_place(
    analysis: Analysis, usual: Outcome, enough: Enough, has_shortages_within: bool, task: Task
) -> Decision:
    model = analysis.fitted().model
    if not enough.is_known:
        return _ask_for_counts(usual)
    scenario = model.within_reach(analysis.settings.scenario)
    own = tuple(step for step in scenario.measures if step.counts_in(analysis.place))
    if any(step.amount or step.measure.cuts_transmission for step in own):
        return _own_plan(model, scenario.but(measures=own), enough)
    if enough.usual.is_enough:
        return _no_shortage(usual, has_shortages_within)
    if enough.plans:
        plan = enough.plans[0]
        gains = _gains(model, model.within_reach(usual.scenario).but(measures=plan.steps))
        asked = tr("Order from {start}: {plan}.", start=enough.start, plan=plan.title)
        pooled = tr("That is for the beds in all: single places may still run short.") * has_shortages_within
        return Decision([asked], [f"{plan_text(enough, plan)} {pooled}".strip(), gains, *beds_advice(enough)])
    if analysis.offers(Topic.MORTALITY) and (contacts := _fewer_contacts(model, usual, task)):
        return contacts
    if enough.strongest and _spares_beds_that_do_not_exist(enough.usual, enough.strongest.risks):
        return _measures_and_beds(enough, enough.strongest)
    asked = tr(
        "Make ready {beds}, by {day}.", beds=beds_text(enough.usual), day=enough.usual.needed_by(enough.start)
    )
    reason = [
        tr("The beds bring the risk under 10%. No measure would be enough alone."),
        *beds_lines(enough.usual),
    ]
    return Decision([asked], [" ".join(reason), *beds_advice(enough)[1:]])


def _beds_added_elsewhere(analysis: Analysis) -> list[str]:
    """A line for each place. The whole's own advice is worked out without them."""
    words: dict[str, list[str]] = {}
    for step in analysis.fitted().model.within_reach(analysis.settings.scenario).measures:
        if step.amount and not step.counts_in(analysis.place):
            words.setdefault(step.place, []).append(step_words(step))
    return [f"{show_place(place)}: {'. '.join(steps)}." for place, steps in words.items()]


def decision(analysis: Analysis, usual: Outcome, has_shortages_within: bool, task: Task) -> Decision:
    enough = analysis.enough(task, usual.scenario)
    own = _for_the_place(analysis, usual, enough, has_shortages_within, task)
    wanted = analysis.beds_wanted_within(task)[:_MOST_PLACES]
    moves = " ".join(analysis.transfers(task)[:_MOST_TRANSFERS])
    return own._replace(
        asked=[*own.asked, *_beds_added_elsewhere(analysis)],
        why=" ".join(already_lines(enough)),
        local=tuple(filter(None, [*wanted, moves])),
    )
