"""The bed verdict. Every card, table, map, briefing and command asks this file."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from functools import cached_property, partial
from typing import Literal, NamedTuple, get_args

import numpy as np

from .doubt import KINDS as KINDS
from .doubt import Cause, Doubt, Effect, Missing, effect_of, gravest_first, missing_in
from .estimate import ESTIMATE_LEVELS, NOTHING, Estimate, median, quantiles
from .fullness import EmptyBeds

FREE_SHARE = 0.3  # Ghafari et al. quote a usual occupancy of about 70%
FRESH_DAYS = 10
Verdict = Literal["holds", "at-risk", "short", "unknown"]
Signal = Literal["green", "grey", "amber", "red"]  # what the officer is shown
SIGNALS: tuple[Signal, ...] = get_args(Signal)  # the one order of severity, from the mildest

Step = Literal["carry-on", "prepare", "act", "unknown"]  # of the ladder of advice
_MAY_FILL = 0.15
UPPER = 0.75  # the share of the draws that beds and measures are sized for
AT_RISK, SHORT, _OUTSIDE_THE_RANGE = 0.1, 0.5, 0.025
HALF_A_PATIENT = 0.5
_RISING = 1.08  # in the last week; less is within the noise of a median


class Beds(NamedTuple):
    """Of one kind, on each day."""

    free: np.ndarray
    all: np.ndarray


class Capacity(NamedTuple):
    """Of one kind, the beds that the outbreak can use: those that are empty, and those that its patients hold."""

    free: float
    empty: EmptyBeds | None  # None unless nearly all of it has counted them
    is_counted: bool  # nearly wholly, and lately

    @property
    def is_full(self) -> bool:
        return bool(self.is_counted and self.empty and self.empty.newest <= self.empty.full_at)


class BedsNow(NamedTuple):
    """Of one kind, on the data's last day."""

    patients: float
    are_counted: bool  # or else the model's
    empty: float | None
    is_fresh: bool  # that count, in every part


@dataclass(frozen=True)
class Shortage:
    """Medians of the draws in which need passes the free beds. Where most do, `beds` is the median of all."""

    first_day: date
    days: float
    beds: float  # lacking on the worst day


class Wanted(NamedTuple):
    """The beds to make ready."""

    likely: int = 0
    upper: int = 0

    @classmethod
    def of(cls, lacking: np.ndarray, most: np.ndarray) -> list["Wanted"]:
        """Size each place's beds from those lacking, shaped (place, draw), up to the `most` that it could open."""
        beds = quantiles(lacking, (0.5, UPPER)).clip(0, most[:, None]).round().astype(int)
        return [cls(*each) for each in beds.tolist()]


class Severity(NamedTuple):
    """How grave one kind of bed is. Two are compared field by field, and the greater is the graver."""

    is_own: bool  # a place's own beds speak for it before those of the place that it sends patients to
    colour: int
    is_full: bool = False
    chance: float = 0
    load: float = 0  # the peak need for each usable bed


@dataclass(frozen=True)
class BedRisk:
    """On one kind of bed, over one period."""

    verdict: Verdict
    risk: float  # that need passes the free beds
    peak: Estimate
    peak_day: date
    free_beds: float
    all_beds: float
    shortage: Shortage | None  # None where the beds hold or the verdict is unknown
    still_rising: bool = False  # at the period's end, so that the true peak is yet to come
    doubts: tuple[Doubt, ...] = ()  # that bear on it, the gravest first
    # The most beds that could be given up with the risk still under 10%. It is negative where some lack.
    margin: int = 0
    at_risk_from: date | None = None  # the day on which the risk reaches 10%. More need never makes it later
    bed_days_lacking: Estimate = NOTHING  # the beds that lack, added over the days
    days_short: Estimate = NOTHING
    full_risk: float | None = None  # of a day with no empty bed. None where they are not counted
    is_full: bool = False  # at the newest count
    fills_by: date | None = (
        None  # the day on which its chance first reaches that of its colour, if that warns
    )
    hub: "Hub | None" = None
    spare: int = 0  # the beds that are likely to stay empty for the next two weeks
    wanted: Wanted = field(
        default_factory=Wanted
    )  # in the next two weeks, with the patients that others send

    @property
    def beds_to_add(self) -> int:
        return max(-self.margin, 0)

    def doubted(self, doubt: Doubt, risk: float) -> "BedRisk":
        """Add this doubt if the beds hold but `risk` is at least 10%."""
        applies = self.verdict == "holds" and risk >= AT_RISK
        return replace(self, doubts=gravest_first((*self.doubts, doubt))) if applies else self

    def has(self, cause: Cause) -> bool:
        return any(doubt.cause is cause for doubt in self.doubts)

    @property
    def missing(self) -> tuple[Missing, ...]:
        return missing_in(self.doubts)

    @property
    def judged(self) -> "BedRisk":
        """The beds that its patients depend on."""
        return self.hub.beds if self.hub else self

    @property
    def is_alarmingly_full(self) -> bool:
        """A small unit fills by chance. While the place that it is judged with is green, it is only named."""
        return self.is_full and not (self.hub and self.hub.beds.signal == "green")

    @property
    def is_guess(self) -> bool:
        return any(doubt.effect is Effect.NO_COLOUR for doubt in self.doubts)

    @property
    def chance(self) -> float:
        """The one that the officer reads. Where empty beds are not counted, `risk` stands in."""
        return self.judged.risk if self.judged.full_risk is None else self.judged.full_risk

    @cached_property
    def signal(self) -> Signal:
        effect = effect_of(self.doubts)
        colour: Signal
        if self.is_alarmingly_full:
            colour = "red"
        elif self.hub:
            colour = self.hub.beds.signal
        elif self.is_guess or (self.verdict == "unknown" and effect > Effect.NO_HOLDS):
            colour = "grey"
        else:
            colour = colour_of(self.chance, AT_RISK if self.full_risk is None else _MAY_FILL)
        return "grey" if colour == "green" and effect > Effect.NONE else colour

    @cached_property
    def severity(self) -> Severity:
        load = self.peak.median / (self.free_beds + 1)
        return Severity(
            self.is_alarmingly_full or not self.hub,
            severity_of(self.signal),
            self.is_alarmingly_full,
            round(self.chance, 2),
            load,
        )

    @property
    def reason(self) -> Doubt | None:
        """Why it is grey."""
        if self.signal != "grey":
            return None
        return self.judged.doubts[0] if self.judged.signal == "grey" else self.doubts[0]


class Hub(NamedTuple):
    """The larger place with which a small unit is judged."""

    place: str
    beds: BedRisk


def colour_of(chance: float, amber_from: float = _MAY_FILL) -> Signal:
    return "red" if chance > SHORT else "amber" if chance >= amber_from else "green"


def days_to_reach_colour(chance_within: Callable[[int], float], days: int, has_counts: bool) -> int | None:
    """Return the first day, from 0, by which the chance has reached the amber or red of all `days`.

    `chance_within` gives the chance up to a day. `has_counts` says whether empty beds were counted.
    """
    colour = partial(colour_of, amber_from=_MAY_FILL if has_counts else AT_RISK)
    if (final := colour(chance_within(days - 1))) == "green":
        return None
    return bisect_left(range(days - 1), True, key=lambda day: colour(chance_within(day)) == final)


def severity_of(signal: Signal) -> int:
    return SIGNALS.index(signal)


def gravest(signals: Iterable[Signal]) -> Signal:
    return max(signals, key=severity_of)


def graver(*bed_risks: BedRisk) -> BedRisk:
    """Return the kind of bed that speaks for a place."""
    return max(bed_risks, key=lambda each: each.severity)


def is_old(as_of: date, today: date | None) -> bool:
    return today is not None and (today - as_of).days > FRESH_DAYS


def verdict_of(risk: float, doubts: Iterable[Doubt] = ()) -> Verdict:
    withheld = {
        Effect.NO_HOLDS: risk < AT_RISK,
        Effect.ONLY_IF_SURE: _OUTSIDE_THE_RANGE <= risk <= 1 - _OUTSIDE_THE_RANGE,
        Effect.NO_VERDICT: True,
    }
    if any(withheld.get(doubt.effect) for doubt in doubts):
        return "unknown"
    return "holds" if risk < AT_RISK else "short" if risk > SHORT else "at-risk"


def is_short(need: np.ndarray, beds: np.ndarray) -> np.ndarray:
    """Say on which days beds lack, for a need shaped (day, draw) that ends on the same day as `beds`."""
    return lacking_daily(need, beds) > HALF_A_PATIENT


def lacking_daily(need: np.ndarray, beds: np.ndarray) -> np.ndarray:
    return need - beds[-len(need) :, None]


def _still_rising(need: np.ndarray, peaks: np.ndarray) -> np.ndarray:
    before, last = median(need[:, [max(need.shape[1] - 8, 0), -1]]).T
    return (last > _RISING * before + 1) & (last > peaks / 2)


def _margins(worst: np.ndarray) -> np.ndarray:
    """Return the beds that each place can spare, from the beds lacking on each draw's worst day."""
    allowed = math.ceil(round(AT_RISK * worst.shape[1], 6)) - 1  # draws that may run short
    return -np.ceil(np.sort(worst)[:, -1 - allowed] - HALF_A_PATIENT).astype(int)


def _first_days(happens: np.ndarray) -> np.ndarray:
    """Return the first day on which something happens, from (place, day, draw) to (place, draw).

    It is the number of days where nothing happens. This is several times quicker than `argmax` along the days.
    """
    days = happens.shape[1]
    return days - (happens * np.arange(days, 0, -1, dtype=np.int16)[:, None]).max(axis=1)


def _shortages(
    short: np.ndarray, days: np.ndarray, worst: np.ndarray, verdicts: Sequence[Verdict], start: date
) -> Iterator[tuple[Shortage | None, date | None]]:
    """Describe each place's shortage, and give the day on which its risk reaches 10%."""
    draws = short.shape[2]
    # Sorted so, the draws that run short come first in `firsts`, and last in the other two.
    firsts, days, beds = (
        np.sort(_first_days(short)),
        np.sort(days),
        np.sort(worst),
    )
    tenth = math.ceil(round(AT_RISK * draws, 6))

    def middle(ordered: np.ndarray) -> float:
        return (float(ordered[(len(ordered) - 1) // 2]) + float(ordered[len(ordered) // 2])) / 2

    for place, count in enumerate(np.count_nonzero(days, axis=1).tolist()):
        at_risk_from, shortage = (
            start + timedelta(int(firsts[place, tenth - 1])) if count >= tenth else None,
            None,
        )
        if verdicts[place] in ("at-risk", "short"):
            shortage = Shortage(
                start + timedelta(int(middle(firsts[place, :count]))),
                float(math.ceil(middle(days[place, -count:]))),
                middle(beds[place] if verdicts[place] == "short" else beds[place, -count:]),
            )
        yield shortage, at_risk_from


def bed_risks(need: np.ndarray, beds: Beds, start: date, doubts: Sequence[Sequence[Doubt]]) -> list[BedRisk]:
    """Judge many places at once. The need is shaped (place, day, draw) and the beds (place, day), from `start` on."""
    lacking = need - beds.free[:, :, None].astype(need.dtype)
    worst, draws = lacking.max(axis=1), need.shape[2]
    risks = np.count_nonzero(worst > HALF_A_PATIENT, axis=1) / draws
    highest, short = need.max(axis=1), lacking > HALF_A_PATIENT
    days = short.sum(axis=1, dtype=np.int16)
    bed_days, days_short = (
        quantiles(each.astype(float), ESTIMATE_LEVELS) for each in ((lacking * short).sum(axis=1), days)
    )
    peaks = quantiles(highest.astype(float), ESTIMATE_LEVELS)
    peak_days = np.sort(_first_days(need == highest[:, None]))[:, (draws - 1) // 2]
    verdicts = [verdict_of(risk, own) for risk, own in zip(risks.tolist(), doubts, strict=True)]
    rising, margins, found = _still_rising(need, peaks[:, 0]), _margins(worst), []
    for place, (shortage, at_risk_from) in enumerate(_shortages(short, days, worst, verdicts, start)):
        found.append(
            BedRisk(
                verdicts[place],
                float(risks[place]),
                Estimate(*peaks[place].tolist()),
                start + timedelta(int(peak_days[place])),
                float(beds.free[place, -1]),
                float(beds.all[place, -1]),
                shortage,
                bool(rising[place]),
                gravest_first(doubts[place]),
                int(margins[place]),
                at_risk_from,
                Estimate(*bed_days[place].tolist()),
                Estimate(*days_short[place].tolist()),
            )
        )
    return found


def bed_risk(need: np.ndarray, beds: Beds, start: date, doubts: Sequence[Doubt] = ()) -> BedRisk:
    """Judge one place. Its need is shaped (day, draw), from `start` until the last day of `beds`."""
    return bed_risks(need[None], Beds(*(each[None, -len(need) :] for each in beds)), start, [doubts])[0]
