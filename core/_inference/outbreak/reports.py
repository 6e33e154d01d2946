"""One place's reported series, and whether they can be fitted."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np

from core._basics.ages import AgeCount
from core._basics.dataset import MEASURES, STOCKS
from core._basics.errors import InputError
from core._basics.series import Series
from core._basics.text import QT_TR_NOOP, tr

FITTED = ("admissions", "ward_occupancy", "icu_occupancy", "cases", "deaths")  # the most telling first
COUNTS_PATIENTS = FITTED[1:3]
_FEWEST_DAYS = 21
_FEWEST_VALUES = 3
_RECENT_DAYS = 28
SEASON_DAYS = 182  # within which hardly anyone is counted twice


class Unfittable(InputError):
    """It is translated when it is read, as a forecast that outlives a change of language may keep it."""

    def __init__(self, message: str, measure: str = "admissions", **numbers: int) -> None:
        self._message, self._measure, self._numbers = message, measure, numbers

    def __str__(self) -> str:
        return tr(self._message, measure=tr(MEASURES[self._measure]), **self._numbers)


def primary_measure(measures: Iterable[str]) -> str:
    return min(measures, key=FITTED.index)


def has_enough(series: Series) -> bool:
    return bool(np.isfinite(series.values).sum() >= _FEWEST_VALUES)


@dataclass(frozen=True, eq=False)
class Reports:
    series: dict[str, Series]  # by measure, in the order of `FITTED`, none empty
    as_of: date  # the forecast starts on the next day. It may be later than these series end
    ages: tuple[AgeCount, ...] = ()

    @classmethod
    def of(
        cls, found: Mapping[str, Series | None], as_of: date, ages: tuple[AgeCount, ...] = ()
    ) -> "Reports":
        given = {name: found.get(name) for name in FITTED}
        trimmed = {name: series.trimmed() for name, series in given.items() if series}
        return cls({name: series for name, series in trimmed.items() if series}, as_of, ages)

    @property
    def are_all_zero(self) -> bool:
        return all(np.nanmax(series.values) <= 0 for series in self.series.values())

    def is_recent(self, measure: str) -> bool:
        return measure in self.series and self.series[measure].last_day > self.as_of - timedelta(_RECENT_DAYS)

    def _suffices(self, measure: str) -> bool:
        series = self.series[measure]
        days = (series.last_day - series.first_day).days + (7 if measure in STOCKS else 1)
        return self.is_recent(measure) and days >= _FEWEST_DAYS and has_enough(series)

    @property
    def leading(self) -> str:
        """The series that says most of the outbreak's course."""
        enough = [name for name in self.series if self._suffices(name)]
        return next((name for name in enough if np.nanmax(self.series[name].values) > 0), [*enough, ""][0])

    @property
    def counts_patients(self) -> bool:
        return any(map(self.is_recent, FITTED[:3]))

    def check(self, people: float) -> None:
        if not self.leading:
            raise Unfittable(
                QT_TR_NOOP(
                    "There are too few data. A forecast needs the last three weeks of admissions, patients "
                    "in beds, cases or deaths. Add more weeks."
                )
            )
        for name, series in self.series.items():
            recent = series.values[series.starts > np.datetime64(self.as_of - timedelta(SEASON_DAYS))]
            most = np.nanmax(recent, initial=0) if name in STOCKS else np.nansum(recent)
            if most > people:
                raise Unfittable(
                    QT_TR_NOOP(
                        "{measure}: {count} is more than the {people} people who live here. Check the "
                        "population, and whether the column is a running total."
                    ),
                    name,
                    count=round(most),
                    people=round(people),
                )
