"""The census's populations that a project uses. They are saved with it, so it gives the same results anywhere."""

from collections.abc import Iterable
from typing import Annotated

import numpy as np
from pydantic import Field

from core._basics.parameter import Record
from core._basics.place import Place
from core._data.places.counties import census_population, have_counties
from core._data.places.figures import AGES
from core._data.places.tree import is_region

from .places import county_of


class CensusEntry(Record):
    place: str  # its key
    people: Annotated[
        tuple[Annotated[float, Field(ge=0, le=1e9)], ...], Field(min_length=len(AGES), max_length=len(AGES))
    ]


def public_population(place: Place) -> np.ndarray | None:
    """Return the place's people by age, if the public data are on this computer and know it."""
    if is_region(place.key):
        return census_population(place.key) if have_counties() else None
    return county.population if (county := county_of(place)) else None


def with_public_populations(
    carried: tuple[CensusEntry, ...], places: Iterable[Place]
) -> tuple[CensusEntry, ...]:
    """Add these places and all above them. What is carried already stays as it is."""
    known = {entry.place for entry in carried}
    every = {
        each.key: each for place in places for each in (place, *place.ancestors) if each.key not in known
    }
    found = {key: public_population(place) for key, place in every.items()}
    return (
        *carried,
        *(
            CensusEntry(place=key, people=people.tolist())
            for key, people in found.items()
            if people is not None
        ),
    )
