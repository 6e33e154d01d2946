"""Background results must disturb nothing that the officer is in the middle of. All counts are made up."""

from datetime import date
from pathlib import Path

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QScrollBar

from core._basics.table import Column, Table
from core._models.measures import measures
from gui._dialogs.bar import BarDialog
from gui._dialogs.new_place import NewPlaceDialog
from gui._dialogs.outbreak import NewOutbreakDialog
from gui._dialogs.populations import PopulationsDialog
from gui._widgets.table import TableView
from tests.test_measures import rising

from .test_outbreaks import start

FARS = Path(__file__).parents[1] / "samples" / "fars-weeks"
COUNTS = [6, 5, *range(13, 48)]


@pytest.fixture
def fars(counties, user, on_day):
    """The sheet, once the week after the file's last has ended."""
    on_day(date(2026, 12, 27))
    start(user, FARS / "admissions-week-1.xlsx")
    return user.tab("counts")


@pytest.fixture
def planning(user, on_day):
    user.launch().session.change(rising(on_day, 480, 110))
    return user.wait()


def is_in_view(grid, row, column):
    return grid.viewport().rect().contains(grid.visualRect(grid.counts.index(row, column)))


def go_to(user, grid, row, column):
    user.focus(grid)
    grid.setCurrentIndex(grid.counts.index(row, column))


@pytest.mark.parametrize("column", [3, 8], ids=["old week", "new week"])
def test_a_column_is_typed_while_forecasts_run_and_finish(fars, user, column):
    expected = fars.sheet.values.copy()
    expected[:, column], places = COUNTS, fars.sheet.places
    was_forecasting = []
    go_to(user, fars.grid, 0, column)
    for row, count in enumerate(map(str, COUNTS)):
        user.press(count[0])
        if row in (2, 20):  # the sheet and every forecast come in between two digits
            was_forecasting.append(user.session.runner.is_busy("issue"))
            user.wait()
        elif row > 5:  # the first keys come in one burst, as they do to a busy window
            QApplication.processEvents()
        user.press(count[1:] + "\n")
    assert user.wait() and fars.sheet.places == places
    np.testing.assert_array_equal(fars.sheet.values, expected)
    assert all(was_forecasting)


@pytest.mark.parametrize("language", ["en", "fa"])
def test_the_new_weeks_column_opens_in_view(counties, user, on_day, language):
    on_day(date(2026, 12, 27))
    start(user.launch(language), FARS / "admissions-week-1.xlsx")
    user.window.resize(1000, 600)
    grid = user.tab("counts").grid
    assert not is_in_view(grid, 0, 0)
    assert np.isnan(grid.counts.sheet.values[:, 8]).all() and is_in_view(grid, grid.currentIndex().row(), 8)


def test_the_selection_and_the_scrolling_outlast_a_sheet_with_another_week(fars, user, on_day):
    grid = fars.grid
    go_to(user, grid, 1, 3)
    on_day(date(2027, 1, 3))
    user.press("7\n")
    user.bot.keyClick(grid, Qt.Key.Key_Down, Qt.KeyboardModifier.ShiftModifier)
    grid.verticalScrollBar().triggerAction(QScrollBar.SliderAction.SliderToMaximum)
    assert len(user.wait() and fars.sheet.periods) == 10
    assert [(cell.row(), cell.column()) for cell in grid.selectedIndexes()] == [(2, 3), (3, 3)]
    assert is_in_view(grid, 36, 3) and not is_in_view(grid, 3, 3)


def test_rows_stay_put_and_an_open_cell_keeps_its_week_when_the_first_counts_reshape_the_sheet(user):
    user.launch().click(user.window.bar.new)
    user.click(user.dialog(NewOutbreakDialog).ok)
    view = user.wait().window.tabs.view()
    for name in ("Shafa", "Afzalipour", "Bahonar"):
        user.click(view.add)
        user.type(user.dialog(NewPlaceDialog).name, name)
    before = user.wait() and view.sheet
    go_to(user, view.grid, 0, 2)
    user.press("\n12\n3")
    user.wait().press("4\n")
    after = user.wait() and view.sheet
    assert after.places == before.places
    week = list(after.periods.starts).index(before.periods.starts[2])
    np.testing.assert_array_equal(after.values[:, week], [np.nan, 12, 34])


@pytest.mark.parametrize("leave", ["\n", "\t"], ids=["Enter", "Tab"])
def test_beds_are_retyped_while_their_own_result_comes_in(fars, user, leave):
    box = user.tab("week").cards["ward"].empty
    user.focus(box)
    user.press("90\n2")
    user.wait().press("50" + leave)
    assert user.wait() and box.number == user.window.results.shown.projection.beds_now["ward"].empty == 250


def test_an_older_result_takes_back_no_step_of_the_beds(user):
    view = user.launch().what_if
    box, older = view.cards["icu"].free, view.result
    before = box.value()
    user.focus(box)
    user.press([Qt.Key.Key_Up])
    view.display(older)
    user.press([Qt.Key.Key_Up])
    assert user.wait() and box.value() == before + 2 * box.singleStep()


def test_a_sliders_field_is_typed_in_while_its_present_value_comes_in(user):
    lever = user.launch().window.side.levers["doses"]
    before = lever.present
    user.window.side.place.choose("Tehran")
    user.focus(lever.box)
    lever.box.selectAll()
    user.press("1")
    assert user.wait() and lever.present != before
    user.press("2000\n")
    assert user.session.settings.scenario.doses == 12000


@pytest.mark.parametrize("digits_first", [0, 6], ids=["selected", "half typed"])
def test_a_date_is_typed_while_a_result_comes_in(user, digits_first):
    dialog, text = user.launch().open_bar("sliders"), "2021-09-20"
    before = user.what_if.result
    user.window.side.levers["contacts"].box.setValue(5)
    dialog.first.edit.setFocus()
    dialog.first.edit.selectAll()
    user.bot.keyClicks(dialog.focusWidget(), text[:digits_first])
    assert user.wait().what_if.result is not before
    user.bot.keyClicks(dialog.focusWidget(), text[digits_first:])
    user.click(dialog.ok)
    assert (user.outlook.sliders_from, user.outlook.current.scenario.contacts) == (date(2021, 9, 20), 5)


def test_a_measures_days_and_beds_are_typed_while_results_come_in(planning, user):
    user.tab("what-if")
    user.add(measures()["icu-beds"].title)
    dialog = user.dialog(BarDialog)
    for contacts, box, text in ((5, dialog.last.edit, "2026-12-14"), (6, dialog.amount, "35")):
        user.window.side.levers["contacts"].box.setValue(contacts)
        box.setFocus()
        box.selectAll()
        user.bot.keyClicks(dialog.focusWidget(), text[0])
        user.wait().bot.keyClicks(dialog.focusWidget(), text[1:])
    user.click(dialog.ok)
    (step,) = user.session.settings.scenario.measures
    assert (step.days, step.amount) == (14, 35)


def test_a_population_is_typed_while_the_counties_are_downloaded(user, mirror, monkeypatch, tmp_path):
    names = "Shiraz", "Nowhere", "Elsewhere"
    rows = (f"Fars,{name},2026-12-{day},20\n" for name in names for day in ("05", "12"))
    (path := tmp_path / "a.csv").write_text(
        "province,county,week starting,new admissions\n" + "".join(rows), "utf-8"
    )
    start(user, path)
    dialog = user.dialog(PopulationsDialog)
    monkeypatch.setenv("OSTAN_MIRROR", str(mirror))
    user.click(dialog.download)
    dialog.people["Nowhere"].setFocus()
    user.bot.keyClicks(dialog.focusWidget(), "1200")
    user.wait().bot.keyClicks(dialog.focusWidget(), "00\t")
    assert {key: box.number for key, box in dialog.people.items()} == {"Elsewhere": None, "Nowhere": 120000}


def test_an_advised_plan_can_be_pressed_while_a_result_comes_in(planning, user):
    before = user.tab("what-if").result
    user.window.side.levers["isolation"].box.setValue(41)
    menu, items = user.open_add_menu()
    point = menu.actionGeometry(next(items[text] for text in items if text.startswith("Advised"))).center()
    user.bot.mousePress(menu, Qt.MouseButton.LeftButton, pos=point)
    assert user.wait().what_if.result is not before
    user.bot.mouseRelease(menu, Qt.MouseButton.LeftButton, pos=point)
    assert user.session.settings.scenario.measures


def test_a_bar_starts_on_the_day_that_was_pressed_though_the_chart_narrows(planning, user):
    """It does so whenever a result makes the table taller and brings a scroll bar."""
    timeline = user.tab("what-if").timeline
    lane, days = timeline.keys.index("masks"), (date(2026, 12, 10), date(2026, 12, 24))
    user.bot.mousePress(timeline, Qt.MouseButton.LeftButton, pos=timeline.point_at(lane, days[0]))
    user.window.resize(user.window.width() - 40, user.window.height())
    user.bot.wait(50)
    user.bot.mouseMove(timeline, end := timeline.point_at(lane, days[1]))
    user.bot.mouseRelease(timeline, Qt.MouseButton.LeftButton, pos=end)
    assert [(step.start, step.last_day) for step in user.session.settings.scenario.measures] == [days]


@pytest.mark.parametrize("sorted_by", [-1, 1], ids=["as given", "sorted"])
def test_a_tables_selection_follows_its_row_into_new_results(qtbot, sorted_by):
    qtbot.addWidget(view := TableView("Places"))
    columns, names = [Column("Place"), Column("Risk")], [f"Place {n}" for n in range(60)]
    view.show_table(Table("", columns, [[name, n] for n, name in enumerate(names)]))
    view.show()
    view.sortByColumn(sorted_by, Qt.SortOrder.AscendingOrder)
    view.selectRow(12)
    view.verticalScrollBar().setValue(10)
    view.show_table(Table("", columns, [[name, n] for n, name in enumerate(names[::-1])]))
    QApplication.processEvents()
    assert view.table.rows[view.selected_row()][0] == "Place 12" and view.verticalScrollBar().value() == 10
