"""The posterior of one place's recent weeks, in coordinates where it is nearly Gaussian.

They are the log factors on the disease, then the first growth rate, then the log of the number infected at the start
and after each week. Those numbers are in units of the leading series, so the data fix them whatever the factors,
and the kernel steers transmission to reach them. The prior is a random walk in transmission, apart from the
orders in force. A wave that slows with no order is thus put down to immunity, as far as the risk of admission allows.
"""

from collections.abc import Sequence
from datetime import date, timedelta

import numpy as np

from core._basics.calendar import days_since
from core._basics.dataset import STOCKS
from core._basics.series import Series
from core._data.places.figures import Area
from core._inference.sampling.posterior import Evaluation
from core._models.age_structured import axes as at
from core._models.age_structured.disease_setup import DiseaseSetup
from core._models.age_structured.run import Result, State, run
from core._models.disease import Disease
from core._models.hospital.patients import Stays, in_beds
from core._models.measure_effects import Effects
from core._models.measures import Intervention

from .factors import FACTORS, LogFactors, standardised
from .observations import observed
from .orders import OrderPrior
from .reports import Reports

WINDOW_WEEKS = 16
LEAD_DAYS = 14
GROWTH_DRIFT = 0.16  # sd of a week's change in weekly growth, beyond what immunity explains
_SEASON_DAYS = 182  # infections longer ago belong to the immunity at the start
_FIRST_RT_SD, _FIRST_INFECTED_SD = 0.3, 2.0
_CASE_DELAY_DAYS = 2
_MOST_INFECTED_AT_FIRST = 0.2  # of the susceptible, where the search for the best fit starts
_FIRST_INFECTED, _FIRST_GROWTH = FACTORS, FACTORS + 1  # coordinates


def beds_in_use(
    disease: Disease, factors: LogFactors, kind: str, admissions: np.ndarray, stages: np.ndarray | None = None
) -> Stays:
    """Every patient has a stay on a ward. Some have one in ICU as well."""
    share = 1 if kind == "ward" else disease.icu_share / 100 * np.exp(factors.icu_share)
    return in_beds(admissions * share, mean_stay(disease, factors, kind), stages)


def mean_stay(disease: Disease, factors: LogFactors, kind: str) -> np.ndarray:
    return getattr(disease, f"{kind}_days") * np.exp(getattr(factors, f"{kind}_stay"))


def reported_cases(disease: Disease, factors: LogFactors, infections: np.ndarray) -> np.ndarray:
    """On the days of report, which follow the latent period and a short delay."""
    delay = np.full(infections.shape[1], disease.latent_days + _CASE_DELAY_DAYS)
    waiting = in_beds(infections, delay).present
    return (
        (infections - np.diff(waiting, axis=0, prepend=waiting[:1]))
        * disease.reported
        / 100
        * np.exp(factors.reported)
    )


def _days_known(series: Series, as_of: date) -> int:
    """Since its first count within the window, so that an earlier season's file does not stretch the fit."""
    ago = 1 - days_since(series.starts, as_of)[np.isfinite(series.values)]
    within = ago[ago < 7 * WINDOW_WEEKS + series.lengths.max()]
    return int(within.max(initial=0))


class OutbreakProblem:
    """Only the last weeks are fitted, so its cost does not grow with the history."""

    def __init__(
        self, area: Area, disease: Disease, reports: Reports, orders: Sequence[Intervention] = ()
    ) -> None:
        reports.check(area.population.sum())
        self.leading, as_of = reports.leading, reports.as_of
        known_days = max(_days_known(series, as_of) for series in reports.series.values())
        self.days = 7 * min(-(-known_days // 7), WINDOW_WEEKS) + LEAD_DAYS
        self.setup = DiseaseSetup(area, disease, as_of - timedelta(self.days - 1), as_of, reports.ages)
        self.seen_from = self.setup.first_day + timedelta(LEAD_DAYS)
        every = (
            observed(name, series, self.seen_from, self.days - LEAD_DAYS, name == self.leading)
            for name, series in reports.series.items()
            if name == self.leading
            or name not in STOCKS
            or np.nanmax(series.values) > 0  # no stay would explain it
        )
        self.observed = {each.measure: each for each in every if len(each.counts)}
        self.weeks = self.days // 7
        self.size = FACTORS + 1 + self.weeks
        self.step_sd = GROWTH_DRIFT * disease.generation_days / 7
        forces = Effects(orders, disease, self.setup.first_day, as_of + timedelta(1), self.days).forces()
        in_these_weeks = {measure: force for measure, force in forces.items() if force.any()}
        self.orders = OrderPrior(in_these_weeks, disease, self.weeks, self.step_sd)
        self._feedback = disease.generation_days / 7
        self._inputs, self._segments = self.setup.inputs(self.days), np.arange(self.days) // 7
        daily = self._daily_infections(reports)
        self._guess = np.log(daily[_SEASON_DAYS + 7 * np.arange(self.weeks + 1)] * disease.generation_days)
        waned = np.exp(-np.arange(_SEASON_DAYS, 0, -1) / disease.immunity_days)
        began = (reports.series[self.leading].first_day - self.setup.first_day).days + _SEASON_DAYS
        self._infected_before = float((daily[:_SEASON_DAYS] * waned)[max(began, 0) :].sum())

    def _daily_infections(self, reports: Reports) -> np.ndarray:
        """Roughly, from a season before the first day, if the disease's values held exactly."""
        series, d = reports.series[self.leading], self.setup.disease
        known = ~np.isnan(series.values)
        daily = np.maximum(series.values, 0) / (1 if self.leading in STOCKS else series.lengths)
        delay = d.latent_days + (_CASE_DELAY_DAYS if self.leading == "cases" else d.admission_days)
        when = days_since(series.middles[known], self.setup.first_day) - delay
        rough = np.interp(np.arange(-_SEASON_DAYS - 5, self.days + 6), when, daily[known])
        return (np.convolve(rough, np.ones(11) / 11, "valid") + 0.03) / self.setup.per_infection(self.leading)

    def first_guess(self) -> np.ndarray:
        """With a risk of admission that leaves most people uninfected."""
        d = self.setup.disease
        share = (
            self._infected_before + 7 * np.exp(self._guess).sum() / d.generation_days
        ) / self.setup.area.population.sum()
        factors = dict.fromkeys(LogFactors._fields, 0.0)
        most = _MOST_INFECTED_AT_FIRST * (1 - d.immune / 100)
        factors["reported" if self.leading == "cases" else "admission"] = np.log(max(share / most, 1))
        growth = self._feedback * (self._guess[1] - self._guess[0])
        return np.concatenate([list(factors.values()), self._guess[:1], [growth], self._guess[2:]])

    def start(self, points: np.ndarray) -> State:
        factors, d = LogFactors.of(points), self.setup.disease
        scale = np.exp(np.clip(-factors.on(self.leading), -20, 20))
        free = 1 / (1 + d.immune / (100 - d.immune) * np.exp(np.clip(factors.immunity, -5, 5)))
        earlier = self._infected_before * scale / self.setup.area.population.sum()
        susceptible = np.maximum(free * np.exp(-earlier / free), 0.01)
        return self.setup.state(np.exp(np.minimum(points[_FIRST_INFECTED], 25)) * scale, susceptible)

    def simulate(self, points: np.ndarray) -> Result:
        targets = self._feedback * (points[_FIRST_GROWTH:] - LogFactors.of(points).on(self.leading))
        targets[0] = points[_FIRST_GROWTH]
        return run(
            self.setup.constants,
            self._inputs,
            self._segments,
            targets,
            self.start(points),
            feedback=self._feedback,
        )

    def modelled(self, measure: str, result: Result, factors: LogFactors) -> np.ndarray:
        if measure == "cases":
            return reported_cases(self.setup.disease, factors, result[at.INFECTIONS])
        if measure == "deaths":
            return result[at.DEATHS] * np.exp(factors.on(measure))
        admissions = result[at.SEVERE_CASES] * np.exp(factors.admission)
        kind = measure.removesuffix("_occupancy")
        return (
            admissions
            if measure == "admissions"
            else beds_in_use(self.setup.disease, factors, kind, admissions).present
        )

    def data_residuals(self, result: Result, factors: LogFactors) -> dict[str, np.ndarray]:
        return {
            name: each.residuals(self.modelled(name, result, factors)[LEAD_DAYS:])
            for name, each in self.observed.items()
        }

    def evaluate(self, points: np.ndarray, rough: bool = False) -> Evaluation:
        with np.errstate(all="ignore"):  # a far-off point gets no density
            result = self.simulate(points)
            log_rt, growth = np.log(result.rt.astype(float)), result.growth.astype(float)
            first_log_rt = self.orders.without_stated_effects(log_rt)[:1]
            residuals = [
                *self.data_residuals(result, LogFactors.of(points)).values(),
                np.array(standardised(LogFactors.of(points))),
                (points[_FIRST_INFECTED, None] - self._guess[0]) / _FIRST_INFECTED_SD,
                (first_log_rt - np.log(self.setup.disease.basic_r)) / _FIRST_RT_SD,
                self.orders.residuals(log_rt),
            ]
            # A week's transmission depends only on its own target and the past, so the Jacobian is triangular.
            log_jacobian = -np.log(np.maximum(1 + growth / 3, 1e-9)).sum(axis=0)
        possible = (growth > at.LOWEST_GROWTH).all(axis=0)
        return Evaluation(
            np.concatenate(residuals), np.where(possible, log_jacobian, -np.inf), log_rt, log_rt, result
        )

    def parameters(self, points: np.ndarray, rt: np.ndarray) -> np.ndarray:
        return points
