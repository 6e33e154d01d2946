import csv
from datetime import date

import numpy as np
import pytest
import statsmodels.api as sm

from core._answers.excess import PAPER_END, overview, share_reported
from core._answers.history.checks import admissions_ratios, compare_ifr_sources, ifr_verdict
from core._answers.history.country import summary
from core._answers.history.story import story
from core._basics.errors import InputError
from core._basics.series import Series
from core._data.places.names import IRAN, find_province
from core._data.public import store
from core._inference.baseline import BaselineOptions, Period, published, regress
from core._inference.mixed_effects import mixed_effects
from core._inference.reconstruction import detection_curve


def read(path):
    with path.open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def seasonal(weeks=312, extra=0):
    """Made-up deaths from Monday 29 December 2014, with `extra` a week from 2020."""
    week = np.arange(weeks)
    values = 500 + 40 * np.cos(2 * np.pi * week / 52.18) + 0.2 * week + extra * (week >= 261)
    return Series.weekly(date(2014, 12, 29), np.random.default_rng(1).poisson(values))


def test_provincial_totals_and_their_intervals_equal_the_authors(public, reference):
    rows = read(reference / "province_excess_sum.csv")
    assert len(rows) == 32
    for row in rows:
        net, positive = published(find_province(row["province_name"], or_country=True)).totals()
        theirs = [
            float(row[name])
            for name in ("total_excess", "total_excess_low", "total_excess_high", "total_excess0")
        ]
        assert [net.median, net.low, net.high, positive.median] == pytest.approx(theirs, abs=1)


def test_baselines_match_karlinsky_and_kobak(reference, ostan, tmp_path):
    deaths, theirs = read(reference / "wmd_deaths.csv"), read(reference / "wmd_expected_karlinsky_kobak.csv")
    countries = {row["country"] for row in theirs}
    assert len(countries) == 8
    for country in countries:
        own = [row for row in deaths if row["country"] == country]
        (tmp_path / "a.csv").write_text(
            "date,deaths\n" + "".join(f"{row['start_date']},{row['deaths']}\n" for row in own), "utf-8"
        )
        ours = {
            row["date"]: row["expected"]
            for row in ostan("excess", "--file", tmp_path / "a.csv", "--train-until", "2019-12-31")["periods"]
        }
        starts = {(row["year"], row["time"]): row["start_date"] for row in own}
        for row in (row for row in theirs if row["country"] == country):
            leap = row["time_unit"] == "monthly" and row["time"] == "2"  # theirs ignores February's length
            assert ours[starts[row["year"], row["time"]]] == pytest.approx(
                float(row["baseline"]), rel=0.035 if leap else 0.002
            ), row


def test_prediction_intervals_match_statsmodels():
    series = seasonal(extra=100)
    found = regress(series, BaselineOptions())
    years, weeks = np.array([day.isocalendar()[:2] for day in series.starts.tolist()]).T
    design = np.column_stack([np.eye(52)[np.minimum(weeks, 52) - 1], years - 2015])
    training = (years < 2020) & (weeks < 53)
    theirs = sm.OLS(series.values[training], design[training]).fit().get_prediction(design).conf_int(obs=True)
    assert found.expected + found.margin == pytest.approx(theirs[:, 1])
    assert found.totals().net.low < 5100 < found.totals().net.high


def test_a_left_out_period_has_no_say_in_the_baseline():
    clean = seasonal()
    spiked = clean.with_values(clean.values + 900 * (np.arange(312) // 4 == 60))
    # With no end stated, the training would leave the spike out by itself.
    whole = BaselineOptions(train_until=date(2019, 12, 31))
    options = whole.but(left_out=(Period(start=date(2019, 8, 1), end=date(2019, 9, 5)),))
    assert regress(spiked, options).expected == pytest.approx(regress(clean, options).expected)
    assert regress(spiked, whole).expected.sum() > regress(clean, whole).expected.sum() + 1000


@pytest.mark.parametrize(
    ("series", "until", "message"),
    [
        (seasonal(100), date(2016, 1, 1), "two full years"),
        (Series.weekly(date(2015, 1, 5), np.zeros(300)), None, "no deaths"),
        (seasonal(), date(2030, 1, 1), "End the training earlier"),
    ],
)
def test_an_unusable_history_says_what_is_needed(series, until, message):
    with pytest.raises(InputError, match=message):
        regress(series, BaselineOptions(train_until=until))


def test_about_half_of_the_deaths_were_reported(public, study):
    share = share_reported(published(IRAN), store.national("deaths"), PAPER_END).final_share
    assert 43 < share.median < 55
    ratios = overview(study, IRAN).ratio_to_reference
    assert (
        1
        < np.nanmedian(ratios["50-59"].values)
        < np.nanmedian(ratios["60-74"].values)
        < np.nanmedian(ratios["75+"].values)
    )


def test_national_findings_are_near_the_papers(study):
    whole = summary(study, IRAN)
    assert whole.final("attack_rate").median == pytest.approx(75, abs=4)
    assert whole.final("reinfections").median == pytest.approx(15, abs=3)
    assert "Brazeau" in ifr_verdict(compare_ifr_sources(study))


def test_ages_add_up_and_deadlier_assumptions_need_fewer_infections(study):
    found = story(study, "Qom")
    assert sum(age.median for age in found.deaths_by_age) == pytest.approx(
        found.finals["total_deaths"].median, rel=0.01
    )
    span = found.across_sets["attack_rate"].at(-1)
    assert span.low < found.finals["attack_rate"].low < found.finals["attack_rate"].high < span.high


def test_detection_curve_matches_scipy():
    from scipy.stats import gamma, weibull_min

    days = np.arange(500)
    theirs = np.maximum(gamma.cdf(days, 5, scale=2) - weibull_min.cdf(days, 3.669807, scale=210.7046), 0)
    assert detection_curve() == pytest.approx(theirs / theirs.max(), abs=1e-9)


@pytest.mark.filterwarnings("ignore:The MLE may be")
def test_mixed_model_recovers_made_up_effects():
    rng, month = np.random.default_rng(1), np.tile(np.arange(60) / 3, 12)
    province, intercepts = np.repeat(np.arange(12), 60), rng.normal(0, 0.4, 12)
    wave = 1 + (month > 10)
    ratio = (
        2
        - 0.05 * month
        + 0.3 * (wave == 2)
        + intercepts[province]
        + rng.normal(0, 0.01, 12)[province] * month
        + rng.normal(0, 0.1, 720)
    )
    found = mixed_effects({"province": province, "ratio": ratio, "wave": wave, "month": month})
    x = np.column_stack([np.ones(720), month, wave == 2])
    theirs = sm.MixedLM(ratio, x, province, x[:, :2]).fit(method=["bfgs", "powell"])
    ours = np.array([[each.median, (each.high - each.median) / 1.96] for each in found.fixed.values()])
    assert ours[:, 0] == pytest.approx(theirs.fe_params, abs=1e-4)
    assert ours[:, 1] == pytest.approx(theirs.bse_fe, rel=0.02)
    assert found.fixed["Per month"].low < -0.05 < found.fixed["Per month"].high
    assert found.fixed["Wave 2"].median == pytest.approx(0.3, abs=0.05)
    assert [effect.median for effect in found.intercepts.values()] == pytest.approx(
        intercepts - intercepts.mean(), abs=0.07
    )


def test_admissions_ratio_trends_down_and_varies_most_by_province(public, study):
    found = mixed_effects(admissions_ratios(study))
    assert len(found.intercepts) == 31
    assert found.converged
    assert found.fixed["Per month"].median < 0
    assert np.ptp([effect.median for effect in found.intercepts.values()]) > 2 * abs(
        found.fixed["Wave 5"].median
    )


@pytest.mark.parametrize("place", ["Kerman", "Ilam", "Tehran"])
def test_the_headline_deaths_are_as_uncertain_as_the_excess_behind_them(public, study, place):
    deaths, net = story(study, place).finals["total_deaths"], study.excess(place).totals().net
    assert (deaths.high - deaths.low) / deaths.median == pytest.approx(
        (net.high - net.low) / net.median, rel=0.15
    )
