"""Seasons and their thresholds. The tables written here are made up."""

import json
from datetime import date, timedelta

import numpy as np
import pytest

from core._answers.outbreak.season import season_of, season_sentence
from core._data.tables.reader import read_file
from core._inference.moving_epidemic import thresholds
from core._models.disease import diseases
from core._project.file import open_project, save_project
from core._project.outbreak_study import OutbreakStudy
from core._project.project import Project

LAST_WEEK = date(2026, 12, 12)


def seasons_file(path, peaks, summer=lambda count: count, step=7):
    """A wave each January, the last one under way."""
    rows, day = [], LAST_WEEK + timedelta(7 - step)
    while (back := 2026 - (day.year - (day.month < 8))) < len(peaks):
        weeks = (day - date(2027 - back, 1, 10)).days / 7
        count = round((5 + peaks[-1 - back] * np.exp(-(weeks**2) / 32)) * step / 7)
        rows.append(f"Fars,{day},{summer(count) if 6 <= day.month <= 8 else count}\n")
        day -= timedelta(step)
    path.write_text(
        f"province,{'date' if step == 1 else 'week starting'},admissions\n" + "".join(rows[::-1]), "utf-8"
    )
    return path


def project_of(path):
    return Project().with_new_outbreak("Flu", diseases()["influenza"]).with_import(read_file(path))


def season(path, left_out=()):
    return season_of(OutbreakStudy.of(project_of(path)), "Fars", left_out)


@pytest.mark.parametrize(
    ("name", "run"), [("flucyl", "all8"), ("flucyl", "first7"), ("flucyl", "first5"), ("iran", "default")]
)
def test_thresholds_match_the_reference(reference, name, run):
    wanted = json.loads((reference / f"thresholds/mem_{name}_output.json").read_text("utf-8"))["runs"][run]
    seasons = np.loadtxt(reference / f"thresholds/mem_{name}_input.csv", delimiter=",", skiprows=1).T[1:]
    found = thresholds(list(seasons[: len(wanted["seasons"])]))
    assert found == pytest.approx([wanted["epidemic_threshold"], *wanted["intensity"].values()], rel=0.01)


@pytest.mark.parametrize(
    ("peak", "level", "words"),
    [
        (20, "baseline", ("not begun", "below")),
        (200, "low", ("low", "near")),
        (900, "very-high", ("very high", "above")),
    ],
)
def test_the_sentence_follows_this_seasons_size(tmp_path, peak, level, words):
    found = season(seasons_file(tmp_path / "a.csv", [180, 220, 160, 240, 200, peak]))
    assert found.level == level and all(word in season_sentence(found) for word in words)


@pytest.mark.parametrize("other", [{"summer": lambda _: ""}, {"summer": lambda _: 0}, {"step": 1}])
def test_missing_summers_and_daily_counts_change_little(tmp_path, other):
    peaks = [900, 1100, 800, 1200, 1000, 1000]
    usual, found = (
        season(seasons_file(tmp_path / "a.csv", peaks)),
        season(seasons_file(tmp_path / "b.csv", peaks, **other)),
    )
    assert found.thresholds == pytest.approx(usual.thresholds, rel=0.2) and found.level == usual.level


def test_too_few_seasons_and_old_counts_are_said(tmp_path, on_day):
    path = seasons_file(tmp_path / "a.csv", [200] * 4)
    assert season(path).level is None and "2 more" in season_sentence(season(path))
    assert "old" not in season_sentence(season(path))
    on_day(date(2027, 3, 1))
    assert season_sentence(season(path)).startswith("These counts are old")


def test_a_season_that_is_left_out_stays_out_in_a_saved_project(tmp_path):
    path = seasons_file(tmp_path / "a.csv", [180, 3000, 220, 160, 240, 200, 900])
    save_project(tmp_path / "a.ostan", project_of(path).but(left_out_seasons=(1400,)))
    left_out = open_project(tmp_path / "a.ostan").settings.left_out_seasons
    assert (season(path).level, season(path, left_out).level) == ("medium", "very-high")


@pytest.mark.parametrize("count", [3, 6])
def test_the_forecast_gives_the_season(ostan, tmp_path, count):
    path = seasons_file(tmp_path / "a.csv", [200] * count)
    found = ostan("forecast", "--file", path, "--disease", "influenza")["places"][0]["season"]
    assert found is None if count == 3 else found["level"] == "low" and 5 < found["threshold"] < 100


@pytest.mark.parametrize(
    ("measure", "days", "count", "words"),
    [
        ("admissions", ["2026-09-01", "2026-10-01", "2026-11-01"], 9, "weekly or daily"),
        ("admissions", ["2026-12-16", "2026-12-17", "2026-12-18"], 9, "weekly or daily"),
        ("admissions", ["2026-11-28", "2026-12-05", "2026-12-12"], 0, "5 more"),
        ("icu occupancy", [f"2026-12-{day:02}" for day in range(1, 19) if day % 7], 9, "5 more"),
    ],
)
def test_thin_counts_get_a_sentence(tmp_path, measure, days, count, words):
    path = tmp_path / "a.csv"
    path.write_text(f"province,date,{measure}\n" + "".join(f"Fars,{day},{count}\n" for day in days), "utf-8")
    assert words in season_sentence(season(path))


def test_a_pandemic_among_the_seasons_does_not_reassure(tmp_path):
    path = seasons_file(tmp_path / "a.csv", [180, 4200, 220, 130, 260, 200, 400])
    assert "not begun" not in season_sentence(season(path)) and "1400–1401" in season_sentence(season(path))
    assert season_sentence(season(path, [1400])).startswith(
        "The season has begun, at medium intensity. The newest"
    )
