"""What a briefing asks for. An outbreak's is its advice; the study of deaths has no named measures."""

from typing import NamedTuple

from core._answers.doubts import BEDS
from core._answers.scenarios.decide import Goal, find_enough
from core._answers.scenarios.outlook import Outcome, outcome
from core._answers.scenarios.wording import beyond_all_beds, difference_text
from core._answers.verdicts import chance_text
from core._basics.doubt import KINDS
from core._basics.task import Task
from core._basics.text import QT_TR_NOOP, show_list, show_percent, tr
from core._inference.simulators.simulator import Simulator

_DEEPEST_CUT = 0.6  # of contacts; a deeper one is no advice that could be followed

_ONE_MORE = {"ward": QT_TR_NOOP("one more ward bed"), "icu": QT_TR_NOOP("one more ICU bed")}


class Decision(NamedTuple):
    asked: list[str]
    reasons: list[str]  # what it buys, and what else would do
    step: str = ""  # of the ladder, in words


def _fewer_contacts(model: Simulator, usual: Outcome, task: Task) -> Decision | None:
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
    then = outcome(model, usual.scenario.with_sliders(contacts=found.value))
    gains = {count: difference_text(then, count) for count in ("admissions", "deaths")}
    risk = tr("The risk of a shortage falls to {chance}.", chance=chance_text(1 - found.chance))
    return Decision([asked], [risk, tr("Admissions: {admissions}. Deaths: {deaths}.", **gains)])


def _more_beds(usual: Outcome) -> Decision:
    kinds = {kind: beds for kind in KINDS if (beds := getattr(usual, kind)).beds_to_add}
    wanted = (
        tr(_ONE_MORE[kind])
        if each.beds_to_add == 1
        else tr("{count} more {beds}", count=each.beds_to_add, beds=tr(BEDS[kind]))
        for kind, each in kinds.items()
    )
    day = min((each.at_risk_from or usual.start for each in kinds.values()), default=usual.start)
    beyond = beyond_all_beds(kinds, {kind: each.free_beds + each.beds_to_add for kind, each in kinds.items()})
    return Decision(
        [tr("Make ready {beds}, by {day}.", beds=show_list(wanted), day=day)],
        [" ".join([tr("The beds bring the risk under 10%. No measure would be enough alone."), *beyond])],
    )


def decision_in_the_study(model: Simulator, usual: Outcome, task: Task) -> Decision:
    if usual.graver.signal == "green":
        return Decision([tr("No new measure is needed for the beds.")], [])
    if usual.graver.signal == "grey":
        return Decision([tr("Proposed: have the counts checked before anything is ordered.")], [])
    return _fewer_contacts(model, usual, task) or _more_beds(usual)
