import threading
from datetime import date

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt

from core._basics.errors import InputError
from core._basics.text import visible
from core._inference.deaths.fit import METHOD_NAMES
from core._project import mortality_study as study_module
from core._project.settings import MODEL_NAMES
from gui._dialogs.assumptions import AssumptionsDialog
from gui._dialogs.editors import EventsDialog, ScheduleDialog
from gui._dialogs.help import TableDialog
from gui._shell.launch import application, open_window
from gui._state.runner import Job, Runner
from gui._widgets.layers import Dots, Flags, Ribbon, x_of


def test_it_opens_on_a_result_before_any_kernel_has_run(user):
    application()
    user.windows.append(window := open_window())
    view = window.tabs.view("what-if")
    assert view.is_showing_result
    assert view.admissions.value.text()[0].isdigit()
    assert len(window.side.map.map.values) == 31
    user.session = window.session
    user.wait()


def test_click_a_province_and_drag_a_slider_with_no_public_data(user):
    side = user.launch().window.side
    user.click(side.map.map, side.map.map.position_of("Fars").toPoint())
    assert user.outlook.place == side.place.value == "Fars"
    before, slider = user.what_if.admissions.value.text(), side.levers["contacts"].slider
    handle = QPoint(round(8 + (slider.width() - 16) * 6 / 19), slider.height() // 2)
    user.drag(slider, handle, handle + QPoint(50, 0))
    assert user.outlook.current.scenario.contacts == side.levers["contacts"].box.value() > 9
    assert user.outlook.current.averted["deaths"].high < 0
    assert user.what_if.cards["icu"].value.text() == "Beds short"
    user.menu("Undo")  # the whole drag is one step
    assert user.outlook.current.scenario.changes_nothing
    assert user.what_if.admissions.value.text() == before
    assert user.menu("Redo").outlook.current.scenario.contacts > 9
    user.click(side.levers["contacts"].reset)
    assert user.outlook.current.scenario.changes_nothing


def test_every_control_reaches_the_model(user):
    side = user.launch().window.side
    user.type_dates("sliders", first="1400/02/25")
    assert user.outlook.sliders_from == date(2021, 5, 15)
    for lever, text in (("contacts", "6.8"), ("isolation", "55"), ("doses", "20,000"), ("escape", "10")):
        deaths = user.outlook.current.totals["deaths"].median
        user.type(side.levers[lever].box, text)
        assert user.outlook.current.totals["deaths"].median < deaths, lever
    assert [side.levers[name].change.text() for name in ("contacts", "isolation")] == ["−3%", "+15 points"]
    assert side.refit.isVisible()
    first = user.open_bar("sliders").first.edit
    user.type(first, "not a date")
    assert first.text() == "2021-05-15"


def test_the_studys_scenario_can_start_before_the_eve_of_delta(user):
    user.launch().type_dates("sliders", first="1400/01/25")
    assert user.outlook.current.start == date(2021, 4, 14)


def test_the_keyboard_moves_round_the_map_and_along_a_plot(user):
    user.launch().bot.keyClick(user.window.side.map.map, Qt.Key.Key_Right)
    assert user.outlook.place == "Sistan and Baluchistan"
    chart, timeline = user.what_if.chart, user.what_if.timeline
    user.bot.keyClick(chart, Qt.Key.Key_Right)
    assert "Usable beds" in chart.accessibleDescription() and "No change" in chart.accessibleDescription()
    width, day = chart.box.viewRect().width(), date(2021, 9, 1)
    user.bot.keyClick(chart, Qt.Key.Key_Plus)
    assert chart.box.viewRect().width() < width
    on_the_plot = chart.plot.mapToGlobal(user.point_in(chart, float(x_of(day)), 0))
    assert timeline.x_at(day) == pytest.approx(timeline.mapFromGlobal(on_the_plot).x(), abs=2)


def test_the_sliders_start_can_be_dragged(user):
    user.launch().type(user.window.side.levers["contacts"].box, "5")
    timeline, before = user.what_if.timeline, user.outlook.current.averted["deaths"].median
    start, end = (timeline.point_at(0, day) for day in (user.outlook.sliders_from, date(2021, 8, 1)))
    user.drag(timeline, start, end)
    assert abs((user.outlook.sliders_from - date(2021, 8, 1)).days) <= 2
    assert 0 < user.outlook.current.averted["deaths"].median < before


def test_the_map_replays_the_epidemic_and_shows_a_policy(user):
    panel = user.launch().window.side.map
    panel.quantity.choose("attack_rate")
    final = user.wait() and panel.map.values["Qom"]
    panel.days.setValue(100)
    assert panel.map.values["Qom"] < final / 3
    assert "Qom" in panel.map.describe("Qom")
    panel.quantity.choose("icu_load")
    usual = user.wait() and np.mean(list(panel.map.values.values()))
    user.type(user.window.side.levers["contacts"].box, "12")
    assert user.wait() and np.mean(list(panel.map.values.values())) > usual + 30


def test_six_scenarios_can_be_kept_and_one_removed(user, qtbot):
    view = user.launch().what_if
    for n in range(6):
        user.window.side.levers["contacts"].box.setValue(4 + n / 2)
        user.keep(f"plan {n}")
    titles = [visible(column.title) for column in user.wait() and view.table.table.columns]
    assert titles[2:8] == [f"{n + 1}. plan {n}" for n in range(6)]
    user.window.side.levers["contacts"].box.setValue(9)
    with qtbot.captureExceptions() as raised:
        user.click(view.keep)
    assert raised[0][0] is InputError
    user.select_column(3)
    user.click(view.table.remove)
    assert [kept.scenario.name for kept in user.outlook.kept] == [
        "plan 0",
        "plan 2",
        "plan 3",
        "plan 4",
        "plan 5",
    ]


def test_the_kerman_model_runs_behind_the_same_controls(user):
    user.launch().click(user.window.side.story.presets["E"])
    assert user.outlook.current.averted["deaths"].median > 1000
    user.keep("E")
    user.click(user.window.side.reset)
    user.menu("Schedule…")
    dialog = user.dialog(ScheduleDialog)
    last = dialog.rows.table.rowCount() - 1
    dialog.rows.table.item(last, 1).setText("forty")
    user.click(dialog.ok)
    assert "Row 28" in dialog.problem.text()
    dialog.rows.table.item(last, 1).setText("9")
    user.click(dialog.ok)
    assert user.outlook.current.averted["deaths"].high < 0
    assert len(user.menu("Kerman scenarios beside the paper").dialog(TableDialog).table.table.rows) == 7
    user.menu(f"{MODEL_NAMES['age']}: {METHOD_NAMES['published']}")
    assert user.outlook.data_end == date(2021, 10, 29)


def test_assumptions_reach_the_model_as_a_labelled_what_if(user):
    dialog = user.launch().menu("Assumptions…").dialog(AssumptionsDialog)
    user.click(dialog.ok)
    assert not user.session.is_modified
    dialog = user.menu("Assumptions…").dialog(AssumptionsDialog)
    dialog.boxes["icu_beds"].setValue(400)
    dialog.boxes["other_patients"].setValue(25)
    dialog.boxes["present_contacts"].setValue(11)
    user.click(dialog.ok)
    assert (user.outlook.current.icu.free_beds, user.window.side.levers["contacts"].box.value()) == (300, 11)
    assert "what-if" in user.what_if.notice.whole


def test_the_mildest_plan_makes_the_beds_hold_and_no_less_does(user):
    user.launch().window.side.story.start.choose(False)
    view = user.wait().what_if
    for kind, beds in (("icu", "600"), ("ward", "1400")):
        user.wait().type(view.cards[kind].free, beds)

    def verdicts():
        return {card.value.text() for card in user.wait() and view.cards.values()}

    assert verdicts() == {"Beds short"}
    user.click(view.mildest)
    assert "Beds short" not in verdicts() and "in three outcomes of four" in view.notice.whole
    assert max(user.outlook.current.ward.risk, user.outlook.current.icu.risk) <= 0.25
    user.click(view.timeline, user.bar(user.session.settings.scenario.measures[-1].measure.key)[1])
    user.bot.keyClick(view.timeline, Qt.Key.Key_Delete)
    assert max(user.outlook.current.ward.risk, user.outlook.current.icu.risk) > 0.25


def test_a_click_on_the_grid_moves_the_sliders(user):
    heat = user.launch().tab("sensitivity").heat
    user.click(heat.plot.viewport(), user.point_in(heat, 61, 9.2))
    assert (user.outlook.current.scenario.contacts, user.outlook.current.scenario.isolation) == (9, 60)


def test_fit_shows_the_curve_closing_in_and_can_be_cancelled(public, user):
    window = user.launch().window
    user.what_if.quantity.choose("deaths")
    assert any(isinstance(layer, Dots) for layer in user.wait().what_if.chart.canvas.layers)
    curves = []
    user.session.fit_curve.connect(curves.append)
    user.menu("Fit")
    user.bot.waitUntil(
        lambda: window.monitor.frames_shown > 1 and window.status.bar.value() > 0, timeout=20_000
    )
    first, last = (abs(curve.deaths.values - curve.target.values).sum() for curve in (curves[0], curves[-1]))
    assert last < 0.7 * first
    window.side.levers["contacts"].box.setValue(5)
    user.bot.waitUntil(lambda: user.what_if.result.outlook.current.scenario.contacts == 5)
    user.click(window.status.cancel)
    user.wait()
    assert len(user.session.project.fits) < 2
    assert not window.status.cancel.isVisible() and not window.monitor.isVisible()


def test_refit_with_another_escape(public, user):
    user.launch().window.side.levers["escape"].box.setValue(45)
    user.click(user.window.side.refit)
    assert user.outlook.present.escape == 45
    assert [fit.label.assumptions.delta.escape for fit in user.session.project.fits] == [45, 45]
    assert not user.what_if.notice.isVisible()


def test_closing_during_a_fit_exits_cleanly(public, user):
    user.launch().menu("Fit")
    user.bot.waitUntil(lambda: user.window.status.bar.value() > 5, timeout=20_000)
    assert user.window.close()
    assert not user.session.project.fits


def test_fit_all_fills_the_map_and_reports_a_failure(public, user, monkeypatch):
    def fit(self, place, method, task, quick):
        if place == "Ilam":
            raise InputError("made-up failure")
        return real(self, place, method, task, True)

    real, counts = study_module.MortalityStudy.fit, []
    monkeypatch.setattr(study_module.MortalityStudy, "fit", fit)
    user.launch().window.side.map.quantity.choose("attack_rate")
    user.wait().session.changed.connect(lambda: counts.append(len(user.window.side.map.map.values)))
    assert "Ilam: made-up failure" in user.menu("Fit all provinces").message()
    assert counts[0] == 0 and counts[-1] == 31 and counts == sorted(counts) and len(set(counts)) > 20
    assert len(user.session.project.fits) == 30


def test_views_that_need_the_public_data_offer_to_get_them(user, mirror):
    view = user.launch().tab("excess", 0)
    assert view.offer.isVisible()
    assert user.tab("history", 0).is_showing_result
    user.session.get_public_data(mirror)
    assert user.wait().tab("excess", 0).net.value.text() == "6,500"


def test_assumption_sets_and_the_sortable_table(user):
    course = user.launch().tab("history", 0)
    central = course.result.finals["attack_rate"].median
    course.pages.set.choose("worst")
    assert user.wait() and course.result.finals["attack_rate"].median < 0.9 * central
    table = user.tab("history", 2).table
    table.sortByColumn(1, Qt.SortOrder.DescendingOrder)
    assert (table.rows.text(0, 0), table.rows.text(0, 2)) == ("Golestan", "87.3%")


def test_an_added_event_is_drawn_on_the_rt_plot(public, user):
    view = user.launch().tab("rt")
    dialog = EventsDialog(user.session, view)
    dialog.rows.add.click()
    dialog.rows.table.cellWidget(0, 0).edit.setText("2020-04-11")
    dialog.rows.table.item(0, 1).setText("Shops reopen")
    dialog.accept()
    assert "Shops\xa0reopen" in user.wait().tab("rt").events.text()
    assert len(next(layer for layer in view.rt.canvas.layers if isinstance(layer, Flags)).x) == 9


@pytest.mark.parametrize("live", [True, False])
def test_the_newest_request_wins(qtbot, live):
    runner, gate, started, ran, shown = Runner(), threading.Event(), threading.Event(), [], []

    def work(number):
        started.set()
        gate.wait(10)
        ran.append(number)
        return number

    for number in range(5):
        runner.submit(
            Job("a", lambda task, number=number: work(number), shown.append, shown.append, live=live)
        )
        started.wait(10)
    gate.set()
    runner.wait_until_idle(10)
    runner.stop()
    assert shown == ([0, 4] if live else [4])
    assert not live or ran == [0, 4]


def test_it_opens_on_delta_and_one_click_moves_to_the_end_of_the_data(public, user):
    side, view = user.launch().window.side, user.what_if
    assert (user.outlook.current.start, user.outlook.current.until) == (date(2021, 5, 1), date(2021, 11, 5))
    assert side.levers["escape"].isVisible() and not side.levers["variant_escape"].isVisible()
    view.quantity.choose("admissions")
    assert any(type(layer) is Dots for layer in user.wait() and view.chart.canvas.layers)
    user.type(side.levers["escape"].box, "80")
    assert user.wait() and "more than with no change" in view.admissions.remark.text()
    side.story.start.choose(False)
    usual = user.outlook.current
    assert usual.start == date(2021, 11, 6) and usual.scenario.changes_nothing
    user.type(side.levers["variant_escape"].box, "80")
    assert user.outlook.current.start == usual.start
    assert user.outlook.current.totals["deaths"].median > 2 * usual.totals["deaths"].median


def test_the_cards_peak_is_the_highest_point_of_its_plot(user):
    user.launch().type(user.window.side.levers["contacts"].box, "12.8")
    view = user.wait().what_if
    for kind, card in view.cards.items():
        view.quantity.choose(kind)
        (line,) = (layer for layer in user.wait() and view.chart.canvas.layers if isinstance(layer, Ribbon))
        ahead = line.x >= x_of(user.outlook.current.start)
        assert f"Peak need {line.reading(line.x[ahead][line.y[ahead].argmax()])}" in card.remark.text()
        assert view.chart.box.viewRect().contains(line.x[ahead][0], line.y[ahead].max())
