"""Print the figures in `docs/validation.md` and `docs/forecasts.md`: `python packaging measure.validation`.

It needs the public data, and `../shared/reference` for the comparison with nimue.
"""

import csv
import io
import sys
from collections.abc import Iterable
from datetime import date

import numpy as np

from core._answers.excess import PAPER_END, excess_of, share_reported
from core._answers.history.checks import admissions_ratios, compare_ifr_sources, ifr_verdict
from core._answers.history.country import summaries, summary
from core._answers.rt import FIRST_WAVE_END, icu_need, reports_of, rt_view
from core._answers.scenarios.kerman_paper import beside_paper
from core._answers.scenarios.outlook import whole_epidemic
from core._basics.estimate import Estimate
from core._basics.task import Task
from core._data.places.figures import provinces, published
from core._data.public import store
from core._inference import baseline
from core._inference.mixed_effects import mixed_effects
from core._inference.rt.analysis import RtOptions
from core._models.age_structured.assumptions import published_assumptions
from core._models.age_structured.replay import replay
from core._models.scenario import PAPERS_PERIOD, Scenario, preset
from core._project.fitted_places import kerman_model
from core._project.mortality_study import MortalityStudy
from core._project.project import Project
from generate.trees.sources import REFERENCE

from .public import require_public_data
from .recovery import trial

STUDY = MortalityStudy.of(Project())
SETS = {"central": "", "optimistic": "_optimistic", "worst": "_worst"}


def table(header: str, rows: Iterable[Iterable[object]]) -> None:
    print(
        "\n".join(
            [
                "",
                f"| {header} |",
                "|---" * (header.count("|") + 1) + "|",
                *("| " + " | ".join(map(str, row)) + " |" for row in rows),
                "",
            ]
        )
    )


def nimue() -> None:
    folder, rows = REFERENCE / "trajectories", []
    for case in csv.DictReader(io.StringIO((folder / "index.csv").read_text("utf-8"))):
        path = folder / case["file"]
        ours = replay(
            provinces()[case["province"]], published_assumptions(case["assumptions"], case["ifr"]), path
        )
        theirs = np.genfromtxt(path, delimiter=",", names=True)
        errors = [
            f"{ours[name][-1] / theirs[name][-1] - 1:+.2%}" for name in ("cum_deaths", "cum_infections")
        ]
        rows.append(
            [
                path.stem,
                *errors,
                f"{abs(ours['icu_demand'] - theirs['icu_demand']).max() / theirs['icu_demand'].max():.1%}",
            ]
        )
    table("Run | Deaths | Infections | Largest ICU gap, of its peak", rows)


def attack_rates() -> None:
    rows = {place: [place] for place in provinces()}
    errors: dict[str, list[float]] = {name: [] for name in SETS}
    for name, suffix in SETS.items():
        for place, part in summaries(STUDY.assuming(published_assumptions(name))).items():
            ours = np.median(part.quantity("attack_rate")[part.index(PAPER_END)])
            theirs = published("table_1", place)[f"attack_rate_percent{suffix}"]
            rows[place] += [f"{ours:.1f} / {theirs:.1f}", f"{ours / theirs - 1:+.1%}"]
            errors[name] += [abs(ours / theirs - 1)] * (not place.startswith("Chaharmahal"))
    table(
        "Set | Median difference | Largest",
        [[name, f"{np.median(e):.1%}", f"{max(e):.1%}"] for name, e in errors.items()],
    )
    table("Province | Central | Difference | Optimistic | Difference | Worst | Difference", rows.values())


def headlines() -> None:
    for name, excess in (
        ("published baseline", baseline.published("Iran")),
        ("our regression", excess_of(STUDY, "Iran")),
    ):
        reported = share_reported(excess, store.national("deaths"), PAPER_END)
        assert reported is not None
        print(name, excess.totals(PAPER_END), reported.final_share)
    print("published baseline, all 97 weeks", baseline.published("Iran").totals())
    whole = summary(STUDY, "Iran")
    print(
        {
            name: np.median(whole.quantity(name)[whole.index(PAPER_END)])
            for name in ("attack_rate", "reinfections", "ifr", "total_deaths")
        }
    )
    print(ifr_verdict(compare_ifr_sources(STUDY)))
    print({name: effect.show() for name, effect in mixed_effects(admissions_ratios(STUDY)).fixed.items()})


def kerman() -> None:
    model = kerman_model(STUDY, "Kerman", as_published=True)
    found = beside_paper(model, Task())
    table(" | ".join(column.title for column in found.columns), found.shown())
    deaths = found.rows[0][2]
    assert isinstance(deaths, Estimate)
    print(
        "Calibrated deaths:",
        deaths.median,
        "By 3 November:",
        whole_epidemic(model, Scenario(until=date(2021, 11, 3))),
    )
    runs, day = model.run(preset("A").but(**PAPERS_PERIOD)), (date(2021, 9, 18) - model.first_day).days
    print("In hospital on 18 September, in A:", np.median(runs.ward[day] + runs.icu[day]))


def saberi() -> None:
    view = rt_view(reports_of(STUDY, "Iran"), RtOptions(until=FIRST_WAVE_END), 1, Task())
    days = view.counts.starts.tolist()
    quoted = [date(2020, *day) for day in ((3, 1), (3, 4), (3, 8), (3, 20), (3, 30), (4, 9), (4, 15))]
    table(
        "Date | " + " | ".join(view.estimates),
        [[day, *(e.band.at(days.index(day)).show() for e in view.estimates.values())] for day in quoted],
    )
    rt = view.estimates["SIRD, under-reporting"].band.median[: days.index(quoted[-1]) + 1]
    print(
        "Range, median:",
        np.nanmin(rt),
        np.nanmax(rt),
        np.nanmedian(rt),
        "first below 1:",
        days[int(np.argmax(rt < 1))],
    )
    plain = view.estimates["SIRD, as reported"].band.median
    runs = [days.index(date(2020, *day)) for day in ((3, 31), (4, 1), (4, 2), (4, 3), (4, 4), (4, 6), (4, 8))]
    print(
        "As reported:",
        plain[runs].round(2),
        "first below 1:",
        days[runs[0] + int(np.argmax(plain[runs[0] :] < 1))],
    )
    assert view.fatality is not None
    crude, fixed = (
        dict(zip(days, view.fatality.curves[name].values.round(2), strict=True))
        for name in ("crude", "fixed")
    )
    print(
        [
            (day, crude[date(2020, *day)], fixed[date(2020, *day)])
            for day in ((2, 25), (3, 2), (3, 16), (3, 23), (4, 12))
        ]
    )
    for first, last in ((date(2020, 3, 15), date(2020, 4, 12)), (date(2020, 4, 1), date(2020, 4, 15))):
        values = [value for day, value in crude.items() if first <= day <= last]
        print(first, last, min(values), max(values), np.mean(values))
    april = rt_view(reports_of(STUDY, "Iran"), RtOptions(until=date(2020, 4, 12)), 1, Task())
    assert april.fatality is not None and april.active is not None
    print(
        april.fatality[2:],
        april.icu_beds,
        april.active.values[-1],
        {k: icu_need(s).values.max() for k, s in april.active_ahead.items()},
    )


def recovery() -> None:
    covered, errors = map(np.array, zip(*map(trial, range(100)), strict=True))
    print(
        "Coverage of attack rate and Rt:",
        covered[:, 0].mean(),
        covered[:, 1:].mean(),
        "largest error",
        abs(errors).max(),
    )


if __name__ == "__main__":
    require_public_data()
    for part in (nimue, attack_rates, headlines, kerman, saberi, recovery):
        if part.__name__ in sys.argv[1:] or len(sys.argv) == 1:
            part()
