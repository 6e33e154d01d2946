"""Everything that is shown of one place's future, in the window and the briefing alike."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date, timedelta
from typing import NamedTuple

from core._answers.doubts import doubt_lines
from core._basics.beds import BedsNow
from core._basics.cache import cached
from core._basics.doubt import Cause, Doubt, Effect
from core._basics.estimate import Estimate, median
from core._basics.series import Series
from core._inference.simulators.simulator import Simulator
from core._models.disease import Disease
from core._models.scenario import Scenario
from core._project.fitted_places import FittedPlace

from .outlook import PLOTTED, WEEKLY, Outlook, deaths_so_far, outlook
from .wording import added_beds_lines

_NEAR_DAYS_BACK = 49


class Projection(NamedTuple):
    outlook: Outlook
    observed: dict[str, Series]  # by the name of its plot
    smoothed: bool = False  # the observed deaths
    tested_weeks: int = 0  # how far ahead its forecasts have been scored
    parts: Mapping[str, Mapping[Disease, Series]] = {}  # by plot, each disease's median
    beds_now: Mapping[str, BedsNow] = {}
    notices: tuple[Doubt, ...] = ()
    past_waves: Mapping[
        str, Series
    ] = {}  # on the scenario basis: by plot, the forecast's median with no change
    achieved: Mapping[
        date | None, Estimate
    ] = {}  # the admissions averted so far, by the day on which orders began

    @property
    def doubts(self) -> tuple[Doubt, ...]:
        """Return the notices after the doubts that change a colour, and before those that do not."""
        own = self.outlook.current.doubts
        weighty = sum(doubt.effect > Effect.NONE for doubt in own)
        return (*own[:weighty], *self.notices, *own[weighty:])

    @property
    def warnings(self) -> list[str]:
        """Where there is no today, nobody can count the beds, and the card itself says that they are assumed."""
        weighty = (doubt for doubt in self.doubts if not (doubt.is_minor or doubt.is_footnote))
        doubts = (doubt for doubt in weighty if self.beds_now or doubt.cause is not Cause.BEDS_ASSUMED)
        return [*added_beds_lines(self.outlook), *doubt_lines(doubts)]

    @property
    def footnote(self) -> str:
        return " ".join(doubt_lines((doubt for doubt in self.doubts if doubt.is_footnote), with_remedy=False))

    @property
    def near_span(self) -> tuple[date, date]:
        """The last weeks and the period judged, for a chart that is read at a glance."""
        view = self.outlook
        return max(
            view.first_day, min(view.data_end - timedelta(_NEAR_DAYS_BACK), view.current.start)
        ), view.current.until

    @property
    def span(self) -> tuple[date, date]:
        """Return the period that is compared, and enough before it to show where it comes from."""
        now = self.outlook.current
        back = max(timedelta(_NEAR_DAYS_BACK), (now.until - now.start) / 3.5)
        return now.start - back, now.until


def project(
    found: FittedPlace,
    scenario: Scenario,
    kept: Sequence[Scenario] = (),
    cumulative: bool = False,
    parts: bool = True,
    shown_from: date | None = None,
) -> Projection:
    seen = found.observed, found.admissions and found.admissions.by_week(), *found.occupancy
    observed = {
        name: series
        for name, series in zip(("deaths", "admissions", "ward", "icu"), seen, strict=True)
        if series
    }
    view = outlook(found.model, scenario, kept, shown_from)
    return Projection(
        _with_deaths_so_far(found.model, view) if cumulative else view,
        observed | {f"{name} raised": weeks for name, weeks in found.raised.items()},
        found.smoothed,
        found.model.tested_weeks,
        _parts(found.model, view.current.scenario) if found.has_parts and parts else {},
        found.beds_now,
    )


@cached
def _parts(model: Simulator, scenario: Scenario) -> dict[str, dict[Disease, Series]]:
    parts = model.run_with_parts(scenario)[1]
    return {
        name: {
            disease: Series.daily(model.first_day, median(getattr(runs, name)) * (7 if name in WEEKLY else 1))
            for disease, runs in parts.items()
        }
        for name in PLOTTED
    }


def _with_deaths_so_far(model: Simulator, view: Outlook) -> Outlook:
    current, unchanged, *kept = (
        replace(case, bands=case.bands | {"total_deaths": deaths_so_far(model, case)})
        for case in (view.current, view.unchanged, *view.kept)
    )
    return replace(view, current=current, unchanged=unchanged, kept=tuple(kept))
