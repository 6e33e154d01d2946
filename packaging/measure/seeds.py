"""How far chances move with the seed, on made-up counts: `python packaging measure.seeds`."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from core._answers.outbreak.forecast import PlaceStatus, statuses
from core._basics.dataset import Dataset, Key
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


def chances(project: Project) -> list[list[float]]:
    """Each seed's, of every place and kind of bed that they colour."""
    found = defaultdict(list)
    for seed in _SEEDS:
        study = replace(OutbreakStudy.of(project.but(seed=seed)), today=None)
        for each in statuses(study, study.places, Scenario(), Task()):
            for kind, beds in each.beds.items() if isinstance(each, PlaceStatus) else ():
                if not (beds.hub or beds.is_full or beds.is_guess):
                    found[each.place, kind].append(beds.chance)
    return [*found.values()]


def projects() -> Iterator[tuple[str, Project]]:
    """Fars in its second, third and fifth weeks, with its counties or as one place."""
    started = Project().with_new_outbreak("a", diseases()["sari"])
    with_beds, without = started, started
    for week in range(1, 6):
        with_beds = with_beds.with_import(read_file(_WEEKS / f"beds-week-{week}.xlsx"))
        without = without.with_import(read_file(_WEEKS / f"admissions-week-{week}.xlsx"))
        if week in (2, 3, 5):
            yield "37 counties, empty beds counted", with_beds
            total = OutbreakStudy.of(without).counts.expected("admissions", "Fars")
            alone = started.with_import(Dataset("a", {Key("admissions", "Fars"): total} if total else {}))
            for name, project in (
                ("37 counties, free beds typed", without),
                ("One place, free beds typed", alone),
            ):
                yield from (
                    (name, project.with_free_beds("Fars", ward=w, icu=w // 8)) for w in (500, 800, 1200)
                )


def main() -> None:
    require_public_data()
    spreads: dict[str, list[float]] = defaultdict(list)
    for name, project in projects():
        near = (own for own in chances(project) if _NEAR[0] <= np.mean(own) <= _NEAR[1])
        spreads[name] += [100 * np.std(own, ddof=1) for own in near]
    print("| Outbreak | Chances | Median sd, in points | Largest |\n|---|---|---|---|")
    for name, own in spreads.items():
        print(f"| {name} | {len(own)} | {np.median(own):.1f} | {max(own):.1f} |")


if __name__ == "__main__":
    main()
