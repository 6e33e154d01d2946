"""Who sends patients where. A small unit fills by chance, so it is judged with the place that it refers to."""

from collections.abc import Mapping

from core._basics.place import Place
from core._inference.simulators.simulator import Referrals

SMALLEST_UNIT = 10  # beds


def referrals(sizes: Mapping[Place, float], chosen: Mapping[str, str]) -> Referrals:
    """Decide which places send their patients on, and where.

    `sizes` are the beds of one kind, infinite where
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
    hubs = {key: target for key, target in found.items() if target != key and key not in found.values()}
    senders: dict[str, list[str]] = {}
    for key, target in hubs.items():
        if by_key[key].level == by_key[target].level:
            senders.setdefault(target, []).append(key)
    return Referrals(hubs, senders)
