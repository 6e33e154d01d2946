"""The one reader of users' tables, for the window and every command."""

import hashlib
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from core._basics.dataset import MEASURES, Dataset, Survey
from core._basics.errors import InputError
from core._basics.form import Form
from core._basics.place import Place
from core._basics.text import show_list, tr, words
from core._data.places.tree import county, is_region, region

from .assembly.age_bands import with_age_bands
from .assembly.copies import Copies
from .assembly.entries import read_entries
from .assembly.findings import checked, grouped
from .assembly.reporting import doubt_fewer_reports
from .assembly.segments import Segments
from .assembly.series import SeriesBuilder
from .assembly.spans import future_counts, over_their_spans
from .assembly.surroundings import doubt_surroundings, narrow_ages
from .assembly.undated import read_populations, read_sizes, read_surveys
from .cells.dates import is_date
from .cells.numbers import is_number
from .common.questions import Answers
from .layout.blocks import header_row
from .layout.detection import find_layouts
from .layout.forms import earlier_columns, form_of
from .layout.layout import Layout, not_used
from .meaning.columns import interpreted
from .meaning.hospitals import hospitals_apart
from .opening.several import sheets_of
from .opening.sheets import Sheet

_FOR_ONE_FILE = ("check", "year", "expected", "diseases", "today", "codes", "stays", "day", "copies")
_FINGERPRINT_DIGITS = 16  # saved in projects, so it must not change


def read_file(path: Path, answers: Answers | None = None) -> Dataset:
    """Read one table, or all those in a folder."""
    return read_table(path.name or path.resolve().name, sheets_of([path]), answers or {})


def read_table(
    name: str,
    sheets: Sequence[Sheet],
    answers: Answers,
    layouts: list[Layout] | None = None,
    earlier: Sequence[Form] = (),
) -> Dataset:
    """Each table is added to `layouts` as it is found, so that a preview has them even if a question follows.

    Columns that `earlier` knows keep their meanings, unless an answer says otherwise.
    """
    layouts = [] if layouts is None else layouts
    tables, copies = find_layouts(sheets, answers, name), Copies(sheets, answers)
    found: list[tuple[Form, Layout]] = []
    for layout in copies.sifted(tables):
        form = form_of(layout)
        layout.earlier.update(earlier_columns(form, earlier))
        found.append((form, layout))
        layouts.append(layout)  # first, since deciding its meaning may raise a question
        layouts[-1] = interpreted(layout, answers)
    if not layouts:
        raise InputError(
            tr("No table of numbers was found. It needs a header row, then a date and a count in each row.")
        )
    dataset = checked(_read_layouts(name, layouts, answers), answers)
    dataset = _with_breakdown(with_age_bands(dataset, layouts, answers), layouts, answers)
    every = (*dataset.findings, *future_counts(dataset, layouts, answers), *narrow_ages(dataset))
    findings = tuple({finding.message: finding for finding in every}.values())
    is_settled = (f.key in answers and f.key.startswith(("check", "absent")) for f in findings)
    unsettled = [f for f, done in zip(findings, is_settled, strict=True) if f.weight != "note" and not done]
    hiding = (sheet.source or name for sheet in sheets if sheet.has_hidden_rows)
    warnings = (
        *_not_tables(sheets),
        *copies.warnings,
        *(f.message for f in unsettled if not f.days),
        *dataset.warnings,
        *grouped(tr("{name} has hidden rows. They were read like the others.", name=each) for each in hiding),
        *(f.message for f in unsettled if f.days),
    )
    read = {title for layout in tables for title in layout.sheets}
    unread = (sheet for sheet in sheets if sheet.title not in read and sheet.skipped != "no table")
    return replace(
        dataset,
        warnings=tuple(dict.fromkeys(warnings)),
        findings=findings,
        doubts=(*dataset.doubts, *(f.issue for f in unsettled if f.issue)),
        set_aside=(*dataset.set_aside, *copies.notes, *map(_not_read, unread)),
        layout=fingerprint(sheets),
        forms=tuple(_as_read(form, layout, dataset) for form, layout in found),
        answers={key: value for key, value in answers.items() if key.partition(":")[0] not in _FOR_ONE_FILE},
    )


def _not_tables(sheets: Sequence[Sheet]) -> list[str]:
    """Warn of a folder's other files, as one may be a photograph of a place's form."""
    if names := [f"“{sheet.source}”" for sheet in sheets if sheet.skipped == "no table"]:
        return [
            tr("These are not Excel or CSV files, so they were skipped: {names}.", names=show_list(names))
        ]
    return []


def _as_read(form: Form, layout: Layout, dataset: Dataset) -> Form:
    """Add what each column was found to mean. One that is empty this time keeps what was known of it."""
    measures = {key.measure for key in dataset.series}
    columns = []
    for index, column in enumerate(form.columns):
        earlier = layout.earlier.get(index, column)
        meaning = layout.meanings.get(index, earlier.meaning)
        if (
            meaning == "deaths"
            and index in layout.running
            and measures & {"deaths", "all_deaths"} == {"all_deaths"}
        ):
            meaning = "all_deaths"  # they ran level for years
        running = layout.running.get(index, {earlier.is_cumulative})
        columns.append(
            column.but(
                meaning=meaning,
                is_used=layout.chosen.get(index, earlier.is_used),
                is_cumulative=next(iter(running)) if len(running) == 1 else None,
            )
        )
    return form.but(columns=tuple(columns))


def _not_read(sheet: Sheet) -> str:
    if sheet.skipped:
        return tr("“{name}” was skipped: it is a temporary or hidden file.", name=sheet.source)
    if sheet.is_hidden:
        return tr("The sheet “{sheet}” is hidden, so it was not read.", sheet=sheet.title)
    return tr("The sheet “{sheet}” holds nothing that Ostan uses.", sheet=sheet.title)


def fingerprint(sheets: Sequence[Sheet]) -> str:
    """Of the headers, without their dates, so that next week's file has the same."""
    headers = [
        [
            words(cell)
            for cell in header_row(sheet._replace(rows=[*sheet.unformatted]) if sheet.unformatted else sheet)
            if isinstance(cell, str) and not (is_date(cell) or is_number(cell))
        ]
        for sheet in sheets
        if sheet.unformatted or not sheet.is_hidden
    ]
    if any(sheet.file for sheet in sheets):  # however many forms came back
        headers = [each for n, each in enumerate(headers) if each not in headers[:n]]
    return hashlib.sha256(repr(headers).encode()).hexdigest()[:_FINGERPRINT_DIGITS] if any(headers) else ""


def _read_layouts(name: str, layouts: Sequence[Layout], answers: Answers) -> Dataset:
    segments = Segments(answers)
    populations: dict[str, np.ndarray] = {}
    surveys: list[Survey] = []
    sizes: dict[str, float] = {}
    localities: dict[str, Place] = {}
    universities: dict[str, str] = {}
    for layout in layouts:
        entries = read_entries(layout, answers)
        if layout.having("percent", "positive") and len(entries.rows):
            surveys += read_surveys(layout, entries, answers)
        elif layout.having(*MEASURES) and len(entries.rows):
            segments.collect(layout, entries)
            doubt_fewer_reports(layout, entries, answers)
            doubt_surroundings(layout, entries)
            sizes |= read_sizes(layout, entries, answers)
        elif layout.having("population"):
            populations |= read_populations(layout, entries, answers)
        else:
            layout.warnings.append(
                tr("The sheet “{sheet}” holds nothing that Ostan uses.", sheet=layout.sheets[0])
            )
        localities |= entries.localities
        universities |= entries.universities
    if not (
        (series := over_their_spans(SeriesBuilder(segments).series(), layouts, answers))
        or populations
        or surveys
    ):
        raise InputError(
            tr(
                "No column of counts was recognised. Name the columns, for example “date” and “deaths”, or "
                "start from a template."
            )
        )
    unused = (h for layout in layouts for h in layout.headings if h.role == "ignore" and h.weight != "note")
    warnings = (
        *map(not_used, unused),
        *grouped([*(warning for layout in layouts for warning in layout.warnings), *segments.warnings]),
    )
    columns = (
        not_used(layout.headings[n])
        for layout in layouts
        for n in layout.having("ignore")
        if layout.headings[n].text
        and layout.headings[n].weight == "note"
        and layout.headings[n].band_of is None
    )
    set_aside = (*columns, *(note for layout in layouts for note in layout.set_aside))
    return Dataset(
        name,
        series,
        populations,
        tuple(surveys),
        warnings,
        sizes,
        localities,
        universities=universities,
        unread=segments.unread,
        doubts=tuple(doubt for layout in layouts for doubt in layout.doubts),
        findings=(*(finding for layout in layouts for finding in layout.findings), *segments.findings),
        set_aside=tuple(note for note in dict.fromkeys(set_aside) if note not in warnings),
    )


def _with_breakdown(dataset: Dataset, layouts: Sequence[Layout], answers: Answers) -> Dataset:
    """Where hospitals were added up, a second reading gives each one's own series."""
    if not (apart := list(filter(None, map(hospitals_apart, layouts)))):
        return dataset
    try:
        parts = _read_layouts(dataset.name, apart, {"absent": "missing", **answers})
    except InputError as error:  # their sum stands without them
        note = tr("The hospitals could not be read one by one: {reason}", reason=str(error))
        return replace(dataset, set_aside=(*dataset.set_aside, note))
    parts = with_age_bands(parts, apart, answers)
    hospitals = {
        key: place
        for key, place in parts.localities.items()
        if place.level == "hospital" and key not in dataset.places
    }
    return replace(
        dataset,
        breakdown={key: series for key, series in parts.series.items() if key.place in hospitals},
        localities=dataset.localities | hospitals,
    )


def assign_place(dataset: Dataset, place: str) -> Dataset:
    """Give `place` to whatever names none, and to hospitals that lie in none."""
    if not place:
        return dataset
    parent = dataset.localities.get(place) or (region(place) if is_region(place) else county(place))
    localities = {key: replace(own, parent=own.parent or parent) for key, own in dataset.localities.items()}
    return replace(dataset, localities=localities).renamed(lambda name: name or place)
