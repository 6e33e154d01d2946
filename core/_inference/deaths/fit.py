"""A finished fit, and the one function that makes one."""

import math
from dataclasses import dataclass
from datetime import date
from typing import Literal, NamedTuple

import numpy as np

from core import __version__
from core._basics.doubt import Cause, Doubt, Effect
from core._basics.errors import InputError
from core._basics.parameter import Day, Record
from core._basics.series import Series
from core._basics.task import Task
from core._basics.text import QT_TR_NOOP, tr
from core._data.places.figures import Area
from core._inference.sampling.diagnostics import has_converged
from core._inference.sampling.sample import Effort
from core._models.age_structured.assumptions import Assumptions

from .evidence import Evidence

Method = Literal["published", "forecast"]
METHOD_NAMES: dict[Method, str] = {
    "forecast": QT_TR_NOOP("Tested forecast"),
    "published": QT_TR_NOOP("As published, last Rt held"),
}
DRAWS = 200
_EFFORT = Effort(warm_up=(100, 200, 400, 600), block=600, most_blocks=60)
_LARGEST_MISS = 0.5  # of the deaths fitted to
_LARGEST_SHORTFALL = 0.2


class FitLabel(Record):
    """What a fit was made from, and how well it went."""

    place: str
    method: Method
    assumptions: Assumptions
    area_key: str = ""  # empty for a province as published
    data_key: str = ""  # empty for the public data
    first_day: Day
    as_of: Day
    seed: int
    version: str
    rhat_max: float | None = None  # None for a best fit without sampling
    ess_min: float | None = None
    follows_data: bool = True

    @property
    def converged(self) -> bool:
        return has_converged(self.rhat_max or math.inf, self.ess_min or 0)

    @property
    def doubts(self) -> list[Doubt]:
        causes = {
            Cause.BEST_FIT_ALONE: self.rhat_max is None,
            Cause.CHAINS_UNCONVERGED: self.rhat_max is not None and not self.converged,
            Cause.DEATHS_MISFIT: not self.follows_data,
        }
        facts = {"rhat": self.rhat_max or math.nan, "ess": round(self.ess_min or 0)}
        return [Doubt(cause, self.place, Effect.NO_VERDICT, facts=facts) for cause in causes if causes[cause]]


@dataclass(frozen=True, eq=False)
class Fit:
    label: FitLabel
    knots: np.ndarray  # the days, from `label.first_day`, on which Rt changes
    rt: np.ndarray  # (knot, draw), without immunity
    seeds: np.ndarray  # the first infections of each draw

    def __post_init__(self) -> None:
        sound = (
            self.rt.shape == (len(self.knots), len(self.seeds))
            and self.rt.size > 0
            and self.knots.ndim == self.seeds.ndim == 1
            and self.knots[0] == 0
            and (np.diff(self.knots) > 0).all()
            and all(((part >= 0) & (part < 1e12)).all() for part in (self.rt, self.seeds))
            and 0 < (self.label.as_of - self.label.first_day).days < 4000
        )
        if not sound:
            raise InputError(tr("The fit's numbers are not sound. Check the data, and fit again."))


class Progress(NamedTuple):
    """The curve so far, as a partial result."""

    method: Method
    target: Series
    deaths: Series


def fit(
    area: Area,
    assumptions: Assumptions,
    evidence: Evidence,
    method: Method = "published",
    seed: int = 1,
    quick: bool = False,
    task: Task | None = None,
    keys: tuple[str, str] = ("", ""),
) -> Fit:
    """From a cold start. `quick` stops at the best fit. `keys` are the label's area and data keys."""
    from core._inference.sampling.emulated import sample_emulated
    from core._inference.sampling.optimise import best_fit

    from .forecast import Forecast
    from .published import Published

    task = task or Task()
    problem = (Published if method == "published" else Forecast)(area, assumptions, evidence)
    target = problem.target
    optimum = best_fit(
        problem,
        task.part(0, 0.1),
        lambda curve: task.partial(Progress(method, target, target.with_values(curve))),
    )
    points, rhat, ess = optimum.point[:, None], None, None
    follows = _follows(problem.evaluate(points).curve[problem.known, 0], problem.observed[:, 0], evidence)
    if not quick:
        points, rhat, ess = sample_emulated(problem, optimum, DRAWS, seed, _EFFORT, task.part(0.1, 1))
    knots, rt = problem.knots, problem.simulate(points).rt
    label = FitLabel(
        place=area.name,
        method=method,
        assumptions=assumptions,
        area_key=keys[0],
        data_key=keys[1],
        first_day=problem.setup.first_day,
        as_of=target.last_day,
        seed=seed,
        version=__version__,
        rhat_max=rhat,
        ess_min=ess,
        follows_data=follows,
    )
    return Fit(label, knots, rt.astype(np.float32), np.exp(np.minimum(points[0], 20)).astype(np.float32))


def _follows(modelled: np.ndarray, observed: np.ndarray, evidence: Evidence) -> bool:
    noise = np.sqrt(np.maximum(observed, 1)) + (
        0 if evidence.baseline_sd is None else evidence.baseline_sd.mean()
    )
    total = np.maximum(observed, 0).sum()
    beyond_noise = np.maximum(abs(modelled - observed) - noise, 0).sum()
    shortfall = observed.sum() - modelled.sum() - 2 * np.linalg.norm(noise)
    return bool(beyond_noise <= _LARGEST_MISS * total and shortfall <= _LARGEST_SHORTFALL * total)


def days_fitted(label: FitLabel, until: date | None = None) -> int:
    return ((until or label.as_of) - label.first_day).days + 1
