"""What interventions do, day by day and draw by draw. `docs/measures.md` has the equations."""

import zlib
from collections.abc import Sequence
from datetime import date
from functools import lru_cache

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
_MOST_COVERAGE = 0.8  # of a group, as assumed for the study's vaccines
_SHARE_OF_SARI = {"influenza": 0.35, "rsv": 0.2, "covid": 0.2}  # assumed
_SHOWN_AFTER = 7, 21  # days until a change in transmission begins to show in admissions, and does so in full
_DAYS_TO_ISOLATE = 1.5  # from becoming infectious; assumed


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


def _log_cut(measure: ControlMeasure, disease: Disease, usual_isolation: float, draws: int) -> np.ndarray:
    sizes = _sizes(measure, draws)
    if measure.acts_on != "isolation":
        return -np.log1p(-sizes)
    raised = np.minimum(usual_isolation + 100 * sizes, 100)
    return np.log(isolation_factor(disease, usual_isolation) / isolation_factor(disease, raised))


class Effects:
    """Of a plan on one disease, for `days` from `first_day`. An intervention with no start begins on `soonest`."""

    def __init__(
        self, plan: Sequence[Intervention], disease: Disease, first_day: date, soonest: date, days: int
    ) -> None:
        self._disease, self._days, self._known = disease, days, (soonest - first_day).days
        self._steps = [(step, _begin(step, first_day, soonest)) for step in plan]

    def on_transmission(self, usual_isolation: float, draws: int) -> np.ndarray:
        """Factors shaped (day, draw)."""
        pools: dict[bool, list[np.ndarray]] = {}
        for step, begin in self._steps:
            if (measure := step.measure).cuts_transmission:
                force = in_force(begin, step.days, measure.ramp_days, self._days)
                logs = np.outer(force, _log_cut(measure, self._disease, usual_isolation, draws))
                pools.setdefault(measure.acts_on == "distancing", []).append(logs)
        cuts = [
            (1 - _OVERLAP) * np.max(logs, axis=0) + _OVERLAP * np.sum(logs, axis=0) for logs in pools.values()
        ]
        cut = np.sum([np.zeros((self._days, draws)), *cuts], axis=0)
        return np.exp(self._already_shown(cut, _SHOWN_AFTER) - cut)

    def _already_shown(self, daily: np.ndarray, lags: tuple[int, int]) -> np.ndarray | float:
        """Its mean on the days whose effect the newest counts hold. The forecast has that much in it already."""
        shown = daily[max(self._known - lags[1], 0) : max(self._known - lags[0], 0)]
        return shown.mean(axis=0) if len(shown) else 0

    def on_those_at_risk(self, by_age: np.ndarray, draws: int) -> np.ndarray:
        """Factors on an outcome whose cases fall among the bands as `by_age`. Protection outlasts its campaign."""
        factors = np.ones((self._days, draws))
        for step, begin in self._steps:
            if (measure := step.measure).acts_on == "admissions":
                waited = np.arange(self._days) - begin - measure.ramp_days + 1
                reached = np.clip(waited, 0, step.days) * step.amount / 100 / 7
                share = (
                    measure.reach * by_age[[band in measure.ages for band in AGE_BANDS]].sum() / by_age.sum()
                )
                covered = np.minimum(reached, _MOST_COVERAGE) * share * applies_to(measure, self._disease)
                factors *= 1 - np.outer(covered, _sizes(measure, draws))
        return factors / np.exp(self._already_shown(np.log(factors), (0, 7)))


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
    """In transmission, once all are in full force."""
    steps = [Intervention(measure=measure.but(ramp_days=1)) for measure in plan]
    return float(1 - Effects(steps, disease, date.min, date.min, 1).on_transmission(usual_isolation, 1)[0, 0])
