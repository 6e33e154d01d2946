"""A variant beside the strain that is there already.

The kernel knows one strain, so each is run on its own copy of the people. Once a week each copy is told whom the other
strain has made immune. The strains share no beds, so this is for models whose beds have no limit.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from . import axes as at
from .run import Result, State, run

SHARE_ON_ARRIVAL = 0.1  # of the infections; assumed, as a variant is seldom noticed much earlier
_DAYS_APART = 7
_INFECTED = [at.E1, at.E2, at.MILD, at.CASE1, at.CASE2]
_TINY = np.float32(1e-9)


class NewVariant(NamedTuple):
    arrival: int  # in days from the model's first
    escape: float  # the share of the immune and the vaccinated whom it can infect
    spread: float  # a factor on transmission
    harm: float  # a factor on the risk of admission


def _on_arrival(state: State, escape: float) -> tuple[State, State]:
    """Return the people as the old strain meets them, and as the variant does."""
    old, new = state.people.copy(), state.people.copy()
    infected = state.people[:, :, :, _INFECTED].sum(axis=3)
    old[:, :, :, _INFECTED] *= 1 - SHARE_ON_ARRIVAL
    old[:, :, :, at.R1] += SHARE_ON_ARRIVAL * infected
    new[:, :, :, _INFECTED] *= SHARE_ON_ARRIVAL
    new[:, :, :, at.R1] += (1 - SHARE_ON_ARRIVAL) * infected
    new[:, :, :, at.S] += escape * (new[:, :, :, at.R1] + new[:, :, :, at.R2])
    new[:, :, :, [at.R1, at.R2]] *= 1 - escape
    return state._replace(people=old), State(state.day, new, np.zeros_like(state.wards))


def _newly_infected(result: Result) -> np.ndarray:
    """Share a run's infections between the ages and vaccine states, as those who are now incubating are."""
    incubating = result.state.people[:, :, :, at.E1] + _TINY
    total = result.packed[:, at.INFECTIONS].sum(axis=1)[:, None, None]
    return total * incubating / incubating.sum(axis=(1, 2), keepdims=True)


def _make_immune(people: np.ndarray, count: np.ndarray) -> None:
    count = np.minimum(count, people[:, :, :, at.S])
    people[:, :, :, at.S] -= count
    people[:, :, :, at.R1] += count


def _exchange(old: Result, new: Result, escape: float, before: np.ndarray | float) -> np.ndarray:
    """Tell each strain whom the other has made immune, and return this week's such people for the next call.

    Each is kept half a week ahead, or the rarer strain would gain from hearing late of the commoner one's infections.
    """
    by_old, by_new = _newly_infected(old), _newly_infected(new)
    open_to_old, open_to_new = (
        old.state.people[:, :, :, at.S] + by_old,
        new.state.people[:, :, :, at.S] + by_new,
    )
    # The variant also infects people whom the old strain could not.
    taken = np.array([by_new * np.minimum(open_to_old / (open_to_new + _TINY), 1), (1 - escape) * by_old])
    if np.shape(before) != taken.shape:  # the first week, or the first with doses
        before = 0 if np.isscalar(before) else taken
    for result, count in zip((old, new), np.maximum(taken + (taken - before) / 2, 0), strict=True):
        _make_immune(result.state.people, count)
    return taken


def run_with_variant(
    variant: NewVariant,
    constants: at.Constants,
    inputs: at.Inputs,
    segments: np.ndarray,
    levels: np.ndarray,
    state: State,
) -> Result:
    """Run as `run` does, and add the two strains' counts. The state that it ends in is the old strain's."""
    days = len(inputs.severity)
    arrival = min(max(variant.arrival, state.day), days)
    last = run(constants, inputs, segments, levels, state, arrival)
    counts, (old_state, new_state) = [last.packed], _on_arrival(last.state, variant.escape)
    own_inputs = inputs._replace(
        transmission=inputs.transmission * np.float32(variant.spread),
        ve_infection=inputs.ve_infection * np.float32(1 - variant.escape),
    )
    weights = np.full((last.packed.shape[1], 1, 1), variant.harm, np.float32)
    weights[at.INFECTIONS] = 1
    taken: np.ndarray | float = 0
    for day in range(arrival, days, _DAYS_APART):
        until = min(day + _DAYS_APART, days)
        last = run(constants, inputs, segments, levels, old_state, until)
        new = run(constants, own_inputs, segments, levels, new_state, until)
        counts.append(last.packed + weights * new.packed)
        taken = _exchange(last, new, variant.escape, taken)
        old_state, new_state = last.state, new.state
    return replace(last, packed=np.concatenate(counts, axis=2))
