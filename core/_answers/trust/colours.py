"""The officer's own record: the colours that were issued, and how often the place was then full."""

from collections.abc import Sequence
from datetime import timedelta

import numpy as np

from core._answers.verdicts import SIGNAL_NAMES, issued_signal
from core._basics.beds import KINDS, Signal
from core._basics.calendar import days_since
from core._basics.errors import InputError
from core._basics.table import Cell, Column, Marked, Table
from core._basics.text import tr
from core._inference.simulators.timeline import OUTBREAK_DAYS
from core._project.issued import IssuedForecast
from core._project.outbreak_study import OutbreakStudy


def _was_full(study: OutbreakStudy, forecast: IssuedForecast, kind: str) -> bool | None:
    """At any count in its four weeks. None while they are not over and it has not been."""
    place = getattr(forecast, kind).sends_to or forecast.place
    try:
        known = study.forecast(place).capacity.get(kind)
    except InputError:
        return None
    counts = study.bed_counts(kind).history(place)
    if not (counts and known and known.empty):
        return None
    after = days_since(counts.edges[1:] - 1, forecast.as_of)
    seen = counts.values[(after > 0) & (after <= OUTBREAK_DAYS) & np.isfinite(counts.values)]
    if (seen <= known.empty.full_at).any():
        return True
    return False if len(seen) and counts.last_day >= forecast.as_of + timedelta(OUTBREAK_DAYS) else None


def colours_table(study: OutbreakStudy, place: str, issued: Sequence[IssuedForecast]) -> Table:
    """Of the place and all within it. Beds that were judged with another place's are counted once, there."""
    within = study.counts.tree.within(place)
    came: dict[Signal, list[bool | None]] = {"green": [], "amber": [], "red": []}
    for forecast in (each for each in issued if each.place in within):
        for kind in KINDS:
            beds = getattr(forecast, kind)
            if beds.sends_to not in within and (signal := issued_signal(beds)) in came:
                came[signal].append(_was_full(study, forecast, kind))
    rows: list[list[Cell]] = [
        [Marked(tr(SIGNAL_NAMES[signal]), signal), len(own), *map(own.count, (True, False, None))]
        for signal, own in came.items()
    ]
    titles = tr("Ostan said"), tr("Times"), tr("Then full"), tr("Not full"), tr("Not yet known")
    return Table(
        tr("Your own record, for wards and for ICU"),
        [Column(title, decimals=0) for title in titles],
        rows if any(came.values()) else [],
    )
