"""An outbreak's places side by side: on the map of Iran, and ranked by risk."""

from collections.abc import Collection, Sequence

import numpy as np

from core._answers.history.country import MapQuantity, MapValues
from core._answers.outbreak.transfers import transfers, units_of
from core._answers.scenarios.headline import StrainedPlaces
from core._answers.verdicts import shown_chance, verdict_text
from core._basics.beds import KINDS, SHORT, BedRisk, BedsNow, graver, severity_of
from core._basics.cache import cached_method
from core._basics.dataset import MEASURES
from core._basics.doubt import LARGE_PART
from core._basics.table import Cell, Column, Marked, Table
from core._basics.task import Task
from core._basics.text import QT_TR_NOOP, tr
from core._data.places.figures import provinces
from core._data.places.names import IRAN, show_place
from core._models.scenario import Scenario
from core._project.fit_all import Failure
from core._project.outbreak_study import OutbreakStudy
from core._project.study import Study

from .forecast import PlaceStatus, statuses
from .situation import last_week_text

OF_OUTBREAK = {
    "risk": MapQuantity(QT_TR_NOOP("Scenario: chance of being full in 4 weeks"), "%"),
    "growth": MapQuantity(QT_TR_NOOP("Growth in a week"), "×"),
}


def outbreak_map(study: OutbreakStudy, quantity: str, scenario: Scenario, task: Task) -> MapValues:
    """A province without a verdict has no value."""

    def value(each: PlaceStatus | Failure) -> float:
        if isinstance(each, Failure):
            return np.nan
        if quantity == "risk":
            return 100 * each.graver.chance if each.graver.signal != "grey" else np.nan
        return np.nan if each.is_silent else float(np.median(study.forecast(each.place).growth()))

    found = statuses(
        study, [place for place in study.places if place in provinces()], scenario, task.silent()
    )
    return MapValues(None, {each.place: np.array([value(each)]) for each in found})


def _concern(each: PlaceStatus | Failure) -> tuple[int, bool, float]:
    """Order places by colour, and then by patients. One that only takes another's colour heads the green ones."""
    if isinstance(each, Failure):
        return severity_of("grey"), False, 0
    borrows_a_warning = each.is_referred and each.graver.signal != "green"
    colour = severity_of("green" if each.is_referred else each.graver.signal)
    return colour, borrows_a_warning, sum(now.patients for now in each.now.values())


def neighbours(study: OutbreakStudy, place: str) -> list[str]:
    """The counties and hospitals of the place's province; where it has none, every province with data."""
    province = study.place(place).region.key
    within = [other for other in study.places if other != province == study.place(other).region.key]
    return within or [other for other in study.places if other in provinces()]


def ranked(
    study: OutbreakStudy, places: Sequence[str], scenario: Scenario, task: Task
) -> list[PlaceStatus | Failure]:
    """The gravest first. One that could not be forecast counts as unknown."""
    return sorted(statuses(study, places, scenario, task), key=_concern, reverse=True)


def around(
    study: OutbreakStudy, place: str, scenario: Scenario, task: Task, every_province: bool
) -> list[PlaceStatus | Failure]:
    """Judge the place's province, and then its neighbours with the gravest first.

    Neighbours that each have a fit of their own are slow to judge, so they come only with `every_province`.
    """
    province, tree = study.place(place).region.key, study.counts.tree
    others = neighbours(study, province)
    if not every_province and (province == IRAN or not tree.parts.get(province)):
        others = [key for key in others if key in tree.within(place)]
    is_shown = province in study.places and (every_province or province != IRAN)
    whole = [province] if is_shown and province not in others else []
    return [*statuses(study, whole, scenario, task.silent()), *ranked(study, others, scenario, task.silent())]


def _patients(now: BedsNow) -> Cell:
    return now.patients if now.are_counted else tr("about {count}", count=now.patients)


def _empty(now: BedsNow) -> Cell:
    return now.empty if now.is_fresh or now.empty is None else tr("{count}, earlier", count=now.empty)


def as_tree(study: Study, statuses: Sequence[PlaceStatus | Failure]) -> list[PlaceStatus | Failure]:
    """Put each county's hospitals under it, keeping the order otherwise. An only hospital stands for its county."""
    keys = {each.place for each in statuses}
    under: dict[str, list[PlaceStatus | Failure]] = {}
    for each in statuses:
        if (county := _county_above(study, each.place)) in keys:
            under.setdefault(county, []).append(each)
    found = []
    for each in (each for each in statuses if _county_above(study, each.place) not in keys):
        hospitals = under.get(each.place, [])
        found += hospitals if len(hospitals) == 1 else [each, *hospitals]
    return found


def _county_above(study: Study, key: str) -> str:
    parent = study.place(key).parent
    return parent.key if parent and parent.level == "county" else ""


def _named(study: Study, key: str, shown: Collection[str]) -> str:
    if not (county := _county_above(study, key)):
        return show_place(key)
    if county in shown:
        return tr("  – {name}", name=show_place(key))
    return tr("{county}: {hospital}", hospital=show_place(key), county=show_place(study.place(county).name))


def _chance(bed_risk: BedRisk, room: Sequence[str]) -> Cell:
    if bed_risk.is_full:
        return Marked(
            tr("Full; room in {place}", place=show_place(room[0])) if room else tr("Full now"),
            "red" if bed_risk.is_alarmingly_full else "amber",
        )
    if bed_risk.hub:
        return tr("As {place}", place=show_place(bed_risk.hub.place))
    words = shown_chance(bed_risk)
    return words and Marked(words, bed_risk.signal)


def _verdict(each: PlaceStatus) -> Marked:
    beds = each.graver
    is_anothers = each.is_referred and beds.hub and beds.signal == beds.hub.beds.signal != "green"
    words = (
        tr("As {place}", place=show_place(beds.hub.place)) if beds.hub and is_anothers else verdict_text(beds)
    )
    return Marked(words, beds.signal)


def places_table(study: Study, every: Sequence[PlaceStatus | Failure]) -> Table:
    """Its rows are those of `as_tree`."""
    statuses, moves = (
        as_tree(study, every),
        transfers(study, units_of(study, every)) if isinstance(study, OutbreakStudy) else [],
    )
    shown = {each.place for each in statuses}
    measures = {each.measure for each in statuses if isinstance(each, PlaceStatus)}
    counts = (
        tr(MEASURES[measures.pop()]) if len(measures) == 1 else tr("Reported last week"),
        tr("Change in a week"),
        tr("For each 100,000"),
        tr("Ward patients"),
        tr("ICU patients"),
        tr("Empty ward beds"),
        tr("Empty ICU beds"),
    )
    titles = tr("Place"), tr("Verdict"), tr("Wards: chance of filling"), tr("ICU: chance of filling"), *counts
    rows: list[list[Cell]] = []
    for each in statuses:
        if isinstance(each, Failure):
            rows.append(
                [_named(study, each.place, shown), Marked(tr("Unknown"), "grey"), *[None] * (len(titles) - 2)]
            )
            continue
        week = each.last_week
        count = week.reported if np.isfinite(week.reported) else last_week_text(week)
        rows.append(
            [
                _named(study, each.place, shown),
                _verdict(each),
                *(
                    _chance(beds, [one.target for one in moves if one[:2] == (kind, each.place)])
                    for kind, beds in each.beds.items()
                ),
                *(
                    (tr("Not reported"), None, None)
                    if each.is_silent
                    else (count, round(week.best - each.week_before, 0), round(each.rate, 0))
                ),
                *(_patients(each.now[kind]) for kind in KINDS),
                *(_empty(each.now[kind]) for kind in KINDS),
            ]
        )
    return Table(tr("Places by risk"), [Column(title, decimals=0) for title in titles], rows)


@cached_method
def _within(study: OutbreakStudy, place: str, key: str) -> bool:
    return place != IRAN and study.place(place) in study.place(key).ancestors


def strained_places(
    study: OutbreakStudy, place: str, statuses: Sequence[PlaceStatus | Failure]
) -> StrainedPlaces:
    """A place's beds can hold in all while some of its parts fill. A county is not named beside its hospital."""
    inside = [
        each for each in statuses if isinstance(each, PlaceStatus) and _within(study, place, each.place)
    ]

    def named(keys: Collection[str]) -> tuple[str, ...]:
        return tuple(key for key in keys if not any(_within(study, key, other) for other in keys))

    full = {kind: named([each.place for each in inside if each.beds[kind].is_full]) for kind in KINDS}
    own = {
        each.place: graver(*beds)
        for each in inside
        if (beds := [one for one in each.beds.values() if not one.hub])
    }
    red, amber = ([key for key in own if own[key].signal == signal] for signal in ("red", "amber"))
    large = [key for key in amber if study.counts.tree.share_of_whole(key, place) > LARGE_PART]
    likely = [key for key in red if own[key].chance > SHORT]
    first_day = min(filter(None, (own[key].fills_by for key in named(likely or large))), default=None)
    return StrainedPlaces(
        full["ward"],
        full["icu"],
        named(likely),
        named(large),
        first_day,
        any(beds.is_full for beds in own.values()),
    )
