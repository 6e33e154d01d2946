"""What a scenario takes of each supply, and which runs out first."""

from collections.abc import Sequence
from datetime import date, timedelta
from typing import NamedTuple

import numpy as np

from core._answers.verdicts import has_chance
from core._basics.beds import AT_RISK, SHORT
from core._basics.cache import cached_method
from core._basics.estimate import Estimate
from core._basics.table import Cell, Column, Marked, Table
from core._basics.task import Task
from core._basics.text import tr
from core._data.places.names import show_place
from core._inference.simulators.simulator import Runs, Simulator
from core._models.scenario import Scenario
from core._models.supplies import Demand, Supplies

from .outlook import Outcome

ANTIVIRALS, OXYGEN = "antiviral_courses", "oxygen_m3_per_day"


class RunsOut(NamedTuple):
    supply: str
    day: date  # on which the chance first passes a half, or else a tenth
    is_likely: bool
    is_short_now: bool


class Takes(NamedTuple):
    needs: dict[str, Estimate]  # at the peak, and antivirals over the whole period
    cylinders: Estimate
    is_judged: bool = False  # as the officer has said what the place has of something
    running_out: tuple[RunsOut, ...] = ()  # the likely ones first, and each kind by its day


def supply_name(supply: str) -> str:
    return tr(Supplies.parameters()[supply].label)


def daily_needs(runs: Runs, influenza: Runs | None, demand: Demand) -> dict[str, np.ndarray]:
    """Return each supply's need, shaped (day, draw). That of antivirals is all that have been used so far."""
    needs = {name: ward * runs.ward + icu * runs.icu for name, (ward, icu) in demand.rates._asdict().items()}
    if influenza:
        needs[ANTIVIRALS] = np.cumsum(
            influenza.admissions + demand.treated * influenza.infections, axis=0, dtype=float
        )
    return needs


def peak_needs(needs: dict[str, np.ndarray]) -> dict[str, Estimate]:
    return {name: Estimate.of(daily.max(axis=0)) for name, daily in needs.items()}


def _runs_out(supply: str, daily: np.ndarray, stock: float, start: date) -> RunsOut | None:
    chance = np.logical_or.accumulate(daily > stock, axis=0).mean(axis=1)
    is_likely = bool(chance[-1] > SHORT)
    reached = chance > SHORT if is_likely else chance >= AT_RISK
    return (
        RunsOut(supply, start + timedelta(int(reached.argmax())), is_likely, bool(chance[0] > SHORT))
        if reached.any()
        else None
    )


@cached_method
def takes_of(case: Outcome, model: Simulator, demand: Demand, supplies: Supplies) -> Takes:
    """The result is kept on the outcome. Where the beds have no verdict, the supplies have none."""
    needs = daily_needs(
        case.runs or model.run_ahead(case.scenario), model.influenza_ahead(case.scenario), demand
    )
    peaks, stocks = (
        peak_needs(needs),
        {name: stock for name in needs if (stock := getattr(supplies, name)) is not None},
    )
    takes = Takes(peaks, peaks[OXYGEN].scaled(1 / demand.cylinder))
    if not (stocks and has_chance(case.ward) and has_chance(case.icu)):
        return takes
    found = filter(None, (_runs_out(name, needs[name], stock, case.start) for name, stock in stocks.items()))
    return takes._replace(
        is_judged=True, running_out=tuple(sorted(found, key=lambda each: (not each.is_likely, each.day)))
    )


def _named(each: RunsOut) -> str:
    """A lower chance has no day, which would read as earlier than a likely one's."""
    values = {"unit": supply_name(each.supply), "day": each.day}
    if not each.is_likely:
        return tr("{unit}: at risk", **values)
    return (
        tr("{unit}: from the first day", **values) if each.is_short_now else tr("{unit}: by {day}", **values)
    )


def runs_out_cell(takes: Takes | None) -> Cell:
    """Name the first, and those that run out on the same day."""
    if not (takes and takes.is_judged):
        return None
    if not takes.running_out:
        return tr("None of those typed")
    first = takes.running_out[0]
    together = "; ".join(_named(each) for each in takes.running_out if each[1:] == first[1:])
    return Marked(together, "red" if first.is_likely else "amber")


def runs_out_text(takes: Takes) -> str:
    """It is empty unless something is likely to run out."""
    likely = [each for each in takes.running_out if each.is_likely]
    if now := [supply_name(each.supply) for each in likely if each.is_short_now]:
        return tr("Short now: {supplies}.", supplies="; ".join(now))
    return (
        tr("Likely to run out by {day}: {supply}.", supply=supply_name(likely[0].supply), day=likely[0].day)
        if likely
        else ""
    )


def weekly_table(models: Sequence[Simulator], scenario: Scenario, demand: Demand, task: Task) -> Table:
    """Give means, as those of the counties add up to the province's. Patients are those of each week's last day."""
    rows: list[list[Cell]] = []
    names: list[str] = []
    for model in models:
        task.check()
        runs, start = model.run_ahead(scenario), model.timeline.first_effect(scenario)
        needs = daily_needs(runs, model.influenza_ahead(scenario), demand)
        means = {name: daily.mean(axis=1, dtype=float)[6::7] for name, daily in needs.items()}
        if ANTIVIRALS in means:
            means[ANTIVIRALS] = np.diff(means[ANTIVIRALS], prepend=0)
        patients = (daily.mean(axis=1, dtype=float)[6::7] for daily in (runs.ward, runs.icu))
        names, weeks = (
            list(means),
            np.column_stack([*patients, *means.values(), means[OXYGEN] / demand.cylinder]),
        )
        place = show_place(model.area.name)
        place = tr("{place}, in all", place=place) if models[1:] and model is models[0] else place
        rows += [[place, start + timedelta(7 * n + 6), *week] for n, week in enumerate(weeks.tolist())]
    titles = tr("Ward patients"), tr("ICU patients"), *map(supply_name, names), tr("Oxygen, cylinders a day")
    columns = [Column(tr("Place")), Column(tr("Week to")), *(Column(title, decimals=1) for title in titles)]
    return Table(tr("Mean needs, by county and week"), columns, rows)
