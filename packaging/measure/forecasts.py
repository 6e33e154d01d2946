"""The records in `docs/forecasts.md` and `docs/verdicts.md`: `python packaging measure.forecasts [PART ...]`.

The parts are `PARTS` below. It needs the public data and `../shared/reference`, and about half an hour on two cores.
"""

import os
import sys
from collections.abc import Callable, Iterable
from datetime import date
from functools import partial
from multiprocessing.pool import Pool
from typing import Any

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import pandas as pd

from core._inference.backtest.record import score
from generate.trees.sources import WALLOON
from generate.trees.train import trained

from . import alone, hospitals, made_up_outbreaks, parts, provinces, real_beds, verdicts
from .public import require_public_data
from .tasks import on_the_rise, summary

_recorded: list[pd.DataFrame] = []


def row(data: str, *figures: str) -> None:
    print(f"| {data} | {'; '.join(figures)} |", flush=True)


def record(data: str, tasks: pd.DataFrame) -> None:
    _recorded.append(tasks[["horizon", "rising", "above"]])
    row(data, summary(tasks))


def _joined(tasks: list[list[dict]]) -> pd.DataFrame:
    return pd.DataFrame([task for each in tasks for task in each])


def _using(split: str, function: Callable[..., Any], *arguments: Any) -> Any:
    with hospitals.using(split):
        return function(*arguments)


def unseen(
    pool: Pool, function: Callable[..., Any], items: Iterable[tuple], split: str = "before-2024"
) -> list[Any]:
    """With trees that have not seen the data."""
    trained(split)
    return pool.starmap(partial(_using, split, function), items, 1)


def flusight(pool: Pool) -> None:
    for season, split in hospitals.SCORED_SEASONS.items():
        weeks = unseen(
            pool, hospitals.flusight_week, [(season, day) for day in hospitals.reference_dates(season)], split
        )
        tasks, ensemble = hospitals.flusight_scores([task for week in weeks for task in week])
        record(f"FluSight {season} (the ensemble's {ensemble:.3f})", tasks)


def one_place(pool: Pool) -> None:
    groups = {
        "Iran's FluNet, with history": alone.iran(),
        "Iran's FluNet, eight weeks": alone.iran(8),
        **{
            f"Europe, {family}, {about}": alone.europe(family, weeks)
            for family in ("influenza", "rsv")
            for about, weeks in (("with history", 0), ("eight weeks", 8))
        },
        **{f"One US state, four weeks of {family}": alone.us_states(family) for family in ("rsv", "covid")},
    }
    for name, cases in groups.items():
        record(name, _joined(unseen(pool, alone.scored, [(case,) for case in cases])))


def iran_admissions(pool: Pool) -> None:
    origins = [(day,) for day in alone.iran_origins()]
    record("Iran's provinces, admissions", _joined(unseen(pool, alone.iran_admissions, origins)))


def counties(pool: Pool) -> None:
    tasks = _joined(unseen(pool, parts.scored, [(case,) for case in real_beds.cases(scored=True)]))
    for name, own in parts.groups(tasks):
        row(name, summary(own))
    record("All counties and hospitals", tasks[~tasks.is_parent])


def beds(pool: Pool) -> None:
    for given in ("counts", "admissions", "moved"):
        cases = [case for case in verdicts.cases(scored=True) if given != "moved" or case[0] != "covid"]
        results = unseen(pool, verdicts.judged, [(case, given) for case in cases])
        groups = {
            "all": lambda case: True,
            "US": lambda case: case[1] not in WALLOON,
            "Wallonia": lambda case: case[1] in WALLOON,
            "autumn 2020": lambda case: date(2020, 8, 15) < case[2] < date(2020, 11, 1),
        }
        for name, holds_it in groups.items():
            every = [each for case, own in zip(cases, results, strict=True) if holds_it(case) for each in own]
            shares = verdicts.summary(every).items()
            row(f"Given {given}, {name}", *(f"{what} {count} of {whole}" for what, (count, whole) in shares))


def iran(pool: Pool) -> None:
    tests = dict(
        zip(provinces.HELD_OUT, pool.map(provinces.long_backtest, provinces.HELD_OUT, 1), strict=True)
    )
    near, plain = score(list(tests.values()), slice(4)), provinces.plain_score(tests)
    row(
        "Iran's 16 held-out provinces, deaths, 1 to 4 weeks",
        f"Relative WIS {near.relative_wis:.3f} (a plain regression's {plain.relative_wis:.3f})",
        f"coverage {near.coverage_95:.1%}",
    )
    total, coverage, holds = provinces.later_scores(tests)
    row(
        "The same, 5 to 17 weeks",
        f"Medians sum to {total:.2f} of the truth",
        f"coverage {coverage:.1%}",
        f"{sum(holds)} of {len(holds)} `holds` followed by a shortage",
    )


def made_up(pool: Pool) -> None:
    found = made_up_outbreaks.summary(pool.map(made_up_outbreaks.trial, range(240)))
    row("240 made-up outbreaks", *(f"{name} {share:.1%}" for name, share in found.items()))


PARTS = counties, iran_admissions, flusight, one_place, beds, iran, made_up

if __name__ == "__main__":
    require_public_data()
    print("| Data | Measured |\n|---|---|")
    with Pool() as processes:
        for part in PARTS:
            if part.__name__ in sys.argv[1:] or len(sys.argv) == 1:
                part(processes)
    if _recorded:
        row("All of these", on_the_rise(pd.concat(_recorded)))
