"""The sentence that says whether the beds hold, for the window and the briefing alike."""

from datetime import date

from core._answers.doubts import BEDS
from core._answers.scenarios.outlook import Outcome
from core._answers.scenarios.wording import BED_NAMES, need_lines
from core._answers.verdicts import chance_text, reason_text, risk_text, verdict_text
from core._basics.beds import KINDS, SIGNALS, BedRisk
from core._basics.text import tr

_LIKELY, _VERY_LIKELY = 2 / 3, 0.9


def scarcer(beds: Outcome) -> str:
    def concern(kind: str) -> tuple[float, ...]:
        p: BedRisk = getattr(beds, kind)
        return SIGNALS.index(p.verdict), p.risk, p.peak.median / (p.free_beds + 1)

    return max(KINDS, key=concern)


def _shortage_text(bed_risk: BedRisk, kind: str, first_day: date) -> str:
    """Its words match its number."""
    values = {"beds": tr(BEDS[kind]), "day": first_day, "chance": chance_text(bed_risk.risk)}
    if bed_risk.risk > _VERY_LIKELY:
        return tr("The {beds} are very likely to run short, from about {day} (risk: {chance}).", **values)
    if bed_risk.risk > _LIKELY:
        return tr("The {beds} are likely to run short, from about {day} (risk: {chance}).", **values)
    return tr("The {beds} may run short, from about {day} (risk: {chance}).", **values)


def headline(usual: Outcome, has_shortages_within: bool = False) -> str:
    kinds = sorted(KINDS, key=lambda kind: -getattr(usual, kind).risk)
    short = {kind: each for kind in kinds if (each := getattr(usual, kind)).shortage}
    if short:
        (kind, p), *others = short.items()
        too = [
            tr("For the {beds} the risk is {chance}.", beds=tr(BEDS[k]), chance=chance_text(o.risk))
            for k, o in others
        ]
        if has_shortages_within and p.verdict != "short":
            too.append(tr("Some places may run short even if the total holds."))
        return " ".join([_shortage_text(p, kind, p.shortage.first_day), *too])
    missing = reason_text(usual.graver)
    if usual.graver.verdict == "unknown":
        return ". ".join(filter(None, [missing, tr("It cannot be said whether the beds hold.")]))
    if has_shortages_within:
        return " ".join([_in_parts_only(usual), *([f"{missing}."] if missing else [])])
    if missing:
        return tr(
            "No shortage is foreseen until {until}, but that is not confirmed. {missing}.",
            until=usual.until,
            missing=missing,
        )
    return tr("The beds hold until {until}.", until=usual.until)


def _in_parts_only(usual: Outcome) -> str:
    if usual.graver.signal == "holds":
        return tr(
            "Some places may run short of beds before {until}, though the total is enough.", until=usual.until
        )
    return tr(
        "Some places may run short of beds before {until}, and even the total is in doubt.", until=usual.until
    )


def bed_lines(usual: Outcome) -> list[str]:
    lines = []
    for kind, name in BED_NAMES.items():
        p: BedRisk = getattr(usual, kind)
        parts = [risk_text(p), *need_lines(p)]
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
