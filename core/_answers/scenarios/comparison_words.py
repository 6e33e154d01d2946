"""A comparison as one table and one sentence, for the window, the governor's page and the exports alike."""

from collections.abc import Callable

from core._answers.verdicts import chance_text, has_chance, verdict_text
from core._basics.beds import BedRisk
from core._basics.doubt import KINDS
from core._basics.estimate import NOTHING, Estimate
from core._basics.table import Cell, Column, Marked, Table
from core._basics.text import QT_TR_NOOP, show_list, show_number, show_percent, tr
from core._data.places.names import show_place

from .comparison import Compared, Comparison, Unit
from .supplies import runs_out_cell, supply_name
from .wording import difference_text, rounded

_LACKING = {"ward": QT_TR_NOOP("Ward bed-days lacking"), "icu": QT_TR_NOOP("ICU bed-days lacking")}
_UNITS = {"ward": QT_TR_NOOP("{place}, wards"), "icu": QT_TR_NOOP("{place}, ICU")}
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
        tr("{unit}: by {day}", **values)
        if beds.signal == "red"
        else tr("{unit}: perhaps from {day}", **values),
        beds.signal,
    )


def _days_short(column: Compared) -> Cell:
    known = (beds.days_short for kind in KINDS if has_chance(beds := getattr(column.outcome, kind)))
    return max(known, key=lambda days: (days.median, days.high), default=None)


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
    rows.append((tr("Chance of being full"), _chance))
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
        rows.append((tr("The plan"), lambda column: show_list(column.plan) or None))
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


def _shortage(comparison: Comparison, column: Compared) -> str:
    """Of the beds that lack most in the whole place, or else of its hardest-pressed unit."""
    pairs = {
        tr(_LACKING[kind]): [_lacking(getattr(each.outcome, kind)) for each in (comparison.usual, column)]
        for kind in KINDS
    }
    if (unit := comparison.hardest_pressed) and not any(
        each and each.median >= 0.5 for pair in pairs.values() for each in pair
    ):
        title = tr("Bed-days lacking in {unit}", unit=_unit_name(unit))
        pairs = {title: [_lacking(each.units.get(unit)) for each in (comparison.usual, column)]}
    known = [
        (max(usual.median, own.median), title, usual, own)
        for title, (usual, own) in pairs.items()
        if usual and own
    ]
    most, title, usual, own = max(known, key=lambda each: each[0], default=(0, "", NOTHING, NOTHING))
    if most < 0.5:
        return ""
    if not column.number:
        return tr("{lacking}: {usual}.", lacking=title, usual=usual.show(whole=True))
    return tr(
        "{lacking}: {own}, against {usual} with no change.",
        lacking=title,
        own=own.show(whole=True),
        usual=_figure(usual),
    )


def _gain(best: Compared, usual: Compared) -> str:
    averted = best.outcome.averted["admissions"]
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
        return tr("Scenario {second} does about as well.", second=second.number)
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
    return tr("It costs {costs}.", costs=show_list(costs)) if costs else ""


def difference_sentence(comparison: Comparison, in_full: bool = False) -> str:
    """Say which scenario averts most, by how much, and at what cost. `in_full` says what it takes too."""
    usual = comparison.usual
    if not comparison.scenarios:
        opening = tr("With no change, {count} admissions.", count=_figure(usual.outcome.totals["admissions"]))
        return " ".join(filter(None, [opening, _shortage(comparison, usual)]))
    best, *others = sorted(comparison.scenarios, key=lambda each: -each.outcome.averted["admissions"].median)
    parts = (
        _gain(best, usual),
        *(_lead(best, each, usual) for each in others[:1]),
        _shortage(comparison, best),
        tr("It takes: {plan}.", plan=show_list(best.plan)) if in_full and best.plan else "",
        _price(best, usual),
    )
    return " ".join(filter(None, parts))


def delay_warning(comparison: Comparison) -> list[str]:
    """A wave that is only put off beyond the last day would look as if it were averted."""
    usual = comparison.usual.outcome
    later = [
        show_number(each.number)
        for each in comparison.scenarios
        if each.outcome.averted["admissions"].median > 0 and each.outcome.ward.still_rising
    ]
    text = tr(
        "Under scenario {numbers} the wave is still rising on {day}, so some of what it averts may only come later.",
        numbers=show_list(later),
        day=usual.until,
    )
    return [text] if later else []
