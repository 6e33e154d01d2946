"""An outbreak of a disease, which is forecast from the officer's weekly counts."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import cast

import numpy as np

from core._answers.advice.decision import Decision
from core._answers.advice.ladder import advice_for, with_ticked_measures
from core._answers.advice.steps import step_before
from core._answers.advice.wording import achieved_lines, asked_lines, reason_lines
from core._answers.history.country import MapValues
from core._answers.outbreak.county_map import county_mapping
from core._answers.outbreak.forecast import PlaceStatus, beds_now, status_of
from core._answers.outbreak.places import (
    OF_OUTBREAK,
    around,
    outbreak_map,
    places_table,
    ranked,
    strained_places,
)
from core._answers.outbreak.remedies import Offer, offer
from core._answers.outbreak.situation import changes, situation, situation_tables
from core._answers.outbreak.week import count_lines, rising_diseases
from core._answers.result import NO_EXTRAS, Extras, Result, ThisWeek
from core._answers.scenarios.notices import begun_orders, notices
from core._answers.scenarios.outlook import Outcome, Outlook, outcome
from core._answers.scenarios.policy_map import OF_POLICY
from core._answers.scenarios.projection import Projection
from core._answers.scenarios.settings_tables import disease_table
from core._answers.scenarios.supplies import runs_out_text, takes_of
from core._answers.trust.gather import Trust, trust_in_outbreak
from core._answers.trust.outbreak import outbreak_backtest, record_lines
from core._basics.cache import CACHE, cached
from core._basics.doubt import KINDS, Cause, Doubt
from core._basics.errors import InputError
from core._basics.joining import aligned
from core._basics.series import Series
from core._basics.table import Table
from core._basics.task import Task
from core._basics.text import show_percent, tr
from core._inference.forecast.simulator import OutbreakSimulator
from core._inference.simulators.simulator import Simulator
from core._inference.simulators.timeline import OUTBREAK_DAYS
from core._models.measures import Intervention
from core._models.scenario import Scenario
from core._project.fit_all import Failure
from core._project.fitted_places import FittedPlace
from core._project.outbreak_study import OutbreakStudy
from core._project.project import Project

from .base import Analysis, Details


@cached
def _forecast_medians(study: OutbreakStudy, place: str) -> dict[str, Series]:
    """Return what past waves did from here, by plot, for the weeks that the forecast has been tested on."""
    usual = outcome(study.on_basis("forecast").forecast(place), Scenario())
    return {
        name: Series.daily(usual.start, band.median[-OUTBREAK_DAYS:]) for name, band in usual.bands.items()
    }


def _first_periods(model: OutbreakSimulator) -> list[list[Intervention]]:
    """Group the orders by the day on which their measure first began."""
    by_measure = begun_orders(model, lambda step: step.measure.key)
    first = {key: min(step.start or date.max for step in steps) for key, steps in by_measure.items()}
    groups = begun_orders(model, lambda step: first[step.measure.key]).values()
    return [sorted(steps, key=lambda step: step.start or date.max) for steps in groups]


class DiseaseAnalysis(Analysis):
    kind = "outbreak"
    map_quantities = OF_OUTBREAK | OF_POLICY
    study: OutbreakStudy

    def __init__(self, project: Project) -> None:
        super().__init__(project)
        self.study = OutbreakStudy.of(project)

    def fitted(self) -> FittedPlace:
        return CACHE.get((FittedPlace, self.study, self.place), self._prepared)

    def _prepared(self) -> FittedPlace:
        study, place = self.study, self.place
        model, deaths = study.forecast(place), study.own("deaths", place)
        return FittedPlace(
            model,
            deaths and deaths.by_week(),
            False,
            study.own("admissions", place),
            (study.own("ward_occupancy", place), study.own("icu_occupancy", place)),
            self._raised_weeks(),
            len(model.forecasts) > 1,
            {kind: beds_now(study, model, kind) for kind in KINDS},
        )

    def _raised_weeks(self) -> dict[str, Series]:
        found = {}
        for measure in ("admissions", "deaths"):
            expected = self.study.counts.expected(measure, self.place)
            reported = self.study.own(measure, self.place)
            if expected and reported:
                seen, weeks = (each.by_week() for each in aligned(reported, expected, is_stock=False))
                raised = np.isfinite(weeks.values) & ~(weeks.values <= seen.values + 1e-6)
                found[measure] = Series(weeks.middles[raised], weeks.per_week()[raised], "daily")
        return found

    def simulator(self, place: str) -> Simulator:
        return self.study.forecast(place)

    def counties(self) -> list[Simulator]:
        group = self.study.forecast(self.place).group()
        parts = self.study.counts.tree.parts[self.place]
        return [group.models[key] for key in parts if group and key in group.models]

    def _runs_out(self, now: Outcome) -> str:
        supplies = self.settings.supplies_in(self.place)
        is_typed = supplies in self.settings.supplies
        return runs_out_text(takes_of(now, self.fitted().model, self.demand, supplies)) if is_typed else ""

    def projection(self, extras: Extras = NO_EXTRAS) -> Projection:
        found, model = super().projection(extras), self.study.forecast(self.place)
        past_waves = _forecast_medians(self.study, self.place) if self.study.basis == "scenario" else {}
        achieved = {steps[0].start: model.achieved(steps) for steps in _first_periods(model)}
        return found._replace(
            achieved=achieved, notices=notices(model, found.outlook.current.scenario), past_waves=past_waves
        )

    def result(self, task: Task, extras: Extras = NO_EXTRAS) -> Result:
        found, study, province = super().result(task, extras), self.study, self.project.province
        failed = isinstance(found.answer, InputError)
        scenario = self.settings.scenario if failed else found.outlook.current.scenario
        places = around(study, self.place, scenario, task, extras.every_province)
        week = (
            None
            if failed
            else self._week(places, Scenario() if extras.comparison else self.settings.scenario, task)
        )
        week = week and replace(week, runs_out=self._runs_out(found.outlook.current))
        if week and week.advice.extend and not extras.comparison:  # The advice says as much.
            notes = tuple(each for each in found.projection.notices if each.cause is not Cause.ORDER_ENDS)
            found = replace(found, answer=found.projection._replace(notices=notes))
        return replace(found, week=week, places=places, counties=county_mapping(study, province, places))

    def _week(self, places: Sequence[PlaceStatus | Failure], tried: Scenario, task: Task) -> ThisWeek:
        study, place, s = self.study, self.place, self.settings
        status, base = status_of(study, place, Scenario()), s.scenario.present_behaviour()
        own = advice_for(study, place, tuple(s.measures), base, task)
        return ThisWeek(
            status,
            count_lines(study, status),
            strained_places(study, place, places),
            own,
            with_ticked_measures(own, study.forecast(place), tried),
            step_before(study, place, self.project.outbreak.issued),
        )

    def decision(self, usual: Result, chosen: Result, task: Task) -> Decision:
        week = cast(ThisWeek, chosen.week)
        return Decision(
            [*asked_lines(week.advice), *filter(None, [week.runs_out])],
            reason_lines(week.advice),
            week.step_title,
        )

    def offer(self, doubts: Sequence[Doubt]) -> Offer | None:
        return offer(self.study, self.place, doubts)

    def map_values(self, quantity: str, task: Task) -> MapValues:
        if quantity in OF_OUTBREAK:
            return outbreak_map(self.study, quantity, self.settings.scenario, task)
        return super().map_values(quantity, task)

    def trust(self, task: Task, afresh: bool = False) -> Trust:
        return trust_in_outbreak(self.study, self.place, self.project.outbreak.issued, task)

    def result_tables(self, task: Task) -> list[Table]:
        study = self.study
        now = situation(study, self.place, self.project.outbreak.issued)
        return [
            *situation_tables(now),
            places_table(study, ranked(study, study.places, Scenario(), task)),
            *map(disease_table, study.diseases),
        ]

    def details(self, task: Task) -> Details:
        study, place, issued = self.study, self.place, self.project.outbreak.issued
        now, test = situation(study, place, issued), None
        try:
            lines = record_lines(study, test := outbreak_backtest(study, place, task))
        except InputError as error:
            lines = [str(error)]
        return Details(
            [
                *changes(now, issued),
                *rising_diseases(study.forecast(place)),
                *achieved_lines(study.forecast(place)),
            ],
            lines,
            None,
            test,
            now,
        )

    def assumptions(self, view: Outlook) -> list[str]:
        stays = [
            tr(
                "{disease}. Before your data adjust them: a ward stay of {ward} days, and {share} of patients "
                "in ICU for {icu} days.",
                disease=disease.title,
                ward=disease.ward_days,
                share=show_percent(disease.icu_share),
                icu=disease.icu_days,
            )
            for disease in self.study.diseases
        ]
        return [
            *stays,
            tr(
                "Measures have {share} of the effect that studies found.",
                share=show_percent(self.settings.followed),
            ),
            tr(
                "{people} people, with {ward} ward beds and {icu} ICU beds in all.",
                people=view.population,
                ward=round(view.current.ward.all_beds),
                icu=round(view.current.icu.all_beds),
            ),
        ]

    def limits(self) -> list[str]:
        return [
            tr(
                "The model is for infections that spread by close contact. The disease's values and the "
                "patterns of contact come from outside Iran."
            )
        ]

    def published_sources(self) -> list[str]:
        if self.study.census_of(self.project.province) is None:
            return super().published_sources()
        return [
            tr(
                "Population, unless you gave it: the census of 2016, by the Statistical Center of Iran. All beds: "
                "Iran Statistical Yearbook 1396. County borders: OpenStreetMap's contributors."
            )
        ]
