"""Iran's counties: their names, people, borders and neighbours. They come with the public data."""

import json
import threading
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from core._basics.errors import DataMissing

from .archive import COUNTIES, Archive, open_archive
from .borders import PROJECTION
from .county_names import NameIndex
from .figures import IRAN

POINTS_PER_DEGREE = 10_000  # borders are stored as whole numbers, to about ten metres
_lock = threading.Lock()


@dataclass(frozen=True)
class County:
    """`code` is its OpenStreetMap relation, which newer counties have too. `population` is by age."""

    code: str
    persian: str = field(compare=False)
    english: str = field(compare=False)
    province: str = field(compare=False)
    population: np.ndarray = field(compare=False, repr=False)
    estimated: bool = field(compare=False)


class _Atlas:
    def __init__(self, archive: Archive | None) -> None:
        self.by_province: dict[str, list[County]] = {}
        self.names: NameIndex[County] = NameIndex()
        self.rings: dict[County, list[np.ndarray]] = {}
        self.neighbours: dict[County, tuple[County, ...]] = {}
        if archive is not None:
            self._read(archive)

    def _read(self, archive: Archive) -> None:
        records = json.loads(archive["records"].tobytes())
        populations = archive["populations"].astype(float)
        points = np.cumsum(archive["steps"], axis=0) * PROJECTION / POINTS_PER_DEGREE
        populations.flags.writeable = points.flags.writeable = False
        rings = iter(np.split(points, np.cumsum(archive["ring_lengths"])))
        counties = [
            County(row["code"], row["persian"], row["english"], row["province"], people, row["estimated"])
            for row, people in zip(records, populations, strict=True)
        ]
        for county, row in zip(counties, records, strict=True):
            self.by_province.setdefault(county.province, []).append(county)
            self.names.add(county, county.persian, county.english, *row["spellings"])
            self.rings[county] = [next(rings) for _ in range(row["rings"])]
            self.neighbours[county] = tuple(counties[index] for index in row["neighbours"])


_atlas_of = lru_cache(maxsize=4)(_Atlas)


def _atlas() -> _Atlas:
    with _lock:
        return _atlas_of(open_archive(COUNTIES))


def have_counties() -> bool:
    return bool(_atlas().rings)


def counties_of(province: str) -> tuple[County, ...]:
    """In the order of their English names."""
    return tuple(_atlas().by_province.get(province, ()))


def match_counties(name: str) -> tuple[County, ...]:
    """The counties that `name` spells. A name that is merely similar matches none."""
    return _atlas().names.find(name)


def census_population(place: str) -> np.ndarray:
    """A province's people, or Iran's, by age in 2016."""
    atlas = _atlas()
    if not atlas.rings:
        raise DataMissing
    return np.sum(
        [county.population for county in (atlas.rings if place == IRAN else atlas.by_province[place])], axis=0
    )


def county_borders(province: str) -> dict[County, list[np.ndarray]]:
    """Rings as `borders` gives them. They include sea, and a ring inside another is a hole."""
    atlas = _atlas()
    return {county: list(atlas.rings[county]) for county in atlas.by_province.get(province, ())}


def neighbours_of(county: County) -> tuple[County, ...]:
    """Those that share a border with it, in any province, the longest border first."""
    return _atlas().neighbours.get(county, ())
