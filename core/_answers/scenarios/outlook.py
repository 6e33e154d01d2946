"""What a scenario brings, against no change: plain results for the window and the briefing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date

import numpy as np

from core._basics.beds import BedRisk, Beds, graver
from core._basics.cache import cached
from core._basics.calendar import day_range
from core._basics.doubt import KINDS, Doubt, gravest_first
from core._basics.estimate import Band, Estimate
from core._inference.simulators.simulator import Runs, Simulator, present_settings
from core._models.disease import Basis
from core._models.measures import Intervention
from core._models.scenario import Present, Scenario

from .bed_band import Highest, highest_of, joined_past, smoothed_ahead
from .judging import judged
from .measure_words import lever_notes

COUNTS = ("infections", "admissions", "deaths")
PLOTTED = ("infections", "admissions", "deaths", "ward", "icu")
WEEKLY = ("admissions", "deaths")


@dataclass(frozen=True, eq=False)
class Outcome:
    """Every figure covers `start` to `until`, and the scenario changes no day before `start`."""

    scenario: Scenario
    start: date
    until: date
    bands: dict[str, Band]  # daily infections, weekly admissions and deaths, and the need for beds
    totals: dict[str, Estimate]
    averted: dict[str, Estimate]  # against no change, from paired draws
    ward: BedRisk
    icu: BedRisk
    runs: Runs | None = None  # from `start` on. A stored outcome has none.

    @property
    def graver(self) -> BedRisk:
        return graver(self.ward, self.icu)

    def highest(self, kind: str) -> Highest:
        return highest_of(self.bands[kind], getattr(self, kind), self.start)

    @property
    def doubts(self) -> tuple[Doubt, ...]:
        return gravest_first((*self.ward.doubts, *self.icu.doubts))


@dataclass(frozen=True, eq=False)
class Outlook:
    place: str
    population: float
    first_day: date
    data_end: date
    last_day: date
    sliders_from: date
    present: Present
    notes: dict[str, str]
    beds: dict[str, Beds]
    current: Outcome
    unchanged: Outcome
    kept: tuple[Outcome, ...]
    cuts: Mapping[str, float] = field(default_factory=dict)  # in transmission, by slider
    soonest: date | None = None
    in_force: tuple[Intervention, ...] = ()
    has_deaths: bool = True
    basis: Basis | None = None
    is_exercise: bool = False


def _sum(daily: np.ndarray) -> np.ndarray:
    return daily.sum(axis=0, dtype=float)


def period_totals(usual: Runs, ahead: Runs) -> tuple[dict[str, Estimate], dict[str, Estimate]]:
    """Return each count over the period, and how much of it is averted."""
    return (
        {name: Estimate.of(_sum(getattr(ahead, name))) for name in COUNTS},
        {name: Estimate.of(_sum(getattr(usual, name) - getattr(ahead, name))) for name in COUNTS},
    )


def _bands(model: Simulator, runs: Runs, first_day: date) -> dict[str, Band]:
    dates = day_range(first_day, len(runs.deaths))
    bands = {name: Band.of(dates, getattr(runs, name)) for name in PLOTTED}
    past = max((model.data_end - first_day).days + 1, 0)
    for kind in KINDS if model.counts_patients_one_by_one and past < len(dates) else ():
        ahead = smoothed_ahead(Band(dates[past:], bands[kind].quantiles[:, past:])).quantiles
        before = [joined_past(bands[kind].quantiles[:, :past], ahead)] if past else []
        bands[kind] = Band(dates, np.hstack([*before, ahead]))
    return bands | {name: Band(dates, 7 * bands[name].quantiles) for name in WEEKLY}


def _weekly_mean(band: Band) -> Band:
    """Of each day and the six before. The models step transmission, which would draw a saw-tooth."""
    running = np.cumsum(np.pad(band.quantiles, ((0, 0), (7, 0)), "edge"), axis=1, dtype=float)
    return Band(band.days, (running[:, 7:] - running[:, :-7]) / 7)


def _without_zigzag(band: Band) -> Band:
    """As the beds fill, the model's steps shift deaths between neighbouring days. This mean adds no delay."""
    even = band.quantiles.copy()
    even[:, 1:-1] = (band.quantiles[:, :-2] + 2 * band.quantiles[:, 1:-1] + band.quantiles[:, 2:]) / 4
    return Band(band.days, even)


@cached
def _no_change(model: Simulator, start: date, until: date) -> tuple[Runs, dict[str, Band]]:
    """Its runs from `start` on, and its bands from the model's first day."""
    runs = model.run(Scenario(start=start, until=until))
    return runs.since((start - model.first_day).days), _bands(model, runs, model.first_day)


@cached
def outcome(model: Simulator, scenario: Scenario, shown_from: date | None = None) -> Outcome:
    """From the scenario's first effect, or from `shown_from` if that is earlier."""
    effect, until = model.timeline.first_effect(scenario), model.timeline.period(scenario)[1]
    start = min(effect, shown_from or effect)
    usual, bands = _no_change(model, start, until)
    ahead = usual
    if not scenario.changes_nothing:
        ahead, same = model.run_ahead(scenario), (effect - start).days
        if same:
            ahead = Runs(*(part[:same] for part in usual)).followed_by(ahead)
        past, own = (start - model.first_day).days, _bands(model, ahead, start)
        bands = {
            name: Band(band.days, np.hstack([band.quantiles[:, :past], own[name].quantiles]))
            for name, band in bands.items()
        }
    totals, averted = period_totals(usual, ahead)
    return Outcome(
        scenario,
        start,
        until,
        bands | {"infections": _weekly_mean(bands["infections"]), "deaths": _without_zigzag(bands["deaths"])},
        totals,
        averted,
        **judged(model, scenario, ahead),
        runs=ahead,
    )


def outlook(
    model: Simulator, scenario: Scenario, kept: Sequence[Scenario] = (), shown_from: date | None = None
) -> Outlook:
    """Kept scenarios cover the current one's period, and more if they begin earlier."""
    scenario = model.within_reach(scenario).scaled_to(model.area)
    (sliders_from, until), current = model.timeline.period(scenario), outcome(model, scenario, shown_from)
    others = [
        model.within_reach(other).but(until=None)
        for other in kept
        if model.has_counterfactuals or not other.counterfactual
    ]
    return Outlook(
        model.area.name,
        float(model.area.population.sum()),
        model.first_day,
        model.data_end,
        model.timeline.last_day,
        sliders_from,
        present_settings(model, scenario),
        lever_notes(model, scenario),
        {kind: model.beds(kind, model.timeline.offsets(scenario)[1], scenario) for kind in KINDS},
        current,
        outcome(model, Scenario(start=current.start, until=until)),
        tuple(
            outcome(
                model,
                o.scaled_to(model.area).but(start=o.start and min(o.start, until), until=until),
                current.start,
            )
            for o in others
        ),
        model.slider_cuts(scenario),
        model.soonest,
        model.in_force,
        model.has_deaths,
        model.basis,
        model.is_exercise,
    )


def whole_epidemic(model: Simulator, scenario: Scenario) -> dict[str, Estimate]:
    """Over all of the model's draws: totals since the epidemic began, and the peak need from the start on."""
    begin = model.timeline.offsets(scenario)[0]
    chunks = [
        [*(_sum(getattr(runs, name)) for name in COUNTS), runs.icu[begin:].max(axis=0)]
        for runs in model.all_draws(scenario)
    ]
    return dict(zip((*COUNTS, "peak_icu_demand"), map(Estimate.of, np.hstack(chunks)), strict=True))


def deaths_so_far(model: Simulator, case: Outcome) -> Band:
    """Since the model's first day."""
    deaths = model.run(case.scenario.but(until=case.until)).deaths
    return Band.of(day_range(model.first_day, len(deaths)), np.cumsum(deaths, axis=0))
