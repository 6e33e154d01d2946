"""Ostan's weekly forms, filled in with made-up counts and sent back as clerks send them."""

import shutil
from datetime import date, timedelta

import openpyxl
import pytest

from core._answers.doubts import doubt_lines
from core._answers.outbreak.form import form_for
from core._answers.outbreak.news import coming_week, news_in
from core._basics.dataset import MEASURES
from core._basics.doubt import Cause
from core._basics.errors import InputError
from core._data.tables.common.questions import Question, circumstances
from core._data.tables.opening.several import sheets_of
from core._data.tables.reader import fingerprint, read_file, read_table
from core._data.tables.writing.weekly_form import write_form, write_forms
from core._models.disease import diseases
from core._project.outbreak_study import OutbreakStudy
from tests.test_province import project_of

SINA, RAZI = "Sina Hospital", "Razi Hospital"
USUAL = "new admissions,patients in wards,empty beds", "50,40,90"
COUNTS = 52, 41, 5, 80, 6


def outbreak(tmp_path, keys="influenza", header=USUAL[0], row=USUAL[1]):
    days = [date(2026, 12, 18) - timedelta(weeks=n) for n in range(6)]
    lines = [f"Fars,{name},{day},{row}" for day in days for name in (SINA, RAZI)]
    (path := tmp_path / "history.csv").write_text(
        "\n".join([f"province,hospital,week ending,{header}", *lines]), "utf-8"
    )
    return project_of(keys, read_file(path))


def blank_forms(project, folder):
    study = OutbreakStudy.of(project)
    places, day = coming_week(study, "Fars")
    folder.mkdir()
    write_forms(folder, places, day, form_for(study, places))
    return sorted(folder.iterdir())


def fill(path, counts, to=None, row=2):
    book = openpyxl.load_workbook(path)
    for cell, count in zip(book.active[row][3:], counts, strict=True):
        cell.value = count
    book.save(to or path)
    return to or path


def admitted(dataset):
    return {key.place: own.values[-1] for key, own in dataset.series.items() if key.measure == "admissions"}


def copy_of(path, number=1):
    return path.with_stem(f"{path.stem} ({number})")


@pytest.fixture
def forms(tmp_path):
    return blank_forms(outbreak(tmp_path), tmp_path / "forms")


@pytest.mark.parametrize(
    ("keys", "header", "row", "counts"),
    [
        *((key, "new admissions,deaths", "50,2", (52, 3, 41, 5, 80, 6)) for key in diseases()),
        *(
            (key, f"{name} admissions,{name} deaths", "50,2", (52, 3, 41, 5, 80, 6))
            for key in ("influenza", "sari")
            for name in ("influenza", "COVID-19", "RSV", "SARI")
        ),
        ("sari", "influenza admissions,RSV admissions", "30,20", (31, 21, 41, 5, 80, 6)),
        ("influenza rsv", "new admissions", "50", COUNTS),
        ("influenza rsv", "flu admissions,RSV admissions,deaths", "30,20,2", (31, 21, 3, 41, 5, 80, 6)),
        ("influenza sari", "flu admissions,SARI admissions", "20,50", (21, 52, 41, 5, 80, 6)),
        (
            "covid",
            "new admissions,covid deaths,new cases,new recoveries,all-cause deaths,first doses,beds,ICU beds",
            "50,2,300,40,25,700,200,20",
            (52, 3, 310, 42, 26, 710, 41, 5, 80, 6, 200, 20),
        ),
    ],
)
def test_a_filled_form_continues_every_series(tmp_path, keys, header, row, counts):
    project = outbreak(tmp_path, keys, header, row)
    for path in blank_forms(project, tmp_path / "forms"):
        fill(path, counts)
    told = circumstances([each.family for each in project.settings.diseases], date(2026, 12, 27))
    found = read_file(tmp_path / "forms", told)
    assert not (found.warnings or found.doubts or found.set_aside)
    assert set(project.datasets[0].series) <= set(found.series)
    assert [own.values[-1] for key, own in found.series.items() if key.place == SINA] == list(counts)
    assert news_in(OutbreakStudy.of(project), found).lines
    before, after = (OutbreakStudy.of(each).counts.tables for each in (project, project.with_import(found)))
    assert after.left_out == before.left_out
    for measure in MEASURES:
        for disease, old in before.newest(measure, SINA).items():
            new = after.newest(measure, SINA)[disease]
            assert (new.first_day, new.last_day) == (old.first_day, date(2026, 12, 25))


def test_the_form_defines_each_column_and_names_the_disease(forms):
    headers = [cell.value for cell in openpyxl.load_workbook(forms[0]).active[1][3:]]
    assert all("\nتعریف: " in header for header in headers)
    assert ["آنفلوانزا" in header for header in headers] == [True, True, True, False, False]


def test_an_earlier_releases_form_is_read_beside_a_new_one(forms):
    book = openpyxl.load_workbook(fill(forms[0], COUNTS))
    old = "بستری جدید", "بیماران بستری در بخش", "بیماران بستری در ICU", "تخت خالی بخش", "تخت خالی ICU"
    for cell, header in zip(book.active[1][3:], old, strict=True):
        cell.value = header
    book.save(forms[0])
    found = read_file(fill(forms[1], COUNTS).parent)
    assert admitted(found) == {SINA: 52, RAZI: 52} and not found.warnings
    assert read_file(forms[0]).layout == read_file(forms[1]).layout


def test_blank_forms_copies_and_lock_files_are_skipped_and_named(forms):
    sina, razi = forms
    fill(sina, COUNTS, sina.with_name("reply.xlsx"))
    fill(razi, ("۵۲", *COUNTS[1:]), copy_of(razi))
    fill(razi, COUNTS)
    (lock := razi.with_name(f"~${razi.name}")).write_bytes(b"\x05clerk")
    for found in (read_file(sina.parent), read_table("a", sheets_of(sorted(sina.parent.iterdir())), {})):
        assert admitted(found) == {SINA: 52, RAZI: 52} and not found.warnings
        named = [note.split("”")[0][1:] for note in found.set_aside]
        assert named == [sina.name, copy_of(razi).name, lock.name]


def test_a_form_with_no_reply_and_a_photograph_are_warned_of(forms):
    forms[0].with_name("photo.jpg").write_bytes(b"\xff\xd8")
    photo, blank = read_file(fill(forms[1], COUNTS).parent).warnings
    assert "photo.jpg" in photo and forms[0].name in blank


def test_a_folder_of_blank_forms_says_so(forms):
    with pytest.raises(InputError, match="Every form is blank"):
        read_file(forms[0].parent)


def test_skipping_a_file_keeps_the_keys_and_the_fingerprint(forms):
    folder = fill(forms[1], COUNTS).parent
    assert "icu_empty" not in {key.measure for key in read_file(folder, {"role:1:8": "ignore"}).series}
    forms[0].unlink()
    forms[1].with_name("~$a.xlsx").touch()
    assert fingerprint(sheets_of([folder])) == read_file(forms[1]).layout


def test_two_replies_that_differ_are_asked_about(forms, ostan):
    sina, razi = (fill(path, COUNTS) for path in forms)
    fill(sina, (60, *COUNTS[1:]), copy_of(sina))
    with pytest.raises(Question) as asked:
        read_file(sina.parent)
    assert all(text in str(asked.value) for text in (sina.name, copy_of(sina).name, "52", "60"))
    key = asked.value.key
    for answer, count, skipped in (("first", 52, copy_of(sina)), ("second", 60, sina)):
        found = read_file(sina.parent, {key: answer})
        assert admitted(found) == {SINA: count, RAZI: 52} and key not in found.answers
        assert f"“{skipped.name}” was skipped" in found.set_aside[0]
    assert f"{key}=second" in ostan("inspect", sina.parent, code=2)
    assert ostan("inspect", razi.parent, "--answer", f"{key}=second")


def test_three_replies_leave_one(forms):
    for number in (1, 2):
        fill(forms[0], (60 + number, *COUNTS[1:]), copy_of(forms[0], number))
    folder, answers = fill(forms[0], COUNTS).parent, {}
    for _ in range(2):
        with pytest.raises(Question) as asked:
            read_file(folder, answers)
        answers[asked.value.key] = "second"
    assert admitted(read_file(folder, answers)) == {SINA: 62}


def test_each_hospital_may_fill_its_own_row_of_the_areas_form(tmp_path):
    study = OutbreakStudy.of(outbreak(tmp_path))
    places, day = coming_week(study, "Fars")
    (folder := tmp_path / "forms").mkdir()
    write_form(path := folder / "form.xlsx", places, day, form_for(study, places))
    fill(path, COUNTS, copy_of(path, 1), row=2)
    fill(path, (7, *COUNTS[1:]), copy_of(path, 2), row=3)
    found = read_file(folder)
    assert admitted(found) == {SINA: 52, RAZI: 7} and not found.warnings


def test_equal_files_of_the_hospitals_that_they_are_named_for_are_both_read(tmp_path):
    for name in ("بیمارستان رازی", "بیمارستان سینا", "بیمارستان سینا (2)"):
        (tmp_path / f"{name}.csv").write_text("week ending,new admissions\n2026-12-18,4\n", "utf-8")
    assert list(admitted(read_file(tmp_path)).values()) == [4, 4]


def test_lists_of_patients_that_share_dates_add_up(tmp_path):
    for name, first in (("a", 1), ("b", 2)):
        rows = (f"2026-12-0{day},2026-12-1{day},{40 + first}" for day in range(first, 9))
        (tmp_path / f"{name}.csv").write_text(
            "\n".join(["admission date,discharge date,age", *rows]), "utf-8"
        )
    shutil.copy(tmp_path / "a.csv", tmp_path / "a - Copy.csv")
    assert read_file(tmp_path).total("admissions", "").values.sum() == 15


def test_forecast_takes_a_folder(forms, tmp_path, ostan):
    fill(forms[0], COUNTS, copy_of(forms[0]))
    fill(forms[1], (52, 41, "ندارد", 80, "ندارد"))
    files = "--file", tmp_path / "history.csv", "--file", forms[0].parent
    found = ostan("forecast", *files, "--disease", "influenza", "--today", "2026-12-26")
    assert {place["as_of"] for place in found["places"]} == {"2026-12-25"}


@pytest.mark.parametrize("icu", [("ندارد", "ندارد"), ("ندارد", None), (None, "ICU ندارد")])
def test_has_none_means_no_icu_and_leaves_the_wards_alone(tmp_path, icu):
    project = outbreak(tmp_path)
    sina, razi = blank_forms(project, tmp_path / "forms")
    fill(sina, (52, 41, icu[0], 80, icu[1]))
    fill(razi, COUNTS)
    for found in (read_file(sina), read_file(sina.parent)):
        assert not (found.warnings or found.unread or found.doubts)
        study = OutbreakStudy.of(project.with_import(found))
        assert not study.counts.tree.has_beds(SINA, "icu") and study.counts.tree.has_beds(RAZI, "icu")
    model = study.forecast(SINA)
    assert model.capacity["ward"].free == 121 and Cause.MEANING not in {each.cause for each in model.doubts}
    assert "icu_beds" not in dict(form_for(study, coming_week(study, "Fars")[0]).columns)


def test_has_none_beside_icu_patients_means_no_empty_bed(forms):
    found = read_file(fill(forms[0], (52, 41, 5, 80, "ندارد")))
    assert found.total("icu_empty", SINA).values[-1] == 0 and not found.total("icu_beds", SINA)


def test_one_hospital_with_no_icu_leaves_the_provinces_icu_beds(tmp_path):
    project = outbreak(tmp_path)
    sina, razi = blank_forms(project, tmp_path / "forms")
    fill(sina, (52, 41, "ندارد", 80, "ندارد"))
    after = OutbreakStudy.of(project.with_import(read_file(fill(razi, COUNTS).parent)))
    assert after.all_beds("Fars", "icu") == OutbreakStudy.of(project).all_beds("Fars", "icu")
    assert not after.has_stated_beds("Fars", "icu") and after.all_beds(RAZI, "icu") > 0


def test_an_icu_that_is_counted_later_is_back(tmp_path):
    project = outbreak(tmp_path)
    for week, counts in enumerate([(52, 41, "ندارد", 80, "ندارد"), (52, 41, 5, 80, 16)]):
        paths = [fill(path, counts) for path in blank_forms(project, tmp_path / str(week))]
        project = project.with_import(read_file(paths[0].parent))
    study = OutbreakStudy.of(project)
    assert study.forecast(SINA).capacity["icu"].free == 21
    assert study.all_beds(SINA, "icu") > 0 and not study.has_stated_beds(SINA, "icu")


def test_a_cell_that_is_no_number_is_to_be_corrected_not_answered(forms, tmp_path):
    fill(forms[1], COUNTS)
    found = read_file(fill(forms[0], (52, 41, 5, 80, "خراب")).parent)
    doubts = OutbreakStudy.of(outbreak(tmp_path).with_import(found)).forecast(SINA).doubts
    (line,) = doubt_lines(each for each in doubts if each.cause is Cause.MEANING)
    assert line.endswith("Correct the cell, and import the table again.")
