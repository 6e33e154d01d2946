"""One colour and one chance: referral, being full, and how much a doubt weighs. All counts are made up."""

from dataclasses import replace
from datetime import date, timedelta

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core._answers.outbreak.forecast import forecast_place, statuses
from core._answers.trust.colours import colours_table
from core._basics.doubt import Cause
from core._basics.fullness import DAYS_BACK, EmptyBeds, full_risk
from core._basics.task import Task
from core._data.places.tree import county, hospital
from core._models.measures import Intervention, measures
from core._models.scenario import Scenario
from core._project.outbreak_study import OutbreakStudy
from core._project.referral import referrals

from .quiet_province import quiet_province
from .test_province import FARS, FILES, files, project_of, table

WEEKS = FILES.parent / "fars-weeks"
CENTRE, TOWN, VILLAGE = (county(name, FARS) for name in ("Centre", "Town", "Village"))
TODAY = date(2026, 11, 28)


def fars(ostan, *names, today="2026-12-20"):
    found = ostan(
        "forecast", *files(*(WEEKS / name for name in names)), "--disease", "sari", "--today", today
    )
    return found["totals"][0], {each["place"]: each for each in found["places"]}


def as_the_whole_area(counts):
    project = project_of("influenza", counts)
    return project.with_area(project.area_edit("Fars").but(population=900_000))


def three_counties(**changed):
    series = {}
    for place, admitted, ward, icu in ((CENTRE, 100, 200, 30), (TOWN, 30, 60, 20), (VILLAGE, 5, 30, 0)):
        own = {"admissions": admitted, "ward_occupancy": admitted // 2, "icu_occupancy": icu // 5}
        own |= {"ward_empty": ward, "icu_empty": icu}
        series |= {
            (name, place.key): np.array(changed.get(f"{place.key}_{name}", [count] * 8), float)
            for name, count in own.items()
        }
    return as_the_whole_area(table(series, CENTRE, TOWN, VILLAGE))


def hubs(sizes, chosen):
    return referrals(sizes, chosen).hubs


def judged(project, place, *steps):
    study = replace(OutbreakStudy.of(project), today=TODAY)
    return forecast_place(study, place, plan=Scenario(measures=steps))


@pytest.mark.parametrize("name", ["beds-week-1.xlsx", "week-1-icu-left-blank.xlsx"])
def test_a_quiet_week_in_fars_is_green_and_nothing_warns(ostan, counties, name):
    province, places = fars(ostan, name)
    assert (province["signal"], province["ward"]["empty_beds"]) == ("green", 867)
    assert sum(each["signal"] != "green" for each in places.values()) <= 3
    assert not any(each["warnings"] for each in (province, *places.values()))
    assert places["کوار"]["icu"]["sends_to"] == "شیراز" and places["شیراز"]["icu"]["sends_to"] is None


@pytest.mark.parametrize(("weeks", "today"), [((1, 2, 3), "2027-01-03"), ((1, 2, 3, 4), "2027-01-10")])
def test_no_county_is_coloured_on_assumed_beds_even_if_it_is_late(ostan, counties, weeks, today):
    _, places = fars(ostan, *(f"admissions-week-{n}.xlsx" for n in weeks), today=today)
    assert {each["signal"] for each in places.values()} == {"grey"}
    assert {places["شیراز"]["icu"][key] for key in ("full_risk", "empty_beds", "patients")} == {None}


def test_hospitals_by_university_miss_no_county(ostan, counties):
    province, _ = fars(ostan, "khuzestan-hospitals-quiet.xlsx")
    assert "counties" not in province["ward"]["missing"] and province["signal"] == "green"


def test_quiet_provinces_are_green_and_seldom_questioned():
    greens, questioned = [], 0
    for seed in range(10):
        study = replace(OutbreakStudy.of(project_of("influenza", quiet_province(seed))), today=TODAY)
        found = statuses(study, study.counts.tables.places, Scenario(), Task())
        greens += [each.graver.signal == "green" for each in found]
        questioned += any(doubt.cause is Cause.QUESTIONED for each in found for doubt in each.doubts)
    assert np.mean(greens) >= 0.95 and questioned <= 1


def test_a_county_with_no_icu_takes_the_centres_chance_and_keeps_its_own_colour():
    project = three_counties(Centre_icu_empty=[6, 5, 5, 4, 3, 2, 1, 0])
    centre, village = judged(project, "Centre"), judged(project, "Village")
    assert centre.icu.is_full and centre.graver.signal == "red"
    assert (village.icu.hub.place, village.icu.chance) == ("Centre", centre.icu.full_risk)
    assert village.graver is village.ward and village.graver.signal == "green"


def test_the_register_says_where_patients_go_and_who_has_an_icu():
    project = three_counties()
    to_town = project.with_area(project.area_edit("Village").but(sends_to="Town"))
    assert judged(to_town, "Village").icu.hub.place == "Town"
    closed = project.with_area(project.area_edit("Town").but(closed=date(2026, 11, 1)))
    assert judged(closed, "Town").graver.signal == "green" and judged(closed, "Town").is_referred
    without = project.with_area(project.area_edit("Town").but(has_icu=False))
    assert judged(without, "Town").icu.hub.place == "Centre" and not judged(project, "Town").icu.hub


def test_referrals_end_at_a_place_that_keeps_its_patients():
    first, second, far = hospital("A", TOWN), hospital("B", TOWN), hospital("C", CENTRE)
    sizes = {CENTRE: 40, far: 40, TOWN: 16, first: 12, second: 4, VILLAGE: 0}
    assert hubs(sizes, {}) == {second.key: first.key, "Village": "Centre"}
    assert hubs(sizes, {"Village": second.key})["Village"] == first.key
    assert hubs({CENTRE: 8, TOWN: 70, VILLAGE: 0}, {}) == {"Centre": "Town", "Village": "Town"}
    small = {CENTRE: 5, TOWN: 3, VILLAGE: 0}
    assert hubs(small, {}) == {"Town": "Centre", "Village": "Centre"}
    for chosen in ({"Town": "Village", "Village": "Town"}, {"Centre": "Town"}, {"Town": "Nowhere"}):
        found = hubs(small, chosen)
        assert not found.keys() & found.values()


def test_a_measure_and_added_beds_lower_the_chance():
    rising = np.round(20 * 1.25 ** np.arange(8))
    project = three_counties(Centre_admissions=rising, Centre_icu_empty=[9, 9, 8, 8, 7, 6, 5, 5])
    beds = Intervention(measure=measures()["icu-beds"], amount=20, place="Centre")
    usual, limited, added = (
        judged(project, "Centre", *steps).icu.full_risk
        for steps in ((), [Intervention.of(measures()["gatherings"])], [beds])
    )
    assert max(limited, added) < usual - 0.02


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(st.integers(0, 300), min_size=1, max_size=4), st.integers(0, 200), st.integers(1, 50))
def test_more_patients_or_fewer_empty_beds_never_lower_the_chance(weeks, rise, more):
    def chance(counts, rise):
        days = np.full(DAYS_BACK, np.nan)
        days[::-7][: len(counts)] = counts
        return full_risk(EmptyBeds.of(days, 500), np.array([rise - counts[0]], float))

    assert 0 <= chance(np.add(weeks, more), rise) <= chance(weeks, rise) <= chance(weeks, rise + more) <= 1


@pytest.mark.parametrize(("place", "colour"), [("Village", "green"), ("Centre", "grey")])
def test_a_late_county_greys_the_province_only_if_it_is_large(place, colour):
    own = three_counties().datasets[0]
    late = {
        key: each.until(date(2026, 11, 20)) if key.place == place else each
        for key, each in own.series.items()
    }
    project = as_the_whole_area(replace(own, series=late))
    assert (judged(project, "Fars").graver.signal, judged(project, place).graver.signal) == (colour, "grey")


def test_an_odd_count_in_a_small_county_stays_on_its_own_row():
    project = three_counties(Village_admissions=[12, 14, 13, 12, 14, 13, 12, 0])
    assert judged(project, "Village").ward.has(Cause.QUESTIONED)
    assert (judged(project, "Fars").graver.signal, judged(project, "Village").graver.signal) == (
        "green",
        "grey",
    )


def test_the_record_counts_each_colour_as_it_was_issued():
    project = three_counties(Centre_icu_empty=[30, 30, 30, 30, 22, 12, 5, 0])
    study = OutbreakStudy.of(project)
    then = study.as_known_on(TODAY - timedelta(29))
    issued = [forecast_place(then, place).issued() for place in ("Centre", "Town", "Village")]
    issued.append(judged(project, "Centre").issued())
    green, _, red = (row[1:] for row in colours_table(study, "Fars", issued).rows)
    assert (green, red) == ([6, 1, 4, 1], [1, 0, 0, 1])


@pytest.mark.parametrize(
    "changed",
    [
        {"Village_icu_empty": [24, 22, 20, 14, 4, 2, 0, 0]},
        {"Village_ward_empty": [0] * 8},
        {"Centre_icu_empty": [0] * 8, "Centre_icu_occupancy": [0] * 8},
    ],
)
def test_a_unit_that_others_have_filled_is_not_taken_for_a_small_one(changed):
    place, kind = next(iter(changed)).split("_")[:2]
    found = judged(three_counties(**changed), place)
    assert found.beds[kind].is_full and found.graver.signal == "red"
