"""The `plan` command: a pandemic that has not come, with `forecast`'s options and JSON."""

from argparse import Namespace
from datetime import date, timedelta

from core._answers.doubts import doubt_lines
from core._answers.scenarios.outlook import outcome
from core._answers.scenarios.supplies import supply_name
from core._basics.beds import BedsNow
from core._basics.doubt import KINDS, Cause, Doubt
from core._basics.errors import InputError
from core._basics.text import show_list, tr
from core._data.places.figures import provinces
from core._data.places.names import IRAN, match_place
from core._inference.forecast.reporting import quantiles_of, weekly_totals
from core._inference.forecast.simulator import Weeks
from core._inference.simulators.simulator import Runs
from core._models.exercise import Exercise
from core._project.exercise_study import ExerciseStudy
from core._project.project import Project

from . import inputs
from .interventions import interventions, scenario_from
from .outbreak import bed_facts, beds_json, new_outbreak, period_json, save_outbreak, weeks_json, weeks_table
from .output import emit, facts, warn

_NOBODY = BedsNow(0, False, None, False)


def _project(args: Namespace) -> Project:
    if args.basis == "forecast":
        raise InputError(tr("A plan has no counts to forecast from. Leave out --basis."))
    if (province := match_place(args.province)) not in provinces():
        raise InputError(
            tr("A plan is for one province. Choose from {options}.", options=show_list(provinces()))
        )
    arrives = inputs.day(args.arrives) or (inputs.day(args.today) or date.today()) + timedelta(1)
    project = new_outbreak(args).but(
        place=province,
        exercise=Exercise(arrives=arrives, spread=args.spread, severity=args.severity),
        in_force=tuple(step.but(start=step.start or arrives) for step in interventions(args.ordered, None)),
    )
    if args.population is not None:
        project = project.with_area(project.area_edit(province).but(population=args.population))
    return project.with_free_beds(province, ward=args.ward_beds, icu=args.icu_beds)


def _weeks(runs: Runs) -> Weeks:
    counts = {name: weekly_totals(getattr(runs, name)) for name in ("admissions", "deaths")}
    needs = {f"{kind}_need": getattr(runs, kind)[6::7] for kind in KINDS}
    return {name: quantiles_of(draws.round()) for name, draws in (counts | needs).items()}


def plan(args: Namespace) -> int:
    project = _project(args)
    province = project.settings.place
    model = ExerciseStudy.of(project).forecast(province)
    as_of, chosen = model.data_end, scenario_from(args, model.data_end).scaled_to(model.area)
    scenario = chosen.but(until=as_of + timedelta(weeks=args.weeks))
    found, weeks = outcome(model, scenario), _weeks(model.run_ahead(scenario))
    beds, highest = {"ward": found.ward, "icu": found.icu}, {kind: found.highest(kind) for kind in KINDS}
    warn(warnings := doubt_lines([Doubt(Cause.EXERCISE, province)]))
    if args.save:
        save_outbreak(project.but(scenario=chosen), args)
    period = period_json(model, scenario, project.settings.diseases)
    place = {
        "place": province,
        "level": "province",
        "parent": IRAN,
        "as_of": as_of,
        "basis": "scenario",
        "step": "unknown",  # An exercise gives no weekly advice.
        "achieved": None,
        "infections": found.totals["infections"],
        **period,
        "warnings": warnings,
        "not_reported": [],
        "season": None,
        "weeks": weeks_json(as_of, weeks),
        "by_disease": {
            key: {"weeks": weeks_json(as_of, _weeks(runs.since(1)))}
            for key, runs in model.by_disease(scenario, None, 1).items()
        },
        "signal": found.graver.signal,
        **{kind: beds_json(beds[kind], _NOBODY, highest[kind]) for kind in KINDS},
    }
    totals = {name.capitalize(): each.show(whole=True) for name, each in found.totals.items()}
    needs = {supply_name(name): each.show(whole=True) for name, each in period["resources"].items()}
    tables = (
        weeks_table(
            f"Exercise in {province}, from {as_of + timedelta(1)}: median (95% interval)", as_of, weeks
        ),
        facts(f"Over these {args.weeks} weeks", totals | bed_facts(beds, highest) | needs),
    )
    emit(args.json, {"places": [place], "totals": [], "failures": {}}, tables)
    return 0
