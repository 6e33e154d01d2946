"""What must be true of the study's scenarios, on both sides of the data's end."""

from datetime import date, timedelta

import numpy as np
import pytest

from core._answers.scenarios.measure_words import lever_notes
from core._data.places.figures import provinces
from core._inference.simulators.simulator import present_settings
from core._models.age_structured.assumptions import Assumptions
from core._models.age_structured.vaccination import allocate, queued
from core._models.scenario import Scenario
from core._project.fitted_places import runnable
from core._project.settings import from_delta_eve

DRAWS = 16
ROUNDING = 1.001  # Where everyone willing is already vaccinated, two courses differ by rounding alone.
JUNE = Scenario(start=date(2021, 6, 1))
IMMUNITY = Assumptions.parameters()["immunity_days"].label
PERIODS = (from_delta_eve(), JUNE, Scenario(start=date(2021, 10, 1)), Scenario())


def deaths(model, scenario):
    return np.median(model.run_ahead(scenario).deaths.sum(axis=0))


@pytest.fixture
def kerman(study):
    return runnable(study, "Kerman", "age", "forecast", DRAWS)


@pytest.mark.parametrize("place", provinces())
def test_stricter_settings_do_not_raise_deaths(study, place):
    model = runnable(study, place, "age", "forecast", DRAWS)
    people = model.area.population.sum()
    for period in map(model.within_reach, PERIODS):
        usual, doses = deaths(model, period), present_settings(model, period).doses
        faster = [period.with_sliders(doses=doses + share * people) for share in (0.001, 0.005, 0.015)]
        for scenario in (*faster, period.but(doses=0.03 * people), period.but(doses=2_000_000)):
            assert deaths(model, scenario) <= ROUNDING * usual, scenario
        for lever, values in {"contacts": (6.5, 5), "isolation": (50, 70)}.items():
            mild, strict = (deaths(model, period.but(**{lever: value})) for value in values)
            assert strict < mild < 0.95 * usual, (period, lever)


def test_the_command_gives_fewer_deaths_for_faster_vaccination(ostan):
    command = "simulate", "Kerman", "--from", "2021-06-01"
    settings = ("--doses", 0), (), ("--doses", 20_000), ("--doses", 100_000), ("--doses", 2_000_000)
    medians = [ostan(*command, *each)["deaths"]["median"] for each in settings]
    assert (np.diff(medians) < 0).all()


def test_a_scenario_at_the_present_settings_is_carried_on_as_no_change_is(kerman):
    assert np.allclose(kerman.run(JUNE.but(contacts=7)).deaths, kerman.run(JUNE).deaths, rtol=1e-3)


def test_a_start_on_either_side_of_the_datas_end_gives_much_the_same(kerman):
    earlier, later = (
        kerman.run(Scenario(start=start, until=date(2022, 3, 1), contacts=6)).deaths[-100:].sum()
        for start in (kerman.data_end, kerman.data_end + timedelta(1))
    )
    assert earlier == pytest.approx(later, rel=0.05)


def test_a_what_if_is_not_steered_away_in_a_scenario(kerman):
    immunity = next(each for each in kerman.variations() if each.parameter.label == IMMUNITY)
    shorter, longer = (deaths(model, JUNE.but(doses=20_000)) for model in immunity.models)
    assert shorter > deaths(kerman, JUNE.but(doses=20_000)) > longer


def test_doses_that_wait_are_not_lost():
    area = provinces()["Kerman"]
    given = allocate(area, Assumptions(), np.full(30, 2e6))
    taken = queued(given, np.zeros_like(given), area.population)
    assert np.allclose(taken.sum(axis=0), given.sum(axis=0), atol=1)
    assert (taken[0] <= 0.501 * area.population).all()
    assert np.array_equal(queued(given, given, area.population), given)


def test_the_note_says_why_a_setting_can_be_worse(kerman):
    def note(scenario):
        return lever_notes(kerman, scenario).get("doses", "")

    assert "fewer people are vaccinated" in note(Scenario(start=date(2021, 9, 1), doses=15_000))
    assert "no booster" in note(Scenario(start=date(2020, 6, 1), doses=20_000))
    assert "fewer people are vaccinated" not in note(JUNE.but(doses=100_000))
    assert "than with no change" not in note(JUNE)
