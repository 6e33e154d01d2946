"""Excess deaths of one place and of the country, gathered for the window and the commands."""

from contextlib import suppress
from dataclasses import dataclass
from datetime import date

import numpy as np

from core._basics.calendar import days_since
from core._basics.dataset import age_bounds
from core._basics.errors import InputError
from core._basics.estimate import Band, Estimate
from core._basics.series import Series
from core._basics.table import Cell, Column, Table
from core._basics.text import tr
from core._data.places.figures import national_population, provinces
from core._data.places.names import IRAN
from core._data.public import store
from core._inference import baseline
from core._inference.baseline import Excess, Totals
from core._project.mortality_study import MortalityStudy

_AGE_BANDS = ("0-39", "40-49", "50-59", "60-74", "75+")
REFERENCE_AGES = "40-49"
VACCINATION_BEGAN = {"75+": date(2021, 5, 18), "60+": date(2021, 7, 14)}  # Ghafari et al., Figure 1D
PAPER_END = date(2021, 10, 22)


@dataclass(frozen=True, eq=False)
class Reported:
    deaths: Series  # in the periods of the excess deaths
    share: Series  # cumulative reported ÷ cumulative excess, in percent
    final_share: Estimate
    until: date


@dataclass(frozen=True, eq=False)
class Overview:
    place: str
    population: float
    excess: Excess
    published_baseline: bool
    totals: Totals
    per_100k: Estimate
    by_age: dict[str, Estimate]  # net excess per 100,000
    ratio_to_reference: dict[str, Series]
    reported: Reported | None
    rate_by_age: dict[str, Series]  # per 100,000 a week, as a one-month mean

    @property
    def expected(self) -> Band:
        e = self.excess
        return Band.between(
            e.observed.middles, np.maximum(e.expected - e.margin, 0), e.expected, e.expected + e.margin
        )

    @property
    def weekly_rate(self) -> Band:
        """Excess deaths per 100,000 in each period."""
        deaths, margin = self.excess.deaths, self.excess.margin[self.excess.first :]
        low, middle, high = (
            1e5 * (deaths.values + shift) / self.population for shift in (-margin, 0, margin)
        )
        return Band.between(deaths.middles, low, middle, high)


def _national_deaths() -> Series:
    """The published file has no row for the week of 14 March 2022. It is kept here as a missing value."""
    published = store.national("all_deaths")
    weeks = days_since(published.starts, published.first_day) // 7
    values = np.full(weeks[-1] + 1, np.nan)
    values[weeks] = published.values
    return Series.weekly(published.first_day, values)


def excess_of(study: MortalityStudy, place: str) -> Excess:
    """Provinces keep their published baselines. The national series has its training years, so it gets ours."""
    if place == IRAN and study.own("all_deaths", IRAN) is None:
        return baseline.regress(_national_deaths(), study.baseline, None)
    return study.excess(place)


def people_aged(population: np.ndarray, age: str) -> float:
    first, last = age_bounds(age)
    years = np.append(np.repeat(population[:-1] / 5, 5), [population[-1] / 20] * 20)
    return float(years[first : last + 1].sum())


def overview(study: MortalityStudy, place: str) -> Overview:
    excess = excess_of(study, place)
    population = national_population() if place == IRAN else study.area(place).population
    ages: dict[str, Excess] = {}
    with suppress(InputError):
        ages = {age: part for age, part in study.excess_by_age(place).items() if people_aged(population, age)}
    totals, people = excess.totals(), float(population.sum())
    reported = store.national("deaths") if place == IRAN and store.have_data() else None
    reported = study.own("deaths", place) or reported
    return Overview(
        place,
        people,
        excess,
        excess.first == 0,
        totals,
        totals.net.scaled(1e5 / people),
        {age: part.totals().net.scaled(1e5 / people_aged(population, age)) for age, part in ages.items()},
        _ratios(ages, population),
        share_reported(excess, reported) if reported else None,
        _rates(ages, population),
    )


def _by_band(ages: dict[str, Excess]) -> dict[str, dict[str, Excess]]:
    bands = {
        band: {
            age: part
            for age, part in ages.items()
            if age_bounds(band)[0] <= age_bounds(age)[0] <= age_bounds(age)[1] <= age_bounds(band)[1]
        }
        for band in _AGE_BANDS
    }
    alike = len({len(part.deaths) for part in ages.values()}) == 1
    return {band: inside for band, inside in bands.items() if inside and alike}


def _recent(parts: dict[str, Excess], months: int) -> tuple[Series, int]:
    """Their deaths, summed over the last months, and the number of periods in those."""
    series = next(iter(parts.values())).deaths
    periods = months if series.frequency == "monthly" else round(months * 13 / 3)
    summed = np.convolve(np.sum([part.deaths.values for part in parts.values()], axis=0), np.ones(periods))[
        : len(series)
    ]
    summed[: periods - 1] = np.nan
    return series.with_values(summed), periods


def _rates(ages: dict[str, Excess], population: np.ndarray) -> dict[str, Series]:
    rates = {}
    for band, inside in _by_band(ages).items():
        summed, periods = _recent(inside, 1)
        rates[band] = summed.with_values(
            1e5 * summed.per_week() / periods / sum(people_aged(population, age) for age in inside)
        )
    return rates


def _ratios(ages: dict[str, Excess], population: np.ndarray) -> dict[str, Series]:
    """Excess per head over the last three months, against ages 40-49, where theirs stands clear of the noise."""
    rates = {}
    for band, inside in _by_band(ages).items():
        summed, periods = _recent(inside, 3)
        if band == REFERENCE_AGES:
            noise = np.sqrt(periods * sum(part.sd**2 for part in inside.values()))
            summed.values[summed.values < 2 * noise] = np.nan
        rates[band] = summed.with_values(summed.values / sum(people_aged(population, age) for age in inside))
    if REFERENCE_AGES not in rates:
        return {}
    reference = rates.pop(REFERENCE_AGES).values
    return {
        band: rate.with_values(rate.values / reference)
        for band, rate in rates.items()
        if band != _AGE_BANDS[0]
    }


def share_reported(excess: Excess, reported: Series, until: date | None = None) -> Reported | None:
    until = min(until or date.max, reported.last_day, excess.deaths.last_day)
    deaths, daily = excess.deaths.until(until), reported.spread_daily()
    net = excess.totals(until).net
    if not len(deaths) or net.low <= 0:
        return None
    running = np.append(0, np.nancumsum(daily.values))
    at_edges = running[np.clip(days_since(deaths.edges, daily.first_day), 0, len(daily))]
    # A period whose excess is not known is left out on both sides of the ratio.
    so_far = np.cumsum(np.where(np.isnan(deaths.values), 0, np.diff(at_edges)))
    total, cumulative = so_far[-1], np.nancumsum(deaths.values)
    share = 100 * so_far / np.where(cumulative > 0.03 * net.median, cumulative, np.nan)
    final = Estimate(*(100 * total / value for value in (net.median, net.high, net.low)))
    return Reported(deaths.with_values(np.diff(at_edges)), deaths.with_values(share), final, deaths.last_day)


def heat_map() -> tuple[Series, dict[str, np.ndarray]]:
    """The weeks, and each province's published excess deaths per 100,000 in them."""
    series = {name: baseline.published(name).deaths for name in provinces()}
    rates = {name: 1e5 * series[name].values / area.population.sum() for name, area in provinces().items()}
    return series["Kerman"], rates


def periods_table(excess: Excess) -> Table:
    titles = tr("Observed"), tr("Expected"), tr("Excess deaths")
    rows: list[list[Cell]] = [
        [day, seen, Estimate(mean, max(mean - margin, 0), mean + margin), seen - mean]
        for day, seen, mean, margin in zip(
            excess.observed.starts.tolist(),
            excess.observed.values,
            excess.expected,
            excess.margin,
            strict=True,
        )
    ]
    return Table(
        tr("Excess deaths"),
        [Column(tr("Date")), *(Column(t, decimals=0) for t in titles)],
        rows[excess.first :],
    )
