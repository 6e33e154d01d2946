"""Small slices of the forecast record, computed afresh. `packaging/measure/forecasts.py` scores the whole."""

from dataclasses import replace
from datetime import date, timedelta

import numpy as np
import pytest

from core._answers.outbreak.forecast import forecast_place
from core._answers.outbreak.situation import situation
from core._answers.scenarios.outlook import outcome
from core._answers.trust.gather import trust_in_outbreak
from core._basics.dataset import Dataset, Key
from core._basics.series import Series
from core._basics.task import Task
from core._data.places.figures import provinces as provinces_of_iran
from core._data.tables.reader import assign_place, read_file
from core._inference.backtest.record import score
from core._inference.score import at_level
from core._inference.statistical import trees
from core._inference.statistical.blend import daily_factors
from core._models.disease import diseases
from core._models.scenario import Scenario
from core._project.settings import FreeBeds
from generate.trees import examples, train
from generate.trees.sources import FLEMISH, sources
from generate.trees.splits import SPLITS
from measure import hospitals, outside, provinces

from .test_outbreaks import RISING, made_up
from .test_province import VIRUSES, study_of, table


def test_the_shipped_trees_stand_beside_the_ensemble_on_a_slice_of_what_they_learned(reference):
    rng, rows = np.random.default_rng(1), []
    for season in hospitals.SCORED_SEASONS:
        for day in hospitals.reference_dates(season)[2::5]:
            rows += hospitals.flusight_week(
                season, day, rng.choice(outside.states(), 5, replace=False).tolist()
            )
    tasks, ensemble = hospitals.flusight_scores(rows)
    assert tasks.ours.sum() / tasks.flat.sum() < 1.1 * ensemble and tasks.covered.mean() > 0.87


def test_no_source_is_iranian(reference):
    assert {"Belgium", "US"} < {country for source in sources() for country in source.countries} - {"Iran"}
    assert not any("Iran" in source.countries for source in sources())


def test_no_example_knows_of_a_week_that_its_split_leaves_out(reference, monkeypatch):
    """The counts that it may not see are spoilt, and its examples stay the same."""
    split = SPLITS["before-2023"]

    def spoilt(source):
        left_out = np.isin(source.countries, split.countries_left_out)[:, None]
        panels = {
            name: panel._replace(
                values=np.where(left_out | (panel.days >= np.datetime64(split.until)), 7, 1) * panel.values
            )
            for name, panel in source.panels.items()
        }
        return source._replace(panels=panels)

    before = examples.examples(split, 40, 1)
    monkeypatch.setattr(examples, "sources", lambda: list(map(spoilt, sources())))
    assert all(
        np.array_equal(a, b, equal_nan=True)
        for a, b in zip(before, examples.examples(split, 40, 1), strict=True)
    )


def test_the_plain_arrays_predict_as_lightgbm_does():
    rng = np.random.default_rng(1)
    rows = np.column_stack([rng.normal(size=(4000, 3)), rng.integers(1, 5, 4000)]).astype(np.float32)
    changes = rows[:, 0] * rows[:, 1] + rows[:, 2] + rng.normal(size=4000)
    rows[::3, 1] = np.nan
    boosters = train.boosted(rows, changes, None, dict(zip(trees.TREE_LEVELS, (5, 8, 12, 8, 5), strict=True)))
    rows[:5, 2], rows[:, 3] = np.nan, 1  # missing where training never saw it so
    theirs = np.sort(np.transpose([booster.predict(rows[:200]) for booster in boosters]))
    assert train.as_arrays(boosters).changes(rows[:200, :3])[:, 0] == pytest.approx(theirs, abs=1e-5)


def test_the_blend_has_no_corner_at_its_last_knot():
    slopes = np.diff(np.log(daily_factors(np.array([[0.2], [0.4], [0.6], [0.8]]), 90)[:, 0]))
    assert slopes[25:28].min() > 0.6 * slopes[23] and abs(slopes[-1]) < 1e-4


def test_a_wave_that_dips_once_or_rises_among_falling_neighbours_is_not_called_safe():
    doubling = 5 * 2.0 ** np.arange(5)
    dipped = replace(made_up(admissions=[*doubling, 70]), free_beds=(FreeBeds(place="Fars", ward=120),))
    assert forecast_place(dipped, "Fars").ward.verdict != "holds"
    series = {("admissions", name): RISING[::-1] for name in list(provinces_of_iran())[:6]} | {
        ("admissions", "Yazd"): RISING
    }
    coming = at_level(forecast_place(study_of("influenza", table(series)), "Yazd").weeks["admissions"], 0.5)
    assert coming[0] > RISING[-1]


def test_seven_weeks_of_rise_are_a_rise_with_last_winters_file_too():
    tables = [
        assign_place(read_file(path), "Kermanshah") for path in (VIRUSES.with_stem("last-winter"), VIRUSES)
    ]
    for known in (tables[1:], tables):
        now = situation(hospitals.study_from("influenza", *known), "Kermanshah", ())
        assert now.growth.low > 0


def test_cases_that_speed_up_raise_the_forecast_of_level_admissions():
    def coming(cases):
        study = made_up(admissions=np.full(8, 60.0), cases=np.array([*[600.0] * 6, *cases]))
        return at_level(forecast_place(study, "Fars").weeks["admissions"], 0.5).sum()

    assert coming([900, 1500]) > 1.1 * coming([600, 600])


@pytest.mark.parametrize(
    ("disease", "ward", "icu"), [("influenza", 3.96, 0.8), ("rsv", 3.7, 0.93), ("covid", 4.95, 0.8)]
)
def test_the_presets_give_the_days_in_bed_that_us_hospitals_counted(disease, ward, icu):
    preset = diseases()[disease]
    assert (preset.ward_days, preset.icu_share / 100 * preset.icu_days) == pytest.approx(
        (ward, icu), rel=0.02
    )


def test_past_verdicts_are_those_that_were_issued():
    study = made_up(admissions=RISING[::-1] // 4)
    past = forecast_place(study.as_known_on(date(2026, 11, 13)), "Fars").issued()
    alarmed = past.but(ward=past.ward.but(verdict="at-risk", signal=None))

    def shown(*issued):
        trust = trust_in_outbreak(study, "Fars", issued, Task())
        return {row[0]: row[1] for row in trust.verdicts.rows}.get("At risk", 0), trust.issued.rows

    assert (shown(past)[0], shown(alarmed)[0]) == (0, 1) and shown(alarmed)[1][0][-1] == "At risk"


def test_a_slice_of_belgium_beats_as_today(reference):
    ratios, coverage = hospitals.belgian_scores(
        [hospitals.belgian_week(FLEMISH, day) for day in hospitals.BELGIAN_ORIGINS[4::7]]
    )
    assert ratios.mean() < 0.85 and coverage > 0.87


def test_a_slice_of_iran_is_not_biased_low_over_17_weeks(public):
    test = provinces.long_backtest("Semnan")
    total, coverage, holds = provinces.later_scores({"Semnan": test})
    assert 0.7 < total < 1.4 and coverage > 0.88 and sum(holds) <= 1
    assert score([test], slice(4)).relative_wis < 0.9


def files(share):
    """Each week's file has only this share of its newest week."""
    return [
        Dataset(
            "made up",
            {
                Key("admissions", "Fars"): Series.weekly(
                    date(2026, 10, 3), [*RISING[: n - 1] * 5, RISING[n - 1] * 5 * share]
                )
            },
        )
        for n in range(3, 9)
    ]


def test_late_reports_are_learned_from_the_files_revisions():
    late, whole = (hospitals.study_from("influenza", *files(share)) for share in (0.75, 1))
    assert (
        whole.counts.reports("Fars", whole.diseases[0]).series["admissions"].values.tolist()
        == (5 * RISING).tolist()
    )
    assert late.counts.reports("Fars", whole.diseases[0]).series["admissions"].values[-1] == pytest.approx(
        5 * RISING[-1], rel=0.03
    )
    assert late.own("admissions", "Fars").values[-1] == 5 * RISING[-1] * 0.75


def test_the_forecast_that_is_scored_is_the_no_change_that_is_drawn():
    study = made_up(admissions=RISING)
    drawn = outcome(study.forecast("Fars"), Scenario()).bands["admissions"].median[-25::7]
    assert at_level(forecast_place(study, "Fars").weeks["admissions"], 0.5) == pytest.approx(drawn, rel=0.06)


def test_nothing_after_its_origin_reaches_an_outbreaks_past_forecast():
    first, second = (
        trust_in_outbreak(made_up(admissions=[*RISING, last]), "Fars", (), Task()).backtest
        for last in (330, 250)
    )
    assert len(first.origins) == 6 and first.origins[-1] == date(2026, 10, 2) + timedelta(56)
    assert np.array_equal(first.forecasts, second.forecasts)
    assert score([first], rising=True) == score([first]) and np.isnan(
        score([first], rising=False).relative_wis
    )
