"""One forecast for a province and its parts. All counts are made up."""

from dataclasses import replace
from datetime import date, timedelta

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core._answers.outbreak.forecast import forecast_place
from core._basics.beds import KINDS
from core._basics.dataset import Key
from core._basics.place import Place
from core._basics.series import Series
from core._data.places.tree import county
from core._inference.score import at_level
from core._models.measures import Intervention, measures
from core._models.scenario import Scenario

from .test_province import FARS, FIRST, study_of, table

SEEDS = st.integers(0, 10**6)
COUNTIES = [county(name, FARS) for name in "ABCDEF"]
HOSPITALS = [Place(name, name, "hospital", COUNTIES[0]) for name in "XY"]
WEEKS = 8


def province(seed, diseases="influenza"):
    """The first county is two hospitals. The smallest have hardly anybody."""
    rng, series = np.random.default_rng(seed), {}
    course = rng.uniform(0.85, 1.3) ** np.arange(1.0 - WEEKS, 1)
    for place, size in zip([*HOSPITALS, *COUNTIES[1:]], (150, 40, 30, 12, 4, 1, 0.05), strict=True):
        means = {"admissions": 1, "ward_occupancy": 0.6, "icu_occupancy": 0.1}
        series |= {(name, place.key): rng.poisson(size * course * mean) for name, mean in means.items()}
    return study_of(diseases, table(series, *COUNTIES, *HOSPITALS))


@settings(max_examples=6)
@given(
    SEEDS,
    st.sampled_from(["influenza", "covid"]),
    st.sampled_from([None, 4.0, 9.0]),
    st.sampled_from([28, 60]),
)
def test_parts_add_up_in_every_draw(seed, disease, contacts, days):
    study = province(seed, disease)
    scenario = Scenario(contacts=contacts, until=FIRST + timedelta(7 * WEEKS + days - 1))
    for parent, parts in (("Fars", COUNTIES), ("A", HOSPITALS)):
        total = np.sum([study.forecast(part.key).run(scenario) for part in parts], axis=0)
        assert np.allclose(total, study.forecast(parent).run(scenario), rtol=1e-4, atol=1e-4)


@settings(max_examples=6)
@given(SEEDS)
def test_the_first_day_follows_from_todays_count(seed):
    study = province(seed)
    for place in study.places:
        tomorrow = study.forecast(place).run_ahead(Scenario())
        for kind in KINDS:
            today = study.own(f"{kind}_occupancy", place).values[-1]
            assert abs(np.median(getattr(tomorrow, kind)[0]) - today) <= 1 + 0.1 * today


@settings(max_examples=6)
@given(SEEDS, st.floats(2, 25), st.floats(2, 25))
def test_a_stronger_measure_never_raises_a_countys_need_while_it_lasts(seed, cut, more):
    study = province(seed)

    def need(place, cut):
        step = Intervention(measure=measures()["masks"].but(cut=cut, low=cut, high=cut), days=14)
        runs = study.forecast(place.key).run_ahead(Scenario(measures=(step,)))
        return np.array([runs.ward[:14], runs.icu[:14]])

    for place in COUNTIES:
        milder, stronger = need(place, cut), need(place, cut + more)
        assert (stronger <= milder + 0.02).all()
    assert need(COUNTIES[0], cut + more).sum() < need(COUNTIES[0], cut).sum()


@settings(max_examples=6)
@given(SEEDS, st.sampled_from(["influenza", "covid", "sari"]), st.sampled_from([3, 5, 10]))
def test_a_county_that_doubles_weekly_in_a_flat_province_is_forecast_to_rise(seed, disease, level):
    rng = np.random.default_rng(seed)
    series = {("admissions", place.key): rng.poisson(120, WEEKS) for place in COUNTIES[1:]}
    series["admissions", "A"] = doubling = level * 2.0 ** np.maximum(np.arange(WEEKS) - 4, 0)
    coming = forecast_place(study_of(disease, table(series, *COUNTIES)), "A").weeks["admissions"]
    assert (at_level(coming, 0.5)[:2] > doubling[-1]).all()


def test_a_real_fall_of_patients_is_asked_about_and_not_overruled():
    series = {("ward_occupancy", place.key): [20, 35, 60, 90, 110, 120, 110, 95] for place in COUNTIES[1:]}
    series["ward_occupancy", "A"] = [20, 35, 60, 90, 120, 130, 90, 8]
    study = study_of("influenza", table(series, *COUNTIES))
    assert forecast_place(study, "A").ward.peak.median < 25
    assert ("ward_occupancy", "", "A") in study.counts.tables.questioned_series()


@pytest.mark.parametrize("others", [COUNTIES[1:], []], ids=["in a province", "alone"])
@pytest.mark.parametrize("ward", [[0] * WEEKS, [10, 18, 30, 41, 52, 60, 55, 50]])
def test_zero_is_a_count(others, ward):
    series = {
        (name, place.key): [size] * WEEKS
        for place in others
        for name, size in (("ward_occupancy", 50), ("icu_occupancy", 4))
    }
    series |= {
        ("ward_occupancy", "A"): ward,
        ("icu_occupancy", "A"): [0] * WEEKS,
        ("icu_empty", "A"): [15] * WEEKS,
    }
    icu = forecast_place(study_of("influenza", table(series, COUNTIES[0], *others)), "A").icu
    assert icu.verdict == "holds" and icu.peak.median < 4


def test_a_past_day_is_replayed_without_the_later_rows(ostan, tmp_path):
    rows = [f"Qom,{FIRST + timedelta(7 * n)},{30 + 9 * n},50,9" for n in range(14)]
    for name, known in (("all", rows), ("then", rows[:6])):
        header = "province,week starting,new admissions,empty ward beds,empty ICU beds"
        (tmp_path / f"{name}.csv").write_text("\n".join([header, *known]), "utf-8")

    def forecast(name, today, code=0):
        return ostan(
            "forecast", "--file", tmp_path / f"{name}.csv", "--disease", "rsv", "--today", today, code=code
        )

    (replayed,) = forecast("all", "2026-11-16")["places"]
    assert [replayed] == forecast("then", "1405/08/25")["places"]
    assert (replayed["as_of"], replayed["warnings"], replayed["ward"]["missing"]) == (
        str(date(2026, 11, 13)),
        [],
        [],
    )
    assert forecast("then", "2026-12-01")["places"][0]["ward"]["missing"] == ["age"]
    assert "Give a later --today" in forecast("all", "2026-01-01", code=2)


def test_a_few_counties_patients_are_not_taken_for_the_provinces():
    series = {("admissions", "Fars"): [2000, 2040, 1980, 2030, 2010, 1990]}
    alone = forecast_place(study_of("influenza", table(series)), "Fars").ward.peak.median
    for place in COUNTIES[:2]:
        series |= {
            ("admissions", place.key): [100, 104, 97, 99, 103, 101],
            ("ward_occupancy", place.key): [58, 61, 57, 60, 62, 59],
        }
    with_parts = forecast_place(study_of("influenza", table(series, *COUNTIES[:2])), "Fars")
    assert with_parts.ward.peak.median == pytest.approx(alone, rel=0.15)


def test_a_surge_day_after_day_is_no_typo_and_a_leap_may_be_right():
    days = Series.daily(FIRST, [*[1, 0, 1, 2, 0, 1, 1] * 6, 3, 3, 5, 6, 8, 10, 13])
    surge = study_of("influenza", replace(table({}), series={Key("admissions", "Qom"): days}))
    assert not surge.counts.tables.questioned_series()
    leap = forecast_place(study_of("influenza", table({("admissions", "Qom"): [4, 6, 4, 3, 5, 60]})), "Qom")
    assert leap.ward.verdict == "unknown" and at_level(leap.weeks["admissions"], 0.975)[0] > 60
