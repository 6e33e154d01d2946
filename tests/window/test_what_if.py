"""The What if view, driven by mouse and keyboard. The counts are made up."""

from datetime import date, timedelta

import docx
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QImage

from core._answers.scenarios.comparison_words import difference_sentence
from core._basics.estimate import Estimate
from core._basics.text import visible
from core._models.scenario import Change, Scenario
from gui._dialogs.bar import BarDialog
from gui._report.dialog import BriefingDialog
from gui._widgets.saving import caption_of, save_picture
from tests.test_what_if import TOMORROW, influenza, influenza_file

from .test_language_and_export import pdf_pages


def what_if(user, folder, language="en"):
    user.launch(language).session.load(influenza(folder), None)
    user.window.tabs.show_view("what-if")
    return user.wait().window.tabs.view()


def draw(user, view, key, first, last):
    lane = view.timeline.keys.index(key)
    user.drag(view.timeline, view.timeline.point_at(lane, first), view.timeline.point_at(lane, last))


def periods(user):
    return [(step.start, step.last_day) for step in user.session.settings.scenario.measures]


def after(days):
    return TOMORROW + timedelta(days)


def shown_rows(view):
    table = view.table
    return [
        [visible(table.item(y, x).text()) for x in range(table.columnCount())]
        for y in range(table.rowCount())
    ]


@pytest.mark.parametrize("language", ["en", "fa"])
def test_three_scenarios_read_the_same_on_the_card_the_table_the_page_and_in_json(
    user, tmp_path, ostan, language
):
    view = what_if(user, tmp_path, language)
    draw(user, view, "schools", after(4), after(17))
    draw(user, view, "schools", after(32), after(45))
    assert periods(user) == [(after(4), after(17)), (after(32), after(45))]
    user.click(view.keep)
    slider = user.window.side.levers["contacts"].slider
    handle = QPoint(slider._x_of(slider.value()), slider.height() // 2)
    user.drag(slider, handle, QPoint(slider._x_of(slider.value() - 15), handle.y()))
    contacts = user.session.settings.scenario.contacts
    assert 5 < contacts < 6
    user.click(view.keep)
    user.click(user.window.side.reset)
    draw(user, view, "masks", after(0), after(27))
    user.click(view.keep)
    user.wait().click(view.table.viewport(), view.table.visualItemRect(view.table.item(1, 3)).center())
    user.click(view.table.load)
    user.wait()

    rows, comparison = shown_rows(view), view.result.comparison
    assert len(rows[0]) == 5 and comparison.tried == 2 and len({*rows[0]}) == 5
    admissions, averted = rows[1][3], rows[2][3]
    assert admissions == visible(f"{view.admissions.value.text()} ({view.admissions.detail.text()})")
    assert averted in visible(view.admissions.remark.text())
    assert averted.split(" (")[0] in visible(view.sentence.text())

    user.click(view.page)
    dialog, written = user.dialog(BriefingDialog), tmp_path / "page.docx"
    for path, save in ((tmp_path / "page.pdf", dialog.pdf), (written, dialog.word)):
        user.will_choose(path)
        user.click(save)
    dialog.reject()
    assert len(pdf_pages(tmp_path / "page.pdf")) == 1
    document = docx.Document(written)
    assert [[visible(cell.text) for cell in row.cells] for row in document.tables[-1].rows] == rows
    assert visible(difference_sentence(comparison, in_full=True)) in [
        visible(each.text) for each in document.paragraphs
    ]

    schools = [flag for day in (after(4), after(32)) for flag in ("--intervention", f"schools:{day}:14")]
    common = (
        "forecast",
        "--file",
        influenza_file(tmp_path),
        "--disease",
        "influenza",
        "--weeks",
        12,
        "--ward-beds",
        200,
        "--icu-beds",
        30,
    )
    first, (printed,) = comparison.scenarios[0], ostan(*common, *schools)["places"]
    assert Estimate(**printed["period"]["admissions"]) == first.outcome.totals["admissions"]
    assert Estimate(**printed["averted"]["deaths"]) == first.outcome.averted["deaths"]
    assert Estimate(**printed["icu"]["bed_days_lacking"]) == first.outcome.icu.bed_days_lacking
    assert printed["costs"] == first.costs._asdict() and first.costs.pupil_days > 0


def test_a_bar_is_moved_and_stretched_by_mouse_and_undone_in_one_step(user, tmp_path):
    view = what_if(user, tmp_path)
    timeline, lane = view.timeline, view.timeline.keys.index("masks")
    draw(user, view, "masks", after(20), after(7))
    user.drag(timeline, timeline.point_at(lane, after(12)), timeline.point_at(lane, after(22)))
    assert periods(user) == [(after(17), after(30))]
    user.drag(timeline, timeline.point_at(lane, after(30)), timeline.point_at(lane, after(40)))
    assert periods(user) == [(after(17), after(40))]
    user.drag(timeline, timeline.point_at(lane, after(25)), QPoint(0, 5))
    assert periods(user) == [(after(0), after(23))]
    user.session.undo()
    assert periods(user) == [(after(7), after(20))]


def test_every_edit_can_be_made_by_keyboard_and_by_dates_in_either_calendar(user, tmp_path):
    view, key = what_if(user, tmp_path), Qt.Key
    user.focus(view.timeline)
    user.press([key.Key_Down] * 3 + ["\n", key.Key_Right, key.Key_Right])
    user.bot.keyClick(
        view.timeline, key.Key_Left, Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.ControlModifier
    )
    user.press([key.Key_Insert])
    assert periods(user) == [(after(2), after(22)), (after(44), after(64))]
    user.press([key.Key_Delete, key.Key_Down, "\n"])
    dialog = user.dialog(BarDialog)
    dialog.first.edit.setText("1405/09/20")
    dialog.first.edit.setModified(True)
    user.type(dialog.last.edit, "1405/11/31")
    assert dialog.isVisible() and dialog.problem.text()
    dialog.last.edit.selectAll()
    user.bot.keyClicks(dialog.last.edit, "2027-01-15")
    user.click(dialog.ok)
    assert "Choose a first day from" in dialog.problem.text()
    dialog.ordered.click()
    user.click(dialog.ok)
    (order,) = user.session.settings.in_force
    assert (order.measure.key, order.start, order.last_day) == (
        "masks",
        date(2026, 12, 11),
        date(2027, 1, 15),
    )
    assert not periods(user) and user.outlook.in_force == (order,)


def test_this_week_keeps_its_four_weeks_however_far_what_if_looks(user, tmp_path):
    view = what_if(user, tmp_path)
    view.horizon.choose(52)
    assert (user.outlook.current.until - user.outlook.data_end).days == 364
    assert any(getattr(layer, "caption", "") == "Not tested beyond" for layer in view.chart.canvas.layers)
    user.window.tabs.show_view("week")
    week = user.wait().window.tabs.view()
    assert (week.result.outlook.current.until - user.outlook.data_end).days == 28


def test_the_study_opens_with_a_map_that_follows_the_sliders_and_presets_one_click_away(user):
    side = user.launch().window.side
    assert side.map.found.instead == "future_deaths"
    user.type(side.levers["contacts"].box, "6")
    assert not user.wait().window.side.map.found.instead and min(side.map.map.values.values()) > 10
    user.session.set(place="Fars")
    user.click(side.story.presets["C"])
    assert (user.outlook.place, user.outlook.current.icu.free_beds) == ("Kerman", 300)
    side.story.start.choose(True)
    assert user.session.settings.model == "age" and user.outlook.current.start == date(2021, 5, 1)


def test_a_saved_schedule_opens_as_bars(user):
    rows = (
        Change(start=date(2021, 6, 1), contacts=5),
        Change(start=date(2021, 7, 1)),
        Change(start=date(2021, 8, 1), doses=9000),
    )
    user.launch().session.set(scenario=Scenario(schedule=rows))
    blocks = user.wait().window.tabs.view().timeline.blocks
    assert [(each.start, each.last_day) for each in blocks[1:]] == [
        (rows[0].start, date(2021, 6, 30)),
        (rows[2].start, None),
    ]


def test_an_exported_chart_names_its_place_disease_and_period(user, tmp_path):
    chart = what_if(user, tmp_path).chart
    caption = caption_of(chart).replace("\u00a0", " ")
    assert all(part in caption for part in ("Yazd", "Seasonal influenza", "to 12 Mar 2027"))
    save_picture(chart, tmp_path / "a.svg", caption)
    save_picture(chart, tmp_path / "a.png", caption)
    assert "Yazd" in (tmp_path / "a.svg").read_text("utf-8")
    assert QImage(str(tmp_path / "a.png")).height() > 2 * chart.height()
