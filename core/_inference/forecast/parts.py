"""The forecasts of a fitted place's parts, which add up to it in every draw.

Going down the tree, a part's course mixes its share of its parent's draws with the trees' prediction from its own
counts. Coming back up, each parent becomes the sum of its parts (bottom-up reconciliation; Hyndman et al. 2011). On
real hospitals that scored better than scaling the parts to their parent, for the parts and for the parent.
"""

import zlib
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

import numpy as np

from core._basics.beds import KINDS
from core._basics.dataset import STOCKS
from core._inference.outbreak.reports import Reports
from core._inference.statistical.blend import (
    MIDWEEK,
    WEEKS_END,
    blended,
    by_day,
    daily_factors,
    matching_factors,
)
from core._inference.statistical.member import Prediction
from core._inference.statistical.panel import Panel
from core._models.hospital.patients import counted, poisson_deviations

from .reporting import weekly_totals
from .shares import DAYS, Course, Courses

# Chosen on the seasons that `packaging/measure/real_beds.py` sets aside for it.
_KEPT_A_WEEK = 0.5  # the weight of a week's count in a share, against the next week's
_PRIOR_COUNT = 5.0  # that a part's usual share weighs as
_SHARE_DRIFT = 0.1  # sd of a week's change in the log of a share
_LEAST_WEIGHT, _MOST_WEIGHT, _HALF_WEIGHT_COUNT = 0.2, 0.92, 3  # of the trees, beside the share
_LEAST_LEFT = 0.1  # of their usual share, for the parts that do not give a series
_TINY = 1e-6


class Part(NamedTuple):
    """What is known of one disease in a place."""

    name: str
    usual_share: float  # of its parent. What those of a parent's parts leave is of places that no table names
    reports: Reports
    predictions: Mapping[str, Prediction]
    log_sd: float  # of its newest counts, where they are estimates
    kinds: Collection[str]  # of bed, that it has
    parts: Sequence["Part"]


@dataclass(frozen=True)
class Splitter:
    """Of one disease's forecast."""

    flow_name: str  # the measure that the courses' flow stands for
    noise: float  # of its reports
    stays: Mapping[str, np.ndarray]  # by kind of bed, each draw's mean
    as_of: date
    seed: int

    def split(self, name: str, whole: Courses, parts: Sequence[Part]) -> dict[str, Courses]:
        """By place: that one, and all within it."""
        if not parts:
            return {name: whole}
        usual = np.array([[part.usual_share] for part in parts])
        flows, counts = self._past_shares(whole["flow"].past, self.flow_name, parts, usual)
        shares = {"flow": flows}
        for kind in KINDS:
            prior = flows * np.array([[kind in part.kinds] for part in parts])
            prior *= flows.sum(axis=0) / np.maximum(prior.sum(axis=0), _TINY)
            shares[kind] = self._past_shares(whole[kind].past, f"{kind}_occupancy", parts, prior)[0]
        found: dict[str, Courses] = {}
        for index, part in enumerate(parts):
            own = self._courses(
                whole, part, {key: each[index] for key, each in shares.items()}, counts[index]
            )
            found |= self.split(part.name, own, part.parts)
        found[name] = {
            key: course._replace(
                ahead=max(1 - shares[key][:, -1].sum(), 0) * course.ahead
                + sum(found[part.name][key].ahead for part in parts)
            )
            for key, course in whole.items()
        }
        return found

    def _weeks_of(self, measure: str, parts: Sequence[Part], weeks: int) -> np.ndarray:
        series = [part.reports.series.get(measure) for part in parts]
        return np.maximum(Panel.of(series, self.as_of, measure in STOCKS, weeks).values, 0)

    def _past_shares(
        self, fitted: np.ndarray, measure: str, parts: Sequence[Part], prior: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Of the parent's fit, shaped (part, week), from the counts around each week. Then those behind the last."""
        whole = fitted[WEEKS_END::7] if measure in STOCKS else fitted.reshape(-1, 7).sum(axis=1)
        counts, weeks = self._weeks_of(measure, parts, len(whole)), np.arange(len(whole))
        nearness, known = _KEPT_A_WEEK ** abs(weeks[:, None] - weeks), np.isfinite(counts)
        seen = np.nan_to_num(counts) @ nearness + _PRIOR_COUNT * prior
        shares = seen / ((known * whole) @ nearness + _PRIOR_COUNT)
        counting = known.any(axis=1)
        others = np.maximum(1 - (counting[:, None] * prior).sum(axis=0), _TINY)
        shares[~counting] *= np.maximum((1 - shares[counting].sum(axis=0)) / others, _LEAST_LEFT)
        are_all = sum(part.usual_share for part in parts) > 1 - _TINY
        return shares / np.maximum(shares.sum(axis=0), _TINY if are_all else 1), seen[:, -1]

    def _courses(self, whole: Courses, part: Part, shares: Mapping[str, np.ndarray], count: float) -> Courses:
        rng = np.random.default_rng([self.seed, 6, zlib.crc32(part.name.encode())])
        ahead = {key: shares[key][-1] * course.ahead for key, course in whole.items()}
        own_trend = self._own_trend(ahead["flow"], part, count, rng)
        found = {
            "flow": Course(
                _interpolated(shares["flow"], MIDWEEK) * whole["flow"].past, ahead["flow"] * own_trend
            )
        }
        for kind in KINDS:
            past = _interpolated(shares[kind], WEEKS_END) * whole[kind].past
            found[kind] = Course(past, self._patients(kind, ahead[kind], own_trend, part, rng))
        return found

    def _own_trend(self, daily: np.ndarray, part: Part, count: float, rng: np.random.Generator) -> np.ndarray:
        """The factors on its share of the parent's flow. A share that rests on a small `count` is itself in doubt."""
        weeks = weekly_totals(daily)
        drift = np.cumsum(rng.normal(0, _SHARE_DRIFT, weeks.shape), axis=0)
        wanted = weeks * np.exp(drift) * rng.gamma(count + 1, 1 / (count + 1), weeks.shape[1])
        if prediction := part.predictions.get(self.flow_name):
            wanted = blended(wanted, prediction, _trees_weight(count), self.noise)
        # An error in counts that were estimated is one in their growth too, so it grows.
        errors = (
            part.log_sd * np.sqrt(np.arange(1, len(weeks) + 1))[:, None] * rng.standard_normal(weeks.shape[1])
        )
        return daily_factors(matching_factors(daily, wanted) + errors, DAYS)

    def _patients(
        self, kind: str, share: np.ndarray, own_trend: np.ndarray, part: Part, rng: np.random.Generator
    ) -> np.ndarray:
        """It starts from those who were counted, and they leave as new ones come."""
        if kind not in part.kinds:
            return np.zeros(share.shape)
        measure, stay = f"{kind}_occupancy", self.stays[kind]
        today, noise = self._weeks_of(measure, [part], 1).item(), rng.standard_normal((1 + DAYS, len(stay)))
        staying = np.exp(-np.arange(1, DAYS + 1)[:, None] / stay)
        expected = share * (staying + (1 - staying) * own_trend)
        if np.isnan(today):
            return counted(expected, poisson_deviations(noise[0], stay, noise[1:]), 0)
        expected = np.maximum(expected + staying * (today - share[0]), 0)
        patients = counted(expected, poisson_deviations(np.zeros(len(stay)), stay, noise[1:]), 0)
        if not (prediction := part.predictions.get(measure)):
            return patients
        weeks = patients[WEEKS_END::7]
        # Shifted on the scale of square roots, as a factor would magnify the chance in a count of one or two.
        shifts = np.sqrt(blended(weeks, prediction, _trees_weight(today)) + 1) - np.sqrt(weeks + 1)
        return np.square(np.maximum(np.sqrt(patients + 1) + by_day(shifts, DAYS, WEEKS_END), 1)) - 1


def _interpolated(weekly: np.ndarray, at: int) -> np.ndarray:
    return np.interp(np.arange(7 * len(weekly)), at + 7 * np.arange(len(weekly)), weekly)


def _trees_weight(count: float) -> float:
    """The more counts a part has, the more its own weigh."""
    return _LEAST_WEIGHT + (_MOST_WEIGHT - _LEAST_WEIGHT) * count / (count + _HALF_WEIGHT_COUNT)
