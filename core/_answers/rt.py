"""Everything in the Rt and reporting view, for one set of reported counts."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple

import numpy as np

from core._basics.dataset import Dataset, Key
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
from core._data.tables.common.diseases import DISEASES
from core._inference.rt.analysis import Fatality, RtAnalysis, RtCounts, RtOptions
from core._inference.rt.counts import RtEstimate
from core._inference.rt.interval import SerialInterval, disease_interval, study_interval
from core._models.disease import diseases
from core._project.mortality_study import MortalityStudy
from core._project.project import STUDY_LAST_DAY

STUDY_DISEASE = "covid"
_LEADING = ("cases", "deaths")  # Rt needs one of them
_MEASURES = (*_LEADING, "recoveries")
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


class OwnCounts(NamedTuple):
    """The user's counts of one disease in one place."""

    disease: str  # the key of a shipped disease; empty where it is not known
    series: dict[str, Series]  # by measure

    @property
    def leading(self) -> Series | None:
        return self.series.get("cases") or self.series.get("deaths")

    @property
    def interval(self) -> SerialInterval:
        """The shipped COVID-19 is Omicron, so counts that end within the study keep the study's interval."""
        if not (self.disease and self.leading):
            return study_interval()
        if self.disease == STUDY_DISEASE and self.leading.last_day <= STUDY_LAST_DAY:
            return study_interval()
        return disease_interval(self.disease)


def disease_name(key: str) -> str:
    """Name the disease as a table does, since "influenza" in a table need not be seasonal."""
    if not key:
        return tr("Not stated")
    return tr(DISEASES[key]) if key in DISEASES else diseases()[key].title


def diseases_named(dataset: Dataset, place: str) -> list[str]:
    """List the diseases whose cases or deaths the table gives for this place."""
    return [
        disease
        for disease in dataset.diseases
        if any(Key(measure, place, "", disease) in dataset.totals for measure in _LEADING)
    ]


def counts_in(dataset: Dataset, place: str, disease: str) -> OwnCounts:
    """A column that names no disease is used only if the table names no other disease."""
    family, named = diseases()[disease].family if disease else "", diseases_named(dataset, place)
    if named and family not in named:
        return OwnCounts(disease, {})
    labels = ("", family) if len(named) < 2 else (family,)  # the later one wins
    keys = (Key(measure, place, "", label) for measure in _MEASURES for label in labels)
    return OwnCounts(disease, {key.measure: dataset.totals[key] for key in keys if key in dataset.totals})


def study_diseases(study: MortalityStudy, place: str) -> list[str]:
    """List the diseases in the user's tables, those of the newest table first, and COVID-19 first among them.

    An empty key stands for the tables that name none. Beside tables of COVID-19 they count as COVID-19.
    """
    found: list[str] = []
    for dataset in reversed(study.datasets):
        named = sorted(diseases_named(dataset, place), key=lambda disease: disease != STUDY_DISEASE)
        found += named or ([""] if counts_in(dataset, place, "").leading else [])
    unnamed = STUDY_DISEASE if STUDY_DISEASE in found else ""
    return list(dict.fromkeys(disease or unnamed for disease in found))


def study_counts(study: MortalityStudy, place: str, disease: str | None = None) -> OwnCounts:
    """Take each measure from the newest table that has it. The default disease is the first that is listed."""
    if disease is None:
        disease = next(iter(study_diseases(study, place)), "")
    series: dict[str, Series] = {}
    for dataset in study.datasets:
        if diseases_named(dataset, place) or disease in ("", STUDY_DISEASE):
            series |= counts_in(dataset, place, disease).series
    return OwnCounts(disease, series)


def own_reports(own: OwnCounts, confirmed: Collection[date], people: float) -> RtCounts:
    """With flaws of reporting mended, as they would pass for changes in Rt."""
    found, warnings = {}, []
    for measure in _LEADING:
        if series := own.series.get(measure):
            found[measure], flaws = adjusted(series, measure, confirmed)
            warnings += [allowed_for(flaw, measure) for flaw in flaws]
            if is_of_rates(series.values):
                warnings.append(rates_warning(measure))
    cases, recoveries, deaths = found.get("cases"), own.series.get("recoveries"), found.get("deaths")
    return RtCounts(cases, recoveries, deaths, people, warnings=tuple(warnings), disease=own.disease)


def reports_of(study: MortalityStudy, place: str, disease: str | None = None) -> RtCounts:
    """The user's own counts; else the national reports, or a province's excess deaths."""
    people = (national_population() if place == IRAN else study.area(place).population).sum()
    own = own_reports(study_counts(study, place, disease), study.confirmed, people)
    if own.cases or own.deaths:
        return own
    if place == IRAN:
        cases, recoveries, deaths = map(store.national, ("cases", "recoveries", "deaths"))
        icu_beds = sum(area.icu_beds for area in provinces().values())
        return RtCounts(cases, recoveries, deaths, people, icu_beds, disease=STUDY_DISEASE)
    from core._inference.deaths.published import smoothed

    # Two standard deviations of the smoothed series, which is a mean of four weeks.
    excess = study.excess(place)
    noise = excess.sd / excess.deaths.lengths[0]
    known = STUDY_DISEASE if study.is_built_in else ""
    return RtCounts(None, None, smoothed(excess.deaths), people, noise=noise, disease=known)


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
    disease: str  # empty where it is not known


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


def interval_text(interval: SerialInterval, disease: str) -> str:
    """Say which serial interval was used, and where it comes from."""
    mean, sd = interval.mean, interval.sd
    if interval.source == "given":
        return tr("The serial interval is {mean} days with an sd of {sd}, as given.", mean=mean, sd=sd)
    if interval.source == "study":
        return tr(
            "The serial interval is {mean} days with an sd of {sd}: that of COVID-19 in 2020–21.",
            mean=mean,
            sd=sd,
        )
    return tr(
        "The serial interval is {mean} days with an assumed sd of {sd}: the latent and infectious periods "
        "of {disease}.",
        mean=mean,
        sd=sd,
        disease=diseases()[disease].title,
    )


def other_disease_notes(disease: str) -> list[str]:
    """Warn that some methods have the figures of COVID-19 built in, if the disease is another."""
    if disease in ("", STUDY_DISEASE):
        return []
    return [
        tr(
            "SEIRD, under-reporting and the corrected CFR assume the delays and fatality of COVID-19. "
            "They may not suit {disease}.",
            disease=disease_name(disease),
        )
    ]


def rt_title(disease: str) -> str:
    return tr("Rt of {disease}", disease=disease_name(disease)) if disease else tr("Rt")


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
    if fatality or any(method in shown for method in ("seird", "seird-as-reported")):
        notes += other_disease_notes(reports.disease)
    view = RtView(
        analysis.counts, estimates, fatality, None, {}, {}, reports.icu_beds, notes, reports.disease
    )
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


def rt_table(estimates: dict[str, RtEstimate], disease: str = "") -> Table:
    leading = next(iter(estimates.values()))
    rows: list[list[Cell]] = [
        [
            leading.band.days[index].item(),
            *(None if np.isnan(e.band.median[index]) else e.band.at(index) for e in estimates.values()),
            tr("provisional") if leading.is_provisional(index) else "",
        ]
        for index in leading.shown
    ]
    return Table(rt_title(disease), [Column(tr("Date")), *map(Column, estimates), Column(tr("Note"))], rows)
