"""What the officer can set, for a place and for an outbreak."""

from datetime import date
from typing import Annotated, Literal

from pydantic import Field, field_validator

from core._basics.errors import InputError
from core._basics.parameter import Day, Parameter, Record
from core._basics.text import QT_TR_NOOP, tr
from core._inference.baseline import BaselineOptions
from core._inference.deaths.fit import Method
from core._models.age_structured.assumptions import Assumptions
from core._models.disease import Basis, Disease, diseases, usual_basis
from core._models.exercise import Exercise
from core._models.measure_effects import applies_to
from core._models.measures import FOLLOWED, USUALLY_FOLLOWED, ControlMeasure, Intervention, measures
from core._models.scenario import KERMAN_DELTA_ARRIVES, MOST_KEPT, Scenario
from core._models.supplies import OwnRatio, Ratio, Supplies, ratios_of

_YEARBOOK = QT_TR_NOOP("Iran Statistical Yearbook 1396")
_BEDS = QT_TR_NOOP("beds")
COULD_OPEN = 0.5  # of a unit's size, in two weeks; assumed
_MORE = QT_TR_NOOP("The most that it could open within two weeks. Half of its size is assumed.")
MODEL_NAMES = {"age": QT_TR_NOOP("Age model"), "kerman": QT_TR_NOOP("Kerman model")}
PUBLIC_DATA_END = date(2021, 11, 5)
DEFAULT_SEED, LARGEST_SEED = 1, 2**31 - 1


class AreaEdit(Record):
    """The user's own figures for a province, or a county's or hospital's entry in the register of places."""

    name: str  # the place's key
    own_name: str = ""  # where that differs from its key
    level: Literal["county", "hospital"] = "county"  # of a place below a province
    county: str = ""  # the key of a hospital's, if known
    province: str  # or Iran; lends its age structure, contacts and vaccination where the area has none
    population: Annotated[
        float | None,
        Parameter(
            QT_TR_NOOP("Population"),
            QT_TR_NOOP("people"),
            1000,
            1_000_000_000,
            1,
            QT_TR_NOOP("Everyone who lives in the area."),
            QT_TR_NOOP("Statistical Center of Iran"),
        ),
    ] = None
    ward_beds: Annotated[
        float | None,
        Parameter(QT_TR_NOOP("Ward beds"), _BEDS, 0, 1e6, 1, QT_TR_NOOP("General hospital beds."), _YEARBOOK),
    ] = None
    icu_beds: Annotated[
        float | None,
        Parameter(QT_TR_NOOP("ICU beds"), _BEDS, 0, 1e5, 1, QT_TR_NOOP("Intensive care beds."), _YEARBOOK),
    ] = None
    more_ward_beds: Annotated[
        float | None, Parameter(QT_TR_NOOP("Ward beds that it could add"), _BEDS, 0, 1e5, 1, _MORE)
    ] = None
    more_icu_beds: Annotated[
        float | None, Parameter(QT_TR_NOOP("ICU beds that it could add"), _BEDS, 0, 1e4, 1, _MORE)
    ] = None
    spellings: tuple[str, ...] = ()  # its other names in tables
    university: str = ""  # of medical sciences, that runs it
    opened: Day | None = None
    closed: Day | None = None  # or merged into the place that it `sends_to`
    has_wards: bool | None = None  # None is as the tables show
    has_icu: bool | None = None
    sends_to: str = (
        ""  # the key of the place that takes the patients whom it has no bed for; by default the largest
    )


_FREE = QT_TR_NOOP("Beds that this outbreak can take without postponing other care.")
_USUAL_OCCUPANCY = QT_TR_NOOP("30% of all beds, from the usual occupancy in Ghafari et al. 2022")


class FreeBeds(Record):
    """What the officer says is free in one place. None leaves the usual share of all beds."""

    place: str
    ward: Annotated[
        float | None, Parameter(QT_TR_NOOP("Free ward beds"), _BEDS, 0, 1e6, 1, _FREE, _USUAL_OCCUPANCY)
    ] = None
    icu: Annotated[
        float | None, Parameter(QT_TR_NOOP("Free ICU beds"), _BEDS, 0, 1e5, 1, _FREE, _USUAL_OCCUPANCY)
    ] = None


_EMPTY = QT_TR_NOOP(
    "Beds in which nobody lies today. The outbreak can use these, and those that its patients hold."
)
EMPTY_BEDS = {
    "ward": Parameter(QT_TR_NOOP("Empty ward beds"), _BEDS, 0, 1e6, 1, _EMPTY),
    "icu": Parameter(QT_TR_NOOP("Empty ICU beds"), _BEDS, 0, 1e5, 1, _EMPTY),
}


class Event(Record):
    day: Day
    text: str


class Settings(Record):
    """Of one outbreak. Without `diseases`, it is fitted to deaths alone, as the published study was."""

    diseases: tuple[Disease, ...] = ()
    chosen_basis: Basis | None = None  # None is the usual one for its diseases
    made_up: bool = False
    exercise: Exercise | None = None
    university: str = ""  # whose places are the officer's area; empty for all that the tables hold
    place: str = "Kerman"
    model: Literal["age", "kerman"] = "age"
    projection: Method = "forecast"
    assumptions: Assumptions = Field(default_factory=Assumptions)
    free_beds: tuple[FreeBeds, ...] = ()
    supplies: tuple[Supplies, ...] = ()
    own_ratios: tuple[OwnRatio, ...] = ()
    baseline: BaselineOptions = Field(default_factory=BaselineOptions)
    scenario: Scenario = Field(default_factory=Scenario)
    in_force: tuple[Intervention, ...] = ()  # the measures that were ordered, each with its first day
    followed: Annotated[float, FOLLOWED] = USUALLY_FOLLOWED
    kept: tuple[Scenario, ...] = Field(default=(), max_length=MOST_KEPT)
    weeks_ahead: int | None = Field(default=None, ge=4, le=52)  # in What if; None is the usual period
    own_measures: tuple[ControlMeasure, ...] = ()  # added, or in place of the shipped ones of their keys
    events: tuple[Event, ...] = ()
    left_out_seasons: tuple[int, ...] = ()  # by the Solar Hijri year in which each starts
    issuer: str = ""  # of its briefings
    note: str = ""
    note_of: Day | None = None  # the last day of the counts that it was written on
    seed: int = Field(default=DEFAULT_SEED, ge=0, le=LARGEST_SEED)

    @field_validator("diseases")
    @classmethod
    def _each_once(cls, diseases: tuple[Disease, ...]) -> tuple[Disease, ...]:
        if len({disease.key for disease in diseases}) < len(diseases):
            raise InputError(tr("An outbreak can hold each disease only once. Leave one of the two out."))
        return diseases

    @property
    def basis(self) -> Basis:
        return self.chosen_basis or usual_basis(self.diseases)

    @property
    def ratios(self) -> dict[str, Ratio]:
        """An outbreak that is fitted to deaths is of COVID-19."""
        return ratios_of({disease.family for disease in self.diseases} or {"covid"}, self.own_ratios)

    def supplies_in(self, place: str) -> Supplies:
        return next((each for each in self.supplies if each.place == place), Supplies(place=place))

    def with_supplies(self, own: Supplies) -> "Settings":
        others = tuple(each for each in self.supplies if each.place != own.place)
        return self.but(supplies=others if own == Supplies(place=own.place) else (*others, own))

    @property
    def measures(self) -> list[ControlMeasure]:
        """Return those that can act on its diseases. An outbreak that is fitted to deaths is of COVID-19."""
        of = self.diseases or (diseases()["new-virus"],)
        every = measures() | {each.key: each for each in self.own_measures}
        return [each for each in every.values() if any(applies_to(each, disease) for disease in of)]

    def with_own_measure(self, measure: ControlMeasure) -> "Settings":
        """A plan that holds it follows. Kept scenarios stay as they were."""
        own = [each for each in (*self.own_measures, measure) if each is measure or each.key != measure.key]
        steps = (
            step.but(measure=measure) if step.measure.key == measure.key else step
            for step in self.scenario.measures
        )
        return self.but(
            own_measures=tuple(each for each in own if each != measures().get(each.key)),
            scenario=self.scenario.but(measures=tuple(steps)),
        )

    @property
    def delta_arrives(self) -> date | None:
        delta = self.assumptions.delta
        return (
            KERMAN_DELTA_ARRIVES
            if self.model == "kerman"
            else delta.arrives
            if delta and not self.diseases
            else None
        )


def from_delta_eve() -> Scenario:
    """Return the published study's story: a period in which all four sliders matter, and whose outcome is known."""
    return Scenario(from_delta_eve=True, until=PUBLIC_DATA_END)
