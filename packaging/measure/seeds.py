"""How far chances move with the seed, on made-up counts: `python packaging measure.seeds`."""

from collections import defaultdict
from dataclasses import replace
from pathlib import Path

import numpy as np

from core._answers.outbreak.forecast import Standing, standings
from core._basics.task import Task
from core._data.tables.reader import read_file
from core._models.disease import diseases
from core._models.scenario import Scenario
from core._project.outbreak_study import OutbreakStudy
from core._project.project import Project

from .public import require_public_data

_WEEKS = Path(__file__).resolve().parents[2] / "tests" / "samples" / "fars-weeks"
_SEEDS = range(1, 13)
_NEAR = 0.05, 0.6  # the chances around the thresholds of amber and red


def chances(project: Project) -> dict[tuple[str, str, bool], list[float]]:
    """By place, kind of bed, and whether its empty beds were counted."""
    found = defaultdict(list)
    for seed in _SEEDS:
        study = replace(OutbreakStudy.of(project.but(seed=seed)), today=None)
        for each in standings(study, study.places, Scenario(), Task()):
            for kind, beds in each.beds.items() if isinstance(each, Standing) else ():
                if not (beds.hub or beds.is_full or beds.is_guess):
                    found[each.place, kind, beds.full_risk is not None].append(beds.chance)
    return found


def main() -> None:
    require_public_data()
    spreads = defaultdict(list)
    for kind in ("beds", "admissions"):
        project = Project().with_new_outbreak(kind, diseases()["sari"])
        for week in range(1, 7):
            project = project.with_import(read_file(_WEEKS / f"{kind}-week-{week}.xlsx"))
            typed = [(w, w // 8) for w in (400, 600, 900, 1300)] if kind == "admissions" else []
            for each in [project.with_free_beds("Fars", ward=w, icu=icu) for w, icu in typed] or [project]:
                for (*_, is_counted), own in chances(each).items():
                    if _NEAR[0] <= np.mean(own) <= _NEAR[1]:
                        spreads[is_counted].append(100 * np.std(own, ddof=1))
    print("| Empty beds | Chances | Median sd, in points | Ninth decile | Largest |\n|---|---|---|---|---|")
    for is_counted, own in spreads.items():
        figures = " | ".join(f"{each:.2f}" for each in np.quantile(own, (0.5, 0.9, 1)))
        print(f"| {'Counted' if is_counted else 'Not counted'} | {len(own)} | {figures} |")


if __name__ == "__main__":
    main()
