"""A province's counties as the map shows them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from core._answers.verdicts import hub_text, risk_text, verdict_text
from core._basics.beds import Signal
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
    remark: str = ""
    is_referred: bool = False  # so that its colour is another place's
    rate: float | None = None  # for each 100,000, shown in place of a colour where beds were never counted
    trend: Trend = 0


class CountyMapping(NamedTuple):
    province: str
    counties: dict[str, MappedCounty]  # by code. Empty if the outbreak has none that the public data know


NO_COUNTIES = CountyMapping("", {})


def counties_with_counts(study: OutbreakStudy, province: str) -> dict[County, str]:
    places = (study.place(key) for key in study.places)
    found = {county_of(place): place.key for place in places if place.region.key == province}
    return {county: key for county, key in found.items() if county}


def _judged(county: MappedCounty, standing: PlaceStatus | Failure) -> MappedCounty:
    if isinstance(standing, Failure):
        return county._replace(place=standing.place, signal="grey", remark=standing.message)
    beds = standing.graver
    shows_rate = beds.signal == "grey" and beds.judged.is_guess and np.isfinite(standing.rate)
    rate = tr(
        "{measure}: {count} for each 100,000",
        measure=tr(MEASURES[standing.measure]),
        count=round(standing.rate, 0),
    )
    lines = (
        hub_text(beds),
        verdict_text(beds),
        risk_text(beds),
        tr("Not reported") if standing.is_silent else rate,
    )
    return county._replace(
        place=standing.place,
        signal=beds.signal,
        is_silent=standing.is_silent,
        remark="\n".join(filter(None, lines)),
        is_referred=standing.is_referred,
        rate=standing.rate if shows_rate else None,
        trend=standing.trend,
    )


def county_mapping(
    study: OutbreakStudy, province: str, statuses: Sequence[PlaceStatus | Failure]
) -> CountyMapping:
    keys, by_place = counties_with_counts(study, province), {each.place: each for each in statuses}
    found = {}
    for county, rings in county_borders(province).items() if keys else ():
        name = county.persian if style().language == "fa" else county.english
        plain, standing = (
            MappedCounty(name, rings, remark=tr("No counts")),
            by_place.get(keys.get(county, "")),
        )
        own = standing and _judged(plain, standing)._replace(
            name=name if style().language == "en" else study.place(standing.place).name
        )
        found[county.code] = own or plain
    return CountyMapping(province, found)
