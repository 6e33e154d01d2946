"""Made-up provinces in which nothing is happening: one centre, a few towns with an ICU, and many without."""

import numpy as np

from core._data.places.tree import county

from .test_province import FARS, table

WEEKS = 8


def quiet_province(seed):
    """Its beds are about two thirds full with other patients, whose number wanders."""
    rng, series = np.random.default_rng(seed), {}
    count = rng.integers(10, 41)
    shares = np.sort(rng.lognormal(0, 0.8, count))[::-1]
    shares[0] = shares[1:].sum() * rng.uniform(0.5, 1.3)
    shares /= shares.sum()
    places = [county(f"County {n}", FARS) for n in range(count)]
    admitted, all_wards = rng.uniform(3, 6) * count * rng.lognormal(0, 0.05, WEEKS), 90 * count
    for place, share in zip(places, shares, strict=True):
        beds = {"ward": max(round(share * all_wards), 16), "icu": round(share * all_wards / 12)}
        beds["icu"] *= beds["icu"] >= 4
        series["admissions", place.key] = rng.poisson(share * admitted)
        for kind, each in (("ward", 0.6), ("icu", 0.1)):
            patients = np.minimum(rng.poisson(each * share * admitted), beds[kind])
            empty = beds[kind] - rng.binomial(beds[kind], 0.65, WEEKS) - patients
            series[f"{kind}_occupancy", place.key], series[f"{kind}_empty", place.key] = (
                patients,
                empty.clip(0),
            )
    return table(series, *places)
