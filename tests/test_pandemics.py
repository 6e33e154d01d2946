"""Scenarios of made-up pandemics in which nobody reacts, as a quick slice of `measure.scenarios`."""

import numpy as np
import pytest

from measure import scenarios

from .renewal_pandemic import Pandemic, Plan

SEEDS = range(1, 6)


@pytest.mark.parametrize("disease", scenarios.NAMES)
def test_an_unchecked_pandemic_is_not_drawn_as_turning_by_itself(disease):
    figures = scenarios.gathered(scenarios.four_weeks(Pandemic(disease, seed), 30) for seed in SEEDS)
    # A forecast that expects growth to slow, as release 4.0.0's did, gives about a tenth of the truth or less.
    assert 0.3 < np.median(figures["week 4"]) < 4
    assert 0.3 < np.median(figures["averted in full"]) < 4
    assert sum(figures["holds under the measure"]) <= 1


def test_every_slider_moves_admissions_the_right_way():
    pandemic = Pandemic("new-virus", SEEDS[0])
    moved = scenarios.moved(pandemic, scenarios.known_at(pandemic, 150), scenarios.SLIDERS)
    assert [name for name, figures in moved.items() if not figures["direction"]] == []


def test_the_made_up_truth_changes_only_from_the_first_day_of_a_plan():
    pandemic = Pandemic("new-virus", SEEDS[0])
    usual, checked = pandemic.run(), pandemic.run(Plan(day=42, cut=0.3))
    assert checked.table(6) == usual.table(6)
    assert checked.ward.max() < usual.ward.max()
