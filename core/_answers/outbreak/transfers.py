"""Where the patients of a place that lacks beds could go."""

from collections.abc import Sequence
from typing import NamedTuple

from core._basics.beds import KINDS
from core._basics.place import Place
from core._basics.text import tr
from core._data.places.counties import neighbours_of
from core._data.places.names import show_place
from core._project.fit_all import Failure
from core._project.outbreak_study import OutbreakStudy
from core._project.places import county_of

from .forecast import Standing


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


def transfers(study: OutbreakStudy, standings: Sequence[Standing | Failure]) -> list[Transfer]:
    """A neighbour gives only beds that it has counted, and can spare on every day with its own risk under 10%."""
    judged, found = [each for each in standings if isinstance(each, Standing)], []
    for kind in KINDS:
        beds = {each.place: getattr(each, kind) for each in judged}
        spare = {key: own.margin for key, own in beds.items() if own.signal == "green" and not own.hub}
        for source in sorted((key for key in beds if beds[key].shortage), key=lambda key: beds[key].margin):
            lacking = beds[source].beds_to_add
            for target in sorted(spare, key=spare.__getitem__, reverse=True):
                patients = min(lacking, spare[target])
                if patients > 0 and _are_neighbours(study.place(source), study.place(target)):
                    found.append(Transfer(kind, source, target, patients))
                    lacking, spare[target] = lacking - patients, spare[target] - patients
    return found


def transfer_text(transfer: Transfer) -> str:
    values = {
        "count": transfer.patients,
        "source": show_place(transfer.source),
        "target": show_place(transfer.target),
    }
    if transfer.kind == "icu":
        return tr("Up to {count} ICU patients could go from {source} to {target}.", **values)
    return tr("Up to {count} ward patients could go from {source} to {target}.", **values)
