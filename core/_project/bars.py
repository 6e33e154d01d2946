"""A plan as bars on a timeline, and the edits that can be made to them."""

from datetime import date, timedelta
from typing import Literal, NamedTuple

from core._basics.errors import InputError
from core._basics.text import tr
from core._data.places.figures import Area
from core._models.measures import BED_TARGETS, LENGTH, ControlMeasure, Intervention
from core._models.scenario import Change

from .settings import Settings

USUAL_DAYS = 28  # of a measure that is added without dates
_DAY = timedelta(1)
_VACCINE_AFTER, _VACCINATED_A_WEEK = timedelta(100), 0.02
_ORDERED_SINCE = timedelta(365)  # An order may be recorded late.


class Days(NamedTuple):
    """The days of a timeline."""

    soonest: date  # on which anything can start but an order
    sliders_from: date  # unless the scenario says
    until: date
    is_of_outbreak: bool
    first_day: date = date.min  # of the study, whose bars can be moved back before the days that are shown


class Bar(NamedTuple):
    kind: Literal["sliders", "schedule", "variant", "vaccine", "measure", "order"]
    number: int  # among the schedule's rows, the scenario's measures or the orders
    start: date
    last_day: date | None  # None lasts to the end
    step: Intervention | None = None

    @property
    def lane(self) -> str:
        """A measure and its orders share a lane."""
        return self.step.measure.key if self.step else self.kind

    def earliest(self, days: Days) -> date:
        if not days.is_of_outbreak:
            return days.first_day
        return days.soonest - _ORDERED_SINCE if self.kind == "order" else days.soonest


def _last_day(start: date, days: float | None) -> date | None:
    return None if days is None else start + timedelta(days - 1)


def _rows(settings: Settings) -> list[Change]:
    return sorted(settings.scenario.schedule, key=lambda row: row.start)


def bars_of(settings: Settings, days: Days) -> list[Bar]:
    scenario, rows = settings.scenario, _rows(settings)
    earliest = days.soonest if days.is_of_outbreak else days.first_day
    start = max(scenario.start or days.sliders_from, earliest)
    bars = [Bar("sliders", 0, start, _last_day(start, scenario.lasts))]
    if scenario.has_variant:
        bars.append(Bar("variant", 0, scenario.variant_from or start, None))
    if scenario.doses_from and scenario.doses is not None:
        bars.append(Bar("vaccine", 0, max(scenario.doses_from, days.soonest), None))
    for number, row in enumerate(rows):
        if row != Change(start=row.start):
            bars.append(
                Bar(
                    "schedule",
                    number,
                    row.start,
                    next((each.start - _DAY for each in rows[number + 1 :]), None),
                )
            )
    for number, step in enumerate(settings.in_force):
        bars.append(Bar("order", number, step.start or days.soonest, step.last_day, step))
    for number, step in enumerate(scenario.measures):
        first = max(step.start or (days.soonest if days.is_of_outbreak else start), earliest)
        bars.append(Bar("measure", number, first, _last_day(first, step.days), step))
    return bars


def _with_scenario(settings: Settings, **changes: object) -> Settings:
    return settings.but(scenario=settings.scenario.but(name="", **changes))


def _with_steps(settings: Settings, bar: Bar, *steps: Intervention) -> Settings:
    """Put these in the place of the bar's own."""
    old = settings.in_force if bar.kind == "order" else settings.scenario.measures
    new = (*old[: bar.number], *steps, *old[bar.number + 1 :])
    return settings.but(in_force=new) if bar.kind == "order" else _with_scenario(settings, measures=new)


def _length(start: date, last_day: date | None) -> int | None:
    if last_day and last_day < start:
        raise InputError(tr("The last day comes before the first. Change one of them."))
    if last_day and (last_day - start).days >= LENGTH.high:
        raise InputError(tr("It can last a year at most. Leave the last day empty if it lasts to the end."))
    return (last_day - start).days + 1 if last_day else None


def _with_row_moved(settings: Settings, bar: Bar, start: date, last_day: date | None) -> Settings:
    """A row of the schedule stops at its neighbours. A gap that it leaves is a row that changes nothing."""
    rows = _rows(settings)
    ends = [*(row.start for row in rows[1:]), None]
    periods = [
        (n, row, end)
        for n, (row, end) in enumerate(zip(rows, ends, strict=True))
        if row != Change(start=row.start)
    ]
    after = min((row.start for n, row, _ in periods if n > bar.number), default=date.max)
    start = min(max([start, *(end for n, _, end in periods if n < bar.number and end)]), after - _DAY)
    end = min(max(last_day, start) + _DAY if last_day else date.max, after)
    moved = [
        (row.but(start=start), None if end == date.max else end) if n == bar.number else (row, own)
        for n, row, own in periods
    ]
    gaps = {each: Change(start=each) for _, each in moved if each}
    by_day = gaps | {row.start: row for row, _ in moved}
    return _with_scenario(settings, schedule=tuple(by_day[day] for day in sorted(by_day)))


def moved(settings: Settings, bar: Bar, start: date, last_day: date | None) -> Settings:
    """Give the bar other days. One that has a `step` takes that step's number of beds or people too."""
    if bar.kind == "schedule":
        return _with_row_moved(settings, bar, start, last_day)
    if bar.kind == "variant":
        return (
            moved(settings, bar._replace(kind="sliders"), start, None)
            if not settings.diseases
            else _with_scenario(settings, variant_from=start)
        )
    if bar.kind == "vaccine":
        return _with_scenario(settings, doses_from=start)
    length = _length(start, last_day)
    if bar.step:
        return _with_steps(settings, bar, bar.step.but(start=start, days=length))
    return settings.but(
        scenario=settings.scenario.starting(start, settings.delta_arrives).but(name="", lasts=length)
    )


def added(settings: Settings, measure: ControlMeasure, start: date, last_day: date | None) -> Settings:
    """Add a period of the measure to the plan. Its beds are in the selected place."""
    place = settings.place if measure.acts_on in BED_TARGETS else ""
    step = Intervention.of(measure, start=start, days=_length(start, last_day), place=place)
    return _with_scenario(settings, measures=(*settings.scenario.measures, step))


def repeated(settings: Settings, bar: Bar, days: Days) -> Settings:
    """Add the measure again after its last period, with a pause as long as the one before, or as itself."""
    if not (bar.step and bar.last_day):
        return settings
    own = sorted(
        (each.start, each.last_day or days.until) for each in bars_of(settings, days) if each.lane == bar.lane
    )
    length = bar.last_day - bar.start + _DAY
    pause = max(own[-1][0] - own[-2][1] - _DAY, _DAY) if own[1:] else length
    start = max(max(last for _, last in own) + _DAY + pause, days.soonest)
    if start > days.until:
        raise InputError(tr("It would start after {day}. Look further ahead first.", day=days.until))
    return _with_scenario(
        settings, measures=(*settings.scenario.measures, bar.step.but(start=start, days=length.days))
    )


def removed(settings: Settings, bar: Bar) -> Settings:
    """The sliders' bar stays, and the sliders go back to no change. An order is forgotten, as if never given."""
    if bar.step:
        return _with_steps(settings, bar)
    if bar.kind == "variant":
        return _with_scenario(
            settings, **dict.fromkeys(("variant_escape", "variant_spread", "variant_harm", "variant_from"))
        )
    if bar.kind == "vaccine":
        return _with_scenario(settings, doses=None, doses_from=None)
    if bar.kind == "sliders":
        return _with_scenario(
            settings, relative=False, **dict.fromkeys(("contacts", "isolation", "doses", "lasts"))
        )
    rows = [Change(start=row.start) if n == bar.number else row for n, row in enumerate(_rows(settings))]
    return _with_scenario(
        settings, schedule=tuple(rows) if any(row != Change(start=row.start) for row in rows) else ()
    )


def with_order_changed(settings: Settings, bar: Bar, is_ordered: bool) -> tuple[Settings, Bar]:
    """Move a measure between the plan that is being tried and the orders. Return its new bar too."""
    if not bar.step or is_ordered == (bar.kind == "order"):
        return settings, bar
    settings = removed(settings, bar)
    new = bar._replace(
        kind="order" if is_ordered else "measure",
        number=len(settings.in_force if is_ordered else settings.scenario.measures),
    )
    return _with_steps(settings, new, bar.step), new


def with_vaccine(settings: Settings, days: Days, area: Area) -> Settings:
    """Give the vaccination slider a day of its own. Both start within published planning ranges, if they fit."""
    scenario = settings.scenario.scaled_to(area)
    doses = scenario.doses or float(f"{_VACCINATED_A_WEEK * area.population.sum() / 7:.2g}")
    day = days.soonest + min(_VACCINE_AFTER, (days.until - days.soonest) / 2)
    return settings.but(
        scenario=scenario.with_own_slider("doses").with_sliders(name="", doses=doses, doses_from=day)
    )
