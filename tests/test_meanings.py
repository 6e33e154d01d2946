"""Made-up tables whose rows and columns mean something else than they seem to, and flaws that last for days."""

from datetime import date, timedelta

import numpy as np
import pytest

from core._basics.series import Series
from core._data.checks import adjusted
from core._data.tables.common.questions import Question
from core._data.tables.opening.sheets import read_sheets
from core._data.tables.reader import read_table
from core._inference.baseline import BaselineOptions, regress

_ = np.nan


def table(header, *columns, **answers):
    """`DAY` in place of a column gives the days from 2 May 2022."""
    days = [date(2022, 5, 2) + timedelta(n) for n in range(max(len(c) for c in columns if c is not DAY))]
    rows = zip(*(days if column is DAY else column for column in columns), strict=True)
    text = "\n".join([header, *(",".join(map(str, row)) for row in rows)])
    return read_table("made-up.csv", read_sheets(text.encode()), answers)


def counts(dataset):
    return {key.measure: series.values for key, series in dataset.series.items()}


DAY = object()
ONSET, LEFT = ["2022-05-02", "2022-05-02", "2022-05-03"], ["2022-05-03", "2022-05-04", "2022-05-04"]
TOTALS, NEW = [1041, 1078, 1130, 1178, 1211, 1270, 1314], [_, 37, 52, 48, 33, 59, 44]
READ = {
    "a total with one slip": (
        (
            "date,sex,deaths",
            sorted(f"2022-05-0{n}" for n in [*range(1, 6)] * 3),
            ["men", "women", "persons"] * 5,
            [40, 12, 52] * 4 + [40, 12, 53],
        ),
        {"deaths": [52, 52, 52, 52, 53]},
    ),
    "a running total with two empty cells": (
        ("date,cumulative cases", DAY, [*TOTALS[:3], 0, 0, *TOTALS[5:]]),
        {"cases": [_, 37, 52, _, _, _, 44]},
    ),
    "a running total that lost its last digit": (
        ("date,cumulative cases", DAY, [*TOTALS, 136]),
        {"cases": [*NEW, _]},
    ),
    "since the year began": (("تاریخ,فوت از ابتدای سال", DAY, TOTALS), {"deaths": NEW}),
    "Johns Hopkins": (
        ("Country_Region,Last_Update,Lat,Long_,Confirmed", ["Iran"] * 7, DAY, [32.4] * 7, [53.6] * 7, TOTALS),
        {"cases": NEW},
    ),
    "first doses": (("date,people_vaccinated,new_vaccinations", DAY, TOTALS, [90] * 7), {"doses": NEW}),
    "free beds and contacts": (
        ("date,empty beds,contacts of cases,deaths", DAY, [9, 7, 8], [41, 37, 52], [3, 1, 4]),
        {"ward_empty": [9, 7, 8], "deaths": [3, 1, 4]},
    ),
    "a date beside its parts": (
        ("dateRep,day,month,year,cases", ["02/05/2022", "03/05/2022"], [2, 3], [5, 5], [2022] * 2, [50, 44]),
        {"cases": [50, 44]},
    ),
    "months and their total": (
        ("year,Jan deaths,Feb deaths,total", [2021], [306], [310], [616]),
        {"deaths": [306, 310]},
    ),
    "an outcome": (
        (
            "id,age,onset date,outcome,date of outcome",
            [7, 4, 9],
            [30, 33, 36],
            ONSET,
            ["Died", "Recovered", "Died"],
            LEFT,
        ),
        {"cases": [2, 1, 0], "deaths": [0, 1, 1]},
    ),
    "dates as Excel's numbers": (
        ("age,admission date,death date", [30, 33, 36], [44683, 44683, 44684], [44684, "", 44685]),
        {"admissions": [2, 1, 0], "deaths": [0, 1, 1]},
    ),
    "a flag of death": (
        ("id,age,date of onset,death", [7, 4, 9], [30, 33, 36], ONSET, [1, 0, 0]),
        {"cases": [2, 1]},
    ),
    "a patient typed twice": (
        ("national id,age,date of onset", [77, 77, 94], [30, 30, 36], ONSET),
        {"cases": [1, 1]},
    ),
    "patients whose rows end in dates": (
        ("id,age,date_onset,date_admission,date_death", [7, 4, 9], [30, 33, 36], ONSET, ONSET, LEFT),
        {"cases": [2, 1, 0], "admissions": [2, 1, 0], "deaths": [0, 1, 2]},
    ),
}


@pytest.mark.parametrize("name", READ)
def test_a_table_gives_what_it_means(name):
    np.testing.assert_equal(counts(table(*READ[name][0])), {k: np.array(v) for k, v in READ[name][1].items()})


@pytest.mark.parametrize(
    ("answer", "cases"), [("only:Confirmed", [1]), ("without:Not a case", [1, 1]), ("sum", [2, 1])]
)
def test_the_user_says_which_patients_count(answer, cases):
    columns = ("age,date of onset,status", [30, 33, 36], ONSET, ["Not a case", "Confirmed", "Probable"])
    with pytest.raises(Question, match="status"):
        table(*columns)
    assert counts(table(*columns, **{"group:1:3": answer}))["cases"].tolist() == cases


def test_patients_are_not_taken_for_beds():
    in_use = [40, 44, 43, 49, 52, 58, 57, 63]
    assert list(counts(table("date,ICU beds in use", DAY, in_use))) == ["icu_occupancy"]
    assert list(counts(table("date,ICU beds", DAY, [60] * 5 + [70] * 3))) == ["icu_beds"]
    with pytest.raises(Question, match="ICU beds") as asked:
        table("date,ICU beds", DAY, in_use)
    assert {"icu_occupancy", "icu_beds", "icu_empty"} <= set(asked.value.options)


def test_a_word_that_the_reader_does_not_know_is_pointed_out():
    assert "“road deaths” was read as" in table("date,road deaths", DAY, [3, 1, 4]).warnings[0]
    assert not table("date,new hospital admissions", DAY, [3, 1, 4]).warnings


@pytest.mark.parametrize(
    ("flawed", "right"),
    [
        ([20] * 5 + [240, 230, 230] + [100] * 9, [100] * 17),
        ([20] * 5 + [100] * 9, [_] * 5 + [100] * 9),
        ([60, 30, 10], [_] * 3),
        ([0] * 6 + [700, 0, 0, 0], [100] * 7 + [_] * 3),
        ([100] * 5 + [30, 30] + [100] * 7, [100] * 5 + [30, 30] + [100] * 7),
    ],
)
def test_days_of_slack_reporting_are_mended_and_a_weekend_is_not(flawed, right):
    series = Series.daily(date(2022, 5, 2), np.array([100.0] * 30 + flawed))
    np.testing.assert_equal(adjusted(series, "cases")[0].values[30:], right)


def test_an_epidemic_before_2020_is_no_part_of_the_baseline():
    weeks = np.arange("2015-01-05", "2020-10-01", 7, "datetime64[D]")
    deaths = np.random.default_rng(0).poisson(500, len(weeks)).astype(float)
    deaths[160:189] *= 2
    excess = regress(Series(weeks, deaths, "weekly"), BaselineOptions(), None)
    assert abs(excess.totals().net.median) < 1000 and "epidemic" in excess.warnings[0]
