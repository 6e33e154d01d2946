"""The one answer to a project's question: what happens in its selected place under its scenario.

Views, the map and the briefing only draw it.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from core._answers.advice.ladder import Advice
from core._answers.advice.wording import step_title
from core._answers.outbreak.county_map import NO_COUNTIES, CountyMapping
from core._answers.outbreak.forecast import PlaceStatus
from core._answers.scenarios.comparison import Comparison, only_no_change
from core._answers.scenarios.headline import NOWHERE, StrainedPlaces
from core._answers.scenarios.outlook import Outlook
from core._answers.scenarios.projection import Projection
from core._basics.beds import Step
from core._basics.errors import InputError
from core._project.fit_all import Failure
from core._project.project import Project
from core._project.study import Study


class Extras(NamedTuple):
    """The costly parts of a result, which are made only while something shows them."""

    comparison: bool = (
        False  # The scenarios are then judged over the officer's horizon, not the usual period.
    )
    ages: bool = False
    by_disease: bool = False  # each disease's own line
    total_deaths: bool = False
    every_province: bool = False  # where each has a fit of its own


NO_EXTRAS = Extras()


@dataclass(frozen=True, eq=False)
class ThisWeek:
    """What an outbreak's newest counts say of the selected place, and what to do there."""

    status: PlaceStatus  # if nothing changes
    counts: list[str]  # this week's against the last
    strained: StrainedPlaces
    own_advice: Advice  # Ostan's
    advice: Advice  # with the measures that the officer has ticked in place of Ostan's
    step_before: Step | None
    runs_out: str = ""  # of a supply

    @property
    def step_title(self) -> str:
        return step_title(self.advice.step, self.step_before)


@dataclass(frozen=True, eq=False)
class Result:
    """It holds the project that it answers, so that a control can act on what the officer saw."""

    project: Project
    study: Study
    answer: Projection | InputError  # the selected place may fail while the places around it do not
    week: ThisWeek | None = None
    places: Sequence[PlaceStatus | Failure] = ()  # the province, and then the others with the gravest first
    counties: CountyMapping = NO_COUNTIES
    comparison: Comparison | None = None
    extras: Extras = NO_EXTRAS  # that were asked for

    @property
    def projection(self) -> Projection:
        """Return the selected place's future, or raise the reason why it has none."""
        if isinstance(self.answer, InputError):
            raise self.answer
        return self.answer

    @property
    def outlook(self) -> Outlook:
        return self.projection.outlook

    @property
    def compared(self) -> Comparison:
        """Return the comparison of a result for which one was asked."""
        return self.comparison or only_no_change(self.outlook)

    @property
    def strained(self) -> StrainedPlaces:
        return self.week.strained if self.week else NOWHERE
