"""What `forecast` and `plan` share: their diseases, their results and how they are saved."""

from argparse import Namespace
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from datetime import date, timedelta
from typing import Any

from core._answers.scenarios.ages import ages_of
from core._answers.scenarios.bed_band import Highest
from core._answers.scenarios.costs import costs_of
from core._answers.scenarios.outlook import period_totals
from core._answers.scenarios.supplies import daily_needs, peak_needs
from core._answers.scenarios.wording import BED_NAMES, need_lines
from core._answers.verdicts import hub_text, risk_text, verdict_text
from core._basics.beds import BedRisk, BedsNow
from core._basics.errors import InputError
from core._basics.table import Cell, Column, Table
from core._basics.text import show_list, tr
from core._inference.forecast.simulator import Weeks
from core._inference.score import estimate_of
from core._inference.simulators.simulator import Simulator
from core._models.disease import Disease, diseases
from core._models.scenario import Scenario
from core._models.supplies import Demand, shipped_ratios
from core._project.file import open_project, save_project
from core._project.project import Project

from . import inputs
from .output import bed_risk_json

_MOST_WEEKS = 52
_TITLES = {
    "admissions": "Admissions",
    "cases": "Cases",
    "deaths": "Deaths",
    "ward_need": "Ward need",
    "icu_need": "ICU need",
}


def _diseases(args: Namespace) -> list[Disease]:
    if not set(args.disease) <= set(diseases()):
        raise InputError(tr("Choose the disease from {options}.", options=show_list(diseases())))
    return [diseases()[key] for key in dict.fromkeys(args.disease)]


def weeks_json(as_of: date, weeks: Weeks) -> list[dict[str, Any]]:
    return [
        {"date": as_of + timedelta(1 + 7 * week)}
        | dict.fromkeys(_TITLES)
        | {name: asdict(estimate_of(q[week])) | {"quantiles": q[week].tolist()} for name, q in weeks.items()}
        for week in range(len(weeks["ward_need"]))
    ]


def beds_json(beds: BedRisk, now: BedsNow, highest: Highest) -> dict[str, Any]:
    return bed_risk_json(beds, highest) | {
        "signal": beds.signal,
        "full_risk": beds.judged.full_risk,
        "fills_by": beds.judged.fills_by,
        "empty_beds": now.empty,
        "patients": now.patients if now.are_counted else None,
        "sends_to": beds.hub and beds.hub.place,
    }


def _beds_wanted(beds: BedRisk) -> str:
    """Ask for beds only where the colour warns, and in terms of the chance that the line gives."""
    if beds.signal not in ("amber", "red") or beds.hub:
        return ""
    if beds.full_risk is None:
        return (
            tr("{count} more would bring the risk under 10%", count=beds.beds_to_add) if beds.shortage else ""
        )
    return tr("Make ready up to {count} more", count=beds.wanted.upper) if beds.wanted.upper else ""


def save_outbreak(project: Project, args: Namespace) -> None:
    """A project that is there already keeps all that it holds."""
    if args.save.exists():
        old, name, copies = open_project(args.save), project.outbreak.name, 1
        while name in [outbreak.name for outbreak in old.outbreaks]:
            name = f"{project.outbreak.name} ({(copies := copies + 1)})"
        for edit in project.areas:
            known = old.area_edit(edit.name)
            old = old.with_area(
                known.but(population=edit.population or known.population) if known in old.areas else edit
            )
        project = Project(
            (*old.outbreaks, project.with_outbreak(name=name).outbreak),
            len(old.outbreaks),
            old.areas,
            old.census,
        )
    save_project(args.save, project)


def period_json(model: Simulator, plan: Scenario, diseases: Sequence[Disease]) -> dict[str, Any]:
    runs, ages = model.run_ahead(plan), ages_of(model, plan)
    totals, averted = period_totals(model.run_ahead(plan.unchanged()), runs)
    demand = Demand.of(shipped_ratios({disease.family for disease in diseases}))
    return {
        "period": totals,
        "averted": averted,
        "by_age": {each.band: each.totals for each in ages.bands} if ages else None,
        "costs": costs_of(model, plan)._asdict(),
        "resources": peak_needs(daily_needs(runs, model.influenza_ahead(plan), demand)),
    }


def weeks_table(title: str, as_of: date, weeks: Weeks) -> Table:
    rows: list[list[Cell]] = [
        [as_of + timedelta(1 + 7 * week), *(estimate_of(q[week]) for q in weeks.values())]
        for week in range(len(weeks["ward_need"]))
    ]
    return Table(title, [Column("Week from"), *(Column(_TITLES[name], decimals=0) for name in weeks)], rows)


def bed_facts(beds: Mapping[str, BedRisk], highest: Mapping[str, Highest]) -> dict[str, str]:
    def text(own: BedRisk, peak: Highest) -> str:
        return ". ".join(
            filter(
                None,
                (hub_text(own), verdict_text(own), risk_text(own), *need_lines(own, peak), _beds_wanted(own)),
            )
        )

    return {
        f"{name}, {beds[kind].free_beds:,.0f} free": text(beds[kind], highest[kind])
        for kind, name in BED_NAMES.items()
    }


def new_outbreak(args: Namespace) -> Project:
    chosen = _diseases(args)
    if not 1 <= args.weeks <= _MOST_WEEKS:
        raise InputError(tr("A forecast covers 1 to {weeks} weeks.", weeks=_MOST_WEEKS))
    inputs.need_counties()
    project = Project().with_new_outbreak(show_list(disease.title for disease in chosen), *chosen)
    project = project.but(seed=inputs.seed_from(args), chosen_basis=args.basis)
    return project if args.followed is None else project.but(followed=args.followed)
