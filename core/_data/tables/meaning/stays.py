"""Stays in a list of patients that are not what they seem: transfers, and discharges that nobody entered."""

from collections import defaultdict
from itertools import pairwise

import numpy as np

from core._basics.dataset import Finding
from core._basics.issue import Code, Issue
from core._basics.text import tr
from core._data.tables.cells.numbers import is_missing
from core._data.tables.common.issues import issue_text
from core._data.tables.common.questions import Answers
from core._data.tables.layout.layout import Layout

_NEVER = np.datetime64("NaT")
_OVERNIGHT = np.timedelta64(1, "D")  # a transfer may arrive after midnight
_LONG_STAY = 28  # days: few respiratory patients stay longer
_ENOUGH_STAYS = 50  # that have ended, to show how long stays are in this list
_MATTERS = 0.1  # of the patients in bed


def transfers(
    layout: Layout, identifiers: list[int], rows: list[int], events: dict[str, np.ndarray]
) -> np.ndarray:
    """Marks the stays that go on from the same patient's last. An onset or death on both rows counts once."""
    continued = np.zeros(len(rows), bool)
    if "admissions" not in events or not identifiers:
        return continued
    admitted = events["admissions"]
    left = events.get("discharged", np.full_like(admitted, _NEVER))
    traits = [
        n for n in layout.having("age", "sex") if not layout.headings[n].lists_wards
    ]  # a ward may change
    # A record's number may be new at each hospital while the national code is not, so each is tried.
    for index in identifiers:
        stays = defaultdict(list)
        for n in np.lexsort((left, admitted)):
            if not (is_missing(layout.columns[index][rows[n]]) or np.isnat(admitted[n])):
                stays[tuple(layout.columns[c][rows[n]] for c in (index, *traits))].append(n)
        for earlier, later in (pair for own in stays.values() for pair in pairwise(own)):
            if np.isnat(left[earlier]) or not left[earlier] <= admitted[later] <= left[earlier] + _OVERNIGHT:
                continue
            continued[later] = True
            for name in {"cases", "deaths"} & set(events):
                if events[name][earlier] == events[name][later]:
                    events[name][earlier] = _NEVER
        repeats = sum(len(own) - 1 for own in stays.values())
        if repeats > continued.sum():
            layout.warnings.append(
                tr(
                    "{count} rows repeat a code in “{column}” without following a discharge at once. They count "
                    "as new admissions.",
                    count=repeats - int(continued.sum()),
                    column=layout.headings[index].text,
                )
            )
    if continued.any():
        layout.warnings.append(
            tr(
                "{count} rows are transfers: the same patient, admitted on the day of discharge or the next. "
                "They are not new admissions.",
                count=int(continued.sum()),
            )
        )
    return continued


def departures(
    layout: Layout, admitted: np.ndarray, departed: np.ndarray, last: np.datetime64, answers: Answers
) -> np.ndarray:
    """Stays that are open for too long are pointed out, and ended if the user says so."""
    lengths = (departed - admitted)[~np.isnat(departed - admitted)].astype(int)
    longest = min(_LONG_STAY, 2 * lengths.max() + 1) if len(lengths) >= _ENOUGH_STAYS else _LONG_STAY
    in_bed = np.isnat(departed) & ~np.isnat(admitted)
    stale = in_bed & (admitted < last - np.timedelta64(longest, "D"))
    if not stale.any() or answers.get("stays") == "open":
        return departed
    if answers.get("stays") == "ended" and len(lengths):
        usual = int(np.median(lengths))
        layout.warnings.append(
            tr(
                "{count} stays with no discharge were ended after {days} days.",
                count=int(stale.sum()),
                days=usual,
            )
        )
        return np.where(stale, admitted + np.timedelta64(usual, "D"), departed)
    issue = Issue(code=Code.OPEN_STAYS, count=int(stale.sum()), limit=int(longest))
    options = {"ended": tr("They have left")} if len(lengths) else {}
    options["open"] = tr("They are still in hospital")
    layout.findings.append(Finding(issue_text(issue), "stays", options))
    if stale.sum() >= _MATTERS * in_bed.sum():
        layout.doubts.append(issue)
    return departed
