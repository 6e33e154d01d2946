"""Made-up forms as officers keep them. The right readings are model-labelled."""

from datetime import date, timedelta
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core._data.tables.common.questions import Question
from core._data.tables.reader import read_file

FORMS = Path(__file__).parent / "samples" / "forms"
SUM = {"group:1:2": "sum"}
# By file: the answers that it needs, a measure and its total.
READINGS = {
    "one-week-dated-in-its-title.xlsx": ({}, "admissions", 218),
    "a-sheet-per-week.xlsx": ({}, "admissions", 1368),
    "a-block-per-week.xlsx": ({}, "admissions", 1368),
    "a-sheet-per-disease.xlsx": ({}, "admissions", 2676),
    "weeks-above-measures-in-the-header.xlsx": ({}, "admissions", 1368),
    "excel-pivot-table.xlsx": ({}, "admissions", 1375),
    "xml-spreadsheet-saved-as.xls": ({}, "admissions", 1368),
    "html-with-rowspan.xls": ({}, "admissions", 952),
    "html-with-colspan.xls": ({}, "admissions", 1428),
    "a-row-per-ward-with-icu.csv": (SUM, "icu_empty", 90),
    "small-county-has-no-row-when-zero.csv": ({"absent": "zero"}, "admissions", 728),
    "surge-ward-opens-and-blanks-the-patients.csv": (SUM, "ward_occupancy", 1729),
    "patients-admitted-read-as-in-beds.csv": ({}, "admissions", 1375),
    "licensed-beds-displace-active-beds.csv": ({}, "ward_beds", 7200),
    "all-cause-occupied-beds.csv": ({}, "ward_empty", 282),
    "one-negative-count-of-empty-beds.csv": ({}, "admissions", 1375),
}


def series_of(name, answers, measure):
    return [own for key, own in read_file(FORMS / name, answers).series.items() if key.measure == measure]


@pytest.mark.parametrize("name", READINGS)
def test_a_form_gives_its_total(name):
    answers, measure, total = READINGS[name]
    assert sum(np.nansum(each.values) for each in series_of(name, answers, measure)) == total


@pytest.mark.parametrize(
    ("name", "answers", "count"),
    [
        ("a-sheet-per-hospital.xlsx", {}, 3),
        ("hospital-written-two-ways.csv", {}, 3),
        ("university-column-displaces-county.csv", {}, 5),
        ("county-of-residence-splits-hospitals.csv", SUM, 2),
    ],
)
def test_a_form_gives_each_place_once(name, answers, count):
    assert len(series_of(name, answers, "admissions")) == count


def test_a_form_dated_in_its_title_is_of_the_week_that_ends_then():
    first, *_ = series_of("one-week-dated-in-its-title.xlsx", {}, "admissions")
    assert (first.first_day, first.last_day) == (date(2026, 12, 12), date(2026, 12, 18))


def test_beds_are_not_added_over_shifts_nor_patients_read_as_admissions():
    (empty,) = series_of("empty-beds-added-over-shifts.csv", {"group:1:3": "sum"}, "ward_empty")
    (patients,) = series_of("hospitalizations-that-are-a-census.csv", {}, "ward_occupancy")
    assert (empty.values[-1], patients.values[-1]) == (16, 148)


def test_what_is_not_read_is_said():
    assert any("Qom” is hidden" in note for note in read_file(FORMS / "hidden-sheet.xlsx").set_aside)
    assert any(
        "read as none" in each for each in read_file(FORMS / "one-negative-count-of-empty-beds.csv").warnings
    )
    with pytest.raises(Question, match="county of residence"):
        read_file(FORMS / "county-of-residence-splits-hospitals.csv")


WORDS = {
    "en": (
        "week ending",
        "hospital",
        "new admissions",
        ["Sina Hospital", "Razi Hospital"],
        ["influenza", "RSV"],
    ),
    "fa": (
        "هفته منتهی به",
        "بیمارستان",
        "بستری جدید",
        ["بیمارستان سینا", "بیمارستان رازی"],
        ["آنفلوانزا", "RSV"],
    ),
}


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.sampled_from([*WORDS]), st.sampled_from([None, 0, 1, 2]), st.booleans(), st.integers(0, 99))
def test_the_same_counts_come_back_wherever_their_labels_stand(
    tmp_path_factory, language, by_sheet, titled, seed
):
    """`by_sheet` is the label that names the sheets: the date, the hospital or the disease."""
    week, hospital, measure, hospitals, diseases = WORDS[language]
    days = [str(date(2026, 10, 16) + timedelta(weeks=n)) for n in range(4)]
    counts, labels = np.random.default_rng(seed).integers(5, 90, (4, 2, 2)), (days, hospitals, diseases)
    outside = {by_sheet, 0 if titled else None}
    header = [*(name for n, name in enumerate((week, hospital, "disease")) if n not in outside), measure]
    blocks = {}
    for index in np.ndindex(counts.shape):
        own = [labels[n][at] for n, at in enumerate(index)]
        name = "Sheet" if by_sheet is None else f"{week} {own[0]}" if by_sheet == 0 else own[by_sheet]
        row = [*(label for n, label in enumerate(own) if n not in outside), int(counts[index])]
        blocks.setdefault(name, {}).setdefault(f"{week} {own[0]}" if titled else None, []).append(row)
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, own in blocks.items():
        sheet = book.create_sheet(name)
        for title, rows in own.items():
            for row in ([title], header, *rows):
                sheet.append(row)
    book.save(path := tmp_path_factory.mktemp("forms") / "a.xlsx")
    found = {(key.place, key.disease): each for key, each in read_file(path).series.items()}
    for place, disease in np.ndindex(2, 2):
        own = found[hospitals[place], ("influenza", "rsv")[disease]]
        assert (own.values.tolist(), own.last_day) == (counts[:, place, disease].tolist(), date(2026, 11, 6))


def test_the_day_of_printing_does_not_date_a_weeks_form(tmp_path):
    table = "printed 2026-12-21\nhospital,new admissions\nSina Hospital,4\nRazi Hospital,6\n"
    (path := tmp_path / "a.csv").write_text(f"week ending 2026-12-18\n{table}")
    assert read_file(path).span == (date(2026, 12, 12), date(2026, 12, 18))
    path.write_text(table)
    assert "taken from a title" in read_file(path).warnings[0]
