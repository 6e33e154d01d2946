"""The keys that `forecast` and `plan` give for all of their weeks together."""

from collections.abc import Sequence
from typing import Any

from core._answers.scenarios.ages import ages_of
from core._answers.scenarios.costs import costs_of
from core._answers.scenarios.outlook import period_totals
from core._answers.scenarios.supplies import daily_needs, peak_needs
from core._inference.simulators.simulator import Simulator
from core._models.disease import Disease
from core._models.scenario import Scenario
from core._models.supplies import Demand, shipped_ratios


def period_json(model: Simulator, plan: Scenario, diseases: Sequence[Disease]) -> dict[str, Any]:
    runs, ages = model.run_ahead(plan), ages_of(model, plan)
    totals, averted = period_totals(model.run_ahead(plan.unchanged()), runs)
    demand = Demand.of(shipped_ratios({disease.family for disease in diseases}))
    return {
        "period": totals,
        "averted": averted,
        "by_age": {each.band: each.totals for each in ages.bands} if ages else None,
        "costs": costs_of(model, plan)._asdict(),
        "resources": peak_needs(daily_needs(runs, model.influenza_ahead(plan), demand)),
    }
