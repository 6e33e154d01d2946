"""Speed and memory against their targets: `python packaging benchmark.speed [PART ...]`.

The parts are core, outbreaks, long, window, tables, bundle and release. The last gives ratios to
release 3.0.0, and the others to one run of the SciPy twin. It needs the public data, and a display.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from datetime import date, timedelta
from functools import cache, partial
from pathlib import Path
from statistics import median

from core._answers.analyses.kinds import analysis_of
from core._inference.simulators.age_structured import AgeSimulator
from core._models.age_structured.axes import Inputs

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import numpy as np

from core._answers.rt import FIRST_WAVE_END, reports_of, rt_view
from core._answers.scenarios.decide import Goal, find_enough
from core._answers.scenarios.outlook import whole_epidemic
from core._basics.cache import CACHE
from core._basics.paths import home
from core._basics.task import CORES, Task
from core._data.places.figures import AGES, provinces
from core._inference.backtest.deaths import backtest
from core._inference.rt.analysis import RtOptions
from core._models.age_structured.periods import segment_of_day
from core._models.age_structured.run import run, seeded
from core._models.scenario import Scenario, preset
from core._project.fit_all import Failure, fit_all
from core._project.fitted_places import runnable
from core._project.mortality_study import MortalityStudy
from core._project.project import Project
from measure.public import require_public_data

from . import against_release

STUDY = MortalityStudy.of(Project())
ROOT = Path(__file__).resolve().parents[2]


def timed(work: Callable[[], object], repeats: int = 1) -> float:
    seconds = []
    for _ in range(repeats):
        began = time.perf_counter()
        work()
        seconds.append(time.perf_counter() - began)
    return median(seconds)


@cache
def kerman() -> tuple[AgeSimulator, Inputs, np.ndarray]:
    model = runnable(STUDY, "Kerman", "age", "published")
    assert isinstance(model, AgeSimulator)
    return model, model.setup.inputs(700), segment_of_day(model.fit.knots, 700)


@cache
def twin_seconds() -> float:
    from tests import age_twin

    model, inputs, segments = kerman()
    return timed(
        lambda: age_twin.simulate(
            model.area, STUDY.assumptions, inputs, model.fit.rt[segments, 0], model.fit.seeds[0]
        )
    )


def report(name: str, value: float, target: float | None = None, unit: str = "s") -> None:
    def shown(number: float) -> str:
        return (
            f"{number:.0f} MB"
            if unit == "MB"
            else f"{number * 1000:.3g} ms"
            if number < 1
            else f"{number:.3g} s"
        )

    ratio = (
        ""
        if unit == "MB"
        else f"1/{twin_seconds() / value:,.0f}"
        if value < twin_seconds() / 5
        else f"{value / twin_seconds():.2g}"
    )
    verdict = "" if target is None else shown(target) + " MISSED" * (value > target)
    print(f"| {name} | {shown(value)} | {verdict} | {ratio} |", flush=True)


def core() -> None:
    model, inputs, segments = kerman()

    def runs(draws: int) -> None:
        run(
            model.setup.constants,
            inputs,
            segments,
            model.fit.rt[:, :draws],
            seeded(model.area.population, model.fit.seeds[:draws]),
        )

    single = [timed(partial(runs, 1)) for _ in range(1000)]
    report("One 700-day run, median of 1,000", median(single), 0.0013)
    report("One 700-day run, quickest of 1,000", min(single), 0.0013)
    report("Each run in a batch of 200", timed(partial(runs, 200), 30) / 200, 0.0005)
    report("Best fit, cold start", timed(lambda: STUDY.fit("Kerman", "published", Task(), True), 3), 1)
    fits = []
    report(
        "Whole fit, as published", timed(lambda: fits.append(STUDY.fit("Kerman", "published", Task()))), 10
    )
    report(
        "Whole fit, for the forecast", timed(lambda: fits.append(STUDY.fit("Kerman", "forecast", Task()))), 10
    )
    assert all(fit.label.converged for fit in fits)
    report("31 best fits", timed(lambda: fit_all(STUDY, list(provinces()), "published", Task(), True)), 30)
    other = runnable(STUDY, "Kerman", "kerman", "forecast")
    report("Kerman model, 10,000 draws", timed(lambda: whole_epidemic(other, preset("A")), 3), 2)
    first_wave = partial(rt_view, reports_of(STUDY, "Iran"), RtOptions(until=FIRST_WAVE_END), 1, Task())
    report("Rt of the first wave, all methods", timed(first_wave, 3), 5)
    forecaster = partial(runnable, STUDY, "Kerman", "age", "forecast")
    report(
        "Find what is enough",
        timed(lambda: find_enough(Goal(), "contacts", forecaster(), Scenario(), Task()), 3),
        1,
    )

    def policy() -> None:
        CACHE.clear()
        analysis_of(Project().but(scenario=preset("B"))).map_values("averted_deaths", Task())

    report("One policy in 31 provinces", timed(policy, 3), 1)


def long() -> None:
    fits = []
    report(
        "31 whole fits",
        timed(lambda: fits.extend(fit_all(STUDY, list(provinces()), "published", Task()))),
        300,
    )
    assert all(not isinstance(fit, Failure) and fit.label.converged for fit in fits)
    report(
        "One province's backtest",
        timed(lambda: backtest(STUDY.area("Kerman"), STUDY.assumptions, STUDY.evidence("Kerman"), 1, Task())),
        30,
    )


def child(*arguments: object, **variables: str) -> dict[str, float]:
    """The figures that a fresh process prints, as `name value` lines."""
    command = [sys.executable, against_release.PROBES, *map(str, arguments), str(time.time())]
    environment = os.environ | {"PYTHONPATH": str(ROOT)} | variables
    done = subprocess.run(
        command, cwd=ROOT, env=environment, capture_output=True, encoding="utf-8", timeout=300
    )
    assert done.returncode == 0, done.stderr
    return {line.split()[0]: float(line.split()[1]) for line in done.stdout.splitlines()}


def outbreaks() -> None:
    report("Outbreak: a fit and forecast of 12 weeks", brief := child("outbreak", 1, 12)["seconds"], 1)
    report("Outbreak: the same of 120 weeks", child("outbreak", 1, 120)["seconds"], 10 * brief)
    report("Outbreak: 31 places", (found := child("outbreak", 31, 12))["seconds"], 20)
    report("Peak memory: 31 places", found["memory"], 500, "MB")


def window() -> None:
    with tempfile.TemporaryDirectory() as empty:
        first = child("launch", OSTAN_HOME=empty, OSTAN_MIRROR="", NUMBA_CACHE_DIR="")
        second = child("launch", OSTAN_HOME=empty, OSTAN_MIRROR="", NUMBA_CACHE_DIR="")
    report("Very first launch, to the stored result", first["painted"], 3)
    report("Very first launch, until compiled", first["live"])
    report("Later launch, to the stored result", second["painted"], 3)
    report("Later launch, to the live result", second["live"], 3)
    found = child("use", OSTAN_HOME=str(home()))
    report("Slider to redrawn median and bands, age model", found["age"], 0.05)
    report("Slider to redrawn median and bands, Kerman model", found["kerman"], 0.05)
    report("Longest stall while dragging", found["dragging"], 0.05)
    report("Longest stall during a fit", found["fitting"], 0.05)
    report("Longest stall on first opening a tab", found["tabs"], 0.05)
    report("Peak memory: sliders and a fit", found["memory"], 500, "MB")
    report("Peak memory: every view too", found["memory_after_tabs"], 500, "MB")
    report("Peak memory: the very first launch", first["memory"], 500, "MB")


def bundle() -> None:
    """Of the Linux build, if there is one. The sliders are live by the time that its processor falls idle."""
    if not (program := ROOT / "build/linux/bundle/Ostan/ostan").exists():
        return

    def first_launch(cores: str) -> float:
        with tempfile.TemporaryDirectory() as empty:
            environment = os.environ | {"OSTAN_HOME": empty, "NUMBA_CACHE_DIR": ""}
            began = time.perf_counter()
            ticks: list[int] = []
            with subprocess.Popen(["taskset", "-c", cores, program], env=environment) as process:
                while len(ticks) < 10 or ticks[-1] - ticks[-10] > 3:
                    assert process.poll() is None
                    time.sleep(0.05)
                    ticks.append(
                        sum(map(int, Path(f"/proc/{process.pid}/stat").read_text("utf-8").split()[13:15]))
                    )
                process.kill()
                assert not list(Path(empty).rglob("*.kernel"))
                return time.perf_counter() - began - 0.45

    for cores, name in (("0,1", "two cores"), ("0", "one core")):
        seconds = median(first_launch(cores) for _ in range(5))
        report(f"Installed: very first launch to live sliders, {name}", seconds, 3)


def tables() -> None:
    """Made-up deaths by province, age and week: ten years, then as many as the limit of a million rows allows."""
    with tempfile.TemporaryDirectory() as folder:
        for weeks in (520, 1897):
            days = [str(date(1990, 1, 6) + timedelta(weeks=n)) for n in range(weeks)]
            counts = np.random.default_rng(1).poisson(40, weeks)
            lines = (
                f"{p},{age},{day},{n}\n"
                for p in provinces()
                for age in AGES
                for day, n in zip(days, counts, strict=True)
            )
            (path := Path(folder) / "a.csv").write_text(
                "province,age,date,all-cause deaths\n" + "".join(lines), "utf-8"
            )
            found, rows = child("read", path), f"{weeks * 31 * 17:,} rows"
            report(f"Reading {rows} ({path.stat().st_size / 1e6:.0f} MB)", found["seconds"])
            report(f"Peak memory reading {rows}", found["memory"], unit="MB")


if __name__ == "__main__":
    require_public_data()
    print(f"On {CORES} cores. The SciPy twin's 700 days: {twin_seconds():.2f} s.\n")
    print("| Work | Measured | Target | Ratio to the twin |\n|---|---|---|---|")
    for part in (
        core,
        outbreaks,
        long,
        window,
        tables,
        bundle,
        against_release.release,
    ):
        if part.__name__ in sys.argv[1:] or len(sys.argv) == 1:
            part()
