"""A made-up winter in twenty of Isfahan's hospitals, week by week, by an officer who orders what is advised."""

import csv
import re
from datetime import date, timedelta

import docx
import pytest

from core._data.tables.cells.dates import typed_date
from core._project.file import open_project
from gui._dialogs.importer import ImportDialog
from gui._dialogs.outbreak import NewOutbreakDialog
from gui._report.dialog import BriefingDialog
from tests.conftest import ROOT

from .test_language_and_export import pdf_pages
from .test_own_data import drop
from .test_six_weeks import assert_is_brief, plain

WINTER = ROOT / "tests" / "samples" / "isfahan-winter"
with (WINTER / "counts.csv").open(encoding="utf-8-sig") as file:
    HEADER, *ROWS = csv.reader(file)
WEEKS = sorted({row[3] for row in ROWS})
FIRST = 7  # weeks in the first file


def full_units(week):
    """Those with no empty bed, as the file itself gives them. A hospital with no ICU has neither patients nor beds."""
    rows = [row for row in ROWS if row[3] == week]
    with_icu = {
        tuple(row[1:3]) for row in ROWS if any(cell.isdigit() and int(cell) for cell in (row[6], row[8]))
    }
    wards = {("ward", row[2]) for row in rows if row[7] == "0"}
    return wards | {("icu", row[2]) for row in rows if row[8] == "0" and tuple(row[1:3]) in with_icu}


def weeks_taken_in(user, set_today, folder):
    user.launch()
    for number in range(FIRST - 1, len(WEEKS)):
        new = WEEKS[: number + 1] if number < FIRST else [WEEKS[number]]
        with (path := folder / f"{number}.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([HEADER, *(row for row in ROWS if row[3] in new)])
        set_today(typed_date(WEEKS[number]) + timedelta(2))
        drop(user.window, path)
        user.click(user.dialog(ImportDialog).ok)
        if number < FIRST:
            user.click(user.dialog(NewOutbreakDialog).ok)
        yield WEEKS[number], user.wait().tab("week")


def test_each_week_names_what_is_full_and_steers_the_orders(counties, user, live_on, tmp_path):
    steps, actions = [], []
    for week, view in weeks_taken_in(user, live_on, tmp_path):
        advice, study = view.result.week.advice, view.result.study
        steps.append(advice.step)
        actions.append(
            "".join(
                letter
                for letter, own in zip(
                    "mxkl", (advice.proposed, advice.extend, advice.keep, advice.lift), strict=True
                )
                if own
            )
        )
        assert f"Admissions: {sum(int(row[4]) for row in ROWS if row[3] == week)}" in plain(
            view.counts.text()
        )
        assert_is_brief(view)

        strained, full = view.result.strained, full_units(week)
        named = {
            (kind, study.place(key).name)
            for kind, keys in zip(("ward", "icu"), strained[:2], strict=True)
            for key in keys
        }
        assert named == full
        assert not {(each.kind, study.place(each.target).name) for each in advice.transfers} & full
        for ready in advice.beds:
            assert ready.beds.upper <= 0.5 * study.forecast(ready.place).capacity[ready.kind].empty.size + 0.5
        # While the count rises, no order may lapse unmentioned before the next week's advice.
        ending = {step.measure.key for step in advice.keep if step.last_day < advice.soonest + timedelta(7)}
        assert not (ending and view.result.week.status.trend > 0 and advice.step != "carry-on")

        if view.order.isVisible():
            user.click(view.order)
            ends = {
                (step.measure.key, step.place, step.last_day)
                for step in user.wait().session.settings.in_force
            }
            assert {(step.measure.key, step.place, step.last_day) for step in advice.to_record} <= ends
    # The wave ignores the orders. Measures wait until the whole area is pressed, and are extended before they lapse.
    assert set(steps[2:-1]) <= {"prepare", "act"} and len(steps) == 11
    assert {*steps[:2], steps[-1]} <= {"carry-on", "prepare"}
    assert re.fullmatch(r"(,){2,4}m(,k)+,m?xk?(,[mxk]+)+(,[kl]*)*", ",".join(actions)), actions


@pytest.mark.parametrize("language", ["en", "fa"])
def test_the_gravest_week_is_brief_and_its_page_one_names_every_full_unit(
    counties, user, live_on, tmp_path, language
):
    live_on(date(2026, 12, 27))
    project = open_project(WINTER / "peak.ostan")
    user.launch(language).session.load(
        project.but(scenario=project.settings.scenario.present_behaviour()), None
    )
    view = user.wait().tab("week")
    assert_is_brief(view)
    user.click(user.window.bar.briefing)
    dialog = user.dialog(BriefingDialog)
    for name, save in (("a.docx", dialog.word), ("a.pdf", dialog.pdf)):
        user.will_choose(tmp_path / name)
        user.click(save)
    dialog.reject()
    first_page = plain(" ".join(each.text for each in docx.Document(tmp_path / "a.docx").paragraphs[:8]))
    assert len(full := full_units("1405/10/04")) == 8 and all(name in first_page for _, name in full)
    front, *_ = pdf_pages(tmp_path / "a.pdf")
    assert ("88" if language == "en" else "۸۸") in front  # The footnote is the last line of page 1.

    rows = user.tab("where").places.table.rows
    assert len(rows) == 22 and sum(row[0].lstrip().startswith("–") for row in rows) == 5
    counties_shown = user.window.side.zoom.counties.mapping.counties.values()
    assert any(each.sends_to for each in counties_shown) and not any(each.rate for each in counties_shown)
