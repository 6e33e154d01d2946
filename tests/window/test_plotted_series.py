"""Every series that the study's charts draw is compared with its source, which is worked out here afresh.

The sources are the shipped fits' own draws and the published files. The draws are run through the kernel, which
`test_age_model.py` holds to its twin. `check` fails on a series that it was not told about, so a new one needs a
source too.
"""

import csv
import warnings
from functools import cache
from types import SimpleNamespace

import numpy as np
import pytest
from scipy import stats
from scipy.interpolate import PchipInterpolator
from scipy.optimize import least_squares

from core._answers.analyses.kinds import analysis_of
from core._answers.history.checks import admissions_ratios
from core._answers.history.country import THROUGH_TIME
from core._answers.scenarios.opening import load_preview
from core._answers.scenarios.outlook import outlook
from core._answers.scenarios.policy_map import MAP_DRAWS, OF_POLICY
from core._basics.paths import DATA
from core._basics.series import Series
from core._basics.task import Task
from core._basics.text import show_age
from core._data.places.figures import AGES, provinces
from core._data.places.names import find_province
from core._inference.deaths.shipped import shipped_fits
from core._inference.mixed_effects import mixed_effects
from core._inference.rt.analysis import RtAnalysis, RtCounts, RtOptions
from core._models.age_structured import axes as at
from core._models.age_structured.run import run, seeded
from core._models.age_structured.setup import Setup
from core._models.scenario import Scenario
from core._project.fitted_places import runnable
from core._project.project import Project, opening_project
from core._project.settings import DEFAULT_SEED
from gui._widgets.layers import Cells, Line, Ribbon, Spans

LEVELS = [0.025, 0.25, 0.5, 0.75, 0.975]
FEW = 32  # the draws behind maps, ranges and national sums
FIRST_WEEK = np.datetime64("2019-12-28")  # week 41 of 1398
COUNTS = {
    "infections": at.INFECTIONS,
    "first_infections": at.FIRST_INFECTIONS,
    "admissions": at.ADMISSIONS,
    "deaths": at.DEATHS,
}
RATES = "rt", "effective_rt"


def same(found, wanted, name="", rtol=1e-3, atol=1e-4):
    np.testing.assert_allclose(found, wanted, rtol=rtol, atol=atol, err_msg=name)


def check(chart, wanted, **tolerance):
    """`wanted` gives each label its x and y. A ribbon's y has a row for each quantile that is compared."""
    drawn = [layer for layer in chart.canvas.layers if isinstance(layer, Line)]
    assert sorted(layer.label for layer in drawn) == sorted(wanted)
    for layer in drawn:
        x, y = map(np.asarray, wanted[layer.label])
        same(layer.x, x.astype(float), layer.label, rtol=1e-9)
        if y.ndim == 1:
            found = layer.y
        elif isinstance(layer, Ribbon):
            found = layer.band.quantiles if len(y) == len(LEVELS) else layer.band.quantiles[::2]
        else:
            found = [layer.low, layer.y, layer.high]
        same(found, y, layer.label, **tolerance)


def layer_of(chart, label):
    (found,) = (each for each in chart.canvas.layers if isinstance(each, Line) and each.label == label)
    return found


def spread(draws):
    return np.quantile(draws, LEVELS, axis=-1)


# The fits


@cache
def epidemic(place, draws=FEW, assumption_set="central", ifr="brazeau"):
    """Run a shipped fit, holding each of its values of Rt from its own knot to the next."""
    fit, area = shipped_fits(assumption_set, ifr, "published")[place], provinces()[place]
    days = np.arange(np.datetime64(fit.label.first_day), np.datetime64(fit.label.as_of) + 1)
    segments = np.repeat(np.arange(len(fit.knots)), np.diff([*fit.knots, len(days)]))
    setup = Setup(area, fit.label.assumptions, fit.label.first_day, fit.label.as_of)
    start = seeded(area.population, fit.seeds[:draws])
    result = run(setup.constants, setup.inputs(len(days)), segments, fit.rt[:, :draws], start, detail=True)
    counts = {name: result[output].astype(float) for name, output in COUNTS.items()}
    infected, dead, _ = result.totals_by_age()
    return SimpleNamespace(
        days=days,
        people=area.population,
        rt=fit.rt[segments, :draws],
        effective_rt=result[at.EFFECTIVE_R],
        infected_by_age=infected,
        dead_by_age=dead / dead.sum(axis=0) * counts["deaths"].sum(axis=0),
        **counts,
    )


@cache
def nation(assumption_set="central"):
    """Add up the provinces, and weigh their Rt by their infections. All fits end on the same day."""
    parts = [epidemic(place, FEW, assumption_set) for place in provinces()]
    days = max((part.days for part in parts), key=len)

    def total(daily):
        return sum(np.pad(daily(part), ((len(days) - len(part.days), 0), (0, 0))) for part in parts)

    found = {name: total(lambda part, name=name: getattr(part, name)) for name in COUNTS}
    for name in RATES:
        found[name] = (
            total(lambda part, name=name: getattr(part, name) * part.infections) / found["infections"]
        )
    for name in ("people", "infected_by_age", "dead_by_age"):
        found[name] = sum(getattr(part, name) for part in parts)
    return SimpleNamespace(days=days, **found)


def seropositive(infections):
    """Antibodies come after a latent period of five days and a gamma delay, and go after a Weibull delay."""
    since = np.arange(500)
    curve = (
        stats.gamma.cdf(since, 5, scale=2) - stats.weibull_min.cdf(since, 3.669807, scale=210.7046)
    ).clip(0)
    curve = np.pad(curve / curve.max(), (5, 0))
    return np.transpose([np.convolve(draw, curve)[: len(draw)] for draw in infections.T])


def quantity(e, name):
    people, infected, dead = e.people.sum(), e.infections.cumsum(axis=0), e.deaths.cumsum(axis=0)
    return {
        "attack_rate": lambda: 100 * infected / people,
        "reinfections": lambda: 100 * (1 - e.first_infections.cumsum(axis=0) / infected).clip(0),
        "ifr": lambda: 100 * dead / infected,
        "pfr": lambda: 100 * dead / people,
        "total_deaths": lambda: dead,
        "weekly_deaths": lambda: 7 * e.deaths,
        "death_rate": lambda: 7e5 * e.deaths / people,
        "seroprevalence": lambda: 100 * seropositive(e.infections) / people,
    }.get(name, lambda: getattr(e, name))()


def with_baseline_error(totals, place):
    """Each draw moves by its rank, until the variance of the log includes that of the baseline."""
    with np.load(DATA / "fits" / "baseline-errors.npz") as errors:
        error = float(errors[place])
    own = np.log(totals[-1]).std()
    scores = stats.norm.ppf((stats.rankdata(totals[-1], "ordinal") - 0.5) / totals.shape[1])
    return totals * np.exp((np.sqrt(own**2 + error**2) - own) * scores)


# The published files


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@cache
def frame(path):
    import rdata

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about R's Date class
        return rdata.read_rds(path)


@cache
def place_named(name):
    return find_province("Yazd" if name == "Yaz" else name, or_country=True)


@cache
def mortality(mirror, place, age=""):
    if age:
        table = frame(mirror / "iran_deaths_age_province.rds")
        rows = table[table["age_group"] == age].to_dict("records")
    else:
        rows = rows_of(mirror / "iran_deaths_province.csv")
    rows = [row for row in rows if place_named(row["province_name"]) == place]
    rows.sort(key=lambda row: (int(row["year"]), int(row["week_num"])))
    seen, expected, high = (
        np.array([float(row[name]) for row in rows])
        for name in ("deaths", "expected_deaths_mean", "expected_deaths_high")
    )
    middles = FIRST_WEEK + 3 + 7 * np.arange(len(rows))
    return SimpleNamespace(
        middles=middles, seen=seen, expected=expected, excess=seen - expected, margin=abs(high - expected)
    )


def four_week_mean(excess):
    return np.floor([excess.clip(0)[max(n - 1, 0) : n + 3].mean() for n in range(len(excess) - 1)])


def admitted(mirror, place, kind):
    """The file was digitised from charts, so it is read off at whole days."""
    table = frame(mirror / "hospitalisations.rds").dropna(subset=["date", "hosp"])
    rows = table[(table["province"].map(place_named) == place) & (table["type"] == kind)].sort_values("date")
    days = np.arange(round(rows["date"].min()), round(rows["date"].max()) + 1)
    return days.astype("datetime64[D]"), np.interp(days, rows["date"], rows["hosp"]).clip(0)


def reported(mirror, name):
    """Give the days, and the running total of Iran's national reports."""
    rows = rows_of(mirror / f"time_series_covid19_{name}_global.csv")
    totals = np.array(list(next(row for row in rows if row["Country"] == "Iran").values())[4:], float)
    return np.datetime64("2020-01-22") + np.arange(len(totals)), totals


def surveys():
    return rows_of(DATA / "figures" / "serosurveys.csv")


def page(user, tab, index, place):
    """Open a page of a tab on a province, or on the whole country."""
    user.launch()
    if place != "Iran":
        user.session.set(place=place)
    view = user.tab(tab, index)
    view.pages.scope.choose(place == "Iran")
    user.wait()
    return view


# What happened


def test_tehrans_rt_falls_below_one_in_the_first_lockdown(user):
    chart = page(user, "history", 0, "Tehran").charts["rt"]
    bare, effective = layer_of(chart, "Without immunity"), layer_of(chart, "With immunity")
    assert bare.y[bare.x == np.datetime64("2020-04-15").astype(float)] == pytest.approx([0.63], abs=0.1)
    left = effective.y / bare.y
    assert left[0] == pytest.approx(1, abs=0.01) and left.max() < 1.01 and 0.2 < left[-1] < 0.8


@pytest.mark.parametrize("place", ["Tehran", "Kohgiluyeh and Boyer-Ahmad", "Iran"])
def test_the_course(public, mirror, user, place):
    charts = page(user, "history", 0, place).charts
    e = nation() if place == "Iran" else epidemic(place, None)
    wanted = {name: {"Model": (e.days, spread(quantity(e, name)))} for name in charts}
    wanted["rt"] = {
        "Without immunity": (e.days, spread(e.rt)),
        "With immunity": (e.days, spread(e.effective_rt)),
    }
    for name in ("total_deaths", "attack_rate"):
        wanted[name]["Model"] = e.days, spread(with_baseline_error(quantity(e, name), place))
    sets = [
        nation(name) if place == "Iran" else epidemic(place, FEW, name)
        for name in ("optimistic", "central", "worst")
    ]
    days = min((each.days for each in sets), key=len)
    for name in ("attack_rate", "reinfections", "admissions"):
        draws = [quantity(each, name) for each in sets]
        if place == "Iran" and name == "attack_rate":
            draws = [with_baseline_error(each, place) for each in draws]
        medians = [np.median(each, axis=1)[-len(days) :] for each in draws]
        wanted[name]["Optimistic to worst"] = days, np.sort(medians, axis=0)
    weeks = mortality(mirror, place)
    if place == "Iran":
        wanted["weekly_deaths"]["Excess deaths; below 0 is fewer than usual"] = weeks.middles, weeks.excess
    else:
        wanted["weekly_deaths"]["Observed, 4-week mean"] = weeks.middles[:-1], four_week_mean(weeks.excess)
    for kind in ("confirmed", "suspected"):
        wanted["admissions"][kind.title()] = admitted(mirror, place, kind)
    own = sorted((row for row in surveys() if row["province"] == place), key=lambda row: row["date_start"])
    if own:
        starts, ends = (
            np.array([row[key] for row in own], "datetime64[D]") for key in ("date_start", "date_end")
        )
        values = [[float(row[key] or "nan") for row in own] for key in ("low", "percent", "high")]
        wanted["seroprevalence"]["Surveys"] = starts + (ends - starts) // 2, values
    for name, chart in charts.items():
        check(chart, wanted[name])


@pytest.mark.parametrize("place", ["Tehran", "Iran"])
def test_the_ages(public, mirror, user, place):
    view = page(user, "history", 1, place)
    e, x = nation() if place == "Iran" else epidemic(place, None), np.arange(len(AGES))
    check(view.attack, {"Model": (x, spread(100 * e.infected_by_age / e.people[:, None])[::2])})
    by_age = [mortality(mirror, place, age) for age in AGES]
    excess = np.array([weeks.excess[weeks.middles + 3 <= e.days[-1]].sum() for weeks in by_age])
    check(
        view.deaths,
        {
            "Model": (x - 0.14, spread(1e5 * e.dead_by_age / e.people[:, None])[::2]),
            "Excess deaths": (x + 0.14, 1e5 * excess / e.people),
        },
    )


def test_the_checks(public, mirror, user, study):
    view = user.launch().tab("history", 3)
    national = [row for row in surveys() if row["samples"]]
    national.sort(key=lambda row: 100 * float(row["positive"]) / float(row["samples"]))
    surveyed = [100 * float(row["positive"]) / float(row["samples"]) for row in national]
    wanted = {"Agreement": ([0, 27], [0, 27])}
    for ifr, label in (("brazeau", "Brazeau et al."), ("odriscoll", "O'Driscoll et al.")):
        fits = [epidemic(row["province"], FEW, "central", ifr) for row in national]
        day = np.datetime64("2020-09-16")
        wanted[label] = surveyed, [np.median(quantity(e, "seroprevalence")[e.days == day]) for e in fits]
    check(view.survey, wanted)

    rows, since = [], np.datetime64("2020-03-01")
    wave_ends = np.array(
        ["2020-05-31", "2020-07-31", "2021-01-31", "2021-06-30", "2021-10-22"], "datetime64[D]"
    )
    for place in provinces():
        e, (days, confirmed) = epidemic(place), admitted(mirror, place, "confirmed")
        modelled = np.median(e.admissions, axis=1)
        for last in np.arange(min(days[-1], e.days[-1]), max(since, days[0]) + 5, -7)[::-1]:
            seen, ours = (
                y[(x > last - 7) & (x <= last)].sum() for x, y in ((days, confirmed), (e.days, modelled))
            )
            if seen >= 7:
                month = (last - 3 - since).astype(int) / 30.44
                rows.append((place, ours / seen, 1 + (wave_ends < last - 3).sum(), month))
    ratios = dict(
        zip(("province", "ratio", "wave", "month"), map(np.array, zip(*rows, strict=True)), strict=True)
    )
    same(admissions_ratios(study)["ratio"], ratios["ratio"])
    effects = mixed_effects(ratios)  # `test_excess.py` holds the regression itself to statsmodels'
    order = sorted(provinces(), key=lambda place: -effects.intercepts[place].median)
    spans = [
        layer
        for chart in (view.fixed, view.random)
        for layer in chart.canvas.layers
        if isinstance(layer, Spans)
    ]
    sources = (
        (effects.fixed.values(), 1),
        ([effects.intercepts[place] for place in order], 1),
        ([effects.slopes[place] for place in order], 12),
    )
    for layer, (values, factor) in zip(spans, sources, strict=True):
        found, source = (
            np.array([(v.low, v.median, v.high) for v in each]) for each in (layer.values, values)
        )
        same(found, factor * source, layer.label)


# The map


@pytest.mark.parametrize("name", THROUGH_TIME)
def test_the_map_through_time(name):
    found = analysis_of(Project()).map_values(name, Task())
    assert (str(found.days[0]), str(found.days[-1])) == ("2020-02-01", "2021-10-22")
    assert set(found.values) == set(provinces())
    for place, values in found.values.items():
        e = epidemic(place)
        by_day = dict(zip(e.days.tolist(), np.median(quantity(e, name), axis=1), strict=True))
        same(values, [by_day.get(day, np.nan) for day in found.days.tolist()], place)


def test_the_map_that_is_stored_for_the_first_launch():
    stored, live = load_preview()[1], analysis_of(opening_project()).map_values("averted_deaths", Task())
    assert live.instead == "future_deaths"
    for place in provinces():
        assert stored[place] == pytest.approx(live.values[place][0], rel=0.005), place


@pytest.mark.parametrize("name", OF_POLICY)
def test_the_map_of_a_scenario(study, name):
    """Its source is each province's own run of the scenario, as its cards would show it from as few draws."""
    project = Project().but(scenario=Scenario(contacts=9))
    found, s = analysis_of(project).map_values(name, Task()), project.settings
    for place in ("Kerman", "Tehran", "Ilam"):
        model = runnable(study, place, s.model, s.projection, MAP_DRAWS)
        view, people = outlook(model, s.scenario), provinces()[place].population.sum()
        cards = view.current
        wanted = {
            "bed_days": 1e5
            * (cards.ward.bed_days_lacking.median + cards.icu.bed_days_lacking.median)
            / people,
            "icu_load": 100 * cards.icu.peak.median / cards.icu.free_beds,
        }
        for count in ("deaths", "admissions"):
            wanted[f"future_{count}"] = 1e5 * cards.totals[count].median / people
            wanted[f"averted_{count}"] = (
                100 * cards.averted[count].median / view.unchanged.totals[count].median
            )
        same(found.values[place], wanted[name], place)


# Excess deaths


def around(middle, margin):
    return np.array([middle - margin, middle, middle + margin])


def test_a_provinces_excess_deaths(public, mirror, user):
    view, weeks = page(user, "excess", 0, "Tehran"), mortality(mirror, "Tehran")
    expected = weeks.middles, around(weeks.expected, weeks.margin).clip(0)
    check(view.observed, {"Observed": (weeks.middles, weeks.seen), "Expected": expected})
    people = provinces()["Tehran"].population.sum()
    check(view.weekly, {"": (weeks.middles, 1e5 * around(weeks.excess, weeks.margin) / people)})
    assert not (view.reported.isVisible() or view.shares.isVisible())


def test_the_countrys_excess_and_reported_deaths(public, mirror, user):
    view, rows = page(user, "excess", 0, "Iran"), rows_of(mirror / "iran_weekly_deaths.csv")
    by_week = {row["start_date"]: float(row["total_deaths"]) for row in rows}
    middles = np.arange(np.datetime64(min(by_week)), np.datetime64(max(by_week)) + 1, 7) + 3
    seen = np.array([by_week.get(str(day - 3), np.nan) for day in middles])  # the file lacks one week
    years, weeks = np.array([day.isocalendar()[:2] for day in middles.tolist()]).T
    design = np.column_stack([weeks.clip(max=52)[:, None] == np.arange(1, 53), years - 2015]).astype(float)
    after = middles + 3 > np.datetime64("2019-12-31")
    training = ~after & (weeks <= 52)
    coefficients, (squares,), *_ = np.linalg.lstsq(design[training], seen[training], rcond=None)
    freedom = training.sum() - design.shape[1]
    leverage = np.diag(design @ np.linalg.inv(design[training].T @ design[training]) @ design.T)
    expected = design @ coefficients
    margin = stats.t.ppf(0.975, freedom) * np.sqrt(squares / freedom * (1 + leverage))
    check(view.observed, {"Observed": (middles, seen), "Expected": (middles, around(expected, margin))})
    middles, excess = middles[after], (seen - expected)[after]
    people = sum(area.population.sum() for area in provinces().values())
    check(view.weekly, {"": (middles, 1e5 * around(excess, margin[after]) / people)})

    days, totals = reported(mirror, "deaths")
    both = middles + 3 <= days[-1]
    so_far = np.interp((middles[both] + 3).astype(float), days.astype(float), totals, left=0)
    check(
        view.reported,
        {"Excess deaths": (middles, excess), "Reported": (middles[both], np.diff(so_far, prepend=0))},
    )
    running = np.nancumsum(excess[both])
    so_far = np.cumsum(np.diff(so_far, prepend=0) * np.isfinite(excess[both]))
    check(
        view.shares,
        {"": (middles[both], np.where(running > 0.03 * running[-1], 100 * so_far / running, np.nan))},
    )


@pytest.mark.parametrize("place", ["Tehran", "Iran"])
def test_excess_deaths_by_age(public, mirror, user, place):
    view = page(user, "excess", 1, place)
    people = sum(area.population for name, area in provinces().items() if place in (name, "Iran"))
    excess = np.array([mortality(mirror, place, age).excess for age in AGES])
    check(view.ages, {"": (np.arange(len(AGES)), 1e5 * excess.sum(axis=1) / people)})
    middles = mortality(mirror, place).middles
    bands = {"0-39": (0, 8), "40-49": (8, 10), "50-59": (10, 12), "60-74": (12, 15), "75+": (15, 17)}

    def rate(band, weeks):
        """Give the deaths a week for each 100,000, over the last `weeks`."""
        ages = slice(*bands[band])
        means = np.convolve(excess[ages].sum(axis=0), np.ones(weeks) / weeks, "valid")
        return np.append(np.full(weeks - 1, np.nan), 1e5 * means / people[ages].sum())

    check(view.rates, {show_age(band): (middles, rate(band, 4)) for band in bands})
    hidden = np.isnan(layer_of(view.ratios, show_age("75+")).y)
    reference = rate("40-49", 13)
    assert (~hidden).sum() > 50 and reference[~hidden].min() > 0
    assert not (reference[hidden] > reference[~hidden].min()).any()  # only the lowest are taken for noise
    ratios = {
        band: np.where(hidden, np.nan, rate(band, 13) / reference) for band in ("50-59", "60-74", "75+")
    }
    check(view.ratios, {show_age(band): (middles, values) for band, values in ratios.items()})


def test_the_heat_map(public, mirror, user):
    (cells,) = (
        each for each in user.launch().tab("excess", 2).chart.canvas.layers if isinstance(each, Cells)
    )
    rates = [
        1e5 * mortality(mirror, place).excess / area.population.sum() for place, area in provinces().items()
    ]
    same(20 * cells.shares, sorted(rates, key=lambda row: -row.sum()))
    assert (cells.box.left(), cells.box.width()) == (FIRST_WEEK.astype(float), 7 * len(rates[0]))


# Rt and reporting


def weekly_sums(daily):
    return np.array([daily[max(n - 6, 0) : n + 1].sum() for n in range(len(daily))])


def cori(counts, mean=6.7, sd=3.9):
    """The interval is a day plus a gamma, shared between the two whole days on either side of it."""
    times = np.arange(0.005, len(counts), 0.01)
    density = 0.01 * stats.gamma.pdf(times - 1, ((mean - 1) / sd) ** 2, scale=sd**2 / (mean - 1))
    interval = [density @ (1 - abs(times - day)).clip(0) for day in range(len(counts))]
    pressure = weekly_sums(np.convolve(counts, interval)[: len(counts)])
    return stats.gamma.ppf([[0.025], [0.5], [0.975]], 1 + weekly_sums(counts), scale=1 / (0.2 + pressure))


def wallinga_teunis(counts, mean=6.7, sd=3.9):
    """Share each day's cases among earlier days, and allow for the offspring that are still to come."""
    lags = np.subtract.outer(np.arange(len(counts)), np.arange(len(counts)))  # (infected, infector)
    cdf = stats.gamma((mean / sd) ** 2, scale=sd**2 / mean).cdf
    weights = np.where(lags > 0, cdf(lags + 0.5) - cdf(lags - 0.5), 0) / (1 - cdf(0.5))
    with np.errstate(all="ignore"):
        shares = np.nan_to_num(weights * counts / (weights @ counts)[:, None])
        return weekly_sums(np.nan_to_num(counts @ shares / weights.sum(axis=0))) / weekly_sums(counts)


def sird_rates(totals):
    """Fit the growth of the active cases, and their rate of removal, to a week's three running totals."""
    active, days = totals[0] - totals[1] - totals[2], np.arange(7)

    def errors(rates):
        grown = active[0] * np.exp(rates[0] * days)
        removed = np.outer(rates[1:], (grown - active[0]) / rates[0])
        return np.append(grown - active, removed - (totals[1:] - totals[1:, :1]))

    growth, *removal = least_squares(errors, [0.01, 0.05, 0.01]).x
    return growth, sum(removal)


def where_shown(chart, label, values, at_least):
    """`test_rt.py` checks which days are hidden. Here there must only be enough that are not."""
    shown = np.isfinite(layer_of(chart, label).y)
    assert shown.sum() >= at_least, label
    return np.where(shown, values, np.nan)


def test_the_countrys_rt_fatality_and_active_cases(public, mirror, user):
    view = user.launch().tab("rt")
    view.seird.setChecked(True)
    user.wait()
    files = [reported(mirror, name) for name in ("confirmed", "recovered", "deaths")]
    first, last = np.argmax(files[0][1] > 0), list(files[0][0]).index(np.datetime64("2020-04-30"))
    days, totals = files[0][0][first : last + 1], np.array([each[first : last + 1] for _, each in files])
    cases, _, deaths = daily = np.diff(totals, prepend=0)

    chart, (growth, removal) = view.rt, sird_rates(totals[:, -7:])
    sird = np.full(len(days), np.nan)
    for day in np.flatnonzero(np.isfinite(layer_of(chart, "SIRD, as reported").y)):
        sird[day] = max(1 + np.divide(*sird_rates(totals[:, day - 6 : day + 1])), 0)
    sources = {"Cori": cori(cases), "Wallinga-Teunis, from deaths": wallinga_teunis(deaths)}
    sources["SIRD, as reported"] = sird
    # These three searches have no short equivalent. `test_rt.py` holds them to known Rt and to the authors'
    # runs, so here they are only given the published counts directly.
    people = sum(area.population.sum() for area in provinces().values())
    direct = RtAnalysis(
        RtCounts(*(Series(days, row, "daily") for row in daily), people), RtOptions(), DEFAULT_SEED
    )
    for method, label in (
        ("sird", "SIRD, under-reporting"),
        ("seird", "SEIRD, under-reporting"),
        ("seird-as-reported", "SEIRD, as reported"),
    ):
        sources[label] = direct.rt(method, Task()).band.median
    wanted = {label: (days, where_shown(chart, label, values, 40)) for label, values in sources.items()}
    stated = [
        row for row in rows_of(DATA / "figures" / "saberi_published.csv") if row["date"] <= "2020-04-30"
    ]
    for label, column in (("Stated in the paper", "rt"), ("", "rt_as_reported")):
        stated_days = np.array([row["date"] for row in stated], "datetime64[D]")
        wanted[label] = stated_days, [float(row[column] or "nan") for row in stated]
    check(chart, wanted, rtol=0.005)

    variance = np.log(1 + (12.7 / 13) ** 2)
    dead_by = stats.lognorm(np.sqrt(variance), scale=13 * np.exp(-variance / 2)).cdf(
        np.arange(len(days)) + 0.5
    )
    outcomes = {
        "Crude": totals[0],
        "5-day delay": np.pad(totals[0], (5, 0))[:-5],
        "10-day delay": np.pad(totals[0], (10, 0))[:-10],
        "Delay distribution": np.convolve(cases, dead_by)[: len(days)],
    }
    check(
        view.cfr,
        {label: (days, 100 * totals[2] / np.where(n >= 1, n, np.nan)) for label, n in outcomes.items()},
    )

    active, ahead = totals[0] - totals[1] - totals[2], days[-1] + np.arange(1, 271)
    reportable = people * 0.014 * outcomes["Delay distribution"][-1] / totals[2, -1]

    def projected(factor):
        found, susceptible = [active[-1]], reportable
        for _ in ahead:
            transmission = factor * (growth + removal) * susceptible / reportable
            susceptible *= np.exp(-transmission * found[-1] / susceptible)
            found.append(found[-1] * np.exp(transmission - removal))
        return np.array(found[1:])

    check(view.active, {"Reported": (days, active), "Unchanged": (ahead, projected(1))}, rtol=0.02)
    beds, span = sum(area.icu_beds for area in provinces().values()), np.append(days, ahead)
    factors = {"Rt 20% lower": 0.8, "Unchanged": 1, "Rt 20% higher": 1.2}
    wanted = {label: (ahead, 0.05 * projected(factor)) for label, factor in factors.items()}
    wanted[""] = days, 0.05 * active
    wanted |= {
        label: (span, np.full(len(span), n)) for label, n in (("All beds", beds), ("Free beds", 0.3 * beds))
    }
    check(view.icu, wanted, rtol=0.02)


def test_a_provinces_rt_from_its_excess_deaths(public, mirror, user):
    user.launch().session.set(place="Tehran")
    view = user.tab("rt")
    view.scope.choose(False)
    user.wait()
    weekly = four_week_mean(mortality(mirror, "Tehran").excess)
    running = PchipInterpolator(7 * np.arange(len(weekly) + 1), np.append(0, weekly.cumsum()))
    daily = np.diff(running(np.arange(7 * len(weekly) + 1))).clip(0)
    first = np.argmax(daily > 0)
    days, deaths = (FIRST_WEEK + np.arange(len(daily)))[first:], daily[first:]
    sources = {"Cori": cori(deaths), "Wallinga-Teunis, from deaths": wallinga_teunis(deaths)}
    check(
        view.rt,
        {label: (days, where_shown(view.rt, label, values, 300)) for label, values in sources.items()},
        rtol=0.005,
    )
