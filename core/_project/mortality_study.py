"""What follows from a project: each area's figures, evidence, fits and models."""

import hashlib
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple

import numpy as np

from core._basics.cache import cached
from core._basics.calendar import days_since
from core._basics.dataset import Survey
from core._basics.errors import InputError
from core._basics.series import Series
from core._basics.task import Task
from core._basics.text import tr
from core._data.places.figures import AGES, Area, provinces, serosurveys
from core._data.places.names import IRAN, show_place
from core._data.public import store
from core._inference import baseline
from core._inference.baseline import BaselineOptions, Excess
from core._inference.deaths.evidence import Evidence
from core._inference.deaths.fit import Fit, Method, fit
from core._inference.deaths.shipped import shipped_fits
from core._models.age_structured.assumptions import Assumptions
from core._models.measures import USUALLY_FOLLOWED
from core._models.scenario import KERMAN_ICU_BEDS

from .project import Project
from .study import Study

# The public admissions are a seven-day mean, perhaps centred: three days for that, and four for reporting.
_PUBLIC_ADMISSIONS_DELAY = 7


class NeedsFit(InputError):
    def __init__(self, place: str) -> None:
        super().__init__(
            tr("{place} has not been fitted to these data yet. Press Fit.", place=show_place(place))
        )


class FitMatch(NamedTuple):
    fit: Fit
    exact: bool  # False: made under other assumptions or figures, so its results are a what-if


@dataclass(frozen=True)
class MortalityStudy(Study):
    """An outbreak that is fitted to deaths: the published study, or one that release 1.0.0 fitted."""

    assumptions: Assumptions
    baseline: BaselineOptions
    fits: tuple[Fit, ...]
    is_built_in: bool

    @classmethod
    def of(cls, project: Project) -> "MortalityStudy":
        s, built_in = project.settings, project.outbreak.is_built_in
        has_own_beds = any(each.place == "Kerman" and each.icu is not None for each in s.free_beds)
        if built_in and s.model == "kerman" and not has_own_beds:
            project = project.with_free_beds("Kerman", icu=KERMAN_ICU_BEDS)
        return cls(
            **cls._of(project),
            assumptions=s.assumptions,
            baseline=s.baseline,
            fits=project.fits,
            is_built_in=built_in,
        )

    def assuming(self, assumptions: Assumptions) -> "MortalityStudy":
        return replace(self, assumptions=assumptions)

    def without_fits(self) -> "MortalityStudy":
        """What a fit depends on."""
        return replace(self, fits=(), free_beds=(), followed=USUALLY_FOLLOWED)

    def public(self) -> "MortalityStudy":
        """Without the user's own tables."""
        return replace(self, datasets=(), censuses=(), is_built_in=True)

    @property
    def places(self) -> list[str]:
        every = dict.fromkeys([*provinces(), *(edit.name for edit in self.areas if edit.name != IRAN)])
        return [place for place in every if self.is_built_in or self._own_deaths(place)]

    def own(self, measure: str, place: str) -> Series | None:
        """The user's newest series of this kind."""
        found = (dataset.total(measure, place) for dataset in reversed(self.datasets))
        return next((series for series in found if series is not None), None)

    def excess(self, place: str) -> Excess:
        return _excess(self.own("all_deaths", place), place, self.baseline, self.confirmed)

    def baseline_error(self, place: str) -> float:
        """Of the deaths that the place is fitted to. The epidemic's own deaths have no baseline."""
        if place == IRAN or self.uses_public_deaths(place):
            return baseline.shipped_error(place)
        return self.excess(place).relative_error if self._own_deaths(place) == "all_deaths" else 0

    def excess_by_age(self, place: str) -> dict[str, Excess]:
        newest = next((d for d in reversed(self.datasets) if d.total("all_deaths", place) is not None), None)
        if newest is None:
            return (
                {age: baseline.published(place, age) for age in AGES} if place in (*provinces(), IRAN) else {}
            )
        ages = newest.by_age("all_deaths", place)
        return {
            age: baseline.regress(series, self.baseline)
            for age, series in ages.items()
            if np.nansum(series.values)
        }

    def admissions(self, place: str) -> Series | None:
        own = self.own("admissions", place)
        return own or (
            store.admissions(place)
            if self.is_built_in and place in provinces() and store.have_data()
            else None
        )

    def surveys(self, place: str) -> list[Survey]:
        every = (*serosurveys(), *(survey for dataset in self.datasets for survey in dataset.surveys))
        return [survey for survey in every if survey.place == place]

    def _own_deaths(self, place: str) -> str | None:
        """Which kind of deaths the user has given last. All-cause deaths come first within one table."""
        kinds = ((d, measure) for d in reversed(self.datasets) for measure in ("all_deaths", "deaths"))
        return next(
            (measure for dataset, measure in kinds if dataset.total(measure, place) is not None), None
        )

    def uses_public_deaths(self, place: str) -> bool:
        return self._own_deaths(place) is None and place in provinces()

    def fits_weekly_excess(self, place: str) -> bool:
        evidence = self.evidence(place)
        return evidence.baseline_sd is not None and evidence.deaths.frequency == "weekly"

    def evidence(self, place: str) -> Evidence:
        own_admissions = self.own("admissions", place)
        if self._own_deaths(place) == "deaths" and (own := self.own("deaths", place)):
            deaths, sd = own.trimmed().by_week(), None
        else:
            excess = self.excess(place)
            deaths, sd = excess.deaths, excess.margin[excess.first :] / excess.t_value
        if self.uses_public_deaths(place) and own_admissions is None:
            return Evidence(deaths, sd, store.admissions(place), _PUBLIC_ADMISSIONS_DELAY)
        if self.baseline.outbreak_start and not self.uses_public_deaths(place):
            keep = days_since(deaths.middles, self.baseline.outbreak_start) >= 0
            deaths, sd = deaths.select(keep), None if sd is None else sd[keep]
        return Evidence(deaths, sd, own_admissions)

    def keys(self, place: str, method: Method) -> tuple[str, str]:
        """Fingerprints of the user's own figures and deaths. Each is empty if they are as published."""
        basis = _area_key(self.area(place), self.own("admissions", place) if method == "forecast" else None)
        as_published = place in provinces() and basis == _area_key(provinces()[place], None)
        data_key = (
            ""
            if self.uses_public_deaths(place)
            else replace(self.evidence(place), admissions=None).fingerprint()
        )
        return "" if as_published else basis, data_key

    def find_fit(self, place: str, method: Method) -> FitMatch:
        area_key, data_key = self.keys(place, method)
        candidates = [
            f
            for f in reversed(self.fits)
            if (f.label.place, f.label.method, f.label.data_key) == (place, method, data_key)
        ]
        if not data_key:
            candidates.append(
                shipped_fits(self.assumptions.set_name or "central", self.assumptions.ifr, method)[place]
            )
        if not candidates:
            raise NeedsFit(place)
        for candidate in candidates:
            if (candidate.label.assumptions, candidate.label.area_key) == (self.assumptions, area_key):
                return FitMatch(candidate, True)
        # The nearest stand-in was fitted under the same published set, if there is one.
        family = self.assumptions.set_name, self.assumptions.ifr
        alike = (c for c in candidates if (c.label.assumptions.set_name, c.label.assumptions.ifr) == family)
        return FitMatch(next(alike, candidates[0]), False)

    def fit(self, place: str, method: Method, task: Task, quick: bool = False) -> Fit:
        """Always afresh."""
        evidence, keys = self.evidence(place), self.keys(place, method)
        return fit(self.area(place), self.assumptions, evidence, method, self.seed, quick, task, keys)


def _area_key(area: Area, admissions: Series | None) -> str:
    digest = hashlib.sha256(np.round([*area.population, area.ward_beds, area.icu_beds], 3).tobytes())
    for series in (area.doses, area.ward_beds_by_date, area.icu_beds_by_date, admissions):
        digest.update(Evidence(series).fingerprint().encode() if series else b"-")
    return digest.hexdigest()[:16]


def _excess(own: Series | None, place: str, options: BaselineOptions, confirmed: tuple[date, ...]) -> Excess:
    if own is not None:
        return _regressed(own, options, confirmed)
    if place not in (*provinces(), IRAN):
        raise InputError(tr("{place} has no deaths yet. Import them from the Data menu.", place=place))
    return baseline.published(place)


_regressed = cached(baseline.regress)
