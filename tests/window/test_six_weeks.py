"""A made-up wave in Fars's 37 counties, from each week's file to its briefing."""

import re
from datetime import date, timedelta

import openpyxl
from PySide6.QtWidgets import QAbstractButton, QAbstractSpinBox, QLabel

from core._answers.advice.wording import asked_lines
from core._answers.scenarios.headline import full_lines
from core._basics.text import visible
from gui._dialogs.importer import ImportDialog
from gui._dialogs.outbreak import NewOutbreakDialog
from gui._widgets.layers import Limit

from .test_language_and_export import pdf_pages
from .test_own_data import drop
from .test_typing import FARS

READ_ON = [date(2026, 12, 24), *(date(2026, 12, 27) + timedelta(weeks=n) for n in range(5))]
# What is full, the counts, how the outlook begins, and the step. In week 2 Shiraz's ICU lies on amber's threshold.
WEEKS = [
    ("", "Admissions: 170, near last week's", "The beds hold", "Carry on"),
    (
        "",
        "up from 170 last week.",
        "The beds hold|Beds may fill in Shiraz",
        "Carry on, as last week|Prepare (last week: Carry on)",
    ),
    (
        "",
        "about 405, up from",
        "Beds may fill in Shiraz|The ICU beds may fill",
        "Prepare (last week: Carry on)|Prepare, as last week",
    ),
    ("", "Admissions: 674, up from", "Even together, ICU beds", "Act (last week: Prepare)"),
    (
        "The ICU is full in Shiraz",
        "698, near last week's 674.",
        "Beds are likely to fill in Shiraz",
        "Prepare (last week: Act)",
    ),
    (
        "",
        "467, down from 698 last week.",
        "Beds may fill in Shiraz|Beds are likely to fill in Shiraz|Even together",
        "Prepare, as last week",
    ),
]


def weeks_taken_in(user, live_on, kind):
    user.launch()
    for week, day in enumerate(READ_ON):
        live_on(day)
        drop(user.window, FARS / f"{kind}-week-{week + 1}.xlsx")
        user.click(user.dialog(ImportDialog).ok)
        if week == 0:
            user.click(user.dialog(NewOutbreakDialog).ok)
        assert (user.outlook.place, user.outlook.data_end) == (
            "Fars",
            date(2026, 12, 18) + timedelta(weeks=week),
        )
        yield user.tab("week")


def plain(text):
    return " ".join(visible(text).split())


def assert_is_brief(view):
    every = (each for kind in (QLabel, QAbstractButton, QAbstractSpinBox) for each in view.findChildren(kind))
    words = plain(
        " ".join(e.text() for e in every if e.isVisible() and not view.chart.isAncestorOf(e))
    ).split()
    assert 40 < len(words) <= 100 and sum(bool(re.search(r"\d", word)) for word in words) <= 20, " ".join(
        words
    )


def test_each_week_says_what_is_so_what_is_likely_and_what_to_do(counties, user, live_on, tmp_path):
    proposed, orders = [], []
    for view, (full, counts, likely, step) in zip(weeks_taken_in(user, live_on, "beds"), WEEKS, strict=True):
        shown = [plain(label.text()) for label in (view.full, view.counts, view.sentence, view.step)]
        assert shown[0].startswith(full or ("The ICU is full in", "")) and view._is_alarming == bool(
            full or "hold" not in shown[2]
        )
        assert shown[3].removeprefix("What to do: ") in step.split("|"), view.notice.whole
        assert counts in shown[1] and shown[2].startswith(tuple(likely.split("|")))
        assert_is_brief(view)
        advice, asked = view.result.week.advice, view.asked.text().splitlines()
        proposed.append({each.measure.key for each in advice.proposed})
        if not orders:
            assert asked == ["Nothing new is proposed."]
        drawn = [layer.day for layer in view.chart.canvas.layers if isinstance(layer, Limit)]
        assert drawn == sorted({each.start for each in user.session.settings.in_force if not each.place})
        standing = {each.measure.key for each in user.session.settings.in_force if not each.place}
        assert {each.measure.key for each in (*advice.keep, *advice.extend, *advice.lift)} == standing

        user.brief(briefing := tmp_path / f"{len(orders)}.pdf")
        front, table, *_ = map(plain, pdf_pages(briefing))
        whole, first, *_ = user.tab("where").places.table.shown()
        ward, icu = (view.cards[kind] for kind in ("ward", "icu"))
        chances = [plain(card.detail.text()).split(": ")[1] for card in (ward, icu)]
        lines = (
            *full_lines(view.result.outlook.current, view.result.strained),
            *shown[2:],
            *view.result.week.counts,
            *asked_lines(advice),
        )
        assert not [line for line in map(plain, lines) if line not in front]
        assert f"{chances[0]} for the wards, {chances[1]} for the ICU" in front and chances == [
            *map(plain, whole[2:4])
        ]
        assert f"Empty beds: {icu.empty.number:g}." in front and whole[-1] == f"{icu.empty.number:g}"
        assert plain(" ".join(whole)) in table and plain(whole[4]) in shown[1]
        assert not full or first[:2] == ["Shiraz", "Full now"]

        if advice.step == "act":
            user.click(user.tab("week").order)
        orders.append(user.wait().session.settings.in_force)
    assert (
        set() == proposed[0] <= proposed[1] <= proposed[2] <= {"stay-home", "masks"}
        and proposed[3]
        and not any(proposed[4:])
    )
    assert orders[3] == orders[5] and {each.start for each in orders[5]} == {READ_ON[3] + timedelta(1)}
    user.will_choose(tmp_path / "a.xlsx")
    user.click(user.tab("where").save)
    rows = list(user.wait() and openpyxl.load_workbook(tmp_path / "a.xlsx").active.values)
    assert (len(rows), rows[1][0], rows[1][4], rows[1][5]) == (39, "Fars", 467, -231)


def test_from_admissions_alone_the_map_shows_rates_and_the_week_is_brief(counties, user, live_on):
    for view in weeks_taken_in(user, live_on, "admissions"):
        mapped = [each for each in user.window.side.zoom.counties.mapping.counties.values() if each.place]
        assert len(mapped) == 37 and all(each.signal == "grey" and each.rate is not None for each in mapped)
        assert_is_brief(view)


def test_the_practice_outbreak_is_brief(counties, user, live_on):
    live_on(date.today())
    user.launch().window.work.practise()
    assert_is_brief(user.tab("week"))
