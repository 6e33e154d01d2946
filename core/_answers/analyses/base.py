"""The one interface that views, briefings and commands ask."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import ClassVar

from core._answers.advice.decision import Decision, decision_in_the_study
from core._answers.history.country import OF_POLICY, MapQuantity, MapValues, map_of_policy
from core._answers.history.story import Story
from core._answers.outbreak.remedies import Offer
from core._answers.outbreak.situation import Situation
from core._answers.result import NO_EXTRAS, Extras, Result
from core._answers.scenarios.outlook import Outlook
from core._answers.scenarios.projection import Projection, project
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
from core._project.fitted_places import FittedPlace
from core._project.project import Project
from core._project.study import Study


class Topic(Enum):
    """What only some outbreaks can answer. A view or a menu item names its topic, and is shown if that is offered."""

    SITUATION = auto()  # the newest counts over their fit, and forecasts that are issued each week
    MORTALITY = auto()  # the past as deaths show it, fitted on demand by one of several models
    COUNTRY = auto()  # all provinces together, and the papers' own tables and scenarios
    OWN_OUTBREAK = auto()  # it is the user's: renamed, deleted and added to each week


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

    topics: ClassVar[frozenset[Topic]]
    map_quantities: ClassVar[dict[str, MapQuantity]] = OF_POLICY
    study: Study

    def __init__(self, project: Project) -> None:
        self.project, self.settings, self.place = project, project.settings, project.settings.place

    def offers(self, topic: Topic) -> bool:
        return topic in self.topics

    @abstractmethod
    def fitted(self) -> FittedPlace:
        """The selected place. It is remembered, so that a slider only runs it again."""

    @abstractmethod
    def simulator(self, place: str) -> Simulator: ...

    def projection(self, extras: Extras = NO_EXTRAS) -> Projection:
        s = self.settings
        return project(self.fitted(), s.scenario, s.kept, extras.total_deaths, extras.by_disease)

    def result(self, task: Task, extras: Extras = NO_EXTRAS) -> Result:
        try:
            return Result(self.project, self.study, self.projection(extras))
        except InputError as error:
            return Result(self.project, self.study, error)

    def decision(self, usual: Result, chosen: Result, task: Task) -> Decision:
        """Say what the briefing asks for, from the results with no change and with the officer's plan."""
        return decision_in_the_study(self.fitted().model, usual.outlook.current, task)

    def offer(self, doubts: Sequence[Doubt]) -> Offer | None:
        return None

    def map_values(self, quantity: str, task: Task) -> MapValues:
        model, scenario = self.fitted().model, self.settings.scenario
        start, until = model.timeline.period(model.within_reach(scenario))
        policy = scenario.scaled_to(model.area).but(start=start, until=until)
        return map_of_policy(self.simulator, quantity, policy, task)

    @abstractmethod
    def trust(self, task: Task, afresh: bool = False) -> Trust:
        """`afresh` leaves a stored record aside."""

    @abstractmethod
    def result_tables(self, task: Task) -> list[Table]:
        """Beyond the scenarios'. What needs data that are not there is left out."""

    def scenarios_to_brief(self) -> Sequence[Scenario]:
        return self.settings.kept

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
