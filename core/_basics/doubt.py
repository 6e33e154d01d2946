"""A reason not to trust a result. It holds no words: `_answers/doubts.py` has them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import Enum, IntEnum, auto
from typing import Any, Literal

KINDS = ("ward", "icu")
LARGE_PART = 0.2  # of a place's counts: an error in less cannot overturn its forecast
# What a verdict lacks, as the JSON and saved projects name it. Only release 3.0.0's forecasts lack `growth`.
Missing = Literal["already", "reports", "counts", "counties", "diseases", "age", "beds", "growth"]
Remedy = Literal["check-counts", "get-counts", "count-beds", "add-diseases", "join-outbreaks", "change-basis"]


class Effect(IntEnum):
    """On the verdict, from the mildest."""

    NONE = auto()
    NO_GREEN = auto()  # `holds` stands, but is not shown as reassurance
    NO_COLOUR = auto()  # the verdict stands, but is not shown at all
    NO_HOLDS = auto()  # the counts may be too low, so they can warn but not reassure
    ONLY_IF_SURE = auto()  # the need is a wide range, which must lie wholly on one side of the beds
    NO_VERDICT = auto()


class Cause(Enum):
    """In the order in which they are told. Each has what it leaves missing, and its remedy."""

    RATES = "rates", "counts", "check-counts"
    ALL_ZERO = "all zero", "counts", "check-counts"
    SILENT = "silent", "reports", "get-counts"
    LONG_SILENT = "long silent", "reports", "get-counts"
    PARTS_SILENT = "parts silent", "reports", "get-counts"
    ESTIMATED = "estimated", "reports", "get-counts"
    MEANING = "meaning", "counts", None
    QUESTIONED = "questioned", "counts", "check-counts"
    ALWAYS_ZERO = "always zero", "counts", "check-counts"
    SUDDEN_TURN = "sudden turn", "reports", "get-counts"
    MISFIT = "misfit", None, "check-counts"
    UNCONVERGED = "unconverged", None, "check-counts"
    NO_PATIENTS = "no patients", None, "get-counts"
    DISEASE_FAILED = "disease failed", "diseases", "get-counts"
    OTHER_DISEASE = "other disease", "diseases", None
    DISEASES_LEFT_OUT = "diseases left out", "diseases", "add-diseases"
    OVERLAP = "overlap", "diseases", "join-outbreaks"
    SOME_COUNTIES = "some counties", "counties", "get-counts"
    PARTS_UNJUDGED = "parts unjudged", "counties", None
    OLD = "old", "age", "get-counts"
    BEDS_ASSUMED = "beds assumed", "beds", "count-beds"
    BEDS_TO_COME = "beds to come", "already", None
    ABOVE_ALL_BEDS = "above all beds", None, None
    ABOVE_FREE_BEDS = "above free beds", None, None
    MENDED = "mended", None, None
    # Of a plan and its basis.
    EXERCISE = "exercise", None, None
    STEEP_RISE = "steep rise", None, "change-basis"
    ORDER_ENDED = "order ended", None, None
    ORDER_ENDS = "order ends", None, None
    MEASURE_TOO_LATE = "measure too late", None, None
    MEASURE_OF_OTHER_DISEASE = "measure of another disease", None, None
    VARIANT_TOO_LATE = "variant too late", None, None
    # Of fits to deaths.
    BEST_FIT_ALONE = "best fit alone", None, None
    CHAINS_UNCONVERGED = "chains unconverged", None, None
    DEATHS_MISFIT = "deaths misfit", None, None
    NO_ADMISSIONS = "no admissions", None, "get-counts"
    DEATHS_ALONE = "deaths alone", None, None
    OTHER_ASSUMPTIONS = "other assumptions", None, None
    REPORTED_DEATHS = "reported deaths", None, None
    WHOLE_POPULATION = "whole population", None, None
    MID_OUTBREAK = "mid-outbreak", None, None

    missing: Missing | None
    remedy: Remedy | None

    def __new__(cls, name: str, missing: Missing | None, remedy: Remedy | None) -> "Cause":
        cause = object.__new__(cls)
        cause._value_, cause.missing, cause.remedy = name, missing, remedy
        return cause


@dataclass(frozen=True)
class Doubt:
    cause: Cause
    place: str  # where it arises: the place that is judged, or a part of it
    effect: Effect = Effect.NONE
    share: float = 1  # of the judged place's newest counts, that it puts in question
    kinds: tuple[str, ...] = KINDS  # of bed, that it bears on
    facts: Mapping[str, Any] = field(default_factory=dict, compare=False)  # what its words name

    @property
    def is_minor(self) -> bool:
        """A small part is late or odd, which is told on that part's own row."""
        return self.effect is Effect.NONE and self.cause in (
            Cause.PARTS_SILENT,
            Cause.QUESTIONED,
        )

    @property
    def is_footnote(self) -> bool:
        """It is the same every week, and changes no colour."""
        return self.effect is Effect.NONE and self.cause is Cause.SOME_COUNTIES


def gravest_first(doubts: Iterable[Doubt]) -> tuple[Doubt, ...]:
    """So that the first is the reason to give."""
    order = list(Cause)
    return tuple(sorted(doubts, key=lambda doubt: (-doubt.effect, order.index(doubt.cause), -doubt.share)))


def effect_of(doubts: Iterable[Doubt]) -> Effect:
    return max((doubt.effect for doubt in doubts), default=Effect.NONE)


def missing_in(doubts: Iterable[Doubt]) -> tuple[Missing, ...]:
    found = (doubt.cause.missing for doubt in gravest_first(doubts) if doubt.effect > Effect.NONE)
    return tuple(dict.fromkeys(filter(None, found)))
