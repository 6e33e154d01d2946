"""Several places in a sentence."""

from collections.abc import Sequence

from core._basics.text import show_list, tr

from .names import show_place

_MOST_NAMED = 8


def show_places(keys: Sequence[str], most: int = _MOST_NAMED) -> str:
    names = show_list(tr("{name}", name=show_place(key)) for key in keys[:most])
    if len(keys) <= most:
        return names
    return tr("{places} and {count} more", places=names, count=len(keys) - most)
