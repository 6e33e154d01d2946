"""One forecast of one week beside what came, and the figures that sum up many."""

import numpy as np
import pandas as pd

from core._inference.score import at_level, covered, flat_forecast, weighted_interval_score

_RISING, _FEWEST_RISING = 1.15, 20  # in the last week, to that count: fewer rise so by chance


def is_rising(known: np.ndarray) -> bool:
    return len(known) > 1 and bool(known[-1] > max(_RISING * known[-2], _FEWEST_RISING))


def scores_of(quantiles: np.ndarray, truth: np.ndarray) -> dict[str, np.ndarray]:
    middle = at_level(quantiles, 0.5)
    return {
        "ours": weighted_interval_score(quantiles, truth),
        "covered": covered(quantiles, truth, 0.95),
        "above": (truth > middle) + (truth == middle) / 2,
    }


def tasks_of(quantiles: np.ndarray, known: np.ndarray, truth: np.ndarray) -> list[dict]:
    """For each coming week that was counted."""
    flat = weighted_interval_score(flat_forecast(known, len(truth)).clip(0), truth)
    columns = scores_of(quantiles, truth) | {"horizon": 1 + np.arange(len(truth)), "flat": flat}
    return [
        {"today": known[-1], "rising": is_rising(known)}
        | {name: column[week] for name, column in columns.items()}
        for week in np.flatnonzero(np.isfinite(truth))
    ]


def on_the_rise(tasks: pd.DataFrame) -> str:
    rising = tasks[tasks.rising]
    above = ", ".join(f"{share:.0%}" for share in rising.groupby("horizon").above.mean())
    return f"{(rising.horizon == 1).sum()} on the rise, above the median at each horizon: {above}"


def summary(tasks: pd.DataFrame) -> str:
    scores = f"Relative WIS {tasks.ours.sum() / tasks.flat.sum():.3f}; coverage {tasks.covered.mean():.1%}"
    return f"{scores}; {(tasks.horizon == 1).sum()} forecasts; {on_the_rise(tasks)}"
