"""The present code and release 4.0.0, timed in turn. It needs git's history, Linux and a display."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import date, timedelta
from pathlib import Path
from statistics import median

import numpy as np

from core._data.places.counties import counties_of

ROOT = Path(__file__).resolve().parents[2]

SAMPLES = ROOT / "tests" / "samples"
PROBES = str(Path(__file__).resolve().with_name("probes.py"))  # run by path, so that it can probe either side
_KERNELS = Path("build", "kernels")
RELEASE = "0b7918a"
ROUNDS = int(os.environ.get("OSTAN_ROUNDS", 3))
DISEASES = {"influenza": 0.8, "covid": 0.3, "rsv": 0.3}  # admissions a day, in a usual county
# By the probes' names: the work, and its target.
ROWS = {
    "forecast": ("`forecast`, the whole command", "ratio 1"),
    "colours": ("A week's file to every county's colour", "ratio 1"),
    "fars": ("Fars's fourth week: slider to the redrawn chart and map", "ratio 0.4"),
    "three": ("The same with three diseases, in the view of scenarios", "ratio 1"),
    "typing": ("Longest stall while typing counts", "seconds 0.035"),
    "corrections_memory": ("Three viruses: peak memory after 100 corrections", "MB 600"),
    "growth": ("370 counties against 37, one disease", "ratio 1"),
    "many_memory": ("The 370: peak memory", "ratio 1"),
    "age": ("The study: slider to redrawn bands", "ratio 1"),
    "fit": ("The study: both fits of Kerman", "ratio 1"),
    "memory_after_tabs": ("The study: peak memory, every view", "ratio 1"),
    "live": ("From source: first launch to live sliders", "ratio 1"),
}


def made_up(path: Path, names: Sequence[str], sizes: Mapping[str, float], weeks: slice = slice(None)) -> str:
    """Twelve weeks of admissions that are rising at the end, with patients and empty beds."""
    rng, first = np.random.default_rng(1), date.today() - timedelta(85)
    admissions = ",".join(f"new {name} admissions" for name in sizes)
    lines = [
        f"province,district,population,date,{admissions},patients in wards,patients in ICU,empty beds,empty ICU beds"
    ]
    for name in names:
        wave = 7 * np.exp(2 * np.cos((np.arange(-84, 0, 7) - 25) / 40))
        counts = rng.poisson(
            np.outer(wave, [*sizes.values(), *(sum(sizes.values()) * np.array([0.7, 0.12]))])
        )
        for week in range(12)[weeks]:
            empty = max(70 - counts[week, -2], 0), max(16 - counts[week, -1], 0)
            lines.append(
                ",".join(map(str, ("Fars", name, 240000, first + timedelta(7 * week), *counts[week], *empty)))
            )
    path.write_text("\n".join(lines), "utf-8")
    return str(path)


def run(folder: Path, cores: list[int], *arguments: str) -> tuple[str, float]:
    """What it prints, and its wall time."""
    command = ["taskset", "-c", ",".join(map(str, cores)), sys.executable, *arguments]
    environment = os.environ | {
        "NUMBA_CACHE_DIR": str(folder / _KERNELS),
        "PYTHONPATH": str(folder),
        "PYTHONDONTWRITEBYTECODE": "",
    }
    began = time.perf_counter()
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr[-2000:]
    return done.stdout, time.perf_counter() - began


def probed(folder: Path, cores: list[int], *arguments: str) -> dict[str, float]:
    lines = run(folder, cores, PROBES, *arguments, str(time.time()))[0].splitlines()
    return {name: float(value) for name, value in map(str.split, lines)}


def forecast(folder: Path, cores: list[int], path: str, diseases: Iterable[str]) -> tuple[float, float]:
    """Its wall time, and its memory."""
    printed, seconds = run(folder, cores, PROBES, "forecast", path, *diseases)
    return seconds, float(printed.split()[-1])


def commands(folder: Path, cores: list[int], files: dict[str, str]) -> dict[str, float]:
    few, many = (forecast(folder, cores, files[name], ["influenza"]) for name in ("few", "many"))
    whole = forecast(folder, cores, files["whole"], DISEASES)[0]
    return {"forecast": whole, "growth": many[0] / few[0], "many_memory": many[1]}


def province(folder: Path, cores: list[int], files: dict[str, str]) -> dict[str, float]:
    return probed(folder, cores, "province", files["earlier"], files["newest"])


def fars(folder: Path, cores: list[int], files: dict[str, str]) -> dict[str, float]:
    return probed(folder, cores, "fars", str(SAMPLES / "fars-weeks"))


def corrections(folder: Path, cores: list[int], files: dict[str, str]) -> dict[str, float]:
    return probed(folder, cores, "corrections", str(SAMPLES / "province" / "three-viruses.xlsx"))


def study(folder: Path, cores: list[int], files: dict[str, str]) -> dict[str, float]:
    return probed(folder, cores, "use")


def launch(folder: Path, cores: list[int], files: dict[str, str]) -> dict[str, float]:
    shutil.move(folder / _KERNELS, kept := folder / "build" / "kept-kernels")
    try:
        return probed(folder, cores, "launch")
    finally:
        shutil.rmtree(folder / _KERNELS, ignore_errors=True)
        shutil.move(kept, folder / _KERNELS)


def report(old: dict[str, list[float]], new: dict[str, list[float]]) -> None:
    for name in filter(new.__contains__, ROWS):
        (work, target), now, before = ROWS[name], median(new[name]), median(old[name])
        kind, limit = target.split()
        unit = "MB" if "memory" in name else "times" if name == "growth" else "ms" if now < 1 else "s"
        missed = " MISSED" * (now > float(limit) * (before if kind == "ratio" else 1))
        figures = " | ".join(f"{each * (1000 if unit == 'ms' else 1):.4g} {unit}" for each in (before, now))
        print(f"| {work} | {figures} | {now / before:.2f} | {target}{missed} |", flush=True)


def release(wanted: Collection[str] = ()) -> None:
    """Time both sides in turn. `wanted` names some of the measurements, and all are made without it."""
    print("\n| Work | Release 4.0.0 | Now | Ratio | Target |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        scratch, cores = Path(name), sorted(os.sched_getaffinity(0))[:2]
        archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True)
        subprocess.run(["tar", "-x", "-C", scratch], input=archive.stdout, check=True)
        counties, towns = [each.english for each in counties_of("Fars")], [f"Town {n}x" for n in range(370)]
        files = {
            "whole": made_up(scratch / "whole.csv", counties, DISEASES),
            "earlier": made_up(scratch / "earlier.csv", counties, DISEASES, slice(11)),
            "newest": made_up(scratch / "newest.csv", counties, DISEASES, slice(10, None)),
            "few": made_up(scratch / "few.csv", towns[:37], {"influenza": 1}),
            "many": made_up(scratch / "many.csv", towns, {"influenza": 1}),
        }
        for folder in (scratch, ROOT):  # compiles the kernels
            run(folder, cores, "main.py", "self-test")
        every = commands, province, fars, corrections, study, launch
        for measure in (each for each in every if each.__name__ in wanted or not wanted):
            old: dict[str, list[float]] = defaultdict(list)
            new: dict[str, list[float]] = defaultdict(list)
            for folder, found in ((scratch, old), (ROOT, new)) * (1 if measure is corrections else ROUNDS):
                for key, value in measure(folder, cores, files).items():
                    found[key].append(value)
            report(old, new)


if __name__ == "__main__":
    release(sys.argv[1:])
