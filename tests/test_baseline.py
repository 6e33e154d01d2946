"""Seeded results, pinned so that any drift is deliberate. `python -m tests.test_baseline` pins them afresh.

A forecast's draws turn on the last bits of its fit, so another processor or build gives it what amounts to another
seed. There only its medians are compared, and more loosely. The other commands are held as closely everywhere.
"""

import json
import os
import platform
import sys
from collections import defaultdict
from datetime import date, timedelta
from importlib.metadata import version
from pathlib import Path

import pytest
from llvmlite.binding import get_host_cpu_name

BASELINE = Path(__file__).parent / "samples" / "baseline.json"
PRACTICE_DEATHS = Path(__file__).parents[1] / "data" / "practice-made-up-deaths.csv"
UPDATING = "OSTAN_UPDATE_BASELINE"
CLOSE = {"rel": 0.002, "abs": 0.002}
LOOSE = {"rel": 0.2, "abs": 2}  # the medians of 400 draws, some of a few patients
LEFT_OUT = {"quantiles", "warnings"}  # the intervals stand for the first, and the second is wording
CASES = {
    "forecast of one place": "forecast --file {place} --disease influenza --ward-beds 260 --icu-beds 60 --seed 1",
    "forecast of a province": "forecast --file {province} --disease sari --seed 1",
    "simulate": "simulate Kerman --contacts 9 --until 2021-12-31",
    "simulate by the Kerman model": "simulate Kerman --model kerman --preset B",
    "fit": "fit Semnan --deaths {deaths} --quick --seed 1",
    "rt by Cori": "rt --file {cases} --method cori --seed 1",
    "rt by Wallinga and Teunis": "rt --file {cases} --method wallinga-teunis --seed 1",
    "rt by SEIRD": "rt --file {cases} --method seird --seed 1",
}
# Each county's people, first week's admissions, weekly growth, and ward and ICU beds.
COUNTIES = {
    "Shiraz": (1_900_000, 60, 1.22, 420, 60),
    "Marvdasht": (320_000, 14, 1.1, 90, 14),
    "Kazerun": (270_000, 22, 0.93, 120, 25),
}


def made_up_files(folder):
    """They end three days before the day that the tests live on, and use no random numbers, which builds may change."""

    def write(name, header, rows):
        path = folder / f"{name}.csv"
        path.write_text("\n".join([header, *(",".join(map(str, row)) for row in rows)]), "utf-8")
        return path

    weeks = [date(2026, 10, 24) + timedelta(weeks=n) for n in range(8)]
    counties = []
    for name, (people, first, growth, ward_beds, icu_beds) in COUNTIES.items():
        for n, week in enumerate(weeks):
            admitted = round(first * growth**n) + n % 3
            ward, icu = round(0.7 * admitted), round(0.12 * admitted)
            counties.append(
                ("Fars", name, people, week, admitted, ward, icu, ward_beds - ward, icu_beds - icu)
            )
    days = []
    for n in range(28):
        cases = round(40 * 1.12**n / 1.002 ** (n * n)) + 3 * (n % 4)
        days.append((date(2026, 11, 21) + timedelta(n), cases, cases // 25, cases // 2))
    return {
        "place": write(
            "place",
            "province,date,new admissions",
            [("Yazd", *row) for row in zip(weeks, (21, 30, 37, 55, 68, 97, 118, 160), strict=True)],
        ),
        "province": write(
            "province",
            "province,county,population,date,new admissions,ward occupancy,ICU occupancy,"
            "empty ward beds,empty ICU beds",
            counties,
        ),
        "cases": write("cases", "date,new cases,new deaths,new recoveries", days),
        "deaths": PRACTICE_DEATHS,
    }


def leaves(value, path=()):
    if isinstance(value, dict):
        for key, item in value.items():
            if key not in LEFT_OUT:
                yield from leaves(item, (*path, key))
    elif isinstance(value, list):
        for item in value:
            named = isinstance(item, dict) and "place" in item
            yield from leaves(item, (*path, item["place"]) if named else path)
    else:
        yield ".".join(path), float(f"{value:.5g}") if isinstance(value, float) else value


def figures(printed):
    """Each path's values, such as the four of `places.Yazd.weeks.admissions.median`."""
    found = defaultdict(list)
    for path, value in leaves(printed):
        # One disease's own weeks repeat the place's.
        if value is not None and ".by_disease." not in path:
            found[path].append(value)
    return found


def build():
    """What decides the last bits."""
    processor = os.environ.get("NUMBA_CPU_NAME") or get_host_cpu_name()
    libraries = [f"{name} {version(name)}" for name in ("numpy", "scipy", "numba")]
    return ", ".join([platform.system(), processor, *libraries])


def pin(case, found):
    """A line to a path, so that a diff shows what moved."""
    pinned = json.loads(BASELINE.read_text("utf-8")) | {case: {"build": build(), **found}}
    blocks = []
    for name in filter(pinned.__contains__, CASES):
        lines = ",\n".join(f"  {json.dumps(path)}: {json.dumps(each)}" for path, each in pinned[name].items())
        blocks.append(f" {json.dumps(name)}: {{\n{lines}\n }}")
    BASELINE.write_text("{\n" + ",\n".join(blocks) + "\n}\n", "utf-8", newline="\n")


@pytest.mark.parametrize("case", CASES)
def test_seeded_results_are_those_that_were_pinned(case, ostan, tmp_path):
    files = made_up_files(tmp_path)
    found = figures(ostan(*(word.format(**files) for word in CASES[case].split())))
    if os.environ.get(UPDATING):
        pin(case, found)
        return
    pinned = json.loads(BASELINE.read_text("utf-8"))[case]
    tolerance = CLOSE
    if pinned.pop("build") != build() and case.startswith("forecast"):
        tolerance = LOOSE
        pinned = {path: values for path, values in pinned.items() if path.endswith((".median", ".free_beds"))}
    moved = [
        f"{path}: was {values}, is {found[path]}"
        for path, values in pinned.items()
        if found[path]
        != [each if isinstance(each, str) else pytest.approx(each, **tolerance) for each in values]
    ]
    assert pinned
    assert not moved, "\n".join(["If this is meant, run `python -m tests.test_baseline`.", *moved])


if __name__ == "__main__":
    os.environ[UPDATING] = "1"
    sys.exit(pytest.main([__file__, "-n0", "-q", *sys.argv[1:]]))
