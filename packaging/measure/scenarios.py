"""Scenarios against made-up pandemics in which nobody reacts: `python packaging measure.scenarios [PART ...]`.

The parts are `pandemics`, `sliders` and `orders`. The truth is a separate renewal model, and Ostan is asked only
through its command line. The design and the seeds were fixed before any result was seen. Bold marks a missed target.
"""

import csv
import io
import json
import sys
import tempfile
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

import main as ostan
from tests.renewal_pandemic import Course, Pandemic, Plan, Vaccine, day_of

NAMES = {"pandemic-influenza": "Pandemic influenza", "new-virus": "New virus"}
CUTS = 30, 150, 750  # the data end with the first week that has this many admissions
MEASURE, STATED_CUT = "gatherings", 0.26
IN_FULL = "--followed", 100
_DISEASES = Path(__file__).resolve().parents[2] / "data" / "diseases.csv"
_BANDS = "0_4", "5_19", "20_49", "50_64", "65"
_PANDEMIC_SEEDS, _SLIDER_SEEDS, _ORDER_SEEDS = range(1, 11), range(11, 17), range(21, 37)

_FEWEST_WEEKS = 4  # Ostan is not asked about a shorter table
_BEDS_OVER_PEAK = 0.1, 0.25, 0.5  # the seeds take turns at these shares of the wave's highest need
_NOT_ENOUGH = 1.5  # under a measure that is not enough, the need reaches this many times the beds
_LONG = 26  # weeks
_COVID_WEEKS = 60, 70  # by then the made-up COVID-19 has settled into small waves
_ORDERED_AT = 50  # an order follows the first week with this many admissions
_REAL_CUTS = 0.15, 0.35  # an order that works cuts transmission by a share in this range

# Each slider has its options, and the same change in the truth's terms.
SLIDERS: dict[str, tuple[tuple, dict]] = {
    "Contacts from 7 to 5": (("--contacts", 5), {"contacts": 5}),
    "Isolation from 40% to 70%": (("--isolation", 70), {"isolation": 0.7}),
    "50,000 doses a day": (("--doses", 50_000), {"doses": 50_000}),
    "Variant: 50% escape": (("--variant-escape", 50), {"escape": 0.5}),
    "Variant: 30% escape, 50% more spread and harm": (
        ("--variant-escape", 30, "--variant-spread", 50, "--variant-harm", 50),
        {"escape": 0.3, "spread": 0.5, "harm": 0.5},
    ),
}

Figures = dict[str, list[float]]


@dataclass(frozen=True)
class Known:
    """What an officer knows of a made-up outbreak after so many weeks."""

    disease: str
    course: Course
    weeks: int

    @property
    def tomorrow(self) -> int:
        return 7 * self.weeks

    def ask(self, *options: object) -> dict:
        """Run `forecast` on the table, and return the place's JSON."""
        printed, errors = io.StringIO(), io.StringIO()
        with tempfile.TemporaryDirectory() as folder, redirect_stdout(printed), redirect_stderr(errors):
            file = Path(folder) / "made-up.csv"
            file.write_text(self.course.table(self.weeks), encoding="utf-8")
            given = "--file", file, "--disease", self.disease, "--today", day_of(self.tomorrow), *options
            code = ostan.main(["forecast", *map(str, given), "--json"])
        if code:
            raise RuntimeError(f"Ostan refused {options}: {errors.getvalue()}")
        return json.loads(printed.getvalue())["places"][0]

    def true_admissions(self, course: Course, weeks: int = 4) -> float:
        """Return the admissions that a run expects in the coming weeks."""
        return course.expected[self.weeks : self.weeks + weeks].sum()

    def true_peak(self, course: Course, weeks: int = 4) -> int:
        """Return the most ward patients that a run has in the coming weeks."""
        return course.ward[self.tomorrow : self.tomorrow + 7 * weeks].max()


def known_at(pandemic: Pandemic, admissions: int) -> Known:
    """Cut the outbreak after the first week with this many admissions."""
    course = pandemic.run()
    return Known(pandemic.disease, course, max(course.weeks_until(admissions), _FEWEST_WEEKS))


def admissions_of(place: dict) -> float:
    """Add up the weekly medians, which is the line that an officer sees."""
    return sum(week["admissions"]["median"] for week in place["weeks"])


def gathered(trials: Iterable[dict[str, float]]) -> Figures:
    figures: Figures = defaultdict(list)
    for trial in trials:
        for name, value in trial.items():
            figures[name].append(value)
    return figures


def four_weeks(pandemic: Pandemic, admissions: int, basis: str | None = None) -> dict[str, float]:
    """Score one cut of an outbreak, with no change and with the measure. No basis means Ostan's default."""
    known, chosen = known_at(pandemic, admissions), ("--basis", basis) if basis else ()
    checked = pandemic.run(Plan(known.tomorrow, cut=STATED_CUT))
    averted = known.true_admissions(known.course) - known.true_admissions(checked)
    ample, scarce = 2 * known.true_peak(known.course), int(known.true_peak(checked) / _NOT_ENOUGH)

    usual = known.ask(*chosen, "--ward-beds", ample)
    in_full = known.ask(*chosen, "--ward-beds", scarce, "--intervention", MEASURE, *IN_FULL)
    fourth, came = usual["weeks"][3]["admissions"], known.course.admissions[known.weeks + 3]
    figures = {
        "week 4": fourth["median"] / came,
        "covered": fourth["low"] <= came <= fourth["high"],
        "averted in full": (admissions_of(usual) - admissions_of(in_full)) / averted,
        "holds under the measure": in_full["ward"]["verdict"] == "holds",
        "short with ample beds": usual["ward"]["verdict"] == "short",
        "unknown": usual["ward"]["verdict"] == "unknown",
    }
    if basis != "forecast":
        by_default = known.ask(*chosen, "--intervention", MEASURE)
        figures["averted by default"] = (admissions_of(usual) - admissions_of(by_default)) / averted
    return figures


def warnings(pandemic: Pandemic, beds_over_peak: float, basis: str) -> Iterator[dict[str, float]]:
    """Ask each week, from the first with ten admissions, until the ward beds run out."""
    course = pandemic.run()
    beds = int(beds_over_peak * course.ward.max())
    runs_out = int(np.argmax(course.ward > beds))
    notice = 0  # a shortage that was never called had no days of warning
    for weeks in range(max(course.weeks_until(10), _FEWEST_WEEKS), runs_out // 7 + 1):
        known = Known(pandemic.disease, course, weeks)
        verdict = known.ask("--basis", basis, "--ward-beds", beds)["ward"]["verdict"]
        days_left = runs_out - known.tomorrow + 1
        if verdict == "short":
            notice = max(notice, days_left)
        if days_left <= 28:
            yield {"holds before a shortage": verdict == "holds"}
    yield {"notice": notice}


def _marked(text: str, is_met: bool | np.bool_) -> str:
    return text if is_met else f"**{text}**"


def _ratio(values: Sequence[float], low: float = -np.inf, high: float = np.inf) -> str:
    return _marked(f"{np.median(values):.2f}", low <= np.median(values) <= high)


def _share(values: Sequence[float], least: float = 0, most: float = 1) -> str:
    return _marked(f"{np.mean(values):.0%}", least <= np.mean(values) <= most)


def _quantile(level: float) -> Callable[[Sequence[float]], str]:
    return lambda values: f"{np.quantile(values, level):.2f}"


def _days(values: Sequence[float]) -> str:
    return _marked(f"{np.median(values):.0f}", np.median(values) >= 18)


def _count(values: Sequence[float]) -> str:
    return str(len(values))


def _print_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    for row in (header, ["---"] * len(header), *rows):
        print(f"| {' | '.join(row)} |")
    print(flush=True)


Row = tuple[str, str, Callable[[Sequence[float]], str], str]  # a label, a figure, its summary and its target


def _print_figures(title: str, columns: dict[str, Figures], rows: Iterable[Row]) -> None:
    _print_table(
        [title, *columns, "Target"],
        (
            [label, *(summary(each[name]) if name in each else "" for each in columns.values()), target]
            for label, name, summary, target in rows
        ),
    )


def _pandemic_trials(disease: str, basis: str) -> Iterator[dict[str, float]]:
    for seed in _PANDEMIC_SEEDS:
        pandemic = Pandemic(disease, seed)
        for cut in CUTS:
            trial = four_weeks(pandemic, cut, basis)
            yield trial | {f"week 4 from {cut}": trial["week 4"]}
        yield from warnings(pandemic, _BEDS_OVER_PEAK[seed % len(_BEDS_OVER_PEAK)], basis)


def pandemics() -> None:
    def near(values: Sequence[float]) -> str:
        return _ratio(values, 0.7, 1.4)

    def rare(values: Sequence[float]) -> str:
        return _share(values, most=0.1)

    columns = {
        f"{name}: {basis}": gathered(_pandemic_trials(disease, basis))
        for disease, name in NAMES.items()
        for basis in ("scenario", "forecast")
    }
    rows: list[Row] = [
        ("Tables scored", "week 4", _count, ""),
        ("Week 4 over the truth, median", "week 4", near, "0.7 to 1.4"),
        ("The same, lower quartile", "week 4", _quantile(0.25), ""),
        ("The same, upper quartile", "week 4", _quantile(0.75), ""),
        *((f"The median, cut at {cut} admissions a week", f"week 4 from {cut}", _ratio, "") for cut in CUTS),
        ("Week 4 within the 95% interval", "covered", _share, ""),
        ("Averted over the truth, `--followed 100`", "averted in full", near, "0.7 to 1.4"),
        ("Averted over the same truth, by default", "averted by default", near, "0.7 to 1.4"),
        ("Days from the first `short` until the beds run out", "notice", _days, "18 or more"),
        ("Verdicts in the four weeks before a shortage", "holds before a shortage", _count, ""),
        ("`holds` among them", "holds before a shortage", rare, "10% or less"),
        ("`holds` under a measure that is not enough", "holds under the measure", rare, "10% or less"),
        ("`short` with twice the beds needed", "short with ample beds", rare, "10% or less"),
        ("`unknown` with those beds", "unknown", _share, ""),
    ]
    _print_figures("Made-up pandemics", columns, rows)


def vaccine_of(disease: str) -> Vaccine:
    """Read the vaccine that Ostan says it gives, so that the truth gives the same one."""
    with _DISEASES.open(encoding="utf-8", newline="") as file:
        row = next(row for row in csv.DictReader(file) if row["key"] == disease)

    def share(column: str) -> float:
        return float(row[column].split()[0]) / 100

    uptake = tuple(share(f"uptake_{band}") for band in _BANDS)
    return Vaccine(share("vaccine_infection"), share("vaccine_admission"), uptake)


def moved(pandemic: Pandemic, known: Known, names: Iterable[str]) -> dict[str, dict[str, float]]:
    """Move each of the named sliders, and compare its change over half a year with the truth's."""
    long = "--basis", "scenario", "--weeks", _LONG
    usual, unchanged = known.ask(*long), Plan(known.tomorrow, vaccine=vaccine_of(known.disease))
    ours_before, true_before = admissions_of(usual), known.true_admissions(known.course, _LONG)
    found = {}
    for name in names:
        options, change = SLIDERS[name]
        place, course = known.ask(*long, *options), pandemic.run(replace(unchanged, **change))
        ours, true = admissions_of(place) - ours_before, known.true_admissions(course, _LONG) - true_before
        found[name] = {
            "direction": ours * true > 0,
            "size": ours / true,
            "our share": ours / ours_before,
            "true share": true / true_before,
            "peak": place["ward"]["peak_need"]["median"] / known.true_peak(course, _LONG),
        }
    return found


def _slider_cases() -> Iterator[tuple[str, Pandemic, Known, Iterable[str]]]:
    for disease, name in NAMES.items():
        for seed in _SLIDER_SEEDS:
            pandemic = Pandemic(disease, seed)
            yield from ((name, pandemic, known_at(pandemic, cut), SLIDERS) for cut in CUTS[:2])
    for seed in _SLIDER_SEEDS:
        pandemic = Pandemic("covid", seed, max(_COVID_WEEKS) + _LONG)
        for weeks in _COVID_WEEKS:
            yield "COVID-19 today", pandemic, Known("covid", pandemic.run(), weeks), ["Variant: 50% escape"]


def sliders() -> None:
    trials = defaultdict(list)
    for disease, pandemic, known, names in _slider_cases():
        for slider, trial in moved(pandemic, known, names).items():
            trials[disease, slider].append(trial)
    rows = []
    for labels, own in trials.items():
        figures = gathered(own)
        rows.append(
            [
                *labels,
                _count(figures["size"]),
                _share(figures["direction"], least=1),
                _ratio(figures["size"], 0.6, 1.6),
                *(f"{np.median(figures[name]):+.0%}" for name in ("our share", "true share")),
                _ratio(figures["peak"], 0.6, 1.6),
            ]
        )
    header = [
        f"Made-up, over {_LONG} weeks",
        "Slider",
        "Tables",
        "Right direction",
        "Change in admissions over the truth's",
        "Ostan's change",
        "The truth's change",
        "Peak ward need over the truth",
    ]
    _print_table(header, [*rows, ["Target", "", "", "100%", "0.6 to 1.6", "", "", "0.6 to 1.6"]])


def ordered(pandemic: Pandemic, weeks_since: int, cut: float) -> dict[str, float]:
    """Score what Ostan says that an order has achieved, where it really cut transmission by `cut`."""
    before = known_at(pandemic, _ORDERED_AT)
    course = pandemic.run(Plan(before.tomorrow, cut=cut))
    known = Known(pandemic.disease, course, before.weeks + weeks_since)
    achieved = known.ask("--ordered", f"{MEASURE}:{day_of(before.tomorrow)}")["achieved"]
    came = before.true_admissions(course, weeks_since)
    true = before.true_admissions(before.course, weeks_since) - came
    return {
        "covered": achieved["low"] <= true <= achieved["high"],
        "median": achieved["median"],
        "share": achieved["median"] / came,
        "lowest share": achieved["low"] / came,
        "true share": true / came,
    } | ({"size": achieved["median"] / true} if cut else {})


def orders() -> None:
    columns: dict[str, Figures] = {}
    for disease, name in NAMES.items():
        worked, idle = [], []
        for seed in _ORDER_SEEDS:
            pandemic, weeks_since = Pandemic(disease, seed), 2 + seed % 4
            real = ordered(pandemic, weeks_since, np.random.default_rng(seed).uniform(*_REAL_CUTS))
            empty = ordered(pandemic, weeks_since, 0)
            worked.append(real)
            idle.append(
                empty
                | {"fewer": empty["median"] < real["median"], "smaller share": empty["share"] < real["share"]}
            )
        columns |= {f"{name}: it worked": gathered(worked), f"{name}: it did nothing": gathered(idle)}
    rows: list[Row] = [
        ("Orders", "covered", _count, ""),
        ("`achieved` covers the truth", "covered", lambda values: _share(values, least=0.85), "85% or more"),
        ("Its median over the truth", "size", _ratio, ""),
        ("Truly averted, for each admission since the order", "true share", _ratio, ""),
        ("`achieved`, for each admission since the order", "share", _ratio, ""),
        ("Its lower limit, likewise", "lowest share", _ratio, ""),
        ("Smaller than where it worked", "fewer", lambda values: _share(values, least=0.51), "Most"),
        ("The same, for each admission", "smaller share", lambda values: _share(values, least=0.51), "Most"),
    ]
    _print_figures("Made-up orders", columns, rows)


PARTS = {"pandemics": pandemics, "sliders": sliders, "orders": orders}


def main(names: Sequence[str]) -> None:
    if not set(names) <= set(PARTS):
        sys.exit(f"Usage: python packaging measure.scenarios [PART ...], of: {', '.join(PARTS)}")
    for name in names or PARTS:
        PARTS[name]()


if __name__ == "__main__":
    main(sys.argv[1:])
