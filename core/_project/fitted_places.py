"""A study's models, ready to run, with what the user should know about each."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from core._basics.beds import BedsNow
from core._basics.cache import cached
from core._basics.doubt import KINDS, Cause, Doubt, Effect, gravest_first
from core._basics.errors import DataMissing
from core._basics.series import Series
from core._data.places.figures import IRAN, provinces
from core._data.public import store
from core._inference.admission_level import AdmissionLevel, shipped_level
from core._inference.deaths.fit import FitLabel, Method
from core._inference.deaths.published import smoothed
from core._inference.simulators.age_structured import AgeSimulator
from core._inference.simulators.simulator import Simulator, measured_level

from .doubts import doubts_in_figures
from .mortality_study import MortalityStudy
from .study import NeedsPopulation, NoData

if TYPE_CHECKING:
    from core._inference.simulators.kerman import KermanSimulator

_MID_OUTBREAK = 0.25  # a first period with this share of the peak's deaths


class FittedPlace(NamedTuple):
    model: Simulator
    observed: Series | None  # the deaths that it was fitted to; None without the public data
    smoothed: bool
    admissions: Series | None = None
    occupancy: tuple[Series | None, Series | None] = (None, None)  # of wards and ICU
    raised: Mapping[
        str, Series
    ] = {}  # the weeks that late reports are expected to raise, by their middle days
    has_parts: bool = False  # several diseases
    beds_now: Mapping[str, BedsNow] = {}  # where the officer is asked for empty beds


def level_key(place: str, label: FitLabel | None) -> str:
    """Of a shipped fit, or without a label of the shipped Kerman model."""
    a = label.assumptions if label else None
    return f"{place} {label.method} {a.set_name} {a.ifr}" if label and a else place


def _level(study: MortalityStudy, bare: Simulator, label: FitLabel | None, shipped: bool) -> AdmissionLevel:
    """The user's admissions, else the public ones. Admissions of another period say nothing."""
    place = bare.area.name
    if (own := study.own("admissions", place)) and len((level := measured_level(bare, own)).logs):
        return level
    if shipped:
        return shipped_level(level_key(place, label))
    return measured_level(bare, study.public().admissions(place) if study.is_built_in else None)


def age_model(study: MortalityStudy, place: str, method: Method, draws: int | None = None) -> AgeSimulator:
    area, fit = study.area(place), study.find_fit(place, method).fit
    # The level is taken under the fit's own assumptions, so that it cannot undo a what-if.
    level = _level(study, AgeSimulator(area, fit.label.assumptions, fit), fit.label, fit not in study.fits)
    level = level._replace(recent=level.recent and study.is_built_in)
    return AgeSimulator(
        area, study.assumptions, replace(fit, rt=fit.rt[:, :draws], seeds=fit.seeds[:draws]), level
    )


def kerman_model(
    study: MortalityStudy, place: str, as_published: bool = False, draws: int | None = None
) -> "KermanSimulator":
    """`as_published` leaves its admissions as the paper's ratios give them."""
    from core._inference.deaths.kerman_calibration import calibrate, shipped_calibration
    from core._inference.simulators.kerman import KermanSimulator

    area, public = study.area(place), study.uses_public_deaths(place)
    shipped = public and not any(edit.name == place and edit.population for edit in study.areas)
    calibration = shipped_calibration(place) if shipped else calibrate(area, study.evidence(place), public)
    bare = KermanSimulator(area, study.assumptions, calibration, study.seed)
    if as_published:
        return bare
    return KermanSimulator(
        area, study.assumptions, calibration, study.seed, _level(study, bare, None, shipped), draws
    )


def runnable(
    study: MortalityStudy, place: str, model: str, method: Method, draws: int | None = None
) -> Simulator:
    if place not in study.places:
        raise NoData(place)
    if study.place(place).region.key == IRAN and not study.has_population(place):
        raise NeedsPopulation(place)
    runner = (
        kerman_model(study, place, draws=draws)
        if model == "kerman"
        else age_model(study, place, method, draws)
    )
    runner.followed = study.followed
    runner.doubts = gravest_first(_doubts(study, runner, method))
    return runner


def _doubts(
    study: MortalityStudy, model: "AgeSimulator | KermanSimulator", method: Method
) -> Iterator[Doubt]:
    area, is_of_ages = model.area, isinstance(model, AgeSimulator)
    counted = [kind for kind in KINDS if getattr(area, f"free_{kind}_beds") is not None]
    yield from doubts_in_figures(study, model, counted)
    if isinstance(model, AgeSimulator):
        yield from model.fit.label.doubts
    if not study.is_built_in:
        yield Doubt(Cause.DEATHS_ALONE, area.name, Effect.NONE if model.level.recent else Effect.ONLY_IF_SURE)
    elif not model.level.recent:
        yield Doubt(Cause.NO_ADMISSIONS, area.name, Effect.ONLY_IF_SURE)
    is_public = study.uses_public_deaths(area.name)
    shares_of_provinces = (each.share_of_first_doses for each in provinces().values())
    notes = {
        Cause.OTHER_ASSUMPTIONS: is_of_ages and not study.find_fit(area.name, method).exact,
        Cause.REPORTED_DEATHS: not is_of_ages and area.name == "Kerman" and is_public,
        Cause.WHOLE_POPULATION: area.name not in provinces()
        and area.share_of_first_doses in shares_of_provinces,
        Cause.MID_OUTBREAK: not is_public and _starts_mid_outbreak(study.evidence(area.name).deaths),
    }
    yield from (Doubt(cause, area.name) for cause in notes if notes[cause])


def prepare(study: MortalityStudy, place: str, model: str, method: Method) -> FittedPlace:
    return _prepare(study, place, model, method, store.have_data())


@cached
def _prepare(study: MortalityStudy, place: str, model: str, method: Method, _has_data: bool) -> FittedPlace:
    runner, observed = runnable(study, place, model, method), _observed(study, place, model, method)
    occupancy = study.own("ward_occupancy", place), study.own("icu_occupancy", place)
    is_mean = (
        observed is not None and (model, method) != ("age", "forecast") and study.fits_weekly_excess(place)
    )
    return FittedPlace(runner, observed, is_mean, study.admissions(place), occupancy)


def _starts_mid_outbreak(deaths: Series) -> bool:
    values = deaths.values[~np.isnan(deaths.values)]
    return bool(np.median(values[:3]) > _MID_OUTBREAK * values.max())


def _observed(study: MortalityStudy, place: str, model: str, method: Method) -> Series | None:
    try:
        evidence = study.evidence(place)
    except DataMissing:
        return None
    if model == "kerman":
        from core._inference.deaths.kerman_calibration import target_for

        return target_for(study.area(place), evidence, study.uses_public_deaths(place)).by_week()
    return (
        smoothed(evidence.deaths)
        if method == "published" and evidence.baseline_sd is not None
        else evidence.deaths
    )
