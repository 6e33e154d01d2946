"""The shape of the command line: its options, the keys of its JSON, and made-up tables that bring out every key."""

import argparse
import json
from datetime import date, timedelta
from pathlib import Path

RELEASES = {
    path.stem.removeprefix("interface-"): json.loads(path.read_text("utf-8"))
    for path in sorted((Path(__file__).parent / "samples").glob("interface-*.json"))
}


def options(parser):
    """Each command's flags and positional arguments, with their choices."""
    commands = next(a for a in parser._actions if isinstance(a, argparse._SubParsersAction)).choices
    return {
        f"{name} {flag} {choice}".strip()
        for name, command in {"ostan": parser, **commands}.items()
        for action in command._actions
        for flag in action.option_strings or [action.dest]
        for choice in ["", *(action.choices or ())]
    }


def keys(value, prefix=""):
    """Every key's path, such as `rows.date`."""
    if isinstance(value, list):
        return set().union(*(keys(item, prefix) for item in value))
    if not isinstance(value, dict):
        return set()
    return {path for key, item in value.items() for path in {prefix + key, *keys(item, f"{prefix}{key}.")}}


def write_tables(folder):
    """The files that the recorded commands name as `{folder}/...`."""

    def write(name, header, rows):
        lines = [header, *(",".join(map(str, row)) for row in rows)]
        (folder / f"{name}.csv").write_text("\n".join(lines), "utf-8")

    days = [date(2021, 1, 2) + timedelta(n) for n in range(56)]
    wave = [(day, round(20 * 1.03**n) + 3 * (n % 3)) for n, day in enumerate(days)]
    write(
        "outbreak",
        "province,date,new admissions,new cases,epidemic deaths,ward occupancy,ICU occupancy",
        [("Fars", day, count, 9 * count, count // 10, 4 * count, count + 5) for day, count in wave],
    )
    write(
        "other-measures",
        "province,date,all-cause deaths,recoveries,first doses,ward beds,ICU beds",
        [("Fars", day, count + 40, count, 50 * count, 5000, 400) for day, count in wave],
    )
    write(
        "all-cause",
        "date,all-cause deaths",
        [(date(2017, 1, 2) + timedelta(weeks=n), 400 + 7 * n % 23) for n in range(200)],
    )
    write(
        "serosurvey",
        "province,date,end date,seroprevalence,low,high,samples,positive",
        [("Fars", days[0], days[20], 20, 17, 23, 500, 100)],
    )
    ages = [*(f"{age}-{age + 4}" for age in range(0, 80, 5)), "80+"]
    write("population", "province,age,population", [("Fars", age, 200_000) for age in ages])
    write(
        "replay",
        "date,rt,first_doses,ve_infection,ve_disease,immunity_days,hospitalisation_multiplier",
        [(day, 2, 100, 0.5, 0.8, 365, 1) for day in days],
    )
