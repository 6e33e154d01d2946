import csv
import io
from dataclasses import replace
from datetime import date

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

from core._basics.series import Series
from core._data.places.figures import provinces
from core._models.age_structured import axes as at
from core._models.age_structured.assumptions import Assumptions, Variant, published_assumptions
from core._models.age_structured.constants import reference_ifr, severity
from core._models.age_structured.run import run, seeded
from core._models.age_structured.setup import Setup
from core._models.age_structured.vaccination import allocate
from main import main

from . import age_twin

KERMAN = provinces()["Kerman"]


def simulate(area, assumptions, rt, first_day=date(2021, 1, 1), seed=500.0):
    setup = Setup(area, assumptions, first_day, date(2021, 11, 5))
    inputs = setup.inputs(len(rt))
    state = seeded(area.population, np.full(np.size(rt[0]), seed))
    return inputs, run(
        setup.constants, inputs, np.arange(len(rt)), np.reshape(rt, (len(rt), -1)), state, detail=True
    )


@pytest.mark.parametrize(
    ("assumptions", "tolerance"),
    [
        (published_assumptions("worst"), 0.004),
        (Assumptions(latent_days=1.5, mild_days=1.2, ward_days=4, icu_days=6, priority="oldest"), 0.01),
    ],
)
def test_kernel_follows_its_scipy_twin_through_vaccination_delta_and_overflow(assumptions, tolerance):
    rt = np.repeat([1.7, 1.1, 1.5, 2.1, 2.6], 60)
    inputs, ours = simulate(KERMAN, assumptions, rt)
    twin = age_twin.simulate(KERMAN, assumptions, inputs, rt, seed=500)
    assert twin["people"] == pytest.approx(KERMAN.population.sum())
    assert twin["icu"].max() > inputs.icu_beds[0]
    for name, output in zip(
        age_twin.COUNTERS, (at.INFECTIONS, at.FIRST_INFECTIONS, at.ADMISSIONS, at.DEATHS), strict=True
    ):
        assert ours[output].sum(dtype=float) == pytest.approx(twin[name][-1], rel=tolerance), name
    for name, output in (("icu", at.ICU_DEMAND), ("ward", at.WARD_DEMAND)):
        assert abs(ours[output][:, 0] - twin[name]).max() < 0.025 * twin[name].max()


def test_final_size_and_effective_rt_match_the_closed_form():
    """With everyone mixing alike and no waning, z = 1 - exp(-R z)."""
    setup = Setup(KERMAN, Assumptions(admission_factor=0.01), date(2030, 1, 1), date(2030, 1, 1))
    constants = setup.constants._replace(
        mixing=np.full((17, 17), 1 / (2.1 * KERMAN.population.sum()), np.float32)
    )
    inputs = setup.inputs(400)._replace(waning_rate=np.zeros(400, np.float32))
    result = run(
        constants,
        inputs,
        np.zeros(400, int),
        np.array([[2.0]]),
        seeded(KERMAN.population, np.array([50.0])),
        detail=True,
    )
    size = brentq(lambda z: 1 - np.exp(-2 * z) - z, 0.1, 1)
    assert result[at.INFECTIONS].sum() / KERMAN.population.sum() == pytest.approx(size, rel=0.002)
    assert result[at.EFFECTIVE_R][[0, -1], 0] == pytest.approx([2, 2 * (1 - size)], rel=0.005)


@settings(max_examples=30)
@given(
    st.sampled_from(list(provinces())),
    st.lists(st.floats(0.2, 6) | st.floats(6, 2000), min_size=6, max_size=6),
    st.floats(0.1, 10),
    st.floats(0.5, 12),
    st.floats(1, 100),
)
def test_people_are_conserved_and_nothing_goes_negative(province, rts, beds, latent, uptake):
    area = provinces()[province]
    inputs, result = simulate(
        area, Assumptions(bed_factor=beds, latent_days=latent, uptake=uptake), np.repeat(rts, 55)
    )
    people = result.state.people[0, ..., 0]
    dead = result.totals_by_age()[at.AGE_DEATHS, :, 0]
    assert people[..., : at.NEVER_INFECTED].sum(axis=(1, 2), dtype=float) + dead == pytest.approx(
        area.population, rel=2e-4
    )
    assert people.min() > -1e-3
    assert result.packed.min() > -1e-3
    assert (people[..., at.NEVER_INFECTED] <= people[..., at.S] * 1.001 + 1).all()
    assert result[at.ICU_OCCUPANCY].max() <= inputs.icu_beds[0] * 1.1 + 1


def test_a_draw_does_not_depend_on_the_draws_beside_it():
    rt = np.random.default_rng(1).uniform(0.8, 2.5, (200, 21))
    together, alone = simulate(KERMAN, Assumptions(), rt)[1], simulate(KERMAN, Assumptions(), rt[:, 13])[1]
    assert np.array_equal(together[at.DEATHS][:, 13], alone[at.DEATHS][:, 0])


def test_doses_go_in_priority_order_and_stop_at_the_uptake():
    given_out = allocate(KERMAN, Assumptions(), np.full(300, 10_000.0))
    assert given_out[:150].sum(axis=1) == pytest.approx(10_000)
    assert given_out.sum(axis=0) == pytest.approx(np.append([0, 0, 0], 0.8 * KERMAN.population[3:]), rel=1e-5)
    last_dose = [np.flatnonzero(given_out[:, age])[-1] for age in range(3, 17)]
    assert last_dose == sorted(last_dose, reverse=True)


def test_variants_shorten_immunity_for_sixty_days_and_raise_severity_for_good():
    later = Variant(name="Next", arrives=date(2022, 1, 1), escape=50, severity=0.5)
    assumptions = Assumptions(variants=(*Assumptions().variants, later))
    inputs = Setup(KERMAN, assumptions, date(2021, 4, 30), date(2021, 11, 5)).inputs(400)
    assert 2 / inputs.waning_rate[[0, 1, 60, 61]] == pytest.approx([365, 125.24, 125.24, 365], rel=1e-4)
    assert inputs.severity[[0, 1, 399]] == pytest.approx([1, 1.45, 0.725])
    assert Setup(KERMAN, assumptions, date(2025, 1, 1), date(2025, 6, 1)).inputs(50).severity.max() == 1


def test_reported_beds_hold_until_the_next_report_less_other_patients():
    area = replace(KERMAN, icu_beds_by_date=Series.daily(date(2021, 1, 3), [100, np.nan, 300]))
    beds = Setup(area, Assumptions(other_patients=50), date(2021, 1, 1), date(2021, 2, 1)).beds(6)[1]
    assert beds.tolist() == [126, 126, 50, 50, 150, 150]


def test_odriscoll_sets_the_treated_ifr():
    p_hospital, p_icu, ward, icu = severity(Assumptions(ifr="odriscoll"))
    assert p_hospital * (p_icu * icu + (1 - p_icu) * ward) == pytest.approx(reference_ifr())


def test_replay_matches_nimue_on_every_trajectory(reference, capsys):
    folder = reference / "trajectories"
    cases = list(csv.DictReader(io.StringIO((folder / "index.csv").read_text("utf-8"))))
    assert len(cases) == 8
    for case in cases:
        path = folder / case["file"]
        assert (
            main(
                [
                    "replay",
                    case["province"],
                    str(path),
                    "--assumptions",
                    case["assumptions"],
                    "--ifr",
                    case["ifr"],
                ]
            )
            == 0
        )
        ours, theirs = (
            np.genfromtxt(source, delimiter=",", names=True)
            for source in (io.StringIO(capsys.readouterr().out), path)
        )
        assert ours.dtype.names[1:] == theirs.dtype.names[7:]
        for name in ("cum_deaths", "cum_infections", "cum_admissions", "susceptible"):
            assert ours[name][-1] == pytest.approx(theirs[name][-1], rel=0.015), (case, name)
        assert abs(ours["icu_demand"] - theirs["icu_demand"]).max() < 0.07 * theirs["icu_demand"].max()
