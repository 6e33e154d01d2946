"""A fitted model's days, and which of them a scenario covers."""

from dataclasses import dataclass
from datetime import date, timedelta

from core._basics.errors import InputError
from core._basics.text import tr
from core._models.scenario import Scenario, kerman_schedule

OUTBREAK_DAYS, MOST_OUTBREAK_DAYS = 28, 7 * 52  # after the data
_STUDY_DAYS, _MOST_STUDY_DAYS = 123, 3 * 365


@dataclass(frozen=True)
class Timeline:
    first_day: date
    data_end: date
    delta_arrives: date | None = None
    is_of_outbreak: bool = False  # which is judged from the day after its data, whenever its sliders start

    @property
    def last_day(self) -> date:
        return self.data_end + timedelta(MOST_OUTBREAK_DAYS if self.is_of_outbreak else _MOST_STUDY_DAYS)

    def period(self, scenario: Scenario) -> tuple[date, date]:
        """The scenario's first and last day."""
        today = self.data_end + timedelta(1)
        start = scenario.start or min(today, scenario.until or today)
        until = scenario.until or self._usual_end(start)
        if not self.first_day <= start <= until <= self.last_day:
            raise InputError(
                tr(
                    "A scenario must start before it ends, and lie between {first} and {last}. "
                    "This one runs from {start} to {until}.",
                    first=self.first_day,
                    last=self.last_day,
                    start=start,
                    until=until,
                )
            )
        return start, until

    def _usual_end(self, start: date) -> date:
        if self.is_of_outbreak:
            return max(self.data_end + timedelta(OUTBREAK_DAYS), start)
        return min(max(start, self.data_end + timedelta(1)) + timedelta(_STUDY_DAYS - 1), self.last_day)

    def first_effect(self, scenario: Scenario) -> date:
        """The first day that the scenario can change. Every figure about it covers the days from then on."""
        days = [self.period(scenario)[0], *(row.start for row in scenario.schedule)]
        if self.delta_arrives and scenario.escape is not None and not scenario.from_delta_eve:
            days.append(self.delta_arrives)
        if scenario.counterfactual:  # which changes the vaccination from its start
            days.append(next(row.start for row in kerman_schedule() if row.doses))
        if self.is_of_outbreak:
            days.append(self.data_end + timedelta(1))
        else:
            days += filter(None, (step.start for step in scenario.measures))
        return max(min(days), self.first_day)

    def offsets(self, scenario: Scenario) -> tuple[int, int]:
        """The scenario's first day, and the day after its last, counted from `first_day`."""
        start, until = self.period(scenario)
        return (start - self.first_day).days, (until - self.first_day).days + 1

    def within_reach(self, scenario: Scenario) -> Scenario:
        """The scenario without dates that belong to another outbreak."""
        start, until = (
            day if day and self.first_day <= day <= self.last_day else None
            for day in (scenario.start, scenario.until)
        )
        return scenario.but(start=start, until=None if start and until and until < start else until)
