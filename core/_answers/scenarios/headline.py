"""The sentence that says whether the beds hold, for the window and the briefing alike."""

from datetime import date
from typing import NamedTuple

from core._answers.doubts import BEDS
from core._answers.scenarios.outlook import Outcome
from core._answers.scenarios.wording import BED_NAMES, need_lines
from core._answers.verdicts import chance_text, hub_text, reason_text, risk_text, shown_chance, verdict_text
from core._basics.beds import KINDS, BedRisk, Signal, gravest
from core._basics.text import QT_TR_NOOP, tr
from core._data.places.listing import show_places
from core._data.places.names import show_place


class StrainedPlaces(NamedTuple):
    """The parts of a place that are pressed on their own beds, those with most patients first."""

    full_wards: tuple[str, ...] = ()
    full_icus: tuple[str, ...] = ()
    likely: tuple[str, ...] = ()  # to fill
    may: tuple[str, ...] = ()  # amber, and a large part of it
    first_day: date | None = None  # by which the first of the likely ones, or else of the others, fills
    has_a_full_hub: bool = False  # A small unit fills by chance, so it is named but presses nothing.

    def __bool__(self) -> bool:
        return bool(self.has_a_full_hub or self.likely or self.may)


NOWHERE = StrainedPlaces()


def graver_kind(beds: Outcome) -> str:
    return max(KINDS, key=lambda kind: getattr(beds, kind).severity)


def full_lines(usual: Outcome, within: StrainedPlaces = NOWHERE, most: int | None = None) -> list[str]:
    """A unit that is full is not hidden by the empty beds around it. With `most`, the rest are only counted."""
    words = {
        "ward": (QT_TR_NOOP("The wards are full in {places}."), within.full_wards),
        "icu": (QT_TR_NOOP("The ICU is full in {places}."), within.full_icus),
    }
    lines = []
    for kind, (text, places) in words.items():
        if getattr(usual, kind).is_full:
            lines.append(tr("The {beds} are full now.", beds=tr(BEDS[kind])))
        if places:
            lines.append(tr(text, places=show_places(places, most or len(places))))
    return lines


def is_alarmingly_full(usual: Outcome, within: StrainedPlaces) -> bool:
    """Small units that are full are named calmly while nothing else is pressed."""
    return bool(within) or usual.graver.signal == "red"


def likely_signal(usual: Outcome, within: StrainedPlaces = NOWHERE) -> Signal:
    return gravest([usual.graver.signal, "red" if within.likely else "amber" if within else "green"])


def likely_text(usual: Outcome, within: StrainedPlaces = NOWHERE) -> str:
    """Of the place's own beds, or of its parts' where those are graver."""
    kind = graver_kind(usual)
    beds: BedRisk = getattr(usual, kind)
    values = {"beds": tr(BEDS[kind]), "until": usual.until, "chance": chance_text(beds.chance)}
    own, of_parts = ({**values, "day": day or usual.until} for day in (beds.fills_by, within.first_day))
    if beds.hub and beds.signal != "grey":
        return tr(
            "Judged with {place}: {verdict}.",
            place=show_place(beds.hub.place),
            verdict=verdict_text(beds.judged),
        )
    if beds.is_full:
        return tr("The chance that the {beds} are full again by {until} is {chance}.", **values)
    if beds.signal == "red" and within:
        return tr("Even together, {beds} are likely to fill by {day}.", **own)
    if beds.signal == "red":
        return tr("The {beds} are likely to fill by {day}.", **own)
    if within.likely:
        return tr(
            "Beds are likely to fill in {places} by {day}.", places=show_places(within.likely), **of_parts
        )
    if beds.signal == "amber":
        return tr("The {beds} may fill from {day} on.", **own)
    if within.may:
        return tr("Beds may fill in {places} from {day} on.", places=show_places(within.may), **of_parts)
    if beds.signal == "grey":
        return ". ".join(filter(None, [reason_text(beds), tr("It cannot be said whether the beds hold.")]))
    if (icu := usual.icu).hub and icu.signal in ("amber", "red"):
        values = {"place": show_place(icu.hub.place), "verdict": verdict_text(icu.judged)}
        return tr("The wards hold. The ICU is judged with {place}: {verdict}.", **values)
    if within:
        return tr("Taken together, the beds hold until {until}.", **values)
    return tr("The beds hold until {until}.", **values)


def bed_lines(usual: Outcome) -> list[str]:
    lines = []
    for kind, name in BED_NAMES.items():
        p: BedRisk = getattr(usual, kind)
        parts = [hub_text(p), risk_text(p), *need_lines(p, usual.highest(kind))]
        lines.append(
            tr(
                "{kind}, {free} beds free: {verdict}. {details}.",
                kind=tr(name),
                free=round(p.free_beds),
                verdict=verdict_text(p),
                details=". ".join(filter(None, parts)),
            )
        )
    return lines


def chances_text(usual: Outcome, place: str) -> str:
    """As the cards give them."""
    chances = {kind: shown_chance(getattr(usual, kind)) or "–" for kind in KINDS}
    return tr(
        "Chance that {place} as a whole is full: {ward} for the wards, {icu} for the ICU.",
        place=show_place(place),
        **chances,
    )
