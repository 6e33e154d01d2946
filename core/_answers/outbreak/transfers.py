"""Where there is room for the patients of a unit that has none."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from core._answers.outbreak.forecast import PlaceStatus
from core._basics.beds import BedRisk
from core._basics.cache import cached_method
from core._basics.doubt import KINDS
from core._data.places.counties import county_borders
from core._project.fit_all import Failure
from core._project.outbreak_study import OutbreakStudy
from core._project.places import county_of

FEWEST_PATIENTS = 3  # fewer are moved or bedded without any advice


class Transfer(NamedTuple):
    kind: str
    source: str
    target: str
    patients: int


@cached_method
def _centre(study: OutbreakStudy, key: str) -> np.ndarray | None:
    """Return the middle of the place's county, if the public data know it."""
    county = study.place(key).at_level("county")
    public = county and county_of(county)
    return np.vstack(county_borders(public.province)[public]).mean(axis=0) if public else None


@cached_method
def _distance(study: OutbreakStudy, one: str, other: str) -> float:
    """The hospitals of one county are pooled. Places that are not on the map are the furthest."""
    county = study.place(one).at_level("county")
    if county and county == study.place(other).at_level("county"):
        return 0
    here, there = _centre(study, one), _centre(study, other)
    return np.inf if here is None or there is None else float(np.hypot(*(here - there)))


def units_of(study: OutbreakStudy, statuses: Sequence[PlaceStatus | Failure]) -> list[PlaceStatus]:
    """Return the smallest places whose beds are known."""
    known = [
        each
        for each in statuses
        if isinstance(each, PlaceStatus) and not all(beds.is_guess for beds in each.beds.values())
    ]
    keys = {each.place for each in known}
    return [each for each in known if len(keys & study.counts.tree.within(each.place)) == 1]


def _room(unit: PlaceStatus, kind: str) -> int:
    """A unit offers the beds that it counted empty this week, and is likely not to need for two weeks.

    One that is itself asked for more beds offers none.
    """
    now, beds = unit.now[kind], unit.beds[kind]
    is_pressed = beds.is_full or (
        not beds.hub and (beds.signal == "red" or beds.wanted.upper >= FEWEST_PATIENTS)
    )
    return (
        0 if is_pressed or beds.signal == "grey" or not now.is_fresh else int(min(now.empty or 0, beds.spare))
    )


def _need(beds: BedRisk) -> int:
    """A unit that is full needs room for its next patient at least."""
    likely = beds.wanted.likely if beds.signal in ("amber", "red") else 0
    return max(likely, 1) if beds.is_full else likely * (likely >= FEWEST_PATIENTS)


def transfers(study: OutbreakStudy, units: Sequence[PlaceStatus]) -> list[Transfer]:
    """Give each unit that is full, or likely to lack beds, the nearest room in its province. No bed is given twice.

    Those that are full today choose first, and among them the smallest need, so that each has somewhere to go.
    """
    found = []
    for kind in KINDS:
        needs = {each.place: need for each in units if (need := _need(each.beds[kind]))}
        room = {each.place: _room(each, kind) for each in units if each.place not in needs}
        full = {each.place for each in units if each.beds[kind].is_full}
        for source in sorted(needs, key=lambda key: (key not in full, needs[key])):
            offered = (
                key for key in room if room[key] and study.place(key).region == study.place(source).region
            )
            for _, _, target in sorted((_distance(study, source, key), -room[key], key) for key in offered):
                if patients := min(needs[source], room[target]):
                    found.append(Transfer(kind, source, target, int(patients)))
                    needs[source], room[target] = needs[source] - patients, room[target] - patients
    return found
