"""What each model may learn from, and what it is scored on. Iran's series are in no model.

Features, tree sizes and weights are chosen with the `choosing` model on the `CHOOSING` data alone.
"""

from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

SCORED_COUNTRIES = "Belgium", "Ireland", "Romania", "Spain"  # Belgium's hospitals too
CHOOSING_COUNTRIES = "Croatia", "Germany", "Malta", "Slovakia"
CHOOSING_SEASONS = date(2017, 8, 1), date(2020, 3, 1)  # of US influenza, beside 2022–23


class Split(NamedTuple):
    until: date  # no count from this day on is seen
    countries_left_out: tuple[str, ...] = ()
    period_left_out: tuple[date, date] | None = None


SPLITS = {
    "choosing": Split(date(2022, 8, 1), SCORED_COUNTRIES + CHOOSING_COUNTRIES, CHOOSING_SEASONS),
    "before-2023": Split(date(2023, 8, 1), SCORED_COUNTRIES),  # scores FluSight 2023–24
    "before-2024": Split(date(2024, 8, 1), SCORED_COUNTRIES),  # scores everything else
    "shipped": Split(date(2025, 8, 1)),
}


def choosing_states(states: Iterable[str]) -> list[str]:
    """Of the hospitals' season of 2024–25. Flanders serves for choosing too, and Wallonia for scoring."""
    return sorted(states)[::2]


def scored_states(states: Iterable[str]) -> list[str]:
    return sorted(states)[1::2]
