import errno
import os
from datetime import date

import numpy as np
import openpyxl
import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication

from core._basics.calendar import day_range
from core._basics.text import Style
from core._data.places.figures import provinces
from core._data.tables.reader import read_file
from core._data.tables.writing.export import export_tables
from core._data.tables.writing.templates import TEMPLATES, template
from core._inference.deaths.practice import made_up_deaths
from core._project.file import open_project
from gui._dialogs.importer import ImportDialog
from gui._shell.documents import recent_files
from gui._state.preferences import apply_style
from tests.test_tables import PERSIAN, SAMPLES, solar, xlsx


def drop(window, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    window.dropEvent(
        QDropEvent(
            QPointF(9, 9),
            Qt.DropAction.CopyAction,
            data,
            Qt.MouseButton.LeftButton,
            Qt.KeyboardModifier.NoModifier,
        )
    )


def test_import_a_persian_workbook_fit_keep_save_and_reopen_to_identical_numbers(user, tmp_path):
    epidemic = made_up_deaths(provinces()["Yazd"], date(2020, 1, 4), 4).values
    deaths = np.random.default_rng(1).poisson(100, 248 + len(epidemic)) + np.append(np.zeros(248), epidemic)
    days = day_range(date(2015, 4, 4), len(deaths), 7).tolist()
    rows = [
        ("يزد", solar(day).translate(PERSIAN), f"{n:.0f}".translate(PERSIAN))
        for day, n in zip(days, deaths, strict=True)
    ]
    (book := tmp_path / "آمار فوت.xlsx").write_bytes(
        xlsx(برگه=[["آمار ساختگی"], [], ["استان", "تاریخ", "تعداد فوت"], *rows])
    )
    drop(user.launch("fa").window, book)
    dialog = user.dialog(ImportDialog)
    assert [role.value for role in dialog.roles] == ["place", "date", "all_deaths"]
    user.click(dialog.ok)
    assert (user.outlook.place, user.outlook.data_end) == ("Yazd", date(2020, 10, 9))
    assert len(user.session.project.fits) == 2
    user.window.side.levers["isolation"].box.setValue(60)
    user.keep("قرنطینه")
    user.window.side.levers["contacts"].box.setValue(9)
    before, table = user.outlook, user.what_if.table.table
    history = user.tab("history", 0).result.finals
    user.will_choose(path := tmp_path / "پروژه من.ostan")
    user.menu("ذخیره").wait()
    assert user.window.close()

    user.launch("fa").menu("باز کردن…")
    assert user.wait().what_if.table.table.rows == table.rows and len(table.columns) == 4
    assert np.array_equal(user.outlook.current.bands["icu"].quantiles, before.current.bands["icu"].quantiles)
    assert user.tab("history", 0).result.finals == history
    assert user.tab("excess", 0).result.totals.net.median == pytest.approx(epidemic.sum(), rel=0.2)
    assert recent_files() == [path] and not user.session.is_modified


def test_the_preview_asks_and_takes_corrections(user):
    QApplication.clipboard().setText((SAMPLES / "ambiguous-dates.csv").read_text("utf-8").replace(",", "\t"))
    dialog = user.launch().menu("Paste a table").dialog(ImportDialog)
    assert not dialog.ok.isEnabled() and "either way" in dialog.problem.text()
    dialog.question.choose("day-first")
    user.wait() and dialog.roles[1].choose("admissions")
    dialog.place.choose("Qom")
    user.wait().click(dialog.ok)
    assert user.wait().session.study.own("admissions", "Qom").values.tolist() == [4, 6, 5]
    assert user.menu("Undo").session.project.datasets == ()


def test_too_little_data_gives_a_message_once_and_no_endless_refit(user):
    QApplication.clipboard().setText("date\tdeaths\n2021-01-02\t4\n2021-01-09\t6")
    dialog = user.launch().menu("Paste a table").dialog(ImportDialog)
    user.click(dialog.ok)
    assert "at least 6 weeks" in user.message()
    assert user.wait().what_if.retry.isVisible()
    assert user.menu("Undo").outlook.data_end == date(2021, 11, 5)


@pytest.mark.parametrize("style", [Style(), Style("fa", "solar", True)], ids=["en", "fa"])
@pytest.mark.parametrize("kind", [kind for kind in TEMPLATES if kind not in ("counties", "hospitals")])
def test_each_template_once_filled_in_is_read_as_its_kind(qapp, tmp_path, kind, style):
    apply_style(style)
    export_tables(path := tmp_path / "a.xlsx", [template(kind, "Qom", date(2026, 1, 3))])
    book = openpyxl.load_workbook(path)
    for row in book.active.iter_rows(min_row=2):
        for cell in row:
            cell.value = cell.value or (row[1].value if kind == "serosurvey" and cell.column == 3 else 90)
    book.save(path)
    dataset = read_file(path)
    apply_style(Style())
    found = (
        {key.measure for key in dataset.series} | {"population"}
        if dataset.populations
        else {key.measure for key in dataset.series}
    )
    assert dataset.places == ["Qom"] and not dataset.warnings
    assert (
        dataset.surveys[0][3:8] == (90,) * 5
        if kind == "serosurvey"
        else found == set(TEMPLATES[kind][1]) - {"age"}
    )


def test_unsaved_changes_prompt_and_a_full_disk_keeps_the_last_good_file(user, tmp_path, monkeypatch):
    box = user.launch().window.side.levers["contacts"].box
    box.setValue(5)
    user.will_choose(path := tmp_path / "a.ostan")
    user.menu("Save").wait()
    box.setValue(6)
    user.will_answer(2)
    assert not user.window.close()

    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        user.will_answer(0)
        assert not user.window.close()
        assert "disk is full" in user.message()
    assert user.window.isVisible() and open_project(path).settings.scenario.contacts == 5
    user.window.close()
    user.bot.waitUntil(lambda: not user.window.isVisible())
    assert open_project(path).settings.scenario.contacts == 6


def test_a_save_that_ends_late_does_not_lend_its_file_to_the_next_project(user, tmp_path):
    user.launch().window.side.levers["contacts"].box.setValue(5)
    user.will_choose(path := tmp_path / "a.ostan")
    user.will_answer(1)
    user.menu("Save").menu("New project").wait()
    assert user.session.path is None and not user.session.is_modified
    assert open_project(path).settings.scenario.contacts == 5


def test_a_damaged_file_leaves_the_open_work_alone(user, tmp_path):
    (path := tmp_path / "a.ostan").write_text("not a project", "utf-8")
    user.launch().window.side.levers["contacts"].box.setValue(5)
    user.will_answer(1)
    drop(user.window, path)
    assert "damaged" in user.message()
    assert user.outlook.current.scenario.contacts == 5


def test_work_is_recovered_after_a_crash_but_not_from_a_running_window(user):
    first = user.launch().window
    first.side.levers["isolation"].box.setValue(77)
    first.documents.autosave()
    user.wait().will_answer(0)
    user.launch().window.documents.offer_recovery()
    assert user.session.settings.scenario.isolation is None
    first.documents._autosave_lock.unlock()  # as when its process dies
    user.window.documents.offer_recovery()
    assert user.outlook.current.scenario.isolation == 77
    assert user.session.is_modified


def test_an_unexpected_error_is_calm_logged_and_keeps_the_work(user, home):
    user.launch().window.side.levers["contacts"].box.setValue(5)
    user.session.start("test", "", lambda task: 1 / 0, print)
    assert "your work is safe" in user.message()
    assert open_project(user.window.documents.autosave_path).settings.scenario.contacts == 5
    assert "ZeroDivisionError" in (home / "ostan.log").read_text("utf-8")
    (home / "ostan.log").unlink()
