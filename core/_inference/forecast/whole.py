"""The diseases of the place that was fitted, run together. Every place within it shares these runs."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import timedelta
from functools import reduce

import numpy as np

from core._basics.cache import cached
from core._basics.dataset import STOCKS
from core._basics.doubt import KINDS
from core._data.places.figures import Area
from core._inference.outbreak.problem import mean_stay
from core._inference.simulators.simulator import Runs
from core._models.measure_effects import with_more_beds
from core._models.scenario import Scenario

from .disease import DiseaseForecast
from .need import relative_fatality, share_without_a_bed
from .parts import Part, Splitter
from .shares import Shares, courses_of


def total_of(parts: Iterable[Runs]) -> Runs:
    first, *others = parts
    return Runs(*(reduce(np.add, each) for each in zip(first, *others, strict=True))) if others else first


class WholeForecast:
    """Its days are those that all of its diseases' fits cover."""

    def __init__(self, area: Area, forecasts: Mapping[str, DiseaseForecast]) -> None:
        self.area, self.forecasts = area, forecasts  # by the disease's key
        self.shortest = min(forecasts.values(), key=lambda forecast: forecast.known_days)

    def by_disease(self, scenario: Scenario, draws: int | None, known: int) -> dict[str, Runs]:
        """Run every disease, from `known` days before the data end. That must be at least one day."""
        timeline = self.shortest.model.timeline
        if scenario.changes_nothing and timeline.first_effect(scenario) > timeline.data_end:
            scenario = Scenario(
                until=timeline.period(scenario)[1]
            )  # so that all ways to say it share one run
        return self._run(scenario, draws, known)

    @cached
    def _run(self, scenario: Scenario, draws: int | None, known: int) -> dict[str, Runs]:
        found = {key: forecast.expected(scenario, draws, known) for key, forecast in self.forecasts.items()}
        total = total_of(found.values())
        if len(total.deaths) > known:
            soonest = self.shortest.model.data_end + timedelta(1)
            first_day = soonest - timedelta(known)
            unserved = {}
            for kind in KINDS:
                beds = self.area.beds(kind, first_day, len(total.deaths))
                beds = with_more_beds(beds, kind, scenario.measures, self.area.name, first_day, soonest)
                unserved[kind] = share_without_a_bed(getattr(total, kind), beds.all)
            for key, runs in found.items():
                forecast = self.forecasts[key]
                runs.deaths[known:] *= relative_fatality(forecast.disease, unserved, known)
                for kind in KINDS:
                    need = getattr(runs, kind)
                    need[known:] = forecast.patients(kind, need[known:])
        # Half the memory matters for a year of several diseases, and the kernel is no more precise than this.
        return {key: Runs(*(each.astype(np.float32) for each in runs)) for key, runs in found.items()}

    def shares(self, key: str, parts: Sequence[Part]) -> Shares:
        """Share one disease's forecast between the fitted place and all the places within it."""
        forecast, known = self.forecasts[key], self.shortest.known_days
        fit, runs = forecast.fit, self.by_disease(Scenario(), None, known)[key]
        name = "admissions" if fit.problem.leading in STOCKS else fit.problem.leading
        modelled = courses_of(runs, forecast.reported(name, runs, known))
        splitter = Splitter(
            name,
            seen.noise if (seen := fit.problem.observed.get(name)) else 0,
            {kind: mean_stay(forecast.disease, fit.factors, kind) for kind in KINDS},
            forecast.model.data_end,
            fit.seed,
        )
        return Shares(splitter.split(self.area.name, modelled, parts), modelled)
