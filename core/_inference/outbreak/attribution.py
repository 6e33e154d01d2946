"""Sharing one place's counts between an outbreak's diseases, so that nobody is counted twice."""

from collections.abc import Mapping, Sequence

import numpy as np

from core._basics.calendar import days_since
from core._basics.dataset import SARI, STOCKS
from core._basics.joining import aligned
from core._basics.series import Series
from core._models.disease import Disease

TOGETHER = ""  # the key of a series that counts all of the diseases
_MOST_CONTRADICTIONS = (
    0.25  # of the periods: where the tested exceed the total more often, it is not their total
)


def attributed(
    measure: str, found: Mapping[str, Series], diseases: Sequence[Disease], admissions: Mapping[str, Series]
) -> dict[str, Series]:
    """By disease. What the named ones leave of a total goes to the others, as their `admissions` suggest."""
    own = {key: series for key, series in found.items() if key != TOGETHER}
    lacking = [disease for disease in diseases if disease.key not in own]
    if TOGETHER not in found or not lacking:
        return own
    own, rest = _remainder(found[TOGETHER], own, measure in STOCKS)
    admitted = [disease for disease in lacking if disease.key in admissions]
    if not admitted:
        keys = [disease.key for disease in lacking]
        return own | {SARI if SARI in keys else keys[0]: rest}
    weights = np.array([_weight(measure, disease, admissions[disease.key], rest) for disease in admitted])
    shares = weights / weights.sum(axis=0)
    return own | {
        d.key: rest.with_values(rest.values * share) for d, share in zip(admitted, shares, strict=True)
    }


def _remainder(
    total: Series, named: Mapping[str, Series], is_stock: bool
) -> tuple[dict[str, Series], Series]:
    """Tests lag, so where only the total is known each disease keeps its nearest share of it."""
    if not named:
        return {}, total
    total, *parts = aligned(total, *named.values(), is_stock=is_stock)
    tested = np.array([part.values for part in parts])
    both = np.isfinite(total.values + tested.sum(axis=0))
    if not both.any() or (tested.sum(axis=0) > total.values)[both].mean() > _MOST_CONTRADICTIONS:
        return dict(named), total.trimmed()
    periods, shares = np.arange(len(total)), tested[:, both] / np.maximum(total.values[both], 1)
    usual = np.array([np.interp(periods, periods[both], share) for share in shares])
    tested = np.where(np.isnan(tested), usual * total.values, tested)
    completed = {key: total.with_values(values).trimmed() for key, values in zip(named, tested, strict=True)}
    return completed, total.with_values(np.maximum(total.values - tested.sum(axis=0), 0)).trimmed()


def _weight(measure: str, disease: Disease, admissions: Series, periods: Series) -> np.ndarray:
    """What a disease's admissions would bring in each of the periods, at its stated values."""
    per_admission = {
        "ward_occupancy": disease.ward_days,
        "icu_occupancy": disease.icu_days * disease.icu_share / 100,
        "deaths": float(np.average(disease.by_age("fatality"), weights=disease.by_age("admission"))),
    }
    weeks = admissions.by_week() or admissions
    known = np.isfinite(weeks.values)
    if not known.any():
        return np.full(len(periods), 1e-9)
    days = days_since(weeks.middles[known], periods.first_day)
    level = np.interp(days_since(periods.middles, periods.first_day), days, weeks.per_week()[known])
    return (np.maximum(level, 0) + 1e-9) * per_admission.get(measure, 1)
