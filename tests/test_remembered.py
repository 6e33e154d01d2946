"""A column keeps its meaning, and its answers, in the later files of its form. All counts are made up."""

from dataclasses import replace
from pathlib import Path

import pytest

from core._data.tables.common.questions import Question
from core._data.tables.opening.sheets import read_sheets
from core._data.tables.reader import read_file, read_table
from core._models.disease import diseases
from core._project.file import open_project, save_project
from core._project.importing import remembered, with_table
from core._project.project import Project

WEEKS = sorted((Path(__file__).parent / "samples" / "exports" / "same-form-five-weeks").iterdir())
SURGES = {
    "the same": WEEKS[4].read_text("utf-8"),
    "notes": "week ending,notes,province,new admissions,occupied ward beds,ward beds\n2026-12-18,busy,Ilam,110,280,300",
    "reordered": "ward beds,occupied ward beds,new admissions,province,week ending\n300,280,110,Ilam,2026-12-18",
    "more counts": "week ending,province,deaths,new admissions,occupied ward beds,ward beds\n"
    "2026-12-18,Ilam,2,110,280,300",
}


def taken_in(*texts, project=None, answers=None):
    """Import the tables in turn. The answers are given for the first."""
    project = project or Project().with_new_outbreak("SARI", diseases()["sari"])
    for text in texts:
        sheets = read_sheets(text.encode())
        memory = remembered(project, "a.csv", sheets)
        table = read_table("a.csv", sheets, memory.answers | (answers or {}), earlier=memory.forms)
        project, answers = with_table(project, table), None
    return project


def newest(project):
    return {key.measure: series.values[-1] for key, series in project.datasets[-1].series.items()}


@pytest.mark.parametrize("surge", SURGES)
def test_beds_of_all_causes_stay_so_in_a_surge_after_saving(surge, tmp_path):
    save_project(tmp_path / "a.ostan", taken_in(*(path.read_text("utf-8") for path in WEEKS[:4])))
    project = taken_in(SURGES[surge], project=open_project(tmp_path / "a.ostan"))
    assert newest(project)["ward_empty"] == 20 and "ward_occupancy" not in newest(project)
    assert any("as in the earlier tables" in warning for warning in project.datasets[-1].warnings)


def test_a_project_that_saved_no_meanings_keeps_its_beds_of_all_causes():
    released = taken_in().with_import(replace(read_file(WEEKS[3]), forms=()))
    assert newest(taken_in(SURGES["the same"], project=released))["ward_empty"] == 20


def test_a_project_that_saved_no_headers_keeps_its_answers():
    table = replace(read_file(WEEKS[3], {"role:1:3": "cases"}), forms=())
    assert newest(taken_in(SURGES["the same"], project=taken_in().with_import(table)))["cases"] == 110


def test_an_answer_overrules_what_is_remembered_and_follows_its_column():
    project = taken_in(WEEKS[0].read_text("utf-8"))
    project = taken_in(WEEKS[1].read_text("utf-8"), project=project, answers={"role:1:4": "ward_occupancy"})
    for text in (SURGES["notes"], SURGES["reordered"], WEEKS[2].read_text("utf-8")):
        project = taken_in(text, project=project)
        assert newest(project).keys() == {"admissions", "ward_occupancy", "ward_beds"}


def test_an_empty_column_keeps_its_meaning_for_the_week_after():
    blank = WEEKS[3].read_text("utf-8").replace(",260,", ",,")
    assert newest(taken_in(WEEKS[2].read_text("utf-8"), blank, SURGES["the same"]))["ward_empty"] == 20


def test_a_new_outbreak_keeps_the_beds_of_all_causes():
    project = taken_in(WEEKS[3].read_text("utf-8")).with_new_outbreak("Flu", diseases()["influenza"])
    assert newest(taken_in(SURGES["notes"], project=project))["ward_empty"] == 20


def test_another_form_inherits_nothing():
    project = taken_in(WEEKS[0].read_text("utf-8"), answers={"role:1:3": "cases", "dated": "last"})
    other = read_sheets(b"week ending,province,deaths\n2026-12-18,Ilam,3")
    assert remembered(project, "a.csv", other) == ({}, (), frozenset())


def test_a_choice_between_columns_follows_them():
    first = "week ending,province,admissions A,admissions B\n2026-12-04,Ilam,5,9\n2026-12-11,Ilam,8,6"
    later = "week ending,province,notes,admissions B,admissions A\n2026-12-18,Ilam,late,7,11"
    assert newest(taken_in(first, later, answers={"use:1:3": "4"})) == {"admissions": 7}
    assert newest(taken_in(first, later, answers={"use:1:3": "sum"})) == {"admissions": 18}
    third = "week ending,province,admissions A,admissions B,admissions C\n2026-12-18,Ilam,7,11,2"
    with pytest.raises(Question):
        taken_in(first, third, answers={"use:1:3": "sum"})


def test_picked_rows_follow_their_column():
    first = "week ending,province,result,cases\n2026-12-11,Ilam,positive,5\n2026-12-11,Ilam,negative,50"
    later = "result,week ending,province,cases\nnegative,2026-12-18,Ilam,60\npositive,2026-12-18,Ilam,8"
    assert newest(taken_in(first, later, answers={"group:1:3": "only:positive"})) == {"cases": 8}


def test_an_answer_follows_a_measure_whose_rows_change_order():
    first = "week ending,measure,value\n2026-12-11,cases,5\n2026-12-11,deaths,1"
    later = "week ending,measure,value\n2026-12-18,deaths,2\n2026-12-18,cases,9"
    found = newest(taken_in(first, later, answers={"role:1:2": "admissions"}))
    assert (found["admissions"], found["deaths"]) == (9, 2)


def daily(header, *columns):
    rows = (
        ",".join(map(str, (f"2026-12-{n + 10}", "Ilam", *row)))
        for n, row in enumerate(zip(*columns, strict=True))
    )
    return "\n".join([f"date,province,{header}", *rows])


def test_new_counts_do_not_become_a_running_total_when_they_rise():
    project = taken_in(daily("total admissions", [9, 7, 8, 6]), daily("total admissions", [10, 20, 45, 90]))
    assert newest(project) == {"admissions": 90}
    assert any("hardly ever falls" in warning for warning in project.datasets[-1].warnings)


def test_a_running_total_stays_one_in_a_short_file():
    project = taken_in(daily("total admissions", [100, 107, 115, 121]), daily("total admissions", [121, 130]))
    assert newest(project) == {"admissions": 9}


def test_the_column_that_gave_way_is_not_asked_about_when_the_sum_is_wrong():
    header = "admissions A,admissions B,admissions C"
    project = taken_in(daily(header, [9, 7, 8], [4, 5, 3], [5, 2, 5]), daily(header, [20], [4], [5]))
    assert newest(project) == {"admissions": 20}


@pytest.mark.parametrize("answers", [(), ("--answer", "role:1:4=ward_all_causes")])
def test_a_command_reads_its_files_alike(answers, ostan, tmp_path):
    (surge := tmp_path / "week-5.csv").write_text(SURGES["notes"].replace("busy", "final"), "utf-8")
    command = ["forecast", "--disease", "sari", "--today", "2026-12-20"]
    earlier = [word for path in WEEKS[:4] for word in ("--file", path)]
    stated = ostan(*command, *earlier, "--file", WEEKS[4], "--answer", "role:1:4=ward_all_causes")
    found = ostan(*command, *earlier, "--file", surge, *answers)
    assert {**found["places"][0], "warnings": []} == {**stated["places"][0], "warnings": []}
