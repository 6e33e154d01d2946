"""`python packaging generate.trees.train [SPLIT ...]` grows the trees; with no split, those that are shipped.

It needs `../shared/reference`, and about three minutes a split. The other splits' trees go to `build/trees`.
"""

import sys
from collections.abc import Sequence
from multiprocessing import get_context
from pathlib import Path
from typing import Any

import numpy as np

from core._inference.statistical.trees import TREE_LEVELS, TREES, Trees, save_trees

from .examples import examples
from .sources import SourceError
from .splits import SPLITS

BATCHES = 14_000
ROUNDS = {0.5: 220, 0.16: 140, 0.84: 140, 0.025: 100, 0.975: 100}
SETTINGS = {
    "objective": "quantile",
    "learning_rate": 0.08,
    "num_leaves": 32,
    "max_depth": 8,
    "min_data_in_leaf": 600,
    "feature_fraction": 0.5,
    "max_bin": 63,
    "deterministic": True,
    "force_col_wise": True,
    "num_threads": 1,  # more would spin while any other program runs
    "seed": 1,
    "verbose": -1,
}


def path_of(split: str) -> Path:
    return (
        TREES
        if split == "shipped"
        else Path(__file__).resolve().parents[3] / "build" / "trees" / f"{split}.npz"
    )


def as_arrays(boosters: Sequence[Any]) -> Trees:
    # The first node is a leaf of zero, which pads the shorter boosters.
    nodes: list[Any] = [(0, np.inf, False, 0, 0.0)]
    roots: list[list[int]] = []

    def place(node: dict[str, Any], index: int) -> None:
        if "leaf_value" in node:
            nodes[index] = 0, np.inf, False, index, node["leaf_value"]
            return
        left = len(nodes)
        nodes.extend([None, None])
        # Where training saw nothing missing, LightGBM takes a missing value as zero.
        goes_right = not node["default_left"] if node["missing_type"] == "NaN" else node["threshold"] < 0
        nodes[index] = node["split_feature"], np.clip(node["threshold"], -1e30, 1e30), goes_right, left, 0.0
        place(node["left_child"], left)
        place(node["right_child"], left + 1)

    for booster in boosters:
        roots.append([])
        for tree in booster.dump_model()["tree_info"]:
            roots[-1].append(len(nodes))
            nodes.append(None)
            place(tree["tree_structure"], roots[-1][-1])
    longest = max(map(len, roots))
    kinds = np.uint8, np.float32, bool, np.int32, np.float32
    columns = (np.array(column, kind) for column, kind in zip(zip(*nodes, strict=True), kinds, strict=True))
    return Trees(np.array([each + [0] * (longest - len(each)) for each in roots], np.int32), *columns)


def boosted(
    rows: np.ndarray, changes: np.ndarray, weights: np.ndarray | None, rounds: dict[float, int] = ROUNDS
) -> list[Any]:
    import lightgbm

    data = lightgbm.Dataset(rows, changes, weight=weights, params=SETTINGS)
    return [lightgbm.train(SETTINGS | {"alpha": level}, data, rounds[level]) for level in TREE_LEVELS]


def train(split: str) -> None:
    with get_context("spawn").Pool(2) as pool:
        halves = pool.starmap(examples, [(SPLITS[split], BATCHES // 2, seed) for seed in (1, 2)])
    rows, changes, weights = (np.concatenate(part) for part in zip(*halves, strict=True))
    trees = as_arrays(boosted(rows, changes, weights))
    path_of(split).parent.mkdir(parents=True, exist_ok=True)
    save_trees(path_of(split), trees)


def trained(split: str) -> Path:
    if not path_of(split).exists():
        train(split)
    return path_of(split)


if __name__ == "__main__":
    try:
        for name in sys.argv[1:] or ["shipped"]:
            train(name)
    except SourceError as error:
        sys.exit(str(error))
