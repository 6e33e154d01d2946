"""How fast the newest counts grow, from those counts alone."""

from collections.abc import Sequence
from typing import Literal

import numpy as np

from core._basics.calendar import days_since
from core._basics.dataset import STOCKS
from core._basics.estimate import median
from core._basics.joining import added
from core._basics.series import Series

_OVER_DAYS = 14  # a single week's growth is mostly noise
_NOISE = 0.07  # of a week's count, beyond Poisson
_GROWING = 1.03  # a week
_DRAWS = 400
_NOTICEABLE = 0.1  # of a week's count
Trend = Literal[-1, 0, 1]


def weekly_growth(counts: Sequence[Series], measure: str) -> np.ndarray:
    """Draws of the factor by which their sum grows in a week."""
    total = added(counts, measure in STOCKS)
    weeks = total if measure in STOCKS else total.by_week()
    known, rng = np.flatnonzero(np.isfinite(weeks.values)), np.random.default_rng(7)
    if len(known) < 2:
        return rng.lognormal(0, 1, _DRAWS)
    days = days_since(weeks.middles[known], weeks.first_day)
    earlier = int(np.argmin(abs(days[-1] - days[:-1] - _OVER_DAYS)))
    before, last = (
        rng.gamma(max(weeks.values[n], 0) + 0.5, size=_DRAWS)
        * rng.lognormal(0, _NOISE, _DRAWS)
        / (1 if measure in STOCKS else weeks.lengths[n])
        for n in known[[earlier, -1]]
    )
    return (last / before) ** (7 / (days[-1] - days[earlier]))


def is_growing(series: Series, measure: str) -> bool:
    return bool(median(weekly_growth([series], measure)) > _GROWING)


def trend_of(before: float, last: float) -> Trend:
    """Of two weeks' counts. A change that chance could well explain is none."""
    noise = np.sqrt(before + last + _NOISE**2 * before * last)
    if not abs(last - before) > max(noise, _NOTICEABLE * before):
        return 0
    return 1 if last > before else -1
