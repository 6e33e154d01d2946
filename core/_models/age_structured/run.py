"""Running the kernel for any number of draws."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from core._basics.task import CORES, side_by_side
from core._models.compiling import packing

from . import axes as at

_SEEDED_AGES = slice(7, 11)  # 35-54
_WORTH_SHARING = 600  # batches times days; below this, waking a thread costs more than it saves


class State(NamedTuple):
    """Until the first dose, `people` holds the unvaccinated state alone."""

    day: int
    people: np.ndarray
    wards: np.ndarray


@dataclass(frozen=True, eq=False)
class Result:
    draws: int
    packed: np.ndarray
    packed_by_age: np.ndarray
    packed_levels: np.ndarray
    packed_growths: np.ndarray
    state: State

    def __getitem__(self, output: int) -> np.ndarray:
        """One of the layout's outputs, shaped (day, draw)."""
        return packing.unpack(self.packed[:, output], self.draws)

    def totals_by_age(self) -> np.ndarray:
        """Shaped (output, age, draw)."""
        return packing.unpack(self.packed_by_age, self.draws)

    @property
    def rt(self) -> np.ndarray:
        """Shaped (segment, draw). The segments are those that `run` was given, which may be single days."""
        return packing.unpack(self.packed_levels, self.draws)

    @property
    def growth(self) -> np.ndarray:
        """What a steered run reached, shaped (segment, draw)."""
        return packing.unpack(self.packed_growths, self.draws)


def seeded(population: np.ndarray, seeds: np.ndarray) -> State:
    """Everyone susceptible, but for each draw's first infections."""
    each = np.minimum(packing.pack(seeds[None, :]) / 4, population[_SEEDED_AGES].min() / 2)
    people = packing.empty(len(each), at.AGE_GROUPS, 1, at.COMPARTMENTS)
    unvaccinated = people[:, :, at.UNVACCINATED]
    unvaccinated[:, _SEEDED_AGES, at.E1] = each
    unvaccinated[:, :, at.S] = unvaccinated[:, :, at.NEVER_INFECTED] = (
        population[:, None] - unvaccinated[:, :, at.E1]
    )
    return State(0, people, packing.empty(len(each), at.STAYS, 2))


def run(
    constants: at.Constants,
    inputs: at.Inputs,
    segments: np.ndarray,
    levels: np.ndarray,
    state: State,
    until: int | None = None,
    feedback: float | None = None,
    detail: bool = False,
) -> Result:
    """From `state` to day `until`, for `levels` shaped (segment, draw). See `kernel.advance`.

    The levels are Rt, or growth rates to steer by if there is a `feedback`.
    """
    from .kernel import advance, workspace  # importing numba takes a while, so the window opens first

    until = len(inputs.severity) if until is None else until
    if not state.day <= until <= min(len(segments), len(inputs.severity)) or segments.max() >= len(levels):
        raise ValueError("the inputs do not cover the run")  # the kernel checks no bounds
    packed = packing.pack(levels)
    growths = packed[:, : 0 if feedback is None else None].copy()
    batches, days = len(packed), until - state.day
    held = state.people.shape[2]
    vaccine_states = at.VACCINE_STATES if inputs.doses[:until].any() else held
    people = packing.empty(batches, at.AGE_GROUPS, vaccine_states, at.COMPARTMENTS)
    wards = packing.empty(batches, at.STAYS, 2)
    people[:, :, :held], wards[:] = state.people[:batches], state.wards[:batches]
    out = packing.empty(batches, at.OUTPUTS if detail else at.FIRST_INFECTIONS, days)
    by_age = packing.empty(batches, at.AGE_OUTPUTS * detail, at.AGE_GROUPS)

    def work(part: slice) -> None:
        course = at.Transmission(segments, packed[part], growths[part], float(feedback or 0))
        now = at.Compartments(people[part], wards[part])
        advance(
            constants, inputs, course, state.day, (now, at.Outputs(out[part], by_age[part])), workspace(now)
        )

    size = -(-batches // CORES) if batches * days > _WORTH_SHARING else batches
    side_by_side(work, [slice(first, first + size) for first in range(0, batches, size)])
    return Result(levels.shape[1], out, by_age, packed, growths, State(until, people, wards))
