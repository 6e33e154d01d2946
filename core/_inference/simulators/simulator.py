"""The one interface that both models meet."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from typing import NamedTuple

import numpy as np

from core._basics.beds import FREE_SHARE, Beds
from core._basics.doubt import Doubt
from core._basics.errors import InputError
from core._basics.series import Series
from core._basics.text import tr
from core._data.places.figures import Area
from core._inference.admission_level import Level, level_of
from core._models.disease import Disease
from core._models.levers import level_plan, log_effects, plan
from core._models.measure_effects import with_more_beds
from core._models.scenario import Present, Scenario

_BED_LAGS = 7, 10
_LEVEL_DRAWS = 64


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

    def at_level(self, level: Level, first: int) -> "Runs":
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


def gathered(parts: Sequence[tuple[np.ndarray, Runs]]) -> Runs:
    """Runs of some draws each, put back in the order of the draws."""
    if len(parts) == 1:
        return parts[0][1]
    order = np.argsort(np.concatenate([draws for draws, _ in parts]))
    return Runs(*(np.hstack(chunks)[:, order] for chunks in zip(*(runs for _, runs in parts), strict=True)))


class Variation(NamedTuple):
    """An assumption at a low and a high value, from the scenario's start on."""

    label: str
    values: tuple[str, str]
    models: tuple["Simulator", "Simulator"]


class Simulator(ABC):
    """The same draw means the same parameters in every scenario, so differences can be paired."""

    area: Area
    first_day: date
    data_end: date
    delta_arrives: date | None = None
    default_days, most_days = 123, 3 * 365  # after the data
    tested_weeks = 0  # how far ahead its forecasts have been scored
    free_share = FREE_SHARE
    soonest: date | None = None  # the first day on which anything can be ordered; None where that is any day
    is_out_of_date = False  # so that a plan is only a what-if
    doubts: tuple[Doubt, ...] = ()

    def period(self, scenario: Scenario) -> tuple[date, date]:
        """The scenario's first and last day."""
        today = self.data_end + timedelta(1)
        start = scenario.start or min(today, scenario.until or today)
        until = scenario.until or self._usual_end(start)
        if not self.first_day <= start <= until <= self.last_day:
            raise InputError(
                tr(
                    "A scenario must start before it ends, and lie between {first} and {last}. "
                    "This one runs from {start} to {until}.",
                    first=self.first_day,
                    last=self.last_day,
                    start=start,
                    until=until,
                )
            )
        return start, until

    def _usual_end(self, start: date) -> date:
        return min(max(start, self.data_end + timedelta(1)) + timedelta(self.default_days - 1), self.last_day)

    def within_reach(self, scenario: Scenario) -> Scenario:
        """The scenario without dates that belong to another outbreak."""
        start, until = (
            day if day and self.first_day <= day <= self.last_day else None
            for day in (scenario.start, scenario.until)
        )
        return scenario.but(start=start, until=None if start and until and until < start else until)

    def first_effect(self, scenario: Scenario) -> date:
        """The first day that the scenario can change. Every figure about it covers the days from then on."""
        days = [self.period(scenario)[0], *(row.start for row in scenario.schedule)]
        if self.delta_arrives and scenario.escape is not None:
            days.append(self.delta_arrives)
        return max(min(days), self.first_day)

    def can_run(self, scenario: Scenario) -> bool:
        return True

    @property
    def last_day(self) -> date:
        return self.data_end + timedelta(self.most_days)

    def offsets(self, scenario: Scenario) -> tuple[int, int]:
        """The scenario's first day, and the day after its last, counted from `first_day`."""
        start, until = self.period(scenario)
        return (start - self.first_day).days, (until - self.first_day).days + 1

    def all_draws(self, scenario: Scenario) -> Iterator[Runs]:
        """Every draw that the model has, in chunks that fit in memory."""
        yield self.run(scenario)

    def run_with_parts(self, scenario: Scenario) -> tuple[Runs, dict[Disease, Runs]]:
        """The whole, and the diseases that it is the sum of, if several."""
        return self.run(scenario), {}

    def run_ahead(self, scenario: Scenario, draws: int | None = None) -> Runs:
        """From the scenario's first effect only."""
        return self.run(scenario, draws).since((self.first_effect(scenario) - self.first_day).days)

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

    def slider_cuts(self, scenario: Scenario) -> dict[str, float]:
        """By lever, the central cut in transmission that its setting stands for."""
        usual = level_plan(scenario, np.zeros(1))
        logs = log_effects(
            usual, plan(usual, scenario.but(schedule=(), lasts=None), self.data_end, self.data_end)
        )
        return dict(zip(("contacts", "isolation"), (-np.expm1(logs[0])).tolist(), strict=True))

    def present(self, scenario: Scenario) -> Present:
        """Where the sliders stand when nothing is changed. Doses are their mean over the period."""
        start, (begin, days) = self.period(scenario)[0], self.offsets(scenario)
        doses = float(self.usual_doses(days)[begin:].mean())
        of_delta = self.delta_arrives is not None and (
            scenario.escape is not None or (start <= self.delta_arrives and scenario.variant_escape is None)
        )
        escapes = (self.delta_escape(), None) if of_delta else (None, 0.0)
        return Present(*scenario.usual_behaviour, doses, *escapes)

    def escape_notes(self, scenario: Scenario) -> dict[str, str]:
        start, until = self.period(scenario)
        if not self.delta_arrives or self.delta_arrives > until:
            return {"escape": tr("No effect: Delta does not arrive in this period.")}
        if scenario.escape is not None and self.delta_arrives < start:
            return {"escape": tr("It acts from Delta's arrival, on {day}.", day=self.delta_arrives)}
        return {}

    @property
    def if_growth_goes_on(self) -> "Simulator | None":
        """The same place with transmission held as it is. None unless it grows, and its forecast expects a turn."""
        return None

    def delta_escape(self) -> float:
        return 0.0

    @abstractmethod
    def run(self, scenario: Scenario, draws: int | None = None) -> Runs:
        """From `first_day`, for the first `draws` of the draws that are shown."""

    @abstractmethod
    def usual_doses(self, days: int) -> np.ndarray:
        """On each day, if nothing is changed."""

    @abstractmethod
    def notes(self, scenario: Scenario) -> dict[str, str]:
        """By lever: why it cannot matter, or what else to know of it."""

    @abstractmethod
    def variations(self) -> list[Variation]: ...


def measured_level(model: Simulator, admissions: Series | None) -> Level:
    """For a model that has no level yet."""
    modelled = model.run(Scenario(start=model.data_end, until=model.data_end), _LEVEL_DRAWS).admissions
    return level_of(Series.daily(model.first_day, np.median(modelled, axis=1)), admissions)
