"""The beds that an outbreak can use in a place, from what the officer and the tables say of it and its parts."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np

from core._basics.beds import FREE_SHARE, FRESH_DAYS, Capacity
from core._basics.calendar import days_since
from core._basics.doubt import LARGE_PART
from core._basics.fullness import DAYS_BACK, EmptyBeds
from core._basics.joining import added
from core._basics.series import Series

from .counts.counts import Counts

_SAME_COUNT_DAYS = 3  # patients who were counted this near to the empty beds go with them
_SELDOM_EMPTY = 2 / 3  # of the most beds that were ever empty: a unit that has since filled is not small
_NO_BEDS = Capacity(0, None, True)
Modelled = Callable[[date], float]  # a place's patients on a day, should nobody have counted


def _last_days(series: Series) -> np.ndarray:
    return series.edges[1:] - 1


@dataclass(frozen=True)
class BedCounts:
    """Of one kind of bed."""

    counts: Counts
    kind: str
    typed_free: Callable[[str], float | None]
    all_beds: Callable[[str], float]
    is_stated: Callable[[str], bool]  # whether all the beds are the officer's figure, and not an estimate

    def capacity(self, place: str, modelled: Modelled) -> Capacity | None:
        """None if nothing is known."""
        if (free := self.typed_free(place)) is not None:
            return Capacity(free, None, True)
        if not self.counts.tree.has_beds(place, self.kind):
            return _NO_BEDS
        own = self.empty(place)
        if not own or own.last_day < self._parts_last_day(place):
            return self._of_parts(place, modelled)
        back, counts = -days_since(_last_days(own), own.last_day), np.full(DAYS_BACK, np.nan)
        counts[-1 - back[back < DAYS_BACK]] = own.values[back < DAYS_BACK]
        usable = [
            own.values[n] + round(self._patients(place, _last_days(own)[n].item(), modelled))
            for n in np.flatnonzero((back < DAYS_BACK) & np.isfinite(own.values))
        ]
        size = max(np.mean(usable), _SELDOM_EMPTY * np.nanmax(own.values))
        empty = EmptyBeds.of(counts, self.all_beds(place) if self.is_stated(place) else float(size))
        return Capacity(
            float(usable[-1]), empty, own.last_day >= self.counts.tree.as_of - timedelta(FRESH_DAYS)
        )

    def share_of_parent(self, place: str, modelled: Modelled) -> Capacity | None:
        """For a place of whose beds nothing is known, where the nearest place above it has given its own."""
        tree, share, part = self.counts.tree, 1.0, self.counts.tree.places[place]
        for parent in part.ancestors:
            share, part = share * tree.shares(parent.key)[part.key], parent
            if (free := self.typed_free(parent.key)) is not None:
                return Capacity(round(share * free), None, False)
            if own := self.empty(parent.key):
                patients = self._patients(place, own.last_day, modelled)
                return Capacity(round(share * own.values[-1] + patients), None, False)
        return None

    def empty(self, place: str) -> Series | None:
        """Return the place's own counts of empty beds, up to the newest."""
        series = self.counts.reported(f"{self.kind}_empty", place)
        return (series and series.trimmed()) or None

    def history(self, place: str) -> Series | None:
        """Its own counts of empty beds, or else the sum of its parts', where all that ever count did so."""
        parts = list(filter(None, map(self.history, self._parts(place))))
        return self.empty(place) or (added(parts, is_stock=True) if parts else None)

    def _parts(self, place: str) -> dict[str, float]:
        """Those that have such beds, if its parts are most of it."""
        tree = self.counts.tree
        shares = tree.shares(place) if tree.parts.get(place) else {}
        is_whole = sum(shares.values()) >= 1 - LARGE_PART
        return {part: share for part, share in shares.items() if is_whole and tree.has_beds(part, self.kind)}

    def _parts_last_day(self, place: str) -> date:
        days = [date.min]
        for part in self._parts(place):
            own = self.empty(part)
            days += [own.last_day if own else date.min, self._parts_last_day(part)]
        return max(days)

    def _patients(self, place: str, day: date, modelled: Modelled) -> float:
        if series := self.counts.reported(f"{self.kind}_occupancy", place):
            away = np.where(np.isnan(series.values), np.inf, abs(days_since(_last_days(series), day)))
            if away.min() <= _SAME_COUNT_DAYS:
                return float(series.values[away.argmin()])
        return modelled(day)

    def _of_parts(self, place: str, modelled: Modelled) -> Capacity | None:
        """Where only small parts have not counted, they are taken to have no empty bed."""
        shares, as_of = self._parts(place), self.counts.tree.as_of

        def patients_of(part: str) -> Modelled:
            return lambda day: modelled(day) * self._share_on(day, part, place, shares[part])

        def are_most(parts: list[str]) -> bool:
            return sum(shares[part] for part in parts) >= (1 - LARGE_PART) * sum(shares.values())

        known = {part: found for part in shares if (found := self.capacity(part, patients_of(part)))}
        if not known:
            return None
        others = [
            self._patients(part, as_of, patients_of(part))
            if are_most([*known])
            else FREE_SHARE * self.all_beds(part)
            for part in shares
            if part not in known
        ]
        empty = {part: each.empty for part, each in known.items() if each.empty}
        return Capacity(
            sum(each.free for each in known.values()) + sum(map(round, others)),
            EmptyBeds.together([*empty.values()]) if are_most([*empty]) else None,
            are_most([part for part, each in known.items() if each.is_counted]),
        )

    def _share_on(self, day: date, part: str, parent: str, usual: float) -> float:
        """Of the parent's admissions in the week until that day."""
        own, whole = (self.counts.expected("admissions", place) for place in (part, parent))
        if not (own and whole):
            return usual
        own_week, whole_week = (
            np.nansum(each.spread_daily().until(day).values[-7:]) for each in (own, whole)
        )
        return min(float(own_week / whole_week), 1) if whole_week > 0 else usual
