"""Seeded properties of the figures that the cards show, over provinces and start days."""

from dataclasses import replace
from datetime import date, timedelta
from functools import lru_cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core._answers.analyses.kinds import analysis_of
from core._answers.scenarios.bed_band import Highest
from core._answers.scenarios.outlook import outlook
from core._answers.scenarios.policy_map import MAP_DRAWS, map_of_policy
from core._answers.scenarios.wording import difference_text, need_lines
from core._answers.verdicts import chance_text
from core._basics.beds import Beds, bed_risk, verdict_of
from core._basics.calendar import days_since
from core._basics.doubt import Cause, Doubt, Effect
from core._basics.series import Series
from core._basics.task import Task
from core._data.places.figures import provinces
from core._inference.simulators.age_structured import AgeSimulator
from core._inference.simulators.simulator import present_settings
from core._models.age_structured.assumptions import Assumptions, Variant
from core._models.scenario import Change, Scenario, preset
from core._project.fitted_places import runnable
from core._project.mortality_study import MortalityStudy
from core._project.project import Project, opening_project
from core._project.settings import AreaEdit

STUDY = MortalityStudy.of(Project())
PLACES = st.sampled_from(list(provinces()))
STARTS = st.dates(date(2021, 2, 1), date(2021, 11, 6))
MODELS = st.sampled_from(["age", "age", "kerman"])


@lru_cache(maxsize=8)
def simulator(place, model="age"):
    return runnable(STUDY, place, model, "forecast", 64)


def card(model, start, days=122, **levers):
    scenario = Scenario(start=start, until=start + timedelta(days)).with_sliders(**levers)
    return outlook(model, scenario).current


def doubts(effect):
    return [Doubt(Cause.MISFIT, "Fars", effect)]


def figures(now):
    return np.array(
        [
            now.totals["deaths"].median,
            now.totals["admissions"].median,
            now.ward.peak.median,
            now.icu.peak.median,
        ]
    )


@settings(max_examples=15)
@given(PLACES, STARTS, st.sampled_from([0, 40, 5000]))
def test_need_hardly_depends_on_the_beds(place, start, beds):
    project = Project().with_area(AreaEdit(name=place, province=place, icu_beds=beds, ward_beds=10 * beds))
    other = runnable(MortalityStudy.of(project), place, "age", "forecast", 64)
    assert figures(card(other, start))[1:] == pytest.approx(
        figures(card(simulator(place), start))[1:], rel=0.05
    )


@settings(max_examples=60)
@given(PLACES, STARTS, MODELS, st.integers(0, 3), st.floats(0.05, 0.5), st.floats(0.05, 0.5))
def test_stricter_is_never_worse_and_more_escape_never_better(place, start, kind, slider, less, more):
    model = simulator(place, kind)
    present = present_settings(model, Scenario(start=start, until=start + timedelta(122)))
    lever, now = [(name, value) for name, value in present._asdict().items() if value is not None][slider]
    values = {
        "contacts": (now * (1 - less), now * (1 + more)),
        "isolation": (now + 100 * less, now - 80 * more),
        "doses": (now * (1 + 5 * less), now * (1 - 2 * more)),
    }.get(lever, (now * (1 - less), now + 100 * more))
    safer, usual, riskier = (figures(card(model, start, **{lever: v})) for v in (values[0], None, values[1]))
    assert (safer <= usual * 1.005).all() and (usual <= riskier * 1.005).all()


@settings(max_examples=30)
@given(PLACES, STARTS | st.just(date(2021, 3, 7)), MODELS, st.floats(6, 9), st.floats(25, 60))
def test_a_days_shift_changes_deaths_by_under_a_tenth(place, start, kind, contacts, isolation):
    model, levers = simulator(place, kind), {"contacts": contacts, "isolation": isolation}
    first, second = card(model, start, **levers), card(model, start + timedelta(1), 121, **levers)
    assert second.totals["deaths"].median == pytest.approx(first.totals["deaths"].median, rel=0.1)


def test_the_command_no_longer_jumps_on_8_march(ostan):
    first, second = (
        ostan("simulate", "Kerman", "--contacts", 8, "--until", "2021-10-22", "--from", day)["deaths"][
            "median"
        ]
        for day in ("2021-03-07", "2021-03-08")
    )
    assert second == pytest.approx(first, rel=0.02)


ROW = Change(start=date(2021, 3, 1), contacts=6)


@settings(max_examples=25)
@given(
    PLACES,
    STARTS,
    MODELS,
    st.sampled_from(
        [{"escape": 80}, {"variant_escape": 60}, {"schedule": (ROW,)}, {"contacts": 8, "doses": 0}]
    ),
)
def test_a_figure_its_difference_and_its_plot_cover_one_period(place, start, kind, levers):
    model, scenario = simulator(place, kind), Scenario(start=start).with_sliders(**levers)
    view = outlook(model, scenario)
    now, begin = view.current, (view.current.start - view.first_day).days
    changed, usual = model.run(scenario), model.run(scenario.unchanged())
    assert (now.start, now.until) == (view.unchanged.start, view.unchanged.until)
    assert np.array_equal(changed.deaths[:begin], usual.deaths[:begin])
    assert now.totals["deaths"].median == pytest.approx(
        np.median(changed.deaths[begin:].sum(axis=0)), rel=1e-4
    )
    whole = np.median((usual.deaths - changed.deaths).sum(axis=0))
    assert now.averted["deaths"].median == pytest.approx(whole, rel=1e-3, abs=0.01)
    assert now.bands["icu"].days[-1] == now.until
    assert now.bands["icu"].median == pytest.approx(np.median(changed.icu, axis=1), rel=1e-4)


def test_a_counterfactual_is_shown_over_all_that_it_changes():
    model = simulator("Kerman", "kerman")
    begin = (outlook(model, preset("D")).current.start - model.first_day).days
    assert np.array_equal(*(model.run(s).infections[:begin] for s in (preset("D"), preset("D").unchanged())))


@settings(max_examples=50)
@given(st.integers(0, 10**6), st.floats(0, 300), st.sampled_from(Effect))
def test_no_shortage_stands_beside_a_low_risk(seed, free, effect):
    need = np.random.default_rng(seed).lognormal(4, 0.4, (5, 200))
    found = bed_risk(need, Beds(np.full(5, free), np.full(5, 2 * free)), date(2030, 1, 1), doubts(effect))
    assert (found.shortage is not None) == (found.verdict in ("at-risk", "short"))
    assert (len(need_lines(found, Highest(found.peak_day, found.peak, False))) > 1) == (
        found.signal in ("amber", "red")
    )
    assert found.shortage is None or (found.risk >= 0.1 and found.shortage.beds > 0 < found.shortage.days)


def test_the_verdicts_thresholds():
    assert [verdict_of(risk) for risk in (0.099, 0.1, 0.5, 0.51)] == [
        "holds",
        "at-risk",
        "at-risk",
        "short",
    ]
    assert [verdict_of(risk, doubts(Effect.ONLY_IF_SURE)) for risk in (0.01, 0.05, 0.9, 0.99)] == [
        "holds",
        "unknown",
        "unknown",
        "short",
    ]
    assert verdict_of(0, doubts(Effect.NO_VERDICT)) == "unknown"
    assert [chance_text(risk) for risk in (0.096, 0.1, 0.504)] == ["9%", "10%", "51%"]


def test_free_beds_change_the_verdict_and_not_the_fit():
    scenario = opening_project().settings.scenario
    study = MortalityStudy.of(Project().with_free_beds("Kerman", ward=4000))
    usual, roomy = (
        outlook(runnable(s, "Kerman", "age", "forecast"), scenario).current for s in (STUDY, study)
    )
    assert (usual.ward.free_beds, usual.ward.all_beds, usual.ward.verdict) == (1345, 4482, "short")
    assert (roomy.ward.free_beds, roomy.ward.verdict, roomy.totals) == (4000, "holds", usual.totals)
    assert study.find_fit("Kerman", "forecast").exact
    days = Scenario(start=date(2021, 6, 1), until=date(2021, 6, 9))
    loads = map_of_policy(analysis_of(Project()).simulator, "icu_load", days, None, Task())
    june = outlook(runnable(STUDY, "Ardabil", "age", "forecast", MAP_DRAWS), days).current.icu
    assert loads.values["Ardabil"] == pytest.approx([100 * june.peak.median / june.free_beds])


@pytest.mark.parametrize("kind", ["age", "kerman"])
def test_admissions_follow_the_confirmed_ones_during_delta(public, kind):
    for place in provinces():
        seen = STUDY.admissions(place)
        days = days_since(seen.starts, date(2021, 7, 1))
        modelled = card(simulator(place, kind), date(2021, 7, 1), 59).totals["admissions"].median
        ratio = modelled / seen.values[(days >= 0) & (days < 60)].sum()
        at_the_floor = simulator(place, kind).level.logs[-22:-8].min() < np.log(0.501)
        assert ratio > 0.8 and (ratio < 1.2 or at_the_floor), place


def test_a_fit_cannot_steer_away_a_later_variant_doses_or_waning():
    """The same fitted past, relabelled as made under each set of assumptions, is what a refit would give."""
    fit, area = STUDY.find_fit("Tehran", "forecast").fit, STUDY.area("Tehran")

    def model(assumptions, area=area, refitted=True):
        label = fit.label.but(assumptions=assumptions) if refitted else fit.label
        return AgeSimulator(area, assumptions, replace(fit, label=label))

    def deaths(assumptions, area=area, refitted=True):
        return outlook(model(assumptions, area, refitted), Scenario()).current.totals["deaths"].median

    usual = Assumptions()
    variant = usual.but(variants=(*usual.variants, Variant(arrives=date(2021, 11, 15), escape=70)))
    assert deaths(variant) == pytest.approx(deaths(variant, refitted=False), rel=1e-3)
    # Steered away, the variant would double the deaths in no draw.
    with_it, without = (model(each).run_ahead(Scenario()).deaths.sum(axis=0) for each in (variant, usual))
    assert np.mean(with_it > 2 * without) > 0.95
    stopped = replace(area, doses=Series.daily(date(2021, 11, 6), np.zeros(30)))
    assert deaths(usual.but(uptake=100), stopped) > 1.1 * deaths(usual.but(uptake=100))
    assert deaths(usual.but(vaccine_days=120)) > 1.1 * deaths(usual)


def test_both_models_give_isolation_the_same_effect():
    """Raising it to 68% does what cutting contacts by a fifth does, in either."""
    for kind in ("age", "kerman"):
        model, start = simulator("Kerman", kind), date(2021, 6, 15)
        isolating, distancing = (
            card(model, start, **lever).averted["deaths"] for lever in ({"isolation": 68}, {"contacts": 5.63})
        )
        assert isolating.median == pytest.approx(distancing.median, rel=0.15)


@pytest.mark.parametrize("lever", [{"contacts": 6.9}, {"isolation": 42}, {"doses": 11_000}, {"escape": 28}])
def test_each_levers_effect_is_uncertain(lever):
    model = simulator("Kerman")
    scenario = model.within_reach(opening_project().settings.scenario)
    usual, changed = (
        model.run_ahead(s).deaths.sum(axis=0) for s in (scenario, scenario.with_sliders(**lever))
    )
    low, high = np.quantile(abs(np.log(changed / usual)), [0.05, 0.95])
    assert high > 1.8 * low


def test_a_difference_is_worded_as_more_or_fewer():
    model, start = simulator("Fars"), date(2021, 7, 1)
    assert difference_text(card(model, start, contacts=6), "deaths").endswith(") fewer than with no change")
    assert difference_text(card(model, start, contacts=8), "deaths").endswith(") more than with no change")


def test_the_shortfall_is_the_peak_less_the_free_beds_and_a_climb_is_no_peak():
    need = np.linspace(0.5, 1, 28)[:, None] * np.linspace(300, 600, 101)
    beds = Beds(np.full(28, 400.0), np.full(28, 900.0))
    rising, falling = (bed_risk(each, beds, date(2026, 12, 1)) for each in (need, need[::-1]))
    assert (rising.verdict, rising.peak.median, rising.shortage.beds) == ("short", 450, 50)
    assert rising.still_rising and not falling.still_rising
