"""The window by keyboard and screen reader, and in the reader's own order and words."""

from pathlib import Path

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QTextLayout
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QDialog,
    QTabBar,
    QTabWidget,
    QWidget,
)

from core._basics.table import Column, Table
from core._basics.text import visible
from core._project.file import open_project
from gui._dialogs.district import DistrictDialog
from gui._dialogs.editors import ScheduleDialog
from gui._report.page import DrawnPages
from gui._widgets.table import TableView
from tests.test_measures import rising

DIALOGS = (
    "New outbreak…",
    "Assumptions…",
    "Schedule…",
    "Imported tables…",
    "Places…",
    "Add a district…",
    "Glossary",
    "Import the made-up practice file…",
)


def unusable(root):
    """Controls that have no name, and buttons that Tab does not reach."""
    for widget in root.findChildren(QWidget):
        if not widget.isVisible() or widget.focusProxy():
            continue
        parent = widget.parentWidget()
        if isinstance(widget, QTabBar) or isinstance(parent, QTabBar | QComboBox | QAbstractSpinBox):
            continue  # tabs are read by their titles, and a box's parts by its name
        is_button = isinstance(widget, QAbstractButton)
        reached = widget.focusPolicy().value & Qt.FocusPolicy.TabFocus.value
        named = widget.accessibleName() or (is_button and widget.text())
        if (reached and not named) or (is_button and named and not reached):
            yield f"{type(widget).__name__} in {type(parent).__name__} of {type(root).__name__}"


def unusable_on_any_page(user, root):
    found = set(unusable(root))
    for tabs in root.findChildren(QTabWidget):
        for index in filter(tabs.isTabVisible, range(tabs.count())):
            tabs.setCurrentIndex(index)
            found.update(user.wait() and unusable(root))
    return found


@pytest.mark.parametrize("own", [False, True], ids=["study", "outbreak"])
def test_every_control_has_a_name(public, user, on_day, own):
    window = user.launch().window
    if own:
        user.session.change(rising(on_day, 480, 110))
    found = set()
    for name in filter(user.is_offered, window.tabs.titles()):
        found |= unusable_on_any_page(user, user.tab(name)) | set(unusable(window))
    pages = user.tab("what-if").pages
    user.click(pages, pages.tabRect(1).center())
    found |= set(user.wait() and unusable(window))
    found |= set(unusable(dialog := user.open_bar("sliders")))
    dialog.reject()
    for item in (*DIALOGS, *(("Edit…", "Briefing…") if own else ("Baseline…",))):
        dialog = user.menu(item).dialog(QDialog)
        found |= unusable_on_any_page(user, dialog)
        dialog.reject()
    assert not found


def menu_by_keyboard(user, widget):
    user.window.activateWindow()
    widget.setFocus()
    user.bot.waitUntil(widget.hasFocus)
    user.bot.keyClick(widget, Qt.Key.Key_F10, Qt.KeyboardModifier.ShiftModifier)
    menu = QApplication.activePopupWidget()
    menu.close()
    return {item.text(): item for item in menu.actions()}


def test_a_plot_is_moved_and_saved_and_a_table_sorted_by_keyboard(public, user):
    view = user.launch().tab("trust")
    before = view.chart.box.viewRect()
    user.bot.keyClick(view.chart, Qt.Key.Key_PageUp)
    assert view.chart.box.viewRect().right() == pytest.approx(before.center().x())
    assert "Save picture…" in menu_by_keyboard(user, view.chart)
    view.more.click()
    actions = menu_by_keyboard(user, scores := view.views[0])  # PySide 6.9 drops a submenu with its action
    actions["Sort by"].menu().actions()[0].trigger()
    assert scores.rows.text(5, 0) == "While falling"


def test_scores_and_convergence_are_behind_details(public, user):
    view = user.launch().tab("trust")
    assert view.headline.isVisible() and view.chart.isVisible() and "weighted" not in view.details.text()
    assert not view.notes.isVisible() and not view.views[0].isVisible()
    user.bot.keyClick(view.more, Qt.Key.Key_Space)
    assert view.notes.isVisible() and view.views[0].isVisible() and "R-hat" in view.notes.text()


def test_places_are_listed_by_the_persian_alphabet(user):
    user.launch("fa")
    for box in (user.window.side.place, DistrictDialog(user.session, user.window).province):
        names = [box.itemText(n) for n in range(box.count())]
        assert (
            sorted(
                some := ["تهران", "چهارمحال و بختیاری", "خوزستان", "کرمان", "گیلان", "همدان"], key=names.index
            )
            == some
        )
    view, names = TableView("-"), ["آبادان", "بم", "پاوه", "تبریز", "کرج", "مشهد"]
    view.show_table(Table("", [Column("")], [[name] for name in reversed(names)]))
    view.sortByColumn(0, Qt.SortOrder.AscendingOrder)
    assert [visible(view.rows.text(n, 0)) for n in range(len(names))] == names


def test_the_grid_its_line_and_its_table_agree(user, on_day):
    user.launch().session.change(rising(on_day, 480, 110))
    view = user.tab("sensitivity")
    view.graded.choose("lacking")
    cells = user.wait() and view.heat.canvas.layers[0]
    lacking = np.array(view.tables()[0].rows)[::-1, 1:]
    assert cells.captions.astype(float) == pytest.approx(100 * lacking / lacking.max(), abs=0.5)
    assert not lacking[cells.emphasised].any()
    assert cells.emphasised[-1, -1] and lacking[0, 0] > 0  # the strictest corner, and the loosest


def test_the_schedule_has_units(user):
    table = user.launch().menu("Schedule…").dialog(ScheduleDialog).rows.table
    assert "percent" in table.horizontalHeaderItem(2).text() and "day" in table.horizontalHeaderItem(3).text()


def test_a_phone_number_reads_from_the_left_on_a_persian_page(user, monkeypatch):
    user.launch("fa")
    drawn = []
    monkeypatch.setattr(QPainter, "drawText", lambda _, box, text, option: drawn.append((text, option)))
    pages = DrawnPages("", "")
    pages.text("تلفن 021-8812 3456 است")
    pages.finish()
    text, option = drawn[0]
    layout = QTextLayout(text)
    layout.setTextOption(option)
    layout.beginLayout()
    line = layout.createLine()
    layout.endLayout()
    lefts = [line.cursorToX(text.index(group) + 1)[0] for group in ("021", "8812", "3456")]
    assert lefts == sorted(set(lefts))


def test_the_line_of_no_change_rises_without_a_kink_when_the_beds_fill(user):
    user.launch().session.change(open_project(Path(__file__).parents[1] / "samples" / "format-1.ostan"))
    deaths = user.outlook.unchanged.bands["deaths"].median[-90:]
    rise = deaths[: deaths.argmax() + 1]
    assert rise[-1] > 10 * rise[0] and (np.diff(rise) > 0).all()
