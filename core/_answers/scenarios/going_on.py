"""A what-if: growth goes on until immunity stops it. It is only drawn, and decides nothing."""

from datetime import timedelta

import numpy as np

from core._basics.estimate import median
from core._basics.series import Series
from core._inference.simulators.simulator import Simulator
from core._models.scenario import Scenario

from .outlook import WEEKLY, Outcome

_WEEKS = 30
_TYPICAL_DRAWS, _SAME_HEIGHT = 5, 0.1  # a tenth in height counts as a week in time


def _typical(daily: np.ndarray) -> np.ndarray:
    """The mean of the draws whose peak is nearest the median one in height and day. Medians would flatten it."""
    heights, days = np.log1p(daily.max(axis=0)), daily.argmax(axis=0)
    away = abs(heights - median(heights)) / _SAME_HEIGHT + abs(days - median(days)) / 7
    return daily[:, away.argsort()[:_TYPICAL_DRAWS]].mean(axis=1)


def _smoothed(daily: np.ndarray) -> np.ndarray:
    """So few draws still show the chance in who is in a bed."""
    return np.convolve(np.pad(daily, 2, "edge"), np.ones(5) / 5, "valid")


def going_on(model: Simulator, scenario: Scenario, forecast: Outcome) -> dict[str, Series]:
    """By plot, under the scenario's sliders, and never below the forecast. Empty unless the outbreak grows."""
    if not (steady := model.if_growth_goes_on()):
        return {}
    until = max(model.data_end + timedelta(7 * _WEEKS), forecast.until)
    ahead = steady.run(scenario.but(until=until)).since((model.data_end - until).days)
    lines = {}
    for name, draws in ahead._asdict().items():
        line = _smoothed(np.maximum(median(draws), _typical(draws))) * (7 if name in WEEKLY else 1)
        floor = forecast.bands[name].median[(model.data_end - model.first_day).days + 1 :]
        line[: len(floor)] = np.maximum(line[: len(floor)], floor)
        lines[name] = Series.daily(model.data_end + timedelta(1), line)
    return lines
