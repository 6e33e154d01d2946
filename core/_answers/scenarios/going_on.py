"""The second future: growth goes on until immunity stops it. It is a what-if, and has not been scored."""

from dataclasses import dataclass
from datetime import date, timedelta
from functools import lru_cache

import numpy as np

from core._answers.verdicts import chance_text
from core._basics.beds import KINDS, BedRisk, Beds
from core._basics.estimate import median
from core._basics.series import Series
from core._basics.text import tr
from core._inference.simulators.simulator import Runs, Simulator
from core._models.scenario import Scenario

from .outlook import WEEKLY, SecondFuture, bed_risks, last_days

_WEEKS = 30
_TYPICAL_DRAWS, _SAME_HEIGHT = 5, 0.1  # a tenth in height counts as a week in time
_COMEBACK = 1.2  # times the lowest need since the plan's end


@dataclass(frozen=True, eq=False)
class GoingOn:
    medians: dict[str, Series]
    beds: dict[str, Beds]  # from the model's first day to the medians' last
    in_period: SecondFuture
    ward: BedRisk
    icu: BedRisk
    last_day_of_plan: date | None = None  # where the sliders and measures all end

    @property
    def first_short(self) -> date | None:
        """Of either kind of bed."""
        return min((each.shortage.first_day for each in (self.ward, self.icu) if each.shortage), default=None)

    @property
    def comeback_peak(self) -> date | None:
        """Where the wave rises again once the plan has ended."""
        if not (end := self.last_day_of_plan):
            return None
        after = self.medians["ward"].select(self.medians["ward"].starts > np.datetime64(end))
        rise = after.values / np.maximum(np.minimum.accumulate(after.values), 1)
        return after.starts[rise.argmax()].item() if len(rise) and rise.max() >= _COMEBACK else None

    @property
    def past_the_peak(self) -> date:
        last_peak = max(self.ward.peak_day, self.icu.peak_day, self.comeback_peak or date.min)
        return min(last_peak + timedelta(10), self.medians["ward"].last_day)


def _typical(need: np.ndarray) -> np.ndarray:
    """The draws whose peak is nearest the median one in height and day. A line of medians would flatten it."""
    heights, days = np.log1p(need.max(axis=0)), need.argmax(axis=0)
    away = abs(heights - median(heights)) / _SAME_HEIGHT + abs(days - median(days)) / 7
    return away.argsort()[:_TYPICAL_DRAWS]


def _smoothed(daily: np.ndarray) -> np.ndarray:
    """So few draws still show the chance in who is in a bed."""
    return np.convolve(np.concatenate([daily[[0, 0]], daily, daily[[-1, -1]]]), np.ones(5) / 5, "valid")


def _last_day(scenario: Scenario) -> date | None:
    ends = [step.last_day for step in scenario.measures if step.measure.cuts_transmission]
    if scenario.start and (scenario.contacts, scenario.isolation) != (None, None):
        ends.append(None if scenario.lasts is None else scenario.start + timedelta(scenario.lasts - 1))
    return max(filter(None, ends)) if ends and all(ends) else None


def comeback_lines(second: GoingOn | None, until: date) -> list[str]:
    if not (second and second.comeback_peak):
        return []
    lines = [
        tr(
            "If growth goes on, the wave comes back after the plan ends on {day}.",
            day=second.last_day_of_plan,
        )
    ]
    if second.first_short and second.first_short > until:
        lines.append(tr("The beds may then run out on {day}.", day=second.first_short))
    return [" ".join([*lines, tr("That is beyond the four weeks that were tested.")])]


@lru_cache(maxsize=1)  # two views ask in turn
def going_on(model: Simulator, scenario: Scenario) -> GoingOn | None:
    """Under the scenario's sliders. None unless the outbreak grows."""
    if not (steady := model.if_growth_goes_on):
        return None
    scenario = model.within_reach(scenario)
    period_end = model.timeline.period(scenario)[1]
    until = max(model.data_end + timedelta(7 * _WEEKS), period_end)
    ahead = last_days(steady, scenario.but(until=until), (until - model.data_end).days)
    typical = _typical(ahead.ward)
    medians = {
        name: Series.daily(
            model.data_end + timedelta(1),
            _smoothed(np.maximum(median(values), values[:, typical].mean(axis=1)))
            * (7 if name in WEEKLY else 1),
        )
        for name, values in ahead._asdict().items()
    }
    beds = {kind: model.beds(kind, (until - model.first_day).days + 1, scenario) for kind in KINDS}
    near = Runs(*(part[: (period_end - model.data_end).days] for part in ahead))
    in_period = tuple(bed_risks(steady, near, period_end, scenario).values())
    return GoingOn(
        medians,
        beds,
        in_period,
        **bed_risks(steady, ahead, until, scenario),
        last_day_of_plan=_last_day(scenario),
    )


def going_on_text(bed_risk: BedRisk, changed: bool = False) -> str:
    values = {"beds": bed_risk.peak.parts(whole=True)[0], "day": bed_risk.peak_day}
    text = (
        tr("Growth with these settings: peak {beds} on {day}", **values)
        if changed
        else tr("If growth goes on: peak {beds} on {day}", **values)
    )
    if not bed_risk.shortage:
        return text
    when = bed_risk.shortage.first_day
    if bed_risk.verdict == "short":
        return tr("{peak}; beds run out on {day}", peak=text, day=when)
    return tr(
        "{peak}; {chance} risk of a shortage in the months ahead",
        peak=text,
        chance=chance_text(bed_risk.risk),
    )
