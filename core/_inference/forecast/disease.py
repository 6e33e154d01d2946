"""One disease's forecast in one place: its fitted model, blended, with the need for beds."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from datetime import timedelta

import numpy as np

from core._basics.beds import KINDS
from core._basics.dataset import STOCKS
from core._data.places.figures import Area
from core._inference.outbreak.fit import OutbreakFit
from core._inference.outbreak.problem import beds_in_use, reported_cases
from core._inference.outbreak.reports import SEASON_DAYS
from core._inference.simulators.simulator import Runs
from core._inference.statistical.blend import blended, matching_factors
from core._inference.statistical.features import OFFSET
from core._inference.statistical.member import Prediction
from core._inference.statistical.trees import HORIZONS
from core._models.disease import AGE_BANDS, Disease
from core._models.measures import Intervention
from core._models.scenario import Scenario

from .adjustment import Adjustment
from .model import FittedModel, drifting_rt, steady_rt
from .need import Deviations, census_deviations, with_poisson_noise
from .reporting import up_to, weekly_totals

_DAYS_TO_DEATH = 7  # from admission
_DAYS = 7 * HORIZONS
# The trees' share beside the age model, by their record. Beside admissions, the age model's patients follow the blend.
# `measure.weights` gives more for "waves" and "patients", which scored worse: see docs/forecasts.md.
WEIGHTS = {"influenza": 1, "sari": 1, "rsv": 1, "waves": 0.65, "patients": 0.45, "patients alone": 0.7}


def _delayed(factors: np.ndarray, days: int) -> np.ndarray:
    return np.vstack([np.ones((days, factors.shape[1])), factors])[: len(factors)]


@dataclass(frozen=True, eq=False)
class DiseaseForecast:
    model: FittedModel
    deviations: Mapping[str, Deviations]
    adjustment: Adjustment = field(default_factory=Adjustment)
    varied: Mapping[str, float] = field(default_factory=dict)  # factors from the scenario's start on

    @property
    def fit(self) -> OutbreakFit:
        return self.model.fit

    @property
    def disease(self) -> Disease:
        return self.model.setup.disease

    @property
    def known_days(self) -> int:
        return self.fit.problem.days

    @property
    def past(self) -> Runs:
        return self.model.past[0]

    def expected(self, scenario: Scenario, draws: int | None = None, days_back: int = 0) -> Runs:
        """From that many days before the data end. Without Poisson noise, and with no limit on the beds."""
        first = self.known_days - days_back
        if self.model.timeline.first_effect(scenario) <= self.model.data_end:
            return self._with_factors(self.model.run(scenario, draws), scenario, 0, {}).since(first)
        past, stages = self.model.past
        ahead = self._with_factors(self.model.run_ahead(scenario, draws), scenario, self.known_days, stages)
        if not scenario.variant_escape:  # which infects people again
            ahead = ahead._replace(
                infections=up_to(ahead.infections, self._left_to_infect(*ahead.infections.shape))
            )
        return past.since(first).followed_by(ahead) if days_back else ahead

    def _left_to_infect(self, days: int, draws: int) -> np.ndarray:
        """The blend knows nothing of how many people there are. After half a year, some can be infected again."""
        again = max(days - SEASON_DAYS, 0) / self.disease.immunity_days
        return np.maximum(
            self.model.area.population.sum() * (1 + again) - self.past.infections[:, :draws].sum(axis=0), 0
        )

    def _with_factors(
        self, raw: Runs, scenario: Scenario, first: int, stages: Mapping[str, np.ndarray]
    ) -> Runs:
        """The fit's, the blend's and the measures', on the kernel's runs from day `first`."""
        (length, draws), begin = (
            raw.deaths.shape,
            (self.model.timeline.first_effect(scenario) - self.model.first_day).days,
        )
        factors, days = self.fit.factors.select(slice(draws)), np.arange(length)

        def varied(name: str, daily: np.ndarray) -> np.ndarray:
            if name not in self.varied:
                return daily
            return daily * np.where(first + days < begin, 1, self.varied[name])[:, None]

        adjusted = self.adjustment.on_flows(self.known_days - first, length, draws)
        admissions = varied("admissions", raw.admissions * adjusted * np.exp(factors.admission))
        lag = 0 if self.fit.problem.leading == "deaths" else _DAYS_TO_DEATH
        deaths = varied("admissions", raw.deaths * _delayed(adjusted, lag) * np.exp(factors.on("deaths")))
        if any(step.measure.acts_on == "admissions" for step in scenario.measures):
            effects = self.model.effects(scenario, first + length)
            admitted = self.model.setup.ages_admitted
            dying = admitted * self.model.setup.fatality
            admissions *= effects.on_those_at_risk(Disease.by_band(admitted), draws)[first:]
            deaths *= _delayed(
                effects.on_those_at_risk(Disease.by_band(dying), draws)[first:], _DAYS_TO_DEATH
            )
        ward, icu = (
            beds_in_use(self.disease, factors, kind, varied(kind, admissions), stages.get(kind)).present
            for kind in KINDS
        )
        return Runs(raw.infections * adjusted, admissions, deaths, ward, icu)

    def patients(self, kind: str, expected: np.ndarray) -> np.ndarray:
        """Those who would be counted in beds. Both are shaped (day, draw), from the day after the data."""
        return self.adjustment.on_patients(kind, with_poisson_noise(expected, self.deviations[kind]))

    def spared_by_age(self, scenario: Scenario, daily: np.ndarray) -> np.ndarray:
        """Return the share of each age's patients that the measures for its group spare, shaped (age, draw)."""
        effects, draws = self.model.effects(scenario, self.known_days + len(daily)), daily.shape[1]
        left = (effects.on_those_at_risk(band, draws)[self.known_days :] for band in np.eye(len(AGE_BANDS)))
        weights = daily + 1e-12
        return Disease.by_model_age(np.array([1 - np.average(each, 0, weights) for each in left]))

    def averted_so_far(self, orders: tuple[Intervention, ...]) -> np.ndarray:
        """Return the admissions that these orders have averted on each fitted day, shaped (day, draw)."""
        admitted, keys = self.past.admissions, {step.measure.key for step in orders}
        if keys & self.fit.order_cuts.keys():
            without = self.model.admissions_without(keys) * np.exp(self.fit.factors.admission)
        else:
            without = admitted
        effects = self.model.effects(Scenario(measures=orders), self.known_days)
        return (
            without / effects.protection(Disease.by_band(self.model.setup.ages_admitted), admitted.shape[1])
            - admitted
        )

    def reported(self, measure: str, runs: Runs, known_days: int) -> np.ndarray:
        """The expected reports of one measure, shaped (day, draw). That many of the runs' days are past."""
        if measure == "cases":
            adjusted = self.adjustment.on_flows(known_days, *runs.infections.shape)
            return reported_cases(self.disease, self.fit.factors, runs.infections / adjusted) * adjusted
        return getattr(runs, measure.removesuffix("_occupancy"))

    def select(self, draws: np.ndarray) -> "DiseaseForecast":
        """Those draws, in that order."""
        model = FittedModel(self.model.area, self.fit.select(draws), self.model.weekly_rt[:, draws])
        deviations = {kind: paths.select(draws) for kind, paths in self.deviations.items()}
        return DiseaseForecast(model, deviations, self.adjustment.select(draws), self.varied)

    def widened(self, log_sd: float) -> "DiseaseForecast":
        """For newest counts that are estimates. An error in them is one in the growth too, so it grows."""
        if not log_sd:
            return self
        normal = np.random.default_rng([self.fit.seed, 4]).standard_normal(self.fit.rt.shape[1])
        errors = log_sd * np.sqrt(np.arange(1, HORIZONS + 1))[:, None] * normal
        flow = errors if self.adjustment.flow is None else self.adjustment.flow + errors
        return replace(self, adjustment=replace(self.adjustment, flow=flow))

    def _ahead(self) -> Runs:
        """With the past where cases lead, as their reports lag."""
        days_back = self.known_days * (self.fit.problem.leading == "cases")
        return self.expected(Scenario(until=self.model.data_end + timedelta(_DAYS)), days_back=days_back)

    def _daily_flow(self, runs: Runs) -> np.ndarray:
        return self.reported(self.fit.problem.leading, runs, len(runs.deaths) - _DAYS)[-_DAYS:]

    def _at_weeks_end(self, kind: str, runs: Runs) -> np.ndarray:
        return self.patients(kind, getattr(runs, kind)[-_DAYS:])[6::7]

    def matched_to(
        self, measures: Collection[str], wanted: Callable[[str, np.ndarray], np.ndarray]
    ) -> "DiseaseForecast":
        """So that its coming weeks are those `wanted`: first the leading flow, then the patients who follow it."""
        forecast, leading = self, self.fit.problem.leading
        if leading in measures and leading not in STOCKS:
            daily = self._daily_flow(self._ahead())
            forecast = replace(
                self, adjustment=Adjustment(matching_factors(daily, wanted(leading, weekly_totals(daily))))
            )
        kinds = [kind for kind in KINDS if f"{kind}_occupancy" in measures]
        if not kinds:
            return forecast
        runs, census = forecast._ahead(), {}
        for kind in kinds:
            modelled = forecast._at_weeks_end(kind, runs)
            census[kind] = np.log((wanted(f"{kind}_occupancy", modelled) + OFFSET) / (modelled + OFFSET))
        return replace(forecast, adjustment=replace(forecast.adjustment, census=census))


def scenario_of_disease(area: Area, fit: OutbreakFit) -> DiseaseForecast:
    """Run the age model alone, with people going on as now."""
    model = FittedModel(area, fit, steady_rt(fit))
    return DiseaseForecast(model, census_deviations(model))


def forecast_disease(area: Area, fit: OutbreakFit, predictions: Mapping[str, Prediction]) -> DiseaseForecast:
    """Blend the age model with the trees, whose `predictions` are given by measure."""
    model, problem = FittedModel(area, fit, drifting_rt(fit)), fit.problem

    def wanted(measure: str, modelled: np.ndarray) -> np.ndarray:
        if measure not in STOCKS:
            weight = WEIGHTS.get(problem.setup.disease.key, WEIGHTS["waves"])
            return blended(modelled, predictions[measure], weight, problem.observed[measure].noise)
        weight = WEIGHTS["patients alone" if problem.leading in STOCKS else "patients"]
        return blended(modelled, predictions[measure], weight if measure in problem.observed else 1)

    return DiseaseForecast(model, census_deviations(model)).matched_to(predictions, wanted)
