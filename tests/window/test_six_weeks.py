"""A made-up wave in Fars's 37 counties, from each week's file to its briefing."""

from datetime import date, timedelta

import pytest

from core._basics.text import visible
from gui._dialogs.importer import ImportDialog
from gui._dialogs.outbreak import NewOutbreakDialog

from .test_language_and_export import pdf_pages
from .test_own_data import drop
from .test_typing import FARS

READ_ON = [date(2026, 12, 24), *(date(2026, 12, 27) + timedelta(weeks=n) for n in range(5))]


def take_in(user, path):
    drop(user.window, path)
    user.click(user.dialog(ImportDialog).ok)


@pytest.mark.parametrize("kind", ["beds", "admissions"])
def test_each_weeks_file_is_taken_in_judged_and_briefed(counties, user, on_day, tmp_path, kind):
    user.launch()
    for week, day in enumerate(READ_ON):
        on_day(day)
        take_in(user, FARS / f"{kind}-week-{week + 1}.xlsx")
        if week == 0:
            user.click(user.dialog(NewOutbreakDialog).ok)
        assert (user.outlook.place, user.outlook.data_end) == (
            "Fars",
            date(2026, 12, 18) + timedelta(weeks=week),
        )
        view = user.tab("week")
        assert view.is_showing_result and visible(view.sentence.text())
        assert all(card.value.text() for card in view.cards.values())
        user.brief(briefing := tmp_path / f"{week}.pdf")
        assert "Fars" in pdf_pages(briefing)[0]
