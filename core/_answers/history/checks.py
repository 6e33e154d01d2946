"""The reconstruction against data that it was not fitted to."""

import math
from datetime import date
from typing import NamedTuple

import numpy as np

from core._basics.calendar import days_since
from core._basics.table import Cell, Column, Table
from core._basics.text import tr
from core._data.places.figures import serosurveys
from core._data.places.names import show_place
from core._data.public import store
from core._inference.reconstruction import WAVE_ENDS
from core._models.age_structured.assumptions import IFR_NAMES
from core._project.mortality_study import MortalityStudy

from .country import summaries

SURVEY_DAY = date(2020, 9, 16)
_FIRST_COMPARED = date(2020, 3, 1)


class SurveyFit(NamedTuple):
    place: str
    observed: float  # percent
    modelled: dict[str, float]  # by IFR source
    log_likelihood: dict[str, float]


def compare_ifr_sources(study: MortalityStudy) -> list[SurveyFit]:
    """The binomial likelihood of Khalagi et al.'s counts, averaged over draws, under each source."""
    parts = {ifr: summaries(study.public().assuming(study.assumptions.but(ifr=ifr))) for ifr in IFR_NAMES}
    found = []
    for survey in serosurveys():
        if math.isnan(n := survey.samples):
            continue
        k = survey.positive
        ways = math.lgamma(n + 1) - math.lgamma(k + 1) - math.lgamma(n - k + 1)
        modelled, likelihood = {}, {}
        for ifr, provinces in parts.items():
            part = provinces[survey.place]
            p = np.clip(part.quantity("seroprevalence")[part.index(SURVEY_DAY)] / 100, 1e-6, 1 - 1e-6)
            logs = ways + k * np.log(p) + (n - k) * np.log1p(-p)
            modelled[ifr] = 100 * float(np.median(p))
            likelihood[ifr] = float(np.logaddexp.reduce(logs) - np.log(len(logs)))
        found.append(SurveyFit(survey.place, 100 * k / n, modelled, likelihood))
    return found


def ifr_table(fits: list[SurveyFit]) -> Table:
    columns = [Column(tr("Province")), Column(tr("Survey"), "%", 1)]
    columns += [Column(tr(name), "%", 1) for name in IFR_NAMES.values()]
    columns += [
        Column(tr("Log-likelihood, {source}", source=tr(name)), decimals=1) for name in IFR_NAMES.values()
    ]
    rows: list[list[Cell]] = [
        [show_place(f.place), f.observed, *f.modelled.values(), *f.log_likelihood.values()] for f in fits
    ]
    return Table(tr("IFR sources against the serosurvey"), columns, rows)


def ifr_verdict(fits: list[SurveyFit]) -> str:
    totals = {ifr: sum(fit.log_likelihood[ifr] for fit in fits) for ifr in IFR_NAMES}
    better, worse = sorted(totals, key=lambda ifr: -totals[ifr])
    return tr(
        "The IFR of {source} fits the national serosurvey better: log-likelihood {better} against {worse}, "
        "and ahead in {count} of {total} provinces.",
        source=tr(IFR_NAMES[better]),
        better=round(totals[better]),
        worse=round(totals[worse]),
        count=sum(fit.log_likelihood[better] > fit.log_likelihood[worse] for fit in fits),
        total=len(fits),
    )


def admissions_ratios(study: MortalityStudy) -> dict[str, np.ndarray]:
    """Modelled ÷ confirmed admissions for each province and week, with its wave and month."""
    rows = []
    for place, part in summaries(study.public()).items():
        weeks = store.admissions(place).until(part.as_of).by_week()
        compared = (days_since(weeks.starts, _FIRST_COMPARED) >= 0) & (weeks.values >= 7)
        # A series with weeks left out would stretch the week before each gap, and so move its middle.
        starts, middles, seen = weeks.starts[compared], weeks.middles[compared], weeks.values[compared]
        running = np.append(0, np.cumsum(np.median(part.admissions, axis=1)))
        begin = np.maximum(days_since(starts, part.first_day), 0)
        wave = np.searchsorted(np.array(WAVE_ENDS, "datetime64[D]"), middles) + 1
        month = days_since(middles, _FIRST_COMPARED) / 30.44
        rows.append((np.full(len(seen), place), (running[begin + 7] - running[begin]) / seen, wave, month))
    return dict(
        zip(("province", "ratio", "wave", "month"), map(np.concatenate, zip(*rows, strict=True)), strict=True)
    )
