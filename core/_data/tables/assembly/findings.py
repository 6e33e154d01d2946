"""The checks on a table's counts, each with the remedy that the user may choose."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from core._basics.dataset import MEASURES, STOCKS, Dataset, Finding, Key
from core._basics.joining import aligned
from core._basics.series import Series
from core._basics.text import tr
from core._data.check_words import flaw_remedy, flaw_text
from core._data.checks import adjusted
from core._data.places.listing import show_places
from core._data.places.names import show_place
from core._data.tables.common.diseases import DISEASES
from core._data.tables.common.questions import Answers

from .periods import name_days

_PARTS_OF_WHOLES = (
    ("deaths", "all_deaths"),
    ("icu_occupancy", "icu_beds"),
    ("ward_occupancy", "ward_beds"),
    ("icu_empty", "icu_beds"),
    ("ward_empty", "ward_beds"),
)
_MOST_APART = 3  # warnings of one cause
_ROUNDING = 0.5  # a part may exceed its whole by this much


def grouped(warnings: Iterable[str]) -> list[str]:
    """Many of one cause are said as the first and a count."""
    causes = defaultdict(list)
    for warning in dict.fromkeys(warnings):
        causes[getattr(warning, "source", warning)].append(warning)
    return [
        warning
        for own in causes.values()
        for warning in (own if len(own) <= _MOST_APART else [_and_more(own[0], len(own) - 1)])
    ]


def _and_more(first: str, count: int) -> str:
    return first + " " + tr("There are {count} more like it.", count=count)


def _as_one(findings: list[Finding], key: str) -> list[Finding]:
    """Many become the newest, with a count, their places and one remedy for all. Each is still marked on the plot."""
    if len(findings) <= _MOST_APART:
        return findings
    newest = max(findings, key=lambda finding: finding.days or ())
    places = list(dict.fromkeys(finding.series[1] for finding in findings if finding.series))
    where = " " + tr("They are in: {places}.", places=show_places(places)) if len(places) > 1 else ""
    one = newest._replace(message=_and_more(newest.message, len(findings) - 1) + where, key=key)
    return [one, *(each._replace(weight="note") for each in findings)]


def checked(dataset: Dataset, answers: Answers) -> Dataset:
    """The counts stay as they were written, unless a finding is answered with `mend`."""
    series, findings, confirmed = dict(dataset.series), defaultdict(list), []
    ages: dict[Key, list[Series]] = {}
    for key, own in series.items():
        ages.setdefault(key._replace(age=""), []).extend([own] if key.age else [])
    for whole, by_age in ages.items():
        (measure, place, _, disease), total = whole, dataset.totals[whole]
        for flaw in adjusted(total, measure)[1]:
            first, last = flaw.reported.first_day, (total.edges[1:][flaw.within(total)][-1] - 1).item()
            keys = f"check:{first}", f"check:{flaw.kind}", "check"
            options = ({} if by_age else {"mend": flaw_remedy(flaw)}) | {"keep": tr("It is right as it is")}
            message = flaw_text(flaw, measure)
            message = f"{show_place(place)}: {message}" if len(dataset.places) > 1 else message
            message = f"{tr(DISEASES[disease])}: {message}" if disease and dataset.diseases[1:] else message
            findings[keys[1]].append(Finding(message, keys[0], options, (first, last), (measure, place)))
            if (answer := next((answers[key] for key in keys if key in answers), None)) == "keep":
                confirmed.append(first)
            elif answer == "mend" and not by_age:
                series[whole] = flaw.mended(series.get(whole, total))
    findings[""] = _parts_above_wholes(dataset, ages)
    every = (*dataset.findings, *(finding for key, own in findings.items() for finding in _as_one(own, key)))
    return replace(dataset, series=series, findings=every, confirmed=tuple(confirmed))


def _parts_above_wholes(dataset: Dataset, by_age: dict[Key, list[Series]]) -> list[Finding]:
    findings = []
    for place in dataset.places:
        pairs = [
            (part, whole, dataset.total(part, place), dataset.total(whole, place))
            for part, whole in _PARTS_OF_WHOLES
        ]
        for key, ages in by_age.items():
            if ages and key.place == place and key in dataset.series:
                summed = ages[0].with_values(np.nansum([age.values for age in ages], axis=0))
                pairs.append(("", key.measure, summed, dataset.series[key]))
        for part, whole, small, large in pairs:
            if small and large and small.frequency == large.frequency:
                small, large = aligned(small, large, is_stock=part in STOCKS)
                if len(days := small.starts[small.values > large.values + _ROUNDING]):
                    message = tr(
                        "{part} is above {whole} on {days}. Correct one of them in the file.",
                        part=tr(MEASURES[part]) if part else tr("The sum of the ages"),
                        whole=tr(MEASURES[whole]),
                        days=name_days(days),
                    )
                    findings.append(
                        Finding(message, "", {}, (days[0].item(), days[0].item()), (part or whole, place))
                    )
    return findings
