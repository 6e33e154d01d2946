"""A finished fit of one place's reports, and whether it can be relied on."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from core._basics.cache import CACHE
from core._basics.doubt import Cause, Doubt, Effect
from core._basics.task import Task
from core._data.places.figures import Area
from core._inference.sampling.diagnostics import ESS_NEEDED, has_converged
from core._inference.sampling.importance import importance_sample
from core._inference.sampling.optimise import best_fit
from core._inference.sampling.sample import Effort, sample
from core._models.disease import Disease
from core._models.measure_effects import Forces, log_cuts
from core._models.measures import Intervention

from .course import FittedCourse
from .factors import OWN_FACTORS, LogFactors, standardised
from .orders import weekly_means
from .problem import OutbreakProblem
from .reports import Reports

DRAWS = 400
MANY_DRAWS = 2000  # so that the share of them that runs short moves by about a point with the seed
_EFFORT = Effort(warm_up=(80, 120), most_blocks=6)
_LARGEST_MEAN_SQUARE, _LARGEST_LAST_MISS, _LARGEST_FACTOR = 4.0, 3.5, 4.5  # in standard deviations


@dataclass(frozen=True, eq=False)
class OutbreakFit:
    problem: OutbreakProblem
    reports: Reports
    points: np.ndarray  # (coordinate, draw)
    course: FittedCourse
    seed: int
    effective_draws: float
    converged: bool
    missed: tuple[str, ...]  # the measures that it does not follow
    order_cuts: Mapping[str, np.ndarray]  # by the measure's key, each draw's cut in the log of transmission

    @property
    def rt(self) -> np.ndarray:
        return self.course.rt

    @property
    def factors(self) -> LogFactors:
        return LogFactors.of(self.points)

    def weekly_cuts(self, forces: Forces) -> np.ndarray:
        """Return the cut in log transmission that these of its orders made in each week, shaped (week, draw)."""
        daily = log_cuts(forces, lambda measure: self.order_cuts[measure.key])
        return weekly_means(np.broadcast_to(daily, (self.problem.days, self.rt.shape[1])))

    @property
    def rt_without_orders(self) -> np.ndarray:
        return self.rt * np.exp(self.weekly_cuts(self.problem.orders.forces))

    def select(self, draws: np.ndarray) -> "OutbreakFit":
        cuts = {key: each[draws] for key, each in self.order_cuts.items()}
        return replace(self, points=self.points[:, draws], course=self.course.select(draws), order_cuts=cuts)

    def doubts(self, place: str, facts: Mapping[str, object]) -> Iterator[Doubt]:
        for name in self.missed:
            yield Doubt(Cause.MISFIT, place, Effect.NO_VERDICT, facts={**facts, "measure": name})
        if not self.converged:
            yield Doubt(Cause.UNCONVERGED, place, Effect.NO_VERDICT, facts=facts)
        if not self.reports.counts_patients:
            yield Doubt(Cause.NO_PATIENTS, place, Effect.ONLY_IF_SURE, facts=facts)


def fit_outbreak(
    area: Area,
    disease: Disease,
    reports: Reports,
    seed: int,
    draws: int = DRAWS,
    orders: tuple[Intervention, ...] = (),
) -> OutbreakFit:
    """It is remembered by all that it depends on, so other places' counts and the beds cause no refit."""
    people = area.population.tobytes(), area.contact_matrix, area.doses and area.doses.content
    counts = tuple((name, series.content) for name, series in reports.series.items())
    return CACHE.get(
        (OutbreakFit, people, disease, counts, reports.ages, reports.as_of, seed, draws, orders),
        lambda: _fitted(area, disease, reports, seed, draws, orders),
        costly=True,
    )


def _fitted(
    area: Area, disease: Disease, reports: Reports, seed: int, draws: int, orders: tuple[Intervention, ...]
) -> OutbreakFit:
    """By importance sampling, and by Markov chains where that does not converge."""
    problem, task = OutbreakProblem(area, disease, reports, orders), Task()
    optimum = best_fit(problem, task.part(0, 0.2), lambda _: None)
    points, effective, runs, chosen = importance_sample(problem, optimum, draws, seed, task.part(0.2, 0.6))
    if converged := effective >= ESS_NEEDED:
        course = FittedCourse.of(runs).select(chosen)
    else:
        points, rhat, effective = sample(problem, optimum, draws, seed, _EFFORT, task.part(0.6, 1))
        converged, course = has_converged(rhat, effective), FittedCourse.of([problem.simulate(points)])
    missed, cuts = (
        _missed(problem, optimum.point),
        problem.orders.effects(np.log(course.rt, dtype=float), seed),
    )
    return OutbreakFit(problem, reports, points, course, seed, effective, converged, missed, cuts)


def _missed(problem: OutbreakProblem, best: np.ndarray) -> tuple[str, ...]:
    """A series is missed as a whole, in its newest count, or by way of a value that the disease cannot have."""
    residuals = problem.data_residuals(problem.simulate(best[:, None]), LogFactors.of(best[:, None]))
    strain = standardised(LogFactors.of(best))
    return tuple(
        name
        for name, misses in residuals.items()
        if not (
            np.square(misses).sum() <= _LARGEST_MEAN_SQUARE * (len(misses) + 1)
            and abs(misses[-1, 0]) <= _LARGEST_LAST_MISS
            and max(abs(getattr(strain, factor)) for factor in OWN_FACTORS[name]) <= _LARGEST_FACTOR
        )
    )
