"""The Rt tab names the disease of the user's counts, and follows its serial interval."""

from pathlib import Path

import pytest

from core._data.tables.reader import read_file

SAMPLES = Path(__file__).parents[1] / "samples" / "what-if"


def showing(user, name):
    user.launch()
    project = user.session.project.with_outbreak(datasets=(read_file(SAMPLES / name, {}),))
    user.session.change(project.but(place="Yazd"))
    view = user.tab("rt")
    view.scope.choose(False)
    user.wait()
    return view


def latest(view):
    return view.result.estimates["Cori"].band.median[-1]


def interval(view):
    return [box.value() for box in view.interval.values()]


def test_influenza_gets_its_own_interval_as_in_the_command(public, user, ostan):
    view = showing(user, "influenza-alone.csv")
    assert view.disease.isVisible() and view.disease.currentText() == "Influenza"
    assert interval(view) == [2.6, 1.5] and "influenza" in view.notes.text()
    printed = ostan("rt", "--file", SAMPLES / "influenza-alone.csv")
    assert latest(view) == pytest.approx(printed["rows"][-1]["median"])
    view.scope.choose(True)
    user.wait()
    assert interval(view) == [6.7, 3.9] and not view.disease.isVisible()


def test_the_user_chooses_among_diseases_and_a_typed_interval_stays(user):
    view = showing(user, "influenza-rises-covid-falls.csv")
    assert view.disease.currentText() == "COVID-19" and latest(view) < 1
    view.disease.choose("influenza")
    user.wait()
    assert 1 < (usual := latest(view)) < 1.2
    assert view.tables()[0].title.count("Influenza") == 1
    user.type(view.interval["si_mean"], "5")
    view.window_days.choose(7)
    user.wait()
    assert interval(view) == [5, 1.5] and latest(view) > usual and "as given" in view.notes.text()
