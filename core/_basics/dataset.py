"""What one imported table holds."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from .form import Form
from .issue import Issue
from .joining import aligned
from .place import Place
from .series import Series
from .text import QT_TR_NOOP

MEASURES = {
    "all_deaths": QT_TR_NOOP("All-cause deaths"),
    "deaths": QT_TR_NOOP("Epidemic deaths"),
    "cases": QT_TR_NOOP("Cases"),
    "recoveries": QT_TR_NOOP("Recoveries"),
    "admissions": QT_TR_NOOP("Admissions"),
    "doses": QT_TR_NOOP("First doses"),
    "ward_beds": QT_TR_NOOP("Ward beds"),
    "icu_beds": QT_TR_NOOP("ICU beds"),
    "ward_occupancy": QT_TR_NOOP("Ward occupancy"),
    "icu_occupancy": QT_TR_NOOP("ICU occupancy"),
    "ward_empty": QT_TR_NOOP("Empty ward beds"),
    "icu_empty": QT_TR_NOOP("Empty ICU beds"),
}
# Stocks are counted on a day. The others are flows, that add up over time.
STOCKS = frozenset({"ward_beds", "icu_beds", "ward_occupancy", "icu_occupancy", "ward_empty", "icu_empty"})
RESOURCES = ("ward_beds", "icu_beds", "ward_empty", "icu_empty", "doses")
SARI = "sari"  # severe acute respiratory infection, tested or not: it includes the other diseases
Weight = Literal["note", "warning", "doubt"]  # a doubt withholds `holds` until it is answered


class Key(NamedTuple):
    measure: str
    place: str = ""  # empty where the table names none
    age: str = ""  # such as "40-44" or "80+"; empty for all ages
    disease: str = ""  # "influenza", "covid", "rsv" or "sari", where the table names one


class Survey(NamedTuple):
    """A serosurvey. Percentages and counts that it does not report are NaN."""

    place: str
    start: date
    end: date
    percent: float
    low: float
    high: float
    samples: float
    positive: float
    source: str


class Finding(NamedTuple):
    """A warning with its remedies: read the table again with `answers[key]` set to one of `options`."""

    message: str
    key: str
    options: dict[str, str]  # labels by value
    days: tuple[date, date] | None = None  # to mark on a plot
    series: tuple[str, str] | None = None  # its measure and place
    weight: Weight = "warning"
    issue: Issue | None = None  # that stays on the table if a doubt is not answered


@dataclass(frozen=True, eq=False)
class Dataset:
    name: str
    series: dict[Key, Series] = field(default_factory=dict)
    populations: dict[str, np.ndarray] = field(default_factory=dict)  # by place, in the model's 17 ages
    surveys: tuple[Survey, ...] = ()
    warnings: tuple[str, ...] = ()
    sizes: dict[str, float] = field(default_factory=dict)  # populations given as one number
    localities: dict[str, Place] = field(default_factory=dict)  # its places below a province, by key
    layout: str = ""  # a fingerprint of its headers
    answers: dict[str, str] = field(default_factory=dict)  # those that hold for any table of that layout
    confirmed: tuple[date, ...] = ()  # days whose odd counts the user has said are right
    breakdown: dict[Key, Series] = field(default_factory=dict)  # of hospitals that `series` holds added up
    typed: bool = False  # in the window, and not read from a table
    unknown: dict[Key, Series] = field(
        default_factory=dict
    )  # not NaN where it strikes out an earlier table's count
    vouched: dict[Key, Series] = field(default_factory=dict)  # odd counts that the user has said are right
    doubts: tuple[Issue, ...] = ()  # of what its counts mean. While one holds, it cannot give `holds`
    unread: dict[str, Issue] = field(default_factory=dict)  # by place, about a cell of its newest date
    universities: dict[str, str] = field(default_factory=dict)  # of its localities, by key
    closed: frozenset[str] = frozenset()  # places whose last counts the register has made zero
    forms: tuple[Form, ...] = ()  # its tables' columns, by which a later file of the same form is read
    # These two are for the preview, and are not saved.
    findings: tuple[Finding, ...] = ()
    set_aside: tuple[str, ...] = ()  # each unused column or kind of row, with the reason

    @cached_property
    def places(self) -> list[str]:
        named = [key.place for key in self.series] + [*self.populations] + [s.place for s in self.surveys]
        return list(dict.fromkeys(named))

    @cached_property
    def span(self) -> tuple[date, date] | None:
        """Of its counts of people. Tables of beds, doses and populations belong to no period."""
        counts = [series for key, series in self.series.items() if key.measure not in RESOURCES]
        return (min(s.first_day for s in counts), max(s.last_day for s in counts)) if counts else None

    @property
    def lacks_a_place(self) -> bool:
        """Its counts name no place, or its hospitals lie in none."""
        return "" in self.places or any(place.parent is None for place in self.localities.values())

    @cached_property
    def diseases(self) -> list[str]:
        return list(dict.fromkeys(key.disease for key in self.series if key.disease))

    def renamed(self, name_of: Callable[[str], str]) -> "Dataset":
        if all(name_of(place) == place for place in (*self.places, *self.localities)):
            return self

        def rekeyed(series: dict[Key, Series]) -> dict[Key, Series]:
            found: dict[Key, Series] = {}
            for old, own in series.items():
                key = old._replace(place=name_of(old.place))
                found[key] = _either(found[key], own, key.measure in STOCKS) if key in found else own
            return found

        return replace(
            self,
            series=rekeyed(self.series),
            breakdown=rekeyed(self.breakdown),
            unknown=rekeyed(self.unknown),
            vouched=rekeyed(self.vouched),
            doubts=tuple(each.but(place=name_of(each.place)) if each.place else each for each in self.doubts),
            unread={name_of(place): issue for place, issue in self.unread.items()},
            universities={name_of(place): name for place, name in self.universities.items()},
            surveys=tuple(survey._replace(place=name_of(survey.place)) for survey in self.surveys),
            populations={name_of(place): people for place, people in self.populations.items()},
            sizes={name_of(place): people for place, people in self.sizes.items()},
            localities={
                name_of(key): replace(place, key=name_of(key)) for key, place in self.localities.items()
            },
        )

    @cached_property
    def totals(self) -> dict[Key, Series]:
        """Over all ages, hospitals that were added up included. A period that lacks any age is missing."""
        ages: dict[Key, dict[str, Series]] = {}
        for key, series in (self.breakdown | self.series).items():
            ages.setdefault(key._replace(age=""), {})[key.age] = series
        return {
            key: parts[""] if "" in parts else _added(list(parts.values())) for key, parts in ages.items()
        }

    def _main_disease(self, measure: str, place: str) -> str:
        """For those who read one series: the study's, else the widest, else the only one."""
        preferred = ("covid", "", SARI, *self.diseases)
        return next((name for name in preferred if Key(measure, place, "", name) in self.totals), "")

    def by_age(self, measure: str, place: str) -> dict[str, Series]:
        wanted = Key(measure, place, "", self._main_disease(measure, place))
        return {key.age: s for key, s in self.series.items() if key.age and key._replace(age="") == wanted}

    def total(self, measure: str, place: str) -> Series | None:
        return self.totals.get(Key(measure, place, "", self._main_disease(measure, place)))


def _either(one: Series, other: Series, is_stock: bool) -> Series:
    """Of a place under two names. The larger stands, as a period without a row may have been read as zero."""
    one, other = aligned(one, other, is_stock=is_stock)
    return one.with_values(np.fmax(one.values, other.values))


def _added(parts: list[Series]) -> Series:
    return parts[0].with_values(np.sum([part.values for part in parts], axis=0))


def age_bounds(age: str) -> tuple[int, int]:
    """The first and last year of an age group; an open group ends at 120."""
    return (int(age[:-1]), 120) if age.endswith("+") else (int(age.split("-")[0]), int(age.split("-")[-1]))


def confirmed_days(datasets: Iterable[Dataset]) -> tuple[date, ...]:
    return tuple(day for dataset in datasets for day in dataset.confirmed)


def spans_of(datasets: Iterable[Dataset]) -> list[tuple[date, date]]:
    return list(filter(None, (dataset.span for dataset in datasets)))


def ages_are_alike(series: Mapping[Key, Series]) -> bool:
    """Whether the ages that are added up have the same number of periods. Those beside a total are not added."""
    added = (key for key in series if key._replace(age="") not in series)
    lengths = {(key._replace(age=""), len(series[key])) for key in added}
    return len(lengths) == len({key for key, _ in lengths})
