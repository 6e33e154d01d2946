"""The newest counts by age of a place."""

from collections.abc import Collection, Mapping, Sequence
from datetime import date, timedelta

import numpy as np

from core._basics.ages import AgeCount
from core._basics.dataset import Dataset, age_bounds

_RECENT = timedelta(weeks=8)
_MEASURES = "admissions", "deaths"

# By measure and band, and then by disease and first day: the band's count, and that of all ages.
_Periods = dict[tuple[str, str], dict[tuple[str, date], tuple[float, float]]]


class CountedAges:
    """Of the tables' columns of these diseases. A later table overrules an earlier one's period."""

    def __init__(self, datasets: Sequence[Dataset], named: Collection[str], as_of: date) -> None:
        self._places: dict[str, _Periods] = {}
        for dataset in datasets:
            for key, series in (dataset.breakdown | dataset.series).items():
                if key.age and key.measure in _MEASURES and key.disease in named:
                    total = dataset.totals[key._replace(age="")]
                    totals = dict(zip(total.starts.tolist(), total.values.tolist(), strict=True))
                    own = self._places.setdefault(key.place, {}).setdefault((key.measure, key.age), {})
                    for day, count in zip(series.starts.tolist(), series.values.tolist(), strict=True):
                        if as_of - _RECENT < day <= as_of and 0 <= count <= totals.get(day, np.nan):
                            own[key.disease, day] = count, totals[day]

    def _reporting(self, place: str, parts: Mapping[str, Sequence[str]]) -> list[_Periods]:
        if any(self._places.get(place, {}).values()):
            return [self._places[place]]
        return [own for part in parts.get(place, ()) for own in self._reporting(part, parts)]

    def of(self, place: str, parts: Mapping[str, Sequence[str]]) -> tuple[AgeCount, ...]:
        """Return the place's own, or else those of its parts together, with the youngest band first."""
        sums: dict[tuple[str, str], np.ndarray] = {}
        for own in self._reporting(place, parts):
            for key, periods in own.items():
                sums[key] = sums.get(key, np.zeros(2)) + np.sum(list(periods.values()), axis=0)
        found = (AgeCount(*key, *both.tolist()) for key, both in sums.items() if both[1] > 0)
        return tuple(sorted(found, key=lambda each: (each.measure, age_bounds(each.band))))
