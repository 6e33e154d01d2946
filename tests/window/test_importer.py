"""What the import preview says and asks. Every file is made up."""

from datetime import date

from core._basics.text import visible
from gui._dialogs.importer import ImportDialog
from gui._dialogs.outbreak import NewOutbreakDialog
from tests.test_province import VIRUSES


def open_new(user, path):
    user.launch().will_choose(path)
    user.click(user.window.bar.new)
    user.click(user.dialog(NewOutbreakDialog).choose)
    return user.dialog(ImportDialog)


def test_a_plain_weekly_date_is_asked_about_once_for_the_layout(user):
    dialog = open_new(user, VIRUSES)
    assert not dialog.ok.isEnabled()
    user.answer("last")
    assert "168 new admissions (Influenza)" in visible(dialog.reading.text())
    assert "only if your table says the same" in dialog.reading.text()
    user.click(dialog.ok)
    user.click(user.dialog(NewOutbreakDialog).ok)
    user.wait().click(user.window.bar.add)
    dialog = user.dialog(ImportDialog)
    assert dialog.ok.isEnabled() and dialog.dataset.span[1] == date(2026, 12, 18)
    assert "only if" not in dialog.reading.text()


def test_a_lone_date_may_be_a_week_and_a_doubt_is_settled_by_its_button(user, tmp_path):
    (path := tmp_path / "a.csv").write_text("date,province,adult admissions\n2026-12-04,Yazd,40\n", "utf-8")
    dialog = open_new(user, path)
    user.answer("last")
    assert dialog.dataset.span == (date(2026, 11, 28), date(2026, 12, 4)) and dialog.dataset.doubts
    user.click(dialog.warnings.remedies["role:1:3", "admissions"])
    assert not user.dialog(ImportDialog).dataset.doubts
