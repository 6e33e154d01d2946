"""The step of the ladder that a place is on: carry on, prepare or act. `docs/measures.md` has the rules."""

from collections.abc import Iterable, Sequence

from core._answers.outbreak.forecast import WEEKS, PlaceStatus, forecast_place, status_of, statuses
from core._answers.outbreak.places import strained_places
from core._answers.outbreak.situation import previous
from core._answers.scenarios.judging import judged
from core._answers.scenarios.notices import unseen_endings, with_orders_going_on
from core._answers.verdicts import issued_signal
from core._basics.beds import SHORT, Signal, Step
from core._basics.doubt import LARGE_PART
from core._basics.task import Task
from core._models.scenario import Scenario
from core._project.issued import IssuedForecast
from core._project.outbreak_study import OutbreakStudy


def _step(own: Iterable[tuple[Signal, float]], is_area: bool, has_pressed_parts: bool) -> Step:
    """`own` is the colour of each kind of bed, with the risk that the outbreak itself overfills it."""
    signals, risks = zip(*own, strict=True)
    if is_area and any(signal == "red" and risk > SHORT for signal, risk in zip(signals, risks, strict=True)):
        return "act"
    if has_pressed_parts or {"amber", "red"} & {*signals}:
        return "prepare"
    return "unknown" if "grey" in signals else "carry-on"


def is_whole_area(study: OutbreakStudy, place: str) -> bool:
    """Measures are for a whole area, whose beds are pooled: what one county lacks, others can take."""
    tree = study.counts.tree
    return tree.share_of_whole(place, tree.fitted_for(place)) >= 1 - LARGE_PART


def step_before(study: OutbreakStudy, place: str, issued: Sequence[IssuedForecast]) -> Step | None:
    """Return the step that was issued a week or more before. Release 4.0.0 kept only the colours that it came from."""
    tree = study.counts.tree
    if not (before := previous(issued, place, tree.judged_from(place))):
        return None
    if before.step:
        return before.step

    def judged_on(forecast: IssuedForecast) -> list[tuple[Signal, float]]:
        return [
            (issued_signal(each), each.risk) for each in (forecast.ward, forecast.icu) if not each.sends_to
        ]

    parts = tree.within(place) - {place}
    is_pressed = any(
        signal == "red" or (signal == "amber" and tree.share_of_whole(each.place, place) > LARGE_PART)
        for each in issued
        if each.as_of == before.as_of and each.place in parts
        for signal, _ in judged_on(each)
    )
    own = judged_on(before) or [(issued_signal(each), 0) for each in (before.ward, before.icu)]
    return _step(own, is_whole_area(study, place), is_pressed)


def _own_beds(status: PlaceStatus) -> list[tuple[Signal, float]]:
    own = [each for each in status.beds.values() if each.is_alarmingly_full or not each.hub]
    return [(each.signal, each.risk) for each in own or status.beds.values()]


def step_of(study: OutbreakStudy, place: str, base: Scenario) -> Step:
    """Return the step with nothing changed but the orders in force. `base` holds the people's present behaviour."""
    model, is_area = study.forecast(place), is_whole_area(study, place)
    parts = sorted(study.counts.tree.within(place) - {place})
    is_strained = bool(strained_places(study, place, statuses(study, parts, base, Task())))
    base = model.within_reach(base)
    step = _step(_own_beds(status_of(study, place, base)), is_area, is_strained)
    if step == "act" and study.basis == "forecast" and (ended := unseen_endings(model, base)):
        # A rebound that no count has shown is no ground for closures.
        going_on = judged(with_orders_going_on(model, ended), base).values()
        step = (
            "act"
            if _step(((each.signal, each.risk) for each in going_on), True, True) == "act"
            else "prepare"
        )
    return "unknown" if model.is_out_of_date else step


def issued_forecast(study: OutbreakStudy, place: str, weeks: int = WEEKS) -> IssuedForecast:
    """Return the place's forecast with no change, as the project keeps it."""
    return (
        forecast_place(study, place, weeks)
        .issued()
        .but(step=step_of(study, place, Scenario()), basis=study.basis)
    )
