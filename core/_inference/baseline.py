"""The baseline regression: one level per week or month of the year, and a slope on the year."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache
from typing import NamedTuple

import numpy as np

from core._basics.calendar import days_since, split_date, week_number, week_start
from core._basics.errors import InputError
from core._basics.estimate import Estimate
from core._basics.parameter import Day, Record
from core._basics.paths import DATA
from core._basics.series import Series
from core._basics.text import tr
from core._data.check_words import allowed_for, flaw_text
from core._data.checks import adjusted
from core._data.public import store

_BEFORE_COVID = date(2019, 12, 31)
SHIPPED_ERRORS = DATA / "fits" / "baseline-errors.npz"
_AFTER_COVID = date(2022, 3, 31)
_EPIDEMIC = 1.25  # times the usual deaths
_YEARS_NEEDED = 2
_PUBLISHED_YEAR = 1399


class Period(Record):
    start: Day
    end: Day


class BaselineOptions(Record):
    train_from: Day | None = None
    train_until: Day | None = None
    left_out: tuple[Period, ...] = ()
    outbreak_start: Day | None = None  # fits ignore earlier deaths


class Totals(NamedTuple):
    net: Estimate
    positive_weeks: Estimate


@dataclass(frozen=True, eq=False)
class Excess:
    observed: Series
    expected: np.ndarray
    margin: np.ndarray  # half the width of each period's 95% prediction interval
    t_value: float
    sd: float  # of a period about the baseline
    baseline_root: np.ndarray  # the baseline's covariance is this matrix times its transpose
    first: int = 0  # the first period after the training years
    warnings: tuple[str, ...] = ()

    @property
    def deaths(self) -> Series:
        """Excess deaths after the training years."""
        return self.observed.with_values(self.observed.values - self.expected).select(slice(self.first, None))

    def totals(self, until: date | None = None) -> Totals:
        deaths = self.deaths.until(until) if until else self.deaths
        known = self.first + np.flatnonzero(~np.isnan(deaths.values))
        excess, margin = (self.observed.values - self.expected)[known], self.margin[known]
        variance = np.square(self.baseline_root[known].sum(axis=0)).sum() + len(known) * self.sd**2
        net, width = float(excess.sum()), self.t_value * float(np.sqrt(variance))
        positive = (float(np.maximum(excess + shift, 0).sum()) for shift in (0, -margin, margin))
        return Totals(Estimate(net, net - width, net + width), Estimate(*positive))

    @property
    def relative_error(self) -> float:
        """The sd of the net total, as a share of it. A total that may be nothing counts as 50%."""
        net = self.totals().net
        return min((net.high - net.median) / 1.96 / max(net.median, 1), 0.5)


def _t_value(freedom: int) -> float:
    from scipy.special import stdtrit

    return float(stdtrit(freedom, 0.975))


def _seasons(series: Series) -> tuple[np.ndarray, np.ndarray]:
    """Each period's year, and its week or month."""
    calendar = series.calendar
    split = split_date if series.frequency == "monthly" else week_number
    years, seasons = np.array([split(day, calendar)[:2] for day in series.middles.tolist()]).T
    return years, seasons


def _design(years: np.ndarray, seasons: np.ndarray, levels: int) -> np.ndarray:
    return np.column_stack([np.minimum(seasons, levels)[:, None] == np.arange(1, levels + 1), years]).astype(
        float
    )


def _root(training: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    return wanted @ np.linalg.cholesky(np.linalg.inv(training.T @ training))


def _epidemic(series: Series, seasons: np.ndarray) -> np.ndarray:
    """The periods that stand far above both the usual level and the same season of another year."""
    width, rate = 2 if series.frequency == "monthly" else 6, series.values / series.lengths
    rate = np.where(np.isnan(rate), np.nanmedian(rate), rate)
    smooth = np.convolve(
        np.pad(rate, (width // 2, width - 1 - width // 2), "edge"), np.ones(width) / width, "valid"
    )
    lowest = np.array([smooth[seasons == season].min() for season in seasons])
    usual = np.maximum(lowest, np.quantile(smooth, 0.3))
    return smooth > _EPIDEMIC * usual + 4 * np.sqrt(np.maximum(usual, 0) / (width * series.lengths))


def _default_training(
    series: Series, seasons: np.ndarray, usable: np.ndarray, levels: int
) -> tuple[date, np.ndarray, list[str]]:
    """Its last day, the periods to leave out, and warnings. It ends with 2019, or else a year before the series.

    Where an epidemic falls within it, it ends before the epidemic if it can, and otherwise leaves the epidemic out.
    """
    none = np.zeros(len(series), bool)

    def suffices(until: date) -> bool:
        return series.last_day > until and _is_enough(
            usable & (np.arange(len(series)) < len(series.until(until))), seasons, levels
        )

    before_covid = suffices(_BEFORE_COVID)
    until = _BEFORE_COVID if before_covid else series.last_day - timedelta(364)
    raised = _epidemic(series.with_values(np.where(usable, series.values, np.nan)), seasons) & (
        np.arange(len(series)) < len(series.until(until))
    )
    if before_covid:
        raised[-3 + len(series.until(until)) :] = False  # a moving mean reaches into 2020
        raised &= not raised[0]  # deaths that start high are a trend
    if not raised.any():
        overlaps = series.first_day < _AFTER_COVID and until > _BEFORE_COVID + timedelta(90)
        return (
            until,
            none,
            [tr("The training years overlap the pandemic of 2020 to 2022. Check that they were usual years.")]
            * overlaps,
        )
    rate, first = series.values / series.lengths, int(raised.argmax())
    near = slice(max(first - 6, 0), first + 6)  # a moving mean blurs the start
    began = series.starts[near][np.argmax(rate[near] > _EPIDEMIC * np.nanmedian(rate[: first + 1]))].item()
    if not before_covid and suffices(end := began - timedelta(1)):
        return (
            end,
            none,
            [tr("Deaths rise as in an epidemic from about {day}, so the training ends there.", day=began)],
        )
    return until, raised, [tr("An epidemic from about {day} was left out of the training years.", day=began)]


def _shares(series: Series, seasons: np.ndarray, training: np.ndarray) -> np.ndarray:
    """Each period's length against its usual one: a short week at Nowruz, or February in a leap year."""
    if series.frequency != "monthly":
        return series.lengths / 7
    usual = np.bincount(seasons, series.lengths * training) / np.maximum(np.bincount(seasons, training), 1)
    return series.lengths / usual[seasons]


def _is_enough(training: np.ndarray, seasons: np.ndarray, levels: int) -> bool:
    return bool(training.sum() >= 0.95 * _YEARS_NEEDED * levels and len(set(seasons[training])) >= levels)


def regress(deaths: Series, options: BaselineOptions, confirmed: Collection[date] | None = ()) -> Excess:
    """Karlinsky and Kobak's form: the trend carries on, and week 53 is predicted as week 52.

    Incomplete periods after the training are left out, unless they are `confirmed`. None confirms them all.
    """
    deaths = deaths.by_week().trimmed()
    if not len(deaths) or not np.nansum(abs(deaths.values)):
        raise InputError(
            tr(
                "This series has no deaths. A baseline needs all-cause deaths for two years before the outbreak."
            )
        )
    years, seasons = _seasons(deaths)
    levels = 12 if deaths.frequency == "monthly" else 52
    training = ~np.isnan(deaths.values) & (seasons <= levels) & ((deaths.lengths == 7) | (levels == 12))
    if options.train_from:
        training &= days_since(deaths.middles, options.train_from) >= 0
    for period in options.left_out:
        training &= (days_since(deaths.edges[1:], period.start) <= 0) | (
            days_since(deaths.starts, period.end) > 0
        )
    until, warnings = options.train_until, list[str]()
    if not until:
        until, raised, warnings = _default_training(deaths, seasons, training, levels)
        training &= ~raised
    training[(first := len(deaths.until(until))) :] = False
    _check_training(deaths, training, seasons, levels, until, warnings)

    design, share = _design(years - years[0], seasons, levels), _shares(deaths, seasons, training)
    coefficients = np.linalg.lstsq(design[training], deaths.values[training], rcond=None)[0]
    freedom = int(training.sum()) - levels - 1
    sd = float(np.sqrt(np.square((deaths.values - design @ coefficients)[training]).sum() / freedom))
    root = sd * _root(design[training], design * share[:, None])
    t_value = _t_value(freedom)
    margin = t_value * np.sqrt(share * sd**2 + np.square(root).sum(axis=1))
    values, expected = deaths.values.astype(float), np.maximum(share * (design @ coefficients), 0)
    for flaw in adjusted(deaths, "all_deaths", confirmed)[1] if confirmed is not None else ():
        where = flaw.within(deaths)
        if where.argmax() >= first:
            left_out = np.isnan(flaw.expected).all() and values[where].sum() < 0.8 * expected[where].sum()
            values[where] = np.nan if left_out else values[where]
            warnings.append((allowed_for if left_out else flaw_text)(flaw, "all_deaths"))
    return Excess(deaths.with_values(values), expected, margin, t_value, sd, root, first, tuple(warnings))


def _check_training(
    deaths: Series, training: np.ndarray, seasons: np.ndarray, levels: int, until: date, notes: list[str]
) -> None:
    if not _is_enough(training, seasons, levels):
        raise InputError(
            "".join(f"{note} " for note in notes)
            + tr(
                "The history is too short for a baseline. It needs two full years of all-cause deaths up to "
                "{until}, covering every season: {needed} periods, where this series has {found}. "
                "Add earlier years, or change the training period.",
                until=until,
                needed=_YEARS_NEEDED * levels,
                found=int(training.sum()),
            )
        )
    if not deaths.values[training].any():
        raise InputError(tr("The training years hold only zeros. A baseline needs their all-cause deaths."))
    if deaths.last_day <= until:
        raise InputError(
            tr(
                "The series ends on {end}, within the training period. End the training earlier.",
                end=deaths.last_day,
            )
        )


@cache
def _published_root(first_year: int, first_day: date, weeks: int) -> tuple[np.ndarray, float]:
    start = week_start(first_year, 1, "solar")
    years, seasons = _seasons(
        Series.weekly(start, np.zeros((week_start(1398, 27, "solar") - start).days // 7))
    )
    training = _design(years - _PUBLISHED_YEAR, seasons, 52)[seasons <= 52]
    seasons = _seasons(Series.weekly(first_day, np.zeros(weeks)))[1]
    wanted = _design(np.zeros(weeks), seasons, 52)  # every week takes the baseline of 1399
    return _root(training, wanted), _t_value(len(training) - 53)


def published(place: str, age: str = "") -> Excess:
    """Ghafari et al.'s baseline. Its covariance follows from their design and the width of their intervals."""
    observed, expected, _, high = store.mortality(place, age)
    margin = abs(high.values - expected.values)
    first_year = 1395 if place == "Chaharmahal and Bakhtiari" else 1394
    root, t_value = _published_root(first_year, observed.first_day, len(observed))
    sd = float(np.median(margin / np.sqrt(1 + np.square(root).sum(axis=1)))) / t_value
    return Excess(observed, expected.values, margin, t_value, sd, sd * root)


@cache
def shipped_error(place: str) -> float:
    """The `relative_error` of a published baseline, known without the public data."""
    with np.load(SHIPPED_ERRORS) as arrays:
        return float(arrays[place])
