"""The ladder of advice, and measures in force. All counts are made up."""

from datetime import date, timedelta

import numpy as np
import pytest

from core._answers.advice.ladder import Ready
from core._answers.advice.wording import asked_lines, ready_text
from core._answers.analyses.kinds import analysis_of
from core._answers.briefing.gather import gather, message
from core._answers.outbreak.forecast import statuses
from core._answers.scenarios.comparison import compared
from core._answers.scenarios.comparison_words import comparison_table
from core._answers.scenarios.judging import judged
from core._answers.scenarios.outlook import outlook
from core._answers.scenarios.plans import share_lacking
from core._basics.beds import Wanted
from core._basics.task import Task
from core._inference.outbreak.growth import trend_of
from core._models.measures import Intervention, measures
from core._models.scenario import Scenario
from core._project.orders import with_lifted, with_ordered
from core._project.practice import with_practice
from core._project.project import Project

from .test_colours import three_counties
from .test_measures import TODAY, model, rising
from .test_outbreaks import RISING
from .test_province import project_of, table

TOMORROW, DATA_END = TODAY + timedelta(1), date(2026, 11, 27)


def advice(project):
    return analysis_of(project).result(Task()).week.advice


def ordered(project, key, start, days=None):
    return with_ordered(project, [Intervention(measure=measures()[key], start=start, days=days)], TOMORROW)


def admissions(project):
    return analysis_of(project).projection().outlook.current.totals["admissions"].median


@pytest.mark.parametrize(
    ("ward", "icu", "step"), [(9000, 900, "carry-on"), (640, 900, "prepare"), (220, 900, "act")]
)
def test_closures_are_proposed_only_once_the_area_is_likely_to_overfill(on_day, ward, icu, step):
    found = advice(rising(on_day, ward, icu))
    heaviest = max((each.measure.burden for each in found.proposed), default=0)
    assert found.step == step and (heaviest > 2) == (step == "act") and bool(heaviest) == (step != "carry-on")


def test_each_plan_spares_most_of_the_beds_and_no_part_of_it_would(on_day):
    project = rising(on_day, 220, 900)
    fitted, plans = analysis_of(project).fitted().model, advice(project).plans

    def lacking(steps):
        return share_lacking(fitted, fitted.within_reach(Scenario(measures=steps)))

    assert 1 <= len(plans) <= 3 and {step.start for plan in plans for step in plan.steps} == {TOMORROW}
    worst = max(lacking(plan.steps) for plan in plans)
    assert worst < lacking(()) / 2
    for steps in (plan.steps for plan in plans):
        assert all(lacking(steps[:n] + steps[n + 1 :]) > worst for n in range(len(steps)))


def test_no_more_beds_are_proposed_than_the_place_could_open(on_day):
    project = rising(on_day, 9000, 5)
    (ready,) = advice(project.with_area(project.area_edit("Fars").but(icu_beds=19))).beds
    assert ready == ("Fars", "icu", (10, 10), (19, 19))


def test_old_or_assumed_figures_get_a_request_for_counts(on_day):
    project = rising(on_day, 400, 90)
    assert (
        "count their empty beds"
        in asked_lines(
            advice(
                project.with_free_beds("Fars", ward=None, icu=None).with_area(
                    project.area_edit("Fars").but(ward_beds=9e4, icu_beds=9e3)
                )
            )
        )[0]
    )
    on_day(TODAY + timedelta(30))
    assert asked_lines(advice(project)) == ["Proposed: ask the hospitals for the counts that are missing."]


def test_following_the_advice_asks_for_nothing_more_that_week(on_day):
    project = rising(on_day, 220, 900)
    first = advice(project)
    then = advice(project := with_ordered(project, first.proposed, TOMORROW))
    assert (then.step, then.beds, then.ordered, then.proposed) == ("act", first.beds, first.proposed, ())
    tried = project.but(scenario=Scenario(measures=first.proposed))
    assert admissions(tried) == admissions(project)


def test_on_the_forecast_basis_an_order_counts_less_as_the_counts_come_to_show_it(on_day):
    project = rising(on_day, 220, 900)
    new, recent, old = (
        admissions(ordered(project, "gatherings", DATA_END - timedelta(days))) / admissions(project)
        for days in (0, 6, 40)
    )
    assert max(new, recent) < 0.85 and old == pytest.approx(1, abs=0.07)
    ended = with_lifted(ordered(project, "gatherings", DATA_END - timedelta(30)), "gatherings", TOMORROW)
    assert ended.settings.in_force[0].last_day == TODAY and admissions(ended) > 1.1 * admissions(project)


def test_a_measure_is_lifted_once_counts_fall_and_the_beds_hold_without_it(on_day):
    on_day(TODAY)
    project = project_of("influenza", table({("admissions", "Fars"): RISING[::-1]}))
    project = ordered(project.with_free_beds("Fars", ward=900, icu=200), "schools", date(2026, 10, 20))
    assert asked_lines(advice(project)) == ["Can be lifted: Close schools."]
    assert asked_lines(advice(ordered(rising(on_day, 9000, 900), "masks", DATA_END)))[-1] == "Keep: Masks."


def test_beds_added_in_a_county_count_for_its_province_until_they_have_been_counted(on_day):
    on_day(TODAY)
    project, step = (
        three_counties().but(place="Fars"),
        Intervention(measure=measures()["icu-beds"], amount=12),
    )

    def usable(project):
        return analysis_of(project).projection().outlook.current.icu.free_beds

    tried = project.but(scenario=Scenario(measures=(step.but(place="Centre"),)))
    soon, long_ago = (
        with_ordered(project, [step.but(place="Centre", start=day)], TOMORROW) for day in (TODAY, DATA_END)
    )
    assert [usable(each) - usable(project) for each in (tried, soon, long_ago)] == [12, 12, 0]
    assert "Add ICU beds in Centre (12)" in message(gather(tried, Task()))


@pytest.mark.parametrize(
    ("before", "last", "trend"), [(674, 698, 0), (698, 467, -1), (250, 405, 1), (2, 3, 0)]
)
def test_the_trend_agrees_with_the_two_counts_beside_it(before, last, trend):
    assert trend_of(before, last) == trend


def test_more_escape_never_moves_a_shortage_later():
    days = [
        judged(model(), Scenario(variant_escape=escape))["ward"].at_risk_from for escape in (0, 30, 59, 90)
    ]
    assert days == sorted(days, reverse=True) and days[0] > days[-1]


def test_no_deaths_are_averted_where_none_were_given():
    view = outlook(model(), Scenario(contacts=5))
    titles = [row[0] for row in comparison_table(compared(model(), view, ())).rows]
    assert "Admissions averted" in titles and not any("Deaths" in title for title in titles)


@pytest.mark.parametrize("province", ["Kermanshah", "Ilam", "Tehran"])
def test_the_practice_outbreak_is_green_but_for_its_centre_which_a_slider_helps(counties, on_day, province):
    on_day(TODAY)
    analysis = analysis_of(with_practice(Project(), province, TODAY))
    study, places = analysis.study, analysis.study.counts.tables.places
    usual, fewer = (statuses(study, places, each, Task()) for each in (Scenario(), Scenario(contacts=4)))
    (pressed,) = np.flatnonzero([each.graver.signal != "green" for each in usual])
    assert usual[pressed].population == max(each.population for each in usual)
    assert fewer[pressed].icu.chance < 0.7 * usual[pressed].icu.chance
    assert analysis.result(Task()).week.advice.step == "prepare" and not analysis.projection().warnings


@pytest.mark.parametrize(
    ("likely", "words"),
    [(0, "up to 25 more ICU beds"), (1, "one to 25 more ICU beds"), (9, "9 more ICU beds, perhaps 25")],
)
def test_the_beds_to_make_ready_are_named_in_the_right_number(likely, words):
    assert ready_text(Ready("Fars", "icu", Wanted(likely, 25))) == f"Proposed for Fars: {words}."
