"""Where the patients of a place that lacks beds could go."""

from collections.abc import Sequence
from typing import NamedTuple

from core._answers.outbreak.forecast import PlaceStatus
from core._basics.doubt import KINDS
from core._basics.place import Place
from core._data.places.counties import neighbours_of
from core._project.fit_all import Failure
from core._project.outbreak_study import OutbreakStudy
from core._project.places import county_of

FEWEST_PATIENTS = 3  # fewer are moved or bedded without any advice


class Transfer(NamedTuple):
    kind: str
    source: str
    target: str
    patients: int


def _are_neighbours(one: Place, other: Place) -> bool:
    """Hospitals of one place, or counties that share a border."""
    if one.level == other.level == "hospital":
        return one.parent == other.parent
    first, second = county_of(one), county_of(other)
    return bool(first and second and second in neighbours_of(first))


def transfers(study: OutbreakStudy, statuses: Sequence[PlaceStatus | Failure]) -> list[Transfer]:
    """A neighbour gives only beds that it has counted, and can spare on every day with its own risk under 10%."""
    judged, found = [each for each in statuses if isinstance(each, PlaceStatus)], []
    for kind in KINDS:
        beds = {each.place: getattr(each, kind) for each in judged}
        spare = {key: own.margin for key, own in beds.items() if own.signal == "green" and not own.hub}
        for source in sorted(beds, key=lambda key: -beds[key].wanted.upper):
            lacking = beds[source].wanted.upper if beds[source].signal in ("amber", "red") else 0
            for target in sorted(spare, key=spare.__getitem__, reverse=True):
                patients = min(lacking, spare[target])
                if patients >= FEWEST_PATIENTS and _are_neighbours(study.place(source), study.place(target)):
                    found.append(Transfer(kind, source, target, patients))
                    lacking, spare[target] = lacking - patients, spare[target] - patients
    return found
