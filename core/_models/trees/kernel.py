"""Walking boosted trees. `core/_inference/statistical/trees.py` describes their arrays."""

from typing import Any

import numpy as np

from core._models.compiling.jit import kernel


@kernel
def walk(trees: Any, rows: np.ndarray, sums: np.ndarray) -> None:
    """Add each row's leaf of every tree to `sums`, shaped (row, level)."""
    roots, feature, threshold, missing_goes_right, left, value = trees
    for level in range(roots.shape[0]):
        for tree in range(roots.shape[1]):
            for row in range(rows.shape[0]):
                node = roots[level, tree]
                while left[node] != node:
                    own = rows[row, feature[node]]
                    node = left[node] + (missing_goes_right[node] if own != own else own > threshold[node])
                sums[row, level] += value[node]
