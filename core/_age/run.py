"""Running the kernel for any number of draws."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .._base import lanes
from .._base.task import CORES, in_parallel
from . import layout as at
from .kernel import advance

_SEEDED_AGES = slice(7, 11)  # 35-54
_WORTH_SHARING = 1500  # batches times days; below this, starting threads costs more than it saves


class State(NamedTuple):
    day: int
    people: np.ndarray
    wards: np.ndarray


@dataclass(frozen=True, eq=False)
class Result:
    draws: int
    packed: np.ndarray
    packed_by_age: np.ndarray
    packed_levels: np.ndarray
    state: State

    def __getitem__(self, output: int) -> np.ndarray:
        """One of the layout's outputs, shaped (day, draw)."""
        return lanes.unpack(self.packed[:, output], self.draws)

    def totals_by_age(self) -> np.ndarray:
        """Shaped (output, age, draw)."""
        return lanes.unpack(self.packed_by_age, self.draws)

    @property
    def rt(self) -> np.ndarray:
        """Shaped (segment, draw)."""
        return lanes.unpack(self.packed_levels, self.draws)


def seeded(population: np.ndarray, seeds: np.ndarray) -> State:
    """Everyone susceptible, but for each draw's first infections."""
    each = np.minimum(lanes.pack(seeds[None, :]) / 4, population[_SEEDED_AGES].min() / 2)
    people = lanes.empty(len(each), at.AGE_GROUPS, at.VACCINE_STATES, at.COMPARTMENTS)
    unvaccinated = people[:, :, at.UNVACCINATED]
    unvaccinated[:, _SEEDED_AGES, at.E1] = each
    unvaccinated[:, :, at.S] = unvaccinated[:, :, at.NEVER_INFECTED] = (
        population[:, None] - unvaccinated[:, :, at.E1]
    )
    return State(0, people, lanes.empty(len(each), at.STAYS, 2))


def run(
    constants: at.Constants,
    inputs: at.Inputs,
    segments: np.ndarray,
    levels: np.ndarray,
    state: State,
    until: int | None = None,
    steer: bool = False,
    detail: bool = False,
) -> Result:
    """From `state` to day `until`, for `levels` shaped (segment, draw). See `kernel.advance`."""
    until = len(inputs.severity) if until is None else until
    if not state.day <= until <= min(len(segments), len(inputs.severity)) or segments.max() >= len(levels):
        raise ValueError("the inputs do not cover the run")  # the kernel checks no bounds
    packed = lanes.pack(levels)
    batches, days = len(packed), until - state.day
    people, wards = (lanes.empty(batches, *part.shape[1:-1]) for part in state[1:])
    people[:], wards[:] = state.people[:batches], state.wards[:batches]
    out = lanes.empty(batches, at.OUTPUTS if detail else at.FIRST_INFECTIONS, days)
    by_age = lanes.empty(batches, 2 * detail, at.AGE_GROUPS)

    def work(part: slice) -> None:
        state_and_outputs = people[part], wards[part], out[part], by_age[part]
        advance(constants, inputs, segments, packed[part], steer, state.day, *state_and_outputs)

    size = -(-batches // CORES) if batches * days > _WORTH_SHARING else batches
    list(in_parallel(work, [slice(first, first + size) for first in range(0, batches, size)]))
    return Result(levels.shape[1], out, by_age, packed, State(until, people, wards))
