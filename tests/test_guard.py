"""The guard on new counts, and the sheet's edits. All counts are made up, but for the reference series."""

from dataclasses import replace
from datetime import date
from pathlib import Path

import numpy as np
import pytest

from core._answers.doubts import doubt_lines
from core._answers.outbreak.forecast import forecast_place
from core._answers.outbreak.sheet import count_sheet
from core._basics.dataset import Key
from core._basics.doubt import Cause
from core._basics.errors import InputError
from core._basics.series import Series
from core._inference.score import at_level
from core._project.file import open_project, save_project
from core._project.outbreak_study import OutbreakStudy

from .test_outbreaks import RISING, made_up
from .test_province import project_of, table

FILES = Path(__file__).parent / "samples" / "hospitals"
BEDS = "--disease", "influenza", "--ward-beds", 200, "--icu-beds", 80


def sheet_of(project, measure="admissions", disease=""):
    return count_sheet(replace(OutbreakStudy.of(project), today=date(2026, 12, 6)), "Fars", measure, disease)


def test_a_hospital_that_falls_to_zero_is_named_and_its_patients_still_count(ostan):
    path = FILES / "hospital-falls-to-zero-weekly.csv"
    (found,) = ostan("forecast", "--file", path, *BEDS, "--answer", "group:1:3=sum")["places"]
    assert "Central" in " ".join(found["warnings"]) and "holds" not in (
        found["ward"]["verdict"],
        found["icu"]["verdict"],
    )
    assert 220 < found["weeks"][0]["admissions"]["median"] < 420


def test_counts_that_are_carried_forward_are_named(ostan):
    (found,) = ostan(
        "forecast", "--file", FILES / "carried-forward-occupancy.csv", *BEDS, "--ward-beds", 300
    )["places"]
    assert sum("identical" in warning for warning in found["warnings"]) == 2
    assert "holds" not in (found["ward"]["verdict"], found["icu"]["verdict"])


def test_a_leap_is_questioned_until_it_is_confirmed(ostan):
    arguments = "forecast", "--file", FILES / "newest-week-extra-digit.csv", *BEDS
    warnings = " ".join(ostan(*arguments)["places"][0]["warnings"])
    assert "2,666, far above" in warnings
    assert "far above" not in " ".join(
        ostan(*arguments, "--answer", "check:2026-12-05=keep")["places"][0]["warnings"]
    )


@pytest.mark.parametrize(
    "weeks",
    [[*RISING[:-2], 64, 84], [*RISING[:-3], 50, 64, 84], [140, 198, 26], [*RISING[:-2], 0, 251]],
    ids=str,
)
def test_low_weeks_in_a_row_or_early_on_give_no_comfort(weeks):
    project = project_of("influenza", table({("admissions", "Fars"): weeks})).with_free_beds("Fars", ward=200)
    assert forecast_place(OutbreakStudy.of(project), "Fars").ward.verdict != "holds"


@pytest.mark.parametrize(
    ("last_days", "words"),
    [
        ([22, 21, 20, 22, 21, 20, 21], "an average of 21 a day, far below the 4"),
        ([190, 180, 170, 160, 150, 140, 130], "an average of 160 a day, far above the 4"),
        ([17, 18], ": 17, 18, far below the 4"),
    ],
)
def test_the_warning_speaks_for_all_the_days_that_it_names(last_days, words):
    days = Series.daily(date(2026, 10, 3), [*[40, 43, 38, 41, 39, 44, 42] * 6, *last_days])
    project = project_of("influenza", replace(table({}), series={Key("admissions", "Fars"): days}))
    assert words in " ".join(doubt_lines(forecast_place(OutbreakStudy.of(project), "Fars").doubts))


@pytest.mark.parametrize("last", [240, 380, 3800])
def test_a_leap_on_the_last_day_is_not_mended_away(last):
    days = Series.daily(date(2026, 10, 3), [*[40, 43, 38, 41, 39, 44, 42] * 6, last])
    project = project_of("influenza", replace(table({}), series={Key("admissions", "Fars"): days}))
    study = OutbreakStudy.of(project.with_free_beds("Fars", ward=5000, icu=1000))
    found = forecast_place(study, "Fars")
    assert study.own("admissions", "Fars").values[-1] == last
    assert found.ward.verdict == "unknown" and "far above" in " ".join(doubt_lines(found.doubts))
    assert "allowed for" not in " ".join(doubt_lines(found.doubts))


@pytest.mark.parametrize("usual", [2, 120])
def test_empty_beds_that_leap_stand_but_are_doubted_until_confirmed(usual):
    empty = [*[usual + 1] * 6, usual, 10 * usual]
    project = project_of("influenza", table({("admissions", "Fars"): RISING, ("ward_empty", "Fars"): empty}))
    confirmed = sheet_of(project, "ward_empty").confirmed(project, 0)
    asked, settled = (forecast_place(OutbreakStudy.of(each), "Fars") for each in (project, confirmed))
    assert asked.now["ward"].empty == settled.now["ward"].empty == 10 * usual
    assert asked.ward.has(Cause.QUESTIONED) and not settled.ward.has(Cause.QUESTIONED)


def test_a_steep_fall_is_forecast_from_as_it_was_reported_and_is_not_green(on_day):
    on_day(date(2026, 11, 30))
    weeks = [60, 95, 150, 240, 370, 520, 610, 190]
    project = project_of("influenza", table({("admissions", "Fars"): weeks}))
    found = forecast_place(OutbreakStudy.of(project.with_free_beds("Fars", ward=5000, icu=900)), "Fars")
    assert at_level(found.weeks["admissions"], 0.5)[0] < 300
    assert found.graver.signal == "grey" and found.ward.has(Cause.QUESTIONED)


def test_a_smooth_wave_is_never_questioned():
    wave = np.round(600 * np.exp(-((np.arange(20) - 10) ** 2) / 22))
    assert not any(made_up(admissions=wave[:end]).counts.tables.questioned_series() for end in range(4, 21))


def test_confirming_one_count_confirms_no_other_and_lasts_only_while_it_stands(tmp_path):
    low = [*RISING[:-1], 40]
    project = project_of("influenza", table({("admissions", "Fars"): low, ("admissions", "Qom"): low}))
    assert forecast_place(OutbreakStudy.of(project), "Fars").ward.has(Cause.QUESTIONED)
    save_project(tmp_path / "a.ostan", sheet_of(project).confirmed(project, 0))
    project = open_project(tmp_path / "a.ostan")
    assert list(sheet_of(project).questions) == [(1, 7)]
    assert not forecast_place(OutbreakStudy.of(project), "Fars").ward.has(Cause.QUESTIONED)
    assert (0, 7) in sheet_of(sheet_of(project).edited(project, {(0, 7): "41"})).questions


def test_typed_and_imported_counts_join_by_one_rule_and_each_cell_keeps_its_past(tmp_path):
    project = project_of("influenza", table({("admissions", "Fars", "", "sari"): RISING}))
    for texts in ({(0, 2): "۷۰", (0, 8): "300"}, {(0, 3): "", (0, 8): ""}, {(0, 3): "90"}, {(0, 1): "-"}):
        project = sheet_of(project).edited(project, texts)
    later = replace(
        table({}),
        name="later",
        series={Key("admissions", "Fars", "", "sari"): Series.weekly(date(2026, 10, 17), [71, 90])},
    )
    save_project(tmp_path / "a.ostan", project.with_import(later))
    sheet = sheet_of(open_project(tmp_path / "a.ostan"))
    assert sheet.values[0] == pytest.approx([40, np.nan, 71, 90, *RISING[4:], np.nan], nan_ok=True)
    assert sheet.origin(0, 2) == ["71, from later", "Before: 70, as typed", "Before: 68, from made up"]


@pytest.mark.parametrize(
    "texts",
    [
        {(0, 0): "12", (0, 1): "twelve"},
        {(0, 0): "-3"},
        {(0, 0): "25%"},
        {(0, 0): "12.5"},
        {(0, 9): "1"},
        {(5, 0): "1"},
        {(0, 99): "1"},
    ],
)
def test_a_bad_block_changes_nothing(texts):
    project = project_of("influenza", table({("admissions", "Fars"): RISING}))
    with pytest.raises(InputError, match="nothing was changed"):
        sheet_of(project).edited(project, texts)


def test_the_guards_record_holds_on_a_slice(reference):
    from measure import guard

    questioned, thirds, tenfolds = guard.shares(
        [s for s in guard.sources() if s.name == "US hospitals"][1:2], 9
    )
    assert questioned < 0.015 and thirds >= 0.8 and tenfolds >= 0.95


@pytest.mark.parametrize(("last", "is_questioned"), [(1000, False), (10_000, True)])
def test_a_pandemics_steady_growth_is_no_slip_of_the_pen(last, is_questioned):
    study = made_up("new-virus", admissions=[1, 4, 15, 62, 250, last])
    assert bool(study.counts.tables.questioned_series()) == is_questioned
