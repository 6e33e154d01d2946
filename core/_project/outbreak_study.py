"""An outbreak of diseases. A place's counts are fitted, and the fits are made a forecast, ready to be judged."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property, lru_cache, partial
from typing import NamedTuple, cast

import numpy as np

from core._basics.beds import Capacity
from core._basics.cache import CACHE, cached, cached_method
from core._basics.calendar import days_since
from core._basics.dataset import Dataset
from core._basics.doubt import KINDS, LARGE_PART, Cause, Doubt, Effect, gravest_first
from core._basics.errors import InputError
from core._basics.place import Place
from core._basics.series import Series
from core._data.places.counties import have_counties
from core._data.places.figures import IRAN, Area, provinces
from core._inference.forecast.dependence import paired
from core._inference.forecast.disease import forecast_disease, scenario_of_disease
from core._inference.forecast.shares import Shares
from core._inference.forecast.simulator import OutbreakSimulator, SharedForecast
from core._inference.forecast.whole import WholeForecast
from core._inference.outbreak.fit import DRAWS, MANY_DRAWS, OutbreakFit, fit_outbreak
from core._inference.outbreak.reports import primary_measure
from core._inference.simulators.simulator import Referrals, Simulator
from core._inference.statistical.member import Prediction
from core._models.disease import Basis, Disease
from core._models.measures import Intervention, all_as_followed

from .capacity import BedCounts
from .census import CensusEntry, public_population
from .counts.counts import Counts
from .counts.joined import known_on
from .doubts import doubts_in_counts, doubts_in_figures
from .overlap import Overlap, overlaps
from .project import Project
from .referral import referrals
from .register import RegisteredTables, missing_counties, registered
from .study import NeedsPopulation, NoData, Study
from .table_doubts import doubts_in_tables

_SMALLEST_CATCHMENT = 1000  # people
_WHOLE_PROVINCE = 0.98  # of its people; counties' estimated populations do not add up exactly
_FEW_PLACES = 10  # more would slow the sliders too much with many draws

Predictions = Mapping[str, Mapping[str, Prediction]]  # the trees', by place and then by measure


_BYTES_A_SERIES = 6000  # that joining and adding up a series come to hold, with all of their steps


class _Fitted(NamedTuple):
    """What one place's fits give. The places within it have shares of them."""

    fits: "Fits"
    whole: WholeForecast
    shares: dict[str, Shares]  # by the disease's key


def _size_of_counts(tables: tuple[Dataset, ...]) -> int:
    return _BYTES_A_SERIES * sum(len(table.series) for table in tables)


def _shared(study: "OutbreakStudy") -> "OutbreakStudy":
    """Return the one object for equal studies, so that moving a slider does not repeat its look-ups."""
    return CACHE.get(study, lambda: study, lambda _: _size_of_counts(study.datasets))


class Fits(NamedTuple):
    """Of one place. A disease of which it has nobody is in neither."""

    made: dict[Disease, OutbreakFit]
    failed: dict[Disease, InputError]

    @property
    def leading(self) -> str:
        return primary_measure(fit.problem.leading for fit in self.made.values())


def _scaled(area: Area, population: np.ndarray) -> Area:
    share = float(population.sum() / area.population.sum())
    ward, icu, doses = (share * value for value in (area.ward_beds, area.icu_beds, area.share_of_first_doses))
    return replace(area, population=population, ward_beds=ward, icu_beds=icu, share_of_first_doses=doses)


@dataclass(frozen=True)
class OutbreakStudy(Study):
    diseases: tuple[Disease, ...]
    overlaps: tuple[Overlap, ...]
    has_census: bool  # results change when the public data arrive
    census: tuple[CensusEntry, ...] = ()  # that the project carries
    plans_from_tomorrow: bool = True  # or else from any day after the data
    in_force: tuple[Intervention, ...] = ()
    basis: Basis = "forecast"
    university: str = ""  # whose places are the officer's area

    least_of_a_province = 0.8

    def __hash__(self) -> int:
        """Of little, as every place's results are looked up by it at each move of a slider."""
        return hash((self.datasets, self.seed, len(self.areas)))

    @classmethod
    def of(cls, project: Project) -> "OutbreakStudy":
        shared = cls._of(project)
        shared["datasets"] = registered(project)
        return _shared(
            cls(
                **shared,
                in_force=project.settings.in_force,
                basis=project.settings.basis,
                university=project.settings.university,
                diseases=project.settings.diseases,
                overlaps=overlaps(project),
                has_census=have_counties(),
                census=project.census,
            )
        )

    @cached_property
    def counts(self) -> Counts:
        size, made_from = _size_of_counts(self.datasets), (self.datasets, self.diseases)
        tables = CACHE.get(
            (RegisteredTables, *made_from), lambda: RegisteredTables(*made_from), lambda _: size
        )
        stated = tuple(
            ((edit.name, kind), has)
            for edit in self.areas
            for kind, has in zip(KINDS, (edit.has_wards, edit.has_icu), strict=True)
            if has is not None
        ) + tuple(((place, kind), False) for place in sorted(tables.closed) for kind in KINDS)
        places = tuple(map(self.place, tables.places))
        return CACHE.get(
            (Counts, tables, places, stated), lambda: Counts(tables, places, stated), lambda _: size
        )

    @property
    def places(self) -> list[str]:
        return [*self.counts.tree.totals, *self.counts.tables.places]

    def own(self, measure: str, place: str) -> Series | None:
        """Every table's series, joined in the order of import, of all the diseases and parts."""
        series = self.counts.reported(measure, place)
        if measure == "icu_beds" and series and self._has_opened_an_icu(place, series):
            return None
        return series

    def _has_opened_an_icu(self, place: str, beds: Series) -> bool:
        """Tell whether a place that only ever reported no ICU beds has since counted empty ones."""
        empty = self.counts.reported("icu_empty", place)
        if not empty or (beds.values > 0).any():
            return False
        return bool((empty.values[days_since(empty.edges[1:] - 1, beds.last_day) > 0] > 0).any())

    def as_known_on(self, day: date) -> "OutbreakStudy":
        orders = tuple(step for step in self.in_force if (step.start or day) <= day)
        return replace(self, datasets=known_on(self.datasets, day), in_force=orders, today=day)

    @property
    def new_orders(self) -> tuple[Intervention, ...]:
        """Those that were given on the newest counts."""
        return tuple(step for step in self.in_force if (step.start or date.min) > self.counts.tree.as_of)

    def before_orders(self) -> "OutbreakStudy":
        """The week's advice and its issued forecasts stay as they were when it was followed."""
        if not self.new_orders:
            return self
        return _shared(replace(self, in_force=tuple(s for s in self.in_force if s not in self.new_orders)))

    def on_basis(self, basis: Basis) -> "OutbreakStudy":
        return _shared(replace(self, basis=basis))

    @cached_method
    def census_of(self, place: str) -> np.ndarray | None:
        """Return the place's people by age: as the project carries them, or else as the public data give them."""
        carried = next((entry.people for entry in self.census if entry.place == place), None)
        return np.array(carried) if carried else public_population(self.place(place))

    def has_population(self, place: str) -> bool:
        own = self.place(place)
        if super().has_population(place) or self.census_of(place) is not None:
            return True
        return own.level == "hospital" and bool(
            own.parent and own.parent.parent and self.has_population(own.parent.key)
        )

    def _usual_area(self, place: str) -> Area:
        own, tree = self.place(place), self.counts.tree
        if own.level == "hospital" and own.parent and place in tree.places:
            whole = self.area(own.parent.key)
            share = max(tree.shares(own.parent.key)[place], _SMALLEST_CATCHMENT / whole.population.sum())
            return _scaled(whole, whole.population * share)
        region = super()._usual_area(place)
        if (people := self.census_of(own.region.key)) is not None:
            region = replace(region, population=people)
        if own.level == "county" and (people := self.census_of(place)) is not None:
            return _scaled(region, people)
        return self._sum_of_parts(own, region) or region

    def _sum_of_parts(self, place: Place, region: Area) -> Area | None:
        """A province whose counts are those of some counties has only their people and beds."""
        tree = self.counts.tree
        if not tree.is_sum(place.key) or self.has_own_population(place.key) or place.key == IRAN:
            return None
        parts = tree.parts[place.key]
        if not all(tree.places[key].level == "county" and self.has_population(key) for key in parts):
            return None
        area = _scaled(region, np.sum([self.area(key).population for key in parts], axis=0))
        ward, icu = (sum(self.all_beds(key, kind) for key in parts) for kind in KINDS)
        return replace(area, ward_beds=ward, icu_beds=icu)

    def all_beds(self, place: str, kind: str) -> float:
        return float(self.area(place).beds(kind, self.counts.tree.as_of, 1).all[0])

    @cached_property
    def _shown(self) -> set[str]:
        return self.counts.tree.places.keys() & self.places

    def _check(self, place: str) -> None:
        if place not in self._shown:
            raise NoData(place)
        if not self.has_population(place):
            raise NeedsPopulation(place)

    @property
    def _draws(self) -> int:
        """Where empty beds are counted the chance is a smooth mean, which needs fewer."""
        are_counted = any(key.measure.endswith("_empty") for table in self.datasets for key in table.series)
        return DRAWS if are_counted or len(self.places) > _FEW_PLACES else MANY_DRAWS

    def fits(self, place: str) -> Fits:
        """Return the fits that the place's forecast comes from."""
        self._check(place)
        return self._fitted(self.counts.tree.fitted_for(place)).fits

    def _fitted_orders(self, as_of: date) -> tuple[Intervention, ...]:
        begun = (
            step
            for step in self.in_force
            if step.measure.cuts_transmission and (step.start or date.max) <= as_of
        )
        return all_as_followed((step.as_known_on(as_of) for step in begun), self.followed)

    def _fits(self, place: str) -> Fits:
        self._check(place)
        reports = {disease: self.counts.reports(place, disease) for disease in self.diseases}
        present = {disease: own for disease, own in reports.items() if not (own.series and own.are_all_zero)}
        area, found = self.area(place), Fits({}, {})
        for disease, own in (present or reports).items():
            try:
                found.made[disease] = fit_outbreak(
                    area, disease, own, self.seed, self._draws, self._fitted_orders(own.as_of)
                )
            except InputError as error:
                found.failed[disease] = error
        if not found.made:
            raise next(iter(found.failed.values()))
        return found

    def forecast(self, place: str) -> OutbreakSimulator:
        self._check(place)
        return cast(OutbreakSimulator, self._group(self.counts.tree.fitted_for(place)).models[place])

    @cached
    def _fitted(self, place: str) -> _Fitted:
        fits, counts, area = self._fits(place), self.counts, self.area(place)
        places = [key for key in counts.tree.places if counts.tree.fitted_for(key) == place]
        if self.basis == "scenario":
            predictions: dict[Disease, Predictions] = {one: {key: {} for key in places} for one in fits.made}
            each = [scenario_of_disease(area, fit) for fit in fits.made.values()]
        else:
            predictions = {
                one: counts.predictions(places, one, fit.problem.leading) for one, fit in fits.made.items()
            }
            each = [forecast_disease(area, fit, predictions[one][place]) for one, fit in fits.made.items()]
        forecasts = {
            one.disease.key: one.widened(counts.log_sd(one.fit.problem.leading, place, one.disease))
            for one in paired(each)
        }
        whole, shares = WholeForecast(area, forecasts), {}
        for disease, fit in fits.made.items():
            if parts := counts.parts_of(place, disease, fit.problem.leading, predictions[disease]):
                shares[disease.key] = whole.shares(disease.key, parts)
        return _Fitted(fits, whole, shares)

    @cached
    def _group(self, whole: str) -> SharedForecast:
        """Return the forecasts of a fitted place, and of every place within it whose population is known."""
        fitted = self._fitted(whole)
        places = next((list(shares.rows) for shares in fitted.shares.values()), [whole])
        models = {key: self._forecast(key, fitted) for key in places if self.has_population(key)}
        return SharedForecast(models, {kind: self._referrals(whole, models, kind) for kind in KINDS})

    def _forecast(self, place: str, fitted: _Fitted) -> OutbreakSimulator:
        reports = {disease.key: self.counts.reports(place, disease) for disease in fitted.fits.made}
        group = partial(self._group, fitted.whole.area.name)
        model = OutbreakSimulator(self.area(place), fitted.whole, fitted.shares, reports, group)
        capacity = {kind: self._capacity(place, kind, model) for kind in KINDS}
        counted = {kind: known for kind, known in capacity.items() if known}
        today, within = self.today if self.plans_from_tomorrow else None, self.counts.tree.within(place)
        model = replace(
            model,
            capacity=counted,
            in_force=self.in_force,
            followed=self.followed,
            basis=self.basis,
            within=within,
            counted_ages=self.counts.ages(place),
            today=today,
        )
        model.doubts = gravest_first(self._doubts(model, fitted.fits))
        return model

    def _referrals(self, whole: str, models: Mapping[str, Simulator], kind: str) -> Referrals:
        tree = self.counts.tree

        def size(key: str) -> float:
            """Where it is not stated, a centre and wards that are always full may well be larger than they look."""
            known = models[key].capacity.get(kind)
            if not tree.has_beds(key, kind):
                return 0
            if self.has_stated_beds(key, kind):
                return self.all_beds(key, kind)
            if not (known and known.empty) or tree.share_of_whole(key, whole) > LARGE_PART:
                return np.inf
            return np.inf if kind == "ward" and not known.empty.daily.any() else known.empty.size

        parts = [key for key in tree.places if key != whole and key in models]
        parts = sorted(parts, key=tree.share_of_whole, reverse=True)
        return referrals(
            {self.place(key): size(key) for key in parts}, {edit.name: edit.sends_to for edit in self.areas}
        )

    def bed_counts(self, kind: str) -> BedCounts:
        return BedCounts(
            self.counts,
            kind,
            lambda key: getattr(self.typed_free_beds(key), kind),
            lambda key: self.all_beds(key, kind),
            lambda key: self.has_stated_beds(key, kind),
        )

    def _capacity(self, place: str, kind: str, model: OutbreakSimulator) -> Capacity | None:
        fitted = lru_cache(model.fitted_patients)

        def modelled(day: date) -> float:
            return float(fitted(kind).values[np.clip((day - model.first_day).days, 0, model.known_days - 1)])

        counts = self.bed_counts(kind)
        return counts.capacity(place, modelled) or counts.share_of_parent(place, modelled)

    def _doubts(self, model: OutbreakSimulator, fits: Fits) -> Iterator[Doubt]:
        place, tree = model.area.name, self.counts.tree
        is_closed = any(place in table.closed for table in self.datasets)
        in_counts = doubts_in_counts(self.counts, place, model.leading)
        yield from (doubt for doubt in in_counts if not (is_closed and doubt.cause == Cause.MENDED))
        counted = [kind for kind, known in model.capacity.items() if known.is_counted]
        yield from doubts_in_figures(self, model, counted)
        for disease, fit in fits.made.items():
            # Parts start from their own patients, whether or not the fit of their sum follows those.
            own = replace(fit, missed=tuple({*fit.missed} & {fit.problem.leading})) if model.shares else fit
            yield from own.doubts(place, {"disease": disease} if len(self.diseases) > 1 else {})
        for disease, error in fits.failed.items():
            yield Doubt(
                Cause.DISEASE_FAILED, place, Effect.NO_HOLDS, facts={"diseases": [disease], "reason": error}
            )
        yield from doubts_in_tables(self.datasets, self.diseases, place, tree.as_of, self.today)
        if unjudged := [key for key in tree.parts[place] if not self.has_population(key)]:
            share = sum(tree.shares(place)[key] for key in unjudged)
            effect = Effect.NO_GREEN if share > LARGE_PART else Effect.NONE
            yield Doubt(Cause.PARTS_UNJUDGED, place, effect, share, facts={"places": unjudged})
        if others := self.overlaps_in(place):
            yield Doubt(
                Cause.OVERLAP, place, Effect.NO_GREEN, facts={"outbreaks": [each.name for each in others]}
            )
        if (share := self.covered_share(place)) < _WHOLE_PROVINCE:
            effect = Effect.NO_GREEN if share < self.least_of_a_province else Effect.NONE
            yield Doubt(Cause.SOME_COUNTIES, place, effect, 1 - share, facts={"share": share})

    def covered_share(self, place: str) -> float:
        """Of the people of a province or of its universities, where only some counties have counts."""
        if (
            self.place(place).level != "province"
            or not self.counts.tree.is_sum(place)
            or self.has_own_population(place)
        ):
            return 1
        missing = missing_counties(self._places, place, self.counts.tree, self.university)
        if missing is not None:
            people = self.area(place).population.sum()
            others = sum(self.area(key).population.sum() for key in missing if self.has_population(key))
            return float(people / (people + others))
        whole = provinces()[place].population if (people := self.census_of(place)) is None else people
        return float(self.area(place).population.sum() / whole.sum())

    def overlaps_in(self, place: str) -> list[Overlap]:
        return [each for each in self.overlaps if place in each.places]
