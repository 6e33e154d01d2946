"""What the checks on a table's counts found, as the reader and the results both say it."""

import numpy as np

from core._basics.dataset import MEASURES
from core._basics.flaw import Flaw, FlawKind
from core._basics.text import QT_TR_NOOP, show_date, style, tr

_MISSING, _EVENLY = QT_TR_NOOP("Take it as missing"), QT_TR_NOOP("Share them out evenly")
# What was seen, and the remedy.
_WORDS: dict[FlawKind, tuple[str, str]] = {
    "catch-up": (
        QT_TR_NOOP("Nothing was reported on {days}, and the next count seems to catch up."),
        QT_TR_NOOP("Spread it over those days"),
    ),
    "zeros": (QT_TR_NOOP("The count drops to zero on {days}, as on a holiday."), _MISSING),
    "trough": (
        QT_TR_NOOP("The counts of {days} are far below those around them, as on a holiday."),
        _MISSING,
    ),
    "trough-rebound": (
        QT_TR_NOOP("The counts of {days} are far too low and the next rebound, as after a holiday."),
        _EVENLY,
    ),
    "dip": (
        QT_TR_NOOP("The period from {day} is far below its neighbours, as if it were cut short."),
        _MISSING,
    ),
    "dip-rebound": (
        QT_TR_NOOP("The period from {day} is far too low and the next rebounds, as after a holiday."),
        _EVENLY,
    ),
    "backlog": (
        QT_TR_NOOP("The count of {day} is {count}, against about {usual} around it: perhaps a backlog."),
        QT_TR_NOOP("Use the usual count"),
    ),
    "unfilled": (QT_TR_NOOP("The last periods, {days}, look unfilled or not yet fully reported."), _MISSING),
}


def flaw_text(flaw: Flaw, measure: str) -> str:
    """Where low counts are made up for later, it names the low ones."""
    low = flaw.reported.starts[~(flaw.reported.values >= flaw.expected)]
    named = (low if len(low) else flaw.reported.starts)[[0, -1]].tolist()
    first, last = (str(day) if style().calendar == "gregorian" else show_date(day) for day in named)
    days = first if first == last else tr("{start} to {until}", start=first, until=last)
    text = tr(
        _WORDS[flaw.kind][0],
        days=days,
        day=first,
        count=flaw.reported.values[0],
        usual=np.round(flaw.expected[0]),
    )
    return f"{tr(MEASURES[measure])}: {text}"


def flaw_remedy(flaw: Flaw) -> str:
    return tr(_WORDS[flaw.kind][1])


def allowed_for(flaw: Flaw, measure: str) -> str:
    return flaw_text(flaw, measure) + " " + tr("Ostan has allowed for it.")


def rates_warning(measure: str) -> str:
    return tr(
        "{measure}: these look like rates, so no result from them can be relied on. Import counts of people.",
        measure=tr(MEASURES[measure]),
    )
