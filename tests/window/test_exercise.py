"""A pandemic plan, from the first launch to its page."""

from datetime import timedelta

import openpyxl
from PySide6.QtCore import Qt

from core._basics.text import visible
from gui._dialogs import supplies
from gui._dialogs.exercise import ExerciseDialog
from gui._dialogs.welcome import WelcomeDialog
from gui._report.dialog import BriefingDialog

from .test_language_and_export import pdf_pages


def test_six_clicks_from_the_first_launch_give_a_one_page_plan_for_kerman(user, tmp_path):
    user.launch().window.welcome()
    welcome = user.dialog(WelcomeDialog)
    user.click(welcome.province)
    listed = welcome.province.view()
    listed.scrollTo(kerman := listed.model().index(welcome.province.findText("Kerman"), 0))
    user.bot.mouseMove(listed.viewport(), listed.visualRect(kerman).center())
    listed.setCurrentIndex(kerman)
    user.bot.keyClick(
        listed, Qt.Key.Key_Return
    )  # The second click: a popup ignores one that follows so quickly.
    user.click(welcome.ways["plan"])
    user.click(user.dialog(ExerciseDialog).ok)
    user.click(user.wait().window.tabs.view().page)
    user.will_choose(tmp_path / "plan.pdf")
    user.click(user.dialog(BriefingDialog).pdf)
    (page,) = (" ".join(visible(each).split()) for each in pdf_pages(tmp_path / "plan.pdf"))
    assert (
        "Exercise: Pandemic influenza in Kerman" in page
        and "Ventilators" in page
        and "not a forecast" in page
    )
    assert not user.session.project.outbreak.issued and user.window.bar.chooser.currentText().endswith(
        "(exercise)"
    )


def test_a_later_arrival_takes_the_plan_along_and_supplies_are_typed_and_exported(
    counties, user, tmp_path, monkeypatch
):
    user.launch().menu("Plan for a pandemic…")
    user.click(user.dialog(ExerciseDialog).ok)
    view, before = user.window.tabs.view(), user.outlook.current.start
    view.timeline.add_vaccine()
    user.click(user.window.side.pandemic)
    user.type(user.dialog(ExerciseDialog).arrives.edit, str(before + timedelta(30)))
    assert user.outlook.current.start == before + timedelta(30)
    assert user.session.settings.scenario.doses_from == before + timedelta(130)

    user.click(view.supplies)
    dialog = user.dialog(supplies.SuppliesDialog)
    user.bot.keyClicks(dialog.stocks["ventilators"], "90")
    monkeypatch.setattr(supplies, "ask_table_path", lambda *_: tmp_path / "a.xlsx")
    user.click(dialog.export)
    user.click(dialog.ok)
    assert user.wait() and view.table.table.rows[-1][1].startswith("Ventilators: by")
    assert openpyxl.load_workbook(tmp_path / "a.xlsx").active.max_row > 20 * 52
