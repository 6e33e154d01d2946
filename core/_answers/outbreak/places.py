"""An outbreak's places side by side: on the map of Iran, and ranked by risk."""

from collections.abc import Sequence
from datetime import date

import numpy as np

from core._answers.history.country import MapQuantity, MapValues
from core._answers.scenarios.plans import Risks, beds_text
from core._answers.verdicts import chance_text, verdict_text
from core._basics.beds import KINDS, SIGNALS, BedRisk, BedsNow
from core._basics.table import Cell, Column, Table
from core._basics.task import Task
from core._basics.text import QT_TR_NOOP, show_number, tr
from core._data.places.figures import provinces
from core._data.places.listing import show_places
from core._data.places.names import IRAN, show_place
from core._models.scenario import Scenario
from core._project.fit_all import Failure
from core._project.outbreak_study import OutbreakStudy

from .forecast import Standing, standings
from .situation import last_week_text

OF_OUTBREAK = {
    "risk": MapQuantity(QT_TR_NOOP("Risk that beds run short, if nothing changes"), "%"),
    "growth": MapQuantity(QT_TR_NOOP("Growth in a week"), "×"),
}


def outbreak_map(study: OutbreakStudy, quantity: str, task: Task) -> MapValues:
    """A province without a verdict has no value."""

    def value(each: Standing | Failure) -> float:
        if isinstance(each, Failure):
            return np.nan
        if quantity == "risk":
            return 100 * each.risk
        return np.nan if each.is_silent else float(np.median(study.forecast(each.place).growth()))

    found = standings(
        study, [place for place in study.places if place in provinces()], Scenario(), task.silent()
    )
    return MapValues(None, {each.place: np.array([value(each)]) for each in found})


def _concern(each: Standing | Failure) -> tuple[int, float]:
    if isinstance(each, Failure):
        return SIGNALS.index("unknown"), 0
    return SIGNALS.index(each.graver.signal), max(each.ward.risk, each.icu.risk)


def neighbours(study: OutbreakStudy, place: str) -> list[str]:
    """The counties and hospitals of the place's province; where it has none, every province with data."""
    province = study.place(place).region.key
    within = [other for other in study.places if other != province == study.place(other).region.key]
    return within or [other for other in study.places if other in provinces()]


def ranked(
    study: OutbreakStudy, places: Sequence[str], scenario: Scenario, task: Task
) -> list[Standing | Failure]:
    """The gravest first. One that could not be forecast counts as unknown."""
    return sorted(standings(study, places, scenario, task), key=_concern, reverse=True)


def _patients(now: BedsNow) -> str:
    count = show_number(now.patients, 0)
    return count if now.are_counted else tr("about {count}", count=count)


def _empty(now: BedsNow) -> Cell:
    return now.empty if now.is_fresh or now.empty is None else tr("{count}, earlier", count=now.empty)


def _named(study: OutbreakStudy, key: str) -> str:
    parent = study.place(key).parent
    if parent and parent.level == "county":
        return tr("{hospital}, in {county}", hospital=show_place(key), county=parent.name)
    return show_place(key)


def _at_the_peak(bed_risk: BedRisk) -> Cell:
    spare = bed_risk.free_beds - round(bed_risk.peak.median)
    if spare < 0:
        return tr("{count} lacking", count=-spare)
    return None if bed_risk.verdict == "unknown" else tr("{count} spare", count=spare)


def places_table(study: OutbreakStudy, standings: Sequence[Standing | Failure]) -> Table:
    columns = [
        *map(Column, (tr("Place"), tr("Verdict"), tr("Risk"))),
        Column(tr("Reported last week"), decimals=0),
        *map(Column, (tr("Ward patients"), tr("ICU patients"))),
        *(Column(title, decimals=0) for title in (tr("Empty ward beds"), tr("Empty ICU beds"))),
        *map(Column, (tr("Ward beds at the peak"), tr("ICU beds at the peak"))),
    ]
    rows: list[list[Cell]] = []
    for each in standings:
        if isinstance(each, Failure):
            rows.append([_named(study, each.place), tr("Unknown"), *[None] * (len(columns) - 2)])
            continue
        rows.append(
            [
                _named(study, each.place),
                verdict_text(each.graver),
                None if np.isnan(each.risk) else chance_text(each.risk),
                tr("Not reported") if each.is_silent else last_week_text(each.last_week),
                *(_patients(each.now[kind]) for kind in KINDS),
                *(_empty(each.now[kind]) for kind in KINDS),
                *(_at_the_peak(getattr(each, kind)) for kind in KINDS),
            ]
        )
    return Table(tr("Places by risk"), columns, rows)


def _within(study: OutbreakStudy, place: str, key: str) -> bool:
    return place != IRAN and study.place(place) in study.place(key).ancestors


def shortages_within(study: OutbreakStudy, place: str, standings: Sequence[Standing | Failure]) -> list[str]:
    """A place's beds can hold in all while some of its parts run short. The soonest come first."""
    inside = [each for each in standings if isinstance(each, Standing) and _within(study, place, each.place)]
    days = {each.place: each.graver.shortage.first_day for each in inside if each.graver.shortage}
    short, at_risk = (
        sorted((each.place for each in inside if each.graver.signal == signal), key=days.__getitem__)
        for signal in ("short", "at-risk")
    )
    lines = []
    if short:
        lines.append(
            tr(
                "Beds short, from about {day} on, in: {places}.",
                places=show_places(short),
                day=days[short[0]],
            )
        )
    if at_risk:
        lines.append(tr("At risk in: {places}.", places=show_places(at_risk)))
    return lines


def beds_wanted_within(
    study: OutbreakStudy, place: str, standings: Sequence[Standing | Failure], soonest: date
) -> list[str]:
    """For the smallest places that are short, as forecast. Those that lack most come first."""
    lines: dict[str, int] = {}
    for each in standings:
        is_part = _within(study, place, each.place) and not study.counts.tree.parts.get(each.place)
        if is_part and isinstance(each, Standing) and each.graver.signal == "short":
            own = Risks({"ward": each.ward, "icu": each.icu})
            values = {"place": show_place(each.place), "beds": beds_text(own), "day": own.needed_by(soonest)}
            lines[tr("{place}: {beds}, by {day}.", **values)] = each.ward.beds_to_add + each.icu.beds_to_add
    return sorted(lines, key=lambda line: -lines[line])
