"""The register of places: universities, the officer's area, opening and closing, and spellings. All is made up."""

from datetime import date, timedelta
from pathlib import Path

import numpy as np
import pytest

from core._basics.doubt import Cause
from core._data.tables.reader import assign_place, read_file
from core._project.outbreak_study import OutbreakStudy
from tests.test_province import FIRST, project_of

KHUZESTAN = Path(__file__).parent / "samples" / "fars-weeks" / "khuzestan-hospitals-quiet.xlsx"
AHVAZ, DEZFUL = "علوم پزشکی اهواز", "علوم پزشکی دزفول"
COUNTS = [50, 54, 49, 55, 52, 57, 53, 56]


@pytest.fixture
def read(tmp_path):
    def table(header, rows, answers=None, first=0):
        """Each row's labels, with its count in each week. None is no row."""
        lines = (
            f"{labels},{FIRST + timedelta(7 * (first + n))},{count}\n"
            for labels, counts in rows.items()
            for n, count in enumerate(counts)
            if count is not None
        )
        (path := tmp_path / "a.csv").write_text(
            f"{header},week starting,new admissions\n" + "".join(lines), "utf-8"
        )
        return read_file(path, {"absent": "missing", **(answers or {})})

    return table


def edited(project, key, **changes):
    return project.with_area(project.area_edit(key).but(**changes))


def admissions(project, place):
    return OutbreakStudy.of(project).counts.expected("admissions", place).values.tolist()


def causes(project, place):
    return {doubt.cause for doubt in OutbreakStudy.of(project).forecast(place).doubts}


def test_hospitals_lie_in_counties_and_have_their_universities(counties):
    table = read_file(KHUZESTAN)
    project = project_of("influenza", table)
    hospitals = [project.place(key) for key in project.datasets[0].places]
    assert not table.warnings and not table.set_aside and len(hospitals) == 14
    assert {(each.level, each.parent.level, each.region.key) for each in hospitals} == {
        ("hospital", "county", "Khuzestan")
    }
    assert {each.parent.name for each in hospitals if each.name == "امام خمینی"} == {"اهواز", "رامهرمز"}
    assert [project.area_edit(key).university for key in ("رازی", "ایذه", "شوش")] == [AHVAZ, AHVAZ, DEZFUL]
    assert Cause.SOME_COUNTIES not in causes(project, "Khuzestan")
    again = edited(project, "ایذه", university="typed").with_import(read_file(KHUZESTAN))
    assert again.area_edit("ایذه").university == "typed" and len(again.areas) == len(project.areas)


@pytest.mark.parametrize(
    ("answer", "count", "parent"), [("districts", 14, "اهواز"), ("sum", 13, AHVAZ), ("only:اهواز", 4, AHVAZ)]
)
def test_an_earlier_answer_about_the_county_column_holds(answer, count, parent):
    table = read_file(KHUZESTAN, {"group:1:2": answer})
    assert (len(table.places), table.localities["رازی"].parent.name) == (count, parent)


def test_universities_alone_are_the_places(read):
    table = read("university", {"Jahrom": COUNTS, "Fasa": COUNTS[::-1]})
    assert (table.places, table.universities) == (["Jahrom", "Fasa"], {})


def test_universities_tell_hospitals_of_one_name_apart(read):
    header = "province,university,hospital"
    project = project_of("influenza", read(header, {"Fars,Jahrom,Razi": [5, 6], "Fars,Fasa,Razi": [8, 9]}))
    project = project.with_import(read(header, {"Fars,Fasa,Razi": [10, 11]}, first=2))
    assert project.place("Razi, Fasa").parent.key == "Fars"
    assert admissions(project, "Razi, Fasa") == [8, 9, 10, 11]


def test_hospitals_that_were_saved_within_their_universities_carry_on(read):
    header, rows = "university,hospital", {"Jahrom,Razi": [5, 6], "Fasa,Razi": [8, 9]}
    project = project_of("influenza", read(header, rows, {"role:1:1": "district"}))
    later = project.with_import(assign_place(read(header, rows, first=2), "Fars"))
    assert len(later.areas) == len(project.areas) and admissions(later, "Razi, Fasa") == [8, 9, 8, 9]


def test_only_the_universitys_own_counties_can_be_missing(counties, read):
    project = project_of("influenza", read("province,county", {"Fars,Jahrom": COUNTS, "Fars,Fasa": COUNTS}))
    assert OutbreakStudy.of(project).covered_share("Fars") < 0.15
    project = edited(project, "Jahrom", university="South")
    assert OutbreakStudy.of(project).covered_share("Fars") < 0.15
    project = edited(project, "Fasa", university="South")
    assert OutbreakStudy.of(project).covered_share("Fars") == 1
    project = edited(project, "Darab", province="Fars", university="South")
    assert 0.6 < OutbreakStudy.of(project).covered_share("Fars") < 0.75


def test_other_universities_are_left_out(counties):
    whole = project_of("influenza", read_file(KHUZESTAN))
    project = whole.but(university=DEZFUL)
    study = OutbreakStudy.of(project)
    assert set(study.places) == {"Khuzestan", "دزفول", "شوش", "گنجویان", "نظام مافی"}
    assert (
        admissions(project, "Khuzestan") == np.add(*(admissions(whole, k) for k in ("دزفول", "شوش"))).tolist()
    )
    assert study.covered_share("Khuzestan") == 1
    assert OutbreakStudy.of(project.but(note="another")) is study


def test_a_total_that_holds_other_universities_is_left_out(counties, read):
    parts = read("province,university,county", {"Fars,A,Jahrom": COUNTS, "Fars,B,Fasa": [9] * 8})
    project = project_of("influenza", parts, read("province", {"Fars": [300] * 8}))
    assert admissions(project.but(university="A"), "Fars") == COUNTS


@pytest.mark.parametrize("weeks", [1, 2, 3])
@pytest.mark.parametrize("in_a_new_file", [False, True])
def test_a_closed_place_is_zero_and_nothing_is_doubted(counties, read, weeks, in_a_new_file):
    header, last = "province,county", 8 - weeks
    tables = [
        read(header, {"Fars,Shiraz": COUNTS[: last if in_a_new_file else 8], "Fars,Fasa": COUNTS[:last]})
    ]
    if in_a_new_file:
        tables.append(read(header, {"Fars,Shiraz": COUNTS[last:]}, first=last))
    project = project_of("influenza", *tables)
    assert OutbreakStudy.of(project).counts.tree.is_silent("Fasa")
    project = edited(project, "Fasa", closed=FIRST + timedelta(7 * last))
    assert admissions(project, "Fasa") == COUNTS[:last] + [0] * weeks
    assert admissions(project, "Fars")[-1] == COUNTS[-1]
    of_counts = {Cause.SILENT, Cause.PARTS_SILENT, Cause.QUESTIONED, Cause.ESTIMATED, Cause.MENDED}
    assert not of_counts & (causes(project, "Fars") | causes(project, "Fasa"))


def test_a_closure_leaves_the_guard_on_the_other_places(counties, read):
    table = read("province,county", {"Fars,Shiraz": [*COUNTS[:7], 3], "Fars,Fasa": COUNTS[:7]})
    project = edited(project_of("influenza", table), "Fasa", closed=FIRST + timedelta(49))
    assert list(OutbreakStudy.of(project).counts.tables.suspects("admissions")) == ["Shiraz"]


def test_a_new_place_is_zero_before_it_opened(counties, read):
    table = read("province,county", {"Fars,Shiraz": COUNTS, "Fars,Fasa": [None] * 7 + [40]})
    project = edited(project_of("influenza", table), "Fasa", opened=date(2026, 11, 23))
    assert admissions(project, "Fars") == [*COUNTS[:7], COUNTS[7] + 40]
    assert not OutbreakStudy.of(project).counts.tables.questioned_series()


@pytest.mark.parametrize("known_before", [False, True])
def test_another_spelling_is_the_same_place(read, known_before):
    header = "province,county,hospital"
    project = project_of("influenza", read(header, {"Fars,Lar,Razi": [5, 6], "Fars,Fasa,Sina": [1, 1]}))
    later = read(header, {"Fars,Lar City,Razi": [7, 8], "Fars,Fasa,Avicenna": [2, 2]}, first=2)

    def spelt(project):
        return edited(edited(project, "Lar", spellings=("lar city",)), "Sina", spellings=("Avicenna",))

    project = spelt(project).with_import(later) if known_before else spelt(project.with_import(later))
    assert set(OutbreakStudy.of(project).places) == {"Fars", "Lar", "Fasa", "Razi", "Sina"}
    assert (admissions(project, "Lar"), admissions(project, "Sina")) == ([5, 6, 7, 8], [1, 1, 2, 2])


def test_one_table_may_use_both_spellings_and_another_countys_hospital_stays_apart(read):
    header = "province,county,hospital"
    project = project_of("influenza", read(header, {"Fars,Fasa,Sina": [1, 1]}))
    rows = {"Fars,Fasa,Avicenna": [2, None], "Fars,Fasa,Sina": [None, 3], "Fars,Lar,Avicenna": [9, 9]}
    project = edited(project, "Sina", spellings=("Avicenna",)).with_import(read(header, rows, first=2))
    assert (admissions(project, "Sina"), admissions(project, "Lar")) == ([1, 1, 2, 3], [9, 9])
