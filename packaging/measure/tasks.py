"""One forecast of one week beside what came, and the figures that sum up many."""

import numpy as np
import pandas as pd

from core._inference.score import at_level, covered, flat_forecast, weighted_interval_score

_RISING, _FEWEST_RISING = 1.15, 20  # in the last week, to that count: fewer rise so by chance


def tasks_of(quantiles: np.ndarray, known: np.ndarray, truth: np.ndarray) -> list[dict]:
    """For each coming week that was counted."""
    flat, middle = flat_forecast(known, len(truth)).clip(0), at_level(quantiles, 0.5)
    columns = {
        "horizon": 1 + np.arange(len(truth)),
        "ours": weighted_interval_score(quantiles, truth),
        "flat": weighted_interval_score(flat, truth),
        "covered": covered(quantiles, truth, 0.95),
        "above": (truth > middle) + (truth == middle) / 2,
    }
    rising = len(known) > 1 and known[-1] > max(_RISING * known[-2], _FEWEST_RISING)
    return [
        {"today": known[-1], "rising": rising} | {name: column[week] for name, column in columns.items()}
        for week in np.flatnonzero(np.isfinite(truth))
    ]


def summary(tasks: pd.DataFrame) -> str:
    text = f"Relative WIS {tasks.ours.sum() / tasks.flat.sum():.3f}; coverage {tasks.covered.mean():.1%}"
    text += f"; {(tasks.horizon == 1).sum()} forecasts"
    if not (rising := tasks[tasks.rising]).empty:
        above = ", ".join(f"{share:.0%}" for share in rising.groupby("horizon").above.mean())
        text += f"; in {(rising.horizon == 1).sum()} on the rise, above the median: {above}"
    return text
