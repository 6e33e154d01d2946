"""What is proposed on each step of the ladder. `docs/measures.md` has the rules."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from typing import NamedTuple

from core._answers.outbreak.forecast import PlaceStatus
from core._answers.outbreak.places import ranked
from core._answers.outbreak.transfers import FEWEST_PATIENTS, Transfer, transfers, units_of
from core._answers.scenarios.judging import READY_DAYS
from core._answers.scenarios.notices import unseen_endings
from core._answers.scenarios.plans import Plan, from_soonest, mildest_plans, plan_of
from core._basics.beds import Step, Wanted
from core._basics.cache import CACHE
from core._basics.doubt import KINDS, Doubt
from core._basics.task import Task
from core._inference.forecast.simulator import OutbreakSimulator
from core._models.measures import BED_TARGETS, ControlMeasure, Intervention, measures, still_in_force
from core._models.scenario import Scenario
from core._project.orders import lifted
from core._project.outbreak_study import OutbreakStudy
from core._project.settings import COULD_OPEN

from .steps import is_whole_area, step_of

_WORTH_ASKING = 0.05  # the least fall in the chance of being full
_CHEAP = 2  # a measure's burden


class Ready(NamedTuple):
    place: str
    kind: str
    beds: Wanted  # no more than it could open
    lacking: Wanted = Wanted()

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
    extend: Sequence[
        Intervention
    ] = ()  # the further periods of orders that would end before next week's advice
    shortfall: Mapping[str, int] = field(
        default_factory=dict
    )  # by kind: lacking in the area, beyond what can be opened
    ended: Collection[str] = ()  # the keys of the measures whose orders have lately run out
    is_local: bool = False  # Some units are pressed, and the area as a whole is not.

    @property
    def ready_until(self) -> date:
        return self.soonest + timedelta(READY_DAYS - 1)

    @property
    def proposed(self) -> tuple[Intervention, ...]:
        return self.plans[0].steps if self.plans else ()

    @property
    def to_record(self) -> tuple[Intervention, ...]:
        """Return all that following the advice would order. Beds are recorded at their likely number."""
        beds = (each.as_step().but(amount=each.beds.likely) for each in self.beds if each.beds.likely)
        return *self.extend, *self.proposed, *beds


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


def _to_extend(
    model: OutbreakSimulator, base: Scenario, standing: Sequence[Intervention]
) -> list[Intervention]:
    """Carry on to the period's end those that would lapse before the next week's advice."""
    until, next_week = model.timeline.period(base)[1], (model.soonest or model.data_end) + timedelta(7)
    return [
        step.but(start=step.last_day + timedelta(1), days=(until - step.last_day).days)
        for step in standing
        if step.measure.cuts_transmission and step.last_day and step.last_day < min(next_week, until)
    ]


def _cheap_plans(model: OutbreakSimulator, base: Scenario, offered: Sequence[ControlMeasure]) -> list[Plan]:
    """There is none if the cheap measures would hardly help."""
    cheap = tuple(each for each in offered if each.burden <= _CHEAP)
    usual, found = plan_of(model, base, ()), plan_of(model, base, from_soonest(model, cheap, base))
    return [found] if usual.beds.chance - found.beds.chance >= _WORTH_ASKING else []


def _could_open(study: OutbreakStudy, key: str, kind: str) -> int:
    """Return the register's figure, or else a share of the unit's size."""
    stated = next((getattr(edit, f"more_{kind}_beds") for edit in study.areas if edit.name == key), None)
    known = study.forecast(key).capacity.get(kind)
    size = known.empty.size if known and known.empty else study.all_beds(key, kind)
    return round(COULD_OPEN * size if stated is None else stated)


def _beds(study: OutbreakStudy, units: Sequence[PlaceStatus]) -> list[Ready]:
    found = (
        Ready(
            each.place,
            kind,
            Wanted(*(min(count, _could_open(study, each.place, kind)) for count in beds.wanted)),
            beds.wanted,
        )
        for each in units
        for kind, beds in each.beds.items()
        if beds.signal in ("amber", "red") and beds.wanted.upper >= FEWEST_PATIENTS
    )
    return sorted(found, key=lambda each: (-each.lacking.likely, -each.lacking.upper))


def _shortfall(beds: Sequence[Ready], moves: Sequence[Transfer]) -> dict[str, int]:
    """Return the beds that are likely to lack still, once each unit has opened what it could and moved patients."""
    left = dict.fromkeys(KINDS, 0)
    for ready in beds:
        moved = sum(each.patients for each in moves if (each.source, each.kind) == ready[:2])
        left[ready.kind] += max(ready.lacking.likely - ready.beds.likely - moved, 0)
    return {kind: count for kind, count in left.items() if count >= FEWEST_PATIENTS}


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

    is_pressed = is_area and any(beds.signal in ("amber", "red") for beds in own.beds.values())
    extend = (
        _to_extend(model, base, in_force)
        if is_area and step != "carry-on" and (is_pressed or own.trend > 0)
        else []
    )
    renewed = {each.measure.key for each in extend}
    model = model.with_orders((*model.in_force, *extend)) if extend else model
    others, plans = [m for m in offered if m.cuts_transmission and m.key not in standing], []
    if step == "act":
        plans = mildest_plans(model, base, others, task)
    elif is_pressed and own.trend >= 0:
        plans = _cheap_plans(model, base, others)
    lift = _to_lift(model, base, in_force) if is_area and step == "carry-on" and own.trend <= 0 else []
    keep, units = (
        [each for each in in_force if each not in lift and each.measure.key not in renewed],
        units_of(study, every),
    )
    ended = {each.measure.key for each in unseen_endings(model, base)} - standing.keys()
    moves = [each for each in transfers(study, units) if within & {each.source, each.target}]
    advice = Advice(
        step, place, soonest, None, plans, keep, lift, transfers=moves, extend=extend, ended=ended
    )
    if step == "carry-on":
        return advice
    beds = _beds(study, [each for each in units if each.place in within])
    return replace(
        advice,
        beds=[each for each in beds if each.beds.upper],
        shortfall=_shortfall(beds, moves),
        is_local=is_area and not is_pressed and len(within) > 1,
    )


def _after_orders(advice: Advice, study: OutbreakStudy, base: Scenario) -> Advice:
    """What is left of it once the officer has given this week's orders. Any one of its plans will do."""
    model, given = study.forecast(advice.place), {(step.measure.key, step.place) for step in study.new_orders}

    def is_left(step: Intervention) -> bool:
        return (step.measure.key, step.place) not in given

    left = [tuple(filter(is_left, plan.steps)) for plan in advice.plans]
    return replace(
        advice,
        plans=[plan_of(model, model.within_reach(base), steps) for steps in left] if all(left) else [],
        extend=list(filter(is_left, advice.extend)),
        beds=[each for each in advice.beds if is_left(each.as_step())],
        ordered=study.new_orders,
    )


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
