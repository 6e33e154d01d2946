"""A policy: the four levers, their start, and an optional dated schedule."""

from dataclasses import replace
from datetime import date, timedelta
from functools import cache
from typing import Annotated, Literal, NamedTuple

import numpy as np

from core._basics.parameter import Day, Parameter, Record
from core._basics.text import QT_TR_NOOP, tr
from core._data.places.figures import Area, provinces, rows
from core._models.age_structured.assumptions import ESCAPE, PERCENT
from core._models.age_structured.vaccination import FirstVaccinated

from .measures import LENGTH, Intervention

_KERMAN_PAPER = QT_TR_NOOP("Nakhaeizadeh et al. 2022")
CONTACTS = Parameter(
    QT_TR_NOOP("Contact rate"),
    QT_TR_NOOP("contacts a day"),
    1,
    20,
    0.1,
    QT_TR_NOOP("How many people each person meets closely."),
    _KERMAN_PAPER,
)
ISOLATION = Parameter(
    QT_TR_NOOP("Self-isolation"),
    PERCENT,
    0,
    95,
    1,
    QT_TR_NOOP("The share of infected people who stay at home."),
    _KERMAN_PAPER,
)
DOSES = Parameter(
    QT_TR_NOOP("Vaccination rate"),
    QT_TR_NOOP("doses a day"),
    0,
    2_000_000,
    100,
    QT_TR_NOOP("How many people are vaccinated each day."),
    _KERMAN_PAPER,
)
VARIANT_ESCAPE = replace(
    ESCAPE,
    label=QT_TR_NOOP("New variant's escape"),
    explanation=QT_TR_NOOP("The share of the immune whom it can infect."),
)

VARIANT_SPREAD = Parameter(
    QT_TR_NOOP("Spreads more by"),
    PERCENT,
    -50,
    200,
    5,
    QT_TR_NOOP("How much more easily the variant spreads."),
)
VARIANT_HARM = Parameter(
    QT_TR_NOOP("Harms more by"),
    PERCENT,
    -90,
    400,
    5,
    QT_TR_NOOP("How much higher the variant's risk of admission is."),
)

STOCK = Parameter(
    QT_TR_NOOP("Stock of vaccine"),
    QT_TR_NOOP("doses"),
    0,
    100_000_000,
    1000,
    QT_TR_NOOP("Vaccination stops when these have been given."),
)
LEVERS = {
    "contacts": CONTACTS,
    "isolation": ISOLATION,
    "doses": DOSES,
    "escape": ESCAPE,
    "variant_escape": VARIANT_ESCAPE,
}
_USUAL_CONTACTS, USUAL_ISOLATION = 7.0, 40.0  # the last row of the Kerman schedule
MOST_KEPT = 6
_FASTEST_VACCINATION = 0.02  # of the population a day


class Change(Record):
    """One row of a schedule. It holds until the next; an empty value means no change from the model's own."""

    start: Day
    contacts: Annotated[float | None, CONTACTS] = None
    isolation: Annotated[float | None, ISOLATION] = None
    doses: Annotated[float | None, DOSES] = None


class Scenario(Record):
    """A lever that is None stays at its present value."""

    name: str = ""
    contacts: Annotated[float | None, CONTACTS] = None
    isolation: Annotated[float | None, ISOLATION] = None
    doses: Annotated[float | None, DOSES] = None
    escape: Annotated[float | None, ESCAPE] = None
    variant_escape: Annotated[float | None, VARIANT_ESCAPE] = None
    # These three are of an outbreak's variant. Without a day, it arrives when the sliders start.
    variant_spread: Annotated[float | None, VARIANT_SPREAD] = None
    variant_harm: Annotated[float | None, VARIANT_HARM] = None
    variant_from: Day | None = None
    first_vaccinated: FirstVaccinated | None = None  # None is the usual order, with those most at risk first
    doses_from: Day | None = (
        None  # With it, the doses are given from that day on, whatever the sliders' period.
    )
    stock: Annotated[float | None, STOCK] = None
    # In the study: without a `start`, it starts on the eve of each province's Delta wave. Delta's escape then changes
    # only from the start on, so the days before stay as they were.
    from_delta_eve: bool = False
    relative: bool = False  # the sliders shift the usual course, instead of replacing it with a level one
    start: Day | None = None
    until: Day | None = None
    lasts: Annotated[float | None, LENGTH] = None  # the sliders' days, in an outbreak; None is to the end
    measures: tuple[Intervention, ...] = ()
    schedule: tuple[Change, ...] = ()
    doses_population: float | None = None  # the doses are for this many people, and scale to other areas
    present_contacts: Annotated[float | None, CONTACTS] = None
    present_isolation: Annotated[float | None, ISOLATION] = None
    counterfactual: Literal["no_vaccine", "early_vaccine", "lambda"] | None = None

    def unchanged(self) -> "Scenario":
        """The same period with nothing changed."""
        return Scenario(start=self.start, until=self.until, from_delta_eve=self.from_delta_eve)

    def present_behaviour(self) -> "Scenario":
        """Return no change, measured from the same contacts and self-isolation as this scenario."""
        return Scenario(present_contacts=self.present_contacts, present_isolation=self.present_isolation)

    def with_sliders(self, **levers: object) -> "Scenario":
        """Sliders that start from no change shift the usual course, so that stricter is never worse."""
        untouched = self.contacts is None and self.isolation is None and self.doses is None
        moved = self.but(relative=self.relative or untouched, **levers)
        return moved.but(relative=False) if moved.changes_nothing else moved

    def is_scheduled(self, lever: str) -> bool:
        """The one rule: a lever that the schedule sets follows it, and its slider rests."""
        return getattr(self, lever) is None and any(
            getattr(row, lever, None) is not None for row in self.schedule
        )

    def scheduled_on(self, lever: str, day: date) -> float | None:
        begun = [row for row in self.schedule if row.start <= day]
        return getattr(max(begun, key=lambda row: row.start), lever) if begun else None

    def with_schedule(self, rows: tuple[Change, ...]) -> "Scenario":
        taken = [name for name in Change.parameters() if any(getattr(row, name) is not None for row in rows)]
        return self.but(schedule=rows, **dict.fromkeys(taken))

    def with_own_slider(self, lever: str) -> "Scenario":
        """With that lever taken out of the schedule."""
        if lever not in Change.parameters():
            return self
        rows = tuple(row.but(**{lever: None}) for row in self.schedule)
        return self.but(schedule=rows if any(row != Change(start=row.start) for row in rows) else ())

    def starting(self, day: date | None, delta_arrives: date | None) -> "Scenario":
        """The fourth slider changes its meaning at Delta's arrival, so there it is reset."""
        before_delta = self.from_delta_eve or bool(day and delta_arrives and day <= delta_arrives)
        until = None if day and self.until and self.until <= day else self.until
        return self.but(start=day, until=until, **{"variant_escape" if before_delta else "escape": None})

    def put_off(self, by: timedelta) -> "Scenario":
        """Move all of its days together."""

        def later(day: date | None) -> date | None:
            return day and day + by

        return self.but(
            measures=tuple(step.but(start=later(step.start)) for step in self.measures),
            schedule=tuple(row.but(start=later(row.start)) for row in self.schedule),
            **{name: later(getattr(self, name)) for name in ("start", "until", "variant_from", "doses_from")},
        )

    @property
    def usual_behaviour(self) -> tuple[float, float]:
        """The contacts and self-isolation that the sliders are measured from, whatever the day."""
        isolation = USUAL_ISOLATION if self.present_isolation is None else self.present_isolation
        return self.present_contacts or _USUAL_CONTACTS, isolation

    @property
    def has_variant(self) -> bool:
        return bool(self.variant_escape or self.variant_spread or self.variant_harm)

    @property
    def supposes(self) -> "Scenario":
        """Return the part that is no choice of the officer's: what the virus does."""
        names = "escape", "variant_escape", "variant_spread", "variant_harm", "variant_from"
        return (
            Scenario(**{name: getattr(self, name) for name in names})
            if self.has_variant or self.escape is not None
            else Scenario()
        )

    @property
    def changes_nothing(self) -> bool:
        return not (self.schedule or self.measures or self.has_variant) and all(
            getattr(self, name) is None for name in (*LEVERS, "counterfactual", "first_vaccinated", "stock")
        )

    def scaled_to(self, area: Area) -> "Scenario":
        people = float(area.population.sum())
        if self.doses_population == people:
            return self
        if not self.doses_population:
            return self.but(doses_population=people)
        ratio = people / self.doses_population

        def scaled(doses: float | None) -> float | None:
            return doses and min(max(round(doses * ratio), 0), DOSES.high)

        schedule = tuple(row.but(doses=scaled(row.doses)) for row in self.schedule)
        stock = self.stock and min(round(self.stock * ratio), STOCK.high)
        return self.but(stock=stock, doses=scaled(self.doses), schedule=schedule, doses_population=people)


class Present(NamedTuple):
    contacts: float
    isolation: float
    doses: float
    escape: float | None  # the fourth slider is whichever of these two is not None
    variant_escape: float | None


def lever_range(lever: str, area: Area) -> tuple[float, float, float]:
    """The lowest and highest setting that a slider offers, and its step."""
    parameter = LEVERS[lever]
    if lever != "doses":
        return parameter.low, parameter.high, parameter.step
    fastest = min(max(_FASTEST_VACCINATION * area.population.sum(), 100), DOSES.high)
    step = 10 ** int(np.log10(fastest / 100))
    return 0, float(np.ceil(fastest / step / 10) * step * 10), step


def kerman_population() -> float:
    return float(provinces()["Kerman"].population.sum())


@cache
def kerman_schedule() -> tuple[Change, ...]:
    return tuple(Change.model_validate(row) for row in rows("figures/kerman_schedule"))


PRESET_NAMES = {
    "A": QT_TR_NOOP("A: worst case"),
    "B": QT_TR_NOOP("B: moderate"),
    "C": QT_TR_NOOP("C: best case"),
    "D": QT_TR_NOOP("D: no vaccine"),
    "E": QT_TR_NOOP("E: 70% vaccinated, no Delta"),
    "F": QT_TR_NOOP("F: Lambda as well"),
}
_POLICIES = {"A": (10, 30, 5000), "B": (8, 40, 10000), "C": (6, 50, 15000)}
_COUNTERFACTUALS = {"D": "no_vaccine", "E": "early_vaccine", "F": "lambda"}
POLICY_PRESETS = tuple(_POLICIES)
KERMAN_DELTA_ARRIVES = date(2021, 6, 10)
KERMAN_DATA_END = date(2021, 8, 30)
KERMAN_ICU_BEDS = 300  # that its paper sets the need against


PAPERS_PERIOD = {"start": KERMAN_DATA_END + timedelta(1), "until": date(2021, 12, 31)}  # of presets A to C


def preset(letter: str) -> Scenario:
    """The Kerman paper's scenarios. D to F rewrite the past, and need the Kerman model."""
    named = Scenario(name=tr(PRESET_NAMES[letter]), doses_population=kerman_population())
    if letter in _POLICIES:
        return named.but(**dict(zip(("contacts", "isolation", "doses"), _POLICIES[letter], strict=True)))
    return named.but(counterfactual=_COUNTERFACTUALS[letter], start=date(2021, 2, 18), until=KERMAN_DATA_END)
