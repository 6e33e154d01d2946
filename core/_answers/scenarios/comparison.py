"""Scenarios side by side: no change, those that were kept, and the one that is being tried."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple

from core._answers.verdicts import has_chance
from core._basics.beds import BedRisk, Beds
from core._basics.doubt import KINDS
from core._basics.text import tr
from core._inference.simulators.simulator import Simulator
from core._models.scenario import Scenario
from core._models.supplies import Demand, Supplies

from .ages import Ages
from .costs import Costs, costs_of
from .horizon import usual_weeks
from .judging import Judged, judged_together
from .names import contents, names_of
from .outlook import Outcome, Outlook
from .supplies import Takes, takes_of


class Unit(NamedTuple):
    """One kind of bed in one place."""

    place: str
    kind: str


class Compared(NamedTuple):
    number: int  # 0 is no change, and those that were kept follow in their order
    name: str
    outcome: Outcome
    costs: Costs
    plan: list[str]  # each measure and slider, with its days
    units: Mapping[Unit, BedRisk]  # of the smallest places that are judged on beds of their own
    kept: int | None = None  # its place among the project's kept scenarios
    takes: Takes | None = None
    beds: Mapping[str, Beds] = {}  # by kind, on each day from the model's first

    @property
    def title(self) -> str:
        return tr("{number}. {name}", number=self.number, name=self.name) if self.number else self.name

    @property
    def first_to_fill(self) -> Unit | None:
        """Those that are likely to fill come before those that may. Of those on one day, the one that lacks most."""
        warned = {unit: beds for unit, beds in self.units.items() if beds.signal in ("amber", "red")}

        def order(unit: Unit) -> tuple[bool, date, float]:
            beds = warned[unit]
            day = date.min if beds.is_full else beds.fills_by or date.max
            return beds.signal != "red", day, -beds.bed_days_lacking.median

        return min(warned, key=order, default=None)


@dataclass(frozen=True, eq=False)
class Comparison:
    outlook: Outlook
    columns: tuple[Compared, ...]
    tried: int = 0  # the number of the scenario that the sliders and the timeline hold
    usual_weeks: int | None = None
    ages: Ages | None = None  # of that scenario, where they were asked for

    @property
    def usual(self) -> Compared:
        return self.columns[0]

    @property
    def scenarios(self) -> tuple[Compared, ...]:
        return self.columns[1:]

    @property
    def hardest_pressed(self) -> Unit | None:
        """Return the unit within the place that lacks most with no change, as the place's own sums can hide it."""
        parts = {unit: beds for unit, beds in self.usual.units.items() if unit.place != self.outlook.place}

        def pressure(unit: Unit) -> tuple[float, float]:
            return parts[unit].bed_days_lacking.median, parts[unit].bed_days_lacking.high

        found = max(parts, key=pressure, default=None)
        return found if found and parts[found].signal != "green" else None


def _own_units(place: str, judged: Judged) -> dict[Unit, BedRisk]:
    return {Unit(place, kind): beds for kind, beds in judged.items() if has_chance(beds)}


def _units(model: Simulator | None, place: str, case: Outcome) -> dict[Unit, BedRisk]:
    whole = _own_units(place, {kind: getattr(case, kind) for kind in KINDS})
    if not (model and (group := model.group())):
        return whole
    every = judged_together(group, case.scenario)
    inside = {
        key for key in model.within if key in every and not all(beds.is_guess for beds in every[key].values())
    }
    leaves = sorted(key for key in inside if len(inside.intersection(group.models[key].within)) == 1)
    found = {
        unit: beds for key in leaves for unit, beds in _own_units(key, every[key]).items() if not beds.hub
    }
    return found or whole


def _beds(model: Simulator, case: Outcome) -> dict[str, Beds]:
    return {kind: model.beds(kind, model.timeline.offsets(case.scenario)[1], case.scenario) for kind in KINDS}


def _no_change(view: Outlook, model: Simulator | None) -> Compared:
    usual = view.unchanged
    costs = costs_of(model, usual.scenario) if model else Costs()
    beds = _beds(model, usual) if model else view.beds
    return Compared(0, tr("No change"), usual, costs, [], _units(model, view.place, usual), beds=beds)


def only_no_change(view: Outlook) -> Comparison:
    """For a stored outlook, which has no model behind it."""
    return Comparison(view, (_no_change(view, None),))


def compared(model: Simulator, view: Outlook, kept: Sequence[Scenario]) -> Comparison:
    """`kept` are the project's, from which the outlook was made. The tried scenario is shown once if it is kept."""
    indices = [n for n, each in enumerate(kept) if model.has_counterfactuals or not each.counterfactual]
    cases: list[tuple[int | None, Outcome]] = [*zip(indices, view.kept, strict=True)]
    tried = view.current.scenario.but(name="")
    same = [
        n
        for n, (_, case) in enumerate(cases, 1)
        if case.scenario.but(name="", start=model.timeline.period(case.scenario)[0]) == tried
    ]
    if not (same or tried.changes_nothing):
        cases.append((None, view.current))
    start, until = view.sliders_from, view.current.until
    names = names_of([case.scenario for _, case in cases], start, until)
    columns = (
        Compared(
            number,
            name or tr("No change"),
            case,
            costs_of(model, case.scenario, case.start),
            contents(case.scenario, model.timeline.period(case.scenario)[0], until, detail=2),
            _units(model, view.place, case),
            index,
            beds=_beds(model, case),
        )
        for number, (name, (index, case)) in enumerate(zip(names, cases, strict=True), 1)
    )
    number = 0 if tried.changes_nothing else same[0] if same else len(cases)
    return Comparison(view, (_no_change(view, model), *columns), number, usual_weeks(model))


def with_supplies(comparison: Comparison, model: Simulator, demand: Demand, supplies: Supplies) -> Comparison:
    columns = (
        each._replace(takes=takes_of(each.outcome, model, demand, supplies)) for each in comparison.columns
    )
    return replace(comparison, columns=tuple(columns))
