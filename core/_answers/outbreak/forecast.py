"""One place's weekly forecast: what the command prints and the project keeps."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, fields
from datetime import date, timedelta
from functools import cached_property
from typing import Any, cast

import numpy as np

from core._answers.scenarios.bed_band import Highest, highest_of, smoothed_ahead
from core._answers.scenarios.judging import judged_together
from core._basics.beds import BedRisk, BedsNow, graver, is_old
from core._basics.cache import cached
from core._basics.calendar import day_range
from core._basics.doubt import KINDS, Doubt, gravest_first, missing_in
from core._basics.estimate import Band
from core._basics.task import Task
from core._inference.forecast.simulator import OutbreakSimulator, Weeks
from core._inference.forecast.whole import total_of
from core._inference.outbreak.growth import Trend, trend_of
from core._inference.simulators.simulator import PlaceGroup
from core._models.scenario import Scenario
from core._project.fit_all import Failure, for_each_place
from core._project.issued import IssuedBeds, IssuedForecast, IssuedWeeks
from core._project.outbreak_study import OutbreakStudy

from .situation import NewestWeek, newest_week, week_ending

WEEKS = 4
_NO_CHANGE = Scenario()


@dataclass(frozen=True, eq=False)
class PlaceStatus:
    """A place's beds under one scenario, as the map and the table of places show them."""

    place: str
    as_of: date
    ward: BedRisk
    icu: BedRisk
    is_silent: bool
    measure: str  # the leading series
    last_week: NewestWeek
    now: dict[str, BedsNow]
    week_before: float  # its count, or NaN
    population: float

    @cached_property
    def graver(self) -> BedRisk:
        return graver(self.ward, self.icu)

    @property
    def doubts(self) -> tuple[Doubt, ...]:
        return gravest_first((*self.ward.doubts, *self.icu.doubts))

    @property
    def beds(self) -> dict[str, BedRisk]:
        return {"ward": self.ward, "icu": self.icu}

    @property
    def trend(self) -> Trend:
        return trend_of(self.week_before, self.last_week.best)

    @property
    def rate(self) -> float:
        """Last week's count for each 100,000 people."""
        return 1e5 * self.last_week.best / self.population

    @property
    def is_referred(self) -> bool:
        """It is judged on no beds of its own, and takes another place's colour."""
        return self.graver.hub is not None and not self.graver.is_alarmingly_full


@dataclass(frozen=True, eq=False)
class PlaceForecast(PlaceStatus):
    weeks: Weeks  # of the measures that are known
    by_disease: dict[str, Weeks]
    highest: dict[str, Highest]  # by kind of bed

    def issued(self) -> IssuedForecast:
        weeks = (
            IssuedWeeks.model_validate({"measure": name, "quantiles": values.round(1).tolist()})
            for name, values in self.weeks.items()
        )
        ward, icu = (
            IssuedBeds(
                verdict=p.verdict,
                risk=p.risk,
                free_beds=p.free_beds,
                peak_need=round(p.peak.median, 1),
                caveats=p.missing,
                short_from=p.shortage.first_day if p.shortage else None,
                signal=p.signal,
                full_risk=p.judged.full_risk,
                sends_to=p.hub.place if p.hub else None,
            )
            for p in (self.ward, self.icu)
        )
        return IssuedForecast(place=self.place, as_of=self.as_of, weeks=tuple(weeks), ward=ward, icu=icu)


def beds_now(study: OutbreakStudy, model: OutbreakSimulator, kind: str) -> BedsNow:
    measure, capacity = f"{kind}_occupancy", model.capacity.get(kind)
    counted = week_ending(study.own(measure, model.area.name), measure, model.data_end)
    patients = model.fitted_patients(kind).values[-1] if np.isnan(counted) else counted
    is_fresh = bool(capacity and capacity.is_counted) and "reports" not in missing_in(model.doubts)
    empty = capacity.empty.newest if capacity and capacity.empty else None
    return BedsNow(round(patients), not np.isnan(counted), empty, is_fresh)


def status_of(study: OutbreakStudy, place: str, scenario: Scenario) -> PlaceStatus:
    group = cast(PlaceGroup, study.forecast(place).group())
    return _statuses(study, group, scenario, [place])[place]


def _statuses(
    study: OutbreakStudy, group: PlaceGroup, scenario: Scenario, places: Iterable[str]
) -> dict[str, PlaceStatus]:
    counted, beds, as_of = _counted(study, group), judged_together(group, scenario), group.first.data_end
    return {
        place: PlaceStatus(place, as_of, beds[place]["ward"], beds[place]["icu"], *counted[place])
        for place in places
        if place in beds
    }


@cached
def _counted(study: OutbreakStudy, group: PlaceGroup) -> dict[str, tuple[Any, ...]]:
    """Return the fields of each place's status that no scenario changes."""
    found, tree = {}, study.counts.tree
    for place, model in cast(Mapping[str, OutbreakSimulator], group.models).items():
        week = newest_week(study, place, model.leading)
        before = newest_week(study, place, model.leading, week.last_day - timedelta(7)).best
        now = {kind: beds_now(study, model, kind) for kind in KINDS}
        found[place] = tree.is_silent(place), model.leading, week, now, before, model.area.population.sum()
    return found


def are_apart(study: OutbreakStudy, places: Sequence[str]) -> bool:
    """Places that share a fit need little but Python, in which threads only wait for each other."""
    tree = study.counts.tree
    return len({tree.fitted_for(place) for place in places if place in tree.places}) > len(places) / 2


def statuses(
    study: OutbreakStudy, places: Sequence[str], scenario: Scenario, task: Task
) -> list[PlaceStatus | Failure]:
    """Judge these places under the window's settings. The places of one province are judged at once."""
    known: dict[str, PlaceStatus] = {}

    def work(place: str) -> PlaceStatus:
        if place not in known:
            model = study.forecast(place)
            known.update(
                _statuses(study, cast(PlaceGroup, model.group()), model.within_reach(scenario), places)
            )
        return known[place]

    return for_each_place(work, places, task, are_apart(study, places))


def forecast_place(
    study: OutbreakStudy, place: str, weeks: int = WEEKS, plan: Scenario = _NO_CHANGE
) -> PlaceForecast:
    model = study.forecast(place)
    plan = plan.but(until=model.data_end + timedelta(7 * weeks))
    total, by_disease = model.weeks(parts := model.by_disease(plan))
    status = status_of(study, place, plan)
    ahead, days = (
        total_of(parts.values()).since(model.known_days),
        day_range(model.data_end + timedelta(1), 7 * weeks),
    )
    bands = {kind: smoothed_ahead(Band.of(days, getattr(ahead, kind))) for kind in KINDS}
    highest = {kind: highest_of(bands[kind], beds, model.data_end) for kind, beds in status.beds.items()}
    judged = {each.name: getattr(status, each.name) for each in fields(status)}
    return PlaceForecast(**judged, weeks=total, by_disease=by_disease, highest=highest)


def forecast_places(
    study: OutbreakStudy, places: Sequence[str], task: Task, weeks: int = WEEKS, plan: Scenario = _NO_CHANGE
) -> list[PlaceForecast | Failure]:
    return for_each_place(
        lambda place: forecast_place(study, place, weeks, plan), places, task, are_apart(study, places)
    )


def lacking_a_forecast(study: OutbreakStudy, issued: Sequence[IssuedForecast]) -> list[str]:
    known = {(each.place, each.as_of) for each in issued}
    tree = study.counts.tree
    return [key for key in study.places if key in tree.places and (key, tree.judged_from(key)) not in known]


def to_issue_again(study: OutbreakStudy, issued: Sequence[IssuedForecast]) -> list[str]:
    """Return the places to forecast after an edit. Once counts are old, a forecast issued in time stays on record."""
    in_time = (each for each in issued if "age" not in each.ward.caveats and is_old(each.as_of, study.today))
    return lacking_a_forecast(study, list(in_time))
