"""What is fitted in each place: its own counts or its parts' sum, with what is missing estimated."""

from collections.abc import Mapping, Sequence
from datetime import date
from itertools import product

import numpy as np

from core._basics.ages import AgeCount
from core._basics.cache import cached_method
from core._basics.dataset import RESOURCES, SARI, STOCKS
from core._basics.doubt import KINDS
from core._basics.joining import added
from core._basics.place import Place
from core._basics.series import Series
from core._inference.forecast.parts import Part
from core._inference.outbreak.attribution import TOGETHER
from core._inference.outbreak.reports import COUNTS_PATIENTS, FITTED, Reports, has_enough
from core._inference.outbreak.silent import Estimated, continued, own_or_summed, summed
from core._inference.statistical.member import LEADS, Prediction, feature_rows, predicted
from core._models.disease import Disease

from .ages import CountedAges
from .hierarchy import LONGEST_SILENCE, Hierarchy, Stated
from .joined import ByPlace, JoinedTables

_LEAST_COVERAGE = 0.5  # of a parent: a series that fewer of its parts give is not scaled up, but left out


class Counts:
    def __init__(self, tables: JoinedTables, places: tuple[Place, ...], stated: Stated = ()) -> None:
        self.tables, self.tree = tables, Hierarchy(tables, places, stated)

    def _added_up(self, measure: str, disease: str, own: ByPlace) -> dict[str, Estimated]:
        found: dict[str, Estimated] = {}
        is_stock = measure in STOCKS
        for key in reversed(self.tree.places):
            series = own.get(key, {}).get(disease)
            total = self._sum_of_parts(measure, key, found)
            if series and total:
                found[key] = own_or_summed(series, total, is_stock)
            elif series:
                found[key] = Estimated.reported(series)
            elif total:
                found[key] = total
        return found

    def _sum_of_parts(self, measure: str, key: str, found: dict[str, Estimated]) -> Estimated | None:
        """Parts that never give this series are allowed for by their size."""
        parts = [part for part in self.tree.parts[key] if part in found]
        if not parts:
            return None
        shares = self.tree.shares(key)
        kind = measure.removesuffix("_occupancy")
        exempt = (
            part
            for part in shares
            if kind in KINDS and part not in parts and not self.tree.has_beds(part, kind)
        )
        coverage = sum(shares[part] for part in parts) / (1 - sum(shares[part] for part in exempt))
        coverage = 1 if np.isclose(coverage, 1) else coverage
        if coverage < _LEAST_COVERAGE and measure != "admissions":
            return None
        total = summed([found[part] for part in parts], measure in STOCKS)
        scaled = total.series.with_values(total.series.values / coverage)
        return total._replace(series=scaled) if total.series else None

    def _own_counts(self, measure: str) -> ByPlace:
        """Leave out the sums that the reader made of hospitals. Their parts say the same, and each is mended apart."""
        found = self.tables.expected(measure)
        sums = {
            key for key in self.tables.summed if any(part in found for part in self.tree.parts.get(key, []))
        }
        return {key: own for key, own in found.items() if key not in sums}

    def share_estimated(self, place: str) -> float:
        """Of its newest count, in the series that lacks most."""
        shares = (each.share.values[-1] for name in FITTED for each in self._estimates(name, place))
        return float(max(shares, default=0))

    def has_rates(self, measure: str, place: str) -> bool:
        parts = self.tree.parts[place] if self.tree.is_sum(place) or measure in RESOURCES else []
        return self.tables.has_rates(measure, place) or any(self.has_rates(measure, part) for part in parts)

    @cached_method
    def _expected(self, measure: str, disease: str) -> dict[str, Estimated]:
        found = self._added_up(measure, disease, self._own_counts(measure))
        for key, place in self.tree.places.items():
            parent = found.get(place.parent.key) if place.parent else None
            recent = key in found and found[key].series.last_day >= self.tree.as_of - LONGEST_SILENCE
            if parent and recent and has_enough(found[key].series) and self.tree.is_silent(key):
                found[key] = continued(found[key], parent.series, measure in STOCKS)
        return found

    @cached_method
    def _reported(self, measure: str, disease: str) -> dict[str, Estimated]:
        return self._added_up(measure, disease, self.tables.reported(measure))

    def reported_by_disease(self, measure: str, place: str) -> dict[str, Series]:
        """A period in which a part is silent is missing."""
        if not self.tree.parts.get(place):
            return self.tables.reported(measure).get(place, {})
        found = {}
        for disease in self.tables.diseases:
            if total := self._reported(measure, disease.key).get(place):
                values = np.where(total.share.values > 0, np.nan, total.series.values)
                found[disease.key] = total.series.with_values(values)
        return found

    @cached_method
    def reported(self, measure: str, place: str) -> Series | None:
        """Of all the diseases."""
        of_one_table = measure in RESOURCES or measure not in FITTED
        found = (
            self.tables.newest(measure, place) if of_one_table else self.reported_by_disease(measure, place)
        )
        return added(list(found.values()), measure in STOCKS) if found else None

    def _estimates(self, measure: str, place: str) -> list[Estimated]:
        found = (self._expected(measure, disease.key).get(place) for disease in self.tables.diseases)
        return [each for each in found if each]

    @cached_method
    def expected(self, measure: str, place: str) -> Series | None:
        """Of all the diseases, with what is late or missing estimated."""
        found = [each.series for each in self._estimates(measure, place)]
        return (added(found, measure in STOCKS).trimmed() or None) if found else None

    @cached_method
    def reports(self, place: str, disease: Disease) -> Reports:
        every = {measure: self._expected(measure, disease.key).get(place) for measure in FITTED}
        series = {name: each and each.series for name, each in every.items()}
        return Reports.of(series, self.tree.judged_from(place), self.ages(place, disease))

    @cached_method
    def _counted_ages(self, disease: Disease | None) -> CountedAges:
        """Columns that name no disease say nothing of the ages of one disease among several."""
        every = self.tables.diseases
        named = {each.family for each in ((disease,) if disease else every)}
        if not disease or len(every) == 1:
            named |= {"", SARI}
        return CountedAges(self.tables.datasets, named, self.tree.as_of)

    def ages(self, place: str, disease: Disease | None = None) -> tuple[AgeCount, ...]:
        """Return the newest counts by age, of one disease or of all."""
        return self._counted_ages(disease).of(place, self.tree.parts)

    def log_sd(self, measure: str, place: str, disease: Disease) -> float:
        found = self._expected(measure, disease.key).get(place)
        return found.log_sd if found else 0

    @cached_method
    def _features(
        self, measure: str, disease: Disease, as_of: date, of_totals: bool
    ) -> dict[str, np.ndarray]:
        """The statistical member sees every place of the tables at once."""
        keys = [*self.tables.places, *(self.tree.totals if of_totals else [])]

        def known(name: str) -> dict[str, Series]:
            found = self._expected(name, disease.key)
            return {key: found[key].series for key in keys if key in found}

        return feature_rows(
            known(measure), known(LEADS[measure]) if measure in LEADS else {}, measure, as_of, disease
        )

    def predictions(
        self, places: Sequence[str], disease: Disease, leading: str
    ) -> dict[str, dict[str, Prediction]]:
        """By place, for the leading series and the patients in beds."""
        rows = {}
        for place, measure in product(places, dict.fromkeys([leading, *COUNTS_PATIENTS])):
            is_total = place not in self.tables.places
            described = self._features(measure, disease, self.tree.judged_from(place), is_total)
            if place in described:
                rows[place, measure] = described[place]
        found: dict[str, dict[str, Prediction]] = {place: {} for place in places}
        for (place, measure), each in zip(
            rows, predicted(np.array([*rows.values()])) if rows else (), strict=True
        ):
            found[place][measure] = each
        return found

    def parts_of(
        self, parent: str, disease: Disease, leading: str, predictions: Mapping[str, Mapping[str, Prediction]]
    ) -> list[Part]:
        """Those that have a share of its forecast."""
        return [
            Part(
                place,
                self.tree.shares(parent)[place],
                self.reports(place, disease),
                predictions[place],
                self.log_sd(leading, place, disease),
                [kind for kind in KINDS if self._can_hold(place, kind, disease)],
                self.parts_of(place, disease, leading, predictions),
            )
            for place in self.tree.parts[parent]
            if self.tree.shared_from(place)
        ]

    def _can_hold(self, place: str, kind: str, disease: Disease) -> bool:
        """Not if it lacks such beds, or if the other diseases account for all the patients that it counted."""
        measure = f"{kind}_occupancy"
        is_left_out = TOGETHER in self.tables.newest(measure, place) and place not in self._expected(
            measure, disease.key
        )
        return self.tree.has_beds(place, kind) and not is_left_out
