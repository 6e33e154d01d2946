"""Judging the beds of a group of places under one scenario. Cards, maps, briefings and commands all read this."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import timedelta
from functools import partial
from typing import Any

import numpy as np

from core._basics.beds import (
    AT_RISK,
    HALF_A_PATIENT,
    BedRisk,
    Beds,
    Hub,
    Wanted,
    bed_risks,
    days_to_reach_colour,
)
from core._basics.cache import CACHE, cached
from core._basics.doubt import KINDS, Cause, Doubt, Effect
from core._basics.estimate import median
from core._basics.fullness import EmptyBeds, full_risk
from core._inference.simulators.simulator import PlaceGroup, Runs, Simulator
from core._models.measures import BED_TARGETS, Intervention
from core._models.scenario import Scenario

READY_DAYS = 14  # that beds are sized for, as the officer decides again in a week
Judged = dict[str, BedRisk]  # by kind of bed

_BYTES_A_PLACE = 4000  # about; measuring them at each move of a slider would take longer than judging them


def _beds_of(group: PlaceGroup, kind: str, scenario: Scenario, days: int) -> Beds:
    """Return the beds on the last `days` of the scenario, shaped (place, day)."""
    steps = tuple(step for step in scenario.measures if BED_TARGETS.get(step.measure.acts_on) == kind)
    every = _all_days_of_beds(group, kind, steps, group.first.timeline.offsets(scenario)[1])
    return Beds(every.free[:, -days:], every.all[:, -days:])


@cached
def _all_days_of_beds(group: PlaceGroup, kind: str, steps: tuple[Intervention, ...], days: int) -> Beds:
    plan = Scenario(measures=steps)
    return Beds(*np.stack([model.beds(kind, days, plan) for model in group.models.values()], axis=1))


def beds_lacking(group: PlaceGroup, kind: str, scenario: Scenario, need: np.ndarray) -> np.ndarray:
    """Return the need less the usable beds, shaped (place, day, draw).

    A hub's includes the patients for whom the places that send to it have no bed.
    """
    lacking = need - _beds_of(group, kind, scenario, need.shape[1]).free[:, :, None].astype(need.dtype)
    rows = {place: row for row, place in enumerate(group.models)}
    for hub, senders in group.referrals[kind].senders.items():
        lacking[rows[hub]] += lacking[[rows[place] for place in senders]].clip(0).sum(axis=0)
    return lacking


def _chance_within(empty: EmptyBeds | None, lacking: np.ndarray, last_day: int) -> float:
    worst = lacking[: last_day + 1].max(axis=0)
    return full_risk(empty, worst) if empty else float(np.mean(worst > HALF_A_PATIENT))


def _judged_kind(group: PlaceGroup, kind: str, scenario: Scenario, need: np.ndarray) -> dict[str, BedRisk]:
    soonest, days, hubs = group.first.soonest, need.shape[1], group.referrals[kind].hubs
    start = group.first.timeline.period(scenario)[1] - timedelta(days - 1)
    doubts = [[doubt for doubt in model.doubts if kind in doubt.kinds] for model in group.models.values()]
    own = bed_risks(need, _beds_of(group, kind, scenario, days), start, doubts)
    found, lacking = dict(zip(group.models, own, strict=True)), beds_lacking(group, kind, scenario, need)
    worst = lacking.max(axis=1)
    soon = lacking[:, : (soonest - start).days + READY_DAYS].max(axis=1) if soonest else np.zeros(worst.shape)
    wanted = Wanted.of(soon, np.array([each.all_beds for each in own]))
    spare = np.floor(-median(soon)).clip(0).astype(int).tolist()
    for row, (place, model) in enumerate(group.models.items()):
        known = model.capacity.get(kind)
        is_full = bool(known and known.is_full) and not found[place].has(Cause.ALL_ZERO)
        changes: dict[str, Any] = {"is_full": is_full, "spare": spare[row]}
        if place not in hubs:
            empty = known.empty if known else None
            chance = full_risk(empty, worst[row]) if empty else None
            may_warn = (found[place].risk if chance is None else chance) >= AT_RISK
            within = partial(_chance_within, empty, lacking[row])
            day = days_to_reach_colour(within, days, bool(empty)) if may_warn else None
            fills_by = None if day is None else max(start + timedelta(day), soonest or start)
            changes |= {"wanted": wanted[row], "full_risk": chance, "fills_by": fills_by}
        found[place] = replace(found[place], **changes)
    return found | {place: replace(found[place], hub=Hub(hub, found[hub])) for place, hub in hubs.items()}


def _judged_places(
    group: PlaceGroup, scenario: Scenario, needs: Mapping[str, np.ndarray]
) -> dict[str, Judged]:
    kinds = {kind: _judged_kind(group, kind, scenario, needs[kind]) for kind in KINDS}
    found = {place: {kind: kinds[kind][place] for kind in KINDS} for place in group.models}
    soonest, data_end = group.first.soonest, group.first.data_end
    if not (scenario.measures and soonest and soonest > data_end + timedelta(1)):
        return found
    # Added beds are counted from the data's end, though beds may lack before they can come.
    before = judged_together(group, Scenario(until=soonest - timedelta(1)))
    return {
        place: {
            kind: beds.doubted(Doubt(Cause.BEDS_TO_COME, place, Effect.NO_GREEN), before[place][kind].risk)
            for kind, beds in own.items()
        }
        for place, own in found.items()
    }


def judged_together(group: PlaceGroup, scenario: Scenario) -> dict[str, Judged]:
    """Judge every place of the group over the scenario's period."""
    return CACHE.get(
        (judged_together, group, scenario),
        lambda: _judged_places(group, scenario, group.needs(scenario)),
        lambda found: _BYTES_A_PLACE * len(found),
    )


def judged(model: Simulator, scenario: Scenario, ahead: Runs | None = None) -> Judged:
    """Judge one place, with its group if it has one. `ahead` are its runs, if they are at hand."""
    place = model.area.name
    if group := model.group():
        return judged_together(group, scenario)[place]
    runs = ahead or model.run_ahead(scenario)
    needs = {kind: getattr(runs, kind)[None] for kind in KINDS}
    return _judged_places(PlaceGroup({place: model}), scenario, needs)[place]
