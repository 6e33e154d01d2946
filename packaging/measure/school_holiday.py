"""The school measure beside England's summer holiday of 2009: `python packaging measure.school_holiday`.

Nothing was tuned to it. The weekly cases are estimates, by way of Endo et al. 2019.
"""

from dataclasses import replace
from datetime import date

import numpy as np
import pandas as pd

from core._answers.outbreak.forecast import forecast_place
from core._basics.dataset import Dataset, Key
from core._basics.series import Series
from core._inference.score import at_level
from core._models.measures import Intervention, measures
from core._models.scenario import Scenario
from generate.trees.sources import REFERENCE

from .hospitals import study_from

PEOPLE = 55e6  # England and Wales


def compared() -> tuple[np.ndarray, ...]:
    """The 2.5%, 50% and 97.5% points of four weeks with no change and with schools closed, and what came."""
    rows = pd.read_csv(REFERENCE / "measures" / "uk_2009_weekly_cases_by_age.csv")
    cases, first = rows.iloc[:, 3:].sum(axis=1).to_numpy(float), int(np.argmax(rows.holiday_days > 0))
    known = Series.weekly(date.fromisoformat(rows.week_start_inferred[0]), cases[:first])
    table = Dataset("UK", {Key("cases", "England"): known}, sizes={"England": PEOPLE})
    study = replace(study_from("pandemic-influenza", table), plans_from_tomorrow=False)
    start = np.datetime64(known.last_day) + 8 - int(rows.holiday_days[first])
    closure = Scenario(measures=(Intervention(measure=measures()["schools"], start=start.item()),))
    weeks = (forecast_place(study, "England", 4, plan).weeks["cases"] for plan in (Scenario(), closure))
    return *(np.transpose([at_level(each, level) for level in (0.025, 0.5, 0.975)]) for each in weeks), cases[
        first : first + 4
    ]


if __name__ == "__main__":
    for week, (usual, closed, came) in enumerate(zip(*compared(), strict=True), 1):
        shown = ("{1:,.0f} ({0:,.0f} to {2:,.0f})".format(*each) for each in (usual, closed))
        print(f"| {week} | {' | '.join(shown)} | {came:,.0f} |")
