"""A forecast as it was issued, kept to be set against what came."""

from typing import Annotated, Literal

from pydantic import Field

from core._basics.beds import Signal, Step, Verdict
from core._basics.doubt import Missing
from core._basics.parameter import Day, Record
from core._inference.score import QUANTILE_LEVELS
from core._models.disease import Basis

_Quantiles = Annotated[
    tuple[float, ...], Field(min_length=len(QUANTILE_LEVELS), max_length=len(QUANTILE_LEVELS))
]


class IssuedWeeks(Record):
    measure: Literal["admissions", "cases", "deaths", "ward_need", "icu_need"]
    quantiles: Annotated[
        tuple[_Quantiles, ...], Field(min_length=1)
    ]  # a week each, from the day after `as_of`


class IssuedBeds(Record):
    verdict: Verdict
    risk: float
    free_beds: float
    peak_need: float
    caveats: tuple[Missing, ...] = ()
    short_from: Day | None = None
    signal: Signal | None = None  # as shown. Formats 1 to 3 have only the verdict
    full_risk: float | None = None
    sends_to: str | None = None


class IssuedForecast(Record):
    place: str
    as_of: Day
    weeks: tuple[IssuedWeeks, ...]
    ward: IssuedBeds
    icu: IssuedBeds
    step: Step | None = None  # formats 1 to 4 have neither of these
    basis: Basis | None = None
