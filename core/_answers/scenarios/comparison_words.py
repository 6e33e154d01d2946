"""A comparison as one table and one sentence, for the window, the governor's page and the exports alike."""

from collections.abc import Callable, Sequence

from core._answers.verdicts import chance_text, has_chance, verdict_text
from core._basics.beds import BedRisk
from core._basics.doubt import KINDS
from core._basics.estimate import NOTHING, Estimate
from core._basics.table import Cell, Column, Marked, Table
from core._basics.text import QT_TR_NOOP, show_list, show_number, show_percent, tr
from core._data.places.names import show_place
from core._models.scenario import Scenario

from .comparison import Compared, Comparison, Unit
from .supplies import runs_out_cell, supply_name
from .wording import difference_text, rounded

_LACKING = {"ward": QT_TR_NOOP("Ward bed-days lacking"), "icu": QT_TR_NOOP("ICU bed-days lacking")}
_UNITS = {"ward": QT_TR_NOOP("{place}, wards"), "icu": QT_TR_NOOP("{place}, ICU")}
_CLEARLY_FEWER = 0.8  # of the bed-days that lack
_NOT_OVER = 0.15  # of the highest weekly admissions with no change
_NEXT_TO_NOTHING = 0.005  # of the admissions with no change
_ALIKE = 0.02  # of the admissions with no change; a smaller difference is no reason to choose

Row = tuple[str, Callable[[Compared], Cell]]


def _figure(estimate: Estimate) -> str:
    """Return the median as the table rounds it."""
    return estimate.parts(whole=True)[0]


def _lacking(beds: BedRisk | None) -> Estimate | None:
    return beds.bed_days_lacking if beds and has_chance(beds) else None


def _unit_name(unit: Unit) -> str:
    return tr(_UNITS[unit.kind], place=show_place(unit.place))


def _first_to_fill(column: Compared) -> Cell:
    if not (unit := column.first_to_fill):
        is_sure = column.units and all(beds.signal == "green" for beds in column.units.values())
        return (
            Marked(tr("None"), "green")
            if is_sure
            else Marked(
                verdict_text(column.outcome.graver)
                if column.outcome.graver.signal == "grey"
                else tr("None known"),
                "grey",
            )
        )
    beds = column.units[unit]
    values = {"unit": _unit_name(unit), "day": beds.fills_by or column.outcome.until}
    if beds.signal == "red" and beds.fills_by == column.outcome.start and not beds.is_full:
        return Marked(tr("{unit}: from the first day", **values), "red")
    if beds.is_full:
        return Marked(tr("{unit}: full now", **values), "red")
    return Marked(
        tr("{unit}: by {day}", **values) if beds.signal == "red" else tr("{unit}: at risk", **values),
        beds.signal,
    )


def _days_short(column: Compared) -> Cell:
    """The median alone, as a rounded interval could read longer than the period."""
    known = (beds.days_short for kind in KINDS if has_chance(beds := getattr(column.outcome, kind)))
    return max((round(days.median) for days in known), default=None)


def _chance(column: Compared) -> Cell:
    """Of the kind of bed that is likelier to fill."""
    known = [beds for kind in KINDS if has_chance(beds := getattr(column.outcome, kind))]
    return chance_text(max(beds.chance for beds in known)) if len(known) == len(KINDS) else None


def _cost(amount: float) -> Cell:
    return float(f"{amount:.3g}")


def _rows(comparison: Comparison) -> list[Row]:
    view, columns, pressed = comparison.outlook, comparison.columns, comparison.hardest_pressed

    def averted(count: str) -> Callable[[Compared], Cell]:
        return lambda column: column.outcome.averted[count] if column.number else None

    def lacking(kind: str) -> Callable[[Compared], Cell]:
        return lambda column: _lacking(getattr(column.outcome, kind))

    rows: list[Row] = [(tr("Admissions"), lambda column: column.outcome.totals["admissions"])]
    if comparison.scenarios:
        rows.append((tr("Admissions averted"), averted("admissions")))
    if comparison.scenarios and view.has_deaths:
        rows.append((tr("Deaths averted"), averted("deaths")))
    at_stake = [kind for kind in KINDS if any(lacking(kind)(column) != NOTHING for column in columns)]
    rows += [(tr(_LACKING[kind]), lacking(kind)) for kind in at_stake or KINDS]
    rows.append((tr("Days short of beds"), _days_short))
    are_counted = comparison.usual.outcome.graver.judged.full_risk is not None
    rows.append((tr("Chance of being full") if are_counted else tr("Risk that beds run short"), _chance))
    if pressed:
        title = tr("Bed-days lacking: {unit}", unit=_unit_name(pressed))
        rows.append((title, lambda column: _lacking(column.units.get(pressed))))
    rows.append((tr("Fills first"), _first_to_fill))
    if any(column.costs.pupil_days for column in columns):
        rows.append((tr("Pupil-days lost"), lambda column: _cost(column.costs.pupil_days)))
    if any(
        column.costs.doses != comparison.usual.costs.doses or column.outcome.scenario.doses
        for column in columns
    ):
        rows.append((tr("Doses given"), lambda column: _cost(column.costs.doses)))
    if comparison.scenarios:
        rows.append((tr("The plan"), lambda column: "; ".join(column.plan) or None))
    return rows


def _supply_rows(comparison: Comparison) -> list[Row]:
    if not (usual := comparison.usual.takes):
        return []

    def need(supply: str) -> Callable[[Compared], Cell]:
        return lambda column: column.takes.needs[supply] if column.takes else None

    rows: list[Row] = [(supply_name(supply), need(supply)) for supply in usual.needs]
    rows.insert(
        2, (tr("Oxygen, cylinders a day"), lambda column: column.takes.cylinders if column.takes else None)
    )
    if usual.is_judged:
        rows.append((tr("Runs out first"), lambda column: runs_out_cell(column.takes)))
    return rows


def _table(title: str, comparison: Comparison, rows: list[Row]) -> Table:
    now = comparison.outlook.current
    period = Column(tr("{start} to {until}", start=now.start, until=now.until))
    columns = [Column(each.title, decimals=0) for each in comparison.columns]
    return Table(title, [period, *columns], [[name, *map(cell, comparison.columns)] for name, cell in rows])


def comparison_table(comparison: Comparison) -> Table:
    return _table(tr("Scenarios"), comparison, [*_rows(comparison), *_supply_rows(comparison)])


def supplies_table(comparison: Comparison) -> Table:
    return _table(tr("What it takes, at the peak"), comparison, _supply_rows(comparison))


def _scarcest(comparison: Comparison) -> tuple[str, dict[int, Estimate]] | None:
    """Name the beds that lack most, with what lacks in each column: the whole place's, or else one unit's."""
    columns, unit = comparison.columns, comparison.hardest_pressed
    whole = {tr(_LACKING[kind]): [getattr(each.outcome, kind) for each in columns] for kind in KINDS}
    part = (
        {tr("Bed-days lacking in {unit}", unit=_unit_name(unit)): [each.units.get(unit) for each in columns]}
        if unit
        else {}
    )
    for choices in (whole, part):
        known = {
            title: {
                each.number: own for each, one in zip(columns, beds, strict=True) if (own := _lacking(one))
            }
            for title, beds in choices.items()
        }
        most = {
            title: max(own.median for own in each.values())
            for title, each in known.items()
            if len(each) == len(columns)
        }
        if most and max(most.values()) >= 0.5:
            title = max(most, key=most.__getitem__)
            return title, known[title]
    return None


def best_for_the_beds(comparison: Comparison, among: Sequence[Compared]) -> Compared | None:
    found = _scarcest(comparison)
    return min(among, key=lambda each: found[1][each.number].median, default=None) if found else None


def _shortage(comparison: Comparison, column: Compared) -> str:
    if not (found := _scarcest(comparison)):
        is_calm = all(
            beds.signal == "green"
            for beds in (comparison.usual.outcome.graver, *comparison.usual.units.values())
        )
        return tr("The beds hold even with no change.") if is_calm else ""
    title, lacking = found
    if not column.number:
        return tr("{lacking}: {usual}.", lacking=title, usual=lacking[0].show(whole=True))
    own = lacking[column.number].show(whole=True)
    return tr(
        "{lacking}: {own}, against {usual} with no change.", lacking=title, own=own, usual=_figure(lacking[0])
    )


def _rival(comparison: Comparison, best: Compared, plans: Sequence[Compared]) -> str:
    """Say so where the beds favour another plan than the admissions do."""
    found, rival = _scarcest(comparison), best_for_the_beds(comparison, plans)
    if not (
        found and rival and found[1][rival.number].median + 1 < _CLEARLY_FEWER * found[1][best.number].median
    ):
        return ""
    return tr(
        "But scenario {number} is better for the beds, with {count}.",
        number=rival.number,
        count=_figure(found[1][rival.number]),
    )


def _supposed(comparison: Comparison, case: Compared) -> str:
    """No change has no variant, so a plan under one is set against that variant alone."""
    scenario = case.outcome.scenario
    alone = [
        each
        for each in comparison.scenarios
        if each.outcome.scenario.supposes == scenario.supposes and _is_only_supposed(each)
    ]
    if _is_only_supposed(case):
        return (
            tr("It supposes another virus, so it is not ranked with the plans.")
            if comparison.scenarios[1:]
            else ""
        )
    if not alone:
        return tr("It also supposes another virus. Keep that alone, to see what the plan does against it.")
    spared = alone[0].outcome.totals["admissions"].median - case.outcome.totals["admissions"].median
    values = {"count": show_number(float(f"{-spared:.2g}"), 0, signed=True), "number": alone[0].number}
    return tr("Against the same virus with no plan, in scenario {number}, that is about {count}.", **values)


def _is_only_supposed(column: Compared) -> bool:
    unset = dict.fromkeys(("escape", "variant_escape", "variant_spread", "variant_harm"))
    return column.outcome.scenario.but(**unset).changes_nothing


def ranked_plans(comparison: Comparison) -> list[Compared]:
    """Return those that meet the same virus as no change, with the one that averts most admissions first."""
    plans = (each for each in comparison.scenarios if each.outcome.scenario.supposes.changes_nothing)
    return sorted(plans, key=lambda each: -each.outcome.averted["admissions"].median)


def _gain(best: Compared, usual: Compared) -> str:
    averted = best.outcome.averted["admissions"]
    if max(-averted.low, averted.high) < _NEXT_TO_NOTHING * usual.outcome.totals["admissions"].median:
        return tr("Scenario {number} hardly changes the admissions.", number=best.number)
    if averted.low <= -0.5 or averted.median < 0.5:
        return tr(
            "Admissions in scenario {number}: {difference}.",
            number=best.number,
            difference=difference_text(best.outcome, "admissions"),
        )
    share = show_percent(min(100 * averted.median / usual.outcome.totals["admissions"].median, 100))
    return tr(
        "Scenario {number} averts {count} admissions, {share} of all.",
        number=best.number,
        count=_figure(averted),
        share=share,
    )


def _lead(best: Compared, second: Compared, usual: Compared) -> str:
    lead = best.outcome.averted["admissions"].median - second.outcome.averted["admissions"].median
    if lead < max(_ALIKE * usual.outcome.totals["admissions"].median, 1):
        return tr("Scenario {second} averts about as many.", second=second.number)
    return tr(
        "That is about {count} better than scenario {second}, the next best.",
        count=rounded(lead),
        second=second.number,
    )


def _price(best: Compared, usual: Compared) -> str:
    pupil_days, doses = (own - before for own, before in zip(best.costs, usual.costs, strict=True))
    costs = [
        *(
            [tr("{count} pupil-days", count=show_number(float(f"{pupil_days:.3g}"), 0))]
            if pupil_days > 0
            else []
        ),
        *([tr("{count} more doses", count=show_number(float(f"{doses:.3g}"), 0))] if doses > 0 else []),
    ]
    return tr("Scenario {number} costs {costs}.", number=best.number, costs=show_list(costs)) if costs else ""


def difference_sentence(comparison: Comparison, in_full: bool = False) -> str:
    """Say which scenario averts most, by how much, and at what cost. `in_full` says what it takes too."""
    usual, plans = comparison.usual, ranked_plans(comparison)
    if not comparison.scenarios:
        opening = tr("With no change, {count} admissions.", count=_figure(usual.outcome.totals["admissions"]))
        return " ".join(filter(None, [opening, _shortage(comparison, usual)]))
    others = [each for each in comparison.scenarios if each.outcome.scenario.supposes != Scenario()]
    supposed = next(
        (each for each in others if each.number == comparison.tried), None if plans else others[-1]
    )
    best = supposed or plans[0]
    parts = (
        _gain(best, usual),
        _supposed(comparison, best) if supposed else "".join(_lead(best, each, usual) for each in plans[1:2]),
        _shortage(comparison, best),
        "" if supposed else _rival(comparison, best, plans),
        tr("Scenario {number} is: {plan}.", number=best.number, plan="; ".join(best.plan))
        if in_full and best.plan
        else "",
        _price(best, usual),
    )
    return " ".join(filter(None, parts))


def delay_warning(comparison: Comparison) -> list[str]:
    """A wave that is only put off beyond the last day would look as if it were averted."""
    usual = comparison.usual.outcome
    highest = usual.bands["admissions"].median[(usual.start - usual.until).days - 1 :].max()
    later = [
        show_number(each.number)
        for each in comparison.scenarios
        if each.outcome.averted["admissions"].median > _ALIKE * usual.totals["admissions"].median
        and (
            each.outcome.ward.still_rising
            or each.outcome.bands["admissions"].median[-1] > _NOT_OVER * highest
        )
    ]
    text = tr(
        "In scenario {numbers} the wave is not over on {day}, so some of what it averts may only come later.",
        numbers=show_list(later),
        day=usual.until,
    )
    return [text] if later else []
