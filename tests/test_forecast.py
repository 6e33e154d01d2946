from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from core._answers.trust.deaths import record
from core._answers.trust.wording import verdict
from core._basics.errors import InputError
from core._basics.series import Series
from core._basics.task import Task
from core._data.places.figures import provinces
from core._inference.backtest.deaths import backtest, forecast_from
from core._inference.backtest.record import Score, score
from core._inference.deaths.evidence import Evidence
from core._inference.deaths.fit import fit
from core._inference.deaths.forecast import Noise
from core._inference.deaths.practice import made_up_deaths
from core._inference.score import QUANTILE_LEVELS, at_level, flat_forecast, weighted_interval_score
from core._inference.simulators.age_structured import AgeSimulator
from core._models.age_structured.assumptions import Assumptions
from core._models.scenario import Scenario

AREA, ORIGIN = provinces()["Fars"], date(2021, 4, 16)


@pytest.fixture(scope="module")
def evidence():
    deaths = made_up_deaths(AREA, date(2020, 10, 3), 2)
    return Evidence(deaths, admissions=deaths.with_values(5 * np.roll(deaths.values, -1)).spread_daily())


def test_score_equals_its_definition_by_intervals():
    quantiles, truth = np.sort(np.random.default_rng(1).normal(10, 4, 23)), 15.5
    parts = [abs(truth - quantiles[11]) / 2]
    for n, alpha in enumerate(2 * QUANTILE_LEVELS[:11]):
        low, high = quantiles[n], quantiles[-1 - n]
        parts.append(alpha / 2 * (high - low + 2 / alpha * (max(low - truth, 0) + max(truth - high, 0))))
    assert weighted_interval_score(quantiles, np.array(truth)) == pytest.approx(sum(parts) / 11.5)


def test_flat_forecast_is_last_weeks_value_spread_by_past_changes():
    quantiles = flat_forecast(np.arange(0.0, 60, 3), 4)
    assert at_level(quantiles, 0.5).tolist() == [57] * 4
    assert at_level(quantiles, 0.99).tolist() == [60, 63, 66, 69]


def test_noise_scale_has_unit_variance_and_inverts():
    noise, counts = Noise(12.0, 0.15), np.array([-40.0, 0, 3, 500])
    assert noise.counts(noise.scaled(counts)) == pytest.approx(counts, abs=1e-6)
    assert 1 / (noise.scaled(counts + 1e-4) - noise.scaled(counts))[-1] * 1e-4 == pytest.approx(
        (144 + 500 + 75**2) ** 0.5, rel=1e-3
    )


def test_nothing_after_the_origin_reaches_a_forecast(evidence):
    def scrambled(series):
        return series.with_values(np.where(series.starts > np.datetime64(ORIGIN), 9999, series.values))

    other = replace(evidence, deaths=scrambled(evidence.deaths), admissions=scrambled(evidence.admissions))
    first = forecast_from(AREA, Assumptions(), evidence, ORIGIN, 1, Task())[0]
    assert np.array_equal(
        first, forecast_from(AREA, Assumptions().with_delta(escape=90), other, ORIGIN, 1, Task())[0]
    )


def test_the_projection_on_screen_is_the_one_that_is_scored(evidence):
    scored = at_level(forecast_from(AREA, Assumptions(variants=()), evidence, ORIGIN, 1, Task())[0], 0.5)
    model = AgeSimulator(
        AREA,
        Assumptions(variants=()),
        fit(AREA, Assumptions(variants=()), evidence.known_on(ORIGIN), "forecast"),
    )
    shown = np.median(model.run_ahead(Scenario()).deaths[:28].reshape(4, 7, -1).sum(axis=1), axis=1)
    assert shown == pytest.approx(scored, rel=0.05)


def test_a_backtest_of_own_data_scores_every_origin(evidence):
    test = backtest(AREA, Assumptions(variants=()), evidence, 1, Task())
    assert len(test.origins) == 5
    assert score([test]).coverage_95 >= 0.8
    with pytest.raises(InputError, match="at least 16 weeks"):
        backtest(AREA, Assumptions(), Evidence(Series.weekly(ORIGIN, [20] * 15)), 1, Task())


def test_held_out_provinces_beat_the_flat_forecast(public, study):
    tests = [record(study, place, Task()) for place in list(provinces())[15:]]
    assert (tests[0].origins[0], tests[0].origins[-1]) == (date(2020, 6, 5), date(2021, 9, 24))
    assert score(tests).relative_wis <= 0.85
    assert score(tests).coverage_95 >= 0.88


def test_the_shipped_record_is_what_a_fresh_forecast_gives(public, study):
    test = record(study, "Yazd", Task())
    fresh = forecast_from(
        study.area("Yazd"), study.assumptions, study.evidence("Yazd"), test.origins[5], 1, Task()
    )[0]
    assert at_level(fresh, 0.5) == pytest.approx(at_level(test.forecasts[5], 0.5), rel=0.1)


def test_a_model_that_does_worse_than_flat_is_said_to():
    assert "did worse" in verdict(Score(1.2, 0.5, 0.9))[0]
    assert "20% smaller" in verdict(Score(0.8, 0.5, 0.9))[0]
