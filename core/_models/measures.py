"""Named measures, and interventions: a measure with a first day and a length."""

from collections.abc import Iterable
from datetime import date, timedelta
from functools import cache, lru_cache
from typing import Annotated, Literal, Self

from pydantic import model_validator

from core._basics.errors import InputError
from core._basics.parameter import Day, Parameter, Record
from core._basics.text import QT_TR_NOOP, digits, style, tr
from core._data.places.figures import rows

# "distancing" and "each-contact" cut transmission. "isolation" raises the share of the ill who stay home, in points.
Target = Literal["distancing", "each-contact", "isolation", "admissions", "ward", "icu", "freed-ward"]
BED_TARGETS = {"ward": "ward", "icu": "icu", "freed-ward": "ward"}
_PERCENT, _DAYS = QT_TR_NOOP("percent"), QT_TR_NOOP("days")
_RANGE = QT_TR_NOOP("The range spans the studies.")
LENGTH = Parameter(QT_TR_NOOP("Length"), _DAYS, 0, 364, 1, QT_TR_NOOP("How long it lasts."))
AMOUNT = Parameter(
    QT_TR_NOOP("Number"),
    "",
    0,
    100_000,
    1,
    QT_TR_NOOP("Beds, or the percent of the group reached each week."),
)

FOLLOWED = Parameter(
    QT_TR_NOOP("How well measures are followed"),
    _PERCENT,
    10,
    100,
    5,
    QT_TR_NOOP(
        "The share of the studies' effect that a measure has here. They began with no precautions at all."
    ),
    QT_TR_NOOP("Chosen on five sets of orders in Belgium and Slovenia, 2020 to 2021"),
)
USUALLY_FOLLOWED = 70


class ControlMeasure(Record):
    key: str
    name: str = ""  # of the user's own
    acts_on: Target = "distancing"
    cut: Annotated[
        float, Parameter(QT_TR_NOOP("Effect"), _PERCENT, 0, 95, 1, QT_TR_NOOP("The middle estimate."))
    ]
    low: Annotated[float, Parameter(QT_TR_NOOP("Least effect"), _PERCENT, 0, 95, 1, _RANGE)]
    high: Annotated[float, Parameter(QT_TR_NOOP("Greatest effect"), _PERCENT, 0, 95, 1, _RANGE)]
    ramp_days: Annotated[
        float, Parameter(QT_TR_NOOP("Days to full effect"), _DAYS, 1, 60, 1, QT_TR_NOOP("Assumed"))
    ] = 5
    amount: Annotated[float, AMOUNT] = 0  # that it starts with
    burden: float = 5  # an assumed rank, by which plans are called milder
    evidence: str = ""  # the disease that it was measured in
    family: str = ""  # the only disease that it acts on
    ages: tuple[str, ...] = ()  # the bands whose admissions it cuts
    reach: float = 1  # the share of those admissions that its group makes up

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if not self.low <= self.cut <= self.high:
            raise InputError(
                tr("The effect must lie between the least and the greatest. Change one of the three.")
            )
        return self

    @property
    def title(self) -> str:
        return self.name or digits(_row(self.key).get(style().language, self.key))

    @property
    def source(self) -> str:
        is_shipped = self == measures().get(self.key)
        return digits(_row(self.key)[f"source_{style().language}"]) if is_shipped else tr("Your own value")

    @property
    def cuts_transmission(self) -> bool:
        return self.acts_on in ("distancing", "each-contact", "isolation")


class Intervention(Record):
    measure: ControlMeasure
    start: Day | None = None  # None is as soon as can be
    days: Annotated[float | None, LENGTH] = None  # None lasts to the end
    amount: Annotated[float, AMOUNT] = 0
    place: str = ""  # where its beds are; empty for any

    @classmethod
    def of(cls, measure: ControlMeasure, **choices: object) -> "Intervention":
        return cls(measure=measure, amount=measure.amount).but(**choices)

    def counts_in(self, place: str) -> bool:
        return self.place in ("", place)

    def brought_forward(self, day: date) -> "Intervention":
        """It ends when it did."""
        earlier = ((self.start or day) - day).days
        return self.but(start=day, days=self.days and min(self.days + earlier, LENGTH.high))

    @property
    def last_day(self) -> date | None:
        return None if self.start is None or self.days is None else self.start + timedelta(self.days - 1)

    def as_known_on(self, day: date) -> "Intervention":
        """Return it without an end that was still to come on that day, as a fit does not depend on that."""
        is_over = self.last_day and self.last_day < day
        return self if is_over else self.but(days=None)


@lru_cache(maxsize=256)
def as_followed(measure: ControlMeasure, percent: float) -> ControlMeasure:
    """Return the measure with the effect on transmission that it has where it is followed so well."""
    if not measure.cuts_transmission:
        return measure
    return measure.but(**{name: getattr(measure, name) * percent / 100 for name in ("cut", "low", "high")})


def all_as_followed(steps: Iterable[Intervention], percent: float) -> tuple[Intervention, ...]:
    return tuple(step.but(measure=as_followed(step.measure, percent)) for step in steps)


def still_in_force(orders: Iterable[Intervention], day: date) -> dict[str, Intervention]:
    """Return each measure's last period, by its key, unless that has ended before the day."""
    by_end = sorted(orders, key=lambda step: step.last_day or date.max)
    return {step.measure.key: step for step in by_end if (step.last_day or date.max) >= day}


def _row(key: str) -> dict[str, str]:
    return next((row for row in rows("measures") if row["key"] == key), {})


@cache
def measures() -> dict[str, ControlMeasure]:
    numbers = {*ControlMeasure.parameters(), "burden", "reach"}
    return {
        row["key"]: ControlMeasure.model_validate(
            {
                name: float(row[name]) if name in numbers else row[name]
                for name in ControlMeasure.model_fields
                if name in row
            }
            | {"ages": row["ages"].split()}
        )
        for row in rows("measures")
    }
