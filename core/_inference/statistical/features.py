"""What the trees know of each place in its newest week. NaN is "not known", which they have learned to read too."""

from datetime import date
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from core._basics.dataset import SARI

from .panel import Panel

OFFSET = 3.0  # in log(count + OFFSET), which keeps noise in small counts from passing for growth
FEWEST_POOLED = 5  # places
MEASURE_CODES = {"ward_occupancy": 1, "icu_occupancy": 2}  # new counts of any kind are 0
_FAMILY_CODES = {"influenza": 0, "rsv": 1, SARI: 2, "covid": 3}
_YEAR, _WAVE = 52, 16  # weeks
_EARLIER = 26  # weeks ago, from which on a peak is an earlier wave's
_FEWEST_EARLIER = 12  # weeks known before that, to call their highest a peak
_YEARS = 4
_AUGUST = 212  # the day of the year on which a season begins
_POOLED = (
    "change 1",
    "change 2",
    "change 3",
    "over 2",
    "over 4",
    "bend",
    "rise",
    "fall",
    "height",
    "burden",
    "turn",
)


class Context(NamedTuple):
    """What is known beside the counts."""

    measure: str
    family: str  # of the disease
    seasonal: bool
    pooled: bool  # the panel's places live through one outbreak together


def _mean(values: ArrayLike, axis: int) -> np.ndarray:
    """Of those that are known, or else NaN. numpy's own would warn of that, and no thread can safely silence it."""
    known = np.isfinite(values).sum(axis=axis)
    return np.where(known > 0, np.nansum(values, axis=axis) / np.maximum(known, 1), np.nan)


def _logs(values: np.ndarray, weeks: int) -> np.ndarray:
    """The last weeks, newest first."""
    padded = np.full((len(values), weeks), np.nan)
    padded[:, : values.shape[1]] = values[:, ::-1][:, :weeks]
    return np.log(np.maximum(padded, 0) + OFFSET)


def _bridged(logs: np.ndarray) -> np.ndarray:
    """A single missing week is the mean of its neighbours."""
    logs = logs.copy()
    logs[:, 1:-1] = np.where(np.isnan(logs[:, 1:-1]), (logs[:, :-2] + logs[:, 2:]) / 2, logs[:, 1:-1])
    return logs


def _turn(panel: Panel, logs: np.ndarray) -> np.ndarray:
    """Within the newest week, which only daily counts show."""
    late = _logs(panel.late_in_week, 2)
    if panel.is_stock:
        return logs[:, 0] - late[:, 0]
    return np.where(
        np.isclose(late, logs[:, :2]).all(axis=1), np.nan, late[:, 0] - late[:, 1] - logs[:, 0] + logs[:, 1]
    )


def _of_this_wave(logs: np.ndarray) -> dict[str, np.ndarray]:
    changes, now = logs[:, :-1] - logs[:, 1:], logs[:, 0]
    smooth = _mean([logs[:, :-1], logs[:, 1:]], axis=0)
    return {
        "size": now,
        **{f"change {n + 1}": changes[:, n] for n in range(4)},
        **{f"over {n}": now - logs[:, n] for n in (2, 3, 4, 7)},
        "mean change": _mean(changes[:, :4], axis=1),
        "bend": _mean(changes[:, :2], axis=1) - _mean(changes[:, 2:4], axis=1),
        "roughness": _mean(abs(np.diff(changes[:, :8], axis=1)), axis=1),
        "rise": now - np.fmin.reduce(smooth, axis=1),
        "fall": now - np.fmax.reduce(logs, axis=1),
        "weeks since the peak": np.nan_to_num(smooth, nan=-np.inf).argmax(axis=1),
        "weeks since the trough": np.nan_to_num(smooth, nan=np.inf).argmin(axis=1),
        "width": np.nansum(np.exp(logs - now[:, None]), axis=1),
    }


def _of_earlier_waves(logs: np.ndarray) -> dict[str, np.ndarray]:
    counts, earlier = np.nan_to_num(np.exp(logs) - OFFSET), logs[:, _EARLIER:]
    known = np.where(np.isfinite(earlier).sum(axis=1) >= _FEWEST_EARLIER, 0, np.nan)
    running = np.cumsum(np.pad(counts, ((0, 0), (1, 0))), axis=1)
    sums = np.log(np.maximum(running[:, _WAVE:] - running[:, :-_WAVE], 0) + OFFSET)
    peaks = np.fmax.reduce(earlier[:, : _YEARS * _YEAR].reshape(len(logs), _YEARS, _YEAR), axis=2)
    ago = _YEAR * np.arange(1, _YEARS + 1)
    return {
        "weeks known": np.minimum(np.isfinite(logs).sum(axis=1), 2 * _YEAR),
        "height": logs[:, 0] - np.fmax.reduce(peaks, axis=1) + known,
        "usual height": logs[:, 0] - _mean(peaks, axis=1) + known,
        "above the floor": logs[:, 0] - _mean(earlier, axis=1) + known,
        "burden": sums[:, 0] - sums[:, _EARLIER:].max(axis=1) + known,
        "earlier course": _mean(logs[:, ago - 3] + logs[:, ago - 2] - logs[:, ago] - logs[:, ago + 1], axis=1)
        / 2,
    }


def _of_the_lead(lead: Panel | None, logs: np.ndarray) -> dict[str, np.ndarray]:
    ahead = _bridged(_logs(lead.values, _WAVE)) if lead else np.full(logs.shape, np.nan)
    gap = ahead - logs
    return {
        "lead's change": ahead[:, 0] - ahead[:, 1],
        "lead over 2": ahead[:, 0] - ahead[:, 2],
        "lead's gain": gap[:, 0] - _mean(gap[:, 1:5], axis=1),
        "lead's turn": _turn(lead, ahead) if lead else ahead[:, 0],
    }


def _pooled(values: np.ndarray, weights: np.ndarray, is_pooled: bool) -> np.ndarray:
    known = np.isfinite(values + weights)
    enough = is_pooled and known.sum() >= FEWEST_POOLED
    return np.full(len(values), np.average(values[known], weights=weights[known]) if enough else np.nan)


def _by_name(panel: Panel, lead: Panel | None, context: Context) -> dict[str, np.ndarray]:
    logs = _bridged(_logs(panel.values, _EARLIER + _YEARS * _YEAR))
    recent = logs[:, :_WAVE]
    found = _of_this_wave(recent) | _of_earlier_waves(logs) | _of_the_lead(lead, recent)
    found["turn"] = _turn(panel, recent)
    weights = np.exp(logs[:, 0] / 2)
    found |= {f"pooled {name}": _pooled(found[name], weights, context.pooled) for name in _POOLED}
    found["against the others"] = found["over 2"] - found["pooled over 2"]
    day = (panel.last_day.timetuple().tm_yday - _AUGUST) % 365
    fixed = {
        "day of the season": day if context.seasonal else np.nan,
        "disease": _FAMILY_CODES.get(context.family, np.nan),
        "measure": MEASURE_CODES.get(context.measure, 0),
    }
    return found | {name: np.full(len(logs), value) for name, value in fixed.items()}


def features(panel: Panel, lead: Panel | None, context: Context) -> np.ndarray:
    """Shaped (place, feature). The `lead` runs ahead: admissions of patients in beds, and cases of admissions."""
    return np.column_stack(list(_by_name(panel, lead, context).values())).astype(np.float32)


def feature_names() -> list[str]:
    """Of the columns of `features`. They are read off a made-up week, so that no second list can fall out of step."""
    week = np.ones((1, 1))
    return list(_by_name(Panel(date.min, week, week, False), None, Context("admissions", "", False, False)))
