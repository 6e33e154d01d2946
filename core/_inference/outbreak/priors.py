"""Draws from a disease's priors, which stand in for a fit until there are counts."""

import zlib
from datetime import date, timedelta

import numpy as np

from core._data.places.figures import Area
from core._models.age_structured.disease_setup import DiseaseSetup
from core._models.age_structured.run import State
from core._models.compiling import packing
from core._models.disease import Disease

from .course import FittedCourse
from .factors import PRIOR_SD, LogFactors
from .fit import OutbreakFit
from .orders import OrderPrior
from .problem import OutbreakProblem
from .reports import Reports

INFECTED_ON_ARRIVAL = 1e-5  # of the people; assumed
# The officer has said which pandemic it is, so it is known better than one whose counts are fitted. Both are assumed.
_SHARE_OF_PRIOR_SD, _SPREAD_SD = 1 / 3, 0.03
_QUIET_DAYS = 7


class _NoCounts(OutbreakProblem):
    """A week before the arrival, in which nobody is infected and nothing is counted."""

    def __init__(self, area: Area, disease: Disease, as_of: date) -> None:
        self.leading, self.observed, self.days, self.weeks, self.step_sd = (
            "admissions",
            {},
            _QUIET_DAYS,
            1,
            1.0,
        )
        self.setup = DiseaseSetup(area, disease, as_of - timedelta(self.days - 1), as_of)
        self.orders = OrderPrior({}, disease, self.weeks, self.step_sd)

    def start(self, points: np.ndarray) -> State:
        """Return the people on the day of arrival."""
        d, people = self.setup.disease, self.setup.area.population.sum()
        free = 1 / (1 + d.immune / (100 - d.immune) * np.exp(LogFactors.of(points).immunity))
        return self.setup.state(np.full(len(free), INFECTED_ON_ARRIVAL * people), free)._replace(
            day=self.days
        )


def prior_fit(area: Area, disease: Disease, arrives: date, seed: int, draws: int) -> OutbreakFit:
    """The first draw has the disease's stated values, and the others come in opposite pairs."""
    problem = _NoCounts(area, disease, arrives - timedelta(1))
    half = (
        np.random.default_rng([seed, zlib.crc32(disease.key.encode())])
        .standard_normal((draws // 2, len(PRIOR_SD) + 1))
        .T
    )
    half[:, 0] = 0
    *scores, spread = np.repeat(half, 2, axis=1) * np.resize([1, -1], draws)
    points = np.array(
        [
            _SHARE_OF_PRIOR_SD * PRIOR_SD[name] * each
            for name, each in zip(LogFactors._fields, scores, strict=True)
        ]
    )
    state, nobody = problem.start(points), np.zeros((problem.days, draws), np.float32)
    people, wards = (packing.unpack(part, draws) for part in (state.people, state.wards))
    course = FittedCourse(
        disease.basic_r * np.exp(_SPREAD_SD * spread)[None], nobody, nobody, nobody, people, wards
    )
    return OutbreakFit(
        problem, Reports({}, problem.setup.known_until), points, course, seed, draws, True, (), {}
    )
