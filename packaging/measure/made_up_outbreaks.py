"""Coverage and verdicts on made-up outbreaks, cut while rising, near the peak and falling."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from core._answers.scenarios.outlook import outcome
from core._basics.dataset import Dataset, Key
from core._data.places.tree import county, region
from core._inference.outbreak.reports import FITTED
from core._inference.score import covered
from core._models.disease import diseases
from core._models.scenario import Scenario
from core._project.outbreak_study import OutbreakStudy
from core._project.project import Project
from tests.stochastic_outbreak import made_up_outbreak

PHASES = "rising", "peak", "falling"
HELD = ("admissions",), ("admissions", "deaths"), ("admissions",), FITTED
SCORED = {"admissions": "admissions", "ward_need": "ward_occupancy", "icu_need": "icu_occupancy"}


class Trial(NamedTuple):
    phase: str
    covered: dict
    verdicts: list  # for each kind of bed: the verdict, and free beds ÷ the true peak


def trial(seed: int) -> Trial:
    """The free beds are drawn between a third of the true peak and six times it."""
    truth, rng = made_up_outbreak(seed, phase := PHASES[seed % 3]), np.random.default_rng(seed)
    peaks = [
        max(truth.daily[f"{kind}_occupancy"][truth.cut : truth.cut + 28].max(), 1) for kind in ("ward", "icu")
    ]
    ward, icu = free = np.round(peaks * np.exp(rng.uniform(np.log(1 / 3), np.log(6), 2)))
    series = {Key(name, "Town"): values for name, values in truth.known(*HELD[seed % 4]).items()}
    table = Dataset(
        "made up", series, sizes={"Town": truth.people}, localities={"Town": county("Town", region("Fars"))}
    )
    project = Project().with_new_outbreak("made up", diseases()["influenza"]).with_import(table)
    model = OutbreakStudy.of(project.with_free_beds("Town", ward=ward, icu=icu)).forecast("Town")
    weeks, now = model.weeks(model.by_disease(Scenario()))[0], outcome(model, Scenario())
    inside = {name: covered(weeks[name], truth.coming(measure), 0.95) for name, measure in SCORED.items()}
    return Trial(phase, inside, list(zip((now.ward.verdict, now.icu.verdict), free / peaks, strict=True)))


def summary(trials: Sequence[Trial]) -> dict[str, np.floating]:
    verdicts = [each for trial in trials for each in trial.verdicts]
    return {
        **{
            f"coverage of {name.replace('_', ' ')}": np.mean([trial.covered[name] for trial in trials])
            for name in SCORED
        },
        "holds, then short": np.mean([room < 1 for verdict, room in verdicts if verdict == "holds"]),
        "holds, given twice the beds": np.mean(
            [verdict == "holds" for verdict, room in verdicts if room >= 2]
        ),
        "holds, given four times": np.mean([verdict == "holds" for verdict, room in verdicts if room >= 4]),
        "unknown": np.mean([verdict == "unknown" for verdict, _ in verdicts]),
    }
