"""What the register of places does to an outbreak's tables: whose counts they are, where, and when they are zero."""

from dataclasses import replace
from datetime import date
from functools import cached_property
from typing import NamedTuple

import numpy as np

from core._basics.cache import cached
from core._basics.calendar import days_since
from core._basics.dataset import RESOURCES, STOCKS, Dataset, Key
from core._basics.joining import joined
from core._basics.place import Place
from core._basics.series import Series
from core._data.places.tree import is_region

from .counts.hierarchy import Hierarchy
from .counts.joined import ByPlace, JoinedTables
from .locating import same_places
from .places import Places
from .project import Project

_FIRST_DAYS = 14  # after opening, in which a leap from zero is no fault


class _Life(NamedTuple):
    place: str
    opened: date | None
    closed: date | None


class RegisteredTables(JoinedTables):
    """A closed place's counts are not mended, as its zeros look like reports that have not come."""

    @cached_property
    def closed(self) -> set[str]:
        return {place for table in self.datasets for place in table.closed}

    def _raise(self, measure: str) -> ByPlace:
        found = super()._raise(measure)
        for place in self.closed & found.keys():
            found[place] = {key: self.newest(measure, place)[key].trimmed() for key in found[place]}
        return found


def listed(project: Project) -> list[Place]:
    """The counties and hospitals of the outbreak's provinces, whether or not they report or lie in the area."""
    reporting = {key for table in project.datasets for key in table.places}
    regions = {project.province, *(project.place(key).region.key for key in reporting)}
    same = same_places(project.places)
    places = [project.place(key) for key in project.places.edits if not is_region(key)]
    parents = {place.parent.key for place in places if place.parent and place.key not in same}
    return [
        place
        for place in places
        if (place.region.key in regions or not project.settings.diseases)
        and (place.key not in same or place.key in parents)
    ]


def registered(project: Project) -> tuple[Dataset, ...]:
    """The same objects for the same tables and entries, as tables are compared by identity."""
    places, area = project.places, project.settings.university
    outside = frozenset(key for key in places.edits if area and places.university(key) not in ("", area))
    totals = frozenset(above.key for key in outside for above in places[key].ancestors)
    lives = []
    for key, edit in sorted(places.edits.items()):
        within = places.edit(edit.county or key)
        life = _Life(key, edit.opened or within.opened, edit.closed or within.closed)
        if life.opened or life.closed:
            lives.append(life)
    same = frozenset(same_places(places).items())
    if not (same or outside or lives):
        return project.datasets
    return _registered(project.datasets, same, outside, totals, tuple(lives))


@cached
def _registered(
    tables: tuple[Dataset, ...],
    same: frozenset[tuple[str, str]],
    outside: frozenset[str],
    totals: frozenset[str],
    lives: tuple[_Life, ...],
) -> tuple[Dataset, ...]:
    """A file's `totals` hold the places outside the area too. Those that the officer typed are the area's."""
    names = dict(same)
    renamed = (table.renamed(lambda key: names.get(key, key)) for table in tables)
    tables = tuple(_without(table, outside if table.typed else outside | totals) for table in renamed)
    for life in lives:
        measures = {key.measure for table in tables for key in table.totals if key.place == life.place}
        tables = tuple(_with_zeros(table, life, measures - {"doses"}) for table in tables)
    return tables


def _without(table: Dataset, places: frozenset[str]) -> Dataset:
    series, breakdown = (
        {key: own for key, own in every.items() if key.place not in places}
        for every in (table.series, table.breakdown)
    )
    return replace(table, series=series or breakdown, breakdown=breakdown if series else {})


def _with_zeros(table: Dataset, life: _Life, measures: set[str]) -> Dataset:
    """For as long as the table's other places report. They are vouched for, so the guard lets them be."""
    alike: dict[Key, list[Series]] = {}
    for key, series in table.totals.items():
        if key.measure in measures and (known := series.trimmed()):
            alike.setdefault(key._replace(place=life.place), []).append(known)
    counts, vouched = dict(table.series), dict(table.vouched)
    for key, others in alike.items():
        own, is_stock = table.totals.get(key), key.measure in STOCKS
        others = [each for each in others if not own or each.frequency == own.frequency]
        for other in sorted(others, key=lambda each: each.last_day)[-1:] + others[:1]:
            blank = other.with_values(np.full(len(other), np.nan))
            own = joined(own, blank, is_stock) if own else blank
        if own and (zeroed := _zeroed(own, life, key.measure).trimmed()):
            counts[key], sure = zeroed, _beyond_question(zeroed, life)
            vouched[key] = joined(sure, vouched[key], is_stock) if key in vouched else sure
    has_closed = life.closed and table.span and life.closed <= table.span[1]
    closed = table.closed | {life.place} if has_closed else table.closed
    return replace(table, series=counts, vouched=vouched, closed=closed)


def _zeroed(series: Series, life: _Life, measure: str) -> Series:
    """A period in which it was open for some days keeps any count. Beds are counted from its opening on."""
    first, last, values = series.starts, series.edges[1:] - 1, series.values.copy()
    is_missing = np.isnan(values)
    if life.opened and measure not in RESOURCES:
        values[days_since(np.where(is_missing, first, last), life.opened) < 0] = 0
    if life.closed:
        values[days_since(np.where(is_missing, last + 1, first), life.closed) > 0] = 0
    return series.with_values(values)


def _beyond_question(series: Series, life: _Life) -> Series:
    """All of it once the place has closed, as the guard holds the zeros against the weeks before."""
    if life.closed and life.closed <= series.last_day:
        return series
    is_new = days_since(series.starts, life.opened or date.min) < _FIRST_DAYS
    return series.with_values(np.where(is_new, series.values, np.nan))


def missing_counties(places: Places, province: str, tree: Hierarchy, area: str) -> list[str] | None:
    """Those of the reporting places' universities that have no counts. None if the area is the whole province."""
    universities = {places.university(key) for key in tree.within(province) if not tree.parts[key]}
    if area in universities - {""}:
        universities = {area}
    if "" in universities:
        return None
    same = same_places(places)
    counties = {
        edit.county or key
        for key, edit in places.edits.items()
        if places.university(key) in universities and not (edit.closed and edit.closed <= tree.as_of)
    }
    return sorted(
        key
        for key in counties - tree.places.keys() - same.keys()
        if places[key].level == "county" and places[key].region.key == province
    )


def with_a_place_in_the_area(project: Project) -> Project:
    """The selection moves to the province, if the register has left the selected place without counts."""
    place, tables = project.settings.place, registered(project)
    reporting = {project.place(key.place) for table in tables for key in table.totals}
    kept = {each.key for own in reporting for each in (own, *own.ancestors)}
    is_lost = project.settings.diseases and tables is not project.datasets and place not in kept
    return project.but(place=project.province) if is_lost else project
