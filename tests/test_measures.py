"""Named measures, the sliders' meaning, and what is enough. All counts are made up, but for the school holiday's."""

from dataclasses import replace
from datetime import date, timedelta
from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core._answers.analyses.kinds import analysis_of
from core._answers.briefing.gather import gather
from core._answers.outbreak.forecast import forecast_place
from core._answers.outbreak.places import ranked
from core._answers.outbreak.transfers import transfers
from core._answers.outbreak.week import rising_diseases
from core._answers.scenarios.judging import judged
from core._answers.scenarios.outlook import outlook
from core._answers.verdicts import verdict_text
from core._basics.task import Task
from core._data.places.tree import county, region
from core._models.disease import diseases
from core._models.measure_effects import central_cut
from core._models.measures import Intervention, measures
from core._models.scenario import Scenario
from core._project.settings import FreeBeds

from .test_outbreaks import EIGHT, RISING, made_up
from .test_province import project_of, study_of, table

AFTER_THE_DATA, TODAY = date(2026, 11, 28), date(2026, 11, 30)
CUTTING = [key for key, each in measures().items() if each.cuts_transmission]


@cache
def model(disease="influenza"):
    beds = (FreeBeds(place="Fars", ward=330, icu=70),)
    return replace(made_up(disease, admissions=RISING), free_beds=beds, today=None).forecast("Fars")


def planned(key, after=0, days=None, **changes):
    measure = measures()[key].but(**changes)
    return Scenario(measures=(Intervention.of(measure, start=AFTER_THE_DATA + timedelta(after), days=days),))


def rising(on_day, ward, icu):
    on_day(TODAY)
    return project_of("influenza", table({("admissions", "Fars"): RISING})).with_free_beds(
        "Fars", ward=ward, icu=icu
    )


def risk(scenario, last_day=27):
    found = judged(model(), scenario.but(until=AFTER_THE_DATA + timedelta(last_day)))
    return np.array([each.risk for each in found.values()])


@settings(max_examples=15)
@given(st.sampled_from(CUTTING), st.integers(1, 12), st.integers(1, 15), st.integers(1, 20))
def test_a_stronger_earlier_or_longer_measure_never_raises_the_risk_while_it_lasts(key, after, days, more):
    own, last = measures()[key], after + days - 1
    usual = risk(planned(key, after, days), last)
    stronger = planned(key, after, days, low=own.low + more, cut=own.cut + more, high=own.high + more)
    for other in (stronger, planned(key, 0, after + days), planned(key, after, days + more)):
        assert (risk(other, last) <= usual).all()
    assert (risk(planned(key, after, days + more)) <= risk(planned(key, after, days))).all()


@pytest.mark.parametrize("key", measures())
def test_a_plan_of_no_days_is_no_change(key):
    (step,) = planned(key, days=0).measures
    scenario = Scenario(measures=(step.but(amount=30),))
    assert (
        np.allclose(model().run(scenario), model().run(Scenario()), rtol=1e-5)
        and (risk(scenario) == risk(Scenario())).all()
    )


@settings(max_examples=8)
@given(st.integers(0, 300), st.sampled_from(["ward", "icu"]))
def test_the_beds_to_add_bring_the_risk_under_a_tenth_and_one_fewer_does_not(free, kind):
    def judged(beds):
        study = replace(made_up(admissions=RISING), free_beds=(FreeBeds(place="Fars", **{kind: beds}),))
        return getattr(forecast_place(study, "Fars"), kind)

    more = judged(free).beds_to_add
    assert judged(free + more).risk < 0.1 and (not more or judged(free + more - 1).risk >= 0.1)


def test_ending_the_sliders_early_does_not_shorten_what_is_judged():
    fortnight = Scenario(contacts=5.5, until=AFTER_THE_DATA + timedelta(13))
    view = outlook(model(), fortnight.but(until=None), [fortnight])
    short, whole = outlook(model(), fortnight).current, view.current
    assert short.until == whole.until and view.kept[0].totals == short.totals
    assert whole.ward.risk < short.ward.risk < view.unchanged.ward.risk


def test_sliders_and_measures_start_tomorrow_and_take_days_to_act(on_day):
    found = analysis_of(rising(on_day, 330, 70)).fitted().model
    usual = found.run(Scenario()).infections[found.known_days :].mean(axis=1)
    for scenario in (Scenario(contacts=5, start=date(2026, 11, 10)), planned("schools")):
        share = found.run(found.within_reach(scenario)).infections[found.known_days :].mean(axis=1) / usual
        assert share[:3] == pytest.approx(1) and 0.9 < share[3] < 1 and share[10] < 0.8


def test_self_isolation_follows_the_diseases_own_timing():
    flu, rsv = (outlook(model(name), Scenario(isolation=60)) for name in ("influenza", "rsv"))
    assert flu.cuts["isolation"] == pytest.approx(0.065, abs=0.005) and rsv.cuts["isolation"] > 0.15
    assert flu.current.averted["admissions"].median < 0.25 * flu.unchanged.totals["admissions"].median


def test_measures_on_the_same_contacts_achieve_less_than_their_product():
    schools, gatherings, masks = (measures()[key] for key in ("schools", "gatherings", "masks"))
    flu = diseases()["influenza"]
    assert 0.26 < central_cut([schools, gatherings], flu, 40) < 1 - 0.83 * 0.74 - 0.03
    assert central_cut([schools, masks], flu, 40) == pytest.approx(1 - 0.83 * 0.88)


def test_a_vaccine_or_an_antibody_acts_only_on_its_own_disease_and_after_its_delay():
    def share(disease, key):
        usual, then = (
            model(disease).run(each).admissions[-28:].mean(axis=1) for each in (Scenario(), planned(key))
        )
        return then / usual

    assert (
        share("influenza", "vaccinate-65")[:14] == pytest.approx(1)
        and share("influenza", "vaccinate-65")[-1] < 0.99
    )
    assert (
        share("influenza", "infant-antibodies") == pytest.approx(1)
        and share("rsv", "infant-antibodies")[-1] < 0.97
    )


@pytest.mark.parametrize(("added", "is_beyond"), [(20, False), (400, True)])
def test_a_plan_of_more_beds_than_exist_says_so_on_screen_and_in_the_briefing(on_day, added, is_beyond):
    project = rising(on_day, 9000, 400)
    project = project.with_area(project.area_edit("Fars").but(icu_beds=450))
    project = project.but(
        scenario=Scenario(measures=(Intervention(measure=measures()["icu-beds"], amount=added),))
    )
    for lines in (analysis_of(project).projection().warnings, gather(project, Task()).decision.reasons):
        assert ("more than the 450 ICU beds that exist" in " ".join(lines)) == is_beyond


def test_added_beds_are_not_green_while_beds_may_be_lacking_before_they_come(on_day):
    more = (Intervention(measure=measures()["icu-beds"], amount=900),)
    full, spare = (rising(on_day, 9000, icu).but(scenario=Scenario(measures=more)) for icu in (10, 200))
    cards = [verdict_text(analysis_of(each).projection().outlook.current.icu) for each in (full, spare)]
    assert cards == ["May be short already", "Beds hold"]


def test_the_weeks_news_names_the_one_virus_that_grows(on_day):
    on_day(TODAY)
    counts = table(
        {("admissions", "Fars", "", "rsv"): RISING, ("admissions", "Fars", "", "influenza"): RISING[::-1]}
    )
    project = project_of("influenza rsv", counts)
    assert "Seemingly on the rise: RSV." in rising_diseases(analysis_of(project).simulator("Fars"))


def test_patients_go_to_the_nearest_place_with_counted_beds_to_spare(counties, on_day):
    on_day(TODAY)
    names = {"Paveh": 0, "Javanrud": 40, "Kangavar": 900}
    series = {("admissions", name): RISING // 8 for name in names}
    series |= {("icu_empty", name): np.full(8, empty) for name, empty in names.items()}
    study = study_of("sari", table(series, *(county(name, region("Kermanshah")) for name in names)))
    (found,) = (
        each
        for each in transfers(study, ranked(study, list(names), Scenario(), Task()))
        if each.kind == "icu"
    )
    assert found[1:] == ("Paveh", "Javanrud", forecast_place(study, "Paveh").icu.wanted.likely)


def test_the_command_takes_measures_from_the_day_after_the_data(ostan):
    def run(*texts, code=0):
        chosen = [part for text in texts for part in ("--intervention", text)]
        found = ostan("forecast", "--file", EIGHT, "--disease", "influenza", *chosen, code=code)
        return found if code else found["places"][0]

    last = [
        run(*texts)["weeks"][3]["admissions"]["median"]
        for texts in ([], ["schools:2026-12-19:7"], ["schools"])
    ]
    assert last[0] > last[1] > last[2] and run("schools:2026-12-12") == run("schools")
    assert run("icu-beds=25")["icu"]["free_beds"] == run()["icu"]["free_beds"] + 25
    for text, words in (
        ("school", "Choose the measure"),
        ("icu-beds", "need a number"),
        ("schools:2026-12-01", "later day"),
        ("schools::two", "whole numbers"),
    ):
        assert words in run(text, code=2)


def test_the_school_holiday_is_set_beside_what_happened(reference):
    from measure.school_holiday import compared

    usual, closed, came = compared()
    assert len(came) == 4 and (closed[1:, 1] < usual[1:, 1]).all()
