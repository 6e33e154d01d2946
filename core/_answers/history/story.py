"""What happened in one place, gathered for the window and the briefing."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date

import numpy as np

from core._answers.doubts import doubt_lines
from core._basics.dataset import Survey
from core._basics.doubt import Cause
from core._basics.errors import InputError
from core._basics.estimate import Band, Estimate
from core._basics.series import Series
from core._basics.table import Cell, Column, Table
from core._basics.text import tr
from core._data.places.figures import AGES
from core._data.places.names import IRAN
from core._data.public import store
from core._inference.reconstruction import reconstruct
from core._inference.simulators.age_structured import AgeSimulator
from core._models.age_structured.assumptions import IFR_NAMES, SET_NAMES
from core._project.fitted_places import prepare
from core._project.mortality_study import MortalityStudy

from .country import summary

_BANDS = (
    "rt",
    "effective_rt",
    "attack_rate",
    "reinfections",
    "weekly_deaths",
    "seroprevalence",
    "admissions",
    "total_deaths",
)
_FINALS = ("attack_rate", "reinfections", "ifr", "pfr", "total_deaths")


@dataclass(frozen=True, eq=False)
class Story:
    place: str
    population: float
    as_of: date
    bands: dict[str, Band]
    finals: dict[str, Estimate]
    weighted_ifr: float
    by_wave: list[tuple[date, Estimate]]
    attack_by_age: list[Estimate]
    deaths_by_age: list[Estimate]
    people_by_age: np.ndarray
    across_sets: dict[str, Band]  # the lowest and highest median of the optimistic, central and worst sets
    across_sources: dict[str, Band]  # likewise for the two sources of the IFR
    observed_deaths: Series | None
    smoothed: bool
    observed_by_age: list[Estimate] | None
    observed_admissions: Series | None
    suspected_admissions: Series | None
    surveys: list[Survey]
    warnings: list[str]

    def per_100_000(self, by_age: Sequence[Estimate]) -> list[Estimate]:
        return [each.scaled(1e5 / people) for each, people in zip(by_age, self.people_by_age, strict=True)]


def story(study: MortalityStudy, place: str) -> Story:
    warnings: list[str]
    if place == IRAN:
        whole, observed, smoothed, warnings = summary(study, IRAN), None, False, []
        admissions = store.admissions(IRAN) if store.have_data() else None
        if store.have_data():
            observed = study.public().excess(IRAN).deaths
    else:
        model, observed, smoothed, *_ = prepare(study, place, "age", "published")
        warnings = doubt_lines(d for d in model.doubts if d.cause not in (Cause.OLD, Cause.BEDS_ASSUMED))
        assert isinstance(model, AgeSimulator)
        whole, admissions = (
            reconstruct(model, baseline_error=study.baseline_error(place)),
            study.admissions(place),
        )
    by_age = None
    with suppress(InputError):
        ages = study.excess_by_age(place)
        by_age = [ages[age].totals(whole.as_of).net for age in AGES] if set(ages) == set(AGES) else None
    return Story(
        place,
        float(whole.population.sum()),
        whole.as_of,
        {name: whole.band(name) for name in _BANDS},
        {name: whole.final(name) for name in _FINALS},
        whole.weighted_ifr,
        whole.attack_by_wave(),
        [
            Estimate.of(100 * row / people)
            for row, people in zip(whole.infections_by_age, whole.population, strict=True)
        ],
        [Estimate.of(row) for row in whole.deaths_by_age],
        whole.population,
        _range([study.assuming(study.assumptions.with_set(name)) for name in SET_NAMES], place),
        _range([study.assuming(study.assumptions.but(ifr=name)) for name in IFR_NAMES], place),
        observed,
        smoothed,
        by_age,
        admissions,
        store.admissions(place, "suspected") if admissions and not study.own("admissions", place) else None,
        study.surveys(place),
        warnings,
    )


def _range(studies: list[MortalityStudy], place: str) -> dict[str, Band]:
    """From the lowest to the highest of the studies' medians. Empty unless each has a true fit."""
    studies = [each.public() for each in studies] if place == IRAN else studies
    if not all(each.find_fit("Kerman" if place == IRAN else place, "published").exact for each in studies):
        return {}
    parts = [summary(each, place) for each in studies]
    length = min(len(part.days) for part in parts)
    bands = {}
    for name in ("attack_rate", "reinfections", "ifr", "admissions"):
        medians = [np.median(part.quantity(name), axis=1)[-length:] for part in parts]
        bands[name] = Band.between(parts[0].days[-length:], *np.quantile(medians, [0, 0.5, 1], axis=0))
    return bands


def story_tables(found: Story) -> list[Table]:
    observed: Sequence[Estimate | None] = found.observed_by_age or [None] * len(AGES)
    ages: list[list[Cell]] = [
        list(row) for row in zip(AGES, found.attack_by_age, found.deaths_by_age, observed, strict=True)
    ]
    attack = Column(tr("Attack rate"), "%")
    deaths = Column(tr("Modelled deaths"), decimals=0), Column(tr("Excess deaths"), decimals=0)
    return [
        Table(tr("Attack rate by wave"), [Column(tr("Date")), attack], found.by_wave),
        Table(tr("By age"), [Column(tr("Age")), attack, *deaths], ages),
    ]
