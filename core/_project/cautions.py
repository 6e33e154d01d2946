"""What the officer should know of one place's own counts, beside its verdict."""

import numpy as np

from core._basics.beds import KINDS
from core._basics.calendar import days_since
from core._basics.dataset import LEVELS, MEASURES
from core._basics.series import Series
from core._basics.text import show_list, show_number, show_percent, tr
from core._data.check_words import allowed_for, rates_warning
from core._data.checks import adjusted
from core._data.places.counties import counties_of
from core._data.places.listing import show_places
from core._data.places.names import show_place
from core._inference.outbreak.problem import WINDOW_WEEKS
from core._inference.outbreak.reports import FITTED
from core._inference.simulators.simulator import Simulator
from core._models.disease import Disease, diseases

from .counts.counts import Questioned
from .outbreak_study import OutbreakStudy
from .places import county_of
from .study import Study

_MOST_FLAWS = 3  # named for each series
_MOST_LISTED, _WHOLE_FROM = 3, 10  # questioned counts; an average this large needs no decimal
_MOST_QUESTIONED = 4


def _known(study: Study, measure: str, place: str) -> Series | None:
    own = study.own(measure, place)
    return own and own.trimmed()


def occupancy_warnings(study: Study, model: Simulator) -> list[str]:
    place, warnings = model.area.name, []
    for kind in KINDS:
        measure = f"{kind}_occupancy"
        if seen := _known(study, measure, place):
            days = days_since(seen.starts, seen.first_day)
            beds, name = model.area.beds(kind, seen.first_day, days[-1] + 1), tr(MEASURES[measure])
            if (seen.values > beds.all[days]).any():
                worst = int(np.nanargmax(seen.values - beds.all[days]))
                warnings.append(
                    tr(
                        "{measure} was {patients} on {day}, above the {beds} beds stated. Correct the beds "
                        "under Assumptions.",
                        measure=name,
                        patients=seen.values[worst],
                        day=seen.starts[worst].item(),
                        beds=beds.all[days][worst],
                    )
                )
            if seen.values[-1] > round(beds.free[-1]):
                warnings.append(
                    tr(
                        "{measure} is already above the free beds: {patients} against {beds} at the last "
                        "count.",
                        measure=name,
                        patients=seen.values[-1],
                        beds=round(beds.free[-1]),
                    )
                )
    return warnings


def outbreak_warnings(study: OutbreakStudy, model: Simulator) -> list[str]:
    place = model.area.name
    warnings = [
        *_silence_warnings(study, place),
        *study.doubts,
        *_guard_warnings(study, place),
        *_disease_warnings(study, place),
        *occupancy_warnings(study, model),
        *(warning for measure in FITTED for warning in _series_warnings(study, place, measure)),
        *_coverage_warnings(study, place),
    ]
    if study.turns_suddenly(place):
        warnings.append(
            tr(
                "The counts turn down very suddenly, as they do when reports are late. Ostan will not say "
                "that the beds hold until the next file confirms it."
            )
        )
    return list(dict.fromkeys(warnings))


def _average_text(mean: float) -> str:
    return show_number(mean, 1 if mean < _WHOLE_FROM else 0)


def questioned_text(questioned: Questioned) -> str:
    measure, place, disease, (kind, cells, expected) = questioned
    name = tr(MEASURES[measure])
    values = {
        "place": show_place(place),
        "measure": show_list([name, diseases()[disease].title]) if disease in diseases() else name,
        "start": cells.first_day,
        "until": cells.last_day,
        "counts": show_list(tr("{name}", name=show_number(value, 0)) for value in cells.values),
        "expected": round(expected[-1]),
    }
    if kind == "alike":
        return tr(
            "{place}, {measure}: identical from {start} to {until}, as if carried forward. "
            "About {expected} was expected by now.",
            **values,
        )
    if len(cells.values) > _MOST_LISTED:  # only days come in such runs
        known = np.isfinite(cells.values)
        values["counts"] = tr("an average of {count} a day", count=_average_text(cells.values[known].mean()))
        values["expected"] = _average_text(expected[known].mean())
    if kind == "low":
        return tr(
            "{place}, {measure}, {start} to {until}: {counts}, far below the {expected} expected. "
            "It may be unfinished.",
            **values,
        )
    return tr(
        "{place}, {measure}, {start} to {until}: {counts}, far above the {expected} expected. "
        "It may be mistyped.",
        **values,
    )


def _guard_warnings(study: OutbreakStudy, place: str) -> list[str]:
    if not (questioned := study.counts.questioned(place)):
        return []
    return [
        *map(questioned_text, questioned[:_MOST_QUESTIONED]),
        tr(
            "Counts in question: {count}. Until they are corrected or confirmed, Ostan takes whichever "
            "figure is worse for the beds.",
            count=len(questioned),
        ),
    ]


def _silence_warnings(study: OutbreakStudy, place: str) -> list[str]:
    tree = study.counts.tree
    if tree.judged_from(place) < tree.as_of:
        return [
            tr(
                "This place's data end on {day}, well before the others'. Add its newer counts.",
                day=tree.last_day(place),
            )
        ]
    if tree.is_silent(place):
        return [
            tr(
                "{place} has not reported in full since {day}. Its newest counts are estimates, so Ostan will "
                "not say that its beds hold.",
                place=show_place(place),
                day=tree.reported_until(place),
            )
        ]
    if silent := tree.not_reported(place):
        return [
            tr(
                "Not reported: {places}. Their newest counts are estimated from their usual share.",
                places=show_places(silent),
            )
        ]
    return []


def _disease_warnings(study: OutbreakStudy, place: str) -> list[str]:
    fits, tables = study.fits(place), study.counts.tables

    def about(disease: Disease, text: str) -> str:
        return f"{disease.title}: {text}" if len(study.diseases) > 1 else text

    warnings = [about(disease, text) for disease, fit in fits.made.items() for text in fit.warnings()]
    warnings += [
        tr(
            "{disease} is left out, so the need for beds is too low. {reason}",
            disease=disease.title,
            reason=reason,
        )
        for disease, reason in fits.failed.items()
    ]
    if tables.is_of_another_disease:
        warnings.append(
            tr(
                "The tables count {named}, but this outbreak is of {disease}. Choose the right disease.",
                named=show_list(diseases()[key].title for key in tables.named_diseases),
                disease=study.diseases[0].title,
            )
        )
    if tables.left_out:
        warnings.append(
            tr(
                "The tables also count {diseases}, whose patients need the same beds. Add them to the "
                "outbreak's diseases.",
                diseases=show_list(diseases()[key].title for key in tables.left_out),
            )
        )
    if others := study.overlaps_in(place):
        warnings.append(
            tr(
                "Patients of {outbreaks} need the same beds in these weeks, and are not counted here. Only "
                "the joined outbreak can say that the beds hold.",
                outbreaks=show_list(tr("“{name}”", name=each.name) for each in others),
            )
        )
    return warnings


def _series_warnings(study: OutbreakStudy, place: str, measure: str) -> list[str]:
    tables, name = study.counts.tables, tr(MEASURES[measure])
    warnings: list[str] = []
    own = list(filter(None, map(Series.trimmed, tables.newest(measure, place).values())))
    for seen in own:
        recent = np.datetime64(seen.last_day) - 7 * WINDOW_WEEKS
        flaws = [
            flaw
            for flaw in adjusted(seen, measure, study.confirmed, is_guarded=True)[1]
            if flaw.reported.starts[0] > recent
        ]
        warnings += [allowed_for(flaw, measure) for flaw in flaws[-_MOST_FLAWS:]]
    if study.has_rates(measure, place):
        warnings.append(rates_warning(measure))
    if measure in LEVELS and own and not any(np.nanmax(seen.values) for seen in own):
        warnings.append(tr("{measure} is always zero, so it was taken as not filled in.", measure=name))
    return warnings


def _coverage_warnings(study: OutbreakStudy, place: str) -> list[str]:
    """What the figures of a place stand for."""
    own, tree = study.place(place), study.counts.tree
    public = county_of(own)
    if public and public.estimated and not study.has_own_population(place):
        return [
            tr(
                "This county's borders have changed since the census, so its population is an estimate. "
                "Correct it under Data ▸ Places."
            )
        ]
    parts = [study.place(key) for key in tree.parts[place]]
    if own.level != "province" or not tree.is_sum(place) or any(part.level != "county" for part in parts):
        return []
    every = counties_of(place)
    if not every and study.covered_share(place) < study.least_of_a_province:
        return [
            tr(
                "These figures cover {share} of the province's people.",
                share=show_percent(100 * study.covered_share(place)),
            )
        ]
    if len(parts) >= len(every):
        return []
    return [
        tr(
            "These figures are the sum of {count} of the province's {every} counties.",
            count=len(parts),
            every=len(every),
        )
    ]
