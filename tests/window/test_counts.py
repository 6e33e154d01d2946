"""The sheet of counts, as the officer types in it. All counts are made up."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from gui._dialogs.new_place import NewPlaceDialog
from gui._dialogs.outbreak import NewOutbreakDialog
from tests.test_guard import FILES
from tests.test_outbreaks import RISING

from .test_outbreaks import start


def type_into(user, grid, text):
    user.bot.keyClicks(grid, text[0])
    editor = grid.focusWidget()
    user.bot.keyClicks(editor, text[1:])
    user.bot.keyClick(editor, Qt.Key.Key_Return)
    QApplication.processEvents()
    user.wait()


def test_with_no_file_hospitals_are_added_and_a_block_is_pasted_and_undone(user):
    user.launch().click(user.window.bar.new)
    user.click(user.dialog(NewOutbreakDialog).ok)
    assert user.wait().window.tabs.name == "counts"
    view = user.window.tabs.view()
    for name in ("Shafa", "Afzalipour"):
        user.click(view.add)
        user.type(user.dialog(NewPlaceDialog).name, name)
    user.wait()
    view.grid.setCurrentIndex(view.grid.counts.index(0, 0))
    QApplication.clipboard().setText(
        "\r\n".join("\t".join(f"{n:g}" for n in size * RISING[:7]) for size in (1, 2))
    )
    user.bot.keyClick(view.grid, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    user.wait()
    view.grid.setCurrentIndex(view.grid.counts.index(0, 7))
    for count in ("251", "502"):
        type_into(user, view.grid, count)
    assert user.tab("now").latest.value.text() == "753" and user.outlook.place == "Kerman"
    assert np.isnan(user.menu("Undo").tab("counts").sheet.values[:, 7]).tolist() == [False, True]


def test_a_questioned_count_is_reached_from_the_warning_and_corrected(user):
    start(user, FILES / "newest-week-extra-digit.csv")
    notice = user.tab("what-if").notice
    assert "2,666, far above" in notice.whole
    user.click(notice.remedy)
    view = user.wait().window.tabs.view()
    assert view.confirm.isVisible() and "newest-week-extra-digit.csv" in view.origin.text()
    type_into(user, view.grid, "266")
    assert "266, as typed. Before: 2,666" in view.origin.text() and not view.confirm.isVisible()
    assert user.outlook.current.totals["admissions"].median < 3000
    assert "far above" not in user.tab("what-if").notice.whole


def test_a_warnings_button_can_be_pressed_while_new_results_come_in(user):
    start(user, FILES / "newest-week-extra-digit.csv")
    remedy = user.tab("week").notice.remedy
    with user.bot.waitActive(user.window):
        user.window.activateWindow()
    remedy.setFocus()
    user.bot.mousePress(remedy, Qt.MouseButton.LeftButton)
    user.window.side.levers["contacts"].slider.setValue(50)
    user.wait()
    assert remedy.hasFocus()
    user.bot.mouseRelease(remedy, Qt.MouseButton.LeftButton)
    assert user.wait().window.tabs.name == "counts"
