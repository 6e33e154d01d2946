"""An outbreak's forecast for one place, as a runner of scenarios."""

import operator
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from functools import cached_property, reduce
from typing import cast

import numpy as np

from core._basics.ages import AgeCount
from core._basics.beds import KINDS, Beds, Capacity
from core._basics.cache import cached
from core._basics.calendar import days_since
from core._basics.doubt import Doubt
from core._basics.estimate import Estimate, median
from core._basics.series import Series
from core._basics.text import QT_TR_NOOP
from core._data.places.figures import Area
from core._inference.outbreak.growth import weekly_growth
from core._inference.outbreak.reports import SEASON_DAYS, Reports, primary_measure
from core._inference.simulators.simulator import ByAge, PlaceGroup, Runs, Simulator, Variation
from core._inference.simulators.timeline import OUTBREAK_DAYS
from core._inference.statistical.trees import HORIZONS
from core._models.disease import Basis, Disease
from core._models.measures import BED_TARGETS, USUALLY_FOLLOWED, Intervention, all_as_followed
from core._models.scenario import Scenario

from .disease import DiseaseForecast
from .reporting import quantiles_of, reported_counts, up_to, weekly_totals
from .shares import Shares
from .whole import WholeForecast, total_of

_STILL_AHEAD = timedelta(weeks=3)  # on older data nothing could be ordered in time, so a plan is a what-if
_NO_CHANGE = Scenario()
_VARIED_BY = 1.25  # each way, in the tornado


_averted_so_far = cached(DiseaseForecast.averted_so_far)

Weeks = dict[str, np.ndarray]  # by measure, the quantiles of each coming week, shaped (week, level)


@dataclass(eq=False)
class OutbreakSimulator(Simulator):
    """The diseases' needs are added draw by draw."""

    area: Area
    whole: WholeForecast
    shares: Mapping[str, Shares]  # of the whole, by the disease's key. Empty for a place that stands alone
    reports: Mapping[str, Reports]  # its own, by the same
    find_group: Callable[[], PlaceGroup] | None = None  # a call, as the group holds this object
    doubts: tuple[Doubt, ...] = ()
    capacity: Mapping[str, Capacity] = field(default_factory=dict)
    in_force: tuple[Intervention, ...] = ()
    basis: Basis | None = "forecast"
    followed: float = USUALLY_FOLLOWED
    within: Collection[str] = ()
    counted_ages: tuple[AgeCount, ...] = ()
    today: date | None = None  # None where measures may start on any day after the data
    is_exercise: bool = False

    counts_patients_one_by_one = True

    def __post_init__(self) -> None:
        self.forecasts, self._shortest = self.whole.forecasts, self.whole.shortest.model
        self.timeline, self.known_days = self._shortest.timeline, self.whole.shortest.known_days
        is_current = self.today and self.data_end <= self.today < self.data_end + _STILL_AHEAD
        self.is_out_of_date = bool(self.today and self.today >= self.data_end + _STILL_AHEAD)
        self.soonest = (self.today if self.today and is_current else self.data_end) + timedelta(1)
        self.tested_weeks = 0 if self.is_exercise else HORIZONS
        self.has_deaths = self.is_exercise or any("deaths" in each.series for each in self.reports.values())
        free = {kind: known.free for kind, known in self.capacity.items()}
        self.area = replace(self.area, free_ward_beds=free.get("ward"), free_icu_beds=free.get("icu"))

    def group(self) -> PlaceGroup | None:
        return self.find_group() if self.find_group else None

    def with_orders(self, orders: tuple[Intervention, ...]) -> "OutbreakSimulator":
        """Return the same place under other orders. It is then judged alone."""
        return replace(self, in_force=orders, find_group=None)

    def as_ordered(self, scenario: Scenario) -> Scenario:
        """Add the orders to the scenario, and give each measure the effect that it has as it is followed here.

        Beds that came before the data end are left out, as they have been counted.
        """
        orders = (
            s
            for s in self.in_force
            if s.measure.acts_on not in BED_TARGETS or (s.start or date.min) > self.data_end
        )
        steps = all_as_followed((*orders, *scenario.measures), self.followed)
        return scenario.but(measures=steps) if steps else scenario

    def _of_past_flow(self, key: str, daily: np.ndarray) -> np.ndarray:
        """Turn one disease's new counts on the fitted days into this place's."""
        daily = daily[-self.known_days :]
        return self.shares[key].of_past_flow(self.area.name, daily) if self.shares else daily

    def achieved(self, orders: Sequence[Intervention]) -> Estimate:
        """Estimate the admissions that these orders have averted, from the first fitted day until the data end."""
        begun = tuple(step for step in orders if (step.start or date.max) <= self.data_end)
        daily = (
            self._of_past_flow(key, _averted_so_far(each, begun)) for key, each in self.forecasts.items()
        )
        return Estimate.of(np.round(sum(each.sum(axis=0) for each in daily), 1) + 0.0)

    def beds(self, kind: str, days: int, scenario: Scenario | None = None) -> Beds:
        steps = self.as_ordered(scenario or _NO_CHANGE).measures
        own = tuple(step.but(place="") if step.place in self.within else step for step in steps)
        return super().beds(kind, days, Scenario(measures=own) if own else None)

    def by_disease(
        self, scenario: Scenario, draws: int | None = None, days_back: int | None = None
    ) -> dict[str, Runs]:
        """From `first_day`, or from that many days before the data end: at least one."""
        known = days_back or self.known_days
        every = self.whole.by_disease(self.as_ordered(scenario), draws, known)
        return {
            key: share.of(self.area.name, every[key], known) for key, share in self.shares.items()
        } or every

    def run(self, scenario: Scenario, draws: int | None = None) -> Runs:
        return total_of(self.by_disease(scenario, draws).values())

    def run_ahead(self, scenario: Scenario, draws: int | None = None) -> Runs:
        days_back = (self.data_end - self.timeline.first_effect(scenario)).days + 1
        runs = total_of(self.by_disease(scenario, draws, max(days_back, 1)).values())
        return runs if days_back else runs.since(1)

    def influenza_ahead(self, scenario: Scenario) -> Runs | None:
        keys = [key for key, each in self.forecasts.items() if each.disease.family == "influenza"]
        parts = self.by_disease(scenario, None, 1) if keys else {}
        return total_of(parts[key] for key in keys).since(1) if keys else None

    def by_age(self, scenario: Scenario) -> ByAge:
        each = [self._by_age(key, scenario) for key in self.forecasts]
        return ByAge(*np.sum(each, axis=0)).adding_up_to(self.run_ahead(scenario))

    def _by_age(self, key: str, scenario: Scenario) -> ByAge:
        """What a measure for one group averts is taken from that group alone."""
        forecast, others = (
            self.forecasts[key],
            (s for s in scenario.measures if s.measure.acts_on != "admissions"),
        )
        unprotected = scenario.but(measures=tuple(others))
        before, after = (self.by_disease(each, None, 1)[key].since(1) for each in (unprotected, scenario))
        people = (self.area.population / self.whole.area.population)[:, None]
        whole = forecast.model.by_age(self.as_ordered(unprotected))
        found = ByAge(*(people * each for each in whole)).adding_up_to(before)
        if unprotected == scenario:
            return found
        spared = forecast.spared_by_age(scenario, before.admissions)
        averted = ByAge(*(each * spared for each in found)).adding_up_to(Runs(*np.subtract(before, after)))
        return ByAge(*np.maximum(np.subtract(found, averted), 0)).adding_up_to(after)

    def run_with_parts(self, scenario: Scenario) -> tuple[Runs, dict[Disease, Runs]]:
        parts = {self.forecasts[key].disease: runs for key, runs in self.by_disease(scenario).items()}
        return total_of(parts.values()), parts if len(parts) > 1 else {}

    def reported(self, measure: str, parts: Mapping[str, Runs]) -> dict[str, np.ndarray]:
        """The expected reports of the diseases that have such a series, shaped (day, draw)."""
        return {
            key: forecast.reported(measure, parts[key], self.known_days)
            for key, forecast in self.forecasts.items()
            if measure in self.reports[key].series
        }

    def _not_yet_counted(self, key: str, measure: str) -> float:
        series = self.reports[key].series[measure]
        recent = series.values[days_since(series.starts, self.data_end) > -SEASON_DAYS]
        return max(float(np.floor(self.area.population.sum() - np.nansum(recent))), 0)

    def weeks(self, parts: Mapping[str, Runs]) -> tuple[Weeks, dict[str, Weeks]]:
        """In all, and by disease. Counts are as they will be reported, and beds are of each week's last day."""
        rng = np.random.default_rng([self._shortest.fit.seed, 3])
        draws: dict[str, dict[str, np.ndarray]] = {}
        for measure in ("admissions", "cases", "deaths"):
            for key, daily in self.reported(measure, parts).items():
                if seen := self.forecasts[key].fit.problem.observed.get(measure):
                    expected = weekly_totals(daily[self.known_days :])
                    counts, room = (
                        reported_counts(expected, seen.noise, rng),
                        self._not_yet_counted(key, measure),
                    )
                    draws.setdefault(measure, {})[key] = up_to(counts, room)
        for kind in KINDS:
            draws[f"{kind}_need"] = {
                key: getattr(runs, kind)[self.known_days + 6 :: 7] for key, runs in parts.items()
            }
        total = {
            name: quantiles_of(np.sum(list(each.values()), axis=0).round()) for name, each in draws.items()
        }
        if len(parts) == 1:
            return total, dict.fromkeys(parts, total)
        return total, {
            key: {name: quantiles_of(each[key].round()) for name, each in draws.items() if key in each}
            for key in parts
        }

    @cached_property
    def leading(self) -> str:
        """The most telling series of any disease. A new place may have too little of any to lead."""
        own = [each.leading or next(iter(each.series), "") for each in self.reports.values()]
        return primary_measure([*filter(None, own)] or ["admissions"])

    def growth(self) -> np.ndarray:
        every = (each.series.get(self.leading) for each in self.reports.values())
        return weekly_growth(list(filter(None, every)), self.leading)

    def fitted_patients(self, kind: str) -> Series:
        """The median on each day until the data end."""
        return Series.daily(self.first_day, median(getattr(self.run(Scenario()), kind)[: self.known_days]))

    def _with(self, changed: Callable[[DiseaseForecast], DiseaseForecast]) -> "OutbreakSimulator":
        forecasts = {key: changed(each) for key, each in self.forecasts.items()}
        return replace(self, whole=WholeForecast(self.whole.area, forecasts), find_group=None)

    def usual_doses(self, days: int) -> np.ndarray:
        share = self.area.population.sum() / self._shortest.area.population.sum()
        return share * self._shortest.usual_doses(days)

    def vaccinated_by(self, scenario: Scenario) -> date | None:
        days = [forecast.model.vaccinated_by(scenario) for forecast in self.forecasts.values()]
        return max(filter(None, days)) if all(days) else None

    def willing(self) -> float:
        share = self.area.population.sum() / self._shortest.area.population.sum()
        return share * max(forecast.model.willing() for forecast in self.forecasts.values())

    def within_reach(self, scenario: Scenario) -> Scenario:
        """Nothing starts in the past, and the period is never cut short: an early end is the sliders' own."""
        soonest: date = self.soonest or self.data_end
        usual = self.data_end + timedelta(OUTBREAK_DAYS)
        scenario = super().within_reach(scenario).but(escape=None, counterfactual=None)
        start = max(scenario.start or soonest, soonest)
        until, lasts = scenario.until, scenario.lasts
        if until and until < max(usual, start):
            lasts = max((until - start).days + 1, 0)
            until = None
        steps = (step.but(start=max(step.start or soonest, soonest)) for step in scenario.measures)
        doses_from = scenario.doses_from and max(scenario.doses_from, soonest)
        return scenario.but(
            start=start, until=until, lasts=lasts, measures=tuple(steps), doses_from=doses_from
        )

    def slider_cuts(self, scenario: Scenario) -> dict[str, float]:
        """The mean over its diseases."""
        each = [forecast.model.slider_cuts(scenario) for forecast in self.forecasts.values()]
        return {lever: float(np.mean([cuts[lever] for cuts in each])) for lever in each[0]}

    def variations(self) -> list[Variation]:
        labels = {
            "admissions": QT_TR_NOOP("Risk of admission"),
            "ward": QT_TR_NOOP("Ward stay"),
            "icu": QT_TR_NOOP("Share needing ICU"),
        }
        low, high = 1 / _VARIED_BY, _VARIED_BY
        return [
            Variation(label, (low, high), (self._varied(name, low), self._varied(name, high)))
            for name, label in labels.items()
        ]

    def _varied(self, name: str, factor: float) -> "OutbreakSimulator":
        return self._with(lambda each: replace(each, varied={name: factor}))


@dataclass(frozen=True, eq=False)
class SharedForecast(PlaceGroup):
    """A fitted place and all the places within it. One run of the model gives the need in all of them."""

    def needs(self, scenario: Scenario) -> dict[str, np.ndarray]:
        model = cast(OutbreakSimulator, self.first)
        if not model.shares or model.timeline.first_effect(scenario) <= model.data_end:
            return super().needs(scenario)
        runs = model.whole.by_disease(model.as_ordered(scenario), None, 1)

        def need(kind: str) -> np.ndarray:
            each = (own.ahead(kind, getattr(runs[key], kind)[1:]) for key, own in model.shares.items())
            total, rows = reduce(operator.iadd, each), next(iter(model.shares.values())).rows
            return total if list(rows) == list(self.models) else total[[rows[place] for place in self.models]]

        return {kind: need(kind) for kind in KINDS}
