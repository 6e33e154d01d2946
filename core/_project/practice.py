"""A made-up outbreak to practise on: a province of counties with three viruses, dated to this week."""

from datetime import date, timedelta

import numpy as np

from core._basics.calendar import week_number, week_start
from core._basics.dataset import Dataset, Key
from core._basics.place import Place
from core._basics.series import Series
from core._basics.text import show_number, style, tr, visible
from core._data.places.counties import counties_of
from core._data.places.figures import provinces
from core._data.places.tree import county, region
from core._models.disease import diseases

from .project import Project

_WEEKS = 10
_SHARES = 0.45, 0.2, 0.15, 0.12, 0.08  # of the people, where the real counties are not known
# Admissions in the newest week for each 100,000, and growth in a week. They grow in the centre alone.
_WAVES = {"influenza": (14, 1.35), "covid": (2, 1), "rsv": (2, 1)}
_ELSEWHERE = 0.25  # of the centre's influenza
_IN_BEDS = {"ward": 0.65, "icu": 0.1}  # patients for each weekly admission
_USABLE = {"ward": (45, 60), "icu": (3.6, 1.2)}  # beds for each 100,000, in the centre and elsewhere
_FEWEST_BEDS = {"ward": 30, "icu": 0}
_CENTRE = (
    10  # times 100,000: counts are scaled to a centre of this size, so that each province has the same story
)


def _counties(province: str) -> dict[Place, float]:
    real = sorted(counties_of(province), key=lambda each: -each.population.sum())
    names = {
        each.persian if style().language == "fa" else each.english: each.population.sum() for each in real
    }
    people = provinces()[province].population.sum()
    invented = {
        visible(tr("Made-up county {number}", number=show_number(n))): s * people
        for n, s in enumerate(_SHARES, 1)
    }
    return {county(name, region(province)): float(size) for name, size in (names or invented).items()}


def practice_table(province: str, today: date) -> Dataset:
    """Influenza is rising in the largest county, whose ICU is getting tight. The others have room."""
    first = week_start(*week_number(today, "solar"), "solar") - timedelta(weeks=_WEEKS)
    rng, places, series = np.random.default_rng(1), _counties(province), dict[Key, Series]()
    for rank, (place, people) in enumerate(places.items()):
        size, found = _CENTRE * people / max(places.values()), {}
        for key, (now, growth) in _WAVES.items():
            mean = size * now * growth ** np.arange(1.0 - _WEEKS, 1)
            if rank:
                mean = np.full(_WEEKS, size * now * (_ELSEWHERE if growth > 1 else 1))
            found[Key("admissions", place.key, "", key)] = np.round(
                mean + rng.normal(0, 0.4, _WEEKS) * np.sqrt(mean)
            ).clip(0)
        admitted = np.sum(list(found.values()), axis=0)
        for kind, share in _IN_BEDS.items():
            patients, usable = np.round(share * admitted), size * _USABLE[kind][rank > 0]
            found[Key(f"{kind}_occupancy", place.key)] = patients
            found[Key(f"{kind}_empty", place.key)] = (round(max(usable, _FEWEST_BEDS[kind])) - patients).clip(
                rank > 0
            )
        series |= {key: Series.weekly(first, values) for key, values in found.items()}
    sizes = {} if counties_of(province) else {place.key: people for place, people in places.items()}
    return Dataset(
        tr("Made-up counts"), series, sizes=sizes, localities={place.key: place for place in places}
    )


def with_practice(project: Project, province: str, today: date) -> Project:
    name = project.unused_name(visible(tr("Practice")))
    started = project.with_new_outbreak(name, *(diseases()[key] for key in _WAVES)).but(made_up=True)
    return started.with_import(practice_table(province, today)).but(place=province)
