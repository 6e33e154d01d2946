"""Everything in the Rt and reporting view, for one set of reported counts."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from core._basics.errors import InputError
from core._basics.series import Series
from core._basics.table import Cell, Column, Table
from core._basics.task import Task
from core._basics.text import QT_TR_NOOP, tr
from core._data.check_words import allowed_for, rates_warning
from core._data.checks import adjusted, is_of_rates
from core._data.places.figures import national_population, provinces, rows
from core._data.places.names import IRAN
from core._data.public import store
from core._inference.rt.analysis import Fatality, RtAnalysis, RtCounts, RtOptions
from core._inference.rt.counts import RtEstimate
from core._project.mortality_study import MortalityStudy

METHOD_NAMES = {
    "cori": QT_TR_NOOP("Cori"),
    "sird": QT_TR_NOOP("SIRD, under-reporting"),
    "sird-as-reported": QT_TR_NOOP("SIRD, as reported"),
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

    # Two standard deviations of the smoothed series, which is a mean of four weeks.
    excess = study.excess(place)
    return RtCounts(None, None, smoothed(excess.deaths), people, noise=excess.sd / excess.deaths.lengths[0])


@dataclass(frozen=True, eq=False)
class RtView:
    counts: Series
    estimates: dict[str, RtEstimate]  # by label, the leading one first
    fatality: Fatality | None
    active: Series | None  # as reported; only of the national reports, as are the next two
    active_ahead: dict[float, Series]  # by the factor on transmission
    published: dict[str, Series]  # the values that Saberi et al. state, by the label of their method
    icu_beds: float
    notes: list[str]


def icu_need(active: Series) -> Series:
    from core._inference.rt.sird import ICU_SHARE

    return active.with_values(ICU_SHARE * active.values)


def _published(last_day: date) -> dict[str, Series]:
    stated = [row for row in rows("figures/saberi_published") if row["date"] <= str(last_day)]
    days = np.array([row["date"] for row in stated], "datetime64[D]")
    return {
        tr(METHOD_NAMES[method]): Series(
            days, np.array([float(row[column] or "nan") for row in stated]), "daily"
        )
        for method, column in (("sird", "rt"), ("sird-as-reported", "rt_as_reported"))
        if stated
    }


def method_notes(method: str) -> list[str]:
    notes = {
        "sird": tr(
            "SIRD with under-reporting follows the paper's runs, which pull Rt and its interval towards 1. "
            "Rely on Cori's."
        ),
        "sird-as-reported": tr("SIRD is hidden where recoveries are missing, or leave no active cases."),
        "seird": tr("SEIRD counts people as infectious for four weeks, so its Rt lies further from 1."),
    }
    return [notes[method]] if method in notes else []


def rt_view(reports: RtCounts, options: RtOptions, seed: int, task: Task, with_seird: bool = False) -> RtView:
    from core._inference.rt.sird import active_ahead

    analysis = RtAnalysis(reports, options, seed)
    methods = [each for each in METHOD_NAMES if with_seird or not each.startswith("seird")]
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
    shown = [method for method in methods if tr(METHOD_NAMES[method]) in estimates]
    notes += [note for method in shown for note in method_notes(method)]
    view = RtView(analysis.counts, estimates, fatality, None, {}, {}, reports.icu_beds, notes)
    if not (reports.icu_beds and "sird-as-reported" in shown):
        return view
    counts, reported = analysis.counts, np.nan_to_num(analysis.reported)
    ahead = active_ahead(counts, reported, options.window, reports.population * analysis.share())
    active = counts.with_values(np.cumsum(reported[0] - reported[1] - reported[2]))
    return replace(view, active=active, active_ahead=ahead, published=_published(counts.last_day))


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
    days = estimate.provisional_days
    notes = (
        [tr("The inflated first days are hidden, and the last {days} are provisional.", days=days)]
        if days
        else []
    )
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
