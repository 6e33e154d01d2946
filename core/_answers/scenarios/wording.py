"""An outlook in the words and tables that cards, briefings and exports share."""

from collections.abc import Mapping
from dataclasses import replace

from core._answers.doubts import BEDS
from core._answers.verdicts import hub_text, shown_chance, verdict_text
from core._basics.beds import KINDS, BedRisk, BedsNow
from core._basics.doubt import Cause
from core._basics.table import Cell, Column, Table
from core._basics.text import QT_TR_NOOP, show_list, show_number, tr
from core._models.disease import Basis
from core._models.scenario import LEVERS, Change

from .bed_band import Highest
from .names import contents, names_of
from .outlook import PLOTTED, Outcome, Outlook

TITLES = {
    "infections": QT_TR_NOOP("New infections per day, 7-day mean"),
    "admissions": QT_TR_NOOP("Admissions per week"),
    "deaths": QT_TR_NOOP("Deaths per week"),
    "total_deaths": QT_TR_NOOP("Deaths since the epidemic began"),
    "ward": QT_TR_NOOP("Ward beds needed"),
    "icu": QT_TR_NOOP("ICU beds needed"),
}
_HIDDEN_PEAK = (
    1.4  # Where the draws peak on different days, the line of medians lies this far below their peaks.
)
BED_NAMES = {"ward": QT_TR_NOOP("Wards"), "icu": QT_TR_NOOP("ICU")}

BASIS_NAMES: dict[Basis, str] = {
    "forecast": QT_TR_NOOP("What usually happens next"),
    "scenario": QT_TR_NOOP("If people go on as now"),
}


def beyond_all_beds(usual: Mapping[str, BedRisk], wanted: Mapping[str, float]) -> list[str]:
    """Where more usable beds are wanted than exist. Once today's reach the stated total, that is in doubt."""
    return [
        tr(
            "In all, that is more than the {count} {beds} that exist here, so some patients must go elsewhere.",
            count=round(now.all_beds),
            beds=tr(BEDS[kind]),
        )
        if now.free_beds < now.all_beds
        else tr(
            "Only {count} {beds} are known to exist here, so some patients may have to go elsewhere.",
            count=round(now.all_beds),
            beds=tr(BEDS[kind]),
        )
        for kind, now in usual.items()
        if wanted[kind] > max(now.all_beds, now.free_beds)
    ]


def added_beds_lines(view: Outlook) -> list[str]:
    usual = {kind: getattr(view.unchanged, kind) for kind in KINDS}
    lines = beyond_all_beds(usual, {kind: getattr(view.current, kind).free_beds for kind in KINDS})
    return [" ".join([tr("The plan adds beds."), *lines])] if lines else []


def need_lines(bed_risk: BedRisk, highest: Highest) -> list[str]:
    """The peak, and the shortage if the verdict allows for one."""
    peak = highest.need.show(whole=True)
    lines = [
        tr("Need {beds}, still rising", beds=peak)
        if highest.is_still_rising
        else tr("Peak need {beds}", beds=peak)
    ]
    if bed_risk.peak.median > _HIDDEN_PEAK * highest.need.median + 5 and not highest.is_still_rising:
        lines = [tr("Peak need {beds}, on a day that is uncertain", beds=bed_risk.peak.show(whole=True))]
    if (
        (shortage := bed_risk.shortage)
        and bed_risk.signal in ("amber", "red")
        and bed_risk.judged.full_risk is None
        and not bed_risk.hub
    ):
        values = {
            "beds": show_number(rounded(shortage.beds), 0),
            "day": bed_risk.at_risk_from,
            "days": shortage.days,
        }
        lines.append(
            tr("{beds} beds short for {days} days, perhaps from {day}", **values)
            if bed_risk.verdict == "short"
            else tr("If short: {beds} beds for {days} days, perhaps from {day}", **values)
        )
    return lines


def usable_text(bed_risk: BedRisk, now: BedsNow) -> str:
    """What the need is set against."""
    if bed_risk.hub:
        return hub_text(bed_risk)
    beds = round(bed_risk.free_beds)
    if now.empty is None:
        is_assumed = bed_risk.has(Cause.BEDS_ASSUMED)
        return (
            tr("{beds} usable beds, assumed", beds=beds)
            if is_assumed
            else tr("{beds} usable beds, as typed", beds=beds)
        )
    values = {"beds": beds, "empty": now.empty, "held": beds - now.empty}
    if now.is_fresh:
        return tr("{beds} usable: {empty} empty + {held} in use now", **values)
    return tr("{beds} usable, by an earlier count", beds=beds)


def with_added_beds(usable: str, usual: BedRisk, planned: BedRisk) -> str:
    added = round(planned.free_beds - usual.free_beds)
    return tr("{usable}; {count} added", usable=usable, count=added) if added else usable


def rounded(count: float) -> float:
    return max(float(f"{count:.2g}"), 1)


def difference_text(now: Outcome, count: str) -> str:
    if now.scenario.changes_nothing:
        return tr("If nothing changes")
    averted = now.averted[count]
    if max(abs(averted.low), abs(averted.high)) < 0.5:
        return tr("The same as with no change")
    if averted.low <= -0.5 and averted.high >= 0.5:
        more, fewer = (show_number(rounded(value), 0) for value in (-averted.low, averted.high))
        return tr("From {fewer} fewer to {more} more than with no change", fewer=fewer, more=more)
    if averted.median >= 0:
        return tr("{count} fewer than with no change", count=averted.show(whole=True))
    return tr("{count} more than with no change", count=averted.scaled(-1).show(whole=True))


def lever_change(lever: str, value: float | None, present: float | None) -> str:
    """A slider's change in percent: of its present value, or in points where it is a percentage itself."""
    if value is None or present is None or value == present:
        return ""
    if LEVERS[lever].unit == LEVERS["isolation"].unit:
        return tr("{change} points", change=show_number(value - present, 0, signed=True))
    return show_number(100 * (value / present - 1), 0, "%", signed=True) if present >= 1 else ""


def step_text(step: Change) -> str:
    values = ((LEVERS[name], getattr(step, name)) for name in Change.parameters())
    parts = [f"{tr(p.label)} {p.show_briefly(value)}" for p, value in values if value is not None]
    return show_list(parts) or tr("No change")


def daily_table(view: Outlook) -> Table:
    bands = view.current.bands
    days = bands["icu"].days.tolist()
    rows = [[day, *(bands[name].at(index) for name in PLOTTED)] for index, day in enumerate(days)]
    columns = [Column(tr("Date")), *(Column(tr(TITLES[name]), decimals=0) for name in PLOTTED)]
    return Table(tr("Projection"), columns, rows)


def current_name(view: Outlook) -> str:
    scenario = view.current.scenario
    if scenario.changes_nothing:
        return tr("No change")
    parts = contents(scenario, view.sliders_from, view.current.until, detail=0)
    return scenario.name or (parts[0] if len(parts) == 1 else tr("Your plan"))


def named_outcomes(view: Outlook) -> list[tuple[str, Outcome]]:
    cases = list(view.kept)
    if not view.current.scenario.changes_nothing and not any(
        row.totals == view.current.totals for row in cases
    ):
        cases.append(view.current)
    names = names_of([case.scenario for case in cases], view.sliders_from, view.current.until)
    return [(tr("No change"), view.unchanged), *zip(names, cases, strict=True)]


def beds_table(view: Outlook) -> Table:
    columns = [
        *map(Column, (tr("Scenario"), tr("Beds"), tr("Verdict"), tr("Risk"))),
        *(Column(title, decimals=0) for title in (tr("Free beds"), tr("All beds"), tr("Peak need"))),
        Column(tr("Peak date")),
        Column(tr("At risk from")),
        *(Column(title, decimals=0) for title in (tr("Days short"), tr("Likely shortfall"))),
    ]
    rows: list[list[Cell]] = []
    for name, row in named_outcomes(view):
        for kind, title in BED_NAMES.items():
            p: BedRisk = getattr(row, kind)
            risk, s = shown_chance(p), p.shortage
            lack: list[Cell] = [p.at_risk_from, s.days, rounded(s.beds)] if s else [None] * 3
            day, peak, _ = row.highest(kind)
            rows.append([name, tr(title), verdict_text(p), risk, p.free_beds, p.all_beds, peak, day, *lack])
    return Table(tr("Beds"), columns, rows)


def as_exercise(table: Table) -> Table:
    """Mark it in its title and its first cell, as it may be passed on alone."""
    first, *others = table.columns
    columns = [replace(first, title=tr("{name} (exercise)", name=first.title)), *others]
    return Table(tr("{name} (exercise)", name=table.title), columns, table.rows)
