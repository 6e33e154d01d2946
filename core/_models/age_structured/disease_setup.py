"""Any disease in the age model. The beds have no limit here: `hospital` follows them draw by draw."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property

import numpy as np

from core._basics.ages import AgeCount, weights_to_match
from core._data.places.figures import Area
from core._models.compiling import packing
from core._models.disease import Disease

from . import axes as at
from .constants import NaturalHistory, constants_of, contacts
from .run import State
from .setup import as_inputs
from .vaccination import allocate_to, queued, with_own_doses

_UNLIMITED = 1e12
_LONGEST_STEP = 0.9
_HIGHEST_RISK = 0.9


@dataclass(frozen=True, eq=False)
class DiseaseSetup:
    area: Area
    disease: Disease
    first_day: date
    known_until: date
    counted_ages: tuple[AgeCount, ...] = ()

    @cached_property
    def admission_risks(self) -> np.ndarray:
        """Return each age's risk of admission, shifted between the ages so that they have their counted shares."""
        stated = self.disease.by_age("admission")
        weights = weights_to_match(self.ages_infected * stated, self.counted_ages, "admissions")
        return np.minimum(stated * weights, np.maximum(stated, _HIGHEST_RISK))

    @cached_property
    def fatality(self) -> np.ndarray:
        stated = self.disease.by_age("fatality")
        weights = weights_to_match(self.ages_admitted * stated, self.counted_ages, "deaths")
        return np.minimum(stated * weights, np.maximum(stated, _HIGHEST_RISK))

    @cached_property
    def constants(self) -> at.Constants:
        d, fatality = self.disease, self.fatality
        risks = self.admission_risks, np.full(at.AGE_GROUPS, d.icu_share / 100), fatality, fatality
        durations = (
            d.latent_days,
            d.infectious_days,
            d.admission_days,
            d.ward_days,
            d.icu_days,
            d.vaccine_days,
        )
        return constants_of(self.area, NaturalHistory(*durations, risks, 1, _LONGEST_STEP))

    @cached_property
    def ages_infected(self) -> np.ndarray:
        """Each age's share of the infections while the outbreak is small."""
        values, vectors = np.linalg.eig(
            contacts(self.area) / self.area.population * self.area.population[:, None]
        )
        leading = abs(vectors[:, values.real.argmax()].real)
        return leading / leading.sum()

    @property
    def ages_admitted(self) -> np.ndarray:
        """Return the admissions of each age that one infection brings, while the outbreak is small."""
        return self.ages_infected * self.admission_risks

    def per_infection(self, measure: str) -> float:
        """About how much of a measure one infection brings: counts, or bed-days."""
        d, admitted = self.disease, self.ages_admitted
        return {
            "cases": d.reported / 100,
            "admissions": admitted.sum(),
            "deaths": admitted @ self.fatality,
            "ward_occupancy": admitted.sum() * d.ward_days,
            "icu_occupancy": admitted.sum() * d.icu_days * d.icu_share / 100,
        }[measure]

    @cached_property
    def vaccine_steps(self) -> np.ndarray:
        """The willing of each age, those most at risk of admission first."""
        risk, willing = self.admission_risks, self.disease.by_age("uptake") * self.area.population
        return np.array([willing * (risk >= level) for level in np.unique(risk)[::-1]])

    def first_doses(self, days: int) -> np.ndarray:
        known = (self.known_until - self.first_day).days + 1
        return with_own_doses(self.area, np.zeros(max(days, known)), self.first_day, known)[:days]

    def inputs(self, days: int, doses: np.ndarray | None = None) -> at.Inputs:
        d = self.disease
        level = (
            1,
            d.vaccine_infection / 100,
            d.vaccine_admission / 100,
            2 / d.immunity_days,
            1,
            _UNLIMITED,
            _UNLIMITED,
        )
        given = allocate_to(self.area, self.vaccine_steps, self.first_doses(days))
        if doses is not None:
            given = queued(allocate_to(self.area, self.vaccine_steps, doses), given, self.area.population)
        return as_inputs(*(np.full(days, value) for value in level), given)

    def state(self, infected: np.ndarray, susceptible: np.ndarray) -> State:
        """For each draw's number infected, and share of the people who are susceptible."""
        d, people = self.disease, self.area.population[:, None]
        infected, susceptible = packing.pack(infected[None, :]), packing.pack(susceptible[None, :])
        daily = (
            np.minimum(infected * self.ages_infected[:, None], people * susceptible / 2) / d.generation_days
        )
        severe = self.admission_risks[:, None]
        state = packing.empty(len(daily), at.AGE_GROUPS, 1, at.COMPARTMENTS)
        group = state[:, :, at.UNVACCINATED]
        group[:, :, at.E1] = group[:, :, at.E2] = daily * d.latent_days / 2
        group[:, :, at.MILD] = daily * (1 - severe) * d.infectious_days
        group[:, :, at.CASE1] = group[:, :, at.CASE2] = daily * severe * d.admission_days / 2
        group[:, :, at.R1] = group[:, :, at.R2] = people * (1 - susceptible) / 2
        group[:, :, at.S] = np.maximum(people - group.sum(axis=2), 0)
        return State(0, state, packing.empty(len(daily), at.STAYS, 2))
