"""An outbreak's places as a tree: who is a part of whom, how large each is, and who has not reported."""

from collections.abc import Iterable
from datetime import date, timedelta
from functools import cached_property

import numpy as np

from core._basics.cache import cached_method
from core._basics.dataset import STOCKS
from core._basics.place import PLACE_LEVELS, Place
from core._basics.series import Series
from core._data.places.figures import provinces
from core._data.places.names import IRAN
from core._inference.outbreak.reports import FITTED

from .joined import JoinedTables

LONGEST_SILENCE = timedelta(
    weeks=8
)  # after that, a share says too little, and a place is judged as of its own data
_SIZE_DAYS = 56
_SMALL_SHARE, _MOST = 0.05, 0.5  # of a parent's counts
_BUSY = 30  # admissions a week: such a place has an ICU, even if other patients always fill it
_STILL_REPORTED = timedelta(28)  # a series that ended earlier than the place's others has been given up
_PERIOD_DAYS = {"daily": 1, "weekly": 7, "monthly": 28}
Stated = tuple[
    tuple[tuple[str, str], bool], ...
]  # by place and kind of bed: whether the register says it has any


def _recent_level(measure: str, series: Series) -> float:
    recent = series.starts > np.datetime64(series.last_day) - _SIZE_DAYS - series.lengths[-1]
    values = series.values if measure in STOCKS else series.per_week()
    return max(float(np.nanmean(values[recent])), 0)


class Hierarchy:
    def __init__(self, tables: JoinedTables, places: Iterable[Place], stated: Stated = ()) -> None:
        self._tables, self._stated = tables, dict(stated)
        own = [place for place in places if any(place.key in tables.expected(name) for name in FITTED)]
        every = {each.key: each for place in own for each in (place, *place.ancestors)}
        self.places = dict(sorted(every.items(), key=lambda item: PLACE_LEVELS.index(item[1].level)))
        self.parts: dict[str, list[str]] = {key: [] for key in self.places}
        for key, place in self.places.items():
            if place.parent:
                self.parts[place.parent.key].append(key)
        self._own = {place.key: self._series_of(place.key) for place in own}
        self._newest = {
            measure: max(
                (s.last_day for own in tables.expected(measure).values() for s in own.values()),
                default=date.min,
            )
            for measure in FITTED
        }
        self.as_of = max(self._newest.values())

    def _series_of(self, key: str) -> dict[str, dict[str, Series]]:
        return {
            name: self._tables.expected(name)[key] for name in FITTED if key in self._tables.expected(name)
        }

    @cached_property
    def totals(self) -> list[str]:
        """The places above those in the tables, highest first. Iran is one only if every province is there."""
        whole_country = set(provinces()) <= set(self.places)
        return [
            key for key in self.places if key not in self._tables.places and (key != IRAN or whole_country)
        ]

    @cached_method
    def within(self, key: str) -> set[str]:
        """Return it and its parts, at every level. The set is shared, so nobody may change it."""
        return {key}.union(*map(self.within, self.parts[key])) if key in self.parts else set()

    def _own_last_day(self, key: str) -> date:
        own = self._own.get(key, {}).values()
        return max((series.last_day for diseases in own for series in diseases.values()), default=date.min)

    @cached_method
    def last_day(self, key: str) -> date:
        """Of its own counts, or of any part's."""
        return max([self._own_last_day(key), *map(self.last_day, self.parts[key])])

    def judged_from(self, key: str) -> date:
        return self.as_of if self.last_day(key) >= self.as_of - LONGEST_SILENCE else self.last_day(key)

    def shared_from(self, key: str) -> str | None:
        """The parent of whose forecast it has a share. A province is forecast better by a fit of its own."""
        parent = self.places[key].parent
        return parent.key if parent and parent.key != IRAN and self.judged_from(key) == self.as_of else None

    def fitted_for(self, key: str) -> str:
        """The highest place with counts that it lies in."""
        return self.fitted_for(parent) if (parent := self.shared_from(key)) else key

    @cached_method
    def has_beds(self, key: str, kind: str) -> bool:
        """A place has no ICU if it has neither patients nor empty beds in one. A small one need not say both."""
        if (key, kind) in self._stated:
            return self._stated[key, kind]
        highest, parent = self._highest(key, kind), self.places[key].parent
        if (
            kind == "ward"
            or any(highest.values())
            or any(self.has_beds(part, kind) for part in self.parts[key])
        ):
            return True
        if "beds" in highest or {"occupancy", "empty"} <= set(highest):
            return "beds" not in highest and self._level("admissions", key) > _BUSY
        shares = self.shares(parent.key) if parent and parent.key != IRAN else {key: 1}
        giving = sum(share for part, share in shares.items() if self._highest(part, kind))
        return not self.parts[key] and (
            "occupancy" in highest or shares[key] > _SMALL_SHARE or giving < _MOST
        )

    @cached_method
    def _highest(self, key: str, kind: str) -> dict[str, float]:
        """Of its own patients, empty beds and beds of that kind, where it gives them."""
        every = {name: self._tables.newest(f"{kind}_{name}", key) for name in ("occupancy", "empty", "beds")}
        known = {
            name: [each.values for each in own.values() if each.trimmed()] for name, own in every.items()
        }
        return {name: max(map(np.nanmax, values)) for name, values in known.items() if values}

    def is_sum(self, key: str) -> bool:
        """It has no recent counts of its own."""
        return bool(self.parts.get(key)) and self._own_last_day(key) < self.last_day(key) - LONGEST_SILENCE

    @cached_method
    def is_silent(self, key: str) -> bool:
        return (key not in self._own or self._is_behind(key)) and all(map(self.is_silent, self.parts[key]))

    def _is_behind(self, key: str) -> bool:
        """By a whole period: in all its series, or in the most telling one that it still gives."""
        last_day = self._own_last_day(key)
        for measure, diseases in self._own[key].items():
            current = [series for series in diseases.values() if series.last_day > last_day - _STILL_REPORTED]
            if current:
                behind = max(self._newest[measure] - min(s.last_day for s in current), self.as_of - last_day)
                return behind.days >= _PERIOD_DAYS[current[0].frequency]
        return True

    def reported_until(self, key: str) -> date:
        """The last day of its most telling series."""
        if key not in self._own or self.is_sum(key):
            return max(map(self.reported_until, self.parts[key]))
        return min(series.last_day for series in next(iter(self._own[key].values())).values())

    def not_reported(self, key: str) -> list[str]:
        """Its silent parts, and those within the others."""
        found = (
            [part] if self.is_silent(part) else self.not_reported(part) for part in self.parts.get(key, [])
        )
        return [part for parts in found for part in parts]

    @cached_method
    def _level(self, measure: str, key: str) -> float:
        """Its recent counts of all diseases. NaN where it has no such series."""
        if measure in self._own.get(key, {}) and not self.is_sum(key):
            return sum(_recent_level(measure, series) for series in self._own[key][measure].values())
        parts = [self._level(measure, part) for part in self.parts[key]]
        return float(np.nansum(parts)) if np.isfinite(parts).any() else np.nan

    def share_of_whole(self, key: str, whole: str = IRAN) -> float:
        parent = self.places[key].parent
        return (
            self.shares(parent.key)[key] * self.share_of_whole(parent.key, whole)
            if parent and key != whole
            else 1
        )

    @cached_method
    def shares(self, key: str) -> dict[str, float]:
        """Each part's share of a parent, by the series that most of them give. They may not make up the whole."""
        parts = self.parts[key]
        levels = {name: np.array([self._level(name, part) for part in parts]) for name in FITTED}
        measure = max(FITTED, key=lambda name: np.isfinite(levels[name]).sum())
        sizes = np.nan_to_num(levels[measure], nan=float(np.nanmean(levels[measure]))) + 0.1
        whole = np.fmax(sizes.sum(), self._level(measure, key))
        return dict(zip(parts, (sizes / whole).tolist(), strict=True))
