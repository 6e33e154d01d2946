"""A pandemic plan, which has no counts. It gives scenarios, but no weekly verdict and no record."""

from dataclasses import replace
from typing import cast

from core._answers.outbreak.county_map import CountyMapping, MappedCounty
from core._answers.result import NO_EXTRAS, Extras, Result
from core._answers.scenarios.judging import judged_together
from core._answers.scenarios.outlook import Outlook
from core._answers.scenarios.policy_map import MAP_DRAWS
from core._answers.scenarios.projection import Projection
from core._answers.scenarios.settings_tables import disease_table
from core._answers.scenarios.wording import as_exercise
from core._answers.trust.gather import Trust
from core._answers.verdicts import verdict_text
from core._basics.beds import graver
from core._basics.doubt import KINDS, Cause, Doubt
from core._basics.errors import InputError
from core._basics.table import Table
from core._basics.task import Task
from core._basics.text import show_percent, tr
from core._data.places.counties import county_borders
from core._inference.simulators.simulator import PlaceGroup, Simulator
from core._project.exercise_study import ExerciseStudy
from core._project.fitted_places import FittedPlace
from core._project.project import Project

from .base import Analysis, Details


class ExerciseAnalysis(Analysis):
    kind = "exercise"
    study: ExerciseStudy

    def __init__(self, project: Project) -> None:
        super().__init__(project)
        self.study = ExerciseStudy.of(project)

    def fitted(self) -> FittedPlace:
        return FittedPlace(
            self.study.forecast(self.place), None, False, has_parts=len(self.study.diseases) > 1
        )

    def simulator(self, place: str) -> Simulator:
        return self.study.forecast(place, MAP_DRAWS)

    @property
    def _group(self) -> PlaceGroup:
        return cast(PlaceGroup, self.fitted().model.group())

    def counties(self) -> list[Simulator]:
        return [model for key, model in self._group.models.items() if key != self.place]

    def weekly_needs(self, task: Task) -> Table:
        return as_exercise(super().weekly_needs(task))

    def projection(self, extras: Extras = NO_EXTRAS) -> Projection:
        return super().projection(extras)._replace(notices=(Doubt(Cause.EXERCISE, self.place),))

    def result(self, task: Task, extras: Extras = NO_EXTRAS) -> Result:
        found = super().result(task, extras)
        return (
            found
            if isinstance(found.answer, InputError)
            else replace(found, counties=self._mapping(found.outlook))
        )

    def _mapping(self, view: Outlook) -> CountyMapping:
        judged, borders, found = (
            judged_together(self._group, view.current.scenario),
            county_borders(self.place),
            {},
        )
        for key, each in self.study.counties(self.place).items():
            beds = graver(*judged[key].values())
            lacking = tr("Bed-days lacking: {unit}", unit=beds.bed_days_lacking.show(whole=True))
            name = each.persian if self.study.language == "fa" else each.english
            found[each.code] = MappedCounty(
                name, borders[each], signal=beds.signal, words=f"{verdict_text(beds)}\n{lacking}"
            )
        return CountyMapping(self.place, found)

    def trust(self, task: Task, afresh: bool = False) -> Trust:
        raise _needs_counts()

    def details(self, task: Task) -> Details:
        raise _needs_counts()

    def result_tables(self, task: Task) -> list[Table]:
        return [disease_table(self.study.exercise.supposed(each)) for each in self.study.diseases]

    def assumptions(self, view: Outlook) -> list[str]:
        exercise = self.study.exercise
        sources = {found[:2] for kind in KINDS if (found := self.study.counted_beds([self.place], kind))}
        lines = [
            tr(
                "It arrives on {day}, with 10 infected in each million. Each case infects {spread} people, and its "
                "severity is {severity} of that pandemic's. About {share} of the people are infected with no change.",
                day=exercise.arrives,
                spread=exercise.supposed(self.study.diseases[0]).basic_r,
                severity=show_percent(exercise.severity),
                share=show_percent(
                    min(100 * view.unchanged.totals["infections"].median / view.population, 100)
                ),
            ),
            *(
                tr(
                    "Unless you typed them, the usable beds are those last counted in {outbreak}, "
                    "for {share} of the people.",
                    outbreak=name,
                    share=show_percent(100 * share),
                )
                for name, share in sorted(sources)
            ),
            tr("The counties are assumed to share the wave by their people and ages.")
            if self.counties()
            else "",
        ]
        return list(filter(None, lines))

    def page_assumptions(self, view: Outlook) -> list[str]:
        return self.assumptions(view)

    def limits(self) -> list[str]:
        return []


def _needs_counts() -> InputError:
    return InputError(tr("An exercise has no counts. Add the first three weeks, and it becomes an outbreak."))
