"""A project's places: the provinces, and the counties and hospitals that its tables and its user have defined."""

from collections.abc import Iterable

from core._basics.place import Place
from core._data.places.counties import County, match_counties
from core._data.places.tree import is_region, region

from .settings import AreaEdit


class Places:
    def __init__(self, edits: Iterable[AreaEdit]) -> None:
        self.edits = {edit.name: edit for edit in edits}

    def edit(self, key: str) -> AreaEdit:
        """A place that has none yet gets an empty one."""
        return self.edits.get(key) or AreaEdit(name=key, province=region(key).key)

    def university(self, key: str) -> str:
        """A hospital that has none has its county's."""
        edit = self.edit(key)
        return edit.university or (self.edit(edit.county).university if edit.county else "")

    def __getitem__(self, key: str) -> Place:
        if is_region(key):
            return region(key)
        edit = self.edit(key)
        parent = self[edit.county] if edit.level == "hospital" and edit.county else region(edit.province)
        return Place(key, edit.own_name or key, edit.level, parent)


def county_of(place: Place) -> County | None:
    """As the public data know it."""
    if place.level != "county":
        return None
    return next((each for each in match_counties(place.name) if each.province == place.region.key), None)
