"""The calibrated Kerman model as a runner of scenarios."""

import copy
from collections.abc import Iterator

import numpy as np

from core._basics.task import in_parallel
from core._basics.text import QT_TR_NOOP
from core._data.places.figures import Area
from core._inference.admission_level import AdmissionLevel
from core._inference.deaths.kerman_calibration import Calibration
from core._models.age_structured.assumptions import Assumptions
from core._models.kerman import kernel as k
from core._models.kerman.course import (
    CLINICAL,
    ESCAPE_PERCENT,
    FIRST_ADJUSTMENT,
    FIRST_DAY,
    course,
    simulate,
    usual_plan,
)
from core._models.levers import draws_in, plan, relative_transmission, stepped_effects
from core._models.scenario import KERMAN_DELTA_ARRIVES, Scenario

from .simulator import Runs, Simulator, Variation, gathered
from .timeline import Timeline

ALL_DRAWS = 10_000
_SHOWN_DRAWS = 200
_CHUNK = 400
_ICU_SHARE = 0.25  # of patients in hospital, about as in the age model
_CLINICAL_SD = np.array([0.2, 0.2, 0.1, 0.15, 0.3, 0.1, 0.08])  # of the logs of `CLINICAL`


class KermanSimulator(Simulator):
    delta_escape = ESCAPE_PERCENT
    counts_all_shots = has_counterfactuals = True

    def __init__(
        self,
        area: Area,
        assumptions: Assumptions,
        calibration: Calibration,
        seed: int = 1,
        level: AdmissionLevel | None = None,
        draws: int | None = None,
    ) -> None:
        self.area, self.free_share = area, assumptions.free_share
        self.timeline = Timeline(FIRST_DAY, calibration.data_end, KERMAN_DELTA_ARRIVES)
        self._calibration, self._seed, self.level = calibration, seed, level or AdmissionLevel()
        self._shown_draws = draws or _SHOWN_DRAWS
        self._severity = self._transmission = 1.0  # from the scenario's start on

    def _simulate(self, scenario: Scenario, chunk: int, draws: int) -> Runs:
        centre, scale = self._calibration.centre, self._calibration.scale
        noise = (
            np.random.default_rng([self._seed, chunk]).standard_normal((draws, len(centre) + len(CLINICAL))).T
        )
        clinical = CLINICAL[:, None] * np.exp(_CLINICAL_SD[:, None] * noise[len(centre) :])
        clinical[k.TWO_DOSES] = np.clip(clinical[k.TWO_DOSES], clinical[k.ONE_DOSE], 1)
        points = centre[:, None] + scale @ noise[: len(centre)]
        start, (begin, days) = self.timeline.period(scenario)[0], self.timeline.offsets(scenario)
        usual = usual_plan(self.area, days)
        changed = plan(usual, scenario.scaled_to(self.area), start, FIRST_DAY)
        # The course has the levers' central effect, so only each draw's departure from it is added.
        departure = relative_transmission(usual, changed, draws) / relative_transmission(usual, changed, 1)
        departure[begin:] *= self._transmission
        departure *= self.measure_factors(scenario, 0, days, draws)
        parts = []
        for batches, effect in stepped_effects(scenario, draws):
            chosen = draws_in(batches, draws)
            daily = course(self.area, scenario, start, days, len(centre) - FIRST_ADJUSTMENT, effect)
            daily = daily._replace(contacts=daily.contacts * departure[:, chosen])
            daily.daily[begin:, k.SEVERITY] = self._severity
            infections, admissions, deaths, patients = simulate(
                float(self.area.population.sum()), daily, points[:, chosen], clinical[:, chosen]
            )[0]
            parts.append(
                (
                    chosen,
                    Runs(infections, admissions, deaths, patients * (1 - _ICU_SHARE), patients * _ICU_SHARE),
                )
            )
        return gathered(parts).at_level(self.level, 0)

    def run(self, scenario: Scenario, draws: int | None = None) -> Runs:
        return self._simulate(scenario, 0, draws or self._shown_draws)

    def within_reach(self, scenario: Scenario) -> Scenario:
        """Its Delta wave starts as Delta arrives, and its escape always acts from then."""
        return super().within_reach(scenario).but(from_delta_eve=False)

    def all_draws(self, scenario: Scenario) -> Iterator[Runs]:
        return in_parallel(lambda chunk: self._simulate(scenario, chunk, _CHUNK), range(ALL_DRAWS // _CHUNK))

    def usual_doses(self, days: int) -> np.ndarray:
        return usual_plan(self.area, days).doses

    def variations(self) -> list[Variation]:
        found = []
        for label, name, factor in (
            (QT_TR_NOOP("Risk of admission"), "_severity", 1.25),
            (QT_TR_NOOP("Chance of infection per contact"), "_transmission", 1.1),
        ):
            low, high = copy.copy(self), copy.copy(self)
            setattr(low, name, 1 / factor)
            setattr(high, name, factor)
            found.append(Variation(label, (1 / factor, factor), (low, high)))
        return found
