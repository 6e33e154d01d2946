import csv
import io
from dataclasses import replace
from datetime import date

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from core._answers.rt import FIRST_WAVE_END, reports_of, rt_view
from core._basics.dataset import Dataset, Key
from core._basics.errors import InputError
from core._basics.series import Series
from core._basics.task import Task
from core._data.places.names import IRAN
from core._inference.rt import fatality, renewal
from core._inference.rt.analysis import RtAnalysis, RtCounts, RtOptions

START = date(2020, 3, 1)


def table(path):
    return np.genfromtxt(path, delimiter=",", names=True)


def analysis(cases, recoveries=None, deaths=None, **options):
    series = [
        values if values is None or isinstance(values, Series) else Series.daily(START, values)
        for values in (cases, recoveries, deaths)
    ]
    return RtAnalysis(RtCounts(*series, 80e6, 8000), RtOptions(**options))


def test_cori_matches_epiestim(reference, ostan):
    incidence = table(reference / "epiestim_flu2009_incidence.csv")["incidence"]
    discretised = table(reference / "epiestim_flu2009_expected_discretised_si.csv")["probability"]
    assert renewal.cori_interval(2.6, 1.5, len(discretised)) == pytest.approx(discretised, abs=1e-9)
    theirs = table(reference / "epiestim_flu2009_expected_non_parametric_si.csv")
    ours = renewal.cori_quantiles(incidence, table(reference / "epiestim_flu2009_si.csv")["probability"], 7)
    assert ours[:, 7:] == pytest.approx(
        np.array([theirs["q025"], theirs["median"], theirs["q975"]]), rel=1e-6
    )
    theirs = table(reference / "epiestim_flu2009_expected_parametric_si.csv")
    rows = ostan(
        "rt",
        "--file",
        reference / "epiestim_flu2009_incidence.csv",
        "--method",
        "cori",
        "--si-mean",
        2.6,
        "--si-sd",
        1.5,
    )["rows"]
    assert rows[0]["date"] == "2009-05-04"
    assert [row["median"] for row in rows] == pytest.approx(theirs["median"], rel=1e-6)


def test_wallinga_teunis_matches_the_r0_package(reference):
    incidence = table(reference / "r0_germany1918_incidence.csv")["incidence"]
    interval = table(reference / "r0_germany1918_gt_derived.csv")["probability"]
    assert renewal.rounded_interval(3, 1.5, 13) == pytest.approx(interval, abs=1e-6)
    daily, weekly = (renewal.wallinga_teunis_quantiles(incidence, interval, window)[1] for window in (1, 7))
    assert daily[:10] == pytest.approx(
        table(reference / "r0_germany1918_expected_td_daily.csv")["R"], rel=5e-4
    )
    assert weekly[6::7] == pytest.approx(
        table(reference / "r0_germany1918_expected_td_weekly.csv")["R"], rel=5e-4
    )


def test_fatality_ratios_match_the_cfr_package(reference):
    delays = {"gamma": stats.gamma(2.4, scale=3.33), "lognormal": stats.lognorm(0.44, scale=np.exp(2.577))}
    cases = list(csv.DictReader(io.StringIO((reference / "cfr_expected.csv").read_text("utf-8"))))
    assert len(cases) == 7
    for case in cases:
        data = table(reference / f"cfr_{case['data'].split()[0]}.csv")[
            : 30 if "rows" in case["data"] else None
        ]
        if delay := delays.get(case["delay_density"].split("(")[0]):
            ours = fatality.corrected(data["cases"], data["deaths"], delay.pdf(np.arange(len(data))))
        else:
            ours = fatality.crude(data["cases"], data["deaths"])
        ours = (
            fatality.share_reported(ours, float(case["severity_baseline"]))
            if case["severity_baseline"]
            else ours
        )
        assert [ours.median, ours.low, ours.high] == pytest.approx(
            [float(case[name]) for name in ("estimate", "low", "high")], rel=5e-4
        ), case


def seird_outbreak(rt, share=0.1):
    """Made-up reports: a cohort model in quarter days, written apart from the product's."""
    time = np.arange(0, 120, 0.25)
    onset, recovery, death = (
        stats.gamma((m / s) ** 2, scale=s * s / m).pdf(time) / 4
        for m, s in ((5.5, 2.29), (22.2, 10), (22.3, 9.4))
    )
    infectious = 1 - np.cumsum(np.convolve(onset, recovery))[: len(time)]
    exposed = np.append(20_000.0, np.zeros(4 * len(rt) - 1))
    for now in range(1, len(exposed)):
        exposed[now] = rt[now // 4] * np.convolve(exposed[:now], infectious)[now - 1] / infectious.sum()
    onsets = np.convolve(exposed, onset)[: len(exposed)]
    flows = onsets * share, np.convolve(onsets, recovery) * 0.986 * share, np.convolve(onsets, death) * 0.014
    return [
        np.random.default_rng(1).poisson(flow[: len(exposed)].reshape(-1, 4).sum(axis=1)) for flow in flows
    ]


@pytest.mark.parametrize(("window", "with_recoveries"), [(7, True), (14, True), (7, False)])
def test_seird_recovers_a_known_rt(window, with_recoveries):
    cases, recoveries, deaths = seird_outbreak(np.repeat([2.2, 0.7], 60))
    found = analysis(cases, recoveries if with_recoveries else None, deaths, window=window)
    assert found.share() == pytest.approx(0.1, rel=0.2)
    band = found.rt("seird", Task()).band
    for day, truth in ((np.datetime64(START) + 55, 2.2), (np.datetime64(START) + 105, 0.7)):
        estimate = band.at(int(np.searchsorted(band.days, day)))
        assert estimate.median == pytest.approx(truth, rel=0.06)
        assert estimate.low < truth < estimate.high


def test_irans_first_wave(public, study):
    view = rt_view(reports_of(study, IRAN), RtOptions(until=FIRST_WAVE_END), 1, Task())
    at = {day: index for index, day in enumerate(view.counts.starts.tolist())}
    rt = view.estimates["SIRD, under-reporting"].band
    assert not any("SEIRD" in label for label in view.estimates)
    assert rt.low[at[date(2020, 3, 8)]] > 1 > rt.high[at[date(2020, 4, 15)]]
    crude, fixed = (view.fatality.curves[name].values for name in ("crude", "fixed"))
    quoted = crude[at[date(2020, 2, 25)]], crude[at[date(2020, 3, 23)]], fixed[at[date(2020, 3, 16)]]
    assert quoted == pytest.approx((16.84, 7.86, 17.97), abs=0.005)
    assert (crude[at[date(2020, 3, 2)]], fixed[at[date(2020, 4, 12)]]) == pytest.approx(
        (4.40, 8.87), abs=0.005
    )
    lower, same, higher = (view.active_ahead[factor].values for factor in (0.8, 1.0, 1.2))
    assert lower[60] < same[60] < higher[60] and same[0] == pytest.approx(view.active.values[-1], rel=0.1)
    assert view.active.values[at[date(2020, 4, 12)]] == pytest.approx(23_318, rel=0.001)
    assert view.active.values.argmax() == at[date(2020, 4, 5)]


def test_sird_matches_the_rt_of_the_authors_own_runs(public, reference, study):
    """Each run's is worked out from the growth and the removals that it predicts."""
    band = (
        RtAnalysis(reports_of(study, IRAN), RtOptions(until=FIRST_WAVE_END))
        .rt("sird-as-reported", Task())
        .band
    )
    for month, day in ((3, 31), (4, 1), (4, 2), (4, 3), (4, 4), (4, 6), (4, 8)):
        run = pd.read_csv(reference / "saberi" / f"{day:02}{month:02}2020.csv", na_values="Nan")
        active, recovered, dead, infected = run.filter(like="Predicted").dropna().to_numpy()[[0, 6]].T
        theirs = np.diff(infected) / np.diff(recovered + dead)
        ours = band.median[band.days == np.datetime64(date(2020, month, day))]
        assert active[0] > 0 and ours == pytest.approx(theirs, rel=0.1)


@pytest.mark.parametrize("window", [7, 14])
def test_sird_recovers_a_known_rt(window):
    rng, active, flows = np.random.default_rng(2), 3000, []
    for rt in np.repeat([2.2, 0.7], 30 * 10):
        flows.append(rng.poisson(active * 0.01 * np.array([rt, 0.95, 0.05])))
        active += flows[-1] @ [1, -1, -1]
    cases, recoveries, deaths = np.reshape(flows, (60, 10, 3)).sum(axis=1).T
    cases[0] += 3000
    band = analysis(cases, recoveries, deaths, window=window).rt("sird-as-reported", Task()).band
    for day, truth in ((28, 2.2), (58, 0.7)):
        assert (
            band.at(day).median == pytest.approx(truth, rel=0.03) and band.low[day] < truth < band.high[day]
        )


def test_sird_says_that_it_needs_recoveries():
    with pytest.raises(InputError, match="needs cases and recoveries"):
        analysis(np.full(40, 100), None, np.full(40, 2)).rt("sird", Task())


def test_sird_is_hidden_once_recoveries_stop():
    cases, recoveries = np.append(1100, np.full(59, 100)), np.repeat([98, 0], 30)
    median = analysis(cases, recoveries, np.full(60, 2)).rt("sird-as-reported", Task()).band.median
    assert median[25] == pytest.approx(1, abs=0.01) and np.isnan(median[33:]).all()


def test_no_rt_is_shown_for_excess_deaths_that_could_be_chance(public, study):
    band = RtAnalysis(reports_of(study, "Kerman"), RtOptions()).rt("cori", Task()).band
    early, autumn = (band.days <= np.datetime64(day) for day in ("2020-03-31", "2020-11-01"))
    assert np.isnan(band.median[early]).all() and np.isfinite(band.median[autumn][-1])


@pytest.mark.parametrize("method", ["cori", "wallinga-teunis", "seird"])
def test_few_cases_show_no_prior_first_days_are_hidden_and_last_are_provisional(method):
    with pytest.raises(InputError, match="Too few cases"):
        analysis([0, 1, 0, 0, 0, 2] + [0] * 30).rt(method, Task())
    estimate = analysis([50] * 40 + [0] * 30 + [50] * 40).rt(method, Task())
    assert np.isnan(estimate.band.median[:10]).all() and np.isnan(estimate.band.median[62:69]).all()
    assert estimate.too_few_days >= 7
    assert estimate.is_provisional(108) and not estimate.is_provisional(30)


def test_weekly_counts_are_never_taken_for_daily_ones():
    daily = Series.daily(START, 100 * np.exp(0.04 * np.arange(84)))
    by_day, by_week = analysis(daily), analysis(daily.by_week())
    assert by_week.rt("cori", Task()).band.median[60] == pytest.approx(
        by_day.rt("cori", Task()).band.median[60], rel=0.02
    )
    assert "weekly" in by_week.warnings[0]
    with pytest.raises(InputError, match="monthly"):
        analysis(
            Series(
                np.array(["2020-03-01", "2020-04-01", "2020-05-01"], "datetime64[D]"),
                np.full(3, 90.0),
                "monthly",
            )
        )


def test_a_corrected_cfr_above_100_percent_is_explained():
    cases = Series.daily(START, 20 * np.exp(0.2 * np.arange(25)))
    view = rt_view(
        RtCounts(cases, None, cases.with_values(cases.values / 2), 1e6, 50), RtOptions(), 1, Task()
    )
    assert view.fatality.corrected.median > 100
    assert view.fatality.share_reported is None
    assert any("above 100%" in note for note in view.notes)


def test_level_counts_that_start_in_mid_outbreak_give_seird_an_rt_of_one():
    reports = RtCounts(Series.daily(date(2021, 4, 5), np.full(50, 100)), None, None, 8e7)
    estimate = RtAnalysis(reports, RtOptions()).rt("seird", Task())
    assert estimate.band.median[estimate.shown] == pytest.approx(1, abs=0.1)


def test_the_view_leads_with_cori_and_cases_alone_give_no_icu_need(study):
    cases = Series.weekly(date(2021, 1, 2), 120 * 1.4 ** np.arange(8))
    own = replace(study, datasets=(Dataset("made up", {Key("cases", "Qom"): cases}),))
    view = rt_view(reports_of(own, "Qom"), RtOptions(), 1, Task())
    assert next(iter(view.estimates)) == "Cori"
    assert view.active is None and not view.active_ahead and not view.published
