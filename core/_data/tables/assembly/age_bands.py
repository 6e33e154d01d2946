"""The series of the bands that stand beside a total. They are read apart, so they cannot change that total."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from core._basics.dataset import MEASURES, Dataset, Key
from core._basics.errors import InputError
from core._basics.issue import Code, Issue
from core._basics.series import Series
from core._basics.text import tr
from core._data.tables.common.cell import cell_text
from core._data.tables.common.headers import Heading
from core._data.tables.common.issues import issue_text
from core._data.tables.common.questions import Answers
from core._data.tables.layout.layout import Layout
from core._data.tables.meaning.age_bands import leave_out_band
from core._data.tables.meaning.doubts import offer_unused_columns

from .entries import read_entries
from .findings import grouped
from .segments import Segments
from .series import SeriesBuilder
from .spans import over_their_spans

_ROUNDING = 0.5  # people
_Columns = set[tuple[int, int]]  # each is the position of a table, and of a column in it


def _as_counts(layout: Layout, band: Heading) -> Heading:
    """Give a band its total's measure and disease. It is a running total only if it says so, or its total is one."""
    if band.band_of is None:
        return band
    total, cumulative = layout.headings[band.band_of], band.cumulative
    if not (band.form_stated or cumulative):
        follows_total = total.text in layout.found_cumulative and not band.says("new")
        cumulative = (total.cumulative or None) if follows_total else False
    return replace(
        band,
        role=total.role,
        disease=total.disease,
        cause_stated=total.cause_stated,
        cumulative=cumulative,
        form_stated=True,
    )


def _with_bands_used(layout: Layout) -> Layout:
    headings = [_as_counts(layout, heading) for heading in layout.headings]
    return replace(
        layout, headings=headings, warnings=[], set_aside=[], findings=[], unread={}, found_cumulative=set()
    )


def _bands_in(layouts: Sequence[Layout]) -> _Columns:
    return {
        (table, index)
        for table, layout in enumerate(layouts)
        for index, heading in enumerate(layout.headings)
        if heading.band_of is not None
    }


def _read(layouts: list[Layout], answers: Answers) -> tuple[dict[Key, Series], dict[Key, _Columns]]:
    """Return every series as it was written, and the columns that gave each band."""
    segments = Segments({**answers, "absent": "missing"})
    for layout in layouts:
        if layout.having(*MEASURES):
            entries = read_entries(layout, answers)
            if len(entries.rows):
                segments.collect(layout, entries)
    series = over_their_spans(SeriesBuilder(segments).series(), layouts, answers)
    sources: dict[Key, _Columns] = defaultdict(set)
    for key, parts in segments.by_key.items():
        read_as = key if key in series else key._replace(measure="all_deaths")
        for segment in (each for part in parts.values() for each in part if each.heading.band_of is not None):
            sources[read_as].add((layouts.index(segment.layout), segment.column))
    return series, sources


def _above_their_totals(series: dict[Key, Series], sources: dict[Key, _Columns]) -> _Columns:
    """Return the bands that exceed their total alone, and those of the rest that exceed it together."""
    by_total = defaultdict(list)
    for key in sources:
        if key._replace(age="") in series:
            by_total[key._replace(age="")].append(key)

    def exceeding(keys: list[Key], total: Key) -> _Columns:
        summed = np.nansum([series[key].values for key in keys], axis=0)
        is_above = keys and ((summed > 0) & (summed > series[total].values + _ROUNDING)).any()
        return {column for key in keys for column in sources[key]} if is_above else set()

    alone = {column for total, keys in by_total.items() for key in keys for column in exceeding([key], total)}
    rest = ((total, [key for key in keys if not sources[key] & alone]) for total, keys in by_total.items())
    return alone.union(*(exceeding(keys, total) for total, keys in rest))


def _beside_total(band: Series, written: Series, total: Series) -> Series:
    """A band is zero where its total is, and is not known where a remedy has changed the total."""
    is_changed = np.isfinite(written.values) & (written.values != total.values)
    values = np.where(is_changed, np.nan, band.values)
    return total.with_values(np.where(total.values == 0, 0, values))


def _unread_cells(layout: Layout, index: int) -> list[str]:
    messages = []
    for entry in layout.unread.get(index, ()):
        (sheet, row), text = layout.address(entry), cell_text(layout.columns[index][entry])
        column = layout.headings[index].text
        issue = Issue(code=Code.NOT_A_NUMBER, sheet=sheet, row=row, column=column, text=text)
        messages.append(issue_text(issue))
    return messages


def with_age_bands(dataset: Dataset, layouts: Sequence[Layout], answers: Answers) -> Dataset:
    """Add the bands to a dataset that holds their totals, and set aside those that do not fit them."""
    if not (columns := _bands_in(layouts)):
        return dataset
    copies = [_with_bands_used(layout) for layout in layouts]
    try:
        series, sources = _read(copies, answers)
        reason = tr("its counts, alone or with the other ages, are above the total.")
    except InputError as error:  # the totals stand without them
        series, sources, reason = {}, {}, str(error)
    refused = _above_their_totals(series, sources)
    bands, used = {}, set[tuple[int, int]]()
    for key, own in sources.items():
        total = dataset.series.get(whole := key._replace(age=""))
        if total and not own & refused and np.array_equal(total.starts, series[key].starts):
            bands[key] = _beside_total(series[key], series[whole], total)
            used |= own
    findings = list(dataset.findings)
    for table, index in sorted(columns - used):
        is_explained = not series or (table, index) in refused
        leave_out_band(
            layouts[table], index, reason if is_explained else tr("it counts only some of the patients.")
        )
        offered = replace(layouts[table], findings=[])
        offer_unused_columns(offered, answers)
        findings += offered.findings
    for layout, copy in zip(layouts, copies, strict=True):
        layout.found_cumulative.update(copy.found_cumulative)
    unread = grouped(text for table, index in sorted(used) for text in _unread_cells(copies[table], index))
    return replace(
        dataset,
        series=dataset.series | bands,
        findings=tuple(findings),
        warnings=(*dataset.warnings, *unread),
    )
