"""Measures as the officer ticks them. All counts are made up."""

import re
from datetime import date

from core._basics.text import visible
from gui._dialogs.measure import MeasureDialog
from gui._widgets.layers import x_of
from tests.test_measures import rising

from .test_language_and_export import pdf_pages


def opened(user, on_day):
    user.launch().session.change(rising(on_day, 480, 110))
    return user.tab("plans")


def test_a_plan_is_tried_and_every_screen_and_the_briefing_agree(user, on_day, tmp_path):
    view = opened(user, on_day)
    plan = view.advice.plans[0]
    user.click(view.choices[0])
    ticked = [key for key, each in user.wait() and view.measures.rows.items() if each.tick.isChecked()]
    assert sorted(ticked) == sorted(step.measure.key for step in plan.steps)
    assert view.measures.rows[ticked[0]].start.day == user.window.side.start.day == date(2026, 12, 1)
    usual, tried = view.table.table.shown()
    assert "Beds hold" not in usual[1] and tried[1] != usual[1]
    assert tried[1].split(", ")[1] in user.tab("scenarios").cards["ward"].detail.text()
    user.brief(tmp_path / "a.pdf")
    assert f"1 Dec 2026 to 25 Dec 2026: {plan.title}" in " ".join(pdf_pages(tmp_path / "a.pdf")[0].split())


def test_the_beds_that_are_advised_can_be_tried(user, on_day):
    user.launch().session.change(rising(on_day, 5000, 50))
    view = user.tab("plans")
    advice = visible(view.choices[-1].accessibleName())
    user.click(view.choices[-1])
    added = user.wait() and view.measures.rows["icu-beds"].amount.value()
    assert re.findall(r"\d+", advice)[-1] == f"{added:g}"
    assert f"; {added:g} added" in visible(user.tab("week").cards["icu"].remark.text())
    assert user.outlook.current.icu.chance < user.outlook.unchanged.icu.chance - 0.1


def test_an_order_is_recorded_late_lifted_and_taken_back(user, on_day):
    schools = opened(user, on_day).measures.rows["schools"]
    user.wait()
    schools.tick.click()
    schools.ordered.click()
    schools.start.chosen.emit(date(2026, 11, 20))
    (step,) = user.wait().session.settings.in_force
    assert (step.start, schools.start.day) == (
        date(2026, 11, 20),
    ) * 2 and not user.session.settings.scenario.measures
    schools.tick.click()
    assert (
        user.wait().session.settings.in_force[0].last_day == date(2026, 11, 30)
        and not schools.tick.isChecked()
    )
    schools.tick.click()
    schools.ordered.click()
    schools.ordered.click()
    assert len(user.session.settings.in_force) == len(user.session.settings.scenario.measures) == 1


def test_added_beds_leave_the_chart_when_their_time_is_up(user, on_day):
    user.launch().session.change(rising(on_day, 280, 900))
    user.click(user.tab("plans").choices[-1])
    (free,) = (
        line for line in user.tab("scenarios").charts["ward"].canvas.layers if line.label.startswith("Free")
    )
    last, after = (float(free.reading(float(x_of(date(2026, 12, day))))) for day in (25, 26))
    assert last > after == 280


def test_a_measure_is_ticked_shortened_changed_and_added(user, on_day):
    view = opened(user, on_day)
    schools = view.measures.rows["schools"]
    schools.tick.click()
    whole = user.outlook.current.averted["admissions"].median
    user.type(schools.days, "7")
    assert 0 < (week := user.outlook.current.averted["admissions"].median) < whole
    user.click(schools.change)
    dialog = user.dialog(MeasureDialog)
    dialog.boxes["cut"].setValue(60)
    user.click(dialog.ok)
    assert "between the least and the greatest" in dialog.problem.text()
    dialog.boxes["cut"].setValue(30)
    user.click(dialog.ok)
    assert user.outlook.current.averted["admissions"].median > week
    user.click(view.measures.add)
    user.type(user.dialog(MeasureDialog).name, "<b>Close the bazaar")
    assert "<b>Close the bazaar" in [each.tick.text() for each in user.wait() and view.measures.rows.values()]


def test_a_slider_says_what_it_stands_for(user, on_day):
    opened(user, on_day)
    contacts = user.window.side.levers["contacts"]
    for value, words in (
        (5.8, "Cuts transmission by 17%. Like: Close schools"),
        (3, "beyond anything but a lockdown"),
    ):
        contacts.box.setValue(value)
        assert user.wait() and words in visible(contacts.about.toolTip())
