"""`ostan forecast`: the window's weekly routine, for scripts."""

from argparse import Namespace
from dataclasses import replace
from datetime import timedelta
from typing import Any

import numpy as np

from core._answers.advice.steps import issued_forecast, step_of
from core._answers.doubts import doubt_lines
from core._answers.outbreak.forecast import PlaceForecast, forecast_place
from core._answers.outbreak.season import season_of
from core._answers.scenarios.notices import notices
from core._answers.scenarios.wording import BASIS_NAMES
from core._basics.dataset import Dataset
from core._basics.doubt import Cause
from core._basics.errors import InputError
from core._basics.estimate import Estimate
from core._basics.table import Table
from core._basics.text import tr, words
from core._data.places.counties import match_counties
from core._data.places.names import match_place
from core._data.places.tree import is_region
from core._data.tables.common.questions import circumstances
from core._data.tables.reader import assign_place
from core._inference.outbreak.reports import FITTED
from core._models.scenario import Scenario
from core._project.counts.joined import cut_at
from core._project.fit_all import Failure, for_each_place
from core._project.issued import IssuedForecast
from core._project.outbreak_study import OutbreakStudy
from core._project.places import county_of
from core._project.project import Project

from . import inputs
from .interventions import ordered_too_early, orders_from, plan_from, started_in_the_past
from .outbreak import bed_facts, beds_json, new_outbreak, period_json, save_outbreak, weeks_json, weeks_table
from .output import emit, facts, terminal_task, warn


def _named(dataset: Dataset, args: Namespace) -> Dataset:
    if not dataset.lacks_a_place:
        return dataset
    named = [name for name in args.places if name not in dataset.localities]
    if len(named) != 1 and (named or not args.population):
        raise InputError(tr("{name} names no place. Name one, or give --population.", name=dataset.name))
    name = named[0] if named else tr("Place")
    return assign_place(dataset, match_place(name) or name)


def _resolved(name: str, study: OutbreakStudy) -> str:
    """A province's name means the province, though a county may bear it too."""
    public, places = match_counties(name), map(study.place, study.places)
    alike = (p.key for p in places if words(name) in (words(p.key), words(p.name)) or county_of(p) in public)
    found = (key for key in (match_place(name), name, *alike) if key in study.places)
    return next(found, None) or match_place(name) or name


def _listed(keys: list[str], study: OutbreakStudy) -> list[str]:
    """Where each place has one hospital, that stands for the place, as it did before hospitals were places."""
    tree, parents = study.counts.tree, [study.place(key).parent for key in keys]
    alone = [
        parent.key
        for key, parent in zip(keys, parents, strict=True)
        if study.place(key).level == "hospital"
        and parent
        and parent.key in tree.totals
        and tree.parts[parent.key] == [key]
    ]
    return alone if len(alone) == len(keys) else keys


def _project(args: Namespace) -> tuple[Project, list[str]]:
    project = new_outbreak(args)
    told = circumstances(
        (disease.family for disease in project.settings.diseases),
        None if args.today else OutbreakStudy.of(project).today,
    )
    for path in args.file:
        dataset = _named(inputs.dataset_from(path, args, "admissions", told, project), args)
        project, _ = inputs.imported(project, dataset)
    if today := inputs.day(args.today):
        project = project.with_datasets(tuple(cut_at(each, today) for each in project.datasets))
    study = OutbreakStudy.of(project)
    if today and not study.places:
        raise InputError(
            tr("The files hold no counts that had ended by {day}. Give a later --today.", day=today)
        )
    if not study.places:
        raise InputError(
            tr("The files hold no admissions, patients in beds, cases or deaths. Name such a column.")
        )
    in_files = dict.fromkeys(
        key.place for table in study.datasets for key in table.series if key.measure in FITTED
    )
    named = [_resolved(name, study) for name in args.places]
    places = list(dict.fromkeys(named or _listed(list(in_files), study)))
    known = [place for place in places if place in study.places]
    project = _with_figures(project, known, args).but(in_force=orders_from(args, places, study.counts.tree))
    return project.but(place=known[0]) if args.places and known else project, places


def _with_figures(project: Project, places: list[str], args: Namespace) -> Project:
    """The figures are each place's. Hospitals that were not asked for by name share their parent's."""
    study, owners = OutbreakStudy.of(project), []
    for place in map(study.place, places):
        owners.append(
            place.parent.key if place.level == "hospital" and place.parent and not args.places else place.key
        )
    for key in dict.fromkeys(owners):
        has_own = is_region(key) or study.has_own_population(key)
        if args.population is not None and (len(set(owners)) == 1 or not has_own):
            project = project.with_area(project.area_edit(key).but(population=args.population))
        if (args.ward_beds, args.icu_beds) != (None, None):
            project = project.with_free_beds(key, ward=args.ward_beds, icu=args.icu_beds)
    return project


def _totals(study: OutbreakStudy, places: list[str]) -> list[str]:
    """Those above the places asked for, or among them."""
    lines = ((place, *place.ancestors) for place in map(study.place, places))
    wanted = {place.key for line in lines for place in line}
    return [key for key in study.counts.tree.totals if key in wanted]


def _season_json(study: OutbreakStudy, place: str) -> dict[str, Any] | None:
    season = season_of(study, place)
    if not season.thresholds:
        return None
    threshold, *levels = season.thresholds
    intensity = dict(zip(("medium", "high", "very-high"), levels, strict=True))
    return {"threshold": threshold, "level": season.level, "intensity": intensity}


def _warnings(study: OutbreakStudy, found: PlaceForecast, plan: Scenario) -> list[str]:
    """Scripts run on old files and assumed beds by choice, and find those two under `missing`."""
    doubts = (doubt for doubt in found.doubts if doubt.cause not in (Cause.OLD, Cause.BEDS_ASSUMED))
    model = study.forecast(found.place)
    return [
        *doubt_lines((*doubts, *notices(model, plan))),
        *ordered_too_early(model),
        *started_in_the_past(plan, found.as_of, study.today),
    ]


def _achieved(study: OutbreakStudy, place: str) -> Estimate | None:
    return study.forecast(place).achieved(study.in_force) if study.in_force else None


def _json(study: OutbreakStudy, found: PlaceForecast, plan: Scenario, warnings: list[str]) -> dict[str, Any]:
    place = study.place(found.place)
    nobody = {name: np.zeros(quantiles.shape) for name, quantiles in found.weeks.items()}
    parent_is_known = place.parent and (place.level == "province" or place.parent.parent)
    return {
        "place": found.place,
        "level": place.level,
        "parent": place.parent.key if place.parent and parent_is_known else None,
        "as_of": found.as_of,
        "basis": study.basis,
        "step": step_of(study.before_orders(), found.place, Scenario()),
        "achieved": _achieved(study, found.place),
        **period_json(study.forecast(found.place), plan, study.diseases),
        "warnings": warnings,
        "not_reported": study.counts.tree.not_reported(found.place),
        "season": _season_json(study, found.place),
        "weeks": weeks_json(found.as_of, found.weeks),
        "by_disease": {
            disease.key: {"weeks": weeks_json(found.as_of, found.by_disease.get(disease.key, nobody))}
            for disease in study.diseases
            if disease not in study.fits(found.place).failed
        },
        "signal": found.graver.signal,
        **{kind: beds_json(beds, found.now[kind], found.highest[kind]) for kind, beds in found.beds.items()},
    }


def _tables(study: OutbreakStudy, found: PlaceForecast) -> list[Table]:
    weeks = weeks_table(
        f"{found.place}, data until {found.as_of}: median (95% interval)", found.as_of, found.weeks
    )
    achieved = _achieved(study, found.place)
    about = {"Basis": tr(BASIS_NAMES[study.basis])} | (
        {"Admissions averted so far": achieved.show(whole=True)} if achieved else {}
    )
    return [
        weeks,
        facts(f"Beds, over these {len(weeks.rows)} weeks", about | bed_facts(found.beds, found.highest)),
    ]


def _warn_once(warnings: dict[str, list[str]]) -> None:
    """A warning that holds for every one of several places is printed once."""
    first, *others = [*warnings.values()] or [[]]
    of_all = [each for each in first if others and all(each in own for own in others)]
    warn(of_all)
    said = ((place, each) for place, own in warnings.items() for each in own if each not in of_all)
    warn(each if each.startswith(place) else f"{place}: {each}" for place, each in said)


def forecast(args: Namespace) -> int:
    project, places = _project(args)
    study = replace(OutbreakStudy.of(project), plans_from_tomorrow=False)
    study = replace(study, today=inputs.day(args.today) or study.today)
    plan = plan_from(args, places, study)
    totals = [key for key in _totals(study, places) if args.places or key not in places]
    every = list(dict.fromkeys([*totals, *places]))
    shown: dict[str, Any] = {}
    issued: dict[str, IssuedForecast] = {}
    warnings: dict[str, list[str]] = {}

    def work(place: str) -> PlaceForecast:
        """All that needs the place's fit is done while that is still remembered."""
        found = forecast_place(study, place, args.weeks, plan)
        whole = plan.but(until=found.as_of + timedelta(weeks=args.weeks))
        warnings[place] = _warnings(study, found, whole)
        shown[place] = _json(study, found, whole, warnings[place]) if args.json else _tables(study, found)
        if args.save:
            issued[place] = issued_forecast(study.before_orders(), place, args.weeks)
        return found

    results = for_each_place(work, every, terminal_task("Forecasting"))
    done = {result.place: result for result in results if isinstance(result, PlaceForecast)}
    failures = {result.place: result.message for result in results if isinstance(result, Failure)}
    _warn_once({place: warnings[place] for place in done})
    warn(f"{place}: {message}" for place, message in failures.items())
    if args.save and done:
        save_outbreak(project.but(scenario=plan).with_issued(issued.values()), args)
    document = {
        name: [shown[key] for key in keys if key in done]
        for name, keys in (("places", places), ("totals", totals))
    }
    failures = {place: message for place, message in failures.items() if place in places}
    emit(
        args.json,
        document | {"failures": failures},
        (table for place in done for table in shown[place]),
    )
    return 2 if len(failures) == len(places) else 1 if failures else 0
