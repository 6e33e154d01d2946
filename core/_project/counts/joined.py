"""An outbreak's tables joined by date, and shared between its diseases."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import date

import numpy as np

from core._basics.cache import cached_method
from core._basics.dataset import RESOURCES, SARI, STOCKS, Dataset, Key, confirmed_days
from core._basics.flaw import Flaw
from core._basics.joining import added, as_weeks, joined, on_periods, struck_out
from core._basics.series import Series
from core._data.checks import adjusted, is_of_rates
from core._inference.outbreak.attribution import TOGETHER, attributed
from core._inference.outbreak.guard import odd_beds, suspects
from core._inference.outbreak.late_reports import FILES, corrected, late_factors
from core._inference.outbreak.reports import FITTED
from core._models.disease import Disease

ByPlace = dict[str, dict[str, Series]]  # and then by disease
_EMPTY = "ward_empty", "icu_empty"
GUARDED = (*FITTED, *_EMPTY)


def _weekly_rhythm(datasets: tuple[Dataset, ...]) -> Series | None:
    """A series on the outbreak's weeks, if it has no daily counts. Tables of one date can show it between them."""
    flows = [series for d in datasets for key, series in d.totals.items() if key.measure in FITTED]
    if any(series.frequency == "daily" and len(series) > 1 for series in flows):
        return None
    if weekly := next((series for series in flows if series.frequency == "weekly"), None):
        return weekly
    days = sorted({series.first_day for series in flows if series.frequency == "daily"})
    a_week_apart = len(days) > 1 and not any((day - days[0]).days % 7 for day in days)
    return Series.weekly(days[0], np.zeros(1)) if a_week_apart else None


class JoinedTables:
    """Each step gives one measure's series, and is worked out once."""

    def __init__(self, datasets: tuple[Dataset, ...], diseases: tuple[Disease, ...]) -> None:
        self.confirmed = confirmed_days(datasets)
        self.datasets, self.diseases = datasets, diseases
        keys = dict.fromkeys(key for dataset in datasets for key in dataset.totals if key.measure in FITTED)
        self.places = list(dict.fromkeys(key.place for key in keys))
        named = {key for d in datasets for key in d.totals if key.disease or not d.typed}
        self._named = {
            measure: {key.disease for key in named if key.measure == measure} for measure in FITTED
        }
        self.summed = {key.place for dataset in datasets if dataset.breakdown for key in dataset.series}
        self.weeks = _weekly_rhythm(datasets)

    @property
    def named_diseases(self) -> set[str]:
        return set().union(*self._named.values()) - {""}

    @property
    def is_of_another_disease(self) -> bool:
        """The tables count one disease, and the outbreak is of another. Having nothing else, it uses them."""
        named = set().union(*self._named.values())
        return len(self.diseases) == len(named) == 1 and not named & {self.diseases[0].family, "", SARI}

    @property
    def left_out(self) -> list[str]:
        """The diseases whose patients the tables count, and the outbreak does not."""
        families = {disease.family for disease in self.diseases}
        widest = next((named for named in self._named.values() if named), set())
        if SARI in families or self.is_of_another_disease:
            is_total = len(families) == 1 or widest & {SARI, ""} or self.is_of_another_disease
            return [] if is_total else sorted(widest - families)
        return sorted(widest - families - {""}) if widest & families or SARI not in widest else []

    def _taken(self, measure: str, table: dict[str, Series]) -> dict[str, Series]:
        """From one table's series by the disease that they name, to those that the outbreak uses."""
        if measure in RESOURCES:
            return {TOGETHER: next(iter(table.values()))}
        families = {disease.family: disease.key for disease in reversed(self.diseases) if disease.key != SARI}
        own = {key: table[family] for family, key in families.items() if family in table}
        if len(self.diseases) > 1:
            total = table.get(SARI) or table.get("")
            return own | {TOGETHER: total} if total else own
        if not families:
            return {
                TOGETHER: table.get(SARI) or table.get("") or added(list(table.values()), measure in STOCKS)
            }
        series = next(iter(own.values()), None) or table.get("")
        if measure in FITTED and not self._named[measure] & {*families, ""}:
            series = next(iter(table.values())) if self.is_of_another_disease else table.get(SARI)
        return {TOGETHER: series} if series else {}

    def _used(
        self, dataset: Dataset, every: dict[Key, Series], measure: str
    ) -> Iterator[tuple[str, str, Series]]:
        """The disease, place and series that the outbreak takes from these of one table."""
        tables: ByPlace = {}
        for key, series in every.items():
            if key.measure == measure:
                own = as_weeks(series, self.weeks) if self.weeks and not dataset.typed else series
                tables.setdefault(key.place, {})[key.disease] = own
        for place, table in tables.items():
            is_as_meant = dataset.typed and list(table) == [TOGETHER]
            for disease, series in (table if is_as_meant else self._taken(measure, table)).items():
                yield disease, place, series

    def steps(self, measure: str) -> Iterator[tuple[Dataset, str, str, Series]]:
        """Each table that touches a disease's series in a place, with that series as it then stood."""
        known: dict[tuple[str, str], Series] = {}
        for dataset in self.datasets:
            touched = {}
            for disease, place, marks in self._used(dataset, dataset.unknown, measure):
                if old := known.get((disease, place)):
                    known[disease, place] = touched[disease, place] = struck_out(old, marks)
            for disease, place, new in self._used(dataset, dataset.totals, measure):
                old = known.get((disease, place))
                known[disease, place] = touched[disease, place] = (
                    joined(old, new, measure in STOCKS) if old else new
                )
            yield from ((dataset, disease, place, series) for (disease, place), series in touched.items())

    @cached_method
    def _vintages(self, measure: str) -> dict[str, dict[str, list[Series]]]:
        """By disease and place, as each stood after each of the last tables."""
        found: dict[str, dict[str, list[Series]]] = {}
        for _, disease, place, series in self.steps(measure):
            earlier = found.setdefault(disease, {}).get(place, [])[-FILES:]
            found[disease][place] = [*earlier, series]
        return found

    def _suspects_of(self, measure: str, key: str, disease: Disease) -> dict[str, Flaw]:
        if measure not in _EMPTY:
            return suspects(
                {place: own[key] for place, own in self.raised(measure).items() if key in own},
                measure,
                disease,
            )
        found = {}
        for place, known in self._vintages(measure)[key].items():
            if (own := known[-1].trimmed()) and (expected := odd_beds(own)) is not None:
                found[place] = Flaw("high", own.select(slice(-1, None)), np.array([expected]))
        return found

    @cached_method
    def suspects(self, measure: str) -> dict[str, dict[str, Flaw]]:
        """By place and disease, the newest counts that the guard questions and nobody has confirmed."""
        found: dict[str, dict[str, Flaw]] = {}
        vouched = [
            each for dataset in self.datasets for each in self._used(dataset, dataset.vouched, measure)
        ]
        for key in self._vintages(measure):
            disease = next((each for each in self.diseases if each.key == key), self.diseases[0])
            for place, suspect in self._suspects_of(measure, key, disease).items():
                cells = suspect.reported
                written = on_periods(self.newest(measure, place)[key], cells, measure in STOCKS)
                said = (
                    on_periods(each, cells, measure in STOCKS)
                    for *whose, each in vouched
                    if whose == [key, place]
                )
                is_confirmed = cells.first_day in self.confirmed or any(
                    values[0] == written[0] for values in said
                )
                if not is_confirmed:
                    found.setdefault(place, {})[key] = suspect._replace(reported=cells.with_values(written))
        return found

    def newest(self, measure: str, place: str) -> dict[str, Series]:
        """As the tables give them, before any total is shared between diseases."""
        return {key: places[place][-1] for key, places in self._vintages(measure).items() if place in places}

    def _mended(self, series: Series, measure: str) -> Series:
        """No remedy lowers the newest count: that is for the guard, which asks about it."""
        mended = adjusted(series, measure, self.confirmed, is_guarded=True)[0]
        values = mended.values.copy()
        if series.frequency != "daily" and np.isfinite(values[-1]):
            values[-1] = max(values[-1], series.values[-1])
        return mended.with_values(values).trimmed()

    @cached_method
    def raised(self, measure: str) -> ByPlace:
        """Return the counts raised for late reports, and with their flaws mended."""
        return self._raise(measure)

    def _raise(self, measure: str) -> ByPlace:
        found: ByPlace = {}
        for disease, places in self._vintages(measure).items():
            vintages = {
                place: list(filter(None, map(Series.trimmed, known))) for place, known in places.items()
            }
            newest = {place: known[-1] for place, known in vintages.items() if known}
            if measure not in STOCKS:
                factors = late_factors(vintages)
                newest = {
                    place: self._mended(corrected(series, factors[place]), measure)
                    for place, series in newest.items()
                }
            for place, series in newest.items():
                if series:
                    found.setdefault(place, {})[disease] = series
        return found

    @cached_method
    def reported(self, measure: str) -> ByPlace:
        def trimmed(place: str) -> dict[str, Series]:
            found = {key: series.trimmed() for key, series in self.newest(measure, place).items()}
            return {key: series for key, series in found.items() if series}

        return self._by_disease(measure, {place: trimmed(place) for place in self.places}, self.reported)

    def questioned_series(self) -> list[tuple[str, str, str]]:
        """The measure, disease and place of each."""
        return [
            (name, key, place)
            for name in GUARDED
            for place, own in self.suspects(name).items()
            for key in own
        ]

    @cached_method
    def expected(self, measure: str) -> ByPlace:
        """Return the counts as they are expected to end up, by disease. One that the guard questions stands."""
        return self._by_disease(measure, self.raised(measure), self.expected)

    def _by_disease(self, measure: str, found: ByPlace, step: Callable[[str], ByPlace]) -> ByPlace:
        admissions = {} if measure == "admissions" or len(self.diseases) == 1 else step("admissions")
        shared = {
            place: attributed(measure, own, self.diseases, admissions.get(place, {}))
            for place, own in found.items()
        }
        return {place: own for place, own in shared.items() if own}

    def has_rates(self, measure: str, place: str) -> bool:
        tables = filter(None, (dataset.total(measure, place) for dataset in self.datasets))
        return any(is_of_rates(series.values) for series in tables)


def known_on(datasets: tuple[Dataset, ...], day: date) -> tuple[Dataset, ...]:
    """The first table that reaches that day, those before it, and any that bring other series."""
    last = next((n for n, d in enumerate(datasets) if d.span and d.span[1] >= day), len(datasets))
    return tuple(
        cut_at(dataset, day)
        for n, dataset in enumerate(datasets)
        if n <= last or not dataset.span or _adds_series(dataset, datasets[:n])
    )


def _adds_series(dataset: Dataset, earlier: tuple[Dataset, ...]) -> bool:
    return not any(set(dataset.series) & set(other.series) for other in earlier)


def cut_at(dataset: Dataset, day: date) -> Dataset:
    def cut(every: dict[Key, Series]) -> dict[Key, Series]:
        found = {key: series.until(day) for key, series in every.items()}
        return {key: series for key, series in found.items() if series}

    return replace(dataset, series=cut(dataset.series), breakdown=cut(dataset.breakdown))
