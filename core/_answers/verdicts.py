"""A verdict, its chance and its reason in words, for cards, map, briefing and commands alike."""

from collections.abc import Sequence

import numpy as np

from core._basics.beds import SHORT, SIGNALS, BedRisk, Signal, Verdict, signal_of
from core._basics.doubt import Missing
from core._basics.text import QT_TR_NOOP, show_percent, tr
from core._project.issued import IssuedForecast

SIGNAL_NAMES: dict[Signal, str] = {
    "holds": QT_TR_NOOP("Beds hold"),
    "unconfirmed": QT_TR_NOOP("Not confirmed"),
    "at-risk": QT_TR_NOOP("At risk"),
    "unknown": QT_TR_NOOP("Unknown"),
    "short": QT_TR_NOOP("Beds short"),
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
    return reason_text(bed_risk) or tr(SIGNAL_NAMES[bed_risk.verdict])


def _as_issued(verdict: Verdict, missing: Sequence[Missing]) -> str:
    named = [name for key, name in _MISSING_NAMES.items() if key in missing]
    has_reason = verdict == "holds" or (verdict == "unknown" and {"reports", "counts"} & {*missing})
    return tr(named[0] if named and has_reason else SIGNAL_NAMES[verdict])


def issued_text(forecast: IssuedForecast) -> str:
    """Of the graver kind of bed."""
    beds = max(
        forecast.ward, forecast.icu, key=lambda each: SIGNALS.index(signal_of(each.verdict, each.caveats))
    )
    return _as_issued(beds.verdict, beds.caveats)


def chance_text(chance: float) -> str:
    """Draws cannot show that something is impossible or certain. No rounding crosses a verdict's threshold."""
    if chance < _RARE:
        return tr("under 1%")
    if chance > 1 - _RARE:
        return tr("over 99%")
    percent = np.ceil(100 * chance - 1e-9) if chance > SHORT else np.floor(100 * chance + 1e-9)
    return show_percent(min(max(float(percent), 1), 99))


def risk_text(bed_risk: BedRisk) -> str:
    return "" if bed_risk.verdict == "unknown" else tr("Risk: {chance}", chance=chance_text(bed_risk.risk))
