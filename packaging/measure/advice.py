"""The advice against what came in real counties and hospitals: `python packaging measure.advice [--choosing]`.

It needs `../shared/reference/beds`. Beds lack where the outbreak's patients pass those that were usable at the origin.
"""

import sys
from collections import Counter
from multiprocessing.pool import Pool
from typing import cast

import numpy as np
import pandas as pd

from core._answers.advice.ladder import advise
from core._answers.scenarios.judging import READY_DAYS
from core._basics.dataset import Key
from core._basics.doubt import KINDS
from core._basics.errors import InputError
from core._basics.task import Task
from core._inference.simulators.simulator import PlaceGroup
from core._models.measures import measures
from core._models.scenario import Scenario

from . import real_beds
from .hospitals import using
from .real_beds import PARENT, Case


def scored(case: Case) -> list[dict]:
    """A row for each kind of bed in each place that is judged on its own, with the patients sent to it."""
    study, daily = real_beds.study_of(case), real_beds.daily(case.source, case.parent)
    try:
        with using("before-2024"):
            advice = advise(study, PARENT, tuple(measures().values()), Scenario(), Task())
    except InputError:
        return []
    models = [
        study.forecast(key)
        for key in study.counts.tables.places
        if study.counts.tree.fitted_for(key) == PARENT
    ]
    proposed, rows = {(each.place, each.kind): each.beds for each in advice.beds}, []
    moved: Counter[tuple[str, str]] = Counter()
    for each in advice.transfers:
        moved[each.source, each.kind] += each.patients
    for kind in KINDS:
        over = {
            model.area.name: real_beds.days_after(
                daily[Key(f"{kind}_occupancy", model.area.name)], case.origin
            )
            - known.free
            for model in models
            if (known := model.capacity.get(kind)) and known.is_counted
        }
        in_all = np.nansum([np.zeros(28), *over.values()], axis=0).max()
        hubs, senders = cast(PlaceGroup, study.forecast(PARENT).group()).referrals[kind]
        for model in (each for each in models if each.area.name in over.keys() - hubs.keys()):
            sent = (over.get(place, np.zeros(28)).clip(0) for place in senders.get(model.area.name, ()))
            lacked = max(np.nansum([over[model.area.name], *sent], axis=0)[:READY_DAYS].max(), 0)
            likely, upper = proposed.get((model.area.name, kind), (0, 0))
            about = {**case._asdict(), "step": advice.step, "area_short": in_all > 0}
            about |= {
                "measures": bool(advice.plans),
                "local": advice.is_local,
                "moved": moved[model.area.name, kind],
            }
            rows.append(about | {"likely": likely, "upper": upper, "lacked": lacked})
    return rows


def record(rows: pd.DataFrame) -> dict[str, float]:
    areas = rows.groupby(["source", "parent", "origin"]).agg(
        step=("step", "first"),
        short=("area_short", "max"),
        measures=("measures", "first"),
        local=("local", "first"),
        unit_short=("lacked", "max"),
    )
    warned, act, lacked = ["prepare", "act"], areas[areas.step == "act"], rows.lacked.sum()
    figures = {"areas": len(areas), "beds that lacked": lacked}
    for name in ("upper", "likely"):
        figures[f"{name}: proposed over lacked"] = rows[name].sum() / lacked
        figures[f"{name}: covered"] = np.minimum(rows[name], rows.lacked).sum() / lacked
    return figures | {
        "upper and transfers: covered": np.minimum(rows.upper + rows.moved, rows.lacked).sum() / lacked,
        "measures, then not short": (areas.measures & ~areas.short).sum(),
        "measures, then short": (areas.measures & areas.short).sum(),
        "local": areas.local.sum(),
        "local, then a unit short": (areas.local & (areas.unit_short > 0)).sum(),
        "local, then the area short": (areas.local & areas.short).sum(),
        "Act": len(act),
        "Act, then short": act.short.sum(),
        "Prepare": (areas.step == "prepare").sum(),
        "areas short": areas.short.sum(),
        "areas short, unwarned": (areas.short & ~areas.step.isin(warned)).sum(),
        "units short": (rows.lacked > 0).sum(),
        "units short, unwarned": ((rows.lacked > 0) & ~rows.step.isin(warned)).sum(),
    }


if __name__ == "__main__":
    with Pool() as pool:
        found = pool.map(scored, real_beds.cases(scored="--choosing" not in sys.argv), 1)
    every = pd.DataFrame([row for rows in found for row in rows])
    print(
        pd.DataFrame(
            {source: record(own) for source, own in every.groupby("source")} | {"all": record(every)}
        ).round(2)
    )
