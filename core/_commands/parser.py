"""The command line. Its names and JSON keys are a promise to scripts."""

import argparse
from pathlib import Path

from core import __version__
from core._project.settings import DEFAULT_SEED


def _add_sliders(command: argparse.ArgumentParser) -> None:
    command.add_argument("--contacts", type=float, metavar="N", help="contacts per person a day")
    command.add_argument(
        "--isolation", type=float, metavar="PCT", help="share of the infected who self-isolate"
    )
    command.add_argument("--doses", type=float, metavar="N", help="doses a day")


def _add_outbreak(command: argparse.ArgumentParser, weeks: int) -> None:
    command.add_argument(
        "--disease",
        action="append",
        required=True,
        help="influenza, pandemic-influenza, influenza-2009, influenza-1918, new-virus, covid, rsv or sari; "
        "repeat it for several",
    )
    command.add_argument("--population", type=float, metavar="N")
    command.add_argument("--ward-beds", type=float, metavar="N", help="free ward beds")
    command.add_argument("--icu-beds", type=float, metavar="N", help="free ICU beds")
    command.add_argument(
        "--intervention",
        action="append",
        default=[],
        metavar="NAME[:FIRST_DAY[:DAYS]]",
        help="a named measure, such as schools; NAME=N for beds, or for the percent vaccinated each week",
    )
    command.add_argument(
        "--ordered",
        action="append",
        default=[],
        metavar="NAME[:FIRST_DAY[:DAYS]]",
        help="a measure that is in force, and may have begun in the past",
    )
    command.add_argument(
        "--followed", type=float, metavar="PCT", help="the share of the studies' effect that measures have"
    )
    command.add_argument(
        "--basis",
        choices=["forecast", "scenario"],
        help="what usually happens next, or what happens if people go on as now; default: scenario for a pandemic",
    )
    _add_sliders(command)
    command.add_argument("--doses-from", metavar="DATE", help="the day on which the vaccine arrives")
    for flag, about in (
        ("escape", "the share of the immune whom a new variant can infect"),
        ("spread", "how much more the variant spreads"),
        ("harm", "how much higher its risk of admission is"),
    ):
        command.add_argument(f"--variant-{flag}", type=float, metavar="PCT", help=about)
    command.add_argument(
        "--variant-from", metavar="DATE", help="the day on which it causes a tenth of infections"
    )
    command.add_argument("--today", metavar="DATE", help="replay that day: later rows are ignored")
    command.add_argument("--weeks", type=int, default=weeks, metavar="N")
    command.add_argument("--save", type=Path, metavar="PROJECT", help="add the outbreak to this project file")


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="ostan",
        description="With no command, or with a project file, Ostan opens its window.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"Ostan {__version__}")
    parser.add_argument("--json", action="store_true", help=argparse.SUPPRESS)
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(
        name: str, about: str, *, assumptions: bool = False, reads: bool = False, seeded: bool = False
    ) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=about, description=about, allow_abbrev=False)
        sub.add_argument(
            "--json", action="store_true", default=argparse.SUPPRESS, help="print JSON instead of a table"
        )
        if assumptions:
            sub.add_argument("--assumptions", choices=["central", "optimistic", "worst"], default="central")
            sub.add_argument("--ifr", choices=["brazeau", "odriscoll"], default="brazeau")
        if reads:
            sub.add_argument(
                "--answer",
                action="append",
                default=[],
                metavar="KEY=VALUE",
                help="answer a question about the file",
            )
        if seeded:
            sub.add_argument("--seed", type=int, default=DEFAULT_SEED, metavar="N")
        return sub

    data = command("data", "download the public data, or copy them from a folder")
    data.add_argument("action", choices=["get"])
    data.add_argument("--from", dest="folder", type=Path)

    simulate = command("simulate", "run a scenario on a province's shipped fit", assumptions=True)
    simulate.add_argument("province")
    _add_sliders(simulate)
    simulate.add_argument("--escape", type=float, metavar="PCT", help="Delta's immune escape")
    simulate.add_argument(
        "--variant-escape",
        type=float,
        metavar="PCT",
        help="the escape of a new variant that arrives on --from",
    )
    simulate.add_argument("--from", dest="start", metavar="DATE")
    simulate.add_argument("--until", metavar="DATE")
    simulate.add_argument("--model", choices=["age", "kerman"], default="age")
    simulate.add_argument("--preset", type=str.upper, choices=list("ABCDEF"))
    simulate.add_argument("--projection", choices=["forecast", "published"], default="forecast")

    fit = command("fit", "fit the age model afresh", assumptions=True, reads=True, seeded=True)
    which = fit.add_mutually_exclusive_group(required=True)
    which.add_argument("province", nargs="?")
    which.add_argument("--all", action="store_true", help="all 31 provinces, on every core")
    fit.add_argument("--deaths", type=Path, metavar="FILE", help="the epidemic's deaths, fitted as they are")
    fit.add_argument("--quick", action="store_true", help="find the best fit and skip the sampling")

    replay = command("replay", "run the age model on a file of daily inputs", assumptions=True)
    replay.add_argument("province")
    replay.add_argument("file", type=Path)

    excess = command("excess", "excess deaths of a province, of Iran or of a file", reads=True)
    excess.add_argument("province", nargs="?")
    excess.add_argument("--file", type=Path, help="all-cause deaths")
    excess.add_argument("--train-from", metavar="DATE")
    excess.add_argument("--train-until", metavar="DATE")
    excess.add_argument("--leave-out", nargs=2, action="append", default=[], metavar=("FROM", "TO"))

    rt = command("rt", "the reproduction number from reported counts", reads=True, seeded=True)
    rt.add_argument("province", nargs="?", help="default: Iran, or the file's one place")
    rt.add_argument("--file", type=Path)
    rt.add_argument(
        "--disease",
        help="influenza, pandemic-influenza, covid, rsv or sari; default: the file's one disease",
    )
    rt.add_argument("--method", choices=["cori", "wallinga-teunis", "sird", "seird"], default="cori")
    rt.add_argument("--si-mean", type=float, metavar="D", help="serial interval; default: the disease's")
    rt.add_argument("--si-sd", type=float, metavar="D", help="its sd; default: the disease's")
    rt.add_argument("--window", type=int, default=7, metavar="DAYS")
    rt.add_argument("--until", metavar="DATE")
    rt.add_argument("--as-reported", action="store_true", help="SIRD or SEIRD without under-reporting")

    command("inspect", "show how a table is understood", reads=True).add_argument("file", type=Path)

    backtest = command("backtest", "score past forecasts", assumptions=True, seeded=True)
    backtest.add_argument(
        "province", nargs="?", help="default: the 16 provinces held out when the method was chosen"
    )

    forecast = command("forecast", "forecast an outbreak's admissions and beds", reads=True, seeded=True)
    forecast.add_argument("places", nargs="*", metavar="PLACE", help="default: every place in the files")
    forecast.add_argument(
        "--file",
        type=Path,
        action="append",
        required=True,
        help="a table or a folder; later ones revise earlier ones",
    )
    _add_outbreak(forecast, weeks=4)

    plan = command("plan", "run a pandemic that has not come, with no file", seeded=True)
    plan.add_argument("province")
    _add_outbreak(plan, weeks=52)
    plan.add_argument("--arrives", metavar="DATE", help="default: tomorrow")
    plan.add_argument("--spread", type=float, metavar="R0", help="how many people each case infects")
    plan.add_argument(
        "--severity", type=float, default=100, metavar="PCT", help="of the disease's risk of admission"
    )

    report = command("report", "write a briefing: Word if --out ends in .docx, else PDF")
    report.add_argument("province")
    report.add_argument("--out", type=Path, required=True, metavar="FILE")
    report.add_argument("--language", choices=["en", "fa"], default="en")
    report.add_argument("--outbreak", metavar="NAME", help="default: the one that the project was saved on")
    report.add_argument("--project", type=Path, metavar="FILE", help="use this project's data and scenarios")

    command("self-test", "load the data, fit, open the window, move a slider and export").add_argument(
        "--screenshot", type=Path, metavar="FILE", help="also save a picture of the window"
    )
    return parser
