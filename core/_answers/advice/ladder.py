"""What is proposed on each step of the ladder. `docs/measures.md` has the rules."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import NamedTuple

from core._answers.outbreak.forecast import PlaceStatus
from core._answers.outbreak.places import ranked
from core._answers.scenarios.judging import READY_DAYS
from core._answers.scenarios.plans import Plan, from_soonest, mildest_plans, plan_of
from core._basics.beds import Step, Wanted
from core._basics.cache import CACHE
from core._basics.doubt import Doubt
from core._basics.task import Task
from core._inference.forecast.simulator import OutbreakSimulator
from core._models.measures import BED_TARGETS, ControlMeasure, Intervention, measures, still_in_force
from core._models.scenario import Scenario
from core._project.orders import lifted
from core._project.outbreak_study import OutbreakStudy

from .steps import is_whole_area, step_of
from .transfers import FEWEST_PATIENTS, Transfer, transfers

_CHEAP = 2  # a measure's burden


class Ready(NamedTuple):
    place: str
    kind: str
    beds: Wanted

    def as_step(self) -> Intervention:
        return Intervention(measure=measures()[f"{self.kind}-beds"], amount=self.beds.upper, place=self.place)


@dataclass(frozen=True)
class Advice:
    step: Step
    place: str
    soonest: date
    reason: Doubt | None = None  # where the step is unknown
    plans: Sequence[Plan] = ()  # the first is proposed, and the others would do too
    keep: Sequence[Intervention] = ()
    lift: Sequence[Intervention] = ()
    beds: Sequence[Ready] = ()  # the most first
    transfers: Sequence[Transfer] = ()
    ordered: Sequence[Intervention] = ()  # on this advice

    @property
    def ready_until(self) -> date:
        return self.soonest + timedelta(READY_DAYS - 1)

    @property
    def proposed(self) -> tuple[Intervention, ...]:
        return self.plans[0].steps if self.plans else ()


def _to_lift(
    model: OutbreakSimulator, base: Scenario, standing: Sequence[Intervention]
) -> list[Intervention]:
    """The heaviest first, for as long as the beds stay green without them."""
    found = []
    for step in sorted(standing, key=lambda step: -step.measure.burden):
        without = model.with_orders(lifted(model.in_force, step.measure.key, model.soonest or date.min))
        if step.measure.cuts_transmission and plan_of(without, base, ()).beds.signal == "green":
            found.append(step)
            model = without
    return found


def _beds(leaves: Sequence[PlaceStatus]) -> list[Ready]:
    found = (
        Ready(each.place, kind, beds.wanted)
        for each in leaves
        for kind, beds in each.beds.items()
        if beds.signal in ("amber", "red") and beds.wanted.upper >= FEWEST_PATIENTS
    )
    return sorted(found, key=lambda each: (-each.beds.likely, -each.beds.upper))


def advise(
    study: OutbreakStudy, place: str, offered: Sequence[ControlMeasure], base: Scenario, task: Task
) -> Advice:
    """With nothing changed but what is in force. `base` holds only the people's present behaviour."""
    model, tree, is_area = study.forecast(place), study.counts.tree, is_whole_area(study, place)
    soonest, base, within = model.soonest or model.data_end, model.within_reach(base), tree.within(place)
    family = sorted(key for key in tree.within(tree.fitted_for(place)) if key in study.places)
    every = [each for each in ranked(study, family, base, task) if isinstance(each, PlaceStatus)]
    own = next(each for each in every if each.place == place)
    step = step_of(study, place, base)
    standing = still_in_force(model.in_force, soonest)
    in_force = [each for each in standing.values() if each.measure.acts_on not in BED_TARGETS]
    if step == "unknown":
        return Advice("unknown", place, soonest, next(iter(own.doubts), None), keep=in_force)

    others, plans = [m for m in offered if m.cuts_transmission and m.key not in standing], []
    if step == "act":
        plans = mildest_plans(model, base, others, task)
    elif (
        step == "prepare"
        and is_area
        and own.trend > 0
        and (cheap := tuple(m for m in others if m.burden <= _CHEAP))
    ):
        plans = [plan_of(model, base, from_soonest(model, cheap, base))]
    lift = _to_lift(model, base, in_force) if is_area and step == "carry-on" and own.trend <= 0 else []
    advice = Advice(step, place, soonest, None, plans, [each for each in in_force if each not in lift], lift)
    if step == "carry-on":
        return advice
    # The smallest places that have beds of their own, or else the place itself.
    judged = [each for each in every if not all(beds.is_guess for beds in each.beds.values())]
    keys = {each.place for each in judged}
    leaves = [each for each in judged if keys & tree.within(each.place) == {each.place}]
    moves = [each for each in transfers(study, leaves) if within & {each.source, each.target}]
    return replace(advice, beds=_beds([each for each in leaves if each.place in within]), transfers=moves)


def _after_orders(advice: Advice, study: OutbreakStudy, base: Scenario) -> Advice:
    """What is left of it once the officer has given this week's orders. Any one of its plans will do."""
    model, keys = study.forecast(advice.place), {step.measure.key for step in study.new_orders}
    left = [tuple(step for step in plan.steps if step.measure.key not in keys) for plan in advice.plans]
    plans = [plan_of(model, model.within_reach(base), steps) for steps in left] if all(left) else []
    return replace(advice, plans=plans, ordered=study.new_orders)


def advice_for(
    study: OutbreakStudy, place: str, offered: tuple[ControlMeasure, ...], base: Scenario, task: Task
) -> Advice:
    """Return this week's advice. It stays as it was when it is followed, and says what has been ordered."""
    asked = study.before_orders(), place, offered, base
    found = CACHE.get((Advice, *asked), lambda: advise(*asked, task.silent()))
    return _after_orders(found, study, base) if study.new_orders else found


def with_ticked_measures(advice: Advice, model: OutbreakSimulator, scenario: Scenario) -> Advice:
    """Propose the measures that the officer has ticked in place of Ostan's own."""
    ticked = model.within_reach(scenario).measures
    own = tuple(step for step in ticked if step.amount or step.measure.cuts_transmission)
    if not own or advice.step == "unknown":
        return advice
    added = {(step.place or advice.place, str(step.measure.acts_on)): step.amount for step in own}
    beds = [each for each in advice.beds if added.get((each.place, each.kind), 0) < max(each.beds.likely, 1)]
    plan = plan_of(model, model.within_reach(scenario.present_behaviour()), own)
    return replace(advice, plans=[plan, *advice.plans], beds=beds)
