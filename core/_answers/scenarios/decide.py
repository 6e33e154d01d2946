"""What is enough, where it is safe, and what matters most."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

import numpy as np

from core._basics.beds import KINDS, is_short, verdict_of
from core._basics.doubt import Effect
from core._basics.table import Cell, Column, Table
from core._basics.task import Task, in_parallel
from core._basics.text import QT_TR_NOOP, show_number, tr
from core._inference.simulators.simulator import Runs, Simulator, present_settings
from core._models.scenario import LEVERS, Scenario, lever_range

_WHOLE_RANGE = 0.975
_CONTACT_GRID = np.arange(2.0, 15)
_ISOLATION_GRID = np.arange(0.0, 91, 10)


GOAL_NAMES = {
    "free": QT_TR_NOOP("Need stays within the free beds"),
    "all": QT_TR_NOOP("Need stays within all beds"),
    "icu": QT_TR_NOOP("ICU need stays under"),
    "deaths": QT_TR_NOOP("Deaths stay under"),
}


class Goal(NamedTuple):
    """With more than `probability`: wards and ICU both stay within those beds, or a figure stays under `limit`."""

    kind: Literal["free", "all", "icu", "deaths"] = "free"
    probability: float = 0.9
    limit: float = 0

    def is_met(self, chance: Any) -> Any:
        return chance > self.probability + 1e-9  # a risk of exactly 10% is already "at risk"


class Answer(NamedTuple):
    lever: str
    value: float | None  # None if no setting is enough
    chance: float  # at that value, or else at the strictest
    present: float
    known: bool = True  # False where the verdict is unknown at that value, so that it cannot be advised


@dataclass(frozen=True, eq=False)
class SafeRegion:
    contacts: np.ndarray
    isolation: np.ndarray
    chance: np.ndarray  # (contacts, isolation)


class Swing(NamedTuple):
    label: str
    values: tuple[str, str]
    results: tuple[float, float]


class Tornado(NamedTuple):
    measure: str
    centre: float
    swings: list[Swing]  # widest first


def chance_of(goal: Goal, model: Simulator, scenario: Scenario) -> float:
    runs = model.run_ahead(scenario)
    if goal.kind == "deaths":
        return float((runs.deaths.sum(axis=0, dtype=float) < goal.limit).mean())
    if goal.kind == "icu":
        return float((runs.icu.max(axis=0) < goal.limit).mean())
    days = model.timeline.offsets(scenario)[1]
    short = [
        is_short(getattr(runs, kind), getattr(model.beds(kind, days, scenario), goal.kind)) for kind in KINDS
    ]
    return float(1 - np.any(short, axis=(0, 1)).mean())


def settings_by_strictness(lever: str, model: Simulator) -> np.ndarray:
    low, high, step = lever_range(lever, model.area)
    values = np.round(low + step * np.arange(round((high - low) / step) + 1), 6)
    return values[::-1] if lever == "contacts" else values


def find_enough(goal: Goal, lever: str, model: Simulator, scenario: Scenario, task: Task) -> Answer:
    """The mildest slider step that meets the goal, on the draws that the window shows, by bisection."""
    scenario = model.within_reach(scenario).scaled_to(model.area)
    values, present = settings_by_strictness(lever, model), getattr(present_settings(model, scenario), lever)

    def chance(index: int) -> float:
        task.check()
        return chance_of(goal, model, scenario.with_sliders(**{lever: float(values[index])}))

    fails, meets = -1, len(values) - 1
    if any(doubt.effect is Effect.ONLY_IF_SURE for doubt in model.doubts) and goal.kind != "deaths":
        goal = goal._replace(probability=max(goal.probability, _WHOLE_RANGE))
    if not goal.is_met(best := chance(meets)):
        return Answer(lever, None, best, present, verdict_of(1 - best, model.doubts) != "unknown")
    while meets - fails > 1:
        middle = (fails + meets) // 2
        if goal.is_met(found := chance(middle)):
            meets, best = middle, found
        else:
            fails = middle
    return Answer(lever, float(values[meets]), best, present, verdict_of(0, model.doubts) != "unknown")


def answer_text(answer: Answer) -> str:
    parameter = LEVERS[answer.lever]
    values = {"lever": tr(parameter.label), "value": answer.value, "unit": tr(parameter.unit)}
    if not answer.known:
        return tr("What is enough cannot be said while the verdict is unknown.")
    if answer.value is None:
        return tr("{lever} alone is not enough at any setting.", lever=values["lever"])
    if answer.lever == "contacts":
        return tr("{lever}: at most {value} {unit}", **values)
    return (
        tr("{lever}: at least {value} {unit}", **values)
        if answer.value
        else tr("The goal is met at any setting.")
    )


def safe_region(goal: Goal, model: Simulator, scenario: Scenario, task: Task) -> SafeRegion:
    scenario = model.within_reach(scenario)
    model.run_ahead(scenario, 1)  # runs the shared past once, before the threads need it

    def row(contacts: float) -> list[float]:
        task.check()
        cells = (
            scenario.with_sliders(contacts=contacts, isolation=share) for share in _ISOLATION_GRID.tolist()
        )
        return [chance_of(goal, model, cell) for cell in cells]

    return SafeRegion(
        _CONTACT_GRID, _ISOLATION_GRID, np.array(list(in_parallel(row, _CONTACT_GRID.tolist())))
    )


def tornado(goal: Goal, model: Simulator, scenario: Scenario, task: Task) -> Tornado:
    """What the goal turns on, as each lever and assumption moves alone: deaths, or the scarcer beds' peak need."""
    scenario = model.within_reach(scenario).scaled_to(model.area)
    usual, days = model.run_ahead(scenario), model.timeline.offsets(scenario)[1]
    scarcer = max(
        KINDS, key=lambda k: np.median(getattr(usual, k).max(axis=0)) / (model.beds(k, days).free[-1] + 1)
    )
    scarcer = "icu" if goal.kind == "icu" else scarcer
    titles = {"ward": tr("Peak ward need"), "icu": tr("Peak ICU need")}

    def figure(runs: Runs) -> float:
        task.check()
        return float(
            np.median(
                runs.deaths.sum(axis=0) if goal.kind == "deaths" else getattr(runs, scarcer).max(axis=0)
            )
        )

    def result(runner: Simulator, case: Scenario) -> float:
        return figure(runner.run_ahead(case))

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
    return Tornado(tr("Deaths") if goal.kind == "deaths" else titles[scarcer], figure(usual), swings)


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
