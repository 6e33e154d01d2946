"""The present code and release 2.0.0, timed in turn. It needs git's history, Linux and a display."""

import os
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from datetime import date, timedelta
from pathlib import Path
from statistics import median

import numpy as np

ROOT = Path(__file__).resolve().parents[2]
PROBES = str(Path(__file__).resolve().with_name("probes.py"))  # run by path, so that it can probe either side
RELEASE = "ffc0c49"
ROUNDS = int(os.environ.get("OSTAN_ROUNDS", 3))
# By the probes' names: the work, the release's figure that it is set against, and its target.
ROWS = {
    "age": ("Slider to redrawn bands, the study", "age", "ratio 0.5"),
    "outbreak": ("The same, one disease", "outbreak", "ratio 0.5"),
    "three": ("The same, a province with three diseases", "outbreak", "ratio 1"),
    "sixty": ("`forecast` of 60 places", "sixty", "ratio 0.6"),
    "verdict": ("A week's file to the province's verdict", None, "seconds 2"),
    "counties": ("The same, until its 20 counties have followed", None, "seconds 6"),
    "plans": ("The plans of “What is enough”", None, "seconds 1"),
    "policy": ("The study's map of one policy", "policy", "ratio 0.4"),
    "dragging": ("Longest stall while dragging", "dragging", "seconds 0.035"),
    "tabs": ("Longest stall on opening a tab", "tabs", "seconds 0.035"),
    "province_tabs": ("The same, in a province with three diseases", None, "seconds 0.035"),
    "memory_after_tabs": ("Peak memory, every view", "memory_after_tabs", "ratio 1"),
    "json": ("429 counties, three years daily: processor time", "json", "ratio 0.5"),
    "json_memory": ("The same: memory", "json_memory", "ratio 1"),
    "text": ("The same as text: processor time", "text", "ratio 0.5"),
}


def made_up(
    path: Path, places: int, days: int, step: int, sizes: Mapping[str, float], skip: int = 0, until: int = 0
) -> str:
    """Admissions that are rising at the end, for each disease of `sizes`."""
    rng, first = np.random.default_rng(1), date.today() - timedelta(days + 1)
    lines = ["province,district,population,date," + ",".join(f"new {name} admissions" for name in sizes)]
    for place in range(places):
        wave = step * np.exp(2 * np.cos((np.arange(-days, 0, step) - 25) / 40))
        counts = rng.poisson(np.outer(wave, list(sizes.values())))
        for n in range(skip, len(wave) - until):
            lines.append(
                f"Fars,Town {place + 1}x,240000,{first + timedelta(n * step)},{','.join(map(str, counts[n]))}"
            )
    path.write_text("\n".join(lines))
    return str(path)


def run(folder: Path, cores: list[int], *arguments: str) -> tuple[str, float, float]:
    """What it prints, and its wall time and processor time."""
    command = ["taskset", "-c", ",".join(map(str, cores)), sys.executable, *arguments]
    environment = os.environ | {
        "NUMBA_CACHE_DIR": str(folder / "build" / "kernels"),
        "PYTHONPATH": str(folder),
    }
    began = time.perf_counter()
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as errors:
        process = subprocess.Popen(command, cwd=folder, env=environment, stdout=out, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        out.seek(errors.seek(0))
        assert status == 0, errors.read()[-2000:]
        return out.read(), time.perf_counter() - began, usage.ru_utime + usage.ru_stime


def probed(folder: Path, cores: list[int], *arguments: str) -> dict[str, float]:
    lines = run(folder, cores, PROBES, *arguments, "0")[0].splitlines()
    return {name: float(value) for name, value in map(str.split, lines)}


def forecast(folder: Path, cores: list[int], path: str, *more: str) -> tuple[str, float, float]:
    return run(folder, cores, "main.py", "forecast", "--file", path, "--disease", "influenza", *more)


def interactive(folder: Path, cores: list[int], files: dict[str, str]) -> dict[str, float]:
    found = probed(folder, cores, "use") | probed(folder, cores, "outbreak_slider", files["one"])
    found |= probed(folder, cores, "policy") | {"sixty": forecast(folder, cores, files["sixty"], "--json")[1]}
    return found | (
        probed(folder, cores, "province", files["earlier"], files["newest"]) if folder == ROOT else {}
    )


def whole_country(folder: Path, cores: list[int], files: dict[str, str]) -> dict[str, float]:
    printed, _, seconds = run(folder, cores, PROBES, "forecast", files["country"])
    memory = float(printed.split()[-1])
    return {"json": seconds, "json_memory": memory, "text": forecast(folder, cores, files["country"])[2]}


def report(old: dict[str, list[float]], new: dict[str, list[float]], cores: list[int]) -> None:
    for name, (work, against, target) in ROWS.items():
        if name in new:
            now, before = median(new[name]), median(old[against]) if against else 0
            kind, limit = target.split()
            unit, factor = ("MB", 1) if "memory" in name else ("ms", 1000) if now < 1 else ("s", 1)
            missed = " MISSED" * (now > float(limit) * (before if kind == "ratio" else 1))
            figures = [f"{factor * each:.3g} {unit}" if each else "" for each in (before, now)]
            ratio = f"{now / before:.2f}" if before else ""
            print(
                f"| {work} | {len(cores)} | {' | '.join(figures)} | {ratio} | {target}{missed} |", flush=True
            )


def compare(parts: Iterable[tuple[Callable[..., dict[str, float]], tuple[int, ...], int]]) -> None:
    """Each part is a function that measures one side, the numbers of cores to try, and how often."""
    print("\n| Work | Cores | Release 2.0.0 | Now | Ratio | Target |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        scratch, every = Path(name), sorted(os.sched_getaffinity(0))
        archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True)
        subprocess.run(["tar", "-x", "-C", scratch], input=archive.stdout, check=True)
        flu, three = {"influenza": 1}, {"influenza": 0.8, "covid": 0.3, "rsv": 0.3}
        files = {
            "one": made_up(scratch / "one.csv", 1, 84, 7, flu),
            "sixty": made_up(scratch / "sixty.csv", 60, 84, 7, flu),
            "earlier": made_up(scratch / "earlier.csv", 20, 84, 7, three, until=1),
            "newest": made_up(scratch / "newest.csv", 20, 84, 7, three, skip=10),
            "country": made_up(scratch / "country.csv", 429, 1095, 1, flu),
        }
        for folder in (scratch, ROOT):  # compiles the kernels
            forecast(folder, every, files["one"])
            run(folder, every, "main.py", "simulate", "Kerman", "--model", "kerman")
        for measure, core_counts, rounds in parts:
            for cores in (every[:count] for count in core_counts):
                old: dict[str, list[float]] = defaultdict(list)
                new: dict[str, list[float]] = defaultdict(list)
                for folder, found in ((scratch, old), (ROOT, new)) * rounds:
                    for key, value in measure(folder, cores, files).items():
                        found[key].append(value)
                report(old, new, cores)


def release() -> None:
    compare([(interactive, (2, 1), ROUNDS)])


def country() -> None:
    compare([(whole_country, (2,), 1)])
