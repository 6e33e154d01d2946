from datetime import date
from itertools import product

import numpy as np
import pytest
from scipy.signal import lfilter

from core._answers.doubts import doubt_lines
from core._answers.history.country import summaries
from core._basics.errors import Cancelled, InputError
from core._basics.series import Series
from core._basics.task import Task
from core._data.places.figures import provinces, published
from core._inference.deaths.evidence import Evidence
from core._inference.deaths.fit import METHOD_NAMES, fit
from core._inference.deaths.practice import PRACTICE_FILE, made_up_deaths
from core._inference.deaths.published import Published, smoothed
from core._inference.deaths.shipped import shipped_fits
from core._inference.reconstruction import WAVE_ENDS
from core._inference.sampling import emulated
from core._inference.sampling import sample as sampling
from core._inference.sampling.diagnostics import convergence
from core._inference.sampling.optimise import best_fit
from core._inference.sampling.posterior import Evaluation
from core._models.age_structured.assumptions import IFR_NAMES, SET_NAMES, Assumptions, published_assumptions
from core._project import mortality_study as study_module
from core._project.fit_all import Failure, fit_all
from measure.recovery import trial

SEMNAN = provinces()["Semnan"]
COMPARED = [name for name in provinces() if not name.startswith("Chaharmahal")]


@pytest.fixture(scope="module")
def evidence():
    return Evidence(made_up_deaths(SEMNAN, date(2024, 9, 21), 1))


def test_fits_recover_known_parameters_and_intervals_cover():
    covered, errors = map(np.array, zip(*map(trial, range(20)), strict=True))
    assert abs(errors).max() < 0.03
    assert covered[:, 0].sum() >= 16
    assert 0.89 <= covered[:, 1:].mean() <= 0.99


class Banana:
    """x ~ N(0, 1) and y ~ N(x²/2, 1/4): a Gaussian around the best fit would put y's mean at 0."""

    size = 2

    def first_guess(self):
        return np.ones(2)

    def evaluate(self, points, rough=False):
        x, y = points
        return Evaluation(np.array([x, (y - x**2 / 2) / 0.5]), np.zeros_like(x), points, points)

    def parameters(self, points, rt):
        return points


def test_sampler_draws_from_the_true_posterior_not_its_approximation():
    optimum = best_fit(Banana(), Task(), lambda _: None)
    x, y = sampling.sample(Banana(), optimum, 8000, 1, sampling.Effort(block=4000), Task()).points
    assert (x.std(), y.mean(), y.std()) == pytest.approx((1, 0.5, 0.75**0.5), abs=0.07)


class EmulatedBanana(Banana):
    """With y of sd 1 about the bend. A straight line stands in for that, and alone would give y an sd of 1."""

    def summarise(self, points):
        return points[:1] ** 2 / 2

    def judge(self, points, summary):
        x, y = points
        return Evaluation(np.array([x, y - summary[0]]), np.zeros_like(x), points, points)

    def evaluate(self, points, rough=False):
        return self.judge(points, self.summarise(points))


def test_real_runs_correct_the_stand_in(monkeypatch):
    for name, value in (("_FEWEST_WALKS", 2000), ("_MOST_WALKS", 2000), ("_STEPS_PER_WALK", 3)):
        monkeypatch.setattr(emulated, name, value)
    optimum = best_fit(EmulatedBanana(), Task(), lambda _: None)
    x, y = emulated._walk(EmulatedBanana(), optimum, 20000, 1, Task()).points
    assert (x.std(), y.mean(), y.std()) == pytest.approx((1, 0.5, 1.5**0.5), abs=0.07)


def test_the_two_samplers_agree_on_a_real_posterior(evidence):
    problem = Published(SEMNAN, Assumptions(), evidence)
    optimum = best_fit(problem, Task(), lambda _: None)
    plain = sampling.sample(problem, optimum, 800, 1, sampling.Effort(), Task()).points
    quick = emulated._walk(problem, optimum, 500, 1, Task()).points
    assert abs((quick.mean(axis=1) - plain.mean(axis=1)) / plain.std(axis=1)).max() < 0.25
    assert quick.std(axis=1) == pytest.approx(plain.std(axis=1), rel=0.2)


def test_every_shipped_fit_has_converged():
    sets = product(SET_NAMES, IFR_NAMES, ("published", "forecast"))
    labels = [fit.label for each in sets for fit in shipped_fits(*each).values()]
    assert (
        len(labels) == 372 and [(label.place, label.method) for label in labels if not label.converged] == []
    )


def test_jacobian_of_the_sampling_coordinates_matches_finite_differences(evidence):
    problem = Published(SEMNAN, Assumptions(), evidence)
    centre = best_fit(problem, Task(), lambda _: None).point
    gaps = []
    for point in (centre, centre + 0.12 * np.random.default_rng(1).standard_normal(problem.size)):
        nudged = [point[:, None] + step * np.eye(problem.size) for step in (0.005, -0.005)]
        up, down = (problem.parameters(points, problem.evaluate(points).rt) for points in nudged)
        gaps.append(
            np.linalg.slogdet((up - down) / 0.01)[1] - problem.evaluate(point[:, None]).log_jacobian[0]
        )
    assert gaps == pytest.approx([0, 0], abs=0.01)


def test_diagnostics_match_theory_for_autoregressive_chains_and_catch_a_stray():
    chains = lfilter([1], [1, -0.8], np.random.default_rng(1).standard_normal((2, 8, 4000)))
    chains[1, 0] += 4
    rhat, ess = convergence(chains)
    assert ess[0] == pytest.approx(32000 * 0.2 / 1.8, rel=0.12)
    assert rhat[0] < 1.01 < 1.1 < rhat[1]


def test_the_published_target_is_a_floored_centred_mean_that_skips_missing_weeks():
    target = smoothed(Series.weekly(date(2020, 1, 4), [-5, 4, 9, np.nan, 20, 10, 6]))
    assert np.array_equal(target.values, [4, 4, 11, np.nan, 12, 12], equal_nan=True)


def test_a_seed_repeats_exactly_and_another_differs(evidence):
    first, again, other = (fit(SEMNAN, Assumptions(), evidence, seed=seed) for seed in (3, 3, 4))
    assert first.label.converged
    assert not first.label.doubts
    assert np.array_equal(first.rt, again.rt)
    assert not np.array_equal(first.rt, other.rt)


def test_a_fit_that_has_not_converged_says_so(evidence, monkeypatch):
    monkeypatch.setattr(emulated, "_MOST_WALKS", 8)
    monkeypatch.setattr("core._inference.deaths.fit._EFFORT", sampling.Effort((), 32, 1))
    assert "has not converged" in doubt_lines(fit(SEMNAN, Assumptions(), evidence).label.doubts)[0]


def test_more_deaths_than_the_population_could_give_are_flagged(evidence):
    impossible = Evidence(evidence.deaths.with_values(evidence.deaths.values * 100))
    assert "cannot follow" in doubt_lines(fit(SEMNAN, Assumptions(), impossible, quick=True).label.doubts)[-1]


def test_missing_weeks_are_skipped_not_taken_as_zero(evidence):
    gap = np.isin(np.arange(40), (8, 9, 10, 11))
    whole, missing, zero = (
        fit(
            SEMNAN,
            Assumptions(),
            Evidence(evidence.deaths.with_values(np.where(gap, value, evidence.deaths.values))),
            quick=True,
        ).rt
        for value in (evidence.deaths.values, np.nan, 0)
    )
    assert abs(missing - whole).max() < abs(zero - whole).max() / 3


def test_cancelling_stops_a_fit_and_progress_only_rises(evidence):
    seen = []
    task = Task(lambda done: (seen.append(done), done > 0.3 and task.cancel()))
    with pytest.raises(Cancelled):
        fit(SEMNAN, Assumptions(), evidence, task=task)
    assert seen == sorted(seen)


@pytest.mark.parametrize("values", [[0] * 30, [5, 9, 20], [np.nan] * 20])
def test_too_little_data_says_what_is_needed(values):
    with pytest.raises(InputError, match="at least 6 weeks"):
        fit(SEMNAN, Assumptions(), Evidence(Series.weekly(date(2020, 3, 7), values)))


def test_fresh_best_fits_reproduce_table_1(public, ostan):
    rows = {
        row["province"]: row["attack_rate_percent"]["median"]
        for row in ostan("fit", "--all", "--quick")["provinces"]
    }
    errors = np.abs([rows[name] / published("table_1", name)["attack_rate_percent"] - 1 for name in COMPARED])
    assert errors.max() < 0.06
    assert np.median(errors) <= 0.03


def test_a_whole_fresh_fit_converges_and_agrees_with_the_shipped_one(public, ostan, study):
    found = ostan("fit", "کرمان")
    assert found["rhat_max"] <= 1.05
    assert found["ess_min"] >= 200
    assert found["attack_rate_percent"]["median"] == pytest.approx(
        summaries(study)["Kerman"].final("attack_rate").median, rel=0.01
    )


@pytest.mark.parametrize("name", ["optimistic", "worst"])
def test_other_assumption_sets_reproduce_table_1(name, study):
    parts = summaries(study.assuming(published_assumptions(name)))
    ours = {
        place: np.median(part.quantity("attack_rate")[part.index(WAVE_ENDS[-1])])
        for place, part in parts.items()
    }
    errors = np.abs(
        [ours[place] / published("table_1", place)[f"attack_rate_percent_{name}"] - 1 for place in COMPARED]
    )
    assert errors.max() < 0.08
    assert np.median(errors) <= 0.03


def test_every_shipped_fit_converged_or_says_that_it_did_not():
    fits = [
        f
        for name in SET_NAMES
        for ifr in IFR_NAMES
        for m in METHOD_NAMES
        for f in shipped_fits(name, ifr, m).values()
    ]
    assert len(fits) == 372
    doubtful = [f.label for f in fits if not f.label.converged]
    assert {(label.method, label.assumptions.ifr, label.assumptions.set_name) for label in doubtful} <= {
        ("forecast", "odriscoll", "optimistic")
    }
    assert all("has not converged" in doubt_lines(label.doubts)[0] for label in doubtful)


def test_one_failure_does_not_stop_the_other_provinces(public, study, monkeypatch):
    def fragile(area, *rest):
        return 1 / 0 if area.name == "Ilam" else fit(area, *rest)

    monkeypatch.setattr(study_module, "fit", fragile)
    results = fit_all(study, ["Qom", "Ilam", "Yazd"], "published", Task(), quick=True)
    assert [isinstance(result, Failure) for result in results] == [False, True, False]


def test_the_practice_file_fits_with_no_public_data(ostan, evidence):
    found = ostan("fit", "Semnan", "--deaths", PRACTICE_FILE, "--quick")
    assert found["deaths"]["median"] == pytest.approx(evidence.deaths.values.sum(), rel=0.08)
    assert "data get" in ostan("fit", "Semnan", code=2)
