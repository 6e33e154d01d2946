"""A verdict, its chance and its reason in words, for cards, map, briefing and commands alike."""

import numpy as np

from core._basics.beds import SHORT, BedRisk, Severity, Signal, Verdict, severity_of
from core._basics.doubt import Missing
from core._basics.text import QT_TR_NOOP, show_percent, tr
from core._data.places.names import show_place
from core._project.issued import IssuedBeds, IssuedForecast

SIGNAL_NAMES: dict[Signal, str] = {
    "green": QT_TR_NOOP("Beds hold"),
    "grey": QT_TR_NOOP("Unknown"),
    "amber": QT_TR_NOOP("At risk"),
    "red": QT_TR_NOOP("Full, or likely to be"),
}
VERDICT_SIGNALS: dict[Verdict, Signal] = {
    "holds": "green",
    "unknown": "grey",
    "at-risk": "amber",
    "short": "red",
}
_MISSING_NAMES: dict[Missing, str] = {
    "already": QT_TR_NOOP("May be short already"),
    "reports": QT_TR_NOOP("Reports missing"),
    "counts": QT_TR_NOOP("Check a count"),
    "counties": QT_TR_NOOP("Counties missing"),
    "diseases": QT_TR_NOOP("Diseases left out"),
    "age": QT_TR_NOOP("Data too old"),
    "beds": QT_TR_NOOP("Beds not counted"),
    "growth": QT_TR_NOOP("Only if growth slows"),
}
_RARE = 0.005


def reason_text(bed_risk: BedRisk) -> str:
    """In two or three words. Empty where the verdict stands, or only a sentence can say why not."""
    missing = bed_risk.reason and bed_risk.reason.cause.missing
    return tr(_MISSING_NAMES[missing]) if missing else ""


def verdict_text(bed_risk: BedRisk) -> str:
    """Green must be earned: until it is, the words say what is missing."""
    if bed_risk.is_alarmingly_full:
        return tr("Full now")
    if bed_risk.signal != "red":
        return reason_text(bed_risk) or tr(SIGNAL_NAMES[bed_risk.signal])
    return tr("Beds short") if bed_risk.judged.full_risk is None else tr("Likely to fill")


def hub_text(bed_risk: BedRisk) -> str:
    return tr("Judged with {place}", place=show_place(bed_risk.hub.place)) if bed_risk.hub else ""


def issued_signal(beds: IssuedBeds) -> Signal:
    return beds.signal or (
        "grey" if beds.verdict == "holds" and beds.caveats else VERDICT_SIGNALS[beds.verdict]
    )


def issued_text(forecast: IssuedForecast) -> str:
    """Of the graver kind of bed."""
    beds = max(
        forecast.ward,
        forecast.icu,
        key=lambda each: Severity(not each.sends_to, severity_of(issued_signal(each))),
    )
    signal, named = issued_signal(beds), [name for key, name in _MISSING_NAMES.items() if key in beds.caveats]
    if signal == "red" and beds.full_risk is None:
        return tr("Beds short")
    return tr(named[0] if named and signal == "grey" else SIGNAL_NAMES[signal])


def chance_text(chance: float) -> str:
    """Draws cannot show that something is impossible or certain. No rounding crosses a verdict's threshold."""
    if chance < _RARE:
        return tr("under 1%")
    if chance > 1 - _RARE:
        return tr("over 99%")
    percent = np.ceil(100 * chance - 1e-9) if chance > SHORT else np.floor(100 * chance + 1e-9)
    return show_percent(min(max(float(percent), 1), 99))


def has_chance(bed_risk: BedRisk) -> bool:
    """A grey that rests on old or assumed figures still has one; a grey for want of a forecast has none."""
    judged = bed_risk.judged
    is_withheld = judged.verdict == "unknown" or judged.is_guess
    return not (is_withheld and judged.signal == "grey")


def shown_chance(bed_risk: BedRisk) -> str | None:
    return chance_text(bed_risk.chance) if has_chance(bed_risk) else None


def risk_text(bed_risk: BedRisk) -> str:
    if not has_chance(bed_risk):
        return ""
    if bed_risk.judged.full_risk is None:
        return tr("Risk: {chance}", chance=chance_text(bed_risk.chance))
    if bed_risk.judged.is_full:
        return tr("Chance of being full again: {chance}", chance=chance_text(bed_risk.chance))
    return tr("Chance of being full: {chance}", chance=chance_text(bed_risk.chance))
