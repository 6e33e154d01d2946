"""The one interface that every fitted model meets."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import partial
from typing import NamedTuple

import numpy as np

from core._basics.ages import AgeCount
from core._basics.beds import FREE_SHARE, KINDS, Beds, Capacity
from core._basics.doubt import Doubt
from core._basics.parameter import Parameter
from core._basics.series import Series
from core._data.places.figures import Area
from core._inference.admission_level import AdmissionLevel, level_of
from core._models.disease import Basis, Disease, diseases
from core._models.levers import central_cuts
from core._models.measure_effects import Effects, log_cuts, stated_log_cut, with_more_beds
from core._models.measures import USUALLY_FOLLOWED, Intervention, all_as_followed
from core._models.scenario import Present, Scenario

from .timeline import Timeline

_BED_LAGS = 7, 10
_LEVEL_DRAWS = 64
_TINY = np.float64(1e-20)


class Runs(NamedTuple):
    """Each shaped (day, draw): counts during a day, and the need for beds at its end. None is capped by the beds."""

    infections: np.ndarray
    admissions: np.ndarray
    deaths: np.ndarray
    ward: np.ndarray
    icu: np.ndarray

    def since(self, day: int) -> "Runs":
        return Runs(*(part[day:] for part in self))

    def followed_by(self, later: "Runs") -> "Runs":
        draws = later.deaths.shape[1]
        return Runs(*(np.concatenate([old[:, :draws], new]) for old, new in zip(self, later, strict=True)))

    def at_level(self, level: AdmissionLevel, first: int) -> "Runs":
        """Following the known admissions, for runs that begin on day `first`. Beds lag by most of a stay."""
        days, draws = self.deaths.shape
        admitted, in_ward, in_icu = (
            level.daily(first - lag, days).astype(np.float32)[:, None] for lag in (0, *_BED_LAGS)
        )
        need_factors = level.need_factors(draws).astype(np.float32)
        return self._replace(
            admissions=self.admissions * admitted,
            ward=self.ward * in_ward * need_factors,
            icu=self.icu * in_icu * need_factors,
        )


class ByAge(NamedTuple):
    """Totals over a period, each shaped (age, draw)."""

    admissions: np.ndarray
    deaths: np.ndarray

    def adding_up_to(self, runs: Runs) -> "ByAge":
        """Share each draw's totals between the ages as these do."""
        totals = (getattr(runs, name).sum(axis=0, dtype=float) for name in self._fields)
        shares = ((own + _TINY) / (own + _TINY).sum(axis=0) for own in self)
        return ByAge(*(share * total for share, total in zip(shares, totals, strict=True)))


def gathered(parts: Sequence[tuple[np.ndarray, Runs]]) -> Runs:
    """Runs of some draws each, put back in the order of the draws."""
    if len(parts) == 1:
        return parts[0][1]
    order = np.argsort(np.concatenate([draws for draws, _ in parts]))
    return Runs(*(np.hstack(chunks)[:, order] for chunks in zip(*(runs for _, runs in parts), strict=True)))


class Variation(NamedTuple):
    """An assumption at a low and a high value, from the scenario's start on."""

    label: str  # not yet translated
    values: tuple[float, float]  # of the `parameter`, or without one factors on the assumption
    models: tuple["Simulator", "Simulator"]
    parameter: Parameter | None = None


class DoseShortfall(NamedTuple):
    """The first days on which a scenario's vaccination does less than that of no change, if they come."""

    fewer_vaccinated: date | None = None
    more_waned: date | None = None  # As many have had a dose, but fewer are still protected.


class Referrals(NamedTuple):
    """Who sends patients where, for one kind of bed."""

    hubs: Mapping[str, str]  # by the place that sends
    senders: Mapping[str, Sequence[str]]  # by hub. They are of its own level, so that nobody is counted twice


@dataclass(frozen=True, eq=False)
class PlaceGroup:
    """Places whose beds are judged together, as they share their draws and may send each other patients."""

    models: Mapping[str, "Simulator"]
    referrals: Mapping[str, Referrals] = field(
        default_factory=lambda: dict.fromkeys(KINDS, Referrals({}, {}))
    )

    @property
    def first(self) -> "Simulator":
        """Any of the places stands for the group's dates."""
        return next(iter(self.models.values()))

    def needs(self, scenario: Scenario) -> dict[str, np.ndarray]:
        """Return the need for each kind of bed from the scenario's first effect on, shaped (place, day, draw)."""
        runs = [model.run_ahead(scenario) for model in self.models.values()]
        return {kind: np.stack([getattr(each, kind) for each in runs]) for kind in KINDS}


class Simulator(ABC):
    """The same draw means the same parameters in every scenario, so differences can be paired."""

    area: Area
    timeline: Timeline
    doubts: tuple[Doubt, ...] = ()
    capacity: Mapping[str, Capacity] = {}  # where anything is known of a kind of bed
    in_force: tuple[Intervention, ...] = ()  # in every scenario, that of no change too
    basis: Basis | None = None  # of an outbreak of diseases
    followed: float = USUALLY_FOLLOWED  # the percent of the studies' effect that measures have
    counted_ages: tuple[AgeCount, ...] = ()
    within: Collection[str] = ()  # itself and the places in it, whose added beds are its own too
    has_deaths = True  # in its data, without which it gives none as averted
    tested_weeks = 0  # how far ahead its forecasts have been scored
    free_share = FREE_SHARE
    soonest: date | None = None  # the first day on which anything can be ordered; None where that is any day
    is_out_of_date = False  # so that a plan is only a what-if
    delta_escape = 0.0
    counts_all_shots = False  # among its doses, and not first doses alone
    has_counterfactuals = False
    is_exercise = False  # of a pandemic that has not come, whose first day follows `data_end`
    counts_patients_one_by_one = False  # so that its need holds the chance in who is in a bed on a day

    @property
    def first_day(self) -> date:
        return self.timeline.first_day

    @property
    def data_end(self) -> date:
        return self.timeline.data_end

    def delta_eve(self) -> date | None:
        """Return the day before its Delta wave took off, if it has one."""
        return self.timeline.delta_arrives

    def within_reach(self, scenario: Scenario) -> Scenario:
        scenario = self.timeline.within_reach(scenario)
        if not scenario.from_delta_eve or scenario.start:
            return scenario
        eve = self.delta_eve()
        return self.timeline.within_reach(scenario.but(start=eve, from_delta_eve=bool(eve)))

    def all_draws(self, scenario: Scenario) -> Iterator[Runs]:
        """Every draw that the model has, in chunks that fit in memory."""
        yield self.run(scenario)

    def run_with_parts(self, scenario: Scenario) -> tuple[Runs, dict[Disease, Runs]]:
        """The whole, and the diseases that it is the sum of, if several."""
        return self.run(scenario), {}

    def run_ahead(self, scenario: Scenario, draws: int | None = None) -> Runs:
        """From the scenario's first effect only."""
        return self.run(scenario, draws).since((self.timeline.first_effect(scenario) - self.first_day).days)

    def by_age(self, scenario: Scenario) -> ByAge | None:
        """Return the totals of `run_ahead` by age, or None if the model has no ages."""
        return None

    def influenza_ahead(self, scenario: Scenario) -> Runs | None:
        """Return influenza's part of `run_ahead`, if the model has any."""
        return None

    def beds(self, kind: str, days: int, scenario: Scenario | None = None) -> Beds:
        beds = self.area.beds(kind, self.first_day, days, self.free_share)
        if not (scenario and scenario.measures):
            return beds
        # Beds that come as soon as they can also cover the days since the data, which no order can reach.
        steps = [
            step.brought_forward(self.data_end + timedelta(1)) if step.start == self.soonest else step
            for step in scenario.measures
        ]
        return with_more_beds(beds, kind, steps, self.area.name, self.first_day, self.data_end + timedelta(1))

    def group(self) -> PlaceGroup | None:
        """Return the places that it is judged with, or None if it is judged alone."""
        return None

    def slider_cuts(self, scenario: Scenario) -> dict[str, float]:
        """By lever, the central cut in transmission that its setting stands for."""
        return central_cuts(scenario)

    def measure_factors(self, scenario: Scenario, begin: int, days: int, draws: int) -> np.ndarray:
        """Return the named measures' factors on a COVID-19 model's transmission from day `begin` on."""
        disease, steps = diseases()["new-virus"], all_as_followed(scenario.measures, self.followed)
        forces = Effects(steps, disease, self.first_day, self.timeline.period(scenario)[0], days).forces()
        sizes = partial(
            stated_log_cut, disease=disease, usual_isolation=scenario.usual_behaviour[1], draws=draws
        )
        return np.exp(
            -np.asarray(log_cuts({measure: force[begin:] for measure, force in forces.items()}, sizes))
        )

    def vaccinated_by(self, scenario: Scenario) -> date | None:
        """The day on which everyone willing has had a dose, if that comes."""
        return None

    def willing(self) -> float:
        """Return how many people would accept a vaccine."""
        return np.inf

    def dose_shortfall(self, scenario: Scenario) -> DoseShortfall:
        """Return when the scenario's vaccination falls behind that of no change."""
        return DoseShortfall()

    @abstractmethod
    def run(self, scenario: Scenario, draws: int | None = None) -> Runs:
        """From `first_day`, for the first `draws` of the draws that are shown."""

    @abstractmethod
    def usual_doses(self, days: int) -> np.ndarray:
        """On each day, if nothing is changed."""

    @abstractmethod
    def variations(self) -> list[Variation]: ...


def present_settings(model: Simulator, scenario: Scenario) -> Present:
    """Where the sliders stand when nothing is changed. Doses are their mean over the period."""
    start, (begin, days) = model.timeline.period(scenario)[0], model.timeline.offsets(scenario)
    doses, arrives = float(model.usual_doses(days)[begin:].mean()), model.timeline.delta_arrives
    of_delta = arrives and (
        scenario.escape is not None
        or ((start <= arrives or scenario.from_delta_eve) and scenario.variant_escape is None)
    )
    escapes = (model.delta_escape, None) if of_delta else (None, 0.0)
    return Present(*scenario.usual_behaviour, doses, *escapes)


def measured_level(model: Simulator, admissions: Series | None) -> AdmissionLevel:
    """For a model that has no level yet."""
    modelled = model.run(Scenario(start=model.data_end, until=model.data_end), _LEVEL_DRAWS).admissions
    return level_of(Series.daily(model.first_day, np.median(modelled, axis=1)), admissions)
