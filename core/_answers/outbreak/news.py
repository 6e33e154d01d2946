"""What a new file would add to an outbreak, and what it would revise."""

from datetime import date, timedelta
from typing import NamedTuple

import numpy as np

from core._basics.calendar import week_number, week_start
from core._basics.dataset import STOCKS, Dataset
from core._basics.joining import Difference, difference
from core._basics.place import Place
from core._basics.text import tr
from core._data.places.counties import counties_of
from core._data.places.listing import show_places
from core._data.places.tree import county, region
from core._project.outbreak_study import OutbreakStudy
from core._project.study import Study


class News(NamedTuple):
    differences: dict[tuple[str, str], Difference]  # by measure and place, where the outbreak has that series
    lines: list[str]


def _reporting(study: Study, province: str) -> list[str]:
    """The smallest places of a province that have counts."""
    if not isinstance(study, OutbreakStudy):
        return []
    tree, closed = study.counts.tree, {place for table in study.datasets for place in table.closed}
    open_places = tree.within(province) - closed
    return [key for key in study.counts.tables.places if key in open_places and not tree.parts[key]]


def coming_week(study: OutbreakStudy, province: str) -> tuple[list[Place], date]:
    """Who is to report, and the last day of the week after the data. With no data, the counties and this week."""
    if keys := _reporting(study, province):
        return [*map(study.place, keys)], study.counts.tree.as_of + timedelta(7)
    saturday = week_start(*week_number(study.today or date.today(), "solar"), "solar")
    places = [county(each.persian, region(province)) for each in counties_of(province)]
    return places or [region(province)], saturday + timedelta(6)


def _reaches_the_end(dataset: Dataset, measure: str, place: str) -> bool:
    own = (series := dataset.total(measure, place)) and series.trimmed()
    return bool(own and dataset.span and own.last_day > dataset.span[1] - timedelta(7))


def news_in(study: Study, dataset: Dataset) -> News:
    differences, added, revised = {}, 0, []
    for measure, place in dict.fromkeys(key[:2] for key in dataset.series):
        old, new = study.own(measure, place), dataset.total(measure, place)
        if old and new:
            differences[measure, place] = found = difference(old, new, measure in STOCKS)
            revised += (found.revised.values - found.before.values)[~np.isnan(found.revised.values)].tolist()
        added += int(np.isfinite(found.added.values if old and new else new.values if new else []).sum())
    if not differences:
        return News({}, [])
    lines = [tr("New values: {count}. The earlier weeks are kept.", count=added)]
    if revised:
        up = sum(change > 0 for change in revised)
        lines.append(
            tr(
                "Revised values: {up} up and {down} down. The new ones will stand.",
                up=up,
                down=len(revised) - up,
            )
        )
    provinces = {study.place(place).region.key for _, place in differences if added}
    expected = {key for province in provinces for key in _reporting(study, province)}
    if absent := sorted(expected - {key[1] for key in differences if _reaches_the_end(dataset, *key)}):
        values = {"count": len(expected) - len(absent), "all": len(expected), "places": show_places(absent)}
        lines.append(tr("It has the newest counts of {count} places of {all}. Not of: {places}.", **values))
    return News(differences, lines if added or revised else [tr("This file holds nothing new.")])
