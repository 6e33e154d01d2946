"""What must hold of the figures behind the What if view. The outbreaks' counts are made up."""

from datetime import date, timedelta
from itertools import pairwise

import numpy as np
import pytest

from core._answers.analyses.kinds import analysis_of
from core._answers.briefing.what_if import gather_what_if, what_if_message
from core._answers.result import Extras
from core._answers.scenarios.ages import by_age
from core._answers.scenarios.comparison_words import comparison_table, delay_warning, difference_sentence
from core._answers.scenarios.horizon import over_the_horizon
from core._answers.scenarios.outlook import outcome
from core._basics.beds import UPPER
from core._basics.errors import InputError
from core._basics.task import Task
from core._data.places.figures import provinces
from core._data.tables.reader import read_file
from core._models.disease import diseases
from core._models.measures import Intervention, measures
from core._models.scenario import PAPERS_PERIOD, Change, Scenario, preset
from core._project import bars
from core._project.file import open_project
from core._project.fitted_places import runnable
from core._project.project import Project, opening_project

from .conftest import ROOT

TOMORROW = date(2026, 12, 22)
COMPARED = Extras(comparison=True, ages=True)
ADMITTED = 60, 75, 100, 130, 170, 220


def influenza_file(folder, children=0):
    """Six weeks of Yazd, of whose patients that share is under 15."""
    weeks = (date(2026, 11, 7) + timedelta(weeks=n) for n in range(6))
    rows = [
        f"Yazd,{day},{count},{round(count / 20)}" + (f",{round(children * count)}" if children else "")
        for day, count in zip(weeks, ADMITTED, strict=True)
    ]
    (path := folder / f"yazd-{children}.csv").write_text(
        "\n".join(["province,week start,admissions,deaths" + ",admissions under 15" * bool(children), *rows]),
        "utf-8",
    )
    return path


def influenza(folder, children=0):
    project = Project().with_new_outbreak("made up", diseases()["influenza"])
    return project.with_import(read_file(influenza_file(folder, children))).with_free_beds(
        "Yazd", ward=200, icu=30
    )


def compared(project, **scenario):
    tried = project.but(scenario=project.settings.scenario.with_sliders(**scenario))
    return analysis_of(tried).result(Task(), COMPARED).comparison


def step(key, **choices):
    return Intervention.of(measures()[key], **choices)


@pytest.mark.parametrize(
    "slider",
    [{"contacts": 6}, {"isolation": 55}, {"doses": 45_000}, {"escape": 70}],
    ids=lambda each: "".join(each),
)
def test_every_province_on_the_opening_map_answers_to_every_slider(slider):
    project = opening_project("Kerman")
    found = analysis_of(project.but(scenario=project.settings.scenario.with_sliders(**slider))).map_values(
        "averted_deaths", Task()
    )
    averted = np.concatenate(list(found.values.values())) * (-1 if "escape" in slider else 1)
    assert len(averted) == 31 and averted.min() > 3  # Three percent is a sixth of the way along the colours.


@pytest.mark.parametrize("place", provinces())
def test_stricter_scenarios_lower_the_chart_and_lack_fewer_bed_days(study, place):
    model = runnable(study, place, "age", "forecast", 40)
    story, first = over_the_horizon(model, opening_project().settings.scenario, None)
    people = model.area.population.sum()
    ladders = {
        "contacts": (7, 6, 5),
        "isolation": (40, 55, 70),
        "doses": (None, 0.012 * people, 0.02 * people),
        "escape": (80, 50, 5),
    }
    for lever, values in ladders.items():
        cases = [outcome(model, story.with_sliders(**{lever: value}), first) for value in values]
        lines = [case.bands["icu"].median for case in cases]
        assert (lines[0] - lines[-1]).max() > 0.04 * lines[0].max(), lever
        for milder, stricter in pairwise(
            case.ward.bed_days_lacking.median + case.icu.bed_days_lacking.median for case in cases
        ):
            assert stricter < milder or stricter == milder == 0, lever


def test_the_kerman_presets_are_set_against_the_papers_icu_beds():
    project = Project().but(model="kerman", scenario=preset("B").but(**PAPERS_PERIOD))
    assert analysis_of(project).result(Task(), COMPARED).outlook.current.icu.free_beds == 300
    typed = project.with_free_beds("Kerman", icu=120)
    assert analysis_of(typed).result(Task()).outlook.current.icu.free_beds == 120


@pytest.mark.parametrize(
    "scenario",
    [
        Scenario(),
        Scenario(contacts=5, doses=8000, first_vaccinated="youngest", stock=100_000),
        Scenario(measures=(step("vaccinate-65"), step("schools", days=14))),
        Scenario(variant_escape=50, variant_harm=50),
    ],
)
def test_ages_add_up_to_the_total_draw_by_draw(counties, tmp_path, scenario):
    isfahan = open_project(ROOT / "tests" / "samples" / "isfahan-winter" / "rising.ostan")
    hospital = isfahan.but(place=analysis_of(isfahan).study.places[-1])
    for project in (influenza(tmp_path, 0.4), hospital, Project()):
        model = analysis_of(project).fitted().model
        case = model.within_reach(scenario)
        ages, runs = by_age(model, case), model.run_ahead(case)
        for name, draws in ages._asdict().items():
            assert draws.min() >= 0
            np.testing.assert_allclose(
                draws.sum(axis=0), getattr(runs, name).sum(axis=0, dtype=float), rtol=1e-5
            )


def test_counted_ages_set_the_shares_and_so_whom_a_vaccine_helps(tmp_path):
    usual, young = influenza(tmp_path), influenza(tmp_path, 0.6)
    (band,), (modelled,), (counted,) = compared(young).ages.shares()
    assert band == "0-14" and counted == pytest.approx(60, abs=1) and modelled == pytest.approx(60, abs=2)
    gains = [
        compared(each, measures=(step("vaccinate-children"),)).outlook.current.averted["admissions"].median
        for each in (usual, young)
    ]
    assert gains[1] > 3 * gains[0] > 0


def test_vaccinating_the_old_averts_their_deaths_alone_and_says_how_many_doses_it_takes(tmp_path):
    found = compared(
        influenza(tmp_path), measures=(step("vaccinate-65", start=TOMORROW, days=28, amount=10),)
    )
    *younger, oldest = found.ages.bands
    assert oldest.averted["deaths"].median > 1 and all(
        abs(each.averted["admissions"].high) < 0.01 for each in younger
    )
    assert found.scenarios[0].costs.doses == pytest.approx(
        0.4 * provinces()["Yazd"].population[13:].sum(), abs=1
    )


def test_the_order_of_vaccination_and_the_stock_decide_who_is_spared(tmp_path):
    project = influenza(tmp_path)
    old, young = (
        compared(project, doses=10_000, stock=60_000, first_vaccinated=first)
        for first in ("oldest", "youngest")
    )
    assert old.scenarios[0].costs.doses == young.scenarios[0].costs.doses == 60_000

    def spared(found, band):
        return (
            found.ages.bands[band].averted["admissions"].median
            / found.ages.bands[band].totals["admissions"].median
        )

    assert spared(old, -1) > spared(old, 0) and spared(young, 0) > spared(young, -1)


def test_pupil_days_count_each_school_day_once(tmp_path):
    saturday = date(2026, 12, 26)
    overlapping = (
        step("schools", start=saturday, days=10),
        step("schools", start=saturday + timedelta(7), days=7),
    )
    people = provinces()["Yazd"].population
    pupils = 0.8 * people[1] + people[2] + 0.6 * people[3]
    assert compared(influenza(tmp_path), measures=overlapping).scenarios[0].costs.pupil_days == round(
        10 * pupils
    )


def test_kept_scenarios_are_told_apart_by_what_they_hold(tmp_path):
    later = TOMORROW + timedelta(14)
    plans = [
        (step("schools", start=day, days=days),)
        for day, days in ((TOMORROW, 14), (TOMORROW, 28), (later, 28))
    ]
    kept = (*(Scenario(measures=each) for each in plans), Scenario(contacts=4.9))
    names = [
        each.name.replace("\u00a0", " ") for each in compared(influenza(tmp_path).but(kept=kept)).scenarios
    ]
    assert names == [
        "Close schools for 14 days",
        "Close schools for 28 days from 22 Dec 2026",
        "Close schools for 28 days from 5 Jan 2027",
        "Contacts −30%",
    ]


def test_the_table_names_the_hospital_that_the_provinces_sums_hide(counties):
    found = compared(
        open_project(ROOT / "tests" / "samples" / "isfahan-winter" / "rising.ostan").but(weeks_ahead=4),
        contacts=3,
    )
    rows = {row[0]: row[1:] for row in comparison_table(found).rows}
    assert found.outlook.current.graver.signal == "green" and found.hardest_pressed.place != "Isfahan"
    assert rows["Fills first"][0].signal == "red" and "الزهرا" in rows["Fills first"][0]


@pytest.mark.parametrize("weeks", [4, 26, 52])
def test_dragging_the_sliders_period_leaves_the_days_that_are_compared(tmp_path, weeks):
    for project in (opening_project().but(weeks_ahead=weeks), influenza(tmp_path).but(weeks_ahead=weeks)):
        usual = compared(project).outlook
        later = compared(project, contacts=5, start=usual.sliders_from + timedelta(10)).outlook
        assert (later.current.until - later.current.start).days + 1 == 7 * weeks
        assert later.unchanged.totals == usual.current.totals


def test_the_mildest_plan_is_enough_and_none_of_its_measures_is_needless(tmp_path):
    project = influenza(tmp_path).with_free_beds("Yazd", ward=260, icu=100).but(weeks_ahead=8)
    found = analysis_of(project).mildest_plan(Task())

    def risk(steps):
        now = compared(project, measures=steps).outlook.current
        return max(now.ward.risk, now.icu.risk)

    assert "mildest plan with which" in found.words and risk(found.steps) <= 1 - UPPER + 0.01
    assert all(risk(tuple(each for each in found.steps if each != left)) > 1 - UPPER for left in found.steps)


def test_any_run_of_edits_leaves_each_bar_where_it_was_put():
    rng, days = np.random.default_rng(0), bars.Days(TOMORROW, TOMORROW, TOMORROW + timedelta(83), True)
    schedule = Change(start=TOMORROW, contacts=5), Change(start=TOMORROW + timedelta(30), isolation=60)
    settings = (
        Project()
        .with_new_outbreak("a", diseases()["influenza"])
        .but(scenario=Scenario(schedule=schedule))
        .settings
    )
    for _ in range(300):
        before = bars.bars_of(settings, days)
        bar, start = before[rng.integers(len(before))], TOMORROW + timedelta(int(rng.integers(70)))
        last, edit = start + timedelta(int(rng.integers(20))), rng.integers(5)
        if edit == 0:
            settings = bars.added(settings, measures()["masks"], start, last)
            assert bars.bars_of(settings, days)[-1][2:4] == (start, last)
        elif edit == 1 and bar.step:
            settings = bars.removed(settings, bar)
            assert len(bars.bars_of(settings, days)) == len(before) - 1
        elif edit == 2:
            settings, new = bars.with_order_changed(settings, bar, bar.kind != "order")
            assert new in bars.bars_of(settings, days)
        else:
            settings = bars.moved(settings, bar, start, last)
            after = bars.bars_of(settings, days)
            assert len(after) == len(before)
            assert bar.kind == "schedule" or after[before.index(bar)][2:4] == (start, last)
    with pytest.raises(InputError, match="before the first"):
        bars.added(settings, measures()["masks"], TOMORROW, TOMORROW - timedelta(1))


def peak_week(*kept, **settings):
    project = open_project(ROOT / "tests" / "samples" / "isfahan-winter" / "peak.ostan")
    return project.but(scenario=Scenario(), kept=kept, **settings)


def test_the_sentence_says_when_the_beds_favour_another_plan(counties, on_day):
    on_day(date(2026, 12, 27))
    more_beds = Scenario(measures=(step("icu-beds", amount=150, place="Isfahan"),))
    found = compared(peak_week(Scenario(measures=(step("vaccinate-65"),)), more_beds))
    assert difference_sentence(found).startswith("Scenario 1 averts")
    assert "But scenario 2 is better for the beds" in difference_sentence(found)
    assert found.scenarios[1].beds["icu"].free[-1] == found.usual.beds["icu"].free[-1] + 150


def test_a_variant_is_not_ranked_with_the_plans_and_a_delay_is_not_called_averted(tmp_path):
    masks, variant = (step("masks", days=14),), Scenario(variant_escape=50, variant_from=TOMORROW)
    project = influenza(tmp_path).but(kept=(Scenario(measures=masks), variant), weeks_ahead=4)
    found = compared(project)
    assert (
        "scenario 2" not in difference_sentence(found)
        and "scenario 1 the wave is not over" in delay_warning(found)[0]
    )
    assert "in scenario 2, that is about −" in difference_sentence(
        compared(project.but(scenario=variant), measures=masks)
    )


def test_the_page_never_leaves_out_the_best_plan(tmp_path):
    kept = tuple(Scenario(contacts=contacts) for contacts in (3, 6, 6.2, 6.4, 6.6))
    page = gather_what_if(influenza(tmp_path).but(kept=kept, scenario=Scenario(contacts=6.8)), Task())
    assert [each.number for each in page.comparison.scenarios] == [1, 4, 5, 6]
    assert "Left out: 2, 3" in what_if_message(page)
