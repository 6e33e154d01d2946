"""Everything in the Rt and reporting view, for one set of reported counts."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from datetime import date

import numpy as np

from core._basics.errors import InputError
from core._basics.series import Series
from core._basics.table import Cell, Column, Table
from core._basics.task import Task
from core._basics.text import QT_TR_NOOP, tr
from core._data.check_words import allowed_for, rates_warning
from core._data.checks import adjusted, is_of_rates
from core._data.places.figures import national_population, provinces
from core._data.places.names import IRAN
from core._data.public import store
from core._inference.rt.analysis import Fatality, RtAnalysis, RtCounts, RtOptions
from core._inference.rt.counts import RtEstimate
from core._project.mortality_study import MortalityStudy

METHOD_NAMES = {
    "cori": QT_TR_NOOP("Cori"),
    "seird": QT_TR_NOOP("SEIRD, under-reporting"),
    "seird-as-reported": QT_TR_NOOP("SEIRD, as reported"),
    "wallinga-teunis": QT_TR_NOOP("Wallinga-Teunis"),
}
FIRST_WAVE_END = date(2020, 4, 30)
NATIONAL_EVENTS = (
    (date(2020, 2, 22), QT_TR_NOOP("Schools close in Qom")),
    (date(2020, 2, 28), QT_TR_NOOP("Schools close nationwide")),
    (date(2020, 3, 5), QT_TR_NOOP("Testing expands")),
    (date(2020, 3, 7), QT_TR_NOOP("Office hours cut")),
    (date(2020, 3, 14), QT_TR_NOOP("Shrines close")),
    (date(2020, 3, 17), QT_TR_NOOP("Nowruz travel")),
    (date(2020, 3, 22), QT_TR_NOOP("Businesses close")),
    (date(2020, 3, 28), QT_TR_NOOP("Travel and gatherings limited")),
)


def own_reports(
    series_of: Callable[[str], Series | None], confirmed: Collection[date], people: float
) -> RtCounts:
    """With flaws of reporting mended, as they would pass for changes in Rt."""
    found, warnings = {}, []
    for measure in ("cases", "deaths"):
        if series := series_of(measure):
            found[measure], flaws = adjusted(series, measure, confirmed)
            warnings += [allowed_for(flaw, measure) for flaw in flaws]
            if is_of_rates(series.values):
                warnings.append(rates_warning(measure))
    return RtCounts(
        found.get("cases"), series_of("recoveries"), found.get("deaths"), people, warnings=tuple(warnings)
    )


def reports_of(study: MortalityStudy, place: str) -> RtCounts:
    """The user's own counts; else the national reports, or a province's excess deaths."""
    people = (national_population() if place == IRAN else study.area(place).population).sum()
    own = own_reports(lambda measure: study.own(measure, place), study.confirmed, people)
    if own.cases or own.deaths:
        return own
    if place == IRAN:
        cases, recoveries, deaths = map(store.national, ("cases", "recoveries", "deaths"))
        return RtCounts(cases, recoveries, deaths, people, sum(a.icu_beds for a in provinces().values()))
    from core._inference.deaths.published import smoothed

    return RtCounts(None, None, smoothed(study.excess(place).deaths), people)


@dataclass(frozen=True, eq=False)
class RtView:
    counts: Series
    of_cases: bool
    estimates: dict[str, RtEstimate]  # by label, the leading one first
    fatality: Fatality | None
    icu_past: Series | None
    icu_ahead: dict[float, Series]
    icu_beds: float
    notes: list[str]

    def active_cases(self) -> Series | None:
        """Reported, until the outlook's end, if Rt stays as it is."""
        from core._inference.rt.seird import ICU_SHARE

        if not (past := self.icu_past):
            return None
        return Series.daily(past.first_day, np.append(past.values, self.icu_ahead[1.0].values) / ICU_SHARE)


def rt_view(reports: RtCounts, options: RtOptions, seed: int, task: Task) -> RtView:
    from core._inference.rt.seird import project_icu

    analysis = RtAnalysis(reports, options, seed)
    methods = list(METHOD_NAMES) if reports.cases else ["cori", "wallinga-teunis"]
    fatality, notes, estimates = analysis.fatality(), list(analysis.warnings), {}
    for done, method in enumerate(methods):
        task.progress(done / len(methods))
        of_deaths = method == "wallinga-teunis" and (
            not reports.cases or (fatality and np.nansum(analysis.deaths) > 100)
        )
        label = tr("Wallinga-Teunis, from deaths") if of_deaths else tr(METHOD_NAMES[method])
        try:
            estimates[label] = analysis.rt(method, task, bool(of_deaths and reports.cases))
        except InputError:
            if method == methods[-1] and not estimates:
                raise
    leading = next(iter(estimates.values()))
    notes += screening_notes(leading)
    notes += fatality_notes(fatality)
    if tr(METHOD_NAMES["seird"]) in estimates:
        notes.append(tr("SEIRD counts people as infectious for four weeks, so its Rt lies further from 1."))
    past = None
    ahead: dict[float, Series] = {}
    seird = estimates.get(tr(METHOD_NAMES["seird"]))
    if seird and reports.icu_beds and not np.isnan(rt := seird.band.median[-1]):
        past, ahead = project_icu(analysis.counts, float(rt), reports.population, analysis.share())
    return RtView(
        analysis.counts, bool(reports.cases), estimates, fatality, past, ahead, reports.icu_beds, notes
    )


def fatality_notes(fatality: Fatality | None) -> list[str]:
    if not (fatality and any((curve.values > 100).any() for curve in fatality.curves.values())):
        return []
    return [
        tr(
            "A corrected CFR above 100% means more deaths than cases old enough to have died: "
            "cases were missed, or found only shortly before death."
        )
    ]


def screening_notes(estimate: RtEstimate) -> list[str]:
    notes = [
        tr(
            "The inflated first days are hidden, and the last {days} are provisional.",
            days=estimate.provisional_days,
        )
    ]
    if estimate.too_few_days:
        notes.append(tr("Too few cases on {days} days: no Rt is shown for them.", days=estimate.too_few_days))
    return notes


def rt_table(estimates: dict[str, RtEstimate]) -> Table:
    leading = next(iter(estimates.values()))
    rows: list[list[Cell]] = [
        [
            leading.band.days[index].item(),
            *(None if np.isnan(e.band.median[index]) else e.band.at(index) for e in estimates.values()),
            tr("provisional") if leading.is_provisional(index) else "",
        ]
        for index in leading.shown
    ]
    return Table(tr("Rt"), [Column(tr("Date")), *map(Column, estimates), Column(tr("Note"))], rows)
