"""A pandemic plan: an outbreak with no counts, run from its diseases' priors."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from typing import NamedTuple, cast

import numpy as np

from core._basics.beds import FREE_SHARE, Capacity
from core._basics.cache import cached
from core._basics.doubt import KINDS, Cause, Doubt, Effect
from core._basics.series import Series
from core._basics.text import style
from core._data.places.counties import County, counties_of, have_counties
from core._data.places.figures import Area, provinces
from core._data.places.tree import county, region
from core._inference.forecast.disease import scenario_of_disease
from core._inference.forecast.shares import FixedShares
from core._inference.forecast.simulator import OutbreakSimulator, SharedForecast
from core._inference.forecast.whole import WholeForecast
from core._inference.outbreak.fit import DRAWS
from core._inference.outbreak.priors import prior_fit
from core._models.disease import Disease
from core._models.exercise import Exercise
from core._models.measures import Intervention

from .census import public_population
from .outbreak_study import OutbreakStudy
from .places import county_of
from .project import Project
from .study import NoData, Study


def _with_counted_beds(project: Project) -> Iterator[tuple[str, OutbreakStudy]]:
    """Yield the real outbreaks that have counted empty beds, by name and with the newest first."""
    spans = {
        index: each.span
        for index, each in enumerate(project.outbreaks)
        if each.settings.diseases and not each.settings.made_up
    }
    for index in sorted(spans, key=lambda index: (spans[index] or (date.min, date.min))[1], reverse=True):
        other = project.switched_to(index)
        if not other.outbreak.is_exercise and any(
            key.measure.endswith("_empty") for table in other.datasets for key in table.series
        ):
            yield other.outbreak.title, OutbreakStudy.of(other)


class CountedBeds(NamedTuple):
    outbreak: str
    covered: float  # the share of the place's people whose hospitals were counted
    usable: float


@dataclass(frozen=True)
class ExerciseStudy(Study):
    """Its places are the provinces. Their counties are judged with them, but cannot be selected."""

    diseases: tuple[Disease, ...]
    exercise: Exercise
    in_force: tuple[Intervention, ...]
    counted: tuple[tuple[str, OutbreakStudy], ...]
    has_census: bool  # results change when the public data arrive
    language: str  # of its counties' names

    @classmethod
    def of(cls, project: Project) -> "ExerciseStudy":
        s, shared = project.settings, cls._of(project)
        shared["today"] = None
        return cls(
            **shared,
            diseases=s.diseases,
            exercise=cast(Exercise, s.exercise),
            in_force=s.in_force,
            counted=tuple(_with_counted_beds(project)),
            has_census=have_counties(),
            language=style().language,
        )

    @property
    def places(self) -> list[str]:
        return list(provinces())

    def own(self, measure: str, place: str) -> Series | None:
        return next(filter(None, (table.total(measure, place) for table in reversed(self.datasets))), None)

    def _usual_area(self, place: str) -> Area:
        usual, people = super()._usual_area(place), public_population(self.place(place).region)
        return usual if people is None else replace(usual, population=people)

    def counties(self, province: str) -> dict[str, County]:
        """By their keys. There are none without the public data."""
        names = (
            (each.persian if self.language == "fa" else each.english, each) for each in counties_of(province)
        )
        return {county(name, region(province)).key: each for name, each in names}

    def _registered_beds(self, keys: list[str], kind: str) -> float | None:
        """Return the register's figure for a county, or else the sum of its hospitals' if each has one."""
        own = [getattr(edit, f"{kind}_beds") for edit in self.areas if edit.name in keys]
        hospitals = [
            getattr(edit, f"{kind}_beds") for edit in self.areas if edit.county in keys and not edit.closed
        ]
        summed = sum(hospitals) if hospitals and None not in hospitals else None
        return next((beds for beds in own if beds is not None), summed)

    def counted_beds(self, keys: list[str], kind: str) -> CountedBeds | None:
        """Return the newest outbreak that counted the place's beds, with those that were empty or held its patients."""
        for name, other in self.counted:
            for key in (key for key in keys if key in other.places):
                if known := other.bed_counts(kind).capacity(key, lambda day: 0):
                    return CountedBeds(name, other.covered_share(key), known.free)
        return None

    def _capacity(self, keys: list[str], kind: str) -> Capacity | None:
        typed = (getattr(self.typed_free_beds(key), kind) for key in keys)
        counted = self.counted_beds(keys, kind)
        free = next((beds for beds in typed if beds is not None), counted.usable if counted else None)
        return None if free is None else Capacity(free, None, True)

    def _county_area(self, key: str, keys: list[str], people: np.ndarray, whole: Area) -> Area:
        share = float(people.sum() / whole.population.sum())
        stated = {kind: self._registered_beds(keys, kind) for kind in KINDS}
        ward, icu = (
            share * getattr(whole, f"{kind}_beds") if beds is None else beds for kind, beds in stated.items()
        )
        return Area(key, people, ward, icu, share * whole.share_of_first_doses, whole.contact_matrix)

    @cached
    def _group(self, province: str, draws: int) -> SharedForecast:
        """With fewer draws than usual, as for the map of Iran, the counties are left out."""
        area, counties = self.area(province), self.counties(province) if draws == DRAWS else {}
        fits = {
            each.key: prior_fit(area, self.exercise.supposed(each), self.exercise.arrives, self.seed, draws)
            for each in self.diseases
        }
        whole = WholeForecast(area, {key: scenario_of_disease(area, fit) for key, fit in fits.items()})
        in_register = {edit.name: county_of(self.place(edit.name)) for edit in self.areas if counties}
        keys = {province: [province]} | {
            key: [name for name, found in in_register.items() if found == each]
            for key, each in counties.items()
        }
        to_the_whole = area.population / np.maximum(sum(each.population for each in counties.values()), 1)
        areas = {province: area} | {
            key: self._county_area(key, keys[key], each.population * to_the_whole, area)
            for key, each in counties.items()
        }
        people = {key: each.population for key, each in areas.items()}
        shares = {key: FixedShares(fit.problem.setup, people) for key, fit in fits.items()}
        of_all = {kind: self._capacity([province], kind) for kind in KINDS}

        def model(key: str) -> OutbreakSimulator:
            known = {kind: own for kind in KINDS if (own := self._capacity(keys[key], kind))}
            assumed = tuple(kind for kind in KINDS if kind not in known)
            for kind in assumed:
                if (free := of_all[kind]) and (every := getattr(area, f"{kind}_beds")):
                    known[kind] = Capacity(
                        round(free.free * getattr(areas[key], f"{kind}_beds") / every), None, False
                    )
            doubt = Doubt(
                Cause.BEDS_ASSUMED, key, Effect.NO_GREEN, kinds=assumed, facts={"share": FREE_SHARE}
            )
            return OutbreakSimulator(
                areas[key],
                whole,
                shares,
                {name: fit.reports for name, fit in fits.items()},
                partial(self._group, province, draws),
                (doubt,) if assumed else (),
                known,
                self.in_force,
                "scenario",
                self.followed,
                set(areas) if key == province else {key},
                is_exercise=True,
            )

        return SharedForecast({key: model(key) for key in areas})

    def forecast(self, province: str, draws: int = DRAWS) -> OutbreakSimulator:
        if province not in provinces():
            raise NoData(province)
        return cast(OutbreakSimulator, self._group(province, draws).models[province])
