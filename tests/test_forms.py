"""Made-up forms as officers keep them. The right readings are model-labelled."""

from datetime import date, timedelta
from pathlib import Path

import numpy as np
import openpyxl
import pytest
import xlwt

from core._data.places.tree import county, region
from core._data.tables.common.questions import Question
from core._data.tables.reader import read_file
from core._data.tables.writing.weekly_form import Form, write_form
from core._models.disease import diseases
from core._project.name_changes import name_changes
from core._project.project import Project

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


def test_the_day_of_printing_does_not_date_a_weeks_form(tmp_path):
    table = "printed 2026-12-21\nhospital,new admissions\nSina Hospital,4\nRazi Hospital,6\n"
    (path := tmp_path / "a.csv").write_text(f"week ending 2026-12-18\n{table}", "utf-8")
    assert read_file(path).span == (date(2026, 12, 12), date(2026, 12, 18))
    path.write_text(table, "utf-8")
    assert "taken from a title" in read_file(path).warnings[0]


def read(tmp_path, text, answers=None):
    (path := tmp_path / "a.csv").write_text(text, "utf-8")
    return read_file(path, answers)


def newest(dataset):
    return {" ".join(filter(None, key)): own.values[-1] for key, own in dataset.series.items()}


def weeks(header, *rows):
    """A row for each of eight weeks and each of `rows`, whose `{n}` is the week's number from 0."""
    days = (date(2026, 10, 30) + timedelta(weeks=n) for n in range(8))
    lines = (f"{day},{row.format(n=n % 3)}" for n, day in enumerate(days) for row in rows)
    return "\n".join([f"week ending,{header}", *lines, ""])


@pytest.mark.parametrize(
    "title",
    [
        "گزارش هفته منتهی به ۲۷ آذر ۱۴۰۵",
        "آمار از ۲۱ تا ۲۷ آذرماه ۱۴۰۵",
        "از ۱۴۰۵/۰۹/۲۱ لغایت ۱۴۰۵/۰۹/۲۷",
        "هفته منتهی به:,1405/09/27",
        "Report for the week ending 18 December 2026",
        '"Week ending December 18, 2026"',
        "هفته ۳۹ سال ۱۴۰۵",
    ],
)
def test_a_title_dates_a_form_however_it_is_written(tmp_path, title):
    found = read(tmp_path, f"{title}\nhospital,new admissions\nSina Hospital,4\nRazi Hospital,6\n")
    assert found.span == (date(2026, 12, 12), date(2026, 12, 18)) and len(found.places) == 2


def test_a_form_with_no_date_asks_for_it(tmp_path):
    table = "hospital,new admissions\nSina Hospital,4\nRazi Hospital,6\nNur Hospital,10\n"
    with pytest.raises(Question) as asked:
        read(tmp_path, table, {"today": "2026-12-20"})
    assert "2026-12-18" in asked.value.options
    found = read(tmp_path, table, {asked.value.key: "2026-12-18", "dated": "last"})
    assert found.span == (date(2026, 12, 12), date(2026, 12, 18)) and len(found.places) == 3
    assert asked.value.key not in found.answers


def test_a_hospitals_form_of_fields_and_a_row_for_each_measure(tmp_path):
    form = "نام بیمارستان:,نمازی,هفته منتهی به:,1405/09/27\nشاخص,تعداد\nبستری جدید,12\nتخت خالی بخش,5\n"
    assert newest(read(tmp_path, form)) == {"admissions نمازی": 12, "ward_empty نمازی": 5}


def test_a_later_block_is_read_under_its_own_header(tmp_path):
    first = "week ending 2026-12-11\nhospital,new admissions,deaths\nSina Hospital,40,1\n"
    second = "week ending 2026-12-18\nhospital,deaths,new admissions\nSina Hospital,2,50\n"
    assert newest(read(tmp_path, first + second)) == {
        "admissions Sina Hospital": 50,
        "deaths Sina Hospital": 2,
    }


def test_answers_saved_for_dates_across_still_count_the_old_columns(tmp_path):
    table = "county,2026-12-01,2026-12-02,2026-12-03\nBam,4,5,9\nJiroft,7,2,3\n"
    saved = {"columns:1": "districts", "measure": "admissions"}
    assert newest(read(tmp_path, table, saved | {"role:1:3": "ignore", "columns:1": "2"})) == {
        "admissions": 9
    }
    assert newest(read(tmp_path, table, saved)) == newest(read(tmp_path, table, {"measure": "admissions"}))


@pytest.mark.parametrize("suffix", ["xlsx", "xls"])
def test_hidden_rows_are_read_and_said(tmp_path, suffix):
    rows, path = [("date", "cases"), ("2026-12-01", 4), ("2026-12-02", 6)], tmp_path / f"a.{suffix}"
    for hidden in (False, True):
        if suffix == "xlsx":
            book = openpyxl.Workbook()
            list(map(book.active.append, rows))
            book.active.row_dimensions[3].hidden = hidden
        else:
            sheet = (book := xlwt.Workbook()).add_sheet("a")
            for y, x in np.ndindex(3, 2):
                sheet.write(y, x, rows[y][x])
            sheet.row(2).hidden = hidden
        book.save(path)
        found = read_file(path)
        assert (
            newest(found) == {"cases": 6} and any("hidden rows" in each for each in found.warnings) == hidden
        )


@pytest.mark.parametrize(
    ("header", "row", "figures"),
    [
        ("new admissions,hospitalized", "5{n},4{n}", None),
        ("بستری جدید,بستری", "5{n},4{n}", {"admissions": 51, "ward_occupancy": 41}),
        ("new admissions,occupied beds,total beds", "2{n},38{n},400", {"ward_empty": 19}),
        ("new admissions,ICU beds occupied,ICU beds", "1{n},5{n},60", {"icu_empty": 9}),
        ("new admissions,patients in wards,total beds", "5{n},4{n},400", {"ward_occupancy": 41}),
        ("new admissions,occupied beds,total beds,empty beds", "2{n},380,400,20", {"ward_occupancy": None}),
        (
            "sex,new admissions,empty beds",
            ("male,1{n},16", "female,2{n},16"),
            {"admissions": 32, "ward_empty": 16},
        ),
    ],
)
def test_the_numbers_say_what_a_column_counts(tmp_path, header, row, figures):
    found = newest(read(tmp_path, weeks(header, *([row] if isinstance(row, str) else row))))
    figures = figures or {"admissions": 51, "ward_occupancy": 41}
    assert {name: found.get(name) for name in figures} == figures


def test_two_readings_that_tie_are_asked_about(tmp_path):
    table = weeks("new admissions,occupied beds,total beds", "3{n},12{n},150")
    with pytest.raises(Question) as asked:
        read(tmp_path, table)
    readings = [newest(read(tmp_path, table, {asked.value.key: role})) for role in asked.value.options]
    assert (readings[0]["ward_occupancy"], readings[1]["ward_empty"]) == (121, 29)


def test_shifts_in_columns_are_not_added_up(tmp_path):
    table = weeks("new admissions,empty beds morning,empty beds night", "3{n},16,14")
    assert newest(read(tmp_path, table, {"use:1:3": "sum"}))["ward_empty"] == 14


def test_many_bad_cells_are_one_warning_and_the_rest_is_read(tmp_path):
    table = weeks("hospital,new admissions,empty beds", "Sina Hospital,3{n},#DIV/0!", "Razi Hospital,2{n},9")
    found = read(tmp_path, table.replace("2026-11-06,Razi", "2026-13-45,Razi"))
    figures = [
        newest(found)[f"{m} {name} Hospital"]
        for m in ("admissions", "ward_empty")
        for name in ("Sina", "Razi")
    ]
    assert figures == pytest.approx([31, 21, np.nan, 9], nan_ok=True)
    assert [*found.unread] == ["Sina Hospital"] and not found.doubts
    assert next(each for each in found.warnings if "#DIV/0!" in each).endswith("7 more like it.")
    assert sum("#DIV/0!" in each or "not a date" in each for each in found.warnings) == 2


def test_a_misspelt_county_is_asked_about_and_a_real_one_is_not(counties, tmp_path):
    table = weeks("county,new admissions", "Marvdasht,3{n}", "Kazerun,2{n}")
    for name, asked in (("Marvdsht", ["same:Marvdsht"]), ("Lamerd", [])):
        dataset = read(tmp_path, table.replace("2026-11-20,Marvdasht", f"2026-11-20,{name}"))
        assert [each.key for each in name_changes(Project().with_import(dataset))] == asked


@pytest.mark.parametrize(
    ("table", "figures"),
    [
        (
            "date,hospital,ward,new admissions,empty beds\n2026-12-01,Sina,A,3,40\n,,B,2,\n,,C,1,\n"
            "2026-12-02,Sina,A,3,30\n,,B,2,\n,,C,1,",
            {"admissions Sina": 6, "ward_empty Sina": 30},
        ),
        (
            "date,hospital,new admissions\n2026-12-01,Sina,3\n,Razi,2\n2026-12-02,Sina,5\n,Razi,4",
            {"admissions Sina": 5, "admissions Razi": 4},
        ),
        (
            "date,ward,empty beds\n2026-12-01,Internal,9\n2026-12-01,ICU,2\n2026-12-01,NICU,7",
            {"ward_empty": 9, "icu_empty": 2},
        ),
        (
            "date,ward,active beds\n2026-12-01,A,40\n2026-12-01,B,15\n2026-12-02,A,40\n2026-12-03,A,40",
            {"ward_beds": 40},
        ),
        (
            "week ending 2026-12-11\nhospital,new admissions,empty beds\n,(people),(beds)\nSina,4,9\n"
            "week ending 2026-12-18,checked\nhospital,new admissions,empty beds\nSina,5,8",
            {"admissions Sina": 5, "ward_empty Sina": 8},
        ),
        ("وضعیت تخت های ICU\nتاریخ,تخت فعال,تخت خالی\n1405/09/27,30,4", {"icu_beds": 30, "icu_empty": 4}),
        (
            "date,new admissions,hospitalized\n2026-12-01,5,22\n2026-12-02,7,24\n2026-12-03,6,21",
            {"admissions": 6, "ward_occupancy": 21},
        ),
        (
            "Sum of admissions,Column Labels\nRow Labels,2026-12-01,2026-12-02,2026-12-03\nKazerun,5,7,9\n"
            "Sina Hospital,2,3,4\nRazi Hospital,3,4,5\nFasa,1,1,2\nNur Hospital,1,1,2\nGrand Total,6,8,11",
            {"admissions Sina Hospital": 4, "admissions Razi Hospital": 5, "admissions Nur Hospital": 2},
        ),
        (
            "<h2>week ending 2026-12-18</h2><table><tr><th>hospital<th>new admissions<tr><td>Sina<td>15 نفر</table>",
            {"admissions Sina": 15},
        ),
    ],
)
def test_a_form_is_read_whole_and_in_no_doubt(counties, tmp_path, table, figures):
    found = read(tmp_path, table)
    assert newest(found) == figures and not found.doubts


@pytest.mark.parametrize("key", diseases())
def test_ostans_own_form_raises_nothing(tmp_path, key):
    other = "rsv" if diseases()[key].family == "covid" else "covid"
    beds = [(name, "") for name in ("ward_occupancy", "icu_occupancy", "ward_empty", "icu_empty")]
    form = Form([key, other], [("admissions", diseases()[key].family), ("admissions", other), *beds])
    write_form(path := tmp_path / "a.xlsx", [county("فسا", region("Fars"))], date(2026, 12, 18), form)
    book = openpyxl.load_workbook(path)
    for cell, count in zip(book.active[2][-6:], (9, 4, 11, 2, 30, 3), strict=True):
        cell.value = count
    book.save(path)
    found = read_file(path)
    assert [*newest(found).values()] == [9, 4, 11, 2, 30, 3] and not found.warnings


def test_a_workbooks_error_cell_is_not_taken_for_an_empty_one(tmp_path):
    book = openpyxl.Workbook()
    for row in [
        ("date", "hospital", "cases", "empty beds"),
        ("2026-12-01", "A", 4, "#REF!"),
        ("2026-12-01", "B", 2, 5),
    ]:
        book.active.append(row)
    book.save(path := tmp_path / "a.xlsx")
    assert book.active["D2"].data_type == "e" and "#REF!" in read_file(path).unread["A"].text
