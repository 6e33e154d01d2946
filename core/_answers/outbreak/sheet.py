"""The outbreak's joined counts as a sheet: places down, periods across. Its edits are typed tables."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta

import numpy as np

from core._answers.doubts import doubt_text
from core._basics.calendar import week_number, week_start
from core._basics.dataset import RESOURCES, STOCKS, Key
from core._basics.errors import InputError
from core._basics.joining import on_periods
from core._basics.series import Series
from core._basics.text import show_date, show_number, tr
from core._data.places.names import show_place
from core._data.places.tree import is_region
from core._data.tables.cells.numbers import is_missing, read_numbers
from core._inference.outbreak.attribution import TOGETHER
from core._inference.outbreak.reports import FITTED
from core._models.disease import diseases
from core._project.doubts import questioned_count
from core._project.outbreak_study import OutbreakStudy
from core._project.project import Project
from core._project.typing_in import with_typed, with_vouched

SHEET_MEASURES = (*FITTED[:3], "ward_empty", "icu_empty", *FITTED[3:])
_WEEKS_AT_FIRST = 8
_LARGEST_COUNT = 1e8

Position = tuple[int, int]  # row and column


@dataclass(frozen=True, eq=False)
class CountSheet:
    measure: str
    disease: str  # its key, or `TOGETHER`
    places: list[str]
    periods: Series
    values: np.ndarray  # (place, period)
    history: list[
        list[tuple[str, Series]]
    ]  # of each place: each table's name, and its series after that table
    questions: dict[Position, str]

    @property
    def next_column(self) -> int:
        """The one after the newest counts, or else the last."""
        known, last = np.flatnonzero(np.isfinite(self.values).any(axis=0)), len(self.periods) - 1
        return min(int(known[-1]) + 1, last) if len(known) else last

    def title(self, column: int) -> str:
        day = (self.periods.edges[column + 1] - 1).item()
        return show_date(day, with_day=self.periods.frequency != "monthly")

    def origin(self, row: int, column: int) -> list[str]:
        """Where the cell came from, and then what it was before, newest first."""
        period = self.periods.select(slice(column, column + 1))
        lines, before = [], np.nan
        for name, series in self.history[row]:
            (value,) = on_periods(series, period, self.measure in STOCKS)
            if not np.isclose(value, before, equal_nan=True):
                count = tr("Unknown") if np.isnan(value) else show_number(value)
                lines.append(
                    tr("{count}, from {table}", count=count, table=name)
                    if name
                    else tr("{count}, as typed", count=count)
                )
            before = value
        return [*lines[-1:], *(tr("Before: {count}", count=line) for line in lines[-2::-1])]

    def _cells(self, values: Mapping[Position, float]) -> dict[Key, Series]:
        rows: dict[int, np.ndarray] = {}
        for (row, column), value in values.items():
            rows.setdefault(row, np.full(len(self.periods), np.nan))[column] = value
        found = {row: self.periods.with_values(own).trimmed() for row, own in rows.items()}
        return {
            Key(self.measure, self.places[row], "", self._family()): own for row, own in found.items() if own
        }

    def _family(self) -> str:
        return diseases()[self.disease].family if self.disease in diseases() else self.disease

    def _count_in(self, position: Position, text: str) -> float:
        if is_missing(text):
            return np.nan
        count = read_numbers([text], "", {"decimal": "."}).get(text, np.nan)
        if not 0 <= count <= _LARGEST_COUNT or count != round(count) or {*text} & {*"%٪"}:
            raise InputError(
                tr(
                    "{place}, {day}: “{value}” is not a count, so nothing was changed. "
                    "Type a whole number, or leave it empty.",
                    place=show_place(self.places[position[0]]),
                    day=self.title(position[1]),
                    value=text[:40],
                )
            )
        return count

    def edited(self, project: Project, texts: Mapping[Position, str]) -> Project:
        """An empty text marks a count as unknown."""
        if any(row >= len(self.places) or column >= len(self.periods) for row, column in texts):
            raise InputError(
                tr(
                    "The block is larger than the sheet from this cell on, so nothing was changed. "
                    "Start further back, or add places."
                )
            )
        counts = {position: self._count_in(position, text.strip()) for position, text in texts.items()}
        changed = {
            at: count
            for at, count in counts.items()
            if not np.isclose(count, self.values[at], equal_nan=True)
        }
        struck = {position: 1.0 for position, count in changed.items() if np.isnan(count)}
        return with_typed(project, self._cells(changed), self._cells(struck)) if changed else project

    def showing(self, texts: Mapping[Position, str]) -> "CountSheet":
        """With those edits in its cells, until the outbreak has taken them in."""
        values = self.values.copy()
        for position, text in texts.items():
            values[position] = self._count_in(position, text.strip())
        return replace(self, values=values)

    def confirmed(self, project: Project, row: int) -> Project:
        return with_vouched(
            project, self._cells({at: self.values[at] for at in self.questions if at[0] == row})
        )


def _periods(study: OutbreakStudy, shown: list[Series], today: date) -> Series:
    """Those of the counts, and then every one that has ended since: a part of a week is no count of it."""
    tables = study.counts.tables
    known = shown or [
        s for name in FITTED for place in tables.places for s in tables.newest(name, place).values()
    ]
    weeks = tables.weeks or next((series for series in known if series.frequency == "weekly"), None)
    if known and all(series.frequency == "monthly" for series in known):
        return max(known, key=len)
    tables_are_daily = not tables.weeks and any(series.frequency == "daily" for series in known)
    first = min((series.first_day for series in known), default=today - timedelta(weeks=_WEEKS_AT_FIRST))
    last = max([today - timedelta(0 if tables_are_daily else 6), *(series.last_day for series in known)])
    if tables_are_daily:
        return Series.daily(first, np.zeros((last - first).days + 1))
    anchor = weeks.starts[-1].item() if weeks else week_start(*week_number(today, "solar"), "solar")
    first = min(first, last - timedelta(weeks=_WEEKS_AT_FIRST))
    first -= timedelta((first - anchor).days % 7)
    return Series.weekly(first, np.zeros((last - first).days // 7 + 1))


def _places(study: OutbreakStudy, province: str) -> list[str]:
    """Those with counts, then the province's other places, and the province itself where it has no parts."""
    area = (edit for edit in study.areas if not study.university or edit.university in ("", study.university))
    defined = [edit.name for edit in area if not is_region(edit.name) and edit.province == province]
    own = list(dict.fromkeys([*study.counts.tables.places, *defined]))
    return own or [province]


def count_sheet(
    study: OutbreakStudy, province: str, measure: str, disease: str, order: Sequence[str] = ()
) -> CountSheet:
    """The places in `order` keep it, so that no row moves while a column is typed."""
    tables = study.counts.tables
    disease = TOGETHER if measure in RESOURCES or len(study.diseases) == 1 else disease
    history: dict[str, list[tuple[str, Series]]] = {place: [] for place in _places(study, province)}
    for dataset, key, place, series in tables.steps(measure):
        if key == disease:
            history.setdefault(place, []).append((dataset.name, series))
    history = {place: history[place] for place in order if place in history} | history
    places = list(history)
    flows = [steps[-1][1] for steps in history.values() if steps and measure not in RESOURCES]
    periods = _periods(study, flows, study.today or date.today())
    values = np.full((len(places), len(periods)), np.nan)
    questions: dict[Position, str] = {}
    for row, (place, steps) in enumerate(history.items()):
        if steps:
            values[row] = on_periods(steps[-1][1], periods, measure in STOCKS)
        if suspect := tables.suspects(measure).get(place, {}).get(disease):
            columns = np.unique(np.searchsorted(periods.starts, suspect.reported.starts, "right") - 1)
            text = doubt_text(questioned_count(place, measure, disease, suspect), with_remedy=False)
            questions |= {(row, column): text for column in columns.tolist()}
    return CountSheet(measure, disease, places, periods, values, list(history.values()), questions)
