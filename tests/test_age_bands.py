"""Columns of some ages stand beside a total, and never change it. All counts are made up."""

from datetime import date, timedelta

import numpy as np
import pytest

from core._basics.dataset import Key
from core._data.tables.opening.sheets import read_sheets
from core._data.tables.preview import preview
from core._data.tables.reader import read_table
from core._project.file import open_project, save_project
from core._project.project import Project

ALL, YOUNG, OLD = [100, 130, 120, 150], [20, 31, 25, 30], [30, 45, 41, 38]
DEATHS, FEW = [9, 12, 8, 11], [4, 6, 3, 5]


def sheets(header, *columns, first=date(2025, 11, 1), labels=("",)):
    rows = [
        f"{first + timedelta(7 * week)},{label}{','.join(map(str, values))}"
        for week, values in enumerate(zip(*columns, strict=True))
        for label in labels
    ]
    return read_sheets("\n".join([f"date,{header}", *rows]).encode("utf-8"))


def read(header, *columns, answers=None, **options):
    return read_table("table.csv", sheets(header, *columns, **options), answers or {})


def counts(series):
    return {(key.measure, key.age): own.values.tolist() for key, own in series.items()}


@pytest.mark.parametrize(
    ("header", "age"),
    [
        ("under 15", "0-14"),
        ("زیر ۱۵ سال", "0-14"),
        ("of which 65 and over", "65+"),
        ("بالای ۶۵ سال", "65+"),
        ("بالاتر از ۶۵ سال", "65+"),
        ("۶۵ سال به بالا", "65+"),
        ("بستری کودکان زیر ۱۵ سال", "0-14"),
        ("بیماران زیر ۱۵ سال", "0-14"),
        ("patients under 15", "0-14"),
        ("younger than 15", "0-14"),
        ("15 and under", "0-15"),
        ("under five", "0-4"),
        ("admissions_15_49", "15-49"),
    ],
)
def test_a_band_is_kept_beside_its_total(header, age):
    table = read(f"admissions,{header}", ALL, YOUNG)
    assert counts(table.series) == {("admissions", ""): ALL, ("admissions", age): YOUNG}
    assert counts(table.totals) == {("admissions", ""): ALL}
    assert not (table.warnings or table.set_aside or table.doubts)


@pytest.mark.parametrize(
    "header",
    [
        "total admissions,under 15,65+",
        "کل,بستری زیر ۱۵ سال,بستری بالای ۶۵ سال",
        "influenza admissions,admissions under 15,65+",
    ],
)
def test_several_bands_leave_one_total(header):
    table = read(header, ALL, YOUNG, OLD)
    assert [own.values.tolist() for own in table.totals.values()] == [ALL]
    assert {age: own.values.tolist() for age, own in table.by_age("admissions", "").items()} == {
        "0-14": YOUNG,
        "65+": OLD,
    }


@pytest.mark.parametrize(("deaths", "measure"), [("deaths", "deaths"), ("all-cause deaths", "all_deaths")])
def test_a_band_belongs_to_the_measure_that_it_follows(deaths, measure):
    table = read(f"admissions,65+,{deaths},65+", ALL, OLD, DEATHS, FEW)
    assert counts(table.series) == {
        ("admissions", ""): ALL,
        ("admissions", "65+"): OLD,
        (measure, ""): DEATHS,
        (measure, "65+"): FEW,
    }


@pytest.mark.parametrize(
    ("header", "columns", "reason"),
    [
        ("under 15,admissions,deaths", (FEW, ALL, DEATHS), "not clear"),
        ("admissions,ICU admissions,under 15", (ALL, DEATHS, FEW), "not clear"),
        ("65+,admissions,under 15,deaths", (OLD, ALL, FEW, DEATHS), "not clear"),
        ("admissions,under 5,under 15", (ALL, FEW, YOUNG), "overlap"),
        ("admissions,admissions under 5,admissions under 15", (ALL, FEW, YOUNG), "overlap"),
        ("admissions,under 15", (ALL, [20, 131, 25, 30]), "above the total"),
        ("admissions,under 15,65+", (ALL, YOUNG, [90, 45, 41, 38]), "above the total"),
        ("admissions,under 6 months", (ALL, FEW), "only some"),
        ("admissions,admissions over 24 hours", (ALL, FEW), "only some"),
    ],
)
def test_a_doubtful_band_is_set_aside(header, columns, reason):
    table = read(header, *columns)
    assert not any(key.age for key in table.series)
    assert table.total("admissions", "").values.tolist() == ALL
    assert any(reason in warning for warning in table.warnings)


def test_each_county_has_its_bands():
    table = read("شهرستان,بستری,زیر ۱۵ سال", ALL, YOUNG, labels=("شیراز,", "جهرم,"))
    assert len(table.places) == 2
    for place in table.places:
        assert table.total("admissions", place).values.tolist() == ALL
        assert table.by_age("admissions", place)["0-14"].values.tolist() == YOUNG


def test_hospitals_that_are_added_up_keep_their_bands():
    labels = ("Razi Hospital,", "Sina Hospital,")
    table = read("hospital,admissions,under 15", ALL, YOUNG, labels=labels, answers={"group:1:2": "sum"})
    assert sorted(own.values[0] for own in table.totals.values()) == [100, 100, 200]
    assert [own.values[0] for key, own in table.series.items() if key.age] == [40]
    assert [own.values[0] for key, own in table.breakdown.items() if key.age] == [20, 20]


def test_a_bad_cell_in_a_band_withholds_nothing():
    table = read("admissions,under 15", ALL, [20, 31, 25, "some"])
    assert np.isnan(table.by_age("admissions", "")["0-14"].values[-1])
    assert not table.unread
    assert any("some" in warning for warning in table.warnings)


def test_a_band_of_a_running_total_is_one_too():
    table = read("cumulative admissions,under 15", np.cumsum(ALL), np.cumsum(YOUNG))
    assert table.by_age("admissions", "")["0-14"].values.tolist()[1:] == YOUNG[1:]


def test_the_preview_shows_a_band_as_used_and_it_can_be_left_out():
    table = sheets("admissions,under 15", ALL, YOUNG)
    column = preview("table.csv", table, {}).columns[-1]
    assert (column.role, column.reason) == ("admissions", "")
    assert counts(read_table("table.csv", table, {column.role_key: "ignore"}).series) == {
        ("admissions", ""): ALL
    }


def test_adults_and_children_add_up_when_only_the_children_have_an_age():
    table = read("adult admissions,admissions children under 15", ALL, YOUNG)
    assert counts(table.totals) == {("admissions", ""): np.add(ALL, YOUNG).tolist()}


def test_a_table_that_brings_a_band_still_continues_the_one_before(tmp_path):
    earlier = read("province,deaths", DEATHS, labels=("Fars,",))
    later = read("province,deaths,65+", DEATHS, FEW, labels=("Fars,",), first=date(2025, 11, 29))
    save_project(tmp_path / "saved.ostan", Project().with_import(earlier).with_import(later))
    table = open_project(tmp_path / "saved.ostan").datasets[-1]
    assert table.totals[Key("deaths", "Fars")].values.tolist() == DEATHS * 2
    assert table.by_age("deaths", "Fars")["65+"].values.tolist() == FEW
