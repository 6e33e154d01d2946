"""Counties and hospitals under their province, several diseases, and empty beds. All counts are made up."""

from datetime import date, timedelta
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core._answers.outbreak.forecast import forecast_place
from core._basics.dataset import Dataset, Key
from core._basics.series import Series
from core._data.places.figures import provinces
from core._data.places.tree import county, hospital, region
from core._data.tables.reader import read_file
from core._inference.outbreak.silent import Estimated, summed
from core._models.disease import diseases
from core._project.file import open_project, save_project
from core._project.outbreak_study import OutbreakStudy
from core._project.project import Project
from core._project.typing_in import with_empty_beds

FILES = Path(__file__).parent / "samples" / "province"
WEEKS = [FILES / "counties-w1.xlsx", FILES / "counties-w2-corrects.xlsx"]
FULL, MISSING = FILES / "counties-w3-full.xlsx", FILES / "counties-w3-missing.xlsx"
HOSPITALS, VIRUSES = FILES / "hospitals-one-silent.xlsx", FILES / "three-viruses.xlsx"
CAPITAL = "کرمانشاه (شهرستان)"
RISING = np.round(40 * 1.3 ** np.arange(8))
FIRST = date(2026, 10, 3)
FARS = region("Fars")


def files(*paths):
    return [part for path in paths for part in ("--file", path)]


def table(series, *localities):
    people = {place.key: 300_000.0 for place in localities if place.level == "county"}
    return Dataset(
        "made up",
        {Key(*key): Series.weekly(FIRST, values) for key, values in series.items()},
        sizes=people,
        localities={place.key: place for place in localities},
    )


def project_of(keys, *tables):
    project = Project().with_new_outbreak("made up", *(diseases()[key] for key in keys.split()))
    for each in tables:
        project = project.with_import(each)
    return project


def study_of(keys, *tables):
    return OutbreakStudy.of(project_of(keys, *tables))


def first_week(place, name="admissions"):
    return place["weeks"][0][name]


def test_a_file_of_counties_gives_the_province_and_each_county(ostan, counties):
    found = ostan("forecast", *files(*WEEKS, FULL), "--disease", "sari")
    (province,), parts = found["totals"], found["places"]
    assert [province[key] for key in ("place", "level", "parent", "not_reported")] == [
        "Kermanshah",
        "province",
        "Iran",
        [],
    ]
    assert len(parts) == 8 and {(part["level"], part["parent"]) for part in parts} == {
        ("county", "Kermanshah")
    }
    total = sum(first_week(part)["median"] for part in parts)
    assert first_week(province)["median"] == pytest.approx(total, rel=0.1)
    assert parts[0]["icu"]["free_beds"] == 24  # none empty, and 24 patients
    assert province["icu"]["free_beds"] == sum(part["icu"]["free_beds"] for part in parts)


def test_a_provinces_name_means_the_province_and_its_county_is_still_reached(ostan, counties):
    (whole,) = ostan("forecast", "کرمانشاه", *files(*WEEKS), "--disease", "sari", "--ward-beds", 77)["places"]
    assert (whole["place"], whole["ward"]["free_beds"]) == ("Kermanshah", 77)
    found = ostan("forecast", CAPITAL, "Paveh", *files(*WEEKS), "--disease", "sari")
    assert [place["place"] for place in found["places"]] == [CAPITAL, "پاوه"]


def test_without_the_public_data_the_province_is_forecast_and_the_counties_ask_for_people(capsys):
    study = study_of("sari", *map(read_file, WEEKS))
    assert len(study.lacking_a_population()) == 8
    assert forecast_place(study, "Kermanshah").last_week.reported > 120


def test_a_silent_county_is_named_estimated_and_never_holds(ostan, counties):
    full, missing = (ostan("forecast", *files(*WEEKS, last), "--disease", "sari") for last in (FULL, MISSING))
    assert missing["totals"][0]["not_reported"] == [CAPITAL]
    assert {place["as_of"] for place in (*missing["places"], *missing["totals"])} == {"2026-12-18"}
    for kind in ("places", "totals"):
        known, estimated = first_week(full[kind][0]), first_week(missing[kind][0])
        assert estimated["low"] < known["median"] < estimated["high"]
    roomy = ostan("forecast", CAPITAL, *files(*WEEKS, MISSING), "--disease", "sari", "--ward-beds", 9000)
    assert roomy["places"][0]["ward"]["verdict"] == "unknown"


def test_an_estimate_widens_the_part_and_its_parent():
    def widths(newest):
        series = {("admissions", "North"): [*3 * RISING[:-1], newest], ("admissions", "South"): RISING}
        study = study_of("influenza", table(series, county("North", FARS), county("South", FARS)))
        weeks = [forecast_place(study, key).weeks["admissions"][0] for key in ("North", "Fars")]
        return np.array([np.log(week[-2] / week[1]) for week in weeks])

    assert (widths(np.nan) > 1.1 * widths(3 * RISING[-1])).all()


def test_a_table_of_one_hospital_still_answers_for_its_province(ostan, tmp_path):
    rows = (f"Fars,Namazi,{FIRST + timedelta(7 * n)},{count:g}\n" for n, count in enumerate(RISING))
    (tmp_path / "a.csv").write_text("province,hospital,date,new admissions\n" + "".join(rows), "utf-8")
    for names in (["Fars"], []):
        (found,) = ostan(
            "forecast", *names, "--file", tmp_path / "a.csv", "--disease", "rsv", "--icu-beds", 9
        )["places"]
        assert (found["place"], found["icu"]["free_beds"]) == ("Fars", 9)


@pytest.mark.parametrize("answers", [(), ("--answer", "group:1:2=sum")], ids=["hospitals", "added up"])
def test_one_silent_hospital_does_not_erase_the_week(ostan, answers):
    found = ostan("forecast", "--file", HOSPITALS, "--disease", "sari", *answers)
    (province,) = found["places" if answers else "totals"]
    assert (province["as_of"], province["not_reported"]) == ("2026-12-24", ["امام رضا"])
    assert first_week(province)["median"] > 250
    assert len(found["places"]) == (1 if answers else 5)


def test_beds_given_for_a_table_of_hospitals_are_not_given_to_each(ostan):
    found = ostan("forecast", "--file", HOSPITALS, "--disease", "sari", "--ward-beds", 300)
    assert found["totals"][0]["ward"]["free_beds"] == 300


def test_three_viruses_that_each_fit_do_not_fit_together(ostan):
    def run(*keys):
        chosen = [part for key in keys for part in ("--disease", key)]
        return ostan(
            "forecast", "Kermanshah", "--file", VIRUSES, "--answer", "dated=last", "--ward-beds", 400, *chosen
        )["places"][0]

    keys = "influenza", "covid", "rsv"
    together, alone = run(*keys), [run(key) for key in keys]
    assert {each["ward"]["verdict"] for each in alone} == {"holds"} and together["ward"]["verdict"] != "holds"
    assert all("also count" in " ".join(each["warnings"]) for each in alone)
    for key, each in zip(keys, alone, strict=True):
        assert first_week(together["by_disease"][key])["median"] == pytest.approx(
            first_week(each)["median"], rel=0.03
        )
    parts = sum(first_week(each, "ward_need")["median"] for each in together["by_disease"].values())
    assert first_week(together, "ward_need")["median"] == pytest.approx(parts, rel=0.08)


def test_sari_and_its_tested_parts_count_nobody_twice():
    tested = np.append(RISING[:-1] // 4, np.nan)  # the newest week's tests are not back
    series = {("admissions", "Fars", "", "sari"): RISING, ("admissions", "Fars", "", "influenza"): tested}
    study = study_of("influenza sari", table(series))
    assert study.own("admissions", "Fars").values == pytest.approx(RISING)
    assert study.counts.reported_by_disease("admissions", "Fars")["sari"].values[0] == 30


def test_patients_who_are_counted_together_are_shared_and_not_multiplied():
    series = {("admissions", "Fars", "", name): RISING for name in ("influenza", "rsv")}
    found = forecast_place(
        study_of("influenza rsv", table(series | {("icu_occupancy", "Fars"): RISING // 5})), "Fars"
    )
    assert found.now["icu"].patients == 50
    assert 50 < found.weeks["icu_need"][0, 11] < 80


def test_a_disease_with_too_few_counts_stops_reassurance_and_one_with_none_does_not():
    def verdict(rsv):
        series = {
            ("admissions", "Fars", "", "influenza"): RISING[::-1] // 10,
            ("admissions", "Fars", "", "rsv"): rsv,
        }
        return forecast_place(study_of("influenza rsv", table(series)), "Fars").ward.verdict

    assert verdict(0 * RISING) == "holds"
    assert verdict(np.array([*[np.nan] * 7, 90])) == "unknown"


def test_empty_beds_go_with_the_patients_of_their_own_day():
    patients = np.array([4, 5, 7, 9, 12, 15, 19, 24.0])
    before = table({("admissions", "Fars"): RISING[:7], ("icu_occupancy", "Fars"): patients[:7]})
    project = with_empty_beds(project_of("influenza", before), "Fars", "icu", 10, FIRST + timedelta(48))
    later = project.with_import(table({("admissions", "Fars"): RISING, ("icu_occupancy", "Fars"): patients}))
    assert [forecast_place(OutbreakStudy.of(p), "Fars").icu.free_beds for p in (project, later)] == [29, 29]


def test_a_parents_own_counts_stand_and_its_parts_fill_what_it_lacks():
    north, south = county("North", FARS), county("South", FARS)
    series = {
        ("admissions", "Fars"): 4 * RISING[:-1],
        ("admissions", "North"): RISING,
        ("admissions", "South"): RISING,
    }
    study = study_of("influenza", table(series, north, south))
    assert study.counts.expected("admissions", "Fars").values == pytest.approx(4 * RISING, rel=0.02)
    assert study.counts.tree.totals == [] and not study.counts.tree.is_silent("Fars")


def test_hospitals_share_their_countys_people_and_silence_is_named_at_every_level():
    north = county("North", FARS)
    large, small = hospital("Large", north), hospital("Small", north)
    study = study_of(
        "rsv",
        table({("admissions", "Large"): 3 * RISING, ("admissions", "Small"): RISING}, north, large, small),
    )
    assert study.area("Large").population.sum() == pytest.approx(225_000, rel=0.01)
    study = study_of(
        "rsv",
        table({("admissions", "Large"): RISING, ("admissions", "Small"): RISING[:-1]}, north, large, small),
    )
    assert study.counts.tree.totals == ["Fars", "North"]
    assert [study.counts.tree.not_reported(key) for key in ("Fars", "North")] == [["Small"], ["Small"]]


def counties_file(path, weeks, **places):
    rows = (
        f"{FIRST + timedelta(7 * n)},Kermanshah,{name.strip('_')},{size * RISING[n]:g}\n"
        for n in weeks
        for name, size in places.items()
    )
    path.write_text("date,province,county,new admissions\n" + "".join(rows), "utf-8")
    return path


@pytest.mark.parametrize("label", ["Total", "_"])
def test_a_total_row_stands_for_the_province_only_where_it_counts_more(tmp_path, label):
    same, more = (
        read_file(counties_file(tmp_path / "a.csv", range(8), Paveh=1, Sonqor=2, **{label: n}))
        for n in (3, 9)
    )
    assert same.places == ["Paveh", "Sonqor"] and more.places == ["Paveh", "Sonqor", "Kermanshah"]
    assert study_of("sari", more).own("admissions", "Kermanshah").values == pytest.approx(9 * RISING)


def test_a_few_counties_cannot_reassure_for_their_province(ostan, counties, tmp_path):
    path = counties_file(tmp_path / "a.csv", range(8), Paveh=1, Sonqor=1)
    (province,) = ostan("forecast", "Kermanshah", "--file", path, "--disease", "sari", "--ward-beds", 9000)[
        "places"
    ]
    assert "counties" in province["ward"]["missing"]


def test_a_county_that_begins_to_report_is_neither_silent_nor_growth(counties, tmp_path):
    tables = (
        counties_file(tmp_path / "a.csv", range(7), Paveh=1),
        counties_file(tmp_path / "b.csv", [7], Paveh=1, Sonqor=1),
    )
    study = study_of("sari", *map(read_file, tables))
    assert study.counts.tree.not_reported("Kermanshah") == []
    assert study.counts.expected("admissions", "Kermanshah").values[-3:] == pytest.approx(
        2 * RISING[-3:], rel=0.05
    )


def test_a_hospital_in_another_spelling_is_the_same_and_shares_its_parents_beds():
    first, second, other = (hospital(name, FARS) for name in ("Imam Reza", "Emam Reza Hospital", "Sina"))
    tables = (
        table({("admissions", p.key): RISING, ("admissions", "Sina"): 3 * RISING}, p, other)
        for p in (first, second)
    )
    study = OutbreakStudy.of(project_of("rsv", *tables).with_free_beds("Fars", ward=100))
    assert study.places == ["Fars", "Imam Reza", "Sina"]
    assert forecast_place(study, "Imam Reza").ward.free_beds == 25


def test_iran_is_a_total_only_with_every_province():
    def totals(names):
        return study_of("rsv", table({("admissions", name): RISING for name in names})).counts.tree.totals

    assert (totals(provinces()), totals(list(provinces())[1:])) == (["Iran"], [])


def test_a_county_in_another_spelling_is_the_same_county():
    first, second = county("کنگاور", region("Kermanshah")), county("كنگاور")
    project = project_of("rsv", *(table({("admissions", p.key): RISING}, p) for p in (first, second)))
    assert OutbreakStudy.of(project).places == ["Kermanshah", "کنگاور"]


@settings(max_examples=60)
@given(st.lists(st.integers(1, 400), min_size=2, max_size=6), st.integers(0, 5), st.integers(0, 7))
def test_a_gap_in_a_part_with_a_steady_share_is_filled_near_the_truth(sizes, part, week):
    values = np.outer(sizes, RISING)
    whole = values.sum(axis=0)
    values[part % len(sizes), week] = np.nan
    parts = [Estimated.reported(Series.weekly(FIRST, row).trimmed()) for row in values]
    total = summed(parts, is_stock=False)
    assert total.series.values == pytest.approx(whole, rel=0.12)
    assert np.flatnonzero(total.share.values).tolist() == [week]


def test_a_project_keeps_its_tree_diseases_and_typed_beds(tmp_path):
    project = with_empty_beds(
        project_of("sari rsv", read_file(HOSPITALS)), "Kermanshah", "icu", 7, date(2026, 12, 18)
    )
    save_project(tmp_path / "a.ostan", project)
    opened = open_project(tmp_path / "a.ostan")
    assert (
        opened.place("فارابی") == hospital("فارابی", region("Kermanshah"))
        and opened.settings == project.settings
    )
    before, after = (forecast_place(OutbreakStudy.of(each), "Kermanshah") for each in (project, opened))
    assert after.icu == before.icu and after.now["icu"].empty == 7


def test_the_records_hold_on_a_slice(reference):
    from measure import province

    coverage = province.summed_coverage(province.us_hospitals().places[1:12:2], province.US_ORIGINS[1:5:2])
    assert min(share for share, _ in coverage.values()) >= 0.9
    origin = province.BELGIAN_ORIGINS[4]
    assert (
        np.mean([province.covered_without(origin, "Kerman", name) for name in province.REGIONS["Kerman"]])
        >= 0.9
    )
