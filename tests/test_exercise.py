"""A pandemic plan without counts, and the supplies that any scenario takes."""

from datetime import date, timedelta

import numpy as np
import pytest
from scipy.optimize import fixed_point

from core._answers.analyses.kinds import analysis_of
from core._answers.result import Extras
from core._answers.scenarios.comparison_words import comparison_table
from core._answers.scenarios.supplies import daily_needs
from core._basics.errors import InputError
from core._basics.task import Task
from core._data.tables.reader import read_file
from core._inference.simulators.simulator import Runs
from core._models.age_structured.constants import contacts
from core._models.disease import Disease, diseases
from core._models.exercise import PANDEMICS, Exercise
from core._models.scenario import Scenario
from core._models.supplies import Demand, OwnRatio, Supplies, shipped_ratios
from core._project.file import open_project, save_project
from core._project.project import Project

from .conftest import ROOT
from .test_what_if import influenza, step

ARRIVES = date(2027, 1, 9)


def plan(key="pandemic-influenza", province="Kerman", **choices):
    disease = diseases()[key] if isinstance(key, str) else key
    return Project().with_exercise(province, disease, Exercise(arrives=ARRIVES, **choices))


def result_of(project):
    return analysis_of(project).result(Task(), Extras(comparison=True))


@pytest.mark.parametrize("key", PANDEMICS)
def test_the_share_infected_solves_the_final_size_equation(key):
    disease = diseases()[key].but(immunity_days=Disease.parameters()["immunity_days"].high)
    model = analysis_of(plan(disease)).fitted().model
    people, severe = model.area.population, disease.by_age("admission")
    # Those who will be admitted spread it until they are. Row i is whom a person of age i meets.
    days = (1 - severe) * disease.infectious_days + severe * disease.admission_days
    exposure = contacts(model.area) * days
    exposure *= disease.basic_r / np.linalg.eigvals(exposure).real.max()
    susceptible = 1 - disease.immune / 100
    attack = fixed_point(
        lambda share: susceptible * -np.expm1(-exposure @ share), np.full(17, 0.9), method="iteration"
    )
    infections = model.run_ahead(Scenario(until=ARRIVES + timedelta(200))).infections[:, 0]
    assert infections.sum() == pytest.approx(attack @ people, rel=0.02)


def test_spread_severity_and_the_vaccines_day_each_do_what_they_say():
    usual, slower, milder = (
        result_of(plan("new-virus", **each)).outlook.current for each in ({}, {"spread": 2}, {"severity": 50})
    )
    assert slower.ward.peak_day > usual.ward.peak_day + timedelta(20)
    assert milder.totals["admissions"].median == pytest.approx(
        usual.totals["admissions"].median / 2, rel=0.05
    )
    early, late = (
        result_of(
            plan("new-virus").but(
                scenario=Scenario(doses=15_000, lasts=1, doses_from=ARRIVES + timedelta(day))
            )
        ).outlook
        for day in (0, 150)
    )
    assert early.current.ward.peak.median < 0.8 * late.current.ward.peak.median
    assert late.current.ward.peak.median == pytest.approx(usual.ward.peak.median, rel=0.001)


def test_each_supply_equals_the_worked_example_in_the_manual():
    day = np.ones((1, 1))
    runs = Runs(infections=10_000 * day, admissions=200 * day, deaths=day, ward=100 * day, icu=20 * day)
    demand = Demand.of(shipped_ratios({"influenza"}))
    needs = {name: round(daily.item(), 1) for name, daily in daily_needs(runs, runs, demand).items()}
    assert needs == {
        "ventilators": 10,
        "oxygen_m3_per_day": 1584,
        "nurses": 160.6,
        "doctors": 32.6,
        "antiviral_courses": 700,
    }
    manual = (ROOT / "docs" / "supplies.md").read_text("utf-8")
    assert all(f"= {need:,g}" in manual for need in (*needs.values(), 1584 / demand.cylinder))
    assert Demand.of(shipped_ratios({"covid"})).rates.ventilators == (0, pytest.approx(0.667))


def test_supplies_add_up_from_the_counties_to_the_province(counties):
    isfahan = open_project(ROOT / "tests" / "samples" / "isfahan-winter" / "rising.ostan")
    for project in (plan().but(scenario=Scenario(contacts=6)), isfahan):
        table = analysis_of(project).weekly_needs(Task())
        places = len({row[0] for row in table.rows})
        whole, *parts = np.array([row[2:] for row in table.rows]).reshape(places, -1, len(table.columns) - 2)
        assert places > 10 and whole.min(axis=0).max() > 0
        np.testing.assert_allclose(np.sum(parts, axis=0), whole, rtol=1e-3, atol=0.01)


def test_what_runs_out_first_is_said_only_of_what_was_typed(tmp_path):
    def last_row(project, **stocks):
        typed = project.with_outbreak(
            settings=project.settings.with_supplies(Supplies(place=project.settings.place, **stocks))
        )
        return comparison_table(result_of(typed).comparison).rows[-1], analysis_of(typed).result(Task()).week

    assert last_row(plan())[0][0] == "Antiviral courses"
    assert last_row(plan(), ventilators=400, nurses=500)[0][1].startswith("Nurses on the roster: by")
    assert last_row(plan(), ventilators=1e5)[0][1] == "None of those typed"
    assert not last_row(influenza(tmp_path), ventilators=1000)[1].runs_out
    assert last_row(influenza(tmp_path), ventilators=3)[1].runs_out.endswith(": Ventilators.")
    assert (
        last_row(influenza(tmp_path), ventilators=0, nurses=1)[1].runs_out
        == "Short now: Ventilators; Nurses on the roster."
    )


def test_a_plan_that_is_given_counts_equals_an_outbreak_started_from_them(counties, tmp_path):
    rows = (
        f"Kerman,{date(2026, 11, 28) + timedelta(weeks=n)},{count}" for n, count in enumerate((20, 55, 150))
    )
    (path := tmp_path / "first.csv").write_text("\n".join(["province,week start,admissions", *rows]), "utf-8")
    kept = (Scenario(measures=(step("schools", start=ARRIVES, days=28),)),)
    planned = plan(spread=2.4, severity=200).but(kept=kept)
    started = Project().with_new_outbreak("a", diseases()["pandemic-influenza"]).but(kept=kept)
    assert result_of(planned).week is None and planned.outbreak.title.endswith("(exercise)")
    one, other = (result_of(each.with_import(read_file(path))) for each in (planned, started))
    assert one.week and not one.project.outbreak.is_exercise and len(one.comparison.scenarios) == 1
    assert comparison_table(one.comparison).rows == comparison_table(other.comparison).rows


def test_a_plan_takes_the_beds_that_another_outbreak_counted(counties):
    isfahan = open_project(ROOT / "tests" / "samples" / "isfahan-winter" / "peak.ostan")
    found = result_of(isfahan.with_exercise("Isfahan", diseases()["new-virus"], Exercise(arrives=ARRIVES)))
    assert (
        found.outlook.current.icu.free_beds
        == analysis_of(isfahan).result(Task()).outlook.current.icu.free_beds
    )
    assert len(found.counties.counties) > 20


def test_the_command_gives_forecasts_keys_and_saves_a_plan_that_opens(ostan, tmp_path):
    (forecast,) = ostan(
        "forecast",
        "--file",
        ROOT / "tests/samples/what-if/one-province.csv",
        "--disease",
        "sari",
        "--today",
        "2026-12-20",
    )["places"]
    command = "plan", "کرمان", "--disease", "influenza-2009", "--arrives", ARRIVES, "--intervention", "masks"
    (place,) = ostan(*command, "--save", tmp_path / "a.ostan")["places"]
    assert place.keys() == forecast.keys() | {"infections"} and place["icu"].keys() == forecast["icu"].keys()
    assert (
        len(place["weeks"]) == 52
        and "antiviral_courses" in place["resources"].keys() - forecast["resources"].keys()
    )
    now = result_of(open_project(tmp_path / "a.ostan")).comparison.scenarios[0]
    assert place["infections"]["median"] == now.outcome.totals["infections"].median
    assert place["resources"]["nurses"]["median"] == now.takes.needs["nurses"].median


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (("--spread", "0.5"), "Spread"),
        (("--severity", "nan"), "Severity"),
        (("--basis", "forecast"), "no counts"),
        (("--doses-from", "2030-01-01"), "--doses"),
        (("--weeks", "90"), "1 to 52"),
    ],
)
def test_impossible_values_get_a_clear_message(ostan, flags, words):
    assert words in ostan("plan", "Kerman", "--disease", "new-virus", *flags, code=2)


def test_the_most_extreme_plan_still_opens_and_an_impossible_ratio_is_refused(tmp_path):
    with pytest.raises(InputError, match="Hours that a nurse or doctor works"):
        OwnRatio(key="working-week", value=0)
    save_project(
        tmp_path / "a.ostan",
        plan("influenza-1918", spread=8, severity=300).but(own_ratios=(OwnRatio(key="severe", value=0),)),
    )
    view = result_of(open_project(tmp_path / "a.ostan")).outlook
    assert 0.9 * view.population < view.current.totals["infections"].median < 1.3 * view.population
