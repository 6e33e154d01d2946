"""A number that the user can set, declared once for controls, validation and the reference page."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from typing import Annotated, Self

from pydantic import AfterValidator, BaseModel, ConfigDict

from .errors import InputError
from .text import tr


@dataclass(frozen=True)
class Parameter:
    """The texts are marked with `QT_TR_NOOP`, and translated when shown."""

    label: str
    unit: str
    low: float
    high: float
    step: float
    explanation: str
    source: str = ""

    @property
    def decimals(self) -> int:
        return len(f"{self.step:g}".partition(".")[2])

    def check(self, value: float) -> float:
        if not self.low <= value <= self.high:
            raise InputError(
                tr(
                    "{name} must be between {low} and {high}; {value} is not.",
                    name=tr(self.label),
                    low=self.low,
                    high=self.high,
                    value=f"{value:g}",
                )
            )
        return value


class Record(BaseModel):
    """Immutable, hashable settings. A field annotated with a `Parameter` is held to its range."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    @classmethod
    def parameters(cls) -> dict[str, Parameter]:
        return {name: found for name, field in cls.model_fields.items() if (found := _among(field.metadata))}

    def model_post_init(self, _: object) -> None:
        for name, parameter in self.parameters().items():
            if (value := getattr(self, name)) is not None:
                parameter.check(value)

    def but(self, **changes: object) -> Self:
        """A validated copy with some fields changed."""
        return type(self)(**{**dict(self), **changes})


def _among(metadata: Iterable[object]) -> Parameter | None:
    return next((item for item in metadata if isinstance(item, Parameter)), None)


def _plausible(day: date) -> date:
    if not 1900 <= day.year <= 2100:
        raise InputError(tr("{day} is not a date that Ostan can use. Check the year.", day=day.isoformat()))
    return day


Day = Annotated[date, AfterValidator(_plausible)]
