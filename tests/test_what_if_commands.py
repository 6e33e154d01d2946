"""Commands that release 4.0.0 answered wrongly, with their right values. All counts are made up."""

from datetime import date
from pathlib import Path

import pytest

from core._answers.analyses.kinds import analysis_of
from core._basics.task import Task
from main import main

from .test_province import project_of, table

FILES = Path(__file__).parent / "samples" / "what-if"
SARI = ("--disease", "sari", "--today", "2026-12-20")
ONE_PROVINCE = ("forecast", "--file", FILES / "one-province.csv", *SARI)


@pytest.mark.parametrize("beds", ["empty", "beds"])
def test_a_table_of_zeros_gives_no_colour_and_no_advice(on_day, beds):
    on_day(date(2026, 11, 30))
    names = "admissions", "ward_occupancy", "icu_occupancy", f"ward_{beds}", f"icu_{beds}"
    result = analysis_of(project_of("sari", table({(name, "Fars"): [0] * 8 for name in names}))).result(
        Task()
    )
    assert (result.outlook.current.graver.signal, result.week.advice.step) == ("grey", "unknown")
    assert "Every count of Fars is zero" in result.projection.warnings[0]


def test_added_beds_add_up_from_the_counties_to_the_province(counties, ostan):
    printed = ostan(
        "forecast", "--file", FILES / "three-counties.csv", *SARI, "--intervention", "ward-beds=30"
    )
    assert sorted(each["ward"]["free_beds"] for each in printed["places"]) == [90, 100, 260]
    assert printed["totals"][0]["ward"]["free_beds"] == 450


def test_a_printed_line_gives_one_chance_and_asks_for_no_beds_where_they_hold(capsys):
    assert main([*map(str, ONE_PROVINCE)]) == 0
    lines = [line for line in capsys.readouterr().out.splitlines() if "Chance of being full" in line]
    assert len(lines) == 2 and all(line.count("%") == 1 for line in lines)
    assert not any("Beds hold" in line and "more" in line for line in lines)
