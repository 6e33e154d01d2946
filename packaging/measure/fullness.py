"""Fit and score the chance of being full: `python packaging measure.fullness`.

It needs `../shared/reference/beds`. Ostan ships the fit to England, whose licence allows that. So California and
Slovenia are scored by a fresh fit to England, printed beside the shipped one, and England by a fit to those two.
"""

from collections.abc import Sequence
from multiprocessing.pool import Pool
from typing import NamedTuple, cast

import numpy as np
import pandas as pd
from scipy.optimize import minimize
from scipy.special import expit

from core._answers.scenarios.judging import beds_lacking
from core._basics.beds import KINDS, colour_of
from core._basics.dataset import Key
from core._basics.errors import InputError
from core._basics.fullness import COEFFICIENTS, DAYS_BACK, EmptyBeds, features, full_risk
from core._inference.simulators.simulator import PlaceGroup
from core._models.scenario import Scenario

from . import real_beds
from .hospitals import using
from .real_beds import Case

_SHIPPED = "england_influenza"
_FEWEST_DAYS = 21  # counted, of the 28 that follow


class Unit(NamedTuple):
    """One kind of bed, in a place that is judged on its own."""

    case: Case
    place: str
    kind: str
    weekly: EmptyBeds
    daily: EmptyBeds
    lacking: np.ndarray
    was_full: bool

    @property
    def as_counted(self) -> list[EmptyBeds]:
        """Weekly, daily and once."""
        once = np.append([np.nan] * (DAYS_BACK - 1), self.weekly.newest)
        return [self.weekly, self.daily, EmptyBeds.of(once, self.weekly.size)]


def units(case: Case) -> list[Unit]:
    study, daily, found = real_beds.study_of(case), real_beds.daily(case.source, case.parent), []
    for place in study.counts.tables.places:
        try:
            with using("before-2024"):
                model = study.forecast(place)
        except InputError:
            continue
        group = cast(PlaceGroup, model.group())
        for kind in KINDS:
            known, counts = model.capacity.get(kind), daily.get(Key(f"{kind}_empty", place))
            if (
                not (counts and known and known.empty and known.is_counted)
                or place in group.referrals[kind].hubs
            ):
                continue
            came, past = real_beds.days_after(counts, case.origin), counts.until(case.origin).values
            past = np.append([np.nan] * DAYS_BACK, past)[-DAYS_BACK:]
            if np.isfinite(came).sum() >= _FEWEST_DAYS and np.isfinite(past[-1]):
                lacking = beds_lacking(group, kind, Scenario(), group.needs(Scenario())[kind])[
                    list(group.models).index(place)
                ]
                each_day, was_full = (
                    EmptyBeds.of(past, known.empty.size),
                    np.nanmin(came) <= known.empty.full_at,
                )
                found.append(Unit(case, place, kind, known.empty, each_day, lacking.max(axis=0), was_full))
    return found


def fitted(every: Sequence[Unit]) -> np.ndarray:
    """The most likely coefficients, under a standard normal prior on all but the first."""
    x = np.array([features(counts, np.sort(u.lacking)[10::20]) for u in every for counts in u.as_counted])
    y = np.array([unit.was_full for unit in every for _ in unit.as_counted], float)

    def loss(b: np.ndarray) -> tuple[float, np.ndarray]:
        each = expit(x @ b)
        p = each.mean(axis=1).clip(1e-6, 1 - 1e-6)
        slopes = ((p - y) / (p * (1 - p)))[:, None] * each * (1 - each) / each.shape[1]
        value = -(y * np.log(p) + (1 - y) * np.log1p(-p)).sum() + b[1:] @ b[1:] / 2
        return value, np.einsum("nd,ndk->k", slopes, x) + np.append(0, b[1:])

    return minimize(loss, np.zeros(x.shape[-1]), jac=True).x.round(2)


def scored(every: Sequence[Unit], coefficients: Sequence[float]) -> pd.DataFrame:
    rows = []
    for unit in every:
        weekly, daily, once = (full_risk(counts, unit.lacking, coefficients) for counts in unit.as_counted)
        spare = unit.weekly.daily - unit.weekly.full_at
        chances = {"weekly": weekly, "daily": daily, "once": once, "rule": float(spare.min() <= 0)}
        colour = "red" if spare[-1] <= 0 else colour_of(weekly)
        about = {**unit.case._asdict(), "place": unit.place, "kind": unit.kind}
        rows.append(about | chances | {"full": unit.was_full, "colour": colour, "fewest": spare.min()})
    return pd.DataFrame(rows)


def record(rows: pd.DataFrame) -> dict[str, float]:
    green, red, full = rows.colour == "green", rows.colour == "red", rows.full
    briers = {
        f"Brier, {name}": ((rows[name] - full) ** 2).mean() for name in ("weekly", "daily", "once", "rule")
    }
    return {"cases": len(rows), "full": full.mean(), **briers} | {
        "green, then full": full[green].mean(),
        "green in calm": green[~full].mean(),
        "red, then full": full[red].mean(),
        "red before full": red[full].mean(),
    }


def main() -> pd.DataFrame:
    with Pool() as pool:
        every = [unit for found in pool.map(units, real_beds.cases(scored=True), 1) for unit in found]
    england, others = ([u for u in every if (u.case.source == _SHIPPED) == own] for own in (True, False))
    print("Fitted to England:", *(shipped := fitted(england)), "\nShipped:", *COEFFICIENTS)
    rows = pd.concat([scored(others, shipped.tolist()), scored(england, fitted(others).tolist())])
    table = {source: record(own) for source, own in rows.groupby("source")} | {"all": record(rows)}
    print(pd.DataFrame(table).round(3))
    return rows


if __name__ == "__main__":
    main()
