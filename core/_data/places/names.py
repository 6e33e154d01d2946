"""Province names in their usual spellings, English and Persian."""

import difflib
from collections.abc import Iterable
from functools import cache

from core._basics.errors import InputError
from core._basics.text import alphabetical, show_list, style, tr, words

from .counties import match_counties
from .figures import IRAN as IRAN
from .figures import provinces, rows

_FILLERS = {"and", "va", "e", "o", "of", "province", "ostan", "استان"}


def _key(name: str) -> str:
    kept = [
        word for index, word in enumerate(words(name)) if word not in _FILLERS or (index, word) == (0, "e")
    ]
    # "و" (and) may be typed alone, joined to either neighbour or left out; no two names differ only by it.
    return "".join(kept).replace("و", "")


@cache
def _spellings() -> dict[str, str]:
    return {
        _key(spelling): row["province"]
        for row in rows("province_names")
        for spelling in (row["province"], row["persian"], *row["other_spellings"].split("|"))
        if spelling
    }


def match_place(name: str) -> str | None:
    """The province (or Iran) that `name` spells, if any."""
    return _spellings().get(_key(name))


def similar_places(name: str) -> list[str]:
    key = _key(name)
    near = [spelling for spelling in _spellings() if len(key) > 3 and key in spelling]
    near = near or difflib.get_close_matches(key[:60], _spellings(), 4, 0.75)
    return sorted({_spellings()[spelling] for spelling in near})


def unknown_place(name: str) -> str:
    if near := similar_places(name):
        options = show_list(map(show_place, near))
        return tr("“{name}” is not a province. Did you mean {options}?", name=name, options=options)
    return tr("“{name}” is not a province. Use a name such as Kerman or کرمان.", name=name)


def find_province(name: str, or_country: bool = False) -> str:
    place = match_place(name)
    if place is None or (place == IRAN and not or_country):
        raise InputError(
            unknown_place(name) if place is None else tr("Name one province, not the whole country.")
        )
    return place


def persian_name(province: str) -> str:
    """Empty for any other place."""
    return next((row["persian"] for row in rows("province_names") if row["province"] == province), "")


def show_place(place: str) -> str:
    """A province in the user's language. In the English window and briefing, a county has its English name."""
    if style().language == "fa":
        return persian_name(place) or place
    if not style().drawn or place.isascii() or not (counties := match_counties(place)):
        return place
    name = counties[0].english
    return f"{name} County" if name in provinces() else name


def place_options(places: Iterable[str]) -> dict[str, str]:
    """Each place with its name as shown, in the order of that language's alphabet."""
    return {place: show_place(place) for place in sorted(places, key=lambda p: alphabetical(show_place(p)))}
