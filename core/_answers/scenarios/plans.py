"""What is enough, in named measures and beds: a risk under 10%."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from core._answers.doubts import BEDS
from core._answers.verdicts import chance_text, reason_text
from core._basics.beds import KINDS, BedRisk, graver, verdict_of
from core._basics.doubt import Effect, effect_of
from core._basics.task import Task
from core._basics.text import show_list, tr
from core._inference.simulators.simulator import Simulator
from core._models.measures import ControlMeasure, Intervention, measures
from core._models.scenario import Scenario

from .outlook import judged, risks_before_orders
from .wording import beyond_all_beds

_MOST_PLANS = 3
_MOST_MEASURES = 7  # the mildest of those offered, as the search doubles with each


class Risks(NamedTuple):
    """Of one scenario."""

    by_kind: dict[str, BedRisk]

    @property
    def risk(self) -> float:
        return max(each.risk for each in self.by_kind.values())

    @property
    def is_enough(self) -> bool:
        return verdict_of(self.risk) == "holds"

    def beds_to_add(self, kind: str) -> int:
        return self.by_kind[kind].beds_to_add

    def needed_by(self, soonest: date) -> date:
        """The first day on which any could be lacking, but not in the past."""
        days = [each.first_short for each in self.by_kind.values() if each.first_short]
        return max(min(days, default=soonest), soonest)

    def passes_all_beds(self, kind: str) -> bool:
        now = self.by_kind[kind]
        return now.all_beds < now.free_beds + now.beds_to_add


class Plan(NamedTuple):
    steps: tuple[Intervention, ...]
    risks: Risks
    last_start: date | None = None  # on which it still works

    @property
    def title(self) -> str:
        return show_list(step.measure.title for step in self.steps)


@dataclass(frozen=True)
class Enough:
    start: date
    until: date
    usual: Risks  # with no change
    plans: tuple[Plan, ...]  # the mildest first
    strongest: Plan | None  # every measure, where no plan is enough
    is_known: bool
    risk_already: float  # of a shortage before `start`, which nothing can mend


def risks_of(model: Simulator, scenario: Scenario) -> Risks:
    return Risks(judged(model, scenario))


@lru_cache(maxsize=4)
def _found(model: Simulator, base: Scenario, offered: tuple[ControlMeasure, ...]) -> list[Enough]:
    """A place for the answer, so that the tab and the briefing share it while each keeps its own task."""
    return []


def what_is_enough(model: Simulator, scenario: Scenario, offered: list[ControlMeasure], task: Task) -> Enough:
    """Against no change. Each plan starts as soon as it can, and lasts to the end of the period."""
    period = Scenario() if model.soonest else scenario.unchanged()
    base = model.within_reach(
        period.but(present_contacts=scenario.present_contacts, present_isolation=scenario.present_isolation)
    )
    usable = sorted((each for each in offered if each.cuts_transmission), key=lambda each: each.burden)
    found = _found(model, base, tuple(usable))
    if not found:
        found.append(_searched(model, base, usable[:_MOST_MEASURES], task))
    return found[0]


def _searched(model: Simulator, base: Scenario, offered: list[ControlMeasure], task: Task) -> Enough:
    (start, until), usual = model.timeline.period(base), risks_of(model, base)

    def planned(chosen: tuple[ControlMeasure, ...], day: date = start) -> Scenario:
        task.check()
        return base.but(
            measures=tuple(
                Intervention(measure=each, start=day, days=(until - day).days + 1) for each in chosen
            )
        )

    def last_start(chosen: tuple[ControlMeasure, ...]) -> date:
        works, fails = 0, (until - start).days + 1
        while fails - works > 1:
            middle = (works + fails) // 2
            works, fails = (
                (middle, fails)
                if risks_of(model, planned(chosen, start + timedelta(middle))).is_enough
                else (works, middle)
            )
        return start + timedelta(works)

    is_known = effect_of(model.doubts) <= Effect.NO_HOLDS and not model.is_out_of_date
    already = max(risks_before_orders(model).values())
    if not is_known or usual.is_enough:
        return Enough(
            start, until, usual, (), None, is_known and effect_of(model.doubts) < Effect.NO_HOLDS, already
        )
    every = planned(tuple(offered))
    if not (strongest := risks_of(model, every)).is_enough:
        return Enough(
            start, until, usual, (), Plan(every.measures, strongest) if offered else None, True, already
        )
    subsets = (each for size in range(1, len(offered) + 1) for each in combinations(offered, size))
    working: list[tuple[ControlMeasure, ...]] = []
    for chosen in sorted(subsets, key=lambda each: sum(measure.burden for measure in each)):
        is_needless = len(working) == _MOST_PLANS or any(set(milder) < set(chosen) for milder in working)
        if not is_needless and risks_of(model, planned(chosen)).is_enough:
            working.append(chosen)
    plans = (
        Plan(planned(each).measures, risks_of(model, planned(each)), last_start(each)) for each in working
    )
    return Enough(start, until, usual, tuple(plans), None, True, already)


def beds_text(risks: Risks) -> str:
    wanted = [
        tr("{count} more {beds}", count=count, beds=tr(BEDS[kind]))
        for kind in KINDS
        if (count := risks.beds_to_add(kind))
    ]
    return tr("{one} and {other}", one=wanted[0], other=wanted[1]) if wanted[1:] else "".join(wanted)


def already_lines(enough: Enough) -> list[str]:
    if not enough.is_known or verdict_of(enough.risk_already) == "holds":
        return []
    text = tr(
        "Beds may be lacking already, before any can come on {day} (risk: {chance}).",
        day=enough.start,
        chance=chance_text(enough.risk_already),
    )
    return [text]


def beds_lines(risks: Risks, usual: Risks | None = None) -> list[str]:
    """Where the beds that are asked for do not exist. `usual` is for a plan that adds some itself."""
    wanted = {kind: now.free_beds + risks.beds_to_add(kind) for kind, now in risks.by_kind.items()}
    return beyond_all_beds((usual or risks).by_kind, wanted)


def plan_text(enough: Enough, plan: Plan) -> str:
    return tr(
        "The risk falls to {chance}. Start by {last} at the latest, and go on until {until}.",
        until=enough.until,
        chance=chance_text(plan.risks.risk),
        last=plan.last_start,
    )


def enough_headline(enough: Enough) -> str:
    if not enough.is_known:
        return tr("What is enough cannot be said while the verdict is unknown or the counts are old.")
    if enough.usual.is_enough and (missing := reason_text(graver(*enough.usual.by_kind.values()))):
        return tr(
            "No shortage is foreseen until {until}, but that is not confirmed. {missing}.",
            until=enough.until,
            missing=missing,
        )
    if enough.usual.is_enough:
        return tr("No new measure is needed until {until}.", until=enough.until)
    if enough.plans:
        return tr("The mildest plans that bring the risk under 10%:")
    return tr("No plan of these measures brings the risk under 10%. More beds are needed.")


def _lacking_beds(enough: Enough) -> list[Plan]:
    """No measure at all; and where no plan is enough, every measure."""
    if enough.usual.is_enough or not enough.is_known:
        return []
    return [plan for plan in (Plan((), enough.usual), enough.strongest) if plan]


def steps_with_beds(enough: Enough, place: str) -> list[tuple[Intervention, ...]]:
    """For each line of `beds_advice`, what it asks for."""

    def beds(risks: Risks) -> Iterator[Intervention]:
        for measure in measures().values():
            if measure.acts_on in KINDS and (count := risks.beds_to_add(measure.acts_on)):
                yield Intervention(measure=measure, start=enough.start, days=days, amount=count, place=place)

    days = (enough.until - enough.start).days + 1
    return [(*plan.steps, *beds(plan.risks)) for plan in _lacking_beds(enough)]


def _beds_alone_text(enough: Enough) -> str:
    values = {"beds": beds_text(enough.usual), "day": enough.usual.needed_by(enough.start)}
    sentences = [tr("With beds alone: {beds}, by {day}.", **values), *beds_lines(enough.usual)]
    return " ".join(sentences)


def beds_advice(enough: Enough) -> list[str]:
    return [
        tr("With every measure from {day}: still {beds}.", day=enough.start, beds=beds_text(plan.risks))
        if plan.steps
        else _beds_alone_text(enough)
        for plan in _lacking_beds(enough)
    ]
