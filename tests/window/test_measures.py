"""Measures as the officer puts them on the timeline. All counts are made up."""

import re
from datetime import date

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

from core._basics.text import visible
from core._models.measures import measures
from gui._dialogs.measure import MeasureDialog
from gui._widgets.layers import x_of
from tests.test_measures import rising

from .test_language_and_export import pdf_pages


def opened(user, on_day):
    user.launch().session.change(rising(on_day, 480, 110))
    return user.tab("what-if")


def test_a_plan_is_tried_and_every_screen_and_the_briefing_agree(user, on_day, tmp_path):
    view = opened(user, on_day)
    plan = view.result.week.own_advice.plans[0]
    assert user.add("Advised") == f"Advised: {plan.title}"
    bars = [bar for bar in user.wait() and view.timeline.bars if bar.step]
    assert sorted(bar.lane for bar in bars) == sorted(step.measure.key for step in plan.steps)
    assert {(bar.start, bar.last_day) for bar in bars} == {(date(2026, 12, 1), date(2026, 12, 25))}
    rows = {row[0]: row[1:] for row in view.table.table.shown()}
    usual, tried = rows["Risk that beds run short"]
    assert usual != "under 1%" and tried != usual
    assert f"Risk: {tried}" in [card.detail.text() for card in view.cards.values()]
    user.brief(tmp_path / "a.pdf")
    pages = [" ".join(page.split()) for page in pdf_pages(tmp_path / "a.pdf")]
    assert f"1 Dec 2026 to 25 Dec 2026: {plan.title}" in pages[0]
    assert f"Risk that beds run short {usual} {tried}" in " ".join(pages)


def test_the_beds_that_are_advised_can_be_tried(user, on_day):
    user.launch().session.change(rising(on_day, 5000, 50))
    user.tab("what-if")
    advice = user.add(f"Advised: {measures()['icu-beds'].title}")
    dialog = user.open_bar("icu-beds")
    added = dialog.amount.value()
    user.click(dialog.cancel)
    assert re.findall(r"\d+", advice)[-1] == f"{added:g}"
    assert f"; {added:g} added" in visible(user.tab("week").cards["icu"].remark.text())
    assert user.outlook.current.icu.chance < user.outlook.unchanged.icu.chance - 0.1


def test_an_order_is_recorded_late_lifted_and_taken_back(user, on_day):
    def toggle_order(first=""):
        dialog = user.open_bar("schools")
        user.bot.keyClick(dialog.ordered, Qt.Key.Key_Space)
        if first:
            dialog.first.edit.selectAll()
            user.bot.keyClicks(dialog.first.edit, first)
        user.click(dialog.ok)
        return user.wait().session.settings

    opened(user, on_day)
    user.add("Close schools")
    settings = toggle_order("2026-11-20")
    (step,) = settings.in_force
    assert step.start == user.bar("schools")[0].start == date(2026, 11, 20) and not settings.scenario.measures
    (lifted,) = user.type_dates("schools", last="2026-11-30").session.settings.in_force
    assert (lifted.start, lifted.last_day) == (date(2026, 11, 20), date(2026, 11, 30))
    user.add("Close schools")
    assert len(toggle_order().in_force) == 2
    settings = toggle_order()
    assert settings.in_force == (lifted,) and len(settings.scenario.measures) == 1


def test_added_beds_leave_the_chart_when_their_time_is_up(user, on_day):
    user.launch().session.change(rising(on_day, 280, 900))
    user.tab("what-if").quantity.choose("ward")
    user.add(f"Advised: {measures()['ward-beds'].title}")
    user.type_dates("ward-beds", last="2026-12-25")
    (free,) = (
        line for line in user.wait().what_if.chart.canvas.layers if line.label.startswith("Beds in scenario")
    )
    last, after = (float(free.reading(float(x_of(date(2026, 12, day))))) for day in (25, 26))
    assert last > after == 280


def test_a_measure_is_drawn_shortened_changed_and_added(user, on_day):
    view = opened(user, on_day)
    timeline, lane = view.timeline, view.timeline.keys.index("schools")
    user.drag(timeline, *(timeline.point_at(lane, date(2026, 12, day)) for day in (1, 28)))
    whole = user.outlook.current.averted["admissions"].median
    user.type_dates("schools", last="2026-12-07")
    assert [step.days for step in user.session.settings.scenario.measures] == [7]
    assert 0 < (week := user.outlook.current.averted["admissions"].median) < whole
    bar = user.open_bar("schools")
    user.click(next(each for each in bar.findChildren(QPushButton) if each.text() == "Change its effect…"))
    dialog = user.dialog(MeasureDialog)
    dialog.boxes["cut"].setValue(60)
    user.click(dialog.ok)
    assert "between the least and the greatest" in dialog.problem.text()
    dialog.boxes["cut"].setValue(30)
    user.click(dialog.ok)
    user.click(bar.ok)
    assert user.outlook.current.averted["admissions"].median > week
    user.add("Add your own measure…")
    user.type(user.dialog(MeasureDialog).name, "<b>Close the bazaar")
    assert "<b>Close the bazaar" in [visible(lane.title) for lane in user.wait() and timeline.lanes]


def test_a_slider_says_what_it_stands_for(user, on_day):
    opened(user, on_day)
    contacts = user.window.side.levers["contacts"]
    for value, words in (
        (6.2, "Cuts transmission by 11%. Like: Close schools"),
        (3, "beyond anything but a lockdown"),
    ):
        contacts.box.setValue(value)
        assert user.wait() and words in visible(contacts.about.toolTip())
