"""A table's doubts are codes, which are worded and judged afresh each time. All counts are made up."""

import json
import re
import zipfile
from datetime import date, timedelta

import numpy as np
import pytest

from core._answers.doubts import doubt_lines
from core._answers.outbreak.forecast import forecast_place
from core._basics.dataset import Key
from core._basics.doubt import Cause
from core._basics.errors import InputError
from core._basics.issue import Code, Issue
from core._basics.paths import RESOURCES
from core._basics.series import Series
from core._basics.text import Style, set_style, visible
from core._data.tables.common.issues import issue_text
from core._data.tables.common.questions import circumstances
from core._data.tables.opening.sheets import read_sheets
from core._data.tables.reader import read_file, read_table
from core._data.tables.wording import messages_in
from core._models.disease import diseases
from core._project.counts.joined import cut_at
from core._project.file import open_project, save_project
from core._project.outbreak_study import OutbreakStudy
from core._project.project import Project
from core._project.table_doubts import doubts_in_tables
from core._project.typing_in import with_typed

from .test_released_projects import SAMPLES, document

PERSIAN = messages_in(RESOURCES / "translations" / "ostan_fa.ts")
NOT_COME_YET = {"en": "has not come yet", "fa": "هنوز نرسیده است"}
FIRST, LAST = date(2026, 10, 31), date(2026, 12, 25)  # of eight weeks
EVE = LAST - timedelta(1)
ADMISSIONS = Key("admissions", "Fars")


def speak(language):
    if language == "fa":
        set_style(Style("fa", "solar", persian_digits=True), lambda source: PERSIAN.get(source, source))
    else:
        set_style(Style())


def outbreak(*tables):
    project = Project().with_new_outbreak("a", diseases()["sari"])
    for table in tables:
        project = project.with_import(table)
    return project


def weeks(header="admissions", cells=("30",) * 8, first=FIRST, today=None):
    rows = [f"Fars,{first + timedelta(weeks=n)},{cell}" for n, cell in enumerate(cells)]
    text = "\n".join([f"province,week starting,{header}", *rows])
    return read_table("made-up.csv", read_sheets(text.encode()), circumstances([], today))


def codes(project, today=LAST):
    doubts = doubts_in_tables(project.datasets, project.settings.diseases, "Fars", LAST, today)
    return [doubt.facts["issue"].code for doubt in doubts]


def typed(project, week, key=ADMISSIONS):
    return with_typed(project, {key: Series.weekly(FIRST + timedelta(weeks=week), np.array([33.0]))})


def opened_with(tmp_path, number, **keys):
    """Open a project whose one table was saved with these keys, under that format's number."""
    save_project(path := tmp_path / "a.ostan", outbreak(weeks()))
    saved = document(path) | {"format": number}
    saved["outbreaks"][-1]["datasets"][0] |= keys
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("project.json", json.dumps(saved))
    return open_project(path)


@pytest.mark.parametrize(("imported_in", "shown_in"), [("en", "fa"), ("fa", "en")])
def test_a_week_imported_a_day_early_is_doubted_for_that_day(
    imported_in, shown_in, counties, on_day, tmp_path
):
    speak(imported_in)
    on_day(EVE)
    told = circumstances(["sari"], EVE)
    project = outbreak(*(read_file(SAMPLES / "fars-weeks" / f"beds-week-{n}.xlsx", told) for n in (1, 2)))
    save_project(tmp_path / "a.ostan", project)
    saved = document(tmp_path / "a.ostan")["outbreaks"][-1]["datasets"][-1]
    assert saved["doubts"] == [{"code": "not_come_yet", "day": "2026-12-25"}]
    speak(shown_in)
    for each in (project, open_project(tmp_path / "a.ostan")):
        on_day(EVE)
        early = forecast_place(OutbreakStudy.of(each), "Fars")
        (line,) = doubt_lines(doubt for doubt in early.doubts if doubt.cause is Cause.MEANING)
        assert NOT_COME_YET[shown_in] in line and NOT_COME_YET[imported_in] not in line
        assert early.ward.verdict != "holds"
        on_day(LAST)
        later = forecast_place(OutbreakStudy.of(each), "Fars")
        assert Cause.MEANING not in {doubt.cause for doubt in later.doubts}
        assert later.ward.verdict == "holds"


@pytest.mark.parametrize("code", [code for code in Code if code is not Code.SAVED_TEXT])
def test_every_code_has_words_in_both_languages_and_is_saved(code, tmp_path):
    issue = Issue(code=code, measure="admissions", sheet="۱", row=7, column="۲", other="۳", day=LAST, count=4)
    english = issue_text(issue)
    speak("fa")
    assert re.search("[a-z]{3}", english) and not re.search("[a-z{}]", issue_text(issue))
    project = opened_with(tmp_path, 5, doubts=[issue.model_dump(mode="json")])
    save_project(tmp_path / "b.ostan", project)
    assert open_project(tmp_path / "b.ostan").datasets[0].doubts == (issue,)


def test_an_unread_cell_keeps_its_address_and_ends_when_it_is_typed(tmp_path):
    save_project(tmp_path / "a.ostan", outbreak(weeks("admissions,deaths", ["30,1"] * 7 + ["many,2"])))
    project = open_project(tmp_path / "a.ostan")
    issue = project.datasets[0].unread["Fars"]
    assert (issue.row, issue.column, issue.text) == (9, "admissions", "many")
    assert codes(project) == [Code.NOT_A_NUMBER] and not codes(typed(project, 7))


def test_a_day_to_come_is_no_doubt_once_its_counts_are_gone():
    project = outbreak(early := weeks(today=EVE))
    assert codes(project, EVE) == codes(typed(project, 6), EVE) == [Code.NOT_COME_YET]
    struck = with_typed(project, {}, {ADMISSIONS: Series.weekly(LAST - timedelta(6), np.ones(1))})
    assert not codes(struck, EVE) and not codes(typed(project, 7), EVE)
    assert not codes(outbreak(cut_at(early, EVE)), EVE)


def test_a_doubted_header_holds_until_all_its_counts_are_replaced():
    doubted = weeks("admissions zork,deaths", ["30,1"] * 8)
    assert not codes(outbreak(doubted, weeks()))
    for later in (weeks(cells=["30"] * 7), weeks("deaths"), weeks(first=FIRST + timedelta(7))):
        assert codes(outbreak(doubted, later)) == [Code.HEADER_UNKNOWN]
    assert codes(outbreak(weeks(), doubted)) == [Code.HEADER_UNKNOWN]
    assert not codes(typed(outbreak(doubted, weeks(cells=["30"] * 7)), 7))


def test_a_note_holds_until_the_newest_count_is_replaced():
    project = outbreak(weeks("admissions,notes", ["30,"] * 7 + ["31,more to come"]))
    assert codes(typed(project, 6)) == [Code.NOTE_ON_NEWEST] and not codes(typed(project, 7))


def test_a_rise_that_was_left_out_holds_until_its_week_is_given():
    part = weeks("days,admissions", ["7,30"] * 7 + ["3,90"])
    assert codes(outbreak(part, weeks(cells=["30"] * 7))) == [Code.RISE_LEFT_OUT]
    assert not codes(outbreak(part, weeks()))


@pytest.mark.parametrize("number", [3, 4])
@pytest.mark.parametrize(
    "sentence",
    [
        "As read, the counts run until 25\u00a0Dec\u00a02026, which has not come yet.",
        "با این خوانش، آمار تا \u2067۴\u00a0دی\u00a0۱۴۰۵\u2069 ادامه دارد که هنوز نرسیده است.",
    ],
    ids=["en", "fa"],
)
def test_saved_sentences_are_kept_but_a_day_to_come_gets_its_code(sentence, number, tmp_path):
    project = opened_with(tmp_path, number, doubts=[sentence, "An {old} doubt."], unread={"Fars": "A cell."})
    assert project.datasets[0].doubts[0] == Issue(code=Code.NOT_COME_YET, day=LAST)
    assert codes(project, EVE) == [Code.NOT_COME_YET, Code.SAVED_TEXT, Code.SAVED_TEXT]
    save_project(tmp_path / "b.ostan", project)
    speak("fa")
    doubts = doubts_in_tables(open_project(tmp_path / "b.ostan").datasets, (), "Fars", LAST, LAST)
    assert [*map(visible, doubt_lines(doubts, with_remedy=False))] == ["An {old} doubt.", "A cell."]


@pytest.mark.parametrize(
    ("number", "doubts"),
    [
        (4, [7]),
        (4, "A sentence."),
        (5, ["A sentence."]),
        (5, [{"code": "unheard_of"}]),
        (5, [{"code": "not_come_yet"}]),
        (5, [{"code": "no_measure", "measure": "unheard_of"}]),
    ],
)
def test_a_damaged_doubt_is_refused(number, doubts, tmp_path):
    with pytest.raises(InputError, match="damaged"):
        opened_with(tmp_path, number, doubts=doubts)
