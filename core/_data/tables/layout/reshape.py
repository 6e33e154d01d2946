"""Bringing a table to one row per period and place, and one column per measure."""

import re
from collections import Counter
from dataclasses import replace

import numpy as np

from core._basics.dataset import MEASURES
from core._basics.text import latin_digits, tr, words
from core._data.places.names import IRAN, match_place
from core._data.tables.cells.dates import MONTHS
from core._data.tables.cells.numbers import is_number
from core._data.tables.cells.seasons import season_start
from core._data.tables.common.cell import Cell, cell_text
from core._data.tables.common.headers import Heading, is_total, names_hospital, read_heading
from core._data.tables.common.questions import Answers

from .layout import PLACE_ROLES, TIME_ROLES, Layout, is_sum, not_used
from .versions import newest_versions

_YEAR = re.compile(r"(?<!\d)(1[34]\d\d|19[5-9]\d|20[0-8]\d)(?!\d)")
_MOST_INDICATORS = 60  # a column with more names does not list measures
_SEARCHED_COLUMNS = 40  # enough to recognise a header of years
_SEARCHED_ROWS = 30  # enough to tell numbers from labels
_LONGEST_TITLE = 60  # characters searched for a year
_TOO_MANY_COUNTRIES = 1000  # a column with so many names holds something else


def _year(cell: Cell) -> int:
    found = _YEAR.findall(latin_digits(cell_text(cell)[:_LONGEST_TITLE]))
    return int(found[0]) if len(found) == 1 else 0


def _month(text: str) -> str:
    found = [word for word in words(text) if word in MONTHS and word != "day"]
    return found[0] if len(found) == 1 else ""


def years_in(row: tuple[Cell, ...]) -> list[int]:
    """Of a header that has a column for each year."""
    years = [_year(cell) for cell in row[:_SEARCHED_COLUMNS] if is_number(cell)]
    in_order = (
        len(years) > 1 and all(years) and sorted(years) == list(range(min(years), min(years) + len(years)))
    )
    named = in_order and any(
        read_heading(cell).role in ("month", "week")
        for cell in row[:_SEARCHED_COLUMNS]
        if isinstance(cell, str)
    )
    return years if named else []


def reshaped(layout: Layout, answers: Answers) -> Layout:
    _mark_seasons(layout)
    _counties_among_hospitals(layout)
    layout = newest_versions(_pivoted(_chosen_group(_iran_only(layout), answers)), answers)
    if not layout.having("date", "end_date"):
        layout = _melted(_melted(_with_time_unit(layout), "year"), "month")
    return layout


def add_year_and_month(layout: Layout) -> None:
    for role, read in (("year", _year), ("month", _month)):
        title = next(filter(None, map(read, layout.titles)), None)
        wanted = layout.having("month", "week", "day") if role == "year" else layout.having("day")
        if title and wanted and not layout.having(role, "date", "end_date"):
            layout.add(Heading(role, role), str(title))


def _mark_seasons(layout: Layout) -> None:
    """Beside a column that dates the rows, 2026/27 is a season and not a week."""
    for index in layout.having("ignore", "date", "year", "age"):
        labels = set(layout.columns[index]) - {""}
        if layout.headings[index].says("role:week") or not all(
            season_start(c) or is_total(c) for c in labels
        ):
            continue
        if not any(map(season_start, labels)):
            continue
        if set(layout.having("date", "end_date", "year")) - {index}:
            layout.ignore(index, tr("it names the season."))
        elif layout.having("week", "month"):
            layout.revise(index, role="year")


def _counties_among_hospitals(layout: Layout) -> None:
    """A compact pivot table lists each county, with its total, over its hospitals."""
    for index in layout.having("hospital", "district")[:1] if len(layout.having(*PLACE_ROLES)) == 1 else ():
        cells = layout.columns[index]
        if not (hospitals := set(filter(names_hospital, set(cells)))) or cells[0] in hospitals:
            return
        is_part, is_county = (
            np.array([(c in hospitals) == side and not is_total(c) for c in cells]) for side in (True, False)
        )
        sums = (layout.numbers(n, range(len(cells))) for n in layout.having("ignore", *MEASURES))
        if any(
            is_sum(np.nansum(v[is_county], keepdims=True), [np.nansum(v[is_part], keepdims=True)])
            for v in sums
        ):
            layout.columns[index] = tuple(cell if cell in hospitals else "total" for cell in cells)
            layout.revise(index, role="hospital", lists_hospitals=True)
            layout.add(Heading("county", "district"), "")
            layout.columns[-1] = tuple("" if cell in hospitals else cell for cell in cells)


def _iran_only(layout: Layout) -> Layout:
    for index, (heading, cells) in enumerate(zip(layout.headings, layout.columns, strict=True)):
        if heading.says("country") and len(names := set(cells)) < _TOO_MANY_COUNTRIES:
            places = {name: match_place(cell_text(name)) for name in names}
            if IRAN in places.values() and set(places.values()) == {IRAN, None}:
                if heading.role == "ignore":
                    layout.revise(index, role="place")
                return layout.only(
                    [n for n, cell in enumerate(cells) if places[cell]], tr("other countries.")
                )
    return layout


def _chosen_group(layout: Layout, answers: Answers) -> Layout:
    for index in range(len(layout.headings)):
        kind, _, value = answers.get(layout.key("group", index), "").partition(":")
        if kind == "without":
            rows = [n for n, cell in enumerate(layout.columns[index]) if cell_text(cell) != value]
            layout = layout.only(rows, tr("you chose so."))
        elif kind == "only":
            rows = [n for n, cell in enumerate(layout.columns[index]) if cell_text(cell) == value]
            layout = layout.only(rows, tr("they are not of “{value}”.", value=value))
    return layout


def _with_time_unit(layout: Layout) -> Layout:
    """As in the World Mortality Dataset: a column of numbers, then one that says weekly or monthly."""
    for index, cells in enumerate(layout.columns[1:]):
        if (
            layout.headings[index].role == "ignore"
            and cells[:1] in (("weekly",), ("monthly",))
            and len(set(cells)) == 1
        ):
            layout.revise(index, role=str(cells[0]).removesuffix("ly"))
            layout.ignore(index + 1, tr("it names the unit of time."))
    return layout


def _melted(layout: Layout, role: str) -> Layout:
    """From a column for each year or month. What else their headers say names the measure."""
    read = _year if role == "year" else _month
    periods = [read(heading.text) for heading in layout.headings]
    wide = {n: str(period) for n, period in enumerate(periods) if period}
    if (
        len(set(wide.values())) < 2
        or layout.having(role)
        or (role == "year" and not layout.having("month", "week"))
    ):
        return layout
    totals = [
        n
        for n in layout.having("ignore", *MEASURES)
        if n not in wide
        and (is_total(layout.headings[n].text) or is_sum(layout.numbers(n), [*map(layout.numbers, wide)]))
    ]
    for index in totals:
        layout.ignore(index, tr("it is the total of other columns."))
    rest = {
        n: " ".join(word for word in words(layout.headings[n].text) if word not in (label, "سال", "ماه"))
        for n, label in wide.items()
    }
    kept = [n for n in range(len(layout.headings)) if n not in wide]
    labels, count = list(dict.fromkeys(wide.values())), len(layout.row_numbers)
    at = {(rest[n], label): layout.columns[n] for n, label in wide.items()}
    if len(at) < len(wide):
        return layout
    names = list(dict.fromkeys(rest.values()))
    return replace(
        layout,
        headings=[*(layout.headings[n] for n in kept), Heading("", role), *map(read_heading, names)],
        columns=[
            *(layout.columns[n] * len(labels) for n in kept),
            tuple(label for label in labels for _ in range(count)),
            *(
                tuple(cell for label in labels for cell in at.get((name, label), ("",) * count))
                for name in names
            ),
        ],
        row_numbers=layout.row_numbers * len(labels),
    )


def _pivoted(layout: Layout) -> Layout:
    """From a column that names each row's measure, and one of values."""
    if any(
        any(map(is_number, layout.columns[n][:_SEARCHED_ROWS]))
        for n in layout.having(*MEASURES)
        if not layout.headings[n].is_rate
    ):
        return layout
    candidates = layout.having("ignore", *MEASURES)
    numeric = [n for n in candidates if any(map(is_number, layout.columns[n][:_SEARCHED_ROWS]))]
    headings = layout.headings
    counts = [n for n in numeric if not (layout.numbers_the_rows(n) or headings[n].says("identifier"))]
    values = [n for n in counts if not (headings[n].is_rate or headings[n].cumulative)] or counts
    values = [n for n in values if layout.headings[n].says("generic")] or values
    for index in (n for n in candidates if n not in numeric and len(values) == 1):
        names = list(dict.fromkeys(layout.columns[index]))
        if len(names) <= _MOST_INDICATORS and any(
            read_heading(cell_text(name)).role in MEASURES for name in names
        ):
            return _pivot(layout, index, values[0], [n for n in numeric if n != values[0]], names)
    return layout


def _pivot(layout: Layout, names_at: int, values_at: int, dropped: list[int], names: list[Cell]) -> Layout:
    kept = [n for n in range(len(layout.headings)) if n not in (names_at, values_at, *dropped)]
    keys = [
        layout.columns[n]
        for n in kept
        if layout.headings[n].role in (*TIME_ROLES, *PLACE_ROLES, "disease", "age", "sex")
    ]
    seen: Counter[tuple[Cell, ...]] = Counter()
    rows: dict[tuple[object, ...], tuple[int, dict[Cell, Cell]]] = {}
    for entry, (name, value, *key) in enumerate(
        zip(layout.columns[names_at], layout.columns[values_at], *keys, strict=True)
    ):
        seen[name, *key] += 1  # a doubled row stays doubled
        rows.setdefault((seen[name, *key], *key), (entry, {}))[1][name] = value
    firsts, cumulative = [entry for entry, _ in rows.values()], layout.headings[values_at].cumulative
    reason = tr("it is not a count of people.")
    layout.set_aside.extend(not_used(replace(layout.headings[n], reason=reason)) for n in dropped)
    headings = (read_heading(cell_text(name)) for name in names)
    return replace(
        layout,
        headings=[
            *(layout.headings[n] for n in kept),
            *(replace(h, cumulative=cumulative or h.cumulative) for h in headings),
        ],
        columns=[
            *(tuple(layout.columns[n][entry] for entry in firsts) for n in kept),
            *(tuple(row.get(name, "") for _, row in rows.values()) for name in names),
        ],
        row_numbers=[layout.row_numbers[entry] for entry in firsts],
    )
