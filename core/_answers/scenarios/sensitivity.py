"""How far a graded result moves with the sliders and the assumptions."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from core._basics.beds import AT_RISK, HALF_A_PATIENT, KINDS, lacking_daily, verdict_of
from core._basics.table import Cell, Column, Table
from core._basics.task import Task, in_parallel
from core._basics.text import QT_TR_NOOP, show_number, show_percent, tr
from core._inference.simulators.simulator import Runs, Simulator, present_settings
from core._models.scenario import LEVERS, Scenario, lever_range

_CONTACT_GRID = np.arange(2.0, 15)
_ISOLATION_GRID = np.arange(0.0, 91, 10)

Graded = Literal["admissions", "deaths", "lacking", "icu"]
GRADED_NAMES: dict[Graded, str] = {
    "admissions": QT_TR_NOOP("Admissions"),
    "deaths": QT_TR_NOOP("Deaths"),
    "lacking": QT_TR_NOOP("Bed-days lacking"),
    "icu": QT_TR_NOOP("Peak ICU need"),
}


@dataclass(frozen=True, eq=False)
class Grid:
    contacts: np.ndarray
    isolation: np.ndarray
    results: np.ndarray  # (contacts, isolation)
    enough: np.ndarray  # where no bed is likely to lack
    at: tuple[float, float]  # the sliders' isolation and contacts


class Swing(NamedTuple):
    label: str
    values: tuple[str, str]
    results: tuple[float, float]


class Tornado(NamedTuple):
    measure: str
    centre: float
    swings: list[Swing]  # widest first


def _lacking(model: Simulator, scenario: Scenario, runs: Runs) -> np.ndarray:
    """Return each draw's bed-days lacking, in wards and ICU together."""
    days = model.timeline.offsets(scenario)[1]
    daily = [lacking_daily(getattr(runs, kind), model.beds(kind, days, scenario).free) for kind in KINDS]
    return np.sum([each * (each > HALF_A_PATIENT) for each in daily], axis=(0, 1))


def _graded(name: Graded, model: Simulator, scenario: Scenario, runs: Runs) -> float:
    if name == "lacking":
        return float(np.median(_lacking(model, scenario, runs)))
    return float(
        np.median(runs.icu.max(axis=0) if name == "icu" else getattr(runs, name).sum(axis=0, dtype=float))
    )


def grid(name: Graded, model: Simulator, scenario: Scenario, task: Task) -> Grid:
    """Return the result at each pair of contacts and self-isolation, with all else as in the scenario."""
    scenario = model.within_reach(scenario)
    model.run_ahead(scenario, 1)  # runs the shared past once, before the threads need it
    is_known = verdict_of(0, model.doubts) != "unknown"

    def cell(contacts: float, isolation: float) -> tuple[float, bool]:
        task.check()
        runs = model.run_ahead(case := scenario.with_sliders(contacts=contacts, isolation=isolation))
        return _graded(name, model, case, runs), is_known and float(
            np.mean(_lacking(model, case, runs) > 0)
        ) < AT_RISK

    def row(contacts: float) -> list[tuple[float, bool]]:
        return [cell(contacts, share) for share in _ISOLATION_GRID.tolist()]

    cells, present = (
        np.array(list(in_parallel(row, _CONTACT_GRID.tolist()))),
        present_settings(model, scenario),
    )
    at = (
        present.isolation if scenario.isolation is None else scenario.isolation,
        scenario.contacts or present.contacts,
    )
    return Grid(_CONTACT_GRID, _ISOLATION_GRID, cells[..., 0], cells[..., 1] > 0, at)


def grid_table(found: Grid, name: Graded) -> Table:
    columns = [
        Column(tr("Contacts a day")),
        *(Column(show_percent(share), decimals=0) for share in found.isolation),
    ]
    return Table(tr(GRADED_NAMES[name]), columns, np.column_stack([found.contacts, found.results]).tolist())


def tornado(name: Graded, model: Simulator, scenario: Scenario, task: Task) -> Tornado:
    """Return the result as each lever and assumption moves alone."""
    scenario = model.within_reach(scenario).scaled_to(model.area)

    def result(runner: Simulator, case: Scenario) -> float:
        task.check()
        return _graded(name, model, case, runner.run_ahead(case))

    moves: dict[str, Callable[[float], tuple[float, float]]] = {
        "contacts": lambda now: (now - 1, now + 1),
        "isolation": lambda now: (now - 10, now + 10),
        "doses": lambda now: (now / 2, now * 2 or lever_range("doses", model.area)[1] / 4),
        "escape": lambda now: (now - 15, now + 15),
        "variant_escape": lambda now: (now - 15, now + 15),
    }
    swings = []
    for lever, present in present_settings(model, scenario)._asdict().items():
        if present is not None:
            now = present if getattr(scenario, lever) is None else getattr(scenario, lever)
            lowest, highest, _ = lever_range(lever, model.area)
            low, high = np.clip(moves[lever](now), lowest, highest).tolist()
            results = (
                result(model, scenario.with_sliders(**{lever: low})),
                result(model, scenario.with_sliders(**{lever: high})),
            )
            shown = LEVERS[lever].show_briefly
            swings.append(Swing(tr(LEVERS[lever].label), (shown(low), shown(high)), results))
    for label, values, (lower, higher), parameter in model.variations():
        least, most = (
            parameter.show(v) if parameter else show_number(100 * (v - 1), 0, "%", signed=True)
            for v in values
        )
        swings.append(Swing(tr(label), (least, most), (result(lower, scenario), result(higher, scenario))))
    swings.sort(key=lambda swing: -abs(swing.results[1] - swing.results[0]))
    return Tornado(tr(GRADED_NAMES[name]), result(model, scenario), swings)


def tornado_table(found: Tornado) -> Table:
    titles = tr("Low value"), tr("High value")
    results = (
        Column(tr("{measure} at the low value", measure=found.measure), decimals=0),
        Column(tr("{measure} at the high value", measure=found.measure), decimals=0),
    )
    rows: list[list[Cell]] = [[swing.label, *swing.values, *swing.results] for swing in found.swings]
    return Table(
        tr("What matters most"), [Column(tr("Lever or assumption")), *map(Column, titles), *results], rows
    )
