import csv
from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

import numpy as np
import pytest

from core._answers.doubts import doubt_lines
from core._answers.scenarios.outlook import outcome, outlook
from core._basics.dataset import Dataset, Key
from core._basics.doubt import Cause, Effect, effect_of
from core._basics.series import Series
from core._data.tables.reader import read_file
from core._models.disease import Disease, diseases
from core._models.scenario import Scenario
from core._project.file import open_project
from core._project.outbreak_study import OutbreakStudy
from core._project.project import Project
from core._project.settings import FreeBeds
from measure.made_up_outbreaks import summary, trial

FILES = Path(__file__).parent / "samples" / "outbreak"
EIGHT, NINTH = FILES / "admissions-weeks-1-8.xlsx", FILES / "admissions-week-9.xlsx"
RISING = np.round(40 * 1.3 ** np.arange(8))


def made_up(disease="influenza", place="Fars", **weekly):
    series = {Key(name, place): Series.weekly(date(2026, 10, 3), values) for name, values in weekly.items()}
    return OutbreakStudy.of(
        Project().with_new_outbreak("made up", diseases()[disease]).with_import(Dataset("made up", series))
    )


def warnings_of(study, place):
    return doubt_lines(
        doubt for doubt in study.forecast(place).doubts if doubt.cause not in (Cause.OLD, Cause.BEDS_ASSUMED)
    )


def table(path, places):
    rows = (
        f"{name},{people},{date(2026, 10, 3) + timedelta(7 * n)},{count:g}\n"
        for name, (people, counts) in places.items()
        for n, count in enumerate(counts)
    )
    path.write_text("district,population,date,new admissions\n" + "".join(rows), "utf-8")
    return path


def test_week_nine_lies_in_the_interval_from_the_first_eight(ostan):
    (found,) = ostan("forecast", "--file", EIGHT, "--disease", "influenza")["places"]
    week, came = found["weeks"][0], read_file(NINTH).total("admissions", "Yazd").values.sum()
    assert (found["place"], found["as_of"], week["date"], week["cases"]) == (
        "Yazd",
        "2026-12-11",
        "2026-12-12",
        None,
    )
    assert week["admissions"]["low"] < came < week["admissions"]["high"]
    assert len(week["icu_need"]["quantiles"]) == 23
    assert found["icu"]["verdict"] == "short" and found["ward"]["peak_need"]["median"] > 150


def test_two_files_joined_give_what_one_whole_file_gives(ostan, tmp_path):
    with (whole := tmp_path / "whole.csv").open("w", encoding="utf-8", newline="") as file:
        rows = [row for part in (EIGHT, NINTH) for row in ostan("inspect", part)["rows"]]
        writer = csv.DictWriter(file, ["province", "date", "admissions", "deaths"], extrasaction="ignore")
        writer.writeheader()
        writer.writerows(rows)
    joined = ostan("forecast", "--file", EIGHT, "--file", NINTH, "--disease", "influenza")
    assert joined == ostan("forecast", "--file", whole, "--disease", "influenza")


def test_bad_places_say_what_is_needed_and_do_not_stop_the_others(capsys, tmp_path):
    from main import main

    places = {
        "Good": (5e5, RISING),
        "Brief": (5e5, [4, 6]),
        "Empty": (5e5, [0] * 6),
        "Tiny": (1000, RISING * 9),
    }
    arguments = [
        "forecast",
        "--file",
        table(tmp_path / "a.csv", places),
        "--disease",
        "rsv",
        "--save",
        tmp_path / "a.ostan",
    ]
    assert main(list(map(str, arguments))) == 1
    out, err = capsys.readouterr()
    assert "Good, data until 2026-11-27" in out and "Empty, data until" in out
    assert all(text in err for text in ("Brief: There are too few", "more than the 1,000"))
    assert [each.place for each in open_project(tmp_path / "a.ostan").outbreak.issued] == ["Empty", "Good"]


@pytest.mark.parametrize("key", diseases())
def test_all_four_sliders_work_for_each_disease(key):
    model = made_up(key, admissions=RISING).forecast("Fars")
    until = model.data_end + timedelta(84)
    for lever, sign in (
        ({"contacts": 6}, 1),
        ({"isolation": 60}, 1),
        ({"doses": 50_000}, 1),
        ({"variant_escape": 50}, -1),
    ):
        assert sign * outcome(model, Scenario(until=until, **lever)).averted["admissions"].median > 1, lever
    assert all(diseases()[key].source(name) for name in Disease.parameters())


def test_three_weeks_are_enough_and_cases_alone_decide_nothing():
    assert effect_of(made_up(admissions=RISING[:3]).forecast("Fars").doubts) < Effect.NO_HOLDS
    now = outcome(made_up(place="Qom", cases=RISING * 6).forecast("Qom"), Scenario())
    assert now.icu.verdict == "unknown" and now.icu.peak.high > 10 * now.icu.peak.low


def test_a_fit_that_misses_a_series_says_so_and_withholds_its_verdict():
    study = made_up(admissions=RISING, ward_occupancy=20 * RISING[::-1])
    assert "cannot follow" in warnings_of(study, "Fars")[0]
    assert outcome(study.forecast("Fars"), Scenario()).ward.verdict == "unknown"


def test_bed_forecasts_start_from_the_count_of_patients():
    short, long = (
        made_up(admissions=RISING, ward_occupancy=np.round(RISING * stay / 7)).forecast("Fars")
        for stay in (3, 9)
    )
    for model, stay in ((short, 3), (long, 9)):
        tomorrow = np.median(model.run(Scenario()).ward[model.known_days])
        assert tomorrow == pytest.approx(RISING[-1] * stay / 7, rel=0.15)


def test_intervals_and_verdicts_hold_on_a_slice_of_the_stochastic_outbreaks():
    """About one outbreak in three has four times the beds it needs, so a share of those takes many."""
    found = summary([trial(seed) for seed in range(96)])
    assert min(share for name, share in found.items() if "coverage" in name) >= 0.8
    assert found["holds, then short"] < 0.1 and found["holds, given four times"] > 0.8


@pytest.mark.parametrize("last", [30, 65, 100])
def test_an_unfinished_last_week_does_not_turn_a_shortage_into_comfort(last):
    study = made_up(place="Yazd", admissions=[*RISING[:-1], last])
    assert outcome(study.forecast("Yazd"), Scenario()).icu.verdict != "holds"
    assert "may be unfinished" in warnings_of(study, "Yazd")[0]
    assert not warnings_of(made_up(admissions=RISING[::-1]), "Fars")


def test_counts_of_patients_that_are_unfilled_or_already_too_high_are_pointed_out():
    study = made_up(place="Yazd", admissions=RISING, icu_occupancy=0 * RISING)
    assert outcome(study.forecast("Yazd"), Scenario()).icu.verdict == "unknown"
    assert "may not be filled in" in warnings_of(study, "Yazd")[0]
    full = made_up(place="Yazd", admissions=RISING, icu_occupancy=RISING // 5)
    assert "50 against 39" in warnings_of(full, "Yazd")[-1]


def test_a_part_of_a_province_gets_a_part_of_its_beds(ostan):
    (found,) = ostan("forecast", "--file", EIGHT, "--disease", "influenza", "--population", 114_000)["places"]
    assert found["ward"]["free_beds"] == pytest.approx(84, abs=1)


def test_districts_of_one_name_stay_apart_and_lone_rows_join_their_week(tmp_path):
    project = Project().with_new_outbreak("made up", diseases()["rsv"])
    for rows in (
        ["Qom,North,2026-10-03,1", "Qom,North,2026-10-10,2"],
        ["Yazd,North,2026-10-03,7"],
        ["Qom,North,2026-10-22,3"],
    ):
        (tmp_path / "a.csv").write_text("\n".join(["province,district,date,new admissions", *rows]), "utf-8")
        project = project.with_import(read_file(tmp_path / "a.csv"))
    study = OutbreakStudy.of(project)
    assert {
        place: study.own("admissions", place).values.tolist() for place in study.counts.tables.places
    } == {
        "North": [1, 2, 3],
        "North, Yazd": [7],
    }


@pytest.mark.parametrize(
    "weekly",
    [{"admissions": [*RISING, 170, 90]}, {"admissions": [*RISING, 180]}, {"ward_occupancy": [*RISING, 60]}],
    ids=["two late weeks", "one late week", "a partial count of patients"],
)
def test_a_sudden_fall_after_a_rise_gives_a_warning_and_no_comfort(weekly):
    study = replace(made_up(**weekly), free_beds=(FreeBeds(place="Fars", ward=200),))
    assert outcome(study.forecast("Fars"), Scenario()).ward.verdict != "holds"
    assert warnings_of(study, "Fars")


def test_a_briefing_admits_guessed_beds_and_old_counts():
    study = made_up(admissions=RISING)
    today = date(2026, 11, 27) + timedelta(11)
    model = replace(study, today=today, free_beds=(FreeBeds(place="Fars", ward=900),)).forecast("Fars")
    old, guessed = doubt_lines(outlook(model, Scenario()).current.doubts)
    assert "ICU beds" in guessed and "30%" in guessed and "11 days old" in old
    assert replace(study, today=today - timedelta(1)).forecast("Fars").doubts[0].cause is Cause.BEDS_ASSUMED
