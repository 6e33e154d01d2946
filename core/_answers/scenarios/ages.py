"""Who is hit: admissions and deaths by age."""

from datetime import date
from typing import NamedTuple

import numpy as np

from core._basics.ages import AgeCount, membership, weights_to_match
from core._basics.cache import cached
from core._basics.dataset import MEASURES
from core._basics.estimate import Estimate
from core._basics.table import Cell, Column, Table
from core._basics.text import show_age, show_list, tr
from core._inference.simulators.simulator import ByAge, Simulator
from core._models.disease import AGE_BANDS
from core._models.scenario import Scenario


class AgeBand(NamedTuple):
    """Each dict is by count: admissions and deaths, over the period."""

    band: str
    people: float
    totals: dict[str, Estimate]
    averted: dict[str, Estimate]


class CountedBand(NamedTuple):
    counted: AgeCount
    modelled: float  # its share of the period's, with no change


class Ages(NamedTuple):
    bands: tuple[AgeBand, ...]
    counted: tuple[CountedBand, ...]

    def shares(self) -> tuple[list[str], list[float], list[float]]:
        """Return bands, with the model's and the counted percent of admissions in each. Counted bands come first."""
        if own := [each for each in self.counted if each.counted.measure == "admissions"]:
            counted = [100 * each.counted.patients / each.counted.of_all for each in own]
            return [each.counted.band for each in own], [100 * each.modelled for each in own], counted
        medians = np.array([each.totals["admissions"].median for each in self.bands])
        return [each.band for each in self.bands], (100 * medians / max(medians.sum(), 1e-9)).tolist(), []


@cached
def _own(model: Simulator, scenario: Scenario) -> ByAge | None:
    return model.by_age(scenario)


def by_age(model: Simulator, scenario: Scenario) -> ByAge | None:
    """Return each draw's totals by age. With no change, the bands that were counted have their counted shares."""
    own, usual = _own(model, scenario), _own(model, _no_change(model, scenario))
    if not (own and usual and model.counted_ages):
        return own
    matched = []
    for name, draws in own._asdict().items():
        weighted = (
            draws * weights_to_match(getattr(usual, name).mean(axis=1), model.counted_ages, name)[:, None]
        )
        matched.append(weighted * draws.sum(axis=0) / np.maximum(weighted.sum(axis=0), 1e-30))
    return ByAge(*matched)


def _no_change(model: Simulator, scenario: Scenario) -> Scenario:
    return Scenario(start=model.timeline.first_effect(scenario), until=model.timeline.period(scenario)[1])


def ages_of(model: Simulator, scenario: Scenario, shown_from: date | None = None) -> Ages | None:
    """From the scenario's first effect, or from `shown_from` if that is earlier."""
    same_days = _no_change(model, scenario)
    period = same_days.but(start=min(filter(None, (same_days.start, shown_from))))
    own, usual, whole = (by_age(model, each) for each in (scenario, same_days, period))
    if not (own and usual and whole):
        return None
    averted = ByAge(*np.subtract(usual, own))
    totals = ByAge(*np.maximum(np.subtract(whole, averted), 0))

    def of(draws: ByAge, band: str) -> dict[str, Estimate]:
        return {name: Estimate.of(membership(band) @ each) for name, each in draws._asdict().items()}

    def share(counted: AgeCount) -> float:
        means = getattr(whole, counted.measure).mean(axis=1)
        return float(membership(counted.band) @ means / max(means.sum(), 1e-30))

    people = model.area.population
    return Ages(
        tuple(
            AgeBand(band, float(membership(band) @ people), of(totals, band), of(averted, band))
            for band in AGE_BANDS.values()
        ),
        tuple(CountedBand(each, share(each)) for each in model.counted_ages),
    )


def ages_table(ages: Ages, has_deaths: bool) -> Table:
    titles = [
        *(tr("Admissions"), tr("For each 100,000"), tr("Admissions averted")),
        *(
            tr("Deaths") if has_deaths else tr("Deaths, assumed"),
            tr("Deaths for each 100,000"),
            tr("Deaths averted"),
        ),
    ]
    rows: list[list[Cell]] = [[show_age(each.band)] for each in ages.bands]
    for row, each in zip(rows, ages.bands, strict=True):
        for name, total in each.totals.items():
            row += [total, 1e5 * total.median / max(each.people, 1), each.averted[name]]
    columns = [Column(title, decimals=1 if n == 4 else 0) for n, title in enumerate(titles)]
    return Table(tr("Who is hit"), [Column(tr("Age")), *columns], rows)


def counted_text(ages: Ages) -> str:
    if measures := dict.fromkeys(tr(MEASURES[each.counted.measure]) for each in ages.counted):
        return tr(
            "The ages counted in the last eight weeks set the model's shares of: {measures}.",
            measures=show_list(measures),
        )
    return tr(
        "No ages were counted, so their shares are assumed. Add a column such as “admissions under 15”."
    )
