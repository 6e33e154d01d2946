"""Everything that a project holds. It is immutable, so undo is a list of earlier ones."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from functools import cached_property
from typing import Any

from core._basics.dataset import STOCKS, Dataset, ages_are_alike, spans_of
from core._basics.errors import InputError
from core._basics.joining import joined
from core._basics.place import Place
from core._basics.text import show_number, tr, visible
from core._data.places.tree import COUNTRY
from core._inference.deaths.fit import Fit
from core._inference.outbreak.reports import FITTED
from core._models.disease import Disease, diseases
from core._models.exercise import Exercise

from .census import CensusEntry, with_public_populations
from .issued import IssuedForecast
from .locating import located
from .places import Places
from .settings import AreaEdit, FreeBeds, Settings, from_delta_eve

STUDY_LAST_DAY = date(2022, 3, 8)  # the end of the published study's default projection
_LONGEST_GAP = timedelta(weeks=8)


@dataclass(frozen=True)
class Outbreak:
    name: str = ""  # empty for the built-in study
    settings: Settings = field(default_factory=Settings)
    datasets: tuple[Dataset, ...] = ()  # in the order of import
    fits: tuple[Fit, ...] = ()  # to deaths; a disease's fits take a moment, so they are made afresh
    issued: tuple[IssuedForecast, ...] = ()

    @property
    def is_built_in(self) -> bool:
        return not self.name

    @property
    def is_exercise(self) -> bool:
        """A plan for a pandemic becomes an ordinary outbreak with its first counts."""
        if not (self.settings.exercise and self.settings.diseases):
            return False
        return not any(key.measure in FITTED for table in self.datasets for key in table.series)

    @property
    def title(self) -> str:
        name = self.name or tr("COVID-19, 2020–21")
        if self.is_exercise:
            return tr("{name} (exercise)", name=name)
        return tr("{name} (made up)", name=name) if self.settings.made_up else name

    @property
    def span(self) -> tuple[date, date] | None:
        """The first and last day of its own counts."""
        spans = spans_of(self.datasets)
        return (min(first for first, _ in spans), max(last for _, last in spans)) if spans else None

    @property
    def note(self) -> str:
        """Return the briefing's note, unless newer counts have come since it was written."""
        is_old = self.settings.note_of and self.span and self.span[1] > self.settings.note_of
        return "" if is_old else self.settings.note

    def is_apart_from(self, dataset: Dataset) -> bool:
        """Whether a table seems to be of another outbreak."""
        if not (new := dataset.span):
            return False
        own = self.span
        if self.settings.made_up:
            return True
        if self.is_built_in:
            return new[0] > max(STUDY_LAST_DAY, own[1] + _LONGEST_GAP if own else date.min)
        return own is not None and (new[0] > own[1] + _LONGEST_GAP or new[1] < own[0] - _LONGEST_GAP)


@dataclass(frozen=True)
class Project:
    """Its methods act on the current outbreak. The first outbreak is always the built-in study."""

    outbreaks: tuple[Outbreak, ...] = field(default_factory=lambda: (Outbreak(),))
    current: int = 0
    areas: tuple[AreaEdit, ...] = ()
    census: tuple[CensusEntry, ...] = ()  # that came with its file, and stands before the public data

    @property
    def outbreak(self) -> Outbreak:
        return self.outbreaks[self.current]

    @property
    def settings(self) -> Settings:
        return self.outbreak.settings

    @property
    def datasets(self) -> tuple[Dataset, ...]:
        return self.outbreak.datasets

    @property
    def fits(self) -> tuple[Fit, ...]:
        return self.outbreak.fits

    @cached_property
    def places(self) -> Places:
        return Places(self.areas)

    def place(self, key: str) -> Place:
        return self.places[key]

    def census_to_save(self) -> tuple[CensusEntry, ...]:
        """Return every population that its outbreaks of diseases take from the census."""
        tables = [table for each in self.outbreaks if each.settings.diseases for table in each.datasets]
        keys = {key for table in tables for key in table.places} | {
            edit.name for edit in self.areas if tables
        }
        return with_public_populations(self.census, map(self.place, sorted(keys)))

    @property
    def province(self) -> str:
        """The selected place, or the province that it lies in."""
        return self.place(self.settings.place).region.key

    def with_outbreak(self, **changes: Any) -> "Project":
        changed = replace(self.outbreak, **changes)
        return replace(
            self, outbreaks=(*self.outbreaks[: self.current], changed, *self.outbreaks[self.current + 1 :])
        )

    def but(self, **changes: object) -> "Project":
        return self.with_outbreak(settings=self.settings.but(**changes))

    def switched_to(self, index: int) -> "Project":
        return replace(self, current=index)

    def with_new_outbreak(self, name: str, *diseases: Disease) -> "Project":
        outbreak = Outbreak(name, Settings(diseases=diseases, place=self.settings.place))
        return replace(self, outbreaks=(*self.outbreaks, outbreak), current=len(self.outbreaks))

    def unused_name(self, name: str) -> str:
        taken = [outbreak.name for outbreak in self.outbreaks]
        names = (name, *(f"{name} {visible(show_number(copy))}" for copy in range(2, len(taken) + 2)))
        return next(each for each in names if each not in taken)

    def with_exercise(self, province: str, disease: Disease, exercise: Exercise) -> "Project":
        started = self.with_new_outbreak(self.unused_name(visible(disease.title)), disease)
        return started.but(place=province, exercise=exercise)

    def checked_name(self, name: str, of_current: bool = False) -> str:
        others = [
            o.name or o.title for n, o in enumerate(self.outbreaks) if not (of_current and n == self.current)
        ]
        if not (name := " ".join(name.split())) or name in others:
            raise InputError(tr("Give the outbreak a name that no other in this project has."))
        return name

    def diseases(self) -> list[Disease]:
        """The shipped ones, then the user's own."""
        own = (disease for outbreak in self.outbreaks for disease in outbreak.settings.diseases)
        return list(dict.fromkeys([*diseases().values(), *own]))

    def without_outbreak(self) -> "Project":
        """Populations belong to the project, so the study takes over any that this outbreak's tables gave."""
        people = [Dataset(d.name, populations=d.populations) for d in self.datasets if d.populations]
        study, *others = (each for index, each in enumerate(self.outbreaks) if index != self.current)
        return replace(
            self,
            outbreaks=(replace(study, datasets=(*study.datasets, *people)), *others),
            current=len(others),
        )

    def as_seen_in(self, other: "Project") -> "Project":
        """With the other's choice of outbreak and places, which are no change worth saving."""
        if len(self.outbreaks) != len(other.outbreaks):
            return self
        pairs = zip(self.outbreaks, other.outbreaks, strict=True)
        outbreaks = (
            replace(own, settings=own.settings.but(place=seen.settings.place)) for own, seen in pairs
        )
        return replace(self, outbreaks=tuple(outbreaks), current=other.current)

    def with_fit(self, fit: Fit) -> "Project":
        """It replaces a fit that was made from the same things."""

        def basis(other: Fit) -> tuple[object, ...]:
            label = other.label
            return label.place, label.method, label.assumptions, label.area_key, label.data_key

        return self.with_outbreak(fits=(*(old for old in self.fits if basis(old) != basis(fit)), fit))

    def with_issued(self, forecasts: Iterable[IssuedForecast]) -> "Project":
        """Each replaces the one for the same place and day."""
        every = {(each.as_of, each.place): each for each in (*self.outbreak.issued, *forecasts)}
        return self.with_outbreak(issued=tuple(every[key] for key in sorted(every)))

    def area_edit(self, place: str) -> AreaEdit:
        return self.places.edit(place)

    def with_area(self, edit: AreaEdit) -> "Project":
        return replace(self, areas=(*(old for old in self.areas if old.name != edit.name), edit))

    def with_areas(self, edits: tuple[AreaEdit, ...]) -> "Project":
        return replace(self, areas=edits)

    def without_area(self, place: str) -> "Project":
        return replace(self, areas=tuple(edit for edit in self.areas if edit.name != place))

    def with_free_beds(self, place: str, **beds: float | None) -> "Project":
        others = [old for old in self.settings.free_beds if old.place != place]
        own = next((old for old in self.settings.free_beds if old.place == place), FreeBeds(place=place))
        return self.but(free_beds=(*others, own.but(**beds)))

    def with_import(self, dataset: Dataset) -> "Project":
        """The selection moves to the table: to the place that holds all of its own, if there is one."""
        dataset, areas = located(dataset, self.areas)
        project, s = replace(self, areas=areas), self.settings
        datasets = (*self.datasets, dataset if s.diseases else self._continued(dataset))
        return project.with_datasets(datasets).but(place=project._place_to_show(dataset))

    def _place_to_show(self, dataset: Dataset) -> str:
        s, places = self.settings, [self.place(key) for key in dataset.places]
        if not s.diseases:
            keys = [place.key for place in places if place != COUNTRY]
            return s.place if s.place in keys or not keys else keys[0]
        lines = [[place.key, *(above.key for above in place.ancestors[:-1])] for place in places]
        is_shown = any(s.place in line for line in lines)
        if not lines or (self.datasets and is_shown):
            return s.place
        common = [key for key in lines[0] if all(key in line for line in lines)]
        if common:
            return common[0]
        return s.place if is_shown else lines[0][-1]

    def _continued(self, dataset: Dataset) -> Dataset:
        """A fit to deaths reads only the newest table of each series, so that table takes in the one before."""
        series = dict(dataset.series)
        for key, new in dataset.series.items():
            old = next((d.series[key] for d in reversed(self.datasets) if key in d.series), None)
            if (
                old
                and old.frequency == new.frequency
                and old.first_day < new.first_day <= old.last_day + _LONGEST_GAP
            ):
                series[key] = joined(old, new, key.measure in STOCKS)
        return (
            replace(dataset, series=series)
            if ages_are_alike(series) and series != dataset.series
            else dataset
        )

    def with_datasets(self, datasets: tuple[Dataset, ...]) -> "Project":
        return self.with_outbreak(datasets=datasets)


def opening_project(place: str = "Kerman") -> Project:
    """What the window starts with. The commands start from the end of the data instead."""
    return Project().but(place=place, scenario=from_delta_eve())
