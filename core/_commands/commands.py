"""The sub-commands that need no window. Each imports what it uses, to start quickly."""

from argparse import Namespace
from typing import Any

from core._basics.errors import InputError
from core._basics.estimate import Estimate
from core._basics.table import Column, Table
from core._basics.text import show_number, tr
from core._data.places.figures import provinces
from core._data.places.names import IRAN, find_province

from . import inputs
from .output import bed_risk_json, emit, facts, terminal_task, warn

_TUNING_PROVINCES = 15


def data(args: Namespace) -> None:
    from core._data.places.counties import have_counties
    from core._data.public.store import get_data

    folder = get_data(args.folder, terminal_task("Getting data"))
    counties = "ready" if have_counties() else "not in that folder; “ostan data get” downloads them"
    shown = facts("The public data are ready", {"Folder": str(folder), "Counties": counties})
    emit(args.json, {"folder": str(folder), "counties": have_counties()}, [shown])


def simulate(args: Namespace) -> None:
    from core._answers.scenarios.measure_words import lever_notes
    from core._answers.scenarios.outlook import outcome, whole_epidemic
    from core._answers.scenarios.wording import BED_NAMES, need_lines
    from core._answers.verdicts import risk_text, verdict_text
    from core._models.scenario import LEVERS, Scenario, preset
    from core._project.fitted_places import runnable

    place = find_province(args.province)
    model = runnable(inputs.study_from(args), place, args.model, args.projection)
    given = {name: getattr(args, name) for name in LEVERS} | {
        "start": inputs.day(args.start),
        "until": inputs.day(args.until),
    }
    scenario = (preset(args.preset) if args.preset else Scenario()).scaled_to(model.area)
    scenario = scenario.but(**{name: value for name, value in given.items() if value is not None})
    start, until = model.timeline.period(scenario)
    totals = whole_epidemic(model, scenario)
    warn(note for lever, note in lever_notes(model, scenario).items() if getattr(scenario, lever) is not None)
    titles = "Infections", "Admissions", "Deaths", f"Peak ICU need from {start}"
    shown = {title: value.show(whole=True) for title, value in zip(titles, totals.values(), strict=True)}
    document = {"province": place, "model": args.model, "from": start, "until": until, **totals}
    ahead = outcome(model, scenario)
    for kind, name in BED_NAMES.items():
        document[kind] = bed_risk_json(beds := getattr(ahead, kind), ahead.highest(kind))
        lines = verdict_text(beds), risk_text(beds), *need_lines(beds, ahead.highest(kind))
        shown[f"{name}, {beds.free_beds:,.0f} free from {ahead.start}"] = ". ".join(filter(None, lines))
    emit(
        args.json,
        document,
        [facts(f"{place}, since the epidemic began until {until}: median (95% interval)", shown)],
    )


def _fit_summary(study: Any, found: Any, of_excess: bool) -> dict[str, Any]:
    from core._answers.doubts import doubt_lines
    from core._inference.reconstruction import reconstruct
    from core._inference.simulators.age_structured import AgeSimulator

    label = found.label
    error = study.baseline_error(label.place) if of_excess else 0
    whole = reconstruct(AgeSimulator(study.area(label.place), study.assumptions, found), baseline_error=error)
    warn(f"{label.place}: {warning}" for warning in doubt_lines(label.doubts))
    return {
        "province": label.place,
        "as_of": label.as_of,
        "attack_rate_percent": whole.final("attack_rate"),
        "ifr_percent": whole.final("ifr"),
        "deaths": whole.final("total_deaths"),
        "rhat_max": label.rhat_max,
        "ess_min": label.ess_min,
        "converged": label.converged,
        "seed": label.seed,
    }


def fit(args: Namespace) -> int:
    from core._inference.deaths.evidence import Evidence
    from core._inference.deaths.fit import fit as fit_deaths
    from core._project.fit_all import Failure, fit_all

    study, task = inputs.study_from(args), terminal_task("Fitting")
    if args.deaths and args.all:
        raise InputError(tr("A file of deaths is fitted to one province. Name it instead of --all."))
    places = list(provinces()) if args.all else [find_province(args.province)]
    results: list[Any]
    if args.deaths:
        dataset = inputs.dataset_from(args.deaths, args, "deaths")
        if not (own := dataset.total("deaths", place := inputs.place_in(dataset, places[0]))):
            inputs.deaths_in(dataset, place, "all_deaths", "deaths")
            raise InputError(
                tr(
                    "These are all-cause deaths, and a fit needs the epidemic's own. Take their excess "
                    "with “ostan excess”, or import them in the window."
                )
            )
        deaths = own
        evidence = Evidence(deaths.trimmed().by_week())
        results = [
            fit_deaths(
                study.area(places[0]), study.assumptions, evidence, "published", study.seed, args.quick, task
            )
        ]
    else:
        inputs.need_public_data()
        study.evidence(places[0])  # without the public data, say so once
        results = (
            fit_all(study, places, "published", task, args.quick)
            if args.all
            else [study.fit(places[0], "published", task, args.quick)]
        )
    failures = {result.place: result.message for result in results if isinstance(result, Failure)}
    warn(f"{place}: {message}" for place, message in failures.items())
    rows = [
        _fit_summary(study, result, not args.deaths) for result in results if not isinstance(result, Failure)
    ]
    columns = [
        *(Column("Province"), Column("As of"), Column("Attack rate", "%"), Column("IFR", "%")),
        *(Column("Deaths", decimals=0), Column("R-hat", decimals=3), Column("ESS", decimals=0)),
    ]
    table = Table("Median (95% interval)", columns, [list(row.values())[: len(columns)] for row in rows])
    emit(args.json, {"provinces": rows, "failures": failures} if args.all else rows[0], [table])
    return 1 if failures else 0


def replay(args: Namespace) -> None:
    from core._models.age_structured.replay import as_csv
    from core._models.age_structured.replay import replay as run

    study = inputs.study_from(args)
    print(as_csv(run(study.area(find_province(args.province)), study.assumptions, args.file)), end="")


def excess(args: Namespace) -> None:
    from dataclasses import replace

    from core._answers.excess import excess_of, periods_table
    from core._inference.baseline import BaselineOptions, Period, regress

    left_out = tuple(
        Period.model_validate({"start": inputs.day(start), "end": inputs.day(end)})
        for start, end in args.leave_out
    )
    options = BaselineOptions(
        train_from=inputs.day(args.train_from), train_until=inputs.day(args.train_until), left_out=left_out
    )
    if args.file:
        dataset = inputs.dataset_from(args.file, args, "all_deaths")
        found = regress(
            inputs.deaths_in(dataset, inputs.place_in(dataset, args.province), "all_deaths", "deaths"),
            options,
            dataset.confirmed,
        )
        warn(found.warnings, said=dataset.warnings)
    elif args.province:
        place = find_province(args.province, or_country=True)
        if place != IRAN and options != BaselineOptions():
            raise InputError(
                tr(
                    "A province keeps its published baseline: its training years are not public. Use your "
                    "own file."
                )
            )
        inputs.need_public_data()
        found = excess_of(replace(inputs.study_from(args), baseline=options), place)
    else:
        raise InputError(tr("Name a province, or give --file."))
    totals, table = found.totals(), periods_table(found)
    periods = [
        {
            "date": day,
            "observed": seen,
            "expected": mean.median,
            "expected_low": mean.low,
            "expected_high": mean.high,
        }
        for day, seen, mean, _ in table.rows
        if isinstance(mean, Estimate)
    ]
    shown = {
        "Net": totals.net.show(whole=True),
        "Positive weeks only": totals.positive_weeks.show(whole=True),
    }
    title = f"Excess deaths, {found.deaths.first_day} to {found.deaths.last_day} (95% interval)"
    emit(
        args.json,
        {**totals._asdict(), "periods": periods, "warnings": found.warnings},
        [table, facts(title, shown)],
    )


def rt(args: Namespace) -> None:
    from core._answers.rt import (
        STUDY_DISEASE,
        counts_in,
        diseases_named,
        fatality_notes,
        interval_text,
        method_notes,
        other_disease_notes,
        own_reports,
        reports_of,
        rt_table,
        screening_notes,
    )
    from core._data.places.figures import national_population
    from core._inference.rt.analysis import RtAnalysis, RtOptions
    from core._inference.rt.interval import study_interval

    study = inputs.study_from(args)
    given = {name: value for name in ("si_mean", "si_sd") if (value := getattr(args, name)) is not None}
    options = RtOptions(window=args.window, until=inputs.day(args.until), **given)
    said: tuple[str, ...] = ()
    if args.file:
        dataset = inputs.dataset_from(args.file, args, "cases")
        said = dataset.warnings
        place = inputs.place_in(dataset, args.province)
        people = provinces()[place].population if place in provinces() else national_population()
        own = counts_in(dataset, place, inputs.disease_among(diseases_named(dataset, place), args.disease))
        reports, usual = own_reports(own, dataset.confirmed, people.sum()), own.interval
    else:
        inputs.disease_among([STUDY_DISEASE], args.disease)  # the public data are of no other
        inputs.need_public_data()
        reports = reports_of(study, find_province(args.province or IRAN, or_country=True))
        usual = study_interval()
    interval = usual.overridden(args.si_mean, args.si_sd)
    analysis = RtAnalysis(reports, options.but(si_mean=interval.mean, si_sd=interval.sd), study.seed)
    method = (
        f"{args.method}-as-reported" if args.method in ("sird", "seird") and args.as_reported else args.method
    )
    estimate = analysis.rt(method, terminal_task("Estimating"))
    notes = (
        analysis.warnings
        + screening_notes(estimate)
        + (method_notes(method) if args.method == "sird" else [])
        + fatality_notes(analysis.fatality() if args.method == "seird" else None)
    )
    uses_interval = args.method in ("cori", "wallinga-teunis")
    if not uses_interval and method != "sird-as-reported":
        notes += other_disease_notes(reports.disease)
    if uses_interval and not reports.disease and args.si_mean is None:
        notes.append(
            tr(
                "The file names no disease, so the serial interval of COVID-19 in 2020–21 is used. "
                "For another, give --disease, or --si-mean and --si-sd."
            )
        )
    warn(notes, said)
    band = estimate.band
    rows = [
        {
            "date": band.days[n],
            "median": band.median[n],
            "low": band.low[n],
            "high": band.high[n],
            "provisional": estimate.is_provisional(n),
        }
        for n in estimate.shown
    ]
    document = {
        "method": args.method,
        "disease": reports.disease or None,
        "serial_interval": interval._asdict() if uses_interval else None,
        "rows": rows,
        "warnings": notes,
    }
    emit(args.json, document, [rt_table({"Rt (95% interval)": estimate}, reports.disease)])
    if uses_interval and not args.json:
        print(interval_text(interval, reports.disease))


def inspect(args: Namespace) -> None:
    from core._basics.dataset import MEASURES
    from core._project.project import Project

    dataset = inputs.dataset_from(args.file, args)
    _, renamed = inputs.imported(Project(), dataset)
    found: dict[tuple[str, Any, str], dict[str, Any]] = {}
    keys = dict.fromkeys(key._replace(age="") for key in dataset.series)
    apart = len({key[:2] for key in keys}) < len(keys)  # a measure has several diseases, so each gets its row
    only = dataset.diseases[0] if len(dataset.diseases) == 1 else ""
    for key in keys:
        series, disease = dataset.totals[key], key.disease if apart else only
        for day, value in zip(series.starts.tolist(), series.values.tolist(), strict=True):
            row = found.setdefault(
                (key.place, day, disease),
                {
                    "province": key.place or None,
                    "date": day,
                    "disease": disease or None,
                    "deaths": None,
                    "cases": None,
                },
            )
            row[key.measure] = int(value) if value.is_integer() else value
    order = {place: index for index, place in enumerate(dataset.places)}
    rows = [found[key] for key in sorted(found, key=lambda key: (order[key[0]], key[1]))]
    measures = [name for name in MEASURES if any(key.measure == name for key in dataset.series)]
    for row in rows if "deaths" not in measures else ():
        row["deaths"] = row.get("all_deaths")
    frequency = next((series.frequency for series in dataset.series.values()), None)
    ages = list(dict.fromkeys(key.age for key in dataset.series if key.age))
    document = {
        "frequency": frequency,
        "rows": rows,
        "warnings": (*dataset.warnings, *renamed),
        "ages": ages,
        "diseases": dataset.diseases,
        "populations": {place: people.tolist() for place, people in dataset.populations.items()},
        "surveys": [survey._asdict() for survey in dataset.surveys],
    }
    summary = {
        "Frequency": frequency,
        "Age groups": ", ".join(ages),
        "Diseases": ", ".join(dataset.diseases),
        "Serosurveys": str(len(dataset.surveys) or ""),
    }
    summary |= {
        f"Population {place}": show_number(people.sum()) for place, people in dataset.populations.items()
    }
    shown = ({"disease": "Disease"} if apart else {}) | {name: MEASURES[name] for name in measures}
    columns = [Column("Province"), Column("Date"), *map(Column, shown.values())]
    cells = [[row["province"], row["date"].isoformat(), *map(row.get, shown)] for row in rows]
    about = facts(dataset.name, {title: text for title, text in summary.items() if text})
    emit(args.json, document, [about, Table("New in each period", columns, cells)] if rows else [about])


def backtest(args: Namespace) -> None:
    from core._answers.trust.wording import score_table, verdict
    from core._inference.backtest.deaths import backtest as run
    from core._inference.backtest.record import HORIZONS, score

    study, task = inputs.study_from(args), terminal_task("Backtesting")
    places = [find_province(args.province)] if args.province else list(provinces())[_TUNING_PROVINCES:]
    inputs.need_public_data()
    tests = [
        run(
            study.area(place),
            study.assumptions,
            study.evidence(place),
            study.seed,
            task.part(n / len(places), (n + 1) / len(places)),
        )
        for n, place in enumerate(places)
    ]
    document = {
        **score(tests)._asdict(),
        "by_horizon": [
            {"horizon": weeks, **score(tests, weeks)._asdict()} for weeks in range(1, HORIZONS + 1)
        ],
        "by_province": {place: score([test])._asdict() for place, test in zip(places, tests, strict=True)},
        "origins": tests[0].origins,
    }
    each = {place: verdict(score([test]))[0] for place, test in zip(places, tests, strict=True)}
    emit(args.json, document, [score_table(tests), facts("", each)])


def forecast(args: Namespace) -> int:
    from .forecast import forecast as run

    return run(args)


def plan(args: Namespace) -> int:
    from .plan import plan as run

    return run(args)


COMMANDS = {
    command.__name__: command
    for command in (data, simulate, fit, replay, excess, rt, inspect, backtest, forecast, plan)
}
