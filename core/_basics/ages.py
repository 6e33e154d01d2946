"""Counts by age, in whatever bands a table gives them, and how they set a model's shares."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .dataset import age_bounds

_FIRST_YEARS = np.arange(0, 85, 5)  # of the model's 17 ages, whose last is taken to be five years wide too
_PRIOR_PATIENTS = 10  # The model's own shares count as much as this many patients.
_ROUNDS = 25


class AgeCount(NamedTuple):
    """The patients of one band, and those of all ages in the same places and weeks."""

    measure: str  # admissions or deaths
    band: str  # such as 0-14 or 65+
    patients: float
    of_all: float


def membership(band: str) -> np.ndarray:
    """Return the part of each of the model's ages that lies within the band."""
    first, last = age_bounds(band)
    return np.clip(np.minimum(last + 1, _FIRST_YEARS + 5) - np.maximum(first, _FIRST_YEARS), 0, 5) / 5


def weights_to_match(modelled: np.ndarray, counted: Sequence[AgeCount], measure: str) -> np.ndarray:
    """Return the factor on each age that gives every band its counted share, and leaves the total as it is.

    The bands may overlap or leave ages out, so they are matched in turn until they agree.
    """
    weights, whole = np.ones(len(modelled)), modelled.sum()
    bands = [(membership(each.band), each) for each in counted if each.measure == measure and whole > 0]
    for inside, each in bands * _ROUNDS:
        wanted = (each.patients + _PRIOR_PATIENTS * inside @ modelled / whole) / (
            each.of_all + _PRIOR_PATIENTS
        )
        share = inside @ (weights * modelled) / whole
        if 1e-9 < share < 1 - 1e-9:
            weights *= inside * wanted / share + (1 - inside) * (1 - wanted) / (1 - share)
    return weights
