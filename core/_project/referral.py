"""Who sends patients where. A small unit fills by chance, so it is judged with the place that it refers to."""

from collections.abc import Mapping

from core._basics.place import Place

SMALLEST_UNIT = 10  # beds


def hubs(sizes: Mapping[Place, float], chosen: Mapping[str, str]) -> dict[str, str]:
    """By the key of each place that sends its patients on. `sizes` are the beds of one kind, infinite where
    they are not known, with the busiest place first. `chosen` is the officer's word on where each sends."""
    by_key = {place.key: place for place in sizes}

    def hub(place: Place, passed: tuple[Place, ...] = ()) -> Place:
        if sizes[place] >= SMALLEST_UNIT:
            return place
        if (target := by_key.get(chosen.get(place.key, ""))) and target not in (*passed, place):
            return hub(target, (*passed, place))
        peers = [other for other in sizes if other.level == place.level and sizes[other]]
        large = [other for other in peers if sizes[other] >= SMALLEST_UNIT]
        return next(iter([other for other in large if other.parent == place.parent] or large or peers), place)

    found = {place.key: hub(place).key for place in sizes}
    return {key: target for key, target in found.items() if target != key and key not in found.values()}
