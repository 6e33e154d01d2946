"""A forecast record as a table and in plain words."""

from collections.abc import Mapping, Sequence
from datetime import date

from core._answers.outbreak.situation import Checked
from core._answers.verdicts import SIGNAL_NAMES, VERDICT_SIGNALS
from core._basics.beds import Verdict
from core._basics.table import Cell, Column, Table
from core._basics.text import show_number, show_percent, tr
from core._inference.backtest.record import HORIZONS, MOST_ORIGINS, Backtest, Score, score
from core._inference.score import estimate_of

_FEW = 8


def score_table(tests: Sequence[Backtest]) -> Table:
    columns = [
        Column(tr("Weeks ahead")),
        Column(tr("Error against the flat forecast"), decimals=2),
        Column(tr("Inside the 50% interval"), "%", 0),
        Column(tr("Inside the 95% interval"), "%", 0),
    ]
    parts = {show_number(horizon): score(tests, horizon) for horizon in range(1, HORIZONS + 1)}
    parts |= {
        tr("All"): score(tests),
        tr("While rising"): score(tests, rising=True),
        tr("While falling"): score(tests, rising=False),
    }
    rows: list[list[Cell]] = [
        [name, s.relative_wis, 100 * s.coverage_50, 100 * s.coverage_95] for name, s in parts.items()
    ]
    return Table(tr("Forecast record"), columns, rows)


def verdicts_table(past: Sequence[tuple[Verdict, bool | None]]) -> Table:
    rows: list[list[Cell]] = []
    for key, signal in VERDICT_SIGNALS.items():
        came = [short for given, short in past if given == key and short is not None]
        if came:
            rows.append(
                [tr("Beds short") if key == "short" else tr(SIGNAL_NAMES[signal]), len(came), sum(came)]
            )
    titles = tr("Verdict"), tr("Times given"), tr("A shortage followed")
    return Table(
        tr("Past verdicts, on wards and on ICU"), [Column(title, decimals=0) for title in titles], rows
    )


def issued_table(weeks: Sequence[Checked], verdicts: Mapping[date, str]) -> Table:
    rows: list[list[Cell]] = [
        [week.as_of, week.last_day, estimate_of(week.quantiles), week.came, verdicts[week.as_of]]
        for week in sorted(weeks, key=lambda week: (week.last_day, week.as_of), reverse=True)
    ]
    titles = tr("Forecast of"), tr("For the week to"), tr("Forecast"), tr("What came"), tr("Verdict then")
    return Table(tr("Forecasts that were issued"), [Column(title, decimals=0) for title in titles], rows)


def verdict(whole: Score, test: Backtest | None = None) -> list[str]:
    """The record in plain words."""
    values = {
        "count": len(test.origins) if test else MOST_ORIGINS,
        "share": show_percent(100 * abs(1 - whole.relative_wis)),
    }
    lines = [
        tr(
            "In {count} past forecasts, the model's error was {share} smaller than that of “same as last week”.",
            **values,
        )
        if whole.relative_wis < 1
        else tr(
            "In {count} past forecasts, the model did worse than “same as last week”: its error was {share} larger.",
            **values,
        ),
        tr(
            "What happened fell inside the 95% interval {share} of the time.",
            share=show_percent(100 * whole.coverage_95),
        ),
    ]
    if test and len(test.origins) < _FEW:
        lines.append(tr("That is too few forecasts to judge it by."))
    elif test and whole.relative_wis < 1:
        lines += [
            tr("At {weeks} weeks ahead it did worse than “same as last week”.", weeks=horizon)
            if horizon > 1
            else tr("At one week ahead it did worse than “same as last week”.")
            for horizon in range(1, HORIZONS + 1)
            if score([test], horizon).relative_wis > 1
        ]
    return lines
