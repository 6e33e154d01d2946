"""Commands that release 4.0.0 answered wrongly, with their right values. All counts are made up."""

from datetime import date, timedelta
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


def warnings_of(printed):
    return " ".join(printed["places"][0]["warnings"])


def admissions_of(printed):
    return [week["admissions"]["median"] for week in printed["places"][0]["weeks"]]


def test_a_measure_that_would_start_in_the_past_is_warned_of(ostan):
    later = (*ONE_PROVINCE, "--today", "2026-12-27", "--intervention")
    assert "gatherings:2026-12-28" in warnings_of(ostan(*later, "gatherings"))
    assert not warnings_of(ostan(*later, "gatherings:2026-12-28"))


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["--intervention", "gatherings:2027-12-21"], "starts after the period ends"),
        (["--ordered", "gatherings:2025-12-01"], "Its effect is assumed"),
        (["--ordered", "ward-beds=30:2026-12-01"], "counted already"),
        (["--variant-escape", "40", "--variant-from", "2027-03-01"], "arrives after the period ends"),
        (["--intervention", "infant-antibodies:2026-12-21", "--disease", "covid"], "for another disease"),
    ],
)
def test_what_cannot_act_is_warned_of(ostan, flags, words):
    disease = () if "--disease" in flags else ("--disease", "sari")
    printed = ostan(
        "forecast", "--file", FILES / "one-province.csv", "--today", "2026-12-20", *disease, *flags
    )
    assert words in warnings_of(printed)


@pytest.mark.parametrize("basis", ["forecast", "scenario"])
def test_no_more_cases_are_reported_than_there_are_people(counties, ostan, basis):
    flags = "--disease", "pandemic-influenza", "--today", "2026-12-20", "--weeks", 12, "--basis", basis
    weeks = ostan("forecast", "--file", FILES / "steep-rise-in-a-small-county.csv", *flags)["places"][0][
        "weeks"
    ]
    left = 17_221 - 7_850
    assert 0 < sum(week["cases"]["median"] for week in weeks) <= left
    assert max(week["cases"]["high"] for week in weeks) <= left


def test_a_pandemic_is_on_the_scenario_basis_and_a_steep_rise_of_sari_offers_it(ostan, tmp_path):
    rows = (f"Yazd,{date(2026, 10, 31) + timedelta(weeks=n)},{4 * 2**n}" for n in range(7))
    (path := tmp_path / "doubling.csv").write_text(
        "\n".join(["province,date,new admissions", *rows]), "utf-8"
    )
    as_sari, as_new = (
        ostan("forecast", "--file", path, "--today", "2026-12-20", "--disease", key)
        for key in ("sari", "new-virus")
    )
    assert [each["places"][0]["basis"] for each in (as_sari, as_new)] == ["forecast", "scenario"]
    assert "rose from 16 to 256" in warnings_of(as_sari) and "rose from" not in warnings_of(as_new)
    assert admissions_of(as_new)[-1] > 6 * 256
