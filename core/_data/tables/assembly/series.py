"""From segments to series: joining sheets, adding up parts, and taking running totals apart."""

from collections import defaultdict
from collections.abc import Hashable
from contextlib import suppress
from itertools import pairwise

import numpy as np

from core._basics.dataset import MEASURES, STOCKS, Finding, Key, age_bounds
from core._basics.errors import InputError
from core._basics.series import Series
from core._basics.text import tr
from core._data.places.listing import show_places
from core._data.tables.common.headers import UNKNOWN_AGE, is_shift, is_unknown, read_heading
from core._data.tables.common.limits import MOST_CELLS, too_large
from core._data.tables.common.questions import Question
from core._data.tables.layout.layout import is_sum
from core._data.tables.meaning.cumulative import (
    FEWEST_FOR_TREND,
    is_clearly_cumulative,
    is_nearly_monotonic,
    rises_ever_faster,
)

from .doubled import grouping_question, lacking_a_column
from .periods import DuplicateDate, Grid, make_grid, name_days, place_on
from .running_totals import from_cumulative
from .segments import Segment, Segments, lists_wards, locate, where_in

_SPARSE_SHARE = 0.6  # of the periods: a part with fewer rows is listed only when it is not zero
_FEWEST_BEYOND_CHANCE = 4  # different values, before a ward that equals the others' sum is their total
_MINOR_SHARE = 0.05  # of a total: less than its chance variation
_FEWEST_BEFORE_A_START = 2  # empty periods: one may be a slip
_RISING_ONE_IN = 3  # periods: a flatter column is a constant, not a total
_FEWEST_TO_SUSPECT = 8  # values, to suspect a total that no header announces
_FEWEST_AMONG_MEASURES = 5  # bulletins of cases, deaths and recoveries are often cumulative
_MANY_ABSENT = 0.2  # of the days: enough to change the results, so the user is asked
_TOO_FEW_COUNTS = 5  # for the lack of a zero to mean anything
_NEAR_ZERO = 4  # where a count is this low, another could be zero
_ALL_CAUSE_YEARS = 2.2  # an epidemic's deaths do not stay level for so long
_LOW_QUANTILE = 0.1  # a quiet season's level
_LEVEL_SHARE = 0.5  # of the median, which all-cause deaths stay above


def _usual_size(segments: list[Segment]) -> float:
    """NaN if no value is known."""
    values = np.concatenate([segment.values for segment in segments])
    return float(np.nanmean(values)) if np.isfinite(values).any() else np.nan


def _combined(measure: str, parts: dict[Hashable, np.ndarray]) -> np.ndarray:
    """Beds and patients add up over wards, but not over a day's shifts, of which the fullest counts."""
    wards = defaultdict(list)
    for name, values in parts.items():
        labels = [label for label in str(name).split("\t") if not (measure in STOCKS and is_shift(label))]
        wards[tuple(labels)].append(values)
    fullest = np.fmax if measure.endswith("_occupancy") else np.fmin
    return np.sum([fullest.reduce(shifts) for shifts in wards.values()], axis=0)


class SeriesBuilder:
    def __init__(self, found: Segments) -> None:
        self.answers, self.warnings, self.findings = found.answers, found.warnings, found.findings
        self._segments, self._localities = found.by_key, found.localities
        self._missing: dict[str, list[np.ndarray]] = defaultdict(list)  # by place
        self._shared_grids: dict[str, Grid | None] = {}  # of all the localities, by measure

    def series(self) -> dict[Key, Series]:
        strata = defaultdict(list)  # the ages of one measure, place and disease share their periods
        for key in self._segments:
            strata[key.measure, key.place, key.disease].append(key)
        series: dict[Key, Series] = {}
        cells = 0
        for (measure, place, disease), keys in strata.items():
            _refuse_overlapping_ages([key.age for key in keys if key.age not in ("", UNKNOWN_AGE)])
            every = [segment for key in keys for parts in self._segments[key].values() for segment in parts]
            grid = self._grid_of(every, measure, place)
            cells += len(grid.starts) * len(keys)
            if cells > MOST_CELLS:
                raise too_large()
            found = {key: Series(grid.starts, self._added_up(grid, key), grid.frequency) for key in keys}
            if unknown := found.pop(Key(measure, place, UNKNOWN_AGE, disease), None):
                total = np.sum([each.values for each in (unknown, *found.values())], axis=0)
                found.setdefault(Key(measure, place, "", disease), unknown.with_values(total))
            if (
                not every[0].heading.cause_stated
                and not disease
                and ("all_deaths", place, "") not in strata
                and _looks_all_cause(found)
            ):
                self.warnings.append(
                    tr("These deaths run level through several years, so they were read as all-cause deaths.")
                )
                found = {key._replace(measure="all_deaths"): values for key, values in found.items()}
            series |= found
        if self._missing:
            days = name_days(
                np.unique(np.concatenate([each for own in self._missing.values() for each in own]))
            )
            message = tr("There is no value for {days}. That counts as missing, not as zero.", days=days)
            has_others = len({key.place for key in series}) > len(self._missing)
            self.warnings.append(f"{show_places([*self._missing])}: {message}" if has_others else message)
        return series

    def _grid_of(self, segments: list[Segment], measure: str, place: str) -> Grid:
        """A small place's own dates may be too few to show their spacing, so it takes the others' if it can."""
        if place not in self._localities:
            return _grid(segments, measure)
        if measure not in self._shared_grids:
            of_all = (
                parts
                for key, parts in self._segments.items()
                if key.measure == measure and key.place in self._localities
            )
            self._shared_grids[measure] = None
            with suppress(InputError):  # they report on different days
                self._shared_grids[measure] = _grid(
                    [s for parts in of_all for each in parts.values() for s in each], measure
                )
        shared = self._shared_grids[measure]
        try:
            own = _grid(segments, measure)
        except InputError:
            if shared is None:
                raise
        else:
            if shared is None or own.frequency != "daily" or shared.frequency == "daily":
                return own
        days = np.concatenate([segment.days for segment in segments])
        span = (shared.labels >= days.min()) & (shared.labels <= days.max())
        return Grid(shared.labels[span], shared.starts[span], shared.frequency)

    def _added_up(self, grid: Grid, key: Key) -> np.ndarray:
        """A part that is the sum of the others is their total. One that seldom has a row is zero without it."""
        by_part = self._segments[key]
        by_part = {"": by_part[""]} if "" in by_part else by_part
        sizes = {name: _usual_size(segments) for name, segments in by_part.items()}
        parts = []
        for name, segments in by_part.items():
            sparse = len(by_part) > 1 and sum(
                len(segment.days) for segment in segments
            ) < _SPARSE_SHARE * len(grid.starts)
            minor = key.age == UNKNOWN_AGE or is_unknown(str(name))
            if any(s.has_codes for s in segments) and sizes[name] < _MINOR_SHARE * sum(sizes.values()):
                minor = True
                self.warnings.append(
                    tr(
                        "“{name}” is a small part of the total, so the others were added up where it is not known.",
                        name=str(name).replace("\t", " "),
                    )
                )
            parts.append(self._values(grid, key.place, segments, sparse or minor, minor))
            days, of_wards = np.concatenate([s.days for s in segments]), lists_wards(segments[0].layout)
            if (
                (of_wards or key.measure in STOCKS)
                and len(by_part) > 1
                and not any(map(is_shift, str(name).split("\t")))
            ):
                # A ward holds nobody before it opens, or after it closes.
                is_shut = ~np.isin(grid.labels, days) if self.answers.get("absent") == "zero" else False
                has_closed = (grid.labels > days.max()) & of_wards
                parts[-1][(grid.labels < days.min()) | has_closed | is_shut] = 0
                if has_closed.any():
                    values = {"name": str(name).replace("\t", " "), "day": days.max().item()}
                    self.warnings.append(
                        tr("“{name}” has no row after {day}, so it counts as closed.", **values)
                    )
        self._fill_late_columns(grid, list(by_part.values()), parts)
        largest = int(np.nansum(parts, axis=1).argmax())
        may_be_chance = of_wards and len(np.unique(parts[largest])) < _FEWEST_BEYOND_CHANCE
        if (
            len(parts) > 2
            and not may_be_chance
            and is_sum(parts[largest], parts[:largest] + parts[largest + 1 :])
        ):
            name = str(list(by_part)[largest]).replace("\t", " ")
            self.warnings.append(
                tr("“{name}” is the total of the other rows, so it was used alone.", name=name)
            )
            return parts[largest]
        return _combined(key.measure, dict(zip(by_part, parts, strict=True)))

    def _fill_late_columns(self, grid: Grid, by_part: list[list[Segment]], parts: list[np.ndarray]) -> None:
        """Ask what a column holds before its first count, or the others' counts would be lost from their sum."""
        if len({segments[0].column for segments in by_part}) < 2:
            return
        for segments, values in zip(by_part, parts, strict=True):
            segment, first = segments[0], int(np.isfinite(values).argmax())
            if first < _FEWEST_BEFORE_A_START or not any(np.isfinite(part[0]) for part in parts):
                continue
            key = segment.layout.key("before", segment.column)
            if self.answers.get(key) == "zero":
                values[:first] = 0
            elif key not in self.answers:
                raise Question(
                    tr(
                        "“{column}” has no counts before {day}, but the columns that it is added to have. "
                        "What do its empty cells mean?",
                        column=segment.heading.text,
                        day=grid.labels[first].item(),
                    ),
                    key,
                    {
                        "zero": tr("There were none"),
                        "missing": tr("They are not known, so the sum is missing"),
                    },
                )

    def _values(
        self, grid: Grid, place: str, segments: list[Segment], absent_is_zero: bool, blank_is_zero: bool
    ) -> np.ndarray:
        days, values, extra = (
            np.concatenate([getattr(segment, name) for segment in segments])
            for name in ("days", "values", "extra")
        )
        main = np.flatnonzero(~extra)
        try:
            placed = place_on(
                grid, days[main], values[main], lambda position: where_in(segments, main[position])
            )
        except DuplicateDate as duplicate:
            raise (
                grouping_question(*(locate(segments, main[n]) for n in duplicate.positions))
                or lacking_a_column(
                    days[main], values[main], where_in(segments, main[duplicate.positions[1]])
                )
                or duplicate
            ) from None
        np.add.at(placed, np.searchsorted(grid.labels, days[extra]), values[extra])
        if segments[0].heading.role in STOCKS:
            if (values < 0).any():
                is_overflow, where = (
                    segments[0].heading.says("empty"),
                    where_in(segments, int(np.argmax(values < 0))),
                )
                placed[placed < 0] = 0 if is_overflow else np.nan
                self.warnings.append(
                    tr("{where}: fewer than no empty beds were read as none.", where=where)
                    if is_overflow
                    else tr("{where}: beds and patients cannot be negative, so it was left out.", where=where)
                )
            return placed
        cumulative = self._is_cumulative(segments[0], placed)
        if np.isnan(placed).any() and not cumulative:
            absent = ~np.isin(grid.labels, days)
            if absent_is_zero or (absent.any() and self._absent_days_are_zero(grid, placed, absent)):
                placed[np.isnan(placed) if blank_is_zero else absent] = 0
        if (missing := np.isnan(placed)).any():
            self._missing[place].append(grid.labels[missing])
        if cumulative:
            return from_cumulative(Series(grid.starts, placed, grid.frequency), self.warnings.append).values
        if (placed < 0).any():
            self.warnings.append(
                tr(
                    "The count is negative on {days}. It was kept as a revision.",
                    days=name_days(grid.labels[placed < 0]),
                )
            )
        return placed

    def _is_cumulative(self, segment: Segment, values: np.ndarray) -> bool:
        heading, layout = segment.heading, segment.layout
        key = layout.key("cumulative", segment.column)
        unstated = not (heading.form_stated or heading.says("new"))
        name = heading.text if not (heading.place or heading.age) else tr(MEASURES[heading.role])
        looks_cumulative = (heading.cumulative is None and is_nearly_monotonic(values, FEWEST_FOR_TREND)) or (
            unstated and is_clearly_cumulative(values)
        )
        is_cumulative = bool(heading.cumulative or looks_cumulative)
        earlier = layout.earlier.get(segment.column)
        is_told = heading.form_stated or layout.context.cumulative or read_heading(heading.text).cumulative
        if earlier and earlier.is_cumulative is not None and not is_told:
            is_cumulative = earlier.is_cumulative
        if not is_told:
            layout.running.setdefault(segment.column, set()).add(is_cumulative)
        if is_cumulative:
            layout.found_cumulative.add(heading.text)
            self.findings.append(
                Finding(
                    tr("“{column}” was read as a cumulative total.", column=name),
                    key,
                    {"no": tr("They are new counts")},
                )
            )
            return True
        rises = (np.diff(values) > 0).sum() > len(values) / _RISING_ONE_IN
        has_several_measures = len(layout.having("cases", "deaths", "recoveries")) > 1
        fewest = _FEWEST_AMONG_MEASURES if has_several_measures else _FEWEST_TO_SUSPECT
        is_outbreak = rises_ever_faster(values) and not has_several_measures
        is_suspect = unstated and rises and not is_outbreak and is_nearly_monotonic(values, fewest)
        if is_suspect or (looks_cumulative and not is_told):
            message = tr(
                "“{column}” hardly ever falls. It was read as new counts; if it is a running total, call "
                "it cumulative.",
                column=name,
            )
            self.findings.append(Finding(message, key, {"yes": tr("It is a running total")}))
        return False

    def _absent_days_are_zero(self, grid: Grid, placed: np.ndarray, absent: np.ndarray) -> bool:
        """Small counts without a single zero suggest that the zeros were left out."""
        options = {"zero": tr("They are zero"), "missing": tr("They are not known")}
        answer = self.answers.get("absent")
        message = tr("Some dates have no row. Were there none on them, or is the count not known?")
        known = placed[np.isfinite(placed)]
        if (
            answer not in options
            and grid.frequency == "daily"
            and absent.mean() > _MANY_ABSENT
            and len(known) > _TOO_FEW_COUNTS
            and 0 < known.min() <= _NEAR_ZERO
        ):
            raise Question(message, "absent", options)
        if len(known) and known.min() <= _NEAR_ZERO:
            self.findings.append(Finding(message, "absent", options))
        return answer == "zero"


def _grid(segments: list[Segment], measure: str) -> Grid:
    days = np.concatenate([segment.days for segment in segments])
    return make_grid(
        np.unique(days),
        segments[0].are_ends,
        measure in STOCKS,
        lambda day: where_in(segments, int(np.argmax(days == day))),
        segments[0].of_weeks,
    )


def _refuse_overlapping_ages(ages: list[str]) -> None:
    ordered = sorted(ages, key=age_bounds)
    for younger, older in pairwise(ordered):
        if age_bounds(younger)[1] >= age_bounds(older)[0]:
            raise InputError(
                tr("The age groups {one} and {other} overlap. Keep one of them.", one=younger, other=older)
            )


def _looks_all_cause(ages: dict[Key, Series]) -> bool:
    first = next(iter(ages.values()))
    whole = [series for key, series in ages.items() if not key.age]
    total = np.nansum([series.values for series in whole or ages.values()], axis=0)
    return first.lengths.sum() > _ALL_CAUSE_YEARS * 365 and bool(
        np.quantile(total, _LOW_QUANTILE) > _LEVEL_SHARE * np.median(total)
    )
