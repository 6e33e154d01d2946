"""Where one name stops as another starts, the two may be one place, whose patients would be counted twice."""

from collections.abc import Iterator
from difflib import SequenceMatcher

import numpy as np

from core._basics.dataset import RESOURCES, Dataset, Finding
from core._basics.place import Place
from core._basics.text import tr
from core._data.places.county_names import spelling_key
from core._data.places.listing import show_places
from core._data.places.names import show_place
from core._data.places.tree import is_region

from .places import county_of
from .project import Project
from .register import registered

_LONGEST_GAP = np.timedelta64(15, "D")  # between the old name's last count and the new one's first
_ALIKE = 0.75  # of the letters of two names
_MOST_OFFERED = 3
AND = " + "


def days_reported(tables: tuple[Dataset, ...]) -> dict[str, np.ndarray]:
    """Zeros are left out where a place has other counts, as a date without a row may have been read as zero."""
    days: dict[str, list[np.ndarray]] = {}
    for key, series in (pair for table in tables for pair in table.totals.items()):
        if key.measure not in RESOURCES:
            is_reported = series.values > 0 if (series.values > 0).any() else np.isfinite(series.values)
            days.setdefault(key.place, []).append(series.starts[is_reported])
    return {place: every for place, own in days.items() if len(every := np.unique(np.concatenate(own)))}


def _likeness(*places: Place) -> float:
    one, other = (spelling_key(p.name).replace("hospital", "").replace("بیمارستان", "") for p in places)
    return 1 if one in other or other in one else SequenceMatcher(None, one, other).ratio()


def name_changes(project: Project) -> Iterator[Finding]:
    """A question for each place that the newest table brings, if another may have become it."""
    *earlier, newest = tables = registered(project)
    known, days = {place for table in earlier for place in table.places}, days_reported(tables)
    places = [*map(project.place, days)]
    for new in (p for p in places if p.key in newest.places and p.key not in known and not is_region(p.key)):
        olds = []
        for old in (p for p in places if (p.level, p.parent) == (new.level, new.parent) and p != new):
            before, after = days[old.key], days[new.key]
            if (county_of(old) and county_of(new)) or project.area_edit(old.key).closed:
                continue
            if old.key not in newest.places:
                stops = after[0] - _LONGEST_GAP <= before[-1] < after[-1] and before[0] <= after[0]
            elif before[0] < after[0] and not np.isin(after, before).any():
                stops = (
                    np.timedelta64(0) < after[0] - before[-1] <= _LONGEST_GAP or _likeness(old, new) >= _ALIKE
                )
            else:
                stops = False
            if stops:
                olds.append(old)
        olds = sorted(olds, key=lambda old: -_likeness(old, new))[:_MOST_OFFERED]
        names = {old.key: show_place(old.key) for old in olds}
        options = {key: tr("It is {place}, under another name", place=name) for key, name in names.items()}
        options |= {
            f"closed:{key}": tr("{place} has closed, or merged into it", place=name)
            for key, name in names.items()
        }
        if olds[1:]:
            options["closed:" + AND.join(names)] = tr(
                "{places} have merged into it", places=show_places([*names])
            )
        if olds:
            message = tr(
                "“{new}” appears where “{old}” is missing. If they are one place, its patients would count twice.",
                new=show_place(new.key),
                old=names[olds[0].key],
            )
            yield Finding(message, f"same:{new.key}", options | {"new": tr("It is another place")})
