"""The days over which scenarios are compared."""

from collections.abc import Sequence
from datetime import date, timedelta

from core._inference.simulators.simulator import Simulator
from core._models.scenario import Scenario

HORIZONS = 4, 8, 12, 26, 52  # weeks
_USUAL_WEEKS = {"forecast": 12, "scenario": 26}  # by an outbreak's basis


def usual_weeks(model: Simulator) -> int | None:
    """The study has none, and looks as far as its scenario says."""
    return HORIZONS[-1] if model.is_exercise else _USUAL_WEEKS.get(model.basis or "")


def over_the_horizon(
    model: Simulator, scenario: Scenario, weeks: int | None, kept: Sequence[Scenario] = ()
) -> tuple[Scenario, date]:
    """Return the scenario with the last day that is looked at, and the first.

    Neither moves when a measure or the sliders' period is dragged between them, so that figures stay comparable.
    """
    timeline, own = model.timeline, model.within_reach(scenario)
    eve = model.delta_eve() if scenario.from_delta_eve else None
    others = (
        model.within_reach(each) for each in kept if model.has_counterfactuals or not each.counterfactual
    )
    first = min(eve or model.data_end + timedelta(1), *map(timeline.first_effect, (own, *others)))
    if chosen := weeks or usual_weeks(model):
        until = first + timedelta(7 * chosen - 1)
        until = until if weeks else max(until, own.until or until)
    else:
        until = own.until or timeline.period(Scenario(start=first))[1]
    start = timeline.period(own)[0]
    return own.but(start=start, until=min(max(until, start), timeline.last_day)), first
