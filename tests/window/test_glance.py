"""The first launch, this week's view, and page one. All counts are made up."""

from datetime import date

import pytest
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from core._basics.text import style, visible
from gui._dialogs.outbreak import NewOutbreakDialog
from gui._dialogs.welcome import WelcomeDialog
from gui._report.dialog import BriefingDialog
from gui._widgets.layers import Captions
from gui._widgets.memory import recall
from tests.test_measures import rising
from tests.test_province import MISSING, WEEKS
from tests.test_released_projects import SAMPLES

from .test_language_and_export import pdf_pages
from .test_outbreaks import start
from .test_province import add


def test_the_first_launch_asks_the_language_and_province_and_offers_a_practice(user, on_day, tmp_path):
    on_day(date.today())
    user.launch().window.welcome()
    user.click(user.dialog(WelcomeDialog).ways["practice"])
    assert "Choose your province" in user.dialog(WelcomeDialog).problem.text()
    user.dialog(WelcomeDialog).province.choose("Ilam")
    user.dialog(WelcomeDialog).language.choose("fa")
    user.click(user.dialog(WelcomeDialog).ways["practice"])
    week = user.wait().window.tabs.view()
    assert (style().language, recall("place"), user.window.tabs.name, user.outlook.place) == (
        "fa",
        "Ilam",
        "week",
        "Ilam",
    )
    assert (date.today() - user.outlook.data_end).days <= 7 and len(user.session.settings.diseases) == 3
    assert "ساختگی" in user.window.bar.chooser.currentText()
    assert "2020" not in user.window.tour.text.text() and week.sentence.isVisible()


def test_own_counts_lead_to_a_new_outbreak_in_the_officers_province(user):
    user.launch().window.welcome("Fars")
    user.click(user.dialog(WelcomeDialog).ways["own"])
    assert user.dialog(NewOutbreakDialog) and user.session.settings.place == "Fars"


def test_a_colleagues_project_opens_from_the_welcome_with_no_province_chosen(user):
    user.launch().window.welcome()
    user.will_choose(SAMPLES / "format-4.ostan")
    user.click(user.dialog(WelcomeDialog).ways["project"])
    assert user.wait().session.path == SAMPLES / "format-4.ostan"


def test_this_week_says_whether_where_and_when_and_follows_a_slider(counties, user):
    start(user, WEEKS[0])
    for path in (WEEKS[1], MISSING):
        add(user, path)
    week = user.tab("week")
    assert "ICU beds are likely to fill" in week.sentence.text() and week.mark.signal == "red"
    assert "Not reported: Kermanshah County." in visible(week.counts.text())
    assert week.step.text().startswith("What to do: Act")
    (captions,) = (layer for layer in week.chart.canvas.layers if isinstance(layer, Captions))
    assert len(captions.lines) == 2 and not week.chart.legend.height()
    before = week.cards["ward"].detail.text()
    user.window.side.levers["contacts"].box.setValue(3)
    assert user.wait() and week.cards["ward"].detail.text() != before
    assert "but with: Contacts −57%" in week.outlook.text()


@pytest.mark.parametrize("icu", [30, 45, 52, 70])
def test_the_sentences_words_match_its_number(user, on_day, icu):
    user.launch().session.change(rising(on_day, 5000, icu))
    risk, sentence = user.outlook.current.icu.risk, user.tab("week").sentence.text()
    assert ("are likely to fill" if risk > 0.5 else "may fill") in sentence


def test_page_one_is_the_provinces_with_no_instructions_and_goes_to_a_messenger(counties, user, tmp_path):
    start(user, WEEKS[0])
    for path in (WEEKS[1], MISSING):
        add(user, path)
    user.wait().window.side.place.choose("پاوه")
    user.brief(tmp_path / "a.pdf", note="Call me first.")
    front, *rest = (" ".join(page.split()) for page in pdf_pages(tmp_path / "a.pdf"))
    for words in (
        ": Kermanshah",
        "What is so",
        "likely to fill",
        "What to do: Act",
        "Call me first.",
    ):
        assert words in front
    assert not any(
        words in page for page in (front, *rest) for words in ("▸", "Add newer", "Type ", "slider to")
    )
    dialog = user.menu("Briefing…").dialog(BriefingDialog)
    user.click(dialog.copy)
    assert "What to do: Act" in (text := QApplication.clipboard().text()) and len(text) < 900
    user.will_choose(tmp_path / "a.png")
    user.click(dialog.picture)
    assert QImage(str(tmp_path / "a.png")).width() == 1588
