"""The one interface that views, briefings and commands ask."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import ClassVar, Literal

from core._answers.advice.decision import Decision, decision_in_the_study
from core._answers.history.country import MapQuantity, MapValues
from core._answers.history.story import Story
from core._answers.outbreak.remedies import Offer
from core._answers.outbreak.situation import Situation
from core._answers.result import NO_EXTRAS, Extras, Result
from core._answers.scenarios.ages import ages_of
from core._answers.scenarios.comparison import Comparison, compared, with_supplies
from core._answers.scenarios.horizon import over_the_horizon
from core._answers.scenarios.outlook import Outlook
from core._answers.scenarios.plans import MildestPlan, mildest_plan
from core._answers.scenarios.policy_map import OF_POLICY, map_of_policy
from core._answers.scenarios.projection import Projection, project
from core._answers.scenarios.supplies import weekly_table
from core._answers.trust.gather import Trust
from core._basics.doubt import Doubt
from core._basics.errors import InputError
from core._basics.table import Table
from core._basics.task import Task
from core._basics.text import show_list, tr
from core._data.places.names import show_place
from core._inference.backtest.record import Backtest
from core._inference.simulators.simulator import Simulator
from core._models.scenario import Scenario
from core._models.supplies import Demand
from core._project.fitted_places import FittedPlace
from core._project.project import Project
from core._project.study import Study

# The published study of all provinces, an outbreak fitted to deaths, one forecast from counts, and a plan without any.
Kind = Literal["study", "deaths", "outbreak", "exercise"]


@dataclass(frozen=True, eq=False)
class Details:
    """The parts of a briefing that depend on the kind of outbreak."""

    changes: list[str]
    trust: list[str]
    story: Story | None = None
    backtest: Backtest | None = None
    situation: Situation | None = None


class Analysis(ABC):
    """Of a project's current outbreak and place. It is cheap to make, and any thread may use it."""

    kind: ClassVar[Kind]
    map_quantities: ClassVar[dict[str, MapQuantity]] = OF_POLICY
    study: Study

    def __init__(self, project: Project) -> None:
        self.project, self.settings, self.place = project, project.settings, project.settings.place

    @abstractmethod
    def fitted(self) -> FittedPlace:
        """The selected place. It is remembered, so that a slider only runs it again."""

    @abstractmethod
    def simulator(self, place: str) -> Simulator:
        """Return another place's model for the map, which may have fewer draws."""

    def scenario_ahead(self) -> tuple[Scenario, date]:
        """Return the scenario as far as the officer looks, and the first day of the comparison."""
        s = self.settings
        return over_the_horizon(self.fitted().model, s.scenario, s.weeks_ahead, s.kept)

    @property
    def demand(self) -> Demand:
        return Demand.of(self.settings.ratios)

    def counties(self) -> list[Simulator]:
        """Return the models of the selected place's counties."""
        return []

    def weekly_needs(self, task: Task) -> Table:
        return weekly_table(
            [self.fitted().model, *self.counties()], self.scenario_ahead()[0], self.demand, task
        )

    def projection(self, extras: Extras = NO_EXTRAS) -> Projection:
        s = self.settings
        scenario, first = self.scenario_ahead() if extras.comparison else (s.scenario, None)
        return project(self.fitted(), scenario, s.kept, extras.total_deaths, extras.by_disease, first)

    def _comparison(self, view: Outlook, with_ages: bool) -> Comparison:
        model, now = self.fitted().model, view.current
        found = with_supplies(
            compared(model, view, self.settings.kept),
            model,
            self.demand,
            self.settings.supplies_in(self.place),
        )
        return replace(found, ages=ages_of(model, now.scenario, now.start)) if with_ages else found

    def result(self, task: Task, extras: Extras = NO_EXTRAS) -> Result:
        try:
            answer = self.projection(extras)
        except InputError as error:
            return Result(self.project, self.study, error, extras=extras)
        comparison = self._comparison(answer.outlook, extras.ages) if extras.comparison else None
        return Result(self.project, self.study, answer, comparison=comparison, extras=extras)

    def mildest_plan(self, task: Task) -> MildestPlan:
        """Search the named measures, with the sliders as they are."""
        base = self.scenario_ahead()[0]
        return mildest_plan(self.fitted().model, base, self.settings.measures, task)

    def decision(self, usual: Result, chosen: Result, task: Task) -> Decision:
        """Say what the briefing asks for, from the results with no change and with the officer's plan."""
        return decision_in_the_study(self.fitted().model, usual.outlook.current, task)

    def offer(self, doubts: Sequence[Doubt]) -> Offer | None:
        return None

    def map_values(self, quantity: str, task: Task) -> MapValues:
        s = self.settings
        scenario = (
            s.scenario if s.scenario.doses_population else s.scenario.scaled_to(self.study.area(self.place))
        )
        return map_of_policy(self.simulator, quantity, scenario, s.weeks_ahead, task)

    @abstractmethod
    def trust(self, task: Task, afresh: bool = False) -> Trust:
        """`afresh` leaves a stored record aside."""

    @abstractmethod
    def result_tables(self, task: Task) -> list[Table]:
        """Beyond the scenarios'. What needs data that are not there is left out."""

    def scenarios_to_brief(self) -> Sequence[Scenario]:
        return self.settings.kept

    def page_assumptions(self, view: Outlook) -> list[str]:
        """Return those that the governor's page must state too."""
        return []

    @abstractmethod
    def details(self, task: Task) -> Details: ...

    @abstractmethod
    def assumptions(self, view: Outlook) -> list[str]: ...

    @abstractmethod
    def limits(self) -> list[str]:
        """Beyond those of any model."""

    def published_sources(self) -> list[str]:
        return [
            tr(
                "Population and beds, unless you gave them: Statistical Center of Iran, and Iran "
                "Statistical Yearbook 1396."
            )
        ]

    def sources(self) -> list[str]:
        selected = self.project.place(self.place)
        own = [
            tr("{name}", name=dataset.name)
            for dataset in self.project.datasets
            if not dataset.typed
            and any(
                selected in (place, *place.ancestors) for place in map(self.project.place, dataset.places)
            )
        ]
        if not own:
            return self.published_sources()
        imported = tr("Imported for {place}: {files}.", place=show_place(self.place), files=show_list(own))
        return [imported, *self.published_sources()]
