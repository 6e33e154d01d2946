"""Headers confuse admissions, the outbreak's patients and all occupied beds. The numbers tell them apart."""

from itertools import pairwise

import numpy as np

from core._basics.dataset import MEASURES
from core._basics.text import tr, words
from core._data.tables.cells.dates import read_dates
from core._data.tables.common.headers import ROLES
from core._data.tables.common.questions import Question
from core._data.tables.layout.layout import PLACE_ROLES, SAMPLED_ROWS, TIME_ROLES, Layout, is_sum

from .cumulative import FEWEST_FOR_TREND, is_nearly_monotonic

_EITHER = {"hospitalised", "hospitalized", "بستری"}  # admitted in the period, or in hospital now
# Patients for each daily admission. Up to the first they are the outbreak's; from the second, of all causes. Assumed.
_STAYS = {"ward": (15, 30), "icu": (5, 10)}
_SHORTEST_STAY = 2
_FEWEST_STEPS = 7  # to judge how often a column changes
_CHANGING_SHARE = 0.6  # of the steps: capacity changes seldom, occupancy on most days
_FEWEST_FOR_DISPERSION = 14  # values, for a usable variance
_SMOOTHED_DISPERSION = 0.02  # below it, the values are smoothed or modelled
_OCCUPANCY_DISPERSION = 0.2  # below it, they are too steady for new admissions


def settle_beds(layout: Layout, stated: set[int]) -> None:
    _patients_in_icu(layout, stated)
    for index in (n for n in layout.having("admissions") if n not in stated):
        _admitted_or_in_bed(layout, index)
    for kind in _STAYS:
        for index in (n for n in layout.having(f"{kind}_beds") if n not in stated):
            _all_beds_or_some(layout, index, kind)
        for index in (n for n in layout.having(f"{kind}_occupancy") if n not in stated):
            _of_which_causes(layout, index, kind)


def work_out_empty_beds(layout: Layout) -> None:
    """Turn the occupied beds of all causes into the empty ones."""
    for kind in _STAYS:
        for index in layout.having(f"{kind}_all_causes"):
            _empty_from(layout, index, kind)


def _tie(layout: Layout, index: int, *roles: str) -> Question:
    message = tr(
        "The numbers do not show what “{column}” counts. What is it?", column=layout.headings[index].text
    )
    return Question(message, layout.key("role", index), {role: tr(ROLES[role]) for role in roles})


def _read_as(layout: Layout, index: int, role: str) -> None:
    layout.revise(index, role=role)
    values = {"column": layout.headings[index].text, "measure": tr(ROLES[role])}
    layout.warnings.append(tr("By the numbers beside it, “{column}” was read as: {measure}.", **values))


def _fills_the_beds(layout: Layout, index: int, kind: str) -> bool:
    """With the empty ones."""
    own, every, empty = layout.numbers(index), layout.having(f"{kind}_beds"), layout.having(f"{kind}_empty")
    return bool(every and empty and np.nansum(own)) and is_sum(
        layout.numbers(every[0]), [own, layout.numbers(empty[0])]
    )


def _days_in_a_row(layout: Layout) -> int:
    """A lone date is taken for a week, which gives the longer stay."""
    dates = layout.column("date") or layout.column("end_date")
    if not dates:
        return (
            1 if layout.having("day") else 30 if layout.having("month") and not layout.having("week") else 7
        )
    days = sorted(
        set(read_dates(dates[:SAMPLED_ROWS], {"dates": "day-first", "weeks": "new-year"}).days.values())
    )
    return min(((after - before).days for before, after in pairwise(days)), default=7)


def _stay(layout: Layout, index: int, admissions: list[int]) -> float:
    """The days that each admission would have to stay to give these patients, at the least that chance allows."""
    admitted, patients = np.nansum([layout.numbers(n) for n in admissions], axis=0), layout.numbers(index)
    count = admitted[np.isfinite(patients)].clip(0).sum()
    return np.nansum(patients) * min(_days_in_a_row(layout), 31) / (count + 3 * np.sqrt(count) + 3)


def _patients_in_icu(layout: Layout, stated: set[int]) -> None:
    """Beside other counts, a column of the ICU that speaks of no arrivals holds those who are in it."""
    if layout.having("icu_occupancy") or all(
        layout.headings[n].says("icu") for n in layout.having(*MEASURES)
    ):
        return
    for index in (n for n in layout.having("ignore", "cases", "admissions") if n not in stated):
        h = layout.headings[index]
        is_flow = h.says("new") or h.says_admitted or h.cumulative or h.days_summed
        is_count = not (h.reason or h.unknown_words) and layout.has_numbers(index)
        if h.says("icu") and is_count and not is_flow:
            layout.revise(index, role="icu_occupancy")


def _admitted_or_in_bed(layout: Layout, index: int) -> None:
    heading, values = layout.headings[index], layout.numbers(index)
    kind, known = "icu" if heading.says("icu") else "ward", values[np.isfinite(values)]
    in_bed, is_taken = f"{kind}_occupancy", layout.having(f"{kind}_occupancy")
    if not is_taken and _fills_the_beds(layout, index, kind):
        return _read_as(layout, index, in_bed)
    if heading.says("new") or heading.cumulative or is_nearly_monotonic(known, FEWEST_FOR_TREND * 3):
        return None
    new = [
        n
        for n in layout.having("admissions")
        if layout.headings[n].says("new") and not layout.headings[n].is_subset
    ]
    if kind == "icu":
        if layout.having("ward_occupancy") and _EITHER & set(words(heading.text)):
            layout.revise(index, role=in_bed)
    elif new and not (is_taken or heading.part or heading.is_subset or heading.unknown_words):
        own, days = layout.headings[new[0]].disease, _days_in_a_row(layout)
        is_alike = heading.disease == own or not (heading.disease or heading.says("total"))
        is_long = np.nansum(values) * days >= _SHORTEST_STAY * np.nansum([layout.numbers(n) for n in new])
        is_other = heading.says("unconfirmed") or is_sum(values, [layout.numbers(n) for n in new])
        is_plausible = is_long and _stay(layout, index, new) <= _STAYS[kind][0]
        if is_alike and is_plausible and not is_other and (days == 1 or _EITHER & set(words(heading.text))):
            _read_as(layout, index, in_bed)
    elif _EITHER & set(words(heading.text)):
        # Patients stay for days, so their number moves less than chance would move a count.
        dispersion = (
            np.var(np.diff(known, 2)) / (6 * known.mean() + 1) if len(known) >= _FEWEST_FOR_DISPERSION else 1
        )
        if _SMOOTHED_DISPERSION < dispersion < _OCCUPANCY_DISPERSION:
            raise _tie(layout, index, "admissions", in_bed, "ward_all_causes")
        if heading.text.isascii():
            layout.warnings.append(
                tr("“{column}” was read as new admissions, not as the patients in beds.", column=heading.text)
            )
    return None


def _all_beds_or_some(layout: Layout, index: int, kind: str) -> None:
    """Within the first place, all the beds seldom change."""
    values = layout.numbers(index)[:SAMPLED_ROWS]
    labels = [layout.columns[n] for n in layout.having(*PLACE_ROLES, "disease", "sex")]
    own = [all(cells[n] == cells[0] for cells in labels) for n in range(len(values))]
    steps = np.diff(values[np.isfinite(values) & own])
    if layout.having(*TIME_ROLES) and len(steps) >= _FEWEST_STEPS and (steps != 0).mean() > _CHANGING_SHARE:
        raise _tie(
            layout, index, *(f"{kind}_{name}" for name in ("occupancy", "beds", "empty", "all_causes"))
        )


def _of_which_causes(layout: Layout, index: int, kind: str) -> None:
    heading, all_causes = layout.headings[index], f"{kind}_all_causes"
    if heading.disease or heading.is_rate or heading.part or heading.place or heading.hospital:
        return
    admissions = [n for n in layout.having("admissions") if not layout.headings[n].cumulative]
    stay = _stay(layout, index, admissions) if admissions else 0
    has_beds = layout.having(f"{kind}_beds")
    others = [n for n in layout.having(heading.role) if n != index]
    is_beside_own = others and not is_sum(layout.numbers(index), [layout.numbers(n) for n in others])
    if has_beds and (stay >= _STAYS[kind][1] or (is_beside_own and _fills_the_beds(layout, index, kind))):
        _read_as(layout, index, all_causes)
    elif heading.says("every_cause") or (
        has_beds and is_beside_own and all(layout.headings[n].disease for n in others)
    ):
        layout.revise(index, role=all_causes)
    elif stay >= _STAYS[kind][1 - bool(has_beds)]:
        raise _tie(layout, index, heading.role, all_causes)


def _empty_from(layout: Layout, index: int, kind: str) -> None:
    every = layout.having(f"{kind}_beds")
    if layout.having(f"{kind}_empty") or not every:
        reason = tr("it may count patients of every cause.")
        return layout.ignore(index, reason, warn=not layout.having(f"{kind}_empty"))
    rows = range(len(layout.row_numbers))
    empty = (layout.numbers(every[0], rows) - layout.numbers(index, rows)).tolist()
    layout.columns[index] = tuple("" if np.isnan(count) else max(count, 0.0) for count in empty)
    return layout.revise(index, role=f"{kind}_empty", shown_as=f"{kind}_all_causes")
