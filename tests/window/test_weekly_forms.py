"""Blank forms go out, and come back filled with made-up counts."""

from datetime import date, timedelta

import openpyxl
import pytest

from core._basics.text import visible
from core._data.places.names import show_place
from core._data.tables.reader import read_file
from gui._dialogs.importer import ImportDialog
from tests.test_province import HOSPITALS, VIRUSES, project_of

from .test_own_data import drop
from .test_typing import FARS


def fill(path, counts):
    book = openpyxl.load_workbook(path)
    for row in book.active.iter_rows(min_row=2):
        for cell, count in zip(row[-len(counts) :], counts, strict=True):
            assert cell.value is None and not cell.protection.locked
            cell.value = count
    book.save(path)


def test_a_folder_of_returned_forms_takes_one_click_and_one_undo(counties, user, on_day, tmp_path):
    on_day(date(2026, 12, 27))
    user.launch().session.change(project_of("sari", read_file(FARS / "beds-week-1.xlsx")).but(place="Fars"))
    (folder := tmp_path / "forms").mkdir()
    user.will_choose(folder)
    user.menu("Save a form for each place…")
    *returned, blank = sorted(folder.iterdir())
    for path in returned:
        fill(path, (4, 3, 1, 20, 2))
    drop(user.window, folder)
    dialog = user.dialog(ImportDialog)
    assert (
        len(returned) == 36
        and "36 places of 37" in visible(dialog.news.text())
        and not dialog.question.isVisible()
    )
    assert not dialog.dataset.doubts and len(dialog.dataset.warnings) == 1
    assert show_place(blank.stem.split(" ", 2)[2]) in dialog.news.text()
    user.click(dialog.ok)
    study = user.wait().session.study
    assert user.outlook.data_end == date(2026, 12, 25) and len(study.counts.tree.not_reported("Fars")) == 1
    measures = "admissions", "ward_occupancy", "icu_occupancy", "ward_empty", "icu_empty"
    assert [study.own(name, "شیراز").values[-1] for name in measures] == [4, 3, 1, 20, 2]
    user.session.undo()
    assert user.outlook.data_end == date(2026, 12, 18)


@pytest.mark.parametrize(("diseases", "file"), [("sari", HOSPITALS), ("influenza covid rsv", VIRUSES)])
def test_the_areas_form_adds_a_week_to_the_same_places(counties, user, on_day, tmp_path, diseases, file):
    on_day(date(2027, 1, 3))
    project = project_of(diseases, read_file(file, {"dated": "last"}))
    user.launch().session.change(project)
    before, path = user.wait().session.study, tmp_path / "form.xlsx"
    user.will_choose(path)
    user.menu("Save next week's form…")
    fill(path, (*range(7, 7 + len(diseases.split())), 3, 1, 20, 2))
    drop(user.window, path)
    assert not user.dialog(ImportDialog).question.isVisible()
    user.click(user.dialog(ImportDialog).ok)
    after = user.wait().session.study
    assert after.places == before.places and (after.counts.tree.as_of - before.counts.tree.as_of).days == 7
    newest = after.counts.tables.newest("admissions", after.counts.tables.places[-1])
    assert [newest.get(key, newest.get("")).values[-1] for key in diseases.split()] == [
        *range(7, 7 + len(newest))
    ]


def hospitals_file(path, days, names, bad=""):
    rows = (
        f"Fars,{name},{day},{60 + n},40,{bad if bad and not n else 90}"
        for day in days
        for n, name in enumerate(names)
    )
    path.write_text(
        "\n".join(["province,hospital,week ending,new admissions,patients in wards,empty beds", *rows]),
        "utf-8",
    )
    return path


@pytest.fixture
def two_hospitals(user, on_day, tmp_path):
    on_day(date(2026, 12, 27))
    days = [date(2026, 12, 18) - timedelta(weeks=n) for n in range(6)]
    file = hospitals_file(tmp_path / "a.csv", days, ["Sina Hospital", "Razi Hospital"])
    user.launch().session.change(project_of("sari", read_file(file)).but(place="Fars"))
    return user.wait()


@pytest.mark.parametrize("answer", ["Razi Hospital", "closed:Razi Hospital"])
def test_a_renamed_hospital_is_asked_about_once_and_counted_once(two_hospitals, tmp_path, answer):
    user, names = two_hospitals, ["Sina Hospital", "Nur Hospital"]
    drop(user.window, hospitals_file(tmp_path / "b.csv", ["2026-12-25"], names))
    dialog = user.dialog(ImportDialog)
    assert not dialog.ok.isEnabled()
    user.answer(answer)
    user.wait().click(dialog.ok)
    assert user.wait().session.study.counts.expected("admissions", "Fars").values[-2:].tolist() == [121, 121]
    drop(user.window, hospitals_file(tmp_path / "c.csv", ["2026-12-25"], names))
    assert user.dialog(ImportDialog).ok.isEnabled()


def test_a_bad_cell_withholds_green_from_its_own_place_until_it_is_corrected(two_hospitals, tmp_path):
    user, names = two_hospitals, ["Sina Hospital", "Razi Hospital"]
    for bad, verdicts in (("#DIV/0!", ["unknown", "holds"]), ("", ["holds", "holds"])):
        drop(user.window, hospitals_file(tmp_path / "b.csv", ["2026-12-25"], names, bad))
        user.click(user.dialog(ImportDialog).ok)
        found = []
        for name in names:
            user.session.set(place=name)
            found.append(user.wait().outlook.current.ward.verdict)
        assert found == verdicts
