"""Finding a table's counties and hospitals among those that a project knows, and in their provinces."""

from collections import Counter
from collections.abc import Hashable, Iterable
from dataclasses import replace

from core._basics.dataset import Dataset
from core._basics.place import Place
from core._basics.text import words
from core._data.places.counties import match_counties
from core._data.places.names import IRAN, match_place
from core._data.places.tree import COUNTRY, county, hospital, is_region, region

from .places import Places, county_of
from .settings import AreaEdit

_HOSPITAL = "hospital", "بیمارستان"
_ONE_SOUND = str.maketrans("eyo", "iiu")


def _spelling(place: Place) -> Hashable:
    """Of a hospital, without the word for one, and with the Latin letters that spell one Persian sound made alike."""
    if place.level != "hospital":
        return place.level, "".join(words(place.name))
    own = [word for word in words(place.name) if word not in _HOSPITAL] or words(place.name)
    return place.level, "".join(own).replace("ee", "i").replace("oo", "u").translate(_ONE_SOUND)


def _is_same(known: Place, new: Place) -> bool:
    """Where the parent of either is not known, the name decides."""
    public = county_of(known)
    if not (_spelling(known) == _spelling(new) or (public and public is county_of(new))):
        return False
    return _lie_together(known, new)


def _lie_together(known: Place, new: Place) -> bool:
    return any(wider in narrower.ancestors for wider, narrower in ((known.parent, new), (new.parent, known)))


def _other_spellings(places: Places, key: str) -> set[Hashable]:
    own = places[key]
    return {_spelling(replace(own, name=name)) for name in places.edit(key).spellings} - {_spelling(own)}


def same_places(places: Places) -> dict[str, str]:
    """Entries that tables made before their names were known as another's spellings, each with that other."""
    found: dict[str, str] = {}
    for key in (key for key, edit in places.edits.items() if edit.spellings and key not in found):
        spellings = _other_spellings(places, key)
        for other in map(places.__getitem__, places.edits.keys() - found.values()):
            if _spelling(other) in spellings and _lie_together(places[key], other):
                found[other.key] = key
    if found:  # a hospital that was listed under both names of its county
        hospitals = {(e.county, _spelling(places[key])): key for key, e in places.edits.items() if e.county}
        for (within, name), key in hospitals.items():
            if within in found and (found[within], name) in hospitals:
                found[key] = hospitals[found[within], name]
    return found


class _Locator:
    def __init__(self, edits: Iterable[AreaEdit], dataset: Dataset) -> None:
        self.places, self._dataset = Places(edits), dataset
        self._known: dict[Hashable, list[str]] = {}
        self._taken: set[str] = set()  # by this table, whose own places are all different
        self.keys: dict[str, str] = {}
        for key in self.places.edits:
            if not is_region(key):
                self._remember(self.places[key])
        unnamed = [key for key in dataset.places if not is_region(key) and key not in dataset.localities]
        self.localities = {key: county(key) for key in unnamed} | dataset.localities
        self._likely = self._likely_provinces()

    def _labels(self, place: Place) -> list[Hashable]:
        public = match_counties(place.name) if place.level == "county" else ()
        return [_spelling(place), *(each.code for each in public)]

    def _remember(self, place: Place) -> None:
        for label in (*self._labels(place), *_other_spellings(self.places, place.key)):
            self._known.setdefault(label, []).append(place.key)

    def _candidates(self, place: Place) -> list[Place]:
        keys = dict.fromkeys(key for label in self._labels(place) for key in self._known.get(label, []))
        return [self.places[key] for key in keys if key not in self._taken]

    def _provinces_with(self, place: Place) -> set[str]:
        """Those that have a county of that name."""
        known = {each.region.key for each in self._candidates(place)} - {IRAN}
        public = {each.province for each in match_counties(place.name)}
        return known or public or {match_place(place.name) or IRAN} - {IRAN}

    def _likely_provinces(self) -> Counter[str]:
        unplaced = (p for p in self.localities.values() if p.level == "county" and p.region == COUNTRY)
        return Counter(province for place in unplaced for province in sorted(self._provinces_with(place)))

    def province_of(self, place: Place) -> Place:
        """Its neighbours in the table settle a name that several provinces have, or that none has."""
        options = self._provinces_with(place) or (set(self._likely) if len(self._likely) == 1 else set())
        votes = [(name, count) for name, count in self._likely.most_common() if name in options]
        is_clear = len(votes) == 1 or (len(votes) > 1 and votes[0][1] > votes[1][1])
        return region(votes[0][0]) if is_clear else COUNTRY

    def locate(self, place: Place) -> Place:
        if place.level in ("country", "province"):
            return place
        if place.key not in self.keys:
            parent = self.locate(place.parent or COUNTRY)
            if place.level == "county" and parent == COUNTRY:
                parent = self.province_of(place)
            placed = replace(place, parent=parent)
            self.keys[place.key] = self._spelt_so(placed) or self._define(placed)
        return self.places[self.keys[place.key]]

    def _spelt_so(self, place: Place) -> str:
        """The entry that has its name among its other spellings. A table may use several of them."""
        name = _spelling(place)
        keys = (key for key in self._known.get(name, []) if name in _other_spellings(self.places, key))
        return next((key for key in keys if _lie_together(self.places[key], place)), "")

    def _define(self, place: Place) -> str:
        same = [known for known in self._candidates(place) if _is_same(known, place)]
        if university := self._dataset.universities.get(place.key):  # it tells namesakes apart
            same.sort(key=lambda each: words(self.places.edit(each.key).university) != words(university))
            if not place.at_level("county"):  # releases up to 3.0.0 then read the university as its county
                same[:0] = (p for p in self._candidates(place) if p.parent and p.parent.name == university)
        known = next((each for each in same if each.key == place.key), same[0] if same else None)
        key = known.key if known else self._free_key(place)
        if not known or len(place.ancestors) > len(known.ancestors):
            within = place.parent.key if place.parent and place.parent.level == "county" else ""
            self.places.edits[key] = self.places.edit(key).but(
                own_name=(known or place).name, level=place.level, county=within, province=place.region.key
            )
            self._remember(self.places[key])
        self._taken.add(key)
        return key

    def _free_key(self, place: Place) -> str:
        """Places of one name are told apart by the later one's parent."""
        make, key = hospital if place.level == "hospital" else county, place.key
        qualifier = (place.parent or COUNTRY).key
        while key in self.places.edits:
            key = make(place.name, qualifier=qualifier).key
            qualifier += "'"
        return key


def located(dataset: Dataset, edits: Iterable[AreaEdit]) -> tuple[Dataset, tuple[AreaEdit, ...]]:
    """The table with the project's own keys for its places, and the project's places with the table's among them."""
    locator = _Locator(edits, dataset)
    found = [locator.locate(place) for place in locator.localities.values()]
    dataset = dataset.renamed(lambda key: locator.keys.get(key, key))
    places = locator.places
    for key, people in dataset.sizes.items():
        places.edits[key] = places.edit(key).but(population=people)
    spelt = {"".join(words(edit.university)): edit.university for edit in places.edits.values()}
    for key, name in dataset.universities.items():
        if not places.edit(key).university:
            places.edits[key] = places.edit(key).but(university=spelt.get("".join(words(name)), name))
    return replace(dataset, localities={place.key: place for place in found}), tuple(places.edits.values())


def relocated(edits: tuple[AreaEdit, ...]) -> tuple[AreaEdit, ...]:
    """Counties of no stated province are looked up again, as the public data may have come since."""
    places = Places(edits)
    unplaced = {
        e.name: places[e.name] for e in edits if e.province == IRAN and places[e.name].level == "county"
    }
    locator = _Locator((), Dataset("", localities=unplaced))
    found = {key: locator.province_of(place).key for key, place in unplaced.items()}
    return tuple(edit.but(province=found[edit.name]) if edit.name in found else edit for edit in edits)
