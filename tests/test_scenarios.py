from dataclasses import replace
from datetime import date

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core._answers.analyses.kinds import analysis_of
from core._answers.scenarios.kerman_paper import beside_paper
from core._answers.scenarios.measure_words import lever_notes
from core._answers.scenarios.opening import load_preview
from core._answers.scenarios.outlook import outlook
from core._answers.scenarios.policy_map import map_of_policy
from core._answers.scenarios.sensitivity import grid, tornado
from core._basics.beds import AT_RISK, is_short
from core._basics.task import Task
from core._data.places.figures import provinces
from core._data.tables.reader import read_file
from core._inference.deaths.kerman_calibration import calibrate, shipped_calibration
from core._inference.deaths.practice import PRACTICE_OUTBREAK
from core._inference.simulators.simulator import present_settings
from core._models.age_structured import axes as at
from core._models.age_structured.assumptions import Assumptions, Variant
from core._models.disease import diseases
from core._models.kerman import kernel as kerman
from core._models.kerman.course import CLINICAL, FIRST_ADJUSTMENT, FIRST_DAY, course, simulate
from core._models.scenario import Change, Scenario, kerman_schedule, preset
from core._project.fitted_places import kerman_model, runnable
from core._project.mortality_study import MortalityStudy
from core._project.outbreak_study import OutbreakStudy
from core._project.project import Project, opening_project
from core._project.settings import AreaEdit

SUMMER = Scenario(start=date(2021, 6, 15), until=date(2021, 10, 1))


@pytest.fixture(params=["age", "kerman"])
def model(request, study):
    return runnable(study, "Kerman", request.param, "forecast")


@pytest.fixture
def age(study):
    return runnable(study, "Kerman", "age", "forecast")


@pytest.mark.parametrize(
    ("lever", "values"),
    [
        ("contacts", (6, 8, 10, 12)),
        ("isolation", (70, 50, 30, 10)),
        ("doses", (20000, 8000, 2000, 0)),
        ("escape", (0, 27, 50, 80)),
    ],
)
def test_each_slider_moves_every_draw_strictly_the_right_way(model, lever, values):
    deaths = [model.run(SUMMER.but(**{lever: value}), 16).deaths.sum(axis=0) for value in values]
    assert (np.diff(deaths, axis=0) > 0).all()


def test_untouched_sliders_give_exactly_the_fitted_course(age):
    at_present = present_settings(age, SUMMER)
    fitted = age.fitted(age.timeline.offsets(SUMMER)[1])[at.DEATHS]
    for scenario in (
        SUMMER,
        SUMMER.with_sliders(contacts=at_present.contacts, isolation=at_present.isolation, escape=27),
    ):
        assert np.array_equal(age.run(scenario).deaths, fitted)


def test_policy_leaves_the_past_alone_but_escape_does_not(model):
    late = Scenario(start=date(2021, 8, 20))
    begin, past = model.timeline.offsets(late)[0], model.run(late).infections
    assert np.array_equal(model.run(late.but(contacts=15, doses=0)).infections[:begin], past[:begin])
    assert (model.run(late.but(escape=60)).infections[begin - 1] > past[begin - 1]).all()
    assert "Delta's arrival" in lever_notes(model, late.but(escape=60))["escape"]


def test_contacts_act_against_the_usual_rate(age):
    halved = [
        age.run(Scenario(**levers)).deaths
        for levers in ({"contacts": 3.5}, {"contacts": 5, "present_contacts": 10})
    ]
    assert np.allclose(*halved)


def test_a_schedule_acts_like_the_sliders_and_an_empty_row_ends_it(model):
    row = Change(start=SUMMER.start, contacts=5, isolation=60)
    sliders, scheduled = (
        model.run(SUMMER.but(contacts=5, isolation=60)),
        model.run(SUMMER.but(schedule=(row,))),
    )
    lifted = model.run(SUMMER.but(schedule=(row, Change(start=date(2021, 7, 15)))))
    assert np.array_equal(sliders.deaths, scheduled.deaths)
    assert sliders.deaths.sum() < lifted.deaths.sum() < model.run(SUMMER).deaths.sum()


def risk_for_all_beds(model, kind, scenario):
    beds = model.beds(kind, model.timeline.offsets(scenario)[1], scenario)
    return is_short(getattr(model.run_ahead(scenario), kind), beds.all).any(axis=0).mean()


def test_differences_come_from_paired_draws(age):
    view = outlook(age, Scenario(contacts=6.9), [preset("A")])
    averted, total = view.current.averted["deaths"], view.unchanged.totals["deaths"]
    assert 0 < averted.low < averted.high < (total.high - total.low) / 4
    assert view.kept[0].averted["deaths"].high < 0
    looser, usual = view.kept[0].ward, view.unchanged.ward
    assert looser.verdict == "short" and looser.risk > 0.9 > usual.risk
    assert risk_for_all_beds(age, "ward", view.kept[0].scenario) > 0.9
    assert risk_for_all_beds(age, "ward", view.unchanged.scenario) < 0.5
    assert looser.shortage.first_day < looser.peak_day


def test_it_says_when_vaccination_cannot_matter(age):
    assert "vaccinated by 26\xa0Oct\xa02021. To see an effect" in lever_notes(age, Scenario())["doses"]
    assert "doses" not in lever_notes(age, SUMMER.with_sliders(doses=100))


def test_bands_include_future_drift(age):
    future = np.log(age.rt(age.timeline.offsets(Scenario())[1])[age.timeline.offsets(Scenario())[0] :: 14])
    assert np.diff(future, axis=0).std(axis=1).min() > 0.15


def test_the_grid_and_tornado_point_the_right_way(model):
    peaks = grid("icu", model, SUMMER, Task()).results
    assert peaks[0, -1] < 600 < peaks[-1, 0]
    assert (np.diff(peaks, axis=0) >= 0).all() and (np.diff(peaks, axis=1) <= 0).all()
    found = tornado("deaths", model, SUMMER, Task())
    swings = {swing.label: swing.results for swing in found.swings}
    assert swings["Contact rate"][0] < found.centre < swings["Contact rate"][1]
    assert sum(low != high for low, high in swings.values()) >= 6


def test_the_grids_line_is_never_more_hopeful_than_the_cards():
    project = Project().with_new_outbreak("Practice", diseases()["influenza"])
    study = OutbreakStudy.of(project.with_import(read_file(PRACTICE_OUTBREAK)))
    model = replace(study, plans_from_tomorrow=False).forecast("Kerman")
    region = grid("lacking", model, Scenario(), Task())
    assert region.isolation[4] == 40 and set(region.enough[:, 4]) == {True, False}
    for contacts, is_enough in zip(region.contacts.tolist(), region.enough[:, 4], strict=True):
        cards = outlook(model, Scenario().with_sliders(contacts=contacts, isolation=40)).current
        icu, ward = cards.icu.risk, cards.ward.risk
        assert max(icu, ward) < AT_RISK if is_enough else icu + ward >= AT_RISK


def test_the_same_policy_runs_in_all_provinces_with_doses_scaled(study):
    mild, strict = (
        map_of_policy(analysis_of(Project()).simulator, "future_deaths", preset(letter), None, Task()).values
        for letter in "AC"
    )
    assert len(mild) == 31
    assert all(mild[place] > strict[place] for place in mild)
    assert preset("A").scaled_to(provinces()["Ilam"]).doses == pytest.approx(5000 * 0.183, rel=0.02)


def test_the_stored_opening_result_is_the_live_one(age):
    stored, live = load_preview()[0].current, outlook(age, opening_project().settings.scenario).current
    assert np.allclose(stored.bands["icu"].quantiles, live.bands["icu"].quantiles, rtol=0.01, atol=0.01)


def test_kerman_scenarios_lie_inside_the_papers_intervals_and_in_order(study):
    table = beside_paper(kerman_model(study, "Kerman", as_published=True), Task())
    for row in table.rows:
        assert all(
            theirs.low < ours.median < theirs.high
            for ours, theirs in zip(row[2:8:2], row[3:8:2], strict=True)
        ), row[0]
    assert table.rows[0][2].median == pytest.approx(4263, rel=0.03)
    for column in (2, 4, 6):
        calibrated, a, b, c, d, e, f = (row[column].median for row in table.rows)
        assert a > b > c and f > d > calibrated > e
    calibrated, a, b, _, d, *_ = table.rows
    assert (d[-2:], b[-1], a[-1]) == ([round(d[2].median - calibrated[2].median), 200], -1100, None)


def test_kerman_conserves_people_and_grows_at_its_closed_form_rate():
    area, points = provinces()["Kerman"], np.zeros((FIRST_ADJUSTMENT + 1, 1))
    points[1] = np.log(0.03)
    days = course(area, Scenario(), FIRST_DAY, 700, 1)
    days.contacts[:], days.daily[:, kerman.ISOLATION] = 10, 0.4
    out, state = simulate(area.population.sum(), days, points, CLINICAL[:, None])
    assert state[: kerman.INFECTED_TODAY].sum() == pytest.approx(area.population.sum(), rel=1e-4)
    assert state.min() >= 0
    assert state[kerman.DEAD] == pytest.approx(out[kerman.DEATHS].sum(), rel=1e-3)
    onset, leaving = 1 / 5.5, 0.4 / 3 + 0.6 / 7
    growth = np.linalg.eigvals([[-onset, 0.3], [onset, -leaving]]).max()
    assert np.log(out[kerman.INFECTIONS, 60, 0] / out[kerman.INFECTIONS, 40, 0]) / 20 == pytest.approx(
        growth, rel=0.002
    )


def test_the_kerman_schedule_runs_forwards():
    starts = [row.start for row in kerman_schedule()]
    assert starts == sorted(set(starts))


def test_a_fresh_calibration_gives_the_shipped_one(public, study):
    fresh = calibrate(study.area("Kerman"), study.evidence("Kerman"), True)
    assert fresh.centre == pytest.approx(shipped_calibration("Kerman").centre, abs=0.05)


def at_the_limits(record, **fixed):
    ends = {name: st.sampled_from([p.low, p.high]) for name, p in record.parameters().items()}
    return st.fixed_dictionaries({}, optional=ends).map(lambda values: record(**fixed, **values))


@settings(max_examples=100)
@given(
    st.sampled_from(["age", "kerman"]),
    at_the_limits(Assumptions),
    st.lists(at_the_limits(Variant, arrives=date(2021, 6, 1)), max_size=3),
    at_the_limits(AreaEdit, name="Qom", province="Qom"),
    at_the_limits(Scenario, start=date(2021, 3, 1)),
)
def test_results_stay_possible_at_the_limits_of_every_setting(kind, assumptions, variants, area, scenario):
    project = (
        Project()
        .but(
            assumptions=assumptions.but(variants=(*assumptions.variants, *variants)),
        )
        .with_area(area.but(population=None) if kind == "kerman" else area)
    )  # or it would need public deaths
    model = runnable(MortalityStudy.of(project), "Qom", kind, "forecast", 8)
    runs, people = model.run(scenario, 8), model.area.population.sum()
    assert all(output.min() > -1e-6 * people for output in runs)
    assert runs.deaths.sum(axis=0).max() <= people * 1.001
