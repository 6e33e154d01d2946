"""All provinces together: the national epidemic, the map's measures and the paper's tables."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from core._basics.cache import cached
from core._basics.calendar import days_since
from core._basics.errors import DataMissing, InputError
from core._basics.estimate import Estimate
from core._basics.table import Cell, Column, Table
from core._basics.task import in_parallel
from core._basics.text import QT_TR_NOOP, tr
from core._data.places.figures import provinces, published
from core._data.places.names import IRAN, show_place
from core._inference.deaths.fit import Fit
from core._inference.reconstruction import WAVE_ENDS, Reconstruction, combine, reconstruct
from core._inference.simulators.age_structured import AgeSimulator
from core._models.age_structured.assumptions import Assumptions
from core._project.mortality_study import MortalityStudy

_SUMMARY_DRAWS = 32


class MapQuantity(NamedTuple):
    label: str
    suffix: str = ""
    is_a_change: bool = False  # in percent, of either sign


THROUGH_TIME = {
    "attack_rate": MapQuantity(QT_TR_NOOP("Infections per 100 people, repeats included")),
    "death_rate": MapQuantity(QT_TR_NOOP("Deaths per 100,000 a week")),
    "pfr": MapQuantity(QT_TR_NOOP("Population fatality rate"), "%"),
    "ifr": MapQuantity(QT_TR_NOOP("Infection fatality ratio"), "%"),
    "reinfections": MapQuantity(QT_TR_NOOP("Reinfections, of all infections"), "%"),
    "seroprevalence": MapQuantity(QT_TR_NOOP("Seroprevalence"), "%"),
    "effective_rt": MapQuantity(QT_TR_NOOP("Rt with immunity")),
    "rt": MapQuantity(QT_TR_NOOP("Rt without immunity")),
}


@cached
def _summary(fit: Fit, assumptions: Assumptions, area_study: MortalityStudy) -> Reconstruction:
    return reconstruct(AgeSimulator(area_study.area(fit.label.place), assumptions, fit), _SUMMARY_DRAWS)


def summary(study: MortalityStudy, place: str) -> Reconstruction:
    """From a few draws, cached: enough for maps, ranges and national sums."""
    if place == IRAN:
        return replace(combine(list(summaries(study).values())), baseline_error=study.baseline_error(IRAN))
    return _summary(study.find_fit(place, "published").fit, study.assumptions, study.without_fits())


def summaries(study: MortalityStudy) -> dict[str, Reconstruction]:
    """Of each province. One whose own data are not fitted yet, or are of another outbreak, uses the public fit."""

    def work(place: str) -> Reconstruction:
        try:
            own = summary(study, place)
        except InputError:
            own = None
        return (
            own
            if own and own.first_day < WAVE_ENDS[0] and own.as_of >= WAVE_ENDS[-1]
            else summary(study.public(), place)
        )

    return dict(zip(provinces(), in_parallel(work, provinces()), strict=True))


@dataclass(frozen=True, eq=False)
class MapValues:
    days: np.ndarray | None  # None for a measure that has no course through time
    values: dict[str, np.ndarray]
    instead: str = ""  # the quantity that is given, where the one asked for would be zero everywhere


def map_through_time(study: MortalityStudy, quantity: str) -> MapValues:
    parts = summaries(study)
    days = np.arange(np.datetime64("2020-02-01"), np.datetime64(WAVE_ENDS[-1]) + 1)
    values = {}
    for place, part in parts.items():
        median = np.median(part.quantity(quantity), axis=1)
        values[place] = np.interp(
            days_since(days, part.first_day), np.arange(len(median)), median, left=np.nan
        )
    return MapValues(days, values)


def _pairs(title: str, suffix: str, decimals: int) -> list[Column]:
    return [
        Column(title, suffix, decimals),
        Column(tr("{measure}, published", measure=title), suffix, decimals),
    ]


def _published_suffix(study: MortalityStudy) -> str:
    return {"worst": "_worst", "optimistic": "_optimistic"}.get(study.assumptions.set_name or "", "")


def province_table(study: MortalityStudy) -> Table:
    """Like the paper's Table 1."""
    columns = [
        Column(tr("Province")),
        *_pairs(tr("Attack rate"), "%", 1),
        *_pairs(tr("Excess deaths, positive weeks"), "", 0),
        *_pairs(tr("Infection fatality ratio"), "%", 2),
        *_pairs(tr("Population-weighted IFR"), "%", 2),
        *_pairs(tr("Population fatality rate"), "%", 3),
        Column(tr("Reinfections, of all infections"), "%", 1),
    ]
    rows: list[list[Cell]] = []
    for place, part in summaries(study).items():
        paper, part = (
            published("table_1", place),
            replace(part, baseline_error=study.public().baseline_error(place)),
        )
        try:
            excess: Estimate | None = study.public().excess(place).totals().positive_weeks
        except DataMissing:
            excess = None
        attack, ifr, pfr, again = (
            Estimate.of(part.quantity(name)[part.index(WAVE_ENDS[-1])])
            for name in ("attack_rate", "ifr", "pfr", "reinfections")
        )
        rows.append(
            [
                show_place(place),
                *(attack, paper["attack_rate_percent" + _published_suffix(study)]),
                *(excess and excess.median, paper["excess_deaths"]),
                *(ifr.median, paper["ifr_percent"]),
                *(part.weighted_ifr, paper["weighted_ifr_percent"]),
                *(pfr.median, paper["pfr_percent"]),
                again.median,
            ]
        )
    return Table(tr("All provinces on {day}", day=WAVE_ENDS[-1]), columns, rows)


def wave_table(study: MortalityStudy) -> Table:
    """Like the paper's Table S1."""
    columns = [column for end in WAVE_ENDS for column in _pairs(tr("By {day}", day=end), "%", 1)]
    rows: list[list[Cell]] = []
    for place, part in summaries(study).items():
        paper, attack = (
            published("attack_rate_by_wave", place),
            np.median(part.quantity("attack_rate"), axis=1),
        )
        rows.append([show_place(place)])
        for wave, end in enumerate(WAVE_ENDS, 1):
            rows[-1] += [float(attack[part.index(end)]), paper[f"wave_{wave}{_published_suffix(study)}"]]
    return Table(tr("Attack rate by wave"), [Column(tr("Province")), *columns], rows)
