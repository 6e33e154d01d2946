"""The one list of what may be wrong with a place's counts, and of what each does to its verdict."""

from collections.abc import Collection, Iterator
from itertools import product

import numpy as np

from core._basics.beds import KINDS, Beds, is_old
from core._basics.calendar import days_since
from core._basics.dataset import STOCKS
from core._basics.doubt import LARGE_PART, Cause, Doubt, Effect
from core._basics.flaw import Flaw
from core._basics.joining import on_periods
from core._basics.series import Series
from core._data.checks import adjusted
from core._data.places.figures import Area
from core._data.places.tree import is_region
from core._inference.outbreak.late_reports import turns_suddenly
from core._inference.outbreak.problem import WINDOW_WEEKS
from core._inference.outbreak.reports import FITTED
from core._inference.simulators.simulator import Simulator
from core._models.disease import diseases

from .counts.counts import Counts
from .counts.joined import GUARDED
from .study import Study

_BED_COUNTS = {f"{kind}_{name}": kind for kind in KINDS for name in ("empty", "beds")}
_ADMITTED_WITHOUT_A_PATIENT = {"ward": 30, "icu": 200}  # in four weeks; assumed
_MOST_FLAWS = 3  # named for each series


def doubts_in_counts(counts: Counts, place: str, leading: str) -> Iterator[Doubt]:
    yield from _silence(counts, place)
    yield from _questioned(counts, place, leading)
    yield from _rates(counts, place, leading)
    yield from _of_diseases(counts, place)
    yield from _always_zero(counts, place)
    if _is_all_zero(counts, place):
        yield Doubt(Cause.ALL_ZERO, place, Effect.NO_VERDICT)
    for measure in FITTED:
        yield from _mended(counts, place, measure)
    reports = [counts.reports(place, disease) for disease in counts.tables.diseases]
    if any(turns_suddenly(own.series[own.leading]) for own in reports if own.leading not in ("", *STOCKS)):
        yield Doubt(Cause.SUDDEN_TURN, place, Effect.NO_HOLDS)


def _silence(counts: Counts, place: str) -> Iterator[Doubt]:
    tree, share = counts.tree, counts.share_estimated(place)
    effect = Effect.NO_HOLDS if share > LARGE_PART else Effect.NONE
    if tree.judged_from(place) < tree.as_of:
        yield Doubt(Cause.LONG_SILENT, place, Effect.NO_HOLDS, facts={"day": tree.last_day(place)})
    elif tree.is_silent(place):
        yield Doubt(Cause.SILENT, place, Effect.NO_HOLDS, facts={"day": tree.reported_until(place)})
    elif silent := tree.not_reported(place):
        yield Doubt(Cause.PARTS_SILENT, place, effect, share, facts={"places": silent})
    elif share > LARGE_PART:
        yield Doubt(Cause.ESTIMATED, place, effect, share)


def questioned_count(
    place: str, measure: str, disease: str, flaw: Flaw, effect: Effect = Effect.NO_GREEN, share: float = 1
) -> Doubt:
    facts = {"measure": measure, "disease": diseases().get(disease), "flaw": flaw}
    return Doubt(Cause.QUESTIONED, place, effect, share, facts=facts)


def _questioned(counts: Counts, place: str, leading: str) -> Iterator[Doubt]:
    """Its own counts, and those of its parts. They weigh by how much of the place they are together."""
    within = counts.tree.within(place)
    for measure in GUARDED:
        found = [
            (part, disease, flaw, _share_in_question(counts, place, measure, part, flaw))
            for part, flaws in counts.tables.suspects(measure).items()
            for disease, flaw in flaws.items()
            if part in within
        ]
        weighs = sum(share for *_, share in found) > LARGE_PART
        for part, disease, flaw, share in found:
            if not (weighs or part == place):
                effect = Effect.NONE
            elif flaw.kind != "high":
                effect = Effect.NO_HOLDS
            elif share > LARGE_PART and measure in FITTED and measure in (leading, *STOCKS):
                effect = Effect.NO_VERDICT  # a shortage would rest on the leap, and no shortage on denying it
            else:
                effect = Effect.NO_GREEN
            yield questioned_count(part, measure, disease, flaw, effect, share)


def _share_in_question(counts: Counts, place: str, measure: str, part: str, flaw: Flaw) -> float:
    if measure not in FITTED:
        return max(
            counts.tree.share_of_whole(part, place), _share_of_empty_beds(counts, place, measure, flaw)
        )
    if not (whole := counts.expected(measure, place)):
        return counts.tree.share_of_whole(part, place)
    total = on_periods(whole, flaw.reported, measure in STOCKS)[-1]
    return float(np.fmax(flaw.expected[-1], flaw.reported.values[-1]) / total) if total > 0 else 0


def _share_of_empty_beds(counts: Counts, place: str, measure: str, flaw: Flaw) -> float:
    """A small part whose count of empty beds leaps can hold most of the beds that the whole place seems to have."""
    counted = (
        counts.reported(measure, key) for key in counts.tree.within(place) if not counts.tree.parts[key]
    )
    total = sum(known.values[-1] for series in counted if (known := series and series.trimmed()))
    return float(flaw.reported.values[-1] / max(total, flaw.reported.values[-1]))


def _rates(counts: Counts, place: str, leading: str) -> Iterator[Doubt]:
    for measure in (*FITTED, *_BED_COUNTS):
        if counts.has_rates(measure, place):
            effect = Effect.NO_VERDICT if measure in (leading, *STOCKS) else Effect.NONE
            kinds = (_BED_COUNTS[measure],) if measure in _BED_COUNTS else KINDS
            yield Doubt(Cause.RATES, place, effect, kinds=kinds, facts={"measure": measure})


def _of_diseases(counts: Counts, place: str) -> Iterator[Doubt]:
    tables = counts.tables
    if tables.is_of_another_disease:
        facts = {"diseases": [diseases()[key] for key in tables.named_diseases], "own": tables.diseases[0]}
        yield Doubt(Cause.OTHER_DISEASE, place, Effect.NO_HOLDS, facts=facts)
    if left_out := [diseases()[key] for key in tables.left_out]:
        yield Doubt(Cause.DISEASES_LEFT_OUT, place, Effect.NO_GREEN, facts={"diseases": left_out})


def _always_zero(counts: Counts, place: str) -> Iterator[Doubt]:
    """Zero is a count, unless so many were admitted that some must have lain there."""
    admissions = counts.expected("admissions", place)
    admitted = np.nansum(admissions.spread_daily().values[-28:]) if admissions else 0
    for kind in KINDS:
        patients = counts.reported(measure := f"{kind}_occupancy", place)
        is_zero = patients and counts.tree.has_beds(place, kind) and not (patients.values > 0).any()
        if is_zero and admitted > _ADMITTED_WITHOUT_A_PATIENT[kind]:
            yield Doubt(Cause.ALWAYS_ZERO, place, Effect.NO_HOLDS, kinds=(kind,), facts={"measure": measure})


def _is_all_zero(counts: Counts, place: str) -> bool:
    """A hospital with no patients and no ward beds at all has sent a form of zeros. It is not full."""

    def given(measures: Collection[str]) -> Iterator[Series]:
        for key, measure in product(counts.tree.within(place), measures):
            yield from filter(Series.trimmed, counts.tables.newest(measure, key).values())

    has_a_count = any((series.values > 0).any() for series in given((*FITTED, *_BED_COUNTS)))
    return not has_a_count and counts.tree.has_beds(place, "ward") and any(given(("ward_empty", "ward_beds")))


def _mended(counts: Counts, place: str, measure: str) -> Iterator[Doubt]:
    own = list(filter(None, map(Series.trimmed, counts.tables.newest(measure, place).values())))
    for seen in own:
        recent = np.datetime64(seen.last_day) - 7 * WINDOW_WEEKS
        flaws = adjusted(seen, measure, counts.tables.confirmed, is_guarded=True)[1]
        for flaw in [flaw for flaw in flaws if flaw.reported.starts[0] > recent][-_MOST_FLAWS:]:
            yield Doubt(Cause.MENDED, place, facts={"measure": measure, "flaw": flaw})


def doubts_in_figures(study: Study, model: Simulator, counted: Collection[str]) -> Iterator[Doubt]:
    """Of any kind of outbreak: the age of its data, and its beds, of which those kinds were `counted`."""
    area = model.area
    if study.today and is_old(model.data_end, study.today):
        yield Doubt(
            Cause.OLD, area.name, Effect.NO_GREEN, facts={"days": (study.today - model.data_end).days}
        )
    assumed: dict[Effect, tuple[str, ...]] = {}
    for kind in (kind for kind in KINDS if kind not in counted):
        # A county's share of the beds is too rough a guess to colour it by. An old count can still warn.
        is_guess = not (is_region(area.name) or ((known := model.capacity.get(kind)) and known.empty))
        effect = Effect.NO_COLOUR if is_guess and model.soonest else Effect.NO_GREEN
        assumed[effect] = (*assumed.get(effect, ()), kind)
    for effect, kinds in assumed.items():
        yield Doubt(Cause.BEDS_ASSUMED, area.name, effect, kinds=kinds, facts={"share": model.free_share})
    yield from _patients_above_beds(study, area)


def _patients_above_beds(study: Study, area: Area) -> Iterator[Doubt]:
    for kind in KINDS:
        measure = f"{kind}_occupancy"
        own = study.own(measure, area.name)
        if not (seen := own and own.trimmed()):
            continue
        days = days_since(seen.starts, seen.first_day)
        beds = Beds(*(each[days] for each in area.beds(kind, seen.first_day, days[-1] + 1)))
        if (seen.values > beds.all).any() and (
            is_region(area.name) or study.has_stated_beds(area.name, kind)
        ):
            worst = int(np.nanargmax(seen.values - beds.all))
            facts = {
                "patients": seen.values[worst],
                "day": seen.starts[worst].item(),
                "count": beds.all[worst],
            }
            yield Doubt(Cause.ABOVE_ALL_BEDS, area.name, kinds=(kind,), facts=facts | {"measure": measure})
        if seen.values[-1] > round(beds.free[-1]):
            facts = {"measure": measure, "patients": seen.values[-1], "count": round(beds.free[-1])}
            yield Doubt(Cause.ABOVE_FREE_BEDS, area.name, kinds=(kind,), facts=facts)
