"""A row for each patient, turned into counts. Nothing of any one patient is kept."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from core._basics.dataset import MEASURES
from core._basics.errors import InputError
from core._basics.text import tr
from core._data.tables.cells.dates import ROWS_PER_SLIP, read_dates
from core._data.tables.cells.numbers import is_missing
from core._data.tables.common.cell import Cell
from core._data.tables.common.headers import Heading, indicates_death, is_total
from core._data.tables.common.limits import MOST_CELLS, too_large
from core._data.tables.common.questions import Answers
from core._data.tables.layout.layout import PLACE_ROLES, Layout, not_used

from .stays import departures, transfers
from .unnamed_measures import measure_question

_TOO_MANY_OUTCOMES = 12  # a column with so many values is free text
_ROWS_PER_CODE = 3  # a code shared by so many rows is a ward's or a disease's, not a patient's
_COUNTED_COLUMNS = 5  # about as many as a list of patients yields


def is_line_list(layout: Layout) -> bool:
    headings, dates = layout.headings, layout.having("date")
    ages = any(np.isfinite(layout.numbers(n)).all() for n in layout.having("age"))
    flags = [n for n in layout.having("deaths") if ages and set(layout.numbers(n)) <= {0, 1}]
    if not dates or set(layout.having(*MEASURES, "percent", "positive")) - set(flags):
        return False
    numeric = [
        headings[n] for n in layout.having("ignore") if not headings[n].reason and layout.has_numbers(n)
    ]
    if any(h.says("generic") or h.place or h.age or h.part for h in numeric):
        return False
    events = sum(bool(headings[n].event) for n in dates)
    if flags and not events:
        return False
    return not numeric or events > 1 or bool(events and (ages or any(h.says("identifier") for h in headings)))


def _days(layout: Layout, index: int, answers: Answers, rows: list[int]) -> np.ndarray:
    """A cell is not quoted, as it may hold a name by mistake."""
    cells = [layout.columns[index][row] for row in rows]
    found = read_dates([cell for cell in cells if not is_missing(cell)], answers).days
    bad = [row for row, cell in zip(rows, cells, strict=True) if cell not in found and not is_missing(cell)]
    for row in bad:
        message = tr(
            "{where}: “{column}” holds no date. Correct it, or leave the cell empty.",
            where=layout.where(row),
            column=layout.headings[index].text,
        )
        if len(bad) * ROWS_PER_SLIP > len(rows):
            raise InputError(message)
        layout.warnings.append(message)
    return np.array([found.get(cell) for cell in cells], "datetime64[D]")


def _events(layout: Layout, answers: Answers, rows: list[int]) -> dict[str, np.ndarray]:
    events: dict[str, np.ndarray] = {}
    dates = layout.having("date")
    for index in sorted(dates, key=lambda n: not layout.headings[n].event):
        heading = layout.headings[index]
        event = ("icu_" if heading.says("icu") else "") + heading.event
        if not event and not events:
            event = answers.get("measure") or (layout.context.role if layout.context.role in MEASURES else "")
            if event not in MEASURES:
                raise measure_question(
                    tr(
                        "This is a list of patients. What happened on the dates in “{column}”?",
                        column=heading.text,
                    )
                )
        if event and event not in events:
            events[event] = _days(layout, index, answers, rows)
        else:
            layout.ignore(index, tr("Ostan does not know what it holds."))
    return events


def _deaths_by_outcome(
    layout: Layout, events: dict[str, np.ndarray], rows: list[int]
) -> dict[str, np.ndarray]:
    """A patient whose outcome is death died on the day of discharge."""
    if "deaths" in events:
        return {}
    for index in layout.having("ignore", "deaths"):
        heading, cells = layout.headings[index], layout.columns[index]
        if len(outcomes := set(cells)) >= _TOO_MANY_OUTCOMES:
            continue
        fatal = {cell for cell in outcomes if indicates_death(heading, cell)}
        if fatal and "discharged" in events:
            died = np.array([cells[row] in fatal for row in rows])
            layout.revise(index, role="date")
            return {"deaths": np.where(died, events["discharged"], np.datetime64("NaT"))}
        if fatal:
            layout.warnings.append(
                tr(
                    "The deaths in “{column}” were not counted. Add a column with the date of death.",
                    column=heading.text,
                )
            )
    return {}


def _tells_patients_apart(cells: tuple[Cell, ...]) -> bool:
    codes = set(cells)
    return len(codes) > len(cells) / _ROWS_PER_CODE and not any(map(is_missing, codes))


def _patients(layout: Layout) -> list[int]:
    """Rows that agree in everything, a patient's number included, are one patient."""
    rows = [n for n, cell in enumerate(layout.columns[0]) if not is_total(cell)]
    if not any(
        h.says("identifier") and _tells_patients_apart(cells)
        for h, cells in zip(layout.headings, layout.columns, strict=True)
    ):
        return rows
    whole = list(zip(*layout.columns, strict=True))
    single = list({whole[n]: n for n in rows}.values())
    if len(single) < len(rows):
        layout.warnings.append(
            tr(
                "Rows not used ({count}): {reason}",
                count=len(rows) - len(single),
                reason=tr("they repeat a patient."),
            )
        )
    return single


def counted(layout: Layout, answers: Answers) -> Layout:
    """Each day's events, and the patients in beds at its end. A stay with no end lasts until the last date."""
    rows = _patients(layout)
    events = _events(layout, answers, rows)
    events |= _deaths_by_outcome(layout, events, rows)
    identifiers = [
        n
        for n, heading in enumerate(layout.headings)
        if heading.says("identifier")
        and _tells_patients_apart(tuple(c for c in layout.columns[n] if not is_missing(c)))
    ]
    continued = transfers(layout, identifiers, rows, events)
    every = np.concatenate(list(events.values()))
    every = every[~np.isnat(every)]
    if not every.size:
        raise InputError(
            tr("No dates were found. Add a “date” column, or columns for the year and the week or month.")
        )
    days, labels = np.arange(every.min(), every.max() + 1), layout.having(*PLACE_ROLES, "disease")
    for index in layout.having("hospital"):  # a list has no silent hospital, so their sum is sound
        layout.revise(index, role="sex", lists_hospitals=True)
    groups = defaultdict(list)
    for position, row in enumerate(rows):
        groups[tuple(layout.columns[n][row] for n in labels)].append(position)
    if len(groups) * len(days) * _COUNTED_COLUMNS > MOST_CELLS:
        raise too_large()

    def daily(dates: np.ndarray) -> np.ndarray:
        each = (dates[chosen] for chosen in groups.values())
        return np.array(
            [np.bincount((own[~np.isnat(own)] - days[0]).astype(int), minlength=len(days)) for own in each]
        )

    measures = {name: daily(dates) for name, dates in events.items() if name in MEASURES}
    if continued.any():
        measures["admissions"] = daily(np.where(continued, np.datetime64("NaT"), events["admissions"]))
    for kind, prefix in (("ward", ""), ("icu", "icu_")):
        if f"{prefix}admissions" in events and f"{prefix}discharged" in events:
            admitted = events[f"{prefix}admissions"]
            departed = np.fmin.reduce(
                [events[name] for name in (f"{prefix}discharged", "discharged", "deaths") if name in events]
            )
            if (departed < admitted).any():
                raise InputError(
                    tr(
                        "{where}: the patient leaves before being admitted. Correct the dates.",
                        where=layout.where(rows[int(np.argmax(departed < admitted))]),
                    )
                )
            departed = departures(layout, admitted, departed, days[-1], answers)
            measures[f"{kind}_occupancy"] = np.cumsum(
                daily(admitted) - daily(np.where(np.isnat(admitted), admitted, departed)), axis=1
            )
    if {"ward_occupancy", "icu_occupancy"} <= set(measures):
        measures["ward_occupancy"] = np.maximum(measures["ward_occupancy"] - measures["icu_occupancy"], 0)
    layout.warnings.append(
        tr(
            "This is a list of {count} patients. Only its counts by day are kept.",
            count=int((~continued).sum()),
        )
    )
    private = (
        replace(h, reason=tr("it describes single patients."))
        for n, h in enumerate(layout.headings)
        if h.role != "date" and n not in labels
    )
    layout.set_aside.extend(map(not_used, private))
    dated: tuple[Cell, ...] = tuple(days.tolist())
    return replace(
        layout,
        earlier={},  # these columns are not the file's
        running={},
        headings=[
            Heading(tr("Date"), "date"),
            *(layout.headings[n] for n in labels),
            *(Heading(tr(MEASURES[name]), name, form_stated=True) for name in measures),
        ],
        columns=[
            dated * len(groups),
            *(
                tuple(
                    key[n] or (tr("Not stated") if any(other[n] for other in groups) else "")
                    for key in groups
                    for _ in dated
                )
                for n in range(len(labels))
            ),
            *(tuple(values.ravel().astype(float).tolist()) for values in measures.values()),
        ],
        row_numbers=[layout.row_numbers[rows[chosen[0]]] for chosen in groups.values() for _ in dated],
    )
