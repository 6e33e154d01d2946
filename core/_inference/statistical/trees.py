"""Boosted quantile trees as plain arrays. `packaging/generate/trees/train.py` grows them."""

from functools import cache
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

import numpy as np

from core._basics.files import write_arrays
from core._basics.paths import DATA

from .features import feature_names

HORIZONS = 4
TREE_LEVELS = 0.025, 0.16, 0.5, 0.84, 0.975
TREES = DATA / "fits" / "forecast-trees.npz"
_SPREADING = 0.7  # a change grows about as the horizon to this power, so that one tree serves them all


def horizon_scale(horizons: np.ndarray) -> np.ndarray:
    return horizons**_SPREADING


class Trees(NamedTuple):
    """By node, but for `roots`. A split's right child follows its left; a leaf is its own left child."""

    roots: np.ndarray  # (level, tree)
    feature: np.ndarray
    threshold: np.ndarray  # infinite in a leaf
    missing_goes_right: np.ndarray
    left: np.ndarray
    value: np.ndarray

    def changes(self, features: np.ndarray) -> np.ndarray:
        """Quantiles of the change in the log count, shaped (place, horizon, level)."""
        from core._models.trees.kernel import walk

        horizons = np.tile(np.arange(1, HORIZONS + 1), len(features))
        rows = np.column_stack([np.repeat(features, HORIZONS, axis=0), horizons]).astype(np.float32)
        walk(tuple(self), rows, summed := np.zeros((len(rows), len(self.roots))))
        return np.sort(summed * horizon_scale(horizons)[:, None]).reshape(len(features), HORIZONS, -1)


def _columns() -> list[str]:
    """What `Trees.feature` numbers."""
    return [*feature_names(), "horizon"]


def save_trees(path: Path, trees: Trees) -> None:
    write_arrays(path, trees._asdict() | {"feature_names": np.array(_columns())})


@cache
def load_trees(path: Path) -> Trees:
    """Trees that were grown on other features would give plausible nonsense, so they are refused."""
    with np.load(path) as arrays:
        for column, (grown_on, made) in enumerate(zip_longest(arrays.get("feature_names", ()), _columns())):
            if grown_on != made:
                raise ValueError(
                    f"Feature {column} is “{grown_on}” in {path}, but “{made}” in features.py. "
                    "Grow the trees again: python packaging generate.trees.train [SPLIT]"
                )
        return Trees(**{name: arrays[name] for name in Trees._fields})


def shipped_trees() -> Trees:
    return load_trees(TREES)
