"""What interventions do, day by day and draw by draw. `docs/measures.md` has the equations."""

import zlib
from collections.abc import Callable, Mapping, Sequence
from datetime import date
from functools import lru_cache, reduce
from typing import NamedTuple

import numpy as np

from core._basics.beds import Beds
from core._basics.dataset import SARI

from .disease import AGE_BANDS, Disease
from .measures import BED_TARGETS, ControlMeasure, Intervention

_RANGE_SCORE = 1.96  # a measure's range is taken as a 95% interval
_LARGEST_CUT = 0.97
_OVERLAP = (
    0.5  # beside a stronger measure on the same contacts, another achieves this share of its own effect
)
MOST_COVERAGE = 0.8  # of a group, as assumed for the study's vaccines
_SHARE_OF_SARI = {"influenza": 0.35, "rsv": 0.2, "covid": 0.2}  # assumed
_SHOWN_DAYS = 7  # a vaccine's mean effect over the last of the data is in the forecast already
_DAYS_TO_ISOLATE = 1.5  # from becoming infectious; assumed


Forces = dict[
    ControlMeasure, np.ndarray
]  # how far each measure on transmission is in force on each day, from 0 to 1


def isolation_factor(disease: Disease, isolation: np.ndarray | float) -> np.ndarray:
    """On transmission, where that percent of the ill stay home. They stop only what they had yet to spread."""
    return 1 - np.asarray(isolation) / 100 * np.exp(-_DAYS_TO_ISOLATE / disease.infectious_days)


@lru_cache(maxsize=64)
def _sizes(measure: ControlMeasure, draws: int) -> np.ndarray:
    """Each draw's effect as a fraction. A draw keeps it however many are taken; the first is the central one."""
    scores = np.random.default_rng(zlib.crc32(measure.key.encode())).standard_normal(draws) / _RANGE_SCORE
    scores[0] = 0
    reach = np.where(scores < 0, measure.cut - measure.low, measure.high - measure.cut)
    return np.clip((measure.cut + scores * reach) / 100, 0, _LARGEST_CUT)


def in_force(begin: int, length: float | None, ramp_days: float, days: int) -> np.ndarray:
    """From 0 to 1 on each day: it grows from day `begin`, and stops at once."""
    since = np.arange(days) - begin
    return np.clip((since + 1) / ramp_days, 0, 1) * (since < (np.inf if length is None else length))


def _begin(step: Intervention, first_day: date, soonest: date) -> int:
    return ((step.start or soonest) - first_day).days


def stated_log_cut(
    measure: ControlMeasure, disease: Disease, usual_isolation: float, draws: int
) -> np.ndarray:
    """Return each draw's cut in the log of transmission, by this measure alone and in full force."""
    sizes = _sizes(measure, draws)
    if measure.acts_on != "isolation":
        return -np.log1p(-sizes)
    raised = np.minimum(usual_isolation + 100 * sizes, 100)
    return np.log(isolation_factor(disease, usual_isolation) / isolation_factor(disease, raised))


class _Period(NamedTuple):
    """A stretch in which one measure is in force, in days from the model's first."""

    measure: ControlMeasure
    amount: float
    begin: int
    end: float  # the first day without it


def _periods(plan: Sequence[Intervention], first_day: date, soonest: date) -> list[_Period]:
    """Periods of one measure that touch or overlap are one, so that a renewal does not start afresh."""
    found: list[_Period] = []
    for step in sorted(plan, key=lambda step: (step.measure.key, step.amount, step.start or soonest)):
        begin = _begin(step, first_day, soonest)
        own = _Period(step.measure, step.amount, begin, np.inf if step.days is None else begin + step.days)
        if found and found[-1][:2] == own[:2] and begin <= found[-1].end:
            found[-1] = found[-1]._replace(end=max(found[-1].end, own.end))
        else:
            found.append(own)
    return found


class Effects:
    """Of a plan on one disease, for `days` from `first_day`. An intervention with no start begins on `soonest`."""

    def __init__(
        self, plan: Sequence[Intervention], disease: Disease, first_day: date, soonest: date, days: int
    ) -> None:
        self._disease, self._days, self._known = disease, days, (soonest - first_day).days
        self._periods = _periods(plan, first_day, soonest)

    def forces(self) -> Forces:
        found: Forces = {}
        for measure, _, begin, end in self._periods:
            if measure.cuts_transmission:
                force = in_force(begin, end - begin, measure.ramp_days, self._days)
                found[measure] = np.maximum(found.get(measure, 0), force)
        return found

    def protection(self, by_age: np.ndarray, draws: int) -> np.ndarray:
        """Return the factors on an outcome whose cases fall among the bands as `by_age`, shaped (day, draw).

        Protection outlasts its campaign.
        """
        factors = np.ones((self._days, draws))
        for measure, amount, begin, end in self._periods:
            if measure.acts_on == "admissions":
                waited = np.arange(self._days) - begin - measure.ramp_days + 1
                reached = np.clip(waited, 0, end - begin) * amount / 100 / 7
                share = (
                    measure.reach * by_age[[band in measure.ages for band in AGE_BANDS]].sum() / by_age.sum()
                )
                covered = np.minimum(reached, MOST_COVERAGE) * share * applies_to(measure, self._disease)
                factors *= 1 - np.outer(covered, _sizes(measure, draws))
        return factors

    def on_those_at_risk(self, by_age: np.ndarray, draws: int) -> np.ndarray:
        """Return the `protection` beyond that which the newest counts hold already."""
        factors = self.protection(by_age, draws)
        return factors / np.exp(np.log(factors[max(self._known - _SHOWN_DAYS, 0) : self._known]).mean(axis=0))


def log_cuts(forces: Forces, sizes: Callable[[ControlMeasure], np.ndarray]) -> np.ndarray | float:
    """Return by how much the measures together lower the log of transmission, shaped (day, draw).

    `sizes` gives each draw's log cut by one measure alone. Of those that cut the same contacts, only the strongest
    counts in full.
    """
    pools: dict[bool, list[np.ndarray]] = {}
    for measure, force in forces.items():
        pools.setdefault(measure.acts_on == "distancing", []).append(np.outer(force, sizes(measure)))
    return sum((1 - _OVERLAP) * reduce(np.maximum, logs) + _OVERLAP * sum(logs) for logs in pools.values())


def weights_in_cut(forces: Forces, sizes: Mapping[ControlMeasure, float]) -> np.ndarray:
    """Return how much of each measure's own log cut counts on each day, shaped (day, measure)."""
    weights = np.column_stack(list(forces.values()))
    cuts = weights * [sizes[measure] for measure in forces]
    for is_distancing in (True, False):
        pool = np.flatnonzero([(measure.acts_on == "distancing") == is_distancing for measure in forces])
        if len(pool):
            is_strongest = cuts[:, pool].argmax(axis=1)[:, None] == np.arange(len(pool))
            weights[:, pool] *= np.where(is_strongest, 1, _OVERLAP)
    return weights


def applies_to(measure: ControlMeasure, disease: Disease) -> float:
    """The share of the disease's patients on whom it can act."""
    if measure.family in ("", disease.family):
        return 1
    return _SHARE_OF_SARI.get(measure.family, 0) if disease.key == SARI else 0


def with_more_beds(
    beds: Beds, kind: str, plan: Sequence[Intervention], place: str, first_day: date, soonest: date
) -> Beds:
    """Beds that are freed were there already, so they cannot pass all the beds."""
    added, freed = np.zeros((2, len(beds.free)))
    for step in plan:
        if BED_TARGETS.get(step.measure.acts_on) == kind and step.counts_in(place):
            force = in_force(
                _begin(step, first_day, soonest), step.days, step.measure.ramp_days, len(beds.free)
            )
            (added if step.measure.acts_on == kind else freed)[:] += np.floor(step.amount * force)
    return Beds(np.minimum(beds.free + freed, beds.all) + added, beds.all + added)


def central_cut(plan: Sequence[ControlMeasure], disease: Disease, usual_isolation: float) -> float:
    """Return the share of transmission that the measures cut, once all are in full force."""
    forces = {measure: np.ones(1) for measure in plan if measure.cuts_transmission}
    return float(
        -np.expm1(-np.sum(log_cuts(forces, lambda each: stated_log_cut(each, disease, usual_isolation, 1))))
    )
