"""The time that each value covers, where that is not the time between the rows."""

from collections.abc import Sequence
from datetime import timedelta

import numpy as np

from core._basics.dataset import MEASURES, STOCKS, Dataset, Finding, Key
from core._basics.issue import Code, Issue
from core._basics.series import Series
from core._basics.text import tr
from core._data.tables.common.issues import doubted, issue_text
from core._data.tables.common.questions import Answers, Question
from core._data.tables.layout.layout import Layout

_WEEK = 7


def over_their_spans(
    series: dict[Key, Series], layouts: Sequence[Layout], answers: Answers
) -> dict[Key, Series]:
    series, done = _lone_week(series, layouts, answers), set()
    for layout in layouts:
        for index in layout.having(*(set(MEASURES) - STOCKS)):
            h = layout.headings[index]
            for key in series if h.says("mean") or h.days_summed or h.says("daily") else ():
                named = zip((h.role, h.place, h.age, h.disease), key, strict=True)
                if key not in done and all(own in ("", part) for own, part in named):
                    series[key] = _as_counts(series[key], layout, index, answers)
                    done.add(key)
    return series


def has_one_date(series: dict[Key, Series]) -> bool:
    """And counts that add up over time, for which a day and a week differ."""
    days = {(s.first_day, s.last_day) for s in series.values()}
    return len(days) == 1 and len(set(days.pop())) == 1 and any(key.measure not in STOCKS for key in series)


def _lone_week(series: dict[Key, Series], layouts: Sequence[Layout], answers: Answers) -> dict[Key, Series]:
    dates = [
        layout.headings[n] for layout in layouts for n in layout.having("date") or layout.having("end_date")
    ]
    is_week = answers.get("dated") in ("first", "last") or any(
        h.says("role:week") and (h.says("start") or h.role == "end_date") for h in dates
    )
    if not (dates and is_week and has_one_date(series)):
        return dict(series)
    back = timedelta(_WEEK - 1 if dates[0].role == "end_date" else 0)
    return {key: Series.weekly(s.first_day - back, s.values) for key, s in series.items()}


def _as_counts(series: Series, layout: Layout, index: int, answers: Answers) -> Series:
    heading, key = layout.headings[index], layout.key("per", index)
    answer, is_daily = answers.get(key), series.frequency == "daily"
    as_written = {"row": tr("Each value is the count of its own row's period")}
    if answer == "row" or (len(series) < 2 and is_daily):
        return series
    if not is_daily and (heading.says("mean") or heading.says("daily")):
        if answer == "day":
            return series.with_values(np.round(series.values * series.lengths))
        issue = layout.issue_of(index, Code.DAILY_FIGURE)
        options = {"day": tr("A daily mean: multiply it by the days")} | as_written
        if heading.says("mean"):
            raise Question(issue_text(issue), key, options)
        layout.doubt(issue, key, options)
    elif heading.says("mean"):
        layout.doubt(layout.issue_of(index, Code.MOVING_MEAN), key, {"row": tr("It is right as it is")})
    elif heading.days_summed > series.lengths.max() + 2:  # a month of 28 days is no sum of 30
        can_be_weeks = heading.days_summed == _WEEK
        if answer == "week" and can_be_weeks:
            ends = np.arange(len(series) - 1, -1, -_WEEK)[::-1]
            return Series.weekly(series.starts[ends[0]].item() - timedelta(_WEEK - 1), series.values[ends])
        message = tr(
            "“{column}” seems to be a sum of {days} days, so its rows overlap. What is it?",
            column=heading.text,
            days=heading.days_summed,
        )
        weeks = {"week": tr("A sum of the last 7 days: use every seventh row")} if can_be_weeks else {}
        raise Question(message, key, weeks | as_written)
    return series


def could_end_weeks(dataset: Dataset, layouts: Sequence[Layout]) -> bool:
    """Its weeks were taken to begin on dates that do not say so."""
    is_weekly = any(series.frequency == "weekly" for series in dataset.series.values())
    return is_weekly and any(layout.has_unclear_dates for layout in layouts)


def future_counts(dataset: Dataset, layouts: Sequence[Layout], answers: Answers) -> list[Finding]:
    if not (dataset.span and answers.get("today")) or str(dataset.span[1]) <= answers["today"]:
        return []
    issue = Issue(code=Code.NOT_COME_YET, day=dataset.span[1])
    if could_end_weeks(dataset, layouts) and "dated" not in answers:
        return [doubted(issue, "dated", {"last": tr("Each date is its week's last day")})]
    return [doubted(issue, "check:future", {"keep": tr("It is right as it is")})]
