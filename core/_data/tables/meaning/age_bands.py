"""Columns that count some ages beside a column of all ages. They take no part in reading that total."""

import re
from collections import defaultdict
from itertools import pairwise

import numpy as np

from core._basics.dataset import age_bounds
from core._basics.issue import Code
from core._basics.text import tr
from core._data.tables.common.diseases import OF_A_DISEASE
from core._data.tables.common.headers import Heading, hospital_in, is_total, read_band, read_heading
from core._data.tables.layout.layout import Layout

from .competing_columns import CUMULATIVE_RATIO
from .line_list import is_line_list

_BANDED = ("admissions", "deaths", "all_deaths", "cases")
_OF_PEOPLE = (*OF_A_DISEASE, "all_deaths")
_NO_MEASURE = ("ignore", "year", "age", "high", "low")  # the roles that the words of an age suggest
_PATIENTS = re.compile("(?i)\\b(?:patients|بیماران)\\b")
_OLDEST = age_bounds("0+")[1]


def _totals(layout: Layout, *roles: str) -> list[int]:
    """Return the columns of these measures that count all ages."""
    found = ((n, layout.headings[n]) for n in layout.having(*roles))
    return [
        n
        for n, h in found
        if not (read_band(h.text) or h.is_rate or h.is_subset or h.is_of_adults or hospital_in(h.text))
    ]


def _named_measure(layout: Layout, heading: Heading) -> str:
    """Return the measure that a band names. "Patients" names one only beside a total of that measure."""
    if heading.measure and not _totals(layout, heading.measure):
        return read_heading(_PATIENTS.sub("", heading.text)).measure
    return heading.measure


def _cover_every_age(ages: list[str]) -> bool:
    """The first band may start at one, as infants often have a column that is headed "0"."""
    bounds = sorted(set(map(age_bounds, ages)))
    has_gap = any(older[0] > younger[1] + 1 for younger, older in pairwise(bounds))
    return bounds[0][0] <= 1 and bounds[-1][1] == _OLDEST and not has_gap


def _bare_total(layout: Layout, bands: list[int]) -> int | None:
    """Return the column that says only "total", if it is clearly of these bands and holds more than they do."""
    if len({(layout.headings[n].disease, layout.headings[n].place) for n in bands}) > 1:
        return None
    is_alone = len({h.measure for h in layout.headings if h.measure}) < 2 and not _totals(layout, *_OF_PEOPLE)
    summed = np.nansum([layout.numbers(n) for n in bands])
    for index in layout.having("ignore"):
        heading = layout.headings[index]
        is_bare = is_total(heading.text) and not (heading.reason or heading.age or heading.unknown_words)
        is_theirs = is_alone or index == _column_before(layout, bands[0])
        if is_bare and is_theirs and np.nansum(layout.numbers(index)) > summed:
            return index
    return None


def hold_back_bands(layout: Layout, stated: set[int]) -> list[int]:
    """Leave out the bands that cover only some ages of a total, and return their columns."""
    by_measure = defaultdict(list)
    for index in layout.having(*_NO_MEASURE, *_OF_PEOPLE):
        heading = layout.headings[index]
        is_free = index not in stated and not (heading.reason or heading.part or hospital_in(heading.text))
        if is_free and read_band(heading.text) and layout.has_numbers(index):
            by_measure[_named_measure(layout, heading)].append(index)
    if not by_measure or is_line_list(layout):
        return []
    held = []
    for measure, bands in by_measure.items():
        ages = _ages(layout, bands)
        of_one_measure = measure or len(set(ages)) == len(ages)
        if measure not in ("", *_BANDED) or (of_one_measure and _cover_every_age(ages)):
            continue
        roles = [measure] if measure else _BANDED
        places = {layout.headings[n].place for n in _totals(layout, *roles)}
        if not places and (total := _bare_total(layout, bands)) is not None:
            first, places = layout.headings[bands[0]], {layout.headings[total].place}
            layout.revise(total, cumulative=layout.headings[total].cumulative or first.cumulative)
            if measure:
                layout.revise(total, role=measure, cause_stated=first.cause_stated, disease=first.disease)
        held += [n for n in bands if layout.headings[n].place in places]
    for index in held:
        layout.ignore(index, tr("it counts only some of the patients."), warn=True)
    return held


def _ages(layout: Layout, bands: list[int]) -> list[str]:
    return [read_band(layout.headings[n].text) for n in bands]


def _column_before(layout: Layout, index: int) -> int | None:
    """Return the nearest column to the left that is neither a percentage nor a band of no named measure."""
    earlier = ((n, layout.headings[n]) for n in reversed(range(index)))
    return next((n for n, h in earlier if not (h.is_rate or (read_band(h.text) and not h.measure))), None)


def _total_of(layout: Layout, index: int) -> int | None:
    """Return the column of which this band is a part, or None if that is not clear."""
    band = layout.headings[index]
    measure = _named_measure(layout, band)
    totals = {
        n: h
        for n in _totals(layout, *_OF_PEOPLE)
        if (h := layout.headings[n]).place == band.place
        and measure in ("", h.role, h.measure)
        and band.disease in ("", h.disease)
        and (h.says("unconfirmed") or not band.says("unconfirmed"))
    }
    before = _column_before(layout, index)
    if before is not None and layout.headings[before].band_of is not None:
        before = layout.headings[before].band_of
    # Where a band stands before every total, the bands may all precede their totals.
    leading = layout.headings[: min(_totals(layout, *_OF_PEOPLE), default=0)]
    may_precede = not (measure or band.disease) and any(h.is_only_an_age and not h.measure for h in leading)
    if before in totals and not may_precede:
        # After one sex's column, the band could be of that sex or of both.
        return None if totals[before].part else before
    follows_other_counts = before is not None and before not in totals and layout.headings[before].measure
    if (follows_other_counts and not measure) or len({(h.role, h.disease) for h in totals.values()}) != 1:
        return None
    return next(iter(totals))


def attach_bands(layout: Layout, held: list[int]) -> None:
    """Give each band its total. A band that has none, or that overlaps another, stays out."""
    unused = (n for n in layout.having("ignore") if not layout.headings[n].reason)
    by_total = defaultdict(list)
    for index in sorted({*held, *(n for n in unused if layout.headings[n].age and layout.has_numbers(n))}):
        heading = layout.headings[index]
        total = _total_of(layout, index) if heading.is_only_an_age and not layout.having("age") else None
        if total is not None and layout.headings[total].role in _BANDED:
            by_total[total].append(index)
            layout.revise(index, band_of=total)
        elif total is None and heading.is_only_an_age:
            layout.ignore(index, tr("it is not clear which column it is a part of."), warn=True)
    for total, bands in by_total.items():
        ages = dict(zip(bands, _ages(layout, bands), strict=True))
        for index, age in ages.items():
            if others := [n for n in bands if n != index and _overlap(age, ages[n])]:
                reason = tr("its ages overlap those of “{other}”.", other=layout.headings[others[0]].text)
                layout.revise(index, band_of=None)
                layout.ignore(index, reason, warn=True)
            else:
                role = layout.headings[total].role
                layout.revise(index, age=age, shown_as=role, reason="", weight="note")
        _settle_form_of_total(layout, total, bands)
    for index in (n for n in held if layout.headings[n].band_of is None):
        leave_out_band(layout, index, layout.headings[index].reason)


def _overlap(one: str, other: str) -> bool:
    firsts, lasts = zip(age_bounds(one), age_bounds(other), strict=True)
    return max(firsts) <= min(lasts)


def _settle_form_of_total(layout: Layout, total: int, bands: list[int]) -> None:
    """A "total" that is little above its bands is a total of ages, and not a running total."""
    is_near = np.nansum(layout.numbers(total)) < CUMULATIVE_RATIO * np.nansum([*map(layout.numbers, bands)])
    if layout.headings[total].cumulative is None and len(bands) > 1 and is_near:
        layout.revise(total, cumulative=layout.headings[bands[0]].cumulative)


def leave_out_band(layout: Layout, index: int, reason: str) -> None:
    """Set a band aside. One of children is a doubt, as the column beside it may then be of adults alone."""
    layout.revise(index, band_of=None, shown_as="")
    heading = layout.headings[index]
    has_total = any(layout.headings[n].says("total") for n in layout.having(heading.measure))
    if heading.is_of_children and heading.measure and not has_total:
        layout.revise(index, role=heading.measure)
        layout.ignore_in_doubt(index, Code.UNUSED_PART)
    else:
        layout.ignore(index, reason, warn=True)
