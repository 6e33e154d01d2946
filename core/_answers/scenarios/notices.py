"""What the officer should be told about a plan and its basis. None of it changes a colour."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from datetime import date, timedelta

import numpy as np

from core._basics.beds import SHORT, graver, severity_of
from core._basics.dataset import STOCKS
from core._basics.doubt import Cause, Doubt
from core._inference.forecast.simulator import OutbreakSimulator
from core._inference.simulators.simulator import Simulator
from core._inference.statistical.panel import Panel
from core._models.measure_effects import applies_to
from core._models.measures import BED_TARGETS, Intervention
from core._models.scenario import Scenario

from .judging import judged

_STEEP_TIMES, _STEEP_WEEKS, _STEEP_COUNT = 8, 4, 50  # a rise that is rare in an ordinary winter
_DAYS_TO_BE_SEEN = 7  # after a change first shows in a week's count, until the next week bears it out


def unseen_endings(model: OutbreakSimulator, scenario: Scenario) -> list[Intervention]:
    """Return each measure's last order, if it ends too late for the counts to show it and before the period does."""
    lag = max(each.disease.days_to_show for each in model.forecasts.values()) + _DAYS_TO_BE_SEEN
    given = (step for step in model.in_force if step.measure.cuts_transmission and step.days != 0)
    last = {step.measure.key: step for step in sorted(given, key=lambda step: step.last_day or date.max)}
    first, until = model.data_end - timedelta(lag), model.timeline.period(scenario)[1]
    return [step for step in last.values() if first <= (step.last_day or date.max) < until]


def with_orders_going_on(model: OutbreakSimulator, orders: Sequence[Intervention]) -> OutbreakSimulator:
    return model.with_orders(
        tuple(step.but(days=None) if step in orders else step for step in model.in_force)
    )


def _rebounds(model: OutbreakSimulator, scenario: Scenario) -> Iterator[Doubt]:
    """An order that has ended is always named. One that is yet to end is named if its end changes the colour."""
    place, endings = model.area.name, unseen_endings(model, scenario)

    def named(cause: Cause, steps: list[Intervention]) -> Doubt:
        day = max(step.last_day or date.min for step in steps)
        return Doubt(cause, place, facts={"measures": [step.measure for step in steps], "day": day})

    if ended := [step for step in endings if (step.last_day or date.max) < (model.soonest or date.min)]:
        yield named(Cause.ORDER_ENDED, ended)
    if (to_end := [step for step in endings if step not in ended]) and place == model.whole.area.name:
        now, going_on = (
            graver(*judged(each, scenario).values()) for each in (model, with_orders_going_on(model, to_end))
        )
        if severity_of(now.signal) > severity_of(going_on.signal) or now.risk > SHORT >= going_on.risk:
            yield named(Cause.ORDER_ENDS, to_end)


def _idle_measures(model: OutbreakSimulator, scenario: Scenario) -> Iterator[Doubt]:
    until, of = model.timeline.period(scenario)[1], [each.disease for each in model.forecasts.values()]
    for step in (*model.in_force, *scenario.measures):
        facts = {"measures": [step.measure], "day": until}
        if not any(applies_to(step.measure, disease) for disease in of):
            yield Doubt(Cause.MEASURE_OF_OTHER_DISEASE, model.area.name, facts=facts)
        elif step.start and step.start > until:
            yield Doubt(Cause.MEASURE_TOO_LATE, model.area.name, facts=facts)
    if scenario.has_variant and scenario.variant_from and scenario.variant_from > until:
        yield Doubt(Cause.VARIANT_TOO_LATE, model.area.name, facts={"day": until})


def _steep_rise(model: OutbreakSimulator) -> Iterator[Doubt]:
    """A pandemic first arrives as SARI, and the forecast would draw it as turning by itself."""
    for forecast in model.forecasts.values() if model.basis == "forecast" else ():
        measure = forecast.fit.problem.leading
        (weeks,) = Panel.of(
            [forecast.fit.reports.series[measure]], model.data_end, measure in STOCKS, _STEEP_WEEKS + 1
        ).values
        known = weeks[np.isfinite(weeks)]
        if len(known) > 1 and known[-1] >= max(_STEEP_COUNT, _STEEP_TIMES * known[0]):
            facts = {"measure": measure, "before": round(known[0]), "count": round(known[-1])}
            yield Doubt(Cause.STEEP_RISE, model.whole.area.name, facts=facts)
            return


def notices(model: OutbreakSimulator, scenario: Scenario) -> tuple[Doubt, ...]:
    return (*_steep_rise(model), *_rebounds(model, scenario), *_idle_measures(model, scenario))


def begun_orders(
    model: Simulator, by: Callable[[Intervention], Hashable]
) -> dict[Hashable, list[Intervention]]:
    """Group the orders that acted on the fitted days. Beds avert no admission."""
    found: dict[Hashable, list[Intervention]] = {}
    for step in model.in_force:
        acted = (step.start or date.max) <= model.data_end and (step.last_day or date.max) >= model.first_day
        if acted and step.measure.acts_on not in BED_TARGETS:
            found.setdefault(by(step), []).append(step)
    return found
