"""What every kind of outbreak looks up: its places, their figures and its own tables."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from core._basics.cache import cached_method
from core._basics.dataset import Dataset, confirmed_days
from core._basics.errors import InputError
from core._basics.place import Place
from core._basics.series import Series
from core._basics.text import tr
from core._data.places.figures import Area, nation, provinces
from core._data.places.names import IRAN, show_place
from core._data.places.tree import is_region

from .places import Places
from .project import Project
from .settings import AreaEdit, FreeBeds


class NoData(InputError):
    def __init__(self, place: str) -> None:
        super().__init__(
            tr(
                "This outbreak has no data for {place}. Add a file, or choose another place.",
                place=show_place(place),
            )
        )


class NeedsPopulation(InputError):
    def __init__(self, place: str) -> None:
        super().__init__(
            tr(
                "The population of {place} is not known. Type it in, or add a “population” column to the file.",
                place=place,
            )
        )


@dataclass(frozen=True)
class Study(ABC):
    """The part of a project that results depend on. Equal studies share cached results."""

    areas: tuple[AreaEdit, ...]
    censuses: tuple[Dataset, ...]  # the tables of any outbreak that give populations by age
    datasets: tuple[Dataset, ...]
    free_beds: tuple[FreeBeds, ...]
    seed: int
    followed: float
    today: date | None  # None where the outbreak is history
    least_of_a_province: ClassVar[float] = 0  # with fewer people, its counts are of a part with fewer beds

    @staticmethod
    def _of(project: Project) -> dict[str, Any]:
        s = project.settings
        censuses = tuple(d for outbreak in project.outbreaks for d in outbreak.datasets if d.populations)
        return {
            "areas": project.areas,
            "censuses": censuses,
            "datasets": project.datasets,
            "free_beds": s.free_beds,
            "seed": s.seed,
            "followed": s.followed,
            "today": None if project.outbreak.is_built_in else date.today(),
        }

    @property
    @abstractmethod
    def places(self) -> list[str]:
        """Those that the outbreak can show."""

    @abstractmethod
    def own(self, measure: str, place: str) -> Series | None:
        """The user's own series of this kind."""

    @property
    def confirmed(self) -> tuple[date, ...]:
        return confirmed_days(self.datasets)

    @cached_property
    def _places(self) -> Places:
        return Places(self.areas)

    @cached_method
    def place(self, key: str) -> Place:
        return self._places[key]

    def typed_free_beds(self, place: str) -> FreeBeds:
        return next((beds for beds in self.free_beds if beds.place == place), FreeBeds(place=place))

    def has_own_population(self, place: str) -> bool:
        """From the user, typed or in a table."""
        return self._places.edit(place).population is not None or self._own_ages(place) is not None

    def has_stated_beds(self, place: str, kind: str) -> bool:
        """All the beds of that kind, from the user, typed or in a table."""
        name = f"{kind}_beds"
        return getattr(self._places.edit(place), name) is not None or self.own(name, place) is not None

    def has_population(self, place: str) -> bool:
        return is_region(place) or self.has_own_population(place)

    def lacking_a_population(self) -> list[str]:
        """Hospitals are left out where their county's would do."""
        lacking = [self.place(key) for key in self.places if not self.has_population(key)]
        return [place.key for place in lacking if place.parent not in lacking]

    def _own_ages(self, place: str) -> np.ndarray | None:
        return next((d.populations[place] for d in reversed(self.censuses) if place in d.populations), None)

    def _usual_area(self, place: str) -> Area:
        """What stands for any figure that the user has not given."""
        province = self.place(place).region.key
        return nation() if province == IRAN else provinces()[province]

    @cached_method
    def area(self, place: str) -> Area:
        edit, ages, base = self._places.edit(place), self._own_ages(place), self._usual_area(place)
        people = base.population if ages is None else ages
        people = people * edit.population / people.sum() if edit.population else people
        share = float(people.sum() / base.population.sum())
        share = 1 if is_region(place) and share >= self.least_of_a_province else share
        free = self.typed_free_beds(place)
        return Area(
            place,
            np.maximum(people, 1),
            base.ward_beds * share if edit.ward_beds is None else edit.ward_beds,
            base.icu_beds * share if edit.icu_beds is None else edit.icu_beds,
            base.share_of_first_doses * share,
            base.contact_matrix,
            self.own("doses", place),
            self.own("ward_beds", place),
            self.own("icu_beds", place),
            free.ward,
            free.icu,
        )
