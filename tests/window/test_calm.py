"""What the window shows while it works, on the first launch, and under a schedule."""

import threading
import zipfile
from datetime import date

import openpyxl
import pytest

from core._answers.analyses import base
from core._basics.errors import InputError
from core._basics.text import tr
from core._data.tables.wording import import_wording
from core._models.scenario import Change
from gui._dialogs.help import Tour


def test_a_result_that_is_out_of_date_looks_it(user, monkeypatch):
    view, go_on, project = user.launch().what_if, threading.Event(), base.project
    monkeypatch.setattr(base, "project", lambda *a, **k: go_on.wait(20) and project(*a, **k))
    user.window.side.levers["contacts"].box.setValue(5)
    user.bot.waitUntil(view.veil.isVisible)
    go_on.set()
    assert not user.wait().what_if.veil.isVisible()


@pytest.mark.parametrize("language", ["en", "fa"])
def test_the_tour_stays_in_the_window_and_off_the_cards(user, language):
    window = user.launch(language).menu(tr("Tour")).window
    tour, steps = window.findChild(Tour), 0
    cards = [
        card.rect().translated(card.mapTo(window, card.rect().topLeft()))
        for card in user.what_if.cards.values()
    ]
    while tour.isVisible():
        assert window.rect().contains(tour.geometry()) and not any(map(tour.geometry().intersects, cards))
        user.click(tour.next)
        steps += 1
    assert steps >= 4


def test_a_schedule_rules_its_lever_until_reset(user):
    lever, scenario = user.launch().window.side.levers["contacts"], user.session.settings.scenario
    usual = user.outlook.current.totals["deaths"].median
    user.session.set(scenario=scenario.with_schedule((Change(start=date(2021, 4, 25), contacts=4),)))
    assert user.outlook.current.totals["deaths"].median < usual / 2
    assert lever.box.value() == 4 and not lever.slider.isEnabled()
    user.click(lever.reset)
    assert user.outlook.current.totals["deaths"].median == usual
    assert lever.box.value() == 7 and lever.slider.isEnabled()


def test_kept_scenarios_leave_the_plots_their_height(user):
    view = user.launch().what_if
    for contacts in (4, 5, 9):
        user.window.side.levers["contacts"].box.setValue(contacts)
        user.keep(f"{contacts} contacts")
    user.wait().bot.wait(20)
    assert view.table.isVisible() and not view.table.horizontalScrollBar().maximum()
    assert view.chart.height() - view.timeline.height() > 170


def test_the_deaths_can_be_plotted_as_a_total(user):
    view = user.launch().what_if
    view.quantity.choose("total_deaths")
    now = user.outlook.current
    assert view.chart.title.text() == "Deaths since the epidemic began"
    total = now.bands["total_deaths"].median
    assert total[-1] - total[-2 - (now.until - now.start).days] == pytest.approx(
        now.totals["deaths"].median, rel=0.03
    )


def test_a_persian_briefing_for_word_runs_right_to_left(public, qapp, ostan, tmp_path):
    ostan("report", "Kerman", "--out", tmp_path / "a.docx", "--language", "fa")
    text = zipfile.ZipFile(tmp_path / "a.docx").read("word/document.xml").decode()
    assert "کرمان" in text and "<w:bidi/>" in text and "<w:bidiVisual/>" in text


def test_a_native_reader_corrects_the_persian_in_excel(user, tmp_path):
    def correct(source, text):
        book = openpyxl.load_workbook(path)
        next(row for row in book.active.rows if row[0].value == source)[1].value = text
        book.save(path)

    user.launch().will_choose(path := tmp_path / "wording.xlsx")
    user.menu("Export all phrases to Excel…")
    correct("Reset", "از نو")
    user.menu("Import the corrected phrases…").wait()
    assert tr("Reset") == "از نو"
    correct("Reset {name}", "از نو {nom}")
    with pytest.raises(InputError, match=r"\d|[۰-۹]"):
        import_wording(path)
    assert tr("Reset") == "از نو"
