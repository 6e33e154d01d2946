"""One set of reported counts, aligned so that every method of Rt and fatality can be applied to it."""

from typing import Annotated, NamedTuple

import numpy as np

from core._basics.calendar import days_since
from core._basics.errors import InputError
from core._basics.estimate import Estimate
from core._basics.parameter import Day, Parameter, Record
from core._basics.series import Series
from core._basics.task import Task
from core._basics.text import QT_TR_NOOP, tr

from .counts import RtEstimate, daily_counts

_FIXED_DELAY_DAYS = 10
_GENERATION = QT_TR_NOOP("The age model's generation time")
_BETWEEN = QT_TR_NOOP("The time from one case to a case that it causes.")


class RtOptions(Record):
    window: int = 7
    until: Day | None = None
    si_mean: Annotated[
        float,
        Parameter(
            QT_TR_NOOP("Serial interval, mean"), QT_TR_NOOP("days"), 1.1, 40, 0.1, _BETWEEN, _GENERATION
        ),
    ] = 6.7
    si_sd: Annotated[
        float,
        Parameter(QT_TR_NOOP("Serial interval, sd"), QT_TR_NOOP("days"), 0.1, 30, 0.1, _BETWEEN, _GENERATION),
    ] = 3.9


class RtCounts(NamedTuple):
    """At least one of cases and deaths is given."""

    cases: Series | None
    recoveries: Series | None
    deaths: Series | None
    population: float
    icu_beds: float = 0  # only for the national reports, for which Saberi et al. give a share in ICU
    warnings: tuple[str, ...] = ()
    noise: float = 0  # of excess deaths: the daily count that could be chance alone
    disease: str = ""  # the key of a shipped disease; empty where it is not known


class Fatality(NamedTuple):
    curves: dict[str, Series]  # "crude", with a "brief" or a "fixed" delay, and "corrected", in percent
    crude: Estimate
    corrected: Estimate
    share_reported: Estimate | None


class RtAnalysis:
    """The counts on common days, from the first that is not zero."""

    def __init__(self, reports: RtCounts, options: RtOptions, seed: int = 1) -> None:
        leading = reports.cases or reports.deaths
        if leading is None:
            raise InputError(tr("This table has neither cases nor deaths. Rt needs one of them."))
        self.reports, self.options, self._seed = reports, options, seed
        counts, self.warnings = daily_counts(leading.until(options.until) if options.until else leading)
        self.warnings[:0] = reports.warnings
        self.counts = counts.select(slice(int(np.argmax(counts.values > 0)), None))
        self.deaths = self._aligned(reports.deaths if reports.cases else None)

    def _aligned(self, series: Series | None) -> np.ndarray:
        values = np.full(len(self.counts), np.nan)
        if series is not None and len(series):
            daily = series.spread_daily()
            index = days_since(daily.starts, self.counts.first_day)
            inside = (index >= 0) & (index < len(values))
            values[index[inside]] = np.maximum(daily.values[inside], 0)
        return values

    @property
    def reported(self) -> np.ndarray:
        """A row each of daily cases, recoveries (NaN where unknown) and deaths."""
        recoveries = self._aligned(self.reports.recoveries if self.reports.cases else None)
        return np.array([self.counts.values, recoveries, np.nan_to_num(self.deaths)])

    def fatality(self) -> Fatality | None:
        """Until the last day on which deaths are known."""
        from . import fatality as f

        if not np.nansum(self.deaths):
            return None
        known = slice(int(np.flatnonzero(~np.isnan(self.deaths))[-1]) + 1)
        counts, deaths = self.counts.select(known), np.nan_to_num(self.deaths[known])
        delays = {
            "crude": f.fixed_delay(0),
            "brief": f.fixed_delay(_FIXED_DELAY_DAYS // 2),
            "fixed": f.fixed_delay(_FIXED_DELAY_DAYS),
            "corrected": f.death_delay(len(counts)),
        }
        curves = {
            name: counts.with_values(100 * f.through_time(counts.values, deaths, d))
            for name, d in delays.items()
        }
        corrected = f.corrected(counts.values, deaths, delays["corrected"])
        share = f.share_reported(corrected).scaled(100) if corrected.median <= 1 else None
        return Fatality(curves, f.crude(counts.values, deaths).scaled(100), corrected.scaled(100), share)

    def share(self) -> float:
        found = self.fatality()
        return found.share_reported.median / 100 if found and found.share_reported else 1.0

    def rt(self, method: str, task: Task, from_deaths: bool = False) -> RtEstimate:
        from . import renewal

        o = self.options
        if not 1 <= o.window <= 28:
            raise InputError(tr("The window must be between 1 and 28 days."))
        if not method.startswith(("seird", "sird")):
            counts = self.counts.with_values(np.nan_to_num(self.deaths)) if from_deaths else self.counts
            estimator = renewal.cori if method == "cori" else renewal.wallinga_teunis
            return estimator(counts, o.si_mean, o.si_sd, o.window).above(counts, self.reports.noise, o.window)
        if method.startswith("sird"):
            from .sird import SHORTEST_WINDOW, sird, usable_windows

            reported = np.nan_to_num(self.reported)
            if not (
                SHORTEST_WINDOW <= o.window < len(self.counts) and usable_windows(reported, o.window).any()
            ):
                raise InputError(
                    tr(
                        "The SIRD model needs cases and recoveries from the outbreak's start, for longer than a "
                        "window of at least seven days. Use Cori."
                    )
                )
            share = self.share() if method == "sird" else 1.0
            return sird(self.counts, reported, share, o.window, self._seed)
        if not self.reports.cases:
            raise InputError(
                tr(
                    "The SEIRD model needs cases, and this series has only deaths. Use Cori or Wallinga-Teunis."
                )
            )
        from .seird import seird

        share = self.share() if method == "seird" else 1.0
        return seird(self.counts, self.reported, self.reports.population, share, o.window, self._seed, task)
