"""A province's counties as the map shows them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from core._answers.outbreak.transfers import transfers, units_of
from core._answers.verdicts import hub_text, risk_text, verdict_text
from core._basics.beds import Signal
from core._basics.cache import cached_method
from core._basics.dataset import MEASURES
from core._basics.text import style, tr
from core._data.places.counties import County, county_borders
from core._inference.outbreak.growth import Trend
from core._project.fit_all import Failure
from core._project.outbreak_study import OutbreakStudy
from core._project.places import county_of

from .forecast import PlaceStatus


class MappedCounty(NamedTuple):
    name: str
    rings: list[np.ndarray]
    place: str = ""  # its key, if the outbreak has counts of it
    signal: Signal | None = None
    is_silent: bool = False
    is_referred: bool = False  # so that its colour is another place's
    rate: float | None = None  # for each 100,000, shown in place of a colour where beds were never counted
    trend: Trend = 0
    status: PlaceStatus | Failure | None = None
    sends_to: tuple[str, ...] = ()  # the codes of the other counties that have room for its full units
    words: str = ""  # in place of a status

    @property
    def look(self) -> tuple[object, ...]:
        """Return all that is painted of it, apart from its border."""
        return self.name, self.signal, self.is_silent, self.is_referred, self.rate, self.trend, self.sends_to

    @property
    def remark(self) -> str:
        """Say what its tooltip says."""
        if not isinstance(status := self.status, PlaceStatus):
            return status.message if status else self.words or tr("No counts")
        beds, measure = status.graver, tr(MEASURES[status.measure])
        rate = tr("{measure}: {count} for each 100,000", measure=measure, count=round(status.rate, 0))
        lines = (
            hub_text(beds),
            verdict_text(beds),
            risk_text(beds),
            tr("Not reported") if status.is_silent else rate,
        )
        return "\n".join(filter(None, lines))


class CountyMapping(NamedTuple):
    province: str
    counties: dict[str, MappedCounty]  # by code. Empty if the outbreak has none that the public data know


NO_COUNTIES = CountyMapping("", {})


def counties_with_counts(study: OutbreakStudy, province: str) -> dict[County, str]:
    places = (study.place(key) for key in study.places)
    found = {county_of(place): place.key for place in places if place.region.key == province}
    return {county: key for county, key in found.items() if county}


def _judged(county: MappedCounty, status: PlaceStatus | Failure, has_colours: bool) -> MappedCounty:
    if isinstance(status, Failure):
        return county._replace(place=status.place, signal="grey", status=status)
    beds = status.graver
    shows_rate = (
        not has_colours and beds.signal == "grey" and beds.judged.is_guess and np.isfinite(status.rate)
    )
    return county._replace(
        place=status.place,
        signal=beds.signal,
        is_silent=status.is_silent,
        status=status,
        is_referred=status.is_referred,
        rate=status.rate if shows_rate else None,
        trend=status.trend,
    )


def _rooms(study: OutbreakStudy, statuses: Sequence[PlaceStatus | Failure]) -> dict[str, list[str]]:
    """Return the codes of the counties to which each county's full units can send patients."""
    units, found = units_of(study, statuses), dict[str, list[str]]()
    full = {(kind, each.place) for each in units for kind, beds in each.beds.items() if beds.is_full}
    for move in (each for each in transfers(study, units) if each[:2] in full) if full else ():
        source, target = (_code(study, key) for key in (move.source, move.target))
        if source and target and target not in (source, *found.get(source, ())):
            found.setdefault(source, []).append(target)
    return found


@cached_method
def _code(study: OutbreakStudy, key: str) -> str:
    county = study.place(key).at_level("county")
    return public.code if county and (public := county_of(county)) else ""


def county_mapping(
    study: OutbreakStudy, province: str, statuses: Sequence[PlaceStatus | Failure]
) -> CountyMapping:
    keys, by_place = counties_with_counts(study, province), {each.place: each for each in statuses}
    found, rooms = {}, _rooms(study, statuses)
    has_colours = any(
        isinstance(each := by_place.get(key), PlaceStatus) and each.graver.signal != "grey"
        for key in keys.values()
    )
    for county, rings in county_borders(province).items() if keys else ():
        name = county.persian if style().language == "fa" else county.english
        plain, status = (
            MappedCounty(name, rings),
            by_place.get(keys.get(county, "")),
        )
        own = status and _judged(plain, status, has_colours)._replace(
            sends_to=tuple(rooms.get(county.code, ())),
            name=name if style().language == "en" else study.place(status.place).name,
        )
        found[county.code] = own or plain
    return CountyMapping(province, found)
