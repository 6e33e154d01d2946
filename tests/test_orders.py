"""Orders in the fit, renewals, variants and the limit of the population. All counts are made up."""

from datetime import date, timedelta
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core._answers.analyses.kinds import analysis_of
from core._answers.briefing.gather import gather
from core._answers.scenarios.headline import likely_text
from core._answers.scenarios.judging import judged
from core._answers.scenarios.wording import need_lines
from core._basics.task import Task
from core._basics.text import show_date
from core._models.measures import Intervention, measures
from core._models.scenario import Scenario
from core._project.file import open_project
from core._project.outbreak_study import OutbreakStudy

from .test_measures import AFTER_THE_DATA, TODAY, model, rising
from .test_province import project_of, table

ISFAHAN = Path(__file__).parent / "samples" / "isfahan-winter"


@settings(max_examples=12)
@given(
    st.sampled_from(list(measures())), st.lists(st.integers(1, 9), min_size=2, max_size=4), st.integers(0, 5)
)
def test_a_measure_that_is_renewed_equals_one_long_one(key, lengths, after):
    first, measure = AFTER_THE_DATA + timedelta(after), measures()[key]
    starts = (first + timedelta(int(days)) for days in np.cumsum([0, *lengths[:-1]]))
    renewed = tuple(
        Intervention(measure=measure, start=day, days=n, amount=9)
        for day, n in zip(starts, lengths, strict=True)
    )
    long = (Intervention(measure=measure, start=first, days=sum(lengths), amount=9),)
    one, other = (Scenario(measures=steps) for steps in (renewed, long))
    np.testing.assert_array_equal(model().run(one), model().run(other))
    assert judged(model(), one) == judged(model(), other)


def under_order(weeks, start, days=None):
    order = Intervention(measure=measures()["gatherings"], start=start, days=days)
    project = project_of("new-virus", table({("admissions", "Fars"): weeks})).but(in_force=(order,))
    return OutbreakStudy.of(project).forecast("Fars"), order


def test_the_counts_say_what_an_order_did_and_lifting_it_undoes_only_that(on_day):
    on_day(TODAY)
    start, found = date(2026, 10, 28), {}
    for name, weeks in (
        ("worked", [40, 56, 78, 110, 154, 190, 200, 204]),
        ("idle", [40, 56, 78, 110, 154, 215, 301, 421]),
    ):
        fitted, order = under_order(weeks, start)
        lifted, _ = under_order(weeks, start, (AFTER_THE_DATA - start).days)
        kept, without = (
            np.median(each.run_ahead(Scenario()).admissions[-7:].sum(axis=0)) for each in (fitted, lifted)
        )
        found[name] = fitted.achieved([order]).scaled(1 / sum(weeks[-4:])), without / kept
    (worked, rebound), (idle, no_rebound) = found.values()
    assert idle.low == 0 and 1.3 * idle.median < worked.median
    assert 1 <= no_rebound < 0.75 * rebound


def test_a_falling_wave_whose_order_was_lifted_is_at_most_prepare_and_names_it(counties, on_day):
    on_day(date(2027, 1, 24))
    page = gather(open_project(ISFAHAN / "falling.ostan"), Task())
    assert page.usual.week.advice.step in ("carry-on", "prepare")
    assert "Limit gatherings" in page.cautions[0] and "rebound" in page.cautions[0]


def test_a_variant_that_is_no_different_changes_little_and_one_that_harms_more_admits_more():
    def admitted(**variant):
        return np.median(
            model("covid")
            .run_ahead(Scenario(until=AFTER_THE_DATA + timedelta(83), **variant))
            .admissions.sum(axis=0)
        )

    usual = admitted()
    assert admitted(variant_escape=0.01) == pytest.approx(usual, rel=0.03)
    assert admitted(variant_harm=100) == pytest.approx(1.1 * usual, rel=0.03)
    later = admitted(variant_escape=50, variant_from=AFTER_THE_DATA + timedelta(56))
    assert usual < later < admitted(variant_escape=50) < admitted(variant_escape=50, variant_spread=30)


@settings(max_examples=5)
@given(
    st.sampled_from(["forecast", "scenario"]),
    st.floats(1.5, 3),
    st.sampled_from(["pandemic-influenza", "new-virus", "sari"]),
)
def test_nobody_is_infected_or_reported_beyond_the_population(basis, growth, disease):
    people, cases = 20_000, np.round(4000 * growth ** np.arange(-5.0, 1))
    project = project_of(disease, table({("cases", "Fars"): cases})).but(chosen_basis=basis)
    fitted = OutbreakStudy.of(project.with_area(project.area_edit("Fars").but(population=people))).forecast(
        "Fars"
    )
    parts = fitted.by_disease(Scenario(until=fitted.data_end + timedelta(84)))
    assert parts[disease].infections.sum(axis=0).max() <= people * (1 + 1e-6)
    assert fitted.weeks(parts)[0]["cases"].max() <= people - cases.sum()


def test_a_small_icus_line_is_smooth_and_its_highest_point_is_the_stated_peak(on_day):
    on_day(TODAY)
    counts = {
        ("admissions", "Fars"): [14, 16, 15, 17, 19, 18, 21, 22],
        ("icu_occupancy", "Fars"): [2, 1, 3, 2, 2, 3, 2, 3],
    }
    now = analysis_of(project_of("influenza", table(counts))).projection().outlook.current
    band = now.bands["icu"]
    steps = np.diff(band.median[-28:])
    assert np.count_nonzero(np.diff(np.sign(steps[abs(steps) > 0.005]))) <= 3
    widths = (band.high - band.low)[-31:-25]
    assert abs(np.diff(widths)).max() < 0.2 * widths.max()
    assert f"Peak need {round(band.median[-28:].max())} (" in need_lines(now.icu, now.highest("icu"))[0]


def test_the_headline_dates_the_filling_and_not_the_periods_end(on_day):
    days = []
    for ward in (230, 300):
        now = analysis_of(rising(on_day, ward, 900)).projection().outlook.current
        assert now.ward.signal in ("amber", "red") and show_date(now.ward.fills_by) in likely_text(now)
        days.append(now.ward.fills_by)
    assert TODAY < days[0] < now.until and days[0] != days[1]
