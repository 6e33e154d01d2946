"""A column that says how many hospitals reported: when it falls, so do the counts, whatever the outbreak does."""

import numpy as np

from core._basics.issue import Code, Issue
from core._basics.text import tr
from core._data.tables.common.questions import Answers
from core._data.tables.layout.layout import Layout

from .entries import Entries
from .row_dates import read_days

_RECENT = np.timedelta64(56, "D")  # the weeks that set a forecast's trend
_NEARLY_ALL = 0.9  # of the most that reported: a smaller loss is within the counts' own noise


def doubt_fewer_reports(layout: Layout, entries: Entries, answers: Answers) -> None:
    for index in (n for n in layout.having("ignore") if layout.headings[n].counts_reporters):
        dated = (read_days(layout, role, entries.rows, answers) for role in ("date", "end_date", "year"))
        if not (found := next(filter(None, dated), None)):
            return
        reports, places = layout.numbers(index, entries.rows), np.array(entries.places)
        for place in dict.fromkeys(entries.places):
            own = (places == place) & np.isfinite(reports) & (found.days > found.days.max() - _RECENT)
            days, day_of = np.unique(found.days[own], return_inverse=True)
            by_day = np.bincount(day_of, reports[own]) / np.bincount(day_of)
            if len(days) and by_day[-1] < _NEARLY_ALL * by_day.max():
                issue = Issue(
                    code=Code.FEWER_REPORTS,
                    place=place if len(set(entries.places)) > 1 else "",
                    column=layout.headings[index].text,
                    count=by_day[-1],
                    limit=by_day.max(),
                )
                layout.doubt(issue, "check:reporting", {"keep": tr("The counts are complete")})
