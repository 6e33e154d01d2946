"""A table's values, sorted by the series and the part that each belongs to."""

from collections import defaultdict
from collections.abc import Callable, Hashable
from functools import partial
from typing import NamedTuple

import numpy as np

from core._basics.dataset import MEASURES, RESOURCES, STOCKS, Finding, Key
from core._basics.issue import Code, Issue
from core._basics.text import tr
from core._data.checks import is_of_rates
from core._data.places.listing import show_places
from core._data.tables.common.cell import cell_text
from core._data.tables.common.diseases import OF_A_DISEASE, disease_in, subtype_in
from core._data.tables.common.headers import Heading, says
from core._data.tables.common.issues import issue_text
from core._data.tables.common.questions import Answers
from core._data.tables.layout.layout import Layout
from core._data.tables.meaning.no_icu import ICU_MEASURES, NoIcu

from .entries import Entries, read_values
from .missing_codes import missing_codes
from .part_periods import part_periods, stated_lengths, states_weeks
from .row_dates import Days, read_days

_PLACEHOLDER_DATE = np.datetime64("2000-01-01")  # the date given to a table of beds that has none
_Groups = dict[tuple[str, str, str, str], np.ndarray]  # rows by place, age, part and disease


class Segment(NamedTuple):
    """Part of one series, from one column of one sheet."""

    layout: Layout
    column: int
    rows: np.ndarray
    days: np.ndarray
    values: np.ndarray
    extra: np.ndarray
    are_ends: bool
    of_weeks: bool  # as the table states
    has_codes: bool  # for "not known"

    @property
    def heading(self) -> Heading:
        return self.layout.headings[self.column]


def locate(segments: list[Segment], position: int) -> tuple[Layout, int]:
    for segment in segments:
        if position < len(segment.rows):
            break
        position -= len(segment.rows)
    return segment.layout, int(segment.rows[position])


def where_in(segments: list[Segment], position: int) -> str:
    layout, entry = locate(segments, position)
    return layout.where(entry)


def _dates(layout: Layout, rows: np.ndarray, answers: Answers) -> tuple[Days, bool]:
    for role in ("date", "end_date", "year"):
        if found := read_days(layout, role, rows, answers):
            return found, role == "end_date"
    return Days(np.full(len(rows), _PLACEHOLDER_DATE), [], *np.zeros((2, len(rows)), bool)), False


def lists_wards(layout: Layout) -> bool:
    return any(layout.headings[n].lists_wards for n in layout.having("sex"))


def _measure_of(role: str, part: str) -> str:
    """In a table with a row for each ward, the ICU's beds and patients are not the wards'."""
    return role.replace("ward_", "icu_") if says(part, "icu") else role


class Segments:
    def __init__(self, answers: Answers) -> None:
        self.answers, self.warnings, self.findings = answers, list[str](), list[Finding]()
        self.by_key: dict[Key, dict[Hashable, list[Segment]]] = defaultdict(
            partial(defaultdict, list)
        )  # and part
        self.unread: dict[str, Issue] = {}
        self.localities: set[str] = set()

    def collect(self, layout: Layout, entries: Entries) -> None:
        (days, warnings, extra, undated), are_ends = _dates(layout, entries.rows, self.answers)
        self.warnings += warnings
        self.localities |= entries.localities.keys()
        lengths = stated_lengths(layout, entries.rows, days, self.answers)
        left_out = part_periods(layout, entries.rows, days, lengths) | undated
        of_weeks = states_weeks(layout, entries.rows, lengths)
        listed = defaultdict(list)
        for position, group in enumerate(
            zip(entries.places, entries.ages, entries.parts, entries.diseases, strict=True)
        ):
            if not left_out[position]:
                listed[group].append(position)
        groups = {group: np.array(positions) for group, positions in listed.items()}
        for index in layout.having(*MEASURES):
            heading, values = layout.headings[index], read_values(layout, index, entries.rows, self.answers)
            self._say_unread(layout, index, entries, days)
            codes = self._codes(
                layout, index, entries.rows, values, missing_codes(values, days, groups.values())
            )
            values[codes] = np.nan
            if heading.is_rate or is_of_rates(values):
                self.warnings.append(
                    tr(
                        "The values in “{column}” look like rates, not counts. Ostan needs counts of people.",
                        column=heading.text,
                    )
                )
            if not np.isfinite(values).any():
                continue
            of_disease = heading.role in OF_A_DISEASE
            own = groups if of_disease else self._once_a_day(layout, groups, days, values, heading)
            for (place, age, part, label), at in own.items():
                is_no_row = not place and entries.localities and np.isnan(values[at]).all()
                if is_no_row or self._is_left_out(layout, heading, part, values[at]):
                    continue
                disease = (disease_in(label) or heading.disease) if of_disease else ""
                segment = Segment(
                    layout,
                    index,
                    entries.rows[at],
                    days[at],
                    values[at],
                    extra[at],
                    are_ends,
                    of_weeks,
                    codes[at].any(),
                )
                measure = _measure_of(heading.role, part)
                self.by_key[Key(measure, heading.place or place, heading.age or age, disease)][
                    f"{part}\t{heading.part}\t{subtype_in(label)}".strip()
                ].append(segment)
        self._add_absent_icus(layout)

    def _add_absent_icus(self, layout: Layout) -> None:
        """Give zero ICU beds to each place that says it has none, unless its other rows count some."""
        if not any(NoIcu in map(type, layout.columns[n]) for n in layout.having(*ICU_MEASURES)):
            return
        by_place: dict[str, list[Segment]] = defaultdict(list)
        for key, parts in self.by_key.items():
            if key.measure in ICU_MEASURES:
                by_place[key.place] += [each for own in parts.values() for each in own]
        places = []
        for place, segments in by_place.items():
            said = [
                (each, n)
                for each in segments
                for n, row in enumerate(each.rows)
                if each.layout is layout and isinstance(layout.columns[each.column][row], NoIcu)
            ]
            if not said or any((each.values > 0).any() for each in segments):
                continue
            places.append(place)
            if (key := Key("icu_beds", place)) not in self.by_key:
                each, n = max(said, key=lambda pair: pair[0].days[pair[1]])
                newest = each._replace(
                    rows=each.rows[[n]], days=each.days[[n]], values=np.zeros(1), extra=each.extra[[n]]
                )
                self.by_key[key][""].append(newest)
        if named := list(filter(None, places)):
            layout.set_aside.append(tr("Read as having no ICU: {places}.", places=show_places(named)))

    def _is_left_out(self, layout: Layout, heading: Heading, part: str, values: np.ndarray) -> bool:
        """A ward with no value lies under a merged cell."""
        if heading.role in RESOURCES and says(part, "not_for_adults"):
            note = tr(
                "The beds of “{name}” were left out, as they are for other patients.",
                name=part.replace("\t", " "),
            )
            layout.set_aside.append(note)
            return True
        return bool(part) and lists_wards(layout) and bool(np.isnan(values).all())

    def _say_unread(self, layout: Layout, index: int, entries: Entries, days: np.ndarray) -> None:
        heading, newest = layout.headings[index], days.max()
        for at in np.searchsorted(entries.rows, layout.unread[index]).tolist():
            sheet, row = layout.address(entries.rows[at])
            text = cell_text(layout.columns[index][entries.rows[at]])
            issue = Issue(code=Code.NOT_A_NUMBER, sheet=sheet, row=row, column=heading.text, text=text)
            self.warnings.append(issue_text(issue))
            if days[at] == newest:
                self.unread[heading.place or entries.places[at]] = issue

    def _codes(
        self, layout: Layout, index: int, rows: np.ndarray, values: np.ndarray, codes: np.ndarray
    ) -> np.ndarray:
        """Those that the user has not called counts."""
        key = layout.key("codes", index)
        if not codes.any() or self.answers.get(key) == "keep":
            return np.zeros_like(codes)
        message = tr(
            "{where}: {value} in “{column}” was read as a code for “not known”. Such cells: {count}.",
            where=layout.where(rows[codes.argmax()]),
            value=cell_text(float(values[codes][0])),
            column=layout.headings[index].text,
            count=int(codes.sum()),
        )
        self.findings.append(Finding(message, key, {"keep": tr("It is right as it is")}))
        return codes

    def _once_a_day(
        self, layout: Layout, groups: _Groups, days: np.ndarray, values: np.ndarray, heading: Heading
    ) -> _Groups:
        """Beds belong to no disease, and to no age, sex or home whose rows merely repeat them."""

        def once(name: Callable[..., tuple[str, str, str, str]]) -> tuple[_Groups, bool]:
            joined, single, differ = defaultdict(list), {}, False
            for group, at in groups.items():
                joined[name(*group)].append(at)
            for group, each in joined.items():
                at = np.concatenate(each)
                at = at[np.lexsort((values[at], days[at]))]
                repeats = np.append(False, days[at][1:] == days[at][:-1]) & (len(each) > 1)
                differ |= bool((np.diff(values[at])[repeats[1:]] > 0).any())
                single[group] = at[~repeats]
            return single, differ

        parts = (layout.headings[n] for n in layout.having("sex"))
        if heading.role in STOCKS & {*RESOURCES} and all(h.says("role:sex") or h.says_county for h in parts):
            single, differ = once(lambda place, *_: (place, "", "", ""))
            if not differ:
                return single
        single, differ = once(lambda place, age, part, _: (place, age, part, ""))
        if differ:
            self.warnings.append(
                tr(
                    "“{column}” differs between the diseases of one date. The lowest was used.",
                    column=heading.text,
                )
            )
        return single
