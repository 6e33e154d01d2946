"""Has the season begun, and is it worse than last year?"""

from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import date, timedelta

import numpy as np

from core._basics.beds import is_old
from core._basics.calendar import make_date, week_start
from core._basics.dataset import MEASURES, STOCKS
from core._basics.series import Series
from core._basics.table import Cell, Column, Table
from core._basics.text import QT_TR_NOOP, numeral, tr
from core._inference.moving_epidemic import FEWEST_SEASONS, MOST_SEASONS, Intensity, Thresholds, thresholds
from core._inference.outbreak.reports import FITTED, Reports
from core._project.outbreak_study import OutbreakStudy
from core._project.study import NoData

WEEKS = 53  # in the longest season
_FIRST_WEEK = 20  # of the Solar Hijri year: about 1 August, when respiratory viruses are fewest
_WINTER, _LEAST_KNOWN = slice(13, 35), 0.75  # November to March; with less of it, the peak may be missing
_ALIKE = 0.1  # counts that differ by less than this share are much the same
_UNUSUAL = 3  # times the median peak; such a season dominates the thresholds
_SHORTEST_WEEK = 4  # days; the stub at a year's end is too noisy to stand for a week

_BEGUN = {
    "low": QT_TR_NOOP("The season has begun, at low intensity."),
    "medium": QT_TR_NOOP("The season has begun, at medium intensity."),
    "high": QT_TR_NOOP("The season has begun, at high intensity."),
    "very-high": QT_TR_NOOP("The season has begun, at very high intensity."),
}


@dataclass(frozen=True, eq=False)
class Season:
    """A season is named by the Solar Hijri year in which it starts. Its counts are by week, NaN where missing."""

    measure: str
    as_of: date
    counts: np.ndarray  # with what is late or missing estimated. All NaN if the counts are monthly
    earlier: dict[int, np.ndarray] = field(default_factory=dict)  # oldest first, without those left out
    left_out: tuple[int, ...] = ()
    thresholds: Thresholds | None = None
    is_estimated: bool = False  # its newest week
    is_old: bool = False

    @property
    def year(self) -> int:
        return _position(self.as_of - timedelta(3))[0]

    @property
    def week(self) -> int:
        """The newest, from 0."""
        return _position(self.as_of - timedelta(3))[1]

    @property
    def newest(self) -> float:
        return float(self.counts[self.week])

    @property
    def last_year(self) -> float:
        """In the same week."""
        return float(self.earlier[self.year - 1][self.week]) if self.year - 1 in self.earlier else np.nan

    @property
    def level(self) -> Intensity | None:
        return self.thresholds.level(self.newest) if self.thresholds else None

    @property
    def seasons_needed(self) -> int:
        return 0 if self.thresholds else max(FEWEST_SEASONS - len(_whole(self.earlier)), 1)


def _first_day(year: int) -> date:
    return week_start(year, _FIRST_WEEK, "solar")


def _position(day: date) -> tuple[int, int]:
    """The season that holds a day, and the week within it."""
    year = day.year - 621
    year -= day < _first_day(year)
    return year, (day - _first_day(year)).days // 7


def month_starts(year: int) -> dict[int, int]:
    """The week of the season that holds each Solar Hijri month's first day, and that month."""
    days = {
        month: make_date(year + (month < 6), month, 1, "solar") for month in (*range(6, 13), *range(1, 6))
    }
    return {_position(day)[1]: month for month, day in days.items()}


def _weekly(series: Series, measure: str) -> Series:
    """Patients in beds are averaged over a week; other counts are added."""
    if measure not in STOCKS:
        weeks = series.by_week()
        return weeks.with_values(weeks.per_week()).select(weeks.lengths >= _SHORTEST_WEEK) if weeks else weeks
    total = series.with_values(np.nan_to_num(series.values)).by_week()
    days = series.with_values(np.isfinite(series.values) * 1.0).by_week().values
    return total.with_values(total.values / np.where(days > 0, days, np.nan))


def _by_season(weeks: Series) -> dict[int, np.ndarray]:
    found: dict[int, np.ndarray] = {}
    for start, count in zip(weeks.starts.tolist(), weeks.values, strict=True):
        if np.isfinite(count):
            year, week = _position(start + timedelta(3))
            found.setdefault(year, np.full(WEEKS, np.nan))[week] = max(count, 0)
    return found


def _whole(seasons: dict[int, np.ndarray]) -> list[np.ndarray]:
    """The known weeks of those that can set thresholds."""
    return [
        counts[np.isfinite(counts)]
        for counts in seasons.values()
        if np.isfinite(counts[_WINTER]).mean() >= _LEAST_KNOWN and np.nansum(counts) > 0
    ]


def season_of(study: OutbreakStudy, place: str, left_out: Collection[int] = ()) -> Season:
    """Of the leading series, of all the diseases. It needs no fit."""
    if place not in study.places or place not in study.counts.tree.places:
        raise NoData(place)
    expected = {measure: study.counts.expected(measure, place) for measure in FITTED}
    reports = Reports.of(expected, study.counts.tree.judged_from(place))
    measure = reports.leading or next(iter(reports.series), FITTED[0])
    series = reports.series.get(measure)
    weeks = _weekly(series, measure).trimmed() if series and series.frequency != "monthly" else None
    if not weeks:
        return Season(measure, reports.as_of, np.full(WEEKS, np.nan))
    as_of, own = weeks.starts[-1].item() + timedelta(6), study.own(measure, place)
    year, week = _position(as_of - timedelta(3))
    counts, reported = _by_season(weeks)[year], _by_season(_weekly(own, measure)) if own else {}
    past = [each for each in reported if each < year]
    earlier = {each: reported[each] for each in past if each not in left_out}
    return Season(
        measure,
        as_of,
        counts,
        earlier,
        tuple(each for each in past if each in left_out),
        thresholds(_whole(earlier)),
        is_estimated=year not in reported or not np.isclose(reported[year][week], counts[week], atol=0.5),
        is_old=is_old(as_of, study.today),
    )


def season_name(year: int) -> str:
    return numeral(f"{year}–{year + 1}")


def _standing(season: Season) -> str:
    if not season.thresholds:
        return tr(
            "To say whether the season has begun, add the counts of earlier seasons: {count} more.",
            count=season.seasons_needed,
        )
    if season.level in _BEGUN:
        return tr(_BEGUN[season.level])
    if season.thresholds.epidemic >= season.thresholds.medium:  # an ordinary peak would hardly pass it
        return tr("Earlier seasons give too high a threshold to say whether this one has begun.")
    if np.nanmax(season.counts) > season.thresholds.epidemic:
        return tr("Counts are under the epidemic threshold, after passing it earlier this season.")
    return tr("The season has not begun: counts are under the epidemic threshold.")


def _unusual(season: Season) -> str:
    peaks = {year: np.nanmax(counts) for year, counts in shown_seasons(season).items()}
    if not season.thresholds or max(peaks.values()) <= _UNUSUAL * np.median([*peaks.values()]):
        return ""
    name = season_name(max(peaks, key=peaks.__getitem__))
    return tr("The unusually large season of {years} raises the thresholds.", years=name)


def _against_last_year(season: Season) -> str:
    now, then = season.newest, season.last_year
    if np.isnan(then):
        return ""
    figures = {"now": round(now), "then": round(then)}
    # Two Poisson counts differ by twice this root about one time in twenty.
    if abs(now - then) <= max(_ALIKE * then, 2 * np.sqrt(now + then)):
        return tr("The newest week is near the same week last year ({now} against {then}).", **figures)
    if now > then:
        return tr("The newest week is above the same week last year ({now} against {then}).", **figures)
    return tr("The newest week is below the same week last year ({now} against {then}).", **figures)


def season_sentence(season: Season) -> str:
    if np.isnan(season.newest):
        return tr("To compare seasons, add weekly or daily counts.")
    parts = (
        tr("These counts are old: they end on {day}.", day=season.as_of) if season.is_old else "",
        _standing(season),
        _unusual(season),
        _against_last_year(season),
        tr("The newest count is an estimate.") if season.is_estimated else "",
    )
    return " ".join(filter(None, parts))


def shown_seasons(season: Season) -> dict[int, np.ndarray]:
    """The earlier ones, as far back as the thresholds can look."""
    return dict(list(season.earlier.items())[-MOST_SEASONS:])


def season_table(season: Season) -> Table:
    every = season.earlier | {season.year: season.counts}
    rows: list[list[Cell]] = [
        [_first_day(season.year) + timedelta(weeks=week), *(float(counts[week]) for counts in every.values())]
        for week in range(WEEKS)
    ]
    columns = [Column(tr("Week from")), *(Column(season_name(year), decimals=0) for year in every)]
    return Table(tr(MEASURES[season.measure]), columns, rows)
